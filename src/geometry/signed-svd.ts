import type { Matrix, Vector } from '../core/types/values.js';
import { jacobiSvd } from '../linalg/functions.js';

type Square = Matrix<'f64', number, number>;

export interface SignedSvd {
  readonly u: Square;
  readonly values: Vector<'f64', number>;
  readonly v: Square;
}

/**
 * An SVD in which `u v'` is the nearest rotation to `a`. Where a mirror would be nearer, the weakest axis is turned
 * over, and its value is negative.
 */
export function signedSvd(a: Square): SignedSvd {
  const svd = jacobiSvd(a);
  const [u, values, v] = [svd.matrixU(), svd.singularValues(), svd.matrixV()];
  if (u.determinant() * v.determinant() < 0) {
    const last = a.rows - 1;
    u.col(last).scaleInPlace(-1);
    values.setAt(last, -values.at(last));
  }
  return { u, values, v };
}
