import { startOf, type ExtremumName, type FoldName, type ProbeName } from '../ops/folds.js';
import type { FormulaName } from '../ops/formulas.js';
import { roundTo } from '../scalar.js';
import type { Store } from '../storage/store.js';
import type { ListFold, ListLoops, ListMap } from './loops.js';
import {
  gather,
  isList,
  listOf,
  lists,
  resultList,
  returnWorkspace,
  scatter,
  takeWorkspace,
} from './packing.js';

// The operations on small operands of any storage. Each reads its operands as lists, runs one loop, and stores the result.

function tableOf({ scalar }: Store): ListLoops {
  return scalar === 'i32' ? lists.integer : scalar === 'bool' ? lists.mask : lists.float;
}

export function copySmall(target: Store, source: Store): void {
  const isExact = target.scalar === source.scalar || target.scalar === 'f64';
  if (isExact && isList(target)) return gather(target.data, source);
  const room = takeWorkspace();
  scatter(target, listOf(source, room.a));
  returnWorkspace(room);
}

export function fillSmall(target: Store, value: number): void {
  const room = takeWorkspace();
  const count = target.rows * target.cols;
  const list = isList(target) ? target.data : room.a;
  const rounded = roundTo(target.scalar, value);
  for (let k = 0; k < count; k++) list[k] = rounded;
  if (list === room.a) scatter(target, list);
  returnWorkspace(room);
}

export function mapSmall(name: FormulaName, target: Store, a: Store, b: Store | number, c: number): void {
  const loop = tableOf(a).map[name] as ListMap;
  const room = takeWorkspace();
  const result = resultList(target, room.c);
  const isNumber = typeof b === 'number';
  if (isNumber) room.b[0] = b;
  loop(
    a.rows * a.cols,
    result,
    listOf(a, room.a),
    isNumber ? room.b : listOf(b, room.b),
    isNumber ? 0 : -1,
    c,
  );
  if (result === room.c) scatter(target, result);
  returnWorkspace(room);
}

export function selectSmall(target: Store, mask: Store, a: Store, b: Store): void {
  const room = takeWorkspace();
  const ifTrue = listOf(a, room.a);
  const ifFalse = listOf(b, room.b);
  const chosen = listOf(mask, room.c);
  const result = resultList(target, room.c);
  for (let k = 0, count = a.rows * a.cols; k < count; k++)
    result[k] = chosen[k] !== 0 ? ifTrue[k] : ifFalse[k];
  if (result === room.c) scatter(target, result);
  returnWorkspace(room);
}

export function foldSmall(name: FoldName, a: Store, start: number): number {
  const loop = tableOf(a).fold[name] as ListFold;
  const room = takeWorkspace();
  const total = loop(listOf(a, room.a), 0, a.rows * a.cols, start);
  returnWorkspace(room);
  return total;
}

export function foldSmallColumns(name: FoldName, a: Store, totals: number[]): void {
  const loop = tableOf(a).fold[name] as ListFold;
  const room = takeWorkspace();
  const list = listOf(a, room.a);
  const { rows, cols } = a;
  const start = startOf(name, rows);
  for (let j = 0; j < cols; j++) totals[j] = loop(list, j * rows, (j + 1) * rows, start);
  returnWorkspace(room);
}

export function someSmall(name: ProbeName, a: Store): boolean {
  const room = takeWorkspace();
  const found = lists.probe[name](a.rows * a.cols, listOf(a, room.a));
  returnWorkspace(room);
  return found;
}

export function indexOfBestSmall(name: ExtremumName, a: Store): number {
  const room = takeWorkspace();
  const index = lists.extremum[name](a.rows * a.cols, listOf(a, room.a), startOf(name, 1));
  returnWorkspace(room);
  return index;
}

export function equalsSmall(a: Store, b: Store): boolean {
  const room = takeWorkspace();
  const x = listOf(a, room.a);
  const y = listOf(b, room.b);
  const count = a.rows * a.cols;
  let k = 0;
  while (k < count && x[k] === y[k]) k++;
  returnWorkspace(room);
  return k === count;
}

/** How near its bound a difference may be before the rounding of the generic test decides. */
const TOO_CLOSE = 1e-9;

/** Spares the generic test its divisions where no square leaves the range, and the answer is plain. */
export function isApproxSmall(a: Store, b: Store, precision: number): boolean | undefined {
  const room = takeWorkspace();
  const x = listOf(a, room.a);
  const y = listOf(b, room.b);
  let xx = 0;
  let yy = 0;
  let gap = 0;
  for (let k = 0, count = a.rows * a.cols; k < count; k++) {
    xx += x[k] * x[k];
    yy += y[k] * y[k];
    gap += (x[k] - y[k]) * (x[k] - y[k]);
  }
  returnWorkspace(room);
  const least = Math.sqrt(Math.min(xx, yy));
  const most = Math.sqrt(Math.max(xx, yy));
  if (!(least > 1e-50 && most < 1e50)) return undefined;
  // The generic test divides each coefficient first, which moves their difference by up to an epsilon of the larger.
  const margin = precision * least - Math.sqrt(gap);
  return Math.abs(margin) > 4 * Number.EPSILON * most + TOO_CLOSE * precision * least
    ? margin > 0
    : undefined;
}

/** For floats. */
export function dotSmall(a: Store, b: Store): number {
  const room = takeWorkspace();
  const x = listOf(a, room.a);
  const y = listOf(b, room.b);
  let total = -0;
  for (let k = 0; k < a.rows; k++) total += x[k] * y[k];
  returnWorkspace(room);
  return total;
}
