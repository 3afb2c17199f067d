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
