import { copied } from '../../core/classes/results.js';
import { MATRICES } from '../../core/classes/dense-kinds.js';
import { ShapeError } from '../../core/errors.js';
import type { FloatArray } from '../../core/fast/simd-batch.js';
import type { FloatScalar } from '../../core/scalar.js';
import { FIXED, label, shapeOf } from '../../core/shape.js';
import type { Operand, Out } from '../../core/types/operands.js';
import type { Matrix } from '../../core/types/values.js';
import { mapStore } from '../../core/views/maps.js';
import { checkOffset, requireLength } from './layout.js';
import { checkFixedClass, checkFloats, checkMatrix, coefficientsOf, type FixedType } from './operands.js';
import type { FixedMatrixClass, ShaderShape, Written } from './types.js';

/** Each layout as the floats that a column of two takes in a matrix. A column of three or four takes four in both. */
const STD140 = 4;
const WGSL = 2;

/** The floats from one column to the next. A vector has no padding: another member may follow a vec3 at once. */
function columnStride(op: string, layout: number, rows: number, cols: number): number {
  if (rows > 4 || cols > 4 || rows * cols < 2) {
    throw new ShapeError(`${op}: expected 2x2 to 4x4, or a vector of 2 to 4, got ${label({ rows, cols })}`);
  }
  return rows === 1 || cols === 1 ? rows : rows === 2 ? layout : 4;
}

function pack(op: string, layout: number, m: unknown, out: unknown, offset: unknown): FloatArray {
  const matrix = checkMatrix(op, m);
  const { rows, cols } = matrix;
  const stride = columnStride(op, layout, rows, cols);
  const data = out === undefined ? new Float32Array(stride * cols) : checkFloats(op, 'out', 'f32', out);
  const start = checkOffset(op, offset);
  requireLength(op, 'out', data, start + stride * cols);
  if (stride === rows) return matrix.toArray(data, start) as FloatArray;
  const coefficients = coefficientsOf(matrix);
  for (let col = 0, from = 0, to = start; col < cols; col++, from += rows, to += 4) {
    data[to] = coefficients[from];
    data[to + 1] = coefficients[from + 1];
    data[to + 2] = rows === 3 ? coefficients[from + 2] : 0;
    data[to + 3] = 0;
  }
  return data;
}

/** A value of a generated class: a matrix has its column-major coefficients in `_m`, and a vector loads them. */
interface Loadable {
  readonly _m?: number[];
  _load?(list: number[]): unknown;
}

/** The fraction makes it a list of unboxed doubles. */
const components = [0.5, 0, 0, 0];

function copyFromMap(
  op: string,
  type: FixedType,
  data: FloatArray,
  offset: number,
  stride: number,
  out: unknown,
): unknown {
  const { scalar, rows, cols } = type;
  const source = mapStore(op, shapeOf('f32', rows, cols, FIXED), data, { offset, outerStride: stride });
  return copied(op, MATRICES, shapeOf(scalar, rows, cols, FIXED), source, out);
}

function unpack(
  op: string,
  layout: number,
  Type: unknown,
  input: unknown,
  offset: unknown,
  out: unknown,
): unknown {
  const type = checkFixedClass(op, Type);
  const { rows, cols } = type;
  const stride = columnStride(op, layout, rows, cols);
  const data = checkFloats(op, 'data', 'f32', input);
  const start = checkOffset(op, offset);
  requireLength(op, 'data', data, start + stride * cols);
  const result = (out === undefined ? (Type as { zero(): unknown }).zero() : out) as Loadable | null;
  if (result?.constructor !== Type || !result?._load)
    return copyFromMap(op, type, data, start, stride, result);
  const list = result._m ?? components;
  for (let from = start, to = 0; to < rows * cols; from += stride, to += rows) {
    list[to] = data[from];
    if (rows > 1) list[to + 1] = data[from + 1];
    if (rows > 2) list[to + 2] = data[from + 2];
    if (rows > 3) list[to + 3] = data[from + 3];
  }
  return list === components ? result._load(list) : result;
}

/** A matrix or a vector as a GLSL `std140` block holds it, `offset` floats into `out`. Padding is written as zeros. */
export function toStd140<
  R extends number,
  C extends number,
  Target extends Float32Array | undefined = undefined,
>(
  m: Operand<'matrix', FloatScalar, R, C> & ShaderShape<R, C>,
  out?: Target,
  offset?: number,
): Written<'f32', Target> {
  return pack('toStd140', STD140, m, out, offset) as Written<'f32', Target>;
}

/** A matrix or a vector as a WGSL buffer holds it, `offset` floats into `out`. Padding is written as zeros. */
export function toWgsl<
  R extends number,
  C extends number,
  Target extends Float32Array | undefined = undefined,
>(
  m: Operand<'matrix', FloatScalar, R, C> & ShaderShape<R, C>,
  out?: Target,
  offset?: number,
): Written<'f32', Target> {
  return pack('toWgsl', WGSL, m, out, offset) as Written<'f32', Target>;
}

/** Reads a matrix or a vector of class `Type` from a GLSL `std140` block, `offset` floats into `data`. */
export function fromStd140<S extends FloatScalar, R extends number, C extends number>(
  Type: FixedMatrixClass<S, R, C> & ShaderShape<R, C>,
  data: Float32Array,
  offset?: number,
  out?: Out<'matrix', NoInfer<S>, NoInfer<R>, NoInfer<C>>,
): Matrix<S, R, C> {
  return unpack('fromStd140', STD140, Type, data, offset, out) as Matrix<S, R, C>;
}

/** Reads a matrix or a vector of class `Type` from a WGSL buffer, `offset` floats into `data`. */
export function fromWgsl<S extends FloatScalar, R extends number, C extends number>(
  Type: FixedMatrixClass<S, R, C> & ShaderShape<R, C>,
  data: Float32Array,
  offset?: number,
  out?: Out<'matrix', NoInfer<S>, NoInfer<R>, NoInfer<C>>,
): Matrix<S, R, C> {
  return unpack('fromWgsl', WGSL, Type, data, offset, out) as Matrix<S, R, C>;
}
