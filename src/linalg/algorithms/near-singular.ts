import { placeIn, type Block } from '../../core/fast/scratch.js';
import type { FloatScalar } from '../../core/scalar.js';
import type { Store } from '../../core/storage/store.js';
import type { Doubles } from '../../core/storage/strided.js';
import { lengthOfRun } from './blocks.js';

// Rounding seldom leaves a singular matrix an exact zero for a pivot. It shows as a tiny pivot and a huge solution.

/** A pivot below this share of its column may be rounding alone. Fused kernels leave all such to the plain solvers. */
export function doubtfulShare(scalar: FloatScalar): number {
  return scalar === 'f32' ? 2e-6 : 1e-10;
}

/** Whether a diagonal entry of an upper triangle, given by its real and any imaginary part, is within `share` of its column. */
export function hasSmallPivot(share: number, re: Block, im?: Block): boolean {
  for (let k = 0; k < Math.min(re.rows, re.cols); k++) {
    const pivot = Math.abs(re.get(k, k)) + (im ? Math.abs(im.get(k, k)) : 0);
    const above = lengthOfRun(k, re.data, placeIn(re, 0, k));
    if (pivot <= share * Math.max(above, im ? lengthOfRun(k, im.data, placeIn(im, 0, k)) : 0)) return true;
  }
  return false;
}

/** The same for the Cholesky factor `l` of `a`. */
export function hasSmallRoot(share: number, l: Store, a: Store): boolean {
  for (let k = 0; k < l.rows; k++) if (l.get(k, k) ** 2 <= share * a.get(k, k)) return true;
  return false;
}

/** Whether an update cancelled enough of a diagonal entry of the factors, which were `before`, to leave it in doubt. */
export function hasShrunk(factors: Store, before: Doubles): boolean {
  for (let k = 0; k < before.length; k++)
    if (Math.abs(factors.get(k, k)) <= 0.01 * Math.abs(before[k])) return true;
  return false;
}
