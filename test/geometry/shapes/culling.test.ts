import {
  Frustum,
  Matrix3d,
  Matrix4d,
  Matrix4i,
  NumericalError,
  perspective,
  ShapeError,
  Vector2d,
  Vector3d,
  Vector3i,
} from 'orthant';
import * as three from 'three';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../../support/close.js';
import { expectRefusal } from '../../support/refusal.js';
import { drawing, SCALARS, plus, times } from './samples.js';

const theirs = (list) => new three.Vector3(...list);
const WEBGL = { depth: 'webgl' };
const SYSTEMS = { webgl: three.WebGLCoordinateSystem, webgpu: three.WebGPUCoordinateSystem };
const VIEW = new three.Matrix4()
  .makeRotationFromEuler(new three.Euler(0.3, -0.5, 0.2))
  .setPosition(1, -2, -4);

const CLIP_SPACES = ['webgl', 'webgpu'].flatMap((depth) =>
  [false, true].map((reversedZ) => ({ depth, reversedZ })),
);

/** The third row of a perspective from 0.5 to infinity. */
const ENDLESS_ROWS = {
  webgl: [
    [-1, -1],
    [1, 1],
  ],
  webgpu: [
    [-1, -0.5],
    [0, 0.5],
  ],
};

describe.each(SCALARS)('Frustum with $scalar', ({ vec, box, sphere, tolerance, ...classes }) => {
  const { Matrix4 } = classes;

  describe.each(['makePerspective', 'makeOrthographic'])('from %s', (make) => {
    it.each(CLIP_SPACES)('culls as three does in $depth, reversed $reversedZ', (options) => {
      const project = (...rest) => new three.Matrix4()[make](-2, 3, 2.5, -1.5, 2, 9, ...rest);
      const peer = new three.Frustum().setFromProjectionMatrix(project().multiply(VIEW));
      const matrix = Matrix4.fromArray(project(SYSTEMS[options.depth]).multiply(VIEW).elements);
      if (options.reversedZ)
        matrix.row(2).assign(
          matrix
            .row(3)
            .scale(options.depth === 'webgpu' ? 1 : 0)
            .sub(matrix.row(2)),
        );
      const frustum = Frustum.fromMatrix(matrix, options);
      expectClose(
        frustum.planes().map((plane) => plane.coeffs().toArray()),
        [1, 0, 2, 3, 5, 4].map((k) => [...peer.planes[k].normal, peer.planes[k].constant]),
        tolerance,
      );

      const draw = drawing(4);
      const seen = new Set();
      for (let trial = 0; trial < 1000; trial++) {
        const [p, sizes] = [draw(7), draw(2).map(Math.abs)];
        const isSeen = peer.intersectsSphere(new three.Sphere(theirs(p), sizes[0]));
        seen.add(isSeen);
        expect(frustum.containsPoint(vec(...p))).toBe(peer.containsPoint(theirs(p)));
        expect(frustum.intersectsSphere(sphere(p, sizes[0]))).toBe(isSeen);
        expect(frustum.intersectsSphere(vec(...p), sizes[0])).toBe(isSeen);
        expect(frustum.intersectsSphere(classes.VectorX.fromArray(p), sizes[0])).toBe(isSeen);
        const max = plus(p, sizes);
        expect(frustum.intersectsBox(box(p, max))).toBe(
          peer.intersectsBox(new three.Box3(theirs(p), theirs(max))),
        );
      }
      expect(seen.size).toBe(2);
    });
  });

  it.each(CLIP_SPACES)('has no far plane at infinity in $depth, reversed $reversedZ', (options) => {
    const [a, b] = ENDLESS_ROWS[options.depth][+options.reversedZ];
    const projection = new Matrix4(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, a, b, 0, 0, -1, 0);
    const inWorld = (p) => vec(...theirs(p).applyMatrix4(VIEW.clone().invert()));
    for (const scale of [1, 1e20, 1e-20]) {
      const frustum = Frustum.fromMatrix(
        projection.mul(Matrix4.fromArray(VIEW.elements)).scale(scale),
        options,
      );
      expect(frustum.planes()).toHaveLength(5);
      const verdicts = [0.6, -0.49, -0.51, -1e30].map((z) => frustum.containsPoint(inWorld([0, 0, z])));
      expect(verdicts).toEqual([false, false, true, true]);
    }
  });

  it('takes the very options of the projection, but no mistyped one', () => {
    const lens = { fovY: 1, aspect: 2, near: 1, far: 9, depth: 'webgpu', reversedZ: true };
    const projection = perspective(lens, new Matrix4());
    const frustum = Frustum.fromMatrix(projection, lens);
    expect([0.9, 1.1, 8.9, 9.1].map((z) => frustum.containsPoint(vec(0, 0, -z)))).toEqual([
      false,
      true,
      true,
      false,
    ]);
    expect(() => Frustum.fromMatrix(projection, { ...lens, reverseZ: true })).toThrow(
      /got the string "reverseZ"/,
    );
  });

  it('keeps a far plane that reversed depth can still tell from infinity', () => {
    const projection = new Matrix4(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1e-20, 1, 0, 0, -1, 0);
    const frustum = Frustum.fromMatrix(projection, { depth: 'webgpu', reversedZ: true });
    expect([0.9e20, 1.1e20].map((z) => frustum.containsPoint(vec(0, 0, -z)))).toEqual([true, false]);
  });

  it.each([1, 2 ** 70, 2 ** -70])('counts touching as inside, at scale %d', (s) => {
    const frustum = Frustum.fromMatrix(vec(1, 1, 1, s).asDiagonal().toDense(), WEBGL);
    expect(frustum.containsPoint(vec(s, -s, s))).toBe(true);
    expect(frustum.intersectsSphere(vec(3 * s, 0, 0), 2 * s)).toBe(true);
    expect(frustum.intersectsSphere(vec(3 * s, 0, 0), 1.99 * s)).toBe(false);
    expect(frustum.intersectsBox(box(times(s, [1, 1, 1]), times(s, [2, 2, 2])))).toBe(true);
  });

  it('sees an endless box, but not an empty one or NaN', () => {
    const frustum = Frustum.fromMatrix({ matrix: () => Matrix4.identity().transposeView() }, WEBGL);
    expect(frustum.intersectsBox(box(times(-Infinity, [1, 1, 1]), times(Infinity, [1, 1, 1])))).toBe(true);
    expect(frustum.intersectsBox(new classes.AlignedBox3())).toBe(false);
    expect(frustum.intersectsBox(box([0.5, 0, 0], [0, 1, 1]))).toBe(false);
    expect(frustum.intersectsBox(box([NaN, 0, 0], [1, 1, 1]))).toBe(false);
    expect(frustum.containsPoint(vec(0, NaN, 0))).toBe(false);
    expect(frustum.intersectsSphere(vec(0, 0, 0), NaN)).toBe(false);
  });
});

describe('Frustum', () => {
  const cube = () => Frustum.fromMatrix(Matrix4d.identity(), WEBGL);

  it('culls nothing until it is set', () => {
    const frustum = new Frustum();
    expect(frustum.containsPoint(new Vector3d(9, 9, 9))).toBe(true);
    expect(frustum.setFromMatrix(Matrix4d.identity(), WEBGL)).toBe(frustum);
    expect(frustum.containsPoint(new Vector3d(9, 9, 9))).toBe(false);
  });

  it('is copied, compared, printed and read back', () => {
    const tilted = Frustum.fromMatrix(Matrix4d.fromArray(VIEW.elements), WEBGL);
    for (const copy of [
      tilted.clone(),
      cube().assign(tilted),
      Frustum.fromJSON(JSON.parse(JSON.stringify(tilted))),
    ]) {
      expect(copy).toBeInstanceOf(Frustum);
      expect([copy.equals(tilted), copy.isApprox(tilted), copy.isApprox(cube())]).toEqual([
        true,
        true,
        false,
      ]);
    }
    expect(new Frustum().equals(tilted)).toBe(false);
    expect(String(cube())).toMatch(/^Frustum\(\[1, 0, 0, 1\], \[-1, 0, 0, 1\], /);
  });

  it.each([
    [TypeError, 'depth', (f) => f.setFromMatrix(Matrix4d.identity())],
    [TypeError, 'webgl, webgpu', (f) => f.setFromMatrix(Matrix4d.identity(), { depth: 'metal' })],
    [TypeError, 'reverseZ', (f) => f.setFromMatrix(Matrix4d.identity(), { depth: 'webgl', reverseZ: true })],
    [TypeError, 'boolean', (f) => f.setFromMatrix(Matrix4d.identity(), { depth: 'webgl', reversedZ: 1 })],
    [TypeError, 'i32', (f) => f.setFromMatrix(Matrix4i.identity(), WEBGL)],
    [TypeError, 'plain array', (f) => f.setFromMatrix(VIEW.elements, WEBGL)],
    [ShapeError, '4x4 and 3x3', (f) => f.setFromMatrix(Matrix3d.identity(), WEBGL)],
    [NumericalError, 'no volume', (f) => f.setFromMatrix(new Matrix4d(), WEBGL)],
    [NumericalError, 'not finite', (f) => Frustum.fromMatrix(Matrix4d.identity().setAt(2, 3, NaN), WEBGL, f)],
    [ShapeError, '3x1 and 2x1', (f) => f.containsPoint(new Vector2d())],
    [TypeError, 'i32', (f) => f.containsPoint(new Vector3i())],
    [TypeError, 'null', (f) => f.containsPoint(null)],
    [RangeError, 'radius', (f) => f.intersectsSphere(new Vector3d(), -1)],
    [TypeError, 'a number', (f) => f.intersectsSphere(new Vector3d(), '1')],
    [TypeError, 'a center and a radius', (f) => f.intersectsSphere(new Vector3d())],
    [ShapeError, 'AlignedBox2f', (f) => f.intersectsBox(SCALARS[0].box([0, 0], [1, 1]))],
    [TypeError, 'Sphere3f', (f) => f.intersectsBox(SCALARS[0].sphere([0, 0, 0], 1))],
    [TypeError, 'a Frustum', (f) => f.assign({})],
    [TypeError, 'fromMatrix', () => new Frustum(Matrix4d.identity())],
    [ShapeError, '6 planes', () => Frustum.fromJSON({ planes: [[1, 0, 0, 0]] })],
    [NumericalError, 'unit normal', () => Frustum.fromJSON({ planes: Array(6).fill([2, 0, 0, 0]) })],
  ])('refuses bad input and stays as it was: %o, %s', (error, text, call) => {
    const frustum = cube();
    expectRefusal(error, text, () => call(frustum));
    expect(frustum.equals(cube())).toBe(true);
  });
});
