// Rotations, transforms, cameras and the vector helpers.

import {
  Affine2d,
  Affine3d,
  AngleAxisd,
  composeTransform,
  decomposeTransform,
  frustum,
  Isometry3d,
  lookAt,
  normalMatrix,
  perspective,
  project,
  Quaterniond,
  Rotation2Dd,
  Scaling3d,
  Translation3d,
  unproject,
  Vector3d,
  Vector3f,
  type Affine3f,
  type AngleAxisf,
  type FloatScalar,
  type Isometry2d,
  type Matrix,
  type Matrix2d,
  type Matrix3d,
  type Matrix3x4d,
  type Matrix3Xd,
  type Matrix4d,
  type Matrix4f,
  type Projective3d,
  type Quaternion,
  type Quaternionf,
  type Rotation2Df,
  type Transform,
  type TransformParts,
  type Vector2d,
  type Vector4d,
} from 'orthant';
import { expectType } from 'tsd';
import './values.js';

declare const q: Quaterniond;
declare const qf: Quaternionf;
declare const pair: AngleAxisd;
declare const planar: Rotation2Dd;
declare const move: Translation3d;
declare const stretch: Scaling3d;
declare const rigid: Isometry3d;
declare const affine: Affine3d;
declare const affinef: Affine3f;
declare const projective: Projective3d;
declare const affine2: Affine2d;
declare const rigid2: Isometry2d;

// Rotations.
expectType<Quaterniond>(q.mul(q));
expectType<Quaterniond>(pair.mul(pair, q));
expectType<Quaterniond>(q.slerp(pair, 0.5).normalize());
expectType<Quaternionf>(q.cast('f32'));
expectType<AngleAxisd>(q.toAngleAxis());
expectType<Rotation2Dd>(planar.mul(planar));
expectType<Matrix3d>(q.toRotationMatrix());
expectType<Matrix2d>(planar.toRotationMatrix());
expectType<Vector3d>(q.toEuler('ZXZ'));
expectType<Vector3d>(q.rotate(v3));
expectType<Vector2d>(planar.rotate(v2));
expectType<Matrix3Xd>(q.rotate(m3X));
expectType<Matrix3x4d>(pair.rotate(m34));
expectType<Vector4d>(q.coeffs());
expectType<Float32Array<ArrayBuffer>>(q.toArray(new Float32Array(4)));
expectType<Quaterniond>(Quaterniond.fromArray([0, 0, 0, 1], 0, q));
// @ts-expect-error: is not assignable
Quaterniond.fromArray([0, 0, 0, 1], 0, qf);
expectType<Isometry3d>(Isometry3d.fromArray(rigid.toArray(), 0, affine));
// @ts-expect-error: is not assignable
Affine3d.fromArray(affine.toArray(), 0, rigid);
// @ts-expect-error: Expected 0 arguments
new Quaterniond(0, 0, 0, 1);
// @ts-expect-error: expected 3x1, got 2x1
q.rotate(v2);
// @ts-expect-error: "f32"
q.rotate(v3f);
// @ts-expect-error: "f32"
q.mul(qf);
// @ts-expect-error: No overload
q.mul(v3);
// @ts-expect-error: No overload
q.mul(planar);
// @ts-expect-error: "XXY"
q.toEuler('XXY');
// @ts-expect-error: '4'
Quaterniond.fromAxisAngle(v4, 1);
// @ts-expect-error: '4'
Quaterniond.fromRotationMatrix(m4);
// @ts-expect-error: "array"
new AngleAxisd(1, a3);
// @ts-expect-error: write
q.rotate(v3, frozenV3);
// @ts-expect-error: No overload
planar.mul(q);

// Views, read-only values and dynamic shapes are operands, and the result keeps its fixed shape.
expectType<Vector3d>(q.rotate(vX));
expectType<Vector3d>(q.rotate(m3.col(0), vX));
expectType<Quaterniond>(Quaterniond.fromTwoVectors(vX, frozenV3));
expectType<Quaterniond>(Quaterniond.fromRotationMatrix(frozen3));
expectType<Matrix3d>(q.toRotationMatrix(mX));
expectType<Vector3d>(affine.transformPoint(vX));
expectType<Vector3d>(m4.transformPoint(vX));
expectType<Vector3d>(mX.transformDirection(v3));
expectType<Affine3d>(Affine3d.from(mX).translate(vX).rotate(mX));
expectType<Matrix4d>(lookAt(vX, frozenV3, m3.col(1), mX));
expectType<Matrix4d>(composeTransform(vX, q, frozenV3));
expectType<Matrix3d>(normalMatrix(mX));
expectType<Vector3d>(project(vX, mX));

// Objects of x, y and z from elsewhere.
expectType<Vector3d>(Vector3d.from({ x: 1, y: 2, z: 3 }));
expectType<Quaterniond>(Quaterniond.from({ x: 1, y: 2, z: 3, w: 4 }));
expectType<Quaterniond>(Quaterniond.from(pair));
// @ts-expect-error: 'z'
Vector3d.from({ x: 1, y: 2 });
// @ts-expect-error: "f64"
Vector3f.from(v3);
// @ts-expect-error: 3x1 and 4x1
Vector3d.from(v4);
// @ts-expect-error: f32
Quaterniond.from(qf);
// @ts-expect-error: not assignable
Quaterniond.from(v3);

// A product has the narrowest kind that holds it.
expectType<Translation3d>(move.mul(move));
expectType<Scaling3d>(stretch.mul(stretch));
expectType<Affine3d>(move.mul(stretch));
expectType<Affine3d>(stretch.mul(rigid));
expectType<Affine3d>(q.mul(stretch));
expectType<Affine3d>(stretch.mul(pair));
expectType<Isometry3d>(move.mul(q));
expectType<Isometry3d>(q.mul(move));
expectType<Isometry3d>(rigid.mul(move).inverse());
expectType<Isometry2d>(planar.mul(rigid2));
expectType<Affine3d>(rigid.mul(affine));
expectType<Projective3d>(affine.mul(projective));
expectType<Projective3d>(projective.mul(q));
expectType<Affine3f>(affine.cast('f32'));
rigid.mul(rigid, projective);
rigid.inverse(affine);
affine.assign(q).assign(stretch);
// @ts-expect-error: "isometry"
affine.mul(rigid, rigid);
// @ts-expect-error: "isometry"
affine.inverse(rigid);
// @ts-expect-error: "affine"
rigid.assign(affine);
// @ts-expect-error: No overload
move.assign(q);
// @ts-expect-error: No overload
affine.mul(affine2);
// @ts-expect-error: No overload
affine.mul(affinef);

// Builders keep the kind, and exist only where it holds the step.
expectType<Isometry3d>(Isometry3d.identity().translate(v3).prerotate(pair));
expectType<Affine2d>(new Affine2d().rotate(1).rotate(planar).scale(2).shear(1, 2));
expectType<Affine3d>(Affine3d.fromPositionOrientationScale(v3, q, 2));
expectType<Translation3d>(new Translation3d(1, 2, 3));
expectType<Scaling3d>(new Scaling3d(2));
expectType<Rotation2Dd>(new Rotation2Dd(1));
// @ts-expect-error: "isometry"
rigid.scale(2);
// @ts-expect-error: "translation"
move.rotate(q);
// @ts-expect-error: "scaling"
stretch.translate(v3);
// @ts-expect-error: '3'
affine.shear(1, 2);
// @ts-expect-error: not assignable
affine.rotate(1);
// @ts-expect-error: not assignable
affine2.rotate(q);
// @ts-expect-error: '2'
affine.translate(v2);
// @ts-expect-error: not assignable
new Translation3d(1, 2);
// @ts-expect-error: not assignable
Affine3d.from(m3);

// Points, and parts.
expectType<Vector3d>(affine.mul(v3));
expectType<Vector4d>(affine.mul(v4));
expectType<Matrix3Xd>(affine.mul(m3X));
expectType<Matrix3Xd>(m4.transformPoint(m3X));
expectType<Vector2d>(m3.transformPoint(v2));
expectType<Vector2d>(affine2.transformDirection(v2));
expectType<Matrix4d>(affine.matrix());
expectType<Matrix3x4d>(affine.affine());
expectType<Matrix2d>(affine2.computeRotationScaling().scaling);
expectType<TransformParts<'f64'>>(decomposeTransform(m4));
expectType<Quaterniond>(decomposeTransform(m4, { translation: v3, rotation: q, scale: v3 }).rotation);
expectType<Matrix3d>(normalMatrix(m4));
// @ts-expect-error: expected 3x1, got 4x1
affine.transformPoint(v4);
// @ts-expect-error: 'Vector2d' is not assignable
affine.mul(v2);
// @ts-expect-error: 4x4 cannot transform 2x1
m4.transformPoint(v2);
// @ts-expect-error: "f32"
composeTransform(v3, qf, v3);
// @ts-expect-error: '3'
decomposeTransform(m3);
// @ts-expect-error: not assignable
normalMatrix(m2);

// Cameras.
const lens = { fovY: 1, aspect: 1, near: 1, far: Infinity, depth: 'webgpu' } as const;
expectType<Matrix4f>(perspective(lens));
expectType<Matrix4d>(perspective(lens, m4));
expectType<Matrix4f>(lookAt(v3f, v3f, v3f));
expectType<Vector3d>(unproject(v3, m4, { width: 4, height: 3 }, v3));
// @ts-expect-error: 'depth' is missing
perspective({ fovY: 1, aspect: 1, near: 1, far: 2 });
// @ts-expect-error: "opengl"
perspective({ ...lens, depth: 'opengl' });
// @ts-expect-error: left
frustum(lens);
// @ts-expect-error: "f32"
lookAt(v3, v3f, v3);
// @ts-expect-error: "i32"
lookAt(v3i, v3i, v3i);
// @ts-expect-error: No overload
project(v3, m4, { width: 4 });

// Vector helpers.
expectType<Vector3d>(vX.lerp(v3, 0.5));
expectType<Vector3d>(v3.reflect(vX).refract(row3, 1).projectOnto(v3).clampLength(0, 1).moveTowards(v3, 1));
expectType<number>(frozenV3.angleTo(vX) + v3.distance(v3) + v3.squaredDistance(row3));
// @ts-expect-error: 3x1 and 2x1
v3.distance(v2);
// @ts-expect-error: 3x1 and 4x1
v3.lerp(v4, 0.5);
// @ts-expect-error: i32
v3i.lerp(v3i, 0.5);
// @ts-expect-error: 3x3
m3.clampLength(0, 1);

// `instanceof` tells kinds and scalars apart, and leaves the others usable.
declare const either: Isometry3d | Affine3d;
if (either instanceof Isometry3d) expectType<'isometry'>(either.kind);
else either.transformPoint(v3);
declare const anyTurn: Quaterniond | Quaternionf;
if (anyTurn instanceof Quaterniond) expectType<'f64'>(anyTurn.scalar);
else anyTurn.norm();
declare const anyPair: AngleAxisd | AngleAxisf;
if (anyPair instanceof AngleAxisd) expectType<'f64'>(anyPair.scalar);
else anyPair.toString();
declare const anyPlanar: Rotation2Dd | Rotation2Df;
if (anyPlanar instanceof Rotation2Dd) expectType<'f64'>(anyPlanar.scalar);
else anyPlanar.toString();

// Code for either scalar, and either dimension.
export function moved<S extends FloatScalar, D extends 2 | 3>(
  by: Transform<S, D, 'affine'>,
  point: Matrix<S, D, 1>,
): Matrix<S, D, 1> {
  return by.transformPoint(by.mul(point));
}

export function orbit<S extends FloatScalar>(turn: Quaternion<S>, arm: Matrix<S, 3, 1>): Matrix<S, 4, 4> {
  return lookAt(turn.mul(turn).rotate(arm), arm, arm);
}
