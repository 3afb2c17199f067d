import { roundTo, type Scalar, type TypedData } from '../scalar.js';
import { FALLIBLE, OWNER } from '../shape.js';
import type { Store } from '../storage/store.js';
import {
  isPacked,
  isTyped,
  PACKED_LIMIT,
  packedList,
  StridedStore,
  type Fields,
  type PackedStore,
  type TypedStore,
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

/** Past this length, the engine's own copy to a typed array is quicker than a loop. */
export const LONG_LIST = 64;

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
  return (target.scalar === 'f64' || target.scalar === 'bool') && isList(target) ? target.data : room;
}

/** What generated vectors offer to move all their fields in one call. Those of older releases do not. */
interface Spilling extends Fields {
  _spill?(): number[];
  _load?(list: number[]): unknown;
}

export function gather(list: number[], a: Store): void {
  const { storage } = a;
  if (storage === 'computed') return gatherEach(list, a);
  const strided = a as StridedStore;
  const { data } = strided;
  if (storage === 'typed') return gatherTyped(list, strided, data as TypedData);
  const packed = storage === 'packed' ? (data as number[]) : (data as Spilling)._spill?.();
  if (packed === undefined) return gatherEach(list, a);
  const { rows, cols, offset, rowStep, colStep } = strided;
  if (rows === 1) {
    for (let k = 0, at = offset; k < cols; k++, at += colStep) list[k] = packed[at];
    return;
  }
  for (let j = 0, k = 0; j < cols; j++) {
    for (let end = k + rows, at = offset + j * colStep; k < end; k++, at += rowStep) list[k] = packed[at];
  }
}

/** The same loop again, so that V8 sees only typed arrays in one and only lists in the other. */
function gatherTyped(
  list: number[],
  { rows, cols, offset, rowStep, colStep }: StridedStore,
  data: TypedData,
): void {
  for (let j = 0, k = 0; j < cols; j++) {
    for (let end = k + rows, at = offset + j * colStep; k < end; k++, at += rowStep) list[k] = data[at];
  }
}

function gatherEach(list: number[], a: Store): void {
  for (let j = 0, k = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) list[k++] = a.get(i, j);
  }
}

/** Stores the list, rounded to the scalar of the target. */
export function scatter(target: Store, list: number[]): void {
  if (isList(target)) return storeRounded(target.scalar, target.data, list, target.rows * target.cols);
  if (isPacked(target)) return scatterPacked(target, target.data, list);
  if (isTyped(target) && target.scalar !== 'bool') return scatterTyped(target, list);
  if (target.storage !== 'fields' || !scatterFields(target as StridedStore<Spilling>, list))
    scatterEach(target, list);
}

function storeRounded(scalar: Scalar, data: number[], list: number[], count: number): void {
  if (scalar === 'f32') for (let k = 0; k < count; k++) data[k] = Math.fround(list[k]);
  else for (let k = 0; k < count; k++) data[k] = roundTo(scalar, list[k]);
}

function scatterFields(target: StridedStore<Spilling>, list: number[]): boolean {
  const vector = target.data;
  if (target.traits & OWNER) return vector._load?.(list) !== undefined;
  const fields = vector._spill?.();
  if (fields === undefined) return false;
  scatterPacked(target, fields, list);
  return vector._load?.(fields) !== undefined;
}

function scatterPacked(
  { scalar, rows, cols, offset, rowStep, colStep }: StridedStore,
  data: number[],
  list: number[],
): void {
  for (let j = 0, k = 0; j < cols; j++) {
    for (let end = k + rows, at = offset + j * colStep; k < end; k++, at += rowStep)
      data[at] = roundTo(scalar, list[k]);
  }
}

function scatterTyped({ rows, cols, data, offset, rowStep, colStep }: TypedStore, list: number[]): void {
  if (rowStep === 1 && colStep === rows && list.length === rows * cols && list.length > LONG_LIST)
    return data.set(list, offset);
  for (let j = 0, k = 0; j < cols; j++) {
    for (let end = k + rows, at = offset + j * colStep; k < end; k++, at += rowStep) data[at] = list[k];
  }
}

function scatterEach(target: Store, list: number[]): void {
  for (let j = 0, k = 0; j < target.cols; j++) {
    for (let i = 0; i < target.rows; i++) target.set(i, j, list[k++]);
  }
}
