// Arithmetic in `f32` lanes that stands in for arithmetic in doubles. The two differ by rounding, which is allowed, and by
// overflow and underflow, which are not. Each result knows what may have befallen it, and is guarded where that would show.

import { LARGEST_GAIN, type Guards } from './guards.js';
import type { Value, Values } from './values.js';

export interface Real {
  readonly value: Value;
  /** Whether it is just what doubles give. */
  readonly isExact: boolean;
  /** Whether it may be infinite or NaN where doubles are not. */
  readonly mayOverflow: boolean;
  /** Whether it may have lost to underflow an amount below `TINY` times 2^-24. */
  readonly mayUnderflow: boolean;
  /** By how many factors in turn that loss may have grown. */
  readonly level: number;
  /** Whether it is sure to be a whole number. */
  readonly isWhole: boolean;
  /** A bound on its magnitude. */
  readonly most: number;
  /** A bound that it is not below, unless it is NaN. */
  readonly least: number;
  /** A bound on its rounding error, to first order and in units of 2^-24. */
  error(): Value;
  /** Lanes in which it is zero, and not by underflow. */
  isZero(): Value;
}

export type Comparison = 'lt' | 'le' | 'gt' | 'ge' | 'eq' | 'ne';
export type Rounding = 'floor' | 'ceil' | 'trunc' | 'round' | 'nearest';

/** Every whole number up to this is a float. */
export const LARGEST_WHOLE = 2 ** 24;
export const LEAST_NORMAL = 2 ** -126;

/** Above this magnitude, what was lost to underflow is within rounding, whatever it has gained since. */
export const TINY = 2 ** -149 * LARGEST_GAIN * 2 ** 24;

/** Less the bits of a positive float, these are the bits of its reciprocal, or of up to an eighth more. */
const RECIPROCAL_BITS = 0x7f000000;

function once(make: () => Value): () => Value {
  let made: Value | undefined;
  return () => (made ??= make());
}

export class Reals {
  constructor(
    private readonly values: Values,
    private readonly guards: Guards,
  ) {}

  /** A value that is exact, unless `known` says otherwise. Its `error` is that of one rounding, unless that does. */
  of(value: Value, known: Partial<Real> = {}): Real {
    const { values } = this;
    const { isExact = true, mayOverflow = false, isWhole = false, least = -Infinity } = known;
    const mayUnderflow = known.mayUnderflow === true && least < TINY;
    const error = isExact ? (): Value => values.never : (known.error ?? ((): Value => this.size(value)));
    const isZero = mayUnderflow ? known.isZero : (): Value => values.float('eq', value, 0);
    return {
      ...{ value, isExact, mayOverflow, mayUnderflow, isWhole, least, most: known.most ?? Infinity },
      level: mayUnderflow ? (known.level ?? 0) : 0,
      error: once(error),
      isZero: once(isZero ?? ((): Value => values.never)),
    };
  }

  size(value: Value): Value {
    return this.values.float('abs', value);
  }

  /** A sum of errors. */
  total(...terms: Value[]): Value {
    const { values } = this;
    const [first = values.never, ...others] = terms.filter((term) => term !== values.never);
    return others.reduce((sum, term) => values.float('add', sum, term), first);
  }

  /** The error of `a`, times the magnitude of a factor. */
  scaledError(a: Real, factor: Value): Value {
    return a.isExact ? a.error() : this.values.float('mul', a.error(), this.size(factor));
  }

  /** Guards `owner` against an overflow in `a`. */
  requireFinite(owner: Value, a: Real): void {
    if (a.mayOverflow) this.guards.finite(owner, a.value);
  }

  /** Guards `owner` against an underflow in `a`. */
  requireDigits(owner: Value, a: Real): void {
    if (a.mayUnderflow) this.guards.above(owner, a.value, TINY, a.isZero);
  }

  /** Guards `owner` against any rounding in `a`, which is made of whole numbers alone. */
  requireExact(owner: Value, a: Real): void {
    // The error counts every result on the way.
    if (!a.isExact) this.guards.below(owner, a.error(), LARGEST_WHOLE);
  }

  /** What is known of a sum or a product, given the bound on its magnitude. */
  private resultOf(a: Real, b: Real, most: number): Partial<Real> {
    const isWhole = a.isWhole && b.isWhole;
    const isExact = isWhole && a.isExact && b.isExact && most <= LARGEST_WHOLE;
    return { most, isWhole, isExact, mayOverflow: a.mayOverflow || b.mayOverflow || !(most < 2 ** 127) };
  }

  sum(operator: 'add' | 'sub', a: Real, b: Real): Real {
    const value = this.values.float(operator, a.value, b.value);
    return this.of(value, {
      ...this.resultOf(a, b, a.most + b.most),
      least: operator === 'add' && a.least >= 0 && b.least >= 0 ? a.least + b.least : -Infinity,
      level: Math.max(a.level, b.level),
      // `x - x` is how formulas test that a number is finite.
      mayUnderflow: (a.mayUnderflow || b.mayUnderflow) && (a !== b || operator === 'add'),
      error: () => this.total(a.error(), b.error(), this.size(value)),
      isZero: () => this.values.and(a.isZero(), b.isZero()),
    });
  }

  product(a: Real, b: Real): Real {
    const { values } = this;
    const value = values.float('mul', a.value, b.value);
    let level = Math.max(a.level, b.level);
    // A square needs no guard: where its root is large enough to be a gain, that has lost nothing.
    for (const [small, factor] of a === b ? [] : [[a, b] as const, [b, a] as const]) {
      if (!small.mayUnderflow || factor.most <= 1) continue;
      this.guards.gain(value, factor.value, small.level);
      level = Math.max(level, small.level + 1);
    }
    return this.of(value, {
      ...this.resultOf(a, b, a.most * b.most),
      least: a.least > 0 && b.least > 0 ? a.least * b.least : a === b ? 0 : -Infinity,
      level,
      mayUnderflow: a.mayUnderflow || b.mayUnderflow || !(a.isWhole || b.isWhole),
      error: () => this.total(this.scaledError(a, b.value), this.scaledError(b, a.value), this.size(value)),
      isZero: () => values.or(a.isZero(), b.isZero()),
    });
  }

  quotient(a: Real, b: Real): Real {
    const { values } = this;
    const value = values.float('div', a.value, b.value);
    // A reciprocal mostly goes on to scale a vector. One guard on it spares those on all the coefficients.
    const isReciprocal = a.value.isFixed && !a.mayUnderflow;
    if (isReciprocal) this.guards.above(value, value, LEAST_NORMAL, a.isZero);
    else this.requireFinite(value, b);
    if (b.mayUnderflow) this.guards.above(value, b.value, TINY, a.isZero);
    const gains = a.mayUnderflow && !(b.least >= 1);
    if (gains)
      this.guards.gain(
        value,
        values.integer('sub', values.words(RECIPROCAL_BITS), b.value),
        a.level,
        a.isZero,
      );
    const spread = (): Value => this.total(a.error(), this.scaledError(b, value));
    return this.of(value, {
      ...{ isExact: false, mayOverflow: true, mayUnderflow: !isReciprocal, isZero: a.isZero },
      level: a.level + +gains,
      error: () => this.total(values.float('div', spread(), this.size(b.value)), this.size(value)),
    });
  }

  root(a: Real): Real {
    const { values } = this;
    const value = values.float('sqrt', a.value);
    this.requireDigits(value, a);
    const spread = (): Value => values.float('div', a.error(), values.float('add', value, LEAST_NORMAL));
    // Rounding may have made the operand negative.
    const mayOverflow = !a.isExact;
    return this.of(value, {
      isExact: false,
      mayOverflow,
      least: Math.sqrt(Math.max(a.least, 0)),
      error: () => this.total(spread(), value),
    });
  }

  signed(operator: 'neg' | 'abs', a: Real): Real {
    return this.of(this.values.float(operator, a.value), { ...a, least: operator === 'abs' ? 0 : -Infinity });
  }

  /** What is known of a value that is one of two. */
  private eitherOf(a: Real, b: Real): Partial<Real> {
    return {
      ...{ isExact: a.isExact && b.isExact, isWhole: a.isWhole && b.isWhole, most: Math.max(a.most, b.most) },
      mayUnderflow: a.mayUnderflow || b.mayUnderflow,
      level: Math.max(a.level, b.level),
    };
  }

  extreme(operator: 'min' | 'max', a: Real, b: Real): Real {
    const { values } = this;
    const value = values.extreme(operator, a.value, b.value);
    for (const operand of [a, b]) this.requireFinite(value, operand);
    const isZero = (own: Real): Value => values.and(own.isZero(), values.float('eq', value, own.value));
    // An operand that is clearly on the other side of zero has not underflowed.
    const isClear = (other: Real): Value =>
      values.or(other.isZero(), values.float('gt', this.size(other.value), TINY));
    return this.of(value, {
      ...this.eitherOf(a, b),
      error: () => this.total(a.error(), b.error()),
      isZero: () => values.or(values.and(isZero(a), isClear(b)), values.and(isZero(b), isClear(a))),
    });
  }

  select(mask: Value, a: Real, b: Real): Real {
    const { values } = this;
    // An infinity that was written as such must not be taken for an overflow.
    const isOpen = [a, b].some(({ value, most }) => value.name === 'v128.const' && !(most < Infinity));
    if (isOpen) for (const arm of [a, b]) this.requireFinite(arm.value, arm);
    return this.of(values.select(mask, a.value, b.value), {
      ...this.eitherOf(a, b),
      mayOverflow: !isOpen && (a.mayOverflow || b.mayOverflow),
      error: () => values.select(mask, a.error(), b.error()),
      isZero: () => values.select(mask, a.isZero(), b.isZero()),
    });
  }

  compare(operator: Comparison, a: Real, b: Real): Value {
    const { values } = this;
    const mask = values.float(operator, a.value, b.value);
    for (const side of [a, b]) {
      this.requireFinite(mask, side);
      if (side.isWhole) this.requireExact(mask, side);
    }
    // Underflow changes the verdict only if both sides are tiny. The side that is cheaper or likelier to show otherwise is tested.
    const [small, other] = a.mayUnderflow ? [a, b] : [b, a];
    const isConstant = other.value.name === 'v128.const';
    if (!small.mayUnderflow || (isConstant && !(other.most < TINY))) return mask;
    const [tested, second] = other.mayUnderflow || other.value.isFixed ? [small, other] : [other, small];
    const excuse = (): Value =>
      values.or(
        values.float('ge', this.size(second.value), TINY),
        values.and(small.isZero(), other.mayUnderflow ? other.isZero() : values.always),
      );
    this.guards.above(mask, tested.value, TINY, excuse);
    return mask;
  }

  /** A whole number near `a`. `nearest` takes the even one of two, and `round` the greater. */
  whole(operator: Rounding, a: Real): Real {
    const { values } = this;
    if (a.isWhole) return a;
    let value = values.float(operator === 'round' ? 'ceil' : operator, a.value);
    if (operator === 'round') {
      const isOver = values.float('gt', values.float('sub', value, 0.5), a.value);
      value = values.select(isOver, values.float('sub', value, 1), value);
    }
    if (!a.isExact) {
      const offset = values.float('sub', a.value, values.float('nearest', a.value));
      const isToNearest = operator === 'round' || operator === 'nearest';
      const margin = isToNearest ? values.float('sub', 0.5, this.size(offset)) : this.size(offset);
      const isClear = values.float('ge', margin, values.float('mul', a.error(), 2 ** -23));
      this.guards.unless(value, values.not(isClear));
      if (operator === 'floor' || operator === 'ceil') this.requireDigits(value, a);
    }
    return this.of(value, { isWhole: true, most: Math.ceil(a.most) });
  }
}
