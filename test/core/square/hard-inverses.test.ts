import { NumericalError } from 'orthant';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../../support/close.js';
import {
  between,
  diagonalRows,
  eachKind,
  plainProduct,
  rowsOf,
  shuffled,
  table,
} from '../../support/kinds.js';
import { attempt } from '../../support/outcome.js';
import { seeded } from '../../support/random.js';
import { expectRefusal } from '../../support/refusal.js';

const SIZES = [2, 3, 4, 5, 8];

const rescaled = (a, left, right) => a.map((row, i) => row.map((x, j) => x * left[i] * right[j]));
const powersOfTwo = (random, n, most) => Array.from({ length: n }, () => 2 ** between(random, -most, most));

/** An integer matrix, its integer inverse and its determinant, built up from elementary operations. */
function unimodular(random, n) {
  const [a, inverse] = [diagonalRows(Array(n).fill(1)), diagonalRows(Array(n).fill(1))];
  let determinant = 1;
  for (let step = 0; step < 2 * n; step++) {
    const [i, k] = shuffled(random, n);
    const factor = random() < 0.5 ? 1 : -1;
    a[i] = a[i].map((x, j) => x + factor * a[k][j]);
    for (const row of inverse) row[k] -= factor * row[i];
    if (random() < 0.5) continue;
    [a[i], a[k]] = [a[k], a[i]];
    for (const row of inverse) [row[i], row[k]] = [row[k], row[i]];
    determinant = -determinant;
  }
  return { a, inverse, determinant };
}

function ofRank(random, n, rank, most) {
  const integers = (rows, cols) => table(rows, cols, () => between(random, -most, most));
  return plainProduct(integers(n, rank), integers(rank, n));
}

describe.each(eachKind(['f64', 'f32']))('%s, %s', (scalar, _, make) => {
  const isSingle = scalar === 'f32';
  const tolerance = isSingle ? 1e-6 : 1e-11;
  const farthestPower = isSingle ? 50 : 450;

  function expectNoInverse(rows) {
    const a = make(rows);
    const verdicts = [attempt(() => a.inverse()), a.tryInverse()];
    if (!/^throws NumericalError: .*(singular|NaN|too large)/.test(verdicts[0]) || verdicts[1])
      expect.fail(`inverted ${JSON.stringify(rows)}`);
  }

  it('does not take a small or a large determinant for a singular matrix', () => {
    const scales = isSingle ? [1e-8, 1e-20, 1e-37, 1e20, 1e37] : [1e-8, 1e-100, 1e-300, 1e100, 1e300];
    const diagonals = SIZES.flatMap((n) => scales.map((scale) => Array(n).fill(scale)));
    for (const entries of [[0.01, 0.01, 0.01, 1], scales, scales.slice(1), scales.slice(2), ...diagonals]) {
      const a = make(diagonalRows(entries));
      const ones = entries.map(() => 1);
      for (const inverse of [a.inverse(), a.tryInverse()]) {
        expectClose(rescaled(inverse.toRows(), entries, ones), diagonalRows(ones), tolerance);
      }
    }
  });

  it('inverts however the rows and columns are scaled', () => {
    const random = seeded(1);
    for (let trial = 0; trial < 150; trial++) {
      const n = SIZES[trial % SIZES.length];
      const { a, inverse } = unimodular(random, n);
      const [left, right] = [0, 1].map(() =>
        powersOfTwo(random, n, [0, 5, 14, farthestPower][between(random, 0, 3)]),
      );
      const scaled = make(rescaled(a, left, right));
      for (const result of [scaled.inverse(), scaled.tryInverse()]) {
        expectClose(rescaled(result.toRows(), right, left), inverse, isSingle ? tolerance : 1e-9);
      }
    }
  });

  it('finds the determinant however the rows and columns are scaled', () => {
    const random = seeded(2);
    for (let trial = 0; trial < 150; trial++) {
      const n = SIZES[trial % SIZES.length];
      const { a, determinant } = unimodular(random, n);
      const most = [0, 12, Math.min(farthestPower, Math.floor(500 / n))][trial % 3];
      const [left, right] = [powersOfTwo(random, n, most), powersOfTwo(random, n, most)];
      const expected = [...left, ...right].reduce((product, x) => product * x, determinant);
      expectClose(make(rescaled(a, left, right)).determinant(), expected, 1e-9);
    }
  });

  it('refuses the textbook singular matrix at every scale', () => {
    const a = rowsOf('1 2 3; 4 5 6; 7 8 9');
    expectNoInverse(a);
    expectRefusal(NumericalError, 'the 3x3 matrix is singular', () => make(a).inverse());
    for (const scale of [0.1, 1 / 3, 1e-20, 1e20]) {
      expect(make(a.map((row) => row.map((x) => x * scale))).tryInverse()).toBeUndefined();
    }
  });

  it('refuses exactly singular integer matrices of every rank, scaled or not', () => {
    const random = seeded(3);
    for (let trial = 0; trial < 500; trial++) {
      const n = SIZES[trial % SIZES.length];
      const a = ofRank(random, n, random() < 0.7 ? n - 1 : between(random, 1, n - 1), trial % 2 ? 3 : 40);
      const most = trial % 3 ? 0 : farthestPower;
      expectNoInverse(rescaled(a, powersOfTwo(random, n, most), powersOfTwo(random, n, most)));
    }
  });

  it('finds no inverse for a matrix that is singular but for the rounding of its coefficients', () => {
    const random = seeded(4);
    for (let trial = 0; trial < 300; trial++) {
      const n = SIZES[trial % SIZES.length];
      const factors = () => Array.from({ length: n }, () => 10 ** (12 * random() - 6));
      const rows = rescaled(ofRank(random, n, trial % 2 ? 1 : n - 1, 9), factors(), factors());
      expect(make(rows).tryInverse(), JSON.stringify(rows)).toBeUndefined();
    }
  });

  it('refuses zeros, a zero line, a repeated line and non-finite coefficients', () => {
    const random = seeded(5);
    for (const n of [1, ...SIZES]) {
      const a = table(n, n, random);
      const changed = (change) => table(n, n, (i, j) => change(i, j) ?? a[i][j]);
      expectNoInverse(changed(() => 0));
      expectNoInverse(changed((i) => (i === n - 1 ? 0 : undefined)));
      expectNoInverse(changed((_, j) => (j === 0 ? 0 : undefined)));
      if (n > 1) expectNoInverse(changed((i, j) => (i === 0 ? a[n - 1][j] : undefined)));
      for (const bad of [NaN, Infinity, -Infinity])
        expectNoInverse(changed((i, j) => (i + j ? undefined : bad)));
      expect(make(changed((i, j) => (i + j ? undefined : NaN))).determinant()).toBeNaN();
    }
  });

  it('refuses an inverse that the scalar cannot hold', () => {
    for (const n of SIZES) expectNoInverse(diagonalRows(Array(n).fill(isSingle ? 1e-40 : 1e-310)));
  });

  it('inverts a nearly singular matrix, which only tryInverse refuses', () => {
    const gap = isSingle ? 2 ** -23 : 2 ** -52;
    const a = make([
      [1, 1],
      [1, 1 + gap],
    ]);
    expectClose(
      a.inverse(),
      [
        [1 / gap + 1, -1 / gap],
        [-1 / gap, 1 / gap],
      ],
      tolerance,
    );
    expect(a.tryInverse()).toBeUndefined();
    expectClose(
      make([
        [1, 1],
        [1, 1 + 1024 * gap],
      ])
        .tryInverse()
        .at(1, 1),
      1 / (1024 * gap),
      tolerance,
    );
  });

  it('inverts past a zero pivot and a far translation', () => {
    expectClose(make(rowsOf('0 2; 1 0')).inverse(), rowsOf('0 1; 0.5 0'), 0);
    for (const far of [1e3, 2 ** 30, 2 ** 100]) {
      const a = make(rowsOf(`0 -1 0 ${far}; 1 0 0 ${2 * far}; 0 0 1 ${-far}; 0 0 0 1`));
      const expected = rowsOf(`0 1 0 ${-2 * far}; -1 0 0 ${far}; 0 0 1 ${far}; 0 0 0 1`);
      expectClose(a.tryInverse(), expected, tolerance, 1);
    }
  });

  it('leaves out as it was when there is no inverse', () => {
    const [a, out] = [make(rowsOf('1 2; 2 4')), make(rowsOf('5 6; 7 8'))];
    for (const target of [out, a]) {
      expect(() => a.inverse(target)).toThrow(/inverse: the 2x2 matrix is singular/);
      expect(a.tryInverse(target)).toBeUndefined();
    }
    expect([a.toRows(), out.toRows()]).toEqual([rowsOf('1 2; 2 4'), rowsOf('5 6; 7 8')]);
  });
});

describe.each(eachKind(['f64']))('%s, %s', (_, __, make) => {
  it('finds a determinant whose partial products leave the range', () => {
    const a = rowsOf('2 1 1 3; 1 3 2 1; 1 1 4 2; 3 1 1 5');
    const ones = [1, 1, 1, 1];
    for (const [small, large] of [
      [1e-200, 1e200],
      [1e-170, 1e100],
      [1e-160, 1e120],
      [1e-100, 1e160],
    ]) {
      for (const scales of [
        [small, small, large, large],
        [large, small, large, small],
        [large, large, small, small],
      ]) {
        const expected = 7 * (small * large) ** 2;
        expectClose(make(rescaled(a, scales, ones)).determinant(), expected, 1e-12);
        expectClose(make(rescaled(a, ones, scales)).determinant(), expected, 1e-12);
      }
    }
  });
});

describe.each(eachKind(['i32']))('%s, %s', (_, __, make) => {
  function exactDeterminant(a) {
    if (a.length === 0) return 1n;
    const minor = (i) => a.filter((_, k) => k !== i).map((row) => row.slice(1));
    return a.reduce((sum, row, i) => sum + BigInt(i % 2 ? -row[0] : row[0]) * exactDeterminant(minor(i)), 0n);
  }

  it('gives the exact determinant, wrapped to 32 bits', () => {
    const random = seeded(6);
    for (let trial = 0; trial < 100; trial++) {
      const [n, most] = [1 + (trial % 5), trial % 2 ? 3 : 2 ** 31];
      const a = table(n, n, () => (random() < 0.1 ? -most : between(random, -most, most - 1)));
      expect(make(a).determinant()).toBe(Number(BigInt.asIntN(32, exactDeterminant(a))));
    }
  });
});
