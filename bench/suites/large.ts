import type { Case, Subject, Suite } from '../harness/suite.js';
import { LARGE_ROWS, type LargeRow } from './large-rows.js';

const SUFFIXES = { f32: 'f', f64: 'd', i32: 'i' };
const TYPED_ARRAYS = { f32: 'Float32Array', f64: 'Float64Array', i32: 'Int32Array' };

/** Declares the operands, each made by `make(values, rows, cols)`. */
function operands(rows: number, cols: number, make: string): string {
  return `const rows = ${rows}, cols = ${cols}, make = ${make};
    const from = (r, c, seed) => make(inputs.values(r * c, seed).map((value) => Math.fround(8 * value)), r, c);
    const a = from(rows, cols, 1), b = from(rows, cols, 2), out = from(rows, cols, 3);
    const column = from(rows, 1, 4), row = from(1, cols, 5);
    let result;`;
}

/** Numbers from a result, be it a number, a vector or a matrix. `flatten` gives its column-major values. */
function fingerprint(flatten: string): string {
  return `typeof result === 'number' ? [result] : ((flat) => inputs.sample(flat.length, 1, (k) => flat[k]))(${flatten})`;
}

function subject(
  name: string,
  prelude: string,
  caseOf: (row: LargeRow) => Case | undefined,
  chosen = /./,
): Subject {
  const rows = Object.entries(LARGE_ROWS).filter(([title]) => chosen.test(title));
  return { name, prelude, cases: Object.fromEntries(rows.map(([title, row]) => [title, caseOf(row)])) };
}

function ours(name: string, rows: number, cols: number, prelude = '', chosen?: RegExp): Subject {
  const caseOf = ({ orthant, scalar }: LargeRow): Case => ({
    setup: `${operands(rows, cols, `(values, r, c) => orthant.MatrixX${SUFFIXES[scalar ?? 'f64']}.fromArray(values, r, c)`)}
      const x = a.array(), y = b.array();`,
    run: `result = ${orthant};`,
    check: fingerprint('result.toArray()'),
  });
  return subject(name, `import * as orthant from '../../dist/index.js'; ${prelude}`, caseOf, chosen);
}

function plain(name: string, rows: number, cols: number, chosen?: RegExp): Subject {
  const parameters = 'a, b, out, column, row, line, rows, cols';
  const caseOf = (row: LargeRow): Case => ({
    setup: `${operands(rows, cols, `(values) => ${TYPED_ARRAYS[row.scalar ?? 'f64']}.from(values)`)}
      const line = new Float64Array(Math.max(rows, cols));
      function loop(${parameters}) { { ${row.plain} } }`,
    run: `result = loop(${parameters});`,
    check: fingerprint('result'),
  });
  return subject(name, '', caseOf, chosen);
}

function peer(
  name: string,
  key: 'mlMatrix' | 'mathjs',
  prelude: string,
  make: string,
  toNested: string,
): Subject {
  const flatten = `((rows) => Array.isArray(rows[0]) ? rows[0].flatMap((_, j) => rows.map((row) => row[j])) : rows)(${toNested})`;
  return subject(name, prelude, (row) =>
    row[key] === undefined
      ? undefined
      : {
          setup: operands(1000, 1000, `(values, r, c) => ${make}(inputs.nested(values, r, c))`),
          run: `result = ${row[key]};`,
          check: fingerprint(flatten),
        },
  );
}

const AFTER_EVERYTHING =
  "import { useEverything } from '../../bench/suites/use-everything.js'; useEverything();";

const large: Suite = {
  name: 'large',
  title: 'Coefficient-wise operations and reductions, 1000x1000',
  count: 1,
  unit: 'ms',
  tolerance: 1e-9,
  subjects: [
    ours('orthant', 1000, 1000),
    ours('after all operations', 1000, 1000, AFTER_EVERYTHING),
    plain('plain loop', 1000, 1000),
    peer(
      'ml-matrix',
      'mlMatrix',
      "import { Matrix } from 'ml-matrix';",
      'new Matrix',
      'result.to2DArray?.() ?? result',
    ),
    peer('mathjs', 'mathjs', "import * as math from 'mathjs';", 'math.matrix', 'result.toArray()'),
  ],
  ratios: [
    { numerator: 'orthant', denominator: 'plain loop', mostInAnyRow: 1.3 },
    { numerator: 'after all operations', denominator: 'plain loop', mostInAnyRow: 1.3 },
    { numerator: 'orthant', denominator: 'ml-matrix', mostInAnyRow: 1 },
    { numerator: 'orthant', denominator: 'mathjs', mostInAnyRow: 1 },
  ],
};

const GROWING = /^(add, out|sum|maxCoeff|colwise sum|rowwise sum|colwise sub, out)$/;

const growth: Suite = {
  name: 'growth',
  title: 'Ten times the coefficients: 1000x1000 against 1000x10000',
  count: 1,
  unit: 'ms',
  tolerance: Infinity,
  subjects: [
    ours('orthant', 1000, 1000, '', GROWING),
    ours('orthant, 10x', 1000, 10000, '', GROWING),
    plain('plain loop', 1000, 1000, GROWING),
    plain('plain loop, 10x', 1000, 10000, GROWING),
  ],
  ratios: [
    { numerator: 'orthant, 10x', denominator: 'orthant' },
    { numerator: 'plain loop, 10x', denominator: 'plain loop' },
    { numerator: 'orthant, 10x', denominator: 'plain loop, 10x', mostInAnyRow: 1.3 },
  ],
};

export const largeSuites: Suite[] = [large, growth];
