// Generated from codegen/classes by `npm run generate`. Do not edit.

import {
  defineUnrolledClass,
  generic,
  genericStatic,
  hasRoom,
  instantiate,
  otherProduct,
  slotOf,
  type FixedClass,
  type Matrix,
  type Unrolled,
} from '../src/core/classes/unrolled.js';

/** A column vector of 2 `i32` coefficients. */
export type Vector2i = Matrix<'i32', 2, 1>;

/** A column vector of 2 `i32` coefficients. */
export const Vector2i: FixedClass<'matrix', 'i32', 2, 1> = /* @__PURE__ */ define();

function define(): FixedClass<'matrix', 'i32', 2, 1> {
  const slotRowVector2i = slotOf('matrix', 'i32', 1, 2);
  const slotMatrix2i = slotOf('matrix', 'i32', 2, 2);
  const slotMatrix2x3i = slotOf('matrix', 'i32', 2, 3);
  const slotMatrix2x4i = slotOf('matrix', 'i32', 2, 4);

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
      if (typeof value === 'number') this._x = value | 0;
      else generic(this, 'setAt', 0, value);
    }

    get y(): number {
      return this._y;
    }

    set y(value: number) {
      if (typeof value === 'number') this._y = value | 0;
      else generic(this, 'setAt', 1, value);
    }

    coeff(i: number, j?: number): unknown {
      const k = j === undefined ? i : i + j * 2;
      return k === 0 ? this._x : this._y;
    }

    setCoeff(i: number, j: number, value?: number): unknown {
      const k = value === undefined ? i : i + j * 2;
      const stored = (value ?? j) | 0;
      if (k === 0) this._x = stored;
      else this._y = stored;
      return this;
    }

    at(i: number, j?: number): unknown {
      if (
        arguments.length === 1
          ? typeof i === 'number' && i >>> 0 === i && i < 2
          : typeof i === 'number' && i >>> 0 === i && i < 2 && typeof j === 'number' && j >>> 0 === j && j < 1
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
            i < 2 &&
            typeof j === 'number' &&
            j >>> 0 === j &&
            j < 1 &&
            typeof value === 'number'
      )
        return this.setCoeff(i, j, value);
      return arguments.length < 3 ? generic(this, 'setAt', i, j) : generic(this, 'setAt', i, j, value);
    }

    set(x: number, y: number): unknown {
      if (!(arguments.length === 2 && typeof x === 'number' && typeof y === 'number'))
        return generic(this, 'set', ...arguments);
      this._x = x | 0;
      this._y = y | 0;
      return this;
    }

    setZero(): unknown {
      if (arguments.length > 0) return generic(this, 'setZero', ...arguments);
      this._x = 0;
      this._y = 0;
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isVector2i))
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
      const x = this._x;
      const y = this._y;
      if (out === undefined) return new Value(x, y);
      if (out !== null && out._isVector2i) {
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'clone', out);
    }

    neg(out?: Unrolled): unknown {
      const x = -this._x | 0;
      const y = -this._y | 0;
      if (out === undefined) return new Value(x, y);
      if (out !== null && out._isVector2i) {
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'neg', out);
    }

    scale(factor: number, out?: Unrolled): unknown {
      if (typeof factor === 'number' && (factor | 0) === factor) {
        const x = Math.imul(this._x, factor);
        const y = Math.imul(this._y, factor);
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isVector2i) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'scale', factor, out);
    }

    scaleInPlace(factor: number): unknown {
      return this.scale(factor, this as object as Unrolled);
    }

    addScaled(other: Unrolled, factor: number, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isVector2i &&
        typeof factor === 'number' &&
        (factor | 0) === factor
      ) {
        const x = (this._x + Math.imul(other._x, factor)) | 0;
        const y = (this._y + Math.imul(other._y, factor)) | 0;
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isVector2i) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'addScaled', other, factor, out);
    }

    add(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isVector2i) {
        const x = (this._x + other._x) | 0;
        const y = (this._y + other._y) | 0;
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isVector2i) {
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

    sub(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isVector2i) {
        const x = (this._x - other._x) | 0;
        const y = (this._y - other._y) | 0;
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isVector2i) {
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

    div(divisor: number, out?: Unrolled): unknown {
      if (typeof divisor === 'number' && (divisor | 0) === divisor && divisor !== 0) {
        const x = (this._x / divisor) | 0;
        const y = (this._y / divisor) | 0;
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isVector2i) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'div', divisor, out);
    }

    divInPlace(divisor: number): unknown {
      return this.div(divisor, this as object as Unrolled);
    }

    cwiseProduct(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isVector2i) {
        const x = Math.imul(this._x, other._x);
        const y = Math.imul(this._y, other._y);
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isVector2i) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'cwiseProduct', other, out);
    }

    cwiseQuotient(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isVector2i) {
        const bx = other._x;
        if (bx !== 0) {
          const by = other._y;
          if (by !== 0) {
            const x = (this._x / bx) | 0;
            const y = (this._y / by) | 0;
            if (out === undefined) return new Value(x, y);
            if (out !== null && out._isVector2i) {
              out._x = x;
              out._y = y;
              return out;
            }
          }
        }
      }

      return generic(this, 'cwiseQuotient', other, out);
    }

    cwiseMin(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isVector2i) {
        const x = Math.min(this._x, other._x) | 0;
        const y = Math.min(this._y, other._y) | 0;
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isVector2i) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'cwiseMin', other, out);
    }

    cwiseMax(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isVector2i) {
        const x = Math.max(this._x, other._x) | 0;
        const y = Math.max(this._y, other._y) | 0;
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isVector2i) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'cwiseMax', other, out);
    }

    cwiseAbs(out?: Unrolled): unknown {
      const x = Math.abs(this._x) | 0;
      const y = Math.abs(this._y) | 0;
      if (out === undefined) return new Value(x, y);
      if (out !== null && out._isVector2i) {
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'cwiseAbs', out);
    }

    sum(axis?: unknown): unknown {
      if (axis === undefined) return (this._x + this._y) | 0;
      return generic(this, 'sum', axis);
    }

    prod(axis?: unknown): unknown {
      if (axis === undefined) return Math.imul(this._x, this._y);
      return generic(this, 'prod', axis);
    }

    squaredNorm(axis?: unknown): unknown {
      if (axis === undefined) {
        const ax = this._x;
        const ay = this._y;
        return (Math.imul(ax, ax) + Math.imul(ay, ay)) | 0;
      }

      return generic(this, 'squaredNorm', axis);
    }

    norm(axis?: unknown): unknown {
      if (axis === undefined) {
        const ax = this._x;
        const ay = this._y;
        return Math.trunc(Math.sqrt(ax * ax + ay * ay));
      }

      return generic(this, 'norm', axis);
    }

    dot(other: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isVector2i)
        return (Math.imul(this._x, other._x) + Math.imul(this._y, other._y)) | 0;
      return generic(this, 'dot', other);
    }

    cross(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isVector2i && out === undefined)
        return (Math.imul(this._x, other._y) - Math.imul(this._y, other._x)) | 0;
      return generic(this, 'cross', other, out);
    }

    transpose(out?: Unrolled): unknown {
      if (out !== undefined || slotRowVector2i.loaded !== undefined) {
        const x = this._x;
        const y = this._y;
        if (out === undefined) return new slotRowVector2i.loaded!.Value(x, y);
        if (out !== null && out._isRowVector2i) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'transpose', out);
    }

    mul(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null) {
        if (other._isRowVector2i) return this._mulRowVector2i(other, out);
        if (other._isRowVector3i) return this._mulRowVector3i(other, out);
        if (other._isRowVector4i) return this._mulRowVector4i(other, out);
      }

      return otherProduct(this, other, out);
    }

    mulInPlace(other: Unrolled): unknown {
      return this.mul(other, this as object as Unrolled);
    }

    _mulRowVector2i(other: Unrolled, out?: Unrolled): unknown {
      if (
        (out !== undefined || slotMatrix2i.loaded !== undefined) &&
        (out === undefined || (out !== null && out._isMatrix2i))
      ) {
        const result = out ?? (new slotMatrix2i.loaded!.Value() as Unrolled);
        const m = result._m;
        const ax = this._x;
        const bx = other._x;
        m[0] = Math.imul(ax, bx);
        const ay = this._y;
        m[1] = Math.imul(ay, bx);
        const by = other._y;
        m[2] = Math.imul(ax, by);
        m[3] = Math.imul(ay, by);
        return result;
      }

      return generic(this, 'mul', other, out);
    }

    _mulRowVector3i(other: Unrolled, out?: Unrolled): unknown {
      if (
        (out !== undefined || slotMatrix2x3i.loaded !== undefined) &&
        (out === undefined || (out !== null && out._isMatrix2x3i))
      ) {
        const result = out ?? (new slotMatrix2x3i.loaded!.Value() as Unrolled);
        const m = result._m;
        const ax = this._x;
        const bx = other._x;
        m[0] = Math.imul(ax, bx);
        const ay = this._y;
        m[1] = Math.imul(ay, bx);
        const by = other._y;
        m[2] = Math.imul(ax, by);
        m[3] = Math.imul(ay, by);
        const bz = other._z;
        m[4] = Math.imul(ax, bz);
        m[5] = Math.imul(ay, bz);
        return result;
      }

      return generic(this, 'mul', other, out);
    }

    _mulRowVector4i(other: Unrolled, out?: Unrolled): unknown {
      if (
        (out !== undefined || slotMatrix2x4i.loaded !== undefined) &&
        (out === undefined || (out !== null && out._isMatrix2x4i))
      ) {
        const result = out ?? (new slotMatrix2x4i.loaded!.Value() as Unrolled);
        const m = result._m;
        const ax = this._x;
        const bx = other._x;
        m[0] = Math.imul(ax, bx);
        const ay = this._y;
        m[1] = Math.imul(ay, bx);
        const by = other._y;
        m[2] = Math.imul(ax, by);
        m[3] = Math.imul(ay, by);
        const bz = other._z;
        m[4] = Math.imul(ax, bz);
        m[5] = Math.imul(ay, bz);
        const bw = other._w;
        m[6] = Math.imul(ax, bw);
        m[7] = Math.imul(ay, bw);
        return result;
      }

      return generic(this, 'mul', other, out);
    }
  }

  function Checked(x: number, y: number): unknown {
    if (new.target === Checked && arguments.length === 0) return new Value(0, 0);
    if (!(new.target === Checked && arguments.length === 2 && typeof x === 'number' && typeof y === 'number'))
      return instantiate(Checked, new.target, arguments);
    return new Value(x | 0, y | 0);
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
    return new Value(x | 0, y | 0);
  }

  return defineUnrolledClass({
    name: 'Vector2i',
    world: 'matrix',
    scalar: 'i32',
    rows: 2,
    cols: 1,
    Value,
    Checked,
    statics: { zero, unitX, unitY, fromArray },
  });
}
