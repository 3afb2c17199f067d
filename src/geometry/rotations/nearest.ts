import { NumericalError } from '../../core/errors.js';
import { directionOf, dotOf, lengthOf, plus, type List } from '../../core/ops/lists.js';
import { epsilonOf, type FloatScalar } from '../../core/scalar.js';
import { columnsOf, crossOf } from '../values.js';

// 3x3 matrices as column-major lists.

/** About twice what the worst scaling takes. */
const MOST_STEPS = 20;

/** Refuses a finite matrix that no rotation and stretch can make: a mirror, or one that is singular to rounding. */
export function requireOrientation(op: string, scalar: FloatScalar, matrix: List): void {
  const [x, y, z] = columnsOf(matrix, 3).map(directionOf);
  const volume = dotOf(x, crossOf(y, z));
  if (Math.abs(volume) <= 4 * epsilonOf(scalar)) throw new NumericalError(`${op}: the matrix is singular`);
  if (volume < 0) throw new NumericalError(`${op}: the matrix mirrors`);
}

/**
 * The rotation of the polar decomposition, by Newton's iteration, which needs no SVD in a bundle. Each step adds the
 * matrix and its cofactors, both scaled to norm 1. They are stretched in opposite ways, and are equal for a rotation.
 */
export function nearestRotation(op: string, scalar: FloatScalar, matrix: List): number[] {
  requireOrientation(op, scalar, matrix);
  let current = directionOf(matrix);
  for (let step = 0; step < MOST_STEPS; step++) {
    const [x, y, z] = columnsOf(current, 3);
    const cofactors = directionOf([...crossOf(y, z), ...crossOf(z, x), ...crossOf(x, y)]);
    const gap = lengthOf(plus(current, cofactors, -1));
    current = directionOf(plus(current, cofactors, 1));
    if (gap < 1e-9) return columnsOf(current, 3).flatMap(directionOf);
  }
  throw new NumericalError(`${op}: the matrix is singular`);
}
