import { reactive } from '@vue/reactivity';
import fc from 'fast-check';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as orthant from 'orthant';
import { generate } from 'orthant/codegen';
import { afterAll, describe, expect, it } from 'vitest';
import { installed } from '../../../src/core/ops/accelerator.js';
import { expectAgreement, expectSameStatics, samples, unreachedParts } from '../../support/agreement.js';
import { expectClose } from '../../support/close.js';
import { plainProduct, table } from '../../support/kinds.js';
import { callsOf, classOf, FIXED_CLASSES, OUTS, shapeOf } from '../../support/unrolled-calls.js';

// Each kind of class in each scalar, on both sides of each budget.
const UNROLLED = [
  ...['Matrix6d', 'Matrix3x6d', 'Matrix6x3d', 'Vector6d', 'RowVector6d', 'Matrix13d', 'Vector13d'],
  ...[
    'Matrix9f',
    'Matrix9x10f',
    'Matrix10x9f',
    'Vector9f',
    'Matrix2x5f',
    'Vector70f',
    'Vector65d',
    'RowVector65d',
  ],
  ...['Matrix9i', 'Vector5i', 'RowVector5i', 'Matrix4x40i'],
  ...['Array5f', 'RowArray5i', 'Array2x5d', 'Array9x9i', 'Array70f'],
];
const OTHERS = [
  'Matrix6x6d',
  'Matrix6x1d',
  'Array3x3f',
  'Matrix3f',
  'MatrixXd',
  'Matrix6Xd',
  'Matrix1d',
  'Matrix20d',
];

const folder = mkdtempSync(join(tmpdir(), 'orthant-sizes-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function generated(name, inputs) {
  await generate({ inputs, out: join(folder, name) });
  return import(join(folder, name, 'index.ts'));
}

// SIMD sums `f32` in 32 bits. The plain loop is what generated products match bit for bit.
installed.accelerator.multiply = () => false;

const own = await generated('first', [...UNROLLED, ...OTHERS]);
const classes = UNROLLED.map((name) => own[name]);

/** The products of `Type` with each class, and of each shipped class with it. */
function productsOf(Type) {
  const pairs = [
    ...[...FIXED_CLASSES, ...classes].map((Right) => [Type, Right]),
    ...FIXED_CLASSES.map((Left) => [Left, Type]),
  ];
  return pairs.flatMap(([Left, Right]) => {
    const [a, b] = [Left, Right].map(shapeOf);
    if (a.isArray || b.isArray || a.scalar !== b.scalar || a.cols !== b.rows) return [];
    // An outer product of long vectors has no generated result, and so no generated code.
    return a.rows * b.cols > 256 ? [] : [{ Left, Right, Result: classOf({ ...a, cols: b.cols }) }];
  });
}

describe.each(classes.map((Type, seed) => [Type.name, Type, seed]))('%s', (name, Type, seed) => {
  const shape = shapeOf(Type);

  it('agrees with the generic path in every method that it overrides', () => {
    const unreached = unreachedParts(Type);
    const Transposed = classOf({ ...shape, rows: shape.cols, cols: shape.rows });
    const [calls, products] = [callsOf(Type), productsOf(Type)];
    const property = (sample) => {
      for (const call of calls) {
        const Result = call.name === 'transpose' ? Transposed : Type;
        expectAgreement({ Left: Type, Right: Type, Result }, call, sample);
      }
      for (const types of products) {
        for (const out of OUTS) expectAgreement(types, { name: 'mul', signature: 'other out', out }, sample);
      }
    };
    fc.assert(fc.property(samples(shape.scalar, 256), property), { seed, numRuns: 10, endOnFailure: true });
    expect([...unreached]).toEqual([]);
  });

  it('agrees with the generic path in its statics, and reads its values row by row', () => {
    expectSameStatics(Type);
    const rows = table(shape.rows, shape.cols, (i, j) => 100 * i + j);
    const value = new Type(...rows.flat());
    expect(value.toRows()).toEqual(rows);
    expect(value[`_is${name}`]).toBe(true);
  });
});

describe('generated classes among the others', () => {
  const { Matrix6d, Matrix3x6d, Matrix6x3d, Matrix13d, Vector6d } = own;
  const entry = (i, j) => (i === j ? 40 : 0) + ((7 * i + 3 * j * j) % 5);

  it('are the classes of products, transposes, solutions and matrixType', () => {
    const [p, h] = [Matrix6d.fromFunction(entry), Matrix3x6d.fromFunction(entry)];
    const classesOf = (...values) => values.map((value) => value.constructor);
    expect(classesOf(h.transpose(), h.mul(p).mul(h.transpose()), orthant.Matrix3d.ones().mul(h))).toEqual([
      Matrix6x3d,
      orthant.Matrix3d,
      Matrix3x6d,
    ]);
    expect(
      classesOf(orthant.llt(p).solve(Vector6d.ones()), orthant.jacobiSvd(p).matrixU(), p.inverse()),
    ).toEqual([Vector6d, Matrix6d, Matrix6d]);
    expect(orthant.matrixType('f64', 6, 6)).toBe(Matrix6d);
  });

  it.each([Matrix6d, Matrix13d, own.Matrix20d])('multiply and invert as mathematics says: %#', (Type) => {
    const a = Type.fromFunction(entry);
    const n = a.rows;
    expect(a.mul(a).toRows()).toEqual(plainProduct(a.toRows(), a.toRows()));
    expectClose(
      plainProduct(a.toRows(), a.inverse().toRows()),
      table(n, n, (i, j) => +(i === j)),
      1e-14,
    );
    // The second difference matrix has determinant n + 1.
    expectClose(Type.fromFunction((i, j) => [2, -1][Math.abs(i - j)] ?? 0).determinant(), n + 1, 1e-13);
    // A cycle of n rows, which needs a pivot at every step, has the sign of n - 1 exchanges.
    const cycle = Type.fromFunction((i, j) => 2 * +(i === (j + 1) % n));
    expect(cycle.determinant()).toBe((-1) ** (n - 1) * 2 ** n);
    expect(cycle.inverse().equals(cycle.transpose().div(4))).toBe(true);
    expect(() => Type.ones().inverse()).toThrow(/^inverse: .* is singular/);
  });

  it('give other spellings, shipped names and dynamic names the class that they stand for', () => {
    expect([own.Matrix6x6d, own.Matrix6x1d]).toEqual([Matrix6d, Vector6d]);
    expect([own.Array3x3f, own.Matrix3f, own.MatrixXd]).toEqual([
      orthant.Array33f,
      orthant.Matrix3f,
      orthant.MatrixXd,
    ]);
    expect(new own.Matrix6Xd(6, 2).cols).toBe(2);
    expect(new own.Matrix1d(4).inverse().value()).toBe(0.25);
  });

  it('mix with a second copy of themselves', async () => {
    const second = await generated('second', ['Matrix6d']);
    const [a, b] = [Matrix6d, second.Matrix6d].map((Type) => Type.fromFunction(entry));
    const expected = plainProduct(a.toRows(), a.toRows());
    expect([a.mul(b), b.mul(a), a.mul(a, b)].map((value) => value.toRows())).toEqual([
      expected,
      expected,
      expected,
    ]);
    expect([b instanceof Matrix6d, a instanceof second.Matrix6d]).toEqual([true, true]);
  });

  it('take a proxy of an operand as out', () => {
    const [a, b] = [0, 1].map(() => Matrix13d.fromFunction(entry));
    const rows = a.toRows();
    expect(a.mul(a, reactive(a)).toRows()).toEqual(plainProduct(rows, rows));
    expect(b.transpose(reactive(b)).toRows()).toEqual(table(13, 13, (i, j) => rows[j][i]));
  });

  it('add in a loop only past the budget', () => {
    const hasLoops = (name) =>
      readFileSync(join(folder, 'first', `${name}.ts`), 'utf8').includes('a[k]! + b[k]!');
    expect(['Matrix6d', 'Matrix13d'].map(hasLoops)).toEqual([false, true]);
  });
});

it('names the coefficients of a wide unrolled product apart', async () => {
  const { Matrix12x13f, Vector13f } = await generated('wide', [
    'Matrix12x13f',
    'Vector13f',
    'Vector12f',
    'RowVector12f',
    'RowVector13f',
  ]);
  const a = Matrix12x13f.fromFunction((i, j) => 13 * i + j);
  const x = Vector13f.fromFunction((i) => i * i);
  expect(a.mul(x).toRows()).toEqual(plainProduct(a.toRows(), x.toRows()));
});
