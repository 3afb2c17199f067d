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

/** An array of `i32` with 2 rows and 4 columns. */
export type Array24i = CoeffArray<'i32', 2, 4>;

/** An array of `i32` with 2 rows and 4 columns. */
export const Array24i: FixedClass<'array', 'i32', 2, 4> = /* @__PURE__ */ define();

function define(): FixedClass<'array', 'i32', 2, 4> {
  const slotArray42i = slotOf('array', 'i32', 4, 2);
  const slotArray2i = slotOf('array', 'i32', 2, 1);
  const slotRowArray4i = slotOf('array', 'i32', 1, 4);
  const slotMatrix2x4i = slotOf('matrix', 'i32', 2, 4);

  class Value {
    declare readonly _m: number[];

    constructor() {
      // The fraction makes it an array of unboxed doubles. A literal would share one allocation site with
      // long-lived matrices, and V8 would then put temporaries in the old generation too.
      const m = Array(0.5, 0, 0, 0, 0, 0, 0, 0);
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
        ? view(data, 0, 4, 1, traits | 32, memoryOf(data, 8, false))._writeFrom(this as object as Unrolled)
        : view(data, 0, 1, 2, traits | 32, memoryOf(data, 8, false));
    }

    _block(op: string, row: number, col: number, rows: number, cols: number, kept: number): unknown {
      if (fits(row, rows, 2) && fits(col, cols, 4)) {
        const { view } = slots[rows][cols];
        if (view !== undefined) return view(this._m, (row + col * 2) | 0, 1, 2, kept, undefined);
      }

      return generic(this, '_block', op, row, col, rows, cols, kept);
    }

    col(j: number): unknown {
      if (isIndex(j, 4)) {
        const { view } = slotArray2i;
        if (view !== undefined) return view(this._m, (j * 2) | 0, 1, 2, 3, undefined);
      }

      return generic(this, 'col', j);
    }

    row(i: number): unknown {
      if (isIndex(i, 2)) {
        const { view } = slotRowArray4i;
        if (view !== undefined) return view(this._m, i | 0, 1, 2, 3, undefined);
      }

      return generic(this, 'row', i);
    }

    coeff(i: number, j?: number): unknown {
      const k = j === undefined ? i : i + j * 2;
      return this._m[k];
    }

    setCoeff(i: number, j: number, value?: number): unknown {
      const k = value === undefined ? i : i + j * 2;
      const stored = (value ?? j) | 0;
      this._m[k] = stored;
      return this;
    }

    at(i: number, j?: number): unknown {
      if (isIndex(i, 2) && isIndex(j, 4)) return this._m[i + j * 2];
      return this._at(...(arguments as object as [number]));
    }

    _at(i: number, j?: number): unknown {
      if (arguments.length === 1 ? isIndex(i, 8) : isIndex(i, 2) && isIndex(j, 4)) return this.coeff(i, j);
      return generic(this, 'at', ...arguments);
    }

    setAt(i: number, j: number, value?: number): unknown {
      if (
        arguments.length === 2
          ? isIndex(i, 8) && typeof j === 'number'
          : isIndex(i, 2) && isIndex(j, 4) && typeof value === 'number'
      )
        return this.setCoeff(i, j, value);
      return generic(this, 'setAt', ...arguments);
    }

    set(
      m00: number,
      m01: number,
      m02: number,
      m03: number,
      m10: number,
      m11: number,
      m12: number,
      m13: number,
    ): unknown {
      if (!(
        arguments.length === 8 &&
        typeof m00 === 'number' &&
        typeof m10 === 'number' &&
        typeof m01 === 'number' &&
        typeof m11 === 'number' &&
        typeof m02 === 'number' &&
        typeof m12 === 'number' &&
        typeof m03 === 'number' &&
        typeof m13 === 'number'
      ))
        return generic(this, 'set', ...arguments);
      const m = this._m;
      m[0] = m00 | 0;
      m[1] = m10 | 0;
      m[2] = m01 | 0;
      m[3] = m11 | 0;
      m[4] = m02 | 0;
      m[5] = m12 | 0;
      m[6] = m03 | 0;
      m[7] = m13 | 0;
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
      m[6] = 0;
      m[7] = 0;
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isArray24i))
        return onViews.assign.call(this, other);
      return Value.prototype.clone.call(other, this as object as Unrolled);
    }

    toArray(out?: number[], offset?: number): unknown {
      const m = this._m;
      if (out === undefined && offset === undefined) return [m[0], m[1], m[2], m[3], m[4], m[5], m[6], m[7]];
      const k = offset === undefined ? 0 : offset;
      if (out === undefined || !hasRoom(out, k, 8)) return generic(this, 'toArray', out, offset);
      out[k] = m[0];
      out[k + 1] = m[1];
      out[k + 2] = m[2];
      out[k + 3] = m[3];
      out[k + 4] = m[4];
      out[k + 5] = m[5];
      out[k + 6] = m[6];
      out[k + 7] = m[7];
      return out;
    }

    clone(out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isArray24i)) {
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
        return result;
      }

      return onViews.clone.call(this, out);
    }

    neg(out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isArray24i)) {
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
        return result;
      }

      return onViews.neg.call(this, out);
    }

    scale(factor: number, out?: Unrolled): unknown {
      if (
        typeof factor === 'number' &&
        (factor | 0) === factor &&
        (out === undefined || (out !== null && out._isArray24i))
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
        other._isArray24i &&
        typeof factor === 'number' &&
        (factor | 0) === factor &&
        (out === undefined || (out !== null && out._isArray24i))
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
        return result;
      }

      return onViews.addScaled.call(this, other, factor, out);
    }

    add(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._addNumber(other, out);
      if (
        other !== undefined &&
        other !== null &&
        other._isArray24i &&
        (out === undefined || (out !== null && out._isArray24i))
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
        return result;
      }

      return onViews.add.call(this, other, out);
    }

    _addNumber(other: number, out?: Unrolled): unknown {
      if (
        typeof other === 'number' &&
        (other | 0) === other &&
        (out === undefined || (out !== null && out._isArray24i))
      ) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = (a[0] + other) | 0;
        m[1] = (a[1] + other) | 0;
        m[2] = (a[2] + other) | 0;
        m[3] = (a[3] + other) | 0;
        m[4] = (a[4] + other) | 0;
        m[5] = (a[5] + other) | 0;
        m[6] = (a[6] + other) | 0;
        m[7] = (a[7] + other) | 0;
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
        other._isArray24i &&
        (out === undefined || (out !== null && out._isArray24i))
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
        return result;
      }

      return onViews.sub.call(this, other, out);
    }

    _subNumber(other: number, out?: Unrolled): unknown {
      if (
        typeof other === 'number' &&
        (other | 0) === other &&
        (out === undefined || (out !== null && out._isArray24i))
      ) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = (a[0] - other) | 0;
        m[1] = (a[1] - other) | 0;
        m[2] = (a[2] - other) | 0;
        m[3] = (a[3] - other) | 0;
        m[4] = (a[4] - other) | 0;
        m[5] = (a[5] - other) | 0;
        m[6] = (a[6] - other) | 0;
        m[7] = (a[7] - other) | 0;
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
        other._isArray24i &&
        (out === undefined || (out !== null && out._isArray24i))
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
        return result;
      }

      return onViews.mul.call(this, other, out);
    }

    _mulNumber(other: number, out?: Unrolled): unknown {
      if (
        typeof other === 'number' &&
        (other | 0) === other &&
        (out === undefined || (out !== null && out._isArray24i))
      ) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = Math.imul(a[0], other);
        m[1] = Math.imul(a[1], other);
        m[2] = Math.imul(a[2], other);
        m[3] = Math.imul(a[3], other);
        m[4] = Math.imul(a[4], other);
        m[5] = Math.imul(a[5], other);
        m[6] = Math.imul(a[6], other);
        m[7] = Math.imul(a[7], other);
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
        other._isArray24i &&
        (out === undefined || (out !== null && out._isArray24i))
      ) {
        const a = this._m;
        const b = other._m;
        const b00 = b[0];
        if (b00 !== 0) {
          const b10 = b[1];
          if (b10 !== 0) {
            const b01 = b[2];
            if (b01 !== 0) {
              const b11 = b[3];
              if (b11 !== 0) {
                const b02 = b[4];
                if (b02 !== 0) {
                  const b12 = b[5];
                  if (b12 !== 0) {
                    const b03 = b[6];
                    if (b03 !== 0) {
                      const b13 = b[7];
                      if (b13 !== 0) {
                        const result = out ?? new Value();
                        const m = result._m;
                        m[0] = (a[0] / b00) | 0;
                        m[1] = (a[1] / b10) | 0;
                        m[2] = (a[2] / b01) | 0;
                        m[3] = (a[3] / b11) | 0;
                        m[4] = (a[4] / b02) | 0;
                        m[5] = (a[5] / b12) | 0;
                        m[6] = (a[6] / b03) | 0;
                        m[7] = (a[7] / b13) | 0;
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

      return onViews.div.call(this, other, out);
    }

    _divNumber(other: number, out?: Unrolled): unknown {
      if (
        typeof other === 'number' &&
        (other | 0) === other &&
        (out === undefined || (out !== null && out._isArray24i))
      ) {
        const a = this._m;
        if (other !== 0) {
          const result = out ?? new Value();
          const m = result._m;
          m[0] = (a[0] / other) | 0;
          m[1] = (a[1] / other) | 0;
          m[2] = (a[2] / other) | 0;
          m[3] = (a[3] / other) | 0;
          m[4] = (a[4] / other) | 0;
          m[5] = (a[5] / other) | 0;
          m[6] = (a[6] / other) | 0;
          m[7] = (a[7] / other) | 0;
          return result;
        }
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
        other._isArray24i &&
        (out === undefined || (out !== null && out._isArray24i))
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
        return result;
      }

      return onViews.min.call(this, other, out);
    }

    _minNumber(other: number, out?: Unrolled): unknown {
      if (
        typeof other === 'number' &&
        (other | 0) === other &&
        (out === undefined || (out !== null && out._isArray24i))
      ) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = Math.min(a[0], other) | 0;
        m[1] = Math.min(a[1], other) | 0;
        m[2] = Math.min(a[2], other) | 0;
        m[3] = Math.min(a[3], other) | 0;
        m[4] = Math.min(a[4], other) | 0;
        m[5] = Math.min(a[5], other) | 0;
        m[6] = Math.min(a[6], other) | 0;
        m[7] = Math.min(a[7], other) | 0;
        return result;
      }

      return onViews.min.call(this, other, out);
    }

    max(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._maxNumber(other, out);
      if (
        other !== undefined &&
        other !== null &&
        other._isArray24i &&
        (out === undefined || (out !== null && out._isArray24i))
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
        return result;
      }

      return onViews.max.call(this, other, out);
    }

    _maxNumber(other: number, out?: Unrolled): unknown {
      if (
        typeof other === 'number' &&
        (other | 0) === other &&
        (out === undefined || (out !== null && out._isArray24i))
      ) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        m[0] = Math.max(a[0], other) | 0;
        m[1] = Math.max(a[1], other) | 0;
        m[2] = Math.max(a[2], other) | 0;
        m[3] = Math.max(a[3], other) | 0;
        m[4] = Math.max(a[4], other) | 0;
        m[5] = Math.max(a[5], other) | 0;
        m[6] = Math.max(a[6], other) | 0;
        m[7] = Math.max(a[7], other) | 0;
        return result;
      }

      return onViews.max.call(this, other, out);
    }

    abs(out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isArray24i)) {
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
        return result;
      }

      return onViews.abs.call(this, out);
    }

    square(out?: Unrolled): unknown {
      if (out === undefined || (out !== null && out._isArray24i)) {
        const a = this._m;
        const result = out ?? new Value();
        const m = result._m;
        const a00 = a[0];
        m[0] = Math.imul(a00, a00);
        const a10 = a[1];
        m[1] = Math.imul(a10, a10);
        const a01 = a[2];
        m[2] = Math.imul(a01, a01);
        const a11 = a[3];
        m[3] = Math.imul(a11, a11);
        const a02 = a[4];
        m[4] = Math.imul(a02, a02);
        const a12 = a[5];
        m[5] = Math.imul(a12, a12);
        const a03 = a[6];
        m[6] = Math.imul(a03, a03);
        const a13 = a[7];
        m[7] = Math.imul(a13, a13);
        return result;
      }

      return onViews.square.call(this, out);
    }

    sum(axis?: unknown): unknown {
      if (axis === undefined) {
        const a = this._m;
        return (a[0] + a[1] + a[2] + a[3] + a[4] + a[5] + a[6] + a[7]) | 0;
      }

      return generic(this, 'sum', axis);
    }

    prod(axis?: unknown): unknown {
      if (axis === undefined) {
        const a = this._m;
        return Math.imul(
          Math.imul(
            Math.imul(Math.imul(Math.imul(Math.imul(Math.imul(a[0], a[1]), a[2]), a[3]), a[4]), a[5]),
            a[6],
          ),
          a[7],
        );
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
        const a03 = a[6];
        const a13 = a[7];
        return (
          (Math.imul(a00, a00) +
            Math.imul(a10, a10) +
            Math.imul(a01, a01) +
            Math.imul(a11, a11) +
            Math.imul(a02, a02) +
            Math.imul(a12, a12) +
            Math.imul(a03, a03) +
            Math.imul(a13, a13)) |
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
        const a01 = a[2];
        const a11 = a[3];
        const a02 = a[4];
        const a12 = a[5];
        const a03 = a[6];
        const a13 = a[7];
        return Math.trunc(
          Math.sqrt(
            a00 * a00 + a10 * a10 + a01 * a01 + a11 * a11 + a02 * a02 + a12 * a12 + a03 * a03 + a13 * a13,
          ),
        );
      }

      return generic(this, 'norm', axis);
    }

    transpose(out?: Unrolled): unknown {
      if (
        (out !== undefined || slotArray42i.loaded !== undefined) &&
        (out === undefined || (out !== null && out._isArray42i))
      ) {
        const a = this._m;
        const result = out ?? (new slotArray42i.loaded!.Value() as Unrolled);
        const m = result._m;
        m[0] = a[0];
        m[1] = a[2];
        m[2] = a[4];
        m[3] = a[6];
        m[4] = a[1];
        m[5] = a[3];
        m[6] = a[5];
        m[7] = a[7];
        return result;
      }

      return onViews.transpose.call(this, out);
    }
  }

  const slots = smallSlots('array', 'i32');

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
        k = (k + this._colStep) | 0;
        m[2] = data[k] | 0;
        m[3] = data[(k + step) | 0] | 0;
        k = (k + this._colStep) | 0;
        m[4] = data[k] | 0;
        m[5] = data[(k + step) | 0] | 0;
        k = (k + this._colStep) | 0;
        m[6] = data[k] | 0;
        m[7] = data[(k + step) | 0] | 0;
      } else {
        m[0] = data[k] | 0;
        m[1] = data[(k + step) | 0] | 0;
        k = (k + this._colStep) | 0;
        m[2] = data[k] | 0;
        m[3] = data[(k + step) | 0] | 0;
        k = (k + this._colStep) | 0;
        m[4] = data[k] | 0;
        m[5] = data[(k + step) | 0] | 0;
        k = (k + this._colStep) | 0;
        m[6] = data[k] | 0;
        m[7] = data[(k + step) | 0] | 0;
      }

      return into as Value & Unrolled;
    }

    _writeFrom(value: Unrolled): unknown {
      const m = value._m;
      const m00 = m[0];
      const m10 = m[1];
      const m01 = m[2];
      const m11 = m[3];
      const m02 = m[4];
      const m12 = m[5];
      const m03 = m[6];
      const m13 = m[7];
      const data = this._liveData();
      const step = this._rowStep;
      let k = this._viewStart;
      if (Array.isArray(data as unknown)) {
        data[k] = m00;
        data[(k + step) | 0] = m10;
        k = (k + this._colStep) | 0;
        data[k] = m01;
        data[(k + step) | 0] = m11;
        k = (k + this._colStep) | 0;
        data[k] = m02;
        data[(k + step) | 0] = m12;
        k = (k + this._colStep) | 0;
        data[k] = m03;
        data[(k + step) | 0] = m13;
      } else {
        data[k] = m00;
        data[(k + step) | 0] = m10;
        k = (k + this._colStep) | 0;
        data[k] = m01;
        data[(k + step) | 0] = m11;
        k = (k + this._colStep) | 0;
        data[k] = m02;
        data[(k + step) | 0] = m12;
        k = (k + this._colStep) | 0;
        data[k] = m03;
        data[(k + step) | 0] = m13;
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
      const traits = (this as object as Unrolled)._isArray24i ? 35 : this._shapeTraits;
      return storeOf(
        'i32',
        2,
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
      if (fits(row, rows, 2) && fits(col, cols, 4)) {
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
        const { view } = slotArray2i;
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
      if (isIndex(i, 2)) {
        const { view } = slotRowArray4i;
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
        const { view } = slotArray2i;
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
      const { view } = slotArray42i;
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
      const { view } = slotMatrix2x4i;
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
      if (!(arguments.length === 2 && isIndex(i, 2) && isIndex(j, 4)))
        return generic(this, 'at', ...arguments);
      return this._liveData()[(this._viewStart + i * this._rowStep + j * this._colStep) | 0] | 0;
    }

    setAt(i: number, j: number, value: number): unknown {
      if (!(
        arguments.length === 3 &&
        isIndex(i, 2) &&
        isIndex(j, 4) &&
        typeof value === 'number' &&
        !(this._shapeTraits & 8)
      ))
        return generic(this, 'setAt', ...arguments);
      const data = this._liveData();
      data[(this._viewStart + i * this._rowStep + j * this._colStep) | 0] = value | 0;
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(this._shapeTraits & 8) && other !== undefined && other !== null && other._layout === 'Array24i')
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
      if ((this as object) !== left && accepts(out, 'Array24i'))
        return deliver(this._readInto(left).clone(out && right), out, this._shapeTraits);
      return generic(this, 'clone', out);
    }

    neg(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'Array24i'))
        return deliver(this._readInto(left).neg(out && right), out, this._shapeTraits);
      return generic(this, 'neg', out);
    }

    scale(factor: number, out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'Array24i'))
        return deliver(this._readInto(left).scale(factor, out && right), out, this._shapeTraits);
      return generic(this, 'scale', factor, out);
    }

    addScaled(other: Unrolled, factor: number, out?: Unrolled): unknown {
      if (
        (this as object) !== left &&
        other !== undefined &&
        other !== null &&
        other._layout === 'Array24i' &&
        accepts(out, 'Array24i')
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
          (other !== undefined && other !== null && other._layout === 'Array24i')) &&
        accepts(out, 'Array24i')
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
          (other !== undefined && other !== null && other._layout === 'Array24i')) &&
        accepts(out, 'Array24i')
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
          (other !== undefined && other !== null && other._layout === 'Array24i')) &&
        accepts(out, 'Array24i')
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
          (other !== undefined && other !== null && other._layout === 'Array24i')) &&
        accepts(out, 'Array24i')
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
          (other !== undefined && other !== null && other._layout === 'Array24i')) &&
        accepts(out, 'Array24i')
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
          (other !== undefined && other !== null && other._layout === 'Array24i')) &&
        accepts(out, 'Array24i')
      )
        return deliver(
          this._readInto(left).max(typeof other === 'number' ? other : other._operand(), out && right),
          out,
          this._shapeTraits | (typeof other === 'number' ? 0 : other._shapeTraits & 3),
        );
      return generic(this, 'max', other, out);
    }

    abs(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'Array24i'))
        return deliver(this._readInto(left).abs(out && right), out, this._shapeTraits);
      return generic(this, 'abs', out);
    }

    square(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'Array24i'))
        return deliver(this._readInto(left).square(out && right), out, this._shapeTraits);
      return generic(this, 'square', out);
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

    transpose(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'Array42i'))
        return deliver(
          this._readInto(left).transpose(out && out._scratchValue()),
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

  function Checked(
    m00: number,
    m01: number,
    m02: number,
    m03: number,
    m10: number,
    m11: number,
    m12: number,
    m13: number,
  ): unknown {
    if (new.target === Checked && arguments.length === 0) return new Value();
    if (!(
      new.target === Checked &&
      arguments.length === 8 &&
      typeof m00 === 'number' &&
      typeof m10 === 'number' &&
      typeof m01 === 'number' &&
      typeof m11 === 'number' &&
      typeof m02 === 'number' &&
      typeof m12 === 'number' &&
      typeof m03 === 'number' &&
      typeof m13 === 'number'
    ))
      return instantiate(Checked, new.target, arguments);
    const result = new Value();
    const m = result._m;
    m[0] = m00 | 0;
    m[1] = m10 | 0;
    m[2] = m01 | 0;
    m[3] = m11 | 0;
    m[4] = m02 | 0;
    m[5] = m12 | 0;
    m[6] = m03 | 0;
    m[7] = m13 | 0;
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

  function fromArray(values: ArrayLike<number>, offset?: number, out?: Unrolled): unknown {
    const k = offset === undefined ? 0 : offset;
    if (!(
      arguments.length < 4 &&
      (out === undefined || (out !== null && out._isArray24i)) &&
      hasRoom(values, k, 8)
    ))
      return genericStatic(Checked, 'fromArray', arguments);
    const m00 = values[k];
    const m10 = values[k + 1];
    const m01 = values[k + 2];
    const m11 = values[k + 3];
    const m02 = values[k + 4];
    const m12 = values[k + 5];
    const m03 = values[k + 6];
    const m13 = values[k + 7];
    if (!(
      typeof m00 === 'number' &&
      typeof m10 === 'number' &&
      typeof m01 === 'number' &&
      typeof m11 === 'number' &&
      typeof m02 === 'number' &&
      typeof m12 === 'number' &&
      typeof m03 === 'number' &&
      typeof m13 === 'number'
    ))
      return genericStatic(Checked, 'fromArray', arguments);
    const result = out ?? new Value();
    const m = result._m;
    m[0] = m00 | 0;
    m[1] = m10 | 0;
    m[2] = m01 | 0;
    m[3] = m11 | 0;
    m[4] = m02 | 0;
    m[5] = m12 | 0;
    m[6] = m03 | 0;
    m[7] = m13 | 0;
    return result;
  }

  function from(other: Unrolled): unknown {
    if (other !== undefined && other !== null && other._layout === 'Array24i')
      return other._readInto(new Value() as object as Unrolled);
    return genericStatic(Checked, 'from', [other]);
  }

  function map(buffer: unknown, options?: unknown): unknown {
    const start = offsetOf(options);
    if (arguments.length < 3 && buffer instanceof Int32Array && start >= 0 && start + 8 <= buffer.length)
      return view(buffer, start, 1, 2, 3, start + 8);
    return genericStatic(Checked, 'map', arguments);
  }

  const Class = defineShippedClass<FixedClass<'array', 'i32', 2, 4>>(
    {
      name: 'Array24i',
      world: 'array',
      scalar: 'i32',
      rows: 2,
      cols: 4,
      Value,
      Checked,
      statics: { zero, identity, fromArray, from, map },
    },
    { prototype: View.prototype, view, names: { _layout: 'Array24i', _columnLayout: 'Array2i' } },
  );
  const left = new Value() as object as Unrolled;
  const right = new Value() as object as Unrolled;
  return Class;
}
