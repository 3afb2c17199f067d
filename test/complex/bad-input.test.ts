import * as orthant from 'orthant';
import { expect, it } from 'vitest';
import { expectRefusal } from '../support/refusal.js';
import { randomMatrix, z } from './samples.js';

const { Matrix2cd, Matrix2cf, Matrix2d, Matrix3cd, MatrixXcd, ShapeError, Vector2cd, Vector3cd } = orthant;

const real = Matrix2d.identity();
const larger = Matrix3cd.identity();
const throwAfter = (count) => () => (count-- > 0 ? 0.5 : 'late');

/** Each call is given a 2x2, which it must leave as it was. */
const REFUSALS = [
  [(a) => a.add(real, a), TypeError, 'add: cannot mix complex and real, got a 2x2 f64 matrix; use fromParts'],
  [(a) => real.mul(a), TypeError, 'mul: expected a real matrix, got a 2x2 complex f64 matrix'],
  [(a) => real.mul(a.triangularView('upper')), TypeError, 'expected a real matrix'],
  [(a) => real.add(real, a), TypeError, 'expected a real matrix'],
  [(a) => orthant.Vector2d.from(a.col(0)), TypeError, 'expected a real matrix'],
  [(a) => a.array().mul(real.array()), TypeError, 'cannot mix complex and real'],
  [(a) => a.neg(real), TypeError, 'neg (out): cannot mix complex and real'],
  [(a) => a.cwiseAbs(a), TypeError, 'expected a real matrix'],
  [(a) => a.addInPlace(new Matrix2cf()), TypeError, 'cannot mix f64 and f32'],
  [(a) => a.assign(a.array()), TypeError, 'cannot mix matrices and arrays'],
  [(a) => a.mul(z(1, 1)), TypeError, 'use scale'],
  [(a) => a.scaleInPlace('2'), TypeError, 'scale: expected a complex number'],
  [(a) => a.set(1, 2, 3, { re: 1 }), TypeError, 'set: expected a complex number'],
  [(a) => a.setAt(0, 0, [1, 2]), TypeError, 'setAt: expected a complex number'],
  [(a) => a.setRandom(throwAfter(6)), TypeError, /setRandom: .*"late"/],
  [(a) => a.unaryExpr(throwAfter(3), a), TypeError, /unaryExpr: .*"late"/],
  [(a) => a.assign(Matrix2cd.map([1, 2, 3, 4, 5, 6, 7, 'x'])), TypeError, 'mapped array'],
  [(a) => a.cast('i32'), TypeError, 'cast: expected one of f32, f64'],
  [(a) => a.replicate(1, 1).imag().setZero(), TypeError, 'read-only'],
  [(a) => a.neg(a.replicate(1, 1)), TypeError, 'read-only'],
  [(a) => a.colwise().mul(a.col(0)), TypeError, 'only arrays'],
  [(a) => a.selfadjointView('lower').rankUpdate(a, z(1, 1)), TypeError, 'rankUpdate: expected a number'],
  [(a) => a.subInPlace(larger), ShapeError, 'sub: shapes 2x2 and 3x3 do not match'],
  [(a) => a.mulInPlace(larger), ShapeError, 'mul: cannot multiply 2x2 by 3x3'],
  [(a) => larger.adjoint(a), ShapeError, 'adjoint: the result is 3x3 but out is 2x2'],
  [(a) => a.assign(larger), ShapeError, 'cannot make 2x2 into 3x3'],
  [(a) => a.swap(larger), ShapeError, 'swap: shapes 2x2 and 3x3'],
  [(a) => a.col(0).dot(new Vector3cd()), ShapeError, 'dot: shapes 2x1 and 3x1 do not match'],
  [(a) => a.rowwise().addInPlace(a.col(0)), ShapeError, '2x1 does not match each row of 2x2'],
  [(a) => a.col(0).determinant(), ShapeError, 'determinant: 2x1 is not square'],
  [(a) => a.at(2, 0), RangeError, 'at: row 2 is outside 2x2'],
  [(a) => a.block(1, 1, 2, 2), RangeError, 'is outside 2x2'],
  [(a) => Matrix2cd.ones().inverse(a), orthant.NumericalError, 'singular'],
  [(a) => orthant.llt(Matrix2cd.ones()).solve(a, a), orthant.NumericalError, 'not positive definite'],
  [(a) => orthant.partialPivLu(a).solve(larger), ShapeError, 'cannot solve 2x2 against 3x3'],
  [(a) => orthant.partialPivLu(a).solve(real), TypeError, 'cannot mix complex and real'],
  [(a) => orthant.partialPivLu(a).compute(larger), ShapeError, 'shapes 2x2 and 3x3 do not match'],
  [(a) => orthant.partialPivLu(real).compute(a), TypeError, 'expected a real matrix'],
  [(a) => orthant.householderQr(a.array()), TypeError, 'cannot mix matrices and arrays'],
  [(a) => orthant.llt(a.triangularView('lower')), TypeError, 'triangular view'],
  [(a) => orthant.jacobiSvd(a), TypeError, 'jacobiSvd: expected a real matrix'],
  [
    (a) => orthant.selfAdjointEigenSolver(a, { vectors: 'none' }).eigenvectors(),
    TypeError,
    "vectors is 'none'",
  ],
  [(a) => Matrix2cd.fromParts(a), TypeError, 'Matrix2cd.fromParts: expected a real matrix'],
  [() => MatrixXcd.fromParts(real, real.col(0)), ShapeError, 'shapes 2x2 and 2x1 do not match'],
  [() => Matrix3cd.fromParts(real), ShapeError, 'expected 3x3, got 2x2'],
  [() => new Vector2cd(1, 2, 3), ShapeError, 'takes 2 values, got 3'],
  [() => Vector2cd.map(new Float64Array(3)), RangeError, 'buffer of 3'],
  [() => Matrix2cd.fromJSON(real.toJSON()), TypeError, 'with re and im'],
  [(a) => Matrix2d.fromJSON(a.toJSON()), TypeError, 'fromJSON: expected a real matrix, got a complex one'],
  [(a) => Matrix2cd.fromJSON({ ...a.toJSON(), im: [1] }), ShapeError, 'takes 4 values, got 1'],
  [() => orthant.complexMatrixType('i32', 2, 2), TypeError, 'one of f32, f64'],
];

it.each(REFUSALS)('%s is refused, and changes nothing', (call, kind, message) => {
  const a = Matrix2cd.from(randomMatrix(2, 2));
  const before = a.toRows();
  expectRefusal(kind, message, () => call(a));
  expect(a.toRows()).toEqual(before);
});
