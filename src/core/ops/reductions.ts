import { ROW_MAJOR } from '../shape.js';
import type { Store } from '../storage/store.js';
import { PACKED_LIMIT, zeroDoubles, type Doubles } from '../storage/strided.js';
import { columnOf, transposed } from '../storage/windows.js';
import { installed } from './accelerator.js';
import {
  extremumTests,
  probes,
  startOf,
  stepsOf,
  type ExtremumName,
  type FoldName,
  type ProbeName,
  type Step,
} from './folds.js';
import { formulasOf, type Formula } from './formulas.js';

/** Calls `visit` in column-major order. */
export function forEach(a: Store, visit: (value: number, row: number, col: number) => void): void {
  const { rows, cols } = a;
  for (let j = 0; j < cols && rows > 0; j++) {
    for (let i = 0; i < rows; i++) visit(a.get(i, j), i, j);
  }
}

export function everyIndex(a: Store, holds: (row: number, col: number) => boolean): boolean {
  const { rows, cols } = a;
  for (let j = 0; j < cols && rows > 0; j++) {
    for (let i = 0; i < rows; i++) if (!holds(i, j)) return false;
  }
  return true;
}

/** Reduces in storage order. */
export function fold(name: FoldName, source: Store): number {
  const a = source.traits & ROW_MAJOR ? transposed(source) : source;
  let total = startOf(name, a.rows * a.cols);
  const fast = installed.accelerator?.fold(name, a, total);
  if (fast !== undefined) return fast;
  const step = stepsOf(a.scalar)[name] as Step;
  for (let j = 0; j < a.cols && a.rows > 0; j++) {
    for (let i = 0; i < a.rows; i++) total = step(total, a.get(i, j));
  }
  return total;
}

/** Reduces each column, from the top down. */
export function foldColumns(name: FoldName, a: Store): Doubles {
  // The loops of a large operand take only typed arrays.
  const totals = a.rows * a.cols > PACKED_LIMIT ? new Float64Array(a.cols) : zeroDoubles(a.cols);
  const start = startOf(name, a.rows);
  for (let j = 0; j < a.cols; j++) totals[j] = start;
  if (installed.accelerator?.foldColumns(name, a, totals)) return totals;
  const step = stepsOf(a.scalar)[name] as Step;
  forEach(a, (value, _, j) => (totals[j] = step(totals[j], value)));
  return totals;
}

export function some(name: ProbeName, a: Store): boolean {
  return installed.accelerator?.some(name, a) ?? !everyIndex(a, (i, j) => !probes[name](a.get(i, j)));
}

/** The column-major index of the first least or greatest coefficient. */
export function indexOfBest(name: ExtremumName, a: Store): number {
  const fast = installed.accelerator?.indexOfBest(name, a);
  if (fast !== undefined) return fast;
  let best = startOf(name, 1);
  let index = 0;
  forEach(a, (value, i, j) => {
    if (!extremumTests[name](best, value)) return;
    best = value;
    index = i + j * a.rows;
  });
  return index;
}

/** The dot product of two columns. */
export function dot(a: Store, b: Store): number {
  const fast = installed.accelerator?.dot(a, b);
  if (fast !== undefined) return fast;
  const addProduct = formulasOf(a.scalar).addScaled as Formula;
  let total = startOf('sum', a.rows);
  for (let i = 0; i < a.rows; i++) total = addProduct(total, a.get(i, 0), b.get(i, 0));
  return total;
}

/** The mean of `a`, or of its column `col`, given the plain sum, which may have overflowed though the mean does not. */
export function meanFromSum(sum: number, a: Store, col?: number): number {
  const count = col === undefined ? a.rows * a.cols : a.rows;
  if (sum - sum === 0) return sum / count;
  let mean = 0;
  forEach(col === undefined ? a : columnOf(a, col), (value) => (mean += value / count));
  return mean;
}
