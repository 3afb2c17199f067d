import type { Subject, Suite } from '../harness/suite.js';

const N = 200;

/** `parts` is an expression for the real and imaginary parts of the eigenvalues, which come in any order. */
function subject(name: string, prelude: string, matrix: string, call: string, parts: string): Subject {
  const setup = `const values = inputs.values(${N * N}, 1), a = ${matrix}; let result;`;
  const check = `${parts}.flatMap((part) => [...part].sort((x, y) => x - y))`;
  return { name, prelude, cases: { eigenSolver: { setup, run: `result = ${call};`, check } } };
}

export const eigenvalueSuite: Suite = {
  name: 'eigenvalues',
  title: `A general eigenproblem of ${N}x${N}, f64, with vectors`,
  count: 1,
  unit: 'ms',
  tolerance: 1e-9,
  subjects: [
    subject(
      'orthant',
      "import { eigenSolver, MatrixXd } from '../../dist/index.js';",
      `MatrixXd.fromArray(values, ${N}, ${N})`,
      'eigenSolver(a)',
      '[result.eigenvalues().real(), result.eigenvalues().imag()]',
    ),
    subject(
      'ml-matrix',
      "import * as ml from 'ml-matrix';",
      `new ml.Matrix(inputs.nested(values, ${N}, ${N}))`,
      'new ml.EigenvalueDecomposition(a)',
      '[result.realEigenvalues, result.imaginaryEigenvalues]',
    ),
  ],
  ratios: [{ numerator: 'orthant', denominator: 'ml-matrix', mostInAnyRow: 0.5 }],
};
