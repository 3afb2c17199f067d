import type { Info } from '../../linalg/state.js';
import type { Method, System } from './krylov.js';
import { residualOf } from './residual.js';
import { dot, norm } from './vectors.js';

/** How the iteration for one right-hand side ended. */
export interface Outcome {
  readonly info: Info;
  readonly iterations: number;
  readonly error: number;
}

/** When to stop. `epsilon` is that of the scalar which the solution will be rounded to. */
interface Limits {
  readonly tolerance: number;
  readonly maxIterations: number;
  readonly epsilon: number;
}

/** A residual within this many roundings of the terms that make it cannot be told from zero. */
const ROUNDINGS = 8;

/** Rounding excuses no larger relative residual than this: a singular system grows `x` until it would excuse any. */
const MOST_EXCUSED = 1e-6;

/** After this many fresh starts in a row that leave the residual as it was, the method has broken down for good. */
const MOST_IDLE_ROUNDS = 3;

/** The most of `b` that may be lost when the terms of A x are rounded to the scalar. */
const MOST_LOST = 0.25;

/**
 * Whether `x` solves the system only by digits that the scalar does not hold, as where rounding to `f32` made a singular
 * matrix regular. Rows of unlike scale can look so by the norm alone, but not once each is weighted by its unknown.
 */
function isLostInRounding(b: Float64Array, x: Float64Array, terms: Float64Array, epsilon: number): boolean {
  const share = epsilon / 2 / MOST_LOST;
  if (share * norm(terms) <= norm(b)) return false;
  const weights = x.map(Math.abs);
  return share * dot(weights, terms) > dot(weights, b.map(Math.abs));
}

/**
 * Takes `x` to the solution for a `b` whose largest coefficient is near one. The residual that a method keeps up
 * drifts from the true one, so only the true one gives the verdict, and the method starts again where they differ.
 */
export function iterate(
  method: Method,
  system: System,
  b: Float64Array,
  x: Float64Array,
  { tolerance, maxIterations, epsilon }: Limits,
): Outcome {
  const scale = norm(b);
  if (scale === 0) {
    x.fill(0);
    return { info: 'success', iterations: 0, error: 0 };
  }
  for (let round = 0, iterations = 0, idle = 0, previous = NaN; ; round++) {
    const { r, terms } = residualOf(system.byRows, b, x);
    const rounding = (Number.EPSILON * norm(terms)) / scale;
    const excused = Math.min(ROUNDINGS * rounding, MOST_EXCUSED);
    // Terms can grow until they absorb `b` even in doubled precision.
    const error = rounding * Number.EPSILON < MOST_EXCUSED ? norm(r) / scale : Infinity;
    idle = error === previous ? idle + 1 : 0;
    previous = error;
    if (!(error < Infinity) || idle === MOST_IDLE_ROUNDS)
      return { info: 'numericalIssue', iterations, error };
    if (error <= Math.max(tolerance, excused))
 return { info: isLostInRounding(b, x, terms, epsilon) ? 'numericalIssue' : 'success', iterations, error };
    if (iterations >= maxIterations) return { info: 'noConvergence', iterations, error };
    const goal = Math.max(tolerance, excused / ROUNDINGS) * scale;
    iterations += method(system, x, r, goal, maxIterations - iterations, round);
  }
}
