import type { Case, Subject, Suite } from '../harness/suite.js';

const N = 256;

const CALLS = {
  product: 'a.mul(b)',
  'product, out': 'a.mul(b, definite)',
  partialPivLu: 'orthant.partialPivLu(a)',
  llt: 'orthant.llt(definite)',
  householderQr: 'orthant.householderQr(a)',
  selfAdjointEigenSolver: 'orthant.selfAdjointEigenSolver(definite).eigenvectors()',
};

type Row = keyof typeof CALLS;

/** `make` is an expression for a matrix from `seed`, in which `real(seed)` gives a real one. */
function subject(name: string, make: string, rows: Row[]): Subject {
  const setup = `const real = (seed) => orthant.MatrixXd.fromArray(inputs.values(${N * N}, seed), ${N}, ${N});
    const [a, b] = [1, 3].map((seed) => ${make}), definite = a.mul(a.adjoint()); let result;`;
  const cases = rows.map((row): [string, Case] => [
    row,
    { setup, run: `result = ${CALLS[row]};`, check: '[+!result]' },
  ]);
  return {
    name,
    prelude: "import * as orthant from '../../dist/index.js';",
    cases: Object.fromEntries(cases),
  };
}

function suite(name: string, title: string, rows: Row[], mostInAnyRow?: number): Suite {
  return {
    name,
    title: `${title} of ${N}x${N}, f64, complex beside real`,
    count: 1,
    unit: 'ms',
    tolerance: Infinity,
    subjects: [
      subject('complex', 'orthant.MatrixXcd.fromParts(real(seed), real(seed + 1))', rows),
      subject('real', 'real(seed)', rows),
    ],
    ratios: [{ numerator: 'complex', denominator: 'real', mostInAnyRow }],
  };
}

export const complexSuites = [
  suite('complex', 'A product', ['product', 'product, out'], 4.5),
  suite('complex-solvers', 'Decompositions', [
    'partialPivLu',
    'llt',
    'householderQr',
    'selfAdjointEigenSolver',
  ]),
];
