import {
  FIXED,
  FIXED_COLS,
  FIXED_ROWS,
  isRow,
  READ_ONLY,
  transposedFixedness,
  type Shape,
} from '../shape.js';
import { UPRIGHT, type Axes, type Store } from './store.js';

// Unchecked windows. The methods that users call check their arguments and then come here.

const SWAPPED: Axes = [0, 1, 1, 0];

export function transposed<T extends Store>(a: T): T {
  return a.window(a.cols, a.rows, transposedFixedness(a.traits), 0, 0, SWAPPED) as T;
}

export function blockOf<T extends Store>(
  a: T,
  row: number,
  col: number,
  rows: number,
  cols: number,
  fixed = 0,
): T {
  return a.window(rows, cols, fixed, row, col, UPRIGHT) as T;
}

/** All of `a`, without the right to resize it. */
export function whole(a: Store): Store {
  return blockOf(a, 0, 0, a.rows, a.cols, a.traits & FIXED);
}

export function columnOf(a: Store, col: number): Store {
  return blockOf(a, 0, col, a.rows, 1, (a.traits & FIXED_ROWS) | FIXED_COLS);
}

export function rowOf(a: Store, row: number): Store {
  return blockOf(a, row, 0, 1, a.cols, (a.traits & FIXED_COLS) | FIXED_ROWS);
}

/** The diagonal `k` places above the main one, as a column. */
export function diagonalOf(a: Store, k = 0): Store {
  const row = Math.max(-k, 0);
  const col = Math.max(k, 0);
  const fixed = k === 0 && (a.traits & FIXED) === FIXED ? FIXED : FIXED_COLS;
  return a.window(Math.min(a.rows - row, a.cols - col), 1, fixed, row, col, [1, 1, 0, 0]);
}

export function reversed(a: Store, rows: boolean, cols: boolean): Store {
  const axes: Axes = [rows ? -1 : 1, 0, 0, cols ? -1 : 1];
  return a.window(a.rows, a.cols, a.traits & FIXED, rows ? a.rows - 1 : 0, cols ? a.cols - 1 : 0, axes);
}

export function asColumn(vector: Store): Store {
  return isRow(vector) ? transposed(vector) : vector;
}

/** Repeats a single row, column or coefficient to fill `shape`. */
export function broadcast(a: Store, shape: Shape): Store {
  const axes: Axes = [a.rows === 1 ? 0 : 1, 0, 0, a.cols === 1 ? 0 : 1];
  return a.window(shape.rows, shape.cols, (shape.traits & FIXED) | READ_ONLY, 0, 0, axes);
}
