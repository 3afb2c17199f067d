import { directionOf, dotOf, lengthOf, plus, scaled, type List } from '../../core/ops/lists.js';
import { uniformSource } from '../../core/ops/patterns.js';
import { crossOf, perpendicularTo } from '../values.js';

// Quaternions as lists of x, y, z, w.

/**
 * The least turn that takes one unit vector to another. The diagonals of their rhombus are twice the cosine and the sine
 * of half the angle, and the shorter one gives the axis without cancellation.
 */
export function rotationBetween(a: List, b: List): number[] {
  const [sum, difference] = [plus(b, a, 1), plus(b, a, -1)];
  const normal = crossOf(a, directionOf(dotOf(a, b) < 0 ? sum : difference));
  // A diagonal that lies along `a` is rounding error: the vectors are on one line, and any axis serves.
  const axis = lengthOf(normal) > 0.01 ? directionOf(normal) : perpendicularTo(a);
  return directionOf([...scaled(axis, lengthOf(difference)), lengthOf(sum)]);
}

/** Uniform on the 3-sphere, where the squared length of one pair of components is uniform, and so is each pair's angle. */
export function randomRotation(op: string, rng: unknown): number[] {
  const [share, ...turns] = Array.from({ length: 3 }, uniformSource(op, rng));
  return turns.flatMap((turn, k) => {
    const angle = 2 * Math.PI * turn;
    return scaled([Math.cos(angle), Math.sin(angle)], Math.sqrt(k ? share : 1 - share));
  });
}

/** The angle, from 0 to π, and the unit axis. Without a turn the axis is x. */
export function angleAndAxis(q: List): [angle: number, axis: number[]] {
  const vector = scaled(q.slice(0, 3), q[3] < 0 ? -1 : 1).map((value) => value + 0);
  const sine = lengthOf(vector);
  return sine === 0 ? [0, [1, 0, 0]] : [2 * Math.atan2(sine, Math.abs(q[3])), directionOf(vector)];
}
