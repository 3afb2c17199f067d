// Functions rather than methods, so that a bundle holds only the decompositions that it names.
// Those that take complex matrices too are in ../decompositions.ts.

import { smallColumnQr } from '../../generated/solvers/column-qr.js';
import { smallFullQr } from '../../generated/solvers/full-qr.js';
import type { FloatScalar } from '../core/scalar.js';
import type { IsVector, Length, Square } from '../core/types/rules.js';
import { bidiagonalTriplets } from './algorithms/bidiagonal.js';
import { jacobiTriplets } from './algorithms/jacobi-svd.js';
import { HouseholderImpl, givensFor } from './elementary.js';
import { FullPivLuImpl } from './full-piv-lu.js';
import { LdltImpl } from './ldlt.js';
import { CompleteOrthogonalImpl, PivotedQrImpl } from './qr.js';
import { SvdImpl } from './svd.js';
import type { Ldlt } from './types/cholesky.js';
import type { Input, SymmetricInput } from './types/common.js';
import type { Givens, Householder } from './types/elementary.js';
import type { FullPivLu } from './types/lu.js';
import type { CompleteOrthogonalDecomposition, PivotedQr } from './types/qr.js';
import type { SvdFunction } from './types/spectral.js';

/** The classes take `unknown` and check it; the interfaces in `./types` say what they give. */
function typed<T>(implementation: object): T {
  return implementation as T;
}

/** LU with row and column pivoting: the rank, the null space and the range of any matrix. */
export function fullPivLu<S extends FloatScalar, R extends number, C extends number>(
  matrix: Input<S, R, C>,
): FullPivLu<S, R, C> {
  return typed(new FullPivLuImpl().compute(matrix));
}

/** The pivoted Cholesky decomposition of a semidefinite matrix, from its lower triangle or a symmetric view. */
export function ldlt<S extends FloatScalar, R extends number, C extends number>(
  matrix: SymmetricInput<S, R, C> & Square<R, C>,
): Ldlt<S, R & C> {
  return typed(new LdltImpl().compute(matrix));
}

/** QR with column pivoting: least squares at any rank. */
export function colPivHouseholderQr<S extends FloatScalar, R extends number, C extends number>(
  matrix: Input<S, R, C>,
): PivotedQr<S, R, C> {
  return typed(new PivotedQrImpl('colPivHouseholderQr', 'columns', smallColumnQr).compute(matrix));
}

/** QR with row and column pivoting: also accurate where rows differ greatly in scale. */
export function fullPivHouseholderQr<S extends FloatScalar, R extends number, C extends number>(
  matrix: Input<S, R, C>,
): PivotedQr<S, R, C> {
  return typed(new PivotedQrImpl('fullPivHouseholderQr', 'full', smallFullQr).compute(matrix));
}

/** Least squares of least norm, and the pseudo-inverse, at less cost than an SVD. */
export function completeOrthogonalDecomposition<S extends FloatScalar, R extends number, C extends number>(
  matrix: Input<S, R, C>,
): CompleteOrthogonalDecomposition<S, R, C> {
  return typed(new CompleteOrthogonalImpl(smallColumnQr).compute(matrix));
}

/** The singular value decomposition by Jacobi rotations: the most accurate, and quick for small matrices. */
export const jacobiSvd: SvdFunction = (matrix: unknown, options?: unknown) =>
  typed<never>(new SvdImpl('jacobiSvd', jacobiTriplets, options).compute(matrix));

/** The singular value decomposition by bidiagonalisation and divide and conquer: the one for large matrices. */
export const bdcSvd: SvdFunction = (matrix: unknown, options?: unknown) =>
  typed<never>(new SvdImpl('bdcSvd', bidiagonalTriplets, options).compute(matrix));

/** The Householder reflection that sends `vector` onto the first axis. */
export function makeHouseholder<S extends FloatScalar, R extends number, C extends number>(
  vector: Input<S, R, C> & IsVector<R, C>,
): Householder<S, Length<R, C>> {
  return typed(new HouseholderImpl(vector));
}

/** The Givens rotation whose transpose sends (`a`, `b`) to (`r`, 0), as in Eigen. */
export function makeGivens(a: number, b: number): Givens {
  return typed(givensFor(a, b));
}
