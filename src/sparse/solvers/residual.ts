import { absorbs } from '../../linalg/algorithms/absorption.js';
import { CompensatedSum } from '../../linalg/algorithms/compensated-sum.js';
import type { Compressed } from '../storage/compressed.js';

interface Residual {
  /** b − A x. */
  readonly r: Float64Array;
  /** |b| + |A| |x|: the size of the terms that each coefficient of `r` was summed from. */
  readonly terms: Float64Array;
}

/** Sums in doubled precision, since in plain doubles the terms of a huge `x` would absorb `b` and then cancel to zero. */
export function residualOf(byRows: Compressed<Float64Array>, b: Float64Array, x: Float64Array): Residual {
  const { starts, indices, values } = byRows;
  const [r, terms, sum] = [new Float64Array(b.length), new Float64Array(b.length), new CompensatedSum()];
  for (let i = 0, p = 0; i < b.length; i++) {
    let size = Math.abs(b[i]);
    sum.reset(b[i]);
    for (const end = starts[i + 1]; p < end; p++) {
      const known = x[indices[p]];
      if (known === 0) continue;
      sum.addProduct(-values[p], known);
      size += Math.abs(values[p] * known);
    }
    r[i] = sum.total();
    terms[i] = size;
  }
  return { r, terms };
}

/** Whether rounding the `terms` of a residual, with this `epsilon`, would absorb `b`. */
export function isAbsorbed(
  byRows: Compressed<Float64Array>,
  b: Float64Array,
  terms: Float64Array,
  epsilon: number,
): boolean {
  const rowSizes = (): Float64Array =>
    residualOf(byRows, new Float64Array(b.length), b.slice().fill(1)).terms;
  return absorbs(terms, b, rowSizes, epsilon);
}
