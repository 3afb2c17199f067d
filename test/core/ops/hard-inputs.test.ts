import { Dynamic, hstack, matrixType, ShapeError, vstack } from 'orthant';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../../support/close.js';
import { TYPED } from '../../support/coefficients.js';
import { eachKind, plainProduct, rowsOf, table } from '../../support/kinds.js';
import { expectRefusal } from '../../support/refusal.js';

describe.each(eachKind(['f64', 'f32', 'i32']))('an output that aliases an input, %s, %s', (_, __, make) => {
  const counting = (n) => table(n, n, (i, j) => i * n + j + 1);

  it('crosses a vector into either operand', () => {
    const v = make(rowsOf('1; 2; 3'));
    expect(v.cross(v, v).toArray()).toEqual([0, 0, 0]);
    for (const side of [0, 1]) {
      const pair = [make(rowsOf('1; 2; 3')), make(rowsOf('4; 5; 7'))];
      expect(pair[0].cross(pair[1], pair[side]).toArray()).toEqual([-1, 5, -3]);
    }
  });

  it('squares a matrix in place', () => {
    const a = make(rowsOf('1 2; 3 4'));
    expect(a.mulInPlace(a).toRows()).toEqual(rowsOf('7 10; 15 22'));
    for (const n of [3, 4, 5, 12]) {
      const b = make(counting(n));
      expect(b.mul(b, b).toRows()).toEqual(plainProduct(counting(n), counting(n)));
    }
  });

  it('multiplies a vector into itself, and into a column of the matrix', () => {
    const [a, v] = [make(counting(3)), make(rowsOf('1; 0; 2'))];
    expect(a.mul(v, v).toArray()).toEqual([7, 16, 25]);
    a.mul(a.col(0), a.col(1));
    expect(a.toRows()).toEqual(rowsOf('1 30 3; 4 66 6; 7 102 9'));
  });

  it('assigns between overlapping corners, either way', () => {
    const [a, b] = [make(counting(3)), make(counting(3))];
    a.bottomRightCorner(2, 2).assign(a.topLeftCorner(2, 2));
    b.topLeftCorner(2, 2).assign(b.bottomRightCorner(2, 2));
    expect(a.toRows()).toEqual(rowsOf('1 2 3; 4 1 2; 7 4 5'));
    expect(b.toRows()).toEqual(rowsOf('5 6 3; 8 9 6; 7 8 9'));
  });

  it('transposes, reverses and symmetrises in place', () => {
    for (const n of [2, 3, 4, 5]) {
      const [rows, a, b, c] = [counting(n), ...[0, 1, 2].map(() => make(counting(n)))];
      expect(a.transpose(a).toRows()).toEqual(table(n, n, (i, j) => rows[j][i]));
      expect(b.assign(b.reverse()).toRows()).toEqual(table(n, n, (i, j) => rows[n - 1 - i][n - 1 - j]));
      expect(c.addInPlace(c.transposeView()).toRows()).toEqual(
        table(n, n, (i, j) => rows[i][j] + rows[j][i]),
      );
    }
  });

  it('subtracts its own first column from every column', () => {
    const a = make(counting(3));
    expect(a.colwise().subInPlace(a.col(0)).toRows()).toEqual(rowsOf('0 1 2; 0 1 2; 0 1 2'));
  });
});

describe.each(eachKind(['f64', 'f32']))('the range of a norm, %s, %s', (scalar, _, make) => {
  const isSingle = scalar === 'f32';
  const tolerance = isSingle ? 2e-7 : 1e-15;
  const [tiny, huge, least, most] = isSingle
    ? [1e-30, 1e30, 2 ** -149, 3e38]
    : [1e-200, 1e200, 5e-324, 1.7e308];
  const column = (...values) => make(values.map((value) => [value]));

  it.each([
    [
      [3e-7, 4e-7],
      [0.6, 0.8],
    ],
    [
      [tiny, tiny],
      [Math.SQRT1_2, Math.SQRT1_2],
    ],
    [
      [huge, 0],
      [1, 0],
    ],
    [
      [huge, -tiny],
      [1, 0],
    ],
    [
      [least, -least],
      [Math.SQRT1_2, -Math.SQRT1_2],
    ],
    [
      [most, most, most, most],
      [0.5, 0.5, 0.5, 0.5],
    ],
    [
      [0, 0],
      [0, 0],
    ],
    [
      [NaN, 1],
      [NaN, NaN],
    ],
  ])('normalises %j', (values, expected) => {
    expectClose(column(...values).normalized(), expected, tolerance);
    expectClose(column(...values).normalize(), expected, tolerance);
    expectClose(make([values, values]).rowwise().normalize(), [expected, expected], tolerance);
  });

  it('measures and normalises at every power of two', () => {
    const [lowest, highest] = isSingle ? [-149, 123] : [-1074, 1019];
    for (const [whole, length] of [
      [[3, 4], 5],
      [[2, -3, 6], 7],
      [[1, 2, 2, 4], 5],
      [Array(16).fill(1), 4],
    ]) {
      for (let power = lowest; power <= highest; power += isSingle ? 8 : 23) {
        const v = column(...whole.map((x) => x * 2 ** power));
        const norms = [
          v.norm(),
          v.stableNorm(),
          v.blueNorm(),
          v.hypotNorm(),
          v.lpNorm(2),
          v.colwise().norm().value(),
        ];
        expectClose(norms, Array(6).fill(length * 2 ** power), tolerance);
        expectClose(
          v.normalized(),
          whole.map((x) => x / length),
          tolerance,
        );
      }
    }
  });

  it('keeps other norms, means and comparisons in range', () => {
    for (const scale of [tiny, huge]) {
      const v = column(3 * scale, 4 * scale, 5 * scale);
      expectClose(v.lpNorm(3), 6 * scale, 4 * tolerance);
      expect([v.isApprox(v.scale(1 + 1e-14)), v.isApprox(v.scale(1.001))]).toEqual([true, false]);
      expectClose(v.unitOrthogonal(), [-0.8, 0.6, 0], tolerance);
    }
    expectClose(column(most, most).mean(), most, tolerance);
  });

  it('lets NaN and infinity through', () => {
    expect([column(1, Infinity).norm(), column(NaN, 1).norm(), column(Infinity, NaN).norm()]).toEqual([
      Infinity,
      NaN,
      NaN,
    ]);
    for (const v of [column(NaN, 1, 2), column(1, 2, NaN), column(...Array(20).fill(1), NaN, 5)]) {
      expect([v.minCoeff(), v.maxCoeff(), v.argMax().value, v.lpNorm(Infinity)]).toEqual([
        NaN,
        NaN,
        NaN,
        NaN,
      ]);
    }
  });
});

describe.each(['f64', 'f32', 'i32'])('empty matrices of %s', (scalar) => {
  const Any = matrixType(scalar, Dynamic, Dynamic);

  describe.each([
    ['fixed', (rows, cols) => new (matrixType(scalar, rows, cols))()],
    ['dynamic', (rows, cols) => new Any(rows, cols)],
    ['mapped', (rows, cols) => Any.map(new TYPED[scalar](0), rows, cols)],
    ['a block', (rows, cols) => Any.ones(4, 4).bottomRightCorner(rows, cols)],
  ])('%s', (_, empty) => {
    const sizeOf = ({ rows, cols }) => [rows, cols];

    it('reduce to the neutral element', () => {
      expect([empty(0, 0).determinant(), empty(0, 0).trace(), empty(0, 1).dot(empty(0, 1))]).toEqual([
        1, 0, 0,
      ]);
      for (const a of [empty(0, 0), empty(3, 0), empty(0, 2)]) {
        expect([a.sum(), a.prod(), a.norm(), a.squaredNorm(), a.lpNorm(Infinity), a.count()]).toEqual([
          0, 1, 0, 0, 0, 0,
        ]);
        expect([a.all(), a.any(), a.allFinite(), a.hasNaN()]).toEqual([true, false, true, false]);
        expect([a.equals(a), a.isApprox(a), a.isZero()]).toEqual([true, true, true]);
        expect([a.toArray(), [...a], String(a)]).toEqual([[], [], '']);
      }
      expect(empty(0, 2).colwise().sum().toRows()).toEqual([[0, 0]]);
      expect(empty(3, 0).rowwise().prod().toArray()).toEqual([1, 1, 1]);
    });

    it('have no mean and no extremum', () => {
      for (const name of ['mean', 'minCoeff', 'maxCoeff', 'argMin', 'argMax']) {
        expectRefusal(ShapeError, '3x0 has no coefficients', () => empty(3, 0)[name]());
      }
      expectRefusal(ShapeError, 'the columns of 0x2 are too short', () => empty(0, 2).colwise().mean());
      expect(sizeOf(empty(3, 0).colwise().mean())).toEqual([1, 0]);
    });

    it('multiply to zeros, over whatever out held', () => {
      expect(empty(3, 0).mul(empty(0, 2)).toRows()).toEqual(rowsOf('0 0; 0 0; 0 0'));
      expect(empty(3, 0).mul(empty(0, 2), Any.ones(3, 2)).toRows()).toEqual(rowsOf('0 0; 0 0; 0 0'));
      expect(sizeOf(empty(0, 3).mul(Any.ones(3, 2)))).toEqual([0, 2]);
    });

    it('keep their shape', () => {
      const a = empty(3, 0);
      const results = [a.add(a), a.clone(), a.reverse(), a.setIdentity(), Any.fromJSON(a.toJSON())];
      expect(results.map(sizeOf)).toEqual(Array(5).fill([3, 0]));
      expect([a.transpose(), a.diagonal(), a.reshaped(0, 7), a.replicate(2, 2)].map(sizeOf)).toEqual(
        rowsOf('0 3; 0 1; 0 7; 6 0'),
      );
      expect(hstack(a, Any.ones(3, 1), a).clone().toArray()).toEqual([1, 1, 1]);
      expect(sizeOf(vstack(a, a).clone())).toEqual([6, 0]);
      if (scalar === 'i32') return;
      const square = empty(0, 0);
      const solved = square.triangularView('upper').solve(empty(0, 2));
      expect([square.inverse(), square.tryInverse(), a.normalized(), solved].map(sizeOf)).toEqual(
        rowsOf('0 0; 0 0; 3 0; 0 2'),
      );
    });
  });
});
