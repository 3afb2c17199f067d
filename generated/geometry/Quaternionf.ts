// Generated from codegen/geometry by `npm run generate`. Do not edit.

import {
  hasRoom,
  slotOf,
  type Fallback,
  type Unrolled,
  type UnrolledPart,
} from '../../src/core/classes/unrolled.js';
import { slerp, slerpShare } from './routines.js';

/** Makes the unrolled part of `Quaternionf`. */
export function unrollQuaternionf(
  generic: Fallback<
    | 'toArray'
    | 'vec'
    | 'coeffs'
    | 'setXYZW'
    | 'assign'
    | 'clone'
    | 'squaredNorm'
    | 'norm'
    | 'dot'
    | 'normalized'
    | 'normalize'
    | 'conjugate'
    | 'inverse'
    | 'mul'
    | 'mulInPlace'
    | 'rotate'
    | 'toRotationMatrix'
    | 'slerp'
    | '_fromArray'
    | '_fromAxisAngle'
  >,
): UnrolledPart {
  const { fround } = Math;
  const slotVector3f = slotOf('matrix', 'f32', 3, 1);
  const slotMatrix3f = slotOf('matrix', 'f32', 3, 3);
  const slotVector4f = slotOf('matrix', 'f32', 4, 1);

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

    vec(): unknown {
      const { view } = slotVector3f;
      if (view !== undefined) return view(this, 0, 1, 3, 3, null);
      return generic(this, 'vec');
    }

    coeffs(): unknown {
      const { view } = slotVector4f;
      if (view !== undefined) return view(this, 0, 1, 4, 3, null);
      return generic(this, 'coeffs');
    }

    setXYZW(x: number, y: number, z: number, w: number): unknown {
      if (!(typeof x === 'number' && typeof y === 'number' && typeof z === 'number' && typeof w === 'number'))
        return generic(this, 'setXYZW', x, y, z, w);
      this._x = fround(x);
      this._y = fround(y);
      this._z = fround(z);
      this._w = fround(w);
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isQuaternionf))
        return generic(this, 'assign', other);
      return Value.prototype.clone.call(other, this as object as Unrolled);
    }

    clone(out?: Unrolled): unknown {
      if (out === undefined) return new Value(this._x, this._y, this._z, this._w);
      return this._cloneInto(out as never);
    }

    _cloneInto(out: Unrolled): unknown {
      if (out !== undefined && out !== null && out._isQuaternionf) {
        const x = this._x;
        const y = this._y;
        const z = this._z;
        const w = this._w;
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
        return out;
      }

      return generic(this, 'clone', out);
    }

    squaredNorm(): unknown {
      const ax = this._x;
      const ay = this._y;
      const az = this._z;
      const aw = this._w;
      return ax * ax + ay * ay + az * az + aw * aw;
    }

    norm(): unknown {
      const ax = this._x;
      const ay = this._y;
      const az = this._z;
      const aw = this._w;
      return Math.sqrt(ax * ax + ay * ay + az * az + aw * aw);
    }

    dot(other: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isQuaternionf)
        return this._x * other._x + this._y * other._y + this._z * other._z + this._w * other._w;
      return generic(this, 'dot', other);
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
      if (out !== undefined && out !== null && out._isQuaternionf) {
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
          out._x = x;
          out._y = y;
          out._z = z;
          out._w = w;
          return out;
        }
      }

      return generic(this, 'normalized', out);
    }

    normalize(): unknown {
      return this.normalized(this as object as Unrolled);
    }

    conjugate(out?: Unrolled): unknown {
      if (out === undefined) return new Value(-this._x, -this._y, -this._z, this._w);
      return this._conjugateInto(out as never);
    }

    _conjugateInto(out: Unrolled): unknown {
      if (out !== undefined && out !== null && out._isQuaternionf) {
        const x = -this._x;
        const y = -this._y;
        const z = -this._z;
        const w = this._w;
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
        return out;
      }

      return generic(this, 'conjugate', out);
    }

    inverse(out?: Unrolled): unknown {
      const ax = this._x;
      const ay = this._y;
      const az = this._z;
      const aw = this._w;
      const t0 = ax * ax + ay * ay + az * az + aw * aw;
      if (t0 > 1e-76 && t0 < 1e76) {
        const x = fround(-ax / t0);
        const y = fround(-ay / t0);
        const z = fround(-az / t0);
        const w = fround(aw / t0);
        if (out === undefined) return new Value(x, y, z, w);
        if (out !== null && out._isQuaternionf) {
          out._x = x;
          out._y = y;
          out._z = z;
          out._w = w;
          return out;
        }
      }

      return generic(this, 'inverse', out);
    }

    mul(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined && other !== undefined && other !== null && other._isQuaternionf) {
        const bx = other._x;
        const aw = this._w;
        const ax = this._x;
        const bw = other._w;
        const ay = this._y;
        const bz = other._z;
        const az = this._z;
        const by = other._y;
        return new Value(
          fround(bx * aw + ax * bw + (ay * bz - az * by)),
          fround(by * aw + ay * bw + (az * bx - ax * bz)),
          fround(bz * aw + az * bw + (ax * by - ay * bx)),
          fround(aw * bw - (ax * bx + ay * by + az * bz)),
        );
      }

      return this._mulInto(other, out as never);
    }

    _mulInto(other: Unrolled, out: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isQuaternionf &&
        out !== undefined &&
        out !== null &&
        out._isQuaternionf
      ) {
        const bx = other._x;
        const aw = this._w;
        const ax = this._x;
        const bw = other._w;
        const ay = this._y;
        const bz = other._z;
        const az = this._z;
        const by = other._y;
        const x = fround(bx * aw + ax * bw + (ay * bz - az * by));
        const y = fround(by * aw + ay * bw + (az * bx - ax * bz));
        const z = fround(bz * aw + az * bw + (ax * by - ay * bx));
        const w = fround(aw * bw - (ax * bx + ay * by + az * bz));
        out._x = x;
        out._y = y;
        out._z = z;
        out._w = w;
        return out;
      }

      return generic(this, 'mul', other, out);
    }

    mulInPlace(other: Unrolled): unknown {
      return this.mul(other, this as object as Unrolled);
    }

    rotate(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isVector3f === true &&
        (out !== undefined || slotVector3f.loaded !== undefined)
      ) {
        const bx = other._x;
        const ay = this._y;
        const bz = other._z;
        const az = this._z;
        const by = other._y;
        const t0 = ay * bz - az * by;
        const t1 = t0 + t0;
        const aw = this._w;
        const ax = this._x;
        const t2 = ax * by - ay * bx;
        const t3 = t2 + t2;
        const t4 = az * bx - ax * bz;
        const t5 = t4 + t4;
        const x = fround(bx + t1 * aw + (ay * t3 - az * t5));
        const y = fround(by + t5 * aw + (az * t1 - ax * t3));
        const z = fround(bz + t3 * aw + (ax * t5 - ay * t1));
        if (out === undefined) return new slotVector3f.loaded!.Value(x, y, z);
        if (out !== null && out._isVector3f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'rotate', other, out);
    }

    toRotationMatrix(out?: Unrolled): unknown {
      if (
        (out !== undefined || slotMatrix3f.loaded !== undefined) &&
        (out === undefined || (out !== null && out._isMatrix3f))
      ) {
        const result = out ?? (new slotMatrix3f.loaded!.Value() as Unrolled);
        const m = result._m;
        const ay = this._y;
        const t0 = ay + ay;
        const t1 = t0 * ay;
        const az = this._z;
        const t2 = az + az;
        const t3 = t2 * az;
        m[0] = fround(1 - (t1 + t3));
        const ax = this._x;
        const t4 = ax + ax;
        const t5 = t4 * ay;
        const aw = this._w;
        const t6 = t2 * aw;
        m[1] = fround(t5 + t6);
        const t7 = t4 * az;
        const t8 = t0 * aw;
        m[2] = fround(t7 - t8);
        m[3] = fround(t5 - t6);
        const t9 = t4 * ax;
        m[4] = fround(1 - (t3 + t9));
        const t10 = t0 * az;
        const t11 = t4 * aw;
        m[5] = fround(t10 + t11);
        m[6] = fround(t7 + t8);
        m[7] = fround(t10 - t11);
        m[8] = fround(1 - (t9 + t1));
        return result;
      }

      return generic(this, 'toRotationMatrix', out);
    }

    slerp(other: Unrolled, t: number, out?: Unrolled): unknown {
      if (!(
        other !== undefined &&
        other !== null &&
        other._isQuaternionf &&
        Number.isFinite(t) &&
        (out === undefined || (out !== null && out._isQuaternionf))
      ))
        return generic(this, 'slerp', other, t, out);
      slerpShare[0] = t;
      return slerp(this, other, (out as object as Value) ?? new Value(0, 0, 0, 1));
    }
  }

  function fromArray(values: ArrayLike<number>, offset?: number, out?: Unrolled): unknown {
    const k = offset === undefined ? 0 : offset;
    if (hasRoom(values, k, 4)) {
      const x = values[k];
      const y = values[k + 1];
      const z = values[k + 2];
      const w = values[k + 3];
      if (typeof x === 'number' && typeof y === 'number' && typeof z === 'number' && typeof w === 'number') {
        if (out === undefined) return new Value(fround(x), fround(y), fround(z), fround(w));
        if (out !== null && out._isQuaternionf) {
          out._x = fround(x);
          out._y = fround(y);
          out._z = fround(z);
          out._w = fround(w);
          return out;
        }
      }
    }

    return generic(Value.prototype, '_fromArray', values, offset, out);
  }

  function fromAxisAngle(axis: Unrolled, angle: number, out?: Unrolled): unknown {
    if (
      axis !== undefined &&
      axis !== null &&
      axis._isVector3f === true &&
      typeof angle === 'number' &&
      angle - angle === 0
    ) {
      const ax = axis._x;
      const ay = axis._y;
      const az = axis._z;
      const t0 = ax * ax + ay * ay + az * az;
      if (t0 > 1e-76 && t0 < 1e76) {
        const t1 = angle * 0.5;
        const t2 = Math.sin(t1) / Math.sqrt(t0);
        const x = fround(ax * t2);
        const y = fround(ay * t2);
        const z = fround(az * t2);
        const w = fround(Math.cos(t1));
        if (out === undefined) return new Value(x, y, z, w);
        if (out !== null && out._isQuaternionf) {
          out._x = x;
          out._y = y;
          out._z = z;
          out._w = w;
          return out;
        }
      }
    }

    return generic(Value.prototype, '_fromAxisAngle', axis, angle, out);
  }

  return { Value, statics: { fromArray, fromAxisAngle } };
}
