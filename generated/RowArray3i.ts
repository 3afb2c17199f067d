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

/** A row array of 3 `i32` coefficients. */
export type RowArray3i = CoeffArray<'i32', 1, 3>;

/** A row array of 3 `i32` coefficients. */
export const RowArray3i: FixedClass<'array', 'i32', 1, 3> = /* @__PURE__ */ define();

function define(): FixedClass<'array', 'i32', 1, 3> {
  const slotArray3i = slotOf('array', 'i32', 3, 1);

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
      if (!(other !== undefined && other !== null && other._isRowArray3i))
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
      if (out !== null && out._isRowArray3i) {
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
      if (out !== null && out._isRowArray3i) {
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
        if (out !== null && out._isRowArray3i) {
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
        other._isRowArray3i &&
        typeof factor === 'number' &&
        (factor | 0) === factor
      ) {
        const x = (this._x + Math.imul(other._x, factor)) | 0;
        const y = (this._y + Math.imul(other._y, factor)) | 0;
        const z = (this._z + Math.imul(other._z, factor)) | 0;
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isRowArray3i) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'addScaled', other, factor, out);
    }

    add(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._addNumber(other, out);
      if (other !== undefined && other !== null && other._isRowArray3i) {
        const x = (this._x + other._x) | 0;
        const y = (this._y + other._y) | 0;
        const z = (this._z + other._z) | 0;
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isRowArray3i) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'add', other, out);
    }

    _addNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number' && (other | 0) === other) {
        const x = (this._x + other) | 0;
        const y = (this._y + other) | 0;
        const z = (this._z + other) | 0;
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isRowArray3i) {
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

    sub(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._subNumber(other, out);
      if (other !== undefined && other !== null && other._isRowArray3i) {
        const x = (this._x - other._x) | 0;
        const y = (this._y - other._y) | 0;
        const z = (this._z - other._z) | 0;
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isRowArray3i) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'sub', other, out);
    }

    _subNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number' && (other | 0) === other) {
        const x = (this._x - other) | 0;
        const y = (this._y - other) | 0;
        const z = (this._z - other) | 0;
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isRowArray3i) {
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

    mul(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._mulNumber(other, out);
      if (other !== undefined && other !== null && other._isRowArray3i) {
        const x = Math.imul(this._x, other._x);
        const y = Math.imul(this._y, other._y);
        const z = Math.imul(this._z, other._z);
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isRowArray3i) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'mul', other, out);
    }

    _mulNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number' && (other | 0) === other) {
        const x = Math.imul(this._x, other);
        const y = Math.imul(this._y, other);
        const z = Math.imul(this._z, other);
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isRowArray3i) {
          out._x = x;
          out._y = y;
          out._z = z;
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
      if (other !== undefined && other !== null && other._isRowArray3i) {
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
              if (out !== null && out._isRowArray3i) {
                out._x = x;
                out._y = y;
                out._z = z;
                return out;
              }
            }
          }
        }
      }

      return generic(this, 'div', other, out);
    }

    _divNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number' && (other | 0) === other && other !== 0) {
        const x = (this._x / other) | 0;
        const y = (this._y / other) | 0;
        const z = (this._z / other) | 0;
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isRowArray3i) {
          out._x = x;
          out._y = y;
          out._z = z;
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
      if (other !== undefined && other !== null && other._isRowArray3i) {
        const x = Math.min(this._x, other._x) | 0;
        const y = Math.min(this._y, other._y) | 0;
        const z = Math.min(this._z, other._z) | 0;
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isRowArray3i) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'min', other, out);
    }

    _minNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number' && (other | 0) === other) {
        const x = Math.min(this._x, other) | 0;
        const y = Math.min(this._y, other) | 0;
        const z = Math.min(this._z, other) | 0;
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isRowArray3i) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'min', other, out);
    }

    max(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._maxNumber(other, out);
      if (other !== undefined && other !== null && other._isRowArray3i) {
        const x = Math.max(this._x, other._x) | 0;
        const y = Math.max(this._y, other._y) | 0;
        const z = Math.max(this._z, other._z) | 0;
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isRowArray3i) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'max', other, out);
    }

    _maxNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number' && (other | 0) === other) {
        const x = Math.max(this._x, other) | 0;
        const y = Math.max(this._y, other) | 0;
        const z = Math.max(this._z, other) | 0;
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isRowArray3i) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'max', other, out);
    }

    abs(out?: Unrolled): unknown {
      const x = Math.abs(this._x) | 0;
      const y = Math.abs(this._y) | 0;
      const z = Math.abs(this._z) | 0;
      if (out === undefined) return new Value(x, y, z);
      if (out !== null && out._isRowArray3i) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return generic(this, 'abs', out);
    }

    square(out?: Unrolled): unknown {
      const ax = this._x;
      const x = Math.imul(ax, ax);
      const ay = this._y;
      const y = Math.imul(ay, ay);
      const az = this._z;
      const z = Math.imul(az, az);
      if (out === undefined) return new Value(x, y, z);
      if (out !== null && out._isRowArray3i) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return generic(this, 'square', out);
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

    transpose(out?: Unrolled): unknown {
      if (out !== undefined || slotArray3i.loaded !== undefined) {
        const x = this._x;
        const y = this._y;
        const z = this._z;
        if (out === undefined) return new slotArray3i.loaded!.Value(x, y, z);
        if (out !== null && out._isArray3i) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'transpose', out);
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
    name: 'RowArray3i',
    world: 'array',
    scalar: 'i32',
    rows: 1,
    cols: 3,
    Value,
    Checked,
    statics: { zero, unitX, unitY, unitZ, fromArray },
  });
}
