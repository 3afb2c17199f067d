import { startOf, type ExtremumName, type FoldName, type ProbeName } from '../ops/folds.js';
import type { FormulaName } from '../ops/formulas.js';
import type { Store } from '../storage/store.js';
import type { AllListLoops, ListFold, ListLoops, ListMap } from './loops.js';
import { gather, isList, listOf, resultList, returnWorkspace, scatter, takeWorkspace } from './packing.js';

// The operations on small operands of any storage. Each reads its operands as lists, runs one loop, and stores the result.

function tableOf(loops: AllListLoops, { scalar }: Store): ListLoops {
  return scalar === 'i32' ? loops.integer : scalar === 'bool' ? loops.mask : loops.float;
}

export function copySmall(target: Store, source: Store): void {
  if (isList(source)) return scatter(target, source.data);
  if (isList(target) && (target.scalar === source.scalar || target.scalar === 'f64'))
    return gather(target.data, source);
  const room = takeWorkspace();
  gather(room.a, source);
  scatter(target, room.a);
  returnWorkspace(room);
}

export function fillSmall(target: Store, value: number): void {
  const room = takeWorkspace();
  room.a[0] = value;
  scatter(target, room.a, 0);
  returnWorkspace(room);
}

export function mapSmall(
  loops: AllListLoops,
  name: FormulaName,
  target: Store,
  a: Store,
  b: Store | number,
  c: number,
): void {
  const loop = tableOf(loops, a).map[name] as ListMap;
  const room = takeWorkspace();
  const result = resultList(target, room.c);
  const isNumber = typeof b === 'number';
  if (isNumber) room.b[0] = b;
  loop(
    a.rows * a.cols,
    result,
    listOf(a, room.a),
    isNumber ? room.b : listOf(b, room.b),
    isNumber ? 0 : 1,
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

export function foldSmall(loops: AllListLoops, name: FoldName, a: Store, start: number): number {
  const loop = tableOf(loops, a).fold[name] as ListFold;
  const room = takeWorkspace();
  const total = loop(listOf(a, room.a), 0, a.rows * a.cols, start);
  returnWorkspace(room);
  return total;
}

export function foldSmallColumns(loops: AllListLoops, name: FoldName, a: Store, totals: number[]): void {
  const loop = tableOf(loops, a).fold[name] as ListFold;
  const room = takeWorkspace();
  const list = listOf(a, room.a);
  const { rows, cols } = a;
  const start = startOf(name, rows);
  for (let j = 0; j < cols; j++) totals[j] = loop(list, j * rows, (j + 1) * rows, start);
  returnWorkspace(room);
}

export function someSmall(loops: AllListLoops, name: ProbeName, a: Store): boolean {
  const room = takeWorkspace();
  const found = loops.probe[name](a.rows * a.cols, listOf(a, room.a));
  returnWorkspace(room);
  return found;
}

export function indexOfBestSmall(loops: AllListLoops, name: ExtremumName, a: Store): number {
  const room = takeWorkspace();
  const index = loops.extremum[name](a.rows * a.cols, listOf(a, room.a), startOf(name, 1));
  returnWorkspace(room);
  return index;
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
