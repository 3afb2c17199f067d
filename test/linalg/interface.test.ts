import { inspect } from 'node:util';
import * as orthant from 'orthant';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../support/close.js';
import { expectRefusal } from '../support/refusal.js';

const {
  Array22d,
  Matrix2d,
  Matrix2i,
  Matrix2x3d,
  Matrix3d,
  Matrix3f,
  Matrix3Xd,
  MatrixXd,
  Vector2d,
  Vector3d,
  Vector3f,
  VectorXd,
} = orthant;
const {
  bdcSvd,
  fullPivLu,
  jacobiSvd,
  ldlt,
  llt,
  makeGivens,
  makeHouseholder,
  partialPivLu,
  selfAdjointEigenSolver,
} = orthant;
const { NumericalError, ShapeError } = orthant;

const SOLVERS = `partialPivLu fullPivLu llt ldlt householderQr colPivHouseholderQr fullPivHouseholderQr
  completeOrthogonalDecomposition jacobiSvd bdcSvd`.split(/\s+/);

const definite = () => new Matrix3d(4, 1, 2, 1, 5, 3, 2, 3, 6);
const [x, b] = [
  [1, 2, 3],
  [12, 20, 26],
];

describe.each(SOLVERS)('%s', (name) => {
  const decompose = orthant[name];

  it('gives the fixed class for fixed operands, and a resizable value for dynamic ones', () => {
    expect(decompose(definite()).solve(VectorXd.fromArray(b)).constructor).toBe(Vector3d);
    expect(decompose(MatrixXd.from(definite())).solve(VectorXd.fromArray(b)).resize(5).rows).toBe(5);
  });

  it('solves into the right-hand side, into a view, and into the matrix that it came from', () => {
    const [a, v, wide] = [definite(), Vector3d.fromArray(b), new MatrixXd(3, 4)];
    const solver = decompose(a);
    solver.solve(v, wide.col(2));
    expect(solver.solve(v, v)).toBe(v);
    for (const solution of [v, wide.col(2)]) expectClose(solution, x, 1e-14);
    expect(solver.solve(a, a).isIdentity(1e-14)).toBe(true);
    expectClose(solver.solve(Vector3d.fromArray(b)), x, 1e-14);
  });

  it('computes again, at another size where that is dynamic', () => {
    const solver = decompose(MatrixXd.identity(7, 7));
    expect(solver.compute(definite())).toBe(solver);
    expectClose(solver.solve(Vector3d.fromArray(b)), x, 1e-14);
    expectClose(solver.compute(new Matrix2d(2, 0, 0, 4)).solve(new Vector2d(2, 8)), [1, 2], 1e-14);
  });

  it('refuses bad input by name, and is as it was afterwards', () => {
    const [solver, out] = [decompose(definite()), new Vector2d(7, 8)];
    for (const bad of [undefined, null, 3, 'a', [[1]], new Array22d(), new Matrix2i()])
      expectRefusal(TypeError, /expected a matrix|and arrays|not defined for i32/, () => decompose(bad));
    expect(() => solver.compute(new Matrix3f())).toThrow(/f64 and f32/);
    expect(() => solver.compute(new Matrix2d())).toThrow(/3x3 and 2x2/);
    expect(() => solver.solve(new Vector2d())).toThrow(/cannot solve 3x3 against 2x1/);
    expectRefusal(TypeError, 'cannot mix f64 and f32', () => solver.solve(new Vector3f()));
    expectRefusal(NumericalError, 'side holds NaN or Infinity', () => solver.solve(new Vector3d(1, NaN, 1)));
    expectRefusal(ShapeError, 'result is 3x1 but out is 2x1', () => solver.solve(new Vector3d(), out));
    expect(() => solver.solve(new Vector3d(), new Vector3d().replicate(1, 1))).toThrow(/read-only/);
    expect(out.toArray()).toEqual([7, 8]);
    expectClose(solver.solve(Vector3d.fromArray(b)), x, 1e-14);
  });
});

describe('decompositions', () => {
  it.each([partialPivLu, llt, ldlt, selfAdjointEigenSolver])(
    'need a square where they say so',
    (decompose) => {
      expect(() => decompose(new Matrix2x3d())).toThrow(/2x3 is not square/);
    },
  );

  it('read only the lower triangle, or the half that a symmetric view names', () => {
    for (const a of [definite(), MatrixXd.fromFunction(6, 6, (i, j) => Math.min(i, j) + 1)]) {
      const [lower, upper] = [a.clone(), a.clone()];
      lower.triangularView('strictlyUpper').assign(a.clone().setConstant(1e300));
      upper.triangularView('strictlyLower').assign(a.clone().setConstant(NaN));
      for (const half of [lower, upper.selfadjointView('upper')]) {
        expectClose(llt(half).reconstructedMatrix(), a, 1e-14);
        expectClose(ldlt(half).reconstructedMatrix(), a, 1e-14);
        expectClose(selfAdjointEigenSolver(half).eigenvalues().sum(), a.trace(), 1e-14);
      }
    }
  });

  it('print as one line', () => {
    expect(inspect(jacobiSvd(new Matrix2x3d()))).toBe('jacobiSvd of 2x3 f64: success');
    expect(inspect(llt(new Matrix3f()))).toBe('llt of 3x3 f32: numericalIssue');
    expect(inspect(llt(orthant.Matrix2cd.identity()))).toBe('llt of 2x2 f64: success');
    expect(inspect(orthant.eigenSolver(definite()))).toBe('eigenSolver of 3x3 f64: success');
  });

  it('let a half-dynamic input change its dynamic dimension only', () => {
    const svd = jacobiSvd(Matrix3Xd.identity(3, 5));
    expect(svd.compute(Matrix3Xd.identity(3, 2)).rank()).toBe(2);
    expectRefusal(ShapeError, 'shapes 3x2 and 4x2 do not match', () => svd.compute(MatrixXd.identity(4, 2)));
  });

  it('refuse every time an input whose factors are past the size limit', () => {
    const [svd, tall] = [jacobiSvd(MatrixXd.identity(2, 1), { vectors: 'full' }), MatrixXd.ones(40_000, 1)];
    for (let turn = 0; turn < 2; turn++) expectRefusal(RangeError, 'past the limit', () => svd.compute(tall));
    expect(svd.compute(MatrixXd.ones(2, 1)).matrixU().hasShape(2, 2)).toBe(true);
  });

  it.each(['fullPivLu', 'colPivHouseholderQr', 'completeOrthogonalDecomposition', 'bdcSvd'])(
    '%s obeys its threshold',
    (name) => {
      const solver = orthant[name](new Vector3d(1, 1e-3, 1e-6).asDiagonal().toDense());
      expect([solver.rank(), solver.setThreshold(1e-2).rank(), solver.setThreshold(1e-4).rank()]).toEqual([
        3, 1, 2,
      ]);
      expectClose(solver.solve(Vector3d.ones()), [1, 1e3, 0], 1e-14);
      expect(solver.setThreshold().rank()).toBe(3);
      expectRefusal(RangeError, 'threshold must be zero or more', () => solver.setThreshold(NaN));
    },
  );

  it('check their options, and refuse what needs vectors that were not computed', () => {
    expect(() => bdcSvd(definite(), { vectors: 'all' })).toThrow(/thin, full, none/);
    expectRefusal(TypeError, 'expected one of vectors', () => bdcSvd(definite(), { vector: 'thin' }));
    expect(() => jacobiSvd(definite(), { vectors: 'none' }).matrixU()).toThrow(/'none'/);
    expect(() => selfAdjointEigenSolver(definite(), { vectors: 'none' }).operatorSqrt()).toThrow(/'none'/);
  });

  it('report a rank update that leaves no definite matrix', () => {
    expect(llt(Matrix2d.identity()).rankUpdate(new Vector2d(2, 0), -1).info).toBe('numericalIssue');
    expect(llt(Matrix2d.identity()).rankUpdate(new Vector2d(NaN, 0)).info).toBe('invalidInput');
    const updated = ldlt(Matrix2d.identity()).rankUpdate(new Vector2d(1, 0), -1);
    expect([updated.info, updated.isPositive()]).toEqual(['success', true]);
    expectClose(updated.solve(new Vector2d(0, 3)), [0, 3], 1e-15);
  });

  it('refuse roots and inverses that do not exist', () => {
    expect(() => selfAdjointEigenSolver(new Matrix2d(1, 2, 2, 1)).operatorSqrt()).toThrow(
      /negative eigenvalue/,
    );
    expectRefusal(NumericalError, 'result is not finite', () =>
      selfAdjointEigenSolver(new Matrix2d(1, 0, 0, 0)).operatorInverseSqrt(),
    );
    expect(() => fullPivLu(new Matrix2d(1, 2, 2, 4)).inverse()).toThrow(/rank 1/);
    expectRefusal(ShapeError, '2x3 is not square', () => fullPivLu(new Matrix2x3d()).determinant());
  });
});

describe('elementary transformations', () => {
  it.each([1, 1e-310, 1e300])('reflect a vector at scale %s onto the first axis', (scale) => {
    const reflection = makeHouseholder(new Vector3d(1, 2, 2).scale(scale));
    expectClose(
      [reflection.beta / scale, reflection.tau, ...reflection.essential()],
      [-3, 4 / 3, 0.5, 0.5],
      1e-12,
    );
    expectClose(reflection.applyOnTheLeft(new Vector3d(1, 2, 2)), [-3, 0, 0], 1e-12);
    const a = new Matrix2x3d(1, 2, 3, 4, 5, 7);
    const expected = a.mul(new Matrix3d(-1, -2, -2, -2, 2, -1, -2, -1, 2).div(3));
    expectClose(a.mul(reflection.toDense()), expected, 1e-12);
    expectClose(reflection.applyOnTheRight(a, a), expected, 1e-12);
  });

  it.each([1, 5e-324, 1e300])('rotate a pair at scale %s onto the first axis', (scale) => {
    const rotation = makeGivens(3 * scale, 4 * scale);
    expectClose([rotation.c, rotation.s, rotation.r / scale], [0.6, -0.8, 5], 1e-15);
    expectClose(rotation.adjoint().applyOnTheLeft(new Vector3d(3, 9, 4), 0, 2), [5, 9, 0], 1e-15);
    const row = new Vector3d(3, 9, 4).transpose();
    expect(rotation.applyOnTheRight(row, 0, 2, row)).toBe(row);
    expectClose(row, [5, 9, 0], 1e-15);
  });

  it('refuse bad input', () => {
    expectRefusal(ShapeError, '2x2 is not a vector', () => makeHouseholder(new Matrix2d()));
    expectRefusal(NumericalError, 'not finite', () => makeHouseholder(new Vector2d(1, NaN)));
    expect(() => makeHouseholder(new Vector2d(1, 1)).applyOnTheLeft(new Vector3d())).toThrow(/2x2 by 3x1/);
    expectRefusal(NumericalError, 'not finite', () => makeGivens(1, Infinity));
    expectRefusal(RangeError, 'two indices must differ', () =>
      makeGivens(1, 1).applyOnTheLeft(new Matrix2d(), 1, 1),
    );
    expectRefusal(RangeError, 'column 2 is outside 2x2', () =>
      makeGivens(1, 1).applyOnTheRight(new Matrix2d(), 0, 2),
    );
  });
});
