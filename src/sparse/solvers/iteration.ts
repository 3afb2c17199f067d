import { epsilonOf, type FloatScalar } from '../../core/scalar.js';
import type { Info } from '../../linalg/state.js';
import { roundingOfEnergy } from './entry-rounding.js';
import type { Method, System } from './krylov.js';
import { Progress } from './progress.js';
import { isAbsorbed, residualOf } from './residual.js';
import { norm } from './vectors.js';

/** How the iteration for one right-hand side ended. */
export interface Outcome {
  readonly info: Info;
  readonly iterations: number;
  readonly error: number;
}

/** When to stop, and the scalar that the solution will be rounded to. */
interface Limits {
  readonly tolerance: number;
  readonly maxIterations: number;
  readonly scalar: FloatScalar;
}

/** A residual within this many roundings of the terms that make it cannot be told from zero. */
const ROUNDINGS = 8;

/** So many are excused once a fresh start no longer halves the residual: `b` has a rounding of its own. */
const STALLED_ROUNDINGS = 1024;

/** Rounding excuses no larger relative residual than this: a singular system grows `x` until it would excuse any. */
const MOST_EXCUSED = 1e-6;

/** The most of `b` that rounding the solution to `f32` may lose. Large regular systems lose some hundredths. */
const MOST_LOST = 0.25;

/** After this many fresh starts in a row that leave the residual as it was, the method has broken down for good. */
const MOST_IDLE_ROUNDS = 3;

/** Whether `x` holds only by digits that the scalar lacks, as where rounding the entries made a singular matrix regular. */
function isLostInRounding(
  { byRows }: System,
  b: Float64Array,
  x: Float64Array,
  terms: Float64Array,
  scalar: FloatScalar,
): boolean {
  const epsilon = epsilonOf(scalar);
  if (!isAbsorbed(byRows, b, terms, epsilon)) return false;
  // A large regular system has a large solution too. Its xᵀ A x, which is xᵀ b, then stands clear of the entries' rounding.
  const energy = Math.abs(x.reduce((sum, value, i) => sum + value * b[i], 0));
  if (scalar === 'f32' && MOST_LOST * energy > roundingOfEnergy(byRows, x, epsilon)) return false;
  // By luck, even a null vector of the matrix as it was meant can leave no residual.
  if ((epsilon / 2) * norm(terms) > norm(b)) return true;
  return scalar === 'f32' && norm(residualOf(byRows, b, x.map(Math.fround)).r) > MOST_LOST * norm(b);
}

/**
 * Takes `x` to the solution for a `b` whose largest coefficient is near one. The residual that a method keeps up
 * drifts from the true one, so only the true one decides convergence, and the method starts again where they differ.
 */
export function iterate(
  method: Method,
  system: System,
  b: Float64Array,
  x: Float64Array,
  { tolerance, maxIterations, scalar }: Limits,
): Outcome {
  const scale = norm(b);
  if (scale === 0) {
    x.fill(0);
    return { info: 'success', iterations: 0, error: 0 };
  }
  for (let round = 0, iterations = 0, idle = 0, previous = NaN; ; round++) {
    const { r, terms } = residualOf(system.byRows, b, x);
    const rounding = (Number.EPSILON * norm(terms)) / scale;
    // Terms can grow until they absorb `b` even in doubled precision.
    const error = rounding * Number.EPSILON < MOST_EXCUSED ? norm(r) / scale : Infinity;
    const isStalled = error > previous / 2 && iterations < maxIterations;
    const excused = Math.min((isStalled ? STALLED_ROUNDINGS : ROUNDINGS) * rounding, MOST_EXCUSED);
    idle = error === previous ? idle + 1 : 0;
    previous = error;
    if (!(error < Infinity) || idle === MOST_IDLE_ROUNDS)
      return { info: 'numericalIssue', iterations, error };
    if (error <= Math.max(tolerance, excused)) {
      const isLost = isLostInRounding(system, b, x, terms, scalar);
      return { info: isLost ? 'numericalIssue' : 'success', iterations, error };
    }
    if (iterations >= maxIterations) return { info: 'noConvergence', iterations, error };
    const goal = Math.max(tolerance, Math.min(rounding, MOST_EXCUSED / ROUNDINGS)) * scale;
    const progress = new Progress(x, goal, scale);
    iterations += method(system, x, r, (left) => progress.isDone(left), maxIterations - iterations, round);
    progress.restoreBest();
  }
}
