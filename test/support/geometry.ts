// What the tests of rotations, transforms and cameras share. Matrices here are nested rows of plain numbers.
import * as orthant from 'orthant';
import { expectClose } from './close.js';
import { KINDS, plainProduct, table } from './kinds.js';

export const ORDERS = 'XYZ XZY YXZ YZX ZXY ZYX XYX XZX YXY YZY ZXZ ZYZ'.split(' ');

/** The classes of one scalar without their suffix, a few roundings, and magnitudes whose squares are out of range. */
export function classesOf(scalar) {
  const suffix = scalar === 'f32' ? 'f' : 'd';
  const exported = Object.entries(orthant).filter(([name]) => /^[A-Z]/.test(name) && name.endsWith(suffix));
  const classes = Object.fromEntries(exported.map(([name, Class]) => [name.slice(0, -1), Class]));
  const [tolerance, tiny, huge] = scalar === 'f32' ? [1e-6, 1e-30, 1e30] : [4e-15, 1e-200, 1e200];
  return {
    ...classes,
    scalar,
    tolerance,
    tiny,
    huge,
    vector: (...values) => classes[`Vector${values.length}`].fromArray(values),
    matrix: (rows) => KINDS.fixed(scalar, rows),
    close: (actual, expected, scale?) => expectClose(actual, expected, tolerance, scale),
  };
}

/** Rows for `describe.each`. */
export const SCALARS = ['f32', 'f64'].map((scalar) => [scalar, classesOf(scalar)]);

export const identityRows = (n) => table(n, n, (i, j) => +(i === j));

export const transposed = (rows) => table(rows[0].length, rows.length, (i, j) => rows[j][i]);

export const unitOf = (list) => list.map((value) => value / Math.hypot(...list));

export const randomList = (random, length) => Array.from({ length }, () => 4 * random() - 2);

/** Rodrigues' formula. */
export function rotationRows(axis, angle) {
  const u = unitOf(axis);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const across = (i, j) => (j === (i + 1) % 3 ? -sin : sin) * u[3 - i - j];
  return table(3, 3, (i, j) => (1 - cos) * u[i] * u[j] + (i === j ? cos : across(i, j)));
}

export function eulerRows(angles, order) {
  return angles
    .map((angle, k) => rotationRows(identityRows(3)['XYZ'.indexOf(order[k])], angle))
    .reduce(plainProduct);
}

export function homogeneousRows(linear, translation) {
  return [...linear.map((row, i) => [...row, translation[i]]), identityRows(linear.length + 1).at(-1)];
}

/** A quaternion and its negative are one rotation. */
export function expectSameRotation(actual, expected, tolerance) {
  const [got, wanted] = [[...actual], [...expected]];
  const sign = got.reduce((sum, value, k) => sum + value * wanted[k], 0) < 0 ? -1 : 1;
  expectClose(
    got.map((value) => value * sign),
    wanted,
    tolerance,
    1,
  );
}

/** Every number that a value holds. */
export function numbersOf(value) {
  if (typeof value === 'number') return [value];
  if (value.toArray) return value.toArray();
  if (value.angle !== undefined) return [value.angle, ...(value.axis ?? [])];
  return Object.values(value).flatMap(numbersOf);
}
