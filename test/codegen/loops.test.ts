import fc from 'fast-check';
import { MatrixXd, matrixType, Dynamic } from 'orthant';
import { describe, expect, it } from 'vitest';
import { loops } from '../../generated/loops/index.js';
import { installed } from '../../src/core/ops/accelerator.js';
import { copyInto, mapPair, mapSingle, select } from '../../src/core/ops/coefficient-wise.js';
import { extremumTests, probes, stepsOf } from '../../src/core/ops/folds.js';
import { formulasOf, hasFormula, isComparison } from '../../src/core/ops/formulas.js';
import { dot, fold, foldColumns, indexOfBest, some } from '../../src/core/ops/reductions.js';
import { SCALARS, TYPED_ARRAYS } from '../../src/core/scalar.js';
import { memoryOf, StridedStore } from '../../src/core/storage/strided.js';
import { anyNumber, coefficientLists } from '../support/coefficients.js';
import { expectSameLoops } from '../support/plain-loops.js';

/** Lengths on both sides of each threshold, and with every remainder of the unrolling. */
const SHAPES = [
  [1, 1],
  [3, 1],
  [1, 6],
  [3, 5],
  [9, 11],
  [16, 16],
  [257, 1],
  [1, 258],
  [3, 87],
  [130, 2],
  [17, 19],
  [18, 16],
];

/** The steps down and to the right. */
const LAYOUTS = {
  columnMajor: (rows) => [1, rows],
  rowMajor: (_, cols) => [cols, 1],
  padded: (rows) => [1, rows + 2],
  strided: (rows) => [2, 2 * rows],
  reversed: (rows) => [-1, -rows],
  mirroredRows: (_, cols) => [cols + 1, -1],
};
const BROADCASTS = { oneRow: () => [0, 1], oneColumn: () => [1, 0], oneNumber: () => [0, 0] };

function storeOf(scalar, [rows, cols], layout, values) {
  const [down, right] = (LAYOUTS[layout] ?? BROADCASTS[layout])(rows, cols);
  const offset = 1 - Math.min(0, down * (rows - 1)) - Math.min(0, right * (cols - 1));
  const data = new TYPED_ARRAYS[scalar](2 * rows * cols + 2 * (rows + cols));
  for (let k = 0; k < data.length; k++) {
    data[k] = scalar === 'bool' ? +(values[k % values.length] > 0) : values[k % values.length];
  }
  const lease = memoryOf(data, data.length, false);
  return new StridedStore('typed', scalar, rows, cols, 0, data, offset, down, right, lease);
}

it('has the fast loops installed once a dynamic class is loaded', () => {
  const a = MatrixXd.ones(3, 4)._store();
  expect(installed.accelerator.fold('sum', a, 0)).toBe(12);
});

describe.each(SCALARS)('the fast loops of %s agree with the plain ones', (scalar) => {
  const lists = coefficientLists(scalar, 37);
  const sourceLayout = fc.constantFrom(...Object.keys({ ...LAYOUTS, ...BROADCASTS }));
  const anyLayouts = fc.tuple(fc.constantFrom(...Object.keys(LAYOUTS)), sourceLayout, sourceLayout);
  const samples = fc.record({
    shape: fc.constantFrom(...SHAPES),
    layouts: fc.oneof(anyLayouts, fc.constant(Array(3).fill('columnMajor'))),
    first: lists,
    second: lists,
    b: anyNumber(scalar),
    c: anyNumber(scalar),
  });

  function holds(numRuns, property) {
    const withStores = ({ shape, layouts, first, second, b, c }) => {
      const left = storeOf(scalar, shape, layouts[1], first);
      const right = storeOf(scalar, shape, layouts[2], second);
      /** The whole buffer of a new target after `write`, so that a stray write shows too. */
      const written = (targetScalar, write) => () => {
        const target = storeOf(targetScalar, shape, layouts[0], [7]);
        write(target);
        return target.data;
      };
      property({ left, right, written, b, c, shape, layouts, first, second });
    };
    fc.assert(fc.property(samples, withStores), { seed: 3, numRuns });
  }

  it('for every formula', () => {
    const names = Object.keys(formulasOf(scalar));
    const { single, pair } = loops[scalar];
    expect(names.filter((name) => !single[name] && !pair[name])).toEqual(['copy']);
    holds(40, ({ left, right, written, b, c }) => {
      const number = scalar === 'bool' ? +(b > 0) : b;
      for (const name of names) {
        const result = isComparison(name) ? 'bool' : scalar;
        expectSameLoops(
          name,
          written(result, (target) => mapSingle(name, target, left, number, c)),
        );
        if (pair[name])
          expectSameLoops(
            `paired ${name}`,
            written(result, (target) => mapPair(name, target, left, right, c)),
          );
      }
    });
  });

  it('for every conversion, and for select', () => {
    holds(60, ({ left, right, written, shape, layouts, second }) => {
      for (const result of SCALARS)
        expectSameLoops(
          `to ${result}`,
          written(result, (target) => copyInto(target, left)),
        );
      const mask = storeOf('bool', shape, layouts[2], second.slice(3));
      expectSameLoops(
        'select',
        written(scalar, (target) => select(target, mask, left, right)),
      );
    });
  });

  it('for every reduction and search', () => {
    holds(120, ({ left, shape, layouts, first, second }) => {
      for (const name of Object.keys(stepsOf(scalar))) {
        expectSameLoops(name, () => fold(name, left));
        expectSameLoops(`${name} of columns`, () => foldColumns(name, left));
      }
      for (const name of Object.keys(probes)) expectSameLoops(name, () => some(name, left));
      if (scalar === 'bool') return;
      for (const name of Object.keys(extremumTests))
        expectSameLoops(`place of ${name}`, () => indexOfBest(name, left));
      const column = [shape[0] * shape[1], 1];
      const [u, v] = [
        storeOf(scalar, column, layouts[1], first),
        storeOf(scalar, column, layouts[2], second),
      ];
      expectSameLoops('dot', () => dot(u, v));
    });
  });
});

it('tells by their names which formulas a scalar has, and which give masks', () => {
  const names = [...new Set(SCALARS.flatMap((scalar) => Object.keys(formulasOf(scalar))))];
  for (const scalar of SCALARS)
    expect(new Set(names.filter((name) => hasFormula(scalar, name)))).toEqual(
      new Set(Object.keys(formulasOf(scalar))),
    );
  expect(names.filter(isComparison).join(' ')).toBe('lt le gt ge eq ne isFinite isInf isNaN');
});

it.each(['f32', 'f64', 'i32'])('large products of %s agree with the plain loop', (scalar) => {
  const Type = matrixType(scalar, Dynamic, Dynamic);
  // Whole numbers keep the sums exact in any order.
  const filled = (rows, cols, shift) =>
    Type.fromFunction(rows, cols, (i, j) => ((i * 7 + j * j + shift) % 19) - 9);
  for (const [rows, depth, cols] of [
    [6, 6, 6],
    [7, 8, 11],
    [1, 300, 1],
    [131, 2, 130],
    [4, 260, 5],
    [33, 35, 34],
  ]) {
    const [a, b] = [filled(rows, depth, 1), filled(cols, depth, 5).transposeView()];
    const run = () =>
      a
        .mul(b)
        .toArray()
        .map((x) => x + 0);
    expectSameLoops(`${rows}x${depth}x${cols}`, run);
  }
});
