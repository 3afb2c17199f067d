import type { FloatScalar } from '../../core/scalar.js';
import type { Least } from '../../core/types/numbers.js';
import type { SameShape } from '../../core/types/rules.js';
import type { Outcome, RightHandSide, SelfadjointInput } from '../../linalg/types/common.js';
import type { SelfAdjointEigenvalues } from '../../linalg/types/spectral.js';
import type { Complex } from '../number/complex.js';
import type { ComplexOut, Peer } from './operands.js';
import type { ComplexMatrix } from './values.js';

interface Decomposed<S extends FloatScalar, R extends number, C extends number> extends Outcome {
  /** Decomposes `next` instead. A dynamic dimension may change. */
  compute<R2 extends number, C2 extends number>(next: Peer<'matrix', S, R, C, R2, C2>): this;
}

interface DecomposedHermitian<S extends FloatScalar, N extends number> extends Outcome {
  /** Decomposes `next` instead. A dynamic size may change. */
  compute<R2 extends number, C2 extends number>(
    next: SelfadjointInput<'complex matrix' | 'complex structured', S, R2, C2> & SameShape<N, N, R2, C2>,
  ): this;
}

interface SolvesSquare<S extends FloatScalar, N extends number> {
  /** The x for which `A * x = b`, for a vector or a matrix `b`. Throws `NumericalError` where that is not finite. */
  solve<K extends number, C extends number>(
    b: RightHandSide<S, N, N, K, C, 'complex matrix'>,
    out?: ComplexOut<'matrix', S, N & K, C>,
  ): ComplexMatrix<S, N & K, C>;
}

/** `P * A = L * U`, for a complex square A. */
export interface ComplexPartialPivLu<S extends FloatScalar, N extends number>
  extends Decomposed<S, N, N>, SolvesSquare<S, N> {
  /** The inverse. Throws `NumericalError` at a zero pivot. */
  inverse(out?: ComplexOut<'matrix', S, N, N>): ComplexMatrix<S, N, N>;
  /** The determinant. */
  determinant(): Complex;
  /** U on and above the diagonal, and below it L, whose own diagonal is ones. */
  matrixLU(out?: ComplexOut<'matrix', S, N, N>): ComplexMatrix<S, N, N>;
  /** P, as a complex matrix. */
  permutationP(out?: ComplexOut<'matrix', S, N, N>): ComplexMatrix<S, N, N>;
}

/** `A = L * Lᴴ`, for a Hermitian positive definite A. `info` is `'numericalIssue'` for any other. */
export interface ComplexLlt<S extends FloatScalar, N extends number>
  extends DecomposedHermitian<S, N>, SolvesSquare<S, N> {
  /** The lower triangular factor, whose diagonal is real. */
  matrixL(out?: ComplexOut<'matrix', S, N, N>): ComplexMatrix<S, N, N>;
  /** Its adjoint. */
  matrixU(out?: ComplexOut<'matrix', S, N, N>): ComplexMatrix<S, N, N>;
  /** A, from the factors. */
  reconstructedMatrix(out?: ComplexOut<'matrix', S, N, N>): ComplexMatrix<S, N, N>;
  /** Becomes the decomposition of `A + factor * v * vᴴ`, and sets `info`. `factor` is 1 unless given. */
  rankUpdate<R2 extends number, C2 extends number>(v: Peer<'matrix', S, N, 1, R2, C2>, factor?: number): this;
}

/** `A = Q * R`, with Q unitary and R upper triangular. */
export interface ComplexHouseholderQr<
  S extends FloatScalar,
  R extends number,
  C extends number,
> extends Decomposed<S, R, C> {
  /** An x that makes `A * x - b` shortest. Unknowns that A leaves free are zero. */
  solve<K extends number, N extends number>(
    b: RightHandSide<S, R, C, K, N, 'complex matrix'>,
    out?: ComplexOut<'matrix', S, C, N>,
  ): ComplexMatrix<S, C, N>;
  /** The whole, square Q. */
  matrixQ(out?: ComplexOut<'matrix', S, R, R>): ComplexMatrix<S, R, R>;
  /** The columns of Q that meet rows of R that are not zero. */
  thinQ(out?: ComplexOut<'matrix', S, R, Least<R, C>>): ComplexMatrix<S, R, Least<R, C>>;
  /** R, in the shape of A. Its diagonal is real. */
  matrixR(out?: ComplexOut<'matrix', S, R, C>): ComplexMatrix<S, R, C>;
}

/** The eigenvalues of a Hermitian A, which are real, without vectors. */
export interface ComplexSelfAdjointEigenvalues<S extends FloatScalar, N extends number>
  extends DecomposedHermitian<S, N>, Pick<SelfAdjointEigenvalues<S, N>, 'eigenvalues'> {}

/** `A = V * Λ * Vᴴ`, for a Hermitian A. */
export interface ComplexSelfAdjointEigenSolver<
  S extends FloatScalar,
  N extends number,
> extends ComplexSelfAdjointEigenvalues<S, N> {
  /** The eigenvectors, as orthonormal columns in the order of the eigenvalues. Their phases are arbitrary. */
  eigenvectors(out?: ComplexOut<'matrix', S, N, N>): ComplexMatrix<S, N, N>;
  /** The positive semidefinite square root. Throws `NumericalError` at a negative eigenvalue. */
  operatorSqrt(out?: ComplexOut<'matrix', S, N, N>): ComplexMatrix<S, N, N>;
  /** The inverse of that root. Throws `NumericalError` unless every eigenvalue is positive. */
  operatorInverseSqrt(out?: ComplexOut<'matrix', S, N, N>): ComplexMatrix<S, N, N>;
}
