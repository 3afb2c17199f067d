import type { FloatScalar } from '../../core/scalar.js';
import type { Least } from '../../core/types/numbers.js';
import type { Output } from '../../core/types/operands.js';
import type { Matrix } from '../../core/types/values.js';
import type { Decomposed, RankRevealing, RightHandSide } from './common.js';

/** `A = Q * R`, with Q orthogonal and R upper triangular. */
export interface HouseholderQr<S extends FloatScalar, R extends number, C extends number> extends Decomposed<
  S,
  R,
  C
> {
  /** An x that makes `A * x - b` shortest. Unknowns that A leaves free are zero. */
  solve<K extends number, N extends number>(
    b: RightHandSide<S, R, C, K, N>,
    out?: Output<S, C, N>,
  ): Matrix<S, C, N>;
  /** The whole, square Q. */
  matrixQ(out?: Output<S, R, R>): Matrix<S, R, R>;
  /** The columns of Q that meet rows of R that are not zero. For a tall A, it is far smaller. */
  thinQ(out?: Output<S, R, Least<R, C>>): Matrix<S, R, Least<R, C>>;
  /** R, in the shape of A. */
  matrixR(out?: Output<S, R, C>): Matrix<S, R, C>;
}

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
