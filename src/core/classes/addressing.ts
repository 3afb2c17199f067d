import { checkIndex, refuseAxis } from '../checks.js';
import { columnOf, reversed, rowOf, transposed } from '../storage/windows.js';
import {
  AT_END,
  checkedBlock,
  checkedDiagonal,
  checkedReshape,
  checkedSegment,
  WHOLE,
} from '../views/blocks.js';
import { replicated } from '../views/repeats.js';
import { sliceOf, vectorSliceOf } from '../views/slices.js';
import { Copying } from './copying.js';
import type { Dense } from './dense.js';

function block(op: string, parent: Dense, row: unknown, col: unknown, rows: unknown, cols: unknown): Dense {
  return parent._denseKind.wrap(checkedBlock(op, parent._store(), row, col, rows, cols));
}

function segment(op: string, parent: Dense, start: unknown, length: unknown): Dense {
  return parent._denseKind.wrap(checkedSegment(op, parent._store(), start, length));
}

/** Views that read and write their parent. */
export abstract class Addressing extends Copying {
  row(i: unknown): Dense {
    const a = this._store();
    return this._denseKind.wrap(rowOf(a, checkIndex('row', 'row', i, a.rows, a)));
  }

  col(j: unknown): Dense {
    const a = this._store();
    return this._denseKind.wrap(columnOf(a, checkIndex('col', 'column', j, a.cols, a)));
  }

  block(row: unknown, col: unknown, rows: unknown, cols: unknown): Dense {
    return block('block', this, row, col, rows, cols);
  }

  topLeftCorner(rows: unknown, cols: unknown): Dense {
    return block('topLeftCorner', this, 0, 0, rows, cols);
  }

  topRightCorner(rows: unknown, cols: unknown): Dense {
    return block('topRightCorner', this, 0, AT_END, rows, cols);
  }

  bottomLeftCorner(rows: unknown, cols: unknown): Dense {
    return block('bottomLeftCorner', this, AT_END, 0, rows, cols);
  }

  bottomRightCorner(rows: unknown, cols: unknown): Dense {
    return block('bottomRightCorner', this, AT_END, AT_END, rows, cols);
  }

  topRows(count: unknown): Dense {
    return block('topRows', this, 0, 0, count, WHOLE);
  }

  bottomRows(count: unknown): Dense {
    return block('bottomRows', this, AT_END, 0, count, WHOLE);
  }

  middleRows(start: unknown, count: unknown): Dense {
    return block('middleRows', this, start, 0, count, WHOLE);
  }

  leftCols(count: unknown): Dense {
    return block('leftCols', this, 0, 0, WHOLE, count);
  }

  rightCols(count: unknown): Dense {
    return block('rightCols', this, 0, AT_END, WHOLE, count);
  }

  middleCols(start: unknown, count: unknown): Dense {
    return block('middleCols', this, 0, start, WHOLE, count);
  }

  head(count: unknown): Dense {
    return segment('head', this, 0, count);
  }

  tail(count: unknown): Dense {
    return segment('tail', this, AT_END, count);
  }

  segment(start: unknown, count: unknown): Dense {
    return segment('segment', this, start, count);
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
