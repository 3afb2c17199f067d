import { requireFloat } from '../checks.js';
import { ShapeError } from '../errors.js';
import { copyIfMisaligned, copyIfOverlapping, assignStore, copyIfFallible } from '../ops/coefficient-wise.js';
import type { FoldName } from '../ops/folds.js';
import type { FormulaName } from '../ops/formulas.js';
import { checkNormOrder, euclideanNorm, isSafeSumOfSquares, lpNorm, normalizeColumns } from '../ops/norms.js';
import { foldColumns, meanFromSum } from '../ops/reductions.js';
import { numeric, reduceWith } from '../ops/summaries.js';
import { appendOnes, crossColumns, divideByLastRow } from '../ops/vectors.js';
import type { Scalar } from '../scalar.js';
import { FIXED, FIXED_COLS, FIXED_ROWS, label, shapeOf, transposedShape, type Shape } from '../shape.js';
import type { Store } from '../storage/store.js';
import { doublesStore } from '../storage/strided.js';
import { broadcast, columnOf, reversed, transposed } from '../storage/windows.js';
import { replicated } from '../views/repeats.js';
import { applyToStores } from './apply.js';
import { Dense } from './dense.js';
import { destination, peer, writable } from './results.js';

/** What `colwise()` and `rowwise()` give. The work is written for columns; rows go through a transposed window. */
export class VectorwiseOp {
  declare private readonly parent: Dense;
  declare private readonly isRowwise: boolean;

  constructor(parent: Dense, isRowwise: boolean) {
    this.parent = parent;
    this.isRowwise = isRowwise;
  }

  /** Turns the parent's orientation into the one where lines are columns, and back. */
  private turned(store: Store): Store {
    return this.isRowwise ? transposed(store) : store;
  }

  private columns(): Store {
    return this.turned(this.parent._store());
  }

  /** The destination of a result that has `shape` when lines are columns. */
  private result(op: string, shape: Shape, out: unknown): Dense {
    return destination(op, this.parent._denseKind, this.isRowwise ? transposedShape(shape) : shape, out);
  }

  /** The parent's columns, each of at least `least` coefficients. */
  private longEnough(op: string, least: number): Store {
    const a = this.columns();
    if (a.rows >= least) return a;
    throw new ShapeError(
      `${op}: the ${this.isRowwise ? 'rows' : 'columns'} of ${label(this.parent)} are too short`,
    );
  }

  /** An operand that must have the shape of one line, as a column. */
  private line(op: string, value: unknown): Store {
    const given = peer(op, this.parent, value);
    const line = this.turned(given);
    if (line.cols === 1 && line.rows === this.columns().rows) return line;
    const kind = this.isRowwise ? 'row' : 'column';
    throw new ShapeError(`${op}: ${label(given)} does not match each ${kind} of ${label(this.parent)}`);
  }

  private deliver(
    op: string,
    a: Store,
    totals: Float64Array,
    out: unknown,
    scalar: Scalar = a.scalar,
  ): Dense {
    const result = this.result(op, shapeOf(scalar, 1, a.cols, FIXED_ROWS | (a.traits & FIXED_COLS)), out);
    assignStore(this.turned(result._store()), doublesStore(totals, 1, a.cols));
    return result;
  }

  private folded(op: string, name: FoldName, out: unknown, least = 0): Dense {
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
    return this.deliver(
      'all',
      a,
      foldColumns('count', a).map((count) => +(count === a.rows)),
      out,
      'bool',
    );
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
    const source = this.parent._store();
    requireFloat('normalized', source);
    const result = destination('normalized', this.parent._denseKind, source, out);
    const target = this.turned(result._store());
    normalizeColumns(target, copyIfMisaligned(this.turned(source), target));
    return result;
  }

  normalize(): Dense {
    return this.normalized(this.parent);
  }

  reverse(): Dense {
    return this.parent._denseKind.wrap(reversed(this.parent._store(), !this.isRowwise, this.isRowwise));
  }

  reverseInPlace(): Dense {
    assignStore(writable('reverseInPlace', this.parent), this.reverse()._store());
    return this.parent;
  }

  replicate(count: unknown): Dense {
    return this.parent._denseKind.wrap(this.turned(replicated(this.columns(), count, 1, FIXED_COLS)));
  }

  cross(other: unknown, out?: unknown): Dense {
    const a = numeric('cross', this.columns());
    const b = this.line('cross', other);
    if (a.rows !== 3)
      throw new ShapeError(
        `cross: needs vectors of 3, got ${label(this.parent)} and ${label(other as Dense)}`,
      );
    const result = this.result(
      'cross',
      shapeOf(a.scalar, 3, a.cols, (a.traits & FIXED) | (b.traits & FIXED_ROWS)),
      out,
    );
    crossColumns(this.turned(result._store()), a, b);
    return result;
  }

  homogeneous(out?: unknown): Dense {
    const a = numeric('homogeneous', this.columns());
    const result = this.result('homogeneous', shapeOf(a.scalar, a.rows + 1, a.cols, a.traits & FIXED), out);
    appendOnes(this.turned(result._store()), a);
    return result;
  }

  hnormalized(out?: unknown): Dense {
    const a = this.longEnough('hnormalized', 1);
    requireFloat('hnormalized', a);
    const result = this.result('hnormalized', shapeOf(a.scalar, a.rows - 1, a.cols, a.traits & FIXED), out);
    divideByLastRow(this.turned(result._store()), a);
    return result;
  }

  /** The line repeated to the parent's shape. Only the line is copied where it overlaps `out`. */
  private spread(op: string, other: unknown, out: unknown): Store {
    const given = this.line(op, other);
    const line = out instanceof Dense ? copyIfOverlapping(given, out._store()) : copyIfFallible(given);
    const a = this.columns();
    return this.turned(broadcast(line, shapeOf(a.scalar, a.rows, a.cols, given.traits & FIXED_ROWS)));
  }

  assign(other: unknown): Dense {
    assignStore(writable('assign', this.parent), this.spread('assign', other, this.parent));
    return this.parent;
  }

  private combined(name: FormulaName, other: unknown, out: unknown): Dense {
    const { _denseKind: denseKind } = this.parent;
    if (denseKind.name === 'matrix' && (name === 'mul' || name === 'div')) {
      throw new TypeError(`${name}: only arrays broadcast this; use .array()`);
    }
    return applyToStores(name, name, denseKind, this.parent._store(), this.spread(name, other, out), out);
  }

  add(other: unknown, out?: unknown): Dense {
    return this.combined('add', other, out);
  }

  sub(other: unknown, out?: unknown): Dense {
    return this.combined('sub', other, out);
  }

  mul(other: unknown, out?: unknown): Dense {
    return this.combined('mul', other, out);
  }

  div(other: unknown, out?: unknown): Dense {
    return this.combined('div', other, out);
  }

  addInPlace(other: unknown): Dense {
    return this.add(other, this.parent);
  }

  subInPlace(other: unknown): Dense {
    return this.sub(other, this.parent);
  }

  mulInPlace(other: unknown): Dense {
    return this.mul(other, this.parent);
  }

  divInPlace(other: unknown): Dense {
    return this.div(other, this.parent);
  }

  *[Symbol.iterator](): Generator<Dense> {
    for (let j = 0; j < this.columns().cols; j++) {
      yield this.parent._denseKind.wrap(this.turned(columnOf(this.columns(), j)));
    }
  }
}
