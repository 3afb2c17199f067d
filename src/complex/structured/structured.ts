import { LIBRARY } from '../../core/checks.js';
import type { Scalar } from '../../core/scalar.js';
import { whole } from '../../core/storage/windows.js';
import type { ComplexDense, ComplexKind } from '../classes/dense.js';
import { complexCopy, complexOperandFor, complexProduct } from '../classes/results.js';
import { partsBy, type Parts } from '../ops/parts.js';

/** A diagonal, triangular or Hermitian matrix, seen in the coefficients of a parent. */
export abstract class ComplexStructured {
  declare readonly _parent: ComplexDense;

  constructor(denseKind: ComplexKind, parts: Parts) {
    this._parent = denseKind.wrap(partsBy((part) => whole(parts[part])));
  }

  /** A new dense copy. */
  abstract _parts(): Parts;

  get _library(): symbol {
    return LIBRARY;
  }

  abstract _describe(): string;

  get _denseKind(): ComplexKind {
    return this._parent._denseKind;
  }

  get scalar(): Scalar {
    return this._parent.scalar;
  }

  get rows(): number {
    return this._parent.rows;
  }

  get cols(): number {
    return this._parent.cols;
  }

  toDense(out?: unknown): ComplexDense {
    const dense = this._parts();
    return complexCopy('toDense', this._denseKind, dense.re, dense, out);
  }

  mul(other: unknown, out?: unknown): ComplexDense {
    return complexProduct(this._denseKind, this._parts(), complexOperandFor('mul', this._parent, other), out);
  }

  toString(): string {
    return this.toDense().toString();
  }

  /** `left` times this. */
  _mulAfter(left: ComplexDense, out: unknown): ComplexDense {
    return complexProduct(this._denseKind, complexOperandFor('mul', this._parent, left), this._parts(), out);
  }
}
