// What the survey calls on rotations, transforms and shapes. Counts of operations that are written here are estimates.

import {
  AS_TEXT,
  calls,
  FUNCTION_COST,
  plainCalls,
  type Call,
  type Group,
  type Receiver,
  type Section,
} from './group.js';
import { tableCalls } from './table-calls.js';

function receiver(name: string, make: string): Receiver {
  return { name, make, dimension: name.includes('2') ? 2 : 3 };
}

/** Calls whose work is mostly this many sines, arc tangents and the like. */
function trigonometric(functions: number, text: string): Call[] {
  return calls(text, { operations: 30 + functions * FUNCTION_COST });
}

const OF_ANY = [
  ...calls("a.assign(b); a.clone(); a.cast('f32'); a.cast('f64'); a.isApprox(b); new T()"),
  ...AS_TEXT,
];

const QUATERNIONS: Group = {
  name: 'Rotations',
  interfaces: ['Quaternion', 'QuaternionClass'],
  sections: [
    [
      ['Quaternionf', 'Quaterniond'].map((name) => receiver(name, 'T.unitRandom(number)')),
      [
        ...tableCalls('quaternion', { scalar: 'f64', rows: 4, cols: 1 }, true),
        ...OF_ANY,
        ...plainCalls('coeffs vec setIdentity toArray'),
        ...calls(`a.setXYZW(0, 0, 0, 1); a.equals(b); a.toArray(buffer, 4); [...a]; a.rotate(v, w); T.identity(); T.from(xyzw)
          T.fromXYZW(0, 0, 0, 1); T.fromWXYZ(1, 0, 0, 0); T.fromArray(buffer, 4); T.fromRotationMatrix(rotationMatrix)
          T.fromTwoVectors(u, v)`),
        ...trigonometric(2, 'T.fromAxisAngle(v, 0.5); a.toAngleAxis(); a.mul(angleAxis)'),
        ...trigonometric(4, "a.slerp(b, 0.25); a.toEuler('ZYX')"),
        ...trigonometric(6, "a.rotateTowards(b, 0.125); T.fromEuler(0.25, 0.5, 0.75, 'ZYX')"),
        ...calls('T.unitRandom(number)', { excuse: 'callbacks' }),
      ],
    ],
  ],
};

const OF_ANGLES = [
  ...OF_ANY,
  ...calls('a.inverse(); T.identity()'),
  ...trigonometric(2, 'a.rotate(v); a.toRotationMatrix(); T.fromRotationMatrix(rotationMatrix)'),
  ...trigonometric(4, 'a.mul(b)'),
];

const ANGLE_AXES: Group = {
  name: 'Rotations',
  interfaces: ['AngleAxis', 'AngleAxisClass'],
  sections: [
    [
      [receiver('AngleAxisd', 'Quaterniond.unitRandom(number).toAngleAxis()')],
      [
        ...OF_ANGLES,
        ...calls('new T(0.5, axis)'),
        ...trigonometric(2, 'a.toQuaternion(); T.fromQuaternion(rotation)'),
      ],
    ],
  ],
};

const PLANE_ROTATIONS: Group = {
  name: 'Rotations',
  interfaces: ['Rotation2D', 'Rotation2DClass'],
  sections: [
    [
      [receiver('Rotation2Df', 'new T(number())')],
      [...OF_ANGLES, ...calls('new T(0.5); a.smallestAngle(); a.smallestPositiveAngle(); a.slerp(b, 0.25)')],
    ],
  ],
};

function posed(name: string): Receiver {
  const [size, suffix] = name.slice(-2);
  const turn = size === '2' ? `new Rotation2D${suffix}(number())` : `Quaternion${suffix}.unitRandom(number)`;
  return receiver(name, `T.from(${turn}).translate(dense('Vector${size}${suffix}'))`);
}

const [ISOMETRY, AFFINE, AFFINE2, PROJECTIVE] = ['Isometry3d', 'Affine3f', 'Affine2d', 'Projective3f'].map(
  posed,
);
const [TRANSLATION, SCALING] = ['Translation3f', 'Scaling3f'].map((name) =>
  receiver(name, "new T(dense('Vector3f'))"),
);

const TRANSFORMS: Group = {
  name: 'Transforms and cameras',
  interfaces: ['Transform', 'AffineClass', 'IsometryClass', 'TranslationClass', 'ScalingClass'],
  sections: [
    [
      [ISOMETRY, AFFINE, AFFINE2, PROJECTIVE, TRANSLATION, SCALING],
      [
        ...OF_ANY,
        ...plainCalls('setIdentity inverse matrix linear translation affine toArray'),
        ...calls(`a.mul(b); a.mul(b, out); a.mul(pose); a.mul(rotation); a.mul(homogeneous); a.transformPoint(v); a.equals(b)
          a.transformDirection(v); T.identity(); T.from(a); T.from(a.matrix()); T.fromArray(list)`),
      ],
    ],
    [
      [ISOMETRY, AFFINE, AFFINE2, PROJECTIVE],
      calls(`a.translate(v); a.pretranslate(v); a.rotate(rotation); a.prerotate(rotation); new T(rotation)
        a.rotate(rotationMatrix)`),
    ],
    [[ISOMETRY, AFFINE], trigonometric(2, 'a.rotate(angleAxis); a.prerotate(angleAxis)')],
    [
      [AFFINE, AFFINE2, PROJECTIVE],
      calls(
        'a.scale(-1); a.scale(unitScale); a.prescale(unitScale); T.fromPositionOrientationScale(u, rotation, v)',
      ),
    ],
    [[AFFINE2], calls('a.shear(1e-9, 1e-9); a.preshear(1e-9, 1e-9)')],
    [[TRANSLATION, SCALING], calls('new T(v); new T(1, 2, 3)')],
    [[ISOMETRY], calls('a.rotation()')],
    [
      [AFFINE],
      plainCalls('rotation computeRotationScaling computeScalingRotation', 'a', { operations: 1200 }),
    ],
    [
      [{ ...AFFINE, label: 'f32' }],
      [
        ...calls(`composeTransform(u, rotation, v); decomposeTransform(model); normalMatrix(model); lookAt(u, v, w)
          perspective(LENS); orthographic(VOLUME); frustum(VOLUME); project(v, camera); toWgsl(square, buffer)
          toStd140(square, buffer); fromWgsl(Matrix3f, buffer); fromStd140(Matrix3f, buffer)`),
        ...calls('unproject(v, camera)', { operations: 200 }),
      ],
    ],
  ],
};

const OF_SHAPES = [...OF_ANY, ...calls('a.dim(); a.equals(b); a.transform(pose); a.transformed(pose)')];

const OF_VOLUMES = [
  ...OF_SHAPES,
  ...calls(`a.center(); a.volume(); a.contains(v); a.contains(b); a.intersects(b); a.extend(v); a.merged(b); a.translate(v)
    a.translated(v); T.fromPoints([u, v, w]); T.fromPoints(square)`),
];

/** A group for one kind of shape: calls in both dimensions, in 3 alone and in 2 alone. */
function shapes(
  stem: string,
  interfaces: string[],
  make: (vector: string) => string,
  ...lists: Call[][]
): Group {
  const [solid, flat] = ['3f', '2d'].map((end) => receiver(stem + end, make(`dense('Vector${end}')`)));
  const receivers = [[solid, flat], [solid], [flat]];
  return { name: 'Shapes', interfaces, sections: lists.map((list, k): Section => [receivers[k], list]) };
}

const SHAPES: Group[] = [
  shapes(
    'AlignedBox',
    ['AlignedBox', 'AlignedBoxClass'],
    (vector) => `T.fromPoints([${vector}, ${vector}])`,
    [
      // A box that is turned in place grows without end, so each call starts from a copy.
      ...OF_VOLUMES.filter(({ code }) => code !== 'a.transform(pose)'),
      ...plainCalls('min max setEmpty isEmpty sizes diagonal'),
      ...calls(`a.assign(b).transform(pose); new T(u, v); a.set(u, v); a.corner(1); a.clampPoint(v); a.exteriorDistance(v)
      a.squaredExteriorDistance(v); a.clamp(b); a.intersection(b)`),
      ...calls('a.sample(number)', { excuse: 'callbacks' }),
    ],
  ),
  shapes(
    'Sphere',
    ['Sphere', 'SphereClass'],
    (vector) => `new T(${vector}, number())`,
    [],
    [...OF_VOLUMES, ...calls('new T(v, 2); a.set(v, 2); a.radius(); a.distance(v); a.signedDistance(v)')],
  ),
  shapes(
    'Hyperplane',
    ['Hyperplane', 'Hyperplane2Class', 'Hyperplane3Class'],
    (vector) => `new T(${vector}.normalize(), -number())`,
    [
      ...OF_SHAPES,
      ...plainCalls('normal offset coeffs normalize normalized'),
      ...calls(
        'new T(u, v); a.set(v, 2); a.signedDistance(v); a.absDistance(v); a.projection(v); T.fromCoeffs(homogeneous)',
      ),
    ],
    calls('T.through(u, v, w)'),
    calls('T.through(u, v); T.fromLine(line); a.intersection(b)'),
  ),
  shapes(
    'ParametrizedLine',
    ['ParametrizedLine', 'ParametrizedLine2Class'],
    (vector) => `new T(${vector}, ${vector}.normalize())`,
    [
      ...OF_SHAPES,
      ...calls(`new T(u, v); T.through(u, v); a.origin(); a.direction(); a.set(u, v); a.pointAt(2); a.distance(v); a.projection(v)
        a.squaredDistance(v); a.intersectionParameter(plane); a.intersectionPoint(plane); a.intersectPlane(plane)
        a.intersectBox(box)`),
    ],
    calls('a.intersectSphere(sphere); a.intersectTriangle(u, v, w)'),
    calls('T.fromHyperplane(plane)'),
  ),
  {
    name: 'Shapes',
    interfaces: ['FrustumApi', 'FrustumClass'],
    sections: [
      [
        [{ name: 'Frustum', dimension: 3, make: 'T.fromMatrix(perspective(LENS), LENS)' }],
        [
          ...OF_ANY.filter(({ code }) => !code.includes('cast')),
          ...calls(`a.containsPoint(v); a.intersectsSphere(sphere); a.intersectsSphere(v, 2); a.intersectsBox(box); a.planes()
            a.equals(b); a.setFromMatrix(camera, LENS); T.fromMatrix(camera, LENS)`),
        ],
      ],
    ],
  },
];

export const GEOMETRY_GROUPS: Group[] = [QUATERNIONS, ANGLE_AXES, PLANE_ROTATIONS, TRANSFORMS, ...SHAPES];
