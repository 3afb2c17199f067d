import { MAX_SIZE } from '../../core/shape.js';
import { accumulate, type Pattern } from '../storage/compressed.js';

/** What the pattern of a symmetric matrix decides about its factor L. A step is a row of the reordered matrix. */
export interface Analysis {
  readonly pattern: Pattern;
  /** The row that each step eliminates. */
  readonly order: Int32Array;
  /** The step that eliminates each row. */
  readonly stepOf: Int32Array;
  /** The elimination tree: the first row below the diagonal in each column of L, or -1. */
  readonly parent: Int32Array;
  /** Where each column of L starts, without its diagonal. */
  readonly starts: Int32Array;
}

/** Row k of L is the part of the tree that lies between the entries of row k of the matrix and k itself. */
export function analyse(pattern: Pattern, order: Int32Array): Analysis {
  const { cols: size, indices } = pattern;
  const stepOf = new Int32Array(size);
  for (let k = 0; k < size; k++) stepOf[order[k]] = k;
  const parent = new Int32Array(size).fill(-1);
  const starts = new Int32Array(size + 1);
  const seenIn = new Int32Array(size);
  for (let k = 0, count = 0; k < size; k++) {
    seenIn[k] = k;
    for (let p = pattern.starts[order[k]], end = pattern.starts[order[k] + 1]; p < end; p++) {
      for (let j = stepOf[indices[p]]; j < k && seenIn[j] !== k; j = parent[j]) {
        seenIn[j] = k;
        starts[j + 1]++;
        count++;
        if (parent[j] < 0) parent[j] = k;
      }
    }
    if (count > MAX_SIZE)
      throw new RangeError(`simplicialLdlt: the factor is past the limit of ${MAX_SIZE} entries`);
  }
  accumulate(starts);
  return { pattern, order, stepOf, parent, starts };
}
