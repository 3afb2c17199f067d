// Generated from codegen/geometry by `npm run generate`. Do not edit.

import { slotOf, type Unrolled } from '../../src/core/classes/unrolled.js';

/** Makes the unrolled part of `composeTransform`. */
export function unrollComposeTransform(checked: (...args: unknown[]) => unknown): unknown {
  const { fround } = Math;
  const slotMatrix4f = slotOf('matrix', 'f32', 4, 4);

  function f32(translation: Unrolled, rotation: Unrolled, scale: Unrolled, out?: Unrolled): unknown {
    if (
      translation !== undefined &&
      translation !== null &&
      translation._isVector3f === true &&
      rotation !== undefined &&
      rotation !== null &&
      rotation._isQuaternionf &&
      scale !== undefined &&
      scale !== null &&
      scale._isVector3f === true &&
      (out !== undefined || slotMatrix4f.loaded !== undefined) &&
      (out === undefined || (out !== null && out._isMatrix4f))
    )
      return f32Stored(
        translation,
        rotation,
        scale,
        out ?? (new slotMatrix4f.loaded!.Value() as Unrolled),
        fround,
      );
    return checked(translation, rotation, scale, out);
  }

  function f32Stored(
    translation: Unrolled,
    rotation: Unrolled,
    scale: Unrolled,
    result: Unrolled,
    fround: (value: number) => number,
  ): unknown {
    const m = result._m;
    const by = rotation._y;
    const t0 = by + by;
    const t1 = t0 * by;
    const bz = rotation._z;
    const t2 = bz + bz;
    const t3 = t2 * bz;
    const cx = scale._x;
    m[0] = fround((1 - (t1 + t3)) * cx);
    const bx = rotation._x;
    const t4 = bx + bx;
    const t5 = t4 * by;
    const bw = rotation._w;
    const t6 = t2 * bw;
    m[1] = fround((t5 + t6) * cx);
    const t7 = t4 * bz;
    const t8 = t0 * bw;
    m[2] = fround((t7 - t8) * cx);
    m[3] = 0;
    const cy = scale._y;
    m[4] = fround((t5 - t6) * cy);
    const t9 = t4 * bx;
    m[5] = fround((1 - (t3 + t9)) * cy);
    const t10 = t0 * bz;
    const t11 = t4 * bw;
    m[6] = fround((t10 + t11) * cy);
    m[7] = 0;
    const cz = scale._z;
    m[8] = fround((t7 + t8) * cz);
    m[9] = fround((t10 - t11) * cz);
    m[10] = fround((1 - (t9 + t1)) * cz);
    m[11] = 0;
    m[12] = translation._x;
    m[13] = translation._y;
    m[14] = translation._z;
    m[15] = 1;
    return result;
  }

  const slotMatrix4d = slotOf('matrix', 'f64', 4, 4);

  function f64(translation: Unrolled, rotation: Unrolled, scale: Unrolled, out?: Unrolled): unknown {
    if (
      translation !== undefined &&
      translation !== null &&
      translation._isVector3d === true &&
      rotation !== undefined &&
      rotation !== null &&
      rotation._isQuaterniond &&
      scale !== undefined &&
      scale !== null &&
      scale._isVector3d === true &&
      (out !== undefined || slotMatrix4d.loaded !== undefined) &&
      (out === undefined || (out !== null && out._isMatrix4d))
    )
      return f64Stored(translation, rotation, scale, out ?? (new slotMatrix4d.loaded!.Value() as Unrolled));
    return checked(translation, rotation, scale, out);
  }

  function f64Stored(translation: Unrolled, rotation: Unrolled, scale: Unrolled, result: Unrolled): unknown {
    const m = result._m;
    const by = rotation._y;
    const t0 = by + by;
    const t1 = t0 * by;
    const bz = rotation._z;
    const t2 = bz + bz;
    const t3 = t2 * bz;
    const cx = scale._x;
    m[0] = (1 - (t1 + t3)) * cx;
    const bx = rotation._x;
    const t4 = bx + bx;
    const t5 = t4 * by;
    const bw = rotation._w;
    const t6 = t2 * bw;
    m[1] = (t5 + t6) * cx;
    const t7 = t4 * bz;
    const t8 = t0 * bw;
    m[2] = (t7 - t8) * cx;
    m[3] = 0;
    const cy = scale._y;
    m[4] = (t5 - t6) * cy;
    const t9 = t4 * bx;
    m[5] = (1 - (t3 + t9)) * cy;
    const t10 = t0 * bz;
    const t11 = t4 * bw;
    m[6] = (t10 + t11) * cy;
    m[7] = 0;
    const cz = scale._z;
    m[8] = (t7 + t8) * cz;
    m[9] = (t10 - t11) * cz;
    m[10] = (1 - (t9 + t1)) * cz;
    m[11] = 0;
    m[12] = translation._x;
    m[13] = translation._y;
    m[14] = translation._z;
    m[15] = 1;
    return result;
  }

  function composeTransform(
    translation: Unrolled,
    rotation: Unrolled,
    scale: Unrolled,
    out?: Unrolled,
  ): unknown {
    return translation !== undefined && translation !== null && translation._isVector3f === true
      ? f32(translation, rotation, scale, out)
      : f64(translation, rotation, scale, out);
  }

  return composeTransform;
}
