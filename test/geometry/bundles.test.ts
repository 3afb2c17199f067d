import { expect, it } from 'vitest';
import { bundled } from '../support/bundle.js';
import { expectClose } from '../support/close.js';

// Checked paths compute in doubles through classes that such a bundle leaves out.

const { SQRT1_2 } = Math;

/** The names that a program imports, and for each of its expressions the numbers that it should hold. */
const PROGRAMS = {
  'Quaternionf, Vector3f': {
    'Quaternionf.fromAxisAngle(new Vector3f(2, 0, 0).reverse(), Math.PI / 2)': [0, 0, SQRT1_2, SQRT1_2],
    'Quaternionf.fromXYZW(0.5, 0.5, 0.5, 0.5).rotate(Vector3f.map([1, 2, 3]))': [3, 1, 2],
    'Quaternionf.fromXYZW(0.5, 0.5, 0.5, 0.5).toRotationMatrix()': [0, 1, 0, 0, 0, 1, 1, 0, 0],
    'Quaternionf.fromRotationMatrix(Quaternionf.fromXYZW(0, 0.6, 0, 0.8).toRotationMatrix())': [
      0, 0.6, 0, 0.8,
    ],
    'Quaternionf.fromXYZW(0.5, 0.5, 0.5, 0.5).toAngleAxis().rotate(new Vector3f(1, 2, 3))': [3, 1, 2],
    'Quaternionf.fromEuler(0.1, 0.2, 0.3, "ZYX").toEuler("ZYX")': [0.1, 0.2, 0.3],
    'Quaternionf.fromXYZW(1, 2, 3, 4).coeffs().scale(2)': [2, 4, 6, 8],
  },
  Quaterniond: {
    'Quaterniond.fromAxisAngle(Quaterniond.fromXYZW(0, 1e-200, 0, 0).vec(), Math.PI)': [0, 1, 0, 0],
    'Quaterniond.fromXYZW(0.5, 0.5, 0.5, 0.5).rotate(Quaterniond.fromXYZW(1, 2, 3, 0).vec())': [3, 1, 2],
  },
  'lookAt, Vector3f': {
    'lookAt(new Vector3f(3, 0, 0), new Vector3f(), Vector3f.unitY())': [
      0, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, -3, 1,
    ],
    'lookAt(new Vector3f(10, 38, 2), Vector3f.map([10, 8, 2]), Vector3f.unitY()).transformPoint(new Vector3f(11, 8, 2))':
      [1, 0, -30],
  },
  'composeTransform, decomposeTransform, normalMatrix, Quaternionf, Vector3f': {
    'decomposeTransform(composeTransform(Vector3f.map([1, 2, 3]), Quaternionf.fromXYZW(0, 0.6, 0, 0.8), new Vector3f(0, 2, 3))).rotation':
      [0, 0.6, 0, 0.8],
    'normalMatrix(composeTransform(new Vector3f(), new Quaternionf(), new Vector3f(1, 2, 4))).diagonal()': [
      1, 0.5, 0.25,
    ],
  },
  'Affine3f, Translation3f': {
    'new Affine3f(new Translation3f(1, 2, 3)).scale(2).inverse().transformPoint(new Translation3f(3, 6, 9).translation())':
      [1, 2, 3],
    'new Affine3f().scale(2).rotation()': [1, 0, 0, 0, 1, 0, 0, 0, 1],
  },
  Isometry2d: { 'new Isometry2d().rotate(Math.PI / 2).linear().clone()': [0, 1, -1, 0] },
  perspective: {
    'perspective({ fovY: 1, aspect: 1, near: 0.1, far: Infinity, depth: "webgl" }).row(2)': [0, 0, -1, -0.2],
  },
};

it.each(Object.entries(PROGRAMS))('a bundle of only %s computes right', async (names, program) => {
  const { result, files } = await bundled(names, `[${Object.keys(program)}]`);
  expect(files).not.toContain('generated/Vector3d.ts');
  Object.values(program).forEach((expected, k) => expectClose([...result[k]], expected, 1e-6));
});

/** Every kind of call, on `p` and `q` of a class that the program does not name. */
const ON_CAST = `p.mul(q); p.clone().mulInPlace(q); p.conjugate(q.clone()); q.inverse(); q.normalized(); q.clone().normalize();
  p.slerp(q.normalized(), 0.3); p.rotateTowards(p.conjugate(), 0.1); p.rotate(q.vec()); p.toRotationMatrix(); p.toEuler('ZYX');
  p.toAngleAxis().toQuaternion(); p.clone().assign(q); p.clone().setIdentity(); p.toArray(); q.cast(Named.identity().scalar);
  Object.assign(p.clone(), { x: 0.1 }); p.constructor.fromArray([9, 1, 2, 3, 4], 1); p.constructor.fromAxisAngle(q.vec(), 1);
  [p.dot(q), q.norm(), q.squaredNorm(), p.angularDistance(q), p.x, p.y, p.z, p.w]`;

it.each([
  ['Quaternionf', 'Quaterniond', 'f64', 1e-15],
  ['Quaterniond', 'Quaternionf', 'f32', 1e-7],
])('a bundle of %s casts to %s without its unrolled code', async (name, other, scalar, tolerance) => {
  const program = `((Named, [p, q] = [[0.2, -0.4, 0.4, 0.8], [1, -2, 3.1, 4]].map((list) => Named.fromArray(list).cast('${scalar}'))) =>
    [${ON_CAST.replaceAll(';', ',')}])(${name})`;
  // With that class, `coeffs` is a small view of the quaternion.
  const Vector4 = `Vector4${other.at(-1)}`;
  const alone = await bundled(`${name}, ${Vector4}`, `(${Vector4}.zero(), ${program})`);
  const together = await bundled(`${name}, ${other}`, `(${other}.identity(), ${program})`);
  expect(alone.files).not.toContain(`generated/geometry/${other}.ts`);
  expect(together.files).toContain(`generated/geometry/${other}.ts`);
  together.result.forEach((expected, k) => expectClose([...alone.result[k]], [...expected], tolerance));
});
