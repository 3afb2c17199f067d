import { mat3, vec2, vec3 } from 'gl-matrix';
import {
  Affine3f,
  Array44f,
  Matrix2f,
  Matrix3x4f,
  Matrix4d,
  Matrix4f,
  Matrix4i,
  matrixType,
  MatrixXf,
  ShapeError,
  transformDirections,
  transformPoints,
  Vector3f,
} from 'orthant';
import { describe, expect, it, vi } from 'vitest';
import { expectRefusal } from '../../support/refusal.js';
import {
  boundaryCounts,
  expectedItems,
  expectItems,
  randomFloats,
  SCALARS,
  sharedCopy,
} from './batch-samples.js';

const AFFINE_3 = [0.5, -1.25, 0, 2, 0.75, 0, -3, 1.5, 1];
const PROJECTIVE_3 = [0.5, -1.25, 0.25, 2, 0.75, -0.5, -3, 1.5, 2];
const AFFINE_4 = [1.5, 0.25, 0.5, 0, -0.25, 2, 0.75, 0, 0.125, -1, 1.25, 0, 3, -2, 1, 1];
const PROJECTIVE_4 = [1.5, 0.25, 0.5, 0.125, -0.25, 2, 0.75, 0.25, 0.125, -1, 1.25, -0.5, 3, -2, 1, 4];

const point3 = (p, m) => vec3.transformMat4([], p, m);
const direction3 = (p, m) => vec3.transformMat3([], p, mat3.fromMat4([], m));
const direction2 = (p, m) => vec2.transformMat2([], p, [m[0], m[1], m[3], m[4]]);

function point2(p, m) {
  const [x, y, w] = vec3.transformMat3([], [...p, 1], m);
  return [x / w, y / w];
}

const OPERATIONS = [
  ['affine 3D points', transformPoints, AFFINE_4, point3],
  ['projected 3D points', transformPoints, PROJECTIVE_4, point3],
  ['3D directions', transformDirections, PROJECTIVE_4, direction3],
  ['affine 2D points', transformPoints, AFFINE_3, point2],
  ['projected 2D points', transformPoints, PROJECTIVE_3, point2],
  ['2D directions', transformDirections, PROJECTIVE_3, direction2],
];

function describeOperation({ scalar, Floats, tolerance }, transform, values, reference) {
  const order = Math.sqrt(values.length);
  const size = order - 1;
  const Type = matrixType(scalar, order, order);
  const m = Type.fromArray(values);
  const imageOf = (input, layout) =>
    expectedItems({ size, ...layout }, (at) =>
      reference(size === 3 ? [input[at], input[at + 1], input[at + 2]] : [input[at], input[at + 1]], values),
    );
  const expectTransformed = (actual, before, image) => expectItems(actual, before, image, tolerance);

  it.each([
    [0, size],
    [2, size],
    [1, 4],
    [3, 6],
    [5, 8],
    [7, 40],
  ])('at offset %i and stride %i', (offset, stride) => {
    for (const count of boundaryCounts(Floats, size, stride)) {
      const input = randomFloats(Floats, offset + count * stride, count);
      const other = randomFloats(Floats, input.length + 5, 1);
      const image = imageOf(input, { offset, stride, count });
      expectTransformed(transform(m, input, undefined, { offset, stride }), input, image);
      expectTransformed(transform(m, input, other.slice(), { offset, stride }), other, image);
      for (const buffer of [input.slice(), sharedCopy(input)]) {
        expect(transform(m, buffer, buffer, { offset, stride })).toBe(buffer);
        expectTransformed(buffer, input, image);
      }
    }
  });

  it('stops at a count', () => {
    const input = randomFloats(Floats, 3001, 1);
    for (const count of [0, 2, 700]) {
      expectTransformed(transform(m, input, undefined, { count }), input, imageOf(input, { count }));
      const exact = new Floats(count * size);
      expectTransformed(transform(m, input, exact.slice(), { count }), exact, imageOf(input, { count }));
    }
  });

  it('gives a fresh result however out overlaps the input', () => {
    for (const [count, stride] of [
      [5, size],
      [5, 6],
      [8200, size],
      [2800, 6],
    ]) {
      const original = randomFloats(Floats, count * stride + 40, 2);
      const view = (array, by) => array.subarray(20 + by, 20 + by + count * stride);
      const image = imageOf(view(original, 0), { stride, count });
      for (const shift of [-size - 1, -size, -1, 0, 1, size, stride, 2 * stride + 1]) {
        const [plain, shared] = [original.slice(), sharedCopy(original)];
        for (const [from, to] of [
          [plain, plain],
          [shared, structuredClone(shared)],
        ]) {
          const out = transform(m, view(from, 0), view(to, shift), { stride });
          expectTransformed(out, view(original, shift), image);
        }
      }
    }
  });

  it('takes views, transforms, and a map of the very buffer', () => {
    const input = randomFloats(Floats, 300 * size, 3);
    input.set(values);
    const buffer = input.slice();
    for (const source of [m.transpose().transposeView(), { matrix: () => m }]) {
      expectTransformed(transform(source, input), input, imageOf(input, { count: 300 }));
    }
    expectTransformed(transform(Type.map(buffer), buffer, buffer), input, imageOf(input, { count: 300 }));
  });

  it('keeps a NaN to its own point', () => {
    const input = randomFloats(Floats, 400 * size, 4).fill(NaN, 7 * size, 7 * size + 1);
    expectTransformed(transform(m, input), input, imageOf(input, { count: 400 }));
  });
}

export function describePointBatches() {
  describe.each(SCALARS)('$scalar', (kind) => {
    describe.each(OPERATIONS)('%s', (_, ...operation) => describeOperation(kind, ...operation));
  });

  describe('batches of points', () => {
    const m = Matrix4f.fromArray(AFFINE_4);

    it.each([1, 400])('divides %i by w, be it zero or from one entry of the last row', (count) => {
      const points = Float32Array.from({ length: 3 * count }, (_, k) => [1, -3, 0][k % 3]);
      const last = (row) => [
        ...transformPoints(Matrix4f.fromRows([[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], row]), points).slice(
          -3,
        ),
      ];
      expect(last([0, 0, 1, 0])).toEqual([Infinity, -Infinity, NaN]);
      expect(last([0, 0, 0, 2])).toEqual([0.5, -1.5, 0]);
      expect(last([3, 0, 0, 1])).toEqual([0.25, -0.75, 0]);
    });

    it('takes a transform class', () => {
      const moved = Affine3f.identity().translate(new Vector3f(1, 2, 3));
      expect([...transformPoints(moved, Float32Array.of(10, 20, 30))]).toEqual([11, 22, 33]);
    });

    it('keeps every bit of other attributes, though they read as signalling NaN', () => {
      const vertices = randomFloats(Float32Array, 4000, 5);
      const colours = (array) => new Uint32Array(array.buffer).filter((_, k) => k % 4 === 3);
      const bits = new Uint32Array(vertices.buffer);
      for (let k = 3; k < bits.length; k += 4) bits[k] = 0xff800000 + k;
      const expected = colours(vertices);
      expect(colours(transformPoints(m, vertices, undefined, { stride: 4 }))).toEqual(expected);
      expect(colours(transformPoints(m, vertices, vertices, { stride: 4 }))).toEqual(expected);
    });

    it('never copies over the gaps of a shared buffer', () => {
      const vertices = sharedCopy(randomFloats(Float32Array, 4000, 6));
      const set = vi.spyOn(vertices, 'set');
      transformPoints(m, vertices, vertices, { stride: 4 });
      expect(set).not.toHaveBeenCalled();
    });

    it('takes a last vertex that ends with its point, and an empty mesh', () => {
      const result = transformPoints(m, new Float32Array(9), undefined, { offset: 1, stride: 5 });
      expect([...result]).toEqual([0, 3, -2, 1, 0, 0, 3, -2, 1]);
      expect(transformPoints(m, new Float32Array(0), undefined, { offset: 3, stride: 8 })).toHaveLength(0);
    });

    it.each([transformPoints, transformDirections])('refuses bad input with nothing written', (transform) => {
      const [points, out] = [new Float32Array(3000).fill(1), new Float32Array(3000)];
      const refusesOptions = (Kind, cause, ...list) => {
        for (const options of list) expectRefusal(Kind, cause, () => transform(m, points, out, options));
      };
      expectRefusal(RangeError, 'out needs 3000', () => transform(m, points, out.subarray(1)));
      expectRefusal(RangeError, 'the input needs 3000', () => transform(m, points.subarray(1), out));
      refusesOptions(RangeError, /needs 3003|count must be/, { count: 1001 }, { count: -1 }, { count: 0.5 });
      refusesOptions(RangeError, 'stride must be', { stride: 2 }, { stride: 0 }, { stride: NaN });
      refusesOptions(
        RangeError,
        /needs 3001|offset must be/,
        { offset: 1 },
        { offset: -3 },
        { offset: 3003 },
      );
      refusesOptions(
        TypeError,
        /one of offset|a number for|object of options/,
        { strides: 3 },
        { stride: '3' },
        { count: null },
        3,
        null,
      );
      for (const list of [[1, 2, 3], new Float64Array(3)])
        expectRefusal(TypeError, 'expected a Float32Array for the input', () => transform(m, list, out));
      for (const target of [new Float64Array(3000), { stride: 3 }])
        expectRefusal(TypeError, 'expected a Float32Array for out', () => transform(m, points, target));
      for (const source of [
        new Matrix4d(),
        new Matrix4i(),
        new Array44f(),
        AFFINE_4,
        null,
        { matrix: () => 1 },
      ])
        expectRefusal(TypeError, /Float64Array|for i32|expected a matrix/, () =>
          transform(source, points, out),
        );
      for (const source of [new Matrix2f(), new Matrix3x4f(), new MatrixXf(5, 5)])
        expectRefusal(ShapeError, 'expected 3x3 or 4x4', () => transform(source, points, out));
      expect(out.some(Boolean)).toBe(false);
    });
  });
}
