// Arrays, masks and `select`.

import {
  type Array34d,
  type Array3d,
  type Array3f,
  type Array3i,
  type ArrayXd,
  type CoeffArray,
  type Matrix,
  type Matrix3d,
  pow,
} from 'orthant';
import { expectAssignable, expectType } from 'tsd';
import './values.js';

expectType<Array3d>(a3.add(1).sub(a3).mul(aX).div(2).pow(a3).min(0).max(a3));
expectType<Array3d>(a3.abs().sqrt().exp().log().sin().round().inverse().clamp(0, a3));
expectType<Array3d>(aX.mul(a3));
expectType<ArrayXd>(aX.mul(2));
expectType<ArrayXd>(aX.mul(2, a3));
expectType<Array3d>(a3.mul(n > 0 ? 2 : a3));
expectType<Array34d>(a34.addInPlace(1).mulInPlace(aXX));
expectType<Array3d>(pow(2, a3));
expectType<Array3d>(pow(2, a3, aX));
// @ts-expect-error: shapes 3x1 and 4x1 do not match
a3.add(a4);
// @ts-expect-error: shapes 3x3 and 3x1 do not match
a33.mul(a3);
// @ts-expect-error: shapes 3x1 and 4x1 do not match
a3.lt(a4);
// @ts-expect-error: shapes 3x1 and 4x1 do not match
aX.clamp(a3, a4);
// @ts-expect-error: '"f32"' is not assignable to type '"f64"'
a3.add(a3f);
// @ts-expect-error: '"i32"' is not assignable to type 'FloatScalar'
a3i.sin();
// @ts-expect-error: 'dot' does not exist
a3.dot(a3);
// @ts-expect-error: 'sin' does not exist
v3.sin();
// @ts-expect-error: '"matrix"' is not assignable to type '"array"'
pow(2, v3);

const mask = a3.gt(0);
expectType<CoeffArray<'bool', 3, 1>>(mask.and(a3.le(aX)).or(a3.isNaN()).not());
expectType<Matrix<'bool', 3, 3>>(m3.cwiseEqual(m3).or(m3.cwiseNotEqual(0)));
expectType<boolean>(mask.at(0) && mask.x && mask.all() && mask.any());
expectType<boolean[]>(mask.toArray());
expectType<number>(mask.count());
expectType<Array3f>(mask.cast('f32'));
expectType<Array3d>(mask.select(a3, 0));
expectType<Array3f>(mask.select(0, a3f));
expectType<Array3i>(mask.select(a3i, a3i));
expectType<Array3d>(mask.select(1, 0));
expectType<Array3f>(mask.select(1, 0, a3f));
expectType<Array3d>(aX.gt(0).select(aX, a3));
expectType<ArrayXd>(aX.gt(0).select(aX, 0));
expectType<Matrix3d>(m3.cwiseEqual(0).select(m3, 1));
// @ts-expect-error: shapes 3x1 and 4x1 do not match
mask.and(a4.gt(0));
// @ts-expect-error: shapes 3x1 and 4x1 do not match
mask.select(a4, 0);
// @ts-expect-error: shapes 3x1 and 4x1 do not match
aX.gt(0).select(a3, a4);
// @ts-expect-error: '"f32"' is not assignable to type '"f64"'
mask.select(a3, a3f);
// @ts-expect-error: parameter of type 'Array3f'
expectAssignable<Array3f>(mask.select(1, 0));
// @ts-expect-error: '"bool"' is not assignable to type 'NumericScalar'
mask.add(1);
// @ts-expect-error: '"bool"' is not assignable to type 'NumericScalar'
mask.sum();
// @ts-expect-error: '"f64"' is not assignable to type '"bool"'
a3.select(1, 0);
// @ts-expect-error: 'boolean'
mask.setAt(0, 1);
