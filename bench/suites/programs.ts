// The programs of ../programs, which are written as a newcomer would, against peers that are written for speed.

import type { Case, Subject, Suite } from '../harness/suite.js';
import { CROWDED, CROWDING } from './crowded.js';
import { eigenSubject } from './eigen-peer.js';
import { compiled } from './generated-code.js';

/** How many runs of a program make one pass. */
const COUNT = 64;

/** V8 takes about half a second to optimise the many functions that a whole program calls. */
const WARM_UP_MS = 1000;

interface Comparison extends Pick<Suite, 'title' | 'unit' | 'tolerance'> {
  readonly program: string;
  readonly cases: Record<string, Case>;
  readonly peers: Subject[];
  /** The most that our time may be over a peer's. */
  readonly target: number;
  readonly count?: number;
}

function suite({ program, cases, peers, target, count = COUNT, ...rest }: Comparison): Suite {
  const prelude = `import * as orthant from '../../dist/index.js'; ${compiled(program)}`;
  const ours: Subject[] = [
    { name: 'orthant', prelude, cases },
    { name: `orthant${CROWDED}`, prelude: CROWDING + prelude, cases },
  ];
  const ratios = peers.flatMap((peer) =>
    ours.map(({ name }) => ({ numerator: name, denominator: peer.name, mostInAnyRow: target })),
  );
  return { ...rest, name: 'programs', count, warmUp: WARM_UP_MS, subjects: [...ours, ...peers], ratios };
}

const POSE = 'pose of 64 joints';

/** A second of animation, in which each joint strays a little from its rest pose. */
const CLIP = `const palette = new Float32Array(16 * 64);
  const keyframes = (rest, seed, fix = (list) => list) =>
    Float32Array.from(inputs.vectors(rest.length, seed, (list) => fix(list.map((value, k) => rest[k] + value / 8))).slice(0, 31).flat());
  const unit = (list) => list.map((value) => value / Math.hypot(...list));
  const joints = inputs.quaternions(1, (list) => list, 64).map((rest, k) => ({
    parent: k % 8 ? k - 1 : k / 8 - 1,
    translations: keyframes([0, 0.5, 0], 3 * k + 2),
    rotations: keyframes(rest, 3 * k + 3, unit),
    scales: keyframes([1, 1, 1], 3 * k + 4),
  }));
  const clip = { framesPerSecond: 30, joints, inverseBindMatrices: Float32Array.from(inputs.values(16 * 64, 200)) };`;

const pose = suite({
  title: 'Sampling a glTF animation',
  unit: 'µs',
  tolerance: 1e-4,
  target: 1.5,
  program: 'pose',
  cases: { [POSE]: { setup: CLIP, run: `samplePose(clip, i / ${COUNT}, palette);`, check: 'palette' } },
  peers: [
    {
      name: 'gl-matrix',
      prelude: compiled('pose-gl-matrix'),
      cases: {
        [POSE]: {
          setup: `${CLIP} const sample = poseSampler(clip, palette);`,
          run: `sample(i / ${COUNT});`,
          check: 'palette',
        },
      },
    },
  ],
});

/** Pairs that are close, as those are that reach this test: two in five meet. `make` takes three lists. */
function boxCase(make: string, test: string): Case {
  const setup = `const meets = new Uint8Array(inputs.COUNT), make = ${make};
    const [a, b] = [1, 4].map((seed) => {
      const centers = inputs.vectors(3, seed, (list) => list.map((value) => 2.25 * value));
      const halfSizes = inputs.scales(seed + 1, (list) => list);
      return inputs.quaternions(seed + 2, (list) => list).map((turn, k) => make(centers[k], halfSizes[k], turn));
    });`;
  return { setup, run: `meets[i] = ${test} ? 1 : 0;`, check: 'meets' };
}

const OUR_BOX = `(center, halfSize, turn) => ({
  center: orthant.Vector3d.fromArray(center),
  halfSize: orthant.Vector3d.fromArray(halfSize),
  rotation: orthant.Quaterniond.fromArray(turn).toRotationMatrix(),
})`;

const IN_THREE = boxCase(
  `(center, halfSize, turn) => new OBB(new Vector3(...center), new Vector3(...halfSize),
    new Matrix3().setFromMatrix4(new Matrix4().makeRotationFromQuaternion(new Quaternion(...turn))))`,
  'a[i].intersectsOBB(b[i])',
);

const [PROJECTING, IN_ONE_FRAME] = ['boxes, projected on each axis', "boxes, in one's frame"];

const boxes = suite({
  title: 'Whether two oriented boxes meet',
  unit: 'ns',
  count: 1024,
  tolerance: 0,
  target: 2,
  program: 'boxes',
  cases: {
    [PROJECTING]: boxCase(OUR_BOX, 'meetByProjecting(a[i], b[i])'),
    [IN_ONE_FRAME]: boxCase(OUR_BOX, 'meetInOneFrame(a[i], b[i])'),
  },
  peers: [
    {
      name: 'three',
      prelude: `import { Matrix3, Matrix4, Quaternion, Vector3 } from 'three';
        import { OBB } from 'three/addons/math/OBB.js';`,
      cases: { [PROJECTING]: IN_THREE, [IN_ONE_FRAME]: IN_THREE },
    },
  ],
});

const VECTORS = 'const vectors = (seed) => inputs.vectors(3, seed, (list) => Vector3d.fromArray(list));';

const ARM = 'arm, pose and Jacobian';

const arm = suite({
  title: 'The kinematics of a seven-joint arm',
  unit: 'ns',
  tolerance: 1e-12,
  target: 6,
  program: 'arm',
  cases: {
    [ARM]: {
      setup: `${VECTORS} const twists = vectors(2), results = [];
        const links = vectors(1).slice(0, 7).map((offset, k) => Isometry3d.identity().translate(offset).rotate(new AngleAxisd(1, twists[k].normalized())));
        const angles = inputs.vectors(7, 3, (list) => matrixType('f64', 7, 1).fromArray(list));`,
      run: 'results[i] = kinematics(links, angles[i]);',
      check:
        'inputs.sampleFlat(results.flatMap(({ pose, jacobian }) => [...pose.toArray(), ...jacobian.toArray()]))',
    },
  },
  peers: eigenSubject([[ARM, 'arm', COUNT]], 'eigen-programs'),
});

const FILTER = 'filter, predict and Joseph update';

const filter = suite({
  title: 'An error-state filter of 15 states',
  unit: 'µs',
  tolerance: 1e-9,
  target: 4,
  program: 'filter',
  cases: {
    [FILTER]: {
      setup: `${VECTORS} const f = new Filter(), rates = vectors(2), positions = vectors(3);
        const forces = vectors(1).map((noise) => noise.sub(GRAVITY));`,
      run: 'f.predict(forces[i], rates[i], 0.01); f.update(positions[i]);',
      check: 'inputs.sampleFlat([...f.position, ...f.velocity, ...f.attitude, ...f.P.diagonal()])',
    },
  },
  peers: eigenSubject([[FILTER, 'filter', COUNT]], 'eigen-programs'),
});

export const programSuites: Suite[] = [pose, boxes, arm, filter];
