// Complex values keep their shapes in the types, and never mix with real ones.

import {
  Complex,
  complexMatrixType,
  Dynamic,
  fullPivLu,
  householderQr,
  llt,
  Matrix2x3cd,
  Matrix3cd,
  MatrixXcd,
  partialPivLu,
  selfAdjointEigenSolver,
  Vector3cd,
  VectorXcd,
  type Array33cd,
  type Array33d,
  type ComplexLlt,
  type ComplexMatrix,
  type FloatScalar,
  type Llt,
  type Matrix2cd,
  type Matrix3cf,
  type Matrix3d,
  type Matrix3x2cd,
  type Matrix3Xcd,
  type ReadonlyComplexMatrix,
  type RowVector3cd,
  type Vector2cd,
  type Vector2d,
  type Vector3d,
} from 'orthant';
import { expectAssignable, expectNotAssignable, expectType } from 'tsd';
import './values.js';

const z3 = Matrix3cd.fromParts(m3, m3);
const z23 = new Matrix2x3cd(1, 2, 3, new Complex(0, 1), { re: 1, im: 2 }, 6);
const zX = MatrixXcd.zero(3, 3);
const w3 = Vector3cd.unitX();
declare const single: Matrix3cf;
declare const frozen: ReadonlyComplexMatrix<'f64', 3, 3>;

expectType<Vector2cd>(z23.mul(w3));
expectType<Matrix3Xcd>(z3.mul(zX));
expectType<Matrix3cd>(zX.add(z3));
expectType<Matrix3x2cd>(z23.adjoint());
expectType<Matrix3cd>(z3.inverse(zX));
expectType<Matrix3cf>(z3.cast('f32'));
expectType<Matrix3d>(z3.imag());
expectType<Matrix2cd>(z3.block(1, 1, 2, 2));
expectType<Complex>(w3.dot(z3.row(0)));
expectType<Complex>(w3.z);
expectType<RowVector3cd>(z23.colwise().sum());
expectType<Vector2d>(z23.rowwise().norm());
expectType<Array33cd>(z3.array().pow(new Complex(0, 1)).mul(zX.array()));
expectType<Array33d>(z3.array().abs());
expectType<Matrix2x3cd>(z23.mul(w3.asDiagonal()).mul(z3.triangularView('upper').adjoint()));
expectType<Vector3cd>(VectorXcd.map(new Float64Array(6), 3));
expectType<ComplexMatrix<'f32', 6, number>>(complexMatrixType('f32', 6, Dynamic).zero(6, 2));
expectAssignable<MatrixXcd>(z3);
expectAssignable<ReadonlyComplexMatrix<'f64', 3, 3>>(z3);
expectNotAssignable<Matrix3cd>(zX);
expectNotAssignable<Matrix3cd>(frozen);
expectNotAssignable<Matrix3cd>(m3);
expectNotAssignable<Matrix3d>(z3);

expectType<Llt<'f64', 3>>(llt(m3.selfadjointView('upper')));
expectType<ComplexLlt<'f64', 3>>(llt(z3.selfadjointView('upper')).compute(zX));
expectType<Vector3cd>(partialPivLu(z3).solve(w3));
expectType<Complex>(partialPivLu(zX).determinant());
expectType<Matrix2cd>(householderQr(z23).matrixQ());
expectType<Vector3d>(selfAdjointEigenSolver(z3, { vectors: 'none' }).eigenvalues());
expectType<Matrix3cd>(selfAdjointEigenSolver(z3).eigenvectors());

export function gram<S extends FloatScalar, R extends number, C extends number>(
  m: ReadonlyComplexMatrix<S, R, C>,
): ComplexMatrix<S, C, C> {
  return llt(m.adjoint().mul(m)).reconstructedMatrix();
}

// Each inferred type must have a public name.
export const inferred = [
  z23.col(0),
  z3.colwise(),
  z3.array(),
  z3.toJSON(),
  frozen.row(0),
  w3.asDiagonal(),
  z3.triangularView('lower'),
  z3.selfadjointView('lower'),
  householderQr(z3),
  complexMatrixType('f64', 5, 1),
] as const;

// @ts-expect-error: cannot multiply 3x3 by 2x3
z3.mul(z23);
// @ts-expect-error: shapes 3x3 and 2x3 do not match
z3.add(z23);
// @ts-expect-error: shapes 3x3 and 4x4 do not match
Matrix3cd.fromParts(m4);
// @ts-expect-error: shapes 3x3 and 4x4 do not match
MatrixXcd.fromParts(m3, m4);
// @ts-expect-error: 3x1 does not match each column of 2x3
z23.colwise().add(w3);
// @ts-expect-error: 2x3 is not square
z23.inverse();
// @ts-expect-error: 2x3 is not square
llt(z23);
// @ts-expect-error: cannot solve 2x3 against 3x1
householderQr(z23).solve(w3);
// @ts-expect-error: index 2 is outside 2x3
z23.at(2, 0);
// @ts-expect-error: '"matrix"' is not assignable to type '"complex matrix"'
z3.add(m3);
// @ts-expect-error: '"complex matrix"' is not assignable to type '"matrix"'
m3.add(z3);
// @ts-expect-error: "complex matrix"
m3.mul(w3);
// @ts-expect-error: "complex matrix"
partialPivLu(z3).solve(v3);
// @ts-expect-error: "complex matrix"
fullPivLu(z3);
// @ts-expect-error: "complex array"
w3.array().mul(a3);
// @ts-expect-error: "array"
llt(a3);
// @ts-expect-error: ComplexTriangularView
llt(z3.triangularView('lower'));
// @ts-expect-error: '"f32"' is not assignable to type '"f64"'
z3.mul(single);
// @ts-expect-error: "i32"
z3.cast('i32');
// @ts-expect-error: Writable
frozen.imag().setZero();
// @ts-expect-error: Out<"complex matrix", "f64", 3, 2, "write">
z23.adjoint(z23);
