import { setProduct } from '../core/fast/product.js';
import { placeIn, scratchCopy, scratchZeros, type Block } from '../core/fast/scratch.js';
import { mapPair } from '../core/ops/coefficient-wise.js';
import type { Store } from '../core/storage/store.js';
import { broadcast, transposed } from '../core/storage/windows.js';
import { densified, triangleOf, type TriangularMode } from '../core/structured/triangle.js';

// Turning factors, as they are kept, into what users ask for.

export function triangleIn(factors: Store, mode: TriangularMode): Store {
  return densified(triangleOf(factors, mode));
}

/** The matrix that, on the left of another, takes its rows in this order. */
export function permutationMatrix(order: readonly number[]): Block {
  const matrix = scratchZeros(order.length, order.length);
  order.forEach((from, to) => (matrix.data[placeIn(matrix, to, from)] = 1));
  return matrix;
}

export function productOf(a: Store, b: Store): Block {
  const product = scratchZeros(a.rows, b.cols);
  setProduct(product, a, b);
  return product;
}

/** A W A', where W is the diagonal matrix of the column `weights`. */
export function weightedGram(a: Store, weights: Store): Block {
  const scaled = scratchCopy(a);
  mapPair('mul', scaled, scaled, broadcast(transposed(weights), scaled));
  return productOf(scaled, transposed(a));
}
