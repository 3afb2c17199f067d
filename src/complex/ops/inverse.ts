import { checkSizeLimit } from '../../core/checks.js';
import { shapeOf } from '../../core/shape.js';
import { endsIn, endWith } from '../../core/square/affine.js';
import { invert } from '../../core/square/inverse.js';
import { mapSingle } from '../../core/ops/coefficient-wise.js';
import { allocateScratch, doublesStore } from '../../core/storage/strided.js';
import { blockOf } from '../../core/storage/windows.js';
import { copyParts, unstacked, type Parts } from './parts.js';

/**
 * The inverse in doubles, or the reason that there is none. It is the left half of the inverse of the real matrix
 * [re -im; im re]. That costs twice the arithmetic, and reuses the real tests of scaling and of singularity.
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
  const isAffine = endsIn(a.re, 1) && endsIn(a.im, 0);
  return isAffine ? { re: endWith(result.re, 1), im: endWith(result.im, 0) } : result;
}
