import * as orthant from 'orthant';
import { describe, expect, it } from 'vitest';
import { rowsOf } from '../support/kinds.js';
import { seeded } from '../support/random.js';
import { expectRefusal } from '../support/refusal.js';

const { complexEigenSolver, eigenSolver, Matrix2d, Matrix3cd, Matrix3d, Matrix3f, MatrixXcd, MatrixXd } =
  orthant;
const { NumericalError, ShapeError, Vector2cd, Vector3cd } = orthant;

const SCALARS = [
  { scalar: 'f64', Real: MatrixXd, Complex: MatrixXcd, epsilon: 2 ** -52, range: 150 },
  { scalar: 'f32', Real: orthant.MatrixXf, Complex: orthant.MatrixXcf, epsilon: 2 ** -23, range: 15 },
];

const KNOWN = { rows: rowsOf('1 2 3; 3 2 1; 2 1 3'), values: [[6], [Math.SQRT2], [-Math.SQRT2]] };

/** Checks A v = λ v for unit vectors, and that the eigenvalues sum to the trace, in plain doubles. */
function expectEigenpairs(re, im, solver, epsilon) {
  expect(solver.info).toBe('success');
  const n = re.rows;
  const unit = Math.max(...[...re, ...im].map(Math.abs)) || 1;
  const [values, vectors] = [[...solver.eigenvalues()], solver.eigenvectors().toRows()];
  const errors = values.flatMap((value, k) => {
    const v = vectors.map((row) => row[k]);
    const residuals = v.map((own, i) => {
      const terms = v.map((z, j) => [re.at(i, j) / unit, im.at(i, j) / unit, z]);
      terms.push([-value.re / unit, -value.im / unit, own]);
      return Math.hypot(
        terms.reduce((sum, [a, b, z]) => sum + a * z.re - b * z.im, 0),
        terms.reduce((sum, [a, b, z]) => sum + a * z.im + b * z.re, 0),
      );
    });
    return [...residuals, Math.abs(Math.hypot(...v.flatMap((z) => [z.re, z.im])) - 1)];
  });
  const gap = (part, matrix) =>
    Math.abs(values.reduce((sum, z, k) => sum + (z[part] - matrix.at(k, k)) / unit, 0)) / (n || 1);
  expect(Math.max(...errors, gap('re', re), gap('im', im))).toBeLessThanOrEqual(20 * n * epsilon);
}

function expectValues(solver, expected, tolerance) {
  const left = [...solver.eigenvalues()];
  expect(left).toHaveLength(expected.length);
  for (const [re, im = 0] of expected) {
    const place = left.findIndex((z) => Math.hypot(z.re - re, z.im - im) <= tolerance);
    expect(place, `${re} + ${im}i`).toBeGreaterThanOrEqual(0);
    left.splice(place, 1);
  }
}

describe.each(SCALARS)('$scalar', ({ Real, Complex, epsilon, range }) => {
  const random = seeded(11);
  const uniform = () => 2 * random() - 1;
  const zerosLike = (a) => Real.zero(a.rows, a.rows);
  const both = (a) => [eigenSolver(a), complexEigenSolver(Complex.fromParts(a, zerosLike(a)))];

  it.each(
    Object.entries({
      random: () => uniform(),
      'small integers': () => Math.round(1.2 * uniform()),
      sparse: () => +(random() < 0.2),
      graded: (i, j, n) => uniform() * 10 ** ((range * (i - j)) / n),
      'wildly scaled': () => uniform() * 10 ** ((range / 2) * uniform()),
      huge: () => uniform() * 10 ** range,
      tiny: () => uniform() * 10 ** -range,
      Jordan: (i, j) => +(i === j || i === j + 1),
      'skew-symmetric': (i, j) => +(i === j + 1) - +(j === i + 1),
      'nearly nilpotent': (i, j, n) => (i === j + 1 ? 1 : i === 0 && j === n - 1 ? 1e-12 : 0),
      ones: () => 1,
      zero: () => 0,
    }),
  )('A v = λ v for %s matrices', (_, valueAt) => {
    for (const n of [0, 1, 2, 2, 3, 3, 4, 4, 5, 6, 9, 14, 31]) {
      const [re, im] = [0, 1].map(() => Real.fromFunction(n, n, (i, j) => valueAt(i, j, n)));
      expectEigenpairs(re, zerosLike(re), eigenSolver(re), epsilon);
      expectEigenpairs(re, im, complexEigenSolver(Complex.fromParts(re, im)), epsilon);
    }
  });

  it('finds 6, √2 and -√2', () => {
    const a = Real.fromRows(KNOWN.rows);
    for (const solver of both(a)) {
      expectValues(solver, KNOWN.values, 30 * epsilon);
      expectEigenpairs(a, zerosLike(a), solver, epsilon);
    }
  });

  it.each([2, 3, 4, 5, 8, 17, 40])('finds the roots of unity for a cycle of %i', (n) => {
    const roots = Array.from({ length: n }, (_, k) =>
      [Math.cos, Math.sin].map((f) => f((2 * Math.PI * k) / n)),
    );
    for (const solver of both(Real.fromFunction(n, n, (i, j) => +(i === (j + 1) % n))))
      expectValues(solver, roots, 8 * n * epsilon);
  });

  it.each([[[2, 1, 1]], [[2000, 1, 0]]])('gives orthonormal vectors for the diagonal %j', (diagonal) => {
    for (const solver of both(Real.fromFunction(3, 3, (i, j) => (i === j ? diagonal[i] : 0)))) {
      expectValues(
        solver,
        diagonal.map((value) => [value]),
        0,
      );
      const vectors = solver.eigenvectors();
      expect(vectors.adjoint().mul(vectors).real().toRows()).toEqual(Matrix3d.identity().toRows());
    }
  });

  it.each([2, 5])('gives the exact eigenvalue of a Jordan block of %i, either way up', (n) => {
    const block = Real.fromFunction(n, n, (i, j) => +(i === j || i + 1 === j));
    for (const solver of [...both(block), ...both(block.transpose())])
      expectValues(solver, Array(n).fill([1]), 0);
  });

  it('balances rows and columns of very different scales', () => {
    const a = Real.fromFunction(3, 3, (i, j) => KNOWN.rows[i][j] * 2 ** (3 * range * (i - j)));
    for (const solver of both(a)) expectValues(solver, KNOWN.values, 30 * epsilon);
  });

  it('keeps real eigenpairs real and complex ones exactly conjugate, and sorts those of a complex matrix', () => {
    const a = Real.random(12, 12, random);
    const [real, complex] = both(a);
    const [values, vectors] = [[...real.eigenvalues()], real.eigenvectors()];
    expect(new Set(values.map(({ im }) => Math.sign(im))).size).toBe(3);
    values.forEach(({ re, im }, k) => {
      if (im === 0) expect(vectors.col(k).imag().any()).toBe(false);
      if (im > 0)
        expect([
          values[k + 1].re,
          -values[k + 1].im,
          vectors
            .col(k)
            .conjugate()
            .equals(vectors.col(k + 1)),
        ]).toEqual([re, im, true]);
    });
    const moduli = [...complex.eigenvalues()].map(({ re, im }) => Math.hypot(re, im));
    moduli
      .slice(1)
      .forEach((modulus, k) => expect(modulus).toBeGreaterThanOrEqual(moduli[k] * (1 - 4 * epsilon)));
  });

  it.each([NaN, Infinity])('reports %d at once', (bad) => {
    for (const solver of both(Real.identity(3, 3).setAt(0, 2, bad))) {
      expect(solver.info).toBe('invalidInput');
      expectRefusal(NumericalError, 'matrix holds NaN or Infinity', () => solver.eigenvalues());
    }
  });
});

describe('the interface', () => {
  const turn = new Matrix2d(0, -1, 1, 0);

  it('writes into out, and computes again', () => {
    const [solver, out] = [eigenSolver(new Matrix2d()), new Vector2cd()];
    expect(solver.compute(turn).eigenvalues(out)).toBe(out);
    expect([out.real().toArray(), out.imag().toArray()]).toEqual([
      [0, 0],
      [1, -1],
    ]);
    expect(eigenSolver(new MatrixXd(1, 1)).compute(turn).eigenvalues().rows).toBe(2);
  });

  it('leaves out the vectors on request', () => {
    const solver = eigenSolver(turn, { vectors: 'none' });
    expectValues(
      solver,
      [
        [0, 1],
        [0, -1],
      ],
      0,
    );
    expect(() => solver.eigenvectors()).toThrow(/needs eigenvectors/);
  });

  it('reports eigenvalues that do not fit the scalar', () => {
    expect(eigenSolver(Matrix3f.constant(3e38)).info).toBe('numericalIssue');
  });

  it.each([
    [() => eigenSolver(new MatrixXd(2, 3)), ShapeError, '2x3 is not square'],
    [() => eigenSolver(new orthant.Matrix2i()), TypeError, 'not defined for i32'],
    [() => eigenSolver(new Matrix3cd()), TypeError, 'use complexEigenSolver'],
    [() => complexEigenSolver(turn), TypeError, 'cannot mix complex and real'],
    [() => eigenSolver([[1]]), TypeError, 'expected a matrix'],
    [() => eigenSolver(turn, { vectors: 'thin' }), TypeError, 'one of full, none'],
    [() => eigenSolver(turn).compute(new Matrix3d()), ShapeError, '2x2 and 3x3'],
    [() => eigenSolver(turn).eigenvalues(new Vector3cd()), ShapeError, 'the result is 2x1 but out is 3x1'],
  ])('refuses %s', (call, Kind, message) => {
    expectRefusal(Kind, message, call);
  });
});
