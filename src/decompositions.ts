// The decompositions that take a real or a complex matrix. They stand above `linalg` and `complex`, since they name both.

import { smallQr } from '../generated/solvers/qr.js';
import type { ComplexDense } from './complex/classes/dense.js';
import type {
  ComplexHouseholderQr,
  ComplexLlt,
  ComplexPartialPivLu,
  ComplexSelfAdjointEigenSolver,
  ComplexSelfAdjointEigenvalues,
} from './complex/types/decompositions.js';
import type { FloatScalar } from './core/scalar.js';
import type { MatrixKind, Operand } from './core/types/operands.js';
import type { Square } from './core/types/rules.js';
import { LltImpl } from './linalg/llt.js';
import { PartialPivLuImpl } from './linalg/partial-piv-lu.js';
import { HouseholderQrImpl } from './linalg/qr.js';
import { SelfAdjointEigenSolverImpl } from './linalg/self-adjoint-eigen-solver.js';
import type { DecompositionState } from './linalg/state.js';
import type { Llt } from './linalg/types/cholesky.js';
import type { SelfadjointInput, SelfadjointKind } from './linalg/types/common.js';
import type { PartialPivLu } from './linalg/types/lu.js';
import type { HouseholderQr } from './linalg/types/qr.js';
import type { SelfAdjointEigenSolver, SelfAdjointEigenvalues } from './linalg/types/spectral.js';

type ByKind<K, Real, Complex> = [K] extends ['matrix' | 'structured'] ? Real : Complex;

/** A complex matrix brings its own decompositions, so that a bundle with only real matrices holds none of them. */
function realOrComplex<T>(real: DecompositionState, matrix: unknown): T {
  const denseKind = (matrix as Partial<ComplexDense> | undefined)?._denseKind;
  return (denseKind?.decompositionLike?.(real) ?? real).compute(matrix) as T;
}

/** LU with row pivoting: the quick way to solve a square system, real or complex. */
export function partialPivLu<
  S extends FloatScalar,
  R extends number,
  C extends number,
  K extends MatrixKind = 'matrix',
>(
  matrix: Operand<K, S, R, C> & Square<R, C>,
): ByKind<K, PartialPivLu<S, R & C>, ComplexPartialPivLu<S, R & C>> {
  return realOrComplex(new PartialPivLuImpl(), matrix);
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

/** QR without pivoting: the quick way to least squares at full rank, real or complex. */
export function householderQr<
  S extends FloatScalar,
  R extends number,
  C extends number,
  K extends MatrixKind = 'matrix',
>(matrix: Operand<K, S, R, C>): ByKind<K, HouseholderQr<S, R, C>, ComplexHouseholderQr<S, R, C>> {
  return realOrComplex(new HouseholderQrImpl('householderQr', 'none', smallQr), matrix);
}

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
