import { copyDoubles, toDoubles } from '../ops/coefficient-wise.js';
import { everyIndex } from '../ops/reductions.js';
import type { Store } from '../storage/store.js';
import { doublesStore, type Doubles } from '../storage/strided.js';
import { balance, exponentOf, timesPowerOfTwo } from './balance.js';
import { wrappedDeterminant } from './exact.js';
import { factorLu } from './lu.js';

/** Whether every coefficient is zero or within a factor `range` of 1. */
export function isWithinRange(a: Store, range: number): boolean {
  return everyIndex(a, (i, j) => {
    const size = Math.abs(a.get(i, j));
    return size === 0 || (size > 1 / range && size < range);
  });
}

/** The product of the diagonal, times `sign * 2 ** shift`. The exponent is carried apart, so only the result can leave the range. */
export function productOfDiagonal(a: Store, sign: number, shift = 0): number {
  let product = sign;
  let exponent = shift;
  for (let k = 0; k < a.rows; k++) {
    const pivot = a.get(k, k);
    if (pivot === 0) return 0;
    const size = Math.abs(product * pivot);
    const carried = size > 1e-100 && size < 1e100 ? 0 : exponentOf(pivot) + exponentOf(product);
    product *= timesPowerOfTwo(pivot, -carried);
    exponent += carried;
  }
  return timesPowerOfTwo(product, exponent);
}

/** The determinant times `2 ** shift`. */
function productOfPivots(a: Doubles, n: number, shift: number): number {
  const swaps = factorLu(a, n);
  let sign = 1;
  for (let k = 0; k < n; k++) if (swaps[k] !== k) sign = -sign;
  return productOfDiagonal(doublesStore(a, n, n), sign, shift);
}

export function determinant(source: Store): number {
  const n = source.rows;
  if (source.scalar === 'i32') return wrappedDeterminant(toDoubles(source), n);
  // Pivoting by size goes wrong where rows differ greatly in scale.
  if (isWithinRange(source, 1e8)) return productOfPivots(copyDoubles(source), n, 0);
  const a = toDoubles(source);
  if (!a.every(Number.isFinite)) return NaN;
  const balanced = balance(a, n);
  if (!balanced) return 0;
  const shift = balanced.rowShifts.reduce((sum, rowShift, k) => sum + rowShift + balanced.colShifts[k], 0);
  return productOfPivots(balanced.matrix, n, -shift);
}
