import type { GenericMatrix } from '../../core/classes/dense-kinds.js';
import type { Unrolled } from '../../core/classes/unrolled.js';
import { isSafeSumOfSquares } from '../../core/ops/norms.js';
import { matrixOf } from '../matrix-source.js';
import type { Space } from './space.js';
import type { Triple } from './triples.js';

/** The sixteen coefficients of a 4x4, column-major. They may be the user's own, so they are only read. */
export type Coefficients = readonly number[];

/** A homogeneous matrix as a 4x4. One of the plane leaves z alone. */
export function coefficientsOf(op: string, space: Space, matrix: unknown): Coefficients {
  const size = space.dim + 1;
  if ((matrix as Unrolled | undefined)?._layout !== space.matrixLayout) space.operand(op, size, size, matrix);
  const m = (matrix as Partial<Unrolled>)._m ?? ((matrix as GenericMatrix).toArray() as number[]);
  return size === 4 ? m : [m[0], m[1], 0, m[2], m[3], m[4], 0, m[5], 0, 0, 1, 0, m[6], m[7], 0, m[8]];
}

/** As `coefficientsOf`, for a transform without perspective. Its last coefficient, w, need not be 1. */
export function affineOf(op: string, space: Space, transform: unknown): Coefficients {
  const m = coefficientsOf(op, space, matrixOf(op, transform));
  if (m[3] !== 0 || m[7] !== 0 || m[11] !== 0 || m[15] === 0) {
    throw new RangeError(`${op}: the matrix must be affine, with a last row of zeros and then 1`);
  }
  return m;
}

/** The same transform with a w of 1. */
export function dividedByLast(m: Coefficients): Coefficients {
  return m[15] === 1 ? m : m.map((value) => value / m[15]);
}

/** One coordinate of `m` times `a`, without the translation. */
export function linearRow(m: Coefficients, row: number, a: Triple): number {
  return m[row] * a._x + m[row + 4] * a._y + m[row + 8] * a._z;
}

/** Sets `target`, which may be `point`, to the image of `point`, rounded as `transformPoint` rounds it. */
export function mapPoint(target: Triple, m: Coefficients, point: Triple): void {
  const w = m[15];
  target.set(
    (linearRow(m, 0, point) + m[12]) / w,
    (linearRow(m, 1, point) + m[13]) / w,
    (linearRow(m, 2, point) + m[14]) / w,
  );
}

/**
 * The largest row sum of |G|, where G holds the dot products of the three columns, or rows, of the linear part. In `m`,
 * those start `apart` places from each other, and their coefficients are `along` places apart.
 */
function gramBound(m: Coefficients, apart: number, along: number): number {
  let largest = 0;
  for (let i = 0; i < 3 * apart; i += apart) {
    let sum = 0;
    for (let j = 0; j < 3 * apart; j += apart) {
      sum += Math.abs(m[i] * m[j] + m[i + along] * m[j + along] + m[i + 2 * along] * m[j + 2 * along]);
    }
    largest = Math.max(largest, sum);
  }
  return largest;
}

/**
 * No length grows by more than this: Gershgorin's bound on the largest singular value. It is exact where the columns
 * or the rows are orthogonal. The longest column alone is too little for a scaling that follows a rotation.
 */
export function greatestStretch(m: Coefficients): number {
  const squares = Math.min(gramBound(m, 4, 1), gramBound(m, 1, 4));
  // Where squares leave the range, the Frobenius norm is a bound too.
  return isSafeSumOfSquares(squares) ? Math.sqrt(squares) : Math.hypot(...m.slice(0, 11));
}
