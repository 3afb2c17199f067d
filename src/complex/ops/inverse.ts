import { checkSizeLimit } from '../../core/checks.js';
import { everyIndex } from '../../core/ops/reductions.js';
import { shapeOf } from '../../core/shape.js';
import { invert } from '../../core/square/inverse.js';
import { mapSingle } from '../../core/ops/coefficient-wise.js';
import { allocateScratch, doublesStore } from '../../core/storage/strided.js';
import { blockOf, rowOf } from '../../core/storage/windows.js';
import { Complex } from '../number/complex.js';
import { copyParts, fillParts, partsBy, unstacked, type Parts } from './parts.js';

/**
 * The inverse in doubles, or the reason that there is none. It is the left half of the inverse of the real matrix
 * [re -im; im re]. That costs twice the arithmetic, and brings the real verdicts on scaling and on singularity.
 */
export function complexInverse(a: Parts, cautious: boolean): Parts | string {
  const { scalar, rows: n } = a.re;
  checkSizeLimit('inverse', 2 * n, 2 * n);
  const embedded = allocateScratch(shapeOf(scalar, 2 * n, 2 * n, 0));
  const right = unstacked(blockOf(embedded, 0, n, 2 * n, n));
  copyParts(unstacked(blockOf(embedded, 0, 0, 2 * n, n)), a);
  copyParts(right, { re: a.im, im: a.re });
  mapSingle('neg', right.re, right.re);
  const inverse = invert(embedded, cautious);
  if (typeof inverse === 'string') return inverse;
  const result = unstacked(doublesStore(inverse, 2 * n, n));
  // A last row of 0 … 0 1 is that of the inverse too. It is not last in the real matrix, so pivoting may round it.
  const isAffine =
    n > 0 &&
    everyIndex(
      rowOf(a.re, n - 1),
      (_, j) => a.re.get(n - 1, j) === +(j === n - 1) && a.im.get(n - 1, j) === 0,
    );
  if (isAffine)
    fillParts(
      partsBy((part) => rowOf(result[part], n - 1)),
      (_, j) => new Complex(+(j === n - 1)),
    );
  return result;
}
