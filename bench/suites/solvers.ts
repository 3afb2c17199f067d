import { figure, ratioIn, verdict } from '../harness/report.js';
import type { Case, Subject, Results, Suite } from '../harness/suite.js';
import { allocationRemark, ratiosOf, timesAsFast } from '../harness/targets.js';
import { EIGEN, eigenSubject } from './eigen-peer.js';

const N = 256;

/** ml-matrix's call where it has one, the times as fast as it to be, and the most of Eigen's time to take. */
const LARGE: Record<string, [mlMatrix?: string, lead?: number, mostOfEigen?: number]> = {
  partialPivLu: ['new ml.LuDecomposition(a)', 6, 2],
  llt: ['new ml.CholeskyDecomposition(a)', 6, 2],
  householderQr: ['new ml.QrDecomposition(a)', 6, 2],
  selfAdjointEigenSolver: ['new ml.EigenvalueDecomposition(a, { assumeSymmetric: true })', 3],
  bdcSvd: ['new ml.SingularValueDecomposition(a)', 3],
  jacobiSvd: ['new ml.SingularValueDecomposition(a)', 3],
  inverse: ['ml.inverse(a)'],
  ldlt: [],
  fullPivLu: [],
  colPivHouseholderQr: [],
  fullPivHouseholderQr: [],
  completeOrthogonalDecomposition: [],
};

/** The column-major input of an operation, from `values`. */
function inputFor(operation: string): string {
  if (operation === 'llt' || operation === 'ldlt') return 'inputs.symmetric(values, n, n)';
  return operation === 'selfAdjointEigenSolver' ? 'inputs.symmetric(values, n)' : 'values';
}

/** `answers` are expressions for the singular values, the eigenvalues, the inverse and a solution, as flat lists. */
function largeCase(operation: string, make: string, call: string, answers: string[]): Case {
  const kind = [/Svd/, /Eigen/, /inverse/, /./].findIndex((pattern) => pattern.test(operation));
  return {
    setup: `const n = ${N}, make = ${make}, values = inputs.values(n * n, 1);
      const a = make(${inputFor(operation)}, n), b = make(inputs.values(n, 2), 1); let result;`,
    run: `result = ${call};`,
    check: `inputs.sampleFlat(${answers[kind]})`,
  };
}

const PRELUDE = "import * as orthant from '../../dist/index.js';";

function ourLargeCase(operation: string): Case {
  const call = operation === 'inverse' ? 'a.inverse()' : `orthant.${operation}(a)`;
  const answers = ['result.singularValues()', 'result.eigenvalues()', 'result', 'result.solve(b)'].map(
    (answer) => `${answer}.toArray()`,
  );
  return largeCase(operation, '(flat, cols) => orthant.MatrixXd.fromArray(flat, n, cols)', call, answers);
}

function mlMatrixCase(operation: string): Case | undefined {
  const [call] = LARGE[operation];
  const make = '(flat, cols) => new ml.Matrix(inputs.nested(flat, n, cols))';
  return call === undefined
    ? undefined
    : largeCase(operation, make, call, [
        'result.diagonal',
        'result.realEigenvalues',
        'result.transpose().to1DArray()',
        'result.solve(b).to1DArray()',
      ]);
}

function subject(
  name: string,
  prelude: string,
  operations: string[],
  caseOf: (operation: string) => Case | undefined,
  suffix = '',
): Subject {
  return {
    name,
    prelude,
    cases: Object.fromEntries(operations.map((operation) => [operation + suffix, caseOf(operation)])),
  };
}

function againstEigen(results: Results, row: string, most: number | undefined): string[] {
  const share = ratioIn(results, row, { numerator: 'orthant', denominator: EIGEN });
  return most && share > 0
    ? [`${figure(share)} of Eigen's time (target ${most}: ${verdict(share <= most)})`]
    : [];
}

const large: Suite = {
  name: 'solvers',
  title: `Decompositions of ${N}x${N}, f64, with vectors`,
  count: 1,
  unit: 'ms',
  tolerance: 1e-8,
  subjects: [
    subject('orthant', PRELUDE, Object.keys(LARGE), ourLargeCase),
    ...eigenSubject(Object.keys(LARGE).map((operation) => [operation, operation, N])),
    subject('ml-matrix', "import * as ml from 'ml-matrix';", Object.keys(LARGE), mlMatrixCase),
  ],
  ratios: ratiosOf('orthant', [EIGEN, 'ml-matrix']),
  remarks: (results) =>
    Object.entries(LARGE).flatMap(([row, [, target, mostOfEigen]]) => {
      if (!target || !results.has(row)) return [];
      const lead = ratioIn(results, row, { numerator: 'ml-matrix', denominator: 'orthant' });
      const first = timesAsFast(lead, 'ml-matrix', target);
      return `- ${row}: ${[first, ...againstEigen(results, row, mostOfEigen)].join(', ')}`;
    }),
};

const SOLVE = 'solver.compute(a[i]).solve(ones, answers[i]);';

const SMALL: Record<string, string> = {
  jacobiSvd:
    'solver.compute(a[i]).singularValues(answers[i]); solver.matrixU(first[i]); solver.matrixV(second[i]);',
  selfAdjointEigenSolver: 'solver.compute(a[i]).eigenvalues(answers[i]); solver.eigenvectors(first[i]);',
  llt: SOLVE,
  ldlt: SOLVE,
  partialPivLu: SOLVE,
};

function smallCase(operation: string): Case {
  return {
    setup: `const a = inputs.vectors(9, 1, (values) => orthant.Matrix3d.fromArray(${SMALL[operation] === SOLVE ? 'inputs.symmetric(values, 3, 3)' : 'values'}));
      const [first, second] = [0, 1].map(() => a.map((matrix) => matrix.clone()));
      const answers = a.map(() => new orthant.Vector3d()), ones = orthant.Vector3d.ones();
      const solver = orthant.${operation}(a[0]);`,
    run: SMALL[operation],
    check: 'inputs.sampleFlat(answers.flatMap((answer) => answer.toArray()))',
  };
}

const small: Suite = {
  name: 'small-solvers',
  title: 'Decompositions of 3x3, f64: compute, then the vectors or one solve',
  count: 1024,
  unit: 'ns',
  tolerance: 1e-12,
  subjects: [
    subject('orthant', PRELUDE, Object.keys(SMALL), smallCase, ', out'),
    ...eigenSubject(Object.keys(SMALL).map((operation) => [`${operation}, out`, operation, 3])),
  ],
  ratios: [{ numerator: 'orthant', denominator: EIGEN }],
  remarks: (results) => [
    ...['jacobiSvd', 'selfAdjointEigenSolver'].flatMap((name) =>
      againstEigen(results, `${name}, out`, 2).map((remark) => `- ${name}: ${remark}`),
    ),
    allocationRemark(results, ['orthant']),
  ],
};

export const solverSuites: Suite[] = [large, small];
