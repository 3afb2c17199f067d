import { TYPED_ARRAYS } from '../scalar.js';
import type { Shape } from '../shape.js';
import type { Store } from '../storage/store.js';
import { laidOut, memoryOf, PACKED_LIMIT, packedList } from '../storage/strided.js';

// A new ArrayBuffer costs more than most work on a small matrix, so small values start in plain arrays and middling ones
// are cut from shared buffers.
// No part is ever given out twice, and the collector takes a buffer with the last value in it.

const MOST_POOLED = 8192;

/** How many values share a buffer, which bounds the memory that one of them keeps alive. */
const SHARES = 8;

interface Slab {
  readonly buffer: ArrayBuffer;
  taken: number;
}

/** Makes the function that gives zeros in a plain array or a shared buffer, or `undefined` where that would not pay. */
export function createPool(): (shape: Shape) => Store | undefined {
  /** The buffer in use for each power of two of bytes. */
  const slabs: (Slab | undefined)[] = [];

  return (shape) => {
    const Data = TYPED_ARRAYS[shape.scalar];
    const extent = shape.rows * shape.cols;
    if (extent <= PACKED_LIMIT) {
      const list = packedList(extent);
      return laidOut('packed', shape, list, memoryOf(list, extent, false));
    }
    const bytes = extent * Data.BYTES_PER_ELEMENT;
    if (bytes > MOST_POOLED) return undefined;
    const power = 32 - Math.clz32(bytes - 1);
    let slab = slabs[power];
    if (!slab || slab.taken === SHARES)
      slab = slabs[power] = { buffer: new ArrayBuffer(SHARES << power), taken: 0 };
    const data = new Data(slab.buffer, slab.taken++ << power, extent);
    return laidOut('typed', shape, data, memoryOf(data, extent, false));
  };
}
