import type { Dense, DenseKind } from '../classes/dense.js';
import type { Shape } from '../shape.js';
import type { Store } from '../storage/store.js';
import type { Doubles } from '../storage/strided.js';
import type { ExtremumName, FoldName, ProbeName } from './folds.js';
import type { FormulaName } from './formulas.js';

/**
 * Fast loops, each with one formula in its text. Each gives what the generic loop gives (the last three to rounding, the
 * rest exactly), or declines with `false` or `undefined`.
 * Classes of dynamic size install them, so a bundle of small classes goes without.
 */
export interface Accelerator {
  /** Zeros for a dynamic value. */
  allocate(shape: Shape): Store;
  /** The `search` of overlap.ts. */
  searchOverlap: (a: Store, aUnit: number, b: Store, bUnit: number, low: number, high: number) => boolean;
  /** All that is left of a coefficient-wise call once its operands are checked. `shape` is that of its result. */
  mapped(
    op: string,
    name: FormulaName,
    kind: DenseKind,
    shape: Shape,
    a: Store,
    b: Store | number,
    c: number,
    out: unknown,
  ): Dense | undefined;
  /** As the generic `copied`. */
  copied(op: string, kind: DenseKind, shape: Shape, source: Store, out: unknown): Dense | undefined;
  copy(target: Store, source: Store): boolean;
  fill(target: Store, value: number): boolean;
  mapSingle(name: FormulaName, target: Store, a: Store, b: number, c: number): boolean;
  mapPair(name: FormulaName, target: Store, a: Store, b: Store, c: number): boolean;
  select(target: Store, mask: Store, a: Store, b: Store): boolean;
  fold(name: FoldName, a: Store, start: number): number | undefined;
  foldColumns(name: FoldName, a: Store, totals: Doubles): boolean;
  some(name: ProbeName, a: Store): boolean | undefined;
  indexOfBest(name: ExtremumName, a: Store): number | undefined;
  equals(a: Store, b: Store): boolean | undefined;
  /** For numbers, and a precision above zero. */
  isApprox(a: Store, b: Store, precision: number): boolean | undefined;
  dot(a: Store, b: Store): number | undefined;
  multiply(target: Store, a: Store, b: Store): boolean;
  /** Overwrites `x` with the solution of `triangle * solution = x`. */
  substitute(triangle: Store, x: Store, isLower: boolean, isUnit: boolean): boolean;
  /** As the generic `factorLu`. */
  factorLu(a: Store): Int32Array | undefined;
}

export const installed: { accelerator?: Accelerator } = {};
