import type { Scalar } from '../scalar.js';
import type { Access, Float, Numeric, Operand, Out, Writable } from './operands.js';
import type { RealApi } from './real.js';
import type { SameShape } from './rules.js';
import type { CoeffArray, NumberFor, Value } from './values.js';

// A number has a signature of its own: with no operand to infer a shape from, the compiler would take the one
// that the caller hopes for, and a dynamic result would pass for a fixed one.

/** The arithmetic that real and complex arrays share. */
export interface CommonArrayApi<
  W extends 'array' | 'complex array',
  S extends Scalar,
  R extends number,
  C extends number,
> {
  /** The sums. */
  add(this: Numeric, other: NumberFor<W>, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** The sums. */
  add<R2 extends number, C2 extends number>(
    this: Numeric,
    other: NumberFor<W> | (Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>),
    out?: Out<W, S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Value<W, S, R & R2, C & C2>;
  /** The differences. */
  sub(this: Numeric, other: NumberFor<W>, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** The differences. */
  sub<R2 extends number, C2 extends number>(
    this: Numeric,
    other: NumberFor<W> | (Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>),
    out?: Out<W, S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Value<W, S, R & R2, C & C2>;
  /** The products. */
  mul(this: Numeric, other: NumberFor<W>, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** The products. */
  mul<R2 extends number, C2 extends number>(
    this: Numeric,
    other: NumberFor<W> | (Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>),
    out?: Out<W, S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Value<W, S, R & R2, C & C2>;
  /** The quotients. `i32` divides toward zero, and throws `RangeError` on a zero divisor. */
  div(this: Numeric, other: NumberFor<W>, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** The quotients. `i32` divides toward zero, and throws `RangeError` on a zero divisor. */
  div<R2 extends number, C2 extends number>(
    this: Numeric,
    other: NumberFor<W> | (Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>),
    out?: Out<W, S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Value<W, S, R & R2, C & C2>;
  /** Each coefficient to the power of `other`: the principal power, if complex. */
  pow(this: Numeric, other: NumberFor<W>, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** Each coefficient to the power of `other`: the principal power, if complex. */
  pow<R2 extends number, C2 extends number>(
    this: Numeric,
    other: NumberFor<W> | (Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>),
    out?: Out<W, S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Value<W, S, R & R2, C & C2>;
  /** Adds `other`. */
  addInPlace<R2 extends number, C2 extends number>(
    this: Writable & Numeric,
    other: NumberFor<W> | (Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>),
  ): this;
  /** Subtracts `other`. */
  subInPlace<R2 extends number, C2 extends number>(
    this: Writable & Numeric,
    other: NumberFor<W> | (Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>),
  ): this;
  /** Multiplies by `other`. */
  mulInPlace<R2 extends number, C2 extends number>(
    this: Writable & Numeric,
    other: NumberFor<W> | (Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>),
  ): this;
  /** Divides by `other`. */
  divInPlace<R2 extends number, C2 extends number>(
    this: Writable & Numeric,
    other: NumberFor<W> | (Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>),
  ): this;

  /** The magnitudes, as a real array. */
  abs(this: Numeric, out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** The squared magnitudes, as a real array. */
  abs2(this: Numeric, out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** The squares. */
  square(this: Numeric, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** The square roots. A complex one has a real part that is not negative. */
  sqrt(this: Numeric, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** The reciprocals. */
  inverse(this: Float, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** e to the power of each coefficient. */
  exp(this: Float, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** The natural logarithms. A complex one has `arg` as its imaginary part. */
  log(this: Float, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** The phase angles, in [-π, π], as a real array: π for a negative real coefficient, and 0 for any other. */
  arg(this: Float, out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
}

/** The members of `CoeffArray`, as hovers and emitted declarations name it. In your own code, write `CoeffArray`. */
export interface ArrayApi<
  out S extends Scalar,
  out R extends number,
  out C extends number,
  out A extends Access,
>
  extends RealApi<'array', S, R, C, A>, CommonArrayApi<'array', S, R, C> {
  // Repeated, since the compiler compares members in order and reports the first that differs.
  /** The scalar of the coefficients. */
  readonly scalar: S;
  /** The number of rows. */
  readonly rows: R;
  /** The number of columns. */
  readonly cols: C;

  /** The lesser of each pair. */
  min(this: Numeric, other: number, out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** The lesser of each pair. */
  min<R2 extends number, C2 extends number>(
    this: Numeric,
    other: number | (Operand<'array', S, R2, C2> & SameShape<R, C, R2, C2>),
    out?: Out<'array', S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): CoeffArray<S, R & R2, C & C2>;
  /** The greater of each pair. */
  max(this: Numeric, other: number, out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** The greater of each pair. */
  max<R2 extends number, C2 extends number>(
    this: Numeric,
    other: number | (Operand<'array', S, R2, C2> & SameShape<R, C, R2, C2>),
    out?: Out<'array', S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): CoeffArray<S, R & R2, C & C2>;
  /** Each coefficient held between `low` and `high`. */
  clamp(this: Numeric, low: number, high: number, out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** Each coefficient held between `low` and `high`. */
  clamp<R2 extends number, C2 extends number>(
    this: Numeric,
    low: Operand<'array', S, R2, C2> & SameShape<R, C, R2, C2>,
    high: number,
    out?: Out<'array', S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): CoeffArray<S, R & R2, C & C2>;
  /** Each coefficient held between `low` and `high`. */
  clamp<R2 extends number, C2 extends number>(
    this: Numeric,
    low: number,
    high: Operand<'array', S, R2, C2> & SameShape<R, C, R2, C2>,
    out?: Out<'array', S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): CoeffArray<S, R & R2, C & C2>;
  /** Each coefficient held between `low` and `high`. */
  clamp<R2 extends number, C2 extends number, R3 extends number, C3 extends number>(
    this: Numeric,
    low: number | (Operand<'array', S, R2, C2> & SameShape<R, C, R2, C2>),
    high: number | (Operand<'array', S, R3, C3> & SameShape<R & R2, C & C2, R3, C3>),
    out?: Out<'array', S, NoInfer<R & R2 & R3>, NoInfer<C & C2 & C3>>,
  ): CoeffArray<S, R & R2 & R3, C & C2 & C3>;

  /** Where this is less than `other`. */
  lt(this: Numeric, other: number, out?: Out<'array', 'bool', R, C>): CoeffArray<'bool', R, C>;
  /** Where this is less than `other`. */
  lt<R2 extends number, C2 extends number>(
    this: Numeric,
    other: number | (Operand<'array', S, R2, C2> & SameShape<R, C, R2, C2>),
    out?: Out<'array', 'bool', NoInfer<R & R2>, NoInfer<C & C2>>,
  ): CoeffArray<'bool', R & R2, C & C2>;
  /** Where this is at most `other`. */
  le(this: Numeric, other: number, out?: Out<'array', 'bool', R, C>): CoeffArray<'bool', R, C>;
  /** Where this is at most `other`. */
  le<R2 extends number, C2 extends number>(
    this: Numeric,
    other: number | (Operand<'array', S, R2, C2> & SameShape<R, C, R2, C2>),
    out?: Out<'array', 'bool', NoInfer<R & R2>, NoInfer<C & C2>>,
  ): CoeffArray<'bool', R & R2, C & C2>;
  /** Where this is greater than `other`. */
  gt(this: Numeric, other: number, out?: Out<'array', 'bool', R, C>): CoeffArray<'bool', R, C>;
  /** Where this is greater than `other`. */
  gt<R2 extends number, C2 extends number>(
    this: Numeric,
    other: number | (Operand<'array', S, R2, C2> & SameShape<R, C, R2, C2>),
    out?: Out<'array', 'bool', NoInfer<R & R2>, NoInfer<C & C2>>,
  ): CoeffArray<'bool', R & R2, C & C2>;
  /** Where this is at least `other`. */
  ge(this: Numeric, other: number, out?: Out<'array', 'bool', R, C>): CoeffArray<'bool', R, C>;
  /** Where this is at least `other`. */
  ge<R2 extends number, C2 extends number>(
    this: Numeric,
    other: number | (Operand<'array', S, R2, C2> & SameShape<R, C, R2, C2>),
    out?: Out<'array', 'bool', NoInfer<R & R2>, NoInfer<C & C2>>,
  ): CoeffArray<'bool', R & R2, C & C2>;
  /** Where this is equal to `other`. */
  eq(other: number, out?: Out<'array', 'bool', R, C>): CoeffArray<'bool', R, C>;
  /** Where this is equal to `other`. */
  eq<R2 extends number, C2 extends number>(
    other: number | (Operand<'array', S, R2, C2> & SameShape<R, C, R2, C2>),
    out?: Out<'array', 'bool', NoInfer<R & R2>, NoInfer<C & C2>>,
  ): CoeffArray<'bool', R & R2, C & C2>;
  /** Where this is not equal to `other`. */
  ne(other: number, out?: Out<'array', 'bool', R, C>): CoeffArray<'bool', R, C>;
  /** Where this is not equal to `other`. */
  ne<R2 extends number, C2 extends number>(
    other: number | (Operand<'array', S, R2, C2> & SameShape<R, C, R2, C2>),
    out?: Out<'array', 'bool', NoInfer<R & R2>, NoInfer<C & C2>>,
  ): CoeffArray<'bool', R & R2, C & C2>;
  /** Where the coefficient is neither NaN nor infinite. */
  isFinite(this: Numeric, out?: Out<'array', 'bool', R, C>): CoeffArray<'bool', R, C>;
  /** Where the coefficient is infinite. */
  isInf(this: Numeric, out?: Out<'array', 'bool', R, C>): CoeffArray<'bool', R, C>;
  /** Where the coefficient is NaN. */
  isNaN(this: Numeric, out?: Out<'array', 'bool', R, C>): CoeffArray<'bool', R, C>;

  /** The cubes. */
  cube(this: Numeric, out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** The reciprocals of the square roots. */
  rsqrt(this: Float, out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** The logarithms to base 10. */
  log10(this: Float, out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** The natural logarithm of 1 plus each coefficient, accurate near zero. */
  log1p(this: Float, out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** The sines. */
  sin(this: Float, out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** The cosines. */
  cos(this: Float, out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** The tangents. */
  tan(this: Float, out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** The arcsines. */
  asin(this: Float, out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** The arccosines. */
  acos(this: Float, out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** The arctangents. */
  atan(this: Float, out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** The hyperbolic sines. */
  sinh(this: Float, out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** The hyperbolic cosines. */
  cosh(this: Float, out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** The hyperbolic tangents. */
  tanh(this: Float, out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** Each coefficient rounded down. */
  floor(this: Numeric, out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** Each coefficient rounded up. */
  ceil(this: Numeric, out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** Each coefficient rounded to the nearest integer, halves away from zero. */
  round(this: Numeric, out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** -1, 0 or 1, by the sign of each coefficient. */
  sign(this: Numeric, out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
}
