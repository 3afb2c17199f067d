// Typed arrays, and the parts of them that `subarray` gives. As in JavaScript, no index is an error.

import { definedness, type Address, type Buffer } from '../../graph/effects.js';
import { isConstant, type Node } from '../../graph/nodes.js';
import { callParts, checkBounds } from '../exits.js';
import { truthOf } from '../language/operators.js';
import { forEachIndex, forEachOf } from '../loops/series.js';
import type { Machine } from '../machine.js';
import { refusal, unavailable } from '../refusal.js';
import {
  asNumber,
  Builtin,
  callable,
  describe,
  Fields,
  invoke,
  type Part,
  type Run,
  type Series,
  type Value,
} from '../values.js';
import { addressOf, moved, ORIGIN } from './addresses.js';
import { ARRAY_CLASSES } from './layouts.js';

type Method = (args: readonly Value[]) => Value;

export function runOf(value: Value): Run | undefined {
  return value instanceof Builtin ? value.parts.run : undefined;
}

/** A number that takes a default where it is left out, or is read past the end of a typed array. */
export function orElse(machine: Machine, value: Value, otherwise: Node, use: string): Node {
  if (value === undefined) return otherwise;
  const number = asNumber(value, use);
  return machine.graph.select(definedness(machine.graph, number), number, otherwise);
}

/** The address of an element that is known to be there. */
function elementOf({ graph }: Machine, { buffer, start }: Run, index: Node): Address {
  return addressOf(graph, buffer, moved(graph, moved(graph, ORIGIN, start), index), ORIGIN);
}

/** The address of any index. Where that names no element of the run, it is none of the buffer's either. */
function anyElementOf({ graph }: Machine, { buffer, start, length }: Run, given: Node): Address {
  const isWhole = graph.apply('eq', graph.apply('shiftRightUnsigned', given, 0), given);
  const isThere = graph.apply('and', isWhole, graph.apply('lt', given, length));
  const index =
    length === buffer.length ? given : graph.select(isThere, graph.add(start, given), graph.constant(-1));
  return { buffer, row: index, col: graph.constant(0), index, isChecked: false };
}

/** A position as the methods of typed arrays take it: without its fraction, and 0 for NaN. */
function wholeOf(machine: Machine, value: Value, otherwise: Node): Node {
  const { graph } = machine;
  if (value === undefined) return otherwise;
  const whole = graph.apply('trunc', orElse(machine, value, otherwise, 'this position'));
  return graph.select(graph.apply('eq', whole, whole), whole, graph.constant(0));
}

/** The part between two positions. One that is negative counts from the end, and both are kept within the run. */
function partOf(machine: Machine, run: Run, from: Value, to: Value): Run {
  const { graph } = machine;
  if (from === undefined && to === undefined) return run;
  const [start, end] = [graph.constant(0), run.length].map((otherwise, k) => {
    const given = wholeOf(machine, k === 0 ? from : to, otherwise);
    if (given === otherwise) return given;
    const fromEnd = graph.apply('max', graph.add(run.length, given), 0);
    return graph.select(graph.apply('lt', given, 0), fromEnd, graph.apply('min', given, run.length));
  });
  return {
    buffer: run.buffer,
    start: graph.add(run.start, start),
    length: graph.apply('max', graph.sub(end, start), 0),
    spelled: callParts(run.spelled, 'subarray', [[start], [end]]),
  };
}

export function fillRun(machine: Machine, run: Run, value: Node): void {
  forEachIndex(machine, run.length, (k) => machine.store(elementOf(machine, run, k), value));
}

/** Copies `count` elements, as if all were read first. */
function copyRun(machine: Machine, source: Run, target: Run, count: Node): void {
  const { graph, timeline } = machine;
  machine.requireApart(source.buffer, target.buffer);
  const isBackward =
    source.buffer === target.buffer ? graph.apply('gt', target.start, source.start) : graph.constant(false);
  forEachIndex(machine, count, (turn) => {
    const k = graph.select(isBackward, graph.sub(graph.sub(count, 1), turn), turn);
    machine.store(elementOf(machine, target, k), timeline.load(elementOf(machine, source, k), machine.reach));
  });
}

function setRun(machine: Machine, run: Run, [given, offset]: readonly Value[]): undefined {
  const [{ graph }, source] = [machine, runOf(given)];
  if (!source && !(given instanceof Fields && given.isList))
    throw refusal(`\`set\` of ${describe(given)}`, 'give it a typed or a plain array, or use `toArray`');
  const numbers = source ? [] : machine.valuesIn(given as Fields).map((item) => asNumber(item, '`set`'));
  const [start, count] = [
    wholeOf(machine, offset, graph.constant(0)),
    source?.length ?? graph.constant(numbers.length),
  ];
  // The error tells nothing of the numbers, which need not be kept alive for it.
  const blank: Part[] = ['{ length: ', count, ' }'];
  checkBounds(
    machine,
    [{ start, count, size: run.length }],
    callParts(run.spelled, 'set', [source?.spelled ?? blank, [start]]),
  );
  const target = { ...run, start: isConstant(run.start, 0) ? start : graph.add(run.start, start) };
  if (source) copyRun(machine, source, target, count);
  numbers.forEach((number, k) => machine.store(elementOf(machine, target, graph.constant(k)), number));
}

/** The methods that visit the elements in order. */
function visitors(machine: Machine, series: Series, self: () => Value): Record<string, Method> {
  const { graph } = machine;
  const search = (matches: (item: Value, index: Node) => Node): Node => {
    const found = Object.assign(machine.cell(graph.constant(-1)), { name: 'found' });
    forEachOf(machine, series, (item, k, jumps) => {
      const stop = (): undefined => void (machine.write(found, k), jumps.break());
      machine.fork(matches(item, k), stop, () => undefined);
    });
    return machine.read(found) as Node;
  };
  const passes = (callback: Value) => (item: Value, k: Node) =>
    truthOf(graph, invoke(callback, [item, k, self()]));
  return {
    findIndex: ([callback]) => search(passes(callback)),
    some: ([callback]) => graph.apply('ge', search(passes(callback)), 0),
    every: ([callback]) =>
      graph.apply(
        'lt',
        search((item, k) => graph.apply('not', passes(callback)(item, k))),
        0,
      ),
    forEach: ([callback]) =>
      void forEachOf(machine, series, (item, k) => invoke(callback, [item, k, self()])),
    reduce([callback, ...first]) {
      if (first.length === 0) throw refusal('`reduce` of a typed array without a first value', 'give it one');
      const total = Object.assign(machine.cell(first[0]), { name: 'total' });
      forEachOf(machine, series, (item, k) =>
        machine.write(total, invoke(callback, [machine.read(total), item, k, self()])),
      );
      return machine.read(total);
    },
  };
}

/** `madeAt` is 0 for an array that the kernel is given. */
export function typedArrayOf(machine: Machine, run: Run, madeAt = machine.timeline.tick()): Builtin {
  const [{ graph, timeline }, { buffer, length }] = [machine, run];
  const name = `${buffer.element.startsWith('i') ? 'an' : 'a'} \`${ARRAY_CLASSES[buffer.element]}\``;
  const elements = {
    get: (index: Node): Value => timeline.load(anyElementOf(machine, run, index), machine.reach),
    set: (index: Node, value: Value): void =>
      machine.store(anyElementOf(machine, run, index), asNumber(value, `an element of ${name}`)),
  };
  const series: Series = { length, item: (k) => timeline.load(elementOf(machine, run, k), machine.reach) };
  const methods: Record<string, Method> = {
    ...visitors(machine, series, () => array),
    at([given]) {
      const index = wholeOf(machine, given, graph.constant(0));
      return elements.get(graph.select(graph.apply('lt', index, 0), graph.add(length, index), index));
    },
    subarray: ([from, to]) => typedArrayOf(machine, partOf(machine, run, from, to)),
    set: (args) => setRun(machine, run, args),
    fill([value, from, to]) {
      fillRun(machine, partOf(machine, run, from, to), asNumber(value, '`fill`'));
      return array;
    },
    copyWithin([at, from, to]) {
      const [source, target] = [partOf(machine, run, from, to), partOf(machine, run, at, undefined)];
      copyRun(machine, source, target, graph.apply('min', source.length, target.length));
      return array;
    },
  };
  const array: Builtin = new Builtin(name, {
    run,
    madeAt,
    elements,
    series,
    spelled: () => run.spelled,
    differsFrom(other) {
      // Only two that are passed in can be one object.
      const theirs = runOf(other);
      if (theirs && madeAt === 0 && other.parts.madeAt === 0) machine.requireApart(buffer, theirs.buffer);
      return theirs !== undefined;
    },
    member(key) {
      if (key === 'length') return length;
      if (Object.hasOwn(methods, key)) return callable(`the method \`${key}\``, methods[key]);
      throw unavailable(`\`${key}\` of ${name}`, 'write a loop over its indices');
    },
  });
  return array;
}

/** All of a buffer. `spelled` is its name. */
export function wholeRun({ graph }: Machine, buffer: Buffer, spelled: Part = buffer.array): Run {
  return { buffer, start: graph.constant(0), length: buffer.length, spelled: [spelled] };
}
