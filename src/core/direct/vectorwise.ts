import type { Dense } from '../classes/dense.js';
import { operand } from '../classes/results.js';
import { refuseOnMatrices, type BroadcastName } from '../classes/vectorwise-base.js';
import { VectorwiseOp } from '../classes/vectorwise.js';
import type { ListFold, ListMap } from '../fast/loops.js';
import { lists } from '../fast/packing.js';
import { startOf, type FoldName } from '../ops/folds.js';
import { isSafeSumOfSquares } from '../ops/norms.js';
import { FIXED, FIXED_COLS, FIXED_ROWS, LAYOUT, shapeOf, type Shape } from '../shape.js';
import type { Store } from '../storage/store.js';
import { deliver, isDirect, isListable, read, transposedList, unfilled } from './lists.js';

// A line is a column of `a`, or with `byRows` a row.

/** The coefficients, line after line. */
function linesOf(a: Store, byRows: boolean): number[] {
  return byRows ? transposedList(read(a), a.rows, a.cols) : read(a);
}

function foldLines(name: FoldName, a: Store, byRows: boolean): number[] {
  const loop = lists.float.fold[name] as ListFold;
  const lines = linesOf(a, byRows);
  const length = byRows ? a.cols : a.rows;
  const totals = unfilled(byRows ? a.rows : a.cols);
  const start = startOf(name, length);
  for (let j = 0; j < totals.length; j++) totals[j] = loop(lines, j * length, (j + 1) * length, start);
  return totals;
}

/** The norm of each line, unless one needs scaling. */
function normsOf(a: Store, byRows: boolean): number[] | undefined {
  const norms = foldLines('wideSumSquares', a, byRows);
  for (let j = 0; j < norms.length; j++) {
    if (!isSafeSumOfSquares(norms[j])) return undefined;
    norms[j] = Math.sqrt(norms[j]);
  }
  return norms;
}

function shapeOfTotals({ scalar, rows, cols, traits }: Shape, byRows: boolean): Shape {
  return byRows
    ? shapeOf(scalar, rows, 1, FIXED_COLS | (traits & FIXED_ROWS))
    : shapeOf(scalar, 1, cols, FIXED_ROWS | (traits & FIXED_COLS));
}

/** A formula of each coefficient of `a`, and the entry of `vector` for its row, or with `isRow` for its column. */
export function broadcastList(name: BroadcastName, a: Store, vector: number[], isRow: boolean): number[] {
  const { rows, cols } = a;
  const result = unfilled(rows * cols);
  for (let j = 0, k = 0; j < cols; j++) for (let i = 0; i < rows; i++) result[k++] = vector[isRow ? j : i];
  (lists.float.map[name] as ListMap)(rows * cols, result, read(a), result, -1, 0);
  return result;
}

/** The result whose lines, one after another in `lines`, are as many as those of `a` and have this length. */
function deliverLines(
  op: string,
  parent: Dense,
  { scalar, rows, cols, traits }: Shape,
  byRows: boolean,
  lines: number[],
  length: number,
  out: unknown,
): Dense {
  const shape = shapeOf(scalar, byRows ? rows : length, byRows ? length : cols, traits & FIXED);
  return deliver(op, parent._denseKind, shape, byRows ? transposedList(lines, length, rows) : lines, out);
}

/** The most coefficients whose homogeneous form is sure to be small. */
const HALF_OF_SMALL = 128;

export abstract class DirectVectorwise extends VectorwiseOp {
  protected override folded(op: string, name: FoldName, out: unknown, least?: number): Dense {
    const { _parent: parent, _isRowwise: byRows } = this;
    const a = parent._store();
    if (!isDirect(a)) return super.folded(op, name, out, least);
    return deliver(op, parent._denseKind, shapeOfTotals(a, byRows), foldLines(name, a, byRows), out);
  }

  override mean(out?: unknown): Dense {
    const { _parent: parent, _isRowwise: byRows } = this;
    const a = parent._store();
    if (!isDirect(a)) return super.mean(out);
    const means = foldLines('wideSum', a, byRows);
    for (let j = 0; j < means.length; j++) {
      if (!Number.isFinite(means[j])) return super.mean(out);
      means[j] /= byRows ? a.cols : a.rows;
    }
    return deliver('mean', parent._denseKind, shapeOfTotals(a, byRows), means, out);
  }

  override norm(out?: unknown): Dense {
    const { _parent: parent, _isRowwise: byRows } = this;
    const a = parent._store();
    const norms = isDirect(a) ? normsOf(a, byRows) : undefined;
    return norms ? deliver('norm', parent._denseKind, shapeOfTotals(a, byRows), norms, out) : super.norm(out);
  }

  override normalized(out?: unknown): Dense {
    const { _parent: parent, _isRowwise: byRows } = this;
    const a = parent._store();
    const norms = isDirect(a) ? normsOf(a, byRows) : undefined;
    if (!norms) return super.normalized(out);
    return deliver('normalized', parent._denseKind, a, broadcastList('div', a, norms, !byRows), out);
  }

  override homogeneous(out?: unknown): Dense {
    const { _parent: parent, _isRowwise: byRows } = this;
    const a = parent._store();
    const count = a.rows * a.cols;
    if (a.scalar === 'bool' || !isListable(a) || count > HALF_OF_SMALL) return super.homogeneous(out);
    const length = byRows ? a.cols : a.rows;
    const lines = linesOf(a, byRows);
    const result = unfilled(count + (byRows ? a.rows : a.cols));
    for (let from = 0, k = 0; from < count;) {
      for (let i = 0; i < length; i++) result[k++] = lines[from++];
      result[k++] = 1;
    }
    return deliverLines('homogeneous', parent, a, byRows, result, length + 1, out);
  }

  override hnormalized(out?: unknown): Dense {
    const { _parent: parent, _isRowwise: byRows } = this;
    const a = parent._store();
    const count = a.rows * a.cols;
    const last = (byRows ? a.cols : a.rows) - 1;
    if (!isDirect(a) || last === 0) return super.hnormalized(out);
    const lines = linesOf(a, byRows);
    const result = unfilled(count - (byRows ? a.rows : a.cols));
    for (let from = 0, k = 0; from < count; from += last + 1) {
      for (let i = 0; i < last; i++) result[k++] = lines[from + i] / lines[from + last];
    }
    return deliverLines('hnormalized', parent, a, byRows, result, last, out);
  }

  protected override _combine(name: BroadcastName, other: unknown, out: unknown): Dense {
    const { _parent: parent, _isRowwise: byRows } = this;
    const kind = parent._denseKind;
    refuseOnMatrices(name, kind);
    const a = parent._store();
    const b = operand(name, kind, a.scalar, other);
    const isLine = byRows ? b.rows === 1 && b.cols === a.cols : b.cols === 1 && b.rows === a.rows;
    if (!(isLine && isDirect(a) && isDirect(b))) return super._combine(name, other, out);
    const traits = (a.traits & LAYOUT) | (b.traits & (byRows ? FIXED_COLS : FIXED_ROWS));
    const shape = shapeOf(a.scalar, a.rows, a.cols, traits);
    return deliver(name, kind, shape, broadcastList(name, a, read(b), byRows), out);
  }
}
