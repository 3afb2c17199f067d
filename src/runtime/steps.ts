// One call of the library from within fused code, for numbers that its formula does not hold for.

import { MATRICES } from '../core/classes/dense-kinds.js';
import { fillWith } from '../core/ops/coefficient-wise.js';
import type { Store } from '../core/storage/store.js';
import { blankOf, storeOf, type Layout } from './operands.js';

/** A new value of the library with these column-major coefficients. A quaternion or a transform needs its `blank`. */
export function rebuilt(
  layout: Layout,
  coefficients: readonly (number | boolean)[],
  blank: unknown = blankOf(layout),
): unknown {
  const store = storeOf(blank, layout) as Store;
  if (coefficients.length > 0) fillWith(store, (i, j) => Number(coefficients[i + j * layout.rows]));
  return blank;
}

/** Calls a method by its name. */
export function callMethod(target: unknown, name: string, ...args: unknown[]): unknown {
  return (target as Record<string, (...args: unknown[]) => unknown>)[name](...args);
}

/** Stores the numbers of a result from `start` on, and gives where they end. The fields of an object go by name. */
export function unpack(result: unknown, into: Float64Array, start: number): number {
  if (typeof result !== 'object' || result === null) {
    into[start] = Number(result);
    return start + 1;
  }
  const fields = result as Record<string, unknown>;
  const parts =
    'toArray' in result
      ? (callMethod(result, 'toArray') as unknown[])
      : Object.keys(result)
          .sort()
          .map((key) => fields[key]);
  return parts.reduce<number>((at, part) => unpack(part, into, at), start);
}

/** A result that may be `undefined`, after whether it is there, for `unpack`. */
export function withPresence(result: unknown): unknown[] {
  return [result !== undefined, result];
}

/** The numbers of a rotation or a shape in the order of its layout, for `unpack`. */
export function columnOf(layout: Layout, result: unknown): unknown {
  return MATRICES.wrap(storeOf(result, layout) as Store);
}
