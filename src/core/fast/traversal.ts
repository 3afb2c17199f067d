import type { Store } from '../storage/store.js';
import { isTyped, type TypedStore } from '../storage/strided.js';
import type { Run } from './loops.js';

/** A run that moves from one column, or one row, of a store to the next. */
export interface Cursor extends Run {
  leap: number;
}

/** How to walk stores of one shape together: `lines` runs of `count` coefficients. */
export interface Walk {
  readonly count: number;
  readonly lines: number;
  readonly cursors: Cursor[];
}

/** Below this length, starting a run costs more than walking against the storage order. */
const SHORT_RUN = 8;

export function areTyped(stores: Store[]): stores is TypedStore[] {
  return stores.every(isTyped);
}

/** Whether `a` is quicker to walk row by row. */
export function prefersRows({ rows, cols, rowStep, colStep }: TypedStore): boolean {
  if (Math.min(rows, cols) < SHORT_RUN) return cols > rows;
  return Math.abs(colStep) < Math.abs(rowStep);
}

/** Walks line by line, or with `asOne` all lines as one run. */
export function walkLines(stores: TypedStore[], byRows: boolean, asOne = false): Walk {
  const { rows, cols } = stores[0];
  const count = byRows ? cols : rows;
  const cursors = new Array<Cursor>(stores.length);
  for (let k = 0; k < stores.length; k++) {
    const { data, offset, rowStep, colStep } = stores[k];
    const step = byRows ? colStep : rowStep;
    const leap = byRows ? rowStep : colStep;
    cursors[k] = { data, start: offset, step: asOne && count === 1 ? leap : step, leap };
  }
  const lines = rows * cols === 0 ? 0 : asOne ? 1 : byRows ? rows : cols;
  return { count: asOne ? rows * cols : count, lines, cursors };
}

function hasSeamlessColumns({ rows, rowStep, colStep }: TypedStore): boolean {
  return rows === 1 || colStep === rowStep * rows;
}

function hasSeamlessRows({ cols, rowStep, colStep }: TypedStore): boolean {
  return cols === 1 || rowStep === colStep * cols;
}

export function walkColumnMajor(stores: TypedStore[]): Walk {
  return walkLines(stores, false, stores.every(hasSeamlessColumns));
}

/** Walks in whichever order is quickest for the first store. */
export function walkAnyOrder(stores: TypedStore[]): Walk {
  if (stores.every(hasSeamlessColumns)) return walkLines(stores, false, true);
  if (stores.every(hasSeamlessRows)) return walkLines(stores, true, true);
  return walkLines(stores, prefersRows(stores[0]));
}

export function advance(cursors: Cursor[]): void {
  for (let k = 0; k < cursors.length; k++) cursors[k].start += cursors[k].leap;
}
