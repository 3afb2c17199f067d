import { figure, verdict } from '../harness/report.js';
import type { Case, Subject, Ratio, Results, Suite } from '../harness/suite.js';
import { EIGEN, eigenSubject } from './eigen-peer.js';

/** Each operation by its name in the C++ peer. A sparse result is compared by its product with `x`. */
const OPERATIONS = {
  product: 'a.mul(x)',
  productInto: 'a.mul(x, y)',
  productAfterChange: 'a.setAt(0, 0, 4).mul(x, y)',
  fromTriplets: 'SparseMatrixd.fromTriplets(n, n, triplets)',
  square: 'a.mul(a)',
  simplicialLdlt: 'simplicialLdlt(a).solve(x)',
  conjugateGradient: 'conjugateGradient(a, { tolerance: 1e-10 }).solve(x)',
  biCgStab: 'biCgStab(a, { tolerance: 1e-10 }).solve(x)',
};

type Row = [title: string, operation: keyof typeof OPERATIONS, n: number];

const PRELUDE = `import { biCgStab, conjugateGradient, simplicialLdlt, SparseMatrixd, VectorXd } from '../../dist/index.js';
  import { gridLaplacian } from '../../bench/suites/sparse-inputs.js';`;

function ourCase([, operation, n]: Row): Case {
  return {
    setup: `const n = ${n}, triplets = gridLaplacian(n), a = SparseMatrixd.fromTriplets(n, n, triplets);
      const x = VectorXd.fromArray(inputs.values(n, 1)), y = x.clone();
      ${operation === 'fromTriplets' ? '' : 'triplets.length = 0; gc();'}
      let result;`,
    run: `result = ${OPERATIONS[operation]};`,
    check: 'inputs.sampleFlat((result instanceof SparseMatrixd ? result.mul(x) : result).data())',
  };
}

function mathjsCase([, , n]: Row): Case {
  return {
    setup: `const n = ${n}, { outerStarts, innerIndices, values } = SparseMatrixd.fromTriplets(n, n, gridLaplacian(n)).toCompressed();
      const a = math.SparseMatrix.fromJSON({
        ptr: [...outerStarts], index: [...innerIndices], values: [...values], size: [n, n], datatype: 'number',
      });
      const x = math.matrix([...inputs.values(n, 1)], 'dense', 'number');
      gc();
      let result;`,
    run: 'result = math.multiply(a, x);',
    check: 'inputs.sample(n, 1, (k) => result.get([k, 0]))',
  };
}

function subject(name: string, prelude: string, rows: Row[], caseOf: (row: Row) => Case): Subject {
  return { name, prelude, cases: Object.fromEntries(rows.map((row) => [row[0], caseOf(row)])) };
}

const SMALL = '100,000';
const LARGE = '1,000,000';

/** Ten times the work may take this many times as long and still count as linear, since it outgrows the caches. */
const LINEAR_GROWTH = 15;

function atBothSizes(title: string, operation: Row[1]): Row[] {
  return [
    [`${title}, ${SMALL}`, operation, 100_000],
    [`${title}, ${LARGE}`, operation, 1_000_000],
  ];
}

function growth(results: Results): string[] {
  return [...results.keys()].flatMap((row) => {
    const [ours, theirs] = ['orthant', EIGEN].map((name) => {
      const timeOf = (title: string): number => results.get(title)?.get(name)?.nanoseconds ?? NaN;
      return timeOf(row) / timeOf(row.replace(LARGE, SMALL));
    });
    if (!row.endsWith(LARGE) || Number.isNaN(ours)) return [];
    const peer = theirs > 0 ? `; ${EIGEN}: ${figure(theirs)}` : '';
    return `- ${row} over ${SMALL}: ${figure(ours)} (target ${LINEAR_GROWTH}: ${verdict(ours <= LINEAR_GROWTH)})${peer}`;
  });
}

function suite(name: string, title: string, rows: Row[], mostOverEigen?: number): Suite {
  const products = rows.filter(([, operation]) => operation === 'product');
  const mathjs = subject('mathjs', `${PRELUDE} import * as math from 'mathjs';`, products, mathjsCase);
  const ratios: Ratio[] = [
    { numerator: 'orthant', denominator: EIGEN, mostInAnyRow: mostOverEigen },
    { numerator: 'orthant', denominator: 'mathjs', mostInAnyRow: 0.1 },
  ];
  const subjects = [
    subject('orthant', PRELUDE, rows, ourCase),
    ...eigenSubject(rows, 'eigen-sparse'),
    ...(products.length > 0 ? [mathjs] : []),
  ];
  return { name, title, count: 1, unit: 'ms', tolerance: 1e-7, subjects, ratios, remarks: growth };
}

export const sparseSuites: Suite[] = [
  suite(
    'sparse-product',
    'The Laplacian of a grid times a dense vector, by its number of rows',
    [...atBothSizes('new', 'product'), ...atBothSizes('into out', 'productInto')],
    1.5,
  ),
  suite(
    'sparse-changing',
    'The same product into `out`, of a matrix that changes each time',
    atBothSizes('changed', 'productAfterChange'),
    1.5,
  ),
  suite('sparse-assembly', 'Making the Laplacian of a grid and its square, by its number of rows', [
    ...atBothSizes('fromTriplets', 'fromTriplets'),
    [`sparse times sparse, ${SMALL}`, 'square', 100_000],
  ]),
  suite(
    'sparse-direct',
    'Ordering, factoring and solving the Laplacian of a grid',
    [['simplicialLdlt, 300x300', 'simplicialLdlt', 90_000]],
    3,
  ),
  suite('sparse-iterative', 'Iterating on the Laplacian of a grid, to a residual of 1e-10', [
    ['conjugateGradient, 100x100', 'conjugateGradient', 10_000],
    ['biCgStab, 100x100', 'biCgStab', 10_000],
  ]),
];
