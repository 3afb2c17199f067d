import { Matrix2d } from '../../../generated/Matrix2d.js';
import { Matrix3d } from '../../../generated/Matrix3d.js';
import type { List } from '../../core/ops/lists.js';
import type { FixedClass } from '../../core/types/classes.js';
import { signedSvd } from '../signed-svd.js';

/**
 * The nearest rotation to an n x n matrix, and the symmetric scaling that makes up the rest: on the right of the
 * rotation, or on its left. A mirror goes to the scaling, along the axis that is stretched least.
 */
export function polarFactors(
  n: number,
  linear: List,
  isScalingLeft: boolean,
): { rotation: number[]; scaling: number[] } {
  const Square = (n === 2 ? Matrix2d : Matrix3d) as FixedClass<'matrix', 'f64', 3, 3>;
  const { u, values: stretches, v } = signedSvd(Square.fromArray(linear));
  const axes = isScalingLeft ? u : v;
  return {
    rotation: u.mul(v.transpose()).toArray(),
    scaling: axes.mul(stretches.asDiagonal()).mul(axes.transpose()).toArray(),
  };
}
