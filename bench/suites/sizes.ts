import { figure, verdict } from '../harness/report.js';
import type { Case, Subject, Results, Suite } from '../harness/suite.js';
import { ratiosOf } from '../harness/targets.js';
import { EIGEN, eigenSubject } from './eigen-peer.js';
import { generatesOnce } from './generated-code.js';

/** Few enough operands to stay in the cache. */
const COUNT = 64;

const FOLDER = '.cache/bench/sizes';
const CLASSES = ['Matrix6d', 'Vector6d', 'Matrix3x6d', 'Matrix8d', 'Matrix12d', 'Matrix16d'];

/** Each row's call, the sizes of `a` and `b` (rows, depth, columns), and its name in eigen-sizes.cpp. */
const ROWS: Record<string, { call: string; sizes: [number, number, number]; operation: string }> = {
  '6x6 product': { call: 'mul(b[i], out[i])', sizes: [6, 6, 6], operation: 'product' },
  '6x6 by vector': { call: 'mul(b[i], out[i])', sizes: [6, 6, 1], operation: 'vector' },
  '3x3 by 3x6': { call: 'mul(b[i], out[i])', sizes: [3, 3, 6], operation: 'wide' },
  '6x6 sum': { call: 'add(b[i], out[i])', sizes: [6, 6, 6], operation: 'sum' },
  '6x6 inverse': { call: 'inverse(out[i])', sizes: [6, 6, 6], operation: 'inverse' },
  '8x8 product': { call: 'mul(b[i], out[i])', sizes: [8, 8, 8], operation: 'product' },
  '12x12 product': { call: 'mul(b[i], out[i])', sizes: [12, 12, 12], operation: 'product' },
  '16x16 product': { call: 'mul(b[i], out[i])', sizes: [16, 16, 16], operation: 'product' },
};

const generateClasses = generatesOnce(FOLDER, () => [...CLASSES, '--out', FOLDER]);

/** `matrixType` gives the generated class of a shape once that has loaded, so only the imports differ. */
function ours(name: string, imports: string, prepare?: () => void): Subject {
  const prelude = `${imports}
    import { matrixType } from '../../dist/index.js';
    function operands(rows, cols, seed) {
      const all = inputs.values(rows * cols * ${COUNT}, seed);
      return Array.from({ length: ${COUNT} }, (_, k) => matrixType('f64', rows, cols).fromArray(all, k * rows * cols));
    }`;
  const cases = Object.entries(ROWS).map(([row, { call, sizes }]): [string, Case] => {
    const [rows, depth, cols] = sizes;
    return [
      row,
      {
        setup: `const a = operands(${rows}, ${depth}, 1), b = operands(${depth}, ${cols}, 2), out = operands(${rows}, ${cols}, 3);`,
        run: `a[i].${call};`,
        check: 'inputs.sampleFlat(out.at(-1).toArray())',
      },
    ];
  });
  return { name, prelude, prepare, cases: Object.fromEntries(cases) };
}

function remarks(results: Results): string[] {
  const [own, eigen] = ['generated', EIGEN].map((name) => results.get('6x6 product')?.get(name)?.nanoseconds);
  if (own === undefined || eigen === undefined) return [];
  return [`- The 6x6 product over Eigen's: ${figure(own / eigen)} (target 2: ${verdict(own <= 2 * eigen)})`];
}

export const sizeSuite: Suite = {
  name: 'sizes',
  title: 'Generated sizes, f64, into `out`',
  count: COUNT,
  unit: 'ns',
  tolerance: 1e-9,
  subjects: [
    ours('generated', "import './sizes/index.js';", generateClasses),
    ours('matrixType', ''),
    ...eigenSubject(
      Object.entries(ROWS).map(([row, { operation, sizes }]) => [row, operation, sizes[0]]),
      'eigen-sizes',
    ),
  ],
  ratios: ratiosOf('generated', ['matrixType', EIGEN]),
  remarks,
};
