// The shapes of views and joins.

import {
  all,
  type Array34d,
  type Array3d,
  blocks,
  type Dynamic,
  hstack,
  type Matrix,
  type Matrix2x3d,
  type Matrix2x4d,
  type Matrix2Xd,
  type Matrix3d,
  type Matrix3x2d,
  type Matrix3x4d,
  type Matrix3Xd,
  type Matrix4x3d,
  type MatrixX2d,
  type MatrixX3d,
  type MatrixX4d,
  type ReadonlyCoeffArray,
  type ReadonlyMatrix,
  type RowVector2d,
  type RowVector4d,
  type RowVectorXd,
  seq,
  type Vector,
  type Vector2d,
  type Vector2i,
  type Vector3d,
  type VectorXd,
  vstack,
} from 'orthant';
import { expectType } from 'tsd';
import './values.js';

declare const list: number[];
declare const picks: Vector2i;

expectType<RowVector4d>(m34.row(2));
expectType<Vector3d>(m34.col(n));
expectType<VectorXd>(mX.col(7));
expectType<Matrix2x3d>(m34.block(1, 1, 2, 3));
expectType<Matrix2x3d>(m34.block(n, n, 2, 3));
expectType<Matrix2Xd>(m34.block(0, 0, 2, n));
expectType<Matrix2x3d>(mX.block(500, 500, 2, 3));
expectType<Matrix2x3d>(m34.topLeftCorner(2, 3));
expectType<Matrix2x3d>(m34.topRightCorner(2, 3));
expectType<Matrix2x3d>(m34.bottomLeftCorner(2, 3));
expectType<MatrixX3d>(m34.bottomRightCorner(n, 3));
expectType<Matrix2x4d>(m34.topRows(2));
expectType<MatrixX4d>(m34.bottomRows(n));
expectType<Matrix2x4d>(m34.middleRows(1, 2));
expectType<Matrix3x2d>(m34.leftCols(2));
expectType<Matrix3d>(m34.rightCols(3));
expectType<Matrix3x2d>(m34.middleCols(2, 2));
expectType<Vector3d>(v4.head(3));
expectType<RowVector2d>(row4.tail(2));
expectType<RowVectorXd>(rowX.head(n));
expectType<Vector2d>(vX.segment(9, 2));
expectType<Vector2d>(m4.block(1, 1, 3, 3).col(0).tail(2));
expectType<Array3d>(a34.col(0));
// @ts-expect-error: index 3 is outside 3x4
m34.row(3);
// @ts-expect-error: index 4 is outside 3x4
m34.col(4);
// @ts-expect-error: size 2 at index 2 does not fit in 3x4
m34.block(2, 0, 2, 2);
// @ts-expect-error: size 5 at index 0 does not fit in 3x4
m34.block(0, 0, 2, 5);
// @ts-expect-error: does not fit in 3x4
m34.block(n, n, 4, 1);
// @ts-expect-error: does not fit in 3x4
m34.block(4, 0, n, 1);
// @ts-expect-error: does not fit in XxX
mX.block(-1, 0, 1, 1);
// @ts-expect-error: does not fit in 3x4
m34.topLeftCorner(4, 4);
// @ts-expect-error: does not fit in 3x4
m34.bottomRightCorner(3, 5);
// @ts-expect-error: does not fit in 3x4
m34.bottomRows(4);
// @ts-expect-error: does not fit in 3x4
m34.middleCols(3, 2);
// @ts-expect-error: does not fit in 3x1
v3.head(4);
// @ts-expect-error: does not fit in 3x1
v3.segment(2, 2);
// @ts-expect-error: 3x3 is not a vector
m3.head(2);

expectType<Vector3d>(m34.diagonal());
expectType<Vector3d>(m34.diagonal(1));
expectType<Vector2d>(m34.diagonal(2));
expectType<Vector2d>(m34.diagonal(-1));
expectType<VectorXd>(m34.diagonal(n));
expectType<VectorXd>(m3X.diagonal());
expectType<Vector<'f64', 12>>(m34.reshaped());
expectType<VectorXd>(m3X.reshaped());
expectType<Matrix<'f64', 2, 6>>(m34.reshaped(2, 6));
expectType<Matrix2Xd>(m34.reshaped(2, n));
expectType<Matrix3d>(vX.reshaped(3, 3));
expectType<Matrix4x3d>(m34.transposeView());
expectType<Matrix3x4d>(m34.reverse().real());
expectType<Array34d>(m34.array());
expectType<Matrix3x4d>(a34.matrix());
// @ts-expect-error: diagonal 5 is outside 3x4
m34.diagonal(5);
// @ts-expect-error: cannot view 3x4 as 5x2
m34.reshaped(5, 2);

expectType<Matrix2x4d>(m34.slice([2, 0], all));
expectType<Matrix3Xd>(m34.slice(all, list));
expectType<MatrixX2d>(m34.slice(seq(0, 2, 2), picks));
expectType<Vector3d>(vX.slice([4, 4, 1]));
expectType<RowVector2d>(row4.slice(picks));
expectType<VectorXd>(v4.slice(new Int32Array(2)));
expectType<Vector2d>(v4.slice([n, n]));
// @ts-expect-error: an index is outside 3x4
m34.slice([0, 3], all);
// @ts-expect-error: an index is outside 3x1
v3.slice([3]);
// @ts-expect-error: not assignable
v3.slice(v2);
// @ts-expect-error: 3x3 is not a vector
m3.slice([0]);

expectType<ReadonlyMatrix<'f64', 6, 4>>(v3.replicate(2, 4));
expectType<ReadonlyMatrix<'f64', 3, Dynamic>>(v3.replicate(1, n));
expectType<ReadonlyMatrix<'f64', 3, 4>>(hstack(m3, v3));
expectType<ReadonlyMatrix<'f64', 3, 7>>(hstack([frozen3, vX, m3]));
expectType<ReadonlyMatrix<'f64', 3, Dynamic>>(hstack(v3, mX));
expectType<ReadonlyMatrix<'f64', 6, 3>>(vstack(m3, row3, m23));
expectType<ReadonlyMatrix<'f64', Dynamic, 3>>(vstack(list.map(() => m3)));
expectType<ReadonlyMatrix<'f64', Dynamic, 3>>(vstack(...list.map(() => m3)));
expectType<ReadonlyMatrix<'f64', Dynamic, 3>>(vstack(row3, ...list.map(() => mX)));
expectType<ReadonlyCoeffArray<'f64', 7, 1>>(vstack(a3, a4));
const top = [m2, m23] as const;
expectType<ReadonlyMatrix<'f64', 5, 5>>(blocks([top, [m32, m3]]));
expectType<ReadonlyMatrix<'f64', 4, 4>>(blocks([[m3, v3], [row4]]));
expectType<ReadonlyMatrix<'f64', 4, 4>>(blocks([[m3, mX], [row4]]));
expectType<ReadonlyMatrix<'f64', Dynamic, Dynamic>>(blocks(list.map(() => list.map(() => m3))));
// @ts-expect-error: cannot join 3x3 and 4x1, whose heights differ
hstack(m3, v4);
// @ts-expect-error: cannot join 3x3 and XxX and 4x1, whose heights differ
hstack([m3, mX, v4]);
// @ts-expect-error: cannot join 3x3 and 1x4, whose widths differ
vstack(m3, row4);
// @ts-expect-error: cannot join different scalars
hstack(m3, m3f);
// @ts-expect-error: matrices with arrays
hstack(m3, a33);
// @ts-expect-error: cannot join 3x3 and 4x1, whose heights differ
blocks([[m3, v4], [row4]]);
// @ts-expect-error: cannot join 3x4 and 1x3, whose widths differ
blocks([[m3, v3], [row3]]);
// @ts-expect-error: -1 is not a size
v3.replicate(-1, 1);

// Sums and products of sizes are exact up to 256, and `Dynamic` past it.
declare const m16: Matrix<'f64', 16, 16>;
declare const v256: Vector<'f64', 256>;
declare const huge: Matrix<'f64', 1000000, 10>;
expectType<Vector<'f64', 256>>(m16.reshaped());
expectType<Vector<'f64', 255>>(v256.hnormalized());
expectType<VectorXd>(v256.homogeneous());
expectType<ReadonlyMatrix<'f64', Dynamic, 1>>(vstack(v256, v256));
expectType<ReadonlyMatrix<'f64', Dynamic, 256>>(m16.replicate(17, 16));
expectType<ReadonlyMatrix<'f64', Dynamic, 256>>(v256.replicate(256, 256));
expectType<VectorXd>(huge.reshaped());
expectType<ReadonlyMatrix<'f64', 1000000, 11>>(hstack(vX, huge));
expectType<Matrix<'f64', 5000, 2>>(huge.block(900000, 0, 5000, 2));
// @ts-expect-error: index 1000000 is outside 1000000x10
huge.row(1000000);
