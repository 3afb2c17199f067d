import { blockOf } from '../storage/windows.js';
import { addMultiple, divide, placeOfLargest } from './columns.js';
import { subtractProduct } from './product.js';
import { placeIn, type Block } from './scratch.js';
import { solveTriangular } from './substitution.js';

/** Panels up to this wide are eliminated a column at a time. */
const NARROW = 8;

/** Exchanges row k with row `swaps[k]` in these columns, for each k from `from` up to `to`. */
function applySwaps(
  a: Block,
  swaps: Int32Array,
  from: number,
  to: number,
  firstCol: number,
  cols: number,
): void {
  const { data, colStep } = a;
  for (let col = 0, at = placeIn(a, 0, firstCol); col < cols; col++, at += colStep) {
    for (let k = from; k < to; k++) {
      const other = at + swaps[k];
      const held = data[at + k];
      data[at + k] = data[other];
      data[other] = held;
    }
  }
}

/** Clears column `k` below its pivot, from the columns before `end`, and leaves the multipliers there. */
export function eliminateColumn(a: Block, k: number, end: number): void {
  const { data } = a;
  const [corner, below] = [placeIn(a, k, k), a.rows - k - 1];
  divide(below, data, corner + 1, data[corner]);
  for (let col = k + 1; col < end; col++) {
    const top = placeIn(a, k, col);
    addMultiple(below, data, top + 1, data, corner + 1, -data[top]);
  }
}

function eliminateNarrow(a: Block, swaps: Int32Array, start: number, width: number): void {
  for (let k = start; k < start + width; k++) {
    const corner = placeIn(a, k, k);
    swaps[k] = k + placeOfLargest(a.rows - k, a.data, corner);
    applySwaps(a, swaps, k, k + 1, start, width);
    if (a.data[corner] !== 0) eliminateColumn(a, k, start + width);
  }
}

/** Halves the panel, so that nearly all the work is in products. */
function eliminate(a: Block, swaps: Int32Array, start: number, width: number): void {
  if (width <= NARROW) return eliminateNarrow(a, swaps, start, width);
  const half = Math.ceil(width / (2 * NARROW)) * NARROW;
  const [middle, rest, below] = [start + half, width - half, a.rows - start - half];
  eliminate(a, swaps, start, half);
  applySwaps(a, swaps, start, middle, middle, rest);
  const upper = blockOf(a, start, middle, half, rest);
  solveTriangular(blockOf(a, start, start, half, half), upper, true, true);
  subtractProduct(blockOf(a, middle, middle, below, rest), blockOf(a, middle, start, below, half), upper);
  eliminate(a, swaps, middle, rest);
  applySwaps(a, swaps, middle, middle + rest, start, half);
}

/** Overwrites a square block with L and U. Step k exchanged rows k and `swaps[k]`. A zero pivot is left in U. */
export function factorBlockedLu(a: Block): Int32Array {
  const swaps = new Int32Array(a.rows);
  eliminate(a, swaps, 0, a.rows);
  return swaps;
}
