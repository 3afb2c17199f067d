import { checkSizeLimit } from '../checks.js';
import { ShapeError } from '../errors.js';
import { FIXED_COLS, FIXED_ROWS, label, READ_ONLY, shapeOf } from '../shape.js';
import { ComputedStore } from '../storage/computed.js';
import { UPRIGHT, type Axes, type Store } from '../storage/store.js';
import { blockOf } from '../storage/windows.js';

/** The last index whose start is at most `position`. */
function partAt(starts: readonly number[], position: number): number {
  let low = 0;
  for (let high = starts.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= position) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Stores set side by side, or one above another. */
export class JoinedStore extends ComputedStore {
  declare readonly parts: readonly Store[];
  declare readonly starts: readonly number[];
  declare readonly sideways: boolean;

  constructor(
    rows: number,
    cols: number,
    fixed: number,
    parts: Store[],
    starts: number[],
    sideways: boolean,
  ) {
    super(shapeOf(parts[0].scalar, rows, cols, fixed), parts, (i, j) => {
      const k = partAt(starts, sideways ? j : i);
      return sideways ? parts[k].get(i, j - starts[k]) : parts[k].get(i - starts[k], j);
    });
    this.parts = parts;
    this.starts = starts;
    this.sideways = sideways;
  }

  /** A block that lies in one part is a plain window on that part, and as fast. */
  override window(rows: number, cols: number, traits: number, row: number, col: number, axes: Axes): Store {
    const { sideways, starts, parts } = this;
    const first = sideways ? col : row;
    const length = sideways ? cols : rows;
    const k = partAt(starts, first);
    if (axes !== UPRIGHT || k !== partAt(starts, first + length - 1)) {
      return super.window(rows, cols, traits, row, col, axes);
    }
    const top = sideways ? row : row - starts[k];
    const left = sideways ? col - starts[k] : col;
    return blockOf(parts[k], top, left, rows, cols, traits | READ_ONLY);
  }

  eachPiece(other: Store, visit: (block: Store, piece: Store) => void): void {
    const { sideways, starts, parts } = this;
    for (let k = 0; k < parts.length; k++) {
      const part = parts[k];
      visit(blockOf(other, sideways ? 0 : starts[k], sideways ? starts[k] : 0, part.rows, part.cols), part);
    }
  }
}

/** Joins stores of one scalar. The joined dimension is dynamic: a list of run-time length looks the same. */
export function joined(op: string, parts: Store[], sideways: boolean): Store {
  const first = parts[0];
  const starts = new Array<number>(parts.length);
  let length = 0;
  let fixed = 0;
  for (let k = 0; k < parts.length; k++) {
    const part = parts[k];
    if (sideways ? part.rows !== first.rows : part.cols !== first.cols) {
      const what = sideways ? 'heights' : 'widths';
      throw new ShapeError(`${op}: cannot join ${label(first)} and ${label(part)}, whose ${what} differ`);
    }
    starts[k] = length;
    length += sideways ? part.cols : part.rows;
    fixed |= part.traits & (sideways ? FIXED_ROWS : FIXED_COLS);
  }
  const rows = sideways ? first.rows : length;
  const cols = sideways ? length : first.cols;
  checkSizeLimit(op, rows, cols);
  return new JoinedStore(rows, cols, fixed, parts, starts, sideways);
}
