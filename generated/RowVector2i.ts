// Generated from codegen/classes by `npm run generate`. Do not edit.

import {
  defineUnrolledClass,
  deliverSingle,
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

/** A row vector of 2 `i32` coefficients. */
export type RowVector2i = Matrix<'i32', 1, 2>;

/** A row vector of 2 `i32` coefficients. */
export const RowVector2i: FixedClass<'matrix', 'i32', 1, 2> = /* @__PURE__ */ define();

function define(): FixedClass<'matrix', 'i32', 1, 2> {
  const slotVector2i = slotOf('matrix', 'i32', 2, 1);
  const slotRowVector3i = slotOf('matrix', 'i32', 1, 3);
  const slotRowVector4i = slotOf('matrix', 'i32', 1, 4);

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
      const k = j === undefined ? i : i + j;
      return k === 0 ? this._x : this._y;
    }

    setCoeff(i: number, j: number, value?: number): unknown {
      const k = value === undefined ? i : i + j;
      const stored = (value ?? j) | 0;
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
      if (!(other !== undefined && other !== null && other._isRowVector2i))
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
      if (out !== null && out._isRowVector2i) {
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
      if (out !== null && out._isRowVector2i) {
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
        if (out !== null && out._isRowVector2i) {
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
        other._isRowVector2i &&
        typeof factor === 'number' &&
        (factor | 0) === factor
      ) {
        const x = (this._x + Math.imul(other._x, factor)) | 0;
        const y = (this._y + Math.imul(other._y, factor)) | 0;
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowVector2i) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'addScaled', other, factor, out);
    }

    add(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isRowVector2i) {
        const x = (this._x + other._x) | 0;
        const y = (this._y + other._y) | 0;
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowVector2i) {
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
      if (other !== undefined && other !== null && other._isRowVector2i) {
        const x = (this._x - other._x) | 0;
        const y = (this._y - other._y) | 0;
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowVector2i) {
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
        if (out !== null && out._isRowVector2i) {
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
      if (other !== undefined && other !== null && other._isRowVector2i) {
        const x = Math.imul(this._x, other._x);
        const y = Math.imul(this._y, other._y);
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowVector2i) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'cwiseProduct', other, out);
    }

    cwiseQuotient(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isRowVector2i) {
        const bx = other._x;
        if (bx !== 0) {
          const by = other._y;
          if (by !== 0) {
            const x = (this._x / bx) | 0;
            const y = (this._y / by) | 0;
            if (out === undefined) return new Value(x, y);
            if (out !== null && out._isRowVector2i) {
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
      if (other !== undefined && other !== null && other._isRowVector2i) {
        const x = Math.min(this._x, other._x) | 0;
        const y = Math.min(this._y, other._y) | 0;
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowVector2i) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'cwiseMin', other, out);
    }

    cwiseMax(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isRowVector2i) {
        const x = Math.max(this._x, other._x) | 0;
        const y = Math.max(this._y, other._y) | 0;
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowVector2i) {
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
      if (out !== null && out._isRowVector2i) {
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
      if (other !== undefined && other !== null && other._isRowVector2i)
        return (Math.imul(this._x, other._x) + Math.imul(this._y, other._y)) | 0;
      return generic(this, 'dot', other);
    }

    cross(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isRowVector2i && out === undefined)
        return (Math.imul(this._x, other._y) - Math.imul(this._y, other._x)) | 0;
      return generic(this, 'cross', other, out);
    }

    transpose(out?: Unrolled): unknown {
      if (out !== undefined || slotVector2i.loaded !== undefined) {
        const x = this._x;
        const y = this._y;
        if (out === undefined) return new slotVector2i.loaded!.Value(x, y);
        if (out !== null && out._isVector2i) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'transpose', out);
    }

    mul(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null) {
        if (other._isVector2i) return this._mulVector2i(other, out);
        if (other._isMatrix2i) return this._mulMatrix2i(other, out);
        if (other._isMatrix2x3i) return this._mulMatrix2x3i(other, out);
        if (other._isMatrix2x4i) return this._mulMatrix2x4i(other, out);
      }

      return otherProduct(this, other, out);
    }

    mulInPlace(other: Unrolled): unknown {
      return this.mul(other, this as object as Unrolled);
    }

    _mulVector2i(other: Unrolled, out?: Unrolled): unknown {
      return deliverSingle(this, (Math.imul(this._x, other._x) + Math.imul(this._y, other._y)) | 0, out);
    }

    _mulMatrix2i(other: Unrolled, out?: Unrolled): unknown {
      const b = other._m;
      const ax = this._x;
      const ay = this._y;
      const x = (Math.imul(ax, b[0]) + Math.imul(ay, b[1])) | 0;
      const y = (Math.imul(ax, b[2]) + Math.imul(ay, b[3])) | 0;
      if (out === undefined) return new Value(x, y);
      if (out !== null && out._isRowVector2i) {
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'mul', other, out);
    }

    _mulMatrix2x3i(other: Unrolled, out?: Unrolled): unknown {
      if (out !== undefined || slotRowVector3i.loaded !== undefined) {
        const b = other._m;
        const ax = this._x;
        const ay = this._y;
        const x = (Math.imul(ax, b[0]) + Math.imul(ay, b[1])) | 0;
        const y = (Math.imul(ax, b[2]) + Math.imul(ay, b[3])) | 0;
        const z = (Math.imul(ax, b[4]) + Math.imul(ay, b[5])) | 0;
        if (out === undefined) return new slotRowVector3i.loaded!.Value(x, y, z);
        if (out !== null && out._isRowVector3i) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'mul', other, out);
    }

    _mulMatrix2x4i(other: Unrolled, out?: Unrolled): unknown {
      if (out !== undefined || slotRowVector4i.loaded !== undefined) {
        const b = other._m;
        const ax = this._x;
        const ay = this._y;
        const x = (Math.imul(ax, b[0]) + Math.imul(ay, b[1])) | 0;
        const y = (Math.imul(ax, b[2]) + Math.imul(ay, b[3])) | 0;
        const z = (Math.imul(ax, b[4]) + Math.imul(ay, b[5])) | 0;
        const w = (Math.imul(ax, b[6]) + Math.imul(ay, b[7])) | 0;
        if (out === undefined) return new slotRowVector4i.loaded!.Value(x, y, z, w);
        if (out !== null && out._isRowVector4i) {
          out._x = x;
          out._y = y;
          out._z = z;
          out._w = w;
          return out;
        }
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
    name: 'RowVector2i',
    world: 'matrix',
    scalar: 'i32',
    rows: 1,
    cols: 2,
    Value,
    Checked,
    statics: { zero, unitX, unitY, fromArray },
  });
}
