import { FALLIBLE, shapeOf, type Shape } from '../shape.js';
import { coincide, mayOverlap } from '../storage/overlap.js';
import type { Store } from '../storage/store.js';
import {
  allocateScratch,
  allocateTyped,
  doublesStore,
  zeroDoubles,
  type Doubles,
  type StridedStore,
} from '../storage/strided.js';
import { broadcast } from '../storage/windows.js';
import { installed } from './accelerator.js';
import { formulasOf, type Formula, type FormulaName } from './formulas.js';

// Nothing here looks for aliasing: callers pass each source through `copyIfOverlapping` or `copyIfMisaligned` first.

export function fillWith(target: Store, valueAt: (row: number, col: number) => number): void {
  const { rows, cols } = target;
  for (let j = 0; j < cols && rows > 0; j++) {
    for (let i = 0; i < rows; i++) target.set(i, j, valueAt(i, j));
  }
}

export function mapSingle(name: FormulaName, target: Store, a: Store, b = 0, c = 0): void {
  if (!installed.accelerator?.mapSingle(name, target, a, b, c)) mapEach(name, target, a, b, c);
}

export function mapPair(name: FormulaName, target: Store, a: Store, b: Store, c = 0): void {
  if (!installed.accelerator?.mapPair(name, target, a, b, c)) mapEach(name, target, a, b, c);
}

/** A function of its own, since inside its callers the closure would make every call allocate. */
function mapEach(name: FormulaName, target: Store, a: Store, b: Store | number, c: number): void {
  const formula = formulasOf(a.scalar)[name] as Formula;
  fillWith(target, (i, j) => formula(a.get(i, j), typeof b === 'number' ? b : b.get(i, j), c));
}

export function select(target: Store, mask: Store, a: Store, b: Store): void {
  if (installed.accelerator?.select(target, mask, a, b)) return;
  fillWith(target, (i, j) => (mask.get(i, j) ? a : b).get(i, j));
}

/** Copies, converting to the target's scalar. */
export function copyInto(target: Store, source: Store): void {
  if (installed.accelerator?.copy(target, source)) return;
  if (source.eachPiece) return source.eachPiece(target, copyInto);
  const { rows, cols } = target;
  for (let j = 0; j < cols && rows > 0; j++) {
    for (let i = 0; i < rows; i++) target.set(i, j, source.get(i, j));
  }
}

export function fillConstant(target: Store, value: number): void {
  if (!installed.accelerator?.fill(target, value)) fillWith(target, () => value);
}

/** One number seen as every coefficient of `shape`. */
export function constantStore(shape: Shape, value: number): Store {
  const cell = allocateScratch(shapeOf(shape.scalar, 1, 1, 0));
  cell.set(0, 0, value);
  return broadcast(cell, shape);
}

export function snapshot(source: Store): StridedStore {
  const copy = allocateScratch(source);
  copyInto(copy, source);
  return copy;
}

/** The coefficients as a new column-major array of doubles. */
export function toDoubles(source: Store): Float64Array {
  const copy = allocateTyped(shapeOf('f64', source.rows, source.cols, 0));
  copyInto(copy, source);
  return copy.data as Float64Array;
}

/** As `toDoubles`, in whatever array is cheapest at this size. */
export function copyDoubles(source: Store): Doubles {
  const copy = zeroDoubles(source.rows * source.cols);
  copyInto(doublesStore(copy, source.rows, source.cols), source);
  return copy;
}

/** The reverse of `copyDoubles`. */
export function storeDoubles(target: Store, values: Doubles): void {
  copyInto(target, doublesStore(values, target.rows, target.cols));
}

/** The source, or a copy if reading it twice might differ or throw. */
export function copyIfFallible(source: Store): Store {
  return source.traits & FALLIBLE ? snapshot(source) : source;
}

/** The source, or a copy if need be, safe to read in any order while `target` is written. */
export function copyIfOverlapping(source: Store, target: Store): Store {
  return source.traits & FALLIBLE || mayOverlap(source, target) ? snapshot(source) : source;
}

/** As `copyIfOverlapping`, for operations that read each coefficient just before they write the same one. */
export function copyIfMisaligned(source: Store, target: Store): Store {
  return coincide(source, target) ? copyIfFallible(source) : copyIfOverlapping(source, target);
}

/** Copies as if the source had been read whole first. */
export function assignStore(target: Store, source: Store): void {
  copyInto(target, copyIfMisaligned(source, target));
}
