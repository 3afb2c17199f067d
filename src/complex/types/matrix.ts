import type { FloatScalar } from '../../core/scalar.js';
import type { TriangularMode } from '../../core/structured/triangle.js';
import type { Access, Operand, Out, Shaped, Writable } from '../../core/types/operands.js';
import type {
  Factor,
  Fits,
  IsVector,
  Label,
  Length,
  Multipliable,
  NotANumber,
  Refused,
  SameLength,
  Square,
} from '../../core/types/rules.js';
import type { Matrix } from '../../core/types/values.js';
import type { Complex, ComplexLike } from '../number/complex.js';
import type { ComplexDenseApi } from './dense.js';
import type { ComplexOperand, ComplexOut, Peer } from './operands.js';
import type { ComplexDiagonalMatrix, ComplexSelfadjointView, ComplexTriangularView } from './structured.js';
import type { ComplexMatrix } from './values.js';

/** The members of `ComplexMatrix`, as hovers and emitted declarations name it. In your own code, write `ComplexMatrix`. */
export interface ComplexMatrixApi<
  out S extends FloatScalar,
  out R extends number,
  out C extends number,
  out A extends Access,
> extends ComplexDenseApi<'matrix', S, R, C, A> {
  // Repeated, since the compiler compares members in order and reports the first that differs.
  /** The scalar of the parts. */
  readonly scalar: S;
  /** The number of rows. */
  readonly rows: R;
  /** The number of columns. */
  readonly cols: C;

  /** The sum. */
  add<R2 extends number, C2 extends number>(
    other: Peer<'matrix', S, R, C, R2, C2>,
    out?: ComplexOut<'matrix', S, R & R2, C & C2>,
  ): ComplexMatrix<S, R & R2, C & C2>;
  /** The difference. */
  sub<R2 extends number, C2 extends number>(
    other: Peer<'matrix', S, R, C, R2, C2>,
    out?: ComplexOut<'matrix', S, R & R2, C & C2>,
  ): ComplexMatrix<S, R & R2, C & C2>;
  /** Every coefficient over `divisor`. */
  div(divisor: ComplexLike, out?: ComplexOut<'matrix', S, R, C>): ComplexMatrix<S, R, C>;
  /** The matrix product. `other` may be diagonal, triangular or self-adjoint too. For a number, use `scale`. */
  mul<K extends number, N extends number, T extends Factor = Factor>(
    other: Operand<'complex matrix' | 'complex structured', S, K, N> &
      Multipliable<R, C, K, N> &
      NotANumber<T>,
    out?: ComplexOut<'matrix', S, R, N>,
  ): ComplexMatrix<S, R, N>;
  /** The conjugate transpose. */
  adjoint(out?: ComplexOut<'matrix', S, C, R>): ComplexMatrix<S, C, R>;
  /** Adds `other`. */
  addInPlace<R2 extends number, C2 extends number>(
    this: Writable,
    other: Peer<'matrix', S, R, C, R2, C2>,
  ): this;
  /** Subtracts `other`. */
  subInPlace<R2 extends number, C2 extends number>(
    this: Writable,
    other: Peer<'matrix', S, R, C, R2, C2>,
  ): this;
  /** Divides every coefficient by `divisor`. */
  divInPlace(this: Writable, divisor: ComplexLike): this;
  /** Multiplies by the square `other`, on the right. */
  mulInPlace<K extends number, N extends number>(
    this: Writable,
    other: Operand<'complex matrix' | 'complex structured', S, K, N> &
      Multipliable<R, C, K, N> &
      Fits<C, N, Refused<`multiplying ${Label<R, C>} by ${Label<K, N>} changes its shape`>>,
  ): this;
  /** Becomes its conjugate transpose. A dynamic value changes shape if it is not square. */
  adjointInPlace<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Square<R1, C1> & Writable,
  ): this;

  /** The dot product of two vectors, each a row or a column. It conjugates the receiver. */
  dot<R1 extends number, C1 extends number, R2 extends number, C2 extends number>(
    this: Shaped<R1, C1> & IsVector<R1, C1>,
    other: ComplexOperand<'matrix', S, R2, C2> & SameLength<R1, C1, R2, C2>,
  ): Complex;
  /** This over its norm. Zero stays zero. */
  normalized(out?: ComplexOut<'matrix', S, R, C>): ComplexMatrix<S, R, C>;
  /** Divides by the norm. Zero stays zero. */
  normalize(this: Writable): this;
  /** The sum of the diagonal. */
  trace<R1 extends number, C1 extends number>(this: Shaped<R1, C1> & Square<R1, C1>): Complex;

  /** The determinant; 1 for a 0x0. */
  determinant<R1 extends number, C1 extends number>(this: Shaped<R1, C1> & Square<R1, C1>): Complex;
  /** The inverse. Throws `NumericalError` where the matrix is exactly singular or the result is not finite. */
  inverse<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Square<R1, C1>,
    out?: ComplexOut<'matrix', S, R1 & C1, R1 & C1>,
  ): ComplexMatrix<S, R1 & C1, R1 & C1>;
  /** The inverse, or `undefined` where the matrix is singular to working precision however it is scaled. */
  tryInverse<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Square<R1, C1>,
    out?: ComplexOut<'matrix', S, R1 & C1, R1 & C1>,
  ): ComplexMatrix<S, R1 & C1, R1 & C1> | undefined;

  /** The diagonal matrix that has this vector on its diagonal, without a copy. */
  asDiagonal<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & IsVector<R1, C1>,
  ): ComplexDiagonalMatrix<S, Length<R1, C1>, A>;
  /** One triangle, with zeros in place of the other, which is never read or written. */
  triangularView(mode: TriangularMode): ComplexTriangularView<S, R, C, A>;
  /** The Hermitian matrix that one triangle defines. The other is never read or written. */
  selfadjointView<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Square<R1, C1>,
    side: 'upper' | 'lower',
  ): ComplexSelfadjointView<S, R & C, A>;

  /** The products of corresponding coefficients. */
  cwiseProduct<R2 extends number, C2 extends number>(
    other: Peer<'matrix', S, R, C, R2, C2>,
    out?: ComplexOut<'matrix', S, R & R2, C & C2>,
  ): ComplexMatrix<S, R & R2, C & C2>;
  /** The quotients of corresponding coefficients. */
  cwiseQuotient<R2 extends number, C2 extends number>(
    other: Peer<'matrix', S, R, C, R2, C2>,
    out?: ComplexOut<'matrix', S, R & R2, C & C2>,
  ): ComplexMatrix<S, R & R2, C & C2>;
  /** The magnitudes, as a real matrix. */
  cwiseAbs(out?: Out<'matrix', S, R, C>): Matrix<S, R, C>;
  /** The squared magnitudes, as a real matrix. */
  cwiseAbs2(out?: Out<'matrix', S, R, C>): Matrix<S, R, C>;
  /** The principal square root of each coefficient. */
  cwiseSqrt(out?: ComplexOut<'matrix', S, R, C>): ComplexMatrix<S, R, C>;
  /** The reciprocal of each coefficient. */
  cwiseInverse(out?: ComplexOut<'matrix', S, R, C>): ComplexMatrix<S, R, C>;
}
