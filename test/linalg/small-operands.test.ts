import * as orthant from 'orthant';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../support/close.js';
import { attempt, spelled } from '../support/outcome.js';
import { expectRefusal } from '../support/refusal.js';

const { fullPivLu, llt, makeGivens, makeHouseholder, Matrix3d, Matrix3f, Matrix4d, MatrixXd } = orthant;
const { matrixType, NumericalError, Vector3d, Vector3f, VectorXd } = orthant;

const SOLVERS = `partialPivLu fullPivLu llt ldlt householderQr colPivHouseholderQr fullPivHouseholderQr
  completeOrthogonalDecomposition jacobiSvd bdcSvd`.split(/\s+/);

const definite = () => new Matrix3d(4, 1, 2, 1, 5, 3, 2, 3, 6);

/** The same coefficients in each storage that is read in a way of its own. */
function formsOf(m) {
  const Type = matrixType(m.scalar, m.rows, m.cols);
  return [
    m,
    MatrixXd.from(m),
    Type.map(Float64Array.from(m.toArray())),
    Type.map(m.toArray()),
    m.transpose().transposeView(),
    MatrixXd.zero(m.rows + 2, m.cols + 1)
      .block(1, 1, m.rows, m.cols)
      .assign(m),
    new Proxy(m, {}),
  ];
}

describe.each(SOLVERS)('%s', (name) => {
  const decompose = orthant[name];

  it.each([1, 3, 15, 22])('solves for %i columns in any storage, made afresh or reused', (cols) => {
    const x = matrixType('f64', 3, cols).fromFunction((i, j) => i - j + 0.5);
    const reused = decompose(Matrix3d.identity());
    for (const a of formsOf(definite())) {
      for (const b of formsOf(definite().mul(x))) {
        expectClose(decompose(a).solve(b), x, 1e-12);
        expectClose(reused.compute(a).solve(b), x, 1e-12);
      }
      expect(a.equals(definite())).toBe(true);
    }
  });

  it('gives views a solution that is its own, and can be resized', () => {
    const a = Matrix4d.zero().topLeftCorner(3, 3).assign(definite());
    const solver = decompose(a);
    const x = solver.solve(VectorXd.fromArray([12, 20, 26]));
    solver.solve(VectorXd.ones(3));
    expectClose(x, [1, 2, 3], 1e-13);
    expectClose([...x.data()], [1, 2, 3], 1e-13);
    expect(x.resize(5).rows).toBe(5);
  });

  it('refuses a right-hand side that is not finite, in any storage', () => {
    for (const b of formsOf(new Vector3d(1, 2, NaN)))
      expectRefusal(NumericalError, /right-hand side holds NaN/, () => decompose(definite()).solve(b));
  });
});

it('gives the greatest f32 as a solution, and refuses the next', () => {
  const solver = fullPivLu(Matrix3f.identity().scale(0.5));
  const greatest = 2 ** 128 - 2 ** 104;
  expect(solver.solve(new Vector3f(0, greatest / 2, 0)).y).toBe(greatest);
  expectRefusal(NumericalError, /not finite/, () => solver.solve(new Vector3f(0, 2 ** 127, 0)));
});

it('reports a stale right-hand side', () => {
  const parent = MatrixXd.ones(3, 9);
  const b = parent.leftCols(8);
  parent.resize(2, 2);
  expectRefusal(RangeError, /stale/, () => llt(definite()).solve(b));
});

it.each([1e-300, 1, 1e300])('finds the lengths of rotations and reflections near %d', (unit) => {
  expectClose([makeGivens(3 * unit, -4 * unit).r / unit], [5], 1e-14);
  expectClose([makeHouseholder(new Vector3d(2, 3, 6).scale(unit)).beta / unit], [-7], 1e-14);
});

describe.each(SOLVERS.filter((name) => /fullPivLu|Qr|Orthogonal/.test(name)))('the generated %s', (name) => {
  // Too large for generated code, and a power of two, which changes no rounding.
  const HUGE = 2 ** 400;

  const outcomes = (solver, b, unit) =>
    spelled([
      attempt(() => solver.solve(b.scale(unit))),
      attempt(() => (solver.matrixR?.() ?? solver.matrixLU?.().diagonal())?.div(unit)),
      attempt(() => solver.inverse?.().scale(unit)),
      ...['matrixQ', 'colsPermutation', 'permutationP', 'permutationQ', 'rank'].map((part) =>
        solver[part]?.(),
      ),
    ]);

  it.each([2, 3, 4])('gives what the general algorithm does at size %i, with ties and any rank', (n) => {
    const Type = matrixType('f64', n, n);
    const reused = orthant[name](Type.identity());
    for (let seed = 0; seed < 60; seed++) {
      const entry = (i, j) => Math.sin(seed * (1 + i * i + 7 * j * (i + j)) + j);
      const a = Type.fromFunction(seed % 2 ? entry : (i, j) => Math.round(2 * entry(i, j)));
      const b = Type.fromFunction(entry).leftCols(2).reverse();
      const general = orthant[name](a.scale(HUGE));
      reused.compute(a);
      for (const threshold of [undefined, 0.5]) {
        for (const solver of [general, reused]) solver.setThreshold?.(threshold);
        expect(outcomes(reused, b, 1), `seed ${seed}`).toBe(outcomes(general, b, HUGE));
      }
    }
  });
});
