import type { FloatScalar } from '../../core/scalar.js';
import type { Output } from '../../core/types/operands.js';
import type { SameShape } from '../../core/types/rules.js';
import type { Matrix } from '../../core/types/values.js';
import type { DecomposedSymmetric, Input, SolvesSquare } from './common.js';

/** `A = L * Lᵀ`, for a positive definite A. `info` is `'numericalIssue'` for any other. */
export interface Llt<S extends FloatScalar, N extends number>
  extends DecomposedSymmetric<S, N>, SolvesSquare<S, N> {
  /** The lower triangular factor. */
  matrixL(out?: Output<S, N, N>): Matrix<S, N, N>;
  /** Its transpose. */
  matrixU(out?: Output<S, N, N>): Matrix<S, N, N>;
  /** A, from the factors. */
  reconstructedMatrix(out?: Output<S, N, N>): Matrix<S, N, N>;
  /** Becomes the decomposition of `A + factor * v * vᵀ`, and sets `info`. `factor` is 1 unless given. */
  rankUpdate<R2 extends number, C2 extends number>(
    v: Input<S, R2, C2> & SameShape<N, 1, R2, C2>,
    factor?: number,
  ): this;
}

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
