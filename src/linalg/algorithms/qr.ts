import { placeIn, type Block } from '../../core/fast/scratch.js';
import { blockOf } from '../../core/storage/windows.js';
import { lengthOfRun, placeOfPivot, swapColumns, swapRows } from './blocks.js';
import { naturalOrder, swapItems } from './orders.js';
import { applyReflectors, makeReflector, PANEL, reflectColumns } from './reflectors.js';

export type Pivoting = 'none' | 'columns' | 'full';

/** With R above the diagonal and the reflections below it, Q R is the input with its rows and columns in these orders. */
export interface QrFactors {
  readonly taus: Float64Array;
  readonly rowOrder: number[] | undefined;
  readonly colOrder: number[];
}

/** Clears column `k` below the diagonal, and reflects the columns after it up to `end`. */
function reduceColumn(a: Block, k: number, end: number): number {
  const corner = placeIn(a, k, k);
  const tau = makeReflector(a.rows - k, a.data, corner);
  reflectColumns(blockOf(a, k, k + 1, a.rows - k, end - k - 1), a.data, corner, tau);
  return tau;
}

function factorInPanels(a: Block, taus: Float64Array): void {
  for (let start = 0; start < taus.length; start += PANEL) {
    const end = Math.min(start + PANEL, taus.length);
    for (let k = start; k < end; k++) taus[k] = reduceColumn(a, k, end);
    const height = a.rows - start;
    const [panel, rest] = [
      blockOf(a, start, start, height, end - start),
      blockOf(a, start, end, height, a.cols - end),
    ];
    applyReflectors(panel, taus.subarray(start, end), rest, true);
  }
}

/** The lengths are measured afresh at each step; updating them would lose the small ones, which decide the rank. */
function longestColumn(a: Block, from: number): number {
  let [longest, greatest] = [from, 0];
  for (let col = from; col < a.cols; col++) {
    const length = lengthOfRun(a.rows - from, a.data, placeIn(a, from, col));
    if (length > greatest) [longest, greatest] = [col, length];
  }
  return longest;
}

export function factorQr(a: Block, pivoting: Pivoting): QrFactors {
  const taus = new Float64Array(Math.min(a.rows, a.cols));
  const rowOrder = pivoting === 'full' ? naturalOrder(a.rows) : undefined;
  const colOrder = naturalOrder(a.cols);
  if (pivoting === 'none') factorInPanels(a, taus);
  for (let k = 0; k < taus.length && pivoting !== 'none'; k++) {
    const [row, col] = rowOrder ? placeOfPivot(a, k) : [k, longestColumn(a, k)];
    swapColumns(a, k, col);
    swapItems(colOrder, k, col);
    // Exchanging the earlier reflections' rows too moves the exchange in front of them all.
    swapRows(a, k, row);
    if (rowOrder) swapItems(rowOrder, k, row);
    taus[k] = reduceColumn(a, k, a.cols);
  }
  return { taus, rowOrder, colOrder };
}
