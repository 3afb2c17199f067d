// Kernels that are too large to unroll whole, each against its plain function.

import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { verdict } from '../harness/report.js';
import type { Case, Subject, Suite } from '../harness/suite.js';
import { ratiosOf } from '../harness/targets.js';
import { generatesOnce } from './generated-code.js';

const FOLDER = '.cache/bench/dense-kernels';
const STATES = [6, 9, 12, 15, 24, 30];
const INVERTED = [6, 8, 12, 16, 20];
const MOST_KILOBYTES = 150;

/** A row of the report. Its source is a file of its own, with a kernel `step`, which then gets the row's number. */
interface Row extends Case {
  readonly title: string;
  readonly source: string;
}

function matrix(rows: number, cols: number): string {
  return `Matrix<'f64', ${rows}, ${cols}>`;
}

function kernel(parameters: string, body: string): string {
  return `/** @kernel */\nexport function step(${parameters}) {\n${body}\n}`;
}

/** A filter of `n` states, with a measurement of a third as many. `F` shrinks, so that `P` settles. */
function filterCase(n: number, run: string): Case {
  const m = n / 3;
  return {
    setup: `const x = make(${n}, 1, 1), P = identity(${n}), F = make(${n}, ${n}, 2).scale(${1 / Math.sqrt(n)}), Q = identity(${n}).scale(0.125);
      const sensors = [3, 4, 5].map((seed) => ({ z: make(${m}, 1, seed), H: make(${m}, ${n}, seed + 3), R: identity(${m}).scale(0.25) }));`,
    run,
    check: '[...x.toArray(), ...inputs.sampleFlat(P.toArray())]',
  };
}

function stateOf(n: number): string {
  return `x: ${matrix(n, 1)}, P: ${matrix(n, n)}`;
}

function predict(n: number): Row {
  return {
    title: `predict, ${n} states`,
    source: kernel(
      `${stateOf(n)}, F: ${matrix(n, n)}, Q: ${matrix(n, n)}`,
      'x.assign(F.mul(x).add(Q.col(0)));\nP.assign(F.mul(P).mul(F.transpose()).add(Q));',
    ),
    ...filterCase(n, 'step(x, P, F, Q);'),
  };
}

function joseph(n: number): string {
  const m = n / 3;
  return `interface Sensor { z: ${matrix(m, 1)}; H: ${matrix(m, n)}; R: ${matrix(m, m)} }
    const I = matrixType('f64', ${n}, ${n}).identity();
    function update(${stateOf(n)}, { z, H, R }: Sensor) {
      const HP = H.mul(P);
      const K = llt(HP.mul(H.transpose()).add(R)).solve(HP).transpose();
      const A = I.sub(K.mul(H));
      x.addInPlace(K.mul(z.sub(H.mul(x))));
      P.assign(A.mul(P).mul(A.transpose()).add(K.mul(R).mul(K.transpose())));
    }\n`;
}

function update(n: number): Row {
  return {
    title: `Joseph update, ${n} states`,
    source: joseph(n) + kernel(`${stateOf(n)}, sensor: Sensor`, 'update(x, P, sensor);'),
    ...filterCase(n, 'step(x, P, sensors[i % 3]);'),
  };
}

function threeUpdates(n: number): Row {
  return {
    title: `three Joseph updates, ${n} states`,
    source:
      joseph(n) +
      kernel(
        `${stateOf(n)}, sensors: [Sensor, Sensor, Sensor]`,
        'for (const sensor of sensors) update(x, P, sensor);',
      ),
    ...filterCase(n, 'step(x, P, sensors);'),
  };
}

function inverse(n: number): Row {
  return {
    title: `inverse, ${n}x${n}`,
    source: kernel(`A: ${matrix(n, n)}, B: ${matrix(n, n)}`, 'A.inverse(B);'),
    setup: `const As = [1, 2, 3, 4].map((seed) => make(${n}, ${n}, seed)), B = identity(${n});`,
    run: 'step(As[i & 3], B);',
    check: 'inputs.sampleFlat(B.toArray())',
  };
}

const CONGRUENCE: Row = {
  title: 'F P Fᵀ, 24x24',
  source: kernel(
    ['F', 'P', 'C'].map((name) => `${name}: ${matrix(24, 24)}`).join(', '),
    'F.mul(P).mul(F.transpose(), C);',
  ),
  setup: 'const F = make(24, 24, 1), P = make(24, 24, 2), C = identity(24);',
  run: 'step(F, P, C);',
  check: 'inputs.sampleFlat(C.toArray())',
};

const KNOWN_ZEROS: Row = {
  title: 'predict, 24 states, mostly known zeros',
  source: kernel(
    `${stateOf(24)}, dt: number`,
    `const F = matrixType('f64', 24, 24).identity();
    F.topRightCorner(12, 12).diagonal().setConstant(dt);
    x.assign(F.mul(x));
    P.assign(F.mul(P).mul(F.transpose()));`,
  ),
  ...filterCase(24, 'step(x, P, i % 4 < 2 ? 0.01 : -0.0099);'),
};

/** A backtracking line search on a quadratic. Most calls end within three steps. */
const SEARCH: Row = {
  title: 'search of 16 steps, with an early exit',
  source: kernel(
    `A: ${matrix(6, 6)}, x: ${matrix(6, 1)}`,
    `const gradient = A.mul(x);
    const cost = x.dot(gradient) / 2;
    let length = 1;
    for (let k = 0; k < 16; k++) {
      const next = x.sub(gradient.scale(length));
      if (next.dot(A.mul(next)) / 2 <= cost - 1e-4 * length * gradient.squaredNorm()) break;
      length /= 2;
    }
    return length;`,
  ),
  setup: `const root = make(6, 6, 1), A = root.mul(root.transpose()), lengths = new Float64Array(16);
    const xs = Array.from(lengths, (_, seed) => make(6, 1, seed + 2));`,
  run: 'lengths[i & 15] = step(A, xs[i & 15]);',
  check: '[...lengths]',
};

const ROWS = [
  ...STATES.map(predict),
  ...STATES.map(update),
  threeUpdates(15),
  CONGRUENCE,
  KNOWN_ZEROS,
  ...INVERTED.map(inverse),
  SEARCH,
];

function fileOf({ title }: Row): string {
  return title.toLowerCase().replace(/\W+/g, '-');
}

function numbered(text: string, k: number): string {
  return text.replace('step(', `step${k}(`);
}

/** The classes of every shape in the rows, past those that the package has. */
function classNames(): string[] {
  const names = STATES.flatMap((n) => {
    const m = n / 3;
    const measured = m > 4 ? [`Matrix${m}d`, `Vector${m}d`] : [];
    return [`Matrix${n}d`, `Vector${n}d`, `Matrix${m}x${n}d`, `Matrix${n}x${m}d`, ...measured];
  });
  return [...new Set([...names, ...INVERTED.map((n) => `Matrix${n}d`)])];
}

const generateTwins = generatesOnce(FOLDER, () => {
  mkdirSync(FOLDER, { recursive: true });
  const sources = ROWS.map((row, k) => {
    const path = `${FOLDER}/${fileOf(row)}.ts`;
    writeFileSync(
      path,
      `import { llt, matrixType, type Matrix } from 'orthant';\n${numbered(row.source, k)}`,
    );
    return path;
  });
  return [...sources, '--out', `${FOLDER}/generated`];
});

const generateClasses = generatesOnce(`${FOLDER}-classes`, () => [
  ...classNames(),
  ...['--out', `${FOLDER}-classes`],
]);

function subject(name: string, folder: string, hasClasses: boolean): Subject {
  const prelude = `${hasClasses ? "import './dense-kernels-classes/index.js';" : ''}
    import { matrixType } from '../../dist/index.js';
    ${ROWS.map((row, k) => `import { step${k} } from './${folder}/${fileOf(row)}.js';`).join('\n')}
    const make = (rows, cols, seed) => matrixType('f64', rows, cols).fromArray(inputs.values(rows * cols, seed));
    const identity = (n) => matrixType('f64', n, n).identity();`;
  const cases = ROWS.map(({ title, setup, run, check }, k): [string, Case] => [
    title,
    { setup, run: numbered(run, k), check },
  ]);
  const prepare = hasClasses ? generateClasses : generateTwins;
  return { name, prelude, prepare, cases: Object.fromEntries(cases) };
}

function sizeRemarks(): string[] {
  const sizes = ROWS.map((row) => Math.ceil(statSync(`${FOLDER}/generated/${fileOf(row)}.ts`).size / 1000));
  const largest = Math.max(...sizes);
  return [
    `- Kilobytes of each generated file, in the order of the rows: ${sizes.join(', ')}`,
    `- The largest: ${largest} (target under ${MOST_KILOBYTES}: ${verdict(largest < MOST_KILOBYTES)})`,
  ];
}

/** Generated classes make most of the plain functions faster, so each twin is timed with and without them. */
const SUFFIXES = ['', ', classes'];

export const denseKernelSuite: Suite = {
  name: 'dense-kernels',
  title: 'Large kernels',
  count: 48,
  // V8 takes long to optimise a function of thousands of operations.
  warmUp: 400,
  unit: 'ns',
  tolerance: 1e-9,
  subjects: SUFFIXES.flatMap((suffix) => [
    subject(`fused${suffix}`, 'dense-kernels/generated', suffix !== ''),
    subject(`plain${suffix}`, 'dense-kernels', suffix !== ''),
  ]),
  ratios: SUFFIXES.flatMap((suffix) => ratiosOf(`fused${suffix}`, [`plain${suffix}`], { mostInAnyRow: 1 })),
  remarks: sizeRemarks,
};
