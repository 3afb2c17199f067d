import { addMultiple, divide } from '../../core/fast/columns.js';
import { subtractProduct } from '../../core/fast/product.js';
import { placeIn, scratchCopy, withScratch, type Block } from '../../core/fast/scratch.js';
import { fold } from '../../core/ops/reductions.js';
import { blockOf, transposed } from '../../core/storage/windows.js';
import { swapColumns, swapRows } from './blocks.js';
import { naturalOrder, swapItems } from './orders.js';

/** How many columns are factored before the rest of the matrix is brought up to date, by one product. */
const PANEL = 32;

/** Diagonal pivots cannot keep an indefinite matrix from growing. Past this factor, half the digits are gone. */
const MOST_GROWTH = 1e8;

/** The diagonal of what is left, and for each entry the size of the terms that it was summed from. */
interface Diagonal {
  readonly pivots: Float64Array;
  readonly magnitudes: Float64Array;
}

/** How large rounding alone can make a value that was summed from terms of size `magnitude`. */
interface Noise {
  /** From the rounding of those terms. */
  plain(magnitude: number): number;
  /** Also from that of earlier steps, which an ill-conditioned block magnifies. Only a suspect value is held to this. */
  magnified(magnitude: number): number;
}

function noiseOf(n: number, epsilon: number, largest: number): Noise {
  const plain = (magnitude: number): number => n * epsilon * magnitude;
  return {
    plain,
    magnified: (magnitude) =>
      Math.max(8 * plain(magnitude), Math.min(plain(largest), Math.sqrt(epsilon) * magnitude)),
  };
}

/** The largest pivot from `from` on that is more than noise, or -1. One whose sign differs from the first's is suspect. */
function choosePivot({ pivots, magnitudes }: Diagonal, from: number, noise: Noise): number {
  let [chosen, largest] = [-1, 0];
  for (let k = from; k < pivots.length; k++) {
    const size = Math.abs(pivots[k]);
    const isSuspect = from > 0 && pivots[k] < 0 !== pivots[0] < 0;
    if (size > largest && size > (isSuspect ? noise.magnified : noise.plain)(magnitudes[k]))
      [chosen, largest] = [k, size];
  }
  return chosen;
}

/** Takes the columns from `start` up to `end` out of all that lies beyond them. */
function updateRest(a: Block, pivots: Float64Array, start: number, end: number): void {
  const rest = a.rows - end;
  const panel = blockOf(a, end, start, rest, end - start);
  withScratch(() => {
    const scaled = scratchCopy(panel);
    for (let col = 0; col < scaled.cols; col++) {
      for (let at = placeIn(scaled, 0, col), k = 0; k < rest; k++) scaled.data[at + k] *= pivots[start + col];
    }
    subtractProduct(blockOf(a, end, end, rest, rest), panel, transposed(scaled));
  });
}

/** With no pivot left, the rest is zero if the matrix is semidefinite. Clears it, or gives false. */
function clearRest(a: Block, { pivots, magnitudes }: Diagonal, from: number, noise: Noise): boolean {
  for (let col = from; col < a.rows; col++) {
    pivots[col] = 0;
    for (let row = col + 1; row < a.rows; row++) {
      const at = placeIn(a, row, col);
      if (!(Math.abs(a.data[at]) <= noise.magnified(Math.sqrt(magnitudes[row]) * Math.sqrt(magnitudes[col]))))
        return false;
      a.data[at] = 0;
    }
  }
  return true;
}

/**
 * Overwrites the symmetric `a`, below its diagonal, with a unit lower L. L D L' is the input with its rows and
 * columns in the order returned. `undefined` where no diagonal pivots do that. `epsilon` is the input's precision.
 */
export function factorLdlt(a: Block, epsilon: number): { pivots: Float64Array; order: number[] } | undefined {
  const { data, rows: n } = a;
  const pivots = new Float64Array(n).map((_, k) => data[placeIn(a, k, k)]);
  const diagonal = { pivots, magnitudes: pivots.map(Math.abs) };
  const order = naturalOrder(n);
  const largest = fold('maxAbs', a);
  const noise = noiseOf(n, epsilon, largest);
  for (let k = 0, start = 0; k < n; k++) {
    const chosen = choosePivot(diagonal, k, noise);
    if (chosen < 0 || k - start === PANEL) {
      updateRest(a, pivots, start, k);
      start = k;
    }
    if (chosen < 0) return clearRest(a, diagonal, k, noise) ? { pivots, order } : undefined;
    swapRows(a, k, chosen);
    swapColumns(a, k, chosen);
    for (const list of [pivots, diagonal.magnitudes, order]) swapItems(list, k, chosen);

    const below = placeIn(a, k + 1, k);
    for (let col = start; col < k; col++) {
      const beside = placeIn(a, k, col);
      addMultiple(n - k - 1, data, below, data, beside + 1, -data[beside] * pivots[col]);
    }
    divide(n - k - 1, data, below, pivots[k]);
    for (let row = k + 1; row < n; row++) {
      const multiplier = data[below + row - k - 1];
      const term = multiplier * pivots[k] * multiplier;
      pivots[row] -= term;
      diagonal.magnitudes[row] += Math.abs(term);
      if (!(Math.abs(term) <= MOST_GROWTH * largest)) return undefined;
    }
  }
  return { pivots, order };
}
