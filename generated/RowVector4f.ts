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

/** A row vector of 4 `f32` coefficients. */
export type RowVector4f = Matrix<'f32', 1, 4>;

/** A row vector of 4 `f32` coefficients. */
export const RowVector4f: FixedClass<'matrix', 'f32', 1, 4> = /* @__PURE__ */ define(Math.fround);

function define(fround: (value: number) => number): FixedClass<'matrix', 'f32', 1, 4> {
  const slotVector4f = slotOf('matrix', 'f32', 4, 1);
  const slotRowVector2f = slotOf('matrix', 'f32', 1, 2);
  const slotRowVector3f = slotOf('matrix', 'f32', 1, 3);

  class Value {
    declare _x: number;
    declare _y: number;
    declare _z: number;
    declare _w: number;

    constructor(x: number, y: number, z: number, w: number) {
      this._x = x;
      this._y = y;
      this._z = z;
      this._w = w;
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

    get z(): number {
      return this._z;
    }

    set z(value: number) {
      if (typeof value === 'number') this._z = fround(value);
      else generic(this, 'setAt', 2, value);
    }

    get w(): number {
      return this._w;
    }

    set w(value: number) {
      if (typeof value === 'number') this._w = fround(value);
      else generic(this, 'setAt', 3, value);
    }

    coeff(i: number, j?: number): unknown {
      const k = j === undefined ? i : i + j;
      return k === 0 ? this._x : k === 1 ? this._y : k === 2 ? this._z : this._w;
    }

    setCoeff(i: number, j: number, value?: number): unknown {
      const k = value === undefined ? i : i + j;
      const stored = fround(value ?? j);
      if (k === 0) this._x = stored;
      else if (k === 1) this._y = stored;
      else if (k === 2) this._z = stored;
      else this._w = stored;
      return this;
    }

    at(i: number, j?: number): unknown {
      if (
        arguments.length === 1
          ? typeof i === 'number' && i >>> 0 === i && i < 4
          : typeof i === 'number' && i >>> 0 === i && i < 1 && typeof j === 'number' && j >>> 0 === j && j < 4
      )
        return this.coeff(i, j);
      return arguments.length === 1 ? generic(this, 'at', i) : generic(this, 'at', i, j);
    }

    setAt(i: number, j: number, value?: number): unknown {
      if (
        arguments.length === 2
          ? typeof i === 'number' && i >>> 0 === i && i < 4 && typeof j === 'number'
          : typeof i === 'number' &&
            i >>> 0 === i &&
            i < 1 &&
            typeof j === 'number' &&
            j >>> 0 === j &&
            j < 4 &&
            typeof value === 'number'
      )
        return this.setCoeff(i, j, value);
      return arguments.length < 3 ? generic(this, 'setAt', i, j) : generic(this, 'setAt', i, j, value);
    }

    set(x: number, y: number, z: number, w: number): unknown {
      if (!(
        arguments.length === 4 &&
        typeof x === 'number' &&
        typeof y === 'number' &&
        typeof z === 'number' &&
        typeof w === 'number'
      ))
        return generic(this, 'set', ...arguments);
      this._x = fround(x);
      this._y = fround(y);
      this._z = fround(z);
      this._w = fround(w);
      return this;
    }

    setZero(): unknown {
      if (arguments.length > 0) return generic(this, 'setZero', ...arguments);
      this._x = 0;
      this._y = 0;
      this._z = 0;
      this._w = 0;
      return this;
    }

    _load(list: number[]): unknown {
      this._x = fround(list[0]);
      this._y = fround(list[1]);
      this._z = fround(list[2]);
      this._w = fround(list[3]);
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isRowVector4f))
        return generic(this, 'assign', other);
      return Value.prototype.clone.call(other, this as object as Unrolled);
    }

    toArray(out?: number[], offset?: number): unknown {
      if (out === undefined && offset === undefined) return [this._x, this._y, this._z, this._w];
      const k = offset === undefined ? 0 : offset;
      if (out === undefined || !hasRoom(out, k, 4)) return generic(this, 'toArray', out, offset);
      out[k] = this._x;
      out[k + 1] = this._y;
      out[k + 2] = this._z;
      out[k + 3] = this._w;
      return out;
    }

    clone(out?: Unrolled): unknown {
      if (out === undefined) return new Value(this._x, this._y, this._z, this._w);
      return this._cloneInto(out);
    }

    _cloneInto(out?: Unrolled): unknown {
      if (out !== undefined && out !== null && out._isRowVector4f) {
        const x = this._x;
        const y = this._y;
        const z = this._z;
        const w = this._w;
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
        return out;
      }

      return generic(this, 'clone', out);
    }

    neg(out?: Unrolled): unknown {
      if (out === undefined)
        return new Value(fround(-this._x), fround(-this._y), fround(-this._z), fround(-this._w));
      return this._negInto(out);
    }

    _negInto(out?: Unrolled): unknown {
      if (out !== undefined && out !== null && out._isRowVector4f) {
        const x = fround(-this._x);
        const y = fround(-this._y);
        const z = fround(-this._z);
        const w = fround(-this._w);
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
        return out;
      }

      return generic(this, 'neg', out);
    }

    scale(factor: number, out?: Unrolled): unknown {
      if (out === undefined && typeof factor === 'number')
        return new Value(
          fround(this._x * factor),
          fround(this._y * factor),
          fround(this._z * factor),
          fround(this._w * factor),
        );
      return this._scaleInto(factor, out);
    }

    _scaleInto(factor: number, out?: Unrolled): unknown {
      if (typeof factor === 'number' && out !== undefined && out !== null && out._isRowVector4f) {
        const x = fround(this._x * factor);
        const y = fround(this._y * factor);
        const z = fround(this._z * factor);
        const w = fround(this._w * factor);
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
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
        other._isRowVector4f &&
        typeof factor === 'number'
      )
        return new Value(
          fround(this._x + other._x * factor),
          fround(this._y + other._y * factor),
          fround(this._z + other._z * factor),
          fround(this._w + other._w * factor),
        );
      return this._addScaledInto(other, factor, out);
    }

    _addScaledInto(other: Unrolled, factor: number, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isRowVector4f &&
        typeof factor === 'number' &&
        out !== undefined &&
        out !== null &&
        out._isRowVector4f
      ) {
        const x = fround(this._x + other._x * factor);
        const y = fround(this._y + other._y * factor);
        const z = fround(this._z + other._z * factor);
        const w = fround(this._w + other._w * factor);
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
        return out;
      }

      return generic(this, 'addScaled', other, factor, out);
    }

    add(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined && other !== undefined && other !== null && other._isRowVector4f)
        return new Value(
          fround(this._x + other._x),
          fround(this._y + other._y),
          fround(this._z + other._z),
          fround(this._w + other._w),
        );
      return this._addInto(other, out);
    }

    _addInto(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isRowVector4f &&
        out !== undefined &&
        out !== null &&
        out._isRowVector4f
      ) {
        const x = fround(this._x + other._x);
        const y = fround(this._y + other._y);
        const z = fround(this._z + other._z);
        const w = fround(this._w + other._w);
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
        return out;
      }

      return generic(this, 'add', other, out);
    }

    addInPlace(other: Unrolled): unknown {
      return this.add(other, this as object as Unrolled);
    }

    sub(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined && other !== undefined && other !== null && other._isRowVector4f)
        return new Value(
          fround(this._x - other._x),
          fround(this._y - other._y),
          fround(this._z - other._z),
          fround(this._w - other._w),
        );
      return this._subInto(other, out);
    }

    _subInto(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isRowVector4f &&
        out !== undefined &&
        out !== null &&
        out._isRowVector4f
      ) {
        const x = fround(this._x - other._x);
        const y = fround(this._y - other._y);
        const z = fround(this._z - other._z);
        const w = fround(this._w - other._w);
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
        return out;
      }

      return generic(this, 'sub', other, out);
    }

    subInPlace(other: Unrolled): unknown {
      return this.sub(other, this as object as Unrolled);
    }

    div(divisor: number, out?: Unrolled): unknown {
      if (out === undefined && typeof divisor === 'number')
        return new Value(
          fround(this._x / divisor),
          fround(this._y / divisor),
          fround(this._z / divisor),
          fround(this._w / divisor),
        );
      return this._divInto(divisor, out);
    }

    _divInto(divisor: number, out?: Unrolled): unknown {
      if (typeof divisor === 'number' && out !== undefined && out !== null && out._isRowVector4f) {
        const x = fround(this._x / divisor);
        const y = fround(this._y / divisor);
        const z = fround(this._z / divisor);
        const w = fround(this._w / divisor);
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
        return out;
      }

      return generic(this, 'div', divisor, out);
    }

    divInPlace(divisor: number): unknown {
      return this.div(divisor, this as object as Unrolled);
    }

    cwiseProduct(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined && other !== undefined && other !== null && other._isRowVector4f)
        return new Value(
          fround(this._x * other._x),
          fround(this._y * other._y),
          fround(this._z * other._z),
          fround(this._w * other._w),
        );
      return this._cwiseProductInto(other, out);
    }

    _cwiseProductInto(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isRowVector4f &&
        out !== undefined &&
        out !== null &&
        out._isRowVector4f
      ) {
        const x = fround(this._x * other._x);
        const y = fround(this._y * other._y);
        const z = fround(this._z * other._z);
        const w = fround(this._w * other._w);
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
        return out;
      }

      return generic(this, 'cwiseProduct', other, out);
    }

    cwiseQuotient(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined && other !== undefined && other !== null && other._isRowVector4f)
        return new Value(
          fround(this._x / other._x),
          fround(this._y / other._y),
          fround(this._z / other._z),
          fround(this._w / other._w),
        );
      return this._cwiseQuotientInto(other, out);
    }

    _cwiseQuotientInto(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isRowVector4f &&
        out !== undefined &&
        out !== null &&
        out._isRowVector4f
      ) {
        const x = fround(this._x / other._x);
        const y = fround(this._y / other._y);
        const z = fround(this._z / other._z);
        const w = fround(this._w / other._w);
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
        return out;
      }

      return generic(this, 'cwiseQuotient', other, out);
    }

    cwiseMin(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined && other !== undefined && other !== null && other._isRowVector4f)
        return new Value(
          fround(Math.min(this._x, other._x)),
          fround(Math.min(this._y, other._y)),
          fround(Math.min(this._z, other._z)),
          fround(Math.min(this._w, other._w)),
        );
      return this._cwiseMinInto(other, out);
    }

    _cwiseMinInto(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isRowVector4f &&
        out !== undefined &&
        out !== null &&
        out._isRowVector4f
      ) {
        const x = fround(Math.min(this._x, other._x));
        const y = fround(Math.min(this._y, other._y));
        const z = fround(Math.min(this._z, other._z));
        const w = fround(Math.min(this._w, other._w));
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
        return out;
      }

      return generic(this, 'cwiseMin', other, out);
    }

    cwiseMax(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined && other !== undefined && other !== null && other._isRowVector4f)
        return new Value(
          fround(Math.max(this._x, other._x)),
          fround(Math.max(this._y, other._y)),
          fround(Math.max(this._z, other._z)),
          fround(Math.max(this._w, other._w)),
        );
      return this._cwiseMaxInto(other, out);
    }

    _cwiseMaxInto(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isRowVector4f &&
        out !== undefined &&
        out !== null &&
        out._isRowVector4f
      ) {
        const x = fround(Math.max(this._x, other._x));
        const y = fround(Math.max(this._y, other._y));
        const z = fround(Math.max(this._z, other._z));
        const w = fround(Math.max(this._w, other._w));
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
        return out;
      }

      return generic(this, 'cwiseMax', other, out);
    }

    cwiseAbs(out?: Unrolled): unknown {
      if (out === undefined)
        return new Value(
          fround(Math.abs(this._x)),
          fround(Math.abs(this._y)),
          fround(Math.abs(this._z)),
          fround(Math.abs(this._w)),
        );
      return this._cwiseAbsInto(out);
    }

    _cwiseAbsInto(out?: Unrolled): unknown {
      if (out !== undefined && out !== null && out._isRowVector4f) {
        const x = fround(Math.abs(this._x));
        const y = fround(Math.abs(this._y));
        const z = fround(Math.abs(this._z));
        const w = fround(Math.abs(this._w));
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
        return out;
      }

      return generic(this, 'cwiseAbs', out);
    }

    sum(axis?: unknown): unknown {
      if (axis === undefined) return this._x + this._y + this._z + this._w;
      return generic(this, 'sum', axis);
    }

    prod(axis?: unknown): unknown {
      if (axis === undefined) return this._x * this._y * this._z * this._w;
      return generic(this, 'prod', axis);
    }

    squaredNorm(axis?: unknown): unknown {
      if (axis === undefined) {
        const ax = this._x;
        const ay = this._y;
        const az = this._z;
        const aw = this._w;
        return ax * ax + ay * ay + az * az + aw * aw;
      }

      return generic(this, 'squaredNorm', axis);
    }

    norm(axis?: unknown): unknown {
      if (axis === undefined) {
        const ax = this._x;
        const ay = this._y;
        const az = this._z;
        const aw = this._w;
        return Math.sqrt(ax * ax + ay * ay + az * az + aw * aw);
      }

      return generic(this, 'norm', axis);
    }

    dot(other: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isRowVector4f)
        return this._x * other._x + this._y * other._y + this._z * other._z + this._w * other._w;
      return generic(this, 'dot', other);
    }

    normalized(out?: Unrolled): unknown {
      if (out === undefined) {
        const ax = this._x;
        const ay = this._y;
        const az = this._z;
        const aw = this._w;
        const t0 = ax * ax + ay * ay + az * az + aw * aw;
        if (t0 > 0) {
          const t1 = 1 / Math.sqrt(t0);
          return new Value(fround(ax * t1), fround(ay * t1), fround(az * t1), fround(aw * t1));
        }
      }

      return this._normalizedInto(out);
    }

    _normalizedInto(out?: Unrolled): unknown {
      if (out !== undefined && out !== null && out._isRowVector4f) {
        const ax = this._x;
        const ay = this._y;
        const az = this._z;
        const aw = this._w;
        const t0 = ax * ax + ay * ay + az * az + aw * aw;
        if (t0 > 0) {
          const t1 = 1 / Math.sqrt(t0);
          const x = fround(ax * t1);
          const y = fround(ay * t1);
          const z = fround(az * t1);
          const w = fround(aw * t1);
          out._x = x;
          out._y = y;
          out._z = z;
          out._w = w;
          return out;
        }
      }

      return generic(this, 'normalized', out);
    }

    normalize(): unknown {
      return this.normalized(this as object as Unrolled);
    }

    transpose(out?: Unrolled): unknown {
      if (out !== undefined || slotVector4f.loaded !== undefined) {
        const x = this._x;
        const y = this._y;
        const z = this._z;
        const w = this._w;
        if (out === undefined) return new slotVector4f.loaded!.Value(x, y, z, w);
        if (out !== null && out._isVector4f) {
          out._x = x;
          out._y = y;
          out._z = z;
          out._w = w;
          return out;
        }
      }

      return generic(this, 'transpose', out);
    }

    mul(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null) {
        if (other._isVector4f) return this._mulVector4f(other, out);
        if (other._isMatrix4f) return this._mulMatrix4f(other, out);
        if (other._isMatrix4x2f) return this._mulMatrix4x2f(other, out);
        if (other._isMatrix4x3f) return this._mulMatrix4x3f(other, out);
      }

      return otherProduct(this, other, out);
    }

    mulInPlace(other: Unrolled): unknown {
      return this.mul(other, this as object as Unrolled);
    }

    _mulVector4f(other: Unrolled, out?: Unrolled): unknown {
      return deliverSingle(
        this,
        this._x * other._x + this._y * other._y + this._z * other._z + this._w * other._w,
        out,
      );
    }

    _mulMatrix4f(other: Unrolled, out?: Unrolled): unknown {
      const b = other._m;
      const ax = this._x;
      const ay = this._y;
      const az = this._z;
      const aw = this._w;
      const x = fround(ax * b[0] + ay * b[1] + az * b[2] + aw * b[3]);
      const y = fround(ax * b[4] + ay * b[5] + az * b[6] + aw * b[7]);
      const z = fround(ax * b[8] + ay * b[9] + az * b[10] + aw * b[11]);
      const w = fround(ax * b[12] + ay * b[13] + az * b[14] + aw * b[15]);
      if (out === undefined) return new Value(x, y, z, w);
      if (out !== null && out._isRowVector4f) {
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
        return out;
      }

      return generic(this, 'mul', other, out);
    }

    _mulMatrix4x2f(other: Unrolled, out?: Unrolled): unknown {
      if (out !== undefined || slotRowVector2f.loaded !== undefined) {
        const b = other._m;
        const ax = this._x;
        const ay = this._y;
        const az = this._z;
        const aw = this._w;
        const x = fround(ax * b[0] + ay * b[1] + az * b[2] + aw * b[3]);
        const y = fround(ax * b[4] + ay * b[5] + az * b[6] + aw * b[7]);
        if (out === undefined) return new slotRowVector2f.loaded!.Value(x, y);
        if (out !== null && out._isRowVector2f) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'mul', other, out);
    }

    _mulMatrix4x3f(other: Unrolled, out?: Unrolled): unknown {
      if (out !== undefined || slotRowVector3f.loaded !== undefined) {
        const b = other._m;
        const ax = this._x;
        const ay = this._y;
        const az = this._z;
        const aw = this._w;
        const x = fround(ax * b[0] + ay * b[1] + az * b[2] + aw * b[3]);
        const y = fround(ax * b[4] + ay * b[5] + az * b[6] + aw * b[7]);
        const z = fround(ax * b[8] + ay * b[9] + az * b[10] + aw * b[11]);
        if (out === undefined) return new slotRowVector3f.loaded!.Value(x, y, z);
        if (out !== null && out._isRowVector3f) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'mul', other, out);
    }
  }

  function Checked(x: number, y: number, z: number, w: number): unknown {
    if (new.target === Checked && arguments.length === 0) return new Value(0, 0, 0, 0);
    if (!(
      new.target === Checked &&
      arguments.length === 4 &&
      typeof x === 'number' &&
      typeof y === 'number' &&
      typeof z === 'number' &&
      typeof w === 'number'
    ))
      return instantiate(Checked, new.target, arguments);
    return new Value(fround(x), fround(y), fround(z), fround(w));
  }

  function zero(): unknown {
    if (arguments.length > 0) return genericStatic(Checked, 'zero', arguments);
    return new Value(0, 0, 0, 0);
  }

  function unitX(): unknown {
    if (arguments.length > 0) return genericStatic(Checked, 'unitX', arguments);
    return new Value(1, 0, 0, 0);
  }

  function unitY(): unknown {
    if (arguments.length > 0) return genericStatic(Checked, 'unitY', arguments);
    return new Value(0, 1, 0, 0);
  }

  function unitZ(): unknown {
    if (arguments.length > 0) return genericStatic(Checked, 'unitZ', arguments);
    return new Value(0, 0, 1, 0);
  }

  function unitW(): unknown {
    if (arguments.length > 0) return genericStatic(Checked, 'unitW', arguments);
    return new Value(0, 0, 0, 1);
  }

  function fromArray(values: ArrayLike<number>, offset?: number): unknown {
    const k = offset === undefined ? 0 : offset;
    if (arguments.length > 2 || !hasRoom(values, k, 4)) return genericStatic(Checked, 'fromArray', arguments);
    const x = values[k];
    const y = values[k + 1];
    const z = values[k + 2];
    const w = values[k + 3];
    if (!(typeof x === 'number' && typeof y === 'number' && typeof z === 'number' && typeof w === 'number'))
      return genericStatic(Checked, 'fromArray', arguments);
    return new Value(fround(x), fround(y), fround(z), fround(w));
  }

  return defineUnrolledClass({
    name: 'RowVector4f',
    world: 'matrix',
    scalar: 'f32',
    rows: 1,
    cols: 4,
    Value,
    Checked,
    statics: { zero, unitX, unitY, unitZ, unitW, fromArray },
  });
}
