// Views and maps of up to 4x4. Each shipped class has a class of them, whose methods copy their operands into values that
// are kept for the purpose, run the unrolled method on those, and store the result. So operands may overlap in any way.

import type { NumericScalar } from '../scalar.js';
import { FALLIBLE, FIXED, OWNER, READ_ONLY, ROW_MAJOR } from '../shape.js';
import type { Store } from '../storage/store.js';
import { memoryOf, PERMANENT, staleError, StridedStore, type MemoryState } from '../storage/strided.js';
import type { Dense, DenseKindName } from './dense.js';
import { slotOf, type MakeView, type Slot, type ViewMemory } from './registry.js';

/** The most rows or columns of a small view. */
const LARGEST = 4;

/** The classes that a shape goes with, by name. They are compared in place of objects, which a proxy would hide. */
interface Names {
  /** Its own. */
  readonly _layout: string;
  /** That of one of its columns. */
  readonly _columnLayout: string;
  /** Of a row or a column: that of a column as long. */
  readonly _vectorLayout?: string;
}

/** A small view, or a value of a shipped class. Coefficient (i, j) is at `_viewStart + i * _rowStep + j * _colStep`. */
export interface Strided extends Names {
  /** An array, or where `_viewMemory` is null a vector or a quaternion. A value has only `_liveData`. */
  _data: number[] & Spilling;
  readonly _viewStart: number;
  readonly _rowStep: number;
  readonly _colStep: number;
  readonly _shapeTraits: number;
  readonly _viewMemory: ViewMemory;
  readonly cols: number;
  /** `_data`, once checked. Throws for a stale view. */
  _liveData(): this['_data'];
  /** Copies the coefficients to a value of this shape, and returns that. */
  _readInto(into: this): this;
  /** The reverse. The caller checks that this is not read-only. */
  _writeFrom(value: this): unknown;
  /** A value of this shape for a result to be in. It holds only until the next operation on a view. */
  _scratchValue(): this;
  /** A value itself, or for a view that same scratch value with its coefficients. */
  _operand(): this;
  /**
   * In place of a new value, one with the fixed dimensions and the order in `traits`. One that is row-major, or has a size that was
   * an argument and so may be resized, is a small view that owns its array.
   */
  _asOwnerView(traits: number): unknown;
}

/** What a shipped class hands over about its small views. */
export interface ViewClass {
  readonly prototype: object;
  readonly view: MakeView;
  readonly names: Names;
}

/** A value that keeps its coefficients in fields, which no index can reach. */
interface Spilling {
  /** Copies the fields to `spilled`, and returns that. */
  _spill(): number[];
  _load(list: number[]): unknown;
}

/** Where a view finds the fields of its parent. The fractions make it an array of unboxed doubles. */
export const spilled: number[] = [0.5, 0.5, 0.5, 0.5];

/** One call for all classes, so that V8 inlines `_spill` only in a program that uses few. */
export function spill(data: Spilling): number[] {
  return data._spill();
}

/** Whether `data` is still where the coefficients are. */
export function isLive(memory: ViewMemory, data: ArrayLike<unknown>): boolean {
  if (memory === undefined || memory === null) return true;
  if (typeof memory === 'number') return data.length >= memory;
  return memory.data === data && data.length >= memory.extent && !memory.revoked;
}

function recordOf(memory: ViewMemory, data: object): MemoryState {
  return typeof memory === 'number'
    ? memoryOf(data as ArrayLike<unknown>, memory, true)
    : (memory ?? PERMANENT);
}

/** Points a view at the place that its memory has moved to, or throws if that memory has gone. */
export function follow(view: Pick<Strided, '_data' | '_viewMemory'>): void {
  const memory = recordOf(view._viewMemory, view._data);
  view._data = memory.data as Strided['_data'];
  if (!isLive(memory, view._data)) throw staleError(memory, view as object as Dense);
}

/** The slots of the shapes up to 4x4, by rows and columns. Frozen, so that V8 can look up a literal size while it compiles. */
export function smallSlots(denseKind: DenseKindName, scalar: NumericScalar): readonly (readonly Slot[])[] {
  const bySize = <T>(at: (size: number) => T): readonly T[] => Object.freeze([0, 1, 2, 3, LARGEST].map(at));
  return bySize((rows) => bySize((cols) => slotOf(denseKind, scalar, rows, cols)));
}

/** The small view of a block that is known to fit, if it has one and its class is loaded. `fixed` has its fixed dimensions. */
export function smallBlockOf(
  denseKind: DenseKindName,
  store: Store,
  row: number,
  col: number,
  rows: number,
  cols: number,
  fixed: number,
): Dense | undefined {
  if (rows > LARGEST || cols > LARGEST || !(store instanceof StridedStore) || store.traits & FALLIBLE)
    return undefined;
  const { view } = slotOf(denseKind, store.scalar, rows, cols);
  // Only the views of vectors can read fields, and `reshaped` or `replicate` may ask for a matrix.
  if (view === undefined || (store.storage === 'fields' && rows > 1 && cols > 1)) return undefined;
  const { memory, rowStep, colStep } = store;
  const start = (store.offset + row * rowStep + col * colStep) | 0;
  const traits = fixed | (store.traits & (ROW_MAJOR | READ_ONLY));
  const own = memory.extent > 0 ? memory : store.storage === 'fields' ? null : undefined;
  return view(store.data, start, rowStep, colStep, traits, own) as Dense;
}

/** The same for all of a store that is not an owner's. */
export function smallViewOf(denseKind: DenseKindName, store: Store): Dense | undefined {
  const { rows, cols, traits } = store;
  return traits & OWNER ? undefined : smallBlockOf(denseKind, store, 0, 0, rows, cols, traits & FIXED);
}

/** The reverse of `smallViewOf`. */
export function storeOf(
  scalar: NumericScalar,
  rows: number,
  cols: number,
  traits: number,
  data: object,
  start: number,
  rowStep: number,
  colStep: number,
  memory: ViewMemory,
): Store {
  const storage = memory === null ? 'fields' : Array.isArray(data) ? 'packed' : 'typed';
  return new StridedStore(
    storage,
    scalar,
    rows,
    cols,
    traits,
    data,
    start,
    rowStep,
    colStep,
    recordOf(memory, data),
  );
}

/** Where a map starts, if that is the only option given and a small whole number. Otherwise -1. */
export function offsetOf(options: unknown): number {
  if (options === undefined) return 0;
  if (typeof options !== 'object' || options === null) return -1;
  let offset: unknown = 0;
  for (const name in options) {
    if (name !== 'offset' || !Object.prototype.hasOwnProperty.call(options, name)) return -1;
    offset = (options as { offset?: unknown }).offset;
  }
  return typeof offset === 'number' && (offset & 0x3fffffff) === offset ? offset | 0 : -1;
}
