// What can be iterated, and its items.

import { isConstant, type Node } from '../../graph/nodes.js';
import { load } from '../library/cells.js';
import { checkLimit } from '../limits.js';
import type { Machine } from '../machine.js';
import { present } from '../optional.js';
import { refusal } from '../refusal.js';
import { Builtin, describe, SymbolicMatrix, type Sequence, type Value } from '../values.js';
import { hasItem, isList } from './lists.js';

function hasCoefficients(value: Value): value is SymbolicMatrix {
  return (
    value instanceof SymbolicMatrix && ['matrix', 'array', 'quaternion'].includes(value.valueType.category)
  );
}

export function sequenceOf(machine: Machine, given: Value): Sequence {
  const value = present(machine, given);
  const counted = (count: number, at: Sequence['at']): Sequence => ({
    has: (k): Node => machine.graph.constant(k < count),
    at,
  });
  if (isList(value)) {
    return {
      has: (k) => hasItem(machine, value, k),
      at: (k) => machine.read(value.cells.get(String(k))!),
    };
  }
  if (hasCoefficients(value)) return counted(value.cells.length, (k) => machine.read(value.cells[k]));
  if (value instanceof Builtin && value.parts.sequence) return value.parts.sequence();
  const items = value instanceof Builtin && value.parts.items?.();
  if (items) return counted(items.length, (k) => items[k]);
  if (value instanceof Builtin && value.parts.series)
    throw refusal(
      `listing the items of ${value.name}`,
      'use `for…of` or indices, since their number is not known',
    );
  throw refusal(
    `iterating over ${describe(value)}`,
    'use a plain array, a vector, `colwise()` or `rowwise()`',
  );
}

/** A reader for each item, where their number is known. A loop may change those further on before it reads them. */
export function readersOf(machine: Machine, value: Value): (() => Value)[] {
  const [{ has, at }, readers] = [sequenceOf(machine, value), [] as (() => Value)[]];
  for (let k = 0; !isConstant(has(k), 0); k++) {
    if (has(k).kind !== 'constant')
      throw refusal('spreading an array whose length depends on a run-time test', 'loop over it');
    readers.push(() => at(k));
  }
  return readers;
}

export function itemsOf(machine: Machine, value: Value): Value[] {
  if (hasCoefficients(value)) return [...load(machine, value).coefficients];
  return readersOf(machine, value).map((read) => read());
}

/** A reader for each turn of a loop over a sequence. A path on which there is no further item goes by `leave`. */
export function* turnsOver(
  machine: Machine,
  { has, at }: Sequence,
  leave: () => void,
): Generator<() => Value> {
  for (let k = 0; machine.isLive && !isConstant(has(k), 0); k++) {
    checkLimit('iterations', k + 1);
    machine.fork(
      has(k),
      () => undefined,
      () => void leave(),
    );
    yield (): Value => at(k);
  }
}
