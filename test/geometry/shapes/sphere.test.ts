import { ShapeError } from 'orthant';
import * as three from 'three';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../../support/close.js';
import { expectRefusal } from '../../support/refusal.js';
import { drawing, plus, SCALARS } from './samples.js';

const ball = (s) => [...s.center(), s.radius()];

describe.each(SCALARS)('a sphere in $scalar', (classes) => {
  const { tolerance, vec, box, plane, sphere, Sphere3: Sphere, Matrix4 } = classes;

  it('measures and meets as three does', () => {
    const draw = drawing(7);
    const theirs = (list) => new three.Vector3(...list);
    for (let trial = 0; trial < 300; trial++) {
      const [c, p, sizes] = [draw(), draw(2), draw(2).map(Math.abs)];
      const [a, b] = [sphere(c, sizes[0]), sphere(p, sizes[1])];
      const [peerA, peerB] = [new three.Sphere(theirs(c), sizes[0]), new three.Sphere(theirs(p), sizes[1])];
      const distance = peerA.distanceToPoint(theirs(p));
      expectClose(
        [a.signedDistance(vec(...p)), a.distance(vec(...p))],
        [distance, Math.max(distance, 0)],
        1e-14,
        1,
      );
      expect([
        a.contains(vec(...p)),
        a.intersects(b),
        a.intersects(box(p, plus(p, sizes))),
        a.intersects(plane(p, 1)),
      ]).toEqual([
        peerA.containsPoint(theirs(p)),
        peerA.intersectsSphere(peerB),
        peerA.intersectsBox(new three.Box3(theirs(p), theirs(plus(p, sizes)))),
        peerA.intersectsPlane(new three.Plane(theirs(p), 1).normalize()),
      ]);
      const [union, grown] = [peerA.clone().union(peerB), peerA.clone().expandByPoint(theirs(p))];
      const merged = a.merged(b);
      expectClose(ball(merged), [...union.center, union.radius], tolerance);
      expectClose(ball(a.clone().extend(vec(...p))), [...grown.center, grown.radius], tolerance);
      expect([merged.contains(a), merged.contains(b)]).toEqual([true, true]);
      expect([a.clone().extend(b).equals(merged), a.merged(b, b).equals(merged)]).toEqual([true, true]);
    }
  });

  it.each([1, 1e20, 1e-20])('holds every point that it was made from, at scale %d', (s) => {
    const draw = drawing(8);
    for (let count = 1; count < 60; count++) {
      const points = Array.from({ length: count }, () => vec(...draw(s)));
      const bound = Sphere.fromPoints(points);
      const peer = new three.Sphere().setFromPoints(points.map((p) => new three.Vector3(...p)));
      expectClose(ball(bound), [...peer.center, peer.radius], tolerance);
      expect(points.every((p) => bound.contains(p))).toBe(true);
    }
  });

  it('grows by the greatest stretch of a transform', () => {
    const turn = Matrix4.fromArray(
      new three.Matrix4().makeRotationFromEuler(new three.Euler(1, 2, 3)).elements,
    );
    const scaling = vec(2, -5, 1, 1).asDiagonal().toDense();
    for (const m of [turn.mul(scaling), scaling.mul(turn)]) {
      const center = m.mul(vec(1, 2, 3, 1)).head(3);
      expectClose(ball(sphere([1, 2, 3], 2).transformed(m)), [...center, 10], tolerance);
    }
    // A unit shear stretches by the golden ratio.
    const sheared = sphere([0, 0, 0], 1).transformed(Matrix4.identity().setAt(0, 1, 1));
    expect(sheared.radius()).toBeGreaterThan((1 + Math.sqrt(5)) / 2);
  });

  it('moves, and has a volume', () => {
    const s = sphere([1, 2, 3], 3);
    expectClose(ball(s.translated(vec(1, 0, -1))), [2, 2, 2, 3], tolerance / 10);
    expectClose(ball(s.translate(s.center())), [2, 4, 6, 3], tolerance / 10);
    expectClose(sphere([1, 2, 3], 3).volume(), 36 * Math.PI, 1e-15);
  });

  it('needs a radius and a point', () => {
    expectRefusal(RangeError, 'radius must be zero or more', () => sphere([0, 0, 0], -1));
    expectRefusal(TypeError, 'expected a number, got undefined', () => new Sphere(vec(0, 0, 0)));
    expectRefusal(ShapeError, 'at least one point', () => Sphere.fromPoints([]));
  });
});
