// Kernels over whole buffers, against the same loops in gl-matrix, in scalar JavaScript and in C++ Eigen.

import { cpSync } from 'node:fs';
import { figure, ratioIn, verdict } from '../harness/report.js';
import type { Case, Results, Subject, Suite } from '../harness/suite.js';
import { mostBytes, timesAsFast } from '../harness/targets.js';
import { EIGEN, eigenSubject } from './eigen-peer.js';
import { compiled, generatesOnce } from './generated-code.js';

const FOLDER = '.cache/bench/buffers';
const ITEMS = 20_000;

const [PARTICLES, BODIES, SKINNING, CULLING] = ['particles', 'rigid bodies', 'skinning', 'culling'];
const [NORMAL_EQUATIONS, CONSTRAINTS] = ['sum of JᵀJ, f64', 'distance constraints, f64'];
const MANY = 'particles, ten times as many';

const [FUSED, SCALAR, BY_HAND] = ['fused', 'fused, no WebAssembly', 'by hand'];
const GL_MATRIX = ['gl-matrix', 'gl-matrix, plain arrays'];

const generate = generatesOnce(FOLDER, () => {
  cpSync('bench/programs/loops.ts', `${FOLDER}/loops.ts`);
  return [`${FOLDER}/loops.ts`, 'Matrix6d', 'Vector6d', '--out', `${FOLDER}/generated`];
});

/** How each subject makes its arguments from plain lists and typed arrays. */
interface Makers {
  readonly attractor: string;
  readonly palette: string;
  readonly frustum: string;
  /** Functions. A subject without them has no rows in f64. */
  readonly doubles?: { readonly points: string; readonly sum: string };
}

function cases({ attractor, palette, frustum, doubles }: Makers): Record<string, Case | undefined> {
  const floats = (count: number, seed: number): string =>
    `Float32Array.from(inputs.values(${count}, ${seed}))`;
  const particles = (count: number): Case => ({
    setup: `const particles = ${floats(8 * count, 1)}, attractor = ${attractor};`,
    run: 'moveParticles(particles, attractor, 1 / 64);',
    check: 'inputs.sampleFlat(particles)',
  });
  return {
    [PARTICLES]: particles(ITEMS),
    [BODIES]: {
      setup: `const bodies = ${floats(16 * ITEMS, 1)};
        for (let at = 6; at < bodies.length; at += 16) ((q, length = Math.hypot(...q)) => q.set(q.map((value) => value / length)))(bodies.subarray(at, at + 4));`,
      run: 'moveBodies(bodies, 1 / 64);',
      check: 'inputs.sampleFlat(bodies)',
    },
    [SKINNING]: {
      setup: `const points = ${floats(3 * ITEMS, 1)}, out = new Float32Array(points.length);
        const joints = Uint16Array.from(inputs.values(${4 * ITEMS}, 2), (value) => 32 * value + 32);
        const weights = ${floats(4 * ITEMS, 3)}.map((value, k, all) => Math.abs(value) / all.subarray(k & ~3, (k & ~3) + 4).reduce((sum, each) => sum + Math.abs(each), 0));
        const matrices = ${floats(16 * 64, 4)}.map((value, k) => (k % 4 < 3 ? value : +(k % 16 === 15))), palette = ${palette};`,
      run: 'skin(points, joints, weights, palette, out);',
      check: 'inputs.sampleFlat(out)',
    },
    [CULLING]: {
      // A camera at the origin, with a field of 90 degrees. It sees about a fifth of the spheres.
      setup: `const spheres = ${floats(4 * ITEMS, 1)}.map((value, k) => (k % 4 < 3 ? 10 * value : Math.abs(value) / 2));
        const s = Math.SQRT1_2, planes = [[s, 0, -s, 0], [-s, 0, -s, 0], [0, s, -s, 0], [0, -s, -s, 0], [0, 0, -1, -0.125], [0, 0, 1, 8]];
        const frustum = ${frustum}, visible = new Uint8Array(${ITEMS});`,
      run: 'cull(frustum, spheres, visible);',
      check: 'visible',
    },
    [NORMAL_EQUATIONS]: doubles && {
      setup: `const [points, normals] = [1, 2].map((seed) => (${doubles.points})(inputs.values(${3 * ITEMS}, seed))), sum = ${doubles.sum};`,
      run: 'sumNormalEquations(points, normals, sum);',
      check: '[...sum]',
    },
    [CONSTRAINTS]: doubles && {
      // The two edges that start at each point of a cloth, 100 points wide.
      setup: `const points = inputs.values(${(3 * ITEMS) / 2 + 300}, 1).map((value, k) => value / 4 + [Math.floor(k / 3) % 100, Math.floor(k / 300), 0][k % 3]);
        const edges = Uint32Array.from({ length: ${2 * ITEMS} }, (_, k) => (k >> 2) + [0, (k >> 2) % 100 < 99 ? 1 : -1, 0, 100][k % 4]);
        const lengths = inputs.values(${ITEMS}, 2).map((value) => 1 + value / 8);`,
      run: 'relaxEdges(points, edges, lengths);',
      check: 'inputs.sampleFlat(points)',
    },
    [MANY]: particles(10 * ITEMS),
  };
}

function ours(name: string, folder: string, before = ''): Subject {
  const prelude = `import './buffers/generated/index.js';
    import { Frustum, Matrix3Xd, matrixType, perspective, Vector3f } from '../../dist/index.js';
    import { moveParticles, moveBodies, skin, cull, sumNormalEquations, relaxEdges } from './buffers/${folder}loops.js';
    ${before}`;
  const makers = {
    attractor: 'new Vector3f(0, 0.5, 0)',
    palette: 'matrices',
    frustum: `Frustum.fromMatrix(perspective({ fovY: Math.PI / 2, aspect: 1, near: 0.125, far: 8, depth: 'webgl' }), { depth: 'webgl' })`,
    doubles: { points: `(data) => Matrix3Xd.map(data, 3, ${ITEMS})`, sum: "matrixType('f64', 6, 6).zero()" },
  };
  return { name, prelude, prepare: generate, cases: cases(makers) };
}

function glMatrix(name: string, type: string): Subject {
  const makers = {
    attractor: 'vec3.fromValues(0, 0.5, 0)',
    palette: 'Array.from({ length: 64 }, (_, k) => mat4.clone(matrices.subarray(16 * k, 16 * k + 16)))',
    frustum: 'planes.map(vec4.clone)',
  };
  const prelude = `import { glMatrix, vec4 } from 'gl-matrix'; glMatrix.setMatrixArrayType(${type}); ${compiled('loops-gl-matrix')}`;
  return { name, prelude, cases: cases(makers) };
}

const byHand: Subject = {
  name: BY_HAND,
  prelude: compiled('loops-by-hand'),
  cases: cases({
    attractor: '[0, 0.5, 0]',
    palette: 'matrices',
    frustum: 'planes.map((plane) => Float64Array.from(plane))',
    doubles: { points: '(data) => data', sum: 'new Float64Array(36)' },
  }),
};

function remarks(results: Results): string[] {
  const targets = { [PARTICLES]: 4, [BODIES]: 4, [SKINNING]: 2, [CULLING]: 2 };
  const leads = Object.entries(targets).flatMap(([row, target]) => {
    const lead = Math.min(
      ...GL_MATRIX.map((peer) => ratioIn(results, row, { numerator: peer, denominator: FUSED })),
    );
    return lead > 0 ? `- Fused ${row}: ${timesAsFast(lead, 'the quicker gl-matrix', target)}` : [];
  });
  const [few, many] = [PARTICLES, MANY].map((row) => results.get(row)?.get(FUSED)?.nanoseconds ?? NaN);
  const bytes = mostBytes(results, [FUSED, SCALAR]);
  return [
    ...leads,
    ...(many / few > 0 ? [`- Ten times the particles take ${figure((10 * many) / few)} times as long`] : []),
    // No object is smaller than a boxed number. Lanes make two views for each chunk that they copy.
    `- Most bytes allocated by a fused call, over its items: ${bytes.toFixed(2)} (target below one object, 12: ${verdict(bytes < 12)})`,
  ];
}

export const bufferSuite: Suite = {
  name: 'buffers',
  title: 'Kernels over buffers of 20,000 items, for each item',
  count: 1,
  itemsIn: (row) => (row === MANY ? 10 * ITEMS : ITEMS),
  unit: 'ns',
  tolerance: 1e-5,
  warmUp: 300,
  subjects: [
    ours(FUSED, 'generated/'),
    ours(SCALAR, 'generated/', 'globalThis.WebAssembly = undefined;'),
    ours('plain', ''),
    byHand,
    glMatrix(GL_MATRIX[0], 'Float32Array'),
    glMatrix(GL_MATRIX[1], 'Array'),
    ...eigenSubject(
      [
        [PARTICLES, 'particles', ITEMS],
        [BODIES, 'bodies', ITEMS],
      ],
      'eigen-loops',
    ),
  ],
  ratios: [
    { numerator: FUSED, denominator: 'plain', mostInAnyRow: 1 },
    { numerator: SCALAR, denominator: BY_HAND, mostInAnyRow: 1.15 },
    ...GL_MATRIX.map((denominator) => ({ numerator: FUSED, denominator })),
    { numerator: FUSED, denominator: EIGEN, mostInAnyRow: 1 },
  ],
  remarks,
};
