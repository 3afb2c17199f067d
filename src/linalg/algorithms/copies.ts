import { gatherFew, isFewDoubles, type Indexed } from '../../core/fast/few.js';
import { borrow, type Block } from '../../core/fast/scratch.js';
import { copyInto } from '../../core/ops/coefficient-wise.js';
import { fold, some } from '../../core/ops/reductions.js';
import { roundTo, type FloatScalar } from '../../core/scalar.js';
import type { Store } from '../../core/storage/store.js';
import { blockOf } from '../../core/storage/windows.js';

// Copies that also test whether the coefficients are finite, in the same pass.

/** A scratch block, or a factor that a decomposition keeps. */
export type Factor = Indexed;

/** Whether every coefficient is finite once rounded to the scalar. */
export function fitsIn(scalar: FloatScalar, a: Store): boolean {
  return scalar === 'f64' ? !some('nonFinite', a) : Number.isFinite(roundTo('f32', fold('maxAbs', a)));
}

/** As `gatherFew`, for a vector that keeps its coefficients in fields. */
function gatherVector({ data, offset }: Factor, vector: Store, scalar: FloatScalar): boolean {
  let largest = 0;
  for (let row = 0; row < vector.rows; row++)
    largest = Math.max(largest, Math.abs((data[offset + row] = vector.get(row, 0))));
  return Number.isFinite(roundTo(scalar, largest));
}

/** Copies to a column-major `target`, and says whether `fitsIn` holds of it. */
export function copyAndTest(target: Factor, source: Store, scalar: FloatScalar): boolean {
  if (isFewDoubles(source)) return gatherFew(target.data, target.offset, target.colStep, source, scalar);
  if (source.storage === 'fields' && source.cols === 1) return gatherVector(target, source, scalar);
  copyInto(target, source);
  return fitsIn(scalar, target);
}

/** As `scratchCopy`, or nothing where a coefficient is not finite. */
export function finiteBlock(source: Store): Block | undefined {
  const block = borrow(source.rows, source.cols);
  return copyAndTest(block, source, 'f64') ? block : undefined;
}

/** The top-left corner, which is mostly all of `a` and then needs no window. */
export function cornerOf<T extends Store>(a: T, rows: number, cols: number): T {
  return rows === a.rows && cols === a.cols ? a : blockOf(a, 0, 0, rows, cols);
}
