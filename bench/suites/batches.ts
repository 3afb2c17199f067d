import type { Case, Subject, Suite } from '../harness/suite.js';
import { ratiosOf } from '../harness/targets.js';

const COUNTS = [1000, 100_000];

/** Rigid, so that transforming in place again and again keeps the numbers in range. */
const RIGID = '[0.36, 0.48, -0.8, 0, -0.8, 0.6, 0, 0, 0.48, 0.64, 0.6, 0, 0.25, -0.5, 0.125, 1]';
const PROJECTIVE = '[1.5, 0.25, 0.5, 0.125, -0.25, 2, 0.75, 0.25, 0.5, -1, 1.25, -0.5, 3, -2, 1, 4]';

const FLOATS = 'const floats = (length, seed) => Float32Array.from(inputs.values(length, seed));';
const CHECK = 'inputs.sampleFlat(out)';

type Cases = Record<string, Case>;

function ours(cases: Cases): Subject[] {
  const prelude = `import { Matrix4f, multiplyEach, transformDirections, transformPoints } from '../../dist/index.js'; ${FLOATS}`;
  return [
    { name: 'orthant', prelude, cases },
    { name: 'no WebAssembly', prelude: `${prelude} globalThis.WebAssembly = undefined;`, cases },
  ];
}

function glMatrix(name: string, cases: Cases): Subject {
  return { name, prelude: `import { mat3, mat4, vec3 } from 'gl-matrix'; ${FLOATS}`, cases };
}

/** A view of each item, made before the clock starts, so that gl-matrix neither copies nor allocates. */
function views(array: string, count: number, size: number, stride: number): string {
  const view = `${array}.subarray(k * ${stride}, k * ${stride} + ${size})`;
  return `const ${array}Items = Array.from({ length: ${count} }, (_, k) => ${view});`;
}

function suite(name: string, title: string, subjects: Subject[], lead?: number): Suite {
  const mostInAnyRow = lead && Math.floor(1000 / lead) / 1000;
  const peers = subjects.filter((peer) => peer.name.startsWith('gl-matrix'));
  const ratios = ratiosOf('orthant', peers, { mostInAnyRow });
  return { name, title, count: 1, unit: 'µs', tolerance: 1e-5, subjects, ratios };
}

function productSuite(): Suite {
  const [batch, loop]: Cases[] = [{}, {}];
  for (const count of COUNTS) {
    const setup = `const [a, b, out] = [1, 2, 3].map((seed) => floats(${16 * count}, seed));`;
    const itemised = ['a', 'b', 'out'].map((array) => views(array, count, 16, 16)).join('');
    for (const [row, ourLeft, peerLeft] of [
      [`${count} pairs`, 'a', 'aItems[k]'],
      [`one by ${count}`, 'm', 'm'],
    ]) {
      batch[row] = {
        setup: `${setup} const m = Matrix4f.fromArray(${PROJECTIVE});`,
        run: `multiplyEach(Matrix4f, ${ourLeft}, b, out);`,
        check: CHECK,
      };
      loop[row] = {
        setup: `${setup} ${itemised} const m = mat4.clone(${PROJECTIVE});`,
        run: `for (let k = 0; k < ${count}; k++) mat4.multiply(outItems[k], ${peerLeft}, bItems[k]);`,
        check: CHECK,
      };
    }
  }
  return suite(
    'batch-products',
    'multiplyEach on Matrix4f',
    [...ours(batch), glMatrix('gl-matrix', loop)],
    2,
  );
}

const TRANSFORMS = [
  ['affine', RIGID, 'transformPoints', 'mat4.clone', 'transformMat4'],
  ['projective', PROJECTIVE, 'transformPoints', 'mat4.clone', 'transformMat4'],
  ['directions', RIGID, 'transformDirections', 'mat3.fromMat4.bind(null, mat3.create())', 'transformMat3'],
];

/** gl-matrix runs both ways that its users do: over views of the points, and through one scratch vector. */
function pointSuite(name: string, title: string, stride: number, lead?: number): Suite {
  const [batch, byViews, byScratch]: Cases[] = [{}, {}, {}];
  for (const [kind, values, ourFunction, peerMatrix, peerFunction] of TRANSFORMS) {
    for (const count of COUNTS) {
      for (const isInPlace of values === RIGID ? [false, true] : [false]) {
        const row = `${count} ${kind}${isInPlace ? ', in place' : ''}`;
        const length = stride * count;
        const setup = `const points = floats(${length}, 1); const out = ${isInPlace ? 'points' : `floats(${length}, 2)`};`;
        const peerSetup = `${setup} const m = ${peerMatrix}(${values});`;
        batch[row] = {
          setup: `${setup} const m = Matrix4f.fromArray(${values});`,
          run: `${ourFunction}(m, points, out, { stride: ${stride} });`,
          check: CHECK,
        };
        byViews[row] = {
          setup: `${peerSetup} ${views('points', count, 3, stride)} ${isInPlace ? 'const outItems = pointsItems;' : views('out', count, 3, stride)}`,
          run: `for (let k = 0; k < ${count}; k++) vec3.${peerFunction}(outItems[k], pointsItems[k], m);`,
          check: CHECK,
        };
        byScratch[row] = {
          setup: `${peerSetup} const v = vec3.create();`,
          run: `for (let k = 0; k < ${length}; k += ${stride}) {
            vec3.${peerFunction}(v, vec3.set(v, points[k], points[k + 1], points[k + 2]), m);
            out[k] = v[0]; out[k + 1] = v[1]; out[k + 2] = v[2];
          }`,
          check: CHECK,
        };
      }
    }
  }
  const peers = [glMatrix('gl-matrix, views', byViews), glMatrix('gl-matrix, scratch', byScratch)];
  return suite(name, title, [...ours(batch), ...peers], lead);
}

export const batchSuites: Suite[] = [
  productSuite(),
  pointSuite('batch-points', 'Packed f32 points and directions', 3, 3),
  pointSuite('batch-interleaved', 'The same in vertices of 8 floats', 8),
];
