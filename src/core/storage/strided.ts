import { checkNumber } from '../checks.js';
import { installed } from '../ops/accelerator.js';
import { roundTo, TYPED_ARRAYS, type Scalar, type TypedData } from '../scalar.js';
import { FALLIBLE, FIXED, label, LAYOUT, OWNER, READ_ONLY, ROW_MAJOR, type Shape } from '../shape.js';
import { Store, type Axes } from './store.js';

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

/** Coefficient (i, j) is at `offset + i * rowStep + j * colStep` in `data`. */
export abstract class StridedStore<Data extends object = object> extends Store {
  declare readonly data: Data;
  declare readonly offset: number;
  declare readonly rowStep: number;
  declare readonly colStep: number;
  declare readonly memory: MemoryState;

  constructor(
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
    super(scalar, rows, cols, traits);
    this.data = data;
    this.offset = offset | 0;
    this.rowStep = rowStep | 0;
    this.colStep = colStep | 0;
    this.memory = memory;
  }

  verify(): void {
    const { extent, revoked } = this.memory;
    if (revoked || (extent > 0 && (this.data as ArrayLike<number>).length < extent)) throw staleError(this);
  }

  window(rows: number, cols: number, traits: number, row: number, col: number, axes: Axes): this {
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

  /** Another store of this kind over the same data. */
  restrided(
    rows: number,
    cols: number,
    traits: number,
    offset: number,
    rowStep: number,
    colStep: number,
  ): this {
    const Same = this.constructor as new (...args: ConstructorParameters<typeof StridedStore>) => this;
    const all = traits | (this.traits & (READ_ONLY | FALLIBLE));
    return new Same(this.scalar, rows, cols, all, this.data, offset, rowStep, colStep, this.memory);
  }
}

function staleError(store: StridedStore): RangeError {
  return new RangeError(
    store.memory.revoked
      ? `this ${label(store)} view is stale: its parent was resized after the view was made`
      : `the buffer behind this ${label(store)} value has shrunk or been detached`,
  );
}

/** Dynamic values, and maps over typed arrays. */
export class TypedStore extends StridedStore<TypedData> {
  get(row: number, col: number): number {
    return this.data[this.offset + row * this.rowStep + col * this.colStep];
  }

  set(row: number, col: number, value: number): void {
    this.data[this.offset + row * this.rowStep + col * this.colStep] =
      this.scalar === 'bool' ? +(value !== 0) : value;
  }
}

/** Small fixed values. Kept apart from `ListStore` so that V8 sees only packed doubles here. */
export class PackedStore extends StridedStore<number[]> {
  get(row: number, col: number): number {
    return this.data[this.offset + row * this.rowStep + col * this.colStep];
  }

  set(row: number, col: number, value: number): void {
    this.data[this.offset + row * this.rowStep + col * this.colStep] = roundTo(this.scalar, value);
  }
}

type StoreClass<Made> = new (...args: ConstructorParameters<typeof StridedStore<never>>) => Made;

/** Stores like those of `Base` that find their data through their memory's record, and so follow it when it moves. */
function movable<Class extends StoreClass<StridedStore>>(Base: Class): Class {
  class Movable extends (Base as object as typeof PackedStore) {}
  Object.defineProperty(Movable.prototype, 'data', {
    get(this: Movable): unknown {
      return this.memory.data;
    },
    set(): void {},
  });
  return Movable as never;
}

/** A dynamic value in a buffer that it shares with others. */
export const MovableTypedStore = /* @__PURE__ */ movable(TypedStore);

/** A small dynamic value in a plain array. */
export const MovablePackedStore = /* @__PURE__ */ movable(PackedStore);

/**
 * The store of a dynamic owner, over a typed array that a user may hold. Users may transfer its buffer, or read all
 * of it, so it is never a shared one.
 */
export function expose(owner: StridedStore<TypedData | number[]>): TypedStore {
  const { data, memory } = owner;
  const mustMove = !memory.exposed && (Array.isArray(data) || data.byteLength < data.buffer.byteLength);
  if (mustMove) memory.data = new TYPED_ARRAYS[owner.scalar](data);
  memory.exposed = true;
  return laidOut(TypedStore, owner, memory.data as TypedData, memory);
}

/** Maps over a user's plain array, which may come to hold anything. */
export class ListStore extends StridedStore<unknown[]> {
  get(row: number, col: number): number {
    const value = this.data[this.offset + row * this.rowStep + col * this.colStep];
    return roundTo(this.scalar, checkNumber('reading a mapped array', value));
  }

  set(row: number, col: number, value: number): void {
    this.data[this.offset + row * this.rowStep + col * this.colStep] = roundTo(this.scalar, value);
  }
}

export interface Fields {
  _x: number;
  _y: number;
  _z: number;
  _w: number;
}

/** Generated vectors of up to four, which keep their coefficients in fields. */
export class FieldStore extends StridedStore<Fields> {
  get(row: number, col: number): number {
    const { data } = this;
    const index = this.offset + row * this.rowStep + col * this.colStep;
    return index === 0 ? data._x : index === 1 ? data._y : index === 2 ? data._z : data._w;
  }

  set(row: number, col: number, value: number): void {
    const { data } = this;
    const index = this.offset + row * this.rowStep + col * this.colStep;
    const rounded = roundTo(this.scalar, value);
    if (index === 0) data._x = rounded;
    else if (index === 1) data._y = rounded;
    else if (index === 2) data._z = rounded;
    else data._w = rounded;
  }
}

/** Up to this size a plain array is much cheaper to allocate than a typed one. */
const PACKED_LIMIT = 256;

const packedZeros: number[] = [];

/** The store of a value that owns all of `data`, in the order that `shape` asks for. */
export function laidOut<Data extends object, Result>(
  Kind: new (...args: ConstructorParameters<typeof StridedStore<Data>>) => Result,
  { scalar, rows, cols, traits }: Shape,
  data: Data,
  memory: MemoryState,
): Result {
  const byRows = traits & ROW_MAJOR;
  const own = (traits & LAYOUT) | OWNER;
  return new Kind(scalar, rows, cols, own, data, 0, byRows ? cols : 1, byRows ? 1 : rows, memory);
}

/** Zeros of the given shape, in a typed array. */
export function allocateTyped(shape: Shape): TypedStore {
  const data = new TYPED_ARRAYS[shape.scalar](shape.rows * shape.cols);
  return laidOut(TypedStore, shape, data, memoryOf(data, data.length, false));
}

/** Zeros of the given shape in a plain array, for results that are small or short-lived. */
function allocatePacked(shape: Shape): PackedStore {
  // Starting from 0.5 makes V8 hold the array, and each slice of it, as unboxed doubles.
  while (packedZeros.length < PACKED_LIMIT) packedZeros[packedZeros.push(0.5) - 1] = 0;
  return laidOut(PackedStore, shape, packedZeros.slice(0, shape.rows * shape.cols), PERMANENT);
}

/** Zeros for a value that a user will hold. */
export function allocate(shape: Shape): Store {
  if ((shape.traits & FIXED) === FIXED) return allocateScratch(shape);
  return installed.accelerator?.allocate(shape) ?? allocateTyped(shape);
}

/** Zeros in whatever storage is cheapest at this size. */
export function allocateScratch(shape: Shape): StridedStore {
  return shape.rows * shape.cols <= PACKED_LIMIT ? allocatePacked(shape) : allocateTyped(shape);
}

/** A column-major array of doubles, seen as a store. */
export function doublesStore(data: Float64Array, rows: number, cols: number): TypedStore {
  return new TypedStore('f64', rows, cols, 0, data, 0, 1, rows, PERMANENT);
}
