// Partial reductions and broadcasting.

import type {
  Array34d,
  Array3i,
  CoeffArray,
  Matrix2x3d,
  Matrix3d,
  Matrix3x4d,
  Matrix3Xd,
  Matrix4Xd,
  MatrixX3d,
  ReadonlyMatrix,
  RowArray4d,
  RowVector4d,
  RowVectorXd,
  Vector3d,
} from 'orthant';
import { expectType } from 'tsd';
import './values.js';

expectType<RowVector4d>(m34.colwise().sum());
expectType<RowVector4d>(m34.colwise().prod());
expectType<RowVector4d>(m34.colwise().mean(row4));
expectType<RowVector4d>(m34.colwise().minCoeff());
expectType<RowVector4d>(m34.colwise().lpNorm(1));
expectType<RowVector4d>(m34.colwise().redux(Math.max));
expectType<Vector3d>(m34.rowwise().maxCoeff());
expectType<Vector3d>(m34.rowwise().norm());
expectType<Vector3d>(m34.rowwise().squaredNorm());
expectType<Vector3d>(m34.rowwise().stableNorm());
expectType<Vector3d>(m34.rowwise().blueNorm());
expectType<Vector3d>(m34.rowwise().hypotNorm());
expectType<Vector3d>(m3X.rowwise().mean());
expectType<RowVectorXd>(m3X.colwise().norm());
expectType<RowArray4d>(a34.colwise().sum());
expectType<CoeffArray<'bool', 1, 4>>(a34.gt(0).colwise().all());
expectType<CoeffArray<'bool', 3, 1>>(a34.gt(0).rowwise().any());
expectType<Array3i>(a34.gt(0).rowwise().count());
// @ts-expect-error: Out<"matrix", "f64", 1, 4
m34.colwise().sum(v3);
// @ts-expect-error: "bool"
a34.gt(0).colwise().sum();

expectType<Matrix3x4d>(m34.colwise().normalized().rowwise().normalize().colwise().reverse());
expectType<ReadonlyMatrix<'f64', 6, 4>>(m34.colwise().replicate(2));
expectType<ReadonlyMatrix<'f64', 3, 8>>(m34.rowwise().replicate(2));
expectType<Matrix4Xd>(m3X.colwise().homogeneous());
expectType<Matrix3d>(m34.rowwise().hnormalized());
expectType<Matrix3Xd>(mX.colwise().cross(v3));
expectType<Matrix2x3d>(m23.rowwise().cross(row3));
for (const column of m34.colwise()) expectType<Vector3d>(column);
expectType<RowVector4d[]>([...m34.rowwise()]);
// @ts-expect-error: cross needs lines of 3, not 4x4
m4.colwise().cross(v3);

expectType<Matrix3x4d>(m34.colwise().add(v3).rowwise().sub(row4));
expectType<Matrix3x4d>(m34.colwise().addInPlace(vX).rowwise().assign(rowX));
expectType<Matrix3Xd>(mX.colwise().sub(v3));
expectType<MatrixX3d>(mX.rowwise().sub(row3));
expectType<Array34d>(a34.colwise().mul(a3).rowwise().divInPlace(a4.transpose()));
expectType<number>(mX.colwise().sub(v2).colwise().squaredNorm().argMin().col);
// @ts-expect-error: 4x1 does not match each column of 3x4
m34.colwise().add(v4);
// @ts-expect-error: 1x3 does not match each column of 3x4
m34.colwise().add(row3);
// @ts-expect-error: 3x4 does not match each column of 3x4
m34.colwise().add(m34);
// @ts-expect-error: 3x3 does not match each column of XxX
mX.colwise().subInPlace(m3);
// @ts-expect-error: 4x1 does not match each row of 3x4
m34.rowwise().sub(v4);
// @ts-expect-error: 1x3 does not match each row of 3x4
m34.rowwise().assign(row3);
// @ts-expect-error: '"f32"' is not assignable to type '"f64"'
m34.colwise().add(v3f);
// @ts-expect-error: '"array"' is not assignable to type '"matrix"'
m34.colwise().add(a3);
// @ts-expect-error: '"matrix"' is not assignable to type '"array"'
m34.colwise().mul(v3);
