import type { Matrix, Vector } from '../core/types/values.js';
import { jacobiSvd } from '../linalg/functions.js';

type Square = Matrix<'f64', number, number>;

/**
 * An SVD in which `u v'` is the nearest rotation to `a`. Where a mirror would be nearer, the weakest axis is turned
 * over, and its value is negative.
 */
export function signedSvd(a: Square): { u: Square; values: Vector<'f64', number>; v: Square } {
  const svd = jacobiSvd(a);
  const [u, values, v] = [svd.matrixU(), svd.singularValues(), svd.matrixV()];
  if (u.determinant() * v.determinant() < 0) {
    const last = a.rows - 1;
    u.col(last).scaleInPlace(-1);
    values.setAt(last, -values.at(last));
  }
  return { u, values, v };
}
