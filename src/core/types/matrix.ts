import type { DiagonalMatrix } from '../functions.js';
import type { Scalar } from '../scalar.js';
import type { TriangularMode } from '../structured/triangle.js';
import type { GeometricApi } from './geometric.js';
import type { Difference, Sum } from './numbers.js';
import type { Access, Float, Numeric, Operand, Out, Shaped, Writable } from './operands.js';
import type {
  ColsAlong,
  Factor,
  Fits,
  IsVector,
  Label,
  Length,
  Multipliable,
  NotANumber,
  Refused,
  RowsAlong,
  SameLength,
  SameShape,
  Square,
} from './rules.js';
import type { SelfadjointView, TriangularView } from './structured.js';
import type { Matrix } from './values.js';

type IsSpatial<R extends number, C extends number, Shapes extends string> = Fits<
  Length<R, C>,
  3,
  Refused<`cross needs two 2-vectors or two 3-vectors, not ${Shapes}`>
>;

type Crossable<R extends number, C extends number, R2 extends number, C2 extends number> = IsVector<R2, C2> &
  IsSpatial<R, C, `${Label<R, C>} and ${Label<R2, C2>}`> &
  IsSpatial<R2, C2, `${Label<R, C>} and ${Label<R2, C2>}`>;

/** The members of `Matrix`, as hovers and emitted declarations name it. In your own code, write `Matrix`. */
export interface MatrixApi<
  out S extends Scalar,
  out R extends number,
  out C extends number,
  out A extends Access,
> extends GeometricApi<S, R, C, A> {
  // Repeated, since the compiler compares members in order and reports the first that differs.
  /** The scalar of the coefficients. */
  readonly scalar: S;
  /** The number of rows. */
  readonly rows: R;
  /** The number of columns. */
  readonly cols: C;

  /** The sum. */
  add<R2 extends number, C2 extends number>(
    this: Numeric,
    other: Operand<'matrix', S, R2, C2> & SameShape<R, C, R2, C2>,
    out?: Out<'matrix', S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Matrix<S, R & R2, C & C2>;
  /** The difference. */
  sub<R2 extends number, C2 extends number>(
    this: Numeric,
    other: Operand<'matrix', S, R2, C2> & SameShape<R, C, R2, C2>,
    out?: Out<'matrix', S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Matrix<S, R & R2, C & C2>;
  /** Every coefficient over `divisor`. */
  div(this: Numeric, divisor: number, out?: Out<'matrix', S, R, C>): Matrix<S, R, C>;
  /** The matrix product. `other` may be diagonal, triangular or symmetric too. For a number, use `scale`. */
  mul<K extends number, N extends number, T extends Factor = Factor>(
    this: Numeric,
    other: Operand<'matrix' | 'structured', S, K, N> & Multipliable<R, C, K, N> & NotANumber<T>,
    out?: Out<'matrix', S, R, NoInfer<N>>,
  ): Matrix<S, R, N>;
  /** The conjugate transpose: for real scalars, the transpose. */
  adjoint(out?: Out<'matrix', S, C, R>): Matrix<S, C, R>;
  /** Adds `other`. */
  addInPlace<R2 extends number, C2 extends number>(
    this: Writable & Numeric,
    other: Operand<'matrix', S, R2, C2> & SameShape<R, C, R2, C2>,
  ): this;
  /** Subtracts `other`. */
  subInPlace<R2 extends number, C2 extends number>(
    this: Writable & Numeric,
    other: Operand<'matrix', S, R2, C2> & SameShape<R, C, R2, C2>,
  ): this;
  /** Divides every coefficient by `divisor`. */
  divInPlace(this: Writable & Numeric, divisor: number): this;
  /** Multiplies by the square `other`, on the right. */
  mulInPlace<K extends number, N extends number>(
    this: Writable & Numeric,
    other: Operand<'matrix' | 'structured', S, K, N> &
      Multipliable<R, C, K, N> &
      Fits<C, N, Refused<`multiplying ${Label<R, C>} by ${Label<K, N>} changes its shape`>>,
  ): this;
  /** As `transposeInPlace`, for real scalars. */
  adjointInPlace<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Writable & Square<R1, C1>,
  ): this;

  /** The dot product of two vectors, each a row or a column. */
  dot<R1 extends number, C1 extends number, R2 extends number, C2 extends number>(
    this: Shaped<R1, C1> & Numeric & IsVector<R1, C1>,
    other: Operand<'matrix', S, R2, C2> & SameLength<R1, C1, R2, C2>,
  ): number;
  /** The signed area that two 2-vectors span. */
  cross<R2 extends number, C2 extends number>(
    this: (Shaped<2, 1> | Shaped<1, 2>) & Numeric,
    other: Operand<'matrix', S, R2, C2> & SameLength<2, 1, R2, C2>,
  ): number;
  /** The signed area that two 2-vectors span. */
  cross<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Numeric & SameLength<2, 1, R1, C1>,
    other: Operand<'matrix', S, 2, 1> | Operand<'matrix', S, 1, 2>,
  ): number;
  /** The cross product of two 3-vectors. It lies as the receiver does. */
  cross<R1 extends number, C1 extends number, R2 extends number, C2 extends number>(
    this: Shaped<R1, C1> & Numeric & IsVector<R1, C1>,
    other: Operand<'matrix', S, R2, C2> & Crossable<R1, C1, R2, C2>,
    out?: Out<'matrix', S, NoInfer<RowsAlong<R1, C1, 3>>, NoInfer<ColsAlong<R1, C1, 3>>>,
  ): Matrix<S, RowsAlong<R1, C1, 3>, ColsAlong<R1, C1, 3>>;
  /** This over its norm. Zero stays zero. */
  normalized(this: Float, out?: Out<'matrix', S, R, C>): Matrix<S, R, C>;
  /** Divides by the norm. Zero stays zero. */
  normalize(this: Writable & Float): this;
  /** The vector with a 1 appended. */
  homogeneous<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Numeric & IsVector<R1, C1>,
    out?: Out<'matrix', S, NoInfer<RowsAlong<R1, C1, Sum<R1, 1>>>, NoInfer<ColsAlong<R1, C1, Sum<C1, 1>>>>,
  ): Matrix<S, RowsAlong<R1, C1, Sum<R1, 1>>, ColsAlong<R1, C1, Sum<C1, 1>>>;
  /** The vector over its last coefficient, without it. */
  hnormalized<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Float & IsVector<R1, C1>,
    out?: Out<
      'matrix',
      S,
      NoInfer<RowsAlong<R1, C1, Difference<R1, 1>>>,
      NoInfer<ColsAlong<R1, C1, Difference<C1, 1>>>
    >,
  ): Matrix<S, RowsAlong<R1, C1, Difference<R1, 1>>, ColsAlong<R1, C1, Difference<C1, 1>>>;
  /** A unit vector at right angles to this one. Throws `NumericalError` for zero. */
  unitOrthogonal<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Float & IsVector<R1, C1>,
    out?: Out<'matrix', S, R, C>,
  ): Matrix<S, R, C>;

  /** The sum of the diagonal. */
  trace<R1 extends number, C1 extends number>(this: Shaped<R1, C1> & Numeric & Square<R1, C1>): number;
  /** The determinant; 1 for a 0x0. */
  determinant<R1 extends number, C1 extends number>(this: Shaped<R1, C1> & Numeric & Square<R1, C1>): number;
  /** The inverse. Throws `NumericalError` where the matrix is exactly singular or the result is not finite. */
  inverse<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Float & Square<R1, C1>,
    out?: Out<'matrix', S, NoInfer<R1 & C1>, NoInfer<R1 & C1>>,
  ): Matrix<S, R1 & C1, R1 & C1>;
  /** The inverse, or `undefined` where the matrix is singular to working precision however it is scaled. */
  tryInverse<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Float & Square<R1, C1>,
    out?: Out<'matrix', S, NoInfer<R1 & C1>, NoInfer<R1 & C1>>,
  ): Matrix<S, R1 & C1, R1 & C1> | undefined;

  /** The products of corresponding coefficients. */
  cwiseProduct<R2 extends number, C2 extends number>(
    this: Numeric,
    other: Operand<'matrix', S, R2, C2> & SameShape<R, C, R2, C2>,
    out?: Out<'matrix', S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Matrix<S, R & R2, C & C2>;
  /** The quotients of corresponding coefficients. */
  cwiseQuotient<R2 extends number, C2 extends number>(
    this: Numeric,
    other: Operand<'matrix', S, R2, C2> & SameShape<R, C, R2, C2>,
    out?: Out<'matrix', S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Matrix<S, R & R2, C & C2>;
  /** The lesser of each pair of coefficients. */
  cwiseMin(this: Numeric, other: number, out?: Out<'matrix', S, R, C>): Matrix<S, R, C>;
  /** The lesser of each pair of coefficients. */
  cwiseMin<R2 extends number, C2 extends number>(
    this: Numeric,
    other: number | (Operand<'matrix', S, R2, C2> & SameShape<R, C, R2, C2>),
    out?: Out<'matrix', S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Matrix<S, R & R2, C & C2>;
  /** The greater of each pair of coefficients. */
  cwiseMax(this: Numeric, other: number, out?: Out<'matrix', S, R, C>): Matrix<S, R, C>;
  /** The greater of each pair of coefficients. */
  cwiseMax<R2 extends number, C2 extends number>(
    this: Numeric,
    other: number | (Operand<'matrix', S, R2, C2> & SameShape<R, C, R2, C2>),
    out?: Out<'matrix', S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Matrix<S, R & R2, C & C2>;
  /** Where the coefficients are equal. */
  cwiseEqual(other: number, out?: Out<'matrix', 'bool', R, C>): Matrix<'bool', R, C>;
  /** Where the coefficients are equal. */
  cwiseEqual<R2 extends number, C2 extends number>(
    other: number | (Operand<'matrix', S, R2, C2> & SameShape<R, C, R2, C2>),
    out?: Out<'matrix', 'bool', NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Matrix<'bool', R & R2, C & C2>;
  /** Where the coefficients differ. */
  cwiseNotEqual(other: number, out?: Out<'matrix', 'bool', R, C>): Matrix<'bool', R, C>;
  /** Where the coefficients differ. */
  cwiseNotEqual<R2 extends number, C2 extends number>(
    other: number | (Operand<'matrix', S, R2, C2> & SameShape<R, C, R2, C2>),
    out?: Out<'matrix', 'bool', NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Matrix<'bool', R & R2, C & C2>;
  /** The magnitude of each coefficient. */
  cwiseAbs(this: Numeric, out?: Out<'matrix', S, R, C>): Matrix<S, R, C>;
  /** The square of each coefficient. */
  cwiseAbs2(this: Numeric, out?: Out<'matrix', S, R, C>): Matrix<S, R, C>;
  /** The square root of each coefficient. */
  cwiseSqrt(this: Numeric, out?: Out<'matrix', S, R, C>): Matrix<S, R, C>;
  /** The reciprocal of each coefficient. */
  cwiseInverse(this: Float, out?: Out<'matrix', S, R, C>): Matrix<S, R, C>;

  /** The diagonal matrix that has this vector on its diagonal, without a copy. */
  asDiagonal<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & IsVector<R1, C1>,
  ): DiagonalMatrix<S, Length<R1, C1>, A>;
  /** One triangle, with zeros in place of the other, which is never read or written. */
  triangularView(mode: TriangularMode): TriangularView<S, R, C, A>;
  /** The symmetric matrix that one triangle defines. The other is never read or written. */
  selfadjointView<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Square<R1, C1>,
    side: 'upper' | 'lower',
  ): SelfadjointView<S, R & C, A>;
}
