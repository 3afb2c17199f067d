import type { FloatScalar } from '../../core/scalar.js';
import type { JsonNumber, MatrixJson } from '../../core/text/json.js';
import type { DenseApi } from '../../core/types/dense.js';
import type { Access, DenseKind, Writable } from '../../core/types/operands.js';
import type { View } from '../../core/types/values.js';
import type { CommonVectorwiseApi, Direction } from '../../core/types/vectorwise.js';
import type { Complex } from '../number/complex.js';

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
