import { locate } from '../../core/classes/access.js';
import { checkIndex, checkNumber, requireSameShape, requireVector } from '../../core/checks.js';
import type { Dense } from '../../core/classes/dense.js';
import { MATRICES } from '../../core/classes/dense-kinds.js';
import { checkPrecision } from '../../core/ops/compare.js';
import { FIXED_COLS, FIXED_ROWS, label, shapeOf } from '../../core/shape.js';
import { checkedBlock, checkedDiagonal } from '../../core/views/blocks.js';
import { filterEntries, type EntryFunction } from '../ops/entrywise.js';
import { identityMatrix } from '../ops/structure.js';
import { allocateCompressed, copyOf } from '../storage/compressed.js';
import { BlockEntries, type Entries } from '../storage/entries.js';
import { Sparse, sparseOperand } from './sparse.js';

/** The checked place that a row and a column name, or that one index names in a vector. */
function placeOf(op: string, a: Entries, i: unknown, j: unknown, isLinear: boolean): [number, number] {
  if (isLinear) requireVector(op, a);
  return locate(op, a, i, j, isLinear);
}

/** Single entries, views, and changes of the pattern. */
export abstract class SparseAccess extends Sparse {
  nonZeros(): number {
    return this._entries.count();
  }

  at(i: unknown, j?: unknown): number {
    const [row, col] = placeOf('at', this._entries, i, j, arguments.length < 2);
    return this._entries.get(row, col) ?? 0;
  }

  setAt(i: unknown, j: unknown, value?: unknown): this {
    const isLinear = arguments.length < 3;
    const [row, col] = placeOf('setAt', this._entries, i, j, isLinear);
    this._entries.set(row, col, checkNumber('setAt', isLinear ? j : value));
    return this;
  }

  insert(i: unknown, j: unknown, value?: unknown): this {
    const isLinear = arguments.length < 3;
    const [row, col] = placeOf('insert', this._entries, i, j, isLinear);
    const inserted = checkNumber('insert', isLinear ? j : value);
    if (this._entries.get(row, col) !== undefined) {
      throw new RangeError(`insert: (${row}, ${col}) of ${label(this)} is stored already; use setAt`);
    }
    this._entries.set(row, col, inserted);
    return this;
  }

  *[Symbol.iterator](): Generator<[number, number, number], void> {
    const { cols, starts, indices, values } = this._entries.compressed();
    for (let j = 0; j < cols; j++) {
      // A value is missing only if its buffer was detached between two steps, and then `at` throws.
      for (let p = starts[j]; p < starts[j + 1]; p++)
        yield [indices[p], j, values[p] ?? this.at(indices[p], j)];
    }
  }

  isCompressed(): boolean {
    return this._entries.isCompressed();
  }

  makeCompressed(): this {
    this._entries.compressed();
    return this;
  }

  prune(criterion: unknown = 0, precision?: unknown): this {
    const a = this._entries;
    if (typeof criterion === 'function') {
      a.replace(filterEntries(a.compressed(), criterion as EntryFunction<unknown>));
      return this;
    }
    const bound = Math.abs(checkNumber('prune', criterion)) * checkPrecision('prune', a.scalar, precision);
    a.replace(filterEntries(a.compressed(), (_row, _col, value) => !(Math.abs(value) <= bound)));
    return this;
  }

  setZero(): this {
    this._entries.replace(allocateCompressed(this.rows, this.cols, 0));
    return this;
  }

  setIdentity(): this {
    this._entries.replace(identityMatrix(this.rows, this.cols));
    return this;
  }

  assign(other: unknown): this {
    const b = sparseOperand('assign', this.scalar, other);
    requireSameShape('assign', this._entries, b);
    this._entries.replace(copyOf(b.compressed()));
    return this;
  }

  private _window(top: number, left: number, rows: number, cols: number, fixed: number): Sparse {
    return this._wrap(new BlockEntries(shapeOf(this.scalar, rows, cols, fixed), this._entries, top, left));
  }

  row(index: unknown): Sparse {
    const a = this._entries;
    const row = checkIndex('row', 'row', index, a.rows, a);
    return this._window(row, 0, 1, a.cols, FIXED_ROWS | (a.traits & FIXED_COLS));
  }

  col(index: unknown): Sparse {
    const a = this._entries;
    const col = checkIndex('col', 'column', index, a.cols, a);
    return this._window(0, col, a.rows, 1, FIXED_COLS | (a.traits & FIXED_ROWS));
  }

  block(top: unknown, left: unknown, height: unknown, width: unknown): Sparse {
    const { rows, cols } = checkedBlock('block', this._entries.asStore(), top, left, height, width);
    return this._window(top as number, left as number, rows, cols, 0);
  }

  diagonal(k: unknown = 0): Dense {
    return MATRICES.wrap(checkedDiagonal(this._entries.asStore(), k));
  }
}
