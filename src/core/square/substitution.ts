import { installed } from '../ops/accelerator.js';
import { doublesStore, type Doubles } from '../storage/strided.js';

/** Overwrites the columns of `x` with the solution of `triangle * solution = x`. Both are column-major, with `n` rows. */
export function substitute(
  triangle: Doubles,
  x: Doubles,
  n: number,
  isLower: boolean,
  isUnit: boolean,
): void {
  if (n === 0) return;
  const solution = doublesStore(x, n, x.length / n);
  if (installed.accelerator?.substitute(doublesStore(triangle, n, n), solution, isLower, isUnit)) return;
  for (let column = 0; column < x.length; column += n) {
    for (let step = 0; step < n; step++) {
      const k = isLower ? step : n - 1 - step;
      if (!isUnit) x[column + k] /= triangle[k * n + k];
      const known = x[column + k];
      const end = isLower ? n : k;
      for (let i = isLower ? k + 1 : 0; i < end; i++) x[column + i] -= triangle[k * n + i] * known;
    }
  }
}
