import { checkNumber } from '../checks.js';
import { installed } from '../ops/accelerator.js';
import { roundTo, TYPED_ARRAYS, type Scalar, type TypedData } from '../scalar.js';
import { FALLIBLE, FIXED, label, LAYOUT, OWNER, READ_ONLY, ROW_MAJOR, type Shape } from '../shape.js';
import type { Axes, Storage, Store } from './store.js';

/** One record for a store and all its windows, by which a view learns that its memory has moved or shrunk. */
export interface MemoryState {
  /** The length that the data must keep. */
  readonly extent: number;
  /** Set when the owner has moved to other memory. */
  revoked: boolean;
  /** Whether a user holds the data, so that other typed arrays may share its bytes. */
  exposed: boolean;
  /** Where the coefficients are now. `expose` may move them once, and their views follow. */
  data: ArrayLike<unknown> | undefined;
}

export function memoryOf(data: MemoryState['data'], extent: number, exposed: boolean): MemoryState {
  return { extent, revoked: false, exposed, data };
}

/** The state of memory that can neither move nor be shared. */
export const PERMANENT: MemoryState = /* @__PURE__ */ memoryOf(undefined, 0, false);

export interface Fields {
  _x: number;
  _y: number;
  _z: number;
  _w: number;
}

/**
 * Coefficient (i, j) is at `offset + i * rowStep + j * colStep` in `data`. One class serves every storage: where V8 has
 * seen more than four, each read of a field becomes a search.
 */
export class StridedStore<Data extends object = object> implements Store {
  declare readonly scalar: Scalar;
  declare readonly rows: number;
  declare readonly cols: number;
  declare readonly traits: number;
  declare private readonly firstStorage: Storage;
  declare private readonly firstData: Data;
  declare readonly offset: number;
  declare readonly rowStep: number;
  declare readonly colStep: number;
  declare readonly memory: MemoryState;

  constructor(
    storage: Storage,
    scalar: Scalar,
    rows: number,
    cols: number,
    traits: number,
    data: Data,
    offset: number,
    rowStep: number,
    colStep: number,
    memory: MemoryState,
  ) {
    this.scalar = scalar;
    // One whole number held as a double would make V8 count in doubles for every store after it.
    this.rows = rows | 0;
    this.cols = cols | 0;
    this.traits = traits;
    this.firstStorage = storage;
    this.firstData = data;
    this.offset = offset | 0;
    this.rowStep = rowStep | 0;
    this.colStep = colStep | 0;
    this.memory = memory;
  }

  get storage(): Storage {
    return this.memory.exposed && this.firstStorage === 'packed' ? 'typed' : this.firstStorage;
  }

  get data(): Data {
    return (this.memory.data as Data | undefined) ?? this.firstData;
  }

  // Each storage is read and written at a place of its own in the text, so that V8 specialises each.
  get(row: number, col: number): number {
    const { storage, data } = this;
    const index = this.offset + row * this.rowStep + col * this.colStep;
    if (storage === 'packed') return (data as number[])[index];
    if (storage === 'fields') return +fieldAt(data as Fields, index);
    if (storage === 'typed') return (data as TypedData)[index];
    return +listedAt(data as unknown[], index, this.scalar);
  }

  set(row: number, col: number, value: number): void {
    const { storage, data } = this;
    const index = this.offset + row * this.rowStep + col * this.colStep;
    const rounded = roundTo(this.scalar, value);
    if (storage === 'packed') (data as number[])[index] = rounded;
    else if (storage === 'fields') setField(data as Fields, index, rounded);
    else if (storage === 'typed') (data as TypedData)[index] = rounded;
    else (data as unknown[])[index] = rounded;
  }

  verify(): void {
    const { extent, revoked, exposed } = this.memory;
    if (revoked || (exposed && (this.data as ArrayLike<number>).length < extent))
      throw staleError(this.memory, this);
  }

  window(
    rows: number,
    cols: number,
    traits: number,
    row: number,
    col: number,
    axes: Axes,
  ): StridedStore<Data> {
    const { rowStep, colStep } = this;
    // A window that swaps the axes swaps the storage order too.
    const order = (this.traits & ROW_MAJOR) ^ (axes[0] === 0 && axes[1] !== 0 ? ROW_MAJOR : 0);
    return this.restrided(
      rows,
      cols,
      traits | order,
      this.offset + row * rowStep + col * colStep,
      axes[0] * rowStep + axes[1] * colStep,
      axes[2] * rowStep + axes[3] * colStep,
    );
  }

  /** Another store over the same data. */
  restrided(
    rows: number,
    cols: number,
    traits: number,
    offset: number,
    rowStep: number,
    colStep: number,
  ): StridedStore<Data> {
    const all = traits | (this.traits & (READ_ONLY | FALLIBLE));
    const { firstStorage, scalar, firstData, memory } = this;
    return new StridedStore(
      firstStorage,
      scalar,
      rows,
      cols,
      all,
      firstData,
      offset,
      rowStep,
      colStep,
      memory,
    );
  }
}

export function staleError(memory: MemoryState, store: Pick<Shape, 'rows' | 'cols'>): RangeError {
  return new RangeError(
    memory.revoked
      ? `this ${label(store)} view is stale: its parent was resized after the view was made`
      : `the buffer behind this ${label(store)} value has shrunk or been detached`,
  );
}

export function fieldAt(data: Fields, index: number): number {
  return index === 0 ? data._x : index === 1 ? data._y : index === 2 ? data._z : data._w;
}

export function setField(data: Fields, index: number, value: number): void {
  if (index === 0) data._x = value;
  else if (index === 1) data._y = value;
  else if (index === 2) data._z = value;
  else data._w = value;
}

/** A user's plain array may come to hold anything. */
function listedAt(list: unknown[], index: number, scalar: Scalar): number {
  return roundTo(scalar, checkNumber('reading a mapped array', list[index]));
}

/** Large values, and maps over typed arrays. */
export type TypedStore = StridedStore<TypedData>;

/** Small values, in a plain array that V8 holds as unboxed doubles. */
export type PackedStore = StridedStore<number[]>;

export function isTyped(store: Store): store is TypedStore {
  return store.storage === 'typed';
}

export function isPacked(store: Store): store is PackedStore {
  return store.storage === 'packed';
}

/**
 * The store of a dynamic owner, over a typed array that a user may hold. Users may transfer its buffer, or read all
 * of it, so it is never a shared one.
 */
export function expose(owner: StridedStore<TypedData | number[]>): TypedStore {
  const { data, memory } = owner;
  const mustMove = !memory.exposed && (Array.isArray(data) || data.byteLength < data.buffer.byteLength);
  if (mustMove) memory.data = new TYPED_ARRAYS[owner.scalar](data);
  memory.exposed = true;
  return laidOut('typed', owner, memory.data as TypedData, memory);
}

/** Up to this size a plain array is much cheaper to allocate than a typed one. */
export const PACKED_LIMIT = 256;

/** A list of zeros for each length that has been asked for. V8 copies a whole array sooner than a part of one. */
const packedZeros: (number[] | undefined)[] = [];

/** The store of a value that owns all of `data`, in the order that `shape` asks for. */
export function laidOut<Data extends object>(
  storage: Storage,
  { scalar, rows, cols, traits }: Shape,
  data: Data,
  memory: MemoryState,
): StridedStore<Data> {
  const byRows = traits & ROW_MAJOR;
  const own = (traits & LAYOUT) | OWNER;
  return new StridedStore(
    storage,
    scalar,
    rows,
    cols,
    own,
    data,
    0,
    byRows ? cols : 1,
    byRows ? 1 : rows,
    memory,
  );
}

/** Zeros of the given shape, in a typed array. */
export function allocateTyped(shape: Shape): TypedStore {
  const data = new TYPED_ARRAYS[shape.scalar](shape.rows * shape.cols);
  return laidOut('typed', shape, data, memoryOf(data, data.length, false));
}

/**
 * Zeros in a plain array of unboxed doubles. Keep it from code that also indexes other plain arrays: V8 would box its
 * numbers there, and then those of every array that goes through the same loops.
 */
export function packedList(length: number): number[] {
  return (packedZeros[length] ??= firstZeros(length)).slice();
}

function firstZeros(length: number): number[] {
  // Starting from 0.5 makes V8 hold the array, and each copy of it, as unboxed doubles.
  const zeros = [0.5];
  while (zeros.length <= length) zeros.push(0);
  return zeros.slice(1);
}

/** Zeros for a value that a user will hold. */
export function allocate(shape: Shape): Store {
  if ((shape.traits & FIXED) === FIXED) return allocateScratch(shape);
  return installed.accelerator?.allocate(shape) ?? allocateTyped(shape);
}

/** Zeros in whatever storage is cheapest at this size. */
export function allocateScratch(shape: Shape): StridedStore {
  const size = shape.rows * shape.cols;
  return size <= PACKED_LIMIT ? laidOut('packed', shape, packedList(size), PERMANENT) : allocateTyped(shape);
}

/** Column-major doubles to compute on: in a plain array where they are few. */
export type Doubles = number[] | Float64Array;

export function zeroDoubles(length: number): Doubles {
  return length <= PACKED_LIMIT ? packedList(length) : new Float64Array(length);
}

/** A column-major array of doubles, seen as a store. A plain one must come from `packedList`. */
export function doublesStore<Data extends Doubles>(
  data: Data,
  rows: number,
  cols: number,
): StridedStore<Data> {
  return new StridedStore(
    Array.isArray(data) ? 'packed' : 'typed',
    'f64',
    rows,
    cols,
    0,
    data,
    0,
    1,
    rows,
    PERMANENT,
  );
}
