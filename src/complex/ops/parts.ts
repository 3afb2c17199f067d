import {
  copyIfMisaligned,
  copyIfOverlapping,
  copyInto,
  mapSingle,
  snapshot,
} from '../../core/ops/coefficient-wise.js';
import { forEach, some } from '../../core/ops/reductions.js';
import { FIXED, shapeOf, type Shape } from '../../core/shape.js';
import type { Store } from '../../core/storage/store.js';
import { allocateScratch } from '../../core/storage/strided.js';
import { blockOf, transposed } from '../../core/storage/windows.js';
import { Complex } from '../number/complex.js';

/** The coefficients of a complex value: two real stores of one shape and scalar. */
export interface Parts<T extends Store = Store> {
  readonly re: T;
  readonly im: T;
}

export type PartName = keyof Parts;

export function partsBy<T extends Store>(make: (part: PartName) => T): Parts<T> {
  return { re: make('re'), im: make('im') };
}

export function eachPart(visit: (part: PartName) => unknown): void {
  visit('re');
  visit('im');
}

export function scratchParts(shape: Shape): Parts {
  return partsBy(() => allocateScratch(shape));
}

export function coefficientOf(a: Parts, row: number, col: number): Complex {
  return new Complex(a.re.get(row, col), a.im.get(row, col));
}

export function setCoefficient(a: Parts, row: number, col: number, value: Complex): void {
  a.re.set(row, col, value.re);
  a.im.set(row, col, value.im);
}

export function fillParts(target: Parts, valueAt: (row: number, col: number) => Complex): void {
  const { rows, cols } = target.re;
  for (let j = 0; j < cols && rows > 0; j++) {
    for (let i = 0; i < rows; i++) setCoefficient(target, i, j, valueAt(i, j));
  }
}

/** Calls `visit` in column-major order. */
export function eachCoefficient(a: Parts, visit: (value: Complex, row: number, col: number) => void): void {
  forEach(a.re, (re, i, j) => visit(new Complex(re, a.im.get(i, j)), i, j));
}

export function copyParts(target: Parts, source: Parts): void {
  eachPart((part) => copyInto(target[part], source[part]));
}

export function copyConjugate(target: Parts, source: Parts): void {
  copyInto(target.re, source.re);
  mapSingle('neg', target.im, source.im);
}

export function isFiniteParts(a: Parts): boolean {
  return !some('nonFinite', a.re) && !some('nonFinite', a.im);
}

export function transposedParts<T extends Store>(a: Parts<T>): Parts<T> {
  return partsBy((part) => transposed(a[part]));
}

export function blockOfParts<T extends Store>(
  a: Parts<T>,
  row: number,
  col: number,
  rows: number,
  cols: number,
): Parts<T> {
  return partsBy((part) => blockOf(a[part], row, col, rows, cols));
}

/** The conjugate transpose. It shares the real part, and copies the other. */
export function adjointOf(a: Parts): Parts {
  const im = snapshot(a.im);
  mapSingle('neg', im, im);
  return transposedParts({ re: a.re, im });
}

/** The source, or a copy if need be, safe to read in any order while `target` is written. */
export function copyPartsIfOverlapping(source: Parts, target: Parts): Parts {
  return partsBy((part) => copyIfOverlapping(copyIfOverlapping(source[part], target.re), target.im));
}

/** As `copyPartsIfOverlapping`, for operations that read each coefficient just before they write the same one. */
export function copyPartsIfMisaligned(source: Parts, target: Parts): Parts {
  return {
    re: copyIfOverlapping(copyIfMisaligned(source.re, target.re), target.im),
    im: copyIfOverlapping(copyIfMisaligned(source.im, target.im), target.re),
  };
}

/** The two halves of a store that holds the real part above the imaginary one. */
export function unstacked(a: Store): Parts {
  const rows = a.rows / 2;
  return partsBy((part) => blockOf(a, part === 're' ? 0 : rows, 0, rows, a.cols));
}

/** A real copy with the same norms, of each column and of the whole. */
export function stacked(a: Parts): Store {
  const { scalar, rows, cols, traits } = a.re;
  const both = allocateScratch(shapeOf(scalar, 2 * rows, cols, traits & FIXED));
  copyParts(unstacked(both), a);
  return both;
}

export function divideParts(a: Parts, divisor: Complex): void {
  fillParts(a, (i, j) => coefficientOf(a, i, j).div(divisor));
}
