import type { Compressed } from '../storage/compressed.js';

/** Independent rounding errors hardly ever sum to more than this many times the root of the sum of their squared bounds. */
const MOST_DEVIATIONS = 4;

/** An entry with no more significant bits than this, such as 6 or 0.75, is taken to be exact. */
const EXACT_BITS = 8;

/** In a smaller matrix, one entry that looks exact by chance could decide, so each has an error of its own. */
const LEAST_SIZE = 32;

/**
 * How far the rounding of A's entries to a scalar of this `epsilon` may have moved zᵀ A z. The worst case would rule out
 * a long chain of exact springs. So equal entries, up to a power of two, share one error, and others are independent.
 */
export function roundingOfEnergy(a: Compressed<Float64Array>, z: Float64Array, epsilon: number): number {
  const { starts, indices, values } = a;
  const groups = new Map<number, number>();
  for (let i = 0; i < z.length; i++) {
    const row = values.subarray(starts[i], starts[i + 1]);
    // Entries are compared as they are, and as weighted by z, which undoes any scaling of rows and columns.
    const least = row.reduce((low, value, k) => {
      const weight = Math.min(Math.abs(z[indices[starts[i] + k]] / z[i]) || 1, 1);
      return Math.min(low, Math.abs(value) * weight || low);
    }, Infinity);
    row.forEach((value, k) => {
      const [j, size] = [indices[starts[i] + k], Math.abs(value)];
      const significand = size / 2 ** Math.floor(Math.log2(size));
      // A diagonal entry is often a sum of the others, and may have lost one of them whole.
      const isApart = z.length < LEAST_SIZE || (i === j && least < epsilon * size);
      if (size === 0 || (!isApart && Number.isInteger(significand * 2 ** EXACT_BITS))) return;
      const key = isApart ? -1 - starts[i] - k : significand;
      groups.set(key, (groups.get(key) ?? 0) + z[i] * value * z[j]);
    });
  }
  let [sum, length] = [0, 0];
  for (const term of groups.values()) [sum, length] = [sum + Math.abs(term), Math.hypot(length, term)];
  return (epsilon / 2) * Math.min(sum, MOST_DEVIATIONS * length);
}
