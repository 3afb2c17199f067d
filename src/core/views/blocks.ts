import { checkCount, checkInteger } from '../checks.js';
import { ShapeError } from '../errors.js';
import { FIXED, FIXED_COLS, label, shapeOf } from '../shape.js';
import { reindexed } from '../storage/computed.js';
import type { Store } from '../storage/store.js';
import { StridedStore } from '../storage/strided.js';
import { blockOf, diagonalOf } from '../storage/windows.js';

// A size given as an argument is dynamic here: at run time a literal looks like any other number.

export function checkedBlock(
  op: string,
  a: Store,
  row: unknown,
  col: unknown,
  rows: unknown,
  cols: unknown,
): Store {
  const height = checkCount(op, 'the number of rows', rows);
  const width = checkCount(op, 'the number of columns', cols);
  const top = checkCount(op, 'the first row', row);
  const left = checkCount(op, 'the first column', col);
  if (top + height > a.rows || left + width > a.cols) {
    throw new RangeError(`${op}: a ${height}x${width} block at (${top}, ${left}) is outside ${label(a)}`);
  }
  return blockOf(a, top, left, height, width);
}

export function checkedDiagonal(a: Store, k: unknown): Store {
  return diagonalOf(a, checkInteger('diagonal', `k, in ${label(a)},`, k, -a.rows, a.cols));
}

/** The one stride that walks `a` in column-major order, if there is one. */
function linearStep(a: StridedStore): number | undefined {
  if (a.cols === 1) return a.rowStep;
  if (a.rows === 1) return a.colStep;
  return a.colStep === a.rows * a.rowStep ? a.rowStep : undefined;
}

/** The same coefficients, taken and laid out in column-major order. */
export function reshapedTo(a: Store, rows: number, cols: number, fixed: number): Store {
  if (a instanceof StridedStore) {
    const step = linearStep(a);
    if (step !== undefined) return a.restrided(rows, cols, fixed, a.offset, step, rows * step);
  }
  return reindexed(
    a,
    shapeOf(a.scalar, rows, cols, fixed),
    (i, j) => (i + j * rows) % a.rows,
    (i, j) => Math.floor((i + j * rows) / a.rows),
  );
}

export function checkedReshape(a: Store, rows: unknown, cols: unknown): Store {
  const size = a.rows * a.cols;
  if (rows === undefined && cols === undefined) {
    return reshapedTo(a, size, 1, (a.traits & FIXED) === FIXED ? FIXED : FIXED_COLS);
  }
  const height = checkCount('reshaped', 'rows', rows);
  const width = checkCount('reshaped', 'cols', cols);
  if (height * width !== size)
    throw new ShapeError(`reshaped: cannot view ${label(a)} as ${height}x${width}`);
  return reshapedTo(a, height, width, 0);
}
