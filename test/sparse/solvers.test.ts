import { inspect } from 'node:util';
import {
  biCgStab,
  conjugateGradient,
  Matrix2d,
  MatrixXd,
  NumericalError,
  partialPivLu,
  simplicialLdlt,
  SparseMatrixd,
  SparseMatrixf,
  Vector2d,
  Vector2f,
  VectorXd,
} from 'orthant';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../support/close.js';
import { shuffled } from '../support/kinds.js';
import { seeded } from '../support/random.js';
import { expectRefusal } from '../support/refusal.js';
import { below, gridEdges, laplacian, randomTriplets, residualOf, SCALARS, wave } from './samples.js';

const UNITS = [1, 1e-150, 1e150];
const grid = (side, shift) => laplacian(side * side, gridEdges(side, side), shift);
const square = (...values) => SparseMatrixd.fromDense(new Matrix2d(...values));

describe.each(Object.entries({ simplicialLdlt, conjugateGradient, biCgStab }))('%s', (_, solver) => {
  it.each(SCALARS)('agrees with a dense LU in $scalar', ({ Sparse, Dense, tolerance }) => {
    const reused = solver(new Sparse());
    for (let seed = 0; seed < 30; seed++) {
      const random = seeded(seed);
      const size = below(random, 40);
      const m = Sparse.fromTriplets(size, size, randomTriplets(random, size, size, below(random, 3 * size)));
      const a = m.transpose().mul(m).add(Sparse.identity(size, size).scale(4));
      const b = Dense.random(size, seed % 3, random);
      const expected = partialPivLu(a.toDense()).solve(b);
      expectClose(reused.compute(a).solve(b, b), expected, 10 * tolerance);
      expect(reused.info).toBe('success');
    }
  });

  it('solves at any scale of either side', () => {
    const [a, x] = [grid(8, 0.1), wave(64)];
    for (const unit of UNITS) {
      for (const other of UNITS) {
        const solution = solver(a.scale(unit)).solve(a.mul(x).scale(other));
        expectClose(solution, x.scale(other / unit), 1e-12);
      }
    }
  });

  it.each(UNITS)('refuses a system with no solution, scaled by %d', (unit) => {
    const [singular, out] = [solver(grid(7, 0).scale(unit)), VectorXd.ones(49)];
    expectRefusal(NumericalError, /singular to rounding|did not converge/, () =>
      singular.solve(wave(49), out),
    );
    expect(singular.info).not.toBe('success');
    expect(out.sum()).toBe(49);
    expectRefusal(NumericalError, /singular to rounding|broke down/, () =>
      solver(new SparseMatrixd(3, 3)).solve(wave(3)),
    );
  });

  it.each([NaN, Infinity])('refuses %d at once, and recovers', (bad) => {
    const solving = solver(square(2, bad, 1, 2));
    expect(solving.info).toBe('invalidInput');
    expect(() => solving.solve(new Vector2d(3, 3))).toThrow(
      /holds NaN or Infinity \(info is 'invalidInput'\)/,
    );
    solving.compute(square(2, 1, 1, 2));
    expect(() => solving.solve(new Vector2d(bad, 3))).toThrow(/right-hand side holds NaN/);
    expectClose(solving.solve(new Vector2d(3, 3)), [1, 1], 1e-15);
    expect(solving.info).toBe('success');
  });

  it('throws where the solution does not fit the scalar', () => {
    const tiny = solver(SparseMatrixf.identity(2, 2).scale(1e-30));
    expectRefusal(NumericalError, /not finite|too large/, () => tiny.solve(new Vector2f(1e30, 1)));
  });

  it('keeps the matrix as it was given', () => {
    const a = square(2, 0, 0, 4);
    const solving = solver(a);
    a.scaleInPlace(3);
    expectClose(solving.solve(new Vector2d(2, 2)), [1, 0.5], 1e-15);
  });
});

describe('simplicialLdlt', () => {
  const fillOf = (a) => {
    const [ldlt, b] = [simplicialLdlt(a), wave(a.rows)];
    expect(residualOf(a, ldlt.solve(b), b)).toBeLessThan(1e-10);
    return ldlt.matrixL().nonZeros() - a.rows;
  };
  const relabelled = (size, edges) => {
    const names = shuffled(seeded(size), size);
    return laplacian(
      size,
      edges.map(([i, j]) => [names[i], names[j]]),
      1,
    );
  };

  it('rebuilds random graphs from their factors', () => {
    for (let seed = 0; seed < 60; seed++) {
      const random = seeded(seed);
      const size = 1 + below(random, 70);
      const a = laplacian(size, randomTriplets(random, size, size, below(random, 5 * size)), 1);
      const ldlt = simplicialLdlt(a);
      const [p, l] = [ldlt.permutationP(), ldlt.matrixL()];
      expect([...l].every(([i, j, value]) => i > j || (i === j && value === 1))).toBe(true);
      const rebuilt = l.mul(ldlt.vectorD().asDiagonal()).mul(ldlt.matrixU());
      expectClose(rebuilt.toDense().toArray(), p.mul(a).mul(p.transpose()).toDense().toArray(), 1e-14);
    }
  });

  it('fills in nothing on a forest with lone vertices', () => {
    const random = seeded(1);
    const edges = Array.from({ length: 3000 }, (_, k) => [k + 1, below(random, k + 1)]).filter(
      () => random() < 0.8,
    );
    expect(fillOf(relabelled(3100, edges))).toBe(edges.length);
  });

  it('puts dense rows last', () => {
    const size = 20_000;
    const spokes = Array.from({ length: size - 2 }, (_, k) => [
      [0, k + 2],
      [1, k + 2],
    ]).flat();
    expect(fillOf(laplacian(size, spokes, 1))).toBe(spokes.length + 1);
  });

  it('factors a full matrix, whose every row is dense', () => {
    const full = MatrixXd.ones(120, 120).add(MatrixXd.identity(120, 120));
    expect(fillOf(SparseMatrixd.fromDense(full))).toBe((120 * 119) / 2);
  });

  // Nested dissection fills 31/4 n² log2 n on an n x n mesh, and the order of the grid fills n³.
  it('fills in a shuffled grid less than half as much as nested dissection is bound to', () => {
    expect(fillOf(relabelled(6400, gridEdges(80, 80)))).toBeLessThan((31 / 8) * 6400 * Math.log2(80));
  });

  it('takes new values on the same pattern, also after a failure', () => {
    const [ldlt, b] = [simplicialLdlt(grid(6, 0)), wave(36)];
    expect(ldlt.info).toBe('numericalIssue');
    expect(() => ldlt.matrixL()).toThrow(/singular.*numericalIssue/);
    for (const a of [grid(6, 1), grid(6, 5)])
      expect(residualOf(a, ldlt.compute(a).solve(b), b)).toBeLessThan(1e-14);
  });

  it.each(UNITS)('gives the same verdicts scaled by %d', (unit) => {
    const infoOf = (a) => simplicialLdlt(a.scale(unit)).info;
    const sound = [square(1, 2, 2, 1), square(-2, 1, 1, -2), square(1e-100, 0, 0, 1e100), grid(30, 1e-9)];
    const unsound = [square(0, 1, 1, 0), square(1e-20, 1, 1, 1e-20), square(0.1, 0.3, 0.3, 0.9), grid(30, 0)];
    expect(sound.map(infoOf)).toEqual(Array(4).fill('success'));
    expect(unsound.map(infoOf)).toEqual(Array(4).fill('numericalIssue'));
  });

  it('finds a determinant whose partial products leave the range', () => {
    const pivots = VectorXd.fromArray([1e200, 1e200, -3, 1e-200, 1e-200]);
    expectClose(simplicialLdlt(SparseMatrixd.fromDiagonal(pivots)).determinant(), -3, 1e-14);
  });
});

describe.each(Object.entries({ conjugateGradient, biCgStab }))('the iteration of %s', (_, solver) => {
  const [a, b] = [grid(15, 0.01), wave(225)];

  it('reports the true residual, and stops at the tolerance', () => {
    const [loose, tight] = [1e-3, 1e-9].map((tolerance) => {
      const solving = solver(a, { tolerance });
      const residual = residualOf(a, solving.solve(b), b);
      expect(residual).toBeLessThanOrEqual(tolerance);
      expectClose(solving.error(), residual, 1e-4);
      return solving.iterations();
    });
    expect(loose).toBeLessThan(tight);
  });

  it.each(UNITS)('says that it did not converge, scaled by %d, and goes on from there', (unit) => {
    const solving = solver(a.scale(unit), { maxIterations: 3 });
    expect(() => solving.solve(b)).toThrow(/did not converge in 3 iterations.*noConvergence/);
    expect([solving.info, solving.iterations()]).toEqual(['noConvergence', 3]);
    expectClose(solving.error(), residualOf(a.scale(unit), solving.lastIterate(), b), 1e-10);
    const exact = partialPivLu(a.toDense()).solve(b).div(unit);
    expectClose(solving.solveWithGuess(b, exact), exact, 1e-12);
    expect(solving.info).toBe('success');
  });

  it('gives up at once where it can take no step', () => {
    const solving = solver(new SparseMatrixd(225, 225));
    expect(() => solving.solve(b)).toThrow(/broke down.*numericalIssue/);
    expect(solving.iterations()).toBeLessThan(5);
  });

  it('needs no iteration for zero, and none for NaN', () => {
    const solving = solver(a);
    expect([solving.solveWithGuess(VectorXd.zero(225), b).norm(), solving.iterations()]).toEqual([0, 0]);
    expect(() => solving.solveWithGuess(b, b.scale(NaN))).toThrow(/guess holds NaN/);
    expect([solving.info, solving.iterations()]).toEqual(['invalidInput', 0]);
  });

  it('solves a diagonal in one iteration, unless told not to precondition', () => {
    const diagonal = SparseMatrixd.fromDiagonal(VectorXd.linSpaced(20, 1, 100));
    const [weighted, plain] = ['diagonal', 'identity'].map((preconditioner) => {
      const solving = solver(diagonal, { preconditioner, tolerance: 1e-12 });
      solving.solve(wave(20));
      return solving.iterations();
    });
    expect([weighted, plain > 10]).toEqual([1, true]);
  });

  it('succeeds where rounding keeps the residual above epsilon', () => {
    const size = 500;
    const string = laplacian(size, gridEdges(size, 1), 0)
      .setAt(0, 0, 2)
      .setAt(size - 1, size - 1, 2);
    const parabola = VectorXd.fromFunction(size, (k) => (0.1 * (k + 1) * (size - k)) / 2);
    expectClose(solver(string).solve(VectorXd.constant(size, 0.1)), parabola, 1e-9);
  });

  it('solves a singular system that has solutions', () => {
    const singular = grid(7, 0);
    const reachable = singular.mul(wave(49));
    const x = solver(singular, { tolerance: 1e-10 }).solve(reachable);
    expect(residualOf(singular, x, reachable)).toBeLessThan(1e-10);
  });
});

describe('biCgStab', () => {
  it('gets past breakdowns', () => {
    expectClose(biCgStab(square(0, 1, 1, 0)).solve(new Vector2d(1, 0)), [0, 1], 1e-14);
    expectClose(biCgStab(square(0, 1, -1, 0)).solve(new Vector2d(1, 2)), [-2, 1], 1e-14);
  });

  it('solves convection with diffusion', () => {
    const wind = gridEdges(20, 20).flatMap(([i, j]) => [
      [i, j, -0.8],
      [j, i, 0.8],
    ]);
    const a = grid(20, 0.5).add(SparseMatrixd.fromTriplets(400, 400, wind));
    expect(residualOf(a, biCgStab(a).solve(wave(400)), wave(400))).toBeLessThan(1e-13);
  });
});

it.each([simplicialLdlt, conjugateGradient, biCgStab])('$name prints as one line', (solver) => {
  const a = SparseMatrixf.identity(3, 3);
  const made = solver(a);
  expect(inspect(made)).toBe(`${solver.name} of 3x3 f32: success`);
  expect(inspect(made.compute(a.scale(NaN)))).toBe(`${solver.name} of 3x3 f32: invalidInput`);
});
