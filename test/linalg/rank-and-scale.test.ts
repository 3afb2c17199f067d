import * as orthant from 'orthant';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../support/close.js';
import { seeded } from '../support/random.js';

const { complexMatrixType, Dynamic, MatrixXd, MatrixXf, matrixType, VectorXd, VectorXf } = orthant;

const SVDS = ['jacobiSvd', 'bdcSvd'];
const PIVOTED_QRS = ['colPivHouseholderQr', 'fullPivHouseholderQr', 'completeOrthogonalDecomposition'];
const RANK_REVEALING = ['fullPivLu', ...PIVOTED_QRS, ...SVDS];

/** Each unknown to its own size. */
const expectDigits = (x, expected, tolerance) =>
  expectClose(
    x.toArray().map((value, k) => value / expected[k]),
    expected.map(() => 1),
    tolerance,
  );

describe.each(RANK_REVEALING)('the rank of a tall matrix in %s', (name) => {
  it.each([5000, 60_000])('is 2 for an f32 line through %i points', (count) => {
    const solver = orthant[name](MatrixXf.fromFunction(count, 2, (i, j) => (j ? i : 1)));
    expect(solver.rank()).toBe(2);
    expectDigits(solver.solve(VectorXf.fromFunction(count, (i) => 1000 + 2 * i)), [1000, 2], 1e-6);
  });

  it('is 2 for an f64 line through timestamps', () => {
    const solver = orthant[name](MatrixXd.fromFunction(20_000, 2, (i, j) => (j ? 1e8 + i : 1)));
    expect(solver.rank()).toBe(2);
    expectDigits(solver.solve(VectorXd.fromFunction(20_000, (i) => 1000 + 2 * (1e8 + i))), [1000, 2], 1e-6);
  });

  it.each(Object.entries({ MatrixXf, MatrixXd }))('still shows dependent columns in %s', (_, Matrix) => {
    const random = seeded(1);
    const starts = Array.from({ length: 20_000 }, () => [1000 * (1 + random()), random()]);
    const ranks = [
      (i, j) => [0.1, 0.7, 0.3][j],
      (i, j) => [1, i, 0.1 * i + 0.3][j],
      // The small column is the difference of the large ones, and so has their rounding.
      (i, j) => [starts[i][0], starts[i][0] + starts[i][1], starts[i][1]][j],
      (i, j) => [1, starts[i][1], 1e-17 * Math.sin(i)][j],
    ].map((valueAt) => orthant[name](Matrix.fromFunction(starts.length, 3, valueAt)).rank());
    expect(ranks).toEqual([1, 2, 2, 2]);
  });
});

it('finds rank 1 in more f32 ones than the reciprocal of epsilon', () => {
  expect(orthant.colPivHouseholderQr(MatrixXf.ones(8_400_000, 1)).rank()).toBe(1);
});

describe('badly scaled columns', () => {
  const LEAST_SQUARES = ['householderQr', ...PIVOTED_QRS, ...SVDS];
  const powers = (points, count) => points.map((t) => Array.from({ length: count }, (_, k) => t ** k));
  const range = (count, valueAt) => Array.from({ length: count }, (_, k) => valueAt(k));
  const valuesOf = (rows, x) => rows.map((row) => row.reduce((sum, value, k) => sum + value * x[k], 0));

  /** Whole numbers on 0 to 20. A sixth difference is orthogonal to every quintic, so adding it changes no coefficient. */
  it.each(LEAST_SQUARES)('%s fits a quintic as in the sets of Wampler, whatever the residual', (name) => {
    const rows = powers(range(21, Number), 6);
    const [ones, difference] = [Array(6).fill(1), [1, -6, 15, -20, 15, -6, 1]];
    for (const [size, tolerance] of [
      [0, 1e-14],
      [100, 1e-12],
      [1e6, 1e-8],
    ]) {
      const b = valuesOf(rows, ones).map((value, i) => value + size * difference[i % 7]);
      for (const Matrix of [MatrixXd, matrixType('f64', 21, 6)])
        expectDigits(orthant[name](Matrix.fromRows(rows)).solve(VectorXd.fromArray(b)), ones, tolerance);
    }
  });

  it.each(LEAST_SQUARES)('%s fits a parabola to millions, as in the set of Pontius', (name) => {
    const x = [2 ** -10, 2 ** -20, -(2 ** -48)];
    for (const count of [3, 4, 20]) {
      const rows = powers(
        range(count, (k) => 2 ** 17 * (k + 1)),
        3,
      );
      const a = matrixType('f64', count < 20 ? count : Dynamic, 3).fromRows(rows);
      const b = VectorXd.fromArray(valuesOf(rows, x));
      for (const unit of [1, 2 ** -400, 2 ** 400])
        expectDigits(orthant[name](a.scale(unit)).solve(b.scale(unit)), x, 1e-13);
    }
  });

  it.each(PIVOTED_QRS)('%s keeps all of a polynomial of degree ten, as in the set of Filip', (name) => {
    const rows = powers(
      range(13, (k) => -3 - k / 2),
      11,
    );
    const x = range(11, (k) => 2 ** (10 - k));
    const solver = orthant[name](MatrixXd.fromRows(rows));
    expect(solver.rank()).toBe(11);
    expectDigits(solver.solve(VectorXd.fromArray(valuesOf(rows, x))), x, 1e-10);
    expect(solver.setThreshold(1e-14).rank()).toBeLessThan(11);
  });

  it.each(LEAST_SQUARES)('%s solves for forty columns over twelve decades', (name) => {
    const random = seeded(2);
    const x = range(40, (k) => 2 ** -((7 * k) % 40));
    const rows = range(60, () => x.map((value) => Math.round(20 * random() - 10) / value));
    expectDigits(
      orthant[name](MatrixXd.fromRows(rows)).solve(VectorXd.fromArray(valuesOf(rows, x))),
      x,
      1e-13,
    );
  });

  it('do not make refinement spoil rows of unlike weight', () => {
    const rows = [
      [2 ** 40, 2 ** 40, 2 ** 40],
      [1, 3, 1],
      [1, -1, 1],
      [2, 0, 5],
    ];
    const b = VectorXd.fromArray([2 ** 40, 1, 1, 3]);
    expectClose(orthant.fullPivHouseholderQr(MatrixXd.fromRows(rows)).solve(b), [2 / 3, 0, 1 / 3], 1e-15);
  });
});

describe.each([
  ['f64', 3],
  ['f64', Dynamic],
  ['f32', 3],
  ['f32', Dynamic],
])('a matrix that is singular to rounding, in %s of size %s', (scalar, size) => {
  const [Matrix, Vector] = [matrixType(scalar, size, size), matrixType(scalar, size, 1)];
  const tolerance = scalar === 'f32' ? 1e-6 : 1e-14;
  const rows = [
    [1, -1, 0],
    [-1, 2, -1],
    [0, -1, 1],
  ];
  const nudged = Matrix.fromRows(rows).setAt(2, 2, 1 + (scalar === 'f32' ? 2 ** -23 : 2 ** -49));
  const [outside, inside] = [Vector.fromArray([1, 0, 0]), Vector.fromArray([1, 0, -1])];
  const complex = (a) => complexMatrixType(scalar, Dynamic, Dynamic).fromRows(a.toRows());

  it.each(['partialPivLu', 'llt', 'householderQr'])(
    'is refused by %s only where b is out of reach',
    (name) => {
      const solver = orthant[name](nudged);
      expect(() => solver.solve(outside)).toThrow(/is singular, to within rounding/);
      expectClose(nudged.mul(solver.solve(inside)), inside, tolerance);
      expect(() => orthant[name](complex(nudged)).solve(complex(outside))).toThrow(
        /is singular, to within rounding/,
      );
      expectClose(solver.compute(Matrix.fromRows(rows).setAt(2, 2, 2)).solve(outside), [3, 2, 1], tolerance);
    },
  );

  it('is refused by llt after a downdate, until an update makes it regular', () => {
    const [regular, last] = [Matrix.fromRows(rows).setAt(2, 2, 2), Vector.fromArray([0, 0, 1])];
    for (const form of [(a) => a, complex]) {
      const solver = orthant.llt(form(regular)).rankUpdate(form(last), 2 ** -50 - 1);
      expect(() => solver.solve(form(outside))).toThrow(/is singular, to within rounding/);
      expectClose(solver.rankUpdate(form(last)).solve(form(outside)).norm(), Math.sqrt(14), tolerance);
    }
  });

  it.each(['fullPivLu', 'ldlt'])('leaves %s the least residual', (name) => {
    const a = Matrix.fromRows(rows);
    expectClose(outside.sub(a.mul(orthant[name](a).solve(outside))), [1 / 3, 1 / 3, 1 / 3], tolerance);
  });
});

it.each(['partialPivLu', 'llt', 'ldlt'])('%s does not take unlike units for a singular matrix', (name) => {
  const units = [1e30, 1, 1e-30];
  const a = MatrixXd.fromFunction(3, 3, (i, j) => units[i] * (i === j ? 2 : 1) * units[j]);
  const x = units.map((unit, k) => (k < 2 ? -0.25 : 0.75) / unit / units[2]);
  expectDigits(orthant[name](a).solve(VectorXd.fromArray([0, 0, 1])), x, 1e-14);
});
