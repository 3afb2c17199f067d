import { Matrix2d } from '../../../generated/Matrix2d.js';
import { Matrix3d } from '../../../generated/Matrix3d.js';
import type { List } from '../../core/ops/lists.js';
import type { FixedClass } from '../../core/types/classes.js';
import { signedSvd, type SignedSvd } from '../signed-svd.js';

// A linear map is its nearest rotation times a symmetric scaling. A mirror goes to the scaling, along the axis that is
// stretched least.

export function linearSvd(n: number, linear: List): SignedSvd {
  const Square = (n === 2 ? Matrix2d : Matrix3d) as FixedClass<'matrix', 'f64', 3, 3>;
  return signedSvd(Square.fromArray(linear));
}

export function polarRotation({ u, v }: SignedSvd): number[] {
  return u.mul(v.transpose()).toArray();
}

/** The scaling on the left of the rotation, or on its right. */
export function polarScaling({ u, values, v }: SignedSvd, isLeft: boolean): number[] {
  const axes = isLeft ? u : v;
  return axes.mul(values.asDiagonal()).mul(axes.transpose()).toArray();
}
