// Generated from codegen/classes by `npm run generate`. Do not edit.

import {
  defineShippedClass,
  fits,
  follow,
  generic,
  genericStatic,
  hasRoom,
  instantiate,
  isIndex,
  isLive,
  memoryOf,
  offsetOf,
  readOperand,
  slotOf,
  smallSlots,
  spill,
  spilled,
  storeOf,
  transposedFixedness,
  writeResult,
  type Filling,
  type FixedClass,
  type Matrix,
  type Strided,
  type Unrolled,
  type ViewMemory,
} from '../src/core/classes/unrolled.js';

/** A column vector of 3 `f32` coefficients. */
export type Vector3f = Matrix<'f32', 3, 1>;

/** A column vector of 3 `f32` coefficients. */
export const Vector3f: FixedClass<'matrix', 'f32', 3, 1> = /* @__PURE__ */ define(Math.fround);

function define(fround: (value: number) => number): FixedClass<'matrix', 'f32', 3, 1> {
  const slotRowVector3f = slotOf('matrix', 'f32', 1, 3);
  const slotArray3f = slotOf('array', 'f32', 3, 1);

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

    _liveData(): Strided['_data'] {
      return this as object as Strided['_data'];
    }

    _operand(): Unrolled {
      return this as object as Unrolled;
    }

    _asOwnerView(traits: number): unknown {
      const data = Array(0.5, 0, 0);
      data[0] = this._x;
      data[1] = this._y;
      data[2] = this._z;
      return view(data, 0, traits & 4 ? 1 : 1, traits & 4 ? 1 : 3, traits | 32, memoryOf(data, 3, false));
    }

    _readInto(into: Unrolled): Value & Unrolled {
      into._x = this._x;
      into._y = this._y;
      into._z = this._z;
      return into as Value & Unrolled;
    }

    _writeFrom(value: Unrolled): unknown {
      const x = value._x;
      const y = value._y;
      const z = value._z;
      this._x = x;
      this._y = y;
      this._z = z;
      return this;
    }

    _segment(op: string, start: number, count: number): unknown {
      if (fits(start, count, 3)) {
        const { view } = slots[count][1];
        if (view !== undefined) return view(this, start | 0, 1, 3, 2, null);
      }

      return generic(this, '_segment', op, start, count);
    }

    array(): unknown {
      const { view } = slotArray3f;
      if (view !== undefined) return view(this, 0, 1, 3, 3, null);
      return generic(this, 'array');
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

    at(i: number): unknown {
      if (arguments.length === 1) {
        if (i === 0) return this._x;
        if (i === 1) return this._y;
        if (i === 2) return this._z;
      }

      return this._at(...(arguments as object as [number]));
    }

    _at(i: number, j?: number): unknown {
      if (arguments.length === 1 ? isIndex(i, 3) : isIndex(i, 3) && isIndex(j, 1)) return this.coeff(i, j);
      return generic(this, 'at', ...arguments);
    }

    setAt(i: number, j: number, value?: number): unknown {
      if (
        arguments.length === 2
          ? isIndex(i, 3) && typeof j === 'number'
          : isIndex(i, 3) && isIndex(j, 1) && typeof value === 'number'
      )
        return this.setCoeff(i, j, value);
      return generic(this, 'setAt', ...arguments);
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

    _spill(): unknown {
      spilled[0] = this._x;
      spilled[1] = this._y;
      spilled[2] = this._z;
      return spilled;
    }

    _load(list: number[]): unknown {
      const x = list[0];
      const y = list[1];
      const z = list[2];
      this._x = fround(x);
      this._y = fround(y);
      this._z = fround(z);
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isVector3f === true))
        return onViews.assign.call(this, other);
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
      return this._cloneInto(out as never);
    }

    _cloneInto(out: Unrolled): unknown {
      const x = this._x;
      const y = this._y;
      const z = this._z;
      if (out !== null && out._isVector3f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return written('clone', new Value(x, y, z), out);
    }

    neg(out?: Unrolled): unknown {
      if (out === undefined) return new Value(-this._x, -this._y, -this._z);
      return this._negInto(out as never);
    }

    _negInto(out: Unrolled): unknown {
      const x = -this._x;
      const y = -this._y;
      const z = -this._z;
      if (out !== null && out._isVector3f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return written('neg', new Value(x, y, z), out);
    }

    scale(factor: number, out?: Unrolled): unknown {
      if (out === undefined && typeof factor === 'number')
        return new Value(fround(this._x * factor), fround(this._y * factor), fround(this._z * factor));
      return this._scaleInto(factor, out as never);
    }

    _scaleInto(factor: number, out: Unrolled): unknown {
      if (typeof factor === 'number') {
        const x = fround(this._x * factor);
        const y = fround(this._y * factor);
        const z = fround(this._z * factor);
        if (out !== null && out._isVector3f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }

        return written('scale', new Value(x, y, z), out);
      }

      return generic(this, 'scale', factor, out);
    }

    scaleInPlace(factor: number): unknown {
      return this.scale(factor, this as object as Unrolled);
    }

    addScaled(other: Unrolled, factor: number, out?: Unrolled): unknown {
      if (out === undefined && typeof factor === 'number') {
        if (!(other !== undefined && other !== null && other._isVector3f === true))
          other = operandOf('addScaled', other);
        return new Value(
          fround(this._x + other._x * factor),
          fround(this._y + other._y * factor),
          fround(this._z + other._z * factor),
        );
      }

      return this._addScaledInto(other, factor, out as never);
    }

    _addScaledInto(other: Unrolled, factor: number, out: Unrolled): unknown {
      if (typeof factor === 'number') {
        if (!(other !== undefined && other !== null && other._isVector3f === true))
          other = operandOf('addScaled', other);
        const x = fround(this._x + other._x * factor);
        const y = fround(this._y + other._y * factor);
        const z = fround(this._z + other._z * factor);
        if (out !== null && out._isVector3f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }

        return written('addScaled', new Value(x, y, z), out);
      }

      return generic(this, 'addScaled', other, factor, out);
    }

    add(other: Unrolled, out?: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isVector3f === true))
        other = operandOf('add', other);
      if (out === undefined)
        return new Value(fround(this._x + other._x), fround(this._y + other._y), fround(this._z + other._z));
      return this._addInto(other, out as never);
    }

    _addInto(other: Unrolled, out: Unrolled): unknown {
      const x = fround(this._x + other._x);
      const y = fround(this._y + other._y);
      const z = fround(this._z + other._z);
      if (out !== null && out._isVector3f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return written('add', new Value(x, y, z), out);
    }

    addInPlace(other: Unrolled): unknown {
      return this.add(other, this as object as Unrolled);
    }

    sub(other: Unrolled, out?: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isVector3f === true))
        other = operandOf('sub', other);
      if (out === undefined)
        return new Value(fround(this._x - other._x), fround(this._y - other._y), fround(this._z - other._z));
      return this._subInto(other, out as never);
    }

    _subInto(other: Unrolled, out: Unrolled): unknown {
      const x = fround(this._x - other._x);
      const y = fround(this._y - other._y);
      const z = fround(this._z - other._z);
      if (out !== null && out._isVector3f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return written('sub', new Value(x, y, z), out);
    }

    subInPlace(other: Unrolled): unknown {
      return this.sub(other, this as object as Unrolled);
    }

    div(divisor: number, out?: Unrolled): unknown {
      if (out === undefined && typeof divisor === 'number')
        return new Value(fround(this._x / divisor), fround(this._y / divisor), fround(this._z / divisor));
      return this._divInto(divisor, out as never);
    }

    _divInto(divisor: number, out: Unrolled): unknown {
      if (typeof divisor === 'number') {
        const x = fround(this._x / divisor);
        const y = fround(this._y / divisor);
        const z = fround(this._z / divisor);
        if (out !== null && out._isVector3f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }

        return written('div', new Value(x, y, z), out);
      }

      return generic(this, 'div', divisor, out);
    }

    divInPlace(divisor: number): unknown {
      return this.div(divisor, this as object as Unrolled);
    }

    cwiseProduct(other: Unrolled, out?: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isVector3f === true))
        other = operandOf('cwiseProduct', other);
      if (out === undefined)
        return new Value(fround(this._x * other._x), fround(this._y * other._y), fround(this._z * other._z));
      return this._cwiseProductInto(other, out as never);
    }

    _cwiseProductInto(other: Unrolled, out: Unrolled): unknown {
      const x = fround(this._x * other._x);
      const y = fround(this._y * other._y);
      const z = fround(this._z * other._z);
      if (out !== null && out._isVector3f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return written('cwiseProduct', new Value(x, y, z), out);
    }

    cwiseQuotient(other: Unrolled, out?: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isVector3f === true))
        other = operandOf('cwiseQuotient', other);
      const x = fround(this._x / other._x);
      const y = fround(this._y / other._y);
      const z = fround(this._z / other._z);
      if (out === undefined) return new Value(x, y, z);
      if (out !== null && out._isVector3f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return written('cwiseQuotient', new Value(x, y, z), out);
    }

    cwiseMin(other: Unrolled, out?: Unrolled): unknown {
      if (typeof other !== 'number') {
        if (!(other !== undefined && other !== null && other._isVector3f === true))
          other = operandOf('cwiseMin', other);
        const x = Math.min(this._x, other._x);
        const y = Math.min(this._y, other._y);
        const z = Math.min(this._z, other._z);
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isVector3f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }

        return written('cwiseMin', new Value(x, y, z), out);
      }

      return generic(this, 'cwiseMin', other, out);
    }

    cwiseMax(other: Unrolled, out?: Unrolled): unknown {
      if (typeof other !== 'number') {
        if (!(other !== undefined && other !== null && other._isVector3f === true))
          other = operandOf('cwiseMax', other);
        const x = Math.max(this._x, other._x);
        const y = Math.max(this._y, other._y);
        const z = Math.max(this._z, other._z);
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isVector3f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }

        return written('cwiseMax', new Value(x, y, z), out);
      }

      return generic(this, 'cwiseMax', other, out);
    }

    cwiseAbs(out?: Unrolled): unknown {
      const x = Math.abs(this._x);
      const y = Math.abs(this._y);
      const z = Math.abs(this._z);
      if (out === undefined) return new Value(x, y, z);
      if (out !== null && out._isVector3f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return written('cwiseAbs', new Value(x, y, z), out);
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
      if (!(other !== undefined && other !== null && other._isVector3f === true))
        other = vectorOf('dot', other);
      return this._x * other._x + this._y * other._y + this._z * other._z;
    }

    cross(other: Unrolled, out?: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isVector3f === true))
        other = vectorOf('cross', other);
      if (out === undefined) {
        const ay = this._y;
        const bz = other._z;
        const az = this._z;
        const by = other._y;
        const bx = other._x;
        const ax = this._x;
        return new Value(fround(ay * bz - az * by), fround(az * bx - ax * bz), fround(ax * by - ay * bx));
      }

      return this._crossInto(other, out as never);
    }

    _crossInto(other: Unrolled, out: Unrolled): unknown {
      const ay = this._y;
      const bz = other._z;
      const az = this._z;
      const by = other._y;
      const x = fround(ay * bz - az * by);
      const bx = other._x;
      const ax = this._x;
      const y = fround(az * bx - ax * bz);
      const z = fround(ax * by - ay * bx);
      if (out !== null && out._isVector3f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return written('cross', new Value(x, y, z), out);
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

        return this._normalizedInto(out as never);
      }

      return this._normalizedInto(out as never);
    }

    _normalizedInto(out: Unrolled): unknown {
      const ax = this._x;
      const ay = this._y;
      const az = this._z;
      const t0 = ax * ax + ay * ay + az * az;
      if (t0 > 0) {
        const t1 = 1 / Math.sqrt(t0);
        const x = fround(ax * t1);
        const y = fround(ay * t1);
        const z = fround(az * t1);
        if (out !== null && out._isVector3f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }

        return written('normalized', new Value(x, y, z), out);
      }

      return generic(this, 'normalized', out);
    }

    normalize(): unknown {
      return this.normalized(this as object as Unrolled);
    }

    lerp(other: Unrolled, t: number, out?: Unrolled): unknown {
      if (out === undefined && typeof t === 'number') {
        if (!(other !== undefined && other !== null && other._isVector3f === true))
          other = operandOf('lerp', other);
        const t0 = 1 - t;
        return new Value(
          fround(this._x * t0 + other._x * t),
          fround(this._y * t0 + other._y * t),
          fround(this._z * t0 + other._z * t),
        );
      }

      return this._lerpInto(other, t, out as never);
    }

    _lerpInto(other: Unrolled, t: number, out: Unrolled): unknown {
      if (typeof t === 'number') {
        if (!(other !== undefined && other !== null && other._isVector3f === true))
          other = operandOf('lerp', other);
        const t0 = 1 - t;
        const x = fround(this._x * t0 + other._x * t);
        const y = fround(this._y * t0 + other._y * t);
        const z = fround(this._z * t0 + other._z * t);
        if (out !== null && out._isVector3f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }

        return written('lerp', new Value(x, y, z), out);
      }

      return generic(this, 'lerp', other, t, out);
    }

    distance(other: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isVector3f === true))
        other = vectorOf('distance', other);
      const t0 = this._x - other._x;
      const t1 = this._y - other._y;
      const t2 = this._z - other._z;
      const t3 = t0 * t0 + t1 * t1 + t2 * t2;
      if (t3 > 1e-280 && t3 < 1e300) return Math.sqrt(t3);
      return generic(this, 'distance', other);
    }

    squaredDistance(other: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isVector3f === true))
        other = vectorOf('squaredDistance', other);
      const t0 = this._x - other._x;
      const t1 = this._y - other._y;
      const t2 = this._z - other._z;
      return t0 * t0 + t1 * t1 + t2 * t2;
    }

    angleTo(other: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isVector3f === true))
        other = vectorOf('angleTo', other);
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

      return generic(this, 'angleTo', other);
    }

    reflect(other: Unrolled, out?: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isVector3f === true))
        other = vectorOf('reflect', other);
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
          if (out !== null && out._isVector3f === true) {
            out._x = x;
            out._y = y;
            out._z = z;
            return out;
          }

          return written('reflect', new Value(x, y, z), out);
        }
      }

      return generic(this, 'reflect', other, out);
    }

    projectOnto(other: Unrolled, out?: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isVector3f === true))
        other = vectorOf('projectOnto', other);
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
          if (out !== null && out._isVector3f === true) {
            out._x = x;
            out._y = y;
            out._z = z;
            return out;
          }

          return written('projectOnto', new Value(x, y, z), out);
        }
      }

      return generic(this, 'projectOnto', other, out);
    }

    refract(other: Unrolled, eta: number, out?: Unrolled): unknown {
      if (typeof eta === 'number') {
        if (!(other !== undefined && other !== null && other._isVector3f === true))
          other = vectorOf('refract', other);
        if (eta > 0) {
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
              if (out !== null && out._isVector3f === true) {
                out._x = x;
                out._y = y;
                out._z = z;
                return out;
              }

              return written('refract', new Value(x, y, z), out);
            }
          }
        }
      }

      return generic(this, 'refract', other, eta, out);
    }

    moveTowards(other: Unrolled, step: number, out?: Unrolled): unknown {
      if (typeof step === 'number') {
        if (!(other !== undefined && other !== null && other._isVector3f === true))
          other = vectorOf('moveTowards', other);
        if (step >= 0) {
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
            if (out !== null && out._isVector3f === true) {
              out._x = x;
              out._y = y;
              out._z = z;
              return out;
            }

            return written('moveTowards', new Value(x, y, z), out);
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
          if (out !== null && out._isVector3f === true) {
            out._x = x;
            out._y = y;
            out._z = z;
            return out;
          }

          return written('clampLength', new Value(x, y, z), out);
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
        if (out !== null && out._isRowVector3f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return onViews.transpose.call(this, out);
    }

    mul(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null) if (other._premul) return other._premul(this, out);
      return onViews.mul.call(this, other, out);
    }

    mulInPlace(other: Unrolled): unknown {
      return this.mul(other, this as object as Unrolled);
    }
  }

  const slots = smallSlots('matrix', 'f32');

  class View {
    declare _data: Strided['_data'];
    declare _viewStart: Strided['_viewStart'];
    declare _rowStep: Strided['_rowStep'];
    declare _colStep: Strided['_colStep'];
    declare _shapeTraits: Strided['_shapeTraits'];
    declare _viewMemory: Strided['_viewMemory'];

    constructor(data: object, viewStart: number, rowStep: number, colStep: number) {
      this._data = data as Strided['_data'];
      this._viewStart = viewStart;
      this._rowStep = rowStep;
      this._colStep = colStep;
    }

    get x(): number {
      return (this._viewMemory === undefined ? this._data : this._indexable())[this._viewStart];
    }

    set x(value: number) {
      this.setAt(0, value);
    }

    get y(): number {
      return (this._viewMemory === undefined ? this._data : this._indexable())[
        this._viewStart + this._rowStep
      ];
    }

    set y(value: number) {
      this.setAt(1, value);
    }

    get z(): number {
      return (this._viewMemory === undefined ? this._data : this._indexable())[
        this._viewStart + 2 * this._rowStep
      ];
    }

    set z(value: number) {
      this.setAt(2, value);
    }

    _liveData(): Strided['_data'] {
      if (!isLive(this._viewMemory, this._data)) follow(this);
      return this._data;
    }

    _indexable(): number[] {
      return this._viewMemory === null ? spill(this._data) : this._liveData();
    }

    _readInto(into: Unrolled): Value & Unrolled {
      const data = this._viewMemory === undefined ? this._data : this._indexable();
      const step = this._rowStep;
      const k = this._viewStart;
      into._x = data[k];
      into._y = data[(k + step) | 0];
      into._z = data[(k + 2 * step) | 0];
      return into as Value & Unrolled;
    }

    _writeFrom(value: Unrolled): unknown {
      const x = value._x;
      const y = value._y;
      const z = value._z;
      const data = this._viewMemory === undefined ? this._data : this._indexable();
      const step = this._rowStep;
      const k = this._viewStart;
      data[k] = x;
      data[(k + step) | 0] = y;
      data[(k + 2 * step) | 0] = z;
      if (this._viewMemory === null) this._data._load(data);
      return this;
    }

    _scratchValue(): unknown {
      return right;
    }

    _operand(): Unrolled {
      return this._readInto(right);
    }

    _store(): unknown {
      const traits = (this as object as Unrolled)._isVector3f ? 35 : this._shapeTraits;
      return storeOf(
        'f32',
        3,
        1,
        traits,
        this._liveData(),
        this._viewStart,
        this._rowStep,
        this._colStep,
        this._viewMemory,
      );
    }

    _segment(op: string, start: number, count: number): unknown {
      if (fits(start, count, 3)) {
        const { view } = slots[count][1];
        if (view !== undefined)
          return view(
            this._viewMemory === undefined ? this._data : this._liveData(),
            (this._viewStart + start * this._rowStep) | 0,
            this._rowStep,
            this._colStep,
            this._shapeTraits & 14,
            this._viewMemory,
          );
      }

      return generic(this, '_segment', op, start, count);
    }

    transposeView(): unknown {
      const { view } = slotRowVector3f;
      if (view !== undefined)
        return view(
          this._liveData(),
          this._viewStart,
          this._colStep,
          this._rowStep,
          ((this._shapeTraits & 12) ^ 4) | transposedFixedness(this._shapeTraits),
          this._viewMemory,
        );
      return generic(this, 'transposeView');
    }

    array(): unknown {
      const { view } = slotArray3f;
      if (view !== undefined)
        return view(
          this._liveData(),
          this._viewStart,
          this._rowStep,
          this._colStep,
          this._shapeTraits & 15,
          this._viewMemory,
        );
      return generic(this, 'array');
    }

    at(i: number): unknown {
      if (!(arguments.length === 1 && isIndex(i, 3))) return generic(this, 'at', ...arguments);
      return (this._viewMemory === undefined ? this._data : this._indexable())[
        (this._viewStart + i * this._rowStep) | 0
      ];
    }

    setAt(i: number, value: number): unknown {
      if (!(arguments.length === 2 && isIndex(i, 3) && typeof value === 'number' && !(this._shapeTraits & 8)))
        return generic(this, 'setAt', ...arguments);
      const data = this._viewMemory === undefined ? this._data : this._indexable();
      data[(this._viewStart + i * this._rowStep) | 0] = fround(value);
      if (this._viewMemory === null) this._data._load(data);
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(this._shapeTraits & 8) && other !== undefined && other !== null && other._layout === 'Vector3f')
        return this._writeFrom(other._operand());
      return generic(this, 'assign', other);
    }

    toArray(out?: number[], offset?: number): unknown {
      if (!Array.isArray(out)) return this._readInto(left).toArray(out, offset);
      return generic(this, 'toArray', out, offset);
    }

    set(...args: unknown[]): unknown {
      if (!(this._shapeTraits & 8)) return this._writeFrom((right as object as Filling).set(...args));
      return generic(this, 'set', ...args);
    }

    setZero(...args: unknown[]): unknown {
      if (!(this._shapeTraits & 8)) return this._writeFrom((right as object as Filling).setZero(...args));
      return generic(this, 'setZero', ...args);
    }

    clone(out?: Unrolled): unknown {
      const result = this._readInto(left).clone(out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(result, undefined, this._shapeTraits);
    }

    neg(out?: Unrolled): unknown {
      const result = this._readInto(left).neg(out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(result, undefined, this._shapeTraits);
    }

    scale(factor: number, out?: Unrolled): unknown {
      const result = this._readInto(left).scale(factor, out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(result, undefined, this._shapeTraits);
    }

    addScaled(other: Unrolled, factor: number, out?: Unrolled): unknown {
      const result = this._readInto(left).addScaled(other, factor, out);
      return out !== undefined ||
        this._shapeTraits === 3 ||
        (this._shapeTraits < 3 && other._isVector3f === true)
        ? result
        : deliver(result, undefined, this._shapeTraits | (other._shapeTraits & 3));
    }

    add(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).add(other, out);
      return out !== undefined ||
        this._shapeTraits === 3 ||
        (this._shapeTraits < 3 && other._isVector3f === true)
        ? result
        : deliver(result, undefined, this._shapeTraits | (other._shapeTraits & 3));
    }

    sub(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).sub(other, out);
      return out !== undefined ||
        this._shapeTraits === 3 ||
        (this._shapeTraits < 3 && other._isVector3f === true)
        ? result
        : deliver(result, undefined, this._shapeTraits | (other._shapeTraits & 3));
    }

    div(divisor: number, out?: Unrolled): unknown {
      const result = this._readInto(left).div(divisor, out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(result, undefined, this._shapeTraits);
    }

    cwiseProduct(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).cwiseProduct(other, out);
      return out !== undefined ||
        this._shapeTraits === 3 ||
        (this._shapeTraits < 3 && other._isVector3f === true)
        ? result
        : deliver(result, undefined, this._shapeTraits | (other._shapeTraits & 3));
    }

    cwiseQuotient(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).cwiseQuotient(other, out);
      return out !== undefined ||
        this._shapeTraits === 3 ||
        (this._shapeTraits < 3 && other._isVector3f === true)
        ? result
        : deliver(result, undefined, this._shapeTraits | (other._shapeTraits & 3));
    }

    cwiseMin(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).cwiseMin(other, out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(
            result,
            undefined,
            this._shapeTraits | (typeof other === 'number' ? 0 : other._shapeTraits & 3),
          );
    }

    cwiseMax(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).cwiseMax(other, out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(
            result,
            undefined,
            this._shapeTraits | (typeof other === 'number' ? 0 : other._shapeTraits & 3),
          );
    }

    cwiseAbs(out?: Unrolled): unknown {
      const result = this._readInto(left).cwiseAbs(out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(result, undefined, this._shapeTraits);
    }

    sum(axis?: unknown): unknown {
      return this._readInto(left).sum(axis);
    }

    prod(axis?: unknown): unknown {
      return this._readInto(left).prod(axis);
    }

    squaredNorm(axis?: unknown): unknown {
      return this._readInto(left).squaredNorm(axis);
    }

    norm(axis?: unknown): unknown {
      return this._readInto(left).norm(axis);
    }

    dot(other: Unrolled): unknown {
      return this._readInto(left).dot(other);
    }

    cross(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).cross(other, out);
      return out !== undefined ||
        this._shapeTraits === 3 ||
        (this._shapeTraits < 3 && other._isVector3f === true)
        ? result
        : deliver(
            result,
            undefined,
            (this._shapeTraits |
              (other.cols === 1 ? other._shapeTraits : transposedFixedness(other._shapeTraits))) &
              3,
          );
    }

    normalized(out?: Unrolled): unknown {
      const result = this._readInto(left).normalized(out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(result, undefined, this._shapeTraits);
    }

    lerp(other: Unrolled, t: number, out?: Unrolled): unknown {
      const result = this._readInto(left).lerp(other, t, out);
      return out !== undefined ||
        this._shapeTraits === 3 ||
        (this._shapeTraits < 3 && other._isVector3f === true)
        ? result
        : deliver(result, undefined, this._shapeTraits | (other._shapeTraits & 3));
    }

    distance(other: Unrolled): unknown {
      return this._readInto(left).distance(other);
    }

    squaredDistance(other: Unrolled): unknown {
      return this._readInto(left).squaredDistance(other);
    }

    angleTo(other: Unrolled): unknown {
      return this._readInto(left).angleTo(other);
    }

    reflect(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).reflect(other, out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(result, undefined, this._shapeTraits);
    }

    projectOnto(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).projectOnto(other, out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(result, undefined, this._shapeTraits);
    }

    refract(other: Unrolled, eta: number, out?: Unrolled): unknown {
      const result = this._readInto(left).refract(other, eta, out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(result, undefined, this._shapeTraits);
    }

    moveTowards(other: Unrolled, step: number, out?: Unrolled): unknown {
      const result = this._readInto(left).moveTowards(other, step, out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(result, undefined, this._shapeTraits);
    }

    clampLength(min: number, max: number, out?: Unrolled): unknown {
      const result = this._readInto(left).clampLength(min, max, out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(result, undefined, this._shapeTraits);
    }

    transpose(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'RowVector3f'))
        return deliver(
          this._readInto(left).transpose(out && out._scratchValue()),
          out,
          transposedFixedness(this._shapeTraits),
        );
      return generic(this, 'transpose', out);
    }

    mul(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._columnLayout === 'Vector1f' &&
        (out === undefined ||
          accepts(out, ['Vector3f', 'Matrix3x2f', 'Matrix3f', 'Matrix3x4f'][other.cols - 1]))
      )
        return deliver(
          ((this as object as Unrolled)._isVector3f ? (this as object as Value) : this._readInto(left)).mul(
            other._operand(),
            out && out._scratchValue(),
          ),
          out,
          (this._shapeTraits & 1) | (other._shapeTraits & 2),
        );
      return generic(this, 'mul', other, out);
    }
  }

  const onViews = View.prototype;

  function view(
    data: object,
    viewStart: number,
    rowStep: number,
    colStep: number,
    shapeTraits: number,
    viewMemory: ViewMemory,
  ): View {
    const made = new View(data, viewStart, rowStep, colStep);
    made._shapeTraits = shapeTraits;
    made._viewMemory = viewMemory;
    return made;
  }

  function accepts(out: Unrolled | undefined, layout: string): boolean {
    return out === undefined || (out !== null && out._layout === layout && !(out._shapeTraits & 8));
  }

  function deliver(value: unknown, out: Unrolled | undefined, traits: number): unknown {
    if (out !== undefined) return out._writeFrom(value as Unrolled);
    return (traits & 7) === 3 ? value : (value as Unrolled)._asOwnerView(traits & 7);
  }

  function operandOf(op: string, other: Unrolled): Unrolled {
    if (other !== undefined && other !== null && other._layout === 'Vector3f') other._readInto(right);
    else readOperand(op, other, left, right, false);
    return right;
  }

  function vectorOf(op: string, other: Unrolled): Unrolled {
    if (other !== undefined && other !== null && other._vectorLayout === 'Vector3f') other._readInto(right);
    else readOperand(op, other, left, right, true);
    return right;
  }

  function written(op: string, value: object, out: Unrolled): unknown {
    if (out === null || out._layout !== 'Vector3f') return writeResult(op, value, out);
    return out._shapeTraits & 8 ? writeResult(op, value, out) : out._writeFrom(value as Unrolled);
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

  function fromArray(values: ArrayLike<number>, offset?: number, out?: Unrolled): unknown {
    const k = offset === undefined ? 0 : offset;
    if (!(
      arguments.length < 4 &&
      (out === undefined || (out !== null && out._isVector3f === true)) &&
      hasRoom(values, k, 3)
    ))
      return genericStatic(Checked, 'fromArray', arguments);
    const x = values[k];
    const y = values[k + 1];
    const z = values[k + 2];
    if (!(typeof x === 'number' && typeof y === 'number' && typeof z === 'number'))
      return genericStatic(Checked, 'fromArray', arguments);
    if (out === undefined) return new Value(fround(x), fround(y), fround(z));
    const result = out;
    result._x = fround(x);
    result._y = fround(y);
    result._z = fround(z);
    return result;
  }

  function from(other: Unrolled): unknown {
    if (typeof other === 'object' && other !== null && other._library === undefined) {
      const { x, y, z, w } = other as object as Record<string, unknown>;
      if (typeof x === 'number' && typeof y === 'number' && typeof z === 'number' && w === undefined)
        return new Value(fround(x), fround(y), fround(z));
    }

    if (other !== undefined && other !== null && other._layout === 'Vector3f')
      return other._readInto(new Value(0, 0, 0) as object as Unrolled);
    return genericStatic(Checked, 'from', [other]);
  }

  function map(buffer: unknown, options?: unknown): unknown {
    const start = offsetOf(options);
    if (arguments.length < 3 && buffer instanceof Float32Array && start >= 0 && start + 3 <= buffer.length)
      return view(buffer, start, 1, 3, 3, start + 3);
    return genericStatic(Checked, 'map', arguments);
  }

  const Class = defineShippedClass<FixedClass<'matrix', 'f32', 3, 1>>(
    {
      name: 'Vector3f',
      world: 'matrix',
      scalar: 'f32',
      rows: 3,
      cols: 1,
      Value,
      Checked,
      statics: { zero, unitX, unitY, unitZ, fromArray, from, map },
    },
    {
      prototype: View.prototype,
      view,
      names: { _layout: 'Vector3f', _columnLayout: 'Vector3f', _vectorLayout: 'Vector3f' },
    },
  );
  const left = new Value(0, 0, 0) as object as Unrolled;
  const right = new Value(0, 0, 0) as object as Unrolled;
  return Class;
}
