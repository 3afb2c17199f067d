import { scratchIdentity, type Block } from '../../core/fast/scratch.js';
import { copyInto } from '../../core/ops/coefficient-wise.js';
import type { Doubles } from '../../core/storage/strided.js';
import { blockOf } from '../../core/storage/windows.js';
import { naturalOrder } from './orders.js';
import { applyReflectors } from './reflectors.js';

/** The singular values of a matrix that is not wide, falling, and its singular vectors if they were asked for. */
export interface Triplets {
  readonly values: Float64Array;
  readonly left?: Block;
  readonly right?: Block;
}

/** Takes a matrix scaled to about 1, and how many left vectors to give, if any. `undefined` at its cap on iterations. */
export type SvdAlgorithm = (a: Block, leftCols: number | undefined) => Triplets | undefined;

export function fallingOrder(values: Float64Array): number[] {
  return naturalOrder(values.length).sort((i, j) => values[j] - values[i]);
}

export function inOrder(values: Float64Array, order: readonly number[]): Float64Array {
  return values.map((_, k) => values[order[k]]);
}

/** The first `cols` columns of Q times the square `inner`, which the identity extends to Q's size. */
export function expandedByReflectors(vectors: Block, taus: Doubles, inner: Block, cols: number): Block {
  const result = scratchIdentity(vectors.rows, cols);
  copyInto(blockOf(result, 0, 0, inner.rows, inner.cols), inner);
  applyReflectors(vectors, taus, result, false);
  return result;
}
