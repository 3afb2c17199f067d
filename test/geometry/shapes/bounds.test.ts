import { describe, expect, it } from 'vitest';
import { table } from '../../support/kinds.js';
import { seeded } from '../../support/random.js';
import { SCALARS } from './samples.js';

describe.each(SCALARS)('bounds in $scalar', ({ scalar, tolerance, vec, box, ray, sphere, ...classes }) => {
  const { AlignedBox3: Box, Sphere3: Sphere, ParametrizedLine3: Line } = classes;
  const random = seeded(1);
  const number = (size = 1) => size * (2 * random() - 1);
  const point = (size = 1) => vec(number(size), number(size), number(size));
  /** On a coarse grid, where edges lie in the faces of a box. */
  const gridPoint = (size = 1) => point(2).unaryExpr(Math.round).scale(size);

  describe('of a triangle', () => {
    it('are hit by a ray through its corner', () => {
      const corners = [vec(0, 0, 0), vec(1, 0, 0), vec(0, 1, 0)];
      const line = Line.through(vec(-3, 0, 1), corners[0]);
      const hits = [line.intersectTriangle(...corners), line.intersectBox(Box.fromPoints(corners))];
      for (const t of hits) expect(t).toBeCloseTo(Math.sqrt(10), 5);
    });

    it('are hit by every ray that hits it', () => {
      let hits = 0;
      for (let trial = 0; trial < 30_000; trial++) {
        const size = 10 ** (trial % 7);
        const corners = [0, 1, 2].map(() => (trial % 2 ? gridPoint : point)(size / 100));
        const aim = corners[0].lerp(corners[1], [0, 1, 0.5, random()][Math.floor(4 * random())]);
        const step = (random() < 0.5 ? gridPoint : point)();
        if (step.isZero()) continue;
        // From afar, from close by, and from the edge itself.
        const line = new Line(aim.addScaled(step, -[1, 1e3, 1e-9, 0][Math.floor(4 * random())]), step);
        if (line.intersectTriangle(...corners) === undefined) continue;
        hits++;
        if (line.intersectBox(Box.fromPoints(corners)) === undefined)
          expect.fail(`${line} misses the box of ${corners}`);
        if (line.intersectSphere(Sphere.fromPoints(corners)) === undefined)
          expect.fail(`${line} misses the sphere of ${corners}`);
      }
      expect(hits).toBeGreaterThan(5000);
    });

    it('are still missed by more than rounding, however large', () => {
      const gap = scalar === 'f32' ? 1e-6 : 1e-13;
      expect(ray([-1, 0.5, 1 - gap], [1, 0, -1]).intersectBox(box([0, 0, 0], [1, 1, 1]))).toBe(undefined);
      expect(ray([-1, 0.5, 1 - 1e-6], [1, 0, -1]).intersectBox(box([0, 0, 0], [Infinity, 1, 1e30]))).toBe(
        undefined,
      );
      expect(ray([1 + gap, 0, 3], [0, 0, -1]).intersectSphere(sphere([0, 0, 0], 1))).toBe(undefined);
    });
  });

  describe('of points', () => {
    it('hold them after a move', () => {
      const moved = Sphere.fromPoints([vec(0, 0, 0), vec(1, 0, 0)]).translate(vec(0.1, 0, 0));
      expect([moved.contains(vec(1.1, 0, 0)), moved.contains(vec(0.1, 0, 0))]).toEqual([true, true]);
      expect(Math.abs(moved.radius() - 0.5)).toBeLessThan(tolerance / 10);
      expect(moved.radius()).toBe(vec(moved.radius(), 0).x);
    });

    /** Each changes a bound, and gives the points that it should then hold. */
    const STEPS = [
      (bound, points, size) => {
        const by = point(size);
        bound.translate(by);
        return points.map((p) => p.add(by));
      },
      (bound, points, size) => {
        const pose = new classes.Isometry3(classes.Quaternion.unitRandom(random));
        // The last move brings the points back to the origin, which cancels their digits.
        pose.translate(random() < 0.5 ? point(size) : points[0].neg());
        bound.transform(pose);
        return points.map((p) => pose.transformPoint(p));
      },
      (bound, points) => {
        const w = [1, 3, -0.7][Math.floor(3 * random())];
        const m = classes.Matrix4.fromRows(table(4, 4, (i, j) => (i < 3 ? number() : j < 3 ? 0 : w)));
        bound.transform(m);
        return points.map((p) => m.transformPoint(p));
      },
      (bound, points, size) => {
        const added = points[0].add(point(size));
        bound.extend(added);
        return [...points, added];
      },
      (bound, points, size) => {
        // In line with the first two points, so that the merged sphere touches them.
        const added = [number(size), number(size)].map((t) => points[0].lerp(points[1], t));
        bound.merged(bound.constructor.fromPoints(added), bound);
        return [...points, ...added];
      },
    ];

    it.each([Sphere, Box])('hold them through any changes, in a $name', (Class) => {
      for (let trial = 0; trial < 3000; trial++) {
        const [size, center] = [10 ** ((trial % 5) - 2), point(10 ** (trial % 4))];
        let points = [center.add(point()), center.add(point())];
        const bound = Class.fromPoints(points);
        for (let step = 0; step < 3; step++) {
          const kind = Math.floor(random() * STEPS.length);
          points = STEPS[kind](bound, points, size);
          if (!points.every((p) => bound.contains(p))) expect.fail(`${bound} lost a point in step ${kind}`);
          for (const to of ['f32', 'f64']) {
            const cast = bound.cast(to);
            if (!points.every((p) => cast.contains(p.cast(to))))
              expect.fail(`${bound} lost a point as ${to}`);
          }
        }
      }
    });

    it('hold them under a scale whose square is out of range', () => {
      for (const factor of scalar === 'f32' ? [1e-30, 1e30] : [1e-200, 1e200]) {
        const scaled = sphere([0, 0, 0], 1).transform(new classes.Scaling3(factor));
        expect([1, 2].map((x) => scaled.contains(vec(x * factor, 0, 0)))).toEqual([true, false]);
      }
    });

    it('do not grow where nothing is rounded', () => {
      const ball = sphere([1, 2, 3], 2);
      for (const same of [
        ball.translated(vec(0, 0, 0)),
        ball.merged(ball),
        ball.cast('f64'),
        ball.cast(scalar),
      ])
        expect(same.radius()).toBe(2);
      expect(sphere([1, 2, 3], 0).translate(point()).radius()).toBe(0);
    });
  });
});
