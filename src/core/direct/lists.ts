import type { Dense, DenseKind } from '../classes/dense.js';
import { lookUp } from '../classes/registry.js';
import { destination } from '../classes/results.js';
import { gather, isList, scatter, suitLists } from '../fast/packing.js';
import { installed } from '../ops/accelerator.js';
import { roundTo, type Scalar } from '../scalar.js';
import { FIXED, ROW_MAJOR, type Shape } from '../shape.js';
import type { Store } from '../storage/store.js';
import { laidOut, memoryOf, packedList, PERMANENT } from '../storage/strided.js';

// A direct routine does a whole call on small operands. It reads them as column-major lists, computes a new list, and
// makes the result of that. Nothing is written until all is read, so it never looks for overlap.

/** Whether a direct routine can read this operand. */
export function isListable(a: Store): boolean {
  return suitLists(a, a, a) && installed.accelerator !== undefined;
}

/** Whether it can compute with it too. */
export function isDirect(a: Store): boolean {
  return (a.scalar === 'f64' || a.scalar === 'f32') && isListable(a);
}

/** A list for the caller to fill. V8 makes the common lengths inline, and the fractions make it hold unboxed doubles. */
export function unfilled(length: number): number[] {
  /* eslint-disable @typescript-eslint/no-array-constructor -- V8 may come to allocate a literal in the old generation. */
  if (length === 3) return Array(0.5, 0.5, 0.5);
  if (length === 4) return Array(0.5, 0.5, 0.5, 0.5);
  if (length === 6) return Array(0.5, 0.5, 0.5, 0.5, 0.5, 0.5);
  if (length === 9) return Array(0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5);
  return length === 2 ? Array(0.5, 0.5) : packedList(length);
  /* eslint-enable @typescript-eslint/no-array-constructor */
}

/** The coefficients in a new list. */
export function copyOf(a: Store): number[] {
  const list = unfilled(a.rows * a.cols);
  gather(list, a);
  return list;
}

/** A list that starts with the coefficients, and that is only for reading. */
export function read(a: Store): number[] {
  return isList(a) ? a.data : copyOf(a);
}

/** The transpose of a list of this shape. That of a vector is the same list. */
export function transposedList(a: number[], rows: number, cols: number): number[] {
  if (rows === 1 || cols === 1) return a;
  const result = unfilled(rows * cols);
  for (let i = 0, k = 0; i < rows; i++) {
    for (let j = 0, at = i; j < cols; j++, at = (at + rows) | 0) result[k++] = a[at];
  }
  return result;
}

/** A value of a generated class, which has a plain array or else fields. */
interface Generated {
  readonly _m: number[] | undefined;
  _load(list: number[]): Dense;
}

function round(scalar: Scalar, target: number[], list: number[]): void {
  if (scalar === 'f32') for (let k = 0; k < target.length; k++) target[k] = Math.fround(list[k]);
  else for (let k = 0; k < target.length; k++) target[k] = roundTo(scalar, list[k]);
}

/**
 * The result whose coefficients are all of `list`, in `out` or in a new value, which may keep the list. `isRounded` tells
 * that they are of the scalar already.
 */
export function deliver(
  op: string,
  kind: DenseKind,
  shape: Shape,
  list: number[],
  out: unknown,
  isRounded = false,
): Dense {
  if (out !== undefined || shape.traits & ROW_MAJOR) {
    const result = destination(op, kind, shape, out);
    scatter(result._store(), list);
    return result;
  }
  const { scalar, traits } = shape;
  const generated = lookUp(kind.name, shape);
  if (generated) {
    const value = new generated.Value(0, 0, 0, 0) as Generated & Dense;
    const own = value._m;
    if (own === undefined) return value._load(list);
    if (scalar === 'f64') for (let k = 0; k < own.length; k++) own[k] = list[k];
    else round(scalar, own, list);
    return value;
  }
  if (!isRounded && scalar !== 'f64') round(scalar, list, list);
  const memory = (traits & FIXED) === FIXED ? PERMANENT : memoryOf(list, list.length, false);
  return kind.wrap(laidOut('packed', shape, list, memory));
}
