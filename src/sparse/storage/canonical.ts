import { trimmed, type Compressed } from './compressed.js';

/** Up to this many entries, insertion beats merging. */
const SHORT_RUN = 24;

/** Sorts the entries from `start` up to `end` by row. Equal rows keep their order, and so sums keep theirs. */
function sortRun(indices: Int32Array, values: Float64Array, start: number, end: number): void {
  if (end - start > SHORT_RUN) return mergeSort(indices, values, start, end);
  for (let next = start + 1; next < end; next++) {
    const row = indices[next];
    const value = values[next];
    let p = next;
    for (; p > start && indices[p - 1] > row; p--) {
      indices[p] = indices[p - 1];
      values[p] = values[p - 1];
    }
    indices[p] = row;
    values[p] = value;
  }
}

function mergeSort(indices: Int32Array, values: Float64Array, start: number, end: number): void {
  const middle = (start + end) >>> 1;
  sortRun(indices, values, start, middle);
  sortRun(indices, values, middle, end);
  if (indices[middle - 1] <= indices[middle]) return;
  const [firstRows, firstValues] = [indices.slice(start, middle), values.slice(start, middle)];
  for (let first = 0, second = middle, p = start; first < firstRows.length; p++) {
    const takesSecond = second < end && indices[second] < firstRows[first];
    indices[p] = takesSecond ? indices[second] : firstRows[first];
    values[p] = takesSecond ? values[second++] : firstValues[first++];
  }
}

/** Sorts each column of a matrix under construction, and sums the entries that share a place. */
export function canonical(a: Compressed<Float64Array>): Compressed {
  const { cols, starts, indices, values } = a;
  let count = 0;
  for (let j = 0, p = 0; j < cols; j++) {
    const end = starts[j + 1];
    sortRun(indices, values, p, end);
    for (let last = -1; p < end; p++) {
      if (indices[p] === last) {
        values[count - 1] += values[p];
      } else {
        indices[count] = last = indices[p];
        values[count++] = values[p];
      }
    }
    starts[j + 1] = count;
  }
  return trimmed(a);
}
