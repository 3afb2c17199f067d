// Generated from codegen/geometry by `npm run generate`. Do not edit.

import type { List } from '../../src/core/ops/lists.js';
import type { Fields } from '../../src/core/storage/strided.js';

/** The quaternion that applies `b`, and then `a`. */
export function quaternionProduct(a: List, b: List): number[] {
  const bx = b[0];
  const aw = a[3];
  const ax = a[0];
  const bw = b[3];
  const ay = a[1];
  const bz = b[2];
  const az = a[2];
  const by = b[1];
  return [
    bx * aw + ax * bw + (ay * bz - az * by),
    by * aw + ay * bw + (az * bx - ax * bz),
    bz * aw + az * bw + (ax * by - ay * bx),
    aw * bw - (ax * bx + ay * by + az * bz),
  ];
}

/** The vector `v`, rotated by the quaternion `q`. */
export function rotated(q: List, v: List): number[] {
  const vx = v[0];
  const qy = q[1];
  const vz = v[2];
  const qz = q[2];
  const vy = v[1];
  const t0 = qy * vz - qz * vy;
  const t1 = t0 + t0;
  const qw = q[3];
  const qx = q[0];
  const t2 = qx * vy - qy * vx;
  const t3 = t2 + t2;
  const t4 = qz * vx - qx * vz;
  const t5 = t4 + t4;
  return [
    vx + t1 * qw + (qy * t3 - qz * t5),
    vy + t5 * qw + (qz * t1 - qx * t3),
    vz + t3 * qw + (qx * t5 - qy * t1),
  ];
}

/** The 3x3 matrix of a quaternion. */
export function rotationMatrix(q: List): number[] {
  const qy = q[1];
  const t0 = qy + qy;
  const t1 = t0 * qy;
  const qz = q[2];
  const t2 = qz + qz;
  const t3 = t2 * qz;
  const qx = q[0];
  const t4 = qx + qx;
  const t5 = t4 * qy;
  const qw = q[3];
  const t6 = t2 * qw;
  const t7 = t4 * qz;
  const t8 = t0 * qw;
  const t9 = t4 * qx;
  const t10 = t0 * qz;
  const t11 = t4 * qw;
  return [
    1 - (t1 + t3),
    t5 + t6,
    t7 - t8,
    t5 - t6,
    1 - (t3 + t9),
    t10 + t11,
    t7 + t8,
    t10 - t11,
    1 - (t9 + t1),
  ];
}

/** The quaternion of a turn. It requires a finite angle, and an axis of moderate length. */
export function quaternionOfAxisAngle(axis: List, angle: number): number[] | undefined {
  if (angle - angle === 0) {
    const axisx = axis[0];
    const axisy = axis[1];
    const axisz = axis[2];
    const t0 = axisx * axisx + axisy * axisy + axisz * axisz;
    if (t0 > 1e-76 && t0 < 1e76) {
      const t1 = angle * 0.5;
      const t2 = Math.sin(t1) / Math.sqrt(t0);
      return [axisx * t2, axisy * t2, axisz * t2, Math.cos(t1)];
    }
  }

  return undefined;
}

/** The quaternion of a 3x3 matrix. It requires a rotation, to within `mostSquares`. */
export function quaternionOfMatrix(m: List, mostSquares: number): number[] | undefined {
  const m00 = m[0];
  const m10 = m[1];
  const m20 = m[2];
  const t0 = m00 * m00 + m10 * m10 + m20 * m20 - 1;
  const m01 = m[3];
  const m11 = m[4];
  const m21 = m[5];
  const t1 = m01 * m00 + m11 * m10 + m21 * m20;
  const t2 = t1 * t1;
  const m02 = m[6];
  const m12 = m[7];
  const m22 = m[8];
  const t3 = m02 * m00 + m12 * m10 + m22 * m20;
  const t4 = t3 * t3;
  const t5 = m01 * m01 + m11 * m11 + m21 * m21 - 1;
  const t6 = m02 * m01 + m12 * m11 + m22 * m21;
  const t7 = t6 * t6;
  const t8 = m02 * m02 + m12 * m12 + m22 * m22 - 1;
  if (
    t0 * t0 + t2 + t4 + t2 + t5 * t5 + t7 + t4 + t7 + t8 * t8 < mostSquares &&
    m02 * (m10 * m21 - m20 * m11) - m12 * (m00 * m21 - m20 * m01) + m22 * (m00 * m11 - m10 * m01) > 0
  ) {
    const t9 = m00 + 1 - (m11 + m22);
    const t10 = m00 + m11;
    const t11 = t10 + m22;
    const t12 = m21 - m12;
    const t13 = m02 - m20;
    const t14 = m10 - m01;
    const t15 = t11 + 1;
    const t16 = m01 + m10;
    const t17 = m02 + m20;
    const t18 = m11 + 1 - (m22 + m00);
    const t19 = m12 + m21;
    const t20 = m22 + 1 - t10;
    let t29, t30, t31, t32;
    if (t11 > 0) {
      t29 = t12;
      t30 = t13;
      t31 = t14;
      t32 = t15;
    } else {
      let t25, t26, t27, t28;
      if (m00 >= m11 && m00 >= m22) {
        t25 = t9;
        t26 = t16;
        t27 = t17;
        t28 = t12;
      } else {
        let t21, t22, t23, t24;
        if (m11 >= m22) {
          t21 = t16;
          t22 = t18;
          t23 = t19;
          t24 = t13;
        } else {
          t21 = t17;
          t22 = t19;
          t23 = t20;
          t24 = t14;
        }

        t25 = t21;
        t26 = t22;
        t27 = t23;
        t28 = t24;
      }

      t29 = t25;
      t30 = t26;
      t31 = t27;
      t32 = t28;
    }

    const t33 = t9 * t29 + t16 * t30 + t17 * t31 + t12 * t32;
    const t34 = t16 * t29 + t18 * t30 + t19 * t31 + t13 * t32;
    const t35 = t17 * t29 + t19 * t30 + t20 * t31 + t14 * t32;
    const t36 = t12 * t29 + t13 * t30 + t14 * t31 + t15 * t32;
    const t37 = t33 * t33 + t34 * t34 + t35 * t35 + t36 * t36;
    if (t37 > 1e-76 && t37 < 1e76) {
      const t38 = 1 / Math.sqrt(t37);
      return [t33 * t38, t34 * t38, t35 * t38, t36 * t38];
    }
  }

  return undefined;
}

/** The least turn from `a` to `b`. It requires moderate lengths, and no nearly opposite vectors. */
export function quaternionBetween(a: List, b: List): number[] | undefined {
  const ax = a[0];
  const ay = a[1];
  const az = a[2];
  const t0 = ax * ax + ay * ay + az * az;
  if (t0 > 1e-76 && t0 < 1e76) {
    const bx = b[0];
    const by = b[1];
    const bz = b[2];
    const t1 = bx * bx + by * by + bz * bz;
    if (t1 > 1e-76 && t1 < 1e76) {
      const t2 = Math.sqrt(t0 * t1);
      const t3 = t2 + (ax * bx + ay * by + az * bz);
      if (t3 > 0.01 * t2) {
        const t4 = ay * bz - az * by;
        const t5 = az * bx - ax * bz;
        const t6 = ax * by - ay * bx;
        const t7 = Math.sqrt(t4 * t4 + t5 * t5 + t6 * t6 + t3 * t3);
        return [t4 / t7 + 0, t5 / t7 + 0, t6 / t7 + 0, t3 / t7 + 0];
      }
    }
  }

  return undefined;
}

/** The 4x4 that scales by `s`, rotates by `q`, and translates by `t`. */
export function composed(t: List, q: List, s: List): number[] {
  const qy = q[1];
  const t0 = qy + qy;
  const t1 = t0 * qy;
  const qz = q[2];
  const t2 = qz + qz;
  const t3 = t2 * qz;
  const sx = s[0];
  const qx = q[0];
  const t4 = qx + qx;
  const t5 = t4 * qy;
  const qw = q[3];
  const t6 = t2 * qw;
  const t7 = t4 * qz;
  const t8 = t0 * qw;
  const sy = s[1];
  const t9 = t4 * qx;
  const t10 = t0 * qz;
  const t11 = t4 * qw;
  const sz = s[2];
  return [
    (1 - (t1 + t3)) * sx,
    (t5 + t6) * sx,
    (t7 - t8) * sx,
    0,
    (t5 - t6) * sy,
    (1 - (t3 + t9)) * sy,
    (t10 + t11) * sy,
    0,
    (t7 + t8) * sz,
    (t10 - t11) * sz,
    (1 - (t9 + t1)) * sz,
    0,
    t[0],
    t[1],
    t[2],
    1,
  ];
}

/** The translation, the quaternion and the scale of a 4x4, in one list. It requires clear axes. */
export function decomposed(m: List): number[] | undefined {
  const m00 = m[0];
  const m10 = m[1];
  const m20 = m[2];
  const t0 = m00 * m00 + m10 * m10 + m20 * m20;
  if (t0 > 1e-76 && t0 < 1e76) {
    const m01 = m[4];
    const m11 = m[5];
    const m21 = m[6];
    const t1 = m01 * m01 + m11 * m11 + m21 * m21;
    if (t1 > 1e-76 && t1 < 1e76) {
      const m02 = m[8];
      const m12 = m[9];
      const m22 = m[10];
      const t2 = m02 * m02 + m12 * m12 + m22 * m22;
      if (t2 > 1e-76 && t2 < 1e76) {
        const t3 =
          m02 * (m10 * m21 - m20 * m11) - m12 * (m00 * m21 - m20 * m01) + m22 * (m00 * m11 - m10 * m01);
        const t4 = Math.sqrt(t0);
        const t5 = Math.sqrt(t1);
        const t6 = Math.sqrt(t2);
        if (Math.abs(t3) > 1e-3 * (t4 * t5 * t6)) {
          const m03 = m[12];
          const m13 = m[13];
          const m23 = m[14];
          const t7 = m03 + m13 + m23;
          if (t7 - t7 === 0) {
            const t8 = t3 < 0 ? -t4 : t4;
            const t9 = 1 / t8;
            const t10 = m00 * t9;
            const t11 = 1 / t5;
            const t12 = m11 * t11;
            const t13 = t10 + t12;
            const t14 = 1 / t6;
            const t15 = m22 * t14;
            const t16 = t13 + t15;
            const t17 = m21 * t11;
            const t18 = m12 * t14;
            const t19 = t17 - t18;
            const t20 = m02 * t14;
            const t21 = m20 * t9;
            const t22 = t20 - t21;
            const t23 = m10 * t9;
            const t24 = m01 * t11;
            const t25 = t23 - t24;
            let t37, t38, t39, t40;
            if (t16 > 0) {
              t37 = t19;
              t38 = t22;
              t39 = t25;
              t40 = t16 + 1;
            } else {
              const t26 = t24 + t23;
              const t27 = t20 + t21;
              let t33, t34, t35, t36;
              if (t10 >= t12 && t10 >= t15) {
                t33 = t10 + 1 - (t12 + t15);
                t34 = t26;
                t35 = t27;
                t36 = t19;
              } else {
                const t28 = t18 + t17;
                let t29, t30, t31, t32;
                if (t12 >= t15) {
                  t29 = t26;
                  t30 = t12 + 1 - (t15 + t10);
                  t31 = t28;
                  t32 = t22;
                } else {
                  t29 = t27;
                  t30 = t28;
                  t31 = t15 + 1 - t13;
                  t32 = t25;
                }

                t33 = t29;
                t34 = t30;
                t35 = t31;
                t36 = t32;
              }

              t37 = t33;
              t38 = t34;
              t39 = t35;
              t40 = t36;
            }

            const t41 = t37 * t37 + t38 * t38 + t39 * t39 + t40 * t40;
            if (t41 > 1e-76 && t41 < 1e76) {
              const t42 = 1 / Math.sqrt(t41);
              return [m03, m13, m23, t37 * t42, t38 * t42, t39 * t42, t40 * t42, t8, t5, t6];
            }
          }
        }
      }
    }
  }

  return undefined;
}

/** The view matrix. It requires an `up` that is clearly off the line of sight. */
export function lookingAt(eye: List, target: List, up: List): number[] | undefined {
  const eyex = eye[0];
  const t0 = eyex - target[0];
  const eyey = eye[1];
  const t1 = eyey - target[1];
  const eyez = eye[2];
  const t2 = eyez - target[2];
  const t3 = t0 * t0 + t1 * t1 + t2 * t2;
  if (t3 > 1e-76 && t3 < 1e76) {
    const upy = up[1];
    const t4 = 1 / Math.sqrt(t3);
    const t5 = t2 * t4;
    const upz = up[2];
    const t6 = t1 * t4;
    const t7 = upy * t5 - upz * t6;
    const t8 = t0 * t4;
    const upx = up[0];
    const t9 = upz * t8 - upx * t5;
    const t10 = upx * t6 - upy * t8;
    const t11 = t7 * t7 + t9 * t9 + t10 * t10;
    if (t11 > 1e-76 && t11 < 1e76 && t11 > 1e-4 * (upx * upx + upy * upy + upz * upz)) {
      const t12 = 1 / Math.sqrt(t11);
      const t13 = t7 * t12;
      const t14 = t10 * t12;
      const t15 = t9 * t12;
      const t16 = t6 * t14 - t5 * t15;
      const t17 = t5 * t13 - t8 * t14;
      const t18 = t8 * t15 - t6 * t13;
      return [
        t13,
        t16,
        t8,
        0,
        t15,
        t17,
        t6,
        0,
        t14,
        t18,
        t5,
        0,
        0 - (t13 * eyex + t15 * eyey + t14 * eyez),
        0 - (t16 * eyex + t17 * eyey + t18 * eyez),
        0 - (t8 * eyex + t6 * eyey + t5 * eyez),
        1,
      ];
    }
  }

  return undefined;
}

/** The inverse of a 3x3 matrix. It requires one that is clearly regular. */
export function inverse3(m: List): number[] | undefined {
  const m00 = m[0];
  const m10 = m[1];
  const m20 = m[2];
  const m01 = m[3];
  const m11 = m[4];
  const m21 = m[5];
  const m02 = m[6];
  const m12 = m[7];
  const m22 = m[8];
  const t0 =
    (m00 * m00 + m10 * m10 + m20 * m20 + 1e-56) *
    (m01 * m01 + m11 * m11 + m21 * m21 + 1e-56) *
    (m02 * m02 + m12 * m12 + m22 * m22 + 1e-56);
  if (t0 > 0) {
    const t1 = m11 * m22 - m21 * m12;
    const t2 = m21 * m02 - m01 * m22;
    const t3 = m01 * m12 - m11 * m02;
    const t4 = m00 * t1 + m10 * t2 + m20 * t3;
    if (t4 * t4 > 1e-18 * t0) {
      const t5 = 1 / t4;
      const t6 = m20 === 0 && m21 === 0 && m22 === 1;
      const t7 = t6 ? 0 : (m10 * m21 - m20 * m11) * t5;
      const t8 = t6 ? 0 : (m20 * m01 - m00 * m21) * t5;
      const t9 = t6 ? 1 : (m00 * m11 - m10 * m01) * t5;
      return [
        t1 * t5,
        (m20 * m12 - m10 * m22) * t5,
        t7,
        t2 * t5,
        (m00 * m22 - m20 * m02) * t5,
        t8,
        t3 * t5,
        (m10 * m02 - m00 * m12) * t5,
        t9,
      ];
    }
  }

  return undefined;
}

/** The inverse of a 4x4 matrix. It requires one that is clearly regular. */
export function inverse4(m: List): number[] | undefined {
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
  const t0 =
    (m00 * m00 + m10 * m10 + m20 * m20 + m30 * m30 + 1e-56) *
    (m01 * m01 + m11 * m11 + m21 * m21 + m31 * m31 + 1e-56) *
    (m02 * m02 + m12 * m12 + m22 * m22 + m32 * m32 + 1e-56) *
    (m03 * m03 + m13 * m13 + m23 * m23 + m33 * m33 + 1e-56);
  if (t0 > 0) {
    const t1 = m22 * m33 - m32 * m23;
    const t2 = m12 * m33 - m32 * m13;
    const t3 = m12 * m23 - m22 * m13;
    const t4 = m11 * t1 - m21 * t2 + m31 * t3;
    const t5 = m02 * m33 - m32 * m03;
    const t6 = m02 * m23 - m22 * m03;
    const t7 = m21 * t5 - m01 * t1 - m31 * t6;
    const t8 = m02 * m13 - m12 * m03;
    const t9 = m01 * t2 - m11 * t5 + m31 * t8;
    const t10 = m11 * t6 - m01 * t3 - m21 * t8;
    const t11 = m00 * t4 + m10 * t7 + m20 * t9 + m30 * t10;
    if (t11 * t11 > 1e-18 * t0) {
      const t12 = 1 / t11;
      const t13 = m20 * m31 - m30 * m21;
      const t14 = m10 * m31 - m30 * m11;
      const t15 = m10 * m21 - m20 * m11;
      const t16 = m30 === 0 && m31 === 0 && m32 === 0 && m33 === 1;
      const t17 = t16 ? 0 : (m22 * t14 - m12 * t13 - m32 * t15) * t12;
      const t18 = m00 * m31 - m30 * m01;
      const t19 = m00 * m21 - m20 * m01;
      const t20 = t16 ? 0 : (m02 * t13 - m22 * t18 + m32 * t19) * t12;
      const t21 = m00 * m11 - m10 * m01;
      const t22 = t16 ? 0 : (m12 * t18 - m02 * t14 - m32 * t21) * t12;
      const t23 = t16 ? 1 : (m02 * t15 - m12 * t19 + m22 * t21) * t12;
      return [
        t4 * t12,
        (m20 * t2 - m10 * t1 - m30 * t3) * t12,
        (m13 * t13 - m23 * t14 + m33 * t15) * t12,
        t17,
        t7 * t12,
        (m00 * t1 - m20 * t5 + m30 * t6) * t12,
        (m23 * t18 - m03 * t13 - m33 * t19) * t12,
        t20,
        t9 * t12,
        (m10 * t5 - m00 * t2 - m30 * t8) * t12,
        (m03 * t14 - m13 * t18 + m33 * t21) * t12,
        t22,
        t10 * t12,
        (m00 * t3 - m10 * t6 + m20 * t8) * t12,
        (m13 * t19 - m03 * t15 - m23 * t21) * t12,
        t23,
      ];
    }
  }

  return undefined;
}

/** The inverse transpose of a 3x3 matrix. It requires one that is clearly regular. */
export function inverseTranspose(m: List): number[] | undefined {
  const m00 = m[0];
  const m10 = m[1];
  const m20 = m[2];
  const m01 = m[3];
  const m11 = m[4];
  const m21 = m[5];
  const m02 = m[6];
  const m12 = m[7];
  const m22 = m[8];
  const t0 =
    (m00 * m00 + m10 * m10 + m20 * m20 + 1e-56) *
    (m01 * m01 + m11 * m11 + m21 * m21 + 1e-56) *
    (m02 * m02 + m12 * m12 + m22 * m22 + 1e-56);
  if (t0 > 0) {
    const t1 = m11 * m22 - m21 * m12;
    const t2 = m21 * m02 - m01 * m22;
    const t3 = m01 * m12 - m11 * m02;
    const t4 = m00 * t1 + m10 * t2 + m20 * t3;
    if (t4 * t4 > 1e-18 * t0) {
      const t5 = 1 / t4;
      return [
        t1 * t5,
        t2 * t5,
        t3 * t5,
        (m20 * m12 - m10 * m22) * t5,
        (m00 * m22 - m20 * m02) * t5,
        (m10 * m02 - m00 * m12) * t5,
        (m10 * m21 - m20 * m11) * t5,
        (m20 * m01 - m00 * m21) * t5,
        (m00 * m11 - m10 * m01) * t5,
      ];
    }
  }

  return undefined;
}

/** Holds the `t` of `slerp`, which must be finite. */
export const slerpShare = /* @__PURE__ */ new Float64Array(1);

/** Sets `out` to the quaternion a share of the way from `a` to `b`. */
export function slerp(a: Fields, b: Fields, out: { setXYZW(...values: number[]): unknown }): unknown {
  const ax = a._x;
  const bx = b._x;
  const ay = a._y;
  const by = b._y;
  const az = a._z;
  const bz = b._z;
  const aw = a._w;
  const bw = b._w;
  const t0 = ax * bx + ay * by + az * bz + aw * bw;
  const t1 = bx - ax * t0;
  const t2 = by - ay * t0;
  const t3 = bz - az * t0;
  const t4 = bw - aw * t0;
  const t5 = Math.sqrt(t1 * t1 + t2 * t2 + t3 * t3 + t4 * t4);
  const t6 = slerpShare[0] * Math.atan(t5 / (t0 + 1e-300));
  const t7 = Math.cos(t6);
  const t8 = Math.sin(t6) / (t5 + 1e-300);
  return out.setXYZW(ax * t7 + t1 * t8, ay * t7 + t2 * t8, az * t7 + t3 * t8, aw * t7 + t4 * t8);
}
