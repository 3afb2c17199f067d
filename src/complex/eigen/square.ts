import { doublesStore } from '../../core/storage/strided.js';
import { partsBy, type Parts } from '../ops/parts.js';
import { multiplyParts } from '../ops/product.js';

/** An n x n complex matrix, as two column-major arrays. */
export interface Square {
  readonly n: number;
  readonly re: Float64Array;
  readonly im: Float64Array;
}

export function zeroSquare(n: number): Square {
  return { n, re: new Float64Array(n * n), im: new Float64Array(n * n) };
}

/** Within a factor √2 of the modulus, and it cannot overflow. */
export function sizeAt({ re, im }: Square, at: number): number {
  return Math.max(Math.abs(re[at]), Math.abs(im[at]));
}

export function clearAt({ re, im }: Square, at: number): void {
  re[at] = im[at] = 0;
}

/** Column-major arrays of both parts, seen as stores. */
export function partsOver(arrays: Omit<Square, 'n'>, rows: number, cols: number): Parts {
  return partsBy((part) => doublesStore(arrays[part], rows, cols));
}

export function productOf(a: Square, b: Square): Square {
  const { n } = a;
  const result = zeroSquare(n);
  multiplyParts(partsOver(result, n, n), partsOver(a, n, n), partsOver(b, n, n));
  return result;
}
