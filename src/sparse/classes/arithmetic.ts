import { checkFunction, checkNumber, requireProduct, requireSameShape } from '../../core/checks.js';
import { MATRICES } from '../../core/classes/dense-kinds.js';
import type { Dense } from '../../core/classes/dense.js';
import { copied, operand, productDestination } from '../../core/classes/results.js';
import { toDoubles } from '../../core/ops/coefficient-wise.js';
import { commonShape, productShape, shapeOf, transposedShape } from '../../core/shape.js';
import { doublesStore } from '../../core/storage/strided.js';
import { Diagonal } from '../../core/structured/diagonal.js';
import { columnIn, multiplyInto, multiplyShortVector } from '../ops/dense.js';
import { intersection, mapEntries, union } from '../ops/entrywise.js';
import { denseTimesSparse, sparseTimesSparse } from '../ops/products.js';
import { transpose } from '../ops/structure.js';
import { forEachEntry } from '../storage/compressed.js';
import type { Entries } from '../storage/entries.js';
import { SparseReductions } from './reductions.js';
import { Sparse, sparseOperand } from './sparse.js';

/** A sparse matrix, vector or view with all of its methods. */
export class GenericSparse extends SparseReductions {
  _wrap(entries: Entries): Sparse {
    return new GenericSparse(entries);
  }

  transpose(out?: unknown): Sparse {
    const a = this._entries;
    return this._deliver('transpose', transposedShape(a), out, () => transpose(a.compressed()));
  }

  adjoint(out?: unknown): Sparse {
    return this.transpose(out);
  }

  private _map(op: string, out: unknown, f: (value: number) => number): Sparse {
    const a = this._entries;
    return this._deliver(op, a, out, () => mapEntries(a.compressed(), (_row, _col, value) => f(value)));
  }

  neg(out?: unknown): Sparse {
    return this._map('neg', out, (value) => -value);
  }

  scale(factor: unknown, out?: unknown): Sparse {
    const by = checkNumber('scale', factor);
    return this._map('scale', out, (value) => value * by);
  }

  div(divisor: unknown, out?: unknown): Sparse {
    const by = checkNumber('div', divisor);
    return this._map('div', out, (value) => value / by);
  }

  cwiseAbs(out?: unknown): Sparse {
    return this._map('cwiseAbs', out, Math.abs);
  }

  unaryExpr(f: unknown, out?: unknown): Sparse {
    const apply = checkFunction('unaryExpr', f);
    return this._map('unaryExpr', out, (value) => checkNumber('unaryExpr', apply(value)));
  }

  private _addSparse(op: string, other: unknown, factor: number, out: unknown): Sparse {
    const [a, b] = [this._entries, sparseOperand(op, this.scalar, other)];
    requireSameShape(op, a, b);
    return this._deliver(op, commonShape(a, b), out, () => union(a.compressed(), b.compressed(), factor));
  }

  private _addEither(op: string, other: unknown, factor: number, out: unknown): Sparse | Dense {
    if (other instanceof Sparse) return this._addSparse(op, other, factor, out);
    const [a, b] = [this._entries, operand(op, MATRICES, this.scalar, other)];
    requireSameShape(op, a, b);
    const sums = toDoubles(b);
    for (let k = 0; k < sums.length; k++) sums[k] = 0 + sums[k] * factor;
    forEachEntry(a.compressed(), (row, col, value) => (sums[row + col * a.rows] += value));
    return copied(op, MATRICES, commonShape(a, b), doublesStore(sums, a.rows, a.cols), out);
  }

  add(other: unknown, out?: unknown): Sparse | Dense {
    return this._addEither('add', other, 1, out);
  }

  sub(other: unknown, out?: unknown): Sparse | Dense {
    return this._addEither('sub', other, -1, out);
  }

  addScaled(other: unknown, factor: unknown, out?: unknown): Sparse {
    return this._addSparse('addScaled', other, checkNumber('addScaled', factor), out);
  }

  addInPlace(other: unknown): Sparse {
    return this._addSparse('addInPlace', other, 1, this);
  }

  subInPlace(other: unknown): Sparse {
    return this._addSparse('subInPlace', other, -1, this);
  }

  scaleInPlace(factor: unknown): Sparse {
    return this.scale(factor, this);
  }

  divInPlace(divisor: unknown): Sparse {
    return this.div(divisor, this);
  }

  cwiseProduct(other: unknown, out?: unknown): Sparse {
    const [op, a] = ['cwiseProduct', this._entries];
    if (other instanceof Sparse) {
      const b = sparseOperand(op, a.scalar, other);
      requireSameShape(op, a, b);
      return this._deliver(op, commonShape(a, b), out, () => intersection(a.compressed(), b.compressed()));
    }
    const dense = operand(op, MATRICES, a.scalar, other);
    requireSameShape(op, a, dense);
    return this._deliver(op, commonShape(a, dense), out, () =>
      mapEntries(a.compressed(), (row, col, value) => value * dense.get(row, col)),
    );
  }

  private _mulSparse(b: Entries, out: unknown): Sparse {
    const a = this._entries;
    requireProduct('mul', a, b);
    return this._deliver('mul', productShape(a, b), out, () =>
      sparseTimesSparse(a.compressed(), b.compressed()),
    );
  }

  private _mulDiagonal(diagonal: Diagonal, out: unknown): Sparse {
    const [a, factors] = [this._entries, operand('mul', MATRICES, this.scalar, diagonal.diagonal())];
    requireProduct('mul', a, shapeOf(a.scalar, factors.rows, factors.rows, 0));
    return this._deliver('mul', a, out, () =>
      mapEntries(a.compressed(), (_row, col, value) => value * factors.get(col, 0)),
    );
  }

  mul(other: unknown, out?: unknown): Sparse | Dense {
    if (other instanceof Sparse) return this._mulSparse(sparseOperand('mul', this.scalar, other), out);
    if (other instanceof Diagonal) return this._mulDiagonal(other, out);
    if (typeof other === 'number') throw new TypeError('mul: expected a matrix, got a number; use scale');
    const b = operand('mul', MATRICES, this.scalar, other);
    const result = productDestination(MATRICES, this._entries, b, out);
    const a = this._entries.compressed();
    const target = result._store();
    if (multiplyShortVector(target, a, b, out === undefined)) return result;
    multiplyInto(target, a, b, (x, y) => {
      const multiplier = this._entries.multiplier(a);
      for (let k = 0; k < b.cols; k++) multiplier.multiply(columnIn(x, a.cols, k), columnIn(y, a.rows, k));
    });
    return result;
  }

  _mulAfter(left: Dense, out: unknown): Dense {
    const [a, b] = [left._store(), sparseOperand('mul', left.scalar, this)];
    const result = productDestination(MATRICES, a, b, out);
    const right = b.compressed();
    multiplyInto(result._store(), right, a, (x, y) => denseTimesSparse(right, x, y, a.rows));
    return result;
  }
}
