import { absorbs } from '../../linalg/algorithms/absorption.js';
import type { Info } from '../../linalg/state.js';
import type { Method, System } from './krylov.js';
import { residualOf } from './residual.js';
import { norm } from './vectors.js';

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
  const rowSizes = (): Float64Array =>
    residualOf(
      system.byRows,
      new Float64Array(b.length),
      b.map(() => 1),
    ).terms;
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
    // Where rounding to `f32` made a singular matrix regular, x solves it only by digits that `f32` does not hold.
    if (error <= Math.max(tolerance, excused))
      return { info: absorbs(terms, b, epsilon, rowSizes) ? 'numericalIssue' : 'success', iterations, error };
    if (iterations >= maxIterations) return { info: 'noConvergence', iterations, error };
    const goal = Math.max(tolerance, excused / ROUNDINGS) * scale;
    iterations += method(system, x, r, goal, maxIterations - iterations, round);
  }
}
