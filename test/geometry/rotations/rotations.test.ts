import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../../support/close.js';
import { plainProduct, rowsOf } from '../../support/kinds.js';
import { seeded } from '../../support/random.js';
import {
  eulerRows,
  expectSameRotation,
  SCALARS,
  ORDERS,
  randomList,
  rotationRows,
  unitOf,
} from '../../support/geometry.js';

const { PI, SQRT1_2 } = Math;
const DEGREE = PI / 180;

const halfAngles = (axis, angle) => [
  ...unitOf(axis).map((x) => x * Math.sin(angle / 2)),
  Math.cos(angle / 2),
];

describe.each(SCALARS)('rotations in %s', (scalar, classes) => {
  const { Quaternion, AngleAxis, Rotation2D, vector, matrix, close, tolerance, tiny, huge } = classes;
  const turn = (axis, angle) => Quaternion.fromAxisAngle(vector(...axis), angle);
  const stored = (value) => (scalar === 'f32' ? Math.fround(value) : value);

  /** Seeded turns, with axes that the scalar holds exactly. */
  function samples(count) {
    const random = seeded(count);
    return Array.from({ length: count }, () => {
      const [axis, angle] = [randomList(random, 3).map(stored), stored(PI * random())];
      return { axis, angle, q: turn(axis, angle), rows: rotationRows(axis, angle) };
    });
  }

  describe('round trips', () => {
    it('go among quaternion, matrix and axis-angle', () => {
      for (const { axis, angle, q, rows } of samples(200)) {
        close([...q], halfAngles(axis, angle), 1);
        close(q.toRotationMatrix(), rows, 1);
        close(new AngleAxis(angle, vector(...axis)).toRotationMatrix(), rows, 1);
        expectSameRotation(Quaternion.fromRotationMatrix(matrix(rows)), halfAngles(axis, angle), tolerance);
        const negated = Quaternion.from(q.coeffs().neg());
        for (const pair of [
          q.toAngleAxis(),
          AngleAxis.fromQuaternion(negated),
          AngleAxis.fromRotationMatrix(matrix(rows)),
        ]) {
          close(pair.angle, angle, PI);
          close(pair.axis, unitOf(axis), 1 / Math.min(angle, 1));
          expectSameRotation(pair.toQuaternion(), q, tolerance);
        }
      }
    });

    it.each(ORDERS)('go through the Euler order %s, within its ranges', (order) => {
      const [least, most] = order[0] === order[2] ? [0, PI] : [-PI / 2, PI / 2];
      for (const { q, rows } of samples(60)) {
        const [a, b, c] = q.toEuler(order);
        close(eulerRows([a, b, c], order), rows, 1);
        expectSameRotation(Quaternion.fromEuler(a, b, c, order), q, tolerance);
        expect(Math.max(Math.abs(a), Math.abs(c))).toBeLessThanOrEqual(stored(PI));
        expect(b >= stored(least) && b <= stored(most)).toBe(true);
      }
    });

    it('go through JSON exactly', () => {
      for (const { axis, angle, q } of samples(30)) {
        for (const value of [q, new AngleAxis(angle, vector(...axis)), new Rotation2D(angle)]) {
          const text = JSON.stringify(value);
          const copy = value.constructor.fromJSON(JSON.parse(text));
          expect(copy).toBeInstanceOf(value.constructor);
          expect(JSON.stringify(copy)).toBe(text);
        }
      }
    });
  });

  it('have the documented JSON and text', () => {
    const values = [Quaternion.fromWXYZ(4, 1, NaN, -0), new AngleAxis(1, vector(0, 0, 5)), new Rotation2D(1)];
    expect(JSON.parse(JSON.stringify(values))).toEqual([
      { scalar, rows: 4, cols: 1, data: [1, 'NaN', '-0', 4] },
      { scalar, angle: 1, axis: [0, 0, 1] },
      { scalar, angle: 1 },
    ]);
    expect([...Quaternion.fromJSON(values[0].toJSON())]).toEqual([1, NaN, -0, 4]);
    expect(inspect(Quaternion.fromXYZW(1, 2, 3, 4))).toBe(`${Quaternion.name} 1i + 2j + 3k + 4`);
    expect(String(values[1])).toBe('1 about (0, 0, 1)');
  });

  it('multiply as their matrices do, in any mix of classes', () => {
    const [a, b] = samples(2);
    const forms = ({ axis, angle, q }) => [q, new AngleAxis(angle, vector(...axis))];
    for (const left of forms(a)) {
      for (const right of forms(b))
        close(left.mul(right).toRotationMatrix(), plainProduct(a.rows, b.rows), 1);
    }
    for (const right of forms(b))
      close(a.q.clone().mulInPlace(right).toRotationMatrix(), plainProduct(a.rows, b.rows), 1);
  });

  it('share their components with coeffs and vec, and with nothing else', () => {
    const [q, axis] = [Quaternion.fromXYZW(1, 2, 3, 4), vector(0, 2, 0)];
    const [copy, pair] = [q.clone(), new AngleAxis(1, axis)];
    q.vec().scaleInPlace(2);
    q.coeffs().w = 0.1;
    pair.clone().axis = vector(3, 0, 0);
    axis.setZero();
    expect([[...q], [...copy], [...pair.axis]]).toEqual([
      [2, 4, 6, stored(0.1)],
      [1, 2, 3, 4],
      [0, 1, 0],
    ]);
  });

  it('round when cast to f32, and may be extended', () => {
    expect([...Quaternion.fromXYZW(0.1, 0, 0, 1).cast('f32')]).toEqual([Math.fround(0.1), 0, 0, 1]);
    expect(new AngleAxis(0.1, vector(1, 0, 0)).cast('f32').angle).toBe(Math.fround(0.1));
    expect(new Rotation2D(0.1).cast('f32').angle).toBe(Math.fround(0.1));
    class Attitude extends Quaternion {}
    expect(new Attitude()).toBeInstanceOf(Attitude);
    expect([...new Attitude().mul(Quaternion.fromXYZW(1, 2, 3, 4))]).toEqual([1, 2, 3, 4]);
  });

  it('are drawn uniformly', () => {
    const random = seeded(5);
    const draws = Array.from({ length: 4000 }, () => Quaternion.unitRandom(random));
    const mean = (f) => draws.reduce((sum, q) => sum + f(q), 0) / draws.length;
    close(
      draws.map((q) => Math.hypot(...q)),
      draws.map(() => 1),
    );
    // On the 3-sphere, a component has mean 0, mean square 1/4 and mean fourth power 1/8.
    for (const name of 'xyzw')
      expectClose(
        [1, 2, 4].map((power) => mean((q) => q[name] ** power)),
        [0, 1 / 4, 1 / 8],
        0.025,
        1,
      );
  });

  it('turn toward a goal by at most an angle, and then reach it exactly', () => {
    const [from, to] = [turn([1, 2, 3], 0.25), turn([1, 2, 3], 2)];
    close([...from.rotateTowards(to, 0.5)], halfAngles([1, 2, 3], 0.75));
    close([...from.rotateTowards(to, 0)], [...from]);
    for (const step of [1.76, Infinity]) expect([...from.rotateTowards(to, step)]).toEqual([...to]);
    expect([...to.rotateTowards(to, 0)]).toEqual([...to]);
  });

  describe('on hard inputs', () => {
    it('are at an angle of exactly 0 from themselves and their negatives', () => {
      for (const { q } of samples(200))
        expect([q.angularDistance(q), q.angularDistance(Quaternion.from(q.coeffs().neg()))]).toEqual([0, 0]);
    });

    it.each([1e-3, 1e-9, 1e-20, tiny])('keep every digit of a turn of %d', (angle) => {
      const q = turn([1, -2, 3], angle);
      close(q.angularDistance(new Quaternion()), angle);
      close(q.toAngleAxis().angle, angle);
      close(q.toAngleAxis().axis, unitOf([1, -2, 3]));
      close(AngleAxis.fromRotationMatrix(matrix(rotationRows([1, -2, 3], angle))).angle, angle);
      close(Quaternion.fromTwoVectors(vector(1, 0, 0), vector(1, Math.tan(angle), 0)).z, Math.sin(angle / 2));
      close(Rotation2D.fromRotationMatrix(new Rotation2D(angle).toRotationMatrix()).angle, angle);
      for (const order of ORDERS.slice(0, 6))
        close(Quaternion.fromEuler(0, angle, 0, order).toEuler(order), [0, angle, 0]);
    });

    it('slerp between equal ends, and from a quaternion to its negative, without moving', () => {
      for (const { q } of [...samples(50), { q: new Quaternion() }]) {
        for (const t of [0, 0.3, 1, -2]) {
          close([...q.slerp(q, t)], [...q]);
          expectSameRotation(q.slerp(Quaternion.from(q.coeffs().neg()), t), q, tolerance);
        }
      }
    });

    it('slerp far beyond the ends', () => {
      close([...new Quaternion().slerp(turn([1, 2, 3], 3 * DEGREE), 120)], [0, 0, 0, -1]);
      close([...new Quaternion().slerp(turn([1, 2, 3], 1e-9), 1e9)], halfAngles([1, 2, 3], 1));
      close(new Rotation2D().slerp(new Rotation2D(3 * DEGREE), 120).angle, 2 * PI);
    });

    it('slerp the short way, at an even rate, up to a half turn', () => {
      for (const angle of [1e-12, 1e-4, 1, PI - 1e-3, PI + 1e-3, 6]) {
        const short = angle > PI ? angle - 2 * PI : angle;
        const [from, to] = [0.5, 0.5 + angle].map((a) => turn([3, -1, 2], a));
        expectSameRotation(from.slerp(to, 0.3), halfAngles([3, -1, 2], 0.5 + 0.3 * short), tolerance);
      }
      close([...new Quaternion().slerp(Quaternion.fromXYZW(0, 1, 0, 0), 0.5)], [0, SQRT1_2, 0, SQRT1_2]);
    });

    it('keep their length through thousands of slerps', () => {
      const q = new Quaternion();
      for (const goal of samples(20)) for (let k = 0; k < 200; k++) q.slerp(goal.q, 0.2, q);
      close(Math.hypot(...q), 1);
    });

    it('map a vector to one that is nearly opposite, or nearly the same', () => {
      const random = seeded(3);
      const starts = [[1, 0, 0], [0, 1, 0], [0, 0, -1], [1, 1, 1], ...samples(20).map(({ axis }) => axis)];
      for (const deviation of [0, ...Array.from({ length: 16 }, (_, k) => 0.1 ** (k + 1))]) {
        for (const start of starts) {
          for (const factor of [-1, -3, 1, 3]) {
            const [a, b] = [start, start.map((x) => factor * x + deviation * (random() - 0.5))].map((v) =>
              vector(...v),
            );
            const q = Quaternion.fromTwoVectors(a, b);
            close(Math.hypot(...q), 1);
            close(q.rotate(vector(...unitOf([...a]))), unitOf([...b]), 1);
          }
        }
      }
    });

    it('map a vector to one at any angle, and to a multiple of itself by no turn at all', () => {
      for (let degrees = 1; degrees < 180; degrees++) {
        const to = vector(0, 3 * Math.cos(degrees * DEGREE), 3 * Math.sin(degrees * DEGREE));
        close([...Quaternion.fromTwoVectors(vector(0, 2, 0), to)], halfAngles([1, 0, 0], degrees * DEGREE));
      }
      expect([...Quaternion.fromTwoVectors(vector(1, -2, 7), vector(3, -6, 21))]).toEqual([0, 0, 0, 1]);
    });

    it('are read from half turns, and from beside them', () => {
      const q = Quaternion.fromRotationMatrix(matrix(rowsOf('0 0 1; 0 -1 0; 1 0 0')));
      expectSameRotation(q, [SQRT1_2, 0, SQRT1_2, 0], tolerance);
      const axes = [
        ...rowsOf('1 0 0; 0 1 0; 0 0 1; 1 -1 0; 0 1 -1; 1 1 1'),
        ...samples(20).map(({ axis }) => axis),
      ];
      for (const axis of axes) {
        for (const angle of [PI, PI - 1e-12, PI - 1e-6, PI + 1e-3, (2 * PI) / 3])
          expectSameRotation(
            Quaternion.fromRotationMatrix(matrix(rotationRows(axis, angle))),
            halfAngles(axis, angle),
            tolerance,
          );
      }
    });

    it.each(ORDERS)('are rebuilt by their angles at and beside both poles of %s', (order) => {
      const random = seeded(4);
      for (const pole of order[0] === order[2] ? [0, PI] : [-PI / 2, PI / 2]) {
        for (const offset of [
          0,
          0,
          0,
          ...[1e-15, 1e-12, 1e-9, 1e-7, 3e-7, 1e-6, 1e-4, 1e-2].flatMap((x) => [x, -x]),
        ]) {
          const [a, c] = randomList(random, 2);
          const rows = eulerRows([a, pole + offset, c], order);
          for (const q of [
            Quaternion.fromEuler(a, pole + offset, c, order),
            Quaternion.fromRotationMatrix(matrix(rows)),
          ]) {
            const angles = q.toEuler(order);
            close(eulerRows([...angles], order), rows, 1);
            if (offset === 0) expect(angles.z).toBe(0);
          }
        }
      }
    });

    it.each(ORDERS)('give small angles back as they were in %s', (order) => {
      for (const degrees of [
        [0, 2, 3],
        [-1, 2, -3],
        [-170, 80, 170],
      ]) {
        const angles = degrees.map((x) => x * DEGREE);
        close(Quaternion.fromRotationMatrix(matrix(eulerRows(angles, order))).toEuler(order), angles, 10);
      }
    });

    it.each([tiny, huge])('take axes and vectors of length %d', (length) => {
      const [axis, other] = [vector(length, -2 * length, 3 * length), vector(0, length, 0)];
      close([...Quaternion.fromAxisAngle(axis, 1)], halfAngles([1, -2, 3], 1));
      close(new AngleAxis(1, axis).axis, unitOf([1, -2, 3]));
      close(Quaternion.fromTwoVectors(other, axis).rotate(vector(0, 1, 0)), unitOf([1, -2, 3]));
      close(turn([0, 0, 1], PI / 2).rotate(axis), [2 * length, length, 3 * length]);
    });

    it.each([tiny, huge])('normalise and invert a quaternion of length %d', (length) => {
      const q = Quaternion.fromArray([1, -2, 2, 4].map((x) => (x / 5) * length));
      close(q.norm(), length);
      close([...q.normalized()], [0.2, -0.4, 0.4, 0.8]);
      close(
        [...q.inverse()],
        [-0.2, 0.4, -0.4, 0.8].map((x) => x / length),
      );
      close(q.toAngleAxis().angle, 2 * Math.acos(0.8));
      expect([...Quaternion.fromXYZW(0, 0, 0, 0).normalized()]).toEqual([0, 0, 0, 0]);
    });
  });
});
