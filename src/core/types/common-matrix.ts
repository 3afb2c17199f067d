import type { Scalar } from '../scalar.js';
import type {
  Float,
  MatrixKind,
  Numeric,
  Operand,
  Out,
  Shaped,
  StructuredKind,
  Writable,
} from './operands.js';
import type {
  Factor,
  Fits,
  IsVector,
  Label,
  Multipliable,
  NotANumber,
  Refused,
  SameLength,
  SameShape,
  Square,
} from './rules.js';
import type { Matrix, NumberFor, Total, Value } from './values.js';

/** The linear algebra that real and complex matrices share. */
export interface CommonMatrixApi<W extends MatrixKind, S extends Scalar, R extends number, C extends number> {
  /** The sum. */
  add<R2 extends number, C2 extends number>(
    this: Numeric,
    other: Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>,
    out?: Out<W, S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Value<W, S, R & R2, C & C2>;
  /** The difference. */
  sub<R2 extends number, C2 extends number>(
    this: Numeric,
    other: Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>,
    out?: Out<W, S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Value<W, S, R & R2, C & C2>;
  /** Every coefficient over `divisor`. */
  div(this: Numeric, divisor: NumberFor<W>, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** The matrix product. `other` may be diagonal, triangular or self-adjoint too. For a number, use `scale`. */
  mul<K extends number, N extends number, T extends Factor = Factor>(
    this: Numeric,
    other: Operand<W | StructuredKind<W>, S, K, N> & Multipliable<R, C, K, N> & NotANumber<T>,
    out?: Out<W, S, R, NoInfer<N>>,
  ): Value<W, S, R, N>;
  /** The conjugate transpose: for real scalars, the transpose. */
  adjoint(out?: Out<W, S, C, R>): Value<W, S, C, R>;
  /** Adds `other`. */
  addInPlace<R2 extends number, C2 extends number>(
    this: Writable & Numeric,
    other: Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>,
  ): this;
  /** Subtracts `other`. */
  subInPlace<R2 extends number, C2 extends number>(
    this: Writable & Numeric,
    other: Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>,
  ): this;
  /** Divides every coefficient by `divisor`. */
  divInPlace(this: Writable & Numeric, divisor: NumberFor<W>): this;
  /** Multiplies by the square `other`, on the right. */
  mulInPlace<K extends number, N extends number>(
    this: Writable & Numeric,
    other: Operand<W | StructuredKind<W>, S, K, N> &
      Multipliable<R, C, K, N> &
      Fits<C, N, Refused<`multiplying ${Label<R, C>} by ${Label<K, N>} changes its shape`>>,
  ): this;
  /** Becomes its conjugate transpose. A dynamic value changes shape if it is not square. */
  adjointInPlace<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Writable & Square<R1, C1>,
  ): this;

  /** The dot product of two vectors, each a row or a column. It conjugates a complex receiver. */
  dot<R1 extends number, C1 extends number, R2 extends number, C2 extends number>(
    this: Shaped<R1, C1> & Numeric & IsVector<R1, C1>,
    other: Operand<W, S, R2, C2> & SameLength<R1, C1, R2, C2>,
  ): Total<W>;
  /** This over its norm. Zero stays zero. */
  normalized(this: Float, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** Divides by the norm. Zero stays zero. */
  normalize(this: Writable & Float): this;

  /** The sum of the diagonal. */
  trace<R1 extends number, C1 extends number>(this: Shaped<R1, C1> & Numeric & Square<R1, C1>): Total<W>;
  /** The determinant; 1 for a 0x0. */
  determinant<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Numeric & Square<R1, C1>,
  ): Total<W>;
  /** The inverse. Throws `NumericalError` where the matrix is exactly singular or the result is not finite. */
  inverse<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Float & Square<R1, C1>,
    out?: Out<W, S, NoInfer<R1 & C1>, NoInfer<R1 & C1>>,
  ): Value<W, S, R1 & C1, R1 & C1>;
  /** The inverse, or `undefined` where the matrix is singular to working precision however it is scaled. */
  tryInverse<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Float & Square<R1, C1>,
    out?: Out<W, S, NoInfer<R1 & C1>, NoInfer<R1 & C1>>,
  ): Value<W, S, R1 & C1, R1 & C1> | undefined;

  /** The products of corresponding coefficients. */
  cwiseProduct<R2 extends number, C2 extends number>(
    this: Numeric,
    other: Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>,
    out?: Out<W, S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Value<W, S, R & R2, C & C2>;
  /** The quotients of corresponding coefficients. */
  cwiseQuotient<R2 extends number, C2 extends number>(
    this: Numeric,
    other: Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>,
    out?: Out<W, S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Value<W, S, R & R2, C & C2>;
  /** The magnitudes, as a real matrix. */
  cwiseAbs(this: Numeric, out?: Out<'matrix', S, R, C>): Matrix<S, R, C>;
  /** The squared magnitudes, as a real matrix. */
  cwiseAbs2(this: Numeric, out?: Out<'matrix', S, R, C>): Matrix<S, R, C>;
  /** The square root of each coefficient: the principal one, if complex. */
  cwiseSqrt(this: Numeric, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** The reciprocal of each coefficient. */
  cwiseInverse(this: Float, out?: Out<W, S, R, C>): Value<W, S, R, C>;
}
