import { effect, reactive } from '@vue/reactivity';
import fc from 'fast-check';
import {
  all,
  hstack,
  Matrix3f,
  Matrix3Xf,
  matrixType,
  MatrixXd,
  Vector3f,
  Vector4d,
  VectorXd,
  VectorXf,
  vstack,
} from 'orthant';
import { describe, expect, it } from 'vitest';
import { installed } from '../../../src/core/ops/accelerator.js';
import { coefficientLists } from '../../support/coefficients.js';
import { KINDS, plainProduct, rowsOf, table } from '../../support/kinds.js';
import { attempt, spelled } from '../../support/outcome.js';
import { expectSameLoops } from '../../support/plain-loops.js';

const backwards = (count) => Array.from({ length: count }, (_, k) => count - 1 - k);

const STORAGES = {
  ...KINDS,
  transposed: (scalar, rows) => KINDS.fixed(scalar, rows).transpose().transposeView(),
  reversed: (scalar, rows) => KINDS.fixed(scalar, rows).reverse(),
  sliced: (scalar, rows) => KINDS.fixed(scalar, rows).slice(backwards(rows.length), all),
  'top of a taller one': (scalar, rows) => KINDS.fixed(scalar, [...rows, rows[0]]).topRows(rows.length),
  'left of a wider one': (scalar, rows) =>
    KINDS.fixed(
      scalar,
      rows.map((row) => [...row, 7]),
    ).leftCols(rows[0].length),
};

const SHAPES = [
  [1, 1],
  [3, 1],
  [1, 4],
  [3, 3],
  [2, 5],
  [6, 1],
  [7, 6],
];

const CALLS = [
  (a, b, out) => a.add(b, out),
  (a, b) => a.addScaled(b, 3, b),
  (a, b) => a.sub(b.reverse(), b),
  (a, _, out) => a.scale(3, out),
  (a, _, out) => a.array().sqrt(out.array()),
  (a, b, out) => a.array().lt(b.array()).select(a.array(), 2, out.array()),
  (a, b) => a.array().gt(0).or(b.array().isNaN()),
  (a, b, out) => a.array().clamp(-1.5, b.array().max(0), out.array()),
  (a) => ['f32', 'f64', 'i32', 'bool'].map((scalar) => a.cast(scalar)),
  (a, _, out) => a.cast('f64').scale(0.3).cast(a.scalar, out),
  (a, b) => a.swap(b),
  (a) => a.setConstant(0.1),
  (a) => a.setIdentity(),
  (a) => [a.sum(), a.prod(), a.mean(), a.norm(), a.minCoeff(), a.count(), a.lpNorm(1)],
  (a) => [a.hasNaN(), a.allFinite(), a.all(), a.any(), a.argMin().index, a.argMax().index],
  (a, b) => [a.equals(b), a.equals(a.clone()), a.isApprox(b), a.isApprox(b, 1.5), a.isApprox(a.clone())],
  (a, b) => a.col(0).dot(b.col(0)),
  (a, b) => a.mul(b.row(0).transposeView()),
  (a, b) => a.col(0).mul(b.row(0), b),
  (a) => [a.colwise().sum(), a.rowwise().maxCoeff(), a.rowwise().all(), a.colwise().norm()],
  (a, b) => a.colwise().subInPlace(b.col(0)),
  (a) => [a.colwise().homogeneous(), a.rowwise().hnormalized()],
  (a, b) => a.col(0).asDiagonal().mul(b, a),
  (a, b, out) => out.assign(vstack(hstack(a, b), hstack(b, a)).bottomLeftCorner(a.rows, a.cols)),
  (a, b) => hstack(a, b, a).clone(),
  (a, b) => a.triangularView('unitLower').mul(b.row(0).transposeView()),
];

describe.each(['f32', 'f64', 'i32'])('on small operands of %s', (scalar) => {
  const operand = fc.tuple(fc.constantFrom(...Object.keys(STORAGES)), coefficientLists(scalar, 42));
  const samples = fc.tuple(fc.constantFrom(...SHAPES), operand, operand, operand);

  it('the loops over lists do what the plain ones do, whatever the storages', () => {
    const agree = ([[rows, cols], ...given]) => {
      for (const call of CALLS) {
        expectSameLoops(String(call), () => {
          const operands = given.map(([storage, list]) =>
            STORAGES[storage](
              scalar,
              table(rows, cols, (i, j) => list[i + j * rows]),
            ),
          );
          return spelled([attempt(() => call(...operands)), ...operands]);
        });
      }
    };
    fc.assert(fc.property(samples, agree), { seed: 5, numRuns: 150 });
  });

  it('products are right with every remainder of the tiles', () => {
    const filled = (rows, cols, shift) => table(rows, cols, (i, j) => ((i * 7 + j * j + shift) % 19) - 9);
    const sizes = [1, 2, 3, 5, 7, 13, 16];
    const shapes = sizes.flatMap((rows) =>
      sizes.flatMap((depth) => sizes.map((cols) => [rows, depth, cols])),
    );
    for (const [rows, depth, cols] of [...shapes, [256, 1, 1], [1, 256, 1], [1, 1, 256], [85, 3, 3]]) {
      const [a, b] = [filled(rows, depth, 1), filled(depth, cols, 5)];
      const product = KINDS.dynamic(scalar, a).mul(KINDS['row-major'](scalar, b));
      expect(product.equals(KINDS.dynamic(scalar, plainProduct(a, b))), `${[rows, depth, cols]}`).toBe(true);
    }
  });
});

it.each([5, 12, 13, 16])('a %i-square product of doubles sums in the plain order', (n) => {
  const a = MatrixXd.fromFunction(n, n, (i, j) => Math.sin(1 + i + 3 * j));
  expectSameLoops('product', () => [a.mul(a), a.scale(0).mul(a.cwiseAbs().neg())]);
});

it('decides isApprox as the plain test does where rounding settles it', () => {
  const a = VectorXd.fromArray([0.1, 0.7, 3, 1e-3, 5]);
  for (const gap of [0, 1e-16, 3e-16, 1e-12, 1e-3]) {
    const b = a.scale(1 + gap);
    const edge = a.sub(b).norm() / a.norm();
    const precisions = [1e-300, ...[0.5, 1 - 1e-15, 1, 1 + 1e-15, 1 + 1e-5, 2].map((share) => edge * share)];
    expectSameLoops(`${gap}`, () => precisions.map((precision) => a.isApprox(b, precision)));
  }
});

it.each([Vector3f, Matrix3f, matrixType('f64', 5, 5)])(
  'survives a watcher of a $name that computes during a write',
  (Type) => {
    const source = Type.fromFunction((i, j) => 1 + i + 5 * j);
    const target = reactive(Type.zero());
    const other = Type.constant(-9).reverse();
    effect(() => [target.toArray(), other.array().floor(), other.cwiseProduct(other).maxCoeff()]);
    source.reverse().array().square(target.array());
    expect(target.toArray()).toEqual(
      source
        .toArray()
        .map((x) => x * x)
        .reverse(),
    );
  },
);

it.each([Vector3f, VectorXf])('repeats a $name along a large operand on the typed loops', (Type) => {
  const points = Matrix3Xf.fromFunction(3, 100, (i, j) => i * j);
  const line = Type.fromArray([1, 2, 3]).reverse();
  const [target, spread] = [points.clone(), line.rowwise().replicate(100)];
  expect(installed.accelerator.mapPair('sub', target._store(), points._store(), spread._store(), 0)).toBe(
    true,
  );
  expect(target.toRows()).toEqual(table(3, 100, (i, j) => i * j - (3 - i)));
});

it('sees the fields of a vector through a view that is a matrix', () => {
  const v = new Vector4d(1, 2, 3, 4);
  expect(v.reshaped(2, 2).toRows()).toEqual(rowsOf('1 3; 2 4'));
  expect(v.rowwise().replicate(2).toArray()).toEqual([1, 2, 3, 4, 1, 2, 3, 4]);
});

it('reads no more of a nullary expression than it needs', () => {
  let reads = 0;
  expect(VectorXd.nullaryExpr(6, () => ++reads).any()).toBe(true);
  expect(reads).toBe(1);
});
