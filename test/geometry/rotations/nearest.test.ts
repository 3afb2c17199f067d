import { NumericalError } from 'orthant';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../../support/close.js';
import { diagonalRows, KINDS, plainProduct, rowsOf } from '../../support/kinds.js';
import { seeded } from '../../support/random.js';
import { expectRefusal } from '../../support/refusal.js';
import {
  expectSameRotation,
  identityRows,
  SCALARS,
  randomList,
  transposed,
  rotationRows,
  unitOf,
} from '../../support/geometry.js';

describe.each(SCALARS)('a rotation from a matrix, in %s', (scalar, classes) => {
  const { Quaternion, AngleAxis, Rotation2D, matrix, close, tolerance, tiny, huge } = classes;

  it.each(Object.keys(KINDS))('takes no scale for an angle, from a %s matrix', (kind) => {
    const m = KINDS[kind](scalar, rowsOf('0 -3 0; 3 0 0; 0 0 3'));
    close([...Quaternion.fromRotationMatrix(m)], [0, 0, Math.SQRT1_2, Math.SQRT1_2]);
    const { angle, axis } = AngleAxis.fromRotationMatrix(m);
    close([angle, ...axis], [Math.PI / 2, 0, 0, 1]);
  });

  it('is the rotation of the polar decomposition', () => {
    const random = seeded(1);
    for (let trial = 0; trial < 600; trial++) {
      const [axis, angle] = [randomList(random, 3), 7 * random()];
      const frame = rotationRows(randomList(random, 3), 7 * random());
      // From a stretch that is mere rounding, through the limit of the unrolled code, to a large one.
      const stretches = randomList(random, 3).map((x) => Math.exp((x * 10 ** -(trial % 12)) / 2));
      const size = [1, 1, 1, tiny, huge][trial % 5];
      const factors = [
        rotationRows(axis, angle),
        frame,
        diagonalRows(stretches.map((x) => x * size)),
        transposed(frame),
      ];
      const expected = [...unitOf(axis).map((x) => x * Math.sin(angle / 2)), Math.cos(angle / 2)];
      expectSameRotation(
        Quaternion.fromRotationMatrix(matrix(factors.reduce(plainProduct))),
        expected,
        10 * tolerance,
      );
    }
  });

  it('takes very unequal scales, and a matrix of a few digits', () => {
    const turn = rotationRows([1, 2, 3], 2);
    for (const scales of [
      [1, 1, tiny],
      [1, tiny, tiny],
      [1e15, 1, 1e-15],
      [-2, -3, 1],
    ]) {
      const q = Quaternion.fromRotationMatrix(matrix(plainProduct(turn, diagonalRows(scales))));
      close(q.toRotationMatrix(), plainProduct(turn, diagonalRows(scales.map(Math.sign))));
    }
    const printed = matrix(turn.map((row) => row.map((x) => +x.toFixed(2))));
    expectClose(Quaternion.fromRotationMatrix(printed).toRotationMatrix(), turn, 0.01);
  });

  it('takes any scale in the plane', () => {
    const most = scalar === 'f32' ? 3e38 : 1.7e308;
    for (const size of [3, tiny, most])
      close(
        Rotation2D.fromRotationMatrix(matrix(rowsOf('0.6 -0.8; 0.8 0.6')).scale(size)).angle,
        Math.atan2(4, 3),
      );
  });

  it.each([
    ['1 0 0; 0 1 0; 0 0 -1', 'mirrors'],
    ['0 2 0; 2 0 0; 0 0 2', 'mirrors'],
    ['-1 0 0; 0 -1 0; 0 0 -1', 'mirrors'],
    ['0 0 0; 0 0 0; 0 0 0', 'is singular'],
    ['1 0 0; 0 1 0; 0 0 0', 'is singular'],
    ['0.1 0.2 0.3; 0.4 0.5 0.6; 0.7 0.8 0.9', 'is singular'],
    ['1 0 0; 0 NaN 0; 0 0 1', 'is not finite'],
    ['0 1; 1 0', 'mirrors'],
    ['0 0; 0 0', 'is singular'],
    ['0.1 0.3; 0.2 0.6', 'is singular'],
  ])('refuses %s, which %s', (text, cause) => {
    const m = matrix(rowsOf(text));
    for (const Class of m.rows === 2 ? [Rotation2D] : [Quaternion, AngleAxis]) {
      const out = Class.identity();
      expectRefusal(NumericalError, `the matrix ${cause}`, () => Class.fromRotationMatrix(m, out));
      expect(out).toEqual(Class.identity());
    }
  });
});

describe.each(SCALARS)('a quaternion in a transform, in %s', (_, classes) => {
  const { Quaternion, Isometry3, Affine3, Projective3, Translation3, vector } = classes;
  const ways = [
    (q) => new Isometry3(q),
    (q) => Isometry3.from(q),
    (q) => new Affine3(q),
    (q) => new Translation3().mul(q),
    (q) => q.mul(new Isometry3()),
    (q) => Affine3.fromPositionOrientationScale(vector(0, 0, 0), q, vector(1, 1, 1)),
    ...['assign', 'rotate', 'prerotate', 'mul'].flatMap((name) =>
      [Isometry3, Affine3, Projective3].map(
        (Class) =>
          (q, target = new Class()) =>
            target[name](q),
      ),
    ),
  ];

  it.each([
    [2, 0, 0, 1],
    [0.5, 0, 0.5, 0],
    [0, 0, 0, 0],
    [NaN, 0, 0, 0],
    [1, Infinity, 0, 0],
  ])('is refused as %d %d %d %d', (...wxyz) => {
    const target = new Isometry3();
    for (const way of ways)
      expectRefusal(NumericalError, /quaternion.*its length is/, () =>
        way(Quaternion.fromWXYZ(...wxyz), target),
      );
    expect(target.matrix().toRows()).toEqual(identityRows(4));
  });

  it.each([0.7071, 0.707, 0.71])('gives a rotation from the printed digits %d', (half) => {
    for (const way of ways) {
      const made = way(Quaternion.fromWXYZ(half, 0, 0, half));
      expectClose(made.linear(), rowsOf('0 -1 0; 1 0 0; 0 0 1'), 1e-4);
      expect(Isometry3.fromJSON(made.toJSON()).kind).toBe('isometry');
    }
  });
});
