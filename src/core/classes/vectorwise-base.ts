import { ShapeError } from '../errors.js';
import { label, type Shape } from '../shape.js';
import type { Store } from '../storage/store.js';
import { transposed } from '../storage/windows.js';
import type { DenseKind } from './dense.js';

export type BroadcastName = 'add' | 'sub' | 'mul' | 'div';

/** On a matrix, `mul` and `div` would read as linear algebra, so only arrays broadcast them. */
export function refuseOnMatrices(name: BroadcastName, denseKind: DenseKind): void {
  if (denseKind.name === 'matrix' && (name === 'mul' || name === 'div')) {
    throw new TypeError(`${name}: only arrays broadcast this; use .array()`);
  }
}

/**
 * What `colwise()` and `rowwise()` of real and complex values share. A line is a column or a row. Subclasses
 * write each operation for columns, and rows go through a transposed window.
 */
export abstract class VectorwiseBase<Value extends Pick<Shape, 'rows' | 'cols'>> {
  declare protected readonly _parent: Value;
  declare protected readonly _isRowwise: boolean;

  constructor(parent: Value, isRowwise: boolean) {
    this._parent = parent;
    this._isRowwise = isRowwise;
  }

  /** Goes from the parent's orientation to the one where lines are columns, or back. */
  protected _oriented(store: Store): Store {
    return this._isRowwise ? transposed(store) : store;
  }

  /** An operand as a column, checked to have the shape of one line. */
  protected _asLine(op: string, given: Store): Store {
    const line = this._oriented(given);
    if (line.cols === 1 && line.rows === (this._isRowwise ? this._parent.cols : this._parent.rows))
      return line;
    const kind = this._isRowwise ? 'row' : 'column';
    throw new ShapeError(`${op}: ${label(given)} does not match each ${kind} of ${label(this._parent)}`);
  }

  /** Each line combined with `other`, coefficient by coefficient. */
  protected abstract _combine(name: BroadcastName, other: unknown, out: unknown): Value;

  abstract normalized(out?: unknown): Value;

  normalize(): Value {
    return this.normalized(this._parent);
  }

  add(other: unknown, out?: unknown): Value {
    return this._combine('add', other, out);
  }

  sub(other: unknown, out?: unknown): Value {
    return this._combine('sub', other, out);
  }

  mul(other: unknown, out?: unknown): Value {
    return this._combine('mul', other, out);
  }

  div(other: unknown, out?: unknown): Value {
    return this._combine('div', other, out);
  }

  addInPlace(other: unknown): Value {
    return this.add(other, this._parent);
  }

  subInPlace(other: unknown): Value {
    return this.sub(other, this._parent);
  }

  mulInPlace(other: unknown): Value {
    return this.mul(other, this._parent);
  }

  divInPlace(other: unknown): Value {
    return this.div(other, this._parent);
  }
}
