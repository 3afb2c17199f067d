import { simd } from '../../../generated/sparse.js';
import { STAGE_SKEW } from '../../core/fast/simd-layout.js';
import { startSimd } from '../../core/fast/simd.js';
import type { Compressed } from '../storage/compressed.js';
import { GROUP_ROWS, type GroupKernel } from './group-layout.js';

/** Writes the product with `x` to `y`. */
export type VectorProduct = (x: Float64Array, y: Float64Array) => void;

/** Past this many slots for each entry, the padding costs too much memory. */
const MOST_SLOTS_AN_ENTRY = 1.5;

/** The kernel compares addresses as signed 32-bit integers. */
const MOST_BYTES = 2147483647;

/** The first slot of each group, and the end of the last. */
function groupStarts(
  { cols, starts, indices }: Compressed,
  rows: number,
  isTransposed: boolean,
): Float64Array {
  const groups = Math.ceil(rows / GROUP_ROWS);
  const lengths = new Int32Array(groups * GROUP_ROWS);
  if (isTransposed) for (let j = 0; j < cols; j++) lengths[j] = starts[j + 1] - starts[j];
  else for (let p = 0; p < indices.length; p++) lengths[indices[p]]++;
  const firsts = new Float64Array(groups + 1);
  for (let group = 0; group < groups; group++) {
    let longest = 0;
    for (let k = 0; k < GROUP_ROWS; k++) longest = Math.max(longest, lengths[group * GROUP_ROWS + k]);
    firsts[group + 1] = firsts[group] + longest * GROUP_ROWS;
  }
  return firsts;
}

/** Puts each entry in the next slot of its row. Factor k is double k + 1, so that an empty slot reads a zero. */
function fillSlots(
  { cols, starts, indices, values }: Compressed,
  isTransposed: boolean,
  next: Int32Array,
  slotValues: Float64Array,
  places: Int32Array,
): void {
  for (let j = 0, p = 0; j < cols; j++) {
    for (const end = starts[j + 1]; p < end; p++) {
      const row = isTransposed ? j : indices[p];
      const slot = next[row];
      next[row] = slot + GROUP_ROWS;
      slotValues[slot] = values[p];
      places[slot] = 8 * ((isTransposed ? indices[p] : j) + 1);
    }
  }
}

/**
 * The product of a copy of `a`, or of its transpose, that lives in a WebAssembly memory of its own. Each row is summed
 * in the order of the JavaScript loops, so the results are the same. Gives `undefined` where it cannot run or would not pay.
 */
export function groupedProduct(a: Compressed, isTransposed: boolean): VectorProduct | undefined {
  const [rows, cols] = isTransposed ? [a.cols, a.rows] : [a.rows, a.cols];
  const firsts = groupStarts(a, rows, isTransposed);
  const groups = firsts.length - 1;
  const slots = firsts[groups];
  if (slots > MOST_SLOTS_AN_ENTRY * a.values.length) return undefined;

  const yAt = 4096 * Math.ceil((8 * (1 + cols)) / 4096) + STAGE_SKEW;
  const valuesAt = yAt + 8 * groups * GROUP_ROWS;
  const placesAt = valuesAt + 8 * slots;
  const endsAt = placesAt + 4 * slots;
  const last = endsAt + 4 * groups;
  if (last > MOST_BYTES) return undefined;
  const engine = startSimd<{ multiply: GroupKernel }>(simd, last);
  if (!engine) return undefined;

  const { kernels, f64 } = engine;
  const words = new Int32Array(f64.buffer);
  for (let group = 0; group < groups; group++) words[endsAt / 4 + group] = placesAt + 4 * firsts[group + 1];
  const next = new Int32Array(rows);
  for (let row = 0; row < rows; row++) next[row] = firsts[Math.floor(row / GROUP_ROWS)] + (row % GROUP_ROWS);
  fillSlots(a, isTransposed, next, f64.subarray(valuesAt / 8), words.subarray(placesAt / 4));
  return productOver(kernels.multiply, [endsAt, last, placesAt, valuesAt, yAt], f64, rows);
}

/** Apart from the rest, so that the closure keeps nothing else alive. */
function productOver(
  multiply: GroupKernel,
  addresses: Parameters<GroupKernel>,
  heap: Float64Array,
  rows: number,
): VectorProduct {
  const sums = heap.subarray(addresses[4] / 8, addresses[4] / 8 + rows);
  return (x, y) => {
    heap.set(x, 1);
    multiply(...addresses);
    y.set(sums);
  };
}
