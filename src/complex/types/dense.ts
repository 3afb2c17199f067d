import type { FloatScalar } from '../../core/scalar.js';
import type { TriangularMode } from '../../core/structured/triangle.js';
import type { JsonNumber, MatrixJson } from '../../core/text/json.js';
import type { CommonArrayApi } from '../../core/types/array.js';
import type { CommonMatrixApi } from '../../core/types/common-matrix.js';
import type { DenseApi } from '../../core/types/dense.js';
import type { Access, DenseKind, Shaped, Writable } from '../../core/types/operands.js';
import type { IsVector, Length, Square } from '../../core/types/rules.js';
import type { View } from '../../core/types/values.js';
import type { CommonVectorwiseApi, Direction } from '../../core/types/vectorwise.js';
import type { Complex } from '../number/complex.js';
import type { ComplexDiagonalMatrix, ComplexSelfadjointView, ComplexTriangularView } from './structured.js';

/** What `toJSON` of a complex matrix or array gives, and `fromJSON` takes. */
export interface ComplexMatrixJson<S extends FloatScalar = FloatScalar> extends Omit<MatrixJson<S>, 'data'> {
  /** The real parts, in column-major order. JSON has no NaN, infinities or -0, so those are strings. */
  re: JsonNumber[];
  /** The imaginary parts, likewise. */
  im: JsonNumber[];
}

/** What complex matrices and arrays add to `DenseApi`. */
export interface ComplexDenseApi<
  in out W extends DenseKind,
  out S extends FloatScalar,
  out R extends number,
  out C extends number,
  out A extends Access,
> extends DenseApi<`complex ${W}`, S, R, C, A> {
  /** The real parts, as a real view that reads and writes them. */
  real(): View<W, S, R, C, A>;
  /** The imaginary parts, as a real view that reads and writes them. */
  imag(): View<W, S, R, C, A>;
  /** The coefficients in column-major order. */
  toArray(): Complex[];
  /** Eigen's aligned layout of `(re,im)`, with 6 significant digits. */
  toString(): string;
  /** What `JSON.stringify` writes, and `fromJSON` reads back exactly. */
  toJSON(): ComplexMatrixJson<S>;
  /** Negates every imaginary part. */
  conjugateInPlace(this: Writable): this;

  /** Works on each column: reductions give a row, and a column operand is applied to all. */
  colwise(): ComplexLines<'colwise', W, S, R, C, A>;
  /** Works on each row: reductions give a column, and a row operand is applied to all. */
  rowwise(): ComplexLines<'rowwise', W, S, R, C, A>;
  /** The same coefficients as an array. */
  array(): View<'complex array', S, R, C, A>;
  /** The same coefficients as a matrix. */
  matrix(): View<'complex matrix', S, R, C, A>;
}

/** What `colwise()` and `rowwise()` of a complex value give: operations on each column or row. */
export interface ComplexLines<
  in out D extends Direction,
  in out W extends DenseKind,
  out S extends FloatScalar,
  out R extends number,
  out C extends number,
  out A extends Access = 'write',
> extends CommonVectorwiseApi<D, `complex ${W}`, S, R, C, A> {}

/** The members of `ComplexMatrix`, as hovers and emitted declarations name it. In your own code, write `ComplexMatrix`. */
export interface ComplexMatrixApi<
  out S extends FloatScalar,
  out R extends number,
  out C extends number,
  out A extends Access,
>
  extends ComplexDenseApi<'matrix', S, R, C, A>, CommonMatrixApi<'complex matrix', S, R, C> {
  // Repeated, since the compiler compares members in order and reports the first that differs.
  /** The scalar of the parts. */
  readonly scalar: S;
  /** The number of rows. */
  readonly rows: R;
  /** The number of columns. */
  readonly cols: C;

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
}

/** The members of `ComplexArray`, as hovers and emitted declarations name it. In your own code, write `ComplexArray`. */
export interface ComplexArrayApi<
  out S extends FloatScalar,
  out R extends number,
  out C extends number,
  out A extends Access,
>
  extends ComplexDenseApi<'array', S, R, C, A>, CommonArrayApi<'complex array', S, R, C> {
  // Repeated, since the compiler compares members in order and reports the first that differs.
  /** The scalar of the parts. */
  readonly scalar: S;
  /** The number of rows. */
  readonly rows: R;
  /** The number of columns. */
  readonly cols: C;
}
