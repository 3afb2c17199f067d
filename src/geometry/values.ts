// Conversions between users' matrices and plain lists of doubles.

import { inverse3, inverse4 } from '../../generated/geometry/routines.js';
import { checkNumber, notDefined, wrongType } from '../core/checks.js';
import { Dense } from '../core/classes/dense.js';
import { MATRICES, type GenericMatrix } from '../core/classes/dense-kinds.js';
import { slotOf } from '../core/classes/registry.js';
import { operand } from '../core/classes/results.js';
import type { Unrolled } from '../core/classes/unrolled.js';
import { NumericalError, ShapeError } from '../core/errors.js';
import { directionOf, isZeroList, type List } from '../core/ops/lists.js';
import { isSafeSumOfSquares } from '../core/ops/norms.js';
import { roundTo, type FloatScalar } from '../core/scalar.js';
import { FIXED, label } from '../core/shape.js';
import { invert } from '../core/square/inverse.js';
import { doublesStore, packedList } from '../core/storage/strided.js';
import { asValue, isMatrixOf, resultFromList } from '../linalg/small.js';

/** The scalar of a matrix, which must be a float. */
export function scalarOf(op: string, value: unknown): FloatScalar {
  if (!(value instanceof Dense)) throw wrongType(op, 'a matrix', value);
  if (value.scalar !== 'f32' && value.scalar !== 'f64') throw notDefined(op, value.scalar);
  return value.scalar;
}

/** The column-major coefficients of a matrix that must have this scalar and shape, in a new list. */
export function read(op: string, scalar: FloatScalar, rows: number, cols: number, value: unknown): number[] {
  const { loaded } = slotOf('matrix', scalar, rows, cols);
  const isSmall = loaded && (value as Unrolled | undefined)?._layout === loaded.name;
  if (isSmall || (isMatrixOf(value, scalar, rows) && value.cols === cols))
    return (value as GenericMatrix).toArray() as number[];
  throw new ShapeError(`${op}: expected ${rows}x${cols}, got ${label(operand(op, MATRICES, scalar, value))}`);
}

/** As `read`, for a 3-vector. */
export function readVector(op: string, scalar: FloatScalar, value: unknown): number[] {
  if ((value as Unrolled | undefined)?._layout !== (scalar === 'f32' ? 'Vector3f' : 'Vector3d'))
    return read(op, scalar, 3, 1, value);
  const vector = asValue(value as Dense);
  return [vector._x, vector._y, vector._z];
}

/** A fixed matrix of `rows` rows with the column-major coefficients in `list`: `out`, or else a new one. */
export function deliver(op: string, scalar: FloatScalar, rows: number, list: List, out: unknown): Dense {
  return resultFromList(op, list, scalar, rows, list.length / rows, FIXED, out);
}

export function checkFinite(op: string, name: string, value: unknown): number {
  const number = checkNumber(op, value);
  if (!Number.isFinite(number)) throw new RangeError(`${op}: ${name} must be finite, got ${number}`);
  return number;
}

/** The list, checked to be finite once it is stored as `scalar`. */
export function finite<T extends List>(op: string, what: string, list: T, scalar: FloatScalar = 'f64'): T {
  for (let k = 0; k < list.length; k++)
    if (!Number.isFinite(roundTo(scalar, list[k]))) throw new NumericalError(`${op}: ${what} is not finite`);
  return list;
}

/** The unit vector along `list`, which may be overwritten. */
export function unit(op: string, what: string, list: number[]): number[] {
  let squares = 0;
  for (let k = 0; k < list.length; k++) squares += list[k] * list[k];
  if (isSafeSumOfSquares(squares)) {
    const length = Math.sqrt(squares);
    for (let k = 0; k < list.length; k++) list[k] /= length;
    return list;
  }
  return checkedDirection(op, what, list);
}

/** As `unit`, for any length. Parallel lists give equal results. */
export function checkedDirection(op: string, what: string, list: List): number[] {
  if (isZeroList(finite(op, what, list))) throw new NumericalError(`${op}: ${what} is zero`);
  return directionOf(list);
}

/** Rounds `list`, in place, as `scalar` stores it. */
export function rounded(scalar: FloatScalar, list: number[]): number[] {
  if (scalar === 'f32') for (let k = 0; k < list.length; k++) list[k] = Math.fround(list[k]);
  return list;
}

/** `Math.hypot`, which is slow, only where the squares leave the range. */
export function modulus(x: number, y: number): number {
  const squares = x * x + y * y;
  return isSafeSumOfSquares(squares) || (x === 0 && y === 0) ? Math.sqrt(squares) : Math.hypot(x, y);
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

/** The top-left `size` x `size` corner of a 3x3 or a 4x4 that is one larger. */
export function linearPart(m: List, size: number): number[] {
  return size === 2 ? [m[0], m[1], m[3], m[4]] : [m[0], m[1], m[2], m[4], m[5], m[6], m[8], m[9], m[10]];
}

/** The inverse of an n x n matrix, computed in doubles, which must fit `scalar`. */
export function inverseOf(op: string, scalar: FloatScalar, n: number, list: List): number[] {
  const clear = n === 4 ? inverse4(list) : n === 3 ? inverse3(list) : undefined;
  if (clear) return finite(op, 'the inverse', clear, scalar);
  const inverse = invert(doublesStore(Float64Array.from(list), n, n), false);
  if (typeof inverse === 'string') throw new NumericalError(`${op}: the ${n}x${n} matrix ${inverse}`);
  return finite(op, 'the inverse', Object.assign(packedList(n * n), inverse), scalar);
}
