import { roundTo, type TypedData } from '../scalar.js';
import { FALLIBLE } from '../shape.js';
import type { Store } from '../storage/store.js';
import {
  fieldAt,
  isPacked,
  PACKED_LIMIT,
  packedList,
  setField,
  StridedStore,
  type Fields,
  type PackedStore,
} from '../storage/strided.js';

// Moves small operands between their stores and column-major lists of doubles, with no call for each coefficient.

/** Whether the loops over lists take this operand. One whose reading may throw is left to the generic order of events. */
export function isSmall({ rows, cols, traits }: Store): boolean {
  return rows * cols <= PACKED_LIMIT && rows * cols > 0 && !(traits & FALLIBLE);
}

/** The same for operands of one size. */
export function areSmall(a: Store, b: Store, c = b): boolean {
  return isSmall(a) && !((b.traits | c.traits) & FALLIBLE);
}

/** Room for two operands and a result, or a third operand. */
export interface Workspace {
  readonly a: number[];
  readonly b: number[];
  readonly c: number[];
}

let idle: Workspace | undefined;

/** A write to a proxy may run a user's code, and that may come back here. It then finds no idle workspace, and makes one. */
export function takeWorkspace(): Workspace {
  const workspace = idle ?? newWorkspace();
  idle = undefined;
  return workspace;
}

function newWorkspace(): Workspace {
  return { a: packedList(PACKED_LIMIT), b: packedList(PACKED_LIMIT), c: packedList(PACKED_LIMIT) };
}

export function returnWorkspace(workspace: Workspace): void {
  idle = workspace;
}

/** Whether the store's own data starts with its coefficients, in column-major order. */
export function isList(a: Store): a is PackedStore {
  return (
    isPacked(a) &&
    a.offset === 0 &&
    (a.rowStep === 1 || a.rows === 1) &&
    (a.colStep === a.rows || a.cols === 1)
  );
}

/** The coefficients as a list: the store's own data, or else `room` with a copy of them. */
export function listOf(a: Store, room: number[]): number[] {
  if (isList(a)) return a.data;
  gather(room, a);
  return room;
}

/** Where to compute a result for `target`: its own data if that needs no rounding, or else `room`. */
export function resultList(target: Store, room: number[]): number[] {
  return target.scalar === 'f64' && isList(target) ? target.data : room;
}

export function gather(list: number[], a: Store): void {
  const { storage, rows, cols } = a;
  if (storage === 'computed') return gatherComputed(list, a);
  const { data, offset, rowStep, colStep } = a as StridedStore;
  let k = 0;
  for (let j = 0; j < cols; j++) {
    let at = offset + j * colStep;
    const end = k + rows;
    if (storage === 'packed') for (; k < end; k++, at += rowStep) list[k] = (data as number[])[at];
    else if (storage === 'fields') for (; k < end; k++, at += rowStep) list[k] = fieldAt(data as Fields, at);
    else for (; k < end; k++, at += rowStep) list[k] = (data as TypedData)[at];
  }
}

function gatherComputed(list: number[], a: Store): void {
  for (let j = 0, k = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) list[k++] = a.get(i, j);
  }
}

/** Stores the list, rounded to the scalar of the target. A `step` of 0 repeats its first number. */
export function scatter(target: Store, list: number[], step = 1): void {
  const { storage, scalar, rows, cols } = target;
  if (storage === 'computed') return scatterComputed(target, list, step);
  const { data, offset, rowStep, colStep } = target as StridedStore;
  let k = 0;
  for (let j = 0; j < cols; j++) {
    let at = offset + j * colStep;
    if (storage === 'packed') {
      for (let i = 0; i < rows; i++, k += step, at += rowStep)
        (data as number[])[at] = roundTo(scalar, list[k]);
    } else if (storage === 'fields') {
      for (let i = 0; i < rows; i++, k += step, at += rowStep)
        setField(data as Fields, at, roundTo(scalar, list[k]));
    } else {
      for (let i = 0; i < rows; i++, k += step, at += rowStep)
        (data as TypedData)[at] = roundTo(scalar, list[k]);
    }
  }
}

function scatterComputed(target: Store, list: number[], step: number): void {
  for (let j = 0, k = 0; j < target.cols; j++) {
    for (let i = 0; i < target.rows; i++, k += step) target.set(i, j, list[k]);
  }
}
