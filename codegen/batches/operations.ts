import { SUFFIXES, type FloatScalar } from '../../src/core/scalar.js';

/**
 * What a square matrix on the left does to each item on the right: multiplies a matrix, or transforms a point
 * with the division by w, a point without it, or a direction.
 */
export type BatchKind = 'product' | 'projective' | 'affine' | 'direction';

export interface BatchOperation {
  readonly kind: BatchKind;
  readonly scalar: FloatScalar;
  /** The rows and the columns of the matrix on the left. */
  readonly order: number;
}

export function nameOf({ kind, scalar, order }: BatchOperation): string {
  return `${kind}${order}${SUFFIXES[scalar]}`;
}

/** The shape of an item on the right, and of its result. */
export function itemOf({ kind, order }: BatchOperation): { rows: number; cols: number } {
  return kind === 'product' ? { rows: order, cols: order } : { rows: order - 1, cols: 1 };
}

export function operationsOf(kind: BatchKind, scalar: FloatScalar): BatchOperation[] {
  return (kind === 'product' ? [2, 3, 4] : [3, 4]).map((order) => ({ kind, scalar, order }));
}

/** Whether it has a SIMD version. Points in doubles have too little arithmetic for the bytes that would be copied. */
export function hasKernel({ kind, scalar }: BatchOperation): boolean {
  return scalar === 'f32' || kind === 'product';
}
