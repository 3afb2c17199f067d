import { checkNumber } from '../checks.js';
import { defaultPrecision, type Scalar } from '../scalar.js';
import type { Store } from '../storage/store.js';
import { installed } from './accelerator.js';
import { everyIndex, fold } from './reductions.js';

export function checkPrecision(op: string, scalar: Scalar, value: unknown): number {
  const precision = value === undefined ? defaultPrecision(scalar) : checkNumber(op, value);
  if (!(precision >= 0)) throw new RangeError(`${op}: precision must be zero or more, got ${precision}`);
  return precision;
}

export function equals(a: Store, b: Store): boolean {
  return installed.accelerator?.equals(a, b) ?? everyIndex(a, (i, j) => a.get(i, j) === b.get(i, j));
}

/** Whether |a - b| <= precision * min(|a|, |b|), in the Frobenius norm. */
export function isApprox(a: Store, b: Store, precision: number): boolean {
  if (precision === 0 || a.scalar === 'bool') return equals(a, b);
  const fast = installed.accelerator?.isApprox(a, b, precision);
  if (fast !== undefined) return fast;
  const largest = Math.max(fold('maxAbs', a), fold('maxAbs', b));
  if (!(largest > 0 && largest < Infinity)) return largest === 0;
  let squaresOfA = 0;
  let squaresOfB = 0;
  let squaresOfDifference = 0;
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) {
      const x = a.get(i, j) / largest;
      const y = b.get(i, j) / largest;
      squaresOfA += x * x;
      squaresOfB += y * y;
      squaresOfDifference += (x - y) * (x - y);
    }
  }
  return Math.sqrt(squaresOfDifference) <= precision * Math.sqrt(Math.min(squaresOfA, squaresOfB));
}

/** Whether `a` is within `precision` of the matrix with `diagonal` on its diagonal and zeros elsewhere. */
export function isNearDiagonal(a: Store, diagonal: number, precision: number): boolean {
  return everyIndex(a, (i, j) => Math.abs(a.get(i, j) - (i === j ? diagonal : 0)) <= precision);
}
