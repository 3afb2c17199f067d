import * as orthant from 'orthant';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../support/close.js';
import { expectRefusal } from '../support/refusal.js';

const { Dynamic, matrixType, NumericalError } = orthant;

const SVDS = ['jacobiSvd', 'bdcSvd'];
const QRS = ['householderQr', 'colPivHouseholderQr', 'fullPivHouseholderQr'];
const MINIMUM_NORM = ['completeOrthogonalDecomposition', ...SVDS];
const RANK_REVEALING = ['fullPivLu', ...QRS.slice(1), ...MINIMUM_NORM];
const ALL = ['partialPivLu', 'llt', 'ldlt', 'householderQr', 'selfAdjointEigenSolver', ...RANK_REVEALING];

/** The methods of a decomposition that give a result with no argument. */
const RESULTS =
  `inverse determinant matrixLU permutationP permutationQ rank isInvertible kernel image matrixL matrixU
  vectorD isPositive reconstructedMatrix matrixQ thinQ matrixR colsPermutation pseudoInverse singularValues matrixV
  eigenvalues eigenvectors operatorSqrt`.split(/\s+/);

describe.each([
  ['f64', true, 1e-14, 1e20],
  ['f64', false, 1e-14, 1e150],
  ['f32', true, 1e-6, 1e15],
  ['f32', false, 1e-6, 1e20],
])('hard inputs to the solvers, %s, fixed: %s', (scalar, isFixed, tolerance, extreme) => {
  const classOf = (rows, cols) => matrixType(scalar, isFixed ? rows : Dynamic, isFixed ? cols : Dynamic);
  const of = (...rows) => classOf(rows.length, rows[0].length).fromRows(rows);
  const zeros = (rows, cols) => classOf(rows, cols).zero(...(isFixed ? [] : [rows, cols]));
  const diagonalOf = (...values) =>
    of(...values.map((value, i) => values.map((_, j) => (i === j ? value : 0))));
  const expectOrthonormal = (q) =>
    expect(
      q
        .transpose()
        .mul(q)
        .isIdentity(4 * tolerance),
    ).toBe(true);

  it.each(RANK_REVEALING)('%s finds rank 2 in a singular 3x3 at any scale', (name) => {
    for (const scale of [1, 0.1, extreme, 1 / extreme]) {
      expect(orthant[name](of([1, 2, 3], [4, 5, 6], [7, 8, 9]).scale(scale)).rank()).toBe(2);
    }
  });

  it.each(ALL)('%s succeeds on an empty matrix', (name) => {
    const solver = orthant[name](zeros(0, 0));
    expect(solver.info).toBe('success');
    for (const method of RESULTS.filter((key) => key in solver)) {
      const expected = { determinant: 1, rank: 0, isInvertible: true, isPositive: true }[method] ?? 0;
      expect(solver[method]().size ?? solver[method](), method).toBe(expected);
    }
    if (solver.solve) expect(solver.solve(zeros(0, 2)).hasShape(0, 2)).toBe(true);
  });

  it.each(SVDS)('%s at deficient rank', (name) => {
    const svd = orthant[name](of([1, 2], [2, 4]));
    expectClose(svd.singularValues(), [5, 0], tolerance);
    expectOrthonormal(svd.matrixU());
    expectOrthonormal(svd.matrixV());
  });

  it.each(SVDS)('%s ends on repeated singular values', (name) => {
    const svd = orthant[name](of([1, 0, 0, 0], [0, 2, 1, 0], [0, 1, 2, 0], [0, 0, 0, -1]));
    expectClose(svd.singularValues(), [3, 1, 1, 1], tolerance);
  });

  it.each(ALL)('%s reports NaN and Infinity wherever they stand, and gives no result', (name) => {
    for (const n of [1, 2, 3, 4, 9]) {
      for (const bad of [NaN, Infinity, -Infinity]) {
        for (const place of [0, n - 1, n * n - n, n * n - 1]) {
          const solver = orthant[name](zeros(n, n).setIdentity().setAt(place, bad));
          expect(solver.info).toBe('invalidInput');
          for (const method of RESULTS.filter((key) => key in solver))
            expectRefusal(NumericalError, 'matrix holds NaN or Infinity', () => solver[method]());
          if (solver.solve) expect(() => solver.solve(zeros(n, 1))).toThrow(/NaN or Infinity/);
          expect(solver.compute(zeros(n, n).setIdentity()).info).toBe('success');
        }
      }
    }
  });

  it('finds the null space of a wide matrix', () => {
    const a = of([1, 2, 3, 4], [2, 4, 6, 8]);
    const kernel = orthant.fullPivLu(a).kernel();
    expectClose(a.mul(kernel), Array(6).fill(0), tolerance, 8);
    expect(Math.abs(kernel.transpose().mul(kernel).determinant())).toBeGreaterThan(0.5);
  });

  it.each(ALL)('%s takes the zero matrix without a NaN', (name) => {
    for (const n of [1, 2, 3, 4, 9]) {
      const solver = orthant[name](zeros(n, n));
      expect(solver.info).toBe(name === 'llt' ? 'numericalIssue' : 'success');
      const calls = [...RESULTS, 'solve'].filter((key) => key in solver);
      for (const method of calls) {
        const call = () => (method === 'solve' ? solver.solve(zeros(n, 1).setOnes()) : solver[method]());
        const hasNone =
          name === 'llt' ||
          method === 'inverse' ||
          (method === 'solve' && ['partialPivLu', 'householderQr'].includes(name));
        if (hasNone) expectRefusal(NumericalError, /singular|not positive definite|rank/, call);
        else expect(call().allFinite?.() ?? Number.isFinite(+call()), method).toBe(true);
      }
    }
  });

  it('gives orthonormal vectors for repeated and zero eigenvalues', () => {
    for (const values of [
      [2, 1, 1],
      [2000, 1, 0],
      [1, 1, 1, 1, 2],
    ]) {
      const turn = orthant.makeHouseholder(of(...values.map((_, k) => [k + 1]))).toDense();
      for (const a of [diagonalOf(...values), turn.mul(diagonalOf(...values)).mul(turn)]) {
        const solver = orthant.selfAdjointEigenSolver(a);
        expectClose(
          solver.eigenvalues(),
          [...values].sort((x, y) => x - y),
          tolerance,
        );
        expectOrthonormal(solver.eigenvectors());
        expectClose(
          a.mul(solver.eigenvectors()),
          solver.eigenvectors().mul(solver.eigenvalues().asDiagonal()),
          tolerance,
        );
      }
    }
  });

  it.each(MINIMUM_NORM)('%s has no absolute cut-off', (name) => {
    const tall = of([1, 2], [2, 4], [3, 6], [4, 8]);
    expectClose(
      orthant[name](tall).pseudoInverse(),
      [1, 2, 3, 4, 2, 4, 6, 8].map((value) => value / 150),
      tolerance,
    );
    const tiny = of([2e-17, 4e-17], [7e-17, 1e-17]);
    expectClose(
      orthant[name](tiny).pseudoInverse(),
      [-1, 4, 7, -2].map((value) => (value * 1e17) / 26),
      tolerance,
    );
  });

  it('gets past a zero pivot', () => {
    const swap = of([0, 1], [1, 0]);
    for (const name of QRS) {
      const qr = orthant[name](swap);
      expectClose(qr.matrixQ().mul(qr.matrixR()), qr.rank ? swap.mul(qr.colsPermutation()) : swap, tolerance);
    }
    for (const lu of [orthant.partialPivLu(swap), orthant.fullPivLu(swap)]) {
      const product = lu
        .matrixLU()
        .triangularView('unitLower')
        .mul(lu.matrixLU().triangularView('upper').toDense());
      expectClose(product, lu.permutationP().mul(lu.permutationQ ? swap.mul(lu.permutationQ()) : swap), 0);
      expect(lu.determinant()).toBe(-1);
    }
  });

  it('tells what is not positive definite', () => {
    const semidefinite = of([0, 0, 0], [0, 2, 1], [0, 1, 2]);
    for (const a of [of([1, 2], [2, 1]), semidefinite]) {
      expect(orthant.llt(a).info).toBe('numericalIssue');
      expect(() => orthant.llt(a).matrixL()).toThrow(/not positive definite/);
    }
    expectClose(orthant.ldlt(semidefinite).reconstructedMatrix(), semidefinite, tolerance);
    expect(
      [semidefinite, of([1, 2], [2, 1]), diagonalOf(1, -1e-30)].map((a) => orthant.ldlt(a).isPositive()),
    ).toEqual([true, false, false]);
    expectClose(orthant.ldlt(of([1, 2], [2, 1])).solve(of([5], [4])), [1, 2], tolerance);
    for (const corner of [0, 1e-20])
      expect(orthant.ldlt(of([corner, 1], [1, corner])).info).toBe('numericalIssue');
  });

  it.each(['partialPivLu', 'llt', 'ldlt', 'householderQr'])('%s takes no small pivot for zero', (name) => {
    const x = orthant[name](diagonalOf(1, 1e-30, 1e-15, 1, 1e-8)).solve(
      of([1], [2e-30], [3e-15], [4], [5e-8]),
    );
    expectClose(x, [1, 2, 3, 4, 5], tolerance);
  });

  it('keeps a determinant whose partial products leave the range', () => {
    const [large, small] = scalar === 'f64' ? [1e200, 1e-200] : [1e30, 1e-30];
    expectClose(orthant.partialPivLu(diagonalOf(large, large, small, small)).determinant(), 1, tolerance);
  });

  it('reports results too large for the scalar', () => {
    const huge = scalar === 'f64' ? 1.7e308 : 3.3e38;
    for (const name of [...SVDS, 'selfAdjointEigenSolver', 'householderQr']) {
      expect(orthant[name](of([huge, huge], [huge, huge])).info).toBe('numericalIssue');
    }
    expect(() => orthant.llt(diagonalOf(1e-20, 1)).solve(of([huge], [1]))).toThrow(/not finite/);
  });
});
