import { fillConstant } from '../ops/coefficient-wise.js';
import type { Store } from '../storage/store.js';
import { multiplyBySimd } from './simd-product.js';
import { simd } from './simd.js';
import { multiplyTiled } from './tiled-product.js';

/** Below this many multiplications, a plain loop is over before the factors are copied to the SIMD kernels. */
export const WORTHWHILE_PRODUCT = 100;

/** `target = alpha * a * b`, or `+=` with `adds`, on the terms of `setProduct`. */
export function multiplyScaled(target: Store, a: Store, b: Store, alpha: number, adds: boolean): void {
  if (a.rows * a.cols * b.cols === 0) return adds ? undefined : fillConstant(target, 0);
  const engine = simd();
  if (engine) multiplyBySimd(engine, target, a, b, alpha, adds);
  else multiplyTiled(target, a, b, alpha, adds);
}

/** `target = a * b`, for floats of one scalar. The target must not overlap a factor. */
export function setProduct(target: Store, a: Store, b: Store): void {
  multiplyScaled(target, a, b, 1, false);
}

/** `target -= a * b`, on the same terms. */
export function subtractProduct(target: Store, a: Store, b: Store): void {
  multiplyScaled(target, a, b, -1, true);
}
