import type { FloatScalar } from '../../core/scalar.js';
import type { MatrixKind, Operand, Out, Output } from '../../core/types/operands.js';
import type { SameShape } from '../../core/types/rules.js';
import type { Matrix, Value } from '../../core/types/values.js';
import type { DecomposedSelfadjoint, SolvesSquare } from './common.js';

/** The members of `Llt` and `ComplexLlt`. */
export interface LltApi<W extends MatrixKind, S extends FloatScalar, N extends number>
  extends DecomposedSelfadjoint<S, N, W>, SolvesSquare<S, N, W> {
  /** The lower triangular factor, whose diagonal is real. */
  matrixL(out?: Out<W, S, N, N>): Value<W, S, N, N>;
  /** Its adjoint: for real scalars, its transpose. */
  matrixU(out?: Out<W, S, N, N>): Value<W, S, N, N>;
  /** A, from the factors. */
  reconstructedMatrix(out?: Out<W, S, N, N>): Value<W, S, N, N>;
  /** Becomes the decomposition of `A + factor * v * vᴴ`, and sets `info`. `factor` is 1 unless given. */
  rankUpdate<R2 extends number, C2 extends number>(
    v: Operand<W, S, R2, C2> & SameShape<N, 1, R2, C2>,
    factor?: number,
  ): this;
}

/** `A = L * Lᵀ`, for a positive definite A. `info` is `'numericalIssue'` for any other. */
export interface Llt<S extends FloatScalar, N extends number> extends LltApi<'matrix', S, N> {}

/** `P * A * Pᵀ = L * D * Lᵀ`, for a semidefinite A. L has ones on its diagonal. */
export interface Ldlt<S extends FloatScalar, N extends number> extends Llt<S, N> {
  /** The diagonal of D. */
  vectorD(out?: Output<S, N, 1>): Matrix<S, N, 1>;
  /** P. */
  permutationP(out?: Output<S, N, N>): Matrix<S, N, N>;
  /** Whether A is positive semidefinite. */
  isPositive(): boolean;
  /** Whether A is negative semidefinite. */
  isNegative(): boolean;
}
