import * as orthant from 'orthant';
import { describe, expect, it } from 'vitest';
import {
  diagonal,
  expectWithin,
  identity,
  minus,
  norm,
  plain,
  read,
  scaled,
  times,
  transpose,
} from './plain.js';
import { EPSILON, forEachSample, gram, matrixOf, OBLONGS, random, SQUARES, symmetrized } from './samples.js';

const ALL_SHAPES = [...SQUARES, ...OBLONGS];

const expectOrthonormal = (q, tolerance) =>
  expectWithin(times(transpose(q), q), identity(q.cols), tolerance, 'orthogonality');
const expectRebuilds = (product, a, tolerance) =>
  expectWithin(product, a, tolerance * norm(a), 'reconstruction');
const isSorted = (values, sign) =>
  values.every((value, k) => k === 0 || sign * value >= sign * values[k - 1]);

function split(lu) {
  const inner = Math.min(lu.rows, lu.cols);
  return [
    plain(lu.rows, inner, (i, j) => (i > j ? lu.at(i, j) : +(i === j))),
    plain(inner, lu.cols, (i, j) => (i <= j ? lu.at(i, j) : 0)),
  ];
}

/** Solves for a right-hand side in the range of `a`, one column and several, and checks the backward error. */
function expectSolves(solver, { a, scalar, seed, tolerance }) {
  for (const count of [1, 5]) {
    const known = random(a.cols, count, seed);
    const b = matrixOf(scalar, times(a, known), a.rows <= 4);
    const x = read(solver.solve(b));
    expectWithin(times(a, x), read(b), tolerance * norm(a) * (norm(x) + norm(known)), 'the residual');
  }
}

function expectLeastSquares(solver, { a, scalar, seed, scale, tolerance, kind }) {
  if (kind !== 'random') return;
  const b = matrixOf(scalar, scaled(random(a.rows, 2, seed + 5), scale));
  const [unit, x] = [scaled(a, 1 / scale), read(solver.solve(b))];
  const residual = minus(times(unit, x), scaled(read(b), 1 / scale));
  expect(norm(times(transpose(unit), residual))).toBeLessThanOrEqual(
    tolerance * norm(unit) * (norm(unit) * norm(x) + norm(residual)),
  );
}

function expectRank(solver, { a, kind }) {
  const full = Math.min(a.rows, a.cols);
  const rank = {
    random: full,
    identity: full,
    'rank-deficient': full >> 1,
    zero: 0,
    ones: Math.min(full, 1),
  }[kind];
  if (rank !== undefined) expect(solver.rank()).toBe(rank);
}

function expectPseudoInverse(solver, { a, kind, tolerance }) {
  if (!['random', 'rank-deficient', 'zero', 'ones'].includes(kind)) return;
  const x = read(solver.pseudoInverse());
  const bound = tolerance * norm(a) * norm(x);
  expectRebuilds(times(a, x, a), a, bound);
  expectRebuilds(times(x, a, x), x, bound);
  for (const projector of [times(a, x), times(x, a)])
    expectWithin(projector, transpose(projector), bound, 'symmetry');
}

const isRegular = ({ kind }) => ['random', 'identity', 'second difference', 'graded'].includes(kind);

export function describeDecompositions() {
  describe('seeded properties', () => {
    it('partialPivLu', () =>
      forEachSample(SQUARES, (sample) => {
        const { matrix, a, tolerance } = sample;
        const lu = orthant.partialPivLu(matrix);
        expectRebuilds(times(...split(read(lu.matrixLU()))), times(read(lu.permutationP()), a), tolerance);
        if (!isRegular(sample)) return;
        expectSolves(lu, sample);
        const inverse = read(lu.inverse());
        expectWithin(times(a, inverse), identity(a.rows), tolerance * norm(a) * norm(inverse));
      }));

    it('fullPivLu', () =>
      forEachSample(ALL_SHAPES, (sample) => {
        const { matrix, a, tolerance } = sample;
        const lu = orthant.fullPivLu(matrix);
        expectRebuilds(
          times(...split(read(lu.matrixLU()))),
          times(read(lu.permutationP()), a, read(lu.permutationQ())),
          tolerance,
        );
        expectRank(lu, sample);
        expectSolves(lu, sample);
        const kernel = read(lu.kernel());
        expectWithin(
          times(a, kernel),
          plain(a.rows, a.cols - lu.rank(), () => 0),
          tolerance * norm(a) * norm(kernel),
        );
        expect(orthant.colPivHouseholderQr(lu.kernel()).rank()).toBe(kernel.cols);
        expect(lu.image().cols).toBe(lu.rank());
      }));

    const definite = (a) => {
      const product = gram(a);
      const shift = 1e-3 * norm(product) || 1;
      return plain(a.rows, a.rows, (i, j) => product.at(i, j) + (i === j ? shift : 0));
    };

    const expectUpdates = (solver, { a, scalar, seed, scale, tolerance }) => {
      const v = matrixOf(scalar, random(a.rows, 1, seed + 9));
      const sum = minus(a, scaled(gram(read(v)), -scale));
      expectRebuilds(read(solver.rankUpdate(v, scale).reconstructedMatrix()), sum, tolerance);
      return () =>
        expectWithin(read(solver.rankUpdate(v, -scale).reconstructedMatrix()), a, tolerance * norm(sum));
    };

    it('llt', () =>
      forEachSample(
        SQUARES,
        (sample) => {
          const cholesky = orthant.llt(sample.matrix);
          const l = read(cholesky.matrixL());
          expectRebuilds(times(l, read(cholesky.matrixU())), sample.a, sample.tolerance);
          expectWithin(
            l,
            plain(l.rows, l.rows, (i, j) => (i >= j ? l.at(i, j) : 0)),
            0,
          );
          expectSolves(cholesky, sample);
          expectUpdates(cholesky, sample)();
        },
        definite,
      ));

    it.each([
      ['definite', definite, 1],
      ['semidefinite', gram, 1],
      ['negative semidefinite', (a) => scaled(gram(a), -1), -1],
    ])('ldlt, %s', (_, prepare, sign) =>
      forEachSample(
        SQUARES,
        (sample) => {
          const { matrix, a, tolerance } = sample;
          const cholesky = orthant.ldlt(matrix);
          const [l, p] = [read(cholesky.matrixL()), read(cholesky.permutationP())];
          const d = diagonal(a.rows, a.rows, read(cholesky.vectorD()));
          expectRebuilds(times(transpose(p), l, d, transpose(l), p), a, tolerance);
          expectRebuilds(read(cholesky.reconstructedMatrix()), a, tolerance);
          expect(sign > 0 ? cholesky.isPositive() : cholesky.isNegative()).toBe(true);
          expectSolves(cholesky, sample);
          if (sign > 0) expectUpdates(cholesky, sample);
        },
        prepare,
      ),
    );

    it.each(['householderQr', 'colPivHouseholderQr', 'fullPivHouseholderQr'])('%s', (name) =>
      forEachSample(ALL_SHAPES, (sample) => {
        const { matrix, a, tolerance } = sample;
        const qr = orthant[name](matrix);
        const [q, r, thin] = [read(qr.matrixQ()), read(qr.matrixR()), read(qr.thinQ())];
        expectOrthonormal(q, tolerance);
        expectWithin(thin, plain(a.rows, Math.min(a.rows, a.cols), q.at), tolerance);
        expectWithin(
          r,
          plain(a.rows, a.cols, (i, j) => (i <= j ? r.at(i, j) : 0)),
          0,
        );
        expectRebuilds(times(q, r), qr.rank ? times(a, read(qr.colsPermutation())) : a, tolerance);
        if (qr.rank) expectRank(qr, sample);
        if (qr.rank || isRegular(sample)) expectSolves(qr, sample);
        expectLeastSquares(qr, sample);
      }),
    );

    it('completeOrthogonalDecomposition', () =>
      forEachSample(ALL_SHAPES, (sample) => {
        const solver = orthant.completeOrthogonalDecomposition(sample.matrix);
        for (const check of [expectRank, expectSolves, expectLeastSquares, expectPseudoInverse])
          check(solver, sample);
      }));

    it.each(['jacobiSvd', 'bdcSvd'])('%s', (name) =>
      forEachSample(ALL_SHAPES, (sample) => {
        const { matrix, a, tolerance, seed } = sample;
        const vectors = seed % 5 < 2 ? 'full' : 'thin';
        const svd = orthant[name](matrix, { vectors });
        const [u, values, v] = [read(svd.matrixU()), read(svd.singularValues()), read(svd.matrixV())];
        const thin = Math.min(a.rows, a.cols);
        expect([u.cols, v.cols]).toEqual(vectors === 'full' ? [a.rows, a.cols] : [thin, thin]);
        expect(isSorted([...values.data, 0], -1)).toBe(true);
        expectOrthonormal(u, tolerance);
        expectOrthonormal(v, tolerance);
        expectRebuilds(times(u, diagonal(u.cols, v.cols, values), transpose(v)), a, tolerance);
        expectRebuilds(read(orthant[name](matrix, { vectors: 'none' }).singularValues()), values, tolerance);
        for (const check of [expectRank, expectSolves, expectLeastSquares, expectPseudoInverse])
          check(svd, sample);
      }),
    );

    it('selfAdjointEigenSolver', () =>
      forEachSample(
        SQUARES,
        ({ matrix, a, tolerance }) => {
          const solver = orthant.selfAdjointEigenSolver(matrix);
          const [values, v] = [read(solver.eigenvalues()), read(solver.eigenvectors())];
          expect(isSorted(values.data, 1)).toBe(true);
          expectOrthonormal(v, tolerance);
          expectRebuilds(times(v, diagonal(a.rows, a.rows, values), transpose(v)), a, tolerance);
          expectRebuilds(
            read(orthant.selfAdjointEigenSolver(matrix, { vectors: 'none' }).eigenvalues()),
            values,
            tolerance,
          );
        },
        symmetrized,
      ));

    it('operatorSqrt', () =>
      forEachSample(
        SQUARES,
        ({ matrix, a, tolerance }) => {
          const root = read(orthant.selfAdjointEigenSolver(matrix).operatorSqrt());
          expectRebuilds(times(root, root), a, tolerance);
        },
        gram,
      ));

    it('generated solvers stay accurate over many small matrices', () => {
      for (let seed = 0; seed < 3000; seed++) {
        const n = 2 + (seed % 2);
        const [entries, powers] = [random(n, n, seed), random(n, n, seed + 7000)];
        const a = plain(n, n, (i, j) =>
          seed % 3
            ? entries.at(i, j) * 10 ** (9 * (seed % 5) * powers.at(i, j))
            : Math.round(2 * entries.at(i, j)),
        );
        const tolerance = 8 * n * EPSILON.f64;
        const svd = orthant.jacobiSvd(matrixOf('f64', a, true));
        const eigen = orthant.selfAdjointEigenSolver(matrixOf('f64', a, true));
        const [u, v, w] = [svd.matrixU(), svd.matrixV(), eigen.eigenvectors()].map(read);
        for (const basis of [u, v, w]) expectOrthonormal(basis, tolerance);
        expectRebuilds(times(u, diagonal(n, n, read(svd.singularValues())), transpose(v)), a, tolerance);
        expectRebuilds(
          times(w, diagonal(n, n, read(eigen.eigenvalues())), transpose(w)),
          symmetrized(a),
          tolerance,
        );
      }
    });

    it('holds at a size with several levels of blocks', () => {
      const n = 301;
      const [a, tolerance] = [random(n, n, 1), n * EPSILON.f64];
      const sample = { a, scalar: 'f64', seed: 2, tolerance };
      for (const name of ['partialPivLu', 'householderQr', 'bdcSvd'])
        expectSolves(orthant[name](matrixOf('f64', a)), sample);
      const positive = definite(a);
      for (const name of ['llt', 'ldlt'])
        expectSolves(orthant[name](matrixOf('f64', positive)), { ...sample, a: positive });
      expectOrthonormal(read(orthant.bdcSvd(matrixOf('f64', a)).matrixV()), 4 * tolerance);
    });
  });
}
