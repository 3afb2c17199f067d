// Generated from codegen/classes by `npm run generate`. Do not edit.

import {
  defineUnrolledClass,
  generic,
  genericStatic,
  hasRoom,
  instantiate,
  slotOf,
  type CoeffArray,
  type FixedClass,
  type Unrolled,
} from '../src/core/classes/unrolled.js';

/** A row array of 2 `f32` coefficients. */
export type RowArray2f = CoeffArray<'f32', 1, 2>;

/** A row array of 2 `f32` coefficients. */
export const RowArray2f: FixedClass<'array', 'f32', 1, 2> = /* @__PURE__ */ define(Math.fround);

function define(fround: (value: number) => number): FixedClass<'array', 'f32', 1, 2> {
  const slotArray2f = slotOf('array', 'f32', 2, 1);

  class Value {
    declare _x: number;
    declare _y: number;

    constructor(x: number, y: number) {
      this._x = x;
      this._y = y;
    }

    get x(): number {
      return this._x;
    }

    set x(value: number) {
      if (typeof value === 'number') this._x = fround(value);
      else generic(this, 'setAt', 0, value);
    }

    get y(): number {
      return this._y;
    }

    set y(value: number) {
      if (typeof value === 'number') this._y = fround(value);
      else generic(this, 'setAt', 1, value);
    }

    coeff(i: number, j?: number): unknown {
      const k = j === undefined ? i : i + j;
      return k === 0 ? this._x : this._y;
    }

    setCoeff(i: number, j: number, value?: number): unknown {
      const k = value === undefined ? i : i + j;
      const stored = fround(value ?? j);
      if (k === 0) this._x = stored;
      else this._y = stored;
      return this;
    }

    at(i: number, j?: number): unknown {
      if (
        arguments.length === 1
          ? typeof i === 'number' && i >>> 0 === i && i < 2
          : typeof i === 'number' && i >>> 0 === i && i < 1 && typeof j === 'number' && j >>> 0 === j && j < 2
      )
        return this.coeff(i, j);
      return arguments.length === 1 ? generic(this, 'at', i) : generic(this, 'at', i, j);
    }

    setAt(i: number, j: number, value?: number): unknown {
      if (
        arguments.length === 2
          ? typeof i === 'number' && i >>> 0 === i && i < 2 && typeof j === 'number'
          : typeof i === 'number' &&
            i >>> 0 === i &&
            i < 1 &&
            typeof j === 'number' &&
            j >>> 0 === j &&
            j < 2 &&
            typeof value === 'number'
      )
        return this.setCoeff(i, j, value);
      return arguments.length < 3 ? generic(this, 'setAt', i, j) : generic(this, 'setAt', i, j, value);
    }

    set(x: number, y: number): unknown {
      if (!(arguments.length === 2 && typeof x === 'number' && typeof y === 'number'))
        return generic(this, 'set', ...arguments);
      this._x = fround(x);
      this._y = fround(y);
      return this;
    }

    setZero(): unknown {
      if (arguments.length > 0) return generic(this, 'setZero', ...arguments);
      this._x = 0;
      this._y = 0;
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isRowArray2f))
        return generic(this, 'assign', other);
      return Value.prototype.clone.call(other, this as object as Unrolled);
    }

    toArray(out?: number[], offset?: number): unknown {
      if (out === undefined && offset === undefined) return [this._x, this._y];
      const k = offset === undefined ? 0 : offset;
      if (out === undefined || !hasRoom(out, k, 2)) return generic(this, 'toArray', out, offset);
      out[k] = this._x;
      out[k + 1] = this._y;
      return out;
    }

    clone(out?: Unrolled): unknown {
      if (out === undefined) return new Value(this._x, this._y);
      return this._cloneInto(out);
    }

    _cloneInto(out?: Unrolled): unknown {
      if (out !== undefined && out !== null && out._isRowArray2f) {
        const x = this._x;
        const y = this._y;
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'clone', out);
    }

    neg(out?: Unrolled): unknown {
      if (out === undefined) return new Value(fround(-this._x), fround(-this._y));
      return this._negInto(out);
    }

    _negInto(out?: Unrolled): unknown {
      if (out !== undefined && out !== null && out._isRowArray2f) {
        const x = fround(-this._x);
        const y = fround(-this._y);
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'neg', out);
    }

    scale(factor: number, out?: Unrolled): unknown {
      if (out === undefined && typeof factor === 'number')
        return new Value(fround(this._x * factor), fround(this._y * factor));
      return this._scaleInto(factor, out);
    }

    _scaleInto(factor: number, out?: Unrolled): unknown {
      if (typeof factor === 'number' && out !== undefined && out !== null && out._isRowArray2f) {
        const x = fround(this._x * factor);
        const y = fround(this._y * factor);
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'scale', factor, out);
    }

    scaleInPlace(factor: number): unknown {
      return this.scale(factor, this as object as Unrolled);
    }

    addScaled(other: Unrolled, factor: number, out?: Unrolled): unknown {
      if (
        out === undefined &&
        other !== undefined &&
        other !== null &&
        other._isRowArray2f &&
        typeof factor === 'number'
      )
        return new Value(fround(this._x + other._x * factor), fround(this._y + other._y * factor));
      return this._addScaledInto(other, factor, out);
    }

    _addScaledInto(other: Unrolled, factor: number, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isRowArray2f &&
        typeof factor === 'number' &&
        out !== undefined &&
        out !== null &&
        out._isRowArray2f
      ) {
        const x = fround(this._x + other._x * factor);
        const y = fround(this._y + other._y * factor);
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'addScaled', other, factor, out);
    }

    add(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._addNumber(other, out);
      if (other !== undefined && other !== null && other._isRowArray2f) {
        const x = fround(this._x + other._x);
        const y = fround(this._y + other._y);
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2f) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'add', other, out);
    }

    _addNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number') {
        const x = fround(this._x + other);
        const y = fround(this._y + other);
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2f) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'add', other, out);
    }

    addInPlace(other: Unrolled): unknown {
      return this.add(other, this as object as Unrolled);
    }

    sub(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._subNumber(other, out);
      if (other !== undefined && other !== null && other._isRowArray2f) {
        const x = fround(this._x - other._x);
        const y = fround(this._y - other._y);
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2f) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'sub', other, out);
    }

    _subNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number') {
        const x = fround(this._x - other);
        const y = fround(this._y - other);
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2f) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'sub', other, out);
    }

    subInPlace(other: Unrolled): unknown {
      return this.sub(other, this as object as Unrolled);
    }

    mul(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._mulNumber(other, out);
      if (other !== undefined && other !== null && other._isRowArray2f) {
        const x = fround(this._x * other._x);
        const y = fround(this._y * other._y);
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2f) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'mul', other, out);
    }

    _mulNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number') {
        const x = fround(this._x * other);
        const y = fround(this._y * other);
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2f) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'mul', other, out);
    }

    mulInPlace(other: Unrolled): unknown {
      return this.mul(other, this as object as Unrolled);
    }

    div(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._divNumber(other, out);
      if (other !== undefined && other !== null && other._isRowArray2f) {
        const x = fround(this._x / other._x);
        const y = fround(this._y / other._y);
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2f) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'div', other, out);
    }

    _divNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number') {
        const x = fround(this._x / other);
        const y = fround(this._y / other);
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2f) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'div', other, out);
    }

    divInPlace(other: Unrolled): unknown {
      return this.div(other, this as object as Unrolled);
    }

    min(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._minNumber(other, out);
      if (other !== undefined && other !== null && other._isRowArray2f) {
        const x = fround(Math.min(this._x, other._x));
        const y = fround(Math.min(this._y, other._y));
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2f) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'min', other, out);
    }

    _minNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number') {
        const x = fround(Math.min(this._x, other));
        const y = fround(Math.min(this._y, other));
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2f) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'min', other, out);
    }

    max(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._maxNumber(other, out);
      if (other !== undefined && other !== null && other._isRowArray2f) {
        const x = fround(Math.max(this._x, other._x));
        const y = fround(Math.max(this._y, other._y));
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2f) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'max', other, out);
    }

    _maxNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number') {
        const x = fround(Math.max(this._x, other));
        const y = fround(Math.max(this._y, other));
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2f) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'max', other, out);
    }

    abs(out?: Unrolled): unknown {
      if (out === undefined) return new Value(fround(Math.abs(this._x)), fround(Math.abs(this._y)));
      return this._absInto(out);
    }

    _absInto(out?: Unrolled): unknown {
      if (out !== undefined && out !== null && out._isRowArray2f) {
        const x = fround(Math.abs(this._x));
        const y = fround(Math.abs(this._y));
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'abs', out);
    }

    square(out?: Unrolled): unknown {
      if (out === undefined) {
        const ax = this._x;
        const ay = this._y;
        return new Value(fround(ax * ax), fround(ay * ay));
      }

      return this._squareInto(out);
    }

    _squareInto(out?: Unrolled): unknown {
      if (out !== undefined && out !== null && out._isRowArray2f) {
        const ax = this._x;
        const x = fround(ax * ax);
        const ay = this._y;
        const y = fround(ay * ay);
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'square', out);
    }

    sqrt(out?: Unrolled): unknown {
      if (out === undefined) return new Value(fround(Math.sqrt(this._x)), fround(Math.sqrt(this._y)));
      return this._sqrtInto(out);
    }

    _sqrtInto(out?: Unrolled): unknown {
      if (out !== undefined && out !== null && out._isRowArray2f) {
        const x = fround(Math.sqrt(this._x));
        const y = fround(Math.sqrt(this._y));
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'sqrt', out);
    }

    sum(axis?: unknown): unknown {
      if (axis === undefined) return this._x + this._y;
      return generic(this, 'sum', axis);
    }

    prod(axis?: unknown): unknown {
      if (axis === undefined) return this._x * this._y;
      return generic(this, 'prod', axis);
    }

    squaredNorm(axis?: unknown): unknown {
      if (axis === undefined) {
        const ax = this._x;
        const ay = this._y;
        return ax * ax + ay * ay;
      }

      return generic(this, 'squaredNorm', axis);
    }

    norm(axis?: unknown): unknown {
      if (axis === undefined) {
        const ax = this._x;
        const ay = this._y;
        return Math.sqrt(ax * ax + ay * ay);
      }

      return generic(this, 'norm', axis);
    }

    transpose(out?: Unrolled): unknown {
      if (out !== undefined || slotArray2f.loaded !== undefined) {
        const x = this._x;
        const y = this._y;
        if (out === undefined) return new slotArray2f.loaded!.Value(x, y);
        if (out !== null && out._isArray2f) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'transpose', out);
    }
  }

  function Checked(x: number, y: number): unknown {
    if (new.target === Checked && arguments.length === 0) return new Value(0, 0);
    if (!(new.target === Checked && arguments.length === 2 && typeof x === 'number' && typeof y === 'number'))
      return instantiate(Checked, new.target, arguments);
    return new Value(fround(x), fround(y));
  }

  function zero(): unknown {
    if (arguments.length > 0) return genericStatic(Checked, 'zero', arguments);
    return new Value(0, 0);
  }

  function unitX(): unknown {
    if (arguments.length > 0) return genericStatic(Checked, 'unitX', arguments);
    return new Value(1, 0);
  }

  function unitY(): unknown {
    if (arguments.length > 0) return genericStatic(Checked, 'unitY', arguments);
    return new Value(0, 1);
  }

  function fromArray(values: ArrayLike<number>, offset?: number): unknown {
    const k = offset === undefined ? 0 : offset;
    if (arguments.length > 2 || !hasRoom(values, k, 2)) return genericStatic(Checked, 'fromArray', arguments);
    const x = values[k];
    const y = values[k + 1];
    if (!(typeof x === 'number' && typeof y === 'number'))
      return genericStatic(Checked, 'fromArray', arguments);
    return new Value(fround(x), fround(y));
  }

  return defineUnrolledClass({
    name: 'RowArray2f',
    world: 'array',
    scalar: 'f32',
    rows: 1,
    cols: 2,
    Value,
    Checked,
    statics: { zero, unitX, unitY, fromArray },
  });
}
