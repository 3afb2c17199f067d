// What passes for what, and how a type is narrowed.

import {
  type Array3d,
  type ArrayXXd,
  type CoeffArray,
  DiagonalMatrix,
  Dynamic,
  type FloatScalar,
  hstack,
  type Matrix,
  Matrix3d,
  type Matrix3Xd,
  Matrix4f,
  MatrixXd,
  type NumericScalar,
  type ReadonlyCoeffArray,
  type ReadonlyMatrix,
  type Scalar,
  type Vector,
  Vector3d,
  Vector3f,
  type VectorXd,
} from 'orthant';
import { expectAssignable, expectType } from 'tsd';
import './values.js';

// Fixed passes for dynamic, and never the reverse.
expectAssignable<MatrixXd>(m3);
expectAssignable<MatrixXd>(v3);
expectAssignable<MatrixXd>(m3X);
expectAssignable<Matrix3Xd>(m34);
expectAssignable<VectorXd>(v3);
expectAssignable<ArrayXXd>(a3);
expectAssignable<Vector3d>(m3.col(0));
expectAssignable<Vector<'f64', Dynamic>>(v4);
expectAssignable<Matrix<Scalar, Dynamic, Dynamic>>(v3f);
expectAssignable<MatrixXd[]>([m3, v4, mX]);
expectAssignable<{ x: number; y: number; z: number }>(v3);
// @ts-expect-error: 'number' is not assignable to type '3'
expectAssignable<Matrix3d>(mX);
// @ts-expect-error: 'number' is not assignable to type '3'
expectAssignable<Matrix3d>(m3X);
// @ts-expect-error: 'number' is not assignable to type '3'
expectAssignable<Vector3d>(vX);
// @ts-expect-error: 'number' is not assignable to type '1'
expectAssignable<VectorXd>(mX);
// @ts-expect-error: 'Vector4d' is not assignable to parameter of type 'Vector3d'
expectAssignable<Vector3d>(v4);
// @ts-expect-error: not assignable
expectAssignable<Vector3d>(row3);
// @ts-expect-error: 'Vector3f' is not assignable to parameter of type 'Vector3d'
expectAssignable<Vector3d>(v3f);
// @ts-expect-error: not assignable
expectAssignable<Vector3d>(a3);
// @ts-expect-error: not assignable
expectAssignable<Array3d>(v3);
// @ts-expect-error: 'number' is not assignable to type '3'
expectAssignable<Matrix3d>(mX.add(mX));
// @ts-expect-error: 'number' is not assignable to type '3'
expectAssignable<Matrix3d>(mX.cwiseMax(0));
// @ts-expect-error: 'number' is not assignable to type '3'
expectAssignable<Array3d>(aX.add(1));
// @ts-expect-error: 'number' is not assignable to type '3'
expectAssignable<Array3d>(aX.clamp(0, 1));
// @ts-expect-error: 'number' is not assignable to type '3'
expectAssignable<Array3d>(aX.gt(0).select(1, 0));
// @ts-expect-error: 'number' is not assignable to type '3'
expectAssignable<Array3d>(aX.clamp(0, aX));
// @ts-expect-error: 'number' is not assignable to type '3'
expectAssignable<Array3d>(aX.gt(0).select(aX, 0));
// @ts-expect-error: 'number' is not assignable to type '3'
expectAssignable<Vector3d>(vX.head(n));

// A fixed vector is compared member by member, so each kind is tried against each wider type.
expectAssignable<Matrix<'f64', 3, Dynamic>>(v3);
expectAssignable<Matrix<'f64', Dynamic, 3>>(row3);
expectAssignable<Matrix<FloatScalar, 3, 1>>(v3);
expectAssignable<ReadonlyMatrix<Scalar, 2, 1>>(v2);
expectAssignable<ReadonlyMatrix<NumericScalar, 1, 4>>(row4);
expectAssignable<CoeffArray<'f64', Dynamic, 1>>(a4);
expectAssignable<ReadonlyCoeffArray<Scalar, 3, 1>>(a3.gt(0));

// Writable passes for read-only, and never the reverse.
expectAssignable<ReadonlyMatrix<'f64', 3, 3>>(m3);
expectAssignable<ReadonlyMatrix<'f64', 3, 1>>(v3);
expectAssignable<ReadonlyMatrix<'f64', Dynamic, Dynamic>>(v3);
expectAssignable<ReadonlyMatrix<'f64', Dynamic, Dynamic>>(frozenV3);
expectAssignable<ReadonlyCoeffArray<'f64', 3, 1>>(a3);
// @ts-expect-error: "write"
expectAssignable<Matrix3d>(frozen3);
// @ts-expect-error: "write"
expectAssignable<Vector3d>(frozenV3);
// @ts-expect-error: "write"
expectAssignable<MatrixXd>(frozen3);
// @ts-expect-error: "write"
expectAssignable<Array3d>(frozenA3);

// A read-only value reads and computes, but takes no write, nor does any view of it.
expectType<Matrix3d>(frozen3.mul(frozen3).add(frozen3));
expectType<Matrix3d>(frozen3.clone());
expectType<ReadonlyMatrix<'f64', 3, 1>>(frozen3.col(0));
expectType<ReadonlyCoeffArray<'f64', 3, 1>>(frozenV3.array());
// @ts-expect-error: read-only property
frozenV3.x = 1;
// @ts-expect-error: read-only property
frozen3.col(0).x = 1;
// @ts-expect-error: Writable
frozen3.setAt(0, 0, 1);
// @ts-expect-error: Writable
frozenV3.set(1, 2, 3);
// @ts-expect-error: Writable
frozen3.assign(m3);
// @ts-expect-error: Writable
frozen3.addInPlace(m3);
// @ts-expect-error: Writable
frozenV3.normalize();
// @ts-expect-error: Writable
m3.swap(frozen3);
// @ts-expect-error: Writable
frozenX.resize(2, 2);
// @ts-expect-error: Writable
frozenX.data();
// @ts-expect-error: Writable
frozen3.block(0, 0, 2, 2).row(0).setZero();
// @ts-expect-error: Writable
frozen3.array().mulInPlace(2);
// @ts-expect-error: Writable
frozen3.colwise().addInPlace(v3);
// @ts-expect-error: Writable
for (const column of frozen3.colwise()) column.setZero();
// @ts-expect-error: Writable
frozen3.triangularView('upper').assign(m3);
// @ts-expect-error: Writable
frozen3.selfadjointView('upper').rankUpdate(v3);
// @ts-expect-error: Writable
m3.triangularView('upper').solveInPlace(frozenV3);
// @ts-expect-error: Writable
frozenV3.asDiagonal().diagonal().setZero();
// @ts-expect-error: Writable
v3.replicate(1, 2).setZero();
// @ts-expect-error: Writable
hstack(v3, v3).setZero();
// @ts-expect-error: Writable
Matrix3d.nullaryExpr(() => 1).setZero();
// @ts-expect-error: Writable
m3.imag().setZero();

export function narrowsByShape(m: MatrixXd, v: VectorXd, frozen: typeof frozenX): void {
  if (m.hasShape(3, 3)) expectType<Matrix3d>(m);
  else expectType<MatrixXd>(m);
  if (m.hasShape(3, Dynamic)) expectType<Matrix3Xd>(m);
  if (m.hasShape(n, n)) expectType<MatrixXd>(m);
  else expectType<MatrixXd>(m);
  if (m.hasShape(3, n)) expectAssignable<MatrixXd>(m);
  else expectType<MatrixXd>(m);
  if (v.hasShape(3, 1)) expectType<number>(v.cross(v3).x + v.z);
  if (frozen.hasShape(3, 3)) expectType<ReadonlyMatrix<'f64', 3, 3>>(frozen);
}

export function narrowsByClass(value: unknown, m: MatrixXd, either: Vector3d | Matrix4f): void {
  if (value instanceof Vector3f) expectAssignable<Vector3f>(value);
  if (value instanceof MatrixXd) expectAssignable<MatrixXd>(value);
  if (value instanceof DiagonalMatrix) expectType<number>(value.rows);
  if (m instanceof Matrix3d) expectType<Vector3d>(m.mul(v3));
  else expectType<number>(m.rows);
  if (m instanceof Vector3d) expectType<number>(m.z);
  if (either instanceof Vector3d) expectType<number>(either.z);
  if (either instanceof Matrix4f) expectType<4>(either.rows);
  else expectAssignable<number>(either.rows);
}

export function tellsFromPlainValues(v: Vector3d | number, m: Matrix3d | number[] | undefined): void {
  if (v instanceof Vector3d) expectType<Vector3d>(v);
  else expectType<number>(v);
  if (m instanceof MatrixXd) expectType<3>(m.rows);
  else expectType<number[] | undefined>(m);
}
