import { inspect } from 'node:util';
import { NumericalError, ShapeError, Vector3i } from 'orthant';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../../support/close.js';
import { seeded } from '../../support/random.js';
import { expectRefusal } from '../../support/refusal.js';
import { drawing, SCALARS, plus, times } from './samples.js';

describe.each(SCALARS)('shapes in $scalar', (classes) => {
  const { scalar, tolerance, vec, box, plane, ray, sphere } = classes;
  const other = SCALARS.find((candidate) => candidate !== classes);
  const { AlignedBox3: Box, Hyperplane3: Plane, ParametrizedLine3: Line, Sphere3: Sphere, Matrix4 } = classes;
  const corners = (b) => [b.min().toArray(), b.max().toArray()];

  describe.each([
    ['AlignedBox2', (k, x) => k.box([x, -0], [3, 4])],
    ['AlignedBox3', (k, x) => k.box([x, 1, 2], [3, 4, 5])],
    ['Hyperplane2', (k, x) => k.plane([1, 2], x)],
    ['Hyperplane3', (k, x) => k.plane([1, 2, 3], x)],
    ['ParametrizedLine2', (k, x) => k.ray([x, 1], [2, 3])],
    ['ParametrizedLine3', (k, x) => k.ray([x, 1, 2], [3, 4, 5])],
    ['Sphere3', (k, x) => k.sphere([1, 2, 3], x)],
  ])('%s', (name, make) => {
    const Class = classes[name];
    const sample = () => make(classes, 0.1);
    const dim = Number(name.at(-1));

    it('is copied, and read back from JSON', () => {
      for (const shape of [sample(), new Class()]) {
        const { fromJSON } = Class;
        for (const copy of [
          shape.clone(),
          shape.clone(make(classes, 2)),
          make(classes, 2).assign(shape),
          fromJSON(JSON.parse(JSON.stringify(shape))),
        ]) {
          expect(copy).toBeInstanceOf(Class);
          expect(copy).not.toBe(shape);
          expect(copy.toJSON()).toEqual(shape.toJSON());
          expect([copy.equals(shape), copy.isApprox(shape), copy.scalar, copy.dim()]).toEqual([
            true,
            true,
            scalar,
            dim,
          ]);
        }
      }
    });

    it('is compared', () => {
      const close = make(classes, 0.1 * (1 + tolerance / 10));
      expect([close.equals(sample()), close.isApprox(sample())]).toEqual([false, true]);
      expect([make(classes, 0.11).isApprox(sample()), make(classes, 0.11).isApprox(sample(), 0.2)]).toEqual([
        false,
        true,
      ]);
      expect(make(classes, NaN).isApprox(make(classes, NaN))).toBe(false);
    });

    it('is cast, and rounded in f32', () => {
      const rounded = make(other, Math.fround(0.1));
      // A sphere grows by the rounding of its points.
      const precision = name === 'Sphere3' && scalar === 'f64' ? 1e-6 : 0;
      expect(sample().cast(other.scalar).isApprox(rounded, precision)).toBe(true);
      const out = new other[name]();
      expect(sample().cast(other.scalar, out)).toBe(out);
      expect(out.isApprox(rounded, precision)).toBe(true);
      expect(sample().cast(scalar).equals(sample())).toBe(true);
    });

    it('is transformed by anything that has a matrix, which may end in a rounded 1', () => {
      const matrix = classes[`Matrix${dim + 1}`].identity().setAt(0, 1, 2).setAt(0, dim, 3);
      const expected = sample().transformed(matrix);
      expect(expected.equals(sample())).toBe(false);
      expect(
        sample()
          .transform({ matrix: () => matrix })
          .equals(expected),
      ).toBe(true);
      expect(
        sample()
          .transform(matrix.scale(1 + 2 ** -20))
          .isApprox(expected),
      ).toBe(true);
    });

    it('refuses bad input, and stays as it was', () => {
      const shape = sample();
      const identity = (k = classes, size = dim + 1) => k.MatrixX.identity(size, size);
      const json = shape.toJSON();
      const field = Object.keys(json)[1];
      expectRefusal(TypeError, /cannot mix f\d+ and f\d+/, () => shape.assign(make(other, 1)));
      expectRefusal(TypeError, `expected ${Class.name}`, () => shape.assign(json));
      expectRefusal(TypeError, `expected ${Class.name}`, () => shape.equals(undefined));
      expectRefusal(RangeError, 'precision must be zero or more', () => shape.isApprox(shape, -1));
      expectRefusal(TypeError, 'expected one of f32, f64', () => shape.cast('i32'));
      expectRefusal(TypeError, /cannot mix f\d+ and f\d+/, () => shape.cast(other.scalar, shape));
      expectRefusal(TypeError, `expected ${Class.name}`, () => shape.clone(null));
      expectRefusal(TypeError, /expected a (matrix|number)/, () =>
        shape.set(vec(...Array(dim).fill(7)), 'far'),
      );
      expectRefusal(TypeError, 'expected a matrix', () => new Class([1, 2, 3], 1));
      expectRefusal(ShapeError, '4x1 do not match', () => new Class(vec(1, 2, 3, 4), 1));
      expectRefusal(TypeError, /cannot mix f\d+ and f\d+/, () => shape.transform(identity(other)));
      expectRefusal(TypeError, 'cannot mix matrices and arrays', () => shape.transform(identity().array()));
      expectRefusal(TypeError, 'expected a matrix or a transform', () => shape.transform({ matrix: [] }));
      expectRefusal(ShapeError, 'do not match', () => shape.transform(identity(classes, dim)));
      expectRefusal(ShapeError, 'do not match', () => shape.transform(identity(classes, dim + 2)));
      expectRefusal(RangeError, 'must be affine', () => shape.transform(identity().setAt(dim, 1, -1)));
      expectRefusal(TypeError, 'expected the parsed result of toJSON', () =>
        Class.fromJSON(JSON.stringify(json)),
      );
      expectRefusal(TypeError, `expected the scalar ${scalar}`, () =>
        Class.fromJSON({ ...json, scalar: other.scalar }),
      );
      expectRefusal(TypeError, 'expected a number, got null', () =>
        Class.fromJSON({ ...json, [field]: Array(dim).fill(null) }),
      );
      expectRefusal(ShapeError, `takes ${dim} values`, () => Class.fromJSON({ ...json, [field]: [1] }));
      expect(shape.toJSON()).toEqual(json);
    });
  });

  it.each(scalar === 'f32' ? [1e-30, 1, 1e30] : [1e-200, 1, 1e200])('are compared at a scale of %d', (s) => {
    const [a, b] = [1, 1.001].map((x) => sphere([x * s, 0, 0], 0));
    expect([a.isApprox(b, 0.0011), a.isApprox(b, 0.0009), a.equals(b)]).toEqual([true, false, false]);
  });

  if (scalar === 'f64')
    it('refuse a cast that leaves no direction', () => {
      expectRefusal(NumericalError, 'the normal is zero', () => plane([1e-60, 0, 0], 1).cast('f32'));
      expectRefusal(NumericalError, 'the direction is zero', () => ray([1, 2, 3], [1e-60, 0, 0]).cast('f32'));
    });

  it('print their parts', () => {
    const text = `${Sphere.name}(center: [1, 0.1, -3], radius: 2.5)`;
    expect(Sphere.name).toMatch(/^Sphere3[fd]$/);
    expect([String(sphere([1, 0.1, -3], 2.5)), inspect(sphere([1, 0.1, -3], 2.5))]).toEqual([text, text]);
  });

  it('copy the vectors that they are given, and lend their own', () => {
    for (const p of [vec(1, 2), vec(1, 2, 3)]) {
      const b = new classes[`AlignedBox${p.rows}`](p);
      p.x = 9;
      b.max().y = 5;
      expect(b.sizes().toArray().slice(0, 2)).toEqual([0, 3]);
    }
  });

  it('take their own vectors as arguments and as out', () => {
    const b = box([1, 2, 3], [4, 5, 6]);
    expect(corners(b.translate(b.min()))).toEqual([
      [2, 4, 6],
      [5, 7, 9],
    ]);
    expect(corners(b.set(b.max(), b.min()))).toEqual([
      [5, 7, 9],
      [2, 4, 6],
    ]);
    const line = ray([1, 2, 3], [4, 5, 6]);
    line.set(line.direction(), line.origin());
    expect(line.pointAt(2, line.direction()).toArray()).toEqual([6, 9, 12]);
    const p = plane([0, 0, 2], 1);
    expect(p.set(vec(1, 1, 1), p.normal()).offset()).toBe(-2);
  });

  it('name the operation and both sides in errors', () => {
    const b = box([0, 0, 0], [1, 1, 1]);
    expect(() => b.contains(vec(1, 2))).toThrow(new ShapeError('contains: shapes 3x1 and 2x1 do not match'));
    expect(() => b.contains(new Vector3i())).toThrow(`contains: cannot mix ${scalar} and i32; cast first`);
    expectRefusal(ShapeError, 'expected a shape in 3 dimensions', () => b.merged(box([0, 0], [1, 1])));
    expect(() => b.intersects(new Sphere())).toThrow(`intersects: expected ${Box.name}, got ${Sphere.name}`);
    expectRefusal(ShapeError, 'result is 3x1 but out is 2x1', () => b.center(vec(1, 2)));
    expectRefusal(ShapeError, 'shapes 2x1 and 3x1 do not match', () =>
      box([0, 0], [1, 1]).contains(vec(1, 2, 3)),
    );
    expectRefusal(RangeError, 'index must be an integer from 0 to 7', () => b.corner(8));
    expectRefusal(TypeError, 'one of bottomLeftFloor', () => b.corner('topLeft'));
    for (const test of ['intersectPlane', 'intersectBox', 'intersectSphere', 'intersectTriangle']) {
      for (const bad of [
        undefined,
        null,
        1,
        new Line(),
        other.box([0, 0, 0], [1, 1, 1]),
        other.vec(1, 2, 3),
      ]) {
        expectRefusal(TypeError, new RegExp(`^${test}: (expected|cannot mix)`), () =>
          new Line()[test](bad, bad, bad),
        );
      }
    }
    expectRefusal(TypeError, 'expected a number', () => new Line().pointAt('1'));
    for (const options of [true, null, { backfaceCulling: 1 }, { backfaceCulling: true, cull: true }]) {
      expectRefusal(TypeError, /object of options|backfaceCulling/, () =>
        new Line().intersectTriangle(b.min(), b.min(), b.max(), options),
      );
    }
  });

  describe('a box', () => {
    it.each([[new Box()], [box([0, 9, 0], [9, 8, 9])]])(
      'that is empty holds nothing and adds nothing',
      (empty) => {
        const full = box([-20, -20, -20], [1, 20, 20]);
        expect([empty.isEmpty(), empty.volume(), ...empty.sizes()]).toEqual([true, 0, 0, 0, 0]);
        expect([full.contains(empty), full.intersects(empty), empty.intersects(full)]).toEqual([
          true,
          false,
          false,
        ]);
        expect([empty.exteriorDistance(vec(1, 1, 1)), full.exteriorDistance(empty)]).toEqual([
          Infinity,
          Infinity,
        ]);
        expect([full.merged(empty).equals(full), empty.merged(full).equals(full)]).toEqual([true, true]);
        expect(corners(empty.clone().extend(vec(1, 2, 3)))).toEqual([
          [1, 2, 3],
          [1, 2, 3],
        ]);
        expect(empty.transformed(Matrix4.identity().setAt(1, 0, 1)).isEmpty()).toBe(true);
        expect(empty.intersection(full).equals(new Box())).toBe(true);
        expect(sphere([0, 0, 0], Infinity).intersects(empty)).toBe(false);
        expectRefusal(NumericalError, 'box is empty', () => empty.center());
        expectRefusal(NumericalError, 'box is empty', () => empty.corner(0));
        expectRefusal(NumericalError, 'box is empty', () => empty.sample());
        expectRefusal(NumericalError, 'box is empty', () => empty.clampPoint(vec(0, 0, 0)));
      },
    );

    it('bounds a list or the columns of a matrix', () => {
      const points = [vec(1, 5, -2), vec(3, -1, 0), vec(2, 0, 7), vec(2, 2, 2)];
      const expected = [
        [1, -1, -2],
        [3, 5, 7],
      ];
      const columns = classes.Matrix3X.fromCols(points.map((p) => p.toArray()));
      const out = box([-9, -9, -9], [9, 9, 9]);
      expect(corners(Box.fromPoints(points))).toEqual(expected);
      expect(corners(Box.fromPoints(columns, out))).toEqual(expected);
      expectRefusal(TypeError, 'expected a matrix, got 1', () => Box.fromPoints([vec(0, 0, 0), 1], out));
      expectRefusal(ShapeError, 'expected 3xN, a point in each column', () =>
        Box.fromPoints(columns.transpose(), out),
      );
      expect(corners(out)).toEqual(expected);
      expect(Box.fromPoints([]).isEmpty()).toBe(true);
      expect(Box.fromPoints([vec(NaN, 0, 0), ...points]).min().x).toBeNaN();
    });

    it('is moved by an isometry', () => {
      const moved = box([0, 0, 0], [1, 2, 3]).transformed(
        classes.Isometry3.identity().translate(vec(1, 1, 1)),
      );
      expect(corners(moved).flat()).toEqual([1, 1, 1, 2, 3, 4]);
    });

    it('names its corners, and clamps a point', () => {
      const b = box([1, 2, 3], [4, 5, 6]);
      expect(b.corner('bottomRightCeil').toArray()).toEqual([4, 2, 6]);
      expect(box([1, 2], [4, 5]).corner('topLeft').toArray()).toEqual([1, 5]);
      expect(b.clampPoint(vec(0, 3, 9)).toArray()).toEqual([1, 3, 6]);
    });

    it('is sampled evenly', () => {
      const b = box([1, -2], [2, 6]);
      const random = seeded(5);
      const samples = Array.from({ length: 2000 }, () => b.sample(random));
      expect(samples.every((p) => b.contains(p))).toBe(true);
      expectClose(samples.filter((p) => p.x < 1.5 && p.y > 4).length / 2000, 1 / 8, 0.15);
      expectRefusal(RangeError, 'rng must give 0 to 1, got 2', () => b.sample(() => 2));
    });

    it('may be endless', () => {
      const slab = box([-Infinity, 0, -Infinity], [Infinity, 1, Infinity]);
      expect(corners(slab.transformed(Matrix4.identity().setAt(1, 3, 2)))).toEqual([
        [-Infinity, 2, -Infinity],
        [Infinity, 3, Infinity],
      ]);
    });
  });

  describe('planes and lines', () => {
    it.each([1, 1e20, 1e-20])('measure true distances with a normal or a direction of length %d', (s) => {
      const p = plane([0, 3 * s, 4 * s], -10 * s);
      expectClose([p.signedDistance(vec(1, 0, 0)), p.normalized().offset()], [-2, -2], tolerance);
      expectClose(p.projection(vec(1, 0, 0)), [1, 1.2, 1.6], tolerance);
      const line = ray([1, 0, 0], [0, 2 * s, 0]);
      expectClose(
        [line.distance(vec(4, -7, 4)), ...line.projection(vec(4, -7, 4))],
        [5, 1, -7, 0],
        tolerance,
      );
      expectClose(line.intersectionPoint(p), [1, 10 / 3, 0], tolerance);
      expectClose(plane([s, 0], -s).intersection(plane([s, s], -3 * s)), [1, 2], tolerance);
      expectRefusal(NumericalError, 'two are parallel', () =>
        plane([s, 3 * s], 0).intersection(plane([0.1, 0.3], 1)),
      );
      expectRefusal(NumericalError, 'two are parallel', () =>
        ray([0, 0, 0], [s, 4, -3]).intersectionParameter(p),
      );
    });

    it.each([1, 1e20, 1e-20])('pass through points in line, or nearly, at scale %d', (s) => {
      const draw = drawing(6);
      for (let power = 0; power < 60; power++) {
        const [start, step] = [draw(), draw()];
        const points = [0, 0.7, power % 5 ? -1.3 : 0].map((t) =>
          vec(...times(s, plus(plus(start, times(t, step)), draw(10 ** (-power / 3))))),
        );
        const p = Plane.through(...points);
        expectClose(p.normal().norm(), 1, tolerance);
        expectClose(
          points.map((point) => p.signedDistance(point)),
          [0, 0, 0],
          tolerance,
          s,
        );
      }
    });

    it('keep the sides of a plane under a mirror', () => {
      const mirrored = plane([1, 0, 0], -1).transformed(Matrix4.identity().setAt(0, 0, -2));
      expectClose(mirrored.coeffs(), [-1, 0, 0, -2], tolerance);
    });

    it('refuse what has no direction, and write nothing', () => {
      const [p, line, zero, a] = [plane([0, 1, 0], 2), ray([1, 2, 3], [0, 1, 0]), vec(0, 0, 0), vec(1, 2, 3)];
      const flattening = Matrix4.identity().setAt(1, 1, 0);
      expectRefusal(NumericalError, 'normal is zero', () => p.set(zero, 1));
      expectRefusal(NumericalError, 'matrix is singular', () => p.transform(flattening));
      expectRefusal(NumericalError, 'normal is zero', () => Plane.fromCoeffs(vec(0, 0, 0, 1), p));
      expectRefusal(NumericalError, 'points coincide', () => Plane.through(a, a, a, p));
      expectRefusal(NumericalError, 'points coincide', () =>
        classes.Hyperplane2.through(vec(1, 2), vec(1, 2)),
      );
      expectRefusal(NumericalError, 'direction is zero', () => line.set(zero, zero));
      expectRefusal(NumericalError, 'direction is zero', () => line.transform(flattening));
      expectRefusal(NumericalError, 'points coincide', () => Line.through(a, a, line));
      expect([p.equals(plane([0, 1, 0], 2)), line.equals(ray([1, 2, 3], [0, 1, 0]))]).toEqual([true, true]);
    });
  });
});
