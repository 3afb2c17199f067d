import { placeIn, scratchCopy, type Block } from '../../core/fast/scratch.js';
import { solveTriangular } from '../../core/fast/substitution.js';
import { zeroDoubles, type Doubles } from '../../core/storage/strided.js';
import { blockOf } from '../../core/storage/windows.js';
import { lengthOfRun, placeOfPivot, swapColumns, swapRows } from './blocks.js';
import { naturalOrder, swapItems } from './orders.js';
import { applyReflectors, makeReflector, PANEL, reflectColumns } from './reflectors.js';

export type Pivoting = 'none' | 'columns' | 'full';

/** With R above the diagonal and the reflections below it, Q R is the input with its rows and columns in these orders. */
export interface QrFactors {
  readonly taus: Doubles;
  readonly rowOrder: number[] | undefined;
  readonly colOrder: number[];
}

/** Clears column `k` below the diagonal, and reflects the columns after it up to `end`. */
function reduceColumn(a: Block, k: number, end: number): number {
  const corner = placeIn(a, k, k);
  const tau = makeReflector(a.rows - k, a.data, corner);
  reflectColumns(a, a.data, corner, tau, k, k + 1, end);
  return tau;
}

function factorInPanels(a: Block, taus: Doubles): void {
  for (let start = 0; start < taus.length; start += PANEL) {
    const end = Math.min(start + PANEL, taus.length);
    for (let k = start; k < end; k++) taus[k] = reduceColumn(a, k, end);
    if (end === a.cols) return;
    const height = a.rows - start;
    const [panel, rest] = [
      blockOf(a, start, start, height, end - start),
      blockOf(a, start, end, height, a.cols - end),
    ];
    applyReflectors(panel, taus.slice(start, end), rest, true);
  }
}

/** The lengths are measured afresh at each step; updating them would lose the small ones, which decide the rank. */
function longestColumn(a: Block, from: number): number {
  let longest = from;
  let greatest = 0;
  for (let col = from; col < a.cols; col++) {
    const length = lengthOfRun(a.rows - from, a.data, placeIn(a, from, col));
    if (!(length > greatest)) continue;
    longest = col;
    greatest = length;
  }
  return longest;
}

/** The record of a decomposition before its first step. */
export function noReflections(rows: number, cols: number, pivoting: Pivoting): QrFactors {
  return {
    taus: zeroDoubles(Math.min(rows, cols)),
    rowOrder: pivoting === 'full' ? naturalOrder(rows) : undefined,
    colOrder: naturalOrder(cols),
  };
}

export function factorQr(a: Block, pivoting: Pivoting): QrFactors {
  const { taus, rowOrder, colOrder } = noReflections(a.rows, a.cols, pivoting);
  if (pivoting === 'none') factorInPanels(a, taus);
  for (let k = 0; k < taus.length && pivoting !== 'none'; k++) {
    const { row, col } = rowOrder ? placeOfPivot(a, k) : { row: k, col: longestColumn(a, k) };
    swapColumns(a, k, col);
    swapItems(colOrder, k, col);
    // Exchanging the earlier reflections' rows too moves the exchange in front of them all.
    swapRows(a, k, row);
    if (rowOrder) swapItems(rowOrder, k, row);
    taus[k] = reduceColumn(a, k, a.cols);
  }
  return { taus, rowOrder, colOrder };
}

function lengthInR(r: Block, col: number): number {
  return lengthOfRun(Math.min(col + 1, r.rows), r.data, placeIn(r, 0, col));
}

/** The length of the longest column of the upper triangle, which is that of the matrix that was factored. */
export function greatestLength(r: Block): number {
  let longest = 0;
  for (let col = 0; col < r.cols; col++) longest = Math.max(longest, lengthInR(r, col));
  return longest;
}

/**
 * The rank of a pivoted `r`, whose first `known` pivots count. A later one counts if only its column's scale made it
 * small: the column is above `threshold` beside the longest, and the pivot beside the columns that cancel down to it.
 */
export function rankByColumns(r: Block, known: number, threshold: number): number {
  const longest = greatestLength(r);
  const lengths = new Float64Array(r.cols).map((_, k) => lengthInR(r, k));
  let rank = known;
  for (; rank < r.cols && lengths[rank] > threshold * longest; rank++) {
    const weights = scratchCopy(blockOf(r, 0, rank, rank, 1));
    solveTriangular(blockOf(r, 0, 0, rank, rank), weights, false, false);
    let terms = lengths[rank];
    for (let k = 0; k < rank; k++) terms += Math.abs(weights.get(k, 0)) * lengths[k];
    if (!(Math.abs(r.get(rank, rank)) > threshold * terms)) break;
  }
  return rank;
}
