import type { FloatScalar } from '../scalar.js';
import type { Store } from '../storage/store.js';
import type { Doubles, StridedStore } from '../storage/strided.js';

// For few coefficients, a plain loop is over before the accelerator has chosen one of its own.

/** The most coefficients that count as few. */
export const FEW = 64;

/** Doubles that a loop can index. */
export type Indexed = StridedStore & { readonly data: Doubles };

/** The least magnitude that rounds to infinity as an `f32`: 2¹²⁸ - 2¹⁰³. */
const F32_OVERFLOW = 3.4028235677973366e38;

export function isFewDoubles(a: Store): a is Indexed {
  const { storage } = a;
  return a.rows * a.cols <= FEW && (storage === 'packed' || (storage === 'typed' && a.scalar === 'f64'));
}

/** Copies the columns of `a` to `list`, `step` apart from `at` on, and says whether they are finite in the scalar. */
export function gatherFew(list: Doubles, at: number, step: number, a: Indexed, scalar: FloatScalar): boolean {
  const { data, rowStep, colStep } = a;
  // Mostly the columns follow each other on both sides, and go as one.
  const isRun = step === a.rows && colStep === step * rowStep;
  const rows = isRun ? step * a.cols : a.rows;
  const cols = isRun ? 1 : a.cols;
  const limit = scalar === 'f32' ? F32_OVERFLOW : Infinity;
  let fits = true;
  for (let col = 0, to = at, top = a.offset; col < cols && rows > 0; col++, to += step, top += colStep) {
    for (let row = 0; row < rows; row++) {
      const value = data[top + row * rowStep];
      list[to + row] = value;
      if (!(Math.abs(value) < limit)) fits = false;
    }
  }
  return fits;
}
