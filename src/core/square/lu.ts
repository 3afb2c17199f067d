import { installed } from '../ops/accelerator.js';
import { doublesStore, zeroDoubles, type Doubles } from '../storage/strided.js';
import { substitute } from './substitution.js';

// Gaussian elimination on column-major arrays of doubles.

/** Overwrites `a` with L and U. Step k exchanged rows k and `swaps[k]`. A zero pivot is left in U. */
export function factorLu(a: Doubles, n: number): Int32Array | number[] {
  const fast = installed.accelerator?.factorLu(doublesStore(a, n, n));
  if (fast) return fast;
  const swaps = new Array<number>(n);
  for (let k = 0; k < n; k++) {
    const column = k * n;
    let pivotRow = k;
    for (let i = k + 1; i < n; i++) {
      if (Math.abs(a[column + i]) > Math.abs(a[column + pivotRow])) pivotRow = i;
    }
    swaps[k] = pivotRow;
    const pivot = a[column + pivotRow];
    if (pivot === 0) continue;
    if (pivotRow !== k) swapRows(a, n, k, pivotRow);
    for (let i = k + 1; i < n; i++) a[column + i] /= pivot;
    for (let other = column + n; other < a.length; other += n) {
      const factor = a[other + k];
      if (factor !== 0) for (let i = k + 1; i < n; i++) a[other + i] -= factor * a[column + i];
    }
  }
  return swaps;
}

export function swapRows(a: Doubles, n: number, first: number, second: number): void {
  for (let column = 0; column < a.length; column += n) {
    const held = a[column + first];
    a[column + first] = a[column + second];
    a[column + second] = held;
  }
}

/** The inverse of `a`, or `undefined` at a zero pivot. */
export function invertByLu(a: Doubles, n: number): Doubles | undefined {
  const lu = a.slice();
  const swaps = factorLu(lu, n);
  const inverse = zeroDoubles(n * n);
  for (let k = 0; k < n; k++) {
    if (lu[k * n + k] === 0) return undefined;
    inverse[k * n + k] = 1;
  }
  for (let k = 0; k < n; k++) if (swaps[k] !== k) swapRows(inverse, n, k, swaps[k]);
  substitute(lu, inverse, n, true, true);
  substitute(lu, inverse, n, false, false);
  return inverse;
}
