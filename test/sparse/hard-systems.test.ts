import { biCgStab, conjugateGradient, simplicialLdlt, SparseMatrixd, VectorXd } from 'orthant';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../support/close.js';
import { rowsOf } from '../support/kinds.js';
import { seeded } from '../support/random.js';
import { gridEdges, laplacian, residualOf, SCALARS, wave } from './samples.js';

/** A grid's Laplacian with weights over some decades, which is singular but for the rounding of its diagonal. */
function weightedGrid(side, decades, random) {
  return laplacian(side * side, gridEdges(side, side), 0, () => 10 ** (-decades * random()));
}

/** `a`, bordered by constraints, each a list of `[column, value]`. */
function bordered(a, constraints) {
  const border = constraints.flatMap((row, k) =>
    row.flatMap(([j, value]) => [
      [a.rows + k, j, value],
      [j, a.rows + k, value],
    ]),
  );
  const size = a.rows + constraints.length;
  return SparseMatrixd.fromTriplets(size, size, [...a, ...border]);
}

describe.each(SCALARS)('hard sparse systems in $scalar', ({ scalar, Sparse, Dense, tolerance }) => {
  const of = (...rows) => Sparse.fromDense(Dense.fromRows(rows));
  const column = (...values) => Dense.fromArray(values, values.length, 1);
  const chain = of([0.001, -0.001, 0], [-0.001, 1.001, -1], [0, -1, 1]);

  describe.each(Object.entries({ conjugateGradient, biCgStab }))('%s', (_, solver) => {
    it('refuses a system with no solution', () => {
      const pair = of([1, -1], [-1, 1]);
      for (const [a, b] of [
        [pair, column(1, 2)],
        [pair, column(0.1, 0.4)],
        [pair.scale(0.3), column(1, 0)],
        [chain, column(1, 0, 0)],
      ]) {
        const solving = solver(a);
        expect(() => solving.solve(b)).toThrow(/may be singular|did not converge/);
        expect(solving.info).not.toBe('success');
      }
      const x = solver(pair).solve(column(1, -1));
      expectClose(x.at(0, 0) - x.at(1, 0), 1, tolerance);
    });

    it('is not fooled by a huge guess', () => {
      const solving = solver(of([1, -1], [-1, 1]), { maxIterations: 0 });
      expect(() => solving.solveWithGuess(column(1, 2), column(1e20, 1e20))).toThrow(/did not converge/);
      expectClose(solving.error(), 1, 1e-15);
    });

    it('solves a singular system whose right-hand side sums to zero only to rounding', () => {
      for (let seed = 0; seed < 12; seed++) {
        const random = seeded(seed);
        const a = weightedGrid([2, 4, 12][seed % 3], seed % 2, random);
        const noise = VectorXd.fromFunction(a.rows, random);
        const b = noise.sub(VectorXd.constant(a.rows, noise.mean()));
        const x = solver(a.cast(scalar)).solve(b.cast(scalar));
        expect(residualOf(a, x, b)).toBeLessThan(10 * tolerance);
      }
    });
  });

  it.each([
    ['simplicialLdlt', simplicialLdlt, 100_000],
    ['conjugateGradient', conjugateGradient, 8000],
  ])('%s solves a long chain whose entries are exact or all rounded alike', (_, solver, n) => {
    for (const k of [1, 0.1]) {
      const triplets = Array.from({ length: n }, (_, i) => [
        [i, i, 2 * k],
        ...(i > 0 ? [[i, i - 1, -k]] : []),
      ]);
      const x = solver(Sparse.fromTriplets(n, n, triplets.flat())).solve(Dense.constant(n, 1, k));
      // The solution of -x'' = 1 with both ends held is a parabola.
      expectClose(x.at(n / 2, 0) / (((n / 2 + 1) * n) / 4), 1, 1e-5);
    }
  });

  describe('simplicialLdlt', () => {
    it('reports a matrix that is singular to rounding', () => {
      const grids = [2, 3, 5, 10, 30].map((side) => weightedGrid(side, 6, seeded(side)).cast(scalar));
      for (const a of [
        chain,
        chain.scale(-1e10),
        of([1e-9, -1e-9, 0], [-1e-9, 1 + 1e-9, -1], [0, -1, 1]),
        of([1, -1, 0], [-1, 1.001, -0.001], [0, -0.001, 0.001]),
        ...grids,
      ]) {
        const ldlt = simplicialLdlt(a);
        expect(ldlt.info).toBe('numericalIssue');
        expect(() => ldlt.solve(Dense.ones(a.rows, 1))).toThrow(/singular to rounding/);
      }
    });

    it('solves with a constraint, wherever it stands and whatever its units', () => {
      const [rows, x] = [rowsOf('2 1 1; 1 2 0; 1 0 0'), [1, 0, -1]];
      for (const order of [
        [0, 1, 2],
        [2, 0, 1],
        [1, 2, 0],
        [2, 1, 0],
      ]) {
        for (const unit of [1, 2 ** -40, 2 ** 40]) {
          const units = order.map((k) => (k === 2 ? unit : 1));
          const a = of(...order.map((i, p) => order.map((j, q) => units[p] * rows[i][j] * units[q])));
          const solution = simplicialLdlt(a)
            .solve(column(...units))
            .cwiseProduct(column(...units));
          expectClose(
            solution,
            order.map((k) => x[k]),
            tolerance,
          );
        }
      }
    });

    it('solves a grid with many constraints, with a fixed mean, and with a fixed point', () => {
      const [free, held] = [0, 1].map((shift) => laplacian(400, gridEdges(20, 20), shift));
      const ties = Array.from({ length: 150 }, (_, k) => [
        [2 * k, 1],
        [2 * k + 21, -2],
      ]);
      const mean = Array.from({ length: 400 }, (_, k) => [k, 1]);
      for (const a of [bordered(held, ties), bordered(free, [mean]), bordered(free, [[[17, 1]]])]) {
        const b = wave(a.rows);
        const ldlt = simplicialLdlt(a.cast(scalar));
        expect(residualOf(a, ldlt.solve(b.cast(scalar)), b)).toBeLessThan(tolerance);
        const [p, l] = [ldlt.permutationP(), ldlt.matrixL()];
        const rebuilt = p.transpose().mul(l).mul(ldlt.vectorD().asDiagonal()).mul(ldlt.matrixU()).mul(p);
        expect(rebuilt.cast('f64').sub(a).norm() / a.norm()).toBeLessThan(10 * tolerance);
        expect(l.nonZeros()).toBeLessThan(6 * a.nonZeros());
      }
    });

    it('reports constraints that repeat each other', () => {
      const a = bordered(laplacian(9, gridEdges(3, 3), 1), [
        [
          [0, 0.1],
          [4, 0.7],
        ],
        [
          [0, 0.3],
          [4, 2.1],
        ],
      ]);
      expect(simplicialLdlt(a.cast(scalar)).info).toBe('numericalIssue');
    });

    it('keeps all the digits after a small pivot', () => {
      // The unknowns are both 1 / (1 + corner).
      const corner = 2 ** -24;
      const x = simplicialLdlt(of([corner, 1], [1, corner]).scale(3)).solve(column(1, 1));
      expectClose(x, [1 / (3 + 3 * corner), 1 / (3 + 3 * corner)], tolerance / 100);
    });
  });
});
