import type { Store } from '../../core/storage/store.js';
import { accumulate, allocateCompressed, type Compressed } from '../storage/compressed.js';
import { filterEntries, union } from './entrywise.js';

export function transpose(a: Compressed): Compressed<Float64Array> {
  const result = allocateCompressed(a.cols, a.rows, a.values.length);
  const { starts, indices, values } = result;
  for (let p = 0; p < a.indices.length; p++) starts[a.indices[p] + 1]++;
  const next = accumulate(starts);
  for (let j = 0; j < a.cols; j++) {
    for (let p = a.starts[j]; p < a.starts[j + 1]; p++) {
      const q = next[a.indices[p]]++;
      indices[q] = j;
      values[q] = a.values[p];
    }
  }
  return result;
}

/** The symmetric matrix that has the lower triangle of `a`. */
export function mirrorLower(a: Compressed): Compressed<Float64Array> {
  const lower = filterEntries(a, (row, col) => row >= col);
  const above = transpose(filterEntries(lower, (row, col) => row > col));
  return union(lower, above, 1) as Compressed<Float64Array>;
}

/** A matrix that stores all of its diagonal, and nothing else. */
export function diagonalMatrix(rows: number, cols: number, valueAt: (k: number) => number): Compressed {
  const count = Math.min(rows, cols);
  const result = allocateCompressed(rows, cols, count);
  for (let k = 0; k < count; k++) {
    result.starts[k] = result.indices[k] = k;
    result.values[k] = valueAt(k);
  }
  result.starts.fill(count, count);
  return result;
}

export function identityMatrix(rows: number, cols: number): Compressed {
  return diagonalMatrix(rows, cols, () => 1);
}

/** The coefficients of a dense matrix that are not zero. It reads each of them twice. */
export function compressDense(dense: Store): Compressed {
  const { rows, cols } = dense;
  let total = 0;
  for (let j = 0; j < cols; j++) for (let i = 0; i < rows; i++) if (dense.get(i, j) !== 0) total++;
  const result = allocateCompressed(rows, cols, total);
  for (let j = 0, count = 0; j < cols; j++) {
    for (let i = 0; i < rows; i++) {
      const value = dense.get(i, j);
      if (value === 0) continue;
      result.indices[count] = i;
      result.values[count++] = value;
    }
    result.starts[j + 1] = count;
  }
  return result;
}
