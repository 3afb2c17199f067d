import { addMultiple, divide } from '../../core/fast/columns.js';
import { subtractProduct } from '../../core/fast/product.js';
import { placeIn, type Block } from '../../core/fast/scratch.js';
import type { Doubles } from '../../core/storage/strided.js';
import { blockOf, transposed } from '../../core/storage/windows.js';

/** Panels up to this wide are factored a column at a time. */
const NARROW = 8;

/** An update goes in strips this wide, so that little of it is spent above the diagonal. */
const STRIP = 48;

function factorNarrow(a: Block, start: number, width: number): boolean {
  const { data, rows } = a;
  for (let col = start; col < start + width; col++) {
    const corner = placeIn(a, col, col);
    for (let k = start; k < col; k++) {
      const beside = placeIn(a, col, k);
      addMultiple(rows - col, data, corner, data, beside, -data[beside]);
    }
    if (!(data[corner] > 0)) return false;
    data[corner] = Math.sqrt(data[corner]);
    divide(rows - col - 1, data, corner + 1, data[corner]);
  }
  return true;
}

/**
 * Overwrites the lower triangle of `a` with L, where L L' is the input, and leaves rubbish above it.
 * False if the input is not positive definite. It halves the panel, so that nearly all the work is in products.
 */
export function factorCholesky(a: Block, start = 0, width = a.rows): boolean {
  if (width <= NARROW) return factorNarrow(a, start, width);
  const half = Math.ceil(width / (2 * NARROW)) * NARROW;
  if (!factorCholesky(a, start, half)) return false;
  for (let col = start + half; col < start + width; col += STRIP) {
    const [height, strip] = [a.rows - col, Math.min(STRIP, start + width - col)];
    const known = blockOf(a, col, start, height, half);
    subtractProduct(
      blockOf(a, col, col, height, strip),
      known,
      transposed(blockOf(known, 0, 0, strip, half)),
    );
  }
  return factorCholesky(a, start + half, width - half);
}

/**
 * Changes a unit lower `l` and the `pivots` of a positive definite L D L' to those of L D L' + weight v v',
 * using `v` up. False, with nothing of use left, where the sum is not positive definite.
 */
export function updateFactors(l: Block, pivots: Doubles, v: Block, weight: number): boolean {
  const n = l.rows;
  let remaining = weight;
  for (let k = 0; k < n; k++) {
    const [column, rest] = [placeIn(l, k + 1, k), placeIn(v, k + 1, 0)];
    const lead = v.data[rest - 1];
    const pivot = pivots[k] + remaining * lead * lead;
    if (!(pivots[k] > 0 && pivot > 0 && pivot < Infinity)) return false;
    const kept = pivots[k] / pivot;
    const gain = (remaining * lead) / pivot;
    // The two forms are equal. Each avoids the cancellation that the other would suffer.
    if (kept < 0.25) {
      for (let i = 0; i < n - k - 1; i++) {
        const [old, next] = [l.data[column + i], v.data[rest + i]];
        l.data[column + i] = kept * old + gain * next;
        v.data[rest + i] = next - lead * old;
      }
    } else {
      addMultiple(n - k - 1, v.data, rest, l.data, column, -lead);
      addMultiple(n - k - 1, l.data, column, v.data, rest, gain);
    }
    remaining *= kept;
    pivots[k] = pivot;
  }
  return true;
}
