// Generated from codegen/classes by `npm run generate`. Do not edit.

import {
  defineShippedClass,
  deliverSingle,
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

/** A row vector of 4 `f32` coefficients. */
export type RowVector4f = Matrix<'f32', 1, 4>;

/** A row vector of 4 `f32` coefficients. */
export const RowVector4f: FixedClass<'matrix', 'f32', 1, 4> = /* @__PURE__ */ define(Math.fround);

function define(fround: (value: number) => number): FixedClass<'matrix', 'f32', 1, 4> {
  const slotVector4f = slotOf('matrix', 'f32', 4, 1);
  const slotRowVector2f = slotOf('matrix', 'f32', 1, 2);
  const slotRowVector3f = slotOf('matrix', 'f32', 1, 3);
  const slotMatrix2x4f = slotOf('matrix', 'f32', 2, 4);
  const slotMatrix3x4f = slotOf('matrix', 'f32', 3, 4);
  const slotMatrix4f = slotOf('matrix', 'f32', 4, 4);
  const slotRowArray4f = slotOf('array', 'f32', 1, 4);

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

    _liveData(): Strided['_data'] {
      return this as object as Strided['_data'];
    }

    _operand(): Unrolled {
      return this as object as Unrolled;
    }

    _asOwnerView(traits: number): unknown {
      const data = Array(0.5, 0, 0, 0);
      data[0] = this._x;
      data[1] = this._y;
      data[2] = this._z;
      data[3] = this._w;
      return view(data, 0, traits & 4 ? 4 : 1, traits & 4 ? 1 : 1, traits | 32, memoryOf(data, 4, false));
    }

    _readInto(into: Unrolled): Value & Unrolled {
      into._x = this._x;
      into._y = this._y;
      into._z = this._z;
      into._w = this._w;
      return into as Value & Unrolled;
    }

    _writeFrom(value: Unrolled): unknown {
      const x = value._x;
      const y = value._y;
      const z = value._z;
      const w = value._w;
      this._x = x;
      this._y = y;
      this._z = z;
      this._w = w;
      return this;
    }

    _segment(op: string, start: number, count: number): unknown {
      if (fits(start, count, 4)) {
        const { view } = slots[1][count];
        if (view !== undefined) return view(this, start | 0, 1, 1, 1, null);
      }

      return generic(this, '_segment', op, start, count);
    }

    array(): unknown {
      const { view } = slotRowArray4f;
      if (view !== undefined) return view(this, 0, 1, 1, 3, null);
      return generic(this, 'array');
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

    at(i: number): unknown {
      if (arguments.length === 1) {
        if (i === 0) return this._x;
        if (i === 1) return this._y;
        if (i === 2) return this._z;
        if (i === 3) return this._w;
      }

      return this._at(...(arguments as object as [number]));
    }

    _at(i: number, j?: number): unknown {
      if (arguments.length === 1 ? isIndex(i, 4) : isIndex(i, 1) && isIndex(j, 4)) return this.coeff(i, j);
      return generic(this, 'at', ...arguments);
    }

    setAt(i: number, j: number, value?: number): unknown {
      if (
        arguments.length === 2
          ? isIndex(i, 4) && typeof j === 'number'
          : isIndex(i, 1) && isIndex(j, 4) && typeof value === 'number'
      )
        return this.setCoeff(i, j, value);
      return generic(this, 'setAt', ...arguments);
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

    _spill(): unknown {
      spilled[0] = this._x;
      spilled[1] = this._y;
      spilled[2] = this._z;
      spilled[3] = this._w;
      return spilled;
    }

    _load(list: number[]): unknown {
      const x = list[0];
      const y = list[1];
      const z = list[2];
      const w = list[3];
      this._x = fround(x);
      this._y = fround(y);
      this._z = fround(z);
      this._w = fround(w);
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isRowVector4f === true))
        return onViews.assign.call(this, other);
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
      return this._cloneInto(out as never);
    }

    _cloneInto(out: Unrolled): unknown {
      const x = this._x;
      const y = this._y;
      const z = this._z;
      const w = this._w;
      if (out !== null && out._isRowVector4f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
        return out;
      }

      return written('clone', new Value(x, y, z, w), out);
    }

    neg(out?: Unrolled): unknown {
      if (out === undefined) return new Value(-this._x, -this._y, -this._z, -this._w);
      return this._negInto(out as never);
    }

    _negInto(out: Unrolled): unknown {
      const x = -this._x;
      const y = -this._y;
      const z = -this._z;
      const w = -this._w;
      if (out !== null && out._isRowVector4f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
        return out;
      }

      return written('neg', new Value(x, y, z, w), out);
    }

    scale(factor: number, out?: Unrolled): unknown {
      if (out === undefined && typeof factor === 'number')
        return new Value(
          fround(this._x * factor),
          fround(this._y * factor),
          fround(this._z * factor),
          fround(this._w * factor),
        );
      return this._scaleInto(factor, out as never);
    }

    _scaleInto(factor: number, out: Unrolled): unknown {
      if (typeof factor === 'number') {
        const x = fround(this._x * factor);
        const y = fround(this._y * factor);
        const z = fround(this._z * factor);
        const w = fround(this._w * factor);
        if (out !== null && out._isRowVector4f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          out._w = w;
          return out;
        }

        return written('scale', new Value(x, y, z, w), out);
      }

      return generic(this, 'scale', factor, out);
    }

    scaleInPlace(factor: number): unknown {
      return this.scale(factor, this as object as Unrolled);
    }

    addScaled(other: Unrolled, factor: number, out?: Unrolled): unknown {
      if (out === undefined && typeof factor === 'number') {
        if (!(other !== undefined && other !== null && other._isRowVector4f === true))
          other = operandOf('addScaled', other);
        return new Value(
          fround(this._x + other._x * factor),
          fround(this._y + other._y * factor),
          fround(this._z + other._z * factor),
          fround(this._w + other._w * factor),
        );
      }

      return this._addScaledInto(other, factor, out as never);
    }

    _addScaledInto(other: Unrolled, factor: number, out: Unrolled): unknown {
      if (typeof factor === 'number') {
        if (!(other !== undefined && other !== null && other._isRowVector4f === true))
          other = operandOf('addScaled', other);
        const x = fround(this._x + other._x * factor);
        const y = fround(this._y + other._y * factor);
        const z = fround(this._z + other._z * factor);
        const w = fround(this._w + other._w * factor);
        if (out !== null && out._isRowVector4f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          out._w = w;
          return out;
        }

        return written('addScaled', new Value(x, y, z, w), out);
      }

      return generic(this, 'addScaled', other, factor, out);
    }

    add(other: Unrolled, out?: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isRowVector4f === true))
        other = operandOf('add', other);
      if (out === undefined)
        return new Value(
          fround(this._x + other._x),
          fround(this._y + other._y),
          fround(this._z + other._z),
          fround(this._w + other._w),
        );
      return this._addInto(other, out as never);
    }

    _addInto(other: Unrolled, out: Unrolled): unknown {
      const x = fround(this._x + other._x);
      const y = fround(this._y + other._y);
      const z = fround(this._z + other._z);
      const w = fround(this._w + other._w);
      if (out !== null && out._isRowVector4f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
        return out;
      }

      return written('add', new Value(x, y, z, w), out);
    }

    addInPlace(other: Unrolled): unknown {
      return this.add(other, this as object as Unrolled);
    }

    sub(other: Unrolled, out?: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isRowVector4f === true))
        other = operandOf('sub', other);
      if (out === undefined)
        return new Value(
          fround(this._x - other._x),
          fround(this._y - other._y),
          fround(this._z - other._z),
          fround(this._w - other._w),
        );
      return this._subInto(other, out as never);
    }

    _subInto(other: Unrolled, out: Unrolled): unknown {
      const x = fround(this._x - other._x);
      const y = fround(this._y - other._y);
      const z = fround(this._z - other._z);
      const w = fround(this._w - other._w);
      if (out !== null && out._isRowVector4f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
        return out;
      }

      return written('sub', new Value(x, y, z, w), out);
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
      return this._divInto(divisor, out as never);
    }

    _divInto(divisor: number, out: Unrolled): unknown {
      if (typeof divisor === 'number') {
        const x = fround(this._x / divisor);
        const y = fround(this._y / divisor);
        const z = fround(this._z / divisor);
        const w = fround(this._w / divisor);
        if (out !== null && out._isRowVector4f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          out._w = w;
          return out;
        }

        return written('div', new Value(x, y, z, w), out);
      }

      return generic(this, 'div', divisor, out);
    }

    divInPlace(divisor: number): unknown {
      return this.div(divisor, this as object as Unrolled);
    }

    cwiseProduct(other: Unrolled, out?: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isRowVector4f === true))
        other = operandOf('cwiseProduct', other);
      if (out === undefined)
        return new Value(
          fround(this._x * other._x),
          fround(this._y * other._y),
          fround(this._z * other._z),
          fround(this._w * other._w),
        );
      return this._cwiseProductInto(other, out as never);
    }

    _cwiseProductInto(other: Unrolled, out: Unrolled): unknown {
      const x = fround(this._x * other._x);
      const y = fround(this._y * other._y);
      const z = fround(this._z * other._z);
      const w = fround(this._w * other._w);
      if (out !== null && out._isRowVector4f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
        return out;
      }

      return written('cwiseProduct', new Value(x, y, z, w), out);
    }

    cwiseQuotient(other: Unrolled, out?: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isRowVector4f === true))
        other = operandOf('cwiseQuotient', other);
      const x = fround(this._x / other._x);
      const y = fround(this._y / other._y);
      const z = fround(this._z / other._z);
      const w = fround(this._w / other._w);
      if (out === undefined) return new Value(x, y, z, w);
      if (out !== null && out._isRowVector4f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
        return out;
      }

      return written('cwiseQuotient', new Value(x, y, z, w), out);
    }

    cwiseMin(other: Unrolled, out?: Unrolled): unknown {
      if (typeof other !== 'number') {
        if (!(other !== undefined && other !== null && other._isRowVector4f === true))
          other = operandOf('cwiseMin', other);
        const x = Math.min(this._x, other._x);
        const y = Math.min(this._y, other._y);
        const z = Math.min(this._z, other._z);
        const w = Math.min(this._w, other._w);
        if (out === undefined) return new Value(x, y, z, w);
        if (out !== null && out._isRowVector4f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          out._w = w;
          return out;
        }

        return written('cwiseMin', new Value(x, y, z, w), out);
      }

      return generic(this, 'cwiseMin', other, out);
    }

    cwiseMax(other: Unrolled, out?: Unrolled): unknown {
      if (typeof other !== 'number') {
        if (!(other !== undefined && other !== null && other._isRowVector4f === true))
          other = operandOf('cwiseMax', other);
        const x = Math.max(this._x, other._x);
        const y = Math.max(this._y, other._y);
        const z = Math.max(this._z, other._z);
        const w = Math.max(this._w, other._w);
        if (out === undefined) return new Value(x, y, z, w);
        if (out !== null && out._isRowVector4f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          out._w = w;
          return out;
        }

        return written('cwiseMax', new Value(x, y, z, w), out);
      }

      return generic(this, 'cwiseMax', other, out);
    }

    cwiseAbs(out?: Unrolled): unknown {
      const x = Math.abs(this._x);
      const y = Math.abs(this._y);
      const z = Math.abs(this._z);
      const w = Math.abs(this._w);
      if (out === undefined) return new Value(x, y, z, w);
      if (out !== null && out._isRowVector4f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
        return out;
      }

      return written('cwiseAbs', new Value(x, y, z, w), out);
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
      if (!(other !== undefined && other !== null && other._isRowVector4f === true))
        other = vectorOf('dot', other);
      return this._x * other._x + this._y * other._y + this._z * other._z + this._w * other._w;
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

        return this._normalizedInto(out as never);
      }

      return this._normalizedInto(out as never);
    }

    _normalizedInto(out: Unrolled): unknown {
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
        if (out !== null && out._isRowVector4f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          out._w = w;
          return out;
        }

        return written('normalized', new Value(x, y, z, w), out);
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
        if (out !== null && out._isVector4f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          out._w = w;
          return out;
        }
      }

      return onViews.transpose.call(this, out);
    }

    mul(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null) {
        if (other._isVector4f) return this._mulVector4f(other, out);
        if (other._isMatrix4f) return this._mulMatrix4f(other, out);
        if (other._isMatrix4x2f) return this._mulMatrix4x2f(other, out);
        if (other._isMatrix4x3f) return this._mulMatrix4x3f(other, out);
        if (other._premul) return other._premul(this, out);
      }

      return onViews.mul.call(this, other, out);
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
      if (out !== null && out._isRowVector4f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
        return out;
      }

      return out !== undefined && accepts(out, 'RowVector4f')
        ? out._writeFrom(this._mulMatrix4f(other, out._scratchValue()) as Unrolled)
        : generic(this, 'mul', other, out);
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
        if (out !== null && out._isRowVector2f === true) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return out !== undefined && accepts(out, 'RowVector2f')
        ? out._writeFrom(this._mulMatrix4x2f(other, out._scratchValue()) as Unrolled)
        : generic(this, 'mul', other, out);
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
        if (out !== null && out._isRowVector3f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return out !== undefined && accepts(out, 'RowVector3f')
        ? out._writeFrom(this._mulMatrix4x3f(other, out._scratchValue()) as Unrolled)
        : generic(this, 'mul', other, out);
    }

    _premul(other: Unrolled, out?: Unrolled): unknown {
      if (other._isVector2f) return this._premulVector2f(other, out);
      if (other._isVector3f) return this._premulVector3f(other, out);
      if (other._isVector4f) return this._premulVector4f(other, out);
      return generic(other, 'mul', this, out);
    }

    _premulVector2f(other: Unrolled, out?: Unrolled): unknown {
      if (
        (out !== undefined || slotMatrix2x4f.loaded !== undefined) &&
        (out === undefined || (out !== null && out._isMatrix2x4f))
      ) {
        const result = out ?? (new slotMatrix2x4f.loaded!.Value() as Unrolled);
        const m = result._m;
        const ax = other._x;
        const bx = this._x;
        m[0] = fround(ax * bx);
        const ay = other._y;
        m[1] = fround(ay * bx);
        const by = this._y;
        m[2] = fround(ax * by);
        m[3] = fround(ay * by);
        const bz = this._z;
        m[4] = fround(ax * bz);
        m[5] = fround(ay * bz);
        const bw = this._w;
        m[6] = fround(ax * bw);
        m[7] = fround(ay * bw);
        return result;
      }

      return out !== undefined && accepts(out, 'Matrix2x4f')
        ? out._writeFrom(this._premulVector2f(other, out._scratchValue()) as Unrolled)
        : generic(other, 'mul', this, out);
    }

    _premulVector3f(other: Unrolled, out?: Unrolled): unknown {
      if (
        (out !== undefined || slotMatrix3x4f.loaded !== undefined) &&
        (out === undefined || (out !== null && out._isMatrix3x4f))
      ) {
        const result = out ?? (new slotMatrix3x4f.loaded!.Value() as Unrolled);
        const m = result._m;
        const ax = other._x;
        const bx = this._x;
        m[0] = fround(ax * bx);
        const ay = other._y;
        m[1] = fround(ay * bx);
        const az = other._z;
        m[2] = fround(az * bx);
        const by = this._y;
        m[3] = fround(ax * by);
        m[4] = fround(ay * by);
        m[5] = fround(az * by);
        const bz = this._z;
        m[6] = fround(ax * bz);
        m[7] = fround(ay * bz);
        m[8] = fround(az * bz);
        const bw = this._w;
        m[9] = fround(ax * bw);
        m[10] = fround(ay * bw);
        m[11] = fround(az * bw);
        return result;
      }

      return out !== undefined && accepts(out, 'Matrix3x4f')
        ? out._writeFrom(this._premulVector3f(other, out._scratchValue()) as Unrolled)
        : generic(other, 'mul', this, out);
    }

    _premulVector4f(other: Unrolled, out?: Unrolled): unknown {
      if (
        (out !== undefined || slotMatrix4f.loaded !== undefined) &&
        (out === undefined || (out !== null && out._isMatrix4f))
      ) {
        const result = out ?? (new slotMatrix4f.loaded!.Value() as Unrolled);
        const m = result._m;
        const ax = other._x;
        const bx = this._x;
        m[0] = fround(ax * bx);
        const ay = other._y;
        m[1] = fround(ay * bx);
        const az = other._z;
        m[2] = fround(az * bx);
        const aw = other._w;
        m[3] = fround(aw * bx);
        const by = this._y;
        m[4] = fround(ax * by);
        m[5] = fround(ay * by);
        m[6] = fround(az * by);
        m[7] = fround(aw * by);
        const bz = this._z;
        m[8] = fround(ax * bz);
        m[9] = fround(ay * bz);
        m[10] = fround(az * bz);
        m[11] = fround(aw * bz);
        const bw = this._w;
        m[12] = fround(ax * bw);
        m[13] = fround(ay * bw);
        m[14] = fround(az * bw);
        m[15] = fround(aw * bw);
        return result;
      }

      return out !== undefined && accepts(out, 'Matrix4f')
        ? out._writeFrom(this._premulVector4f(other, out._scratchValue()) as Unrolled)
        : generic(other, 'mul', this, out);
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
        this._viewStart + this._colStep
      ];
    }

    set y(value: number) {
      this.setAt(1, value);
    }

    get z(): number {
      return (this._viewMemory === undefined ? this._data : this._indexable())[
        this._viewStart + 2 * this._colStep
      ];
    }

    set z(value: number) {
      this.setAt(2, value);
    }

    get w(): number {
      return (this._viewMemory === undefined ? this._data : this._indexable())[
        this._viewStart + 3 * this._colStep
      ];
    }

    set w(value: number) {
      this.setAt(3, value);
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
      const step = this._colStep;
      const k = this._viewStart;
      into._x = data[k];
      into._y = data[(k + step) | 0];
      into._z = data[(k + 2 * step) | 0];
      into._w = data[(k + 3 * step) | 0];
      return into as Value & Unrolled;
    }

    _writeFrom(value: Unrolled): unknown {
      const x = value._x;
      const y = value._y;
      const z = value._z;
      const w = value._w;
      const data = this._viewMemory === undefined ? this._data : this._indexable();
      const step = this._colStep;
      const k = this._viewStart;
      data[k] = x;
      data[(k + step) | 0] = y;
      data[(k + 2 * step) | 0] = z;
      data[(k + 3 * step) | 0] = w;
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
      const traits = (this as object as Unrolled)._isRowVector4f ? 35 : this._shapeTraits;
      return storeOf(
        'f32',
        1,
        4,
        traits,
        this._liveData(),
        this._viewStart,
        this._rowStep,
        this._colStep,
        this._viewMemory,
      );
    }

    _segment(op: string, start: number, count: number): unknown {
      if (fits(start, count, 4)) {
        const { view } = slots[1][count];
        if (view !== undefined)
          return view(
            this._viewMemory === undefined ? this._data : this._liveData(),
            (this._viewStart + start * this._colStep) | 0,
            this._rowStep,
            this._colStep,
            this._shapeTraits & 13,
            this._viewMemory,
          );
      }

      return generic(this, '_segment', op, start, count);
    }

    transposeView(): unknown {
      const { view } = slotVector4f;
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
      const { view } = slotRowArray4f;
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
      if (!(arguments.length === 1 && isIndex(i, 4))) return generic(this, 'at', ...arguments);
      return (this._viewMemory === undefined ? this._data : this._indexable())[
        (this._viewStart + i * this._colStep) | 0
      ];
    }

    setAt(i: number, value: number): unknown {
      if (!(arguments.length === 2 && isIndex(i, 4) && typeof value === 'number' && !(this._shapeTraits & 8)))
        return generic(this, 'setAt', ...arguments);
      const data = this._viewMemory === undefined ? this._data : this._indexable();
      data[(this._viewStart + i * this._colStep) | 0] = fround(value);
      if (this._viewMemory === null) this._data._load(data);
      return this;
    }

    assign(other: Unrolled): unknown {
      if (
        !(this._shapeTraits & 8) &&
        other !== undefined &&
        other !== null &&
        other._layout === 'RowVector4f'
      )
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
        (this._shapeTraits < 3 && other._isRowVector4f === true)
        ? result
        : deliver(result, undefined, this._shapeTraits | (other._shapeTraits & 3));
    }

    add(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).add(other, out);
      return out !== undefined ||
        this._shapeTraits === 3 ||
        (this._shapeTraits < 3 && other._isRowVector4f === true)
        ? result
        : deliver(result, undefined, this._shapeTraits | (other._shapeTraits & 3));
    }

    sub(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).sub(other, out);
      return out !== undefined ||
        this._shapeTraits === 3 ||
        (this._shapeTraits < 3 && other._isRowVector4f === true)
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
        (this._shapeTraits < 3 && other._isRowVector4f === true)
        ? result
        : deliver(result, undefined, this._shapeTraits | (other._shapeTraits & 3));
    }

    cwiseQuotient(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).cwiseQuotient(other, out);
      return out !== undefined ||
        this._shapeTraits === 3 ||
        (this._shapeTraits < 3 && other._isRowVector4f === true)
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

    normalized(out?: Unrolled): unknown {
      const result = this._readInto(left).normalized(out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(result, undefined, this._shapeTraits);
    }

    transpose(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'Vector4f'))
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
        other._columnLayout === 'Vector4f' &&
        (out === undefined ||
          accepts(out, ['Vector1f', 'RowVector2f', 'RowVector3f', 'RowVector4f'][other.cols - 1]))
      )
        return deliver(
          ((this as object as Unrolled)._isRowVector4f
            ? (this as object as Value)
            : this._readInto(left)
          ).mul(other._operand(), out && out._scratchValue()),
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
    if (other !== undefined && other !== null && other._layout === 'RowVector4f') other._readInto(right);
    else readOperand(op, other, left, right, false);
    return right;
  }

  function vectorOf(op: string, other: Unrolled): Unrolled {
    if (other !== undefined && other !== null && other._vectorLayout === 'Vector4f') other._readInto(right);
    else readOperand(op, other, left, right, true);
    return right;
  }

  function written(op: string, value: object, out: Unrolled): unknown {
    if (out === null || out._layout !== 'RowVector4f') return writeResult(op, value, out);
    return out._shapeTraits & 8 ? writeResult(op, value, out) : out._writeFrom(value as Unrolled);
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

  function fromArray(values: ArrayLike<number>, offset?: number, out?: Unrolled): unknown {
    const k = offset === undefined ? 0 : offset;
    if (!(
      arguments.length < 4 &&
      (out === undefined || (out !== null && out._isRowVector4f === true)) &&
      hasRoom(values, k, 4)
    ))
      return genericStatic(Checked, 'fromArray', arguments);
    const x = values[k];
    const y = values[k + 1];
    const z = values[k + 2];
    const w = values[k + 3];
    if (!(typeof x === 'number' && typeof y === 'number' && typeof z === 'number' && typeof w === 'number'))
      return genericStatic(Checked, 'fromArray', arguments);
    if (out === undefined) return new Value(fround(x), fround(y), fround(z), fround(w));
    const result = out;
    result._x = fround(x);
    result._y = fround(y);
    result._z = fround(z);
    result._w = fround(w);
    return result;
  }

  function from(other: Unrolled): unknown {
    if (other !== undefined && other !== null && other._layout === 'RowVector4f')
      return other._readInto(new Value(0, 0, 0, 0) as object as Unrolled);
    return genericStatic(Checked, 'from', [other]);
  }

  function map(buffer: unknown, options?: unknown): unknown {
    const start = offsetOf(options);
    if (arguments.length < 3 && buffer instanceof Float32Array && start >= 0 && start + 4 <= buffer.length)
      return view(buffer, start, 4, 1, 3, start + 4);
    return genericStatic(Checked, 'map', arguments);
  }

  const Class = defineShippedClass<FixedClass<'matrix', 'f32', 1, 4>>(
    {
      name: 'RowVector4f',
      world: 'matrix',
      scalar: 'f32',
      rows: 1,
      cols: 4,
      Value,
      Checked,
      statics: { zero, unitX, unitY, unitZ, unitW, fromArray, from, map },
    },
    {
      prototype: View.prototype,
      view,
      names: { _layout: 'RowVector4f', _columnLayout: 'Vector1f', _vectorLayout: 'Vector4f' },
    },
  );
  const left = new Value(0, 0, 0, 0) as object as Unrolled;
  const right = new Value(0, 0, 0, 0) as object as Unrolled;
  return Class;
}
