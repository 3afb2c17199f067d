import { mat2, mat3, mat4 } from 'gl-matrix';
import {
  Array44f,
  Matrix3f,
  Matrix3x4f,
  Matrix4d,
  Matrix4f,
  Matrix4i,
  matrixType,
  MatrixXf,
  multiplyEach,
  ShapeError,
} from 'orthant';
import { describe, expect, it } from 'vitest';
import { expectRefusal } from '../../support/refusal.js';
import {
  boundaryCounts,
  expectedItems,
  expectItems,
  randomFloats,
  SCALARS,
  sharedCopy,
} from './batch-samples.js';

function referenceFor(order) {
  const peer = { 2: mat2, 3: mat3, 4: mat4 }[order];
  if (peer) return (a, b) => peer.multiply([], a, b);
  return (a, b) => {
    const product = Array(order * order).fill(0);
    for (let j = 0; j < order; j++) {
      for (let k = 0; k < order; k++) {
        for (let i = 0; i < order; i++) product[i + j * order] += a[i + k * order] * b[k + j * order];
      }
    }
    return product;
  };
}

function describeOrder({ scalar, Floats, tolerance }, order) {
  const size = order * order;
  const Type = matrixType(scalar, order, order);
  const reference = referenceFor(order);
  const item = (array, at) => (array.length === size ? array : array.subarray(at, at + size));
  const productsOf = (a, b, layout) =>
    expectedItems({ size, ...layout }, (at) => reference(item(a, at), item(b, at)));
  const expectProducts = (actual, before, products) => expectItems(actual, before, products, tolerance);

  it.each([
    [0, size],
    [3, size + 4],
  ])('at offset %i and stride %i', (offset, stride) => {
    for (const count of boundaryCounts(Floats, size, stride)) {
      const [a, b, other] = [1, 2, 3].map((seed) => randomFloats(Floats, offset + count * stride, seed));
      const one = randomFloats(Floats, size, 4);
      const layout = { offset, stride, count };
      for (const [left, right] of [
        [a, b],
        [one, b],
        [a, one],
        [a, a],
      ]) {
        const options = offset > 0 ? { offset, stride } : undefined;
        const products = productsOf(left, right, layout);
        const multiply = (x, y, out) => multiplyEach(Type, x, y, out, options);
        expectProducts(multiply(left, right), right === one ? left : right, products);
        expectProducts(multiply(left, right, other.slice()), other, products);
        for (const target of new Set([left, right].filter((side) => side !== one))) {
          for (const out of [target.slice(), sharedCopy(target)]) {
            expect(multiply(left === target ? out : left, right === target ? out : right, out)).toBe(out);
            expectProducts(out, target, products);
          }
        }
      }
    }
  });

  it('takes a value, a view or a transform for either side', () => {
    const [many, one, two] = [200 * size, size, size].map((length, seed) =>
      randomFloats(Floats, length, seed),
    );
    const value = Type.fromArray(one);
    for (const m of [value, Type.map(one), value.transpose().transposeView(), { matrix: () => value }]) {
      expectProducts(multiplyEach(Type, m, many), many, productsOf(one, many, { count: 200 }));
      expectProducts(multiplyEach(Type, many, m), many, productsOf(many, one, { count: 200 }));
      expectProducts(multiplyEach(Type, m, Type.map(two)), one, productsOf(one, two, { count: 1 }));
      const layout = { offset: 2, stride: size + 1, count: 90 };
      expectProducts(
        multiplyEach(Type, m, Type.map(two), many.slice(), layout),
        many,
        productsOf(one, two, layout),
      );
    }
  });

  it('gives a fresh result however out overlaps the operands', () => {
    for (const count of [3, 1100]) {
      const original = randomFloats(Floats, (count + 4) * size, 5);
      for (const shifts of [
        [0, 1, 2],
        [2, size, 1],
        [size, 2 * size, 0],
        [0, size, size],
        [size, 0, size],
      ]) {
        for (const lengths of [
          [count, count, count],
          [1, count, count],
          [count, 1, count],
        ]) {
          const views = (array) => shifts.map((shift, k) => array.subarray(shift, shift + lengths[k] * size));
          const [a, b, before] = views(original);
          expectProducts(multiplyEach(Type, ...views(original.slice())), before, productsOf(a, b, { count }));
        }
      }
    }
  });
}

export function describeProductBatches() {
  describe.each(SCALARS)('$scalar', (kind) => {
    describe.each([2, 3, 4, 5])('products of order %i', (order) => describeOrder(kind, order));
  });

  it('multiplyEach refuses bad input with nothing written', () => {
    const [a, out] = [new Float32Array(1600).fill(1), new Float32Array(1600)];
    const refusesFactors = (Kind, cause, factors) => {
      for (const factor of factors) {
        expectRefusal(Kind, cause, () => multiplyEach(Matrix4f, factor, a, out));
        expectRefusal(Kind, cause, () => multiplyEach(Matrix4f, a, factor, out));
      }
    };
    expectRefusal(RangeError, 'out needs 1600', () => multiplyEach(Matrix4f, a, a, out.subarray(1)));
    expectRefusal(RangeError, 'a needs 1616', () => multiplyEach(Matrix4f, a, a, out, { count: 101 }));
    expectRefusal(RangeError, 'b needs 32', () =>
      multiplyEach(Matrix4f, new Matrix4f(), a.subarray(0, 16), out, { count: 2 }),
    );
    expectRefusal(RangeError, 'stride must be an integer from 16', () =>
      multiplyEach(Matrix4f, a, a, out, { stride: 15 }),
    );
    expectRefusal(TypeError, 'expected one of offset, stride, count', () =>
      multiplyEach(Matrix4f, a, a, out, { step: 16 }),
    );
    expectRefusal(TypeError, 'expected a Float32Array for out', () =>
      multiplyEach(Matrix4f, a, a, new Matrix4f()),
    );
    const short = [0, 15, 17, 32, 1599].map((length) => a.subarray(0, length));
    refusesFactors(RangeError, /has \d+ matrices|needs 1600/, short);
    const mistyped = [new Float64Array(1600), [...a], new Matrix4d(), new Array44f(), undefined];
    refusesFactors(TypeError, /Float32Array|cannot mix|expected a matrix/, mistyped);
    refusesFactors(ShapeError, /shapes 4x4 and (3x3|2x8)/, [new Matrix3f(), new MatrixXf(2, 8)]);
    for (const Type of [Matrix4d, Matrix4i, MatrixXf, Array44f, Float32Array, new Matrix4f(), undefined])
      expectRefusal(TypeError, /expected a Float64Array|for i32|class of a fixed matrix/, () =>
        multiplyEach(Type, a, a, out),
      );
    expectRefusal(ShapeError, '3x4 is not square', () => multiplyEach(Matrix3x4f, a, a, out));
    expect(out.some(Boolean)).toBe(false);
  });
}
