// Generated from codegen/geometry by `npm run generate`. Do not edit.

import {
  hasRoom,
  slotOf,
  type Fallback,
  type Unrolled,
  type UnrolledPart,
} from '../../src/core/classes/unrolled.js';

/** Makes the unrolled part of `Transform2f`. */
export function unrollTransform2f(
  generic: Fallback<
    | 'toArray'
    | 'mul'
    | 'clone'
    | 'inverse'
    | 'transformPoint'
    | 'transformDirection'
    | 'linear'
    | 'translation'
    | 'affine'
    | 'translate'
    | 'pretranslate'
    | 'scale'
    | 'prescale'
    | 'rotate'
    | 'prerotate'
    | '_fromPositionOrientationScale'
  >,
): UnrolledPart {
  const { fround } = Math;
  const slotMatrix3f = slotOf('matrix', 'f32', 3, 3);
  const slotMatrix2f = slotOf('matrix', 'f32', 2, 2);
  const slotVector2f = slotOf('matrix', 'f32', 2, 1);
  const slotMatrix2x3f = slotOf('matrix', 'f32', 2, 3);

  class Value {
    declare readonly _kind: number;
    declare readonly _matrix: Unrolled;
    declare readonly _m: number[];

    constructor(kind: number) {
      const matrix = new slotMatrix3f.loaded!.Value() as Unrolled;
      const m = matrix._m;
      m[0] = 1;
      m[4] = 1;
      m[8] = 1;
      this._kind = kind === 5 ? 7 : kind;
      this._matrix = matrix;
      this._m = m;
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

    mul(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isTransform2f &&
        (this._kind | other._kind) <= 7 &&
        (out === undefined ||
          (out !== null && out._isTransform2f && (this._kind | other._kind | out._kind) === out._kind))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value(this._kind | other._kind);
        const m = result._m;
        const a00 = a[0];
        const b00 = b[0];
        const a01 = a[3];
        const b10 = b[1];
        m[0] = fround(a00 * b00 + a01 * b10);
        const a10 = a[1];
        const a11 = a[4];
        m[1] = fround(a10 * b00 + a11 * b10);
        m[2] = 0;
        const b01 = b[3];
        const b11 = b[4];
        m[3] = fround(a00 * b01 + a01 * b11);
        m[4] = fround(a10 * b01 + a11 * b11);
        m[5] = 0;
        const b02 = b[6];
        const b12 = b[7];
        m[6] = fround(a00 * b02 + a01 * b12 + a[6]);
        m[7] = fround(a10 * b02 + a11 * b12 + a[7]);
        m[8] = 1;
        return result;
      }

      return this._mulOther(other, out);
    }

    _mulOther(other: Unrolled, out?: Unrolled): unknown {
      if (other?._layout === 'Vector2f') return this.transformPoint(other, out);
      return generic(this, 'mul', other, out);
    }

    _setProduct(a: readonly number[], b: readonly number[]): unknown {
      const m = this._m;
      const a00 = a[0];
      const b00 = b[0];
      const a01 = a[3];
      const b10 = b[1];
      m[0] = fround(a00 * b00 + a01 * b10);
      const a10 = a[1];
      const a11 = a[4];
      m[1] = fround(a10 * b00 + a11 * b10);
      m[2] = 0;
      const b01 = b[3];
      const b11 = b[4];
      m[3] = fround(a00 * b01 + a01 * b11);
      m[4] = fround(a10 * b01 + a11 * b11);
      m[5] = 0;
      const b02 = b[6];
      const b12 = b[7];
      m[6] = fround(a00 * b02 + a01 * b12 + a[6]);
      m[7] = fround(a10 * b02 + a11 * b12 + a[7]);
      m[8] = 1;
      return this;
    }

    _setMatrix(list: readonly number[]): unknown {
      const m = this._m;
      m[0] = fround(list[0]);
      m[1] = fround(list[1]);
      m[2] = fround(list[2]);
      m[3] = fround(list[3]);
      m[4] = fround(list[4]);
      m[5] = fround(list[5]);
      m[6] = fround(list[6]);
      m[7] = fround(list[7]);
      m[8] = fround(list[8]);
      return this;
    }

    clone(out?: Unrolled): unknown {
      if (
        out === undefined ||
        (out !== null && out._isTransform2f && (this._kind | out._kind) === out._kind)
      ) {
        const a = this._m;
        const result = out ?? new Value(this._kind);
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

      return generic(this, 'clone', out);
    }

    inverse(out?: Unrolled): unknown {
      return this._kind <= 3 ? this._invertRigid(out) : this._invertAffine(out);
    }

    _invertRigid(out?: Unrolled): unknown {
      if (
        this._kind <= 7 &&
        (out === undefined || (out !== null && out._isTransform2f && (this._kind | out._kind) === out._kind))
      ) {
        const a = this._m;
        const result = out ?? new Value(this._kind);
        const m = result._m;
        const a00 = a[0];
        m[0] = a00;
        const a01 = a[3];
        const a10 = a[1];
        m[1] = a01;
        m[2] = 0;
        m[3] = a10;
        const a11 = a[4];
        m[4] = a11;
        m[5] = 0;
        const a02 = a[6];
        const a12 = a[7];
        m[6] = fround(0 - (a00 * a02 + a10 * a12));
        m[7] = fround(0 - (a01 * a02 + a11 * a12));
        m[8] = 1;
        return result;
      }

      return generic(this, 'inverse', out);
    }

    _invertAffine(out?: Unrolled): unknown {
      if (
        this._kind <= 7 &&
        (out === undefined || (out !== null && out._isTransform2f && (this._kind | out._kind) === out._kind))
      ) {
        const a = this._m;
        const a00 = a[0];
        const a10 = a[1];
        const a01 = a[3];
        const a11 = a[4];
        const t0 = (a00 * a00 + a10 * a10 + 1e-56) * (a01 * a01 + a11 * a11 + 1e-56);
        if (t0 > 0) {
          const t1 = -a01;
          const t2 = a00 * a11 + a10 * t1;
          if (t2 * t2 > 1e-18 * t0) {
            const t3 = 1 / t2;
            const t4 = a11 * t3;
            const a02 = a[6];
            const t5 = t1 * t3;
            const a12 = a[7];
            const t6 = 0 - (t4 * a02 + t5 * a12);
            const t7 = -a10 * t3;
            const t8 = a00 * t3;
            const t9 = 0 - (t7 * a02 + t8 * a12);
            if (t6 * t6 + t9 * t9 < 1e76) {
              const result = out ?? new Value(this._kind);
              const m = result._m;
              m[0] = fround(t4);
              m[1] = fround(t7);
              m[2] = 0;
              m[3] = fround(t5);
              m[4] = fround(t8);
              m[5] = 0;
              m[6] = fround(t6);
              m[7] = fround(t9);
              m[8] = 1;
              return result;
            }
          }
        }
      }

      return generic(this, 'inverse', out);
    }

    transformPoint(other: Unrolled, out?: Unrolled): unknown {
      return this._kind <= 7
        ? this._movePoint(other, out)
        : (this._matrix as object as Value).transformPoint(other, out);
    }

    _movePoint(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isVector2f === true &&
        (out !== undefined || slotVector2f.loaded !== undefined)
      ) {
        const a = this._m;
        const bx = other._x;
        const by = other._y;
        const x = fround(a[0] * bx + a[3] * by + a[6]);
        const y = fround(a[1] * bx + a[4] * by + a[7]);
        if (out === undefined) return new slotVector2f.loaded!.Value(x, y);
        if (out !== null && out._isVector2f === true) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'transformPoint', other, out);
    }

    transformDirection(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isVector2f === true &&
        (out !== undefined || slotVector2f.loaded !== undefined)
      ) {
        const a = this._m;
        const bx = other._x;
        const by = other._y;
        const x = fround(a[0] * bx + a[3] * by);
        const y = fround(a[1] * bx + a[4] * by);
        if (out === undefined) return new slotVector2f.loaded!.Value(x, y);
        if (out !== null && out._isVector2f === true) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'transformDirection', other, out);
    }

    linear(): unknown {
      const { view } = slotMatrix2f;
      if (view !== undefined) return view(this._m, 0, 1, 3, 0, undefined);
      return generic(this, 'linear');
    }

    translation(): unknown {
      const { view } = slotVector2f;
      if (view !== undefined) return view(this._m, 6, 1, 3, 0, undefined);
      return generic(this, 'translation');
    }

    affine(): unknown {
      const { view } = slotMatrix2x3f;
      if (view !== undefined) return view(this._m, 0, 1, 3, 2, undefined);
      return generic(this, 'affine');
    }

    translate(step: Unrolled): unknown {
      if ((this._kind & 1) === 1 && step !== undefined && step !== null && step._isVector2f === true) {
        const a = this._m;
        const bx = step._x;
        const by = step._y;
        a[6] = fround(a[0] * bx + a[3] * by + a[6]);
        a[7] = fround(a[1] * bx + a[4] * by + a[7]);
        a[8] = fround(a[2] * bx + a[5] * by + a[8]);
        return this;
      }

      return generic(this, 'translate', ...arguments);
    }

    pretranslate(step: Unrolled): unknown {
      if ((this._kind & 1) === 1 && step !== undefined && step !== null && step._isVector2f === true) {
        const a = this._m;
        const bx = step._x;
        const a20 = a[2];
        a[0] = fround(a[0] + bx * a20);
        const by = step._y;
        a[1] = fround(a[1] + by * a20);
        const a21 = a[5];
        a[3] = fround(a[3] + bx * a21);
        a[4] = fround(a[4] + by * a21);
        const a22 = a[8];
        a[6] = fround(a[6] + bx * a22);
        a[7] = fround(a[7] + by * a22);
        return this;
      }

      return generic(this, 'pretranslate', ...arguments);
    }

    scale(step: Unrolled): unknown {
      if ((this._kind & 4) === 4 && step !== undefined && step !== null && step._isVector2f === true) {
        const a = this._m;
        const bx = step._x;
        a[0] = fround(a[0] * bx);
        a[1] = fround(a[1] * bx);
        a[2] = fround(a[2] * bx);
        const by = step._y;
        a[3] = fround(a[3] * by);
        a[4] = fround(a[4] * by);
        a[5] = fround(a[5] * by);
        return this;
      }

      return generic(this, 'scale', ...arguments);
    }

    prescale(step: Unrolled): unknown {
      if ((this._kind & 4) === 4 && step !== undefined && step !== null && step._isVector2f === true) {
        const a = this._m;
        const bx = step._x;
        a[0] = fround(a[0] * bx);
        const by = step._y;
        a[1] = fround(a[1] * by);
        a[3] = fround(a[3] * bx);
        a[4] = fround(a[4] * by);
        a[6] = fround(a[6] * bx);
        a[7] = fround(a[7] * by);
        return this;
      }

      return generic(this, 'prescale', ...arguments);
    }

    rotate(step: number): unknown {
      if ((this._kind & 3) === 3 && typeof step === 'number') {
        const a = this._m;
        if (step - step === 0) {
          const a00 = a[0];
          const t0 = Math.cos(step);
          const a01 = a[3];
          const t1 = Math.sin(step);
          a[0] = fround(a00 * t0 + a01 * t1);
          const a10 = a[1];
          const a11 = a[4];
          a[1] = fround(a10 * t0 + a11 * t1);
          const a20 = a[2];
          const a21 = a[5];
          a[2] = fround(a20 * t0 + a21 * t1);
          const t2 = -t1;
          a[3] = fround(a00 * t2 + a01 * t0);
          a[4] = fround(a10 * t2 + a11 * t0);
          a[5] = fround(a20 * t2 + a21 * t0);
          return this;
        }
      }

      return generic(this, 'rotate', ...arguments);
    }

    prerotate(step: number): unknown {
      if ((this._kind & 3) === 3 && typeof step === 'number') {
        const a = this._m;
        if (step - step === 0) {
          const t0 = Math.cos(step);
          const a00 = a[0];
          const t1 = Math.sin(step);
          const t2 = -t1;
          const a10 = a[1];
          a[0] = fround(t0 * a00 + t2 * a10);
          a[1] = fround(t1 * a00 + t0 * a10);
          const a01 = a[3];
          const a11 = a[4];
          a[3] = fround(t0 * a01 + t2 * a11);
          a[4] = fround(t1 * a01 + t0 * a11);
          const a02 = a[6];
          const a12 = a[7];
          a[6] = fround(t0 * a02 + t2 * a12);
          a[7] = fround(t1 * a02 + t0 * a12);
          return this;
        }
      }

      return generic(this, 'prerotate', ...arguments);
    }
  }

  function fromPositionOrientationScale(
    kind: number,
    position: Unrolled,
    orientation: number,
    scale: Unrolled,
  ): unknown {
    if (
      position !== undefined &&
      position !== null &&
      position._isVector2f === true &&
      typeof orientation === 'number' &&
      scale !== undefined &&
      scale !== null &&
      scale._isVector2f === true &&
      orientation - orientation === 0
    ) {
      const result = new Value(kind);
      const m = result._m;
      const t0 = fround(Math.cos(orientation));
      const cx = scale._x;
      m[0] = fround(t0 * cx);
      const t1 = Math.sin(orientation);
      m[1] = fround(fround(t1) * cx);
      const cy = scale._y;
      m[3] = fround(fround(-t1) * cy);
      m[4] = fround(t0 * cy);
      m[6] = position._x;
      m[7] = position._y;
      return result;
    }

    return generic(Value.prototype, '_fromPositionOrientationScale', kind, position, orientation, scale);
  }

  return { Value, statics: { fromPositionOrientationScale } };
}
