// The typed arrays and dynamic matrices that fused loops address.

import { denseKindNamed } from '../core/classes/dense-kinds.js';
import { Dense, type DenseKindName } from '../core/classes/dense.js';
import { TYPED_ARRAYS, type Scalar, type TypedData } from '../core/scalar.js';
import { READ_ONLY } from '../core/shape.js';
import { overlaps } from '../core/storage/overlap.js';
import type { Store } from '../core/storage/store.js';
import {
  isPacked,
  isTyped,
  memoryOf,
  PACKED_LIMIT,
  PERMANENT,
  StridedStore,
} from '../core/storage/strided.js';
import { LONGEST } from '../core/views/maps.js';
import { throughCopies } from './copies.js';
import { storeOf, type Layout } from './operands.js';

/** A matrix in a typed array. Coefficient (i, j) is at `offset + i * rowStep + j * colStep`. */
export interface Span<Data> {
  readonly data: Data;
  readonly offset: number;
  readonly rows: number;
  readonly cols: number;
  readonly rowStep: number;
  readonly colStep: number;
}

/** The type of a buffer, as `bufferLayoutOf` describes it. */
export interface BufferLayout<Data = ArrayLike<number>> {
  readonly type: abstract new (length: number) => Data;
  readonly isWritten: boolean;
  readonly category: DenseKindName | undefined;
  readonly rows: number;
  readonly cols: number;
}

/** Describes a typed array, or with a `category` a matrix in one. A size of -1 is open. */
export function bufferLayoutOf<Data>(
  type: BufferLayout<Data>['type'],
  isWritten: boolean,
  category?: DenseKindName,
  rows = -1,
  cols = -1,
): BufferLayout<Data> {
  return { type, isWritten, category, rows, cols };
}

/** The value, if it is a typed array of this layout whose indices are 32-bit integers. */
export function arrayOf<Data>(value: unknown, { type }: BufferLayout<Data>): Data | undefined {
  return value instanceof type && (value as ArrayLike<number>).length <= LONGEST ? value : undefined;
}

/** The store of a matrix that has this layout, however it is stored. */
function matrixStoreOf(
  value: unknown,
  { type, isWritten, category, rows, cols }: BufferLayout<unknown>,
): Store | undefined {
  if (!(value instanceof Dense) || value._denseKind.name !== category || TYPED_ARRAYS[value.scalar] !== type)
    return undefined;
  try {
    const store = value._store();
    const fits = (rows < 0 || store.rows === rows) && (cols < 0 || store.cols === cols);
    return fits && !(isWritten && store.traits & READ_ONLY) ? store : undefined;
  } catch {
    // The view is stale. The plain function says so, if it gets that far.
    return undefined;
  }
}

/** Where the coefficients of a matrix are, if it has this layout and they are in a typed array. */
export function spanOf<Data>(value: unknown, layout: BufferLayout<Data>): Span<Data> | undefined {
  const store = matrixStoreOf(value, layout);
  return store && isTyped(store) ? (store as Span<unknown> as Span<Data>) : undefined;
}

/** The matrix that a span was found for, or one like it. */
export function matrixOver(span: Span<unknown>, category: DenseKindName): unknown {
  return denseKindNamed(category).wrap(span as StridedStore);
}

function wholeStore(data: ArrayLike<number>): StridedStore {
  const { length } = data;
  return new StridedStore('typed', 'f64', length, 1, 0, data, 0, 1, length, memoryOf(undefined, 0, true));
}

/** Whether two typed arrays or spans are sure to be different objects, and share no element. */
export function areApart(
  a: Span<unknown> | ArrayLike<number>,
  b: Span<unknown> | ArrayLike<number>,
): boolean {
  const first = 'rowStep' in a ? (a as StridedStore) : wholeStore(a);
  const second = 'rowStep' in b ? (b as StridedStore) : wholeStore(b);
  const mayBeOne = first.data === second.data && first.rows * first.cols === 0;
  return !mayBeOne && !overlaps(first, second);
}

/** How many small matrices of one scalar a call may copy. */
const MOST_COPIES = 16;

const scratch: Partial<Record<Scalar, TypedData>> = {};

/** A small matrix keeps its coefficients in a plain array, which is copied whole, so that views of it still overlap. */
interface Copy {
  readonly list: number[];
  readonly data: TypedData;
  readonly start: number;
  isWritten: boolean;
}

function copiedSpan(store: StridedStore<number[]>, isWritten: boolean, copies: Copy[]): Store {
  const { data: list, scalar, rows, cols, traits, offset, rowStep, colStep } = store;
  let copy = copies.find((each) => each.list === list);
  if (!copy) {
    const data = (scratch[scalar] ??= new TYPED_ARRAYS[scalar](MOST_COPIES * PACKED_LIMIT));
    copies.push((copy = { list, data, start: copies.length * PACKED_LIMIT, isWritten }));
    data.set(list, copy.start);
  }
  copy.isWritten ||= isWritten;
  return new StridedStore(
    'typed',
    scalar,
    rows,
    cols,
    traits,
    copy.data,
    copy.start + offset,
    rowStep,
    colStep,
    PERMANENT,
  );
}

function copyBack({ list, data, start, isWritten }: Copy): void {
  for (let k = 0; isWritten && k < list.length; k++) list[k] = data[start + k];
}

/**
 * `throughCopies` for fused code that takes buffers too. `operands` are those, and then the fixed ones. A small dynamic
 * matrix is copied to a typed array. False where only the plain function will do.
 */
export function throughBuffers(
  fused: (...operands: never[]) => boolean,
  layouts: readonly Layout[],
  roles: string,
  buffers: readonly BufferLayout[],
  ...operands: unknown[]
): boolean {
  const [fixed, given, copies] = [operands.slice(buffers.length), [] as unknown[], [] as Copy[]];
  const fixedStores = layouts.map((layout, k) => storeOf(fixed[k], layout));
  for (let k = 0; k < buffers.length; k++) {
    const { category, isWritten } = buffers[k];
    const array = category ? undefined : arrayOf(operands[k], buffers[k]);
    const store = array ? wholeStore(array) : matrixStoreOf(operands[k], buffers[k]);
    if (!store || copies.length === MOST_COPIES) return false;
    // A fixed operand is read at the start and written at the end.
    if (fixedStores.some((other, j) => !other || ((isWritten || roles[j] !== 'r') && overlaps(store, other))))
      return false;
    if (isPacked(store) && store.data.length <= PACKED_LIMIT)
      given.push(copiedSpan(store, isWritten, copies));
    else if (isTyped(store)) given.push(array ?? store);
    else return false;
  }
  const run = (...direct: unknown[]): boolean => fused(...(given as never[]), ...(direct as never[]));
  const writes = buffers.some(({ isWritten }) => isWritten) ? 'w' : '';
  try {
    return (copies.length > 0 && run(...fixed)) || throughCopies(run, layouts, roles + writes, ...fixed);
  } finally {
    copies.forEach(copyBack);
  }
}
