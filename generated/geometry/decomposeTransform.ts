// Generated from codegen/geometry by `npm run generate`. Do not edit.

import { slotOf, type Unrolled, type UnrolledPart } from '../../src/core/classes/unrolled.js';

/** Makes the unrolled part of `decomposeTransform`. */
export function unrollDecomposeTransform(
  checked: (...args: unknown[]) => unknown,
  Quaternionf: UnrolledPart['Value'],
  Quaterniond: UnrolledPart['Value'],
): unknown {
  const { fround } = Math;
  const slotVector3f = slotOf('matrix', 'f32', 3, 1);

  function f32(matrix: Unrolled, out?: Readonly<Record<string, Unrolled>>): unknown {
    if (
      matrix !== undefined &&
      matrix !== null &&
      matrix._isMatrix4f &&
      (out === undefined
        ? slotVector3f.loaded !== undefined
        : out !== null &&
          out.translation !== undefined &&
          out.translation !== null &&
          out.translation._isVector3f === true &&
          out.rotation !== undefined &&
          out.rotation !== null &&
          out.rotation._isQuaternionf &&
          out.scale !== undefined &&
          out.scale !== null &&
          out.scale._isVector3f === true)
    ) {
      const a = matrix._m;
      const a00 = a[0];
      const a10 = a[1];
      const a20 = a[2];
      const t0 = a00 * a00 + a10 * a10 + a20 * a20;
      if (t0 > 1e-76 && t0 < 1e76) {
        const a01 = a[4];
        const a11 = a[5];
        const a21 = a[6];
        const t1 = a01 * a01 + a11 * a11 + a21 * a21;
        if (t1 > 1e-76 && t1 < 1e76) {
          const a02 = a[8];
          const a12 = a[9];
          const a22 = a[10];
          const t2 = a02 * a02 + a12 * a12 + a22 * a22;
          if (t2 > 1e-76 && t2 < 1e76) {
            const t3 =
              a02 * (a10 * a21 - a20 * a11) - a12 * (a00 * a21 - a20 * a01) + a22 * (a00 * a11 - a10 * a01);
            const t4 = Math.sqrt(t0);
            const t5 = Math.sqrt(t1);
            const t6 = Math.sqrt(t2);
            if (Math.abs(t3) > 1e-3 * (t4 * t5 * t6)) {
              const a03 = a[12];
              const a13 = a[13];
              const a23 = a[14];
              const t7 = a03 + a13 + a23;
              if (t7 - t7 === 0) {
                const t8 = t3 < 0 ? -t4 : t4;
                const t9 = 1 / t8;
                const t10 = a00 * t9;
                const t11 = 1 / t5;
                const t12 = a11 * t11;
                const t13 = t10 + t12;
                const t14 = 1 / t6;
                const t15 = a22 * t14;
                const t16 = t13 + t15;
                const t17 = a21 * t11;
                const t18 = a12 * t14;
                const t19 = t17 - t18;
                const t20 = a02 * t14;
                const t21 = a20 * t9;
                const t22 = t20 - t21;
                const t23 = a10 * t9;
                const t24 = a01 * t11;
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
                  const translationX = a03;
                  const translationY = a13;
                  const translationZ = a23;
                  const t42 = 1 / Math.sqrt(t41);
                  const rotationX = fround(t37 * t42);
                  const rotationY = fround(t38 * t42);
                  const rotationZ = fround(t39 * t42);
                  const rotationW = fround(t40 * t42);
                  const scaleX = fround(t8);
                  const scaleY = fround(t5);
                  const scaleZ = fround(t6);
                  if (out === undefined)
                    return {
                      translation: new slotVector3f.loaded!.Value(translationX, translationY, translationZ),
                      rotation: new Quaternionf(rotationX, rotationY, rotationZ, rotationW),
                      scale: new slotVector3f.loaded!.Value(scaleX, scaleY, scaleZ),
                    };
                  const { translation, rotation, scale } = out;
                  translation._x = translationX;
                  translation._y = translationY;
                  translation._z = translationZ;
                  rotation._x = rotationX;
                  rotation._y = rotationY;
                  rotation._z = rotationZ;
                  rotation._w = rotationW;
                  scale._x = scaleX;
                  scale._y = scaleY;
                  scale._z = scaleZ;
                  return out;
                }
              }
            }
          }
        }
      }
    }

    return checked(matrix, out);
  }

  const slotVector3d = slotOf('matrix', 'f64', 3, 1);

  function f64(matrix: Unrolled, out?: Readonly<Record<string, Unrolled>>): unknown {
    if (
      matrix !== undefined &&
      matrix !== null &&
      matrix._isMatrix4d &&
      (out === undefined
        ? slotVector3d.loaded !== undefined
        : out !== null &&
          out.translation !== undefined &&
          out.translation !== null &&
          out.translation._isVector3d === true &&
          out.rotation !== undefined &&
          out.rotation !== null &&
          out.rotation._isQuaterniond &&
          out.scale !== undefined &&
          out.scale !== null &&
          out.scale._isVector3d === true)
    ) {
      const a = matrix._m;
      const a00 = a[0];
      const a10 = a[1];
      const a20 = a[2];
      const t0 = a00 * a00 + a10 * a10 + a20 * a20;
      if (t0 > 1e-76 && t0 < 1e76) {
        const a01 = a[4];
        const a11 = a[5];
        const a21 = a[6];
        const t1 = a01 * a01 + a11 * a11 + a21 * a21;
        if (t1 > 1e-76 && t1 < 1e76) {
          const a02 = a[8];
          const a12 = a[9];
          const a22 = a[10];
          const t2 = a02 * a02 + a12 * a12 + a22 * a22;
          if (t2 > 1e-76 && t2 < 1e76) {
            const t3 =
              a02 * (a10 * a21 - a20 * a11) - a12 * (a00 * a21 - a20 * a01) + a22 * (a00 * a11 - a10 * a01);
            const t4 = Math.sqrt(t0);
            const t5 = Math.sqrt(t1);
            const t6 = Math.sqrt(t2);
            if (Math.abs(t3) > 1e-3 * (t4 * t5 * t6)) {
              const a03 = a[12];
              const a13 = a[13];
              const a23 = a[14];
              const t7 = a03 + a13 + a23;
              if (t7 - t7 === 0) {
                const t8 = t3 < 0 ? -t4 : t4;
                const t9 = 1 / t8;
                const t10 = a00 * t9;
                const t11 = 1 / t5;
                const t12 = a11 * t11;
                const t13 = t10 + t12;
                const t14 = 1 / t6;
                const t15 = a22 * t14;
                const t16 = t13 + t15;
                const t17 = a21 * t11;
                const t18 = a12 * t14;
                const t19 = t17 - t18;
                const t20 = a02 * t14;
                const t21 = a20 * t9;
                const t22 = t20 - t21;
                const t23 = a10 * t9;
                const t24 = a01 * t11;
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
                  const translationX = a03;
                  const translationY = a13;
                  const translationZ = a23;
                  const t42 = 1 / Math.sqrt(t41);
                  const rotationX = t37 * t42;
                  const rotationY = t38 * t42;
                  const rotationZ = t39 * t42;
                  const rotationW = t40 * t42;
                  const scaleX = t8;
                  const scaleY = t5;
                  const scaleZ = t6;
                  if (out === undefined)
                    return {
                      translation: new slotVector3d.loaded!.Value(translationX, translationY, translationZ),
                      rotation: new Quaterniond(rotationX, rotationY, rotationZ, rotationW),
                      scale: new slotVector3d.loaded!.Value(scaleX, scaleY, scaleZ),
                    };
                  const { translation, rotation, scale } = out;
                  translation._x = translationX;
                  translation._y = translationY;
                  translation._z = translationZ;
                  rotation._x = rotationX;
                  rotation._y = rotationY;
                  rotation._z = rotationZ;
                  rotation._w = rotationW;
                  scale._x = scaleX;
                  scale._y = scaleY;
                  scale._z = scaleZ;
                  return out;
                }
              }
            }
          }
        }
      }
    }

    return checked(matrix, out);
  }

  function decomposeTransform(matrix: Unrolled, out?: Readonly<Record<string, Unrolled>>): unknown {
    return matrix !== undefined && matrix !== null && matrix._isMatrix4f
      ? f32(matrix, out)
      : f64(matrix, out);
  }

  return decomposeTransform;
}
