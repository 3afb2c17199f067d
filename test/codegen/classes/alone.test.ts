import fc from 'fast-check';
import * as orthant from 'orthant';
import { expect, it, vi } from 'vitest';
import { anyNumber, coefficientLists } from '../../support/coefficients.js';
import { attempt, expectSame } from '../../support/outcome.js';
import { callsOf, observe, shapeOf, unrolled } from '../../support/unrolled-calls.js';

/** The classes from a fresh copy of the library in which no other is loaded, as in a tree-shaken bundle. */
async function loadOnly(...names) {
  vi.resetModules();
  const classes = [];
  for (const name of names) classes.push((await import(`../../../generated/${name}.ts`))[name]);
  return classes;
}

/** Calls whose results belong to other classes. */
const DERIVED = [
  (a) => a.transpose(),
  (a) => a.transpose().transpose().add(a),
  (a) => a.mul(a.transpose()),
  (a) => a.transpose().mul(a),
  (a) => a.col(0).neg(),
  (a) => a.cast('f64').sum(),
  (a) => a.rowwise().sum(),
  (a) => a.matrix().array().square(),
  (a) => a.replicate(5, 5).clone().scale(3),
  (a) => a.colwise().homogeneous(),
];

it.each([
  'Vector3f',
  'RowVector4d',
  'Vector2i',
  'Matrix4f',
  'Matrix2x3d',
  'Matrix4x2i',
  'Array3d',
  'Array34f',
])('%s behaves the same when it is the only class loaded', async (name) => {
  const [Alone] = await loadOnly(name);
  expect(Alone).not.toBe(orthant[name]);
  const { scalar } = shapeOf(Alone);
  const lists = coefficientLists(scalar, 16);
  const samples = fc.record({ a: lists, b: lists, number: anyNumber(scalar), place: fc.nat(15) });
  const property = (sample) => {
    for (const call of callsOf(Alone)) {
      const [alone, together] = [Alone, orthant[name]].map((Type) =>
        Object.values(observe(unrolled, { Left: Type, Right: Type, Result: Type }, call, sample)),
      );
      expectSame(alone, together, JSON.stringify(call));
    }
    for (const derive of DERIVED) {
      const [alone, together] = [Alone, orthant[name]].map((Type) =>
        attempt(() => derive(Type.fromArray(sample.a))),
      );
      expectSame(alone, together, String(derive));
    }
  };
  fc.assert(fc.property(samples, property), { seed: 1, numRuns: 8 });
});

it('multiplies where the class of the result is not loaded', async () => {
  const [Matrix2x3d, Vector3d, RowVector2d] = await loadOnly('Matrix2x3d', 'Vector3d', 'RowVector2d');
  const v = new Vector3d(1, 0, -1);
  const product = new Matrix2x3d(1, 2, 3, 4, 5, 7).mul(v);
  expect([product.x, product.y]).toEqual([-2, -3]);
  expect(v.mul(new RowVector2d(2, 3)).toArray()).toEqual([2, 0, -2, 3, 0, -3]);
});

it('takes a value made before its class was loaded for one of that class', async () => {
  const [Matrix2x3d] = await loadOnly('Matrix2x3d');
  const early = new Matrix2x3d(1, 2, 3, 4, 5, 6).rowwise().sum();
  const { Vector2d } = await import('../../../generated/Vector2d.ts');
  expect(early).toBeInstanceOf(Vector2d);
  expect(new Vector2d(1, 1).add(early, early).toArray()).toEqual([7, 16]);
});
