import type { Dense } from '../../core/classes/dense.js';
import { VectorwiseOp } from '../../core/classes/vectorwise.js';
import { copied } from '../../core/classes/results.js';
import { ShapeError } from '../../core/errors.js';
import { normalizeColumns } from '../../core/ops/norms.js';
import { FIXED_COLS, FIXED_ROWS, label, shapeOf, transposedShape } from '../../core/shape.js';
import type { Store } from '../../core/storage/store.js';
import { broadcast, columnOf, transposed } from '../../core/storage/windows.js';
import { fillParts, partsBy, scratchParts, stacked, unstacked, type Parts } from '../ops/parts.js';
import { magnitudesOf, productOf } from '../ops/reductions.js';
import { applyToParts, type BinaryName } from './apply.js';
import { realOver, type ComplexDense } from './dense.js';
import { complexCopy, complexPeer } from './results.js';

/** What `colwise()` and `rowwise()` give. */
export class ComplexLines {
  declare private readonly _parent: ComplexDense;
  declare private readonly _isRowwise: boolean;

  constructor(parent: ComplexDense, isRowwise: boolean) {
    this._parent = parent;
    this._isRowwise = isRowwise;
  }

  /** Turns the parent's orientation into the one where lines are columns, and back. */
  private _turn(store: Store): Store {
    return this._isRowwise ? transposed(store) : store;
  }

  private _turnParts(a: Parts): Parts {
    return partsBy((part) => this._turn(a[part]));
  }

  private _columns(): Parts {
    return this._turnParts(this._parent._parts());
  }

  private _linesOf(store: Store): VectorwiseOp {
    return new VectorwiseOp(realOver(this._parent._denseKind, store), this._isRowwise);
  }

  /** The same real operation on the lines of each part. */
  private _ofEachPart(take: (lines: VectorwiseOp) => Dense): Parts {
    const a = this._parent._parts();
    return partsBy((part) => take(this._linesOf(a[part]))._store());
  }

  /** Real lines with the same norms. */
  private _stackedLines(): VectorwiseOp {
    return this._linesOf(this._turn(stacked(this._columns())));
  }

  private _deliver(op: string, result: Parts, out: unknown): ComplexDense {
    return complexCopy(op, this._parent._denseKind, result.re, result, out);
  }

  sum(out?: unknown): ComplexDense {
    return this._deliver(
      'sum',
      this._ofEachPart((lines) => lines.sum()),
      out,
    );
  }

  mean(out?: unknown): ComplexDense {
    return this._deliver(
      'mean',
      this._ofEachPart((lines) => lines.mean()),
      out,
    );
  }

  prod(out?: unknown): ComplexDense {
    const a = this._columns();
    const shape = shapeOf(a.re.scalar, 1, a.re.cols, FIXED_ROWS | (a.re.traits & FIXED_COLS));
    const products = scratchParts(this._isRowwise ? transposedShape(shape) : shape);
    fillParts(this._turnParts(products), (_, j) => productOf(partsBy((part) => columnOf(a[part], j))));
    return this._deliver('prod', products, out);
  }

  norm(out?: unknown): Dense {
    return this._stackedLines().norm(out);
  }

  squaredNorm(out?: unknown): Dense {
    return this._stackedLines().squaredNorm(out);
  }

  lpNorm(p: unknown, out?: unknown): Dense {
    const { scalar, _denseKind: denseKind } = this._parent;
    const norms = this._linesOf(magnitudesOf(this._parent._parts())).lpNorm(p)._store();
    return copied(
      'lpNorm',
      denseKind.real,
      shapeOf(scalar, norms.rows, norms.cols, norms.traits),
      norms,
      out,
    );
  }

  normalized(out?: unknown): ComplexDense {
    const { _denseKind: denseKind, _re: re } = this._parent;
    const both = stacked(this._columns());
    normalizeColumns(both, both);
    return complexCopy('normalized', denseKind, re._store(), this._turnParts(unstacked(both)), out);
  }

  normalize(): ComplexDense {
    return this.normalized(this._parent);
  }

  reverse(): ComplexDense {
    return this._parent._denseKind.wrap(this._ofEachPart((lines) => lines.reverse()));
  }

  replicate(count: unknown): ComplexDense {
    return this._parent._denseKind.wrap(this._ofEachPart((lines) => lines.replicate(count)));
  }

  /** An operand of the shape of one line, repeated to the parent's shape. */
  private _spread(op: string, other: unknown): Parts {
    const given = complexPeer(op, this._parent, other);
    const line = this._turnParts(given);
    const { scalar, rows, cols } = this._columns().re;
    if (line.re.rows !== rows || line.re.cols !== 1) {
      const kind = this._isRowwise ? 'row' : 'column';
      throw new ShapeError(`${op}: ${label(given.re)} does not match each ${kind} of ${label(this._parent)}`);
    }
    const shape = shapeOf(scalar, rows, cols, line.re.traits & FIXED_ROWS);
    return partsBy((part) => this._turn(broadcast(line[part], shape)));
  }

  assign(other: unknown): ComplexDense {
    return this._deliver('assign', this._spread('assign', other), this._parent);
  }

  private _combine(name: BinaryName, other: unknown, out: unknown): ComplexDense {
    const { _denseKind: denseKind } = this._parent;
    if (denseKind.real.name === 'matrix' && name !== 'add' && name !== 'sub') {
      throw new TypeError(`${name}: only arrays broadcast this; use .array()`);
    }
    return applyToParts(name, name, denseKind, this._parent._parts(), this._spread(name, other), out);
  }

  add(other: unknown, out?: unknown): ComplexDense {
    return this._combine('add', other, out);
  }

  sub(other: unknown, out?: unknown): ComplexDense {
    return this._combine('sub', other, out);
  }

  mul(other: unknown, out?: unknown): ComplexDense {
    return this._combine('mul', other, out);
  }

  div(other: unknown, out?: unknown): ComplexDense {
    return this._combine('div', other, out);
  }

  addInPlace(other: unknown): ComplexDense {
    return this.add(other, this._parent);
  }

  subInPlace(other: unknown): ComplexDense {
    return this.sub(other, this._parent);
  }

  mulInPlace(other: unknown): ComplexDense {
    return this.mul(other, this._parent);
  }

  divInPlace(other: unknown): ComplexDense {
    return this.div(other, this._parent);
  }

  *[Symbol.iterator](): Generator<ComplexDense> {
    for (let j = 0; j < this._columns().re.cols; j++) {
      const a = this._columns();
      yield this._parent._denseKind.wrap(partsBy((part) => this._turn(columnOf(a[part], j))));
    }
  }
}
