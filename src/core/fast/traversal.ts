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
  return stores.every((store) => isTyped(store));
}

/** Whether `a` is quicker to walk row by row. */
export function prefersRows({ rows, cols, rowStep, colStep }: TypedStore): boolean {
  if (Math.min(rows, cols) < SHORT_RUN) return cols > rows;
  return Math.abs(colStep) < Math.abs(rowStep);
}

/** Walks line by line. */
export function walkLines(stores: TypedStore[], byRows: boolean): Walk {
  const { rows, cols } = stores[0];
  const cursors = stores.map(({ data, offset, rowStep, colStep }) => ({
    data,
    start: offset,
    step: byRows ? colStep : rowStep,
    leap: byRows ? rowStep : colStep,
  }));
  const [count, lines] = byRows ? [cols, rows] : [rows, cols];
  return { count, lines: count === 0 ? 0 : lines, cursors };
}

/** The walk as one run, if no store has a gap between its lines. */
function merged({ count, lines, cursors }: Walk): Walk | undefined {
  if (count === 1) for (const cursor of cursors) cursor.step = cursor.leap;
  const isSeamless = cursors.every(({ step, leap }) => leap === step * count);
  return isSeamless ? { count: count * lines, lines: Math.min(lines, 1), cursors } : undefined;
}

export function walkColumnMajor(stores: TypedStore[]): Walk {
  const walk = walkLines(stores, false);
  return merged(walk) ?? walk;
}

/** Walks in whichever order is quickest for the first store. */
export function walkAnyOrder(stores: TypedStore[]): Walk {
  return (
    merged(walkLines(stores, false)) ??
    merged(walkLines(stores, true)) ??
    walkLines(stores, prefersRows(stores[0]))
  );
}

export function advance(cursors: Cursor[]): void {
  for (let k = 0; k < cursors.length; k++) cursors[k].start += cursors[k].leap;
}
