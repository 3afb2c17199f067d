import { mismatch, refuseAxis, requireSameShape, requireSquare, requireVector } from '../../core/checks.js';
import { operand } from '../../core/classes/results.js';
import { MATRICES } from '../../core/classes/dense-kinds.js';
import { checkPrecision, equals, isApprox } from '../../core/ops/compare.js';
import { euclideanNorm } from '../../core/ops/norms.js';
import { fold, some } from '../../core/ops/reductions.js';
import type { Store } from '../../core/storage/store.js';
import { doublesStore } from '../../core/storage/strided.js';
import { diagonalOf } from '../../core/storage/windows.js';
import { aligned } from '../ops/entrywise.js';
import { forEachEntry, type Values } from '../storage/compressed.js';
import { SparseConversions } from './conversions.js';
import { Sparse, sparseOperand } from './sparse.js';

function asDoubles(values: Values): Store {
  return doublesStore(values instanceof Float64Array ? values : new Float64Array(values), values.length, 1);
}

/** Numbers and booleans, each found by the dense operation on the stored values. */
export abstract class SparseReductions extends SparseConversions {
  private _stored(): Store {
    return asDoubles(this._entries.compressed().values);
  }

  private _alignedWith(op: string, other: unknown): [Store, Store] {
    const b = sparseOperand(op, this.scalar, other);
    requireSameShape(op, this._entries, b);
    const [left, right] = aligned(this._entries.compressed(), b.compressed());
    return [asDoubles(left), asDoubles(right)];
  }

  sum(axis?: never): number {
    refuseAxis('sum', axis);
    return fold('sum', this._stored());
  }

  squaredNorm(axis?: never): number {
    refuseAxis('squaredNorm', axis);
    return fold('wideSumSquares', this._stored());
  }

  norm(axis?: never): number {
    refuseAxis('norm', axis);
    return euclideanNorm(this._stored());
  }

  trace(axis?: never): number {
    refuseAxis('trace', axis);
    requireSquare('trace', this._entries);
    return fold('sum', diagonalOf(this._entries.asStore()));
  }

  dot(other: unknown): number {
    const a = this._entries;
    const b =
      other instanceof Sparse
        ? sparseOperand('dot', a.scalar, other)
        : operand('dot', MATRICES, a.scalar, other);
    requireVector('dot', a);
    requireVector('dot', b);
    if (this.size !== b.rows * b.cols) throw mismatch('dot', a, b);
    let total = 0;
    // In a vector one of an entry's two indices is zero.
    forEachEntry(a.compressed(), (row, col, value) => {
      const factor = b.cols === 1 ? b.get(row + col, 0) : b.get(0, row + col);
      if (factor !== undefined) total += value * factor;
    });
    return total;
  }

  allFinite(axis?: never): boolean {
    refuseAxis('allFinite', axis);
    return !some('nonFinite', this._stored());
  }

  hasNaN(axis?: never): boolean {
    refuseAxis('hasNaN', axis);
    return this._entries.compressed().values.includes(NaN);
  }

  equals(other: unknown): boolean {
    return equals(...this._alignedWith('equals', other));
  }

  isApprox(other: unknown, precision?: unknown): boolean {
    return isApprox(
      ...this._alignedWith('isApprox', other),
      checkPrecision('isApprox', this.scalar, precision),
    );
  }
}
