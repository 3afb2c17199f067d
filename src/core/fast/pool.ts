import { TYPED_ARRAYS, type Scalar, type TypedData } from '../scalar.js';
import type { Shape } from '../shape.js';
import type { Store } from '../storage/store.js';
import { laidOut, memoryOf, PACKED_LIMIT, packedList } from '../storage/strided.js';

// A new ArrayBuffer costs more than most work on a small matrix, so small values start in plain arrays and middling ones
// are cut from shared buffers.
// No part is ever given out twice, and the collector takes a buffer with the last value in it.

/** Up to this many bytes, V8 keeps a typed array on its own heap, which is cheap already. */
const ON_HEAP = 64;

const MOST_POOLED = 8192;

/** How many values share a buffer, which bounds the memory that one of them keeps alive. */
const SHARES = 8;

interface Slab {
  readonly buffer: ArrayBuffer;
  taken: number;
}

/** The buffer in use for each power of two of bytes. */
const slabs: (Slab | undefined)[] = [];

/** Zeros in a typed array, whose buffer is a shared one where that pays. */
export function pooledZeros(scalar: Scalar, length: number): TypedData {
  const Data = TYPED_ARRAYS[scalar];
  const bytes = length * Data.BYTES_PER_ELEMENT;
  if (bytes <= ON_HEAP || bytes > MOST_POOLED) return new Data(length);
  const power = 32 - Math.clz32(bytes - 1);
  let slab = slabs[power];
  if (!slab || slab.taken === SHARES)
    slab = slabs[power] = { buffer: new ArrayBuffer(SHARES << power), taken: 0 };
  return new Data(slab.buffer, slab.taken++ << power, length);
}

/** Zeros for a dynamic value, which `expose` moves to a buffer of their own. */
export function allocateMovable(shape: Shape): Store {
  const extent = shape.rows * shape.cols;
  const isFew = extent <= PACKED_LIMIT;
  const data = isFew ? packedList(extent) : pooledZeros(shape.scalar, extent);
  return laidOut(isFew ? 'packed' : 'typed', shape, data, memoryOf(data, extent, false));
}
