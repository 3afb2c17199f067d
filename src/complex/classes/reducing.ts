import { checkFunction, refuseAxis } from '../../core/checks.js';
import { checkPrecision, equals, isApprox } from '../../core/ops/compare.js';
import { checkNormOrder, lpNorm } from '../../core/ops/norms.js';
import { everyIndex } from '../../core/ops/reductions.js';
import { Complex } from '../number/complex.js';
import { modulus } from '../number/range.js';
import { coefficientOf, eachCoefficient, isFiniteParts, stacked, type Parts } from '../ops/parts.js';
import { magnitudesOf, productOf, sumOf } from '../ops/reductions.js';
import { sameShapeParts } from './results.js';
import { ComplexShared } from './shared-members.js';

function isNearDiagonal(op: string, a: Parts, diagonal: number, given: unknown): boolean {
  const precision = checkPrecision(op, a.re.scalar, given);
  return everyIndex(
    a.re,
    (i, j) =>
      coefficientOf(a, i, j)
        .sub(i === j ? diagonal : 0)
        .abs() <= precision,
  );
}

/** Everything that turns a value into one number or one boolean. */
export abstract class ComplexReducing extends ComplexShared {
  sum(axis?: never): Complex {
    refuseAxis('sum', axis);
    return sumOf(this._parts());
  }

  prod(axis?: never): Complex {
    refuseAxis('prod', axis);
    return productOf(this._parts());
  }

  mean(axis?: never): Complex {
    refuseAxis('mean', axis);
    return new Complex(this._re.mean(), this._im.mean());
  }

  squaredNorm(axis?: never): number {
    refuseAxis('squaredNorm', axis);
    return this._re.squaredNorm() + this._im.squaredNorm();
  }

  norm(axis?: never): number {
    refuseAxis('norm', axis);
    const [re, im] = [this._re.norm(), this._im.norm()];
    return Number.isNaN(re + im) ? NaN : modulus(re, im);
  }

  lpNorm(p: unknown, axis?: never): number {
    refuseAxis('lpNorm', axis);
    return lpNorm(magnitudesOf(this._parts()), checkNormOrder(p));
  }

  visit(callback: unknown): void {
    eachCoefficient(this._parts(), checkFunction('visit', callback));
  }

  equals(other: unknown): boolean {
    const [a, b] = sameShapeParts('equals', this, other);
    return equals(a.re, b.re) && equals(a.im, b.im);
  }

  isApprox(other: unknown, precision?: unknown): boolean {
    const [a, b] = sameShapeParts('isApprox', this, other);
    return isApprox(stacked(a), stacked(b), checkPrecision('isApprox', this.scalar, precision));
  }

  isZero(precision?: unknown): boolean {
    return isNearDiagonal('isZero', this._parts(), 0, precision);
  }

  isIdentity(precision?: unknown): boolean {
    return isNearDiagonal('isIdentity', this._parts(), 1, precision);
  }

  allFinite(axis?: never): boolean {
    refuseAxis('allFinite', axis);
    return isFiniteParts(this._parts());
  }

  hasNaN(axis?: never): boolean {
    refuseAxis('hasNaN', axis);
    return this._re.hasNaN() || this._im.hasNaN();
  }
}
