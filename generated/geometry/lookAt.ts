// Generated from codegen/geometry by `npm run generate`. Do not edit.

import { slotOf, type Unrolled } from '../../src/core/classes/unrolled.js';

/** Makes the unrolled part of `lookAt`. */
export function unrollLookAt(checked: (...args: unknown[]) => unknown): unknown {
  const { fround } = Math;
  const slotMatrix4f = slotOf('matrix', 'f32', 4, 4);

  function f32(eye: Unrolled, target: Unrolled, up: Unrolled, out?: Unrolled): unknown {
    if (
      eye !== undefined &&
      eye !== null &&
      eye._isVector3f === true &&
      target !== undefined &&
      target !== null &&
      target._isVector3f === true &&
      up !== undefined &&
      up !== null &&
      up._isVector3f === true &&
      (out !== undefined || slotMatrix4f.loaded !== undefined) &&
      (out === undefined || (out !== null && out._isMatrix4f))
    ) {
      const ax = eye._x;
      const t0 = ax - target._x;
      const ay = eye._y;
      const t1 = ay - target._y;
      const az = eye._z;
      const t2 = az - target._z;
      const t3 = t0 * t0 + t1 * t1 + t2 * t2;
      if (t3 > 1e-76 && t3 < 1e76) {
        const cy = up._y;
        const t4 = 1 / Math.sqrt(t3);
        const t5 = t2 * t4;
        const cz = up._z;
        const t6 = t1 * t4;
        const t7 = cy * t5 - cz * t6;
        const t8 = t0 * t4;
        const cx = up._x;
        const t9 = cz * t8 - cx * t5;
        const t10 = cx * t6 - cy * t8;
        const t11 = t7 * t7 + t9 * t9 + t10 * t10;
        if (t11 > 1e-76 && t11 < 1e76 && t11 > 1e-4 * (cx * cx + cy * cy + cz * cz)) {
          const result = out ?? (new slotMatrix4f.loaded!.Value() as Unrolled);
          const m = result._m;
          const t12 = 1 / Math.sqrt(t11);
          const t13 = t7 * t12;
          m[0] = fround(t13);
          const t14 = t10 * t12;
          const t15 = t9 * t12;
          const t16 = t6 * t14 - t5 * t15;
          m[1] = fround(t16);
          m[2] = fround(t8);
          m[3] = 0;
          m[4] = fround(t15);
          const t17 = t5 * t13 - t8 * t14;
          m[5] = fround(t17);
          m[6] = fround(t6);
          m[7] = 0;
          m[8] = fround(t14);
          const t18 = t8 * t15 - t6 * t13;
          m[9] = fround(t18);
          m[10] = fround(t5);
          m[11] = 0;
          m[12] = fround(0 - (t13 * ax + t15 * ay + t14 * az));
          m[13] = fround(0 - (t16 * ax + t17 * ay + t18 * az));
          m[14] = fround(0 - (t8 * ax + t6 * ay + t5 * az));
          m[15] = 1;
          return result;
        }
      }
    }

    return checked(eye, target, up, out);
  }

  const slotMatrix4d = slotOf('matrix', 'f64', 4, 4);

  function f64(eye: Unrolled, target: Unrolled, up: Unrolled, out?: Unrolled): unknown {
    if (
      eye !== undefined &&
      eye !== null &&
      eye._isVector3d === true &&
      target !== undefined &&
      target !== null &&
      target._isVector3d === true &&
      up !== undefined &&
      up !== null &&
      up._isVector3d === true &&
      (out !== undefined || slotMatrix4d.loaded !== undefined) &&
      (out === undefined || (out !== null && out._isMatrix4d))
    ) {
      const ax = eye._x;
      const t0 = ax - target._x;
      const ay = eye._y;
      const t1 = ay - target._y;
      const az = eye._z;
      const t2 = az - target._z;
      const t3 = t0 * t0 + t1 * t1 + t2 * t2;
      if (t3 > 1e-76 && t3 < 1e76) {
        const cy = up._y;
        const t4 = 1 / Math.sqrt(t3);
        const t5 = t2 * t4;
        const cz = up._z;
        const t6 = t1 * t4;
        const t7 = cy * t5 - cz * t6;
        const t8 = t0 * t4;
        const cx = up._x;
        const t9 = cz * t8 - cx * t5;
        const t10 = cx * t6 - cy * t8;
        const t11 = t7 * t7 + t9 * t9 + t10 * t10;
        if (t11 > 1e-76 && t11 < 1e76 && t11 > 1e-4 * (cx * cx + cy * cy + cz * cz)) {
          const result = out ?? (new slotMatrix4d.loaded!.Value() as Unrolled);
          const m = result._m;
          const t12 = 1 / Math.sqrt(t11);
          const t13 = t7 * t12;
          m[0] = t13;
          const t14 = t10 * t12;
          const t15 = t9 * t12;
          const t16 = t6 * t14 - t5 * t15;
          m[1] = t16;
          m[2] = t8;
          m[3] = 0;
          m[4] = t15;
          const t17 = t5 * t13 - t8 * t14;
          m[5] = t17;
          m[6] = t6;
          m[7] = 0;
          m[8] = t14;
          const t18 = t8 * t15 - t6 * t13;
          m[9] = t18;
          m[10] = t5;
          m[11] = 0;
          m[12] = 0 - (t13 * ax + t15 * ay + t14 * az);
          m[13] = 0 - (t16 * ax + t17 * ay + t18 * az);
          m[14] = 0 - (t8 * ax + t6 * ay + t5 * az);
          m[15] = 1;
          return result;
        }
      }
    }

    return checked(eye, target, up, out);
  }

  function lookAt(eye: Unrolled, target: Unrolled, up: Unrolled, out?: Unrolled): unknown {
    return eye !== undefined && eye !== null && eye._isVector3f === true
      ? f32(eye, target, up, out)
      : f64(eye, target, up, out);
  }

  return lookAt;
}
