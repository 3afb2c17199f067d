import type { Scalar } from '../scalar.js';
import type { Access, Numeric, Operand, ValueKind } from './operands.js';
import type { SameShape } from './rules.js';
import type { Read, Total } from './values.js';
import type { ViewsApi } from './views.js';

/** What turns a real or a complex value into one number or one boolean. NaN propagates through all of it. */
export interface ReductionsApi<
  in out W extends ValueKind,
  out S extends Scalar,
  out R extends number,
  out C extends number,
  out A extends Access,
> extends ViewsApi<W, S, R, C, A> {
  /** The sum of the coefficients; 0 if there are none. */
  sum(this: Numeric): Total<W>;
  /** The product of the coefficients; 1 if there are none. */
  prod(this: Numeric): Total<W>;
  /** The mean of the coefficients. */
  mean(this: Numeric): Total<W>;
  /** The sum of the squared magnitudes of the coefficients. */
  squaredNorm(this: Numeric): number;
  /** The Euclidean length, or the Frobenius norm. No square overflows or underflows on the way. */
  norm(this: Numeric): number;
  /** The p-norm of the coefficients. `Infinity` gives the largest magnitude. */
  lpNorm(this: Numeric, p: number): number;
  /** Calls `visitor` on each coefficient, in column-major order. */
  visit(visitor: (value: Read<W, S>, row: number, col: number) => void): void;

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
