import { exponentOf } from '../../core/square/balance.js';
import type { Values } from '../storage/compressed.js';

export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** For vectors scaled so that their squares stay in range. */
export function norm(a: Float64Array): number {
  return Math.sqrt(dot(a, a));
}

/** The largest magnitude, or NaN if there is one. */
export function largest(values: Values): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) most = Math.max(most, Math.abs(values[i]));
  return most;
}

/** The power of two that is about the largest magnitude; 0 where that is zero. */
export function exponentOfLargest(values: Values): number {
  const most = largest(values);
  return most > 0 ? exponentOf(most) : 0;
}

/** `timesPowerOfTwo` of each value, with the powers taken once for all of them. */
export function shift(values: Float64Array, exponent: number): void {
  const third = Math.trunc(exponent / 3);
  const [step, rest] = [2 ** third, 2 ** (exponent - 2 * third)];
  for (let i = 0; i < values.length; i++) values[i] = values[i] * step * step * rest;
}

/** Numbers between -1 and 1 with no pattern, so that no structure in a matrix makes its vectors orthogonal to them. */
export function patternless(size: number, seed: number): Float64Array {
  const values = new Float64Array(size);
  for (let i = 0, state = Math.imul(seed, 0x9e3779b9); i < size; i++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    values[i] = state / 2 ** 31;
  }
  return values;
}
