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
  type Filling,
  type FixedClass,
  type Matrix,
  type Strided,
  type Unrolled,
  type ViewMemory,
} from '../src/core/classes/unrolled.js';

/** A matrix of `i32` with 3 rows and 3 columns. */
export type Matrix3i = Matrix<'i32', 3, 3>;

/** A matrix of `i32` with 3 rows and 3 columns. */
export const Matrix3i: FixedClass<'matrix', 'i32', 3, 3> = /* @__PURE__ */ define();

function define(): FixedClass<'matrix', 'i32', 3, 3> {
  const slotVector3i = slotOf('matrix', 'i32', 3, 1);
  const slotRowVector3i = slotOf('matrix', 'i32', 1, 3);
  const slotArray33i = slotOf('array', 'i32', 3, 3);
  const slotMatrix3i = slotOf('matrix', 'i32', 3, 3);

  class Value {
    declare readonly _m: number[];

    constructor() {
      // The fraction makes it an array of unboxed doubles. A literal would share one allocation site with
      // long-lived matrices, and V8 would then put temporaries in the old generation too.
      const m = Array(0.5, 0, 0, 0, 0, 0, 0, 0, 0);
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
        ? view(data, 0, 3, 1, traits | 32, memoryOf(data, 9, false))._writeFrom(this as object as Unrolled)
        : view(data, 0, 1, 3, traits | 32, memoryOf(data, 9, false));
    }

    _block(op: string, row: number, col: number, rows: number, cols: number, kept: number): unknown {
      if (fits(row, rows, 3) && fits(col, cols, 3)) {
        const { view } = slots[rows][cols];
        if (view !== undefined) return view(this._m, (row + col * 3) | 0, 1, 3, kept, undefined);
      }

      return generic(this, '_block', op, row, col, rows, cols, kept);
    }

    col(j: number): unknown {
      if (isIndex(j, 3)) {
        const { view } = slotVector3i;
        if (view !== undefined) return view(this._m, (j * 3) | 0, 1, 3, 3, undefined);
      }

      return generic(this, 'col', j);
    }

    row(i: number): unknown {
      if (isIndex(i, 3)) {
        const { view } = slotRowVector3i;
        if (view !== undefined) return view(this._m, i | 0, 1, 3, 3, undefined);
      }

      return generic(this, 'row', i);
    }

    coeff(i: number, j?: number): unknown {
      const k = j === undefined ? i : i + j * 3;
      return this._m[k];
    }

    setCoeff(i: number, j: number, value?: number): unknown {
      const k = value === undefined ? i : i + j * 3;
      const stored = (value ?? j) | 0;
      this._m[k] = stored;
      return this;
    }

    at(i: number, j?: number): unknown {
      if (isIndex(i, 3) && isIndex(j, 3)) return this._m[i + j * 3];
      return this._at(...(arguments as object as [number]));
    }

    _at(i: number, j?: number): unknown {
      if (arguments.length === 1 ? isIndex(i, 9) : isIndex(i, 3) && isIndex(j, 3)) return this.coeff(i, j);
      return generic(this, 'at', ...arguments);
    }

    setAt(i: number, j: number, value?: number): unknown {
      if (
        arguments.length === 2
          ? isIndex(i, 9) && typeof j === 'number'
          : isIndex(i, 3) && isIndex(j, 3) && typeof value === 'number'
      )
        return this.setCoeff(i, j, value);
      return generic(this, 'setAt', ...arguments);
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
    ): unknown {
      if (!(
        arguments.length === 9 &&
        typeof m00 === 'number' &&
        typeof m10 === 'number' &&
        typeof m20 === 'number' &&
        typeof m01 === 'number' &&
        typeof m11 === 'number' &&
        typeof m21 === 'number' &&
        typeof m02 === 'number' &&
        typeof m12 === 'number' &&
        typeof m22 === 'number'
      ))
        return generic(this, 'set', ...arguments);
      const m = this._m;
      m[0] = m00 | 0;
      m[1] = m10 | 0;
      m[2] = m20 | 0;
      m[3] = m01 | 0;
      m[4] = m11 | 0;
      m[5] = m21 | 0;
      m[6] = m02 | 0;
      m[7] = m12 | 0;
      m[8] = m22 | 0;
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
      m[6] = 0;
      m[7] = 0;
      m[8] = 1;
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isMatrix3i))
        return onViews.assign.call(this, other);
      return Value.prototype.clone.call(other, this as object as Unrolled);
    }

    toArray(out?: number[], offset?: number): unknown {
      const m = this._m;
      if (out === undefined && offset === undefined)
        return [m[0], m[1], m[2], m[3], m[4], m[5], m[6], m[7], m[8]];
      const k = offset === undefined ? 0 : offset;
      if (out === undefined || !hasRoom(out, k, 9)) return generic(this, 'toArray', out, offset);
      out[k] = m[0];
      out[k + 1] = m[1];
      out[k + 2] = m[2];
      out[k + 3] = m[3];
      out[k + 4] = m[4];
      out[k + 5] = m[5];
      out[k + 6] = m[6];
      out[k + 7] = m[7];
      out[k + 8] = m[8];
      return out;
    }

    clone(out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isMatrix3i)) {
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
        return result;
      }

      return onViews.clone.call(this, out);
    }

    neg(out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isMatrix3i)) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = -a[0] | 0;
        m[1] = -a[1] | 0;
        m[2] = -a[2] | 0;
        m[3] = -a[3] | 0;
        m[4] = -a[4] | 0;
        m[5] = -a[5] | 0;
        m[6] = -a[6] | 0;
        m[7] = -a[7] | 0;
        m[8] = -a[8] | 0;
        return result;
      }

      return onViews.neg.call(this, out);
    }

    scale(factor: number, out?: Unrolled): unknown {
      if (
        typeof factor === 'number' &&
        (factor | 0) === factor &&
        (out === undefined || (out !== null && out._isMatrix3i))
      ) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = Math.imul(a[0], factor);
        m[1] = Math.imul(a[1], factor);
        m[2] = Math.imul(a[2], factor);
        m[3] = Math.imul(a[3], factor);
        m[4] = Math.imul(a[4], factor);
        m[5] = Math.imul(a[5], factor);
        m[6] = Math.imul(a[6], factor);
        m[7] = Math.imul(a[7], factor);
        m[8] = Math.imul(a[8], factor);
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
        other._isMatrix3i &&
        typeof factor === 'number' &&
        (factor | 0) === factor &&
        (out === undefined || (out !== null && out._isMatrix3i))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = (a[0] + Math.imul(b[0], factor)) | 0;
        m[1] = (a[1] + Math.imul(b[1], factor)) | 0;
        m[2] = (a[2] + Math.imul(b[2], factor)) | 0;
        m[3] = (a[3] + Math.imul(b[3], factor)) | 0;
        m[4] = (a[4] + Math.imul(b[4], factor)) | 0;
        m[5] = (a[5] + Math.imul(b[5], factor)) | 0;
        m[6] = (a[6] + Math.imul(b[6], factor)) | 0;
        m[7] = (a[7] + Math.imul(b[7], factor)) | 0;
        m[8] = (a[8] + Math.imul(b[8], factor)) | 0;
        return result;
      }

      return onViews.addScaled.call(this, other, factor, out);
    }

    add(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isMatrix3i &&
        (out === undefined || (out !== null && out._isMatrix3i))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = (a[0] + b[0]) | 0;
        m[1] = (a[1] + b[1]) | 0;
        m[2] = (a[2] + b[2]) | 0;
        m[3] = (a[3] + b[3]) | 0;
        m[4] = (a[4] + b[4]) | 0;
        m[5] = (a[5] + b[5]) | 0;
        m[6] = (a[6] + b[6]) | 0;
        m[7] = (a[7] + b[7]) | 0;
        m[8] = (a[8] + b[8]) | 0;
        return result;
      }

      return onViews.add.call(this, other, out);
    }

    addInPlace(other: Unrolled): unknown {
      return this.add(other, this as object as Unrolled);
    }

    sub(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isMatrix3i &&
        (out === undefined || (out !== null && out._isMatrix3i))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = (a[0] - b[0]) | 0;
        m[1] = (a[1] - b[1]) | 0;
        m[2] = (a[2] - b[2]) | 0;
        m[3] = (a[3] - b[3]) | 0;
        m[4] = (a[4] - b[4]) | 0;
        m[5] = (a[5] - b[5]) | 0;
        m[6] = (a[6] - b[6]) | 0;
        m[7] = (a[7] - b[7]) | 0;
        m[8] = (a[8] - b[8]) | 0;
        return result;
      }

      return onViews.sub.call(this, other, out);
    }

    subInPlace(other: Unrolled): unknown {
      return this.sub(other, this as object as Unrolled);
    }

    div(divisor: number, out?: Unrolled): unknown {
      if (
        typeof divisor === 'number' &&
        (divisor | 0) === divisor &&
        (out === undefined || (out !== null && out._isMatrix3i))
      ) {
        const a = this._m;
        if (divisor !== 0) {
          const result = out ?? new Value();
          const m = result._m;
          m[0] = (a[0] / divisor) | 0;
          m[1] = (a[1] / divisor) | 0;
          m[2] = (a[2] / divisor) | 0;
          m[3] = (a[3] / divisor) | 0;
          m[4] = (a[4] / divisor) | 0;
          m[5] = (a[5] / divisor) | 0;
          m[6] = (a[6] / divisor) | 0;
          m[7] = (a[7] / divisor) | 0;
          m[8] = (a[8] / divisor) | 0;
          return result;
        }
      }

      return onViews.div.call(this, divisor, out);
    }

    divInPlace(divisor: number): unknown {
      return this.div(divisor, this as object as Unrolled);
    }

    cwiseProduct(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isMatrix3i &&
        (out === undefined || (out !== null && out._isMatrix3i))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = Math.imul(a[0], b[0]);
        m[1] = Math.imul(a[1], b[1]);
        m[2] = Math.imul(a[2], b[2]);
        m[3] = Math.imul(a[3], b[3]);
        m[4] = Math.imul(a[4], b[4]);
        m[5] = Math.imul(a[5], b[5]);
        m[6] = Math.imul(a[6], b[6]);
        m[7] = Math.imul(a[7], b[7]);
        m[8] = Math.imul(a[8], b[8]);
        return result;
      }

      return onViews.cwiseProduct.call(this, other, out);
    }

    cwiseQuotient(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isMatrix3i &&
        (out === undefined || (out !== null && out._isMatrix3i))
      ) {
        const a = this._m;
        const b = other._m;
        const b00 = b[0];
        if (b00 !== 0) {
          const b10 = b[1];
          if (b10 !== 0) {
            const b20 = b[2];
            if (b20 !== 0) {
              const b01 = b[3];
              if (b01 !== 0) {
                const b11 = b[4];
                if (b11 !== 0) {
                  const b21 = b[5];
                  if (b21 !== 0) {
                    const b02 = b[6];
                    if (b02 !== 0) {
                      const b12 = b[7];
                      if (b12 !== 0) {
                        const b22 = b[8];
                        if (b22 !== 0) {
                          const result = out ?? new Value();
                          const m = result._m;
                          m[0] = (a[0] / b00) | 0;
                          m[1] = (a[1] / b10) | 0;
                          m[2] = (a[2] / b20) | 0;
                          m[3] = (a[3] / b01) | 0;
                          m[4] = (a[4] / b11) | 0;
                          m[5] = (a[5] / b21) | 0;
                          m[6] = (a[6] / b02) | 0;
                          m[7] = (a[7] / b12) | 0;
                          m[8] = (a[8] / b22) | 0;
                          return result;
                        }
                      }
                    }
                  }
                }
              }
            }
          }
        }
      }

      return onViews.cwiseQuotient.call(this, other, out);
    }

    cwiseMin(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isMatrix3i &&
        (out === undefined || (out !== null && out._isMatrix3i))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = Math.min(a[0], b[0]) | 0;
        m[1] = Math.min(a[1], b[1]) | 0;
        m[2] = Math.min(a[2], b[2]) | 0;
        m[3] = Math.min(a[3], b[3]) | 0;
        m[4] = Math.min(a[4], b[4]) | 0;
        m[5] = Math.min(a[5], b[5]) | 0;
        m[6] = Math.min(a[6], b[6]) | 0;
        m[7] = Math.min(a[7], b[7]) | 0;
        m[8] = Math.min(a[8], b[8]) | 0;
        return result;
      }

      return onViews.cwiseMin.call(this, other, out);
    }

    cwiseMax(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isMatrix3i &&
        (out === undefined || (out !== null && out._isMatrix3i))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = Math.max(a[0], b[0]) | 0;
        m[1] = Math.max(a[1], b[1]) | 0;
        m[2] = Math.max(a[2], b[2]) | 0;
        m[3] = Math.max(a[3], b[3]) | 0;
        m[4] = Math.max(a[4], b[4]) | 0;
        m[5] = Math.max(a[5], b[5]) | 0;
        m[6] = Math.max(a[6], b[6]) | 0;
        m[7] = Math.max(a[7], b[7]) | 0;
        m[8] = Math.max(a[8], b[8]) | 0;
        return result;
      }

      return onViews.cwiseMax.call(this, other, out);
    }

    cwiseAbs(out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isMatrix3i)) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = Math.abs(a[0]) | 0;
        m[1] = Math.abs(a[1]) | 0;
        m[2] = Math.abs(a[2]) | 0;
        m[3] = Math.abs(a[3]) | 0;
        m[4] = Math.abs(a[4]) | 0;
        m[5] = Math.abs(a[5]) | 0;
        m[6] = Math.abs(a[6]) | 0;
        m[7] = Math.abs(a[7]) | 0;
        m[8] = Math.abs(a[8]) | 0;
        return result;
      }

      return onViews.cwiseAbs.call(this, out);
    }

    sum(axis?: unknown): unknown {
      if (axis === undefined) {
        const a = this._m;
        return (a[0] + a[1] + a[2] + a[3] + a[4] + a[5] + a[6] + a[7] + a[8]) | 0;
      }

      return generic(this, 'sum', axis);
    }

    prod(axis?: unknown): unknown {
      if (axis === undefined) {
        const a = this._m;
        return Math.imul(
          Math.imul(
            Math.imul(
              Math.imul(Math.imul(Math.imul(Math.imul(Math.imul(a[0], a[1]), a[2]), a[3]), a[4]), a[5]),
              a[6],
            ),
            a[7],
          ),
          a[8],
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
        const a01 = a[3];
        const a11 = a[4];
        const a21 = a[5];
        const a02 = a[6];
        const a12 = a[7];
        const a22 = a[8];
        return (
          (Math.imul(a00, a00) +
            Math.imul(a10, a10) +
            Math.imul(a20, a20) +
            Math.imul(a01, a01) +
            Math.imul(a11, a11) +
            Math.imul(a21, a21) +
            Math.imul(a02, a02) +
            Math.imul(a12, a12) +
            Math.imul(a22, a22)) |
          0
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
        const a01 = a[3];
        const a11 = a[4];
        const a21 = a[5];
        const a02 = a[6];
        const a12 = a[7];
        const a22 = a[8];
        return Math.trunc(
          Math.sqrt(
            a00 * a00 +
              a10 * a10 +
              a20 * a20 +
              a01 * a01 +
              a11 * a11 +
              a21 * a21 +
              a02 * a02 +
              a12 * a12 +
              a22 * a22,
          ),
        );
      }

      return generic(this, 'norm', axis);
    }

    trace(axis?: unknown): unknown {
      if (axis === undefined) {
        const a = this._m;
        return (a[0] + a[4] + a[8]) | 0;
      }

      return generic(this, 'trace', axis);
    }

    transpose(out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isMatrix3i)) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = a[0];
        const a10 = a[1];
        m[1] = a[3];
        const a20 = a[2];
        m[2] = a[6];
        m[3] = a10;
        m[4] = a[4];
        const a21 = a[5];
        m[5] = a[7];
        m[6] = a20;
        m[7] = a21;
        m[8] = a[8];
        return result;
      }

      return onViews.transpose.call(this, out);
    }

    mul(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null) {
        if (other._isVector3i) return this._mulVector3i(other, out);
        if (other._isMatrix3i) return this._mulMatrix3i(other, out);
        if (other._premul) return other._premul(this, out);
      }

      return onViews.mul.call(this, other, out);
    }

    mulInPlace(other: Unrolled): unknown {
      return this.mul(other, this as object as Unrolled);
    }

    _mulVector3i(other: Unrolled, out?: Unrolled): unknown {
      if (out !== undefined || slotVector3i.loaded !== undefined) {
        const a = this._m;
        const bx = other._x;
        const by = other._y;
        const bz = other._z;
        const x = (Math.imul(a[0], bx) + Math.imul(a[3], by) + Math.imul(a[6], bz)) | 0;
        const y = (Math.imul(a[1], bx) + Math.imul(a[4], by) + Math.imul(a[7], bz)) | 0;
        const z = (Math.imul(a[2], bx) + Math.imul(a[5], by) + Math.imul(a[8], bz)) | 0;
        if (out === undefined) return new slotVector3i.loaded!.Value(x, y, z);
        if (out !== null && out._isVector3i === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return out !== undefined && accepts(out, 'Vector3i')
        ? out._writeFrom(this._mulVector3i(other, out._scratchValue()) as Unrolled)
        : generic(this, 'mul', other, out);
    }

    _mulMatrix3i(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isMatrix3i)) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value();
        const m = result._m;
        const a00 = a[0];
        const b00 = b[0];
        const a01 = a[3];
        const b10 = b[1];
        const a02 = a[6];
        const b20 = b[2];
        m[0] = (Math.imul(a00, b00) + Math.imul(a01, b10) + Math.imul(a02, b20)) | 0;
        const a10 = a[1];
        const a11 = a[4];
        const a12 = a[7];
        m[1] = (Math.imul(a10, b00) + Math.imul(a11, b10) + Math.imul(a12, b20)) | 0;
        const a20 = a[2];
        const a21 = a[5];
        const a22 = a[8];
        m[2] = (Math.imul(a20, b00) + Math.imul(a21, b10) + Math.imul(a22, b20)) | 0;
        const b01 = b[3];
        const b11 = b[4];
        const b21 = b[5];
        m[3] = (Math.imul(a00, b01) + Math.imul(a01, b11) + Math.imul(a02, b21)) | 0;
        m[4] = (Math.imul(a10, b01) + Math.imul(a11, b11) + Math.imul(a12, b21)) | 0;
        m[5] = (Math.imul(a20, b01) + Math.imul(a21, b11) + Math.imul(a22, b21)) | 0;
        const b02 = b[6];
        const b12 = b[7];
        const b22 = b[8];
        m[6] = (Math.imul(a00, b02) + Math.imul(a01, b12) + Math.imul(a02, b22)) | 0;
        m[7] = (Math.imul(a10, b02) + Math.imul(a11, b12) + Math.imul(a12, b22)) | 0;
        m[8] = (Math.imul(a20, b02) + Math.imul(a21, b12) + Math.imul(a22, b22)) | 0;
        return result;
      }

      return out !== undefined && accepts(out, 'Matrix3i')
        ? out._writeFrom(this._mulMatrix3i(other, out._scratchValue()) as Unrolled)
        : generic(this, 'mul', other, out);
    }

    transposeInPlace(): unknown {
      return this.transpose(this as object as Unrolled);
    }

    determinant(): unknown {
      const a = this._m;
      const a10 = a[1];
      const a21 = a[5];
      const a20 = a[2];
      const a11 = a[4];
      const a00 = a[0];
      const a01 = a[3];
      return (
        (Math.imul(a[6], Math.imul(a10, a21) - Math.imul(a20, a11)) -
          Math.imul(a[7], Math.imul(a00, a21) - Math.imul(a20, a01)) +
          Math.imul(a[8], Math.imul(a00, a11) - Math.imul(a10, a01))) |
        0
      );
    }
  }

  const slots = smallSlots('matrix', 'i32');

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
        m[0] = data[k] | 0;
        m[1] = data[(k + step) | 0] | 0;
        m[2] = data[(k + 2 * step) | 0] | 0;
        k = (k + this._colStep) | 0;
        m[3] = data[k] | 0;
        m[4] = data[(k + step) | 0] | 0;
        m[5] = data[(k + 2 * step) | 0] | 0;
        k = (k + this._colStep) | 0;
        m[6] = data[k] | 0;
        m[7] = data[(k + step) | 0] | 0;
        m[8] = data[(k + 2 * step) | 0] | 0;
      } else {
        m[0] = data[k] | 0;
        m[1] = data[(k + step) | 0] | 0;
        m[2] = data[(k + 2 * step) | 0] | 0;
        k = (k + this._colStep) | 0;
        m[3] = data[k] | 0;
        m[4] = data[(k + step) | 0] | 0;
        m[5] = data[(k + 2 * step) | 0] | 0;
        k = (k + this._colStep) | 0;
        m[6] = data[k] | 0;
        m[7] = data[(k + step) | 0] | 0;
        m[8] = data[(k + 2 * step) | 0] | 0;
      }

      return into as Value & Unrolled;
    }

    _writeFrom(value: Unrolled): unknown {
      const m = value._m;
      const m00 = m[0];
      const m10 = m[1];
      const m20 = m[2];
      const m01 = m[3];
      const m11 = m[4];
      const m21 = m[5];
      const m02 = m[6];
      const m12 = m[7];
      const m22 = m[8];
      const data = this._liveData();
      const step = this._rowStep;
      let k = this._viewStart;
      if (Array.isArray(data as unknown)) {
        data[k] = m00;
        data[(k + step) | 0] = m10;
        data[(k + 2 * step) | 0] = m20;
        k = (k + this._colStep) | 0;
        data[k] = m01;
        data[(k + step) | 0] = m11;
        data[(k + 2 * step) | 0] = m21;
        k = (k + this._colStep) | 0;
        data[k] = m02;
        data[(k + step) | 0] = m12;
        data[(k + 2 * step) | 0] = m22;
      } else {
        data[k] = m00;
        data[(k + step) | 0] = m10;
        data[(k + 2 * step) | 0] = m20;
        k = (k + this._colStep) | 0;
        data[k] = m01;
        data[(k + step) | 0] = m11;
        data[(k + 2 * step) | 0] = m21;
        k = (k + this._colStep) | 0;
        data[k] = m02;
        data[(k + step) | 0] = m12;
        data[(k + 2 * step) | 0] = m22;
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
      const traits = (this as object as Unrolled)._isMatrix3i ? 35 : this._shapeTraits;
      return storeOf(
        'i32',
        3,
        3,
        traits,
        this._liveData(),
        this._viewStart,
        this._rowStep,
        this._colStep,
        this._viewMemory,
      );
    }

    _block(op: string, row: number, col: number, rows: number, cols: number, kept: number): unknown {
      if (fits(row, rows, 3) && fits(col, cols, 3)) {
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
      if (isIndex(j, 3)) {
        const { view } = slotVector3i;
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
      if (isIndex(i, 3)) {
        const { view } = slotRowVector3i;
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
        const { view } = slotVector3i;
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
      const { view } = slotMatrix3i;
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
      const { view } = slotArray33i;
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

    at(i: number, j: number): unknown {
      if (!(arguments.length === 2 && isIndex(i, 3) && isIndex(j, 3)))
        return generic(this, 'at', ...arguments);
      return this._liveData()[(this._viewStart + i * this._rowStep + j * this._colStep) | 0] | 0;
    }

    setAt(i: number, j: number, value: number): unknown {
      if (!(
        arguments.length === 3 &&
        isIndex(i, 3) &&
        isIndex(j, 3) &&
        typeof value === 'number' &&
        !(this._shapeTraits & 8)
      ))
        return generic(this, 'setAt', ...arguments);
      const data = this._liveData();
      data[(this._viewStart + i * this._rowStep + j * this._colStep) | 0] = value | 0;
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(this._shapeTraits & 8) && other !== undefined && other !== null && other._layout === 'Matrix3i')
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

    setIdentity(...args: unknown[]): unknown {
      if (!(this._shapeTraits & 8)) return this._writeFrom((right as object as Filling).setIdentity(...args));
      return generic(this, 'setIdentity', ...args);
    }

    clone(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'Matrix3i'))
        return deliver(this._readInto(left).clone(out && right), out, this._shapeTraits);
      return generic(this, 'clone', out);
    }

    neg(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'Matrix3i'))
        return deliver(this._readInto(left).neg(out && right), out, this._shapeTraits);
      return generic(this, 'neg', out);
    }

    scale(factor: number, out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'Matrix3i'))
        return deliver(this._readInto(left).scale(factor, out && right), out, this._shapeTraits);
      return generic(this, 'scale', factor, out);
    }

    addScaled(other: Unrolled, factor: number, out?: Unrolled): unknown {
      if (
        (this as object) !== left &&
        other !== undefined &&
        other !== null &&
        other._layout === 'Matrix3i' &&
        accepts(out, 'Matrix3i')
      )
        return deliver(
          this._readInto(left).addScaled(other._operand(), factor, out && right),
          out,
          this._shapeTraits | (other._shapeTraits & 3),
        );
      return generic(this, 'addScaled', other, factor, out);
    }

    add(other: Unrolled, out?: Unrolled): unknown {
      if (
        (this as object) !== left &&
        other !== undefined &&
        other !== null &&
        other._layout === 'Matrix3i' &&
        accepts(out, 'Matrix3i')
      )
        return deliver(
          this._readInto(left).add(other._operand(), out && right),
          out,
          this._shapeTraits | (other._shapeTraits & 3),
        );
      return generic(this, 'add', other, out);
    }

    sub(other: Unrolled, out?: Unrolled): unknown {
      if (
        (this as object) !== left &&
        other !== undefined &&
        other !== null &&
        other._layout === 'Matrix3i' &&
        accepts(out, 'Matrix3i')
      )
        return deliver(
          this._readInto(left).sub(other._operand(), out && right),
          out,
          this._shapeTraits | (other._shapeTraits & 3),
        );
      return generic(this, 'sub', other, out);
    }

    div(divisor: number, out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'Matrix3i'))
        return deliver(this._readInto(left).div(divisor, out && right), out, this._shapeTraits);
      return generic(this, 'div', divisor, out);
    }

    cwiseProduct(other: Unrolled, out?: Unrolled): unknown {
      if (
        (this as object) !== left &&
        other !== undefined &&
        other !== null &&
        other._layout === 'Matrix3i' &&
        accepts(out, 'Matrix3i')
      )
        return deliver(
          this._readInto(left).cwiseProduct(other._operand(), out && right),
          out,
          this._shapeTraits | (other._shapeTraits & 3),
        );
      return generic(this, 'cwiseProduct', other, out);
    }

    cwiseQuotient(other: Unrolled, out?: Unrolled): unknown {
      if (
        (this as object) !== left &&
        other !== undefined &&
        other !== null &&
        other._layout === 'Matrix3i' &&
        accepts(out, 'Matrix3i')
      )
        return deliver(
          this._readInto(left).cwiseQuotient(other._operand(), out && right),
          out,
          this._shapeTraits | (other._shapeTraits & 3),
        );
      return generic(this, 'cwiseQuotient', other, out);
    }

    cwiseMin(other: Unrolled, out?: Unrolled): unknown {
      if (
        (this as object) !== left &&
        other !== undefined &&
        other !== null &&
        other._layout === 'Matrix3i' &&
        accepts(out, 'Matrix3i')
      )
        return deliver(
          this._readInto(left).cwiseMin(other._operand(), out && right),
          out,
          this._shapeTraits | (typeof other === 'number' ? 0 : other._shapeTraits & 3),
        );
      return generic(this, 'cwiseMin', other, out);
    }

    cwiseMax(other: Unrolled, out?: Unrolled): unknown {
      if (
        (this as object) !== left &&
        other !== undefined &&
        other !== null &&
        other._layout === 'Matrix3i' &&
        accepts(out, 'Matrix3i')
      )
        return deliver(
          this._readInto(left).cwiseMax(other._operand(), out && right),
          out,
          this._shapeTraits | (typeof other === 'number' ? 0 : other._shapeTraits & 3),
        );
      return generic(this, 'cwiseMax', other, out);
    }

    cwiseAbs(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'Matrix3i'))
        return deliver(this._readInto(left).cwiseAbs(out && right), out, this._shapeTraits);
      return generic(this, 'cwiseAbs', out);
    }

    sum(axis?: unknown): unknown {
      if (!(this._shapeTraits & 4)) return this._readInto(left).sum(axis);
      return generic(this, 'sum', axis);
    }

    prod(axis?: unknown): unknown {
      if (!(this._shapeTraits & 4)) return this._readInto(left).prod(axis);
      return generic(this, 'prod', axis);
    }

    squaredNorm(axis?: unknown): unknown {
      if (!(this._shapeTraits & 4)) return this._readInto(left).squaredNorm(axis);
      return generic(this, 'squaredNorm', axis);
    }

    norm(axis?: unknown): unknown {
      if (!(this._shapeTraits & 4)) return this._readInto(left).norm(axis);
      return generic(this, 'norm', axis);
    }

    trace(axis?: unknown): unknown {
      return this._readInto(left).trace(axis);
    }

    transpose(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'Matrix3i'))
        return deliver(
          this._readInto(left).transpose(out && right),
          out,
          transposedFixedness(this._shapeTraits),
        );
      return generic(this, 'transpose', out);
    }

    mul(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._columnLayout === 'Vector3i' &&
        (out === undefined || accepts(out, other._layout))
      )
        return deliver(
          ((this as object as Unrolled)._isMatrix3i ? (this as object as Value) : this._readInto(left)).mul(
            other._operand(),
            out && out._scratchValue(),
          ),
          out,
          (this._shapeTraits & 1) | (other._shapeTraits & 2),
        );
      return generic(this, 'mul', other, out);
    }

    determinant(): unknown {
      return this._readInto(left).determinant();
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
  ): unknown {
    if (new.target === Checked && arguments.length === 0) return new Value();
    if (!(
      new.target === Checked &&
      arguments.length === 9 &&
      typeof m00 === 'number' &&
      typeof m10 === 'number' &&
      typeof m20 === 'number' &&
      typeof m01 === 'number' &&
      typeof m11 === 'number' &&
      typeof m21 === 'number' &&
      typeof m02 === 'number' &&
      typeof m12 === 'number' &&
      typeof m22 === 'number'
    ))
      return instantiate(Checked, new.target, arguments);
    const result = new Value();
    const m = result._m;
    m[0] = m00 | 0;
    m[1] = m10 | 0;
    m[2] = m20 | 0;
    m[3] = m01 | 0;
    m[4] = m11 | 0;
    m[5] = m21 | 0;
    m[6] = m02 | 0;
    m[7] = m12 | 0;
    m[8] = m22 | 0;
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
    m[8] = 1;
    return result;
  }

  function fromArray(values: ArrayLike<number>, offset?: number, out?: Unrolled): unknown {
    const k = offset === undefined ? 0 : offset;
    if (!(
      arguments.length < 4 &&
      (out === undefined || (out !== null && out._isMatrix3i)) &&
      hasRoom(values, k, 9)
    ))
      return genericStatic(Checked, 'fromArray', arguments);
    const m00 = values[k];
    const m10 = values[k + 1];
    const m20 = values[k + 2];
    const m01 = values[k + 3];
    const m11 = values[k + 4];
    const m21 = values[k + 5];
    const m02 = values[k + 6];
    const m12 = values[k + 7];
    const m22 = values[k + 8];
    if (!(
      typeof m00 === 'number' &&
      typeof m10 === 'number' &&
      typeof m20 === 'number' &&
      typeof m01 === 'number' &&
      typeof m11 === 'number' &&
      typeof m21 === 'number' &&
      typeof m02 === 'number' &&
      typeof m12 === 'number' &&
      typeof m22 === 'number'
    ))
      return genericStatic(Checked, 'fromArray', arguments);
    const result = out ?? new Value();
    const m = result._m;
    m[0] = m00 | 0;
    m[1] = m10 | 0;
    m[2] = m20 | 0;
    m[3] = m01 | 0;
    m[4] = m11 | 0;
    m[5] = m21 | 0;
    m[6] = m02 | 0;
    m[7] = m12 | 0;
    m[8] = m22 | 0;
    return result;
  }

  function from(other: Unrolled): unknown {
    if (other !== undefined && other !== null && other._layout === 'Matrix3i')
      return other._readInto(new Value() as object as Unrolled);
    return genericStatic(Checked, 'from', [other]);
  }

  function map(buffer: unknown, options?: unknown): unknown {
    const start = offsetOf(options);
    if (arguments.length < 3 && buffer instanceof Int32Array && start >= 0 && start + 9 <= buffer.length)
      return view(buffer, start, 1, 3, 3, start + 9);
    return genericStatic(Checked, 'map', arguments);
  }

  const Class = defineShippedClass<FixedClass<'matrix', 'i32', 3, 3>>(
    {
      name: 'Matrix3i',
      world: 'matrix',
      scalar: 'i32',
      rows: 3,
      cols: 3,
      Value,
      Checked,
      statics: { zero, identity, fromArray, from, map },
    },
    { prototype: View.prototype, view, names: { _layout: 'Matrix3i', _columnLayout: 'Vector3i' } },
  );
  const left = new Value() as object as Unrolled;
  const right = new Value() as object as Unrolled;
  return Class;
}
