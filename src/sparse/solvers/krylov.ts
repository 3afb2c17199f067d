import type { Multiplier } from '../ops/multiplier.js';
import type { Compressed } from '../storage/compressed.js';
import { dot, norm, patternless } from './vectors.js';

/** A matrix and its preconditioner, scaled so that the largest entry is near one. */
export interface System {
  /** The transpose, whose columns are the rows: gathering along those is faster than scattering. */
  readonly byRows: Compressed<Float64Array>;
  readonly multiplier: Multiplier;
  /** The diagonal that stands in for the inverse. */
  readonly weights: Float64Array;
}

/**
 * Improves `x`, whose residual is `r`, until `isDone` says so of the norm of `r`, the method breaks down, or `budget`
 * iterations are spent. Gives how many it began, which is at least one. `round` counts the earlier calls for this `x`.
 */
export type Method = (
  system: System,
  x: Float64Array,
  r: Float64Array,
  isDone: (residual: number) => boolean,
  budget: number,
  round: number,
) => number;

export const conjugateGradientSteps: Method = ({ multiplier, weights }, x, r, isDone, budget) => {
  const size = x.length;
  const direction = r.map((value, i) => weights[i] * value);
  const image = new Float64Array(size);
  let weighted = dot(r, direction);
  for (let steps = 1; ; steps++) {
    multiplier.multiply(direction, image);
    const length = weighted / dot(direction, image);
    if (!Number.isFinite(length) || length === 0) return steps;
    let squares = 0;
    let nextWeighted = 0;
    for (let i = 0; i < size; i++) {
      x[i] += length * direction[i];
      const left = (r[i] -= length * image[i]);
      squares += left * left;
      nextWeighted += weights[i] * left * left;
    }
    if (isDone(Math.sqrt(squares)) || steps >= budget) return steps;
    const carried = nextWeighted / weighted;
    for (let i = 0; i < size; i++) direction[i] = weights[i] * r[i] + carried * direction[i];
    weighted = nextWeighted;
  }
};

/** Two vectors whose cosine is below this are too near to orthogonal to divide by their product. */
const LEAST_COSINE = 1e-14;

/** Below this cosine, the step that leaves the least residual is so short that the next one would break down. */
const STALLING_COSINE = 1e-3;

/** How far to go along a step that takes `image` off the residual `r`. */
function smoothingLength(image: Float64Array, r: Float64Array, residual: number): number {
  const reach = norm(image);
  const cosine = dot(image, r) / reach / residual;
  return ((Math.abs(cosine) < STALLING_COSINE ? 0.7 : cosine) * residual) / reach;
}

/** Moves `x` by `length` times `step`, whose product with the matrix is `image`. Gives the new norm of `r`. */
function advance(
  x: Float64Array,
  r: Float64Array,
  length: number,
  step: Float64Array,
  image: Float64Array,
): number {
  let squares = 0;
  for (let i = 0; i < x.length; i++) {
    x[i] += length * step[i];
    const left = (r[i] -= length * image[i]);
    squares += left * left;
  }
  return Math.sqrt(squares);
}

export const biCgStabSteps: Method = ({ multiplier, weights }, x, r, isDone, budget, round) => {
  const size = x.length;
  // A breakdown comes of the shadow residual, so each new round takes another.
  const shadow = round === 0 ? r.slice() : patternless(size, round);
  const leastProjection = LEAST_COSINE * norm(shadow);
  const direction = r.slice();
  const [step, image, smoothingImage] = [0, 1, 2].map(() => new Float64Array(size));
  const apply = (vector: Float64Array, result: Float64Array): void => {
    for (let i = 0; i < size; i++) step[i] = weights[i] * vector[i];
    multiplier.multiply(step, result);
  };
  let projection = dot(shadow, r);
  for (let steps = 1; ; steps++) {
    apply(direction, image);
    const slope = dot(shadow, image);
    if (!(Math.abs(slope) > leastProjection * norm(image))) return steps;
    const halfway = advance(x, r, projection / slope, step, image);
    if (isDone(halfway)) return steps;

    apply(r, smoothingImage);
    const smoothing = smoothingLength(smoothingImage, r, halfway);
    if (!Number.isFinite(smoothing)) return steps;
    const residual = advance(x, r, smoothing, step, smoothingImage);
    projection = dot(shadow, r);
    if (isDone(residual) || !(Math.abs(projection) > leastProjection * residual) || steps >= budget)
      return steps;
    const carried = projection / slope / smoothing;
    for (let i = 0; i < size; i++) direction[i] = r[i] + carried * (direction[i] - smoothing * image[i]);
  }
};
