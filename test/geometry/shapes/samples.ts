import { seeded } from '../../support/random.js';
import { classesOf } from '../../support/geometry.js';

/** The classes of one scalar, and short ways to make its shapes from lists. */
function shapesOf(scalar, tolerance) {
  const classes = classesOf(scalar);
  const vec = classes.vector;
  return {
    ...classes,
    tolerance,
    vec,
    box: (min, max) => new classes[`AlignedBox${min.length}`](vec(...min), vec(...max)),
    plane: (normal, offset) => new classes[`Hyperplane${normal.length}`](vec(...normal), offset),
    ray: (origin, along) => new classes[`ParametrizedLine${origin.length}`](vec(...origin), vec(...along)),
    sphere: (center, radius) => new classes.Sphere3(vec(...center), radius),
  };
}

export const SCALARS = [shapesOf('f32', 1e-5), shapesOf('f64', 1e-12)];

/** Gives lists of `count` numbers between `-size` and `size`, exact in f32. */
export function drawing(seed) {
  const random = seeded(seed);
  return (size = 1, count = 3) => Array.from({ length: count }, () => Math.fround(size * (2 * random() - 1)));
}

export const times = (factor, list) => list.map((value) => factor * value);
export const plus = (a, b) => a.map((value, k) => value + b[k]);
export const minus = (a, b) => plus(a, times(-1, b));
