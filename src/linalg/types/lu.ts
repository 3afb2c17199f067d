import type { FloatScalar } from '../../core/scalar.js';
import type { MatrixKind, Out, Output } from '../../core/types/operands.js';
import type { Square } from '../../core/types/rules.js';
import type { Matrix, Total, Value } from '../../core/types/values.js';
import type { Decomposed, Input, RankRevealing, RightHandSide, SolvesSquare } from './common.js';

/** The members of `PartialPivLu` and `ComplexPartialPivLu`. */
export interface PartialPivLuApi<W extends MatrixKind, S extends FloatScalar, N extends number>
  extends Decomposed<S, N, N, W>, SolvesSquare<S, N, W> {
  /** The inverse. Throws `NumericalError` at a zero pivot. */
  inverse(out?: Out<W, S, N, N>): Value<W, S, N, N>;
  /** The determinant. */
  determinant(): Total<W>;
  /** U on and above the diagonal, and below it L, whose own diagonal is ones. */
  matrixLU(out?: Out<W, S, N, N>): Value<W, S, N, N>;
  /** P, which is complex if A is, so that it can multiply A. */
  permutationP(out?: Out<W, S, N, N>): Value<W, S, N, N>;
}

/** `P * A = L * U`, for a square A. */
export interface PartialPivLu<S extends FloatScalar, N extends number> extends PartialPivLuApi<
  'matrix',
  S,
  N
> {}

/** `P * A * Q = L * U`, for any A. */
export interface FullPivLu<S extends FloatScalar, R extends number, C extends number>
  extends Decomposed<S, R, C>, RankRevealing {
  /** An x that makes `A * x - b` shortest. Unknowns that A leaves free are zero. */
  solve<K extends number, N extends number>(
    b: RightHandSide<S, R, C, K, N>,
    out?: Output<S, C, N>,
  ): Matrix<S, C, N>;
  /** Whether A is square and of full rank. */
  isInvertible(): boolean;
  /** The inverse. Throws `NumericalError` unless `isInvertible`. */
  inverse(this: Square<R, C>, out?: Output<S, C, R>): Matrix<S, C, R>;
  /** The determinant of a square A. */
  determinant(this: Square<R, C>): number;
  /** A basis of the null space, as columns. It has none at full column rank. */
  kernel(out?: Output<S, C, number>): Matrix<S, C, number>;
  /** The columns of A that hold the pivots, a basis of its range. As in Eigen, A may be passed again. */
  image(original?: Input<S, number, number>, out?: Output<S, R, number>): Matrix<S, R, number>;
  /** U on and above the diagonal, and below it L, whose own diagonal is ones. */
  matrixLU(out?: Output<S, R, C>): Matrix<S, R, C>;
  /** P. */
  permutationP(out?: Output<S, R, R>): Matrix<S, R, R>;
  /** Q. */
  permutationQ(out?: Output<S, C, C>): Matrix<S, C, C>;
}
