import { find, type Compressed } from '../storage/compressed.js';

// A constraint has a zero on the diagonal, and gets a pivot only from the rows that are eliminated before it.

/** A diagonal entry below this share of its column is no better a pivot than zero. */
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
  const isConstraint = order.map((_, k) => {
    const at = find(a, k, k);
    return +(at < 0 || Math.abs(a.values[at]) <= LEAST_SHARE * largestIn(a, k));
  });
  const places = Float64Array.from(stepOf, (step, k) => {
    if (!isConstraint[k]) return step;
    let last = -1;
    for (let p = a.starts[k]; p < a.starts[k + 1]; p++) {
      if (!isConstraint[a.indices[p]] && a.values[p] !== 0) last = Math.max(last, stepOf[a.indices[p]]);
    }
    return last < 0 ? order.length : Math.max(step, last + 0.5);
  });
  return order.slice().sort((i, j) => places[i] - places[j] || stepOf[i] - stepOf[j]);
}

/** `order`, with the row of one step moved to the end. */
export function withStepLast(order: Int32Array, step: number): Int32Array {
  return order
    .slice()
    .copyWithin(step, step + 1)
    .fill(order[step], -1);
}
