import * as gl from 'gl-matrix';
import {
  composeTransform,
  decomposeTransform,
  frustum,
  lookAt,
  normalMatrix,
  orthographic,
  perspective,
  project,
  unproject,
} from 'orthant';
import * as three from 'three';
import { describe, expect, it } from 'vitest';
import * as wgpu from 'wgpu-matrix';
import { expectClose } from '../support/close.js';
import { expectSameRotation, SCALARS, ORDERS, unitOf } from '../support/geometry.js';

// Lists that f32 holds exactly, but for the unit quaternions.
const [A, B, UP, SCALE] = [
  [1, -2, 3.5],
  [-0.5, 4, 2],
  [0.25, 1, -0.5],
  [2, 0.5, 3],
];
const [P, Q] = [unitOf([1, -2, 3, 4]), unitOf([-3, 1, 0.5, -2])];
const M = [2, 0.5, -1, 0.125, 1, 3, 0.25, -0.25, -0.5, 1.5, 4, 0.0625, 5, -6, 7, 2];
const [LEFT, RIGHT, BOTTOM, TOP, NEAR, FAR] = [-1, 3, -2, 0.5, 0.25, 40];
const EDGES = [LEFT, RIGHT, BOTTOM, TOP, NEAR, FAR];

const vector3 = (list) => new three.Vector3(...list);
const quaternion3 = (list) => new three.Quaternion(...list);
const matrix3 = (list = M) => new three.Matrix4().fromArray(list);

describe.each(SCALARS)('%s beside the peers', (scalar, classes) => {
  const { Quaternion, Matrix3, Matrix4, Vector3, Affine2, Affine3, vector, tolerance } = classes;
  const [a, b, up, scale] = [A, B, UP, SCALE].map((list) => vector(...list));
  const [p, q, m] = [Quaternion.fromArray(P), Quaternion.fromArray(Q), Matrix4.fromArray(M)];
  const flat = (value) => (typeof value === 'number' ? value : Array.from(value.toArray?.() ?? value));

  /** Both sides as flat lists. gl-matrix writes doubles into a plain array, and wgpu-matrix has `d` modules. */
  function agree(ours, ...theirs) {
    for (const peer of theirs) expectClose(flat(ours), flat(peer), tolerance);
  }

  describe('cameras', () => {
    const volume = { left: LEFT, right: RIGHT, bottom: BOTTOM, top: TOP, near: NEAR, far: FAR };
    const lens = (far, depth, reversedZ = false) =>
      perspective({ fovY: 0.9, aspect: 1.6, near: NEAR, far, depth, reversedZ }, new Matrix4());
    const boxed = (make, depth, reversedZ = false) => make({ ...volume, depth, reversedZ }, new Matrix4());

    it.each([FAR, Infinity])('have the same perspective with the far plane at %d', (far) => {
      const args = [0.9, 1.6, NEAR, far];
      agree(lens(far, 'webgl'), gl.mat4.perspectiveNO([], ...args));
      agree(lens(far, 'webgpu'), gl.mat4.perspectiveZO([], ...args), wgpu.mat4d.perspective(...args));
      agree(lens(far, 'webgpu', true), wgpu.mat4d.perspectiveReverseZ(...args));
    });

    it('have the same frustum and orthographic projections', () => {
      agree(boxed(frustum, 'webgl'), gl.mat4.frustum([], ...EDGES));
      agree(boxed(frustum, 'webgpu'), wgpu.mat4d.frustum(...EDGES));
      agree(boxed(frustum, 'webgpu', true), wgpu.mat4d.frustumReverseZ(...EDGES));
      agree(boxed(orthographic, 'webgl'), gl.mat4.orthoNO([], ...EDGES));
      agree(boxed(orthographic, 'webgpu'), gl.mat4.orthoZO([], ...EDGES), wgpu.mat4d.ortho(...EDGES));
      for (const [depth, system, isReversed] of [
        ['webgl', three.WebGLCoordinateSystem, false],
        ['webgpu', three.WebGPUCoordinateSystem, false],
        ['webgpu', three.WebGPUCoordinateSystem, true],
      ]) {
        const args = [LEFT, RIGHT, TOP, BOTTOM, NEAR, FAR, system, isReversed];
        agree(boxed(frustum, depth, isReversed), matrix3().makePerspective(...args));
        agree(boxed(orthographic, depth, isReversed), matrix3().makeOrthographic(...args));
      }
    });

    it('look, project and unproject alike', () => {
      const camera = new three.PerspectiveCamera(three.MathUtils.radToDeg(0.9), 1.6, NEAR, FAR);
      camera.position.copy(a);
      camera.up.copy(up);
      camera.lookAt(...B);
      camera.updateMatrixWorld();
      const view = lookAt(a, b, up);
      agree(view, gl.mat4.lookAt([], A, B, UP), wgpu.mat4d.lookAt(A, B, UP), camera.matrixWorldInverse);
      const whole = lens(FAR, 'webgl').mul(view);
      agree(project(scale, whole), vector3(SCALE).project(camera));
      agree(unproject(vector(0.25, -0.5, 0.5), whole), vector3([0.25, -0.5, 0.5]).unproject(camera));
    });
  });

  describe('transforms', () => {
    it('compose alike', () => {
      agree(
        composeTransform(a, p, scale),
        gl.mat4.fromRotationTranslationScale([], P, A, SCALE),
        matrix3().compose(vector3(A), quaternion3(P), vector3(SCALE)),
      );
    });

    it.each([[SCALE], [[2, -0.5, 3]]])('decompose a scale of %j as three.js does', (factors) => {
      const theirs = matrix3().compose(vector3(A), quaternion3(P), vector3(factors));
      const parts = [vector3([]), quaternion3([]), vector3([])];
      theirs.decompose(...parts);
      const ours = decomposeTransform(Matrix4.fromArray(theirs.elements));
      agree(ours.translation, parts[0]);
      expectSameRotation(ours.rotation, parts[1], tolerance);
      agree(ours.scale, parts[2]);
    });

    it('build in the same order', () => {
      const turn = Quaternion.fromAxisAngle(b, 0.7);
      agree(
        Affine3.identity().translate(a).rotate(turn).scale(scale),
        gl.mat4.scale([], gl.mat4.rotate([], gl.mat4.fromTranslation([], A), 0.7, B), SCALE),
        wgpu.mat4d.scale(wgpu.mat4d.axisRotate(wgpu.mat4d.translation(A), B, 0.7), SCALE),
      );
      agree(
        Affine2.identity().translate(a.head(2)).rotate(0.7).scale(scale.head(2)),
        gl.mat3.scale([], gl.mat3.rotate([], gl.mat3.fromTranslation([], A), 0.7), SCALE),
      );
    });

    it('move points, directions and normals alike', () => {
      agree(
        m.transformPoint(a),
        gl.vec3.transformMat4([], A, M),
        wgpu.vec3d.transformMat4(A, M),
        vector3(A).applyMatrix4(matrix3()),
      );
      agree(m.transformDirection(a), wgpu.vec3d.transformMat4Upper3x3(A, M));
      agree(m.transformDirection(a).normalized(), vector3(A).transformDirection(matrix3()));
      agree(normalMatrix(m), new three.Matrix3().getNormalMatrix(matrix3()));
    });
  });

  describe('quaternions', () => {
    it('multiply, rotate and interpolate alike', () => {
      agree(
        p.mul(q),
        gl.quat.multiply([], P, Q),
        wgpu.quatd.multiply(P, Q),
        quaternion3(P).multiply(quaternion3(Q)),
      );
      agree(
        p.rotate(a),
        gl.vec3.transformQuat([], A, P),
        wgpu.vec3d.transformQuat(A, P),
        vector3(A).applyQuaternion(quaternion3(P)),
      );
      agree(
        p.slerp(q, 0.3),
        gl.quat.slerp([], P, Q, 0.3),
        wgpu.quatd.slerp(P, Q, 0.3),
        quaternion3(P).slerp(quaternion3(Q), 0.3),
      );
      agree(p.toRotationMatrix(), gl.mat3.fromQuat([], P));
      agree(p.angularDistance(q), quaternion3(P).angleTo(quaternion3(Q)));
      agree(p.rotateTowards(q, 0.4), quaternion3(P).rotateTowards(quaternion3(Q), 0.4));
      agree(
        Quaternion.fromTwoVectors(a, b),
        quaternion3([]).setFromUnitVectors(vector3(unitOf(A)), vector3(unitOf(B))),
      );
    });

    it.each(ORDERS.slice(0, 6))('mean the same by the order %s', (order) => {
      const xyz = [0.3, -1.1, 0.8];
      const inOrder = (list) => Array.from(order, (letter) => list['XYZ'.indexOf(letter)]);
      agree(
        Quaternion.fromEuler(...inOrder(xyz), order),
        quaternion3([]).setFromEuler(new three.Euler(...xyz, order)),
        wgpu.quatd.fromEuler(...xyz, order.toLowerCase()),
        gl.quat.fromEuler([], ...xyz.map(three.MathUtils.radToDeg), order.toLowerCase()),
      );
      agree(q.toEuler(order), inOrder(new three.Euler().setFromQuaternion(quaternion3(Q), order).toArray()));
    });

    it.each(ORDERS.slice(6))('mean the same by the order %s', (order) => {
      const theirs = quaternion3([]);
      three.MathUtils.setQuaternionFromProperEuler(theirs, 0.3, -1.1, 0.8, order);
      agree(Quaternion.fromEuler(0.3, -1.1, 0.8, order), theirs);
    });
  });

  it('has the same vector helpers', () => {
    agree(
      a.lerp(b, 0.3),
      gl.vec3.lerp([], A, B, 0.3),
      wgpu.vec3d.lerp(A, B, 0.3),
      vector3(A).lerp(vector3(B), 0.3),
    );
    agree(
      a.distance(b),
      gl.vec3.distance(A, B),
      wgpu.vec3d.distance(A, B),
      vector3(A).distanceTo(vector3(B)),
    );
    agree(a.squaredDistance(b), gl.vec3.squaredDistance(A, B), wgpu.vec3d.distanceSq(A, B));
    agree(a.angleTo(b), gl.vec3.angle(A, B), wgpu.vec3d.angle(A, B), vector3(A).angleTo(vector3(B)));
    agree(a.reflect(b), vector3(A).reflect(vector3(unitOf(B))));
    agree(a.projectOnto(b), vector3(A).projectOnVector(vector3(B)));
    agree(a.clampLength(5, 6), vector3(A).clampLength(5, 6));
    agree(a.clampLength(0, 2), vector3(A).clampLength(0, 2), wgpu.vec3d.truncate(A, 2));
  });

  describe('values', () => {
    it.each([
      ['gl-matrix', gl],
      ['wgpu-matrix', wgpu],
    ])('go to and from %s in one call', (_, { mat4, quat, vec3 }) => {
      for (const [Class, module, list] of [
        [Matrix4, mat4, M],
        [Quaternion, quat, [1, 2, 3, 4]],
        [Vector3, vec3, A],
      ]) {
        const [ours, theirs] = [Class.fromArray(module.clone(list)), module.create()];
        expect(ours.toArray(theirs)).toBe(theirs);
        expect([...theirs]).toEqual(list);
      }
    });

    it('keep the translation where each library has it', () => {
      const theirs = [
        gl.mat4.fromTranslation(gl.mat4.create(), A),
        wgpu.mat4.translation(A),
        matrix3().makeTranslation(...A).elements,
      ];
      for (const list of theirs) expect([...Matrix4.fromArray(list).col(3)]).toEqual([...A, 1]);
    });

    it('go to and from three.js in one call', () => {
      const theirs = new three.Matrix3(1, 2, 3, 4, 5, 6, 7, 8, 9);
      expect(Matrix3.fromArray(theirs.elements).equals(new Matrix3(1, 2, 3, 4, 5, 6, 7, 8, 9))).toBe(true);
      new Matrix3(9, 8, 7, 6, 5, 4, 3, 2, 1).toArray(theirs.elements);
      expect(theirs.equals(new three.Matrix3(9, 8, 7, 6, 5, 4, 3, 2, 1))).toBe(true);
      for (const [Class, Theirs, list] of [
        [classes.Vector2, three.Vector2, [1, 2]],
        [Vector3, three.Vector3, A],
        [classes.Vector4, three.Vector4, [1, 2, 3, 4]],
        [Quaternion, three.Quaternion, [1, 2, 3, 4]],
      ]) {
        const ours = Class.from(new Theirs(...list));
        expect([[...ours], new Theirs().copy(ours).toArray()]).toEqual([list, list]);
      }
    });

    it('share memory through a map', () => {
      const theirs = (scalar === 'f32' ? wgpu.mat4 : wgpu.mat4d).create();
      composeTransform(a, p, scale, Matrix4.map(theirs));
      agree(theirs, gl.mat4.fromRotationTranslationScale([], P, A, SCALE));
    });
  });
});
