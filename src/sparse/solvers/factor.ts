import type { Compressed } from '../storage/compressed.js';
import { roundingOfEnergy } from './entry-rounding.js';
import { largestIn } from './pivot-order.js';
import type { Analysis } from './symbolic.js';
import { patternless } from './vectors.js';

/** A pivot within this many roundings of zero, for each step that led to it, is zero. */
const PIVOT_ROUNDINGS = 4;

/** An indefinite matrix whose terms outgrow their row by this much would lose half its digits. */
const GROWTH_LIMIT = 67108864;

/** The factors L and D for one pattern, in doubles. L is found a row at a time, by solving with the rows above. */
export class Factor {
  /** L without its diagonal of ones. */
  readonly lower: Compressed<Float64Array>;
  readonly pivots: Float64Array;
  /** Whether the terms of a constraint's pivot outgrew its row. */
  private hasGrown = false;
  /** For each row of the matrix, the root of the size of all the terms in its pivot: the scale of its rounding errors. */
  private readonly scales: Float64Array;
  /** A right-hand side for `isSingular`, before it is scaled, and its forward substitution, which comes with the factor. */
  private readonly trial: Float64Array;
  private readonly forward: Float64Array;
  /** How far each column of L is filled. */
  private readonly ends: Int32Array;
  /** The present row, spread out. */
  private readonly row: Float64Array;
  /** The columns that the present row has entries in, at the end, each before its parent. */
  private readonly reach: Int32Array;
  private readonly seenIn: Int32Array;

  constructor(readonly analysis: Analysis) {
    const { starts, order } = analysis;
    const [size, count] = [order.length, starts[order.length]];
    this.lower = {
      rows: size,
      cols: size,
      starts,
      indices: new Int32Array(count),
      values: new Float64Array(count),
    };
    this.pivots = new Float64Array(size);
    this.scales = new Float64Array(size);
    this.trial = patternless(size, 1);
    this.forward = new Float64Array(size);
    this.ends = new Int32Array(size);
    this.row = new Float64Array(size);
    this.reach = new Int32Array(size);
    this.seenIn = new Int32Array(size);
  }

  /** Factors a symmetric matrix of the analysed pattern, up to the first step whose pivot is unsound. Gives that step, or -1. */
  compute(a: Compressed<Float64Array>): number {
    const { order, parent, starts } = this.analysis;
    const size = order.length;
    this.ends.set(starts.subarray(0, size));
    this.row.fill(0);
    this.seenIn.fill(0);
    this.hasGrown = false;
    const stepsBelow = new Int32Array(size);
    for (let k = 0; k < size; k++) {
      const first = this.spreadRow(a, k);
      const diagonal = Math.abs(this.row[k]);
      const terms = this.eliminateRow(k, first);
      const noise = PIVOT_ROUNDINGS * ++stepsBelow[k] * Number.EPSILON * Math.max(diagonal, terms);
      if (!(Math.abs(this.pivots[k]) > noise)) return k;
      if (terms > diagonal && terms / GROWTH_LIMIT > largestIn(a, order[k])) {
        // A constraint has no diagonal entry to lose, and its units are arbitrary, so `isSingular` decides.
        if (diagonal > 0) return k;
        this.hasGrown = true;
      }
      this.scales[order[k]] = Math.sqrt(Math.max(diagonal, terms));
      this.forward[k] += this.scales[order[k]] * this.trial[order[k]];
      if (parent[k] >= 0) stepsBelow[parent[k]] += stepsBelow[k];
    }
    return -1;
  }

  isDefinite(): boolean {
    const { pivots } = this;
    for (let k = 1; k < pivots.length; k++) if (pivots[k] < 0 !== pivots[0] < 0) return false;
    return true;
  }

  /**
   * Whether rounding could make the factored matrix singular. No pivot need show that, since each inherits the errors of
   * those before it. Any solution z leans towards the least eigenvector, where zᵀ A z is then within its own rounding.
   */
  isSingular(a: Compressed<Float64Array>, epsilon: number): boolean {
    const { starts, indices, values } = a;
    const { scales, forward, pivots } = this;
    const { order } = this.analysis;
    let energy = 0;
    for (let k = 0; k < pivots.length; k++) energy += (forward[k] / pivots[k]) * forward[k];
    // That is zᵀ A z, which for a definite matrix nears 1 / epsilon as the matrix nears singular.
    // By chance the trial may all but miss that eigenvector, so this leaves a wide margin, and looks at the pivots too.
    const isClear = (pivot: number, k: number): boolean => Math.abs(pivot) > 1e-8 * scales[order[k]] ** 2;
    if (epsilon * Math.abs(energy) < 1e-8 && this.isDefinite() && pivots.every(isClear)) return false;
    const z = this.trial.map((value, i) => value * scales[i]);
    this.solve(z);
    let ofEntries = 0;
    let ofFactors = 0;
    for (let i = 0, p = 0; i < z.length; i++) {
      for (; p < starts[i + 1]; p++) ofEntries += Math.abs(z[i] * values[p] * z[indices[p]]);
      ofFactors += (z[i] * scales[i]) ** 2;
    }
    const clear = Math.abs(energy) - Number.EPSILON * (this.hasGrown ? GROWTH_LIMIT : 1) * ofFactors;
    // The worst case is quick to test, and settles nearly every matrix.
    return !(clear > (epsilon / 2) * ofEntries || clear > roundingOfEnergy(a, z, epsilon));
  }

  /** Loads row `k` of the reordered matrix, up to the diagonal, and gives where its `reach` starts. */
  private spreadRow({ starts, indices, values }: Compressed<Float64Array>, k: number): number {
    const { row, reach, seenIn } = this;
    const { order, stepOf, parent } = this.analysis;
    let first = reach.length;
    seenIn[k] = k;
    for (let p = starts[order[k]], end = starts[order[k] + 1]; p < end; p++) {
      let j = stepOf[indices[p]];
      if (j > k) continue;
      row[j] = values[p];
      // The path is gathered in the unused front of `reach`, then moved ahead of the paths that it leads into.
      let length = 0;
      for (; seenIn[j] !== k; j = parent[j]) {
        seenIn[j] = k;
        reach[length++] = j;
      }
      while (length > 0) reach[--first] = reach[--length];
    }
    return first;
  }

  /** Turns the loaded row into row `k` of L and its pivot. Gives the sum of the magnitudes taken off the pivot. */
  private eliminateRow(k: number, first: number): number {
    const { row, reach, ends, pivots, forward } = this;
    const { starts, indices, values } = this.lower;
    let pivot = row[k];
    let terms = 0;
    let known = 0;
    row[k] = 0;
    for (let q = first; q < reach.length; q++) {
      const j = reach[q];
      const entry = row[j];
      const end = ends[j]++;
      row[j] = 0;
      let p = starts[j];
      // Nearly all the time goes here, and V8 does not unroll.
      for (; p < end - 3; p += 4) {
        row[indices[p]] -= values[p] * entry;
        row[indices[p + 1]] -= values[p + 1] * entry;
        row[indices[p + 2]] -= values[p + 2] * entry;
        row[indices[p + 3]] -= values[p + 3] * entry;
      }
      for (; p < end; p++) row[indices[p]] -= values[p] * entry;
      const multiplier = entry / pivots[j];
      indices[end] = k;
      values[end] = multiplier;
      pivot -= multiplier * entry;
      terms += Math.abs(multiplier * entry);
      known += multiplier * forward[j];
    }
    pivots[k] = pivot;
    forward[k] = -known;
    return terms;
  }

  /** Overwrites a right-hand side with its solution. */
  solve(b: Float64Array): void {
    const { row: x, pivots } = this;
    const { order } = this.analysis;
    const { cols: size, starts, indices, values } = this.lower;
    for (let k = 0; k < size; k++) x[k] = b[order[k]];
    for (let j = 0, p = 0; j < size; j++) {
      const known = x[j];
      for (const end = starts[j + 1]; p < end; p++) x[indices[p]] -= values[p] * known;
    }
    for (let j = size - 1; j >= 0; j--) {
      let total = x[j] / pivots[j];
      for (let p = starts[j], end = starts[j + 1]; p < end; p++) total -= values[p] * x[indices[p]];
      b[order[j]] = x[j] = total;
    }
  }
}
