import {
  checkCoefficient,
  checkFactor,
  checkFunction,
  checkIndex,
  checkNumber,
  requireNumeric,
  requireVector,
} from '../checks.js';
import type { Store } from '../storage/store.js';
import { asColumn, diagonalOf } from '../storage/windows.js';
import { fillConstant, fillWith } from './coefficient-wise.js';

// The fills behind statics such as `identity` and methods such as `setIdentity`. Each checks before it writes.

export function fillIdentity(target: Store): void {
  fillConstant(target, 0);
  fillConstant(diagonalOf(target), 1);
}

export function fillUnit(op: string, target: Store, index: unknown): void {
  requireVector(op, target);
  const column = asColumn(target);
  const row = checkIndex(op, 'index', index, column.rows, target);
  fillConstant(target, 0);
  column.set(row, 0, 1);
}

/** May throw part of the way through, so the target must be new. */
export function fillFromFunction(op: string, target: Store, callback: unknown): void {
  const valueAt = checkFunction(op, callback);
  fillWith(target, (i, j) => checkCoefficient(op, target.scalar, valueAt(i, j)));
}

/** A user's source of random numbers, checked at every draw. */
export function uniformSource(op: string, rng: unknown = Math.random): () => number {
  const next = checkFunction(op, rng);
  return () => {
    const uniform = checkNumber(op, next());
    if (!(uniform >= 0 && uniform <= 1)) throw new RangeError(`${op}: rng must give 0 to 1, got ${uniform}`);
    return uniform;
  };
}

/** Floats in [-1, 1], integers over their whole range. The target must be new. */
export function fillRandom(op: string, target: Store, rng?: unknown): void {
  const next = uniformSource(op, rng);
  fillWith(target, () => {
    const uniform = next();
    if (target.scalar === 'bool') return +(uniform >= 0.5);
    return target.scalar === 'i32' ? Math.floor(uniform * 2 ** 32) - 2 ** 31 : 2 * uniform - 1;
  });
}

/** Integers keep one whole step, so they may stop short of `high`, or repeat each value equally often. */
function integerSpacing(count: number, low: number, high: number): (i: number) => number {
  const distinct = Math.abs(high - low) + 1;
  if (distinct >= count) return (i) => low + i * Math.trunc((high - low) / (count - 1));
  return (i) => low + Math.sign(high - low) * Math.floor(i / Math.ceil(count / distinct));
}

function floatSpacing(count: number, low: number, high: number): (i: number) => number {
  const last = count - 1;
  // Between an infinite end and any other, every value is that infinity.
  if (!Number.isFinite(low) || !Number.isFinite(high))
    return (i) => (i === 0 ? low : i === last ? high : low + high);
  const step = Number.isFinite(high - low) ? (high - low) / last : high / last - low / last;
  // Stepping from the nearer end keeps both ends exact.
  return (i) =>
    i === 0 ? low : i === last ? high : 2 * i < last ? low + i * step : high - (last - i) * step;
}

function checkEnd(op: string, { scalar }: Store, value: unknown): number {
  const end = checkNumber(op, value);
  if (scalar === 'i32' && (end < -(2 ** 31) || end >= 2 ** 31)) {
    throw new RangeError(`${op}: ${end} is outside the range of i32`);
  }
  return checkFactor(op, scalar, end);
}

export function fillLinSpaced(op: string, target: Store, from: unknown, to: unknown): void {
  requireNumeric(op, target);
  requireVector(op, target);
  const low = checkEnd(op, target, from);
  const high = checkEnd(op, target, to);
  const column = asColumn(target);
  if (column.rows > 2 && Math.abs(low) === Infinity && high === -low) {
    throw new RangeError(`${op}: no values are evenly spaced from ${low} to ${high}`);
  }
  const spacing = target.scalar === 'i32' ? integerSpacing : floatSpacing;
  fillWith(column, column.rows === 1 ? () => high : spacing(column.rows, low, high));
}
