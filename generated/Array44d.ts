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
  slotOf,
  smallSlots,
  storeOf,
  transposedFixedness,
  type CoeffArray,
  type Filling,
  type FixedClass,
  type Strided,
  type Unrolled,
  type ViewMemory,
} from '../src/core/classes/unrolled.js';

/** An array of `f64` with 4 rows and 4 columns. */
export type Array44d = CoeffArray<'f64', 4, 4>;

/** An array of `f64` with 4 rows and 4 columns. */
export const Array44d: FixedClass<'array', 'f64', 4, 4> = /* @__PURE__ */ define();

function define(): FixedClass<'array', 'f64', 4, 4> {
  const slotArray4d = slotOf('array', 'f64', 4, 1);
  const slotRowArray4d = slotOf('array', 'f64', 1, 4);
  const slotMatrix4d = slotOf('matrix', 'f64', 4, 4);
  const slotArray44d = slotOf('array', 'f64', 4, 4);

  class Value {
    declare readonly _m: number[];

    constructor() {
      // The fraction makes it an array of unboxed doubles. A literal would share one allocation site with
      // long-lived matrices, and V8 would then put temporaries in the old generation too.
      const m = Array(0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
      m[0] = 0;
      this._m = m;
    }

    _liveData(): Strided['_data'] {
      return this._m as object as Strided['_data'];
    }

    _operand(): Unrolled {
      return this as object as Unrolled;
    }

    _asOwnerView(traits: number): unknown {
      const data = this._m;
      return traits & 4
        ? view(data, 0, 4, 1, traits | 32, memoryOf(data, 16, false))._writeFrom(this as object as Unrolled)
        : view(data, 0, 1, 4, traits | 32, memoryOf(data, 16, false));
    }

    _block(op: string, row: number, col: number, rows: number, cols: number, kept: number): unknown {
      if (fits(row, rows, 4) && fits(col, cols, 4)) {
        const { view } = slots[rows][cols];
        if (view !== undefined) return view(this._m, (row + col * 4) | 0, 1, 4, kept, undefined);
      }

      return generic(this, '_block', op, row, col, rows, cols, kept);
    }

    col(j: number): unknown {
      if (isIndex(j, 4)) {
        const { view } = slotArray4d;
        if (view !== undefined) return view(this._m, (j * 4) | 0, 1, 4, 3, undefined);
      }

      return generic(this, 'col', j);
    }

    row(i: number): unknown {
      if (isIndex(i, 4)) {
        const { view } = slotRowArray4d;
        if (view !== undefined) return view(this._m, i | 0, 1, 4, 3, undefined);
      }

      return generic(this, 'row', i);
    }

    coeff(i: number, j?: number): unknown {
      const k = j === undefined ? i : i + j * 4;
      return this._m[k];
    }

    setCoeff(i: number, j: number, value?: number): unknown {
      const k = value === undefined ? i : i + j * 4;
      const stored = +(value ?? j);
      this._m[k] = stored;
      return this;
    }

    at(i: number, j?: number): unknown {
      if (isIndex(i, 4) && isIndex(j, 4)) return this._m[i + j * 4];
      return this._at(...(arguments as object as [number]));
    }

    _at(i: number, j?: number): unknown {
      if (arguments.length === 1 ? isIndex(i, 16) : isIndex(i, 4) && isIndex(j, 4)) return this.coeff(i, j);
      return generic(this, 'at', ...arguments);
    }

    setAt(i: number, j: number, value?: number): unknown {
      if (
        arguments.length === 2
          ? isIndex(i, 16) && typeof j === 'number'
          : isIndex(i, 4) && isIndex(j, 4) && typeof value === 'number'
      )
        return this.setCoeff(i, j, value);
      return generic(this, 'setAt', ...arguments);
    }

    _setValues(
      m00: number,
      m01: number,
      m02: number,
      m03: number,
      m10: number,
      m11: number,
      m12: number,
      m13: number,
      m20: number,
      m21: number,
      m22: number,
      m23: number,
      m30: number,
      m31: number,
      m32: number,
      m33: number,
    ): unknown {
      if (!(
        arguments.length === 16 &&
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
        typeof m32 === 'number' &&
        typeof m03 === 'number' &&
        typeof m13 === 'number' &&
        typeof m23 === 'number' &&
        typeof m33 === 'number'
      ))
        return false;
      const m = this._m;
      m[0] = m00;
      m[1] = m10;
      m[2] = m20;
      m[3] = m30;
      m[4] = m01;
      m[5] = m11;
      m[6] = m21;
      m[7] = m31;
      m[8] = m02;
      m[9] = m12;
      m[10] = m22;
      m[11] = m32;
      m[12] = m03;
      m[13] = m13;
      m[14] = m23;
      m[15] = m33;
      return this;
    }

    set(): unknown {
      return (
        (this._setValues as (...values: unknown[]) => unknown)(...arguments) ||
        generic(this, 'set', ...arguments)
      );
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
      m[12] = 0;
      m[13] = 0;
      m[14] = 0;
      m[15] = 0;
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
      m[12] = 0;
      m[13] = 0;
      m[14] = 0;
      m[15] = 1;
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isArray44d))
        return onViews.assign.call(this, other);
      return Value.prototype.clone.call(other, this as object as Unrolled);
    }

    toArray(out?: number[], offset?: number): unknown {
      const m = this._m;
      if (out === undefined && offset === undefined) return m.slice();
      const k = offset === undefined ? 0 : offset;
      if (out === undefined || !hasRoom(out, k, 16)) return generic(this, 'toArray', out, offset);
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
      out[k + 12] = m[12];
      out[k + 13] = m[13];
      out[k + 14] = m[14];
      out[k + 15] = m[15];
      return out;
    }

    clone(out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isArray44d)) {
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
        m[12] = a[12];
        m[13] = a[13];
        m[14] = a[14];
        m[15] = a[15];
        return result;
      }

      return onViews.clone.call(this, out);
    }

    neg(out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isArray44d)) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = -a[0];
        m[1] = -a[1];
        m[2] = -a[2];
        m[3] = -a[3];
        m[4] = -a[4];
        m[5] = -a[5];
        m[6] = -a[6];
        m[7] = -a[7];
        m[8] = -a[8];
        m[9] = -a[9];
        m[10] = -a[10];
        m[11] = -a[11];
        m[12] = -a[12];
        m[13] = -a[13];
        m[14] = -a[14];
        m[15] = -a[15];
        return result;
      }

      return onViews.neg.call(this, out);
    }

    scale(factor: number, out?: Unrolled): unknown {
      if (typeof factor === 'number' && (out === undefined || (out !== null && out._isArray44d))) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = a[0] * factor;
        m[1] = a[1] * factor;
        m[2] = a[2] * factor;
        m[3] = a[3] * factor;
        m[4] = a[4] * factor;
        m[5] = a[5] * factor;
        m[6] = a[6] * factor;
        m[7] = a[7] * factor;
        m[8] = a[8] * factor;
        m[9] = a[9] * factor;
        m[10] = a[10] * factor;
        m[11] = a[11] * factor;
        m[12] = a[12] * factor;
        m[13] = a[13] * factor;
        m[14] = a[14] * factor;
        m[15] = a[15] * factor;
        return result;
      }

      return onViews.scale.call(this, factor, out);
    }

    scaleInPlace(factor: number): unknown {
      return this.scale(factor, this as object as Unrolled);
    }

    addScaled(other: Unrolled, factor: number, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isArray44d &&
        typeof factor === 'number' &&
        (out === undefined || (out !== null && out._isArray44d))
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
        m[6] = a[6] + b[6] * factor;
        m[7] = a[7] + b[7] * factor;
        m[8] = a[8] + b[8] * factor;
        m[9] = a[9] + b[9] * factor;
        m[10] = a[10] + b[10] * factor;
        m[11] = a[11] + b[11] * factor;
        m[12] = a[12] + b[12] * factor;
        m[13] = a[13] + b[13] * factor;
        m[14] = a[14] + b[14] * factor;
        m[15] = a[15] + b[15] * factor;
        return result;
      }

      return onViews.addScaled.call(this, other, factor, out);
    }

    add(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._addNumber(other, out);
      if (
        other !== undefined &&
        other !== null &&
        other._isArray44d &&
        (out === undefined || (out !== null && out._isArray44d))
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
        m[6] = a[6] + b[6];
        m[7] = a[7] + b[7];
        m[8] = a[8] + b[8];
        m[9] = a[9] + b[9];
        m[10] = a[10] + b[10];
        m[11] = a[11] + b[11];
        m[12] = a[12] + b[12];
        m[13] = a[13] + b[13];
        m[14] = a[14] + b[14];
        m[15] = a[15] + b[15];
        return result;
      }

      return onViews.add.call(this, other, out);
    }

    _addNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number' && (out === undefined || (out !== null && out._isArray44d))) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = a[0] + other;
        m[1] = a[1] + other;
        m[2] = a[2] + other;
        m[3] = a[3] + other;
        m[4] = a[4] + other;
        m[5] = a[5] + other;
        m[6] = a[6] + other;
        m[7] = a[7] + other;
        m[8] = a[8] + other;
        m[9] = a[9] + other;
        m[10] = a[10] + other;
        m[11] = a[11] + other;
        m[12] = a[12] + other;
        m[13] = a[13] + other;
        m[14] = a[14] + other;
        m[15] = a[15] + other;
        return result;
      }

      return onViews.add.call(this, other, out);
    }

    addInPlace(other: Unrolled): unknown {
      return this.add(other, this as object as Unrolled);
    }

    sub(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._subNumber(other, out);
      if (
        other !== undefined &&
        other !== null &&
        other._isArray44d &&
        (out === undefined || (out !== null && out._isArray44d))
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
        m[6] = a[6] - b[6];
        m[7] = a[7] - b[7];
        m[8] = a[8] - b[8];
        m[9] = a[9] - b[9];
        m[10] = a[10] - b[10];
        m[11] = a[11] - b[11];
        m[12] = a[12] - b[12];
        m[13] = a[13] - b[13];
        m[14] = a[14] - b[14];
        m[15] = a[15] - b[15];
        return result;
      }

      return onViews.sub.call(this, other, out);
    }

    _subNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number' && (out === undefined || (out !== null && out._isArray44d))) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = a[0] - other;
        m[1] = a[1] - other;
        m[2] = a[2] - other;
        m[3] = a[3] - other;
        m[4] = a[4] - other;
        m[5] = a[5] - other;
        m[6] = a[6] - other;
        m[7] = a[7] - other;
        m[8] = a[8] - other;
        m[9] = a[9] - other;
        m[10] = a[10] - other;
        m[11] = a[11] - other;
        m[12] = a[12] - other;
        m[13] = a[13] - other;
        m[14] = a[14] - other;
        m[15] = a[15] - other;
        return result;
      }

      return onViews.sub.call(this, other, out);
    }

    subInPlace(other: Unrolled): unknown {
      return this.sub(other, this as object as Unrolled);
    }

    mul(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._mulNumber(other, out);
      if (
        other !== undefined &&
        other !== null &&
        other._isArray44d &&
        (out === undefined || (out !== null && out._isArray44d))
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
        m[6] = a[6] * b[6];
        m[7] = a[7] * b[7];
        m[8] = a[8] * b[8];
        m[9] = a[9] * b[9];
        m[10] = a[10] * b[10];
        m[11] = a[11] * b[11];
        m[12] = a[12] * b[12];
        m[13] = a[13] * b[13];
        m[14] = a[14] * b[14];
        m[15] = a[15] * b[15];
        return result;
      }

      return onViews.mul.call(this, other, out);
    }

    _mulNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number' && (out === undefined || (out !== null && out._isArray44d))) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = a[0] * other;
        m[1] = a[1] * other;
        m[2] = a[2] * other;
        m[3] = a[3] * other;
        m[4] = a[4] * other;
        m[5] = a[5] * other;
        m[6] = a[6] * other;
        m[7] = a[7] * other;
        m[8] = a[8] * other;
        m[9] = a[9] * other;
        m[10] = a[10] * other;
        m[11] = a[11] * other;
        m[12] = a[12] * other;
        m[13] = a[13] * other;
        m[14] = a[14] * other;
        m[15] = a[15] * other;
        return result;
      }

      return onViews.mul.call(this, other, out);
    }

    mulInPlace(other: Unrolled): unknown {
      return this.mul(other, this as object as Unrolled);
    }

    div(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._divNumber(other, out);
      if (
        other !== undefined &&
        other !== null &&
        other._isArray44d &&
        (out === undefined || (out !== null && out._isArray44d))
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
        m[6] = a[6] / b[6];
        m[7] = a[7] / b[7];
        m[8] = a[8] / b[8];
        m[9] = a[9] / b[9];
        m[10] = a[10] / b[10];
        m[11] = a[11] / b[11];
        m[12] = a[12] / b[12];
        m[13] = a[13] / b[13];
        m[14] = a[14] / b[14];
        m[15] = a[15] / b[15];
        return result;
      }

      return onViews.div.call(this, other, out);
    }

    _divNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number' && (out === undefined || (out !== null && out._isArray44d))) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = a[0] / other;
        m[1] = a[1] / other;
        m[2] = a[2] / other;
        m[3] = a[3] / other;
        m[4] = a[4] / other;
        m[5] = a[5] / other;
        m[6] = a[6] / other;
        m[7] = a[7] / other;
        m[8] = a[8] / other;
        m[9] = a[9] / other;
        m[10] = a[10] / other;
        m[11] = a[11] / other;
        m[12] = a[12] / other;
        m[13] = a[13] / other;
        m[14] = a[14] / other;
        m[15] = a[15] / other;
        return result;
      }

      return onViews.div.call(this, other, out);
    }

    divInPlace(other: Unrolled): unknown {
      return this.div(other, this as object as Unrolled);
    }

    min(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._minNumber(other, out);
      if (
        other !== undefined &&
        other !== null &&
        other._isArray44d &&
        (out === undefined || (out !== null && out._isArray44d))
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
        m[6] = Math.min(a[6], b[6]);
        m[7] = Math.min(a[7], b[7]);
        m[8] = Math.min(a[8], b[8]);
        m[9] = Math.min(a[9], b[9]);
        m[10] = Math.min(a[10], b[10]);
        m[11] = Math.min(a[11], b[11]);
        m[12] = Math.min(a[12], b[12]);
        m[13] = Math.min(a[13], b[13]);
        m[14] = Math.min(a[14], b[14]);
        m[15] = Math.min(a[15], b[15]);
        return result;
      }

      return onViews.min.call(this, other, out);
    }

    _minNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number' && (out === undefined || (out !== null && out._isArray44d))) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = Math.min(a[0], other);
        m[1] = Math.min(a[1], other);
        m[2] = Math.min(a[2], other);
        m[3] = Math.min(a[3], other);
        m[4] = Math.min(a[4], other);
        m[5] = Math.min(a[5], other);
        m[6] = Math.min(a[6], other);
        m[7] = Math.min(a[7], other);
        m[8] = Math.min(a[8], other);
        m[9] = Math.min(a[9], other);
        m[10] = Math.min(a[10], other);
        m[11] = Math.min(a[11], other);
        m[12] = Math.min(a[12], other);
        m[13] = Math.min(a[13], other);
        m[14] = Math.min(a[14], other);
        m[15] = Math.min(a[15], other);
        return result;
      }

      return onViews.min.call(this, other, out);
    }

    max(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._maxNumber(other, out);
      if (
        other !== undefined &&
        other !== null &&
        other._isArray44d &&
        (out === undefined || (out !== null && out._isArray44d))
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
        m[6] = Math.max(a[6], b[6]);
        m[7] = Math.max(a[7], b[7]);
        m[8] = Math.max(a[8], b[8]);
        m[9] = Math.max(a[9], b[9]);
        m[10] = Math.max(a[10], b[10]);
        m[11] = Math.max(a[11], b[11]);
        m[12] = Math.max(a[12], b[12]);
        m[13] = Math.max(a[13], b[13]);
        m[14] = Math.max(a[14], b[14]);
        m[15] = Math.max(a[15], b[15]);
        return result;
      }

      return onViews.max.call(this, other, out);
    }

    _maxNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number' && (out === undefined || (out !== null && out._isArray44d))) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = Math.max(a[0], other);
        m[1] = Math.max(a[1], other);
        m[2] = Math.max(a[2], other);
        m[3] = Math.max(a[3], other);
        m[4] = Math.max(a[4], other);
        m[5] = Math.max(a[5], other);
        m[6] = Math.max(a[6], other);
        m[7] = Math.max(a[7], other);
        m[8] = Math.max(a[8], other);
        m[9] = Math.max(a[9], other);
        m[10] = Math.max(a[10], other);
        m[11] = Math.max(a[11], other);
        m[12] = Math.max(a[12], other);
        m[13] = Math.max(a[13], other);
        m[14] = Math.max(a[14], other);
        m[15] = Math.max(a[15], other);
        return result;
      }

      return onViews.max.call(this, other, out);
    }

    abs(out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isArray44d)) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = Math.abs(a[0]);
        m[1] = Math.abs(a[1]);
        m[2] = Math.abs(a[2]);
        m[3] = Math.abs(a[3]);
        m[4] = Math.abs(a[4]);
        m[5] = Math.abs(a[5]);
        m[6] = Math.abs(a[6]);
        m[7] = Math.abs(a[7]);
        m[8] = Math.abs(a[8]);
        m[9] = Math.abs(a[9]);
        m[10] = Math.abs(a[10]);
        m[11] = Math.abs(a[11]);
        m[12] = Math.abs(a[12]);
        m[13] = Math.abs(a[13]);
        m[14] = Math.abs(a[14]);
        m[15] = Math.abs(a[15]);
        return result;
      }

      return onViews.abs.call(this, out);
    }

    square(out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isArray44d)) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        const a00 = a[0];
        m[0] = a00 * a00;
        const a10 = a[1];
        m[1] = a10 * a10;
        const a20 = a[2];
        m[2] = a20 * a20;
        const a30 = a[3];
        m[3] = a30 * a30;
        const a01 = a[4];
        m[4] = a01 * a01;
        const a11 = a[5];
        m[5] = a11 * a11;
        const a21 = a[6];
        m[6] = a21 * a21;
        const a31 = a[7];
        m[7] = a31 * a31;
        const a02 = a[8];
        m[8] = a02 * a02;
        const a12 = a[9];
        m[9] = a12 * a12;
        const a22 = a[10];
        m[10] = a22 * a22;
        const a32 = a[11];
        m[11] = a32 * a32;
        const a03 = a[12];
        m[12] = a03 * a03;
        const a13 = a[13];
        m[13] = a13 * a13;
        const a23 = a[14];
        m[14] = a23 * a23;
        const a33 = a[15];
        m[15] = a33 * a33;
        return result;
      }

      return onViews.square.call(this, out);
    }

    sqrt(out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isArray44d)) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = Math.sqrt(a[0]);
        m[1] = Math.sqrt(a[1]);
        m[2] = Math.sqrt(a[2]);
        m[3] = Math.sqrt(a[3]);
        m[4] = Math.sqrt(a[4]);
        m[5] = Math.sqrt(a[5]);
        m[6] = Math.sqrt(a[6]);
        m[7] = Math.sqrt(a[7]);
        m[8] = Math.sqrt(a[8]);
        m[9] = Math.sqrt(a[9]);
        m[10] = Math.sqrt(a[10]);
        m[11] = Math.sqrt(a[11]);
        m[12] = Math.sqrt(a[12]);
        m[13] = Math.sqrt(a[13]);
        m[14] = Math.sqrt(a[14]);
        m[15] = Math.sqrt(a[15]);
        return result;
      }

      return onViews.sqrt.call(this, out);
    }

    sum(axis?: unknown): unknown {
      if (axis === undefined) {
        const a = this._m;
        return (
          a[0] +
          a[1] +
          a[2] +
          a[3] +
          a[4] +
          a[5] +
          a[6] +
          a[7] +
          a[8] +
          a[9] +
          a[10] +
          a[11] +
          a[12] +
          a[13] +
          a[14] +
          a[15]
        );
      }

      return generic(this, 'sum', axis);
    }

    prod(axis?: unknown): unknown {
      if (axis === undefined) {
        const a = this._m;
        return (
          a[0] *
          a[1] *
          a[2] *
          a[3] *
          a[4] *
          a[5] *
          a[6] *
          a[7] *
          a[8] *
          a[9] *
          a[10] *
          a[11] *
          a[12] *
          a[13] *
          a[14] *
          a[15]
        );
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
        const a03 = a[12];
        const a13 = a[13];
        const a23 = a[14];
        const a33 = a[15];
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
          a32 * a32 +
          a03 * a03 +
          a13 * a13 +
          a23 * a23 +
          a33 * a33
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
        const a03 = a[12];
        const a13 = a[13];
        const a23 = a[14];
        const a33 = a[15];
        const t0 =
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
          a32 * a32 +
          a03 * a03 +
          a13 * a13 +
          a23 * a23 +
          a33 * a33;
        if (t0 > 1e-280 && t0 < 1e300) return Math.sqrt(t0);
      }

      return generic(this, 'norm', axis);
    }

    transpose(out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isArray44d)) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = a[0];
        const a10 = a[1];
        m[1] = a[4];
        const a20 = a[2];
        m[2] = a[8];
        const a30 = a[3];
        m[3] = a[12];
        m[4] = a10;
        m[5] = a[5];
        const a21 = a[6];
        m[6] = a[9];
        const a31 = a[7];
        m[7] = a[13];
        m[8] = a20;
        m[9] = a21;
        m[10] = a[10];
        const a32 = a[11];
        m[11] = a[14];
        m[12] = a30;
        m[13] = a31;
        m[14] = a32;
        m[15] = a[15];
        return result;
      }

      return onViews.transpose.call(this, out);
    }
  }

  const slots = smallSlots('array', 'f64');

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

    _liveData(): Strided['_data'] {
      if (!isLive(this._viewMemory, this._data)) follow(this);
      return this._data;
    }

    _readInto(into: Unrolled): Value & Unrolled {
      const m = into._m;
      const data = this._liveData();
      const step = this._rowStep;
      let k = this._viewStart;
      if (Array.isArray(data as unknown)) {
        for (let j = 0; j < 16; j += 4, k = (k + this._colStep) | 0) {
          m[j] = data[k];
          m[j + 1] = data[(k + step) | 0];
          m[j + 2] = data[(k + 2 * step) | 0];
          m[j + 3] = data[(k + 3 * step) | 0];
        }
      } else {
        for (let j = 0; j < 16; j += 4, k = (k + this._colStep) | 0) {
          m[j] = data[k];
          m[j + 1] = data[(k + step) | 0];
          m[j + 2] = data[(k + 2 * step) | 0];
          m[j + 3] = data[(k + 3 * step) | 0];
        }
      }

      return into as Value & Unrolled;
    }

    _writeFrom(value: Unrolled): unknown {
      const m = value._m;
      const m00 = m[0];
      const m10 = m[1];
      const m20 = m[2];
      const m30 = m[3];
      const m01 = m[4];
      const m11 = m[5];
      const m21 = m[6];
      const m31 = m[7];
      const m02 = m[8];
      const m12 = m[9];
      const m22 = m[10];
      const m32 = m[11];
      const m03 = m[12];
      const m13 = m[13];
      const m23 = m[14];
      const m33 = m[15];
      const data = this._liveData();
      const step = this._rowStep;
      let k = this._viewStart;
      if (Array.isArray(data as unknown)) {
        data[k] = m00;
        data[(k + step) | 0] = m10;
        data[(k + 2 * step) | 0] = m20;
        data[(k + 3 * step) | 0] = m30;
        k = (k + this._colStep) | 0;
        data[k] = m01;
        data[(k + step) | 0] = m11;
        data[(k + 2 * step) | 0] = m21;
        data[(k + 3 * step) | 0] = m31;
        k = (k + this._colStep) | 0;
        data[k] = m02;
        data[(k + step) | 0] = m12;
        data[(k + 2 * step) | 0] = m22;
        data[(k + 3 * step) | 0] = m32;
        k = (k + this._colStep) | 0;
        data[k] = m03;
        data[(k + step) | 0] = m13;
        data[(k + 2 * step) | 0] = m23;
        data[(k + 3 * step) | 0] = m33;
      } else {
        data[k] = m00;
        data[(k + step) | 0] = m10;
        data[(k + 2 * step) | 0] = m20;
        data[(k + 3 * step) | 0] = m30;
        k = (k + this._colStep) | 0;
        data[k] = m01;
        data[(k + step) | 0] = m11;
        data[(k + 2 * step) | 0] = m21;
        data[(k + 3 * step) | 0] = m31;
        k = (k + this._colStep) | 0;
        data[k] = m02;
        data[(k + step) | 0] = m12;
        data[(k + 2 * step) | 0] = m22;
        data[(k + 3 * step) | 0] = m32;
        k = (k + this._colStep) | 0;
        data[k] = m03;
        data[(k + step) | 0] = m13;
        data[(k + 2 * step) | 0] = m23;
        data[(k + 3 * step) | 0] = m33;
      }

      return this;
    }

    _scratchValue(): unknown {
      return right;
    }

    _operand(): Unrolled {
      return this._readInto(right);
    }

    _store(): unknown {
      const traits = (this as object as Unrolled)._isArray44d ? 35 : this._shapeTraits;
      return storeOf(
        'f64',
        4,
        4,
        traits,
        this._liveData(),
        this._viewStart,
        this._rowStep,
        this._colStep,
        this._viewMemory,
      );
    }

    _block(op: string, row: number, col: number, rows: number, cols: number, kept: number): unknown {
      if (fits(row, rows, 4) && fits(col, cols, 4)) {
        const { view } = slots[rows][cols];
        if (view !== undefined)
          return view(
            this._viewMemory === undefined ? this._data : this._liveData(),
            (this._viewStart + row * this._rowStep + col * this._colStep) | 0,
            this._rowStep,
            this._colStep,
            this._shapeTraits & (12 | kept),
            this._viewMemory,
          );
      }

      return generic(this, '_block', op, row, col, rows, cols, kept);
    }

    col(j: number): unknown {
      if (isIndex(j, 4)) {
        const { view } = slotArray4d;
        if (view !== undefined)
          return view(
            this._viewMemory === undefined ? this._data : this._liveData(),
            (this._viewStart + j * this._colStep) | 0,
            this._rowStep,
            this._colStep,
            (this._shapeTraits & 13) | 2,
            this._viewMemory,
          );
      }

      return generic(this, 'col', j);
    }

    row(i: number): unknown {
      if (isIndex(i, 4)) {
        const { view } = slotRowArray4d;
        if (view !== undefined)
          return view(
            this._viewMemory === undefined ? this._data : this._liveData(),
            (this._viewStart + i * this._rowStep) | 0,
            this._rowStep,
            this._colStep,
            (this._shapeTraits & 14) | 1,
            this._viewMemory,
          );
      }

      return generic(this, 'row', i);
    }

    diagonal(k?: number): unknown {
      if (k === undefined) {
        const { view } = slotArray4d;
        if (view !== undefined)
          return view(
            this._liveData(),
            this._viewStart,
            (this._rowStep + this._colStep) | 0,
            0,
            (this._shapeTraits & 12) | ((this._shapeTraits & 3) === 3 ? 3 : 2),
            this._viewMemory,
          );
      }

      return generic(this, 'diagonal', k);
    }

    transposeView(): unknown {
      const { view } = slotArray44d;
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

    matrix(): unknown {
      const { view } = slotMatrix4d;
      if (view !== undefined)
        return view(
          this._liveData(),
          this._viewStart,
          this._rowStep,
          this._colStep,
          this._shapeTraits & 15,
          this._viewMemory,
        );
      return generic(this, 'matrix');
    }

    at(i: number, j: number): unknown {
      if (!(arguments.length === 2 && isIndex(i, 4) && isIndex(j, 4)))
        return generic(this, 'at', ...arguments);
      return this._liveData()[(this._viewStart + i * this._rowStep + j * this._colStep) | 0];
    }

    setAt(i: number, j: number, value: number): unknown {
      if (!(
        arguments.length === 3 &&
        isIndex(i, 4) &&
        isIndex(j, 4) &&
        typeof value === 'number' &&
        !(this._shapeTraits & 8)
      ))
        return generic(this, 'setAt', ...arguments);
      const data = this._liveData();
      data[(this._viewStart + i * this._rowStep + j * this._colStep) | 0] = value;
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(this._shapeTraits & 8) && other !== undefined && other !== null && other._layout === 'Array44d')
        return this._writeFrom(other._operand());
      return generic(this, 'assign', other);
    }

    toArray(out?: number[], offset?: number): unknown {
      if (!Array.isArray(out)) return this._readInto(left).toArray(out, offset);
      return generic(this, 'toArray', out, offset);
    }

    setZero(...args: unknown[]): unknown {
      if (!(this._shapeTraits & 8)) return this._writeFrom((right as object as Filling).setZero(...args));
      return generic(this, 'setZero', ...args);
    }

    setIdentity(...args: unknown[]): unknown {
      if (!(this._shapeTraits & 8)) return this._writeFrom((right as object as Filling).setIdentity(...args));
      return generic(this, 'setIdentity', ...args);
    }

    clone(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'Array44d'))
        return deliver(this._readInto(left).clone(out && right), out, this._shapeTraits);
      return generic(this, 'clone', out);
    }

    neg(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'Array44d'))
        return deliver(this._readInto(left).neg(out && right), out, this._shapeTraits);
      return generic(this, 'neg', out);
    }

    scale(factor: number, out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'Array44d'))
        return deliver(this._readInto(left).scale(factor, out && right), out, this._shapeTraits);
      return generic(this, 'scale', factor, out);
    }

    addScaled(other: Unrolled, factor: number, out?: Unrolled): unknown {
      if (
        (this as object) !== left &&
        other !== undefined &&
        other !== null &&
        other._layout === 'Array44d' &&
        accepts(out, 'Array44d')
      )
        return deliver(
          this._readInto(left).addScaled(other._operand(), factor, out && right),
          out,
          this._shapeTraits | (other._shapeTraits & 3),
        );
      return generic(this, 'addScaled', other, factor, out);
    }

    add(other: Unrolled | number, out?: Unrolled): unknown {
      if (
        (this as object) !== left &&
        (typeof other === 'number' ||
          (other !== undefined && other !== null && other._layout === 'Array44d')) &&
        accepts(out, 'Array44d')
      )
        return deliver(
          this._readInto(left).add(typeof other === 'number' ? other : other._operand(), out && right),
          out,
          this._shapeTraits | (typeof other === 'number' ? 0 : other._shapeTraits & 3),
        );
      return generic(this, 'add', other, out);
    }

    sub(other: Unrolled | number, out?: Unrolled): unknown {
      if (
        (this as object) !== left &&
        (typeof other === 'number' ||
          (other !== undefined && other !== null && other._layout === 'Array44d')) &&
        accepts(out, 'Array44d')
      )
        return deliver(
          this._readInto(left).sub(typeof other === 'number' ? other : other._operand(), out && right),
          out,
          this._shapeTraits | (typeof other === 'number' ? 0 : other._shapeTraits & 3),
        );
      return generic(this, 'sub', other, out);
    }

    mul(other: Unrolled | number, out?: Unrolled): unknown {
      if (
        (this as object) !== left &&
        (typeof other === 'number' ||
          (other !== undefined && other !== null && other._layout === 'Array44d')) &&
        accepts(out, 'Array44d')
      )
        return deliver(
          this._readInto(left).mul(typeof other === 'number' ? other : other._operand(), out && right),
          out,
          this._shapeTraits | (typeof other === 'number' ? 0 : other._shapeTraits & 3),
        );
      return generic(this, 'mul', other, out);
    }

    div(other: Unrolled | number, out?: Unrolled): unknown {
      if (
        (this as object) !== left &&
        (typeof other === 'number' ||
          (other !== undefined && other !== null && other._layout === 'Array44d')) &&
        accepts(out, 'Array44d')
      )
        return deliver(
          this._readInto(left).div(typeof other === 'number' ? other : other._operand(), out && right),
          out,
          this._shapeTraits | (typeof other === 'number' ? 0 : other._shapeTraits & 3),
        );
      return generic(this, 'div', other, out);
    }

    min(other: Unrolled | number, out?: Unrolled): unknown {
      if (
        (this as object) !== left &&
        (typeof other === 'number' ||
          (other !== undefined && other !== null && other._layout === 'Array44d')) &&
        accepts(out, 'Array44d')
      )
        return deliver(
          this._readInto(left).min(typeof other === 'number' ? other : other._operand(), out && right),
          out,
          this._shapeTraits | (typeof other === 'number' ? 0 : other._shapeTraits & 3),
        );
      return generic(this, 'min', other, out);
    }

    max(other: Unrolled | number, out?: Unrolled): unknown {
      if (
        (this as object) !== left &&
        (typeof other === 'number' ||
          (other !== undefined && other !== null && other._layout === 'Array44d')) &&
        accepts(out, 'Array44d')
      )
        return deliver(
          this._readInto(left).max(typeof other === 'number' ? other : other._operand(), out && right),
          out,
          this._shapeTraits | (typeof other === 'number' ? 0 : other._shapeTraits & 3),
        );
      return generic(this, 'max', other, out);
    }

    abs(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'Array44d'))
        return deliver(this._readInto(left).abs(out && right), out, this._shapeTraits);
      return generic(this, 'abs', out);
    }

    square(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'Array44d'))
        return deliver(this._readInto(left).square(out && right), out, this._shapeTraits);
      return generic(this, 'square', out);
    }

    sqrt(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'Array44d'))
        return deliver(this._readInto(left).sqrt(out && right), out, this._shapeTraits);
      return generic(this, 'sqrt', out);
    }

    sum(axis?: unknown): unknown {
      if (!(this._shapeTraits & 4)) return this._readInto(left).sum(axis);
      return generic(this, 'sum', axis);
    }

    squaredNorm(axis?: unknown): unknown {
      if (!(this._shapeTraits & 4)) return this._readInto(left).squaredNorm(axis);
      return generic(this, 'squaredNorm', axis);
    }

    norm(axis?: unknown): unknown {
      if (!(this._shapeTraits & 4)) return this._readInto(left).norm(axis);
      return generic(this, 'norm', axis);
    }

    transpose(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'Array44d'))
        return deliver(
          this._readInto(left).transpose(out && right),
          out,
          transposedFixedness(this._shapeTraits),
        );
      return generic(this, 'transpose', out);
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

  function Checked(): unknown {
    if (new.target === Checked) {
      const value = new Value();
      if (arguments.length === 0 || (value._setValues as (...values: unknown[]) => unknown)(...arguments))
        return value;
    }

    return instantiate(Checked, new.target, arguments);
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
    m[15] = 1;
    return result;
  }

  function fromArray(values: ArrayLike<number>, offset?: number, out?: Unrolled): unknown {
    const k = offset === undefined ? 0 : offset;
    if (!(
      arguments.length < 4 &&
      (out === undefined || (out !== null && out._isArray44d)) &&
      hasRoom(values, k, 16)
    ))
      return genericStatic(Checked, 'fromArray', arguments);
    if (out !== undefined) {
      for (let i = 0; i < 16; i++) {
        const value = values[k + i];
        if (typeof value !== 'number') return genericStatic(Checked, 'fromArray', arguments);
      }
    }

    const result = out ?? new Value();
    const m = result._m;
    for (let i = 0; i < 16; i++) {
      const value = values[k + i];
      if (typeof value !== 'number') return genericStatic(Checked, 'fromArray', arguments);
      m[i] = value;
    }

    return result;
  }

  function from(other: Unrolled): unknown {
    if (other !== undefined && other !== null && other._layout === 'Array44d')
      return other._readInto(new Value() as object as Unrolled);
    return genericStatic(Checked, 'from', [other]);
  }

  function map(buffer: unknown, options?: unknown): unknown {
    const start = offsetOf(options);
    if (arguments.length < 3 && buffer instanceof Float64Array && start >= 0 && start + 16 <= buffer.length)
      return view(buffer, start, 1, 4, 3, start + 16);
    return genericStatic(Checked, 'map', arguments);
  }

  const Class = defineShippedClass<FixedClass<'array', 'f64', 4, 4>>(
    {
      name: 'Array44d',
      world: 'array',
      scalar: 'f64',
      rows: 4,
      cols: 4,
      Value,
      Checked,
      statics: { zero, identity, fromArray, from, map },
    },
    { prototype: View.prototype, view, names: { _layout: 'Array44d', _columnLayout: 'Array4d' } },
  );
  const left = new Value() as object as Unrolled;
  const right = new Value() as object as Unrolled;
  return Class;
}
