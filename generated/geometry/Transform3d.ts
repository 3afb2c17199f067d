// Generated from codegen/geometry by `npm run generate`. Do not edit.

import {
  hasRoom,
  slotOf,
  type Fallback,
  type Unrolled,
  type UnrolledPart,
} from '../../src/core/classes/unrolled.js';

/** Makes the unrolled part of `Transform3d`. */
export function unrollTransform3d(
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
  const slotMatrix4d = slotOf('matrix', 'f64', 4, 4);
  const slotMatrix3d = slotOf('matrix', 'f64', 3, 3);
  const slotVector3d = slotOf('matrix', 'f64', 3, 1);
  const slotMatrix3x4d = slotOf('matrix', 'f64', 3, 4);

  class Value {
    declare readonly _kind: number;
    declare readonly _matrix: Unrolled;
    declare readonly _m: number[];

    constructor(kind: number) {
      const matrix = new slotMatrix4d.loaded!.Value() as Unrolled;
      const m = matrix._m;
      m[0] = 1;
      m[5] = 1;
      m[10] = 1;
      m[15] = 1;
      this._kind = kind === 5 ? 7 : kind;
      this._matrix = matrix;
      this._m = m;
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

    mul(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isTransform3d &&
        (this._kind | other._kind) <= 7 &&
        (out === undefined ||
          (out !== null && out._isTransform3d && (this._kind | other._kind | out._kind) === out._kind))
      ) {
        const a = this._m;
        const b = other._m;
        const result = out ?? new Value(this._kind | other._kind);
        const m = result._m;
        const a00 = a[0];
        const b00 = b[0];
        const a01 = a[4];
        const b10 = b[1];
        const a02 = a[8];
        const b20 = b[2];
        m[0] = a00 * b00 + a01 * b10 + a02 * b20;
        const a10 = a[1];
        const a11 = a[5];
        const a12 = a[9];
        m[1] = a10 * b00 + a11 * b10 + a12 * b20;
        const a20 = a[2];
        const a21 = a[6];
        const a22 = a[10];
        m[2] = a20 * b00 + a21 * b10 + a22 * b20;
        m[3] = 0;
        const b01 = b[4];
        const b11 = b[5];
        const b21 = b[6];
        m[4] = a00 * b01 + a01 * b11 + a02 * b21;
        m[5] = a10 * b01 + a11 * b11 + a12 * b21;
        m[6] = a20 * b01 + a21 * b11 + a22 * b21;
        m[7] = 0;
        const b02 = b[8];
        const b12 = b[9];
        const b22 = b[10];
        m[8] = a00 * b02 + a01 * b12 + a02 * b22;
        m[9] = a10 * b02 + a11 * b12 + a12 * b22;
        m[10] = a20 * b02 + a21 * b12 + a22 * b22;
        m[11] = 0;
        const b03 = b[12];
        const b13 = b[13];
        const b23 = b[14];
        m[12] = a00 * b03 + a01 * b13 + a02 * b23 + a[12];
        m[13] = a10 * b03 + a11 * b13 + a12 * b23 + a[13];
        m[14] = a20 * b03 + a21 * b13 + a22 * b23 + a[14];
        m[15] = 1;
        return result;
      }

      return this._mulOther(other, out);
    }

    _mulOther(other: Unrolled, out?: Unrolled): unknown {
      if (other?._layout === 'Vector3d') return this.transformPoint(other, out);
      return this._mulQuaternion(other, out);
    }

    _mulQuaternion(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isQuaterniond &&
        (this._kind | 3) <= 7 &&
        (out === undefined ||
          (out !== null && out._isTransform3d && (this._kind | 3 | out._kind) === out._kind))
      ) {
        const a = this._m;
        const bx = other._x;
        const by = other._y;
        const bz = other._z;
        const bw = other._w;
        if (Math.abs(bx * bx + by * by + bz * bz + bw * bw - 1) < 1e-4) {
          const result = out ?? new Value(this._kind | 3);
          const m = result._m;
          const a00 = a[0];
          const t0 = by + by;
          const t1 = t0 * by;
          const t2 = bz + bz;
          const t3 = t2 * bz;
          const t4 = 1 - (t1 + t3);
          const a01 = a[4];
          const t5 = bx + bx;
          const t6 = t5 * by;
          const t7 = t2 * bw;
          const t8 = t6 + t7;
          const a02 = a[8];
          const t9 = t5 * bz;
          const t10 = t0 * bw;
          const t11 = t9 - t10;
          m[0] = a00 * t4 + a01 * t8 + a02 * t11;
          const a10 = a[1];
          const a11 = a[5];
          const a12 = a[9];
          m[1] = a10 * t4 + a11 * t8 + a12 * t11;
          const a20 = a[2];
          const a21 = a[6];
          const a22 = a[10];
          m[2] = a20 * t4 + a21 * t8 + a22 * t11;
          m[3] = 0;
          const t12 = t6 - t7;
          const t13 = t5 * bx;
          const t14 = 1 - (t3 + t13);
          const t15 = t0 * bz;
          const t16 = t5 * bw;
          const t17 = t15 + t16;
          m[4] = a00 * t12 + a01 * t14 + a02 * t17;
          m[5] = a10 * t12 + a11 * t14 + a12 * t17;
          m[6] = a20 * t12 + a21 * t14 + a22 * t17;
          m[7] = 0;
          const t18 = t9 + t10;
          const t19 = t15 - t16;
          const t20 = 1 - (t13 + t1);
          m[8] = a00 * t18 + a01 * t19 + a02 * t20;
          m[9] = a10 * t18 + a11 * t19 + a12 * t20;
          m[10] = a20 * t18 + a21 * t19 + a22 * t20;
          m[11] = 0;
          m[12] = a[12];
          m[13] = a[13];
          m[14] = a[14];
          m[15] = 1;
          return result;
        }
      }

      return generic(this, 'mul', other, out);
    }

    _setProduct(a: readonly number[], b: readonly number[]): unknown {
      const m = this._m;
      const a00 = a[0];
      const b00 = b[0];
      const a01 = a[4];
      const b10 = b[1];
      const a02 = a[8];
      const b20 = b[2];
      m[0] = a00 * b00 + a01 * b10 + a02 * b20;
      const a10 = a[1];
      const a11 = a[5];
      const a12 = a[9];
      m[1] = a10 * b00 + a11 * b10 + a12 * b20;
      const a20 = a[2];
      const a21 = a[6];
      const a22 = a[10];
      m[2] = a20 * b00 + a21 * b10 + a22 * b20;
      m[3] = 0;
      const b01 = b[4];
      const b11 = b[5];
      const b21 = b[6];
      m[4] = a00 * b01 + a01 * b11 + a02 * b21;
      m[5] = a10 * b01 + a11 * b11 + a12 * b21;
      m[6] = a20 * b01 + a21 * b11 + a22 * b21;
      m[7] = 0;
      const b02 = b[8];
      const b12 = b[9];
      const b22 = b[10];
      m[8] = a00 * b02 + a01 * b12 + a02 * b22;
      m[9] = a10 * b02 + a11 * b12 + a12 * b22;
      m[10] = a20 * b02 + a21 * b12 + a22 * b22;
      m[11] = 0;
      const b03 = b[12];
      const b13 = b[13];
      const b23 = b[14];
      m[12] = a00 * b03 + a01 * b13 + a02 * b23 + a[12];
      m[13] = a10 * b03 + a11 * b13 + a12 * b23 + a[13];
      m[14] = a20 * b03 + a21 * b13 + a22 * b23 + a[14];
      m[15] = 1;
      return this;
    }

    _setMatrix(list: readonly number[]): unknown {
      const m = this._m;
      m[0] = list[0];
      m[1] = list[1];
      m[2] = list[2];
      m[3] = list[3];
      m[4] = list[4];
      m[5] = list[5];
      m[6] = list[6];
      m[7] = list[7];
      m[8] = list[8];
      m[9] = list[9];
      m[10] = list[10];
      m[11] = list[11];
      m[12] = list[12];
      m[13] = list[13];
      m[14] = list[14];
      m[15] = list[15];
      return this;
    }

    clone(out?: Unrolled): unknown {
      if (
        out === undefined ||
        (out !== null && out._isTransform3d && (this._kind | out._kind) === out._kind)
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
        m[9] = a[9];
        m[10] = a[10];
        m[11] = a[11];
        m[12] = a[12];
        m[13] = a[13];
        m[14] = a[14];
        m[15] = a[15];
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
        (out === undefined || (out !== null && out._isTransform3d && (this._kind | out._kind) === out._kind))
      ) {
        const a = this._m;
        const result = out ?? new Value(this._kind);
        const m = result._m;
        const a00 = a[0];
        m[0] = a00;
        const a01 = a[4];
        const a10 = a[1];
        m[1] = a01;
        const a02 = a[8];
        const a20 = a[2];
        m[2] = a02;
        m[3] = 0;
        m[4] = a10;
        const a11 = a[5];
        m[5] = a11;
        const a12 = a[9];
        const a21 = a[6];
        m[6] = a12;
        m[7] = 0;
        m[8] = a20;
        m[9] = a21;
        const a22 = a[10];
        m[10] = a22;
        m[11] = 0;
        const a03 = a[12];
        const a13 = a[13];
        const a23 = a[14];
        m[12] = 0 - (a00 * a03 + a10 * a13 + a20 * a23);
        m[13] = 0 - (a01 * a03 + a11 * a13 + a21 * a23);
        m[14] = 0 - (a02 * a03 + a12 * a13 + a22 * a23);
        m[15] = 1;
        return result;
      }

      return generic(this, 'inverse', out);
    }

    _invertAffine(out?: Unrolled): unknown {
      if (
        this._kind <= 7 &&
        (out === undefined || (out !== null && out._isTransform3d && (this._kind | out._kind) === out._kind))
      ) {
        const a = this._m;
        const a00 = a[0];
        const a10 = a[1];
        const a20 = a[2];
        const a01 = a[4];
        const a11 = a[5];
        const a21 = a[6];
        const a02 = a[8];
        const a12 = a[9];
        const a22 = a[10];
        const t0 =
          (a00 * a00 + a10 * a10 + a20 * a20 + 1e-56) *
          (a01 * a01 + a11 * a11 + a21 * a21 + 1e-56) *
          (a02 * a02 + a12 * a12 + a22 * a22 + 1e-56);
        if (t0 > 0) {
          const t1 = a11 * a22 - a21 * a12;
          const t2 = a21 * a02 - a01 * a22;
          const t3 = a01 * a12 - a11 * a02;
          const t4 = a00 * t1 + a10 * t2 + a20 * t3;
          if (t4 * t4 > 1e-18 * t0) {
            const t5 = 1 / t4;
            const t6 = t1 * t5;
            const a03 = a[12];
            const t7 = t2 * t5;
            const a13 = a[13];
            const t8 = t3 * t5;
            const a23 = a[14];
            const t9 = 0 - (t6 * a03 + t7 * a13 + t8 * a23);
            const t10 = (a20 * a12 - a10 * a22) * t5;
            const t11 = (a00 * a22 - a20 * a02) * t5;
            const t12 = (a10 * a02 - a00 * a12) * t5;
            const t13 = 0 - (t10 * a03 + t11 * a13 + t12 * a23);
            const t14 = (a10 * a21 - a20 * a11) * t5;
            const t15 = (a20 * a01 - a00 * a21) * t5;
            const t16 = (a00 * a11 - a10 * a01) * t5;
            const t17 = 0 - (t14 * a03 + t15 * a13 + t16 * a23);
            if (t9 * t9 + t13 * t13 + t17 * t17 < 1e76) {
              const result = out ?? new Value(this._kind);
              const m = result._m;
              m[0] = t6;
              m[1] = t10;
              m[2] = t14;
              m[3] = 0;
              m[4] = t7;
              m[5] = t11;
              m[6] = t15;
              m[7] = 0;
              m[8] = t8;
              m[9] = t12;
              m[10] = t16;
              m[11] = 0;
              m[12] = t9;
              m[13] = t13;
              m[14] = t17;
              m[15] = 1;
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
        other._isVector3d === true &&
        (out !== undefined || slotVector3d.loaded !== undefined)
      ) {
        const a = this._m;
        const bx = other._x;
        const by = other._y;
        const bz = other._z;
        const x = a[0] * bx + a[4] * by + a[8] * bz + a[12];
        const y = a[1] * bx + a[5] * by + a[9] * bz + a[13];
        const z = a[2] * bx + a[6] * by + a[10] * bz + a[14];
        if (out === undefined) return new slotVector3d.loaded!.Value(x, y, z);
        if (out !== null && out._isVector3d === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'transformPoint', other, out);
    }

    transformDirection(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isVector3d === true &&
        (out !== undefined || slotVector3d.loaded !== undefined)
      ) {
        const a = this._m;
        const bx = other._x;
        const by = other._y;
        const bz = other._z;
        const x = a[0] * bx + a[4] * by + a[8] * bz;
        const y = a[1] * bx + a[5] * by + a[9] * bz;
        const z = a[2] * bx + a[6] * by + a[10] * bz;
        if (out === undefined) return new slotVector3d.loaded!.Value(x, y, z);
        if (out !== null && out._isVector3d === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'transformDirection', other, out);
    }

    linear(): unknown {
      const { view } = slotMatrix3d;
      if (view !== undefined) return view(this._m, 0, 1, 4, 0, undefined);
      return generic(this, 'linear');
    }

    translation(): unknown {
      const { view } = slotVector3d;
      if (view !== undefined) return view(this._m, 12, 1, 4, 0, undefined);
      return generic(this, 'translation');
    }

    affine(): unknown {
      const { view } = slotMatrix3x4d;
      if (view !== undefined) return view(this._m, 0, 1, 4, 2, undefined);
      return generic(this, 'affine');
    }

    translate(step: Unrolled): unknown {
      if ((this._kind & 1) === 1 && step !== undefined && step !== null && step._isVector3d === true) {
        const a = this._m;
        const bx = step._x;
        const by = step._y;
        const bz = step._z;
        a[12] = a[0] * bx + a[4] * by + a[8] * bz + a[12];
        a[13] = a[1] * bx + a[5] * by + a[9] * bz + a[13];
        a[14] = a[2] * bx + a[6] * by + a[10] * bz + a[14];
        a[15] = a[3] * bx + a[7] * by + a[11] * bz + a[15];
        return this;
      }

      return generic(this, 'translate', ...arguments);
    }

    pretranslate(step: Unrolled): unknown {
      if ((this._kind & 1) === 1 && step !== undefined && step !== null && step._isVector3d === true) {
        const a = this._m;
        const bx = step._x;
        const a30 = a[3];
        a[0] = a[0] + bx * a30;
        const by = step._y;
        a[1] = a[1] + by * a30;
        const bz = step._z;
        a[2] = a[2] + bz * a30;
        const a31 = a[7];
        a[4] = a[4] + bx * a31;
        a[5] = a[5] + by * a31;
        a[6] = a[6] + bz * a31;
        const a32 = a[11];
        a[8] = a[8] + bx * a32;
        a[9] = a[9] + by * a32;
        a[10] = a[10] + bz * a32;
        const a33 = a[15];
        a[12] = a[12] + bx * a33;
        a[13] = a[13] + by * a33;
        a[14] = a[14] + bz * a33;
        return this;
      }

      return generic(this, 'pretranslate', ...arguments);
    }

    scale(step: Unrolled): unknown {
      if ((this._kind & 4) === 4 && step !== undefined && step !== null && step._isVector3d === true) {
        const a = this._m;
        const bx = step._x;
        a[0] = a[0] * bx;
        a[1] = a[1] * bx;
        a[2] = a[2] * bx;
        a[3] = a[3] * bx;
        const by = step._y;
        a[4] = a[4] * by;
        a[5] = a[5] * by;
        a[6] = a[6] * by;
        a[7] = a[7] * by;
        const bz = step._z;
        a[8] = a[8] * bz;
        a[9] = a[9] * bz;
        a[10] = a[10] * bz;
        a[11] = a[11] * bz;
        return this;
      }

      return generic(this, 'scale', ...arguments);
    }

    prescale(step: Unrolled): unknown {
      if ((this._kind & 4) === 4 && step !== undefined && step !== null && step._isVector3d === true) {
        const a = this._m;
        const bx = step._x;
        a[0] = a[0] * bx;
        const by = step._y;
        a[1] = a[1] * by;
        const bz = step._z;
        a[2] = a[2] * bz;
        a[4] = a[4] * bx;
        a[5] = a[5] * by;
        a[6] = a[6] * bz;
        a[8] = a[8] * bx;
        a[9] = a[9] * by;
        a[10] = a[10] * bz;
        a[12] = a[12] * bx;
        a[13] = a[13] * by;
        a[14] = a[14] * bz;
        return this;
      }

      return generic(this, 'prescale', ...arguments);
    }

    rotate(step: Unrolled & { _angle: number; _axis: Unrolled }): unknown {
      if ((this._kind & 3) === 3 && step !== undefined && step !== null && step._isQuaterniond) {
        const a = this._m;
        const bx = step._x;
        const by = step._y;
        const bz = step._z;
        const bw = step._w;
        if (Math.abs(bx * bx + by * by + bz * bz + bw * bw - 1) < 1e-4) {
          const a00 = a[0];
          const t0 = by + by;
          const t1 = t0 * by;
          const t2 = bz + bz;
          const t3 = t2 * bz;
          const t4 = 1 - (t1 + t3);
          const a01 = a[4];
          const t5 = bx + bx;
          const t6 = t5 * by;
          const t7 = t2 * bw;
          const t8 = t6 + t7;
          const a02 = a[8];
          const t9 = t5 * bz;
          const t10 = t0 * bw;
          const t11 = t9 - t10;
          a[0] = a00 * t4 + a01 * t8 + a02 * t11;
          const a10 = a[1];
          const a11 = a[5];
          const a12 = a[9];
          a[1] = a10 * t4 + a11 * t8 + a12 * t11;
          const a20 = a[2];
          const a21 = a[6];
          const a22 = a[10];
          a[2] = a20 * t4 + a21 * t8 + a22 * t11;
          const a30 = a[3];
          const a31 = a[7];
          const a32 = a[11];
          a[3] = a30 * t4 + a31 * t8 + a32 * t11;
          const t12 = t6 - t7;
          const t13 = t5 * bx;
          const t14 = 1 - (t3 + t13);
          const t15 = t0 * bz;
          const t16 = t5 * bw;
          const t17 = t15 + t16;
          a[4] = a00 * t12 + a01 * t14 + a02 * t17;
          a[5] = a10 * t12 + a11 * t14 + a12 * t17;
          a[6] = a20 * t12 + a21 * t14 + a22 * t17;
          a[7] = a30 * t12 + a31 * t14 + a32 * t17;
          const t18 = t9 + t10;
          const t19 = t15 - t16;
          const t20 = 1 - (t13 + t1);
          a[8] = a00 * t18 + a01 * t19 + a02 * t20;
          a[9] = a10 * t18 + a11 * t19 + a12 * t20;
          a[10] = a20 * t18 + a21 * t19 + a22 * t20;
          a[11] = a30 * t18 + a31 * t19 + a32 * t20;
          return this;
        }
      }

      return this._rotateAngleAxis(step);
    }

    _rotateAngleAxis(step: Unrolled & { _angle: number; _axis: Unrolled }): unknown {
      if (
        (this._kind & 3) === 3 &&
        step !== undefined &&
        step !== null &&
        step._isAngleAxisd &&
        step._axis._isVector3d
      ) {
        const a = this._m;
        const angle = step._angle;
        if (angle - angle === 0) {
          const bx = step._axis._x;
          const by = step._axis._y;
          const bz = step._axis._z;
          const t0 = bx * bx + by * by + bz * bz;
          if (t0 > 1e-76 && t0 < 1e76) {
            const a00 = a[0];
            const t1 = angle * 0.5;
            const t2 = Math.sin(t1) / Math.sqrt(t0);
            const t3 = by * t2;
            const t4 = t3 + t3;
            const t5 = t4 * t3;
            const t6 = bz * t2;
            const t7 = t6 + t6;
            const t8 = t7 * t6;
            const t9 = 1 - (t5 + t8);
            const a01 = a[4];
            const t10 = bx * t2;
            const t11 = t10 + t10;
            const t12 = t11 * t3;
            const t13 = Math.cos(t1);
            const t14 = t7 * t13;
            const t15 = t12 + t14;
            const a02 = a[8];
            const t16 = t11 * t6;
            const t17 = t4 * t13;
            const t18 = t16 - t17;
            a[0] = a00 * t9 + a01 * t15 + a02 * t18;
            const a10 = a[1];
            const a11 = a[5];
            const a12 = a[9];
            a[1] = a10 * t9 + a11 * t15 + a12 * t18;
            const a20 = a[2];
            const a21 = a[6];
            const a22 = a[10];
            a[2] = a20 * t9 + a21 * t15 + a22 * t18;
            const a30 = a[3];
            const a31 = a[7];
            const a32 = a[11];
            a[3] = a30 * t9 + a31 * t15 + a32 * t18;
            const t19 = t12 - t14;
            const t20 = t11 * t10;
            const t21 = 1 - (t8 + t20);
            const t22 = t4 * t6;
            const t23 = t11 * t13;
            const t24 = t22 + t23;
            a[4] = a00 * t19 + a01 * t21 + a02 * t24;
            a[5] = a10 * t19 + a11 * t21 + a12 * t24;
            a[6] = a20 * t19 + a21 * t21 + a22 * t24;
            a[7] = a30 * t19 + a31 * t21 + a32 * t24;
            const t25 = t16 + t17;
            const t26 = t22 - t23;
            const t27 = 1 - (t20 + t5);
            a[8] = a00 * t25 + a01 * t26 + a02 * t27;
            a[9] = a10 * t25 + a11 * t26 + a12 * t27;
            a[10] = a20 * t25 + a21 * t26 + a22 * t27;
            a[11] = a30 * t25 + a31 * t26 + a32 * t27;
            return this;
          }
        }
      }

      return generic(this, 'rotate', ...arguments);
    }

    prerotate(step: Unrolled & { _angle: number; _axis: Unrolled }): unknown {
      if ((this._kind & 3) === 3 && step !== undefined && step !== null && step._isQuaterniond) {
        const a = this._m;
        const bx = step._x;
        const by = step._y;
        const bz = step._z;
        const bw = step._w;
        if (Math.abs(bx * bx + by * by + bz * bz + bw * bw - 1) < 1e-4) {
          const t0 = by + by;
          const t1 = t0 * by;
          const t2 = bz + bz;
          const t3 = t2 * bz;
          const t4 = 1 - (t1 + t3);
          const a00 = a[0];
          const t5 = bx + bx;
          const t6 = t5 * by;
          const t7 = t2 * bw;
          const t8 = t6 - t7;
          const a10 = a[1];
          const t9 = t5 * bz;
          const t10 = t0 * bw;
          const t11 = t9 + t10;
          const a20 = a[2];
          a[0] = t4 * a00 + t8 * a10 + t11 * a20;
          const t12 = t6 + t7;
          const t13 = t5 * bx;
          const t14 = 1 - (t3 + t13);
          const t15 = t0 * bz;
          const t16 = t5 * bw;
          const t17 = t15 - t16;
          a[1] = t12 * a00 + t14 * a10 + t17 * a20;
          const t18 = t9 - t10;
          const t19 = t15 + t16;
          const t20 = 1 - (t13 + t1);
          a[2] = t18 * a00 + t19 * a10 + t20 * a20;
          const a01 = a[4];
          const a11 = a[5];
          const a21 = a[6];
          a[4] = t4 * a01 + t8 * a11 + t11 * a21;
          a[5] = t12 * a01 + t14 * a11 + t17 * a21;
          a[6] = t18 * a01 + t19 * a11 + t20 * a21;
          const a02 = a[8];
          const a12 = a[9];
          const a22 = a[10];
          a[8] = t4 * a02 + t8 * a12 + t11 * a22;
          a[9] = t12 * a02 + t14 * a12 + t17 * a22;
          a[10] = t18 * a02 + t19 * a12 + t20 * a22;
          const a03 = a[12];
          const a13 = a[13];
          const a23 = a[14];
          a[12] = t4 * a03 + t8 * a13 + t11 * a23;
          a[13] = t12 * a03 + t14 * a13 + t17 * a23;
          a[14] = t18 * a03 + t19 * a13 + t20 * a23;
          return this;
        }
      }

      return this._prerotateAngleAxis(step);
    }

    _prerotateAngleAxis(step: Unrolled & { _angle: number; _axis: Unrolled }): unknown {
      if (
        (this._kind & 3) === 3 &&
        step !== undefined &&
        step !== null &&
        step._isAngleAxisd &&
        step._axis._isVector3d
      ) {
        const a = this._m;
        const angle = step._angle;
        if (angle - angle === 0) {
          const bx = step._axis._x;
          const by = step._axis._y;
          const bz = step._axis._z;
          const t0 = bx * bx + by * by + bz * bz;
          if (t0 > 1e-76 && t0 < 1e76) {
            const t1 = angle * 0.5;
            const t2 = Math.sin(t1) / Math.sqrt(t0);
            const t3 = by * t2;
            const t4 = t3 + t3;
            const t5 = t4 * t3;
            const t6 = bz * t2;
            const t7 = t6 + t6;
            const t8 = t7 * t6;
            const t9 = 1 - (t5 + t8);
            const a00 = a[0];
            const t10 = bx * t2;
            const t11 = t10 + t10;
            const t12 = t11 * t3;
            const t13 = Math.cos(t1);
            const t14 = t7 * t13;
            const t15 = t12 - t14;
            const a10 = a[1];
            const t16 = t11 * t6;
            const t17 = t4 * t13;
            const t18 = t16 + t17;
            const a20 = a[2];
            a[0] = t9 * a00 + t15 * a10 + t18 * a20;
            const t19 = t12 + t14;
            const t20 = t11 * t10;
            const t21 = 1 - (t8 + t20);
            const t22 = t4 * t6;
            const t23 = t11 * t13;
            const t24 = t22 - t23;
            a[1] = t19 * a00 + t21 * a10 + t24 * a20;
            const t25 = t16 - t17;
            const t26 = t22 + t23;
            const t27 = 1 - (t20 + t5);
            a[2] = t25 * a00 + t26 * a10 + t27 * a20;
            const a01 = a[4];
            const a11 = a[5];
            const a21 = a[6];
            a[4] = t9 * a01 + t15 * a11 + t18 * a21;
            a[5] = t19 * a01 + t21 * a11 + t24 * a21;
            a[6] = t25 * a01 + t26 * a11 + t27 * a21;
            const a02 = a[8];
            const a12 = a[9];
            const a22 = a[10];
            a[8] = t9 * a02 + t15 * a12 + t18 * a22;
            a[9] = t19 * a02 + t21 * a12 + t24 * a22;
            a[10] = t25 * a02 + t26 * a12 + t27 * a22;
            const a03 = a[12];
            const a13 = a[13];
            const a23 = a[14];
            a[12] = t9 * a03 + t15 * a13 + t18 * a23;
            a[13] = t19 * a03 + t21 * a13 + t24 * a23;
            a[14] = t25 * a03 + t26 * a13 + t27 * a23;
            return this;
          }
        }
      }

      return generic(this, 'prerotate', ...arguments);
    }
  }

  function fromPositionOrientationScale(
    kind: number,
    position: Unrolled,
    orientation: Unrolled,
    scale: Unrolled,
  ): unknown {
    if (
      position !== undefined &&
      position !== null &&
      position._isVector3d === true &&
      orientation !== undefined &&
      orientation !== null &&
      orientation._isQuaterniond &&
      scale !== undefined &&
      scale !== null &&
      scale._isVector3d === true
    ) {
      const bx = orientation._x;
      const by = orientation._y;
      const bz = orientation._z;
      const bw = orientation._w;
      if (Math.abs(bx * bx + by * by + bz * bz + bw * bw - 1) < 1e-4) {
        const result = new Value(kind);
        const m = result._m;
        const t0 = by + by;
        const t1 = t0 * by;
        const t2 = bz + bz;
        const t3 = t2 * bz;
        const cx = scale._x;
        m[0] = (1 - (t1 + t3)) * cx;
        const t4 = bx + bx;
        const t5 = t4 * by;
        const t6 = t2 * bw;
        m[1] = (t5 + t6) * cx;
        const t7 = t4 * bz;
        const t8 = t0 * bw;
        m[2] = (t7 - t8) * cx;
        const cy = scale._y;
        m[4] = (t5 - t6) * cy;
        const t9 = t4 * bx;
        m[5] = (1 - (t3 + t9)) * cy;
        const t10 = t0 * bz;
        const t11 = t4 * bw;
        m[6] = (t10 + t11) * cy;
        const cz = scale._z;
        m[8] = (t7 + t8) * cz;
        m[9] = (t10 - t11) * cz;
        m[10] = (1 - (t9 + t1)) * cz;
        m[12] = position._x;
        m[13] = position._y;
        m[14] = position._z;
        return result;
      }
    }

    return generic(Value.prototype, '_fromPositionOrientationScale', kind, position, orientation, scale);
  }

  return { Value, statics: { fromPositionOrientationScale } };
}
