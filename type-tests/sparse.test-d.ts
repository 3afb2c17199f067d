// Sparse matrices keep literal shapes, and mix with neither another scalar nor complex values.

import {
  biCgStab,
  conjugateGradient,
  simplicialLdlt,
  SparseMatrixd,
  SparseMatrixf,
  SparseVectord,
  type FloatScalar,
  type Info,
  type IterativeSolver,
  type Matrix,
  type Matrix2d,
  type Matrix2x3d,
  type Matrix3cd,
  type Matrix3d,
  type MatrixXd,
  type SimplicialLdlt,
  type SparseMatrix,
  type SparseVector,
  type Triplet,
  type Vector2d,
  type Vector3d,
  type VectorXd,
} from 'orthant';
import { expectType } from 'tsd';
import './values.js';

declare const complex: Matrix3cd;
declare const either: SparseMatrixd | MatrixXd;

export const s23 = SparseMatrixd.fromTriplets(2, 3, [[0, 1, 5]]);
export const s3 = SparseMatrixd.identity(3, 3);
export const sX = new SparseMatrixd(n, n);
export const u3 = SparseVectord.fromEntries(3, [[1, 5]]);
export const single = SparseMatrixf.fromDense(m3f);
export const solvers = [simplicialLdlt(s3), conjugateGradient(sX)] as const;

expectType<SparseMatrix<'f64', 2, 3>>(s23);
expectType<SparseMatrixd>(sX);
expectType<SparseVectord>(new SparseVectord());
expectType<SparseVector<'f64', 3>>(u3);
export const anyShape: SparseMatrixd[] = [s23, s3, u3, s3.row(0)];
export const anyLength: SparseVectord = s23.col(2);

expectType<SparseMatrix<'f64', 3, 2>>(s23.transpose(sX));
expectType<SparseMatrix<'f64', 2, 3>>(sX.add(s23).cwiseProduct(mX).mul(s3).mul(v3.asDiagonal()));
expectType<SparseMatrix<'f64', 3, 3>>(SparseMatrixd.fromDiagonal(row3));
expectType<SparseMatrix<'f32', 2, 3>>(s23.cast('f32'));
expectType<SparseMatrix<'f64', 1, 2>>(s23.block(1, 1, 1, 2));
expectType<SparseVector<'f64', 2>>(s23.mul(u3));
expectType<Vector2d>(s23.mul(frozenV3, v2));
expectType<Vector2d>(s23.diagonal());
expectType<VectorXd>(sX.mul(vX));
expectType<Matrix2x3d>(m2.mul(s23));
expectType<Matrix2x3d>(s23.add(mX));
expectType<Matrix2x3d>(s23.toDense());
expectType<Matrix2d>(s23.mul(s23.transpose()).toDense());
expectType<number>(u3.dot(row3) + u3.setAt(2, 1).at(2) + s3.trace() + sX.col(0).dot(sX.row(0)));
expectType<Triplet[]>([...s3.prune((row, col) => row >= col)]);
expectType<Float32Array>(single.toCompressed().values);
expectType<SparseMatrixd>(SparseMatrixd.fromCompressed(n, n, s3.toCompressed()));
if (either instanceof SparseMatrixd) expectType<number>(either.nonZeros());
else expectType<MatrixXd>(either);
export const narrowed = (a: SparseMatrixd): number => (a instanceof SparseVectord ? a.at(0) : a.at(0, 0));

expectType<SimplicialLdlt<'f64', 3>>(simplicialLdlt(s3).compute(sX));
expectType<IterativeSolver<'f32', 3>>(biCgStab(single, { tolerance: 1e-4, preconditioner: 'identity' }));
expectType<Info>(conjugateGradient(sX).info);
expectType<Vector3d>(simplicialLdlt(sX).solve(v3));
expectType<Matrix3d>(conjugateGradient(s3).solveWithGuess(m3, mX, m3));
export const general: SimplicialLdlt<'f64', number> = simplicialLdlt(s3);

export function normalEquations<S extends FloatScalar, R extends number, C extends number>(
  a: SparseMatrix<S, R, C>,
  b: Matrix<S, R, 1>,
): Matrix<S, C, 1> {
  return simplicialLdlt(a.transpose().mul(a)).solve(a.transpose().mul(b));
}

// @ts-expect-error: cannot multiply 2x3 by 2x3
s23.mul(s23);
// @ts-expect-error: cannot multiply 2x3 by 2x1
s23.mul(v2);
// @ts-expect-error: cannot multiply 3x3 by 2x3
m3.mul(s23);
// @ts-expect-error: shapes 2x3 and 3x3 do not match
s23.add(s3);
// @ts-expect-error: shapes 3x3 and 2x3 do not match
s3.cwiseProduct(m23);
// @ts-expect-error: shapes 3x3 and 2x3 do not match
s3.sub(m23);
// @ts-expect-error: shapes 3x1 and 2x1 do not match
u3.dot(v2);
// @ts-expect-error: index 2 is outside 2x3
s23.at(2, 0);
// @ts-expect-error: 2x3 is not a vector
s23.at(1);
// @ts-expect-error: 3x3 is not a column
SparseVectord.fromDense(m3);
// @ts-expect-error: 2x3 is not square
simplicialLdlt(s23);
// @ts-expect-error: cannot solve 3x3 against 2x1
biCgStab(s3).solve(v2);
// @ts-expect-error: shapes 3x3 and 2x3 do not match
simplicialLdlt(s3).compute(s23);
// @ts-expect-error: not assignable
s23.transpose(s23);
// @ts-expect-error: not assignable
s3.mul(v3, frozenV3);
// @ts-expect-error: 'nonZeros' is missing
s3.mul(s3, m3);
// @ts-expect-error: not assignable
export const fixed: SparseMatrix<'f64', 3, 3> = sX;

// @ts-expect-error: not assignable
s3.add(single);
// @ts-expect-error: not assignable
s3.mul(v3f);
// @ts-expect-error: not assignable
m3f.mul(s3);
// @ts-expect-error: not assignable
simplicialLdlt(s3).solve(v3f);
// @ts-expect-error: not assignable
SparseMatrixd.fromDense(m3i);
// @ts-expect-error: not assignable
s3.mul(a33);
// @ts-expect-error: not assignable
s3.mul(m3.triangularView('upper'));
// @ts-expect-error: 'nonZeros' is missing
conjugateGradient(m3);
// @ts-expect-error: not assignable
s3.mul(complex);
// @ts-expect-error: not assignable
complex.mul(s3);
// @ts-expect-error: not assignable
SparseMatrixd.fromDense(complex);
// @ts-expect-error: not assignable
simplicialLdlt(s3).solve(complex);
