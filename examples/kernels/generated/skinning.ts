// Generated from "../skinning.ts" by `orthant generate`. Do not edit.
// skin: 147 operations

import { Vector3f, type Vector4f } from 'orthant';
import { type ParameterOf, type Stored, callPlain, layoutOf, packedIn, throughCopies } from 'orthant/runtime';
import * as plain from '../skinning.js';

const layoutMatrix4f = /* @__PURE__ */ layoutOf('Matrix4f', 'matrix', 'f32', 4, 4);
const layoutVector3f = /* @__PURE__ */ layoutOf('Vector3f', 'matrix', 'f32', 3, 1);
const layoutVector4f = /* @__PURE__ */ layoutOf('Vector4f', 'matrix', 'f32', 4, 1);
const skinOperands = [
  layoutVector3f,
  layoutVector3f,
  layoutMatrix4f,
  layoutMatrix4f,
  layoutMatrix4f,
  layoutMatrix4f,
  layoutVector4f,
  layoutVector3f,
  layoutVector3f,
];
const skinResult = { position: layoutVector3f, normal: layoutVector3f };

/** The vertex moved by the weighted sum of its bones. */
export function skin(
  argument1: ParameterOf<typeof plain.skin, 0>,
  bones: ParameterOf<typeof plain.skin, 1>,
  weights: Vector4f,
  out?: { position: Vector3f; normal: Vector3f },
): { position: Vector3f; normal: Vector3f } {
  const result: { position: Vector3f; normal: Vector3f } =
    out === undefined ? { position: new Vector3f(), normal: new Vector3f() } : out;
  if (
    fusedSkin(
      argument1.position as never,
      argument1.normal as never,
      bones[0] as never,
      bones[1] as never,
      bones[2] as never,
      bones[3] as never,
      weights as never,
      result.position as never,
      result.normal as never,
    ) ||
    throughCopies(
      fusedSkin,
      skinOperands,
      'rrrrrrroo',
      argument1.position,
      argument1.normal,
      bones[0],
      bones[1],
      bones[2],
      bones[3],
      weights,
      result.position,
      result.normal,
    )
  ) {
    return result;
  }
  return callPlain('skin', plain.skin, skinResult, out, argument1, bones, weights);
}

function fusedSkin(
  argument1Position: Stored,
  argument1Normal: Stored,
  bones0: Stored,
  bones1: Stored,
  bones2: Stored,
  bones3: Stored,
  weights: Stored,
  resultPosition: Stored,
  resultNormal: Stored,
): boolean {
  const bones0Data = bones0?._isMatrix4f ? bones0._m : packedIn(bones0, layoutMatrix4f);
  const bones1Data = bones1?._isMatrix4f ? bones1._m : packedIn(bones1, layoutMatrix4f);
  const bones2Data = bones2?._isMatrix4f ? bones2._m : packedIn(bones2, layoutMatrix4f);
  const bones3Data = bones3?._isMatrix4f ? bones3._m : packedIn(bones3, layoutMatrix4f);
  if (
    !argument1Position?._isVector3f ||
    !argument1Normal?._isVector3f ||
    bones0Data === undefined ||
    bones1Data === undefined ||
    bones2Data === undefined ||
    bones3Data === undefined ||
    !weights?._isVector4f ||
    !resultPosition?._isVector3f ||
    !resultNormal?._isVector3f
  )
    return false;
  const weightsX = weights._x;
  const weightsY = weights._y;
  const weightsZ = weights._z;
  const weightsW = weights._w;
  const t0 =
    0 +
    bones0Data[0] * weightsX +
    bones1Data[0] * weightsY +
    bones2Data[0] * weightsZ +
    bones3Data[0] * weightsW;
  const argument1NormalX = argument1Normal._x;
  const t1 =
    0 +
    bones0Data[4] * weightsX +
    bones1Data[4] * weightsY +
    bones2Data[4] * weightsZ +
    bones3Data[4] * weightsW;
  const argument1NormalY = argument1Normal._y;
  const t2 =
    0 +
    bones0Data[8] * weightsX +
    bones1Data[8] * weightsY +
    bones2Data[8] * weightsZ +
    bones3Data[8] * weightsW;
  const argument1NormalZ = argument1Normal._z;
  const t3 = t0 * argument1NormalX + t1 * argument1NormalY + t2 * argument1NormalZ;
  const t4 =
    0 +
    bones0Data[1] * weightsX +
    bones1Data[1] * weightsY +
    bones2Data[1] * weightsZ +
    bones3Data[1] * weightsW;
  const t5 =
    0 +
    bones0Data[5] * weightsX +
    bones1Data[5] * weightsY +
    bones2Data[5] * weightsZ +
    bones3Data[5] * weightsW;
  const t6 =
    0 +
    bones0Data[9] * weightsX +
    bones1Data[9] * weightsY +
    bones2Data[9] * weightsZ +
    bones3Data[9] * weightsW;
  const t7 = t4 * argument1NormalX + t5 * argument1NormalY + t6 * argument1NormalZ;
  const t8 =
    0 +
    bones0Data[2] * weightsX +
    bones1Data[2] * weightsY +
    bones2Data[2] * weightsZ +
    bones3Data[2] * weightsW;
  const t9 =
    0 +
    bones0Data[6] * weightsX +
    bones1Data[6] * weightsY +
    bones2Data[6] * weightsZ +
    bones3Data[6] * weightsW;
  const t10 =
    0 +
    bones0Data[10] * weightsX +
    bones1Data[10] * weightsY +
    bones2Data[10] * weightsZ +
    bones3Data[10] * weightsW;
  const t11 = t8 * argument1NormalX + t9 * argument1NormalY + t10 * argument1NormalZ;
  const t12 = t3 * t3 + t7 * t7 + t11 * t11;
  if (!(t12 > 1e-280 || (t3 === 0 && t7 === 0 && t11 === 0))) return false;
  if (!(t12 < 1e300)) return false;
  const argument1PositionX = argument1Position._x;
  const argument1PositionY = argument1Position._y;
  const argument1PositionZ = argument1Position._z;
  resultPosition._x = Math.fround(
    t0 * argument1PositionX +
      t1 * argument1PositionY +
      t2 * argument1PositionZ +
      (0 +
        bones0Data[12] * weightsX +
        bones1Data[12] * weightsY +
        bones2Data[12] * weightsZ +
        bones3Data[12] * weightsW),
  );
  resultPosition._y = Math.fround(
    t4 * argument1PositionX +
      t5 * argument1PositionY +
      t6 * argument1PositionZ +
      (0 +
        bones0Data[13] * weightsX +
        bones1Data[13] * weightsY +
        bones2Data[13] * weightsZ +
        bones3Data[13] * weightsW),
  );
  resultPosition._z = Math.fround(
    t8 * argument1PositionX +
      t9 * argument1PositionY +
      t10 * argument1PositionZ +
      (0 +
        bones0Data[14] * weightsX +
        bones1Data[14] * weightsY +
        bones2Data[14] * weightsZ +
        bones3Data[14] * weightsW),
  );
  const t13 = Math.sqrt(t12) + 1e-300;
  resultNormal._x = Math.fround(t3 / t13);
  resultNormal._y = Math.fround(t7 / t13);
  resultNormal._z = Math.fround(t11 / t13);
  return true;
}
