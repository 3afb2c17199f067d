import { NumericalError } from '../errors.js';
import type { Scalar } from '../scalar.js';
import type { Store } from '../storage/store.js';
import { doublesStore, type Doubles } from '../storage/strided.js';
import { blockOf, broadcast } from '../storage/windows.js';
import {
  assignStore,
  copyDoubles,
  copyIfOverlapping,
  fillConstant,
  mapPair,
  storeDoubles,
} from './coefficient-wise.js';
import { isSafeSumOfSquares, normalizeInto } from './norms.js';

// Each of these takes its vectors as columns, and most work on every column of a matrix.

/** `a[at + i] b[k] - a[at + k] b[i]`. */
export function crossTerm(scalar: Scalar, a: Doubles, at: number, b: Doubles, i: number, k: number): number {
  if (scalar !== 'i32') return a[at + i] * b[k] - a[at + k] * b[i];
  return (Math.imul(a[at + i], b[k]) - Math.imul(a[at + k], b[i])) | 0;
}

export function crossColumns(target: Store, columns: Store, vector: Store): void {
  const { scalar } = target;
  const a = copyDoubles(columns);
  const b = copyDoubles(vector);
  for (let at = 0; at < a.length; at += 3) {
    const x = crossTerm(scalar, a, at, b, 1, 2);
    const y = crossTerm(scalar, a, at, b, 2, 0);
    a[at + 2] = crossTerm(scalar, a, at, b, 0, 1);
    a[at] = x;
    a[at + 1] = y;
  }
  storeDoubles(target, a);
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

/** The first of the two coordinates that a quarter turn exchanges, chosen as Eigen chooses it. */
function axisOfTurn(a: Doubles, precision: number): number {
  if (a.length === 2) return 0;
  if (a.length === 3) return Math.max(Math.abs(a[0]), Math.abs(a[1])) > precision * Math.abs(a[2]) ? 0 : 1;
  let largest = 0;
  for (let i = 1; i < a.length; i++) if (Math.abs(a[i]) > Math.abs(a[largest])) largest = i;
  return largest;
}

export function unitOrthogonalInto(target: Store, source: Store, precision: number): void {
  const a = copyDoubles(source);
  const from = axisOfTurn(a, precision);
  const to = from === 0 ? 1 : a.length === 3 ? 2 : 0;
  const x = -a[to];
  const y = a[from];
  let largest = 0;
  for (let i = 0; i < a.length; i++) {
    largest = Math.max(largest, Math.abs(a[i]));
    a[i] = i === from ? x : i === to ? y : 0;
  }
  if (!(largest > 0 && largest < Infinity)) {
    throw new NumericalError('unitOrthogonal: the vector is zero or not finite');
  }
  const squares = x * x + y * y;
  if (!isSafeSumOfSquares(squares)) return normalizeInto(target, doublesStore(a, a.length, 1));
  a[from] = x / Math.sqrt(squares);
  a[to] = y / Math.sqrt(squares);
  storeDoubles(target, a);
}
