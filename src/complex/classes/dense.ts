import { LIBRARY } from '../../core/checks.js';
import type { DenseKind } from '../../core/classes/dense.js';
import type { GenericArray, GenericMatrix } from '../../core/classes/dense-kinds.js';
import type { Scalar } from '../../core/scalar.js';
import { label } from '../../core/shape.js';
import type { Store } from '../../core/storage/store.js';
import type { DecompositionState } from '../../linalg/state.js';
import type { Parts } from '../ops/parts.js';

export type RealValue = GenericMatrix | GenericArray;

/** Complex matrices and complex arrays, which never mix. */
export interface ComplexKind {
  /** The kind of the parts. */
  readonly real: DenseKind;
  wrap(parts: Parts): ComplexDense;
  /** The complex decomposition to run in place of `real`. */
  decompositionLike(real: DecompositionState): DecompositionState;
}

export function realOver(denseKind: ComplexKind, store: Store): RealValue {
  return denseKind.real.wrap(store) as RealValue;
}

/** The root of every complex matrix and array at run time: a pair of real ones. Subclasses add the methods. */
export abstract class ComplexDense {
  declare readonly _re: RealValue;
  declare readonly _im: RealValue;

  constructor({ re, im }: Parts, denseKind: ComplexKind) {
    this._re = realOver(denseKind, re);
    this._im = realOver(denseKind, im);
  }

  abstract get _denseKind(): ComplexKind;

  /** The coefficients. Throws for a view whose parent was resized, or whose buffer has shrunk. */
  _parts(): Parts {
    return { re: this._re._store(), im: this._im._store() };
  }

  get _library(): symbol {
    return LIBRARY;
  }

  _describe(): string {
    return `a ${label(this)} complex ${this.scalar} ${this._denseKind.real.name}`;
  }

  get scalar(): Scalar {
    return this._re.scalar;
  }

  get rows(): number {
    return this._re.rows;
  }

  get cols(): number {
    return this._re.cols;
  }

  get size(): number {
    return this._re.size;
  }
}
