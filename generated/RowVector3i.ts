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

/** A row vector of 3 `i32` coefficients. */
export type RowVector3i = Matrix<'i32', 1, 3>;

/** A row vector of 3 `i32` coefficients. */
export const RowVector3i: FixedClass<'matrix', 'i32', 1, 3> = /* @__PURE__ */ define();

function define(): FixedClass<'matrix', 'i32', 1, 3> {
  const slotVector3i = slotOf('matrix', 'i32', 3, 1);
  const slotRowVector2i = slotOf('matrix', 'i32', 1, 2);
  const slotRowVector4i = slotOf('matrix', 'i32', 1, 4);

  class Value {
    declare _x: number;
    declare _y: number;
    declare _z: number;

    constructor(x: number, y: number, z: number) {
      this._x = x;
      this._y = y;
      this._z = z;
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

    get z(): number {
      return this._z;
    }

    set z(value: number) {
      if (typeof value === 'number') this._z = value | 0;
      else generic(this, 'setAt', 2, value);
    }

    coeff(i: number, j?: number): unknown {
      const k = j === undefined ? i : i + j;
      return k === 0 ? this._x : k === 1 ? this._y : this._z;
    }

    setCoeff(i: number, j: number, value?: number): unknown {
      const k = value === undefined ? i : i + j;
      const stored = (value ?? j) | 0;
      if (k === 0) this._x = stored;
      else if (k === 1) this._y = stored;
      else this._z = stored;
      return this;
    }

    at(i: number, j?: number): unknown {
      if (
        arguments.length === 1
          ? typeof i === 'number' && i >>> 0 === i && i < 3
          : typeof i === 'number' && i >>> 0 === i && i < 1 && typeof j === 'number' && j >>> 0 === j && j < 3
      )
        return this.coeff(i, j);
      return arguments.length === 1 ? generic(this, 'at', i) : generic(this, 'at', i, j);
    }

    setAt(i: number, j: number, value?: number): unknown {
      if (
        arguments.length === 2
          ? typeof i === 'number' && i >>> 0 === i && i < 3 && typeof j === 'number'
          : typeof i === 'number' &&
            i >>> 0 === i &&
            i < 1 &&
            typeof j === 'number' &&
            j >>> 0 === j &&
            j < 3 &&
            typeof value === 'number'
      )
        return this.setCoeff(i, j, value);
      return arguments.length < 3 ? generic(this, 'setAt', i, j) : generic(this, 'setAt', i, j, value);
    }

    set(x: number, y: number, z: number): unknown {
      if (!(
        arguments.length === 3 &&
        typeof x === 'number' &&
        typeof y === 'number' &&
        typeof z === 'number'
      ))
        return generic(this, 'set', ...arguments);
      this._x = x | 0;
      this._y = y | 0;
      this._z = z | 0;
      return this;
    }

    setZero(): unknown {
      if (arguments.length > 0) return generic(this, 'setZero', ...arguments);
      this._x = 0;
      this._y = 0;
      this._z = 0;
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isRowVector3i))
        return generic(this, 'assign', other);
      return Value.prototype.clone.call(other, this as object as Unrolled);
    }

    toArray(out?: number[], offset?: number): unknown {
      if (out === undefined && offset === undefined) return [this._x, this._y, this._z];
      const k = offset === undefined ? 0 : offset;
      if (out === undefined || !hasRoom(out, k, 3)) return generic(this, 'toArray', out, offset);
      out[k] = this._x;
      out[k + 1] = this._y;
      out[k + 2] = this._z;
      return out;
    }

    clone(out?: Unrolled): unknown {
      const x = this._x;
      const y = this._y;
      const z = this._z;
      if (out === undefined) return new Value(x, y, z);
      if (out !== null && out._isRowVector3i) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return generic(this, 'clone', out);
    }

    neg(out?: Unrolled): unknown {
      const x = -this._x | 0;
      const y = -this._y | 0;
      const z = -this._z | 0;
      if (out === undefined) return new Value(x, y, z);
      if (out !== null && out._isRowVector3i) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return generic(this, 'neg', out);
    }

    scale(factor: number, out?: Unrolled): unknown {
      if (typeof factor === 'number' && (factor | 0) === factor) {
        const x = Math.imul(this._x, factor);
        const y = Math.imul(this._y, factor);
        const z = Math.imul(this._z, factor);
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isRowVector3i) {
          out._x = x;
          out._y = y;
          out._z = z;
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
        other._isRowVector3i &&
        typeof factor === 'number' &&
        (factor | 0) === factor
      ) {
        const x = (this._x + Math.imul(other._x, factor)) | 0;
        const y = (this._y + Math.imul(other._y, factor)) | 0;
        const z = (this._z + Math.imul(other._z, factor)) | 0;
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isRowVector3i) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'addScaled', other, factor, out);
    }

    add(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isRowVector3i) {
        const x = (this._x + other._x) | 0;
        const y = (this._y + other._y) | 0;
        const z = (this._z + other._z) | 0;
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isRowVector3i) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'add', other, out);
    }

    addInPlace(other: Unrolled): unknown {
      return this.add(other, this as object as Unrolled);
    }

    sub(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isRowVector3i) {
        const x = (this._x - other._x) | 0;
        const y = (this._y - other._y) | 0;
        const z = (this._z - other._z) | 0;
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isRowVector3i) {
          out._x = x;
          out._y = y;
          out._z = z;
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
        const z = (this._z / divisor) | 0;
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isRowVector3i) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'div', divisor, out);
    }

    divInPlace(divisor: number): unknown {
      return this.div(divisor, this as object as Unrolled);
    }

    cwiseProduct(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isRowVector3i) {
        const x = Math.imul(this._x, other._x);
        const y = Math.imul(this._y, other._y);
        const z = Math.imul(this._z, other._z);
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isRowVector3i) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'cwiseProduct', other, out);
    }

    cwiseQuotient(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isRowVector3i) {
        const bx = other._x;
        if (bx !== 0) {
          const by = other._y;
          if (by !== 0) {
            const bz = other._z;
            if (bz !== 0) {
              const x = (this._x / bx) | 0;
              const y = (this._y / by) | 0;
              const z = (this._z / bz) | 0;
              if (out === undefined) return new Value(x, y, z);
              if (out !== null && out._isRowVector3i) {
                out._x = x;
                out._y = y;
                out._z = z;
                return out;
              }
            }
          }
        }
      }

      return generic(this, 'cwiseQuotient', other, out);
    }

    cwiseMin(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isRowVector3i) {
        const x = Math.min(this._x, other._x) | 0;
        const y = Math.min(this._y, other._y) | 0;
        const z = Math.min(this._z, other._z) | 0;
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isRowVector3i) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'cwiseMin', other, out);
    }

    cwiseMax(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isRowVector3i) {
        const x = Math.max(this._x, other._x) | 0;
        const y = Math.max(this._y, other._y) | 0;
        const z = Math.max(this._z, other._z) | 0;
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isRowVector3i) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'cwiseMax', other, out);
    }

    cwiseAbs(out?: Unrolled): unknown {
      const x = Math.abs(this._x) | 0;
      const y = Math.abs(this._y) | 0;
      const z = Math.abs(this._z) | 0;
      if (out === undefined) return new Value(x, y, z);
      if (out !== null && out._isRowVector3i) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return generic(this, 'cwiseAbs', out);
    }

    sum(axis?: unknown): unknown {
      if (axis === undefined) return (this._x + this._y + this._z) | 0;
      return generic(this, 'sum', axis);
    }

    prod(axis?: unknown): unknown {
      if (axis === undefined) return Math.imul(Math.imul(this._x, this._y), this._z);
      return generic(this, 'prod', axis);
    }

    squaredNorm(axis?: unknown): unknown {
      if (axis === undefined) {
        const ax = this._x;
        const ay = this._y;
        const az = this._z;
        return (Math.imul(ax, ax) + Math.imul(ay, ay) + Math.imul(az, az)) | 0;
      }

      return generic(this, 'squaredNorm', axis);
    }

    norm(axis?: unknown): unknown {
      if (axis === undefined) {
        const ax = this._x;
        const ay = this._y;
        const az = this._z;
        return Math.trunc(Math.sqrt(ax * ax + ay * ay + az * az));
      }

      return generic(this, 'norm', axis);
    }

    dot(other: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isRowVector3i)
        return (
          (Math.imul(this._x, other._x) + Math.imul(this._y, other._y) + Math.imul(this._z, other._z)) | 0
        );
      return generic(this, 'dot', other);
    }

    cross(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isRowVector3i) {
        const ay = this._y;
        const bz = other._z;
        const az = this._z;
        const by = other._y;
        const x = (Math.imul(ay, bz) - Math.imul(az, by)) | 0;
        const bx = other._x;
        const ax = this._x;
        const y = (Math.imul(az, bx) - Math.imul(ax, bz)) | 0;
        const z = (Math.imul(ax, by) - Math.imul(ay, bx)) | 0;
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isRowVector3i) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'cross', other, out);
    }

    transpose(out?: Unrolled): unknown {
      if (out !== undefined || slotVector3i.loaded !== undefined) {
        const x = this._x;
        const y = this._y;
        const z = this._z;
        if (out === undefined) return new slotVector3i.loaded!.Value(x, y, z);
        if (out !== null && out._isVector3i) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'transpose', out);
    }

    mul(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null) {
        if (other._isVector3i) return this._mulVector3i(other, out);
        if (other._isMatrix3i) return this._mulMatrix3i(other, out);
        if (other._isMatrix3x2i) return this._mulMatrix3x2i(other, out);
        if (other._isMatrix3x4i) return this._mulMatrix3x4i(other, out);
      }

      return otherProduct(this, other, out);
    }

    mulInPlace(other: Unrolled): unknown {
      return this.mul(other, this as object as Unrolled);
    }

    _mulVector3i(other: Unrolled, out?: Unrolled): unknown {
      return deliverSingle(
        this,
        (Math.imul(this._x, other._x) + Math.imul(this._y, other._y) + Math.imul(this._z, other._z)) | 0,
        out,
      );
    }

    _mulMatrix3i(other: Unrolled, out?: Unrolled): unknown {
      const b = other._m;
      const ax = this._x;
      const ay = this._y;
      const az = this._z;
      const x = (Math.imul(ax, b[0]) + Math.imul(ay, b[1]) + Math.imul(az, b[2])) | 0;
      const y = (Math.imul(ax, b[3]) + Math.imul(ay, b[4]) + Math.imul(az, b[5])) | 0;
      const z = (Math.imul(ax, b[6]) + Math.imul(ay, b[7]) + Math.imul(az, b[8])) | 0;
      if (out === undefined) return new Value(x, y, z);
      if (out !== null && out._isRowVector3i) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return generic(this, 'mul', other, out);
    }

    _mulMatrix3x2i(other: Unrolled, out?: Unrolled): unknown {
      if (out !== undefined || slotRowVector2i.loaded !== undefined) {
        const b = other._m;
        const ax = this._x;
        const ay = this._y;
        const az = this._z;
        const x = (Math.imul(ax, b[0]) + Math.imul(ay, b[1]) + Math.imul(az, b[2])) | 0;
        const y = (Math.imul(ax, b[3]) + Math.imul(ay, b[4]) + Math.imul(az, b[5])) | 0;
        if (out === undefined) return new slotRowVector2i.loaded!.Value(x, y);
        if (out !== null && out._isRowVector2i) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'mul', other, out);
    }

    _mulMatrix3x4i(other: Unrolled, out?: Unrolled): unknown {
      if (out !== undefined || slotRowVector4i.loaded !== undefined) {
        const b = other._m;
        const ax = this._x;
        const ay = this._y;
        const az = this._z;
        const x = (Math.imul(ax, b[0]) + Math.imul(ay, b[1]) + Math.imul(az, b[2])) | 0;
        const y = (Math.imul(ax, b[3]) + Math.imul(ay, b[4]) + Math.imul(az, b[5])) | 0;
        const z = (Math.imul(ax, b[6]) + Math.imul(ay, b[7]) + Math.imul(az, b[8])) | 0;
        const w = (Math.imul(ax, b[9]) + Math.imul(ay, b[10]) + Math.imul(az, b[11])) | 0;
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

  function Checked(x: number, y: number, z: number): unknown {
    if (new.target === Checked && arguments.length === 0) return new Value(0, 0, 0);
    if (!(
      new.target === Checked &&
      arguments.length === 3 &&
      typeof x === 'number' &&
      typeof y === 'number' &&
      typeof z === 'number'
    ))
      return instantiate(Checked, new.target, arguments);
    return new Value(x | 0, y | 0, z | 0);
  }

  function zero(): unknown {
    if (arguments.length > 0) return genericStatic(Checked, 'zero', arguments);
    return new Value(0, 0, 0);
  }

  function unitX(): unknown {
    if (arguments.length > 0) return genericStatic(Checked, 'unitX', arguments);
    return new Value(1, 0, 0);
  }

  function unitY(): unknown {
    if (arguments.length > 0) return genericStatic(Checked, 'unitY', arguments);
    return new Value(0, 1, 0);
  }

  function unitZ(): unknown {
    if (arguments.length > 0) return genericStatic(Checked, 'unitZ', arguments);
    return new Value(0, 0, 1);
  }

  function fromArray(values: ArrayLike<number>, offset?: number): unknown {
    const k = offset === undefined ? 0 : offset;
    if (arguments.length > 2 || !hasRoom(values, k, 3)) return genericStatic(Checked, 'fromArray', arguments);
    const x = values[k];
    const y = values[k + 1];
    const z = values[k + 2];
    if (!(typeof x === 'number' && typeof y === 'number' && typeof z === 'number'))
      return genericStatic(Checked, 'fromArray', arguments);
    return new Value(x | 0, y | 0, z | 0);
  }

  return defineUnrolledClass({
    name: 'RowVector3i',
    world: 'matrix',
    scalar: 'i32',
    rows: 1,
    cols: 3,
    Value,
    Checked,
    statics: { zero, unitX, unitY, unitZ, fromArray },
  });
}
