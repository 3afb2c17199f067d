import { find, type Compressed } from '../storage/compressed.js';

// A constraint has a zero on the diagonal, and gets a pivot only from the rows that are eliminated before it.

/** A diagonal entry below this share of its column makes a poor pivot. */
const LEAST_SHARE = 1e-6;

export function largestIn({ starts, values }: Compressed, col: number): number {
  let largest = 0;
  for (let p = starts[col]; p < starts[col + 1]; p++) largest = Math.max(largest, Math.abs(values[p]));
  return largest;
}

/**
 * `order`, with each constraint put off until after all the unknowns that it binds. Then no pivot is zero where the
 * unknowns' block is definite and the constraints are independent, and the fill is far less than with all of them last.
 */
export function withConstraintsDelayed(a: Compressed, order: Int32Array, stepOf: Int32Array): Int32Array {
  // 2 for a zero on the diagonal, 1 for a small entry. Beside constraints in large units, all the unknowns look small.
  const weakness = order.map((_, k) => {
    const at = find(a, k, k);
    if (at < 0 || a.values[at] === 0) return 2;
    return +(Math.abs(a.values[at]) <= LEAST_SHARE * largestIn(a, k));
  });
  const places = Float64Array.from(stepOf);
  for (const level of [1, 2]) {
    for (let k = 0; k < order.length; k++) {
      if (weakness[k] !== level) continue;
      for (let p = a.starts[k]; p < a.starts[k + 1]; p++) {
        const other = a.indices[p];
        if (weakness[other] < level) places[k] = Math.max(places[k], places[other] + 0.25);
      }
    }
  }
  return order.slice().sort((i, j) => places[i] - places[j] || stepOf[i] - stepOf[j]);
}

/** `order`, with the row of one step moved to the end. */
export function withStepLast(order: Int32Array, step: number): Int32Array {
  return order
    .slice()
    .copyWithin(step, step + 1)
    .fill(order[step], -1);
}
