import { checkSizeLimit } from '../checks.js';
import { copyInto } from '../ops/coefficient-wise.js';
import type { Store } from '../storage/store.js';
import { doublesStore, PERMANENT, StridedStore, type TypedStore } from '../storage/strided.js';
import { FEW, gatherFew, isFewDoubles } from './few.js';
import { SCRATCH_AT } from './simd-layout.js';
import { simd } from './simd.js';

/** Doubles that factorisations work on, whatever the user's scalar. Made column-major. */
export type Block = TypedStore & { readonly data: Float64Array };

/** How many doubles of the kernels' memory are lent out. */
let lent = 0;

/** Runs `work`, and then takes back every block that it borrowed. */
export function withScratch<T>(work: () => T): T {
  const mark = lent;
  try {
    return work();
  } finally {
    lent = mark;
  }
}

/** A block of any contents: in the kernels' memory while that has room, so that they need no copy of it. */
export function borrow(rows: number, cols: number): Block {
  checkSizeLimit('the workspace', rows, cols);
  const heap = simd()?.f64;
  const top = SCRATCH_AT / 8 + lent;
  // Columns a large power of two apart would all compete for the same few cache lines.
  const step = rows % 64 === 0 && cols > 1 ? rows + 8 : rows;
  if (!heap || top + step * cols > heap.length)
    return doublesStore(new Float64Array(rows * cols), rows, cols) as Block;
  const block = new StridedStore('typed', 'f64', rows, cols, 0, heap, top, 1, step, PERMANENT) as Block;
  lent += (step * cols + 7) & -8;
  return block;
}

/** Zeros, until the enclosing `withScratch` ends. */
export function scratchZeros(rows: number, cols: number): Block {
  const block = borrow(rows, cols);
  const { data, offset } = block;
  const count = block.colStep * cols;
  if (count > FEW) data.fill(0, offset, offset + count);
  else for (let k = 0; k < count; k++) data[offset + k] = 0;
  return block;
}

export function scratchIdentity(rows: number, cols: number): Block {
  const block = scratchZeros(rows, cols);
  for (let k = 0; k < Math.min(rows, cols); k++) block.data[placeIn(block, k, k)] = 1;
  return block;
}

export function scratchCopy(source: Store): Block {
  const block = borrow(source.rows, source.cols);
  if (isFewDoubles(source)) gatherFew(block.data, block.offset, block.colStep, source, 'f64');
  else copyInto(block, source);
  return block;
}

/** The index in `a.data` of a coefficient. */
export function placeIn(a: Block, row: number, col: number): number {
  return a.offset + row * a.rowStep + col * a.colStep;
}
