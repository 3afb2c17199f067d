import { requireProduct, requireVector, wrongType } from '../../core/checks.js';
import { NumericalError } from '../../core/errors.js';
import { FIXED, FIXED_ROWS, label, productShape, shapeOf, type Shape } from '../../core/shape.js';
import { asColumn, broadcast, diagonalOf } from '../../core/storage/windows.js';
import { applyToParts, applyUnary } from '../classes/apply.js';
import type { ComplexDense } from '../classes/dense.js';
import { complexCopy, complexOperandFor } from '../classes/results.js';
import {
  copyParts,
  isFiniteParts,
  partsBy,
  scratchParts,
  transposedParts,
  type Parts,
} from '../ops/parts.js';
import { ComplexStructured } from './structured.js';

/** A square matrix that is zero off its diagonal, seen through a vector. */
export class ComplexDiagonal extends ComplexStructured {
  constructor(vector: ComplexDense) {
    const a = vector._parts();
    requireVector('asDiagonal', a.re);
    super(
      vector._denseKind,
      partsBy((part) => asColumn(a[part])),
    );
  }

  override get cols(): number {
    return this.rows;
  }

  private _shape(): Shape {
    return shapeOf(
      this.scalar,
      this.rows,
      this.rows,
      this._parent._parts().re.traits & FIXED_ROWS ? FIXED : 0,
    );
  }

  _parts(): Parts {
    const dense = scratchParts(this._shape());
    copyParts(
      partsBy((part) => diagonalOf(dense[part])),
      this._parent._parts(),
    );
    return dense;
  }

  _describe(): string {
    return `a ${label(this)} complex ${this.scalar} diagonal matrix`;
  }

  diagonal(): ComplexDense {
    return this._parent;
  }

  /** The product of shapes `a` and `b`, as each coefficient of `dense` times the factor of its row or column. */
  private _scaled(dense: Parts, factors: Parts, a: Shape, b: Shape, out: unknown): ComplexDense {
    requireProduct('mul', a, b);
    const spread = partsBy((part) => broadcast(factors[part], productShape(a, b)));
    return applyToParts('mul', 'mul', this._denseKind, dense, spread, out);
  }

  override mul(other: unknown, out?: unknown): ComplexDense {
    const b = complexOperandFor('mul', this._parent, other);
    return this._scaled(b, this._parent._parts(), this._shape(), b.re, out);
  }

  override _mulAfter(left: ComplexDense, out: unknown): ComplexDense {
    const a = complexOperandFor('mul', this._parent, left);
    return this._scaled(a, transposedParts(this._parent._parts()), a.re, this._shape(), out);
  }

  inverse(out?: unknown): ComplexDiagonal {
    const reciprocals = applyUnary('inverse', this._parent, undefined, (z) => z.inverse())._parts();
    if (!isFiniteParts(this._parent._parts()) || !isFiniteParts(reciprocals)) {
      throw new NumericalError(`inverse: the ${label(this)} diagonal matrix is singular or not finite`);
    }
    if (out === undefined) return new ComplexDiagonal(this._denseKind.wrap(reciprocals));
    if (!(out instanceof ComplexDiagonal)) throw wrongType('inverse (out)', 'a complex diagonal matrix', out);
    complexCopy('inverse', this._denseKind, reciprocals.re, reciprocals, out._parent);
    return out;
  }
}
