import type { Dense, DenseKind } from '../classes/dense.js';
import { multiplyLists } from '../fast/small-product.js';
import { productShape, type Shape } from '../shape.js';
import { PACKED_LIMIT } from '../storage/strided.js';
import type { Store } from '../storage/store.js';
import { deliver, isDirect, unfilled } from './lists.js';

/** Whether these have a product, and a direct routine can compute it. */
export function isDirectProduct(a: Store, b: Store): boolean {
  const agree = a.cols === b.rows && a.scalar === b.scalar;
  return agree && a.rows * b.cols <= PACKED_LIMIT && isDirect(a) && isDirect(b);
}

/** The product of the lists `left` and `right`, which have the shapes `a` and `b`. */
export function deliverProduct(
  kind: DenseKind,
  a: Shape,
  left: number[],
  b: Shape,
  right: number[],
  out: unknown,
): Dense {
  const product = unfilled(a.rows * b.cols);
  const isRounded = multiplyLists(a.scalar, product, left, right, a.rows, b.cols, a.cols);
  return deliver('mul', kind, productShape(a, b), product, out, isRounded);
}
