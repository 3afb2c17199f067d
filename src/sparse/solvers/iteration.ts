import type { Info } from '../../linalg/state.js';
import type { Method, System } from './krylov.js';
import { norm } from './vectors.js';

/** How the iteration for one right-hand side ended. */
export interface Outcome {
  readonly info: Info;
  readonly iterations: number;
  readonly error: number;
}

/** A residual within this many roundings of the terms that make it cannot be told from zero. */
const ROUNDINGS = 8;

/** Rounding excuses no larger relative residual than this: a singular system grows `x` until it would excuse any. */
const MOST_EXCUSED = 1e-6;

/** After this many fresh starts in a row that leave the residual as it was, the method has broken down for good. */
const MOST_IDLE_ROUNDS = 3;

/** Writes `b - A x` to `r`, and gives the norm that rounding alone may leave there. */
function measureResidual({ byRows }: System, b: Float64Array, x: Float64Array, r: Float64Array): number {
  const { starts, indices, values } = byRows;
  let squares = 0;
  for (let i = 0, p = 0; i < b.length; i++) {
    let left = b[i];
    let magnitudes = Math.abs(left);
    for (const end = starts[i + 1]; p < end; p++) {
      const term = values[p] * x[indices[p]];
      left -= term;
      magnitudes += Math.abs(term);
    }
    r[i] = left;
    squares += magnitudes * magnitudes;
  }
  return ROUNDINGS * Number.EPSILON * Math.sqrt(squares);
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
  tolerance: number,
  maxIterations: number,
): Outcome {
  const scale = norm(b);
  if (scale === 0) {
    x.fill(0);
    return { info: 'success', iterations: 0, error: 0 };
  }
  const r = new Float64Array(b.length);
  for (let round = 0, iterations = 0, idle = 0, previous = NaN; ; round++) {
    const excused = Math.min(measureResidual(system, b, x, r) / scale, MOST_EXCUSED);
    const error = norm(r) / scale;
    idle = error === previous ? idle + 1 : 0;
    previous = error;
    if (!(error < Infinity) || idle === MOST_IDLE_ROUNDS)
      return { info: 'numericalIssue', iterations, error };
    if (error <= Math.max(tolerance, excused)) return { info: 'success', iterations, error };
    if (iterations >= maxIterations) return { info: 'noConvergence', iterations, error };
    const goal = Math.max(tolerance, excused / ROUNDINGS) * scale;
    iterations += method(system, x, r, goal, maxIterations - iterations, round);
  }
}
