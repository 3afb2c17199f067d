import { cpSync } from 'node:fs';
import { ratioIn } from '../harness/report.js';
import type { Case, Subject, Results, Suite } from '../harness/suite.js';
import { mostBytes, ratiosOf, timesAsFast, zeroBytesRemark } from '../harness/targets.js';
import { EIGEN, EIGEN_NATIVE, eigenSubject } from './eigen-peer.js';
import { generatesOnce } from './generated-code.js';

const FOLDER = '.cache/bench/kernels';
const SOURCES = ['tracker', 'rigid-body', 'skinning'];
const CLASSES = ['Matrix6d', 'Vector6d', 'Matrix3x6d', 'Matrix6x3d'];

const TRACK = 'Kalman step';
const DENSE = 'Kalman step, no known zeros';

const generateKernels = generatesOnce(FOLDER, () => {
  const sources = SOURCES.map((name) => `${FOLDER}/${name}.ts`);
  SOURCES.forEach((name, k) => cpSync(`examples/kernels/${name}.ts`, sources[k]));
  return [...CLASSES, ...sources, '--out', `${FOLDER}/generated`];
});

/** One filter takes a stream of measurements, so each step waits for the last. `make` gives a matrix from a flat list. */
function kalmanSetup(make: string): string {
  return `const make = ${make};
    const diagonal = (rows, cols, value) => make(new Float64Array(rows * cols).map((_, k) => k % rows === Math.floor(k / rows) ? value : 0), rows, cols);
    let x = make(new Float64Array(6), 6, 1), P = diagonal(6, 6, 1);
    const zs = inputs.vectors(3, 1, (list) => make(list, 3, 1));
    const model = { F: make(inputs.values(36, 2).map((value) => value / 4), 6, 6), Q: diagonal(6, 6, 1 / 8), H: make(inputs.values(18, 3), 3, 6), R: diagonal(3, 3, 1 / 4) };`;
}

/** The plain functions run on generated classes, which is as fast as they can be. */
function ours(name: string, isFused: boolean): Subject {
  const prelude = `import './kernels/generated/index.js';
    import { composeTransform, Matrix3d, matrixType, Quaterniond, Quaternionf, Vector3d, Vector3f, Vector4f } from '../../dist/index.js';
    ${SOURCES.map((source, k) => `import { ${['track, filter', 'integrate', 'skin'][k]} } from './kernels/${isFused ? 'generated/' : ''}${source}.js';`).join('\n')}`;
  const setup = kalmanSetup("(flat, rows, cols) => matrixType('f64', rows, cols).fromArray(flat)");
  const check = 'inputs.sampleFlat(x.toArray())';
  const cases: Record<string, Case> = {
    [TRACK]: { setup, run: 'track(x, P, zs[i], 0.1 + i / 65536);', check },
    [DENSE]: { setup, run: 'filter(x, P, zs[i], model);', check },
    'rigid body': {
      setup: `const [positions, velocities, spins, forces, torques] = [1, 2, 3, 4, 5].map((seed) => inputs.vectors(3, seed, (list) => Vector3d.fromArray(list)));
        const inertias = inputs.vectors(9, 6, (list) => Matrix3d.fromArray(inputs.symmetric(list, 3, 4)));
        const bodies = inputs.quaternions(7, (list) => Quaterniond.fromArray(list)).map((orientation, k) =>
          ({ mass: 1.5 + k, inertia: inertias[k], position: positions[k], velocity: velocities[k], orientation, spin: spins[k] }));`,
      run: 'integrate(bodies[i], forces[i], torques[i], 1e-4);',
      check: 'bodies.flatMap(({ position, orientation, spin }) => [...position, ...orientation, ...spin])',
    },
    skinning: {
      setup: `const vectors = (seed) => inputs.vectors(3, seed, (list) => Vector3f.fromArray(list));
        const verticesOf = (seed) => ((normals) => vectors(seed).map((position, k) => ({ position, normal: normals[k].normalize() })))(vectors(seed + 1));
        const [vertices, results, offsets] = [verticesOf(1), verticesOf(3), vectors(5)];
        const palette = inputs.quaternions(6, (list) => Quaternionf.fromArray(list), 64).map((q, k) => composeTransform(offsets[k], q, Vector3f.ones()));
        const bones = vertices.map((_, k) => [1, 3, 5, 7].map((step) => palette[(k * step) % 64]));
        const weights = inputs.vectors(4, 7, (list) => ((w) => w.div(w.sum()))(Vector4f.fromArray(list).cwiseAbs()));`,
      run: isFused
        ? 'skin(vertices[i], bones[i], weights[i], results[i]);'
        : 'results[i] = skin(vertices[i], bones[i], weights[i]);',
      check: 'results.flatMap(({ position, normal }) => [...position, ...normal])',
    },
  };
  return { name, prelude, prepare: generateKernels, cases };
}

const ML_SETUP = `${kalmanSetup('(flat, rows, cols) => new ml.Matrix(inputs.nested(flat, rows, cols))')}
  const observed = diagonal(3, 6, 1);
  function step(z, F, Q, H, R) {
    x = F.mmul(x);
    P = F.mmul(P).mmul(F.transpose()).add(Q);
    const HP = H.mmul(P);
    const K = new ml.CholeskyDecomposition(symmetric(HP.mmul(H.transpose()).add(R))).solve(HP).transpose();
    x.add(K.mmul(ml.Matrix.sub(z, H.mmul(x))));
    P.sub(K.mmul(HP));
  }
  // Its Cholesky decomposition refuses a matrix that rounding has left slightly unsymmetric.
  function symmetric(S) { return S.set(0, 1, S.get(1, 0)).set(0, 2, S.get(2, 0)).set(1, 2, S.get(2, 1)); }`;

const ML_CHECK = 'inputs.sampleFlat(x.to1DArray())';

const mlMatrix: Subject = {
  name: 'ml-matrix',
  prelude: "import * as ml from 'ml-matrix';",
  cases: {
    [TRACK]: {
      setup: ML_SETUP,
      run: `const dt = 0.1 + i / 65536, F = ml.Matrix.eye(6).set(0, 3, dt).set(1, 4, dt).set(2, 5, dt);
        step(zs[i], F, ml.Matrix.eye(6, 6, 0.01 * dt * dt), observed, model.R);`,
      check: ML_CHECK,
    },
    [DENSE]: { setup: ML_SETUP, run: 'step(zs[i], model.F, model.Q, model.H, model.R);', check: ML_CHECK },
  },
};

function remarks(results: Results): string[] {
  const targets = { [EIGEN]: 2, [EIGEN_NATIVE]: 1, 'ml-matrix': 50 };
  const leads = Object.entries(targets).flatMap(([peer, target]) => {
    const lead = ratioIn(results, TRACK, { numerator: peer, denominator: 'fused' });
    return lead > 0 ? `- The fused Kalman step is ${timesAsFast(lead, peer, target)}` : [];
  });
  return [...leads, zeroBytesRemark('Most bytes allocated by a fused call', mostBytes(results, ['fused']))];
}

const EIGEN_ROWS: [string, string, number][] = [
  [TRACK, 'track', 6],
  [DENSE, 'filter', 6],
];

/** Eigen where its user has dropped the zeros by hand. In the other columns it multiplies them, as the kernel's source does. */
const BY_BLOCKS = [EIGEN, EIGEN_NATIVE]
  .flatMap((name) => eigenSubject([[TRACK, 'blocks', 6]], 'eigen-kalman', name))
  .map((subject) => ({ ...subject, name: `${subject.name}, by blocks` }));

export const kernelSuite: Suite = {
  name: 'kernels',
  title: 'Fused kernels',
  count: 1024,
  unit: 'ns',
  tolerance: 1e-5,
  subjects: [
    ours('fused', true),
    ours('plain', false),
    ...eigenSubject(EIGEN_ROWS, 'eigen-kalman'),
    ...eigenSubject(EIGEN_ROWS, 'eigen-kalman', EIGEN_NATIVE),
    ...BY_BLOCKS,
    mlMatrix,
  ],
  ratios: [
    { numerator: 'fused', denominator: 'plain', mostInAnyRow: 0.33 },
    ...ratiosOf('fused', [EIGEN, EIGEN_NATIVE, ...BY_BLOCKS, 'ml-matrix']),
  ],
  remarks,
};
