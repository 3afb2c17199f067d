import type { FloatScalar } from '../../core/scalar.js';
import type { Least } from '../../core/types/numbers.js';
import type { MatrixKind, Out, Output } from '../../core/types/operands.js';
import type { Matrix, Value } from '../../core/types/values.js';
import type { Decomposed, RankRevealing, RightHandSide } from './common.js';

/** The members of `HouseholderQr` and `ComplexHouseholderQr`. */
export interface HouseholderQrApi<
  W extends MatrixKind,
  S extends FloatScalar,
  R extends number,
  C extends number,
> extends Decomposed<S, R, C, W> {
  /** An x that makes `A * x - b` shortest. Unknowns that A leaves free are zero. */
  solve<K extends number, N extends number>(
    b: RightHandSide<S, R, C, K, N, W>,
    out?: Out<W, S, C, NoInfer<N>>,
  ): Value<W, S, C, N>;
  /** The whole, square Q. */
  matrixQ(out?: Out<W, S, R, R>): Value<W, S, R, R>;
  /** The columns of Q that meet rows of R that are not zero. For a tall A, it is far smaller. */
  thinQ(out?: Out<W, S, R, Least<R, C>>): Value<W, S, R, Least<R, C>>;
  /** R, in the shape of A. Its diagonal is real. */
  matrixR(out?: Out<W, S, R, C>): Value<W, S, R, C>;
}

/** `A = Q * R`, with Q orthogonal and R upper triangular. */
export interface HouseholderQr<
  S extends FloatScalar,
  R extends number,
  C extends number,
> extends HouseholderQrApi<'matrix', S, R, C> {}

/** `A * P = Q * R`, where the diagonal of R reveals the rank. */
export interface PivotedQr<S extends FloatScalar, R extends number, C extends number>
  extends HouseholderQr<S, R, C>, RankRevealing {
  /** P. */
  colsPermutation(out?: Output<S, C, C>): Matrix<S, C, C>;
}

/** A pivoted QR whose R is reduced from the right too, which gives solutions of least norm. */
export interface CompleteOrthogonalDecomposition<S extends FloatScalar, R extends number, C extends number>
  extends Decomposed<S, R, C>, RankRevealing {
  /** The shortest x among those that make `A * x - b` shortest. */
  solve<K extends number, N extends number>(
    b: RightHandSide<S, R, C, K, N>,
    out?: Output<S, C, N>,
  ): Matrix<S, C, N>;
  /** The Moore-Penrose inverse. */
  pseudoInverse(out?: Output<S, C, R>): Matrix<S, C, R>;
}
