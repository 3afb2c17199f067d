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
import { eachKind, KINDS, rowsOf } from '../support/kinds.js';
import { attempt, expectSame, spelled } from '../support/outcome.js';

const NOT_NUMBERS = ['1', null, undefined, true, 1n, [1], {}, Symbol('one'), () => 1];
const NOT_MATRICES = [...NOT_NUMBERS, rowsOf('1 2; 3 4'), new Float64Array(4), { rows: 2, cols: 2 }];

/** Asserts that `call` throws the error, and that none of the `watched` values changes. */
function expectRefusal(Kind, call, ...watched) {
  const before = spelled(watched);
  expectSame(attempt(call), `throws ${Kind.name}`, String(call));
  expectSame(spelled(watched), before, `after ${call}`);
}

describe.each(eachKind(['f64', 'f32', 'i32']))('%s, %s', (scalar, kind, make) => {
  const [a, b, out] = ['1 2; 3 4', '5 6; 7 8', '9 9; 9 9'].map((text) => make(rowsOf(text)));
  const [v, w] = [make(rowsOf('1; 2; 3')), make(rowsOf('4; 5; 6'))];
  const wide = make(rowsOf('1 2 3; 4 5 6'));
  const tall = make(rowsOf('1 2; 3 4; 5 6'));
  const foreign = KINDS[kind](scalar === 'f64' ? 'f32' : 'f64', rowsOf('1 2; 3 4'));
  const refuses = (Kind, call) => expectRefusal(Kind, call, a, b, out, v, w, wide, tall);

  const PAIRED = 'add sub mul cwiseProduct cwiseQuotient cwiseMin cwiseMax'.split(' ');
  const WITHOUT_OUT = 'addInPlace subInPlace mulInPlace swap equals isApprox'.split(' ');

  it('refuses an operand of another shape, naming the operation and both shapes', () => {
    for (const name of PAIRED) {
      refuses(ShapeError, () => a[name](tall, out));
      expect(() => a[name](tall)).toThrow(new RegExp(`^${name}: .*2x2.*3x2`));
    }
    for (const name of WITHOUT_OUT) refuses(ShapeError, () => a[name](tall));
    refuses(ShapeError, () => a.mulInPlace(wide));
    refuses(ShapeError, () => v.add(w.transpose()));
    refuses(ShapeError, () => v.dot(a.col(0)));
    refuses(ShapeError, () => a.dot(b));
    refuses(ShapeError, () => v.cross(a.col(0), w));
    refuses(ShapeError, () => a.col(0).assign(v));
    refuses(ShapeError, () => a.colwise().addInPlace(v));
    refuses(ShapeError, () => a.colwise().addInPlace(b));
    refuses(ShapeError, () => a.rowwise().assign(b.col(0)));
    refuses(ShapeError, () => a.triangularView('upper').assign(wide));
    refuses(ShapeError, () => a.selfadjointView('lower').rankUpdate(v, 1));
    refuses(ShapeError, () => a.mul(v.asDiagonal(), out));
  });

  it('refuses what the shape does not have', () => {
    for (const name of ['trace', 'determinant', 'value', 'homogeneous', 'asDiagonal']) {
      refuses(ShapeError, () => wide[name]());
    }
    refuses(ShapeError, () => a.set(1, 2, 3));
    refuses(ShapeError, () => v.set(1, 2, 3, 4));
    refuses(ShapeError, () => a.reshaped(3, 1));
    refuses(RangeError, () => v.w);
    refuses(RangeError, () => (v.w = 1));
    refuses(RangeError, () => a.x);
  });

  it('refuses what is no matrix, another scalar, and an array', () => {
    for (const operand of [...NOT_MATRICES, foreign, b.array()]) {
      for (const name of PAIRED) refuses(TypeError, () => a[name](operand, out));
      for (const name of [...WITHOUT_OUT, 'assign']) refuses(TypeError, () => a[name](operand));
      for (const name of ['add', 'dot', 'cross']) refuses(TypeError, () => v[name](operand, w));
      refuses(TypeError, () => a.addScaled(operand, 2, out));
      refuses(TypeError, () => hstack(a, operand));
    }
    refuses(TypeError, () => a.add(1));
    refuses(TypeError, () => a.mul(2));
    refuses(TypeError, () => a.array().mul(b));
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
      refuses(ShapeError, () => call(wide));
      for (const target of [null, 0, 'out', [], foreign, out.array()]) refuses(TypeError, () => call(target));
    }
    refuses(TypeError, () => a.add(b, out.replicate(1, 1)));
  });

  it('refuses what is no number', () => {
    for (const value of NOT_NUMBERS) {
      refuses(TypeError, () => a.scale(value, out));
      refuses(TypeError, () => v.divInPlace(value));
      refuses(TypeError, () => a.addScaled(b, value, out));
      refuses(TypeError, () => a.array().addInPlace(value));
      refuses(TypeError, () => a.array().clamp(0, value, out.array()));
      refuses(TypeError, () => a.set(0, 0, 0, value));
      refuses(TypeError, () => v.set(0, 0, value));
      refuses(TypeError, () => a.setAt(0, 0, value));
      refuses(TypeError, () => v.setAt(0, value));
      refuses(TypeError, () => (v.y = value));
      refuses(TypeError, () => a.setConstant(value));
      refuses(TypeError, () => v.setLinSpaced(0, value));
      refuses(TypeError, () => a.unaryExpr((x) => (x === 4 ? value : 0), out));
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
    const failing = () => matrixType(scalar, 2, 2).nullaryExpr(failsLast());
    refuses(SyntaxError, () => a.unaryExpr(failsLast(), a));
    refuses(SyntaxError, () => a.binaryExpr(b, failsLast(), out));
    refuses(SyntaxError, () => a.setRandom(failsLast()));
    refuses(SyntaxError, () => tall.colwise().redux(failsLast(), out.row(0)));
    refuses(SyntaxError, () => a.assign(failing()));
    refuses(SyntaxError, () => tall.transposeView().leftCols(2).addInPlace(failing()));
    refuses(SyntaxError, () => a.mul(failing(), out));
    refuses(SyntaxError, () => failing().transpose(out));
    refuses(SyntaxError, () => failing().colwise().homogeneous(tall));
    refuses(SyntaxError, () => a.array().clamp(0, failing().array(), out.array()));
    refuses(TypeError, () => a.unaryExpr('abs'));
  });

  it('refuses unknown choices', () => {
    refuses(TypeError, () => a.cast('f16'));
    refuses(TypeError, () => a.triangularView('Upper'));
    refuses(TypeError, () => a.format({ digits: 3 }));
    refuses(TypeError, () => a.setZero(3, 3));
    refuses(RangeError, () => a.lpNorm(0));
    refuses(RangeError, () => a.isApprox(b, -1));
  });
});

describe.each(eachKind(['i32']))('%s, %s', (_, __, make) => {
  const [a, holed] = [make(rowsOf('8 6; 4 -2')), make(rowsOf('1 1; 1 0'))];

  it('refuses what integers cannot hold', () => {
    expectRefusal(RangeError, () => a.divInPlace(0), a);
    expectRefusal(RangeError, () => a.cwiseQuotient(holed, a), a);
    expectRefusal(RangeError, () => a.array().colwise().divInPlace(holed.col(1).array()), a);
    expectRefusal(RangeError, () => a.cwiseSqrt(a), a);
    expectRefusal(RangeError, () => a.array().pow(-1, a.array()), a);
    expectRefusal(TypeError, () => a.scaleInPlace(0.5), a);
    expectRefusal(TypeError, () => a.inverse(a), a);
    expectRefusal(TypeError, () => a.col(0).normalize(), a);
  });
});

describe('making values', () => {
  it.each([Matrix2d, Array22d, MatrixXd, ArrayXXd])('refuses ragged rows and what is no number', (Type) => {
    for (const name of ['fromRows', 'fromCols']) {
      expectRefusal(ShapeError, () => Type[name](rowsOf('1 2; 3')));
      expectRefusal(ShapeError, () => Type[name](rowsOf('1; 2 3')));
      for (const value of NOT_NUMBERS)
        expectRefusal(TypeError, () =>
          Type[name]([
            [1, 2],
            [3, value],
          ]),
        );
      for (const rows of ['1234', null, undefined, [1, 2], ['12', '34'], [[1, 2], Array(2)]]) {
        expectRefusal(TypeError, () => Type[name](rows));
      }
    }
  });

  it('refuses a wrong count of values, or values that are no numbers', () => {
    expectRefusal(ShapeError, () => new Vector3d(1, 2));
    expectRefusal(ShapeError, () => new Matrix2d(1, 2, 3, 4, 5));
    expectRefusal(ShapeError, () => Matrix2d.fromRows(rowsOf('1 2 3; 4 5 6')));
    expectRefusal(ShapeError, () => Matrix2d.fromArray([1, 2, 3]));
    expectRefusal(ShapeError, () => MatrixXd.fromArray([1, 2, 3, 4, 5], 2, 2));
    expectRefusal(ShapeError, () => Matrix2d.from(MatrixXd.zero(2, 3)));
    expectRefusal(ShapeError, () => Matrix3Xd.zero(2, 5));
    expectRefusal(TypeError, () => Vector3d(1, 2, 3));
    for (const value of NOT_NUMBERS) {
      expectRefusal(TypeError, () => new Vector3d(1, 2, value));
      expectRefusal(TypeError, () => new Matrix2d(1, 2, 3, value));
      expectRefusal(TypeError, () => VectorXd.fromArray([1, value]));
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
      for (const size of [-1, 1.5, NaN, Infinity, 2 ** 31]) expectRefusal(RangeError, () => call(size), a);
      for (const size of NOT_NUMBERS) expectRefusal(TypeError, () => call(size), a);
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
    expect(call).toThrow(/1000000x1000000 is past the limit of 1073741824 coefficients/);
    expectRefusal(RangeError, call, a);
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
    expectRefusal(ShapeError, call, ...values);
  }
});

it('refuses an out for the cross product of 2-vectors, which is a number', () => {
  const [u, v] = [new Vector2d(1, 2), new Vector2d(3, 4)];
  expectRefusal(ShapeError, () => u.cross(v, u), u);
});

it('checks the arguments of the free functions', () => {
  const [a, v] = [Matrix2d.ones(), Vector3d.ones()];
  expectRefusal(ShapeError, () => hstack(a, v));
  expectRefusal(ShapeError, () => vstack([]));
  expectRefusal(ShapeError, () => blocks([[a, a], [a]]));
  expectRefusal(ShapeError, () => new DiagonalMatrix(a));
  expectRefusal(TypeError, () => matrixType('f16', Dynamic, 2));
  for (const value of [null, undefined, 'a', 1]) {
    expectRefusal(TypeError, () => blocks(value));
    expectRefusal(TypeError, () => new DiagonalMatrix(value));
    expectRefusal(TypeError, () => pow(2, value));
  }
});
