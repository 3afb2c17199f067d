import { matrixType } from 'orthant';
import { describe, expect, it } from 'vitest';
import { KINDS } from '../../support/kinds.js';
import { SCALARS } from '../../support/geometry.js';

const FORMS = {
  fixed: (scalar, list) =>
    KINDS.fixed(
      scalar,
      list.map((x) => [x]),
    ),
  strided: (scalar, list) =>
    KINDS.strided(
      scalar,
      list.map((x) => [x]),
    ),
  row: (scalar, list) => KINDS.dynamic(scalar, [list]),
  long: (scalar, list) => matrixType(scalar, 7, 1).fromFunction((i) => list[i] ?? 0),
};

describe.each(
  SCALARS.flatMap(([scalar, classes]) => Object.keys(FORMS).map((form) => [form, scalar, classes])),
)('%s vectors in %s', (form, scalar, { close, tiny, huge }) => {
  const v = (...list) => FORMS[form](scalar, list);

  it.each([tiny, 1, huge])('measure, project, bounce and move at a scale of %d', (s) => {
    const a = v(3 * s, -4 * s);
    close(a.distance(v(-2 * s, 8 * s)), 13 * s);
    close(a.lerp(v(7 * s, 4 * s), 0.25), v(4 * s, -2 * s));
    close(a.clampLength(0, 2.5 * s), v(1.5 * s, -2 * s));
    close(a.clampLength(10 * s, Infinity), v(6 * s, -8 * s));
    close(a.moveTowards(v(-2 * s, 8 * s), 6.5 * s), v(0.5 * s, 2 * s));
    for (const length of [tiny, 2, huge]) {
      close(a.angleTo(v(length, 0)), Math.acos(0.6));
      close(a.projectOnto(v(length, length)), v(-0.5 * s, -0.5 * s), 5 * s);
      close(a.reflect(v(0, length)), v(3 * s, 4 * s));
      // Snell's law takes a sine of 3/5 to one of 4/5.
      close(a.refract(v(0, length), 4 / 3), v(4 * s, -3 * s));
      close(a.refract(v(0, length), 2), v(0, 0));
    }
  });

  it('reflect and move at the very top of the range', () => {
    const top = scalar === 'f32' ? 3e38 : 1.7e308;
    close(v(1, -top).reflect(v(0, 1)), v(1, top));
    close(v(-top, 0).moveTowards(v(top, 0), top / 2), v(-top / 2, 0));
  });

  it.each([1e-3, 1e-9, tiny])('keep every digit of an angle of %d', (angle) => {
    close(v(2, 0).angleTo(v(1, Math.tan(angle))), angle);
    close(v(2, 0).angleTo(v(-1, Math.tan(angle))), Math.PI - angle);
  });

  it('are exact at the ends', () => {
    const [a, b, zero] = [v(0.1, -0.7, 1e9), v(0.3, 1e-9, 5), v(0, 0, 0)];
    expect([a.angleTo(a), a.angleTo(a.neg()), a.distance(a)]).toEqual([0, Math.PI, 0]);
    const same = [
      [a.lerp(b, 0), a],
      [a.lerp(b, 1), b],
      [a.moveTowards(b, 2e9), b],
      [a.moveTowards(b, 0), a],
      [a.moveTowards(a, 0), a],
      [b.clampLength(1, 6), b],
      [zero.clampLength(1, 2), zero],
      [a.projectOnto(zero), zero],
      [zero.reflect(a), zero],
      [zero.refract(a, 0.5), zero],
    ];
    for (const [actual, expected] of same) close(actual, expected, 0);
  });

  it('pass NaN on', () => {
    const [a, b] = [v(1, NaN, 3), v(1, 2, 2)];
    for (const [p, q] of [
      [a, b],
      [b, a],
    ]) {
      expect([p.distance(q), p.squaredDistance(q), p.angleTo(q)]).toEqual([NaN, NaN, NaN]);
      for (const name of ['projectOnto', 'reflect']) expect(p[name](q).hasNaN()).toBe(true);
      for (const name of ['lerp', 'refract', 'moveTowards']) expect(p[name](q, 0.5).hasNaN()).toBe(true);
    }
    expect(a.clampLength(0, 1).hasNaN()).toBe(true);
  });
});
