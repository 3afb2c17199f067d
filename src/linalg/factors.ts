import { setProduct, WORTHWHILE_PRODUCT } from '../core/fast/product.js';
import { placeIn, scratchCopy, scratchZeros, type Block } from '../core/fast/scratch.js';
import type { Store } from '../core/storage/store.js';
import type { Doubles } from '../core/storage/strided.js';
import { transposed } from '../core/storage/windows.js';
import type { Factor } from './algorithms/copies.js';

// Turning factors, as they are kept, into what users ask for.

/** A copy of one triangle, with zeros in the other. */
export function triangleIn(factors: Store, mode: 'upper' | 'lower' | 'unitLower'): Block {
  const triangle = scratchCopy(factors);
  const { data, rows, cols } = triangle;
  for (let col = 0; col < cols && rows > 0; col++) {
    const top = placeIn(triangle, 0, col);
    const end = mode === 'upper' ? rows : Math.min(col, rows);
    for (let row = mode === 'upper' ? col + 1 : 0; row < end; row++) data[top + row] = 0;
    if (mode === 'unitLower' && col < rows) data[top + col] = 1;
  }
  return triangle;
}

/** The matrix that, on the left of another, takes its rows in this order. */
export function permutationMatrix(order: readonly number[]): Block {
  const matrix = scratchZeros(order.length, order.length);
  for (let k = 0; k < order.length; k++) matrix.data[placeIn(matrix, k, order[k])] = 1;
  return matrix;
}

export function productOf(a: Factor, b: Factor): Block {
  const product = scratchZeros(a.rows, b.cols);
  if (a.rows * a.cols * b.cols < WORTHWHILE_PRODUCT && a.cols > 0) multiplyFew(product, a, b);
  else setProduct(product, a, b);
  return product;
}

function multiplyFew(product: Block, a: Factor, b: Factor): void {
  const { data: left, rows, cols: depth, colStep } = a;
  const { data: right, cols, rowStep } = b;
  for (let col = 0; col < cols && rows > 0; col++) {
    for (let row = 0; row < rows; row++) {
      let sum = -0;
      for (let k = 0, i = a.offset + row * a.rowStep, j = b.offset + col * b.colStep; k < depth; k++)
        sum += left[i + k * colStep] * right[j + k * rowStep];
      product.data[placeIn(product, row, col)] = sum;
    }
  }
}

/** A W A', where W is the diagonal matrix of `weights`. */
export function weightedGram(a: Factor, weights: Doubles): Block {
  const scaled = scratchCopy(a);
  const { data, rows } = scaled;
  for (let col = 0; col < a.cols; col++) {
    const top = placeIn(scaled, 0, col);
    for (let row = 0; row < rows; row++) data[top + row] *= weights[col];
  }
  return productOf(scaled, transposed(a));
}
