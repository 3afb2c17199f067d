import type { Extremum } from '../classes/reducing.js';
import type { Scalar } from '../scalar.js';
import type { Access, Coefficient, Numeric, Operand, DenseKind } from './operands.js';
import type { SameShape } from './rules.js';
import type { ViewsApi } from './views.js';

/** Everything that turns a value into one number or one verdict. NaN propagates through all of it. */
export interface ReductionsApi<
  in out W extends DenseKind,
  out S extends Scalar,
  out R extends number,
  out C extends number,
  out A extends Access,
> extends ViewsApi<W, S, R, C, A> {
  /** The sum of the coefficients; 0 if there are none. */
  sum(this: Numeric): number;
  /** The product of the coefficients; 1 if there are none. */
  prod(this: Numeric): number;
  /** The mean of the coefficients. */
  mean(this: Numeric): number;
  /** The least coefficient. */
  minCoeff(this: Numeric): number;
  /** The greatest coefficient. */
  maxCoeff(this: Numeric): number;
  /** The least coefficient and its place: the first in column-major order, or the first NaN. */
  argMin(this: Numeric): Extremum;
  /** The greatest coefficient and its place: the first in column-major order, or the first NaN. */
  argMax(this: Numeric): Extremum;
  /** The sum of the squares of the coefficients. */
  squaredNorm(this: Numeric): number;
  /** The Euclidean length, or the Frobenius norm. No square overflows or underflows on the way. */
  norm(this: Numeric): number;
  /** The same as `norm`, which is already safe over the whole range. */
  stableNorm(this: Numeric): number;
  /** The same as `norm`, which is already safe over the whole range. */
  blueNorm(this: Numeric): number;
  /** The same as `norm`, which is already safe over the whole range. */
  hypotNorm(this: Numeric): number;
  /** The p-norm of the coefficients. `Infinity` gives the largest magnitude. */
  lpNorm(this: Numeric, p: number): number;
  /** Whether every coefficient is true, or not zero. */
  all(): boolean;
  /** Whether some coefficient is true, or not zero. */
  any(): boolean;
  /** How many coefficients are true, or not zero. */
  count(): number;
  /** Combines the coefficients in column-major order, starting from the first. */
  redux(combine: (total: Coefficient<S>, next: Coefficient<S>) => Coefficient<S>): Coefficient<S>;
  /** Calls `visitor` on each coefficient, in column-major order. */
  visit(visitor: (value: Coefficient<S>, row: number, col: number) => void): void;

  /** Whether all coefficients are exactly equal. NaN equals nothing. */
  equals<R2 extends number, C2 extends number>(
    other: Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>,
  ): boolean;
  /** Whether the norm of the difference is at most `precision` times the smaller norm: 1e-5 for `f32`, 1e-12 for `f64`. */
  isApprox<R2 extends number, C2 extends number>(
    other: Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>,
    precision?: number,
  ): boolean;
  /** Whether every coefficient is within `precision` of zero. */
  isZero(precision?: number): boolean;
  /** Whether every coefficient is within `precision` of the identity's. */
  isIdentity(precision?: number): boolean;
  /** Whether no coefficient is NaN or infinite. */
  allFinite(): boolean;
  /** Whether some coefficient is NaN. */
  hasNaN(): boolean;
}
