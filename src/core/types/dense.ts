import type { Scalar } from '../scalar.js';
import type { Colwise, Rowwise } from './vectorwise.js';
import type { Access, Coefficient, Mask, Numeric, Operand, Out, DenseKind, Writable } from './operands.js';
import type { ReductionsApi } from './reductions.js';
import type { SameShape } from './rules.js';
import type { ReadonlyValue, Value, View } from './values.js';

/** A branch of `select`: a value of the mask's shape, or one coefficient for every place. */
type Branch<W, S extends Scalar, R extends number, C extends number, R2 extends number, C2 extends number> =
  (Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>) | Coefficient<NoInfer<S>>;

/** All that matrices and arrays share. A last `out` receives the result, and may overlap any operand. */
export interface DenseApi<
  in out W extends DenseKind,
  out S extends Scalar,
  out R extends number,
  out C extends number,
  out A extends Access,
> extends ReductionsApi<W, S, R, C, A> {
  /** Every coefficient negated. */
  neg(this: Numeric, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** Every coefficient times `factor`. */
  scale(this: Numeric, factor: number, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** `this + other * factor`, in one pass. */
  addScaled<R2 extends number, C2 extends number>(
    this: Numeric,
    other: Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>,
    factor: number,
    out?: Out<W, S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Value<W, S, R & R2, C & C2>;
  /** Multiplies every coefficient by `factor`. */
  scaleInPlace(this: Writable & Numeric, factor: number): this;
  /** `f` of each coefficient. */
  unaryExpr(f: (value: Coefficient<S>) => Coefficient<S>, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** `f` of each coefficient and its counterpart in `other`. */
  binaryExpr<R2 extends number, C2 extends number>(
    other: Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>,
    f: (value: Coefficient<S>, other: Coefficient<S>) => Coefficient<S>,
    out?: Out<W, S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Value<W, S, R & R2, C & C2>;
  /** The real parts, as a view: for real scalars, the coefficients themselves. */
  real(): View<W, S, R, C, A>;
  /** The imaginary parts, as a read-only view: for real scalars, zeros. */
  imag(): ReadonlyValue<W, S, R, C>;
  /** The complex conjugate: for real scalars, a copy. */
  conjugate(out?: Out<W, S, R, C>): Value<W, S, R, C>;

  /** Where both masks are true. */
  and<R2 extends number, C2 extends number>(
    this: Mask,
    other: Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>,
    out?: Out<W, S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Value<W, S, R & R2, C & C2>;
  /** Where either mask is true. */
  or<R2 extends number, C2 extends number>(
    this: Mask,
    other: Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>,
    out?: Out<W, S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Value<W, S, R & R2, C & C2>;
  /** Where the mask is false. */
  not(this: Mask, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** `ifTrue` where the mask is true and `ifFalse` elsewhere. Two numbers give `f64`, unless `out` says otherwise. */
  select(this: Mask, ifTrue: number, ifFalse: number, out?: Out<W, 'f64', R, C>): Value<W, 'f64', R, C>;
  /** `ifTrue` where the mask is true and `ifFalse` elsewhere. */
  select<S2 extends Scalar>(
    this: Mask,
    ifTrue: Coefficient<NoInfer<S2>>,
    ifFalse: Coefficient<NoInfer<S2>>,
    out: Out<W, S2, R, C>,
  ): Value<W, S2, R, C>;
  /** `ifTrue` where the mask is true and `ifFalse` elsewhere. */
  select<S2 extends Scalar, R2 extends number, C2 extends number>(
    this: Mask,
    ifTrue: Operand<W, S2, R2, C2> & SameShape<R, C, R2, C2>,
    ifFalse: Coefficient<NoInfer<S2>>,
    out?: Out<W, NoInfer<S2>, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Value<W, S2, R & R2, C & C2>;
  /** `ifTrue` where the mask is true and `ifFalse` elsewhere. */
  select<S2 extends Scalar, R2 extends number, C2 extends number>(
    this: Mask,
    ifTrue: Coefficient<NoInfer<S2>>,
    ifFalse: Operand<W, S2, R2, C2> & SameShape<R, C, R2, C2>,
    out?: Out<W, NoInfer<S2>, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Value<W, S2, R & R2, C & C2>;
  /** `ifTrue` where the mask is true and `ifFalse` elsewhere. */
  select<
    S2 extends Scalar = 'f64',
    R2 extends number = number,
    C2 extends number = number,
    R3 extends number = number,
    C3 extends number = number,
  >(
    this: Mask,
    ifTrue: Branch<W, S2, R, C, R2, C2>,
    ifFalse: Branch<W, NoInfer<S2>, R & R2, C & C2, R3, C3>,
    out?: Out<W, NoInfer<S2>, NoInfer<R & R2 & R3>, NoInfer<C & C2 & C3>>,
  ): Value<W, S2, R & R2 & R3, C & C2 & C3>;

  /** Works on each column: reductions give a row, and a column operand is applied to all. */
  colwise(): Colwise<W, S, R, C, A>;
  /** Works on each row: reductions give a column, and a row operand is applied to all. */
  rowwise(): Rowwise<W, S, R, C, A>;
  /** The same coefficients as an array. */
  array(): View<'array', S, R, C, A>;
  /** The same coefficients as a matrix. */
  matrix(): View<'matrix', S, R, C, A>;
}
