import { checkIndex, checkInteger, checkList, checkSizeLimit, requireVector } from '../checks.js';
import { FIXED_COLS, FIXED_ROWS, isRow, MAX_SIZE, shapeOf } from '../shape.js';
import { reindexed } from '../storage/computed.js';
import type { Store } from '../storage/store.js';

/** In `slice`, takes every row or every column. */
export const all: unique symbol = Symbol.for('orthant.all');

/** Evenly spaced indices for `slice`, made by `seq`. */
export class Sequence {
  /** The first index. */
  readonly first: number;
  /** The distance from one index to the next. */
  readonly step: number;
  /** How many indices there are. */
  readonly size: number;

  /** The indices from `first` up to and including `last`. */
  constructor(first: number, last: number, step: number) {
    this.first = checkInteger('seq', 'first', first, -1, MAX_SIZE);
    this.step = checkInteger('seq', 'step', step, -MAX_SIZE, MAX_SIZE);
    if (step === 0) throw new RangeError('seq: step must not be 0');
    this.size = Math.max(0, Math.floor((checkInteger('seq', 'last', last, -1, MAX_SIZE) - first) / step) + 1);
  }
}

/** The indices from `first` up to and including `last`, for `slice`. A negative `step` counts down. */
export function seq(first: number, last: number, step = 1): Sequence {
  return new Sequence(first, last, step);
}

/** The indices along one dimension: a progression, or a list where `list` is set. */
interface Selection {
  readonly first: number;
  readonly step: number;
  readonly size: number;
  readonly list?: readonly number[];
}

function listOf(indices: unknown): ArrayLike<unknown> {
  const store = (indices as { _store?: () => Store } | undefined)?._store?.();
  if (store?.scalar !== 'i32') return checkList('slice', indices);
  requireVector('slice', store);
  return (indices as { toArray(): number[] }).toArray();
}

/** Told by its fields, so that the `seq` of another copy of the package serves too. */
function isSequence(indices: unknown): indices is Sequence {
  const { step, size } = Object(indices) as Sequence;
  return Number.isInteger(step) && Number.isInteger(size) && size >= 0;
}

function select(name: string, indices: unknown, count: number, a: Store): Selection {
  if (indices === all) return { first: 0, step: 1, size: count };
  if (isSequence(indices)) {
    const { first, step, size } = indices;
    if (size === 0) return { first: 0, step: 1, size };
    checkIndex('slice', name, first, count, a);
    checkIndex('slice', name, first + step * (size - 1), count, a);
    return { first, step, size };
  }
  // Copied, so that a later change to the user's list cannot point the view outside its parent.
  const given = listOf(indices);
  const list = new Array<number>(given.length);
  for (let k = 0; k < list.length; k++) list[k] = checkIndex('slice', name, given[k], count, a) | 0;
  return { first: 0, step: 1, size: list.length, list };
}

export function sliceOf(a: Store, rowIndices: unknown, colIndices: unknown): Store {
  const rows = select('row', rowIndices, a.rows, a);
  const cols = select('column', colIndices, a.cols, a);
  checkSizeLimit('slice', rows.size, cols.size);
  const fixed = a.traits & ((rowIndices === all ? FIXED_ROWS : 0) | (colIndices === all ? FIXED_COLS : 0));
  const rowList = rows.list;
  const colList = cols.list;
  const height = rowList ? a.rows : rows.size;
  const width = colList ? a.cols : cols.size;
  const window = a.window(height, width, fixed, rows.first, cols.first, [rows.step, 0, 0, cols.step]);
  if (!rowList && !colList) return window;
  return reindexed(
    window,
    shapeOf(a.scalar, rows.size, cols.size, fixed),
    (i) => (rowList ? rowList[i] : i),
    (_, j) => (colList ? colList[j] : j),
  );
}

export function vectorSliceOf(a: Store, indices: unknown): Store {
  requireVector('slice', a);
  return isRow(a) ? sliceOf(a, all, indices) : sliceOf(a, indices, all);
}
