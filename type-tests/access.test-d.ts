// Single coefficients, sizes, and ways out.

import {
  type Matrix2d,
  type Matrix3d,
  type Matrix3Xd,
  type MatrixJson,
  type MatrixXd,
  NoChange,
  type RowVectorXd,
  type Vector3d,
  type VectorXd,
} from 'orthant';
import { expectAssignable, expectType } from 'tsd';
import './values.js';

expectType<3>(m34.rows);
expectType<4>(m34.cols);
expectType<number>(mX.rows);
expectType<'f64'>(m3.scalar);
expectType<number>(
  m34.at(2, 3) + m34.at(11) + m34.at(n, n) + mX.at(1000, 1000) + m3X.at(2, 99) + m3.coeff(8),
);
expectType<Matrix3d>(m3.setAt(2, 2, 1).setAt(8, 1).setCoeff(n, 0, 1));
for (const axis of [0, 1, 2] as const) v3.at(axis);
// @ts-expect-error: index 3 is outside 3x4
m34.at(3, 0);
// @ts-expect-error: index 4 is outside 3x4
m34.at(0, 4);
// @ts-expect-error: index 12 is outside 3x4
m34.at(12);
// @ts-expect-error: index 3 is outside 3xX
m3X.at(3, 0);
// @ts-expect-error: index -1 is outside Xx1
vX.at(-1);
// @ts-expect-error: index 0.5 is outside 3x1
v3.at(0.5);
// @ts-expect-error: index 3 is outside 3x3
m3.setAt(3, 0, 1);
// @ts-expect-error: index 3 is outside 3x1
v3.coeff(3);
// @ts-expect-error: index 3 is outside 3x1
v3.setCoeff(3, 1);
// @ts-expect-error: not assignable
v3.at(n > 0 ? 2 : 3);

expectType<number>(v2.y + v3.z + v4.w + row3.z + a3.z + m3.col(0).z + vX.head(2).y + frozenV3.x);
v3.x = 1;
m4.row(0).w += 1;
// @ts-expect-error: Property 'z' does not exist
v2.z = 1;
// @ts-expect-error: Property 'w' does not exist
v3.w = 1;
// @ts-expect-error: Property 'x' does not exist
m2.x = 1;
// @ts-expect-error: Property 'x' does not exist
vX.x = 1;

expectType<Vector3d>(v3.set(1, 2, 3));
expectType<Matrix2d>(m2.set(1, 2, 3, 4).setZero().setOnes().setConstant(2).setIdentity().setRandom());
expectType<VectorXd>(vX.set(1, 2, 3, 4, 5).setLinSpaced(0, 1).setUnit(7));
expectType<Vector3d>(v3.setUnitX().setUnitZ().setUnit(2));
// @ts-expect-error: Expected 3 arguments, but got 2
v3.set(1, 2);
// @ts-expect-error: Expected 4 arguments, but got 5
m2.set(1, 2, 3, 4, 5);
// @ts-expect-error: 3x1 has no such axis
v3.setUnitW();
// @ts-expect-error: index 3 is outside 3x1
v3.setUnit(3);
// @ts-expect-error: 3x3 is not a vector
m3.setLinSpaced(0, 1);

expectType<MatrixXd>(mX.resize(2, 3).resize(NoChange, n).conservativeResize(n, NoChange).resizeLike(m3));
expectType<Matrix3Xd>(m3X.resize(3, 9).resize(NoChange, 9).resize(n, n).conservativeResize(3, n));
expectType<VectorXd>(vX.resize(5).conservativeResize(n));
expectType<RowVectorXd>(rowX.resize(5).resize(1, 5));
// @ts-expect-error: 3x3 has a fixed size
m3.resize(4, 4);
// @ts-expect-error: 3x1 has a fixed size
v3.resize(4);
// @ts-expect-error: 3x3 has a fixed size
m3.conservativeResize(4, 4);
// @ts-expect-error: 3x3 has a fixed size
m3.resizeLike(mX);
// @ts-expect-error: Argument of type '4'
m3X.resize(4, 9);
// @ts-expect-error: shapes 3xX and 4x4 do not match
m3X.resizeLike(m4);
// @ts-expect-error: XxX takes two sizes
mX.resize(4);

expectType<number[][]>(v3.toRows());
expectType<number[]>(m3.toArray());
expectType<number[]>([...m3]);
expectType<Float32Array<ArrayBuffer>>(m3.toArray(new Float32Array(16), 4));
expectAssignable<number[]>(m3.toArray([]));
expectType<Float64Array>(mX.data());
expectType<MatrixJson<'f64'>>(m3.toJSON());
expectType<string>(m3.format({ precision: 3 }));
// @ts-expect-error: 3x3 has a fixed size
m3.data();
