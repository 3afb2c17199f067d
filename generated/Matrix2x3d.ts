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

/** A matrix of `f64` with 2 rows and 3 columns. */
export type Matrix2x3d = Matrix<'f64', 2, 3>;

/** A matrix of `f64` with 2 rows and 3 columns. */
export const Matrix2x3d: FixedClass<'matrix', 'f64', 2, 3> = /* @__PURE__ */ define();

function define(): FixedClass<'matrix', 'f64', 2, 3> {
  const slotMatrix3x2d = slotOf('matrix', 'f64', 3, 2);
  const slotVector2d = slotOf('matrix', 'f64', 2, 1);
  const slotMatrix2d = slotOf('matrix', 'f64', 2, 2);
  const slotMatrix2x4d = slotOf('matrix', 'f64', 2, 4);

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
      const k = j === undefined ? i : i + j * 2;
      return this._m[k];
    }

    setCoeff(i: number, j: number, value?: number): unknown {
      const k = value === undefined ? i : i + j * 2;
      const stored = +(value ?? j);
      this._m[k] = stored;
      return this;
    }

    at(i: number, j?: number): unknown {
      if (
        arguments.length === 1
          ? typeof i === 'number' && i >>> 0 === i && i < 6
          : typeof i === 'number' && i >>> 0 === i && i < 2 && typeof j === 'number' && j >>> 0 === j && j < 3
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
            i < 2 &&
            typeof j === 'number' &&
            j >>> 0 === j &&
            j < 3 &&
            typeof value === 'number'
      )
        return this.setCoeff(i, j, value);
      return arguments.length < 3 ? generic(this, 'setAt', i, j) : generic(this, 'setAt', i, j, value);
    }

    set(m00: number, m01: number, m02: number, m10: number, m11: number, m12: number): unknown {
      if (!(
        arguments.length === 6 &&
        typeof m00 === 'number' &&
        typeof m10 === 'number' &&
        typeof m01 === 'number' &&
        typeof m11 === 'number' &&
        typeof m02 === 'number' &&
        typeof m12 === 'number'
      ))
        return generic(this, 'set', ...arguments);
      const m = this._m;
      m[0] = m00;
      m[1] = m10;
      m[2] = m01;
      m[3] = m11;
      m[4] = m02;
      m[5] = m12;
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
      m[3] = 1;
      m[4] = 0;
      m[5] = 0;
      return this;
    }

    _load(list: number[]): unknown {
      const m = this._m;
      m[0] = list[0];
      m[1] = list[1];
      m[2] = list[2];
      m[3] = list[3];
      m[4] = list[4];
      m[5] = list[5];
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isMatrix2x3d))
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
      if (out === undefined || (out !== null && out._isMatrix2x3d)) {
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
      if (out === undefined || (out !== null && out._isMatrix2x3d)) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = -a[0];
        m[1] = -a[1];
        m[2] = -a[2];
        m[3] = -a[3];
        m[4] = -a[4];
        m[5] = -a[5];
        return result;
      }

      return generic(this, 'neg', out);
    }

    scale(factor: number, out?: Unrolled): unknown {
      if (typeof factor === 'number' && (out === undefined || (out !== null && out._isMatrix2x3d))) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = a[0] * factor;
        m[1] = a[1] * factor;
        m[2] = a[2] * factor;
        m[3] = a[3] * factor;
        m[4] = a[4] * factor;
        m[5] = a[5] * factor;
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
        other._isMatrix2x3d &&
        typeof factor === 'number' &&
        (out === undefined || (out !== null && out._isMatrix2x3d))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = a[0] + b[0] * factor;
        m[1] = a[1] + b[1] * factor;
        m[2] = a[2] + b[2] * factor;
        m[3] = a[3] + b[3] * factor;
        m[4] = a[4] + b[4] * factor;
        m[5] = a[5] + b[5] * factor;
        return result;
      }

      return generic(this, 'addScaled', other, factor, out);
    }

    add(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isMatrix2x3d &&
        (out === undefined || (out !== null && out._isMatrix2x3d))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = a[0] + b[0];
        m[1] = a[1] + b[1];
        m[2] = a[2] + b[2];
        m[3] = a[3] + b[3];
        m[4] = a[4] + b[4];
        m[5] = a[5] + b[5];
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
        other._isMatrix2x3d &&
        (out === undefined || (out !== null && out._isMatrix2x3d))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = a[0] - b[0];
        m[1] = a[1] - b[1];
        m[2] = a[2] - b[2];
        m[3] = a[3] - b[3];
        m[4] = a[4] - b[4];
        m[5] = a[5] - b[5];
        return result;
      }

      return generic(this, 'sub', other, out);
    }

    subInPlace(other: Unrolled): unknown {
      return this.sub(other, this as object as Unrolled);
    }

    div(divisor: number, out?: Unrolled): unknown {
      if (typeof divisor === 'number' && (out === undefined || (out !== null && out._isMatrix2x3d))) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = a[0] / divisor;
        m[1] = a[1] / divisor;
        m[2] = a[2] / divisor;
        m[3] = a[3] / divisor;
        m[4] = a[4] / divisor;
        m[5] = a[5] / divisor;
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
        other._isMatrix2x3d &&
        (out === undefined || (out !== null && out._isMatrix2x3d))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = a[0] * b[0];
        m[1] = a[1] * b[1];
        m[2] = a[2] * b[2];
        m[3] = a[3] * b[3];
        m[4] = a[4] * b[4];
        m[5] = a[5] * b[5];
        return result;
      }

      return generic(this, 'cwiseProduct', other, out);
    }

    cwiseQuotient(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isMatrix2x3d &&
        (out === undefined || (out !== null && out._isMatrix2x3d))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = a[0] / b[0];
        m[1] = a[1] / b[1];
        m[2] = a[2] / b[2];
        m[3] = a[3] / b[3];
        m[4] = a[4] / b[4];
        m[5] = a[5] / b[5];
        return result;
      }

      return generic(this, 'cwiseQuotient', other, out);
    }

    cwiseMin(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isMatrix2x3d &&
        (out === undefined || (out !== null && out._isMatrix2x3d))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = Math.min(a[0], b[0]);
        m[1] = Math.min(a[1], b[1]);
        m[2] = Math.min(a[2], b[2]);
        m[3] = Math.min(a[3], b[3]);
        m[4] = Math.min(a[4], b[4]);
        m[5] = Math.min(a[5], b[5]);
        return result;
      }

      return generic(this, 'cwiseMin', other, out);
    }

    cwiseMax(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isMatrix2x3d &&
        (out === undefined || (out !== null && out._isMatrix2x3d))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = Math.max(a[0], b[0]);
        m[1] = Math.max(a[1], b[1]);
        m[2] = Math.max(a[2], b[2]);
        m[3] = Math.max(a[3], b[3]);
        m[4] = Math.max(a[4], b[4]);
        m[5] = Math.max(a[5], b[5]);
        return result;
      }

      return generic(this, 'cwiseMax', other, out);
    }

    cwiseAbs(out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isMatrix2x3d)) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = Math.abs(a[0]);
        m[1] = Math.abs(a[1]);
        m[2] = Math.abs(a[2]);
        m[3] = Math.abs(a[3]);
        m[4] = Math.abs(a[4]);
        m[5] = Math.abs(a[5]);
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
        const a01 = a[2];
        const a11 = a[3];
        const a02 = a[4];
        const a12 = a[5];
        return a00 * a00 + a10 * a10 + a01 * a01 + a11 * a11 + a02 * a02 + a12 * a12;
      }

      return generic(this, 'squaredNorm', axis);
    }

    norm(axis?: unknown): unknown {
      if (axis === undefined) {
        const a = this._m;
        const a00 = a[0];
        const a10 = a[1];
        const a01 = a[2];
        const a11 = a[3];
        const a02 = a[4];
        const a12 = a[5];
        const t0 = a00 * a00 + a10 * a10 + a01 * a01 + a11 * a11 + a02 * a02 + a12 * a12;
        if (t0 > 1e-280 && t0 < 1e300) return Math.sqrt(t0);
      }

      return generic(this, 'norm', axis);
    }

    transpose(out?: Unrolled): unknown {
      if (
        (out !== undefined || slotMatrix3x2d.loaded !== undefined) &&
        (out === undefined || (out !== null && out._isMatrix3x2d))
      ) {
        const a = this._m;
        const result = out ?? (new slotMatrix3x2d.loaded!.Value() as Unrolled);
        const m = result._m;
        m[0] = a[0];
        m[1] = a[2];
        m[2] = a[4];
        m[3] = a[1];
        m[4] = a[3];
        m[5] = a[5];
        return result;
      }

      return generic(this, 'transpose', out);
    }

    mul(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null) {
        if (other._isVector3d) return this._mulVector3d(other, out);
        if (other._isMatrix3d) return this._mulMatrix3d(other, out);
        if (other._isMatrix3x2d) return this._mulMatrix3x2d(other, out);
        if (other._isMatrix3x4d) return this._mulMatrix3x4d(other, out);
      }

      return otherProduct(this, other, out);
    }

    mulInPlace(other: Unrolled): unknown {
      return this.mul(other, this as object as Unrolled);
    }

    _mulVector3d(other: Unrolled, out?: Unrolled): unknown {
      if (out !== undefined || slotVector2d.loaded !== undefined) {
        const a = this._m;
        const bx = other._x;
        const by = other._y;
        const bz = other._z;
        const x = a[0] * bx + a[2] * by + a[4] * bz;
        const y = a[1] * bx + a[3] * by + a[5] * bz;
        if (out === undefined) return new slotVector2d.loaded!.Value(x, y);
        if (out !== null && out._isVector2d) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'mul', other, out);
    }

    _mulMatrix3d(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isMatrix2x3d)) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value();
        const m = result._m;
        const a00 = a[0];
        const b00 = b[0];
        const a01 = a[2];
        const b10 = b[1];
        const a02 = a[4];
        const b20 = b[2];
        m[0] = a00 * b00 + a01 * b10 + a02 * b20;
        const a10 = a[1];
        const a11 = a[3];
        const a12 = a[5];
        m[1] = a10 * b00 + a11 * b10 + a12 * b20;
        const b01 = b[3];
        const b11 = b[4];
        const b21 = b[5];
        m[2] = a00 * b01 + a01 * b11 + a02 * b21;
        m[3] = a10 * b01 + a11 * b11 + a12 * b21;
        const b02 = b[6];
        const b12 = b[7];
        const b22 = b[8];
        m[4] = a00 * b02 + a01 * b12 + a02 * b22;
        m[5] = a10 * b02 + a11 * b12 + a12 * b22;
        return result;
      }

      return generic(this, 'mul', other, out);
    }

    _mulMatrix3x2d(other: Unrolled, out?: Unrolled): unknown {
      if (
        (out !== undefined || slotMatrix2d.loaded !== undefined) &&
        (out === undefined || (out !== null && out._isMatrix2d))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? (new slotMatrix2d.loaded!.Value() as Unrolled);
        const m = result._m;
        const a00 = a[0];
        const b00 = b[0];
        const a01 = a[2];
        const b10 = b[1];
        const a02 = a[4];
        const b20 = b[2];
        m[0] = a00 * b00 + a01 * b10 + a02 * b20;
        const a10 = a[1];
        const a11 = a[3];
        const a12 = a[5];
        m[1] = a10 * b00 + a11 * b10 + a12 * b20;
        const b01 = b[3];
        const b11 = b[4];
        const b21 = b[5];
        m[2] = a00 * b01 + a01 * b11 + a02 * b21;
        m[3] = a10 * b01 + a11 * b11 + a12 * b21;
        return result;
      }

      return generic(this, 'mul', other, out);
    }

    _mulMatrix3x4d(other: Unrolled, out?: Unrolled): unknown {
      if (
        (out !== undefined || slotMatrix2x4d.loaded !== undefined) &&
        (out === undefined || (out !== null && out._isMatrix2x4d))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? (new slotMatrix2x4d.loaded!.Value() as Unrolled);
        const m = result._m;
        const a00 = a[0];
        const b00 = b[0];
        const a01 = a[2];
        const b10 = b[1];
        const a02 = a[4];
        const b20 = b[2];
        m[0] = a00 * b00 + a01 * b10 + a02 * b20;
        const a10 = a[1];
        const a11 = a[3];
        const a12 = a[5];
        m[1] = a10 * b00 + a11 * b10 + a12 * b20;
        const b01 = b[3];
        const b11 = b[4];
        const b21 = b[5];
        m[2] = a00 * b01 + a01 * b11 + a02 * b21;
        m[3] = a10 * b01 + a11 * b11 + a12 * b21;
        const b02 = b[6];
        const b12 = b[7];
        const b22 = b[8];
        m[4] = a00 * b02 + a01 * b12 + a02 * b22;
        m[5] = a10 * b02 + a11 * b12 + a12 * b22;
        const b03 = b[9];
        const b13 = b[10];
        const b23 = b[11];
        m[6] = a00 * b03 + a01 * b13 + a02 * b23;
        m[7] = a10 * b03 + a11 * b13 + a12 * b23;
        return result;
      }

      return generic(this, 'mul', other, out);
    }
  }

  function Checked(m00: number, m01: number, m02: number, m10: number, m11: number, m12: number): unknown {
    if (new.target === Checked && arguments.length === 0) return new Value();
    if (!(
      new.target === Checked &&
      arguments.length === 6 &&
      typeof m00 === 'number' &&
      typeof m10 === 'number' &&
      typeof m01 === 'number' &&
      typeof m11 === 'number' &&
      typeof m02 === 'number' &&
      typeof m12 === 'number'
    ))
      return instantiate(Checked, new.target, arguments);
    const result = new Value();
    const m = result._m;
    m[0] = m00;
    m[1] = m10;
    m[2] = m01;
    m[3] = m11;
    m[4] = m02;
    m[5] = m12;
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
    m[3] = 1;
    return result;
  }

  function fromArray(values: ArrayLike<number>, offset?: number): unknown {
    const k = offset === undefined ? 0 : offset;
    if (arguments.length > 2 || !hasRoom(values, k, 6)) return genericStatic(Checked, 'fromArray', arguments);
    const m00 = values[k];
    const m10 = values[k + 1];
    const m01 = values[k + 2];
    const m11 = values[k + 3];
    const m02 = values[k + 4];
    const m12 = values[k + 5];
    if (!(
      typeof m00 === 'number' &&
      typeof m10 === 'number' &&
      typeof m01 === 'number' &&
      typeof m11 === 'number' &&
      typeof m02 === 'number' &&
      typeof m12 === 'number'
    ))
      return genericStatic(Checked, 'fromArray', arguments);
    const result = new Value();
    const m = result._m;
    m[0] = m00;
    m[1] = m10;
    m[2] = m01;
    m[3] = m11;
    m[4] = m02;
    m[5] = m12;
    return result;
  }

  return defineUnrolledClass({
    name: 'Matrix2x3d',
    world: 'matrix',
    scalar: 'f64',
    rows: 2,
    cols: 3,
    Value,
    Checked,
    statics: { zero, identity, fromArray },
  });
}
