// The rare cases of a kernel once it has a loop or has used a buffer: errors, and numbers that need care.

import { fitsOf, isLoad, mayBeMissing, type Exit, type Given, type Range } from '../graph/effects.js';
import { element, type Node } from '../graph/nodes.js';
import type { Machine } from './machine.js';
import type { Part } from './values.js';

/** The expression for the method `name` of a value, or a static, called with these arguments. */
export function callParts(target: readonly Part[], name: string, args: readonly (readonly Part[])[]): Part[] {
  const given = args.flatMap((arg) => [', ', ...arg]);
  return [
    (module) => module.runtime('callMethod'),
    '(',
    ...target,
    `, ${JSON.stringify(name)}`,
    ...given,
    ')',
  ];
}

/** Throws unless every range fits. `call` is the library's own call, which then throws the error that users know. */
export function checkBounds(machine: Machine, ranges: readonly Range[], call: readonly Part[]): void {
  const { graph, reach, timeline } = machine;
  const open = ranges.filter((range) => fitsOf(graph, [range]) !== graph.constant(true));
  const fits = fitsOf(graph, open);
  if (open.length === 0 || timeline.hasChecked(fits, reach)) return;
  const failure = graph.apply('not', fits);
  const bounds: Exit['bounds'] = { reach, ranges: open };
  if (!machine.settleOnEntry(failure)) machine.exit('throw', failure, () => call, [], bounds);
}

/** Has the library reject any of these numbers that was read past the end of a typed array. `call` spells its call. */
export function checkDefined(
  machine: Machine,
  numbers: readonly Node[],
  call: readonly Part[] | undefined,
): void {
  const { graph, reach } = machine;
  for (const node of new Set(numbers.filter(mayBeMissing))) {
    const failure = graph.apply('not', graph.apply('defined', node));
    if (machine.settleOnEntry(failure)) continue;
    // As a check of bounds, it may be made once for a whole loop.
    const address = isLoad(node) && !node.address.buffer.strides ? node.address : undefined;
    const range = address && { start: address.index, count: graph.constant(1), size: address.buffer.length };
    machine.exit(call ? 'step' : 'throw', failure, () => call, [], range && { reach, ranges: [range] });
  }
}

/**
 * Values for which `failure` is false, and where it is true those that the library gives for the same call. `call`
 * spells that call, and is asked only if the plain function cannot be chosen on entry.
 */
export function withStep(
  machine: Machine,
  failure: Node,
  values: readonly Node[],
  call: () => readonly Part[] | undefined,
): readonly Node[] {
  const { graph, timeline } = machine;
  if (machine.settleOnEntry(failure)) return values;
  const parts = call();
  if (!parts) {
    machine.exit('throw', failure, () => undefined);
    return values;
  }
  const results: Given[] = [];
  const time = machine.exit('step', failure, () => parts, results);
  for (const { type } of values)
    results.push(timeline.given('step', time, element('', 0), type === 'boolean' ? type : 'f64'));
  return graph.choose(failure, results, values);
}

/** Requires `condition`. Once it is too late for the plain function, `call` spells what throws where that fails. */
export function checkOrThrow(
  machine: Machine,
  condition: Node,
  call: () => readonly Part[] | undefined,
): void {
  const { graph, timeline, reach } = machine;
  const failure = graph.apply('not', condition);
  if (!machine.hasStored) graph.require(condition);
  else if (!timeline.hasChecked(condition, reach) && !machine.settleOnEntry(failure))
    machine.exit('throw', failure, call);
}
