// The functions of `Math` that need a series, each with the guards on its argument.

import type { Operator } from '../graph/operators.js';
import type { Guards } from './guards.js';
import { LEAST_NORMAL, TINY, type Real, type Reals } from './reals.js';
import { angleOf, EXPONENTS, exponential, LARGEST_ANGLE, logarithm, sine } from './series.js';
import type { Value, Values } from './values.js';

/** The largest `error` in an angle, a logarithm or an exponent, which is 1.5e-5. */
const LARGEST_ERROR = 256;

export class Functions {
  constructor(
    private readonly values: Values,
    private readonly guards: Guards,
    private readonly reals: Reals,
  ) {}

  private sine(operator: 'sin' | 'cos', a: Real): Real {
    const { values, guards, reals } = this;
    const value = sine(values, a.value, operator === 'sin' ? 0 : 1);
    guards.below(value, a.value, LARGEST_ANGLE);
    if (!a.isExact) guards.below(value, a.error(), LARGEST_ERROR);
    return reals.of(value, {
      ...{ isExact: false, most: 1, mayUnderflow: operator === 'sin' && a.mayUnderflow, isZero: a.isZero },
      level: a.level,
      error: () => reals.total(a.error(), reals.size(value), reals.size(value)),
    });
  }

  private exponential(a: Real): Real {
    const { values, guards, reals } = this;
    const value = exponential(values, a.value);
    guards.unless(value, values.not(values.float('lt', a.value, EXPONENTS[1])));
    // Below the `EXPONENTS` the result is 0, which is right only where doubles give less than any float.
    const highest = values.float('add', a.value, values.float('mul', a.error(), 2 ** -23));
    const isRough = values.not(values.float('lt', a.error(), LARGEST_ERROR));
    const isDoubtful = values.or(values.float('lt', a.value, EXPONENTS[0]), isRough);
    guards.unless(value, values.and(isDoubtful, values.not(values.float('lt', highest, -104))));
    return reals.of(value, {
      ...{ isExact: false, mayUnderflow: true },
      error: () => values.float('mul', value, values.float('add', a.error(), 2)),
    });
  }

  /** A result whose error is `spread`, which is guarded, and a few roundings of its own. */
  private bounded(value: Value, spread: Value, known: Partial<Real> = {}): Real {
    const { values, guards, reals } = this;
    if (spread !== values.never) guards.below(value, spread, LARGEST_ERROR);
    const error = (): Value => reals.total(spread, values.float('mul', reals.size(value), 3));
    return reals.of(value, { ...known, isExact: false, error });
  }

  private logarithm(a: Real): Real {
    const { values, guards } = this;
    const value = logarithm(values, a.value);
    const isNormal = values.float('ge', a.value, a.mayUnderflow ? TINY : LEAST_NORMAL);
    guards.unless(value, values.not(values.and(isNormal, values.float('lt', a.value, Infinity))));
    return this.bounded(value, a.isExact ? values.never : values.float('div', a.error(), a.value), {
      most: 89,
    });
  }

  private angle(y: Real, x: Real): Real {
    const { values, guards, reals } = this;
    const value = angleOf(values, y.value, x.value);
    const size = values.float('add', reals.size(y.value), reals.size(x.value));
    guards.finite(value, size);
    for (const side of [y, x]) reals.requireDigits(value, side);
    // An error across the ray to (x, y) turns it by that over its length, whose square is at least half that of `size`.
    const over = (dividend: Value): Value =>
      values.float('div', dividend, values.float('add', size, LEAST_NORMAL));
    const across = reals.total(reals.scaledError(y, over(x.value)), reals.scaledError(x, over(y.value)));
    const spread = across === values.never ? across : over(values.float('add', across, across));
    const isZero = (): Value => values.and(y.isZero(), values.float('eq', value, 0));
    return this.bounded(value, spread, { most: 4, mayUnderflow: true, isZero });
  }

  /** The function of these arguments, if lanes have it. */
  of(operator: Operator, [a, b]: readonly Real[]): Real | undefined {
    const { values, reals } = this;
    const one = reals.of(values.vector(1), { most: 1, least: 1 });
    const otherSide = (): Real =>
      reals.root(reals.product(reals.sum('sub', one, a), reals.sum('add', one, a)));
    switch (operator) {
      case 'sin':
      case 'cos':
        return this.sine(operator, a);
      case 'tan':
        return reals.quotient(this.sine('sin', a), this.sine('cos', a));
      case 'exp':
        return this.exponential(a);
      case 'log':
        return this.logarithm(a);
      case 'pow':
        return this.exponential(reals.product(b, this.logarithm(a)));
      case 'atan2':
      case 'atan':
        return this.angle(a, operator === 'atan' ? one : b);
      case 'asin':
        return this.angle(a, otherSide());
      case 'acos':
        return this.angle(otherSide(), a);
      default:
        return undefined;
    }
  }
}
