import { directionOf, dotOf, lengthOf, plus, scaled, type List } from '../../core/ops/lists.js';
import { uniformSource } from '../../core/ops/patterns.js';
import { checkedDirection, crossOf, perpendicularTo } from '../values.js';

// Quaternions as lists of x, y, z, w.

/**
 * The least turn that takes one direction to another, even to a nearly opposite one. The diagonals of their rhombus are
 * twice the cosine and the sine of half the angle, and the shorter one gives the axis without cancellation.
 */
export function rotationBetween(op: string, from: List, to: List): number[] {
  const [a, b] = [from, to].map((vector) => checkedDirection(op, 'a vector', vector));
  const [sum, difference] = [plus(b, a, 1), plus(b, a, -1)];
  const normal = crossOf(a, directionOf(dotOf(a, b) < 0 ? sum : difference));
  // A diagonal that lies along `a` is rounding error: the vectors are on one line, and any axis serves.
  const axis = lengthOf(normal) > 0.01 ? directionOf(normal) : perpendicularTo(a);
  return directionOf([...scaled(axis, lengthOf(difference)), lengthOf(sum)]);
}

/** Uniform on the 3-sphere, where the squared length of one pair of components is uniform, and so is each pair's angle. */
export function randomRotation(op: string, rng: unknown): number[] {
  const next = uniformSource(op, rng);
  const share = next();
  const a = 2 * Math.PI * next();
  const b = 2 * Math.PI * next();
  const r = Math.sqrt(1 - share);
  const s = Math.sqrt(share);
  return [Math.cos(a) * r, Math.sin(a) * r, Math.cos(b) * s, Math.sin(b) * s];
}
