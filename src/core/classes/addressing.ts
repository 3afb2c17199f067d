import { checkIndex, fits, refuseAxis, requireVector } from '../checks.js';
import { FIXED_COLS, FIXED_ROWS, isRow } from '../shape.js';
import type { Store } from '../storage/store.js';
import { blockOf, reversed, transposed } from '../storage/windows.js';
import { checkedBlock, checkedDiagonal, checkedReshape } from '../views/blocks.js';
import { replicated } from '../views/repeats.js';
import { sliceOf, vectorSliceOf } from '../views/slices.js';
import { Copying } from './copying.js';
import type { Dense } from './dense.js';
import { smallBlockOf } from './small-views.js';

/** The start that puts `count` against the far edge. If that does not fit, the check of the block says so. */
function atEnd(size: number, count: unknown): number {
  return typeof count === 'number' && count < size ? size - count : 0;
}

/** A block that is known to fit. `fixed` has its fixed dimensions. */
function blockIn(
  { _denseKind: kind }: Dense,
  a: Store,
  row: number,
  col: number,
  rows: number,
  cols: number,
  fixed: number,
): Dense {
  return (
    smallBlockOf(kind.name, a, row, col, rows, cols, fixed) ??
    kind.wrap(blockOf(a, row, col, rows, cols, fixed))
  );
}

/** Views that read and write their parent. */
export abstract class Addressing extends Copying {
  /** `kept` has the dimensions that are taken whole, and so stay fixed if they were. */
  _block(op: string, row: unknown, col: unknown, rows: unknown, cols: unknown, kept: number): Dense {
    const a = this._store();
    if (!(fits(row, rows, a.rows) && fits(col, cols, a.cols))) checkedBlock(op, a, row, col, rows, cols);
    return blockIn(this, a, row as number, col as number, rows as number, cols as number, a.traits & kept);
  }

  _segment(op: string, start: unknown, count: unknown): Dense {
    const a = this._store();
    if (a.cols === 1 && a.rows !== 1 && fits(start, count, a.rows))
      return blockIn(this, a, start as number, 0, count as number, 1, a.traits & FIXED_COLS);
    requireVector(op, a);
    return isRow(a)
      ? this._block(op, 0, start, 1, count, FIXED_ROWS)
      : this._block(op, start, 0, count, 1, FIXED_COLS);
  }

  row(i: unknown): Dense {
    const a = this._store();
    return blockIn(
      this,
      a,
      checkIndex('row', 'row', i, a.rows, a),
      0,
      1,
      a.cols,
      (a.traits & FIXED_COLS) | FIXED_ROWS,
    );
  }

  col(j: unknown): Dense {
    const a = this._store();
    return blockIn(
      this,
      a,
      0,
      checkIndex('col', 'column', j, a.cols, a),
      a.rows,
      1,
      (a.traits & FIXED_ROWS) | FIXED_COLS,
    );
  }

  block(row: unknown, col: unknown, rows: unknown, cols: unknown): Dense {
    return this._block('block', row, col, rows, cols, 0);
  }

  topLeftCorner(rows: unknown, cols: unknown): Dense {
    return this._block('topLeftCorner', 0, 0, rows, cols, 0);
  }

  topRightCorner(rows: unknown, cols: unknown): Dense {
    return this._block('topRightCorner', 0, atEnd(this.cols, cols), rows, cols, 0);
  }

  bottomLeftCorner(rows: unknown, cols: unknown): Dense {
    return this._block('bottomLeftCorner', atEnd(this.rows, rows), 0, rows, cols, 0);
  }

  bottomRightCorner(rows: unknown, cols: unknown): Dense {
    return this._block('bottomRightCorner', atEnd(this.rows, rows), atEnd(this.cols, cols), rows, cols, 0);
  }

  topRows(count: unknown): Dense {
    return this._block('topRows', 0, 0, count, this.cols, FIXED_COLS);
  }

  bottomRows(count: unknown): Dense {
    return this._block('bottomRows', atEnd(this.rows, count), 0, count, this.cols, FIXED_COLS);
  }

  middleRows(start: unknown, count: unknown): Dense {
    return this._block('middleRows', start, 0, count, this.cols, FIXED_COLS);
  }

  leftCols(count: unknown): Dense {
    return this._block('leftCols', 0, 0, this.rows, count, FIXED_ROWS);
  }

  rightCols(count: unknown): Dense {
    return this._block('rightCols', 0, atEnd(this.cols, count), this.rows, count, FIXED_ROWS);
  }

  middleCols(start: unknown, count: unknown): Dense {
    return this._block('middleCols', 0, start, this.rows, count, FIXED_ROWS);
  }

  head(count: unknown): Dense {
    return this._segment('head', 0, count);
  }

  tail(count: unknown): Dense {
    return this._segment('tail', atEnd(this.size, count), count);
  }

  segment(start: unknown, count: unknown): Dense {
    return this._segment('segment', start, count);
  }

  diagonal(k: unknown = 0): Dense {
    return this._denseKind.wrap(checkedDiagonal(this._store(), k));
  }

  reshaped(rows?: unknown, cols?: unknown): Dense {
    return this._denseKind.wrap(checkedReshape(this._store(), rows, cols));
  }

  transposeView(): Dense {
    return this._denseKind.wrap(transposed(this._store()));
  }

  reverse(axis?: never): Dense {
    refuseAxis('reverse', axis);
    return this._denseKind.wrap(reversed(this._store(), true, true));
  }

  slice(rows: unknown, cols?: unknown): Dense {
    const a = this._store();
    return this._denseKind.wrap(cols === undefined ? vectorSliceOf(a, rows) : sliceOf(a, rows, cols));
  }

  replicate(down: unknown, across: unknown): Dense {
    return this._denseKind.wrap(replicated(this._store(), down, across, 0));
  }
}
