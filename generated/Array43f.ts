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

/** An array of `f32` with 4 rows and 3 columns. */
export type Array43f = CoeffArray<'f32', 4, 3>;

/** An array of `f32` with 4 rows and 3 columns. */
export const Array43f: FixedClass<'array', 'f32', 4, 3> = /* @__PURE__ */ define(Math.fround);

function define(fround: (value: number) => number): FixedClass<'array', 'f32', 4, 3> {
  const slotArray34f = slotOf('array', 'f32', 3, 4);

  class Value {
    declare readonly _m: number[];

    constructor() {
      // The fraction makes it an array of unboxed doubles. A literal would share one allocation site with
      // long-lived matrices, and V8 would then put temporaries in the old generation too.
      const m = Array(0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
      m[0] = 0;
      this._m = m;
    }

    coeff(i: number, j?: number): unknown {
      const k = j === undefined ? i : i + j * 4;
      return this._m[k];
    }

    setCoeff(i: number, j: number, value?: number): unknown {
      const k = value === undefined ? i : i + j * 4;
      const stored = fround(value ?? j);
      this._m[k] = stored;
      return this;
    }

    at(i: number, j?: number): unknown {
      if (
        arguments.length === 1
          ? typeof i === 'number' && i >>> 0 === i && i < 12
          : typeof i === 'number' && i >>> 0 === i && i < 4 && typeof j === 'number' && j >>> 0 === j && j < 3
      )
        return this.coeff(i, j);
      return arguments.length === 1 ? generic(this, 'at', i) : generic(this, 'at', i, j);
    }

    setAt(i: number, j: number, value?: number): unknown {
      if (
        arguments.length === 2
          ? typeof i === 'number' && i >>> 0 === i && i < 12 && typeof j === 'number'
          : typeof i === 'number' &&
            i >>> 0 === i &&
            i < 4 &&
            typeof j === 'number' &&
            j >>> 0 === j &&
            j < 3 &&
            typeof value === 'number'
      )
        return this.setCoeff(i, j, value);
      return arguments.length < 3 ? generic(this, 'setAt', i, j) : generic(this, 'setAt', i, j, value);
    }

    set(
      m00: number,
      m01: number,
      m02: number,
      m10: number,
      m11: number,
      m12: number,
      m20: number,
      m21: number,
      m22: number,
      m30: number,
      m31: number,
      m32: number,
    ): unknown {
      if (!(
        arguments.length === 12 &&
        typeof m00 === 'number' &&
        typeof m10 === 'number' &&
        typeof m20 === 'number' &&
        typeof m30 === 'number' &&
        typeof m01 === 'number' &&
        typeof m11 === 'number' &&
        typeof m21 === 'number' &&
        typeof m31 === 'number' &&
        typeof m02 === 'number' &&
        typeof m12 === 'number' &&
        typeof m22 === 'number' &&
        typeof m32 === 'number'
      ))
        return generic(this, 'set', ...arguments);
      const m = this._m;
      m[0] = fround(m00);
      m[1] = fround(m10);
      m[2] = fround(m20);
      m[3] = fround(m30);
      m[4] = fround(m01);
      m[5] = fround(m11);
      m[6] = fround(m21);
      m[7] = fround(m31);
      m[8] = fround(m02);
      m[9] = fround(m12);
      m[10] = fround(m22);
      m[11] = fround(m32);
      return this;
    }

    setZero(): unknown {
      if (arguments.length > 0) return generic(this, 'setZero', ...arguments);
      const m = this._m;
      m[0] = 0;
      m[1] = 0;
      m[2] = 0;
      m[3] = 0;
      m[4] = 0;
      m[5] = 0;
      m[6] = 0;
      m[7] = 0;
      m[8] = 0;
      m[9] = 0;
      m[10] = 0;
      m[11] = 0;
      return this;
    }

    setIdentity(): unknown {
      if (arguments.length > 0) return generic(this, 'setIdentity', ...arguments);
      const m = this._m;
      m[0] = 1;
      m[1] = 0;
      m[2] = 0;
      m[3] = 0;
      m[4] = 0;
      m[5] = 1;
      m[6] = 0;
      m[7] = 0;
      m[8] = 0;
      m[9] = 0;
      m[10] = 1;
      m[11] = 0;
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isArray43f))
        return generic(this, 'assign', other);
      return Value.prototype.clone.call(other, this as object as Unrolled);
    }

    toArray(out?: number[], offset?: number): unknown {
      const m = this._m;
      if (out === undefined && offset === undefined)
        return [m[0], m[1], m[2], m[3], m[4], m[5], m[6], m[7], m[8], m[9], m[10], m[11]];
      const k = offset === undefined ? 0 : offset;
      if (out === undefined || !hasRoom(out, k, 12)) return generic(this, 'toArray', out, offset);
      out[k] = m[0];
      out[k + 1] = m[1];
      out[k + 2] = m[2];
      out[k + 3] = m[3];
      out[k + 4] = m[4];
      out[k + 5] = m[5];
      out[k + 6] = m[6];
      out[k + 7] = m[7];
      out[k + 8] = m[8];
      out[k + 9] = m[9];
      out[k + 10] = m[10];
      out[k + 11] = m[11];
      return out;
    }

    clone(out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isArray43f)) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = a[0];
        m[1] = a[1];
        m[2] = a[2];
        m[3] = a[3];
        m[4] = a[4];
        m[5] = a[5];
        m[6] = a[6];
        m[7] = a[7];
        m[8] = a[8];
        m[9] = a[9];
        m[10] = a[10];
        m[11] = a[11];
        return result;
      }

      return generic(this, 'clone', out);
    }

    neg(out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isArray43f)) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = fround(-a[0]);
        m[1] = fround(-a[1]);
        m[2] = fround(-a[2]);
        m[3] = fround(-a[3]);
        m[4] = fround(-a[4]);
        m[5] = fround(-a[5]);
        m[6] = fround(-a[6]);
        m[7] = fround(-a[7]);
        m[8] = fround(-a[8]);
        m[9] = fround(-a[9]);
        m[10] = fround(-a[10]);
        m[11] = fround(-a[11]);
        return result;
      }

      return generic(this, 'neg', out);
    }

    scale(factor: number, out?: Unrolled): unknown {
      if (typeof factor === 'number' && (out === undefined || (out !== null && out._isArray43f))) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = fround(a[0] * factor);
        m[1] = fround(a[1] * factor);
        m[2] = fround(a[2] * factor);
        m[3] = fround(a[3] * factor);
        m[4] = fround(a[4] * factor);
        m[5] = fround(a[5] * factor);
        m[6] = fround(a[6] * factor);
        m[7] = fround(a[7] * factor);
        m[8] = fround(a[8] * factor);
        m[9] = fround(a[9] * factor);
        m[10] = fround(a[10] * factor);
        m[11] = fround(a[11] * factor);
        return result;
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
        other._isArray43f &&
        typeof factor === 'number' &&
        (out === undefined || (out !== null && out._isArray43f))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = fround(a[0] + b[0] * factor);
        m[1] = fround(a[1] + b[1] * factor);
        m[2] = fround(a[2] + b[2] * factor);
        m[3] = fround(a[3] + b[3] * factor);
        m[4] = fround(a[4] + b[4] * factor);
        m[5] = fround(a[5] + b[5] * factor);
        m[6] = fround(a[6] + b[6] * factor);
        m[7] = fround(a[7] + b[7] * factor);
        m[8] = fround(a[8] + b[8] * factor);
        m[9] = fround(a[9] + b[9] * factor);
        m[10] = fround(a[10] + b[10] * factor);
        m[11] = fround(a[11] + b[11] * factor);
        return result;
      }

      return generic(this, 'addScaled', other, factor, out);
    }

    add(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._addNumber(other, out);
      if (
        other !== undefined &&
        other !== null &&
        other._isArray43f &&
        (out === undefined || (out !== null && out._isArray43f))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = fround(a[0] + b[0]);
        m[1] = fround(a[1] + b[1]);
        m[2] = fround(a[2] + b[2]);
        m[3] = fround(a[3] + b[3]);
        m[4] = fround(a[4] + b[4]);
        m[5] = fround(a[5] + b[5]);
        m[6] = fround(a[6] + b[6]);
        m[7] = fround(a[7] + b[7]);
        m[8] = fround(a[8] + b[8]);
        m[9] = fround(a[9] + b[9]);
        m[10] = fround(a[10] + b[10]);
        m[11] = fround(a[11] + b[11]);
        return result;
      }

      return generic(this, 'add', other, out);
    }

    _addNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number' && (out === undefined || (out !== null && out._isArray43f))) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = fround(a[0] + other);
        m[1] = fround(a[1] + other);
        m[2] = fround(a[2] + other);
        m[3] = fround(a[3] + other);
        m[4] = fround(a[4] + other);
        m[5] = fround(a[5] + other);
        m[6] = fround(a[6] + other);
        m[7] = fround(a[7] + other);
        m[8] = fround(a[8] + other);
        m[9] = fround(a[9] + other);
        m[10] = fround(a[10] + other);
        m[11] = fround(a[11] + other);
        return result;
      }

      return generic(this, 'add', other, out);
    }

    addInPlace(other: Unrolled): unknown {
      return this.add(other, this as object as Unrolled);
    }

    sub(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._subNumber(other, out);
      if (
        other !== undefined &&
        other !== null &&
        other._isArray43f &&
        (out === undefined || (out !== null && out._isArray43f))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = fround(a[0] - b[0]);
        m[1] = fround(a[1] - b[1]);
        m[2] = fround(a[2] - b[2]);
        m[3] = fround(a[3] - b[3]);
        m[4] = fround(a[4] - b[4]);
        m[5] = fround(a[5] - b[5]);
        m[6] = fround(a[6] - b[6]);
        m[7] = fround(a[7] - b[7]);
        m[8] = fround(a[8] - b[8]);
        m[9] = fround(a[9] - b[9]);
        m[10] = fround(a[10] - b[10]);
        m[11] = fround(a[11] - b[11]);
        return result;
      }

      return generic(this, 'sub', other, out);
    }

    _subNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number' && (out === undefined || (out !== null && out._isArray43f))) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = fround(a[0] - other);
        m[1] = fround(a[1] - other);
        m[2] = fround(a[2] - other);
        m[3] = fround(a[3] - other);
        m[4] = fround(a[4] - other);
        m[5] = fround(a[5] - other);
        m[6] = fround(a[6] - other);
        m[7] = fround(a[7] - other);
        m[8] = fround(a[8] - other);
        m[9] = fround(a[9] - other);
        m[10] = fround(a[10] - other);
        m[11] = fround(a[11] - other);
        return result;
      }

      return generic(this, 'sub', other, out);
    }

    subInPlace(other: Unrolled): unknown {
      return this.sub(other, this as object as Unrolled);
    }

    mul(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._mulNumber(other, out);
      if (
        other !== undefined &&
        other !== null &&
        other._isArray43f &&
        (out === undefined || (out !== null && out._isArray43f))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = fround(a[0] * b[0]);
        m[1] = fround(a[1] * b[1]);
        m[2] = fround(a[2] * b[2]);
        m[3] = fround(a[3] * b[3]);
        m[4] = fround(a[4] * b[4]);
        m[5] = fround(a[5] * b[5]);
        m[6] = fround(a[6] * b[6]);
        m[7] = fround(a[7] * b[7]);
        m[8] = fround(a[8] * b[8]);
        m[9] = fround(a[9] * b[9]);
        m[10] = fround(a[10] * b[10]);
        m[11] = fround(a[11] * b[11]);
        return result;
      }

      return generic(this, 'mul', other, out);
    }

    _mulNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number' && (out === undefined || (out !== null && out._isArray43f))) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = fround(a[0] * other);
        m[1] = fround(a[1] * other);
        m[2] = fround(a[2] * other);
        m[3] = fround(a[3] * other);
        m[4] = fround(a[4] * other);
        m[5] = fround(a[5] * other);
        m[6] = fround(a[6] * other);
        m[7] = fround(a[7] * other);
        m[8] = fround(a[8] * other);
        m[9] = fround(a[9] * other);
        m[10] = fround(a[10] * other);
        m[11] = fround(a[11] * other);
        return result;
      }

      return generic(this, 'mul', other, out);
    }

    mulInPlace(other: Unrolled): unknown {
      return this.mul(other, this as object as Unrolled);
    }

    div(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._divNumber(other, out);
      if (
        other !== undefined &&
        other !== null &&
        other._isArray43f &&
        (out === undefined || (out !== null && out._isArray43f))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = fround(a[0] / b[0]);
        m[1] = fround(a[1] / b[1]);
        m[2] = fround(a[2] / b[2]);
        m[3] = fround(a[3] / b[3]);
        m[4] = fround(a[4] / b[4]);
        m[5] = fround(a[5] / b[5]);
        m[6] = fround(a[6] / b[6]);
        m[7] = fround(a[7] / b[7]);
        m[8] = fround(a[8] / b[8]);
        m[9] = fround(a[9] / b[9]);
        m[10] = fround(a[10] / b[10]);
        m[11] = fround(a[11] / b[11]);
        return result;
      }

      return generic(this, 'div', other, out);
    }

    _divNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number' && (out === undefined || (out !== null && out._isArray43f))) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = fround(a[0] / other);
        m[1] = fround(a[1] / other);
        m[2] = fround(a[2] / other);
        m[3] = fround(a[3] / other);
        m[4] = fround(a[4] / other);
        m[5] = fround(a[5] / other);
        m[6] = fround(a[6] / other);
        m[7] = fround(a[7] / other);
        m[8] = fround(a[8] / other);
        m[9] = fround(a[9] / other);
        m[10] = fround(a[10] / other);
        m[11] = fround(a[11] / other);
        return result;
      }

      return generic(this, 'div', other, out);
    }

    divInPlace(other: Unrolled): unknown {
      return this.div(other, this as object as Unrolled);
    }

    min(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._minNumber(other, out);
      if (
        other !== undefined &&
        other !== null &&
        other._isArray43f &&
        (out === undefined || (out !== null && out._isArray43f))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = fround(Math.min(a[0], b[0]));
        m[1] = fround(Math.min(a[1], b[1]));
        m[2] = fround(Math.min(a[2], b[2]));
        m[3] = fround(Math.min(a[3], b[3]));
        m[4] = fround(Math.min(a[4], b[4]));
        m[5] = fround(Math.min(a[5], b[5]));
        m[6] = fround(Math.min(a[6], b[6]));
        m[7] = fround(Math.min(a[7], b[7]));
        m[8] = fround(Math.min(a[8], b[8]));
        m[9] = fround(Math.min(a[9], b[9]));
        m[10] = fround(Math.min(a[10], b[10]));
        m[11] = fround(Math.min(a[11], b[11]));
        return result;
      }

      return generic(this, 'min', other, out);
    }

    _minNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number' && (out === undefined || (out !== null && out._isArray43f))) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = fround(Math.min(a[0], other));
        m[1] = fround(Math.min(a[1], other));
        m[2] = fround(Math.min(a[2], other));
        m[3] = fround(Math.min(a[3], other));
        m[4] = fround(Math.min(a[4], other));
        m[5] = fround(Math.min(a[5], other));
        m[6] = fround(Math.min(a[6], other));
        m[7] = fround(Math.min(a[7], other));
        m[8] = fround(Math.min(a[8], other));
        m[9] = fround(Math.min(a[9], other));
        m[10] = fround(Math.min(a[10], other));
        m[11] = fround(Math.min(a[11], other));
        return result;
      }

      return generic(this, 'min', other, out);
    }

    max(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._maxNumber(other, out);
      if (
        other !== undefined &&
        other !== null &&
        other._isArray43f &&
        (out === undefined || (out !== null && out._isArray43f))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = fround(Math.max(a[0], b[0]));
        m[1] = fround(Math.max(a[1], b[1]));
        m[2] = fround(Math.max(a[2], b[2]));
        m[3] = fround(Math.max(a[3], b[3]));
        m[4] = fround(Math.max(a[4], b[4]));
        m[5] = fround(Math.max(a[5], b[5]));
        m[6] = fround(Math.max(a[6], b[6]));
        m[7] = fround(Math.max(a[7], b[7]));
        m[8] = fround(Math.max(a[8], b[8]));
        m[9] = fround(Math.max(a[9], b[9]));
        m[10] = fround(Math.max(a[10], b[10]));
        m[11] = fround(Math.max(a[11], b[11]));
        return result;
      }

      return generic(this, 'max', other, out);
    }

    _maxNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number' && (out === undefined || (out !== null && out._isArray43f))) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = fround(Math.max(a[0], other));
        m[1] = fround(Math.max(a[1], other));
        m[2] = fround(Math.max(a[2], other));
        m[3] = fround(Math.max(a[3], other));
        m[4] = fround(Math.max(a[4], other));
        m[5] = fround(Math.max(a[5], other));
        m[6] = fround(Math.max(a[6], other));
        m[7] = fround(Math.max(a[7], other));
        m[8] = fround(Math.max(a[8], other));
        m[9] = fround(Math.max(a[9], other));
        m[10] = fround(Math.max(a[10], other));
        m[11] = fround(Math.max(a[11], other));
        return result;
      }

      return generic(this, 'max', other, out);
    }

    abs(out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isArray43f)) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = fround(Math.abs(a[0]));
        m[1] = fround(Math.abs(a[1]));
        m[2] = fround(Math.abs(a[2]));
        m[3] = fround(Math.abs(a[3]));
        m[4] = fround(Math.abs(a[4]));
        m[5] = fround(Math.abs(a[5]));
        m[6] = fround(Math.abs(a[6]));
        m[7] = fround(Math.abs(a[7]));
        m[8] = fround(Math.abs(a[8]));
        m[9] = fround(Math.abs(a[9]));
        m[10] = fround(Math.abs(a[10]));
        m[11] = fround(Math.abs(a[11]));
        return result;
      }

      return generic(this, 'abs', out);
    }

    square(out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isArray43f)) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        const a00 = a[0];
        m[0] = fround(a00 * a00);
        const a10 = a[1];
        m[1] = fround(a10 * a10);
        const a20 = a[2];
        m[2] = fround(a20 * a20);
        const a30 = a[3];
        m[3] = fround(a30 * a30);
        const a01 = a[4];
        m[4] = fround(a01 * a01);
        const a11 = a[5];
        m[5] = fround(a11 * a11);
        const a21 = a[6];
        m[6] = fround(a21 * a21);
        const a31 = a[7];
        m[7] = fround(a31 * a31);
        const a02 = a[8];
        m[8] = fround(a02 * a02);
        const a12 = a[9];
        m[9] = fround(a12 * a12);
        const a22 = a[10];
        m[10] = fround(a22 * a22);
        const a32 = a[11];
        m[11] = fround(a32 * a32);
        return result;
      }

      return generic(this, 'square', out);
    }

    sqrt(out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isArray43f)) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = fround(Math.sqrt(a[0]));
        m[1] = fround(Math.sqrt(a[1]));
        m[2] = fround(Math.sqrt(a[2]));
        m[3] = fround(Math.sqrt(a[3]));
        m[4] = fround(Math.sqrt(a[4]));
        m[5] = fround(Math.sqrt(a[5]));
        m[6] = fround(Math.sqrt(a[6]));
        m[7] = fround(Math.sqrt(a[7]));
        m[8] = fround(Math.sqrt(a[8]));
        m[9] = fround(Math.sqrt(a[9]));
        m[10] = fround(Math.sqrt(a[10]));
        m[11] = fround(Math.sqrt(a[11]));
        return result;
      }

      return generic(this, 'sqrt', out);
    }

    sum(axis?: unknown): unknown {
      if (axis === undefined) {
        const a = this._m;
        return a[0] + a[1] + a[2] + a[3] + a[4] + a[5] + a[6] + a[7] + a[8] + a[9] + a[10] + a[11];
      }

      return generic(this, 'sum', axis);
    }

    prod(axis?: unknown): unknown {
      if (axis === undefined) {
        const a = this._m;
        return a[0] * a[1] * a[2] * a[3] * a[4] * a[5] * a[6] * a[7] * a[8] * a[9] * a[10] * a[11];
      }

      return generic(this, 'prod', axis);
    }

    squaredNorm(axis?: unknown): unknown {
      if (axis === undefined) {
        const a = this._m;
        const a00 = a[0];
        const a10 = a[1];
        const a20 = a[2];
        const a30 = a[3];
        const a01 = a[4];
        const a11 = a[5];
        const a21 = a[6];
        const a31 = a[7];
        const a02 = a[8];
        const a12 = a[9];
        const a22 = a[10];
        const a32 = a[11];
        return (
          a00 * a00 +
          a10 * a10 +
          a20 * a20 +
          a30 * a30 +
          a01 * a01 +
          a11 * a11 +
          a21 * a21 +
          a31 * a31 +
          a02 * a02 +
          a12 * a12 +
          a22 * a22 +
          a32 * a32
        );
      }

      return generic(this, 'squaredNorm', axis);
    }

    norm(axis?: unknown): unknown {
      if (axis === undefined) {
        const a = this._m;
        const a00 = a[0];
        const a10 = a[1];
        const a20 = a[2];
        const a30 = a[3];
        const a01 = a[4];
        const a11 = a[5];
        const a21 = a[6];
        const a31 = a[7];
        const a02 = a[8];
        const a12 = a[9];
        const a22 = a[10];
        const a32 = a[11];
        return Math.sqrt(
          a00 * a00 +
            a10 * a10 +
            a20 * a20 +
            a30 * a30 +
            a01 * a01 +
            a11 * a11 +
            a21 * a21 +
            a31 * a31 +
            a02 * a02 +
            a12 * a12 +
            a22 * a22 +
            a32 * a32,
        );
      }

      return generic(this, 'norm', axis);
    }

    transpose(out?: Unrolled): unknown {
      if (
        (out !== undefined || slotArray34f.loaded !== undefined) &&
        (out === undefined || (out !== null && out._isArray34f))
      ) {
        const a = this._m;
        const result = out ?? (new slotArray34f.loaded!.Value() as Unrolled);
        const m = result._m;
        m[0] = a[0];
        m[1] = a[4];
        m[2] = a[8];
        m[3] = a[1];
        m[4] = a[5];
        m[5] = a[9];
        m[6] = a[2];
        m[7] = a[6];
        m[8] = a[10];
        m[9] = a[3];
        m[10] = a[7];
        m[11] = a[11];
        return result;
      }

      return generic(this, 'transpose', out);
    }
  }

  function Checked(
    m00: number,
    m01: number,
    m02: number,
    m10: number,
    m11: number,
    m12: number,
    m20: number,
    m21: number,
    m22: number,
    m30: number,
    m31: number,
    m32: number,
  ): unknown {
    if (new.target === Checked && arguments.length === 0) return new Value();
    if (!(
      new.target === Checked &&
      arguments.length === 12 &&
      typeof m00 === 'number' &&
      typeof m10 === 'number' &&
      typeof m20 === 'number' &&
      typeof m30 === 'number' &&
      typeof m01 === 'number' &&
      typeof m11 === 'number' &&
      typeof m21 === 'number' &&
      typeof m31 === 'number' &&
      typeof m02 === 'number' &&
      typeof m12 === 'number' &&
      typeof m22 === 'number' &&
      typeof m32 === 'number'
    ))
      return instantiate(Checked, new.target, arguments);
    const result = new Value();
    const m = result._m;
    m[0] = fround(m00);
    m[1] = fround(m10);
    m[2] = fround(m20);
    m[3] = fround(m30);
    m[4] = fround(m01);
    m[5] = fround(m11);
    m[6] = fround(m21);
    m[7] = fround(m31);
    m[8] = fround(m02);
    m[9] = fround(m12);
    m[10] = fround(m22);
    m[11] = fround(m32);
    return result;
  }

  function zero(): unknown {
    if (arguments.length > 0) return genericStatic(Checked, 'zero', arguments);
    return new Value();
  }

  function identity(): unknown {
    if (arguments.length > 0) return genericStatic(Checked, 'identity', arguments);
    const result = new Value();
    const m = result._m;
    m[0] = 1;
    m[5] = 1;
    m[10] = 1;
    return result;
  }

  function fromArray(values: ArrayLike<number>, offset?: number): unknown {
    const k = offset === undefined ? 0 : offset;
    if (arguments.length > 2 || !hasRoom(values, k, 12))
      return genericStatic(Checked, 'fromArray', arguments);
    const m00 = values[k];
    const m10 = values[k + 1];
    const m20 = values[k + 2];
    const m30 = values[k + 3];
    const m01 = values[k + 4];
    const m11 = values[k + 5];
    const m21 = values[k + 6];
    const m31 = values[k + 7];
    const m02 = values[k + 8];
    const m12 = values[k + 9];
    const m22 = values[k + 10];
    const m32 = values[k + 11];
    if (!(
      typeof m00 === 'number' &&
      typeof m10 === 'number' &&
      typeof m20 === 'number' &&
      typeof m30 === 'number' &&
      typeof m01 === 'number' &&
      typeof m11 === 'number' &&
      typeof m21 === 'number' &&
      typeof m31 === 'number' &&
      typeof m02 === 'number' &&
      typeof m12 === 'number' &&
      typeof m22 === 'number' &&
      typeof m32 === 'number'
    ))
      return genericStatic(Checked, 'fromArray', arguments);
    const result = new Value();
    const m = result._m;
    m[0] = fround(m00);
    m[1] = fround(m10);
    m[2] = fround(m20);
    m[3] = fround(m30);
    m[4] = fround(m01);
    m[5] = fround(m11);
    m[6] = fround(m21);
    m[7] = fround(m31);
    m[8] = fround(m02);
    m[9] = fround(m12);
    m[10] = fround(m22);
    m[11] = fround(m32);
    return result;
  }

  return defineUnrolledClass({
    name: 'Array43f',
    world: 'array',
    scalar: 'f32',
    rows: 4,
    cols: 3,
    Value,
    Checked,
    statics: { zero, identity, fromArray },
  });
}
