import { copyIfOverlapping, copyInto, fillConstant, toDoubles } from '../ops/coefficient-wise.js';
import { multiplyApart } from '../ops/product.js';
import { some } from '../ops/reductions.js';
import type { Store } from '../storage/store.js';
import { allocateScratch, doublesStore } from '../storage/strided.js';
import { blockOf, diagonalOf, transposed } from '../storage/windows.js';

/** Which part of a matrix a triangular view takes, and what stands on its diagonal. */
export type TriangularMode =
  'upper' | 'lower' | 'strictlyUpper' | 'strictlyLower' | 'unitUpper' | 'unitLower';

/** In pairs, upper and then lower. */
export const TRIANGULAR_MODES: readonly TriangularMode[] = [
  'upper',
  'lower',
  'strictlyUpper',
  'strictlyLower',
  'unitUpper',
  'unitLower',
];

/** Half of a store. Nothing here reads or writes the other half. */
export interface Triangle {
  readonly store: Store;
  readonly isLower: boolean;
  /** What stands on the diagonal instead of the stored coefficients. */
  readonly diagonal: 0 | 1 | undefined;
}

export function triangleOf(store: Store, mode: TriangularMode): Triangle {
  const index = TRIANGULAR_MODES.indexOf(mode);
  return { store, isLower: index % 2 === 1, diagonal: index < 2 ? undefined : index < 4 ? 0 : 1 };
}

export function transposedMode(mode: TriangularMode): TriangularMode {
  return TRIANGULAR_MODES[TRIANGULAR_MODES.indexOf(mode) ^ 1];
}

export function flipped({ store, isLower, diagonal }: Triangle): Triangle {
  return { store: transposed(store), isLower: !isLower, diagonal };
}

/** The first stored row of column `col`. */
function firstRow({ store, isLower, diagonal }: Triangle, col: number): number {
  return isLower ? Math.min(diagonal === undefined ? col : col + 1, store.rows) : 0;
}

/** The row after its last. */
function endRow({ store, isLower, diagonal }: Triangle, col: number): number {
  return isLower ? store.rows : Math.min(diagonal === undefined ? col + 1 : col, store.rows);
}

/** Up to this length, a column is copied sooner than two windows on it are made. */
const SHORT_COLUMN = 16;

/** Copies the coefficients that `part` stores, from `source` to `target`, which have its shape. */
export function copyStored(part: Triangle, target: Store, source: Store): void {
  for (let col = 0; col < target.cols && target.rows > 0; col++) {
    const from = firstRow(part, col);
    const to = endRow(part, col);
    if (to - from <= SHORT_COLUMN) for (let i = from; i < to; i++) target.set(i, col, source.get(i, col));
    else copyInto(blockOf(target, from, col, to - from, 1), blockOf(source, from, col, to - from, 1));
  }
}

/** A new dense copy, with its zeros and its diagonal filled in. */
export function densified(part: Triangle): Store {
  const dense = allocateScratch(part.store);
  copyStored(part, dense, part.store);
  if (part.diagonal === 1) fillConstant(diagonalOf(dense), 1);
  return dense;
}

/** A new dense copy of the symmetric matrix that `part` is half of. */
export function mirrored(part: Triangle): Store {
  const dense = densified(part);
  copyStored(part, transposed(dense), part.store);
  return dense;
}

/** `part` times `b`. Where need be it skips the zeros, which keeps an infinity in `b` from spreading as NaN. */
export function multiplyTriangle(target: Store, part: Triangle, right: Store): void {
  const b = copyIfOverlapping(right, target);
  if (!some('nonFinite', b)) return multiplyApart(target, densified(part), b);
  const a = toDoubles(densified(part));
  const { rows, cols } = part.store;
  const reach = { ...part, diagonal: part.diagonal === 0 ? 0 : undefined } as const;
  const totals = new Float64Array(rows);
  for (let j = 0; j < b.cols; j++) {
    totals.fill(0);
    for (let k = 0; k < cols; k++) {
      const to = endRow(reach, k);
      const factor = b.get(k, j);
      for (let i = firstRow(reach, k); i < to; i++) totals[i] += a[k * rows + i] * factor;
    }
    copyInto(blockOf(target, 0, j, rows, 1), doublesStore(totals, rows, 1));
  }
}
