// Diagonal, triangular and symmetric matrices.

import {
  DiagonalMatrix,
  type Matrix2x3d,
  type Matrix3d,
  type Matrix3x4d,
  type MatrixX4d,
  type SelfadjointView,
  type TriangularView,
  type Vector3d,
} from 'orthant';
import { expectType } from 'tsd';
import './values.js';

const diagonal = v3.asDiagonal();
expectType<DiagonalMatrix<'f64', 3>>(diagonal.inverse().mul(row3.asDiagonal()));
expectType<DiagonalMatrix<'f64', 3>>(new DiagonalMatrix(frozenV3));
expectType<DiagonalMatrix<'f64', 3>>(vX.asDiagonal().mul(diagonal, diagonal));
expectType<Matrix3x4d>(diagonal.mul(m34));
expectType<Matrix3x4d>(diagonal.mul(m34, mX));
expectType<Matrix2x3d>(m23.mul(diagonal));
expectType<Matrix2x3d>(m23.mulInPlace(diagonal));
expectType<Matrix3d>(diagonal.toDense());
expectType<Vector3d>(diagonal.diagonal());
expectType<MatrixX4d>(vX.asDiagonal().mul(m34));
// @ts-expect-error: cannot multiply 3x3 by 4x4
diagonal.mul(m4);
// @ts-expect-error: cannot multiply 3x3 by 4x4
diagonal.mul(v4.asDiagonal());
// @ts-expect-error: cannot multiply 3x4 by 3x3
m34.mul(diagonal);
// @ts-expect-error: not assignable
diagonal.inverse(v4.asDiagonal());
// @ts-expect-error: 3x3 is not a vector
m3.asDiagonal();
// @ts-expect-error: 3x3 is not a vector
new DiagonalMatrix(m3);
// @ts-expect-error: not assignable
m3.add(diagonal);

const upper = m3.triangularView('upper');
expectType<TriangularView<'f64', 4, 3>>(m34.triangularView('unitLower').transpose());
expectType<TriangularView<'f64', 3, 3>>(upper.assign(m3).assign(upper).adjoint());
expectType<Matrix3d>(upper.toDense());
expectType<Matrix3x4d>(upper.mul(m34));
expectType<Matrix2x3d>(m23.mul(upper));
expectType<Vector3d>(upper.solve(vX));
expectType<Matrix3x4d>(mX.triangularView('lower').solve(m34));
expectType<Vector3d>(upper.solveInPlace(v3));
expectType<Matrix2x3d>(upper.solveOnTheRight(m23));
// @ts-expect-error: cannot multiply 3x3 by 4x1
upper.mul(v4);
// @ts-expect-error: shapes 3x3 and 4x4 do not match
upper.assign(m4);
// @ts-expect-error: cannot solve 3x3 against 4x1
upper.solve(v4);
// @ts-expect-error: cannot solve 3x3 against 3x2
upper.solveOnTheRight(m32);
// @ts-expect-error: 3x4 is not square
m34.triangularView('upper').solve(v3);
// @ts-expect-error: "left"
m3.triangularView('left');

const symmetric = m3.selfadjointView('lower');
expectType<SelfadjointView<'f64', 3>>(symmetric.rankUpdate(v3, 2).rankUpdate(m34).rankUpdate(v3, vX, 2));
expectType<SelfadjointView<'f64', 3>>(m3X.selfadjointView('upper'));
expectType<Matrix3d>(symmetric.toDense());
expectType<Vector3d>(symmetric.mul(v3));
expectType<Vector3d>(symmetric.mul(v3, mX));
expectType<Matrix2x3d>(m23.mul(symmetric));
// @ts-expect-error: cannot multiply 3x3 by 4x1
symmetric.mul(v4);
// @ts-expect-error: shapes 3x3 and 4x1 do not match
symmetric.rankUpdate(v4, 1);
// @ts-expect-error: shapes 3x1 and 4x1 do not match
symmetric.rankUpdate(v3, v4, 1);
// @ts-expect-error: 3x4 is not square
m34.selfadjointView('upper');
