import {
  Affine3d,
  decomposeTransform,
  frustum,
  lookAt,
  normalMatrix,
  NumericalError,
  orthographic,
  perspective,
  project,
  ShapeError,
  unproject,
  Vector3i,
} from 'orthant';
import { describe, expect, it } from 'vitest';
import { rowsOf } from '../support/kinds.js';
import { expectRefusal } from '../support/refusal.js';
import { SCALARS, numbersOf } from '../support/geometry.js';

const LENS = { fovY: 1, aspect: 1.5, near: 0.5, far: 20, depth: 'webgpu' };
const VOLUME = { left: -1, right: 2, bottom: -3, top: 4, near: 0.5, far: 20, depth: 'webgl' };

/** `call(out)` throws this error, whose message has `text`, and leaves `out` as it was. */
function refuses(Class, text, call, out = {}) {
  const before = numbersOf(out);
  expectRefusal(Class, text, () => call(out));
  expect(numbersOf(out)).toEqual(before);
}

describe.each(SCALARS)('bad geometry in %s', (scalar, classes) => {
  const { Quaternion, AngleAxis, Rotation2D, Affine3, Isometry3, Matrix4, Vector3, vector, matrix } = classes;
  const [zero, v] = [vector(0, 0, 0), vector(1, 2, 3)];
  const [q, sevens] = [Quaternion.fromXYZW(0.2, -0.4, 0.4, 0.8), Matrix4.constant(7)];
  const [least, most] = scalar === 'f32' ? [1e-40, 3e38] : [1e-310, 1.7e308];

  it.each([
    [{ near: 20 }, RangeError, 'far must be beyond near'],
    [{ near: 30 }, RangeError, 'reversedZ'],
    [{ near: 0 }, RangeError, 'near must be above 0'],
    [{ near: Infinity }, RangeError, 'near must be finite'],
    [{ far: NaN }, RangeError, 'far must be finite'],
    [{ aspect: 0 }, RangeError, 'aspect must be above 0'],
    [{ aspect: Infinity }, RangeError, 'aspect must be finite'],
    [{ aspect: least }, RangeError, `out of the range of ${scalar}`],
    [{ fovY: 0 }, RangeError, 'fovY'],
    [{ fovY: 60 }, RangeError, 'radians'],
    [{ depth: undefined }, TypeError, 'webgl, webgpu'],
    [{ depth: 'opengl' }, TypeError, 'webgl, webgpu'],
    [{ far: undefined }, TypeError, 'a number for far'],
    [{ near: '1' }, TypeError, 'a number for near'],
    [{ reversedZ: 1 }, TypeError, 'a boolean for reversedZ'],
    [{ fov: 1 }, TypeError, 'fovY'],
  ])('refuses a perspective with %o', (change, Class, text) => {
    refuses(Class, text, (out) => perspective({ ...LENS, ...change }, out), sevens);
  });

  it('refuses an empty view volume', () => {
    for (const make of [frustum, orthographic]) {
      for (const change of [{ left: 2 }, { top: -3 }, { far: 0.5 }, { right: NaN }, { far: -Infinity }])
        refuses(RangeError, Object.keys(change)[0], (out) => make({ ...VOLUME, ...change }, out), sevens);
    }
    refuses(RangeError, 'finite', (out) => orthographic({ ...VOLUME, far: Infinity }, out), sevens);
  });

  it('refuses a view or a point on the screen that does not exist', () => {
    refuses(NumericalError, 'the eye is at the target', (out) => lookAt(v, v, vector(0, 1, 0), out), sevens);
    refuses(NumericalError, 'up is zero', (out) => lookAt(v, zero, zero, out), sevens);
    refuses(NumericalError, 'not finite', (out) => lookAt(v, vector(NaN, 0, 0), v, out), sevens);
    const camera = perspective({ ...LENS, far: Infinity }, new Matrix4());
    refuses(NumericalError, 'plane of the eye', (out) => project(vector(1, 2, 0), camera, out), v);
    refuses(NumericalError, 'infinitely far', (out) => unproject(vector(0, 0, 1), camera, out), v);
    refuses(NumericalError, 'singular', (out) => unproject(zero, sevens, out), v);
    refuses(RangeError, 'empty', (out) => project(v, camera, { width: 0, height: 1 }, out), v);
    refuses(TypeError, 'height', (out) => project(v, camera, { width: 1 }, out), v);
  });

  it('refuses a zero axis, direction or normal', () => {
    const pair = new AngleAxis(1, v);
    refuses(NumericalError, 'the axis is zero', (out) => Quaternion.fromAxisAngle(zero, 1, out), q);
    refuses(NumericalError, 'the axis is zero', () => new AngleAxis(0, zero));
    refuses(NumericalError, 'the axis is zero', (out) => (out.axis = zero), pair);
    refuses(NumericalError, 'is zero', (out) => Quaternion.fromTwoVectors(v, zero, out), q);
    refuses(NumericalError, 'is zero', () => v.angleTo(zero));
    refuses(NumericalError, 'the normal is zero', (out) => v.reflect(zero, out), v);
    refuses(NumericalError, 'the normal is zero', (out) => v.refract(zero, 1, out), v);
    const none = Quaternion.fromXYZW(0, 0, 0, 0);
    refuses(NumericalError, 'is zero', (out) => none.inverse(out), q);
    refuses(NumericalError, 'is zero', (out) => none.toAngleAxis(out), pair);
    refuses(NumericalError, 'is zero', (out) => none.toEuler('XYZ', out), v);
  });

  it.each([NaN, Infinity])('refuses an angle or a share of %d', (bad) => {
    const planar = new Rotation2D(1);
    for (const [call, out] of [
      [() => Quaternion.fromAxisAngle(v, bad, q), q],
      [() => Quaternion.fromEuler(0, bad, 0, 'XYZ', q), q],
      [() => q.slerp(q, bad, q), q],
      [() => new AngleAxis(bad, v)],
      [() => (planar.angle = bad), planar],
      [() => planar.slerp(planar, bad, planar), planar],
      [(plane) => plane.rotate(bad), new classes.Isometry2(planar)],
    ])
      refuses(RangeError, 'must be finite', call, out);
  });

  it('refuses a negative step or length', () => {
    refuses(RangeError, 'at least 0', (out) => q.rotateTowards(q, -1, out), q);
    refuses(RangeError, 'at least 0', (out) => v.moveTowards(zero, -1, out), v);
    refuses(RangeError, 'at least 0', (out) => v.refract(v, -1, out), v);
    refuses(RangeError, 'at least 2', (out) => v.clampLength(2, 1, out), v);
    refuses(RangeError, '0 to 1', (out) => Quaternion.unitRandom(() => 2, out), q);
  });

  it('refuses an inverse that does not exist, or does not fit the scalar', () => {
    for (const factor of [0, least, NaN]) {
      const scaling = new classes.Scaling3(1, factor, 1);
      for (const flat of [
        scaling,
        new Affine3(scaling.mul(q)),
        new classes.Projective3(scaling),
        new classes.Scaling2(factor),
      ])
        refuses(
          NumericalError,
          /inverse: .*(singular|not finite|NaN|too large)/,
          (out) => flat.inverse(out),
          flat.constructor.identity(),
        );
      refuses(
        NumericalError,
        /normalMatrix: .*(singular|not finite|NaN|too large)/,
        (out) => normalMatrix(scaling.matrix(), out),
        classes.Matrix3.ones(),
      );
      refuses(
        NumericalError,
        /inverse: .*(is zero|not finite)/,
        (out) => Quaternion.fromXYZW(0, factor, 0, 0).inverse(out),
        q,
      );
    }
    const far = Affine3.identity()
      .translate(vector(most, 0, 0))
      .scale(0.5);
    refuses(NumericalError, 'not finite', (out) => far.inverse(out), far);
  });

  it('refuses to decompose what is not finite, or into parts that do not fit', () => {
    const parts = { translation: v.clone(), rotation: q.clone(), scale: v.clone() };
    for (const text of ['1 0 0 NaN; 0 1 0 0', `${most} -1 0 0; ${most} 1 0 0`]) {
      const m = matrix(rowsOf(`${text}; 0 0 1 0; 0 0 0 1`));
      refuses(NumericalError, 'not finite', (out) => decomposeTransform(m, out), parts);
    }
    const into = (change) => (out) => decomposeTransform(Matrix4.identity(), { ...out, ...change });
    refuses(ShapeError, '2x1', into({ scale: vector(1, 2) }), parts);
    refuses(TypeError, 'read-only', into({ scale: v.replicate(1, 1) }), parts);
    refuses(TypeError, Quaternion.name, into({ rotation: undefined }), parts);
  });

  it('says what to do in place of a likely slip', () => {
    refuses(TypeError, 'fromXYZW or fromWXYZ', () => new Quaternion(0, 0, 0, 1));
    refuses(TypeError, 'use rotate', () => q.mul(v));
    refuses(TypeError, 'call it with new', () => Affine3());
    refuses(TypeError, `start from ${Affine3.name}`, (out) => out.scale(2), new Isometry3(q));
    refuses(TypeError, 'XYZ, XZY', () => q.toEuler('xyz'));
    refuses(TypeError, 'cast first', () => new Vector3i(1, 2, 3).lerp(new Vector3i(), 0.5));
    refuses(ShapeError, 'cannot mix', () => q.mul(new Rotation2D(1)));
    refuses(ShapeError, 'cannot mix', () => new Affine3().mul(new classes.Affine2()));
    refuses(ShapeError, '3 numbers', () => new classes.Translation3(1, 2));
    refuses(ShapeError, 'plane', () => new Affine3().shear(1, 2));
    refuses(ShapeError, '2x1', () => Vector3.from({ x: 1, y: 2 }));
    refuses(TypeError, 'a number', () => Vector3.from({ x: 1, y: '2', z: 3 }));
    refuses(TypeError, 'x, y, z and w', () => Quaternion.from({ x: 1, y: 2, z: 3 }));
    refuses(TypeError, 'a number', (out) => (out.w = '1'), q);
    refuses(TypeError, 'a number', (out) => out.setXYZW(1, 2, 3), q);
  });

  it('refuses a mirror as an isometry, but not a half turn', () => {
    refuses(NumericalError, 'mirrors', () => new Isometry3(new classes.Scaling3(1, -1, 1).mul(q)));
    refuses(NumericalError, 'mirrors', () => new classes.Isometry2(new classes.Scaling2(1, -1)));
    refuses(TypeError, Affine3.name, (out) => out.rotate(classes.Matrix3.identity().neg()), new Isometry3(q));
    expect(new classes.Isometry2(new classes.Scaling2(-1)).kind).toBe('isometry');
  });

  it('refuses JSON of another scalar, shape or kind', () => {
    const other = scalar === 'f32' ? 'f64' : 'f32';
    for (const value of [q, new AngleAxis(1, v), new Rotation2D(1), new Affine3()]) {
      for (const json of [null, '{}', value.cast(other).toJSON()])
        refuses(TypeError, /fromJSON: expected the (parsed result|scalar)/, () =>
          value.constructor.fromJSON(json),
        );
    }
    refuses(ShapeError, '3x1', () => Quaternion.fromJSON(v.toJSON()));
    refuses(ShapeError, '3 values', () => AngleAxis.fromJSON({ scalar, angle: 1, axis: [1, 0] }));
    refuses(NumericalError, 'orthonormal', () => Isometry3.fromJSON(new classes.Scaling3(1.01).toJSON()));
    refuses(NumericalError, 'last row', () => Affine3.fromJSON(sevens.toJSON()));
  });
});

it('does not claim that translate takes separate numbers', () => {
  refuses(TypeError, 'translate: expected a matrix, got 2', (out) => out.translate(2, 3, 4), new Affine3d());
});

it('does not take the first of three factors for a uniform scale', () => {
  refuses(TypeError, 'scale: takes at most 1 arguments, got 3', (out) => out.scale(2, 3, 4), new Affine3d());
});
