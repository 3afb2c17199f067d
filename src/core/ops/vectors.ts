import { NumericalError } from '../errors.js';
import type { Store } from '../storage/store.js';
import { allocateScratch } from '../storage/strided.js';
import { blockOf, broadcast } from '../storage/windows.js';
import { assignStore, copyIfOverlapping, fillConstant, mapPair } from './coefficient-wise.js';
import { normalizeInto } from './norms.js';
import { fold } from './reductions.js';

// Each of these takes its vectors as columns, and most work on every column of a matrix.

/** `a[i] b[k] - a[k] b[i]`, with `a` taken from column `col`. */
export function crossTerm(a: Store, b: Store, i: number, k: number, col: number): number {
  const ai = a.get(i, col);
  const ak = a.get(k, col);
  const bi = b.get(i, 0);
  const bk = b.get(k, 0);
  return a.scalar === 'i32' ? (Math.imul(ai, bk) - Math.imul(ak, bi)) | 0 : ai * bk - ak * bi;
}

export function crossColumns(target: Store, columns: Store, vector: Store): void {
  const a = copyIfOverlapping(columns, target);
  const b = copyIfOverlapping(vector, target);
  for (let col = 0; col < a.cols; col++) {
    for (let i = 0; i < 3; i++) target.set(i, col, crossTerm(a, b, (i + 1) % 3, (i + 2) % 3, col));
  }
}

export function appendOnes(target: Store, a: Store): void {
  assignStore(blockOf(target, 0, 0, a.rows, a.cols), a);
  fillConstant(blockOf(target, a.rows, 0, 1, a.cols), 1);
}

export function divideByLastRow(target: Store, source: Store): void {
  const a = copyIfOverlapping(source, target);
  const lastRow = blockOf(a, target.rows, 0, 1, a.cols);
  mapPair('div', target, blockOf(a, 0, 0, target.rows, a.cols), broadcast(lastRow, target));
}

/** The two coordinates that a quarter turn exchanges, chosen as Eigen chooses them. */
function planeOfTurn(a: Store, precision: number): { from: number; to: number } {
  const size = (i: number): number => Math.abs(a.get(i, 0));
  if (a.rows === 2) return { from: 0, to: 1 };
  if (a.rows === 3)
    return Math.max(size(0), size(1)) > precision * size(2) ? { from: 0, to: 1 } : { from: 1, to: 2 };
  let largest = 0;
  for (let i = 1; i < a.rows; i++) if (size(i) > size(largest)) largest = i;
  return { from: largest, to: largest === 0 ? 1 : 0 };
}

export function unitOrthogonalInto(target: Store, a: Store, precision: number): void {
  const largest = fold('maxAbs', a);
  if (!(largest > 0 && largest < Infinity)) {
    throw new NumericalError('unitOrthogonal: the vector is zero or not finite');
  }
  const { from, to } = planeOfTurn(a, precision);
  const turned = allocateScratch(a);
  turned.set(from, 0, -a.get(to, 0));
  turned.set(to, 0, a.get(from, 0));
  normalizeInto(target, turned);
}
