import { expect } from 'vitest';
import { CHUNK_BYTES } from '../../../src/core/fast/simd-batch.js';
import { expectClose } from '../../support/close.js';
import { seeded } from '../../support/random.js';

export const SCALARS = [
  { scalar: 'f32', Floats: Float32Array, tolerance: 1e-6 },
  { scalar: 'f64', Floats: Float64Array, tolerance: 1e-14 },
];

/** Values in (-1, 1). */
export function randomFloats(Floats, length, seed) {
  const random = seeded(seed);
  const values = new Floats(length);
  for (let k = 0; k < length; k++) values[k] = 2 * random() - 1;
  return values;
}

export function sharedCopy(array) {
  const copy = new array.constructor(new SharedArrayBuffer(array.byteLength));
  copy.set(array);
  return copy;
}

/** Counts on both sides of a vector's lanes, of where SIMD takes over, and of a chunk. */
export function boundaryCounts(Floats, size, stride) {
  const chunk = Math.floor(CHUNK_BYTES / (Floats.BYTES_PER_ELEMENT * stride));
  const edges = [1, 4, Math.ceil(512 / size)];
  return [...edges.flatMap((edge) => [edge - 1, edge, edge + 1]), chunk, chunk + 1, 2 * chunk - 1];
}

/** Each `resultAt(start of an item)`, end to end, with the layout. Several results can be held against one of these. */
export function expectedItems({ size, offset = 0, stride = size, count }, resultAt) {
  const values = new Float64Array(count * size);
  for (let item = 0; item < count; item++) {
    const result = resultAt(offset + item * stride);
    for (let k = 0; k < size; k++) values[item * size + k] = result[k];
  }
  return { size, offset, stride, count, values };
}

/** Asserts that `actual` is `before` with the expected items, and no other bit changed. */
export function expectItems(actual, before, { size, offset, stride, count, values }, tolerance) {
  const items = new Float64Array(count * size);
  const [rest, restBefore] = [actual.slice(), before.slice()];
  for (let item = 0, start = offset; item < count; item++, start += stride) {
    for (let k = 0; k < size; k++) {
      items[item * size + k] = actual[start + k];
      rest[start + k] = restBefore[start + k] = 0;
    }
  }
  expectClose(items, values, tolerance);
  expect(Buffer.from(rest.buffer).equals(Buffer.from(restBefore.buffer))).toBe(true);
}
