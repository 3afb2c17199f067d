import { copyDoubles } from '../ops/coefficient-wise.js';
import { epsilonOf, roundTo, type Scalar } from '../scalar.js';
import type { Store } from '../storage/store.js';
import type { Doubles } from '../storage/strided.js';
import { balance, timesPowerOfTwo } from './balance.js';
import { isExactlySingular } from './exact.js';
import { invertByLu } from './lu.js';

/** Below this condition number, plain elimination settles the matter for either scalar. */
const PLAINLY_REGULAR = 1e6;

const POWER_STEPS = 12;

/** `|a| x`, where the bars take each coefficient's magnitude. */
function magnitudesTimes(a: Doubles, x: Float64Array): Float64Array {
  const n = x.length;
  const result = new Float64Array(n);
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) result[i] += Math.abs(a[j * n + i]) * x[j];
  }
  return result;
}

function largest(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, value), 0);
}

/**
 * Whether the spectral radius of `|inverse| |a|` is below `limit`. That radius is the condition number
 * under the best scaling of rows and columns. Each power step gives an upper bound on it.
 */
function isConditionedBelow(limit: number, a: Doubles, inverse: Doubles, n: number): boolean {
  let x: Float64Array = new Float64Array(n).fill(1);
  for (let step = 0; step < POWER_STEPS; step++) {
    const previous = x;
    const next = magnitudesTimes(inverse, magnitudesTimes(a, previous));
    if (next.every((value, i) => value < limit * previous[i])) return true;
    const scale = largest(next);
    x = next.map((value) => value / scale);
  }
  return false;
}

/** The largest sum of magnitudes along a row. */
function infinityNorm(a: Doubles, n: number): number {
  let norm = 0;
  for (let i = 0; i < n; i++) {
    let sum = 0;
    for (let k = i; k < a.length; k += n) sum += Math.abs(a[k]);
    norm = Math.max(norm, sum);
  }
  return norm;
}

function invertPlainly(a: Doubles, n: number): Doubles | undefined {
  const inverse = invertByLu(a, n);
  return inverse && infinityNorm(a, n) * infinityNorm(inverse, n) < PLAINLY_REGULAR ? inverse : undefined;
}

/** Whether every number is finite once it is rounded to `scalar`. */
export function allFit(values: Doubles, scalar: Scalar): boolean {
  for (let k = 0; k < values.length; k++) if (!Number.isFinite(roundTo(scalar, values[k]))) return false;
  return true;
}

function invertBalanced(a: Float64Array, n: number, precision: number | undefined): Doubles | undefined {
  const balanced = balance(a, n);
  const inverse = balanced && invertByLu(balanced.matrix, n);
  if (!balanced || !inverse) return undefined;
  const noise = Math.max(4, n) * Number.EPSILON;
  if (!isConditionedBelow(1 / Math.max(noise, precision ?? 0), balanced.matrix, inverse, n)) {
    // Rounding often hides a zero pivot, so a doubtful matrix gets the exact test.
    if (precision !== undefined || isExactlySingular(a, n)) return undefined;
  }
  const { rowShifts, colShifts } = balanced;
  return inverse.map((value, k) => timesPowerOfTwo(value, colShifts[k % n] + rowShifts[Math.floor(k / n)]));
}

/**
 * The inverse in column-major order, or the reason that there is none.
 * With `cautious`, a matrix that is singular to the precision of its scalar has none.
 */
export function invert(source: Store, cautious: boolean): Doubles | string {
  const { rows: n, scalar } = source;
  const a = copyDoubles(source);
  if (!allFit(a, 'f64')) return 'holds NaN or Infinity';
  const precision = 4 * epsilonOf(scalar);
  const inverse =
    invertPlainly(a, n) ?? invertBalanced(new Float64Array(a), n, cautious ? precision : undefined);
  if (!inverse) return 'is singular';
  return allFit(inverse, scalar) ? inverse : `has an inverse too large for ${scalar}`;
}
