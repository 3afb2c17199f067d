import type { FloatScalar } from '../../core/scalar.js';
import type { Least } from '../../core/types/numbers.js';
import type { Output } from '../../core/types/operands.js';
import type { Matrix } from '../../core/types/values.js';
import type { Decomposed, DecomposedSelfadjoint, Input, RankRevealing, RightHandSide } from './common.js';

/** The singular values of A, without vectors. */
export interface SingularValues<S extends FloatScalar, R extends number, C extends number>
  extends Decomposed<S, R, C>, RankRevealing {
  /** The singular values, falling. */
  singularValues(out?: Output<S, Least<R, C>, 1>): Matrix<S, Least<R, C>, 1>;
}

/** `A = U * Σ * Vᵀ`. U has `UC` columns and V has `VC`: the lesser dimension, unless the vectors are `'full'`. */
export interface Svd<
  S extends FloatScalar,
  R extends number,
  C extends number,
  UC extends number = Least<R, C>,
  VC extends number = Least<R, C>,
> extends SingularValues<S, R, C> {
  /** The left singular vectors, as orthonormal columns. */
  matrixU(out?: Output<S, R, UC>): Matrix<S, R, UC>;
  /** The right singular vectors, as orthonormal columns. */
  matrixV(out?: Output<S, C, VC>): Matrix<S, C, VC>;
  /** The shortest x among those that make `A * x - b` shortest. */
  solve<K extends number, N extends number>(
    b: RightHandSide<S, R, C, K, N>,
    out?: Output<S, C, N>,
  ): Matrix<S, C, N>;
  /** The Moore-Penrose inverse. */
  pseudoInverse(out?: Output<S, C, R>): Matrix<S, C, R>;
}

/** An `Svd` with one pair of singular vectors for each singular value. */
export type ThinSvd<S extends FloatScalar, R extends number, C extends number> = Svd<S, R, C>;

/** An `Svd` with square U and V. */
export type FullSvd<S extends FloatScalar, R extends number, C extends number> = Svd<S, R, C, R, C>;

/** The type of `jacobiSvd` and `bdcSvd`. */
export interface SvdFunction {
  /** The singular value decomposition, with one pair of singular vectors for each singular value. */
  <S extends FloatScalar, R extends number, C extends number>(
    matrix: Input<S, R, C>,
    options?: { readonly vectors?: 'thin' },
  ): ThinSvd<S, R, C>;
  /** The singular value decomposition, with square U and V. */
  <S extends FloatScalar, R extends number, C extends number>(
    matrix: Input<S, R, C>,
    options: { readonly vectors: 'full' },
  ): FullSvd<S, R, C>;
  /** The singular value decomposition, with vectors chosen at run time. */
  <S extends FloatScalar, R extends number, C extends number>(
    matrix: Input<S, R, C>,
    options: { readonly vectors?: 'thin' | 'full' },
  ): Svd<S, R, C, number, number>;
  /** The singular values without vectors, which is quicker. */
  <S extends FloatScalar, R extends number, C extends number>(
    matrix: Input<S, R, C>,
    options: { readonly vectors?: 'thin' | 'full' | 'none' },
  ): SingularValues<S, R, C>;
}

/** The eigenvalues of a symmetric A, without vectors. */
export interface SelfAdjointEigenvalues<
  S extends FloatScalar,
  N extends number,
> extends DecomposedSelfadjoint<S, N> {
  /** The eigenvalues, rising. */
  eigenvalues(out?: Output<S, N, 1>): Matrix<S, N, 1>;
}

/** `A = V * Λ * Vᵀ`, for a symmetric A. */
export interface SelfAdjointEigenSolver<
  S extends FloatScalar,
  N extends number,
> extends SelfAdjointEigenvalues<S, N> {
  /** The eigenvectors, as orthonormal columns in the order of the eigenvalues. */
  eigenvectors(out?: Output<S, N, N>): Matrix<S, N, N>;
  /** The positive semidefinite square root. Throws `NumericalError` at a negative eigenvalue. */
  operatorSqrt(out?: Output<S, N, N>): Matrix<S, N, N>;
  /** The inverse of that root. Throws `NumericalError` unless every eigenvalue is positive. */
  operatorInverseSqrt(out?: Output<S, N, N>): Matrix<S, N, N>;
}
