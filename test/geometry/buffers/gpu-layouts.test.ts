import { getHeapStatistics } from 'node:v8';
import * as orthant from 'orthant';
import {
  Array33f,
  fromStd140,
  fromWgsl,
  Matrix2f,
  Matrix2x3f,
  Matrix3d,
  Matrix3f,
  Matrix3i,
  Matrix4f,
  matrixType,
  MatrixXd,
  MatrixXf,
  ShapeError,
  toStd140,
  toWgsl,
  Vector3f,
} from 'orthant';
import { describe, expect, it } from 'vitest';
import { rowsOf } from '../../support/kinds.js';
import { mat3, mat4 } from 'wgpu-matrix';
import { expectRefusal } from '../../support/refusal.js';

/** By the shader's name for the type, which gives columns first: its size in bytes in std140, then in WGSL. */
const BYTES = {
  mat2x2: [32, 16],
  mat3x2: [48, 24],
  mat4x2: [64, 32],
  mat2x3: [32, 32],
  mat3x3: [48, 48],
  mat4x3: [64, 64],
  mat2x4: [32, 32],
  mat3x4: [48, 48],
  mat4x4: [64, 64],
};

const LAYOUTS = [
  { name: 'std140', to: toStd140, from: fromStd140, column: 0 },
  { name: 'WGSL', to: toWgsl, from: fromWgsl, column: 1 },
];

/** Different in every place, and not exact in f32. */
const valueAt = (i, j) => 10 * (i + 1) + j + 1.1;

function formsOf(Type, rows, cols) {
  const value = Type.fromFunction(valueAt);
  const Dynamic = value.scalar === 'f32' ? MatrixXf : MatrixXd;
  const buffer = () => Dynamic.zero(60, 1).data();
  return [
    value,
    Dynamic.from(value),
    Dynamic.zero(6, 6).block(1, 2, rows, cols).assign(value),
    value.transpose().transposeView(),
    Type.map(buffer(), { offset: 3 }).assign(value),
    Type.map(buffer(), { rowMajor: true, innerStride: 2 }).assign(value),
    Type.map(Array(16).fill(0)).assign(value),
    matrixType(value.scalar, rows, cols, { rowMajor: true }).from(value),
  ];
}

describe.each(LAYOUTS)('$name', ({ to, from, column }) => {
  const matrices = Object.entries(BYTES).map(([name, bytes]) => {
    const [cols, rows] = name.match(/\d/g).map(Number);
    return {
      type: `Matrix${rows === cols ? rows : `${rows}x${cols}`}`,
      rows,
      cols,
      floats: bytes[column] / 4,
    };
  });
  const vectors = [2, 3, 4].flatMap((n) => [
    { type: `Vector${n}`, rows: n, cols: 1, floats: n },
    { type: `RowVector${n}`, rows: 1, cols: n, floats: n },
  ]);
  const cases = [...matrices, ...vectors].flatMap((shape) =>
    ['f', 'd'].map((s) => ({ ...shape, type: shape.type + s })),
  );

  describe.each(cases)('$type', ({ type, rows, cols, floats }) => {
    const Type = orthant[type];
    const laidOut = (padding) =>
      Float32Array.from({ length: floats }, (_, k) => {
        const [i, j] = [k % (floats / cols), Math.floor(k / (floats / cols))];
        return i < rows ? valueAt(i, j) : padding;
      });

    it('writes every form, and nothing around it', () => {
      for (const m of formsOf(Type, rows, cols)) {
        expect(to(m)).toEqual(laidOut(0));
        const out = new Float32Array(floats + 5).fill(-1);
        expect(to(m, out, 4)).toBe(out);
        expect([...out]).toEqual([-1, -1, -1, -1, ...laidOut(0), -1]);
      }
    });

    it('reads into every form, whatever the padding holds', () => {
      const expected = Type.fromFunction((i, j) => Math.fround(valueAt(i, j))).toRows();
      expect(from(Type, laidOut(NaN))).toBeInstanceOf(Type);
      expect(from(Type, laidOut(NaN)).toRows()).toEqual(expected);
      for (const out of formsOf(Type, rows, cols)) {
        expect(from(Type, Float32Array.of(7, 7, ...laidOut(NaN)), 2, out.setZero())).toBe(out);
        expect(out.toRows()).toEqual(expected);
      }
    });

    it('needs room for the padding too', () => {
      const short = new Float32Array(floats);
      expectRefusal(RangeError, /out needs \d+ elements/, () => to(Type.ones(), short, 1));
      expectRefusal(RangeError, /data needs \d+ elements/, () => from(Type, short, 1));
      expect(short.some(Boolean)).toBe(false);
    });
  });

  it('agrees with wgpu-matrix', () => {
    const [m3, m4] = [Matrix3f.fromFunction(valueAt), Matrix4f.fromFunction(valueAt)];
    expect(to(m3)).toEqual(mat3.create(...m3.toArray()));
    expect(to(m4)).toEqual(mat4.create(...m4.toArray()));
    expect(from(Matrix3d, mat3.translation([5, 7])).toRows()).toEqual([
      [1, 0, 5],
      [0, 1, 7],
      [0, 0, 1],
    ]);
  });

  it('pads and unpads a map in its own buffer', () => {
    const data = Float32Array.of(1, 2, 3, 4, 5, 6, 7, 8, 9, -1, -1, -1);
    expect([...to(Matrix3f.map(data), data)]).toEqual([1, 2, 3, 0, 4, 5, 6, 0, 7, 8, 9, 0]);
    from(Matrix3f, data, 0, Matrix3f.map(data, { offset: 3 }));
    expect([...data.subarray(3)]).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
    expect([...to(Vector3f.map(data, { offset: 3 }), data, 4).subarray(4, 7)]).toEqual([1, 2, 3]);
  });

  it('refuses bad input with nothing written', () => {
    const [data, m] = [new Float32Array(40), Matrix3f.ones()];
    const failing = Matrix3f.nullaryExpr((i, j) => (i + j < 4 ? 1 : 'one'));
    expectRefusal(TypeError, 'not defined for i32', () => to(Matrix3i.ones(), data));
    expectRefusal(TypeError, 'expected a matrix', () => to(Array33f.ones(), data));
    expectRefusal(TypeError, 'expected a matrix', () => to([1, 2, 3], data));
    expectRefusal(TypeError, 'expected a number', () => to(failing, data));
    expectRefusal(TypeError, 'expected a Float32Array for out', () => to(m, new Float64Array(12)));
    expectRefusal(TypeError, 'expected a Float32Array for out', () => to(m, null));
    expectRefusal(TypeError, 'expected a number for offset', () => to(m, data, '4'));
    expectRefusal(TypeError, 'class of a fixed matrix', () => from(MatrixXf, data));
    expectRefusal(TypeError, 'class of a fixed matrix', () => from(Array33f, data));
    expectRefusal(TypeError, 'not defined for i32', () => from(Matrix3i, data));
    expectRefusal(TypeError, 'class of a fixed matrix', () => from(m, data));
    expectRefusal(TypeError, 'expected a Float32Array for data', () => from(Matrix3f, [...data]));
    expectRefusal(TypeError, 'cannot mix f64 and f32', () => from(Matrix3d, data, 0, m));
    expectRefusal(TypeError, 'expected a matrix, got null', () => from(Matrix3f, data, 0, null));
    expectRefusal(TypeError, 'this 3x3 view is read-only', () => from(Matrix3f, data, 0, failing));
    expectRefusal(ShapeError, 'result is 2x2 but out is 3x3', () => from(Matrix2f, data, 0, m));
    expectRefusal(ShapeError, 'expected 2x2 to 4x4', () => from(matrixType('f32', 5, 5), data));
    for (const shape of rowsOf('1 1; 5 1; 2 5; 0 3'))
      expectRefusal(ShapeError, 'expected 2x2 to 4x4', () => to(MatrixXf.ones(...shape), data));
    for (const offset of [-1, 0.5, NaN, 29]) {
      expectRefusal(RangeError, /offset must be|out needs 41/, () => to(m, data, offset));
      expectRefusal(RangeError, /offset must be|data needs 41/, () => from(Matrix3f, data, offset, m));
    }
    expectRefusal(RangeError, 'out needs 16 elements, but has 12', () => to(m, undefined, 4));
    expect(data.some(Boolean)).toBe(false);
    expect(m.sum()).toBe(9);
  });
});

it('pads a matrix of two rows only in std140', () => {
  const m = new Matrix2x3f(1, 2, 3, 4, 5, 6);
  expect([...toStd140(m)]).toEqual([1, 4, 0, 0, 2, 5, 0, 0, 3, 6, 0, 0]);
  expect([...toWgsl(m)]).toEqual([1, 4, 2, 5, 3, 6]);
});

it('allocates nothing for owned values and an out', () => {
  const data = new Float32Array(32);
  const types = [Matrix2f, Matrix3f, Matrix3d, Matrix4f, Vector3f];
  const values = types.map((Type) => Type.fromFunction(valueAt));
  const [write, read, calls] = [toStd140, fromWgsl, 5000];
  const growth = () => {
    const before = getHeapStatistics().used_heap_size;
    for (let k = 0; k < calls; k++) read(types[k % 5], write(values[k % 5], data, 4), 4, values[k % 5]);
    return getHeapStatistics().used_heap_size - before;
  };
  // Code boxes numbers until it is compiled, and a collection shrinks the heap.
  const isQuiet = (bytes) => bytes >= 0 && bytes < calls;
  expect(Array.from({ length: 2000 }).some(() => isQuiet(growth()))).toBe(true);
});
