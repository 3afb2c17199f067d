import {
  Array22d,
  ArrayXXd,
  blocks,
  DiagonalMatrix,
  Dynamic,
  hstack,
  Matrix2d,
  Matrix3Xd,
  matrixType,
  MatrixXd,
  pow,
  RowVector3d,
  RowVectorXd,
  ShapeError,
  Vector2d,
  Vector3d,
  VectorXd,
  vstack,
} from 'orthant';
import { describe, expect, it } from 'vitest';
import { eachKind, KINDS, rowsOf } from '../../support/kinds.js';
import { expectRefusal } from '../../support/refusal.js';

const NOT_NUMBERS = ['1', null, undefined, true, 1n, [1], {}, Symbol('one'), () => 1];
const WRONG_OPERAND = /expected a matrix|cannot mix/;
const NOT_MATRICES = [...NOT_NUMBERS, rowsOf('1 2; 3 4'), new Float64Array(4), { rows: 2, cols: 2 }];

describe.each(eachKind(['f64', 'f32', 'i32']))('%s, %s', (scalar, kind, make) => {
  const [a, b, out] = ['1 2; 3 4', '5 6; 7 8', '9 9; 9 9'].map((text) => make(rowsOf(text)));
  const [v, w] = [make(rowsOf('1; 2; 3')), make(rowsOf('4; 5; 6'))];
  const wide = make(rowsOf('1 2 3; 4 5 6'));
  const tall = make(rowsOf('1 2; 3 4; 5 6'));
  const foreign = KINDS[kind](scalar === 'f64' ? 'f32' : 'f64', rowsOf('1 2; 3 4'));
  const refuses = (Kind, cause, call) => expectRefusal(Kind, cause, call, a, b, out, v, w, wide, tall);

  const PAIRED = 'add sub mul cwiseProduct cwiseQuotient cwiseMin cwiseMax'.split(' ');
  const WITHOUT_OUT = 'addInPlace subInPlace mulInPlace swap equals isApprox'.split(' ');

  it('refuses an operand of another shape, naming the operation and both shapes', () => {
    for (const name of PAIRED) {
      const cause = new RegExp(`^${name}: .*2x2.*3x2`);
      for (const target of [out, undefined]) refuses(ShapeError, cause, () => a[name](tall, target));
    }
    for (const name of WITHOUT_OUT) refuses(ShapeError, /2x2 (and|by) 3x2/, () => a[name](tall));
    refuses(ShapeError, 'result is 2x3 but out is 2x2', () => a.mulInPlace(wide));
    refuses(ShapeError, 'shapes 3x1 and 1x3 do not match', () => v.add(w.transpose()));
    refuses(ShapeError, 'shapes 3x1 and 2x1 do not match', () => v.dot(a.col(0)));
    refuses(ShapeError, 'needs two vectors, got 2x2 and 2x2', () => a.dot(b));
    refuses(ShapeError, 'shapes 3x1 and 2x1 do not match', () => v.cross(a.col(0), w));
    refuses(ShapeError, 'cannot make 2x1 into 3x1', () => a.col(0).assign(v));
    refuses(ShapeError, '3x1 does not match each column of 2x2', () => a.colwise().addInPlace(v));
    refuses(ShapeError, '2x2 does not match each column of 2x2', () => a.colwise().addInPlace(b));
    refuses(ShapeError, '2x1 does not match each row of 2x2', () => a.rowwise().assign(b.col(0)));
    refuses(ShapeError, 'shapes 2x2 and 2x3 do not match', () => a.triangularView('upper').assign(wide));
    refuses(ShapeError, 'shapes 2x2 and 3x1 do not match', () => a.selfadjointView('lower').rankUpdate(v, 1));
    refuses(ShapeError, 'cannot multiply 2x2 by 3x3', () => a.mul(v.asDiagonal(), out));
  });

  it('refuses what the shape does not have', () => {
    for (const name of ['trace', 'determinant', 'value', 'homogeneous', 'asDiagonal']) {
      refuses(ShapeError, /2x3 is not (square|1x1|a vector)/, () => wide[name]());
    }
    refuses(ShapeError, '2x2 takes 4 values, got 3', () => a.set(1, 2, 3));
    refuses(ShapeError, '3x1 takes 3 values, got 4', () => v.set(1, 2, 3, 4));
    refuses(ShapeError, 'cannot view 2x2 as 3x1', () => a.reshaped(3, 1));
    refuses(RangeError, '3x1 has no component w', () => v.w);
    refuses(RangeError, '3x1 has no component w', () => (v.w = 1));
    refuses(RangeError, '2x2 has no component x', () => a.x);
  });

  it('refuses what is no matrix, another scalar, and an array', () => {
    for (const operand of [...NOT_MATRICES, foreign, b.array()]) {
      for (const name of PAIRED) refuses(TypeError, WRONG_OPERAND, () => a[name](operand, out));
      for (const name of [...WITHOUT_OUT, 'assign'])
        refuses(TypeError, WRONG_OPERAND, () => a[name](operand));
      for (const name of ['add', 'dot', 'cross'])
        refuses(TypeError, WRONG_OPERAND, () => v[name](operand, w));
      refuses(TypeError, WRONG_OPERAND, () => a.addScaled(operand, 2, out));
      refuses(TypeError, WRONG_OPERAND, () => hstack(a, operand));
    }
    refuses(TypeError, 'expected a matrix, got 1', () => a.add(1));
    refuses(TypeError, 'expected a matrix', () => a.mul(2));
    refuses(TypeError, 'cannot mix matrices and arrays', () => a.array().mul(b));
    expect(() => a.add(foreign)).toThrow(`add: cannot mix ${scalar} and ${foreign.scalar}; cast first`);
  });

  it('refuses a bad out, and never resizes it', () => {
    const calls = [
      (target) => a.add(b, target),
      (target) => a.mul(b, target),
      (target) => a.scale(2, target),
      (target) => a.transpose(target),
      (target) => a.clone(target),
      (target) => a.unaryExpr((x) => x, target),
      (target) => a.colwise().add(b.col(0), target),
      (target) => v.cross(w, target),
      (target) => v.neg(target),
    ];
    for (const call of calls) {
      refuses(ShapeError, 'but out is 2x3', () => call(wide));
      for (const target of [null, 0, 'out', [], foreign, out.array()])
        refuses(TypeError, WRONG_OPERAND, () => call(target));
    }
    refuses(TypeError, 'this 2x2 view is read-only', () => a.add(b, out.replicate(1, 1)));
  });

  it('refuses what is no number', () => {
    const refusesNumber = (call) => refuses(TypeError, 'expected a number', call);
    for (const value of NOT_NUMBERS) {
      refusesNumber(() => a.scale(value, out));
      refusesNumber(() => v.divInPlace(value));
      refusesNumber(() => a.addScaled(b, value, out));
      refuses(TypeError, 'expected an array', () => a.array().addInPlace(value));
      refuses(TypeError, 'expected an array', () => a.array().clamp(0, value, out.array()));
      refusesNumber(() => a.set(0, 0, 0, value));
      refusesNumber(() => v.set(0, 0, value));
      refusesNumber(() => a.setAt(0, 0, value));
      refusesNumber(() => v.setAt(0, value));
      refusesNumber(() => (v.y = value));
      refusesNumber(() => a.setConstant(value));
      refusesNumber(() => v.setLinSpaced(0, value));
      refusesNumber(() => a.unaryExpr((x) => (x === 4 ? value : 0), out));
    }
  });

  it('passes on what a callback throws, with nothing written', () => {
    const failsLast = () => {
      let calls = 0;
      return () => {
        if (++calls === 4) throw new SyntaxError('from the callback');
        return 0;
      };
    };
    const passesOn = (call) => refuses(SyntaxError, 'from the callback', call);
    const failing = () => matrixType(scalar, 2, 2).nullaryExpr(failsLast());
    passesOn(() => a.unaryExpr(failsLast(), a));
    passesOn(() => a.binaryExpr(b, failsLast(), out));
    passesOn(() => a.setRandom(failsLast()));
    passesOn(() => tall.colwise().redux(failsLast(), out.row(0)));
    passesOn(() => a.assign(failing()));
    passesOn(() => tall.transposeView().leftCols(2).addInPlace(failing()));
    passesOn(() => a.mul(failing(), out));
    passesOn(() => failing().transpose(out));
    passesOn(() => failing().colwise().homogeneous(tall));
    passesOn(() => a.array().clamp(0, failing().array(), out.array()));
    refuses(TypeError, 'expected a function', () => a.unaryExpr('abs'));
  });

  it('refuses unknown choices', () => {
    refuses(TypeError, 'expected one of f32, f64, i32, bool', () => a.cast('f16'));
    refuses(TypeError, 'one of upper, lower', () => a.triangularView('Upper'));
    refuses(TypeError, 'one of precision, alignCols', () => a.format({ digits: 3 }));
    refuses(TypeError, 'takes at most 0 arguments, got 2', () => a.setZero(3, 3));
    refuses(RangeError, 'p must be positive, got 0', () => a.lpNorm(0));
    refuses(RangeError, 'precision must be zero or more', () => a.isApprox(b, -1));
  });
});

describe.each(eachKind(['i32']))('%s, %s', (_, __, make) => {
  const [a, holed] = [make(rowsOf('8 6; 4 -2')), make(rowsOf('1 1; 1 0'))];

  it('refuses what integers cannot hold', () => {
    expectRefusal(RangeError, 'i32 division by zero', () => a.divInPlace(0), a);
    expectRefusal(RangeError, 'i32 division by zero', () => a.cwiseQuotient(holed, a), a);
    expectRefusal(
      RangeError,
      'i32 division by zero',
      () => a.array().colwise().divInPlace(holed.col(1).array()),
      a,
    );
    expectRefusal(RangeError, 'negative coefficient in i32', () => a.cwiseSqrt(a), a);
    expectRefusal(RangeError, 'negative exponent in i32', () => a.array().pow(-1, a.array()), a);
    expectRefusal(TypeError, 'expected an integer to go with i32', () => a.scaleInPlace(0.5), a);
    expectRefusal(TypeError, 'not defined for i32', () => a.inverse(a), a);
    expectRefusal(TypeError, 'not defined for i32', () => a.col(0).normalize(), a);
  });
});

describe('making values', () => {
  it.each([Matrix2d, Array22d, MatrixXd, ArrayXXd])('refuses ragged rows and what is no number', (Type) => {
    for (const name of ['fromRows', 'fromCols']) {
      expectRefusal(ShapeError, /1 has 1 values but \w+ 0 has 2/, () => Type[name](rowsOf('1 2; 3')));
      expectRefusal(ShapeError, /1 has 2 values but \w+ 0 has 1/, () => Type[name](rowsOf('1; 2 3')));
      for (const value of NOT_NUMBERS) {
        const rows = rowsOf('1 2').concat([[3, value]]);
        expectRefusal(TypeError, 'expected a number', () => Type[name](rows));
      }
      for (const rows of ['1234', null, undefined, [1, 2], ['12', '34'], [[1, 2], Array(2)]]) {
        expectRefusal(TypeError, /expected a (plain array|number)/, () => Type[name](rows));
      }
    }
  });

  it('refuses a wrong count of values, or values that are no numbers', () => {
    expectRefusal(ShapeError, '3x1 takes 3 values, got 2', () => new Vector3d(1, 2));
    expectRefusal(ShapeError, '2x2 takes 4 values, got 5', () => new Matrix2d(1, 2, 3, 4, 5));
    expectRefusal(ShapeError, 'expected 2x2, got 2x3', () => Matrix2d.fromRows(rowsOf('1 2 3; 4 5 6')));
    expectRefusal(ShapeError, '2x2 takes 4 values, got 3', () => Matrix2d.fromArray([1, 2, 3]));
    expectRefusal(ShapeError, '2x2 takes 4 values, got 5', () => MatrixXd.fromArray([1, 2, 3, 4, 5], 2, 2));
    expectRefusal(ShapeError, 'expected 2x2, got 2x3', () => Matrix2d.from(MatrixXd.zero(2, 3)));
    expectRefusal(ShapeError, 'expected 3xX, got 2x5', () => Matrix3Xd.zero(2, 5));
    expectRefusal(TypeError, 'call it with new', () => Vector3d(1, 2, 3));
    for (const value of NOT_NUMBERS) {
      expectRefusal(TypeError, 'expected a number', () => new Vector3d(1, 2, value));
      expectRefusal(TypeError, 'expected a number', () => new Matrix2d(1, 2, 3, value));
      expectRefusal(TypeError, 'expected a number', () => VectorXd.fromArray([1, value]));
    }
  });

  const a = MatrixXd.ones(2, 2);
  const SIZED = [
    (size) => new MatrixXd(size, 2),
    (size) => new VectorXd(size),
    (size) => MatrixXd.identity(2, size),
    (size) => VectorXd.linSpaced(size, 0, 1),
    (size) => MatrixXd.map(new Float64Array(9), size, 1),
    (size) => MatrixXd.nullaryExpr(size, 1, () => 0),
    (size) => matrixType('f64', size, 2),
    (size) => a.resize(size, 2),
    (size) => a.conservativeResize(2, size),
    (size) => a.replicate(size, 1),
  ];

  it('refuses sizes that are negative, fractional, endless or no numbers', () => {
    for (const call of SIZED) {
      for (const size of [-1, 1.5, NaN, Infinity, 2 ** 31])
        expectRefusal(RangeError, 'must be an integer from 0', () => call(size), a);
      for (const size of NOT_NUMBERS)
        expectRefusal(TypeError, /expected a number|use fromArray/, () => call(size), a);
    }
  });

  it.each([
    () => new MatrixXd(1e6, 1e6),
    () => ArrayXXd.random(1e6, 1e6),
    () => MatrixXd.fromFunction(1e6, 1e6, () => 0),
    () => MatrixXd.fromJSON({ scalar: 'f64', rows: 1e6, cols: 1e6, data: [] }),
    () => MatrixXd.map(new Float64Array(1), 1e6, 1e6, { innerStride: 0 }),
    () => matrixType('f64', 1e6, 1e6),
    () => a.resize(1e6, 1e6),
    () => a.replicate(5e5, 5e5),
    () => new VectorXd(1e6).mul(new RowVectorXd(1e6)),
    () => new MatrixXd(1e6, 0).mul(new MatrixXd(0, 1e6)),
    () => new VectorXd(1e6).asDiagonal().toDense(),
  ])('states the size limit for %s', (call) => {
    expectRefusal(RangeError, '1000000x1000000 is past the limit of 1073741824 coefficients', call, a);
  });
});

it('refuses to resize a fixed dimension, a view or a map', () => {
  const values = [Vector3d.ones(), RowVector3d.ones(), Matrix3Xd.ones(3, 2), MatrixXd.ones(2, 3)];
  const [column, row, wide, parent] = values;
  for (const call of [
    () => column.resize(4),
    () => row.resize(4),
    () => column.assign(VectorXd.ones(4)),
    () => wide.resize(2, 2),
    () => wide.transposeInPlace(),
    () => parent.leftCols(2).conservativeResize(2, 3),
    () => parent.array().resize(1, 1),
    () => VectorXd.map(parent.data(), 2).resize(3),
  ]) {
    expectRefusal(ShapeError, 'cannot be resized', call, ...values);
  }
});

it('refuses an out for the cross product of 2-vectors, which is a number', () => {
  const [u, v] = [new Vector2d(1, 2), new Vector2d(3, 4)];
  expectRefusal(ShapeError, 'of 2 and no out', () => u.cross(v, u), u);
});

it('checks the arguments of the free functions', () => {
  const [a, v] = [Matrix2d.ones(), Vector3d.ones()];
  expectRefusal(ShapeError, 'cannot join 2x2 and 3x1, whose heights differ', () => hstack(a, v));
  expectRefusal(ShapeError, 'nothing to join', () => vstack([]));
  expectRefusal(ShapeError, 'cannot join 2x4 and 2x2, whose widths differ', () => blocks([[a, a], [a]]));
  expectRefusal(ShapeError, '2x2 is not a vector', () => new DiagonalMatrix(a));
  expectRefusal(TypeError, 'expected one of f32, f64, i32', () => matrixType('f16', Dynamic, 2));
  for (const value of [null, undefined, 'a', 1]) {
    expectRefusal(TypeError, 'expected a plain array or a typed array', () => blocks(value));
    expectRefusal(TypeError, 'expected a matrix', () => new DiagonalMatrix(value));
    expectRefusal(TypeError, 'expected an array', () => pow(2, value));
  }
});
