import { figure, verdict } from '../harness/report.js';
import type { Case, Subject, Results, Suite } from '../harness/suite.js';
import { timesAsFast } from '../harness/targets.js';
import { EIGEN, eigenSubject } from './eigen-peer.js';

const SIZES = [8, 16, 32, 64, 128, 256, 512, 1024, 2048];

const rowFor = (n: number): string => `${n}x${n}`;

/** `make` turns column-major values into a matrix, and `at` reads `result` at (`i`, `j`). */
function subject(
  name: string,
  prelude: string,
  largest: number,
  make: string,
  run: string,
  at: string,
): Subject {
  const cases = SIZES.filter((n) => n <= largest).map((n): [string, Case] => [
    rowFor(n),
    {
      setup: `const n = ${n}; let [a, b, result] = [1, 2, 3].map((seed) => inputs.values(n * n, seed)).map((values) => ${make});`,
      run,
      check: `inputs.sample(n * n, 1, (k) => ((i, j) => ${at})(k % n, Math.floor(k / n)))`,
    },
  ]);
  return { name, prelude, cases: Object.fromEntries(cases) };
}

function ours(name: string, type: string, largest: number, run = 'result = a.mul(b);', before = ''): Subject {
  return subject(
    name,
    `import { ${type} } from '../../dist/index.js'; ${before}`,
    largest,
    `${type}.fromArray(values, n, n)`,
    run,
    'result.at(i, j)',
  );
}

function remarks(results: Results): string[] {
  const rate = (name: string, n: number): number =>
    (2 * n ** 3) / (results.get(rowFor(n))?.get(name)?.nanoseconds ?? NaN);
  const lead = (name: string, over: string, from: number, to: number, target: number): string[] => {
    const least = Math.min(
      ...SIZES.filter((n) => n >= from && n <= to).map((n) => rate(name, n) / rate(over, n)),
    );
    return least > 0
      ? [`- From ${from} to ${to}, ${name} is at least ${timesAsFast(least, over, target)}`]
      : [];
  };
  const kept = rate('orthant', 2048) / rate('orthant', 512);
  return [
    `- GFLOP/s of orthant: ${SIZES.filter((n) => results.has(rowFor(n)))
      .map((n) => `${figure(rate('orthant', n))} at ${n}`)
      .join(', ')}`,
    ...lead('orthant', EIGEN, 64, 1024, 1),
    ...lead('orthant', 'numpy-ts', 64, 1024, 1.4),
    ...lead('f32', 'orthant', 64, 1024, 1.7),
    ...lead('orthant', 'numpy-ts', 8, 32, 2),
    ...lead('with out', 'numpy-ts', 8, 32, 2),
    ...(kept > 0
      ? [`- At 2048 it keeps ${figure(100 * kept)}% of the rate at 512 (target 80: ${verdict(kept >= 0.8)})`]
      : []),
  ];
}

export const productSuite: Suite = {
  name: 'products',
  title: 'Dynamic products, f64, each a new matrix',
  count: 1,
  unit: 'µs',
  tolerance: 1e-4,
  subjects: [
    ours('orthant', 'MatrixXd', 2048),
    ours('with out', 'MatrixXd', 1024, 'a.mul(b, result);'),
    ours('f32', 'MatrixXf', 1024),
    ours('no WebAssembly', 'MatrixXd', 512, undefined, 'globalThis.WebAssembly = undefined;'),
    ...eigenSubject(SIZES.map((n) => [rowFor(n), 'product', n])),
    // Disposing of each result lets numpy-ts reuse its WebAssembly memory, which is its fast path.
    subject(
      'numpy-ts',
      "import * as np from 'numpy-ts';",
      1024,
      'np.array(inputs.nested(values, n, n))',
      'result.dispose(); result = np.matmul(a, b);',
      'result.get([i, j])',
    ),
    subject(
      'ml-matrix',
      "import { Matrix } from 'ml-matrix';",
      256,
      'new Matrix(inputs.nested(values, n, n))',
      'result = a.mmul(b);',
      'result.get(i, j)',
    ),
  ],
  ratios: [],
  remarks,
};
