// Decompositions keep the shapes of their results.

import {
  bdcSvd,
  colPivHouseholderQr,
  completeOrthogonalDecomposition,
  fullPivLu,
  householderQr,
  jacobiSvd,
  ldlt,
  llt,
  makeGivens,
  makeHouseholder,
  partialPivLu,
  selfAdjointEigenSolver,
  Matrix3f,
  Matrix3i,
  Vector3f,
  type FloatScalar,
  type Info,
  type Llt,
  type Matrix,
  type Matrix3d,
  type Matrix3x4d,
  type Matrix3Xd,
  type Matrix4d,
  type Matrix4x3d,
  type Matrix4Xd,
  type MatrixXd,
  type ReadonlyMatrix,
  type Vector,
  type Vector2d,
  type Vector3d,
  type Vector4d,
  type VectorXd,
} from 'orthant';
import { expectType } from 'tsd';
import './values.js';

expectType<Info>(llt(m3).info);
expectType<Llt<'f64', 3>>(llt(m3.selfadjointView('upper')).rankUpdate(v3, 2).compute(mX));
expectType<Vector3d>(llt(m3).solve(v3, vX));
expectType<Vector3d>(llt(mX).solve(v3));
expectType<Vector3d>(ldlt(m3X).vectorD());
expectType<Matrix3x4d>(partialPivLu(m3).solve(m34));
expectType<Matrix3Xd>(partialPivLu(m3).solve(mX));
expectType<Matrix4Xd>(fullPivLu(m34).kernel());
expectType<Matrix3Xd>(fullPivLu(m34).image());
expectType<Matrix3d>(fullPivLu(m3).inverse());
expectType<Vector4d>(householderQr(m34).solve(v3));
expectType<Matrix4d>(householderQr(m34.transpose()).matrixQ());
expectType<Matrix4x3d>(householderQr(m34.transpose()).thinQ());
expectType<Matrix4d>(colPivHouseholderQr(m34).setThreshold(1e-3).colsPermutation());
expectType<Matrix4x3d>(completeOrthogonalDecomposition(m34).pseudoInverse());
expectType<Vector3d>(jacobiSvd(m34).singularValues());
expectType<Matrix4x3d>(jacobiSvd(m34).matrixV());
expectType<Matrix4d>(jacobiSvd(m34, { vectors: 'full' }).matrixV());
expectType<VectorXd>(bdcSvd(m3X, { vectors: 'none' }).singularValues());
expectType<MatrixXd>(bdcSvd(mX).matrixU());
expectType<Vector3f>(selfAdjointEigenSolver(new Matrix3f()).eigenvalues(new Vector3f()));
expectType<Vector2d>(makeHouseholder(v3).essential());
expectType<Matrix3x4d>(
  makeGivens(1, 2).adjoint().applyOnTheLeft(makeHouseholder(v3).applyOnTheLeft(m34), 0, 1),
);

// @ts-expect-error: 3x4 is not square
llt(m34);
// @ts-expect-error: 3x4 is not square
partialPivLu(m34);
// @ts-expect-error: 3x4 is not square
selfAdjointEigenSolver(m34);
// @ts-expect-error: 3x4 is not square
fullPivLu(m34).inverse();
// @ts-expect-error: cannot solve 3x4 against 4x1
householderQr(m34).solve(v4);
// @ts-expect-error: shapes 3x3 and 4x4 do not match
jacobiSvd(m3).compute(m4);
// @ts-expect-error: "i32"
llt(new Matrix3i());
// @ts-expect-error: "f32"
llt(m3).solve(new Vector3f());
// @ts-expect-error: "array"
jacobiSvd(a3);
// @ts-expect-error: Out<"matrix", "f64", 3, 1, "write">
llt(m3).solve(v3, v4);
// @ts-expect-error: 'matrixU' does not exist
bdcSvd(m3, { vectors: 'none' }).matrixU();
// @ts-expect-error: TriangularView
llt(m3.triangularView('lower'));

export function fit<S extends FloatScalar, M extends number, N extends number>(
  a: ReadonlyMatrix<S, M, N>,
  b: Vector<S, M>,
): Vector<S, N> {
  return llt(a.transpose().mul(a)).solve(a.transpose().mul(b)).add(bdcSvd(a).solve(b));
}

export function nearestRotation<N extends number>(a: Matrix<'f64', N, N>): Matrix<'f64', N, N> {
  const svd = jacobiSvd(a);
  return svd.matrixU().mul(svd.matrixV().transpose());
}
