import type { Dense } from '../../core/classes/dense.js';
import { VectorwiseOp } from '../../core/classes/vectorwise.js';
import { refuseOnMatrices, VectorwiseBase, type BroadcastName } from '../../core/classes/vectorwise-base.js';
import { copied } from '../../core/classes/results.js';
import { normalizeColumns } from '../../core/ops/norms.js';
import { FIXED_COLS, FIXED_ROWS, shapeOf, transposedShape } from '../../core/shape.js';
import type { Store } from '../../core/storage/store.js';
import { broadcast, columnOf } from '../../core/storage/windows.js';
import { fillParts, partsBy, scratchParts, stacked, unstacked, type Parts } from '../ops/parts.js';
import { magnitudesOf, productOf } from '../ops/reductions.js';
import { applyToParts } from './apply.js';
import { realOver, type ComplexDense } from './dense.js';
import { complexCopy, complexOperandFor } from './results.js';

/** What `colwise()` and `rowwise()` of a complex value give. */
export class ComplexVectorwiseOp extends VectorwiseBase<ComplexDense> {
  private _orientedParts(a: Parts): Parts {
    return partsBy((part) => this._oriented(a[part]));
  }

  private _columns(): Parts {
    return this._orientedParts(this._parent._parts());
  }

  private _linesOf(store: Store): VectorwiseOp {
    return new VectorwiseOp(realOver(this._parent._denseKind, store), this._isRowwise);
  }

  /** The same real operation on the lines of each part. */
  private _ofEachPart(take: (lines: VectorwiseOp) => Dense): Parts {
    const a = this._parent._parts();
    return partsBy((part) => take(this._linesOf(a[part]))._store());
  }

  /** Each line with its imaginary parts appended to its real ones, which is a real line of the same norm. */
  private _stackedLines(): VectorwiseOp {
    return this._linesOf(this._oriented(stacked(this._columns())));
  }

  private _deliver(op: string, result: Parts, out: unknown): ComplexDense {
    return complexCopy(op, this._parent._denseKind, result.re, result, out);
  }

  /** A reduction that is linear, and so reduces each part alone. */
  private _linear(op: 'sum' | 'mean', out: unknown): ComplexDense {
    const result = this._ofEachPart((lines) => lines[op]());
    return this._deliver(op, result, out);
  }

  sum(out?: unknown): ComplexDense {
    return this._linear('sum', out);
  }

  mean(out?: unknown): ComplexDense {
    return this._linear('mean', out);
  }

  prod(out?: unknown): ComplexDense {
    const a = this._columns();
    const shape = shapeOf(a.re.scalar, 1, a.re.cols, FIXED_ROWS | (a.re.traits & FIXED_COLS));
    const products = scratchParts(this._isRowwise ? transposedShape(shape) : shape);
    fillParts(this._orientedParts(products), (_, j) => productOf(partsBy((part) => columnOf(a[part], j))));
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
    return complexCopy('normalized', denseKind, re._store(), this._orientedParts(unstacked(both)), out);
  }

  reverse(): ComplexDense {
    return this._parent._denseKind.wrap(this._ofEachPart((lines) => lines.reverse()));
  }

  replicate(count: unknown): ComplexDense {
    return this._parent._denseKind.wrap(this._ofEachPart((lines) => lines.replicate(count)));
  }

  /** An operand of the shape of one line, repeated to the parent's shape. */
  private _spread(op: string, other: unknown): Parts {
    const given = complexOperandFor(op, this._parent, other);
    const line = partsBy((part) => this._asLine(op, given[part]));
    const { scalar, rows, cols } = this._columns().re;
    const shape = shapeOf(scalar, rows, cols, line.re.traits & FIXED_ROWS);
    return partsBy((part) => this._oriented(broadcast(line[part], shape)));
  }

  assign(other: unknown): ComplexDense {
    return this._deliver('assign', this._spread('assign', other), this._parent);
  }

  protected _combine(name: BroadcastName, other: unknown, out: unknown): ComplexDense {
    const { _denseKind: denseKind } = this._parent;
    refuseOnMatrices(name, denseKind.real);
    return applyToParts(name, name, denseKind, this._parent._parts(), this._spread(name, other), out);
  }

  *[Symbol.iterator](): Generator<ComplexDense> {
    for (let j = 0; j < this._columns().re.cols; j++) {
      const a = this._columns();
      yield this._parent._denseKind.wrap(partsBy((part) => this._oriented(columnOf(a[part], j))));
    }
  }
}
