import { reactive } from '@vue/reactivity';
import fc from 'fast-check';
import { all, blocks, Dynamic, hstack, matrixType, MatrixXcd, MatrixXcf, vstack } from 'orthant';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../../support/close.js';
import { coefficientLists } from '../../support/coefficients.js';
import { KINDS, table } from '../../support/kinds.js';
import { attempt, spelled } from '../../support/outcome.js';
import { expectSameLoops } from '../../support/plain-loops.js';

const STORAGES = {
  ...KINDS,
  'fixed rows': (scalar, rows) => matrixType(scalar, rows.length, Dynamic).fromRows(rows),
  'fixed columns': (scalar, rows) => matrixType(scalar, Dynamic, rows[0].length).fromRows(rows),
  reversed: (scalar, rows) => KINDS.fixed(scalar, rows).reverse(),
  sliced: (scalar, rows) => KINDS.fixed(scalar, rows).slice([...rows.keys()].reverse(), all),
  taller: (scalar, rows) => KINDS.fixed(scalar, [...rows, rows[0]]).topRows(rows.length),
  proxied: (scalar, rows) => reactive(KINDS.fixed(scalar, rows)),
};

const SHAPES = ['1 1', '2 1', '3 1', '1 4', '2 2', '3 3', '4 4', '2 3', '4 2', '6 1', '2 5'].map((text) =>
  text.split(' ').map(Number),
);

const ON_LINES = [
  ...['sum', 'prod', 'minCoeff', 'squaredNorm', 'mean', 'norm', 'normalized', 'homogeneous', 'hnormalized'],
  ...['count', 'any', 'all'],
];

const MODES = ['upper', 'lower', 'strictlyUpper', 'strictlyLower', 'unitUpper', 'unitLower'];

const VIEWS = [
  (a) => a.col(0).asDiagonal(),
  (a) => a.row(0).asDiagonal(),
  ...MODES.map((mode) => (a) => a.triangularView(mode)),
  ...['upper', 'lower'].map((side) => (a) => a.selfadjointView(side)),
];

/** Each takes operands of one shape, and an `out` that is one of them or missing. Many a call is refused. */
const CALLS = [
  ...['colwise', 'rowwise'].flatMap((way) => [
    ...ON_LINES.map((name) => (a, _, out) => a[way]()[name](out)),
    (a, b) => a[way]().sum(b.row(0)),
    (a, b) => a[way]().mean(b.col(0)),
    (a, b, out) => a[way]().add(b, out),
    (a, b, out) => a[way]().sub(b.col(0), out),
    (a, b, out) => a[way]().add(b.row(0), out),
    (a, b) => a[way]().mul(b.col(0)),
    (a) => a.array()[way]().divInPlace(a.array().row(0)),
  ]),
  ...VIEWS.flatMap((view) => [
    (a, b, out) => view(a).mul(b, out),
    (a, b, out) => b.mul(view(a), out),
    (a, b) => view(a).mul(b.col(0)),
    (a, b) => view(a).mul(b.transposeView()),
    (a, b) => b.transposeView().mul(view(a)),
    (a, b) => b.cast(a.scalar === 'f64' ? 'f32' : 'f64').mul(view(a)),
  ]),
  ...MODES.flatMap((mode) => [
    (a, b, out) => a.triangularView(mode).solve(b, out),
    (a, b, out) => a.triangularView(mode).solveOnTheRight(b, out),
    (a, b) => a.triangularView(mode).solveInPlace(b.col(0)),
    (a, b) => a.triangularView(mode).solveOnTheRight(b.row(0)),
  ]),
  (a, b, out) => a.mul(b, out),
  (a, b) => a.mul(b.transposeView()),
  (a, b, out) => a.cwiseQuotient(b, out),
  (a, b) => a.cwiseEqual(b),
  (a, _, out) => a.cwiseSqrt(out),
  (a, _, out) => a.transpose(out),
  (a, _, out) => a.lerp(a.reverse(), 0.3, out),
  (a, _, out) => a.normalized(out),
  ...['f32', 'f64', 'i32', 'bool'].map((scalar) => (a) => a.cast(scalar)),
  (a) => a.transposeInPlace(),
  (a, b) => a.swap(b),
  (a) => a.swap(a.reverse()),
  (a, b) => a.swap(b.transposeView()),
  (a) => a.col(0).asDiagonal().inverse().diagonal(),
  (a) => a.row(0).asDiagonal().inverse().diagonal(),
  ...['upper', 'lower'].flatMap((side) => [
    (a) => a.selfadjointView(side).rankUpdate(a.col(0), 0.3).toDense(),
    (a, b) => a.selfadjointView(side).rankUpdate(a, b, -0.7).toDense(),
  ]),
  (a, b) => a.assign(vstack(b, b)),
  (a) => a.homogeneous(),
  (a) => a.hnormalized(),
  (a, b) => hstack(a, b.leftCols(0), b).clone(),
  (a, b) => blocks([[a, b], [hstack(b, a)]]).cast('f32'),
  (a, b) => vstack(a, b.row(0)).mul(b.row(0).transposeView()),
  (a, b) => a.assign(hstack(b.rightCols(1), a.leftCols(a.cols - 1))),
];

describe.each(['f32', 'f64', 'i32'])('on small operands of %s', (scalar) => {
  const operand = fc.tuple(fc.constantFrom(...Object.keys(STORAGES)), coefficientLists(scalar, 16));
  const samples = fc.tuple(fc.constantFrom(...SHAPES), fc.constantFrom(-1, -1, 0, 1), operand, operand);

  it('the direct routines give the values, layouts and errors of the plain loops', () => {
    const agree = ([[rows, cols], outAt, ...given]) => {
      const make = ([storage, list]) =>
        STORAGES[storage](
          scalar,
          table(rows, cols, (i, j) => list[i + j * rows]),
        );
      CALLS.forEach((call, index) =>
        expectSameLoops(`${index}: ${call}`, () => {
          const operands = given.map(make);
          const result = attempt(() => call(...operands, operands[outAt]));
          return spelled([result, result._shapeTraits, operands.indexOf(result), ...operands]);
        }),
      );
    };
    fc.assert(fc.property(samples, agree), { seed: 7, numRuns: 100 });
  });
});

it('gives a dynamic result that views follow when it moves', () => {
  const sums = KINDS.dynamic('f64', [[1, 2, 3, 4, 5]]).scale(2);
  const tail = sums.tail(2);
  sums.data()[4] = 7;
  expect(tail.toArray()).toEqual([8, 7]);
  sums.resize(2, 2);
  expect(() => tail.sum()).toThrow('stale');
});

it.each([
  ['f64', MatrixXcd],
  ['f32', MatrixXcf],
])('a small complex product of %s is that of its parts', (scalar, Type) => {
  const real = (rows, cols, shift) =>
    KINDS.dynamic(
      scalar,
      table(rows, cols, (i, j) => Math.sin(shift + i + 3 * j)),
    );
  for (const [rows, depth, cols] of [
    [5, 5, 5],
    [16, 16, 16],
    [1, 16, 15],
    [9, 13, 1],
    [3, 7, 11],
  ]) {
    const [a, b, c, d] = [
      real(rows, depth, 0),
      real(rows, depth, 1),
      real(depth, cols, 2),
      real(depth, cols, 3),
    ];
    const product = Type.fromParts(a, b).mul(Type.fromParts(c, d));
    // The complex kernel sums `f32` in 32 bits, and the real one in doubles.
    const tolerance = product.real().scalar === 'f32' ? 2e-6 : 0;
    expectClose(product.real(), a.mul(c).sub(b.mul(d)), tolerance);
    expectClose(product.imag(), b.mul(c).add(a.mul(d)), tolerance);
  }
});
