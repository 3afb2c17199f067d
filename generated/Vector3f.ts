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

/** A column vector of 3 `f32` coefficients. */
export type Vector3f = Matrix<'f32', 3, 1>;

/** A column vector of 3 `f32` coefficients. */
export const Vector3f: FixedClass<'matrix', 'f32', 3, 1> = /* @__PURE__ */ define(Math.fround);

function define(fround: (value: number) => number): FixedClass<'matrix', 'f32', 3, 1> {
  const slotRowVector3f = slotOf('matrix', 'f32', 1, 3);
  const slotMatrix3x2f = slotOf('matrix', 'f32', 3, 2);
  const slotMatrix3f = slotOf('matrix', 'f32', 3, 3);
  const slotMatrix3x4f = slotOf('matrix', 'f32', 3, 4);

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

    coeff(i: number, j?: number): unknown {
      const k = j === undefined ? i : i + j * 3;
      return k === 0 ? this._x : k === 1 ? this._y : this._z;
    }

    setCoeff(i: number, j: number, value?: number): unknown {
      const k = value === undefined ? i : i + j * 3;
      const stored = fround(value ?? j);
      if (k === 0) this._x = stored;
      else if (k === 1) this._y = stored;
      else this._z = stored;
      return this;
    }

    at(i: number, j?: number): unknown {
      if (
        arguments.length === 1
          ? typeof i === 'number' && i >>> 0 === i && i < 3
          : typeof i === 'number' && i >>> 0 === i && i < 3 && typeof j === 'number' && j >>> 0 === j && j < 1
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
            i < 3 &&
            typeof j === 'number' &&
            j >>> 0 === j &&
            j < 1 &&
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
      this._x = fround(x);
      this._y = fround(y);
      this._z = fround(z);
      return this;
    }

    setZero(): unknown {
      if (arguments.length > 0) return generic(this, 'setZero', ...arguments);
      this._x = 0;
      this._y = 0;
      this._z = 0;
      return this;
    }

    _load(list: number[]): unknown {
      this._x = fround(list[0]);
      this._y = fround(list[1]);
      this._z = fround(list[2]);
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isVector3f))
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
      if (out === undefined) return new Value(this._x, this._y, this._z);
      return this._cloneInto(out);
    }

    _cloneInto(out?: Unrolled): unknown {
      if (out !== undefined && out !== null && out._isVector3f) {
        const x = this._x;
        const y = this._y;
        const z = this._z;
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return generic(this, 'clone', out);
    }

    neg(out?: Unrolled): unknown {
      if (out === undefined) return new Value(fround(-this._x), fround(-this._y), fround(-this._z));
      return this._negInto(out);
    }

    _negInto(out?: Unrolled): unknown {
      if (out !== undefined && out !== null && out._isVector3f) {
        const x = fround(-this._x);
        const y = fround(-this._y);
        const z = fround(-this._z);
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return generic(this, 'neg', out);
    }

    scale(factor: number, out?: Unrolled): unknown {
      if (out === undefined && typeof factor === 'number')
        return new Value(fround(this._x * factor), fround(this._y * factor), fround(this._z * factor));
      return this._scaleInto(factor, out);
    }

    _scaleInto(factor: number, out?: Unrolled): unknown {
      if (typeof factor === 'number' && out !== undefined && out !== null && out._isVector3f) {
        const x = fround(this._x * factor);
        const y = fround(this._y * factor);
        const z = fround(this._z * factor);
        out._x = x;
        out._y = y;
        out._z = z;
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
        other._isVector3f &&
        typeof factor === 'number'
      )
        return new Value(
          fround(this._x + other._x * factor),
          fround(this._y + other._y * factor),
          fround(this._z + other._z * factor),
        );
      return this._addScaledInto(other, factor, out);
    }

    _addScaledInto(other: Unrolled, factor: number, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isVector3f &&
        typeof factor === 'number' &&
        out !== undefined &&
        out !== null &&
        out._isVector3f
      ) {
        const x = fround(this._x + other._x * factor);
        const y = fround(this._y + other._y * factor);
        const z = fround(this._z + other._z * factor);
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return generic(this, 'addScaled', other, factor, out);
    }

    add(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined && other !== undefined && other !== null && other._isVector3f)
        return new Value(fround(this._x + other._x), fround(this._y + other._y), fround(this._z + other._z));
      return this._addInto(other, out);
    }

    _addInto(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isVector3f &&
        out !== undefined &&
        out !== null &&
        out._isVector3f
      ) {
        const x = fround(this._x + other._x);
        const y = fround(this._y + other._y);
        const z = fround(this._z + other._z);
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return generic(this, 'add', other, out);
    }

    addInPlace(other: Unrolled): unknown {
      return this.add(other, this as object as Unrolled);
    }

    sub(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined && other !== undefined && other !== null && other._isVector3f)
        return new Value(fround(this._x - other._x), fround(this._y - other._y), fround(this._z - other._z));
      return this._subInto(other, out);
    }

    _subInto(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isVector3f &&
        out !== undefined &&
        out !== null &&
        out._isVector3f
      ) {
        const x = fround(this._x - other._x);
        const y = fround(this._y - other._y);
        const z = fround(this._z - other._z);
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return generic(this, 'sub', other, out);
    }

    subInPlace(other: Unrolled): unknown {
      return this.sub(other, this as object as Unrolled);
    }

    div(divisor: number, out?: Unrolled): unknown {
      if (out === undefined && typeof divisor === 'number')
        return new Value(fround(this._x / divisor), fround(this._y / divisor), fround(this._z / divisor));
      return this._divInto(divisor, out);
    }

    _divInto(divisor: number, out?: Unrolled): unknown {
      if (typeof divisor === 'number' && out !== undefined && out !== null && out._isVector3f) {
        const x = fround(this._x / divisor);
        const y = fround(this._y / divisor);
        const z = fround(this._z / divisor);
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return generic(this, 'div', divisor, out);
    }

    divInPlace(divisor: number): unknown {
      return this.div(divisor, this as object as Unrolled);
    }

    cwiseProduct(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined && other !== undefined && other !== null && other._isVector3f)
        return new Value(fround(this._x * other._x), fround(this._y * other._y), fround(this._z * other._z));
      return this._cwiseProductInto(other, out);
    }

    _cwiseProductInto(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isVector3f &&
        out !== undefined &&
        out !== null &&
        out._isVector3f
      ) {
        const x = fround(this._x * other._x);
        const y = fround(this._y * other._y);
        const z = fround(this._z * other._z);
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return generic(this, 'cwiseProduct', other, out);
    }

    cwiseQuotient(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined && other !== undefined && other !== null && other._isVector3f)
        return new Value(fround(this._x / other._x), fround(this._y / other._y), fround(this._z / other._z));
      return this._cwiseQuotientInto(other, out);
    }

    _cwiseQuotientInto(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isVector3f &&
        out !== undefined &&
        out !== null &&
        out._isVector3f
      ) {
        const x = fround(this._x / other._x);
        const y = fround(this._y / other._y);
        const z = fround(this._z / other._z);
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return generic(this, 'cwiseQuotient', other, out);
    }

    cwiseMin(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined && other !== undefined && other !== null && other._isVector3f)
        return new Value(
          fround(Math.min(this._x, other._x)),
          fround(Math.min(this._y, other._y)),
          fround(Math.min(this._z, other._z)),
        );
      return this._cwiseMinInto(other, out);
    }

    _cwiseMinInto(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isVector3f &&
        out !== undefined &&
        out !== null &&
        out._isVector3f
      ) {
        const x = fround(Math.min(this._x, other._x));
        const y = fround(Math.min(this._y, other._y));
        const z = fround(Math.min(this._z, other._z));
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return generic(this, 'cwiseMin', other, out);
    }

    cwiseMax(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined && other !== undefined && other !== null && other._isVector3f)
        return new Value(
          fround(Math.max(this._x, other._x)),
          fround(Math.max(this._y, other._y)),
          fround(Math.max(this._z, other._z)),
        );
      return this._cwiseMaxInto(other, out);
    }

    _cwiseMaxInto(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isVector3f &&
        out !== undefined &&
        out !== null &&
        out._isVector3f
      ) {
        const x = fround(Math.max(this._x, other._x));
        const y = fround(Math.max(this._y, other._y));
        const z = fround(Math.max(this._z, other._z));
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return generic(this, 'cwiseMax', other, out);
    }

    cwiseAbs(out?: Unrolled): unknown {
      if (out === undefined)
        return new Value(fround(Math.abs(this._x)), fround(Math.abs(this._y)), fround(Math.abs(this._z)));
      return this._cwiseAbsInto(out);
    }

    _cwiseAbsInto(out?: Unrolled): unknown {
      if (out !== undefined && out !== null && out._isVector3f) {
        const x = fround(Math.abs(this._x));
        const y = fround(Math.abs(this._y));
        const z = fround(Math.abs(this._z));
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return generic(this, 'cwiseAbs', out);
    }

    sum(axis?: unknown): unknown {
      if (axis === undefined) return this._x + this._y + this._z;
      return generic(this, 'sum', axis);
    }

    prod(axis?: unknown): unknown {
      if (axis === undefined) return this._x * this._y * this._z;
      return generic(this, 'prod', axis);
    }

    squaredNorm(axis?: unknown): unknown {
      if (axis === undefined) {
        const ax = this._x;
        const ay = this._y;
        const az = this._z;
        return ax * ax + ay * ay + az * az;
      }

      return generic(this, 'squaredNorm', axis);
    }

    norm(axis?: unknown): unknown {
      if (axis === undefined) {
        const ax = this._x;
        const ay = this._y;
        const az = this._z;
        return Math.sqrt(ax * ax + ay * ay + az * az);
      }

      return generic(this, 'norm', axis);
    }

    dot(other: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isVector3f)
        return this._x * other._x + this._y * other._y + this._z * other._z;
      return generic(this, 'dot', other);
    }

    cross(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined && other !== undefined && other !== null && other._isVector3f) {
        const ay = this._y;
        const bz = other._z;
        const az = this._z;
        const by = other._y;
        const bx = other._x;
        const ax = this._x;
        return new Value(fround(ay * bz - az * by), fround(az * bx - ax * bz), fround(ax * by - ay * bx));
      }

      return this._crossInto(other, out);
    }

    _crossInto(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isVector3f &&
        out !== undefined &&
        out !== null &&
        out._isVector3f
      ) {
        const ay = this._y;
        const bz = other._z;
        const az = this._z;
        const by = other._y;
        const x = fround(ay * bz - az * by);
        const bx = other._x;
        const ax = this._x;
        const y = fround(az * bx - ax * bz);
        const z = fround(ax * by - ay * bx);
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return generic(this, 'cross', other, out);
    }

    normalized(out?: Unrolled): unknown {
      if (out === undefined) {
        const ax = this._x;
        const ay = this._y;
        const az = this._z;
        const t0 = ax * ax + ay * ay + az * az;
        if (t0 > 0) {
          const t1 = 1 / Math.sqrt(t0);
          return new Value(fround(ax * t1), fround(ay * t1), fround(az * t1));
        }
      }

      return this._normalizedInto(out);
    }

    _normalizedInto(out?: Unrolled): unknown {
      if (out !== undefined && out !== null && out._isVector3f) {
        const ax = this._x;
        const ay = this._y;
        const az = this._z;
        const t0 = ax * ax + ay * ay + az * az;
        if (t0 > 0) {
          const t1 = 1 / Math.sqrt(t0);
          const x = fround(ax * t1);
          const y = fround(ay * t1);
          const z = fround(az * t1);
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'normalized', out);
    }

    normalize(): unknown {
      return this.normalized(this as object as Unrolled);
    }

    lerp(other: Unrolled, t: number, out?: Unrolled): unknown {
      if (
        out === undefined &&
        other !== undefined &&
        other !== null &&
        other._isVector3f &&
        typeof t === 'number'
      ) {
        const t0 = 1 - t;
        return new Value(
          fround(this._x * t0 + other._x * t),
          fround(this._y * t0 + other._y * t),
          fround(this._z * t0 + other._z * t),
        );
      }

      return this._lerpInto(other, t, out);
    }

    _lerpInto(other: Unrolled, t: number, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isVector3f &&
        typeof t === 'number' &&
        out !== undefined &&
        out !== null &&
        out._isVector3f
      ) {
        const t0 = 1 - t;
        const x = fround(this._x * t0 + other._x * t);
        const y = fround(this._y * t0 + other._y * t);
        const z = fround(this._z * t0 + other._z * t);
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return generic(this, 'lerp', other, t, out);
    }

    distance(other: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isVector3f) {
        const t0 = this._x - other._x;
        const t1 = this._y - other._y;
        const t2 = this._z - other._z;
        const t3 = t0 * t0 + t1 * t1 + t2 * t2;
        if (t3 > 1e-280 && t3 < 1e300) return Math.sqrt(t3);
      }

      return generic(this, 'distance', other);
    }

    squaredDistance(other: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isVector3f) {
        const t0 = this._x - other._x;
        const t1 = this._y - other._y;
        const t2 = this._z - other._z;
        return t0 * t0 + t1 * t1 + t2 * t2;
      }

      return generic(this, 'squaredDistance', other);
    }

    angleTo(other: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isVector3f) {
        const ax = this._x;
        const ay = this._y;
        const az = this._z;
        const t0 = ax * ax + ay * ay + az * az;
        if (t0 > 1e-76 && t0 < 1e76) {
          const bx = other._x;
          const by = other._y;
          const bz = other._z;
          const t1 = bx * bx + by * by + bz * bz;
          if (t1 > 1e-76 && t1 < 1e76) {
            const t2 = Math.sqrt(t0);
            const t3 = ax / t2;
            const t4 = Math.sqrt(t1);
            const t5 = bx / t4;
            const t6 = t3 - t5;
            const t7 = ay / t2;
            const t8 = by / t4;
            const t9 = t7 - t8;
            const t10 = az / t2;
            const t11 = bz / t4;
            const t12 = t10 - t11;
            const t13 = t6 * t6 + t9 * t9 + t12 * t12;
            if (t13 > 1e-76 && t13 < 1e76) {
              const t14 = t3 + t5;
              const t15 = t7 + t8;
              const t16 = t10 + t11;
              return 2 * Math.atan2(Math.sqrt(t13), Math.sqrt(t14 * t14 + t15 * t15 + t16 * t16));
            }
          }
        }
      }

      return generic(this, 'angleTo', other);
    }

    reflect(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isVector3f) {
        const ax = this._x;
        const ay = this._y;
        const az = this._z;
        const t0 = ax * ax + ay * ay + az * az;
        if (t0 > 1e-76 && t0 < 1e76) {
          const bx = other._x;
          const by = other._y;
          const bz = other._z;
          const t1 = bx * bx + by * by + bz * bz;
          if (t1 > 1e-76 && t1 < 1e76) {
            const t2 = (ax * bx + ay * by + az * bz) / t1;
            const x = fround(ax + bx * t2 * -2);
            const y = fround(ay + by * t2 * -2);
            const z = fround(az + bz * t2 * -2);
            if (out === undefined) return new Value(x, y, z);
            if (out !== null && out._isVector3f) {
              out._x = x;
              out._y = y;
              out._z = z;
              return out;
            }
          }
        }
      }

      return generic(this, 'reflect', other, out);
    }

    projectOnto(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isVector3f) {
        const ax = this._x;
        const ay = this._y;
        const az = this._z;
        const t0 = ax * ax + ay * ay + az * az;
        if (t0 > 1e-76 && t0 < 1e76) {
          const bx = other._x;
          const by = other._y;
          const bz = other._z;
          const t1 = bx * bx + by * by + bz * bz;
          if (t1 > 1e-76 && t1 < 1e76) {
            const t2 = (ax * bx + ay * by + az * bz) / t1;
            const x = fround(bx * t2);
            const y = fround(by * t2);
            const z = fround(bz * t2);
            if (out === undefined) return new Value(x, y, z);
            if (out !== null && out._isVector3f) {
              out._x = x;
              out._y = y;
              out._z = z;
              return out;
            }
          }
        }
      }

      return generic(this, 'projectOnto', other, out);
    }

    refract(other: Unrolled, eta: number, out?: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isVector3f && typeof eta === 'number' && eta > 0) {
        const ax = this._x;
        const ay = this._y;
        const az = this._z;
        const t0 = ax * ax + ay * ay + az * az;
        if (t0 > 1e-76 && t0 < 1e76) {
          const bx = other._x;
          const by = other._y;
          const bz = other._z;
          const t1 = bx * bx + by * by + bz * bz;
          if (t1 > 1e-76 && t1 < 1e76) {
            const t2 = (ax * bx + ay * by + az * bz) / t1;
            const t3 = (ax - bx * t2) * eta;
            const t4 = (ay - by * t2) * eta;
            const t5 = (az - bz * t2) * eta;
            const t6 = (t0 - (t3 * t3 + t4 * t4 + t5 * t5)) / t1;
            let t8, t9, t10;
            if (t6 >= 0) {
              const t7 = Math.sqrt(t6);
              t8 = t3 - bx * t7;
              t9 = t4 - by * t7;
              t10 = t5 - bz * t7;
            } else {
              t8 = 0;
              t9 = 0;
              t10 = 0;
            }

            const x = fround(t8);
            const y = fround(t9);
            const z = fround(t10);
            if (out === undefined) return new Value(x, y, z);
            if (out !== null && out._isVector3f) {
              out._x = x;
              out._y = y;
              out._z = z;
              return out;
            }
          }
        }
      }

      return generic(this, 'refract', other, eta, out);
    }

    moveTowards(other: Unrolled, step: number, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isVector3f &&
        typeof step === 'number' &&
        step >= 0
      ) {
        const bx = other._x;
        const ax = this._x;
        const t0 = bx - ax;
        const by = other._y;
        const ay = this._y;
        const t1 = by - ay;
        const bz = other._z;
        const az = this._z;
        const t2 = bz - az;
        const t3 = t0 * t0 + t1 * t1 + t2 * t2;
        if (t3 > 1e-76 && t3 < 1e76) {
          const t4 = Math.sqrt(t3);
          let t6, t7, t8;
          if (t4 <= step) {
            t6 = bx;
            t7 = by;
            t8 = bz;
          } else {
            const t5 = step / t4;
            t6 = ax + t0 * t5;
            t7 = ay + t1 * t5;
            t8 = az + t2 * t5;
          }

          const x = fround(t6);
          const y = fround(t7);
          const z = fround(t8);
          if (out === undefined) return new Value(x, y, z);
          if (out !== null && out._isVector3f) {
            out._x = x;
            out._y = y;
            out._z = z;
            return out;
          }
        }
      }

      return generic(this, 'moveTowards', other, step, out);
    }

    clampLength(min: number, max: number, out?: Unrolled): unknown {
      if (typeof min === 'number' && typeof max === 'number' && min >= 0 && min <= max && min < 1e100) {
        const ax = this._x;
        const ay = this._y;
        const az = this._z;
        const t0 = ax * ax + ay * ay + az * az;
        if (t0 > 1e-76 && t0 < 1e76) {
          const t1 = Math.sqrt(t0);
          const t2 = Math.min(Math.max(t1, min), max) / t1;
          const x = fround(ax * t2);
          const y = fround(ay * t2);
          const z = fround(az * t2);
          if (out === undefined) return new Value(x, y, z);
          if (out !== null && out._isVector3f) {
            out._x = x;
            out._y = y;
            out._z = z;
            return out;
          }
        }
      }

      return generic(this, 'clampLength', min, max, out);
    }

    transpose(out?: Unrolled): unknown {
      if (out !== undefined || slotRowVector3f.loaded !== undefined) {
        const x = this._x;
        const y = this._y;
        const z = this._z;
        if (out === undefined) return new slotRowVector3f.loaded!.Value(x, y, z);
        if (out !== null && out._isRowVector3f) {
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
        if (other._isRowVector2f) return this._mulRowVector2f(other, out);
        if (other._isRowVector3f) return this._mulRowVector3f(other, out);
        if (other._isRowVector4f) return this._mulRowVector4f(other, out);
      }

      return otherProduct(this, other, out);
    }

    mulInPlace(other: Unrolled): unknown {
      return this.mul(other, this as object as Unrolled);
    }

    _mulRowVector2f(other: Unrolled, out?: Unrolled): unknown {
      if (
        (out !== undefined || slotMatrix3x2f.loaded !== undefined) &&
        (out === undefined || (out !== null && out._isMatrix3x2f))
      ) {
        const result = out ?? (new slotMatrix3x2f.loaded!.Value() as Unrolled);
        const m = result._m;
        const ax = this._x;
        const bx = other._x;
        m[0] = fround(ax * bx);
        const ay = this._y;
        m[1] = fround(ay * bx);
        const az = this._z;
        m[2] = fround(az * bx);
        const by = other._y;
        m[3] = fround(ax * by);
        m[4] = fround(ay * by);
        m[5] = fround(az * by);
        return result;
      }

      return generic(this, 'mul', other, out);
    }

    _mulRowVector3f(other: Unrolled, out?: Unrolled): unknown {
      if (
        (out !== undefined || slotMatrix3f.loaded !== undefined) &&
        (out === undefined || (out !== null && out._isMatrix3f))
      ) {
        const result = out ?? (new slotMatrix3f.loaded!.Value() as Unrolled);
        const m = result._m;
        const ax = this._x;
        const bx = other._x;
        m[0] = fround(ax * bx);
        const ay = this._y;
        m[1] = fround(ay * bx);
        const az = this._z;
        m[2] = fround(az * bx);
        const by = other._y;
        m[3] = fround(ax * by);
        m[4] = fround(ay * by);
        m[5] = fround(az * by);
        const bz = other._z;
        m[6] = fround(ax * bz);
        m[7] = fround(ay * bz);
        m[8] = fround(az * bz);
        return result;
      }

      return generic(this, 'mul', other, out);
    }

    _mulRowVector4f(other: Unrolled, out?: Unrolled): unknown {
      if (
        (out !== undefined || slotMatrix3x4f.loaded !== undefined) &&
        (out === undefined || (out !== null && out._isMatrix3x4f))
      ) {
        const result = out ?? (new slotMatrix3x4f.loaded!.Value() as Unrolled);
        const m = result._m;
        const ax = this._x;
        const bx = other._x;
        m[0] = fround(ax * bx);
        const ay = this._y;
        m[1] = fround(ay * bx);
        const az = this._z;
        m[2] = fround(az * bx);
        const by = other._y;
        m[3] = fround(ax * by);
        m[4] = fround(ay * by);
        m[5] = fround(az * by);
        const bz = other._z;
        m[6] = fround(ax * bz);
        m[7] = fround(ay * bz);
        m[8] = fround(az * bz);
        const bw = other._w;
        m[9] = fround(ax * bw);
        m[10] = fround(ay * bw);
        m[11] = fround(az * bw);
        return result;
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
    return new Value(fround(x), fround(y), fround(z));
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
    return new Value(fround(x), fround(y), fround(z));
  }

  return defineUnrolledClass({
    name: 'Vector3f',
    world: 'matrix',
    scalar: 'f32',
    rows: 3,
    cols: 1,
    Value,
    Checked,
    statics: { zero, unitX, unitY, unitZ, fromArray },
  });
}
