import type { Scalar, TypedData } from '../scalar.js';
import { FALLIBLE, OWNER } from '../shape.js';
import type { Store } from '../storage/store.js';
import {
  doublesStore,
  isPacked,
  isTyped,
  PACKED_LIMIT,
  packedList,
  StridedStore,
  type Fields,
  type PackedStore,
} from '../storage/strided.js';
import { JoinedStore } from '../views/joins.js';
import type { AllListLoops, Move, Moves } from './loops.js';

// Moves small operands between their stores and column-major lists of doubles, with no call for each coefficient.

/** The generated loops, which the core cannot import. */
export let lists: AllListLoops;

export function useListLoops(loops: AllListLoops): void {
  lists = loops;
}

/** Up to this many coefficients, copying typed arrays to lists costs less than planning a walk over them. */
const FEW_TYPED = 64;

/** Whether the loops over lists can take this operand. One whose reading may throw is left to the generic order of events. */
export function isSmall({ rows, cols, traits }: Store): boolean {
  return rows * cols <= PACKED_LIMIT && rows * cols > 0 && !(traits & FALLIBLE);
}

/** Whether they can take these operands of one size, and are quicker than the typed loops. */
export function suitLists(a: Store, b: Store, c: Store): boolean {
  if (!isSmall(a) || (b.traits | c.traits) & FALLIBLE) return false;
  return a.rows * a.cols <= FEW_TYPED || !(isTyped(a) && isTyped(b) && isTyped(c));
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
  return (target.scalar === 'f64' || target.scalar === 'bool') && isList(target) ? target.data : room;
}

/** What generated vectors offer to move all their fields in one call. Those of older releases do not. */
interface Spilling extends Fields {
  _spill?(): number[];
  _load?(list: number[]): unknown;
}

export function movesOf<Data>(table: Record<Scalar, Moves<Data>>, scalar: Scalar): Moves<Data> {
  return scalar === 'f64'
    ? table.f64
    : scalar === 'f32'
      ? table.f32
      : scalar === 'i32'
        ? table.i32
        : table.bool;
}

/** Runs a move, as one long column where the strides allow. */
function run<Data>(
  move: Move<Data>,
  list: number[],
  data: Data,
  { rows, cols, offset, rowStep, colStep }: StridedStore,
): void {
  const isRun = rows === 1 || colStep === rows * rowStep;
  move(
    list,
    data,
    isRun ? rows * cols : rows,
    isRun ? 1 : cols,
    offset,
    rows === 1 ? colStep : rowStep,
    colStep,
  );
}

export function gather(list: number[], a: Store): void {
  const { storage } = a;
  if (storage === 'computed')
    return a instanceof JoinedStore ? gatherJoin(list, 0, a.rows, a) : gatherEach(list, a);
  const strided = a as StridedStore;
  const { data } = strided;
  if (storage === 'typed')
    return run(movesOf(lists.typed, a.scalar).gather, list, data as TypedData, strided);
  const packed = packedDataOf(strided);
  if (packed === undefined) gatherEach(list, a);
  else if (a.rows * a.cols <= FEW_PACKED) gatherBlock(list, 0, a.rows, packed, strided);
  else run(lists.packed.f64.gather, list, packed, strided);
}

/** A plain array that the store's offset and steps index, if it has one. That of a vector holds only until the next is asked for. */
function packedDataOf({ storage, data }: StridedStore): number[] | undefined {
  if (storage === 'packed') return data as number[];
  return storage === 'fields' ? (data as Spilling)._spill?.() : undefined;
}

/** Up to this many coefficients, a plain loop is over before an unrolled one has started. */
const FEW_PACKED = 9;

/** Copies into a list whose columns are `height` long, from `start` on. */
function gatherBlock(
  list: number[],
  start: number,
  height: number,
  data: number[],
  { rows, cols, offset, rowStep, colStep }: StridedStore,
): void {
  for (let j = 0, top = start; j < cols; j++, top = (top + height) | 0) {
    for (let i = 0, at = (offset + j * colStep) | 0; i < rows; i++, at = (at + rowStep) | 0)
      list[(top + i) | 0] = data[at];
  }
}

/** The same for the parts of a join. */
function gatherJoin(list: number[], start: number, height: number, join: JoinedStore): void {
  const { parts, starts, sideways } = join;
  for (let n = 0; n < parts.length; n++) {
    const part = parts[n];
    const corner = start + starts[n] * (sideways ? height : 1);
    if (part instanceof JoinedStore) {
      gatherJoin(list, corner, height, part);
      continue;
    }
    const packed = part.storage === 'computed' ? undefined : packedDataOf(part as StridedStore);
    if (packed) {
      gatherBlock(list, corner, height, packed, part as StridedStore);
      continue;
    }
    const copy = doublesStore(packedList(part.rows * part.cols), part.rows, part.cols);
    gather(copy.data, part);
    gatherBlock(list, corner, height, copy.data, copy);
  }
}

function gatherEach(list: number[], a: Store): void {
  for (let j = 0, k = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) list[k++] = a.get(i, j);
  }
}

/** Stores the list, rounded to the scalar of the target. */
export function scatter(target: Store, list: number[]): void {
  if (isPacked(target)) return run(movesOf(lists.packed, target.scalar).scatter, list, target.data, target);
  if (isTyped(target)) return run(movesOf(lists.typed, target.scalar).scatter, list, target.data, target);
  if (target.storage !== 'fields' || !scatterFields(target as StridedStore<Spilling>, list))
    scatterEach(target, list);
}

function scatterFields(target: StridedStore<Spilling>, list: number[]): boolean {
  const vector = target.data;
  if (!vector._load || !vector._spill) return false;
  const fields = target.traits & OWNER ? list : vector._spill();
  // The vector rounds what it loads.
  if (fields !== list) run(lists.packed.f64.scatter, list, fields, target);
  vector._load(fields);
  return true;
}

function scatterEach(target: Store, list: number[]): void {
  for (let j = 0, k = 0; j < target.cols; j++) {
    for (let i = 0; i < target.rows; i++) target.set(i, j, list[k++]);
  }
}
