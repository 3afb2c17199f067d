import { copyIfOverlapping, copyInto, fillConstant, toDoubles } from '../ops/coefficient-wise.js';
import { multiply } from '../ops/product.js';
import { some } from '../ops/reductions.js';
import { substitute } from '../square/substitution.js';
import type { Store } from '../storage/store.js';
import { allocateScratch, doublesStore } from '../storage/strided.js';
import { blockOf, diagonalOf, transposed } from '../storage/windows.js';

/** Which part of a matrix a triangular view takes, and what stands on its diagonal. */
export type TriangularMode =
  'upper' | 'lower' | 'strictlyUpper' | 'strictlyLower' | 'unitUpper' | 'unitLower';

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
  const diagonal = mode.startsWith('unit') ? 1 : mode.startsWith('strictly') ? 0 : undefined;
  return { store, isLower: mode.endsWith('ower'), diagonal };
}

export function transposedMode(mode: TriangularMode): TriangularMode {
  const swap = { upper: 'lower', lower: 'upper', Upper: 'Lower', Lower: 'Upper' };
  return mode.replace(/upper|lower/i, (side) => swap[side as keyof typeof swap]) as TriangularMode;
}

export function flipped({ store, isLower, diagonal }: Triangle): Triangle {
  return { store: transposed(store), isLower: !isLower, diagonal };
}

/** The first stored row of column `col`, and the row after its last. */
function storedRows({ store, isLower, diagonal }: Triangle, col: number): [from: number, to: number] {
  const skipped = diagonal === undefined ? 0 : 1;
  return isLower
    ? [Math.min(col + skipped, store.rows), store.rows]
    : [0, Math.min(col + 1 - skipped, store.rows)];
}

/** Copies the coefficients that `part` stores, from `source` to `target`, which have its shape. */
export function copyStored(part: Triangle, target: Store, source: Store): void {
  for (let col = 0; col < target.cols && target.rows > 0; col++) {
    const [from, to] = storedRows(part, col);
    copyInto(blockOf(target, from, col, to - from, 1), blockOf(source, from, col, to - from, 1));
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
  if (!some('nonFinite', b)) return multiply(target, densified(part), b);
  const a = toDoubles(densified(part));
  const { rows, cols } = part.store;
  const reach = { ...part, diagonal: part.diagonal === 0 ? 0 : undefined } as const;
  const totals = new Float64Array(rows);
  for (let j = 0; j < b.cols; j++) {
    totals.fill(0);
    for (let k = 0; k < cols; k++) {
      const [from, to] = storedRows(reach, k);
      const factor = b.get(k, j);
      for (let i = from; i < to; i++) totals[i] += a[k * rows + i] * factor;
    }
    copyInto(blockOf(target, 0, j, rows, 1), doublesStore(totals, rows, 1));
  }
}

/** The solution of `part * x = b`, as a new store of doubles. A zero on the diagonal gives non-finite values. */
export function solveTriangle(part: Triangle, b: Store): Store {
  const x = toDoubles(b);
  substitute(toDoubles(densified(part)), x, b.rows, part.isLower, false);
  return doublesStore(x, b.rows, b.cols);
}
