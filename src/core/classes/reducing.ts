import { checkFunction, refuseAxis, requireCoefficients } from '../checks.js';
import { copyIfFallible } from '../ops/coefficient-wise.js';
import { checkPrecision, equals, isApprox, isNearDiagonal } from '../ops/compare.js';
import type { ExtremumName } from '../ops/folds.js';
import { checkNormOrder, euclideanNorm, lpNorm } from '../ops/norms.js';
import { fold, forEach, indexOfBest, meanFromSum, some } from '../ops/reductions.js';
import { numeric, reduceWith, truncatedFor } from '../ops/summaries.js';
import { present } from '../scalar.js';
import type { Store } from '../storage/store.js';
import { Addressing } from './addressing.js';
import type { Dense } from './dense.js';
import { sameShapeOperand } from './results.js';

/** Where a least or greatest coefficient is. */
export interface Extremum {
  /** The coefficient. */
  value: number;
  /** Its row. */
  row: number;
  /** Its column. */
  col: number;
  /** Its column-major index. */
  index: number;
}

function filled(op: string, value: Dense): Store {
  const a = numeric(op, value._store());
  requireCoefficients(op, a);
  return a;
}

function extremum(name: ExtremumName, a: Store): Extremum {
  const index = indexOfBest(name, a);
  const row = index % a.rows;
  const col = (index - row) / a.rows;
  return { value: a.get(row, col), row, col, index };
}

/** Everything that turns a value into one number or one boolean. */
export abstract class Reducing extends Addressing {
  sum(axis?: never): number {
    refuseAxis('sum', axis);
    return fold('sum', numeric('sum', this._store()));
  }

  prod(axis?: never): number {
    refuseAxis('prod', axis);
    return fold('prod', numeric('prod', this._store()));
  }

  mean(axis?: never): number {
    refuseAxis('mean', axis);
    const a = filled('mean', this);
    return truncatedFor(a, meanFromSum(fold('wideSum', a), a));
  }

  minCoeff(axis?: never): number {
    refuseAxis('minCoeff', axis);
    return fold('min', filled('minCoeff', this));
  }

  maxCoeff(axis?: never): number {
    refuseAxis('maxCoeff', axis);
    return fold('max', filled('maxCoeff', this));
  }

  argMin(axis?: never): Extremum {
    refuseAxis('argMin', axis);
    return extremum('min', copyIfFallible(filled('argMin', this)));
  }

  argMax(axis?: never): Extremum {
    refuseAxis('argMax', axis);
    return extremum('max', copyIfFallible(filled('argMax', this)));
  }

  squaredNorm(axis?: never): number {
    refuseAxis('squaredNorm', axis);
    return fold('sumSquares', numeric('squaredNorm', this._store()));
  }

  norm(axis?: never): number {
    refuseAxis('norm', axis);
    const a = numeric('norm', this._store());
    return truncatedFor(a, euclideanNorm(a));
  }

  // Eigen has these three because its `norm` can overflow. Ours cannot.
  stableNorm(axis?: never): number {
    return this.norm(axis);
  }

  blueNorm(axis?: never): number {
    return this.norm(axis);
  }

  hypotNorm(axis?: never): number {
    return this.norm(axis);
  }

  lpNorm(p: unknown, axis?: never): number {
    refuseAxis('lpNorm', axis);
    const a = numeric('lpNorm', this._store());
    return truncatedFor(a, lpNorm(a, checkNormOrder(p)));
  }

  all(axis?: never): boolean {
    refuseAxis('all', axis);
    return !some('zero', this._store());
  }

  any(axis?: never): boolean {
    refuseAxis('any', axis);
    return some('nonzero', this._store());
  }

  count(axis?: never): number {
    refuseAxis('count', axis);
    return fold('count', this._store());
  }

  redux(combine: unknown, axis?: never): number | boolean {
    refuseAxis('redux', axis);
    return present(this.scalar, reduceWith(this._store(), combine));
  }

  visit(callback: unknown): void {
    const visitor = checkFunction('visit', callback);
    const a = this._store();
    forEach(a, (value, i, j) => visitor(present(a.scalar, value), i, j));
  }

  equals(other: unknown): boolean {
    const a = this._store();
    return equals(a, sameShapeOperand('equals', this._denseKind, a, other));
  }

  isApprox(other: unknown, precision?: unknown): boolean {
    const a = this._store();
    const b = sameShapeOperand('isApprox', this._denseKind, a, other);
    return isApprox(a, b, checkPrecision('isApprox', a.scalar, precision));
  }

  isZero(precision?: unknown): boolean {
    return isNearDiagonal(this._store(), 0, checkPrecision('isZero', this.scalar, precision));
  }

  isIdentity(precision?: unknown): boolean {
    return isNearDiagonal(this._store(), 1, checkPrecision('isIdentity', this.scalar, precision));
  }

  allFinite(axis?: never): boolean {
    refuseAxis('allFinite', axis);
    return !some('nonFinite', this._store());
  }

  hasNaN(axis?: never): boolean {
    refuseAxis('hasNaN', axis);
    return some('nan', this._store());
  }
}
