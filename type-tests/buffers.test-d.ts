// GPU layouts and batches keep scalars and shapes apart, and give back the array that they were given.

import {
  Affine3f,
  Array44f,
  fromStd140,
  fromWgsl,
  Matrix2x3d,
  Matrix3d,
  Matrix3f,
  Matrix3i,
  Matrix3x4d,
  Matrix4d,
  Matrix4f,
  matrixType,
  MatrixXd,
  multiplyEach,
  toStd140,
  toWgsl,
  transformDirections,
  transformPoints,
  Vector3f,
  type BatchOptions,
  type FixedClass,
  type FloatScalar,
  type Matrix,
  type ReadonlyMatrix,
} from 'orthant';
import { expectType } from 'tsd';
import './values.js';

declare const floats: Float32Array;
declare const doubles: Float64Array;
declare const shared: Float32Array<SharedArrayBuffer>;
declare const options: BatchOptions;
declare const transform: { matrix(): ReadonlyMatrix<'f32', 4, 4> };

const Matrix6d = matrixType('f64', 6, 6);

expectType<Float32Array<ArrayBuffer>>(toStd140(m23));
expectType<Float32Array<ArrayBuffer>>(toStd140(frozen3));
expectType<Float32Array<ArrayBuffer>>(toWgsl(mX));
expectType<Float32Array<ArrayBuffer>>(toWgsl(row3));
expectType<Float32Array<SharedArrayBuffer>>(toWgsl(v3, shared, 4));
expectType<Matrix2x3d>(fromStd140(Matrix2x3d, floats));
expectType<Vector3f>(fromWgsl(Vector3f, shared, 4, m3f.col(0)));
expectType<Matrix3d>(fromWgsl(Matrix3d, floats, 0, mX));

// @ts-expect-error: shaders have no 6x6 type
toStd140(new Matrix6d());
// @ts-expect-error: shaders have no 1x1 type
toStd140(row3.mul(v3));
// @ts-expect-error: "i32"
toWgsl(m3i);
// @ts-expect-error: "array"
toWgsl(a33);
// @ts-expect-error: Float64Array
toWgsl(m3, doubles);
// @ts-expect-error: XxX is not a fixed shape
fromStd140(MatrixXd, floats);
// @ts-expect-error: "i32"
fromStd140(Matrix3i, floats);
// @ts-expect-error: Out<"matrix", "f32", 3, 3
fromStd140(Matrix3f, floats, 0, m3);
// @ts-expect-error: Out<"matrix", "f64", 3, 3
fromStd140(Matrix3d, floats, 0, m4);
// @ts-expect-error: Out<"matrix", "f64", 3, 3
fromStd140(Matrix3d, floats, 0, frozen3);

expectType<Float64Array<ArrayBuffer>>(transformPoints(m4, doubles));
expectType<Float64Array<ArrayBuffer>>(transformPoints(mX, doubles, undefined, options));
expectType<Float32Array<ArrayBuffer>>(transformPoints(Affine3f.identity(), floats));
expectType<Float32Array<ArrayBuffer>>(transformDirections(m3f, shared));
expectType<Float32Array<SharedArrayBuffer>>(
  transformPoints(transform, floats, shared, { stride: 8, count: 2 }),
);

// @ts-expect-error: 2x2 is neither 3x3 nor 4x4
transformPoints(m2, doubles);
// @ts-expect-error: 3x4 is not square
transformPoints(m34, doubles);
// @ts-expect-error: Float64Array
transformPoints(m4, floats);
// @ts-expect-error: Float32Array
transformDirections(transform, floats, doubles);
// @ts-expect-error: MatrixSource
transformPoints(a33, doubles);
// @ts-expect-error: 'step' does not exist
transformPoints(m4, doubles, doubles, { step: 4 });

expectType<Float32Array<ArrayBuffer>>(multiplyEach(Matrix4f, floats, floats));
expectType<Float32Array<SharedArrayBuffer>>(multiplyEach(Matrix4f, transform, shared, shared, options));
expectType<Float64Array<ArrayBuffer>>(multiplyEach(Matrix3d, doubles, frozen3));
expectType<Float64Array>(multiplyEach(Matrix6d, mX, doubles, doubles));

// @ts-expect-error: shapes 4x4 and 3x3 do not match
multiplyEach(Matrix4d, m3, doubles);
// @ts-expect-error: 3x4 is not square
multiplyEach(Matrix3x4d, doubles, doubles);
// @ts-expect-error: XxX is not a fixed shape
multiplyEach(MatrixXd, doubles, doubles);
// @ts-expect-error: "array"
multiplyEach(Array44f, floats, floats);
// @ts-expect-error: Float64Array
multiplyEach(Matrix4f, floats, doubles);
// @ts-expect-error: "f32"
multiplyEach(Matrix4f, m4, floats);

export function upload<N extends number>(m: ReadonlyMatrix<'f32', N, N>): Float32Array[] {
  return [toStd140(m), transformPoints(m, floats)];
}

export function unpadded<S extends FloatScalar>(Type: FixedClass<'matrix', S, 3, 3>): Matrix<S, 3, 3> {
  return fromWgsl(Type, floats);
}

export const placed = transformPoints(transform, floats);
