import type { Subject, Suite } from '../harness/suite.js';
import { mostBytes, ratiosOf, zeroBytesRemark } from '../harness/targets.js';
import { orthant, outFirst, three, wgpuMatrix, type GeometryAdapter } from './geometry-adapters.js';

const NODES = 10000;
const ROW = 'one node of a frame';

/** A WebGL camera at the origin with a right angle of view, from 0.1 to 100. */
const CAMERA = '[1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -100.1 / 99.9, -1, 0, 0, -20 / 99.9, 0]';

/** How a library tells whether the sphere of `node.radius` at `center` is in view. */
interface Culling {
  readonly setup: string;
  readonly test: string;
}

/** For libraries that have no frustum: what their users write. */
const BY_HAND: Culling = {
  setup: `const planes = Float64Array.from([0, 1, 2].flatMap((row) => [1, -1].flatMap((sign) => {
      const plane = [0, 4, 8, 12].map((at) => camera[at + 3] + sign * camera[at + row]);
      return plane.map((value) => value / Math.hypot(plane[0], plane[1], plane[2]));
    })));
    function isInView(c, radius) {
      const x = c[0], y = c[1], z = c[2];
      for (let k = 0; k < 24; k += 4) if (planes[k] * x + planes[k + 1] * y + planes[k + 2] * z + planes[k + 3] < -radius) return false;
      return true;
    }`,
  test: 'isInView(center, node.radius)',
};

function subject(name: string, adapter: GeometryAdapter, culling: Culling, imports = ''): Subject {
  const { make } = adapter;
  const setup = `
    const [vec3Of, quatOf, mat4Of] = [${make.vec3}, ${make.quat}, ${make.mat4}];
    const identity = () => mat4Of([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
    const numbers = inputs.values(${NODES} * 10, 1), turns = inputs.quaternions(2, quatOf, ${NODES});
    const nodes = [], root = { world: identity() };
    for (let k = 0; k < ${NODES}; k++) {
      const own = Array.from(numbers.subarray(10 * k, 10 * k + 10));
      nodes.push({
        parent: k < 8 ? root : nodes[(k >> 3) - 1],
        position: vec3Of([4 * own[0], 4 * own[1], 4 * own[2] - (k < 8 ? 6 : 0)]),
        rotation: turns[k],
        scale: vec3Of(own.slice(3, 6).map((value) => 1 + value / 8)),
        center: vec3Of(own.slice(6, 9)),
        radius: 1 + own[9] / 2,
        world: identity(),
      });
    }
    const camera = mat4Of(${CAMERA}), local = identity(), center = vec3Of([0.5, 0.5, 0.5]);
    const instances = new Float32Array(16 * ${NODES}), shown = new Int32Array(1);
    ${culling.setup}`;
  const run = `
    const node = nodes[i], world = node.world;
    if (i === 0) shown[0] = 0;
    ${adapter.compose('node.position', 'node.rotation', 'node.scale', 'local')};
    ${adapter.matrixProduct('node.parent.world', 'local', 'world')};
    ${adapter.transformPoint('world', 'node.center', 'center')};
    if (${culling.test}) ${adapter.write('world', 'instances', '16 * shown[0]++')};`;
  return {
    name,
    prelude: adapter.prelude + imports,
    cases: { [ROW]: { setup, run, check: '[shown[0] / 1000, ...instances.filter((_, k) => k % 17 === 0)]' } },
  };
}

function ours(name: string, suffix: string): Subject {
  const culling = {
    setup: "const view = Frustum.fromMatrix(camera, { depth: 'webgl' });",
    test: 'view.intersectsSphere(center, node.radius)',
  };
  return subject(name, orthant(suffix), culling, "import { Frustum } from '../../dist/index.js';");
}

const IN_THREE: Culling = {
  setup: 'const view = new Frustum().setFromProjectionMatrix(camera), bounds = new Sphere(center, 0.5);',
  test: '(bounds.radius = node.radius, view.intersectsSphere(bounds))',
};

export const sceneSuite: Suite = {
  name: 'scene',
  title: 'A scene graph of 10,000 nodes',
  count: NODES,
  unit: 'ns',
  tolerance: 1e-4,
  subjects: [
    ours('orthant f32', 'f'),
    subject('gl-matrix', outFirst('gl-matrix'), BY_HAND),
    subject('wgpu-matrix', wgpuMatrix, BY_HAND),
    ours('orthant f64', 'd'),
    subject('three', three, IN_THREE, "import { Frustum, Sphere } from 'three';"),
    subject('mathcat', outFirst('mathcat'), BY_HAND),
  ],
  ratios: [
    ...ratiosOf('orthant f32', ['gl-matrix', 'wgpu-matrix'], { mostInAnyRow: 1 }),
    ...ratiosOf('orthant f64', ['three', 'mathcat'], { mostInAnyRow: 1 }),
  ],
  remarks(results) {
    if (!results.has(ROW)) return [];
    const bytes = NODES * mostBytes(results, ['orthant f32', 'orthant f64']);
    return [zeroBytesRemark('Bytes allocated by a frame', bytes)];
  },
};
