import { requireFloat } from '../checks.js';
import { ShapeError } from '../errors.js';
import {
  assignStore,
  copyIfFallible,
  copyIfMisaligned,
  copyIfOverlapping,
  storeDoubles,
} from '../ops/coefficient-wise.js';
import type { FoldName } from '../ops/folds.js';
import { checkNormOrder, euclideanNorm, isSafeSumOfSquares, lpNorm, normalizeColumns } from '../ops/norms.js';
import { foldColumns, meanFromSum } from '../ops/reductions.js';
import { numeric, reduceWith } from '../ops/summaries.js';
import { appendOnes, crossColumns, divideByLastRow } from '../ops/vectors.js';
import type { Scalar } from '../scalar.js';
import { FIXED, FIXED_COLS, FIXED_ROWS, label, shapeOf, transposedShape, type Shape } from '../shape.js';
import type { Store } from '../storage/store.js';
import type { Doubles } from '../storage/strided.js';
import { broadcast, columnOf, reversed } from '../storage/windows.js';
import { replicated } from '../views/repeats.js';
import { applyToStores } from './apply.js';
import { isDense, type Dense } from './dense.js';
import { destination, operandFor, writable } from './results.js';
import { refuseOnMatrices, VectorwiseBase, type BroadcastName } from './vectorwise-base.js';

/** What `colwise()` and `rowwise()` of a real value give. */
export class VectorwiseOp extends VectorwiseBase<Dense> {
  private columns(): Store {
    return this._oriented(this._parent._store());
  }

  /** The destination of a result that has `shape` when lines are columns. */
  private result(op: string, shape: Shape, out: unknown): Dense {
    return destination(op, this._parent._denseKind, this._isRowwise ? transposedShape(shape) : shape, out);
  }

  /** The parent's columns, each of at least `least` coefficients. */
  private longEnough(op: string, least: number): Store {
    const a = this.columns();
    if (a.rows >= least) return a;
    throw new ShapeError(
      `${op}: the ${this._isRowwise ? 'rows' : 'columns'} of ${label(this._parent)} are too short`,
    );
  }

  private deliver(op: string, a: Store, totals: Doubles, out: unknown, scalar: Scalar = a.scalar): Dense {
    const result = this.result(op, shapeOf(scalar, 1, a.cols, FIXED_ROWS | (a.traits & FIXED_COLS)), out);
    storeDoubles(result._store(), totals);
    return result;
  }

  protected folded(op: string, name: FoldName, out: unknown, least = 0): Dense {
    const a = numeric(op, this.longEnough(op, least));
    return this.deliver(op, a, foldColumns(name, a), out);
  }

  sum(out?: unknown): Dense {
    return this.folded('sum', 'sum', out);
  }

  prod(out?: unknown): Dense {
    return this.folded('prod', 'prod', out);
  }

  minCoeff(out?: unknown): Dense {
    return this.folded('minCoeff', 'min', out, 1);
  }

  maxCoeff(out?: unknown): Dense {
    return this.folded('maxCoeff', 'max', out, 1);
  }

  squaredNorm(out?: unknown): Dense {
    return this.folded('squaredNorm', 'sumSquares', out);
  }

  mean(out?: unknown): Dense {
    const a = numeric('mean', this.longEnough('mean', 1));
    const means = foldColumns('wideSum', a);
    for (let j = 0; j < a.cols; j++) means[j] = meanFromSum(means[j], a, j);
    return this.deliver('mean', a, means, out);
  }

  norm(out?: unknown): Dense {
    const a = numeric('norm', this.columns());
    const norms = foldColumns('wideSumSquares', a);
    for (let j = 0; j < a.cols; j++) {
      norms[j] = isSafeSumOfSquares(norms[j]) ? Math.sqrt(norms[j]) : euclideanNorm(columnOf(a, j));
    }
    return this.deliver('norm', a, norms, out);
  }

  stableNorm(out?: unknown): Dense {
    return this.norm(out);
  }

  blueNorm(out?: unknown): Dense {
    return this.norm(out);
  }

  hypotNorm(out?: unknown): Dense {
    return this.norm(out);
  }

  lpNorm(order: unknown, out?: unknown): Dense {
    const p = checkNormOrder(order);
    if (p === 2) return this.norm(out);
    if (p === 1 || p === Infinity) return this.folded('lpNorm', p === 1 ? 'sumAbs' : 'maxAbs', out);
    const a = numeric('lpNorm', this.columns());
    return this.deliver(
      'lpNorm',
      a,
      new Float64Array(a.cols).map((_, j) => lpNorm(columnOf(a, j), p)),
      out,
    );
  }

  count(out?: unknown): Dense {
    const a = this.columns();
    return this.deliver('count', a, foldColumns('count', a), out, 'i32');
  }

  any(out?: unknown): Dense {
    const a = this.columns();
    return this.deliver('any', a, foldColumns('count', a), out, 'bool');
  }

  all(out?: unknown): Dense {
    const a = this.columns();
    const counts = foldColumns('count', a);
    for (let j = 0; j < a.cols; j++) counts[j] = +(counts[j] === a.rows);
    return this.deliver('all', a, counts, out, 'bool');
  }

  redux(combine: unknown, out?: unknown): Dense {
    const a = this.longEnough('redux', 1);
    return this.deliver(
      'redux',
      a,
      new Float64Array(a.cols).map((_, j) => reduceWith(columnOf(a, j), combine)),
      out,
    );
  }

  normalized(out?: unknown): Dense {
    const source = this._parent._store();
    requireFloat('normalized', source);
    const result = destination('normalized', this._parent._denseKind, source, out);
    const target = this._oriented(result._store());
    normalizeColumns(target, copyIfMisaligned(this._oriented(source), target));
    return result;
  }

  reverse(): Dense {
    return this._parent._denseKind.wrap(reversed(this._parent._store(), !this._isRowwise, this._isRowwise));
  }

  reverseInPlace(): Dense {
    assignStore(writable('reverseInPlace', this._parent), this.reverse()._store());
    return this._parent;
  }

  replicate(count: unknown): Dense {
    return this._parent._denseKind.wrap(this._oriented(replicated(this.columns(), count, 1, FIXED_COLS)));
  }

  cross(other: unknown, out?: unknown): Dense {
    const a = numeric('cross', this.columns());
    const b = this._asLine('cross', operandFor('cross', this._parent, other));
    if (a.rows !== 3)
      throw new ShapeError(
        `cross: needs vectors of 3, got ${label(this._parent)} and ${label(other as Dense)}`,
      );
    const result = this.result(
      'cross',
      shapeOf(a.scalar, 3, a.cols, (a.traits & FIXED) | (b.traits & FIXED_ROWS)),
      out,
    );
    crossColumns(this._oriented(result._store()), a, b);
    return result;
  }

  homogeneous(out?: unknown): Dense {
    const a = numeric('homogeneous', this.columns());
    const result = this.result('homogeneous', shapeOf(a.scalar, a.rows + 1, a.cols, a.traits & FIXED), out);
    appendOnes(this._oriented(result._store()), a);
    return result;
  }

  hnormalized(out?: unknown): Dense {
    const a = this.longEnough('hnormalized', 1);
    requireFloat('hnormalized', a);
    const result = this.result('hnormalized', shapeOf(a.scalar, a.rows - 1, a.cols, a.traits & FIXED), out);
    divideByLastRow(this._oriented(result._store()), a);
    return result;
  }

  /** The line repeated to the parent's shape. Where the line overlaps `out`, it is copied before it is repeated. */
  private spread(op: string, other: unknown, out: unknown): Store {
    const given = this._asLine(op, operandFor(op, this._parent, other));
    const line = isDense(out) ? copyIfOverlapping(given, out._store()) : copyIfFallible(given);
    const a = this.columns();
    return this._oriented(broadcast(line, shapeOf(a.scalar, a.rows, a.cols, given.traits & FIXED_ROWS)));
  }

  assign(other: unknown): Dense {
    assignStore(writable('assign', this._parent), this.spread('assign', other, this._parent));
    return this._parent;
  }

  protected _combine(name: BroadcastName, other: unknown, out: unknown): Dense {
    const { _denseKind: denseKind } = this._parent;
    refuseOnMatrices(name, denseKind);
    return applyToStores(name, name, denseKind, this._parent._store(), this.spread(name, other, out), out);
  }

  *[Symbol.iterator](): Generator<Dense> {
    for (let j = 0; j < this.columns().cols; j++) {
      yield this._parent._denseKind.wrap(this._oriented(columnOf(this.columns(), j)));
    }
  }
}
