import type { DiagonalMatrix } from '../functions.js';
import type { Scalar } from '../scalar.js';
import type { TriangularMode } from '../structured/triangle.js';
import type { CommonMatrixApi } from './common-matrix.js';
import type { GeometricApi } from './geometric.js';
import type { Difference, Sum } from './numbers.js';
import type { Access, Float, Numeric, Operand, Out, Shaped } from './operands.js';
import type {
  ColsAlong,
  Fits,
  IsVector,
  Label,
  Length,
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
>
  extends GeometricApi<S, R, C, A>, CommonMatrixApi<'matrix', S, R, C> {
  // Repeated, since the compiler compares members in order and reports the first that differs.
  /** The scalar of the coefficients. */
  readonly scalar: S;
  /** The number of rows. */
  readonly rows: R;
  /** The number of columns. */
  readonly cols: C;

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
