import { fillWith } from '../ops/coefficient-wise.js';
import { everyIndex } from '../ops/reductions.js';
import type { Store } from '../storage/store.js';
import { rowOf } from '../storage/windows.js';

// A last row of 0 … 0 1 is that of the inverse too. These restore it where pivoting may have rounded it.

/** Whether the last row of a square matrix is zeros, and then `corner`. */
export function endsIn(a: Store, corner: number): boolean {
  const last = a.rows - 1;
  return last >= 0 && everyIndex(rowOf(a, last), (_, j) => a.get(last, j) === (j === last ? corner : 0));
}

/** Makes the last row of a square matrix zeros, and then `corner`. */
export function endWith(a: Store, corner: number): Store {
  const last = a.rows - 1;
  fillWith(rowOf(a, last), (_, j) => (j === last ? corner : 0));
  return a;
}
