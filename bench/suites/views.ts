import type { Case, Subject, Suite } from '../harness/suite.js';
import { allocationRemark } from '../harness/targets.js';

const PRELUDE = "import { all, hstack, Matrix4f, MatrixXd, seq } from '../../dist/index.js';";

const POOLS = `
  const owned = (seed) => inputs.matrices(4, seed, (list) => Matrix4f.fromArray(list));
  const mapped = (seed) => {
    const buffer = new Float32Array(16 * inputs.COUNT);
    return owned(seed).map((matrix, k) => Matrix4f.map(buffer, { offset: 16 * k }).assign(matrix));
  };`;

function products(name: string, left: string, rest: string): Subject {
  const setup = `const a = ${left}(1), b = ${rest}(2), results = ${rest}(3);`;
  const check = 'results.flatMap((matrix) => matrix.toArray())';
  return {
    name,
    prelude: PRELUDE + POOLS,
    cases: {
      'mat4 product, out': { setup, run: 'a[i].mul(b[i], results[i]);', check },
      'mat4 product, new': { setup, run: 'results[i] = a[i].mul(b[i]);', check },
    },
  };
}

const maps: Suite = {
  name: 'maps',
  title: 'Matrix4f over a Float32Array',
  count: 1024,
  unit: 'ns',
  tolerance: 0,
  subjects: [
    products('owned', 'owned', 'owned'),
    products('mapped', 'mapped', 'mapped'),
    products('owned times mapped', 'owned', 'mapped'),
  ],
  ratios: [
    { numerator: 'mapped', denominator: 'owned', mostInAnyRow: 2 },
    { numerator: 'owned times mapped', denominator: 'owned', mostInAnyRow: 2 },
  ],
  remarks: (results) => [allocationRemark(results, ['mapped', 'owned times mapped'])],
};

const VIEWS = {
  col: 'a.col(1)',
  block: 'a.block(1, 1, n - 2, n - 2)',
  transposeView: 'a.transposeView()',
  reshaped: 'a.reshaped()',
  'slice by seq': 'a.slice(seq(0, n - 1, 2), all)',
  replicate: 'a.replicate(2, 2)',
  hstack: 'hstack(a, a)',
  map: 'MatrixXd.map(data, n, n)',
};

function viewsOf(n: number): Subject {
  const setup = `const n = ${n}, a = MatrixXd.constant(n, n, 7), data = a.data(), results = [];`;
  const cases = Object.entries(VIEWS).map(([row, view]): [string, Case] => [
    row,
    { setup, run: `results[i] = ${view};`, check: '[results[0].at(0)]' },
  ]);
  return { name: `${n}x${n}`, prelude: PRELUDE, cases: Object.fromEntries(cases) };
}

const views: Suite = {
  name: 'views',
  title: 'Making a view',
  count: 64,
  unit: 'ns',
  tolerance: 0,
  subjects: [viewsOf(10), viewsOf(3000)],
  ratios: [{ numerator: '3000x3000', denominator: '10x10', mostOnAverage: 1.15 }],
};

export const viewSuites: Suite[] = [maps, views];
