// Conversions between users' matrices, plain lists of doubles, and the operands of unrolled code.

import { checkNumber, notDefined, wrongType } from '../core/checks.js';
import { Dense } from '../core/classes/dense.js';
import { slotOf } from '../core/classes/registry.js';
import { destination, operand } from '../core/classes/results.js';
import type { Unrolled } from '../core/classes/unrolled.js';
import { MATRICES } from '../core/classes/dense-kinds.js';
import { NumericalError, ShapeError } from '../core/errors.js';
import { fillWith } from '../core/ops/coefficient-wise.js';
import { directionOf, isZeroList, type List } from '../core/ops/lists.js';
import { forEach } from '../core/ops/reductions.js';
import { roundTo, type FloatScalar } from '../core/scalar.js';
import { FIXED, label, shapeOf } from '../core/shape.js';
import { invert } from '../core/square/inverse.js';
import { doublesStore } from '../core/storage/strided.js';

/** The scalar of a matrix, which must be a float. */
export function scalarOf(op: string, value: unknown): FloatScalar {
  if (!(value instanceof Dense)) throw wrongType(op, 'a matrix', value);
  if (value.scalar !== 'f32' && value.scalar !== 'f64') throw notDefined(op, value.scalar);
  return value.scalar;
}

/** The column-major coefficients of a matrix that must have this scalar and shape. */
export function read(op: string, scalar: FloatScalar, rows: number, cols: number, value: unknown): number[] {
  const store = operand(op, MATRICES, scalar, value);
  if (store.rows !== rows || store.cols !== cols) {
    throw new ShapeError(`${op}: expected ${rows}x${cols}, got ${label(store)}`);
  }
  const list: number[] = [];
  forEach(store, (coefficient, i, j) => (list[i + j * rows] = coefficient));
  return list;
}

/** A fixed matrix of `rows` rows with the column-major coefficients in `list`: `out`, or else a new one. */
export function deliver(op: string, scalar: FloatScalar, rows: number, list: List, out: unknown): Dense {
  const result = destination(op, MATRICES, shapeOf(scalar, rows, list.length / rows, FIXED), out);
  fillWith(result._store(), (i, j) => list[i + j * rows]);
  return result;
}

export function checkFinite(op: string, name: string, value: unknown): number {
  const number = checkNumber(op, value);
  if (!Number.isFinite(number)) throw new RangeError(`${op}: ${name} must be finite, got ${number}`);
  return number;
}

/** The list, checked to be finite once it is stored as `scalar`. */
export function finite<T extends List>(op: string, what: string, list: T, scalar: FloatScalar = 'f64'): T {
  if (list.every((value) => Number.isFinite(roundTo(scalar, value)))) return list;
  throw new NumericalError(`${op}: ${what} is not finite`);
}

export function unit(op: string, what: string, list: List): number[] {
  if (isZeroList(finite(op, what, list))) throw new NumericalError(`${op}: ${what} is zero`);
  return directionOf(list);
}

export function crossOf([ax, ay, az]: List, [bx, by, bz]: List): number[] {
  return [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx];
}

/** A unit vector at right angles to a unit 3-vector. */
export function perpendicularTo(a: List): number[] {
  return directionOf(crossOf(Math.abs(a[2]) < 0.5 ? [0, 0, 1] : [0, 1, 0], a));
}

export function columnsOf(list: List, rows: number): number[][] {
  return Array.from({ length: list.length / rows }, (_, j) => list.slice(j * rows, (j + 1) * rows));
}

/** The top-left `size` x `size` corner of a square matrix one larger. */
export function linearPart(list: List, size: number): number[] {
  return list.filter((_, k) => k % (size + 1) < size && k < size * (size + 1));
}

/** A `Vector3d` for unrolled code. Where a bundle has left that class out, a plain object with its flag and fields. */
export function doubleVector([x, y, z]: List = [0, 0, 0]): Unrolled {
  const loaded = slotOf('matrix', 'f64', 3, 1).loaded;
  return (loaded ? new loaded.Value(x, y, z) : { _isVector3d: true, _x: x, _y: y, _z: z }) as Unrolled;
}

/** A `Matrix3d` or a `Matrix4d` for unrolled code, or a plain object in its place, as in `doubleVector`. */
export function doubleMatrix(size: number, list: List = []): Unrolled {
  const loaded = slotOf('matrix', 'f64', size, size).loaded;
  const matrix = (loaded ? new loaded.Value() : { [`_isMatrix${size}d`]: true, _m: [] }) as Unrolled;
  list.forEach((value, k) => (matrix._m[k] = value));
  return matrix;
}

export function listOfVector({ _x, _y, _z }: Unrolled): number[] {
  return [_x, _y, _z];
}

/** The inverse of an n x n matrix, computed in doubles, which must fit `scalar`. */
export function inverseOf(op: string, scalar: FloatScalar, n: number, list: List): number[] {
  const inverse = invert(doublesStore(Float64Array.from(list), n, n), false);
  if (typeof inverse === 'string') throw new NumericalError(`${op}: the ${n}x${n} matrix ${inverse}`);
  return finite(op, 'the inverse', Array.from(inverse), scalar);
}
