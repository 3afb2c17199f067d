import type { FloatScalar } from '../../core/scalar.js';
import type { JsonNumber } from '../../core/text/json.js';
import type { TypedArrayOf } from '../../core/types/operands.js';

/** One entry of a sparse matrix. */
export type Triplet = [row: number, col: number, value: number];

/** The three arrays of compressed columns. */
export interface CompressedColumns<S extends FloatScalar = FloatScalar> {
  /** Column j has the entries from `outerStarts[j]` up to `outerStarts[j + 1]`. */
  outerStarts: Int32Array;
  /** The row of each entry, rising within a column. */
  innerIndices: Int32Array;
  /** The value of each entry. */
  values: TypedArrayOf<S>;
}

/** What `toJSON` of a sparse matrix or vector gives, and `fromJSON` takes. */
export interface SparseJson<S extends FloatScalar = FloatScalar> {
  /** Compressed sparse columns. */
  storage: 'csc';
  /** The scalar of the values. */
  scalar: S;
  /** The number of rows. */
  rows: number;
  /** The number of columns. */
  cols: number;
  /** Where each column starts among the entries, and then their number. */
  outerStarts: number[];
  /** The row of each entry. */
  innerIndices: number[];
  /** The value of each entry. JSON has no NaN, infinities or -0, so those are strings. */
  values: JsonNumber[];
}
