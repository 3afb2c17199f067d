// Functions rather than methods, so that a bundle holds only the decompositions that it names.

import type {
  ComplexHouseholderQr,
  ComplexLlt,
  ComplexPartialPivLu,
  ComplexSelfAdjointEigenSolver,
  ComplexSelfAdjointEigenvalues,
} from '../complex/types/decompositions.js';
import type { FloatScalar } from '../core/scalar.js';
import type { Operand } from '../core/types/operands.js';
import type { IsVector, Length, Square } from '../core/types/rules.js';
import { bidiagonalTriplets } from './algorithms/bidiagonal.js';
import { jacobiTriplets } from './algorithms/jacobi-svd.js';
import { HouseholderImpl, givensFor } from './elementary.js';
import { FullPivLuImpl } from './full-piv-lu.js';
import { LdltImpl } from './ldlt.js';
import { LltImpl } from './llt.js';
import { PartialPivLuImpl } from './partial-piv-lu.js';
import { CompleteOrthogonalImpl, HouseholderQrImpl, PivotedQrImpl } from './qr.js';
import { SelfAdjointEigenSolverImpl } from './self-adjoint-eigen-solver.js';
import type { Counterpart, DecompositionState } from './state.js';
import { SvdImpl } from './svd.js';
import type { Ldlt, Llt } from './types/cholesky.js';
import type {
  ByKind,
  DenseKind,
  Input,
  SelfadjointInput,
  SelfadjointKind,
  SymmetricInput,
} from './types/common.js';
import type { Givens, Householder } from './types/elementary.js';
import type { FullPivLu, PartialPivLu } from './types/lu.js';
import type { CompleteOrthogonalDecomposition, HouseholderQr, PivotedQr } from './types/qr.js';
import type { SelfAdjointEigenSolver, SelfAdjointEigenvalues, SvdFunction } from './types/spectral.js';

/** The classes take `unknown` and check it; the interfaces in `./types` say what they give. */
function typed<T>(implementation: object): T {
  return implementation as T;
}

/** Decomposes with `real`, or with what a complex matrix supplies in its place. */
function realOrComplex<T>(real: DecompositionState, matrix: unknown): T {
  const denseKind = (matrix as { _denseKind?: { counterpart?: Counterpart } } | undefined)?._denseKind;
  return typed((denseKind?.counterpart?.(real) ?? real).compute(matrix));
}

/** LU with row pivoting: the quick way to solve a square system, real or complex. */
export function partialPivLu<
  S extends FloatScalar,
  R extends number,
  C extends number,
  K extends DenseKind = 'matrix',
>(
  matrix: Operand<K, S, R, C> & Square<R, C>,
): ByKind<K, PartialPivLu<S, R & C>, ComplexPartialPivLu<S, R & C>> {
  return realOrComplex(new PartialPivLuImpl(), matrix);
}

/** LU with row and column pivoting: the rank, the null space and the range of any matrix. */
export function fullPivLu<S extends FloatScalar, R extends number, C extends number>(
  matrix: Input<S, R, C>,
): FullPivLu<S, R, C> {
  return typed(new FullPivLuImpl().compute(matrix));
}

/** The Cholesky decomposition of a real or complex positive definite matrix, from its lower triangle or a self-adjoint view. */
export function llt<
  S extends FloatScalar,
  R extends number,
  C extends number,
  K extends SelfadjointKind = 'matrix',
>(matrix: SelfadjointInput<K, S, R, C> & Square<R, C>): ByKind<K, Llt<S, R & C>, ComplexLlt<S, R & C>> {
  return realOrComplex(new LltImpl(), matrix);
}

/** The pivoted Cholesky decomposition of a semidefinite matrix, from its lower triangle or a symmetric view. */
export function ldlt<S extends FloatScalar, R extends number, C extends number>(
  matrix: SymmetricInput<S, R, C> & Square<R, C>,
): Ldlt<S, R & C> {
  return typed(new LdltImpl().compute(matrix));
}

/** QR without pivoting: the quick way to least squares at full rank, real or complex. */
export function householderQr<
  S extends FloatScalar,
  R extends number,
  C extends number,
  K extends DenseKind = 'matrix',
>(matrix: Operand<K, S, R, C>): ByKind<K, HouseholderQr<S, R, C>, ComplexHouseholderQr<S, R, C>> {
  return realOrComplex(new HouseholderQrImpl('householderQr', 'none'), matrix);
}

/** QR with column pivoting: least squares at any rank. */
export function colPivHouseholderQr<S extends FloatScalar, R extends number, C extends number>(
  matrix: Input<S, R, C>,
): PivotedQr<S, R, C> {
  return typed(new PivotedQrImpl('colPivHouseholderQr', 'columns').compute(matrix));
}

/** QR with row and column pivoting: also accurate where rows differ greatly in scale. */
export function fullPivHouseholderQr<S extends FloatScalar, R extends number, C extends number>(
  matrix: Input<S, R, C>,
): PivotedQr<S, R, C> {
  return typed(new PivotedQrImpl('fullPivHouseholderQr', 'full').compute(matrix));
}

/** Least squares of least norm, and the pseudo-inverse, at less cost than an SVD. */
export function completeOrthogonalDecomposition<S extends FloatScalar, R extends number, C extends number>(
  matrix: Input<S, R, C>,
): CompleteOrthogonalDecomposition<S, R, C> {
  return typed(new CompleteOrthogonalImpl().compute(matrix));
}

/** The singular value decomposition by Jacobi rotations: the most accurate, and quick for small matrices. */
export const jacobiSvd: SvdFunction = (matrix: unknown, options?: unknown) =>
  typed<never>(new SvdImpl('jacobiSvd', jacobiTriplets, options).compute(matrix));

/** The singular value decomposition by bidiagonalisation and divide and conquer: the one for large matrices. */
export const bdcSvd: SvdFunction = (matrix: unknown, options?: unknown) =>
  typed<never>(new SvdImpl('bdcSvd', bidiagonalTriplets, options).compute(matrix));

/** The eigenvalues and eigenvectors of a symmetric or Hermitian matrix, from its lower triangle or a self-adjoint view. */
export function selfAdjointEigenSolver<
  S extends FloatScalar,
  R extends number,
  C extends number,
  K extends SelfadjointKind = 'matrix',
>(
  matrix: SelfadjointInput<K, S, R, C> & Square<R, C>,
  options?: { readonly vectors?: 'full' },
): ByKind<K, SelfAdjointEigenSolver<S, R & C>, ComplexSelfAdjointEigenSolver<S, R & C>>;
/** The eigenvalues alone, which is quicker. */
export function selfAdjointEigenSolver<
  S extends FloatScalar,
  R extends number,
  C extends number,
  K extends SelfadjointKind = 'matrix',
>(
  matrix: SelfadjointInput<K, S, R, C> & Square<R, C>,
  options: { readonly vectors?: 'full' | 'none' },
): ByKind<K, SelfAdjointEigenvalues<S, R & C>, ComplexSelfAdjointEigenvalues<S, R & C>>;
export function selfAdjointEigenSolver(matrix: unknown, options?: unknown): unknown {
  return realOrComplex(new SelfAdjointEigenSolverImpl(options), matrix);
}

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
