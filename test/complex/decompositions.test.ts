import { inspect } from 'node:util';
import {
  complexEigenSolver,
  householderQr,
  llt,
  Matrix2cd,
  Matrix2cf,
  MatrixXcd,
  NumericalError,
  partialPivLu,
  selfAdjointEigenSolver,
} from 'orthant';
import { describe, expect, it } from 'vitest';
import { expectRefusal } from '../support/refusal.js';
import { dynamic, expectNear, randomMatrix, z } from './samples.js';

const TRIALS = [
  ...[0, 1, 2, 3, 5, 16, 37].map((n) => ['f64', n, 1]),
  ...[1e-300, 1e-150, 1e150, 1e300].map((unit) => ['f64', 6, unit]),
  ...[1e-30, 1, 1e30].map((unit) => ['f32', 6, unit]),
];

const identity = (n) => MatrixXcd.identity(n, n);

describe.each(TRIALS)('in %s at size %i and scale %d', (scalar, n, unit) => {
  const tolerance = (scalar === 'f32' ? 1e-6 : 4e-15) * Math.max(n, 1);
  const general = (rows, cols, seed = 0) => randomMatrix(rows, cols, seed, scalar).scale(unit);
  const root = randomMatrix(n, n, 5, scalar);
  const definite = root.mul(root.adjoint()).add(dynamic(scalar).identity(n, n)).scale(unit);
  const expectUnitary = (q) => expectNear(q.adjoint().mul(q), identity(q.cols), tolerance);
  const expectSolves = (solver, a) => {
    const x = randomMatrix(a.cols, 3, 7, scalar);
    const b = a.mul(x);
    expectNear(a.mul(solver.solve(b)), b, tolerance);
  };

  it('LU rebuilds and solves, and the inverses agree', () => {
    const a = general(n, n);
    const lu = partialPivLu(a);
    const packed = lu.matrixLU();
    expectNear(
      packed.triangularView('unitLower').mul(packed.triangularView('upper').toDense()),
      lu.permutationP().mul(a),
      tolerance,
    );
    expectSolves(lu, a);
    for (const inverse of [lu.inverse(), a.inverse(), a.tryInverse()])
      expectNear(a.mul(inverse), identity(n), 20 * tolerance);
  });

  it('Cholesky rebuilds, solves and updates', () => {
    const solver = llt(definite.selfadjointView('upper'));
    expectNear(solver.matrixL().mul(solver.matrixU()), definite, tolerance);
    expectSolves(solver, definite);
    const v = randomMatrix(n, 1, 3, scalar);
    expectNear(
      solver.rankUpdate(v, unit).reconstructedMatrix(),
      definite.addScaled(v.mul(v.adjoint()), unit),
      tolerance,
    );
    expectNear(solver.rankUpdate(v, -unit).reconstructedMatrix(), definite, tolerance);
  });

  it('QR rebuilds and solves, tall, square and wide', () => {
    const qr = householderQr(general(1, 1));
    for (const a of [general(n + 3, n), general(n, n), general(n, n + 2)]) {
      qr.compute(a);
      expectUnitary(qr.matrixQ());
      expectNear(qr.matrixQ().mul(qr.matrixR()), a, tolerance);
      expectNear(qr.thinQ().mul(qr.matrixR().topRows(n)), a, tolerance);
      expectSolves(qr, a);
    }
  });

  it('the eigensolver gives rising values and unitary vectors', () => {
    const a = general(n, n).selfadjointView('lower').toDense();
    const solver = selfAdjointEigenSolver(a);
    const [values, vectors] = [solver.eigenvalues(), solver.eigenvectors()];
    expect(values.toArray()).toEqual(values.toArray().sort((x, y) => x - y));
    expectUnitary(vectors);
    expectNear(
      vectors.mul(dynamic(scalar).fromParts(values).asDiagonal()).mul(vectors.adjoint()),
      a,
      tolerance,
    );
    expectNear(selfAdjointEigenSolver(a, { vectors: 'none' }).eigenvalues(), values, tolerance);
    const inverseRoot = solver.compute(definite).operatorInverseSqrt();
    expectNear(inverseRoot.mul(definite).mul(inverseRoot), identity(n), 20 * tolerance);
  });
});

describe('hard inputs', () => {
  const ALL = [partialPivLu, llt, householderQr, selfAdjointEigenSolver];
  const singular = new Matrix2cd(z(1, 1), z(3, 1), z(-3, 3), z(-3, 9));

  it('zeros give no NaN, and what is not finite is invalid', () => {
    const zero = MatrixXcd.zero(3, 3);
    expect(ALL.map((decompose) => decompose(zero).info)).toEqual([
      'success',
      'numericalIssue',
      'success',
      'success',
    ]);
    expectNear(householderQr(zero).matrixQ(), identity(3));
    expectNear(selfAdjointEigenSolver(zero).eigenvectors(), identity(3));
    for (const bad of [z(0, NaN), z(Infinity, 0)]) {
      for (const decompose of ALL) expect(decompose(identity(3).setAt(2, 1, bad)).info).toBe('invalidInput');
    }
    expectRefusal(NumericalError, 'matrix holds NaN or Infinity', () =>
      partialPivLu(identity(1).setAt(0, NaN)).determinant(),
    );
  });

  it('a singular matrix has no inverse and no solution', () => {
    expect(() => singular.inverse()).toThrow('inverse: the 2x2 matrix is singular');
    expect([singular.tryInverse(), singular.scale(0.1).tryInverse()]).toEqual([undefined, undefined]);
    expectNear(singular.determinant(), 0, 1e-14, 1);
    const flat = new Matrix2cd(z(0, 1), 1, 0, 0);
    for (const solver of [partialPivLu(flat), householderQr(flat), flat.triangularView('upper')])
      expectRefusal(NumericalError, /singular|lacks full rank|zero on its diagonal/, () =>
        solver.solve(flat),
      );
  });

  it('scales of rows and columns change no verdict', () => {
    const a = new Matrix2cd(z(0, 1e200), 2e200, 3e-200, z(0, 4e-200));
    expectNear(a.determinant(), -10);
    expectNear(a.tryInverse().col(0), [z(0, -0.4e-200), 0.3e-200]);
    const spread = MatrixXcd.fromRows([[z(0, 1e200), 1e200, 1e-200, 1e-200]])
      .asDiagonal()
      .toDense();
    expectNear([spread.determinant(), partialPivLu(spread).determinant()], [z(0, 1), z(0, 1)]);
  });

  it('a zero pivot, repeated eigenvalues and a column that is nearly done', () => {
    const pauli = new Matrix2cd(0, z(0, -1), z(0, 1), 0);
    expectNear(partialPivLu(pauli).inverse(), pauli);
    expectNear(selfAdjointEigenSolver(pauli).eigenvalues(), [-1, 1]);
    expect(llt(pauli).info).toBe('numericalIssue');
    const v = randomMatrix(6, 1).normalized();
    const solver = selfAdjointEigenSolver(identity(6).add(v.mul(v.adjoint())));
    expectNear(solver.eigenvalues(), [1, 1, 1, 1, 1, 2]);
    expectNear(solver.eigenvectors().adjoint().mul(solver.eigenvectors()), identity(6));
    const q = householderQr(new Matrix2cd(z(1, 1e-170), 1, 1e-160, z(3e-320, 1e-320))).matrixQ();
    expectNear(q.adjoint().mul(q), identity(2));
  });

  it('factors past the scalar, and a downdate past definiteness, are reported', () => {
    const huge = Matrix2cf.constant(z(3e38, 3e38));
    expect([householderQr(huge).info, selfAdjointEigenSolver(huge).info]).toEqual([
      'numericalIssue',
      'numericalIssue',
    ]);
    expect(llt(identity(2)).rankUpdate(MatrixXcd.constant(2, 1, z(0, 1)), -1).info).toBe('numericalIssue');
  });
});

it.each([partialPivLu, llt, householderQr, selfAdjointEigenSolver, complexEigenSolver])(
  '$name prints as one line',
  (decompose) => {
    expect(inspect(decompose(identity(3)))).toBe(`${decompose.name} of 3x3 f64: success`);
  },
);
