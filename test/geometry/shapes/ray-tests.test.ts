import * as three from 'three';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../../support/close.js';
import { drawing, SCALARS, minus, plus, times } from './samples.js';

const theirs = (list) => new three.Vector3(...list);

describe.each(SCALARS)('ray tests in $scalar', ({ vec, box, plane, ray, sphere, tolerance, ...classes }) => {
  const hitTriangle = (line, corners, options?) =>
    line.intersectTriangle(...corners.map((p) => vec(...p)), options);
  const triangleCase = (backfaceCulling) => (draw) => {
    const corners = [draw(2), draw(2), draw(2)];
    return [
      (line, s) =>
        hitTriangle(
          line,
          corners.map((p) => times(s, p)),
          { backfaceCulling },
        ),
      (peer, target) => peer.intersectTriangle(...corners.map(theirs), backfaceCulling, target),
    ];
  };

  /** A random target, as our test of it at a scale and as three's. */
  const TARGETS = {
    plane(draw) {
      const [normal, [offset]] = [draw(), draw()];
      return [
        (line, s) => line.intersectPlane(plane(normal, s * offset)),
        (peer, target) => peer.intersectPlane(new three.Plane(theirs(normal), offset), target),
      ];
    },
    box(draw) {
      const [min, max] = [draw().map((x) => -Math.abs(x)), draw(2).map(Math.abs)];
      return [
        (line, s) => line.intersectBox(box(times(s, min), times(s, max))),
        (peer, target) => peer.intersectBox(new three.Box3(theirs(min), theirs(max)), target),
      ];
    },
    sphere(draw) {
      const [center, radius] = [draw(), Math.abs(draw(2)[0])];
      return [
        (line, s) => line.intersectSphere(sphere(times(s, center), s * radius)),
        (peer, target) => peer.intersectSphere(new three.Sphere(theirs(center), radius), target),
      ];
    },
    triangle: triangleCase(false),
    'front of a triangle': triangleCase(true),
  };

  it.each(Object.keys(TARGETS))('agree with three on a %s, at any scale', (name) => {
    const draw = drawing(1);
    let hits = 0;
    for (let trial = 0; trial < 1500; trial++) {
      const [origin, direction] = [draw(2), draw()];
      const [ours, peers] = TARGETS[name](draw);
      const point = peers(new three.Ray(theirs(origin), theirs(direction).normalize()), new three.Vector3());
      if (point) hits++;
      // Powers of two beyond 1e20 and 1e-20, so that the inputs are not rounded again.
      for (const s of [1, 2 ** 70, 2 ** -70]) {
        const t = ours(ray(times(s, origin), times(s, direction)), s);
        if (!point) expect(t).toBeUndefined();
        else expectClose(plus(origin, times(t, direction)), point.toArray(), 1e-10);
      }
    }
    expect(hits).toBeGreaterThan(20);
    expect(hits).toBeLessThan(1400);
  });

  const cube = box([0, 0, 0], [1, 1, 1]);

  it.each([
    ['along a face', [-2, 0, 0.5], [1, 0, 0], 2],
    ['along the far face, with negative zeros', [-2, 1, 0.5], [1, -0, -0], 2],
    ['along an edge', [1, 1, 4], [0, 0, -2], 1.5],
    ['beside a face', [-2, 1.0001, 0.5], [1, 0, 0], undefined],
    ['through one corner', [-1, 1, 0], [1, -1, 0], 1],
    ['from inside', [0.5, 0.5, 0.25], [0, 0, 1], 0.75],
    ['from a face, inward', [0, 0.5, 0.5], [1, 0, 0], 0],
    ['from a face, outward', [0, 0.5, 0.5], [-1, 0, 0], 0],
    ['away', [2, 0.5, 0.5], [1, 0, 0], undefined],
  ])('meet a box %s', (_, origin, direction, t) => {
    expect(ray(origin, direction).intersectBox(cube)).toBe(t);
  });

  it('meet flat, endless and empty boxes', () => {
    const down = ray([0.5, 0.5, 3], [0, 0, -1]);
    expect(down.intersectBox(box([0, 0, 1], [1, 1, 1]))).toBe(2);
    expect(down.intersectBox(box([-Infinity, -Infinity, -Infinity], [Infinity, Infinity, 0]))).toBe(3);
    expect(down.intersectBox(new classes.AlignedBox3())).toBeUndefined();
    expect(ray([0, 0, 1e20], [0, 0, -1]).intersectBox(box([0, 0, 1], [1, 1, 0]))).toBeUndefined();
  });

  it('work in the plane', () => {
    const square = box([1, 1], [3, 2]);
    expect(ray([0, 0], [2, 1]).intersectBox(square)).toBe(1);
    expect(ray([0, 2], [1, 0]).intersectBox(square)).toBe(1);
    expect(ray([0, 0], [1, 3]).intersectBox(square)).toBeUndefined();
    expect(ray([0, 0], [1, 1]).intersectPlane(plane([0, 2], -6))).toBe(3);
    expect(ray([0, 0], [1, -1]).intersectPlane(plane([0, 2], -6))).toBeUndefined();
  });

  it('meet a parallel plane only from within it', () => {
    const floor = plane([0, 1, 0], 0);
    expect(ray([0, 0, 0], [1, 0, 0]).intersectPlane(floor)).toBe(0);
    expect(ray([0, 0, 0], [0, 1, 0]).intersectPlane(floor)).toBe(0);
    for (const y of [1, -1]) expect(ray([0, y, 0], [1, 0, 0]).intersectPlane(floor)).toBeUndefined();
  });

  it.each([
    ['from the centre', [0, 0, 0], [0, 2, 0], 2.5],
    ['from inside, outward', [0, 3, 3], [0, 0, 1], 1],
    ['from the surface', [3, 4, 0], [1, 0, 0], 0],
    ['at a tangent', [-7, 5, 0], [1, 0, 0], 7],
    ['away', [6, 0, 0], [1, 0, 0], undefined],
  ])('meet a sphere %s', (_, origin, direction, t) => {
    expect(ray(origin, direction).intersectSphere(sphere([0, 0, 0], 5))).toBe(t);
  });

  it('tell a hit from a miss on a far, small sphere', () => {
    const far = sphere([0, 0, 1e9], 0.625);
    expectClose(ray([0.375, 0, 0], [0, 0, 1]).intersectSphere(far), 1e9 - 0.5, 1e-15);
    expect(ray([0.63, 0, 0], [0, 0, 1]).intersectSphere(far)).toBeUndefined();
  });

  it('hit the edges and corners of a triangle, and cull its back', () => {
    const corners = [
      [0, 0, 0],
      [2, 0, 0],
      [0, 2, 0],
    ];
    for (const [x, y] of [
      [0, 0],
      [2, 0],
      [0, 2],
      [1, 0],
      [0, 1],
      [1, 1],
    ]) {
      expect(hitTriangle(ray([x, y, 3], [0, 0, -1]), corners, { backfaceCulling: true })).toBe(3);
      expect(hitTriangle(ray([x, y, -3], [0, 0, 1]), corners, {})).toBe(3);
      expect(hitTriangle(ray([x, y, -3], [0, 0, 1]), corners, { backfaceCulling: true })).toBeUndefined();
      expect(hitTriangle(ray([x, y, 0], [1, 2, 3]), corners)).toBe(0);
    }
    expect(hitTriangle(ray([-1, 0.5, 0], [1, 0, 0]), corners)).toBeUndefined();
  });

  it('miss triangles without area', () => {
    const draw = drawing(2);
    for (let trial = 0; trial < 500; trial++) {
      const [a, origin] = [draw(), draw(5)];
      const line = ray(origin, minus(a, origin));
      for (const corners of [
        [a, a, a],
        [a, a, draw()],
        [times(-2, a), a, times(4, a)],
      ]) {
        expect(hitTriangle(line, corners)).toBeUndefined();
      }
    }
  });

  it('find no gap at the shared edges and vertex of a fan', () => {
    const random = drawing(3);
    // Thirds are not exact, so that doubles are rounded too.
    const draw = (size) => times(1 / 3, random(size));
    for (let trial = 0; trial < 2000; trial++) {
      const hub = draw(1);
      const rim = [
        [2, 0, 0],
        [-1, 2, 0],
        [-1, -2, 0],
      ].map((spoke) => plus(spoke, draw(0.5)));
      const origin = plus([0, 0, 9], draw(9));
      for (const share of [0, 0.3]) {
        const line = ray(origin, minus(plus(hub, times(share, minus(rim[0], hub))), origin));
        const hits = rim.map((spoke, k) => hitTriangle(line, [hub, spoke, rim[(k + 1) % 3]]));
        expectClose(
          hits.find((t) => t !== undefined),
          1,
          tolerance,
        );
      }
    }
  });

  it('miss wherever there is a NaN', () => {
    for (let place = 0; place < 6; place++) {
      const values = [0.25, 0.25, 3, 0, 0, -1].map((x, k) => (k === place ? NaN : x));
      const line = ray(values.slice(0, 3), values.slice(3));
      expect(line.intersectBox(cube)).toBeUndefined();
      expect(line.intersectPlane(plane([0, 0, 1], 0))).toBeUndefined();
      expect(line.intersectSphere(sphere([0, 0, 0], 1))).toBeUndefined();
      expect(
        hitTriangle(line, [
          [0, 0, 0],
          [1, 0, 0],
          [0, 1, 0],
        ]),
      ).toBeUndefined();
    }
  });

  it('take views, maps and dynamic vectors as corners', () => {
    const a = classes.Matrix3.identity().col(0);
    const b = classes.Vector3.map([9, 0, 1, 0], { offset: 1 });
    const c = classes.VectorX.fromArray([0, 0, 1]);
    expectClose(ray([0, 0, 0], [1, 1, 1]).intersectTriangle(a, b, c), 1 / 3, 1e-15);
  });
});
