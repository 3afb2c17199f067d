// Results go by the name that the package exports, so that users' declarations can mention them.
import type { DiagonalMatrix as PublicDiagonal } from '../functions.js';
import type { Scalar } from '../scalar.js';
import type { TriangularMode } from '../structured/triangle.js';
import type {
  Access,
  Float,
  MatrixKind,
  Numeric,
  Operand,
  Out,
  Shaped,
  StructuredKind,
  Writable,
} from './operands.js';
import type { Fits, Label, Multipliable, SameShape, Square } from './rules.js';
import type { Matrix, NumberFor, Value, View } from './values.js';

type Solvable<
  R extends number,
  C extends number,
  R2 extends number,
  C2 extends number,
  Shared extends number,
> = Fits<R & C, Shared, `cannot solve ${Label<R, C>} against ${Label<R2, C2>}`>;

type Updatable<N extends number, R2 extends number, C2 extends number> = Fits<
  N,
  R2,
  `shapes ${Label<N, N>} and ${Label<R2, C2>} do not match`
>;

/** Where an N x N diagonal result may be written. */
interface DiagonalOut<S extends Scalar, N extends number> extends Operand<'structured', S, number, number> {
  /** Where its coefficients go. */
  diagonal(): Out<'matrix', S, N, 1>;
}

/** An N x N matrix that is zero off its diagonal. It may stand on either side of `mul`. */
export interface DiagonalMatrix<out S extends Scalar, out N extends number, out A extends Access = 'write'>
  extends Operand<'structured', S, N, N>, Writable<A> {
  /** The diagonal, as a view. */
  diagonal(): View<'matrix', S, N, 1, A>;
  /** The same matrix with its zeros written out. */
  toDense(out?: Out<'matrix', S, N, N>): Matrix<S, N, N>;
  /** The text of `toDense()`. */
  toString(): string;
  /** The product of two diagonal matrices. */
  mul<K extends number>(
    this: Numeric,
    other: DiagonalMatrix<S, K, Access> & Multipliable<N, N, K, K>,
    out?: DiagonalOut<S, NoInfer<N & K>>,
  ): PublicDiagonal<S, N & K>;
  /** `other` with each row scaled. */
  mul<K extends number, C extends number>(
    this: Numeric,
    // The shape is read from a diagonal too, so that a mismatch of two diagonals names both.
    other: Operand<'matrix' | 'structured', S, K, C> &
      Multipliable<N, N, K, C> &
      Operand<'matrix', S, number, number>,
    out?: Out<'matrix', S, N, NoInfer<C>>,
  ): Matrix<S, N, C>;
  /** The reciprocal diagonal. Throws `NumericalError` where that is not finite. */
  inverse(this: Float, out?: DiagonalOut<S, N>): PublicDiagonal<S, N>;
}

/** What real and complex structured views share. */
export interface StructuredApi<
  W extends MatrixKind,
  S extends Scalar,
  R extends number,
  C extends number,
  A extends Access,
>
  extends Operand<StructuredKind<W>, S, R, C>, Writable<A> {
  /** The same matrix with every coefficient written out. */
  toDense(out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** The text of `toDense()`. */
  toString(): string;
  /** The matrix product. */
  mul<K extends number, N extends number>(
    this: Numeric,
    other: Operand<W, S, K, N> & Multipliable<R, C, K, N>,
    out?: Out<W, S, R, NoInfer<N>>,
  ): Value<W, S, R, N>;
}

export interface TriangularApi<
  W extends MatrixKind,
  S extends Scalar,
  R extends number,
  C extends number,
  A extends Access,
> extends StructuredApi<W, S, R, C, A> {
  /** Which triangle this is. */
  readonly mode: TriangularMode;
  /** The x for which `this * x = b`. Throws `NumericalError` where that is not finite. */
  solve<R1 extends number, C1 extends number, K extends number, N extends number>(
    this: Shaped<R1, C1> & Float & Square<R1, C1>,
    b: Operand<W, S, K, N> & Solvable<R1, C1, K, N, K>,
    out?: Out<W, S, NoInfer<C & K>, NoInfer<N>>,
  ): Value<W, S, C & K, N>;
  /** As `solve`, into `b`, which it returns. */
  solveInPlace<R1 extends number, C1 extends number, K extends number, N extends number>(
    this: Shaped<R1, C1> & Float & Square<R1, C1>,
    b: Writable & Operand<W, S, K, N> & Solvable<R1, C1, K, N, K>,
  ): Value<W, S, K, N>;
  /** The x for which `x * this = b`. */
  solveOnTheRight<R1 extends number, C1 extends number, N extends number, K extends number>(
    this: Shaped<R1, C1> & Float & Square<R1, C1>,
    b: Operand<W, S, N, K> & Solvable<R1, C1, N, K, K>,
    out?: Out<W, S, NoInfer<N>, NoInfer<R & K>>,
  ): Value<W, S, N, R & K>;
}

export interface SelfadjointApi<
  W extends MatrixKind,
  S extends Scalar,
  N extends number,
  A extends Access,
> extends StructuredApi<W, S, N, N, A> {
  /** Which triangle is stored. */
  readonly mode: 'upper' | 'lower';
  /** Adds `factor * u * uᴴ` to the stored triangle. `u` is a vector or a matrix; `factor` is real, and 1 unless given. */
  rankUpdate<K extends number, C extends number>(
    this: Writable & Numeric,
    u: Operand<W, S, K, C> & Updatable<N, K, C>,
    factor?: number,
  ): this;
  /** Adds `factor * u * vᴴ` and its adjoint to the stored triangle. */
  rankUpdate<K extends number, C extends number, K2 extends number, C2 extends number>(
    this: Writable & Numeric,
    u: Operand<W, S, K, C> & Updatable<N, K, C>,
    v: Operand<W, S, K2, C2> & SameShape<N & K, C, K2, C2>,
    factor?: NumberFor<W>,
  ): this;
}

/** One triangle of an R x C matrix. It may stand on either side of `mul`. */
export interface TriangularView<
  out S extends Scalar,
  out R extends number,
  out C extends number,
  out A extends Access = 'write',
> extends TriangularApi<'matrix', S, R, C, A> {
  /** Copies the same triangle of `other` in. A unit or strict view leaves the diagonal alone. */
  assign<R2 extends number, C2 extends number>(
    this: Writable,
    other: (Operand<'matrix', S, R2, C2> | TriangularView<S, R2, C2, Access>) & SameShape<R, C, R2, C2>,
  ): this;
  /** The transposed triangle, as a view. */
  transpose(): TriangularView<S, C, R, A>;
  /** The conjugate transpose: for real scalars, the transpose. */
  adjoint(): TriangularView<S, C, R, A>;
}

/** The symmetric N x N matrix that one triangle defines. It may stand on either side of `mul`. */
export interface SelfadjointView<
  out S extends Scalar,
  out N extends number,
  out A extends Access = 'write',
> extends SelfadjointApi<'matrix', S, N, A> {}
