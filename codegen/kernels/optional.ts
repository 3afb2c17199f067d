// Values that may be `undefined` or `null`, as run-time tests go.

import { definedness } from '../graph/effects.js';
import type { Graph } from '../graph/graph.js';
import { isBoolean, isConstant, type Node } from '../graph/nodes.js';
import { implies } from './facts.js';
import type { Machine } from './machine.js';
import { refusal } from './refusal.js';
import { isNode, Optional, usable, type Part, type Value } from './values.js';

/** Any value, as one that may be missing. */
export function asOptional(graph: Graph, value: Value): Optional {
  if (value instanceof Optional) return value;
  if (isNode(value)) return new Optional(definedness(graph, value), value, graph.constant(false));
  const isPresent = value !== undefined && value !== null;
  return new Optional(graph.constant(isPresent), value ?? undefined, graph.constant(value === null));
}

/** `value` where `isPresent` holds. Elsewhere it is `null` where `isNull` holds, or else `undefined`. */
export function optional(isPresent: Node, value: Value, isNull: Node): Value {
  if (isConstant(isPresent, 1)) return value;
  if (isConstant(isPresent, 0) && isNull.kind === 'constant') return isNull.value ? null : undefined;
  return new Optional(isPresent, value, isNull);
}

/** A value that has been read. Past a test that it is there, or a `throw` where it is not, it is no longer optional. */
export function narrowed(machine: Machine, value: Value): Value {
  if (!(value instanceof Optional)) return usable(value);
  const { reach, timeline } = machine;
  const isSure =
    implies(machine.graph.apply('and', timeline.reach, reach), value.isPresent) ||
    timeline.hasChecked(value.isPresent, reach);
  return isSure ? value.value : value;
}

/** A number as arithmetic takes it: `undefined` is NaN, and `null` is 0. */
export function coerced(graph: Graph, value: Value): Value {
  if (!(value instanceof Optional) || !isNode(value.value) || isBoolean(value.value)) return value;
  const instead = graph.select(value.isNull, graph.constant(0), graph.constant(NaN));
  return graph.select(value.isPresent, value.value, instead);
}

/** The result of arithmetic. Folding may have left an operand as it is, as in `a[i] * 1`, though that is `undefined`. */
export function computed(graph: Graph, result: Node): Node {
  return graph.select(definedness(graph, result), result, graph.constant(NaN));
}

/** Leaves to the plain function the calls in which a value is missing, unless it is too late for that. */
function isSettled(machine: Machine, { isPresent }: Optional): boolean {
  const { graph } = machine;
  if (machine.hasStored) return machine.settleOnEntry(graph.apply('not', isPresent));
  graph.require(isPresent);
  return true;
}

/** A value for a use that needs one. `thrown` spells what throws JavaScript's own error, given the text of what it is instead. */
export function present(machine: Machine, value: Value, thrown?: (missing: Part[]) => Part[]): Value {
  if (!(value instanceof Optional) || value.value === undefined) return value;
  if (isSettled(machine, value)) return value.value;
  if (!thrown)
    throw refusal('a use of a value that may be missing, after a buffer has been written', 'test it first');
  const { isPresent, isNull } = value;
  const missing: Part[] =
    isNull.kind === 'constant'
      ? [isNull.value ? 'null' : 'undefined']
      : ['((', isNull, ') ? null : undefined)'];
  machine.exit('throw', machine.graph.apply('not', isPresent), () => thrown(missing));
  return value.value;
}

/** What `use` gives of values of which none is optional. It is asked of a missing one only where that cannot be avoided. */
export function withEachCase(
  machine: Machine,
  values: readonly Value[],
  use: (values: readonly Value[]) => Value,
): Value {
  const place = values.findIndex((value) => value instanceof Optional);
  if (place < 0) return use(values);
  const given = values[place] as Optional;
  const as = (value: Value) => (): Value =>
    withEachCase(
      machine,
      values.map((other, k) => (k === place ? value : other)),
      use,
    );
  if (given.value !== undefined && isSettled(machine, given)) return as(given.value)();
  return machine.fork(given.isPresent, as(given.value), () =>
    machine.fork(given.isNull, as(null), as(undefined)),
  );
}

/** What `ifPresent` gives of a value that is there, and what `ifMissing` gives otherwise. */
export function branchOn(
  machine: Machine,
  given: Value,
  ifPresent: (value: Value) => Value,
  ifMissing: () => Value,
): Value {
  const { isPresent, value } = asOptional(machine.graph, usable(given));
  return machine.fork(isPresent, () => ifPresent(value), ifMissing);
}

/** A value, or its default where it is `undefined`. */
export function orDefault(machine: Machine, given: Value, fallback: () => Value): Value {
  const { graph } = machine;
  const { isPresent, value, isNull } = asOptional(graph, usable(given));
  const kept = isConstant(isNull, 0) ? value : optional(isPresent, value, graph.constant(true));
  return machine.fork(graph.apply('or', isPresent, isNull), () => kept, fallback);
}
