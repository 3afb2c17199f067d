import type { FloatScalar } from '../../core/scalar.js';
import type { Out } from '../../core/types/operands.js';
import type { LltApi } from '../../linalg/types/cholesky.js';
import type { DecomposedSelfadjoint } from '../../linalg/types/common.js';
import type { PartialPivLuApi } from '../../linalg/types/lu.js';
import type { HouseholderQrApi } from '../../linalg/types/qr.js';
import type { SelfAdjointEigenvalues } from '../../linalg/types/spectral.js';
import type { ComplexMatrix } from './values.js';

/** `P * A = L * U`, for a complex square A. */
export interface ComplexPartialPivLu<S extends FloatScalar, N extends number> extends PartialPivLuApi<
  'complex matrix',
  S,
  N
> {}

/** `A = L * Lᴴ`, for a Hermitian positive definite A. `info` is `'numericalIssue'` for any other. */
export interface ComplexLlt<S extends FloatScalar, N extends number> extends LltApi<'complex matrix', S, N> {}

/** `A = Q * R`, with Q unitary and R upper triangular. */
export interface ComplexHouseholderQr<
  S extends FloatScalar,
  R extends number,
  C extends number,
> extends HouseholderQrApi<'complex matrix', S, R, C> {}

/** The eigenvalues of a Hermitian A, which are real, without vectors. */
export interface ComplexSelfAdjointEigenvalues<S extends FloatScalar, N extends number>
  extends DecomposedSelfadjoint<S, N, 'complex matrix'>, Pick<SelfAdjointEigenvalues<S, N>, 'eigenvalues'> {}

/** `A = V * Λ * Vᴴ`, for a Hermitian A. */
export interface ComplexSelfAdjointEigenSolver<
  S extends FloatScalar,
  N extends number,
> extends ComplexSelfAdjointEigenvalues<S, N> {
  /** The eigenvectors, as orthonormal columns in the order of the eigenvalues. Their phases are arbitrary. */
  eigenvectors(out?: Out<'complex matrix', S, N, N>): ComplexMatrix<S, N, N>;
  /** The positive semidefinite square root. Throws `NumericalError` at a negative eigenvalue. */
  operatorSqrt(out?: Out<'complex matrix', S, N, N>): ComplexMatrix<S, N, N>;
  /** The inverse of that root. Throws `NumericalError` unless every eigenvalue is positive. */
  operatorInverseSqrt(out?: Out<'complex matrix', S, N, N>): ComplexMatrix<S, N, N>;
}
