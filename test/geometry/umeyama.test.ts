import {
  householderQr,
  Matrix3Xd,
  Matrix3Xi,
  Matrix4d,
  MatrixXd,
  NumericalError,
  ShapeError,
  umeyama,
} from 'orthant';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../support/close.js';
import { seeded } from '../support/random.js';
import { expectRefusal } from '../support/refusal.js';
import { SCALARS } from './shapes/samples.js';

function similarity(dim, scale, shift, random) {
  const rotation = householderQr(MatrixXd.random(dim, dim, random)).matrixQ();
  rotation.col(0).scaleInPlace(Math.sign(rotation.determinant()));
  const matrix = MatrixXd.identity(dim + 1, dim + 1);
  matrix.topLeftCorner(dim, dim).assign(rotation.scale(scale));
  matrix.topRightCorner(dim, 1).setRandom(random).scaleInPlace(shift);
  return matrix;
}

const moved = (matrix, points) => matrix.mul(points.colwise().homogeneous()).topRows(points.rows);

describe.each(SCALARS)('umeyama in $scalar', ({ scalar, tolerance, ...classes }) => {
  const sizes = scalar === 'f32' ? [1, 1e20, 1e-20] : [1, 1e200, 1e-200];
  const cloud = (columns) => classes.MatrixX.fromCols(columns);

  it.each([1, 2, 3, 6])('recovers a similarity in %d dimensions, at any scale', (dim) => {
    const random = seeded(dim);
    for (const size of sizes) {
      for (const [scale, count] of [
        [2.5, 20],
        [1, Math.max(dim, 2)],
      ]) {
        const src = MatrixXd.random(dim, count, random).scale(size);
        const truth = similarity(dim, scale, size, random);
        const fit = umeyama(src.cast(scalar), moved(truth, src).cast(scalar), scale !== 1);
        expectClose(fit.leftCols(dim), truth.leftCols(dim).toRows(), 10 * tolerance);
        expectClose(fit.col(dim).head(dim), truth.col(dim).head(dim).toRows(), 10 * tolerance, size);
      }
    }
  });

  it('gives the nearest rotation, not a mirror', () => {
    const axes = (z) =>
      cloud(
        [1, -1].flatMap((s) => [
          [3 * s, 0, 0],
          [0, 2 * s, 0],
          [0, 0, z * s],
        ]),
      );
    expectClose(umeyama(axes(1), axes(-1), false), Matrix4d.identity().toRows(), tolerance);
    expectClose(umeyama(axes(1), axes(-1)).diagonal(), [6 / 7, 6 / 7, 6 / 7, 1], tolerance);
  });

  it.each(sizes)('refuses points that leave the fit open, at scale %d', (size) => {
    const inLine = (step) => cloud([0, 0.1, 0.7, 1.3].map((t) => step.map((x) => size * (0.3 + t * x))));
    expect(() => umeyama(inLine([1, 2, 3]), inLine([0.7, -1, 0.2]))).toThrow(/determine a rotation/);
    expectRefusal(NumericalError, 'points do not determine a rotation', () =>
      umeyama(inLine([0, 0]), inLine([1, 2]), false),
    );
    expect(() => umeyama(inLine([0]), inLine([1]))).toThrow(/determine a scale/);
    expectClose(umeyama(inLine([1, 0]), inLine([0, 2])).topLeftCorner(2, 2), [0, -2, 2, 0], tolerance);
  });
});

describe('umeyama', () => {
  const points = Matrix3Xd.random(3, 4, seeded(1));

  it('gives a fixed shape where the points have one, and may write over them', () => {
    expectRefusal(ShapeError, 'cannot be resized', () => umeyama(points, MatrixXd.from(points)).resize(5, 5));
    const out = new Matrix4d();
    out.topRows(3).assign(points);
    expect(umeyama(out.topRows(3), points, true, out)).toBe(out);
    expectClose(out, Matrix4d.identity().toRows(), 1e-13);
  });

  it.each([
    [NumericalError, 'not finite', [points, points.clone().setAt(1, NaN), true]],
    [NumericalError, 'not finite', [points.clone().setAt(1, Infinity), points, true]],
    [NumericalError, 'result is not finite', [points.scale(1e-200), points.scale(1e200), true]],
    [ShapeError, '3x4 and 3x3', [points, points.leftCols(3), true]],
    [ShapeError, 'no coefficients', [points.leftCols(0), points.leftCols(0), true]],
    [ShapeError, 'out is 4x4', [points.topRows(2), points.topRows(2), true]],
    [TypeError, 'cannot mix', [points, points.cast('f32'), true]],
    [TypeError, 'i32', [Matrix3Xi.zero(3, 4), Matrix3Xi.zero(3, 4), true]],
    [TypeError, 'plain array', [[], points, true]],
    [TypeError, 'withScaling', [points, points, 1]],
  ])('refuses bad input and writes nothing: %o, %s', (error, text, args) => {
    const out = Matrix4d.constant(7);
    expectRefusal(error, text, () => umeyama(...args, out));
    expect(out.equals(Matrix4d.constant(7))).toBe(true);
  });
});
