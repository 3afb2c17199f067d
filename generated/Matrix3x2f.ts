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

/** A matrix of `f32` with 3 rows and 2 columns. */
export type Matrix3x2f = Matrix<'f32', 3, 2>;

/** A matrix of `f32` with 3 rows and 2 columns. */
export const Matrix3x2f: FixedClass<'matrix', 'f32', 3, 2> = /* @__PURE__ */ define(Math.fround);

function define(fround: (value: number) => number): FixedClass<'matrix', 'f32', 3, 2> {
  const slotMatrix2x3f = slotOf('matrix', 'f32', 2, 3);
  const slotVector3f = slotOf('matrix', 'f32', 3, 1);
  const slotMatrix3f = slotOf('matrix', 'f32', 3, 3);
  const slotMatrix3x4f = slotOf('matrix', 'f32', 3, 4);

  class Value {
    declare readonly _m: number[];

    constructor() {
      // The fraction makes it an array of unboxed doubles. A literal would share one allocation site with
      // long-lived matrices, and V8 would then put temporaries in the old generation too.
      const m = Array(0.5, 0, 0, 0, 0, 0);
      m[0] = 0;
      this._m = m;
    }

    coeff(i: number, j?: number): unknown {
      const k = j === undefined ? i : i + j * 3;
      return this._m[k];
    }

    setCoeff(i: number, j: number, value?: number): unknown {
      const k = value === undefined ? i : i + j * 3;
      const stored = fround(value ?? j);
      this._m[k] = stored;
      return this;
    }

    at(i: number, j?: number): unknown {
      if (
        arguments.length === 1
          ? typeof i === 'number' && i >>> 0 === i && i < 6
          : typeof i === 'number' && i >>> 0 === i && i < 3 && typeof j === 'number' && j >>> 0 === j && j < 2
      )
        return this.coeff(i, j);
      return arguments.length === 1 ? generic(this, 'at', i) : generic(this, 'at', i, j);
    }

    setAt(i: number, j: number, value?: number): unknown {
      if (
        arguments.length === 2
          ? typeof i === 'number' && i >>> 0 === i && i < 6 && typeof j === 'number'
          : typeof i === 'number' &&
            i >>> 0 === i &&
            i < 3 &&
            typeof j === 'number' &&
            j >>> 0 === j &&
            j < 2 &&
            typeof value === 'number'
      )
        return this.setCoeff(i, j, value);
      return arguments.length < 3 ? generic(this, 'setAt', i, j) : generic(this, 'setAt', i, j, value);
    }

    set(m00: number, m01: number, m10: number, m11: number, m20: number, m21: number): unknown {
      if (!(
        arguments.length === 6 &&
        typeof m00 === 'number' &&
        typeof m10 === 'number' &&
        typeof m20 === 'number' &&
        typeof m01 === 'number' &&
        typeof m11 === 'number' &&
        typeof m21 === 'number'
      ))
        return generic(this, 'set', ...arguments);
      const m = this._m;
      m[0] = fround(m00);
      m[1] = fround(m10);
      m[2] = fround(m20);
      m[3] = fround(m01);
      m[4] = fround(m11);
      m[5] = fround(m21);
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
      return this;
    }

    setIdentity(): unknown {
      if (arguments.length > 0) return generic(this, 'setIdentity', ...arguments);
      const m = this._m;
      m[0] = 1;
      m[1] = 0;
      m[2] = 0;
      m[3] = 0;
      m[4] = 1;
      m[5] = 0;
      return this;
    }

    _load(list: number[]): unknown {
      const m = this._m;
      m[0] = fround(list[0]);
      m[1] = fround(list[1]);
      m[2] = fround(list[2]);
      m[3] = fround(list[3]);
      m[4] = fround(list[4]);
      m[5] = fround(list[5]);
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isMatrix3x2f))
        return generic(this, 'assign', other);
      return Value.prototype.clone.call(other, this as object as Unrolled);
    }

    toArray(out?: number[], offset?: number): unknown {
      const m = this._m;
      if (out === undefined && offset === undefined) return [m[0], m[1], m[2], m[3], m[4], m[5]];
      const k = offset === undefined ? 0 : offset;
      if (out === undefined || !hasRoom(out, k, 6)) return generic(this, 'toArray', out, offset);
      out[k] = m[0];
      out[k + 1] = m[1];
      out[k + 2] = m[2];
      out[k + 3] = m[3];
      out[k + 4] = m[4];
      out[k + 5] = m[5];
      return out;
    }

    clone(out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isMatrix3x2f)) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = a[0];
        m[1] = a[1];
        m[2] = a[2];
        m[3] = a[3];
        m[4] = a[4];
        m[5] = a[5];
        return result;
      }

      return generic(this, 'clone', out);
    }

    neg(out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isMatrix3x2f)) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = fround(-a[0]);
        m[1] = fround(-a[1]);
        m[2] = fround(-a[2]);
        m[3] = fround(-a[3]);
        m[4] = fround(-a[4]);
        m[5] = fround(-a[5]);
        return result;
      }

      return generic(this, 'neg', out);
    }

    scale(factor: number, out?: Unrolled): unknown {
      if (typeof factor === 'number' && (out === undefined || (out !== null && out._isMatrix3x2f))) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = fround(a[0] * factor);
        m[1] = fround(a[1] * factor);
        m[2] = fround(a[2] * factor);
        m[3] = fround(a[3] * factor);
        m[4] = fround(a[4] * factor);
        m[5] = fround(a[5] * factor);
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
        other._isMatrix3x2f &&
        typeof factor === 'number' &&
        (out === undefined || (out !== null && out._isMatrix3x2f))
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
        return result;
      }

      return generic(this, 'addScaled', other, factor, out);
    }

    add(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isMatrix3x2f &&
        (out === undefined || (out !== null && out._isMatrix3x2f))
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
        return result;
      }

      return generic(this, 'add', other, out);
    }

    addInPlace(other: Unrolled): unknown {
      return this.add(other, this as object as Unrolled);
    }

    sub(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isMatrix3x2f &&
        (out === undefined || (out !== null && out._isMatrix3x2f))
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
        return result;
      }

      return generic(this, 'sub', other, out);
    }

    subInPlace(other: Unrolled): unknown {
      return this.sub(other, this as object as Unrolled);
    }

    div(divisor: number, out?: Unrolled): unknown {
      if (typeof divisor === 'number' && (out === undefined || (out !== null && out._isMatrix3x2f))) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = fround(a[0] / divisor);
        m[1] = fround(a[1] / divisor);
        m[2] = fround(a[2] / divisor);
        m[3] = fround(a[3] / divisor);
        m[4] = fround(a[4] / divisor);
        m[5] = fround(a[5] / divisor);
        return result;
      }

      return generic(this, 'div', divisor, out);
    }

    divInPlace(divisor: number): unknown {
      return this.div(divisor, this as object as Unrolled);
    }

    cwiseProduct(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isMatrix3x2f &&
        (out === undefined || (out !== null && out._isMatrix3x2f))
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
        return result;
      }

      return generic(this, 'cwiseProduct', other, out);
    }

    cwiseQuotient(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isMatrix3x2f &&
        (out === undefined || (out !== null && out._isMatrix3x2f))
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
        return result;
      }

      return generic(this, 'cwiseQuotient', other, out);
    }

    cwiseMin(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isMatrix3x2f &&
        (out === undefined || (out !== null && out._isMatrix3x2f))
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
        return result;
      }

      return generic(this, 'cwiseMin', other, out);
    }

    cwiseMax(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isMatrix3x2f &&
        (out === undefined || (out !== null && out._isMatrix3x2f))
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
        return result;
      }

      return generic(this, 'cwiseMax', other, out);
    }

    cwiseAbs(out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isMatrix3x2f)) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = fround(Math.abs(a[0]));
        m[1] = fround(Math.abs(a[1]));
        m[2] = fround(Math.abs(a[2]));
        m[3] = fround(Math.abs(a[3]));
        m[4] = fround(Math.abs(a[4]));
        m[5] = fround(Math.abs(a[5]));
        return result;
      }

      return generic(this, 'cwiseAbs', out);
    }

    sum(axis?: unknown): unknown {
      if (axis === undefined) {
        const a = this._m;
        return a[0] + a[1] + a[2] + a[3] + a[4] + a[5];
      }

      return generic(this, 'sum', axis);
    }

    prod(axis?: unknown): unknown {
      if (axis === undefined) {
        const a = this._m;
        return a[0] * a[1] * a[2] * a[3] * a[4] * a[5];
      }

      return generic(this, 'prod', axis);
    }

    squaredNorm(axis?: unknown): unknown {
      if (axis === undefined) {
        const a = this._m;
        const a00 = a[0];
        const a10 = a[1];
        const a20 = a[2];
        const a01 = a[3];
        const a11 = a[4];
        const a21 = a[5];
        return a00 * a00 + a10 * a10 + a20 * a20 + a01 * a01 + a11 * a11 + a21 * a21;
      }

      return generic(this, 'squaredNorm', axis);
    }

    norm(axis?: unknown): unknown {
      if (axis === undefined) {
        const a = this._m;
        const a00 = a[0];
        const a10 = a[1];
        const a20 = a[2];
        const a01 = a[3];
        const a11 = a[4];
        const a21 = a[5];
        return Math.sqrt(a00 * a00 + a10 * a10 + a20 * a20 + a01 * a01 + a11 * a11 + a21 * a21);
      }

      return generic(this, 'norm', axis);
    }

    transpose(out?: Unrolled): unknown {
      if (
        (out !== undefined || slotMatrix2x3f.loaded !== undefined) &&
        (out === undefined || (out !== null && out._isMatrix2x3f))
      ) {
        const a = this._m;
        const result = out ?? (new slotMatrix2x3f.loaded!.Value() as Unrolled);
        const m = result._m;
        m[0] = a[0];
        m[1] = a[3];
        m[2] = a[1];
        m[3] = a[4];
        m[4] = a[2];
        m[5] = a[5];
        return result;
      }

      return generic(this, 'transpose', out);
    }

    mul(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null) {
        if (other._isVector2f) return this._mulVector2f(other, out);
        if (other._isMatrix2f) return this._mulMatrix2f(other, out);
        if (other._isMatrix2x3f) return this._mulMatrix2x3f(other, out);
        if (other._isMatrix2x4f) return this._mulMatrix2x4f(other, out);
      }

      return otherProduct(this, other, out);
    }

    mulInPlace(other: Unrolled): unknown {
      return this.mul(other, this as object as Unrolled);
    }

    _mulVector2f(other: Unrolled, out?: Unrolled): unknown {
      if (out !== undefined || slotVector3f.loaded !== undefined) {
        const a = this._m;
        const bx = other._x;
        const by = other._y;
        const x = fround(a[0] * bx + a[3] * by);
        const y = fround(a[1] * bx + a[4] * by);
        const z = fround(a[2] * bx + a[5] * by);
        if (out === undefined) return new slotVector3f.loaded!.Value(x, y, z);
        if (out !== null && out._isVector3f) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'mul', other, out);
    }

    _mulMatrix2f(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isMatrix3x2f)) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value();
        const m = result._m;
        const a00 = a[0];
        const b00 = b[0];
        const a01 = a[3];
        const b10 = b[1];
        m[0] = fround(a00 * b00 + a01 * b10);
        const a10 = a[1];
        const a11 = a[4];
        m[1] = fround(a10 * b00 + a11 * b10);
        const a20 = a[2];
        const a21 = a[5];
        m[2] = fround(a20 * b00 + a21 * b10);
        const b01 = b[2];
        const b11 = b[3];
        m[3] = fround(a00 * b01 + a01 * b11);
        m[4] = fround(a10 * b01 + a11 * b11);
        m[5] = fround(a20 * b01 + a21 * b11);
        return result;
      }

      return generic(this, 'mul', other, out);
    }

    _mulMatrix2x3f(other: Unrolled, out?: Unrolled): unknown {
      if (
        (out !== undefined || slotMatrix3f.loaded !== undefined) &&
        (out === undefined || (out !== null && out._isMatrix3f))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? (new slotMatrix3f.loaded!.Value() as Unrolled);
        const m = result._m;
        const a00 = a[0];
        const b00 = b[0];
        const a01 = a[3];
        const b10 = b[1];
        m[0] = fround(a00 * b00 + a01 * b10);
        const a10 = a[1];
        const a11 = a[4];
        m[1] = fround(a10 * b00 + a11 * b10);
        const a20 = a[2];
        const a21 = a[5];
        m[2] = fround(a20 * b00 + a21 * b10);
        const b01 = b[2];
        const b11 = b[3];
        m[3] = fround(a00 * b01 + a01 * b11);
        m[4] = fround(a10 * b01 + a11 * b11);
        m[5] = fround(a20 * b01 + a21 * b11);
        const b02 = b[4];
        const b12 = b[5];
        m[6] = fround(a00 * b02 + a01 * b12);
        m[7] = fround(a10 * b02 + a11 * b12);
        m[8] = fround(a20 * b02 + a21 * b12);
        return result;
      }

      return generic(this, 'mul', other, out);
    }

    _mulMatrix2x4f(other: Unrolled, out?: Unrolled): unknown {
      if (
        (out !== undefined || slotMatrix3x4f.loaded !== undefined) &&
        (out === undefined || (out !== null && out._isMatrix3x4f))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? (new slotMatrix3x4f.loaded!.Value() as Unrolled);
        const m = result._m;
        const a00 = a[0];
        const b00 = b[0];
        const a01 = a[3];
        const b10 = b[1];
        m[0] = fround(a00 * b00 + a01 * b10);
        const a10 = a[1];
        const a11 = a[4];
        m[1] = fround(a10 * b00 + a11 * b10);
        const a20 = a[2];
        const a21 = a[5];
        m[2] = fround(a20 * b00 + a21 * b10);
        const b01 = b[2];
        const b11 = b[3];
        m[3] = fround(a00 * b01 + a01 * b11);
        m[4] = fround(a10 * b01 + a11 * b11);
        m[5] = fround(a20 * b01 + a21 * b11);
        const b02 = b[4];
        const b12 = b[5];
        m[6] = fround(a00 * b02 + a01 * b12);
        m[7] = fround(a10 * b02 + a11 * b12);
        m[8] = fround(a20 * b02 + a21 * b12);
        const b03 = b[6];
        const b13 = b[7];
        m[9] = fround(a00 * b03 + a01 * b13);
        m[10] = fround(a10 * b03 + a11 * b13);
        m[11] = fround(a20 * b03 + a21 * b13);
        return result;
      }

      return generic(this, 'mul', other, out);
    }
  }

  function Checked(m00: number, m01: number, m10: number, m11: number, m20: number, m21: number): unknown {
    if (new.target === Checked && arguments.length === 0) return new Value();
    if (!(
      new.target === Checked &&
      arguments.length === 6 &&
      typeof m00 === 'number' &&
      typeof m10 === 'number' &&
      typeof m20 === 'number' &&
      typeof m01 === 'number' &&
      typeof m11 === 'number' &&
      typeof m21 === 'number'
    ))
      return instantiate(Checked, new.target, arguments);
    const result = new Value();
    const m = result._m;
    m[0] = fround(m00);
    m[1] = fround(m10);
    m[2] = fround(m20);
    m[3] = fround(m01);
    m[4] = fround(m11);
    m[5] = fround(m21);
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
    m[4] = 1;
    return result;
  }

  function fromArray(values: ArrayLike<number>, offset?: number): unknown {
    const k = offset === undefined ? 0 : offset;
    if (arguments.length > 2 || !hasRoom(values, k, 6)) return genericStatic(Checked, 'fromArray', arguments);
    const m00 = values[k];
    const m10 = values[k + 1];
    const m20 = values[k + 2];
    const m01 = values[k + 3];
    const m11 = values[k + 4];
    const m21 = values[k + 5];
    if (!(
      typeof m00 === 'number' &&
      typeof m10 === 'number' &&
      typeof m20 === 'number' &&
      typeof m01 === 'number' &&
      typeof m11 === 'number' &&
      typeof m21 === 'number'
    ))
      return genericStatic(Checked, 'fromArray', arguments);
    const result = new Value();
    const m = result._m;
    m[0] = fround(m00);
    m[1] = fround(m10);
    m[2] = fround(m20);
    m[3] = fround(m01);
    m[4] = fround(m11);
    m[5] = fround(m21);
    return result;
  }

  return defineUnrolledClass({
    name: 'Matrix3x2f',
    world: 'matrix',
    scalar: 'f32',
    rows: 3,
    cols: 2,
    Value,
    Checked,
    statics: { zero, identity, fromArray },
  });
}
