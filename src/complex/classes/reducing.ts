import { checkFunction, requireSameShape } from '../../core/checks.js';
import { checkPrecision, equals, isApprox } from '../../core/ops/compare.js';
import { checkNormOrder, lpNorm } from '../../core/ops/norms.js';
import { everyIndex } from '../../core/ops/reductions.js';
import { Complex } from '../number/complex.js';
import { modulus } from '../number/range.js';
import { coefficientOf, eachCoefficient, isFiniteParts, stacked, type Parts } from '../ops/parts.js';
import { magnitudesOf, productOf, sumOf } from '../ops/reductions.js';
import { ComplexBorrowing } from './borrowed.js';
import type { ComplexDense } from './dense.js';
import { complexPeer } from './results.js';

function comparands(op: string, receiver: ComplexDense, other: unknown): [Parts, Parts] {
  const [a, b] = [receiver._parts(), complexPeer(op, receiver, other)];
  requireSameShape(op, a.re, b.re);
  return [a, b];
}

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

/** Everything that turns a value into one number or one verdict. */
export abstract class ComplexReducing extends ComplexBorrowing {
  sum(): Complex {
    return sumOf(this._parts());
  }

  prod(): Complex {
    return productOf(this._parts());
  }

  mean(): Complex {
    return new Complex(this._re.mean(), this._im.mean());
  }

  squaredNorm(): number {
    return this._re.squaredNorm() + this._im.squaredNorm();
  }

  norm(): number {
    const [re, im] = [this._re.norm(), this._im.norm()];
    return Number.isNaN(re + im) ? NaN : modulus(re, im);
  }

  lpNorm(p: unknown): number {
    return lpNorm(magnitudesOf(this._parts()), checkNormOrder(p));
  }

  visit(callback: unknown): void {
    eachCoefficient(this._parts(), checkFunction('visit', callback));
  }

  equals(other: unknown): boolean {
    const [a, b] = comparands('equals', this, other);
    return equals(a.re, b.re) && equals(a.im, b.im);
  }

  isApprox(other: unknown, precision?: unknown): boolean {
    const [a, b] = comparands('isApprox', this, other);
    return isApprox(stacked(a), stacked(b), checkPrecision('isApprox', this.scalar, precision));
  }

  isZero(precision?: unknown): boolean {
    return isNearDiagonal('isZero', this._parts(), 0, precision);
  }

  isIdentity(precision?: unknown): boolean {
    return isNearDiagonal('isIdentity', this._parts(), 1, precision);
  }

  allFinite(): boolean {
    return isFiniteParts(this._parts());
  }

  hasNaN(): boolean {
    return this._re.hasNaN() || this._im.hasNaN();
  }
}
