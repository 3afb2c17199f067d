// Shapes of sums, products and vector operations.

import type {
  Extremum,
  Matrix2x4d,
  Matrix3d,
  Matrix3f,
  Matrix3x2d,
  Matrix3x4d,
  Matrix3Xd,
  MatrixX3d,
  MatrixXd,
  RowVector3d,
  RowVector4d,
  Vector3d,
  Vector4d,
  VectorXd,
} from 'orthant';
import { expectType } from 'tsd';
import './values.js';

expectType<Matrix3d>(m3.add(m3).sub(m3).neg().scale(2).div(2).addScaled(m3, 2));
expectType<Matrix2x4d>(m23.mul(m34));
expectType<Vector3d>(m3.mul(v3));
expectType<Matrix3x4d>(v3.mul(row4));
expectType<number>(row3.mul(v3).value());
expectType<Matrix3x2d>(m23.transpose());
expectType<Matrix3x2d>(m23.adjoint());
expectType<Matrix3f>(m3.cast('f32'));
expectType<Matrix3d>(m3.cwiseProduct(m3).cwiseQuotient(m3).cwiseMin(1).cwiseMax(m3).cwiseAbs().cwiseSqrt());
expectType<Matrix3d>(m3.unaryExpr(Math.sin).binaryExpr(m3, Math.atan2));
expectType<Matrix3d>(m3.addInPlace(m3).subInPlace(m3).scaleInPlace(2).mulInPlace(m3).transposeInPlace());
expectType<Vector3d>([v3, v3].reduce((total, next) => total.add(next)));
expectType<Extremum>(m3.argMin());
// @ts-expect-error: cannot multiply 3x3 by 4x4
m3.mul(m4);
// @ts-expect-error: cannot multiply 3x3 by 4x1
m3.mul(v4);
// @ts-expect-error: cannot multiply 3x1 by 3x1
v3.mul(v3);
// @ts-expect-error: shapes 3x3 and 4x4 do not match
m3.add(m4);
// @ts-expect-error: shapes 3x1 and 1x3 do not match
v3.sub(row3);
// @ts-expect-error: shapes 2x3 and 3x2 do not match
m23.addScaled(m32, 2);
// @ts-expect-error: shapes 3x3 and 3x4 do not match
m3.cwiseProduct(m34);
// @ts-expect-error: shapes 3x3 and 3x4 do not match
m3.cwiseMin(m34);
// @ts-expect-error: shapes 3x3 and 4x4 do not match
m3.addInPlace(m4);
// @ts-expect-error: multiplying 3x3 by 3x4 changes its shape
m3.mulInPlace(m34);
// @ts-expect-error: cannot multiply 3x3 by 4x4
m3.mulInPlace(m4);
// @ts-expect-error: shapes 3x3 and 4x4 do not match
m3.assign(m4);
// @ts-expect-error: shapes 3x3 and 4x4 do not match
m3.swap(m4);
// @ts-expect-error: shapes 3x3 and 4x4 do not match
m3.equals(m4);
// @ts-expect-error: shapes 3x3 and 4x4 do not match
m3.isApprox(m4);
// @ts-expect-error: shapes 3x3 and 1x1 do not match
m3.value();
// @ts-expect-error: 'number' is not assignable
m3.mul(2);
// @ts-expect-error: 'number' is not assignable
m3.add(2);

// Fixed against dynamic keeps each dimension that either side fixes.
expectType<Matrix3d>(m3.add(mX));
expectType<Matrix3d>(mX.add(m3));
expectType<Matrix3d>(m3X.add(mX3));
expectType<Matrix3Xd>(mX.cwiseMax(m3X));
expectType<MatrixXd>(mX.cwiseMax(0));
expectType<Matrix3Xd>(m3.mul(mX));
expectType<VectorXd>(mX.mul(v3));
expectType<Matrix3d>(m3X.mul(mX3));
expectType<MatrixXd>(mX.assign(m3));
expectType<Matrix3d>(m3.assign(mX));
// @ts-expect-error: shapes 3xX and 4x4 do not match
m3X.add(m4);
// @ts-expect-error: cannot multiply Xx3 by 4x1
mX3.mul(v4);

// Scalars never mix, and neither do matrices and arrays.
// @ts-expect-error: '"f32"' is not assignable to type '"f64"'
m3.add(m3f);
// @ts-expect-error: '"f64"' is not assignable to type '"f32"'
m3f.mul(v3);
// @ts-expect-error: '"i32"' is not assignable to type '"f64"'
v3.dot(v3i);
// @ts-expect-error: '"f32"' is not assignable to type '"f64"'
m3.assign(m3f);
// @ts-expect-error: '"array"' is not assignable to type '"matrix"'
v3.add(a3);
// @ts-expect-error: '"matrix"' is not assignable to type '"array"'
a3.mul(v3);
// @ts-expect-error: '"array"' is not assignable
m3.mul(a33);
// @ts-expect-error: '"i32"' is not assignable to type 'FloatScalar'
m3i.inverse();
// @ts-expect-error: '"i32"' is not assignable to type 'FloatScalar'
v3i.normalized();

// `out`
expectType<Matrix3d>(m3.mul(m3, m3));
expectType<Matrix3d>(m3.add(m3, mX));
expectType<MatrixXd>(mX.add(mX, m3));
expectType<MatrixXd>(mX.mul(mX, m3));
expectType<Vector3d>(m3.mul(v3, m34.col(0)));
expectType<Matrix3f>(m3.cast('f32', m3f));
expectType<Matrix3x2d>(m23.transpose(m32));
expectType<Matrix3d>(m3.inverse(m3));
declare const maybe: Vector3d | undefined;
expectType<Vector3d>(v3.add(v3, maybe).cross(v3, maybe).scale(2, maybe));
// @ts-expect-error: Out<"matrix", "f64", 3, 3
m3.mul(m3, m4);
// @ts-expect-error: Out<"matrix", "f64", 3, 1
m3.mul(v3, m3);
// @ts-expect-error: Out<"matrix", "f64", 3, 2
m23.transpose(m23);
// @ts-expect-error: Out<"matrix", "f64", 3, 3
mX.add(m3, m4);
// @ts-expect-error: Out<"matrix", "f64", 3, 1
v3.cross(v3, v4);
// @ts-expect-error: '"f32"' is not assignable to type '"f64"'
m3.add(m3, m3f);
// @ts-expect-error: '"f64"' is not assignable to type '"f32"'
m3.cast('f32', m3);
// @ts-expect-error: '"array"' is not assignable to type '"matrix"'
m3.neg(a33);
// @ts-expect-error: "write"
m3.neg(frozen3);

// Vectors
expectType<number>(v3.dot(v3) + v3.dot(row3) + vX.dot(v3) + v3.dot(vX) + mX.dot(mX));
expectType<Vector3d>(v3.cross(v3));
expectType<Vector3d>(v3.cross(vX));
expectType<Vector3d>(vX.cross(vX));
expectType<RowVector3d>(row3.cross(v3));
expectType<number>(v2.cross(v2));
expectType<number>(v2.cross(vX));
expectType<number>(vX.cross(v2));
expectType<Vector4d>(v3.homogeneous());
expectType<RowVector4d>(row3.homogeneous());
expectType<Vector3d>(m4.mul(v3.homogeneous()).hnormalized());
expectType<VectorXd>(vX.homogeneous().hnormalized());
expectType<Vector3d>(v3.normalized().unitOrthogonal().normalize());
// @ts-expect-error: shapes 3x1 and 4x1 do not match
v3.dot(v4);
// @ts-expect-error: 3x3 is not a vector
v3.dot(m3);
// @ts-expect-error: 3x3 is not a vector
m3.dot(v3);
// @ts-expect-error: cross needs two 2-vectors or two 3-vectors, not 3x1 and 2x1
v3.cross(v2);
// @ts-expect-error: cross needs two 2-vectors or two 3-vectors, not 2x1 and 3x1
v2.cross(v3);
// @ts-expect-error: cross needs two 2-vectors or two 3-vectors, not 4x1 and 4x1
v4.cross(v4);
// @ts-expect-error: 3x3 is not a vector
m3.homogeneous();

// Square matrices
expectType<Matrix3d>(m3.inverse());
expectType<Matrix3d | undefined>(m3.tryInverse());
expectType<MatrixXd>(mX.inverse());
expectType<Matrix3d>(m3X.inverse());
expectType<Matrix3d>(mX3.inverse());
expectType<number>(m3.determinant() + m3X.trace() + m3i.determinant());
// @ts-expect-error: 2x3 is not square
m23.inverse();
// @ts-expect-error: 2x3 is not square
m23.tryInverse();
// @ts-expect-error: 2x3 is not square
m23.determinant();
// @ts-expect-error: 2x3 is not square
m23.trace();
// @ts-expect-error: 2x3 is not square
m23.transposeInPlace();

// A size that is one of two is not known to fit either.
const some = mX.topLeftCorner(n > 0 ? 3 : 4, 3);
expectType<MatrixX3d>(mX.mul(some));
// @ts-expect-error: cannot multiply 3x3 by 4x3
m3.mul(some);
// @ts-expect-error: shapes 4x3 and 3x3 do not match
some.add(m3);
// @ts-expect-error: not assignable
m3.mul(n > 0 ? m3 : m4);
