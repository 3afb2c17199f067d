// Values that may be `undefined` or `null`, as run-time tests go.

import { definedness } from '../graph/effects.js';
import type { Graph } from '../graph/graph.js';
import { isConstant, type Node } from '../graph/nodes.js';
import { implies } from './facts.js';
import type { Machine } from './machine.js';
import { isNode, Optional, usable, type Value } from './values.js';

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

/** A value that has been read. Past a test that it is there, it is no longer optional. */
export function narrowed(machine: Machine, value: Value): Value {
  return usable(value instanceof Optional && implies(machine.reach, value.isPresent) ? value.value : value);
}

/** A value for a use that needs one. Where it is missing, the plain function takes over. */
export function present(graph: Graph, value: Value): Value {
  if (!(value instanceof Optional) || value.value === undefined) return value;
  graph.require(value.isPresent);
  return value.value;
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
