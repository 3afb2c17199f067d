import { allocateCompressed, type Compressed } from '../storage/compressed.js';

// Dense operands here are column-major doubles, and no result overlaps an operand.

// The products with a vector are each one loop, whose turn takes up to eight entries of a column. V8 spends more on
// entering and turning an inner loop than on a short column's arithmetic, so this nearly halves the time.

/** Writes `a * x` to `y`, for vectors. */
export function timesVector(a: Compressed, x: Float64Array, y: Float64Array): void {
  const { cols, starts, indices, values } = a;
  y.fill(0);
  for (let j = 0, p = 0; j < cols;) {
    const factor = x[j];
    const end = starts[j + 1];
    if (end - p <= 8) j++;
    if (p >= end) continue;
    y[indices[p]] += values[p++] * factor;
    if (p >= end) continue;
    y[indices[p]] += values[p++] * factor;
    if (p >= end) continue;
    y[indices[p]] += values[p++] * factor;
    if (p >= end) continue;
    y[indices[p]] += values[p++] * factor;
    if (p >= end) continue;
    y[indices[p]] += values[p++] * factor;
    if (p >= end) continue;
    y[indices[p]] += values[p++] * factor;
    if (p >= end) continue;
    y[indices[p]] += values[p++] * factor;
    if (p >= end) continue;
    y[indices[p]] += values[p++] * factor;
  }
}

/** As `timesVector`, for plain arrays, of which `y` holds zeros. A loop that met both kinds of array would be slow for each. */
export function timesList(a: Compressed, x: number[], y: number[]): void {
  const { cols, starts, indices, values } = a;
  for (let j = 0, p = 0; j < cols; j++) {
    const factor = x[j];
    const end = starts[j + 1];
    for (; p + 3 <= end; p += 3) {
      y[indices[p]] += values[p] * factor;
      y[indices[p + 1]] += values[p + 1] * factor;
      y[indices[p + 2]] += values[p + 2] * factor;
    }
    for (; p < end; p++) y[indices[p]] += values[p] * factor;
  }
}

/** Writes the transpose of `a` times `x` to `y`, for vectors. */
export function transposeTimesVector(a: Compressed, x: Float64Array, y: Float64Array): void {
  const { cols, starts, indices, values } = a;
  for (let j = 0, p = 0, total = 0; j < cols;) {
    const end = starts[j + 1];
    column: {
      if (p >= end) break column;
      total += values[p] * x[indices[p++]];
      if (p >= end) break column;
      total += values[p] * x[indices[p++]];
      if (p >= end) break column;
      total += values[p] * x[indices[p++]];
      if (p >= end) break column;
      total += values[p] * x[indices[p++]];
      if (p >= end) break column;
      total += values[p] * x[indices[p++]];
      if (p >= end) break column;
      total += values[p] * x[indices[p++]];
      if (p >= end) break column;
      total += values[p] * x[indices[p++]];
      if (p >= end) break column;
      total += values[p] * x[indices[p++]];
      if (p < end) continue;
    }
    y[j++] = total;
    total = 0;
  }
}

/** Writes `x * a` to `y`, where both have `height` rows. */
export function denseTimesSparse(a: Compressed, x: Float64Array, y: Float64Array, height: number): void {
  if (height === 1) return transposeTimesVector(a, x, y);
  const { cols, starts, indices, values } = a;
  y.fill(0);
  for (let j = 0; j < cols; j++) {
    for (let p = starts[j]; p < starts[j + 1]; p++) {
      const factor = values[p];
      const from = indices[p] * height;
      for (let i = 0, to = j * height; i < height; i++) y[to + i] += x[from + i] * factor;
    }
  }
}

/** How many places of `a * b` some term reaches. */
function countProduct(a: Compressed, b: Compressed): number {
  const seenIn = new Int32Array(a.rows);
  let count = 0;
  for (let j = 0; j < b.cols; j++) {
    for (let q = b.starts[j]; q < b.starts[j + 1]; q++) {
      for (let p = a.starts[b.indices[q]], end = a.starts[b.indices[q] + 1]; p < end; p++) {
        if (seenIn[a.indices[p]] <= j) count++;
        seenIn[a.indices[p]] = j + 1;
      }
    }
  }
  return count;
}

/** Up to this many rows, insertion beats the cost of calling the built-in sort. */
const SHORT_COLUMN = 32;

function sortRows(indices: Int32Array, start: number, end: number): void {
  if (end - start > SHORT_COLUMN) return void indices.subarray(start, end).sort();
  for (let next = start + 1; next < end; next++) {
    const row = indices[next];
    let p = next;
    for (; p > start && indices[p - 1] > row; p--) indices[p] = indices[p - 1];
    indices[p] = row;
  }
}

/** `a * b`, stored wherever a term reaches, even where the terms cancel. */
export function sparseTimesSparse(a: Compressed, b: Compressed): Compressed {
  const result = allocateCompressed(a.rows, b.cols, countProduct(a, b));
  const { starts, indices, values } = result;
  const seenIn = new Int32Array(a.rows);
  const column = new Float64Array(a.rows);
  for (let j = 0, count = 0; j < b.cols; j++) {
    for (let q = b.starts[j]; q < b.starts[j + 1]; q++) {
      const factor = b.values[q];
      for (let p = a.starts[b.indices[q]], end = a.starts[b.indices[q] + 1]; p < end; p++) {
        const row = a.indices[p];
        if (seenIn[row] <= j) {
          seenIn[row] = j + 1;
          indices[count++] = row;
          column[row] = 0;
        }
        column[row] += a.values[p] * factor;
      }
    }
    sortRows(indices, starts[j], count);
    for (let p = starts[j]; p < count; p++) values[p] = column[indices[p]];
    starts[j + 1] = count;
  }
  return result;
}
