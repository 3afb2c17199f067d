import type { FloatScalar } from '../../core/scalar.js';
import { MAX_SIZE } from '../../core/shape.js';

export type Values = Float32Array | Float64Array;

/** Which places of a matrix are stored. It is never changed once made, so matrices may share one. */
export interface Pattern {
  readonly rows: number;
  readonly cols: number;
  /** Column j has the entries from `starts[j]` up to `starts[j + 1]`. */
  readonly starts: Int32Array;
  /** The row of each entry, rising within a column. */
  readonly indices: Int32Array;
}

/** A matrix in compressed columns. */
export interface Compressed<V extends Values = Values> extends Pattern {
  readonly values: V;
}

export function withValues<V extends Values>(pattern: Pattern, values: V): Compressed<V> {
  return { rows: pattern.rows, cols: pattern.cols, starts: pattern.starts, indices: pattern.indices, values };
}

/** Room for `count` entries, with every column still empty. */
export function allocateCompressed(rows: number, cols: number, count: number): Compressed<Float64Array> {
  if (count > MAX_SIZE) throw new RangeError(`${count} entries are past the limit of ${MAX_SIZE}`);
  const [starts, indices] = [new Int32Array(cols + 1), new Int32Array(count)];
  return { rows, cols, starts, indices, values: new Float64Array(count) };
}

/** `a` without any room after its last entry. */
export function trimmed(a: Compressed): Compressed {
  const { rows, cols, starts, indices, values } = a;
  const count = starts[cols];
  if (count === indices.length) return a;
  return { rows, cols, starts, indices: indices.slice(0, count), values: values.slice(0, count) };
}

/** `a` with values of this scalar: itself, if it has them already. */
export function roundedTo(scalar: FloatScalar, a: Compressed): Compressed {
  const Class = scalar === 'f32' ? Float32Array : Float64Array;
  return a.values instanceof Class ? a : withValues(a, new Class(a.values));
}

export function copyOf(a: Compressed): Compressed {
  return withValues(a, a.values.slice());
}

/** The first entry of column `col` that is not above `row`, or else the end of that column. */
export function seek({ starts, indices }: Pattern, row: number, col: number): number {
  let low = starts[col];
  let high = starts[col + 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (indices[middle] < row) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where the entry at (`row`, `col`) is, or -1. */
export function find(a: Pattern, row: number, col: number): number {
  const at = seek(a, row, col);
  return at < a.starts[col + 1] && a.indices[at] === row ? at : -1;
}

/** Turns the count of each column, held one place to its right, into its start. Gives a copy, to fill them by. */
export function accumulate(starts: Int32Array): Int32Array {
  for (let j = 1; j < starts.length; j++) starts[j] += starts[j - 1];
  return starts.slice();
}

export function forEachEntry(a: Compressed, visit: (row: number, col: number, value: number) => void): void {
  const { cols, starts, indices, values } = a;
  for (let j = 0; j < cols; j++) {
    for (let p = starts[j]; p < starts[j + 1]; p++) visit(indices[p], j, values[p]);
  }
}

export function isSamePattern(a: Pattern, b: Pattern): boolean {
  const isSame = (x: Int32Array, y: Int32Array): boolean =>
    x === y || (x.length === y.length && x.every((value, k) => value === y[k]));
  return a.rows === b.rows && isSame(a.starts, b.starts) && isSame(a.indices, b.indices);
}
