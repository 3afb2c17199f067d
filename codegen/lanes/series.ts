// `sin`, `cos`, `exp`, `log` and `atan2` on four floats: a reduction of the argument, and a Taylor polynomial.

import { range } from '../algebra/symbolic.js';
import type { Value, Values } from './values.js';

/** The angles that `sine` takes are smaller than this, so that their quarter turns fit 12 bits. */
export const LARGEST_ANGLE = 4096;

/** Between these, `exp` is a normal float. */
export const EXPONENTS = [-87, 88] as const;

/** Adding this rounds a smaller float to a whole number, which is then in the low bits of the sum. */
const ROUNDER = 1.5 * 2 ** 23;

/** What π/2 has beyond the nearest double. */
const HALF_PI_TAIL = 6.123233995736766e-17;

/** `value + tail` as a sum of floats. All but the last have 12 bits, so their products with 12 more are exact. */
function partsOf(value: number, tail: number, count: number): number[] {
  if (count === 1) return [value + tail];
  const scaled = value * (2 ** 41 + 1);
  const head = scaled - (scaled - value);
  return [head, ...partsOf(value - head, tail, count - 1)];
}

/** `x` less the nearest multiple of a period, and a vector whose low bits hold which multiple that is. */
function reduced(values: Values, x: Value, period: readonly number[]): [rest: Value, multiple: Value] {
  const shifted = values.float('add', values.float('mul', x, 1 / period.reduce((a, b) => a + b)), ROUNDER);
  const multiple = values.float('sub', shifted, ROUNDER);
  const products = period.map((part) => values.float('mul', multiple, part));
  // The first differences are exact. The small products are summed first, so that the rest is rounded once.
  const small = products.splice(period.length / 2).reduce((a, b) => values.float('add', a, b));
  const rest = [...products, small].reduce((left, part) => values.float('sub', left, part), x);
  return [rest, shifted];
}

function factorial(n: number): number {
  return n < 2 ? 1 : n * factorial(n - 1);
}

/** The sum of `coefficients[k] * x ** k`, by Horner's rule. */
function polynomial(values: Values, x: Value, coefficients: readonly number[]): Value {
  return coefficients
    .map((coefficient) => values.vector(coefficient))
    .reduceRight((sum, coefficient) => values.float('add', values.float('mul', sum, x), coefficient));
}

/** The sine of `x` plus so many quarter turns. Up to π/4, the terms left out are below 3e-9 of either function. */
export function sine(values: Values, x: Value, quarters: 0 | 1): Value {
  const [rest, multiple] = reduced(values, x, partsOf(Math.PI / 2, HALF_PI_TAIL, 4));
  const square = values.float('mul', rest, rest);
  const series = (first: number, terms: number): Value => {
    const coefficients = range(terms).map((k) => (k % 2 ? 1 : -1) / factorial(first + 2 * k));
    return values.float('mul', square, polynomial(values, square, coefficients));
  };
  const sin = values.float('add', rest, values.float('mul', rest, series(3, 4)));
  const cos = values.float('add', series(2, 5), 1);
  const quadrant = quarters ? values.integer('add', multiple, values.words(1)) : multiple;
  const isOdd = values.shift('shr_s', values.shift('shl', quadrant, 31), 31);
  const sign = values.shift('shl', values.shift('shr_u', quadrant, 1), 31);
  const result = values.xor(values.select(isOdd, cos, sin), sign);
  // The sums above lose the sign of a zero.
  return quarters ? result : values.select(values.float('eq', x, 0), x, result);
}

/** `exp(x)`, or 0 below the `EXPONENTS`. Up to ln(2)/2, the terms left out are below 8e-9 of it. */
export function exponential(values: Values, x: Value): Value {
  const [rest, multiple] = reduced(values, x, partsOf(Math.LN2, 0, 2));
  const coefficients = range(6).map((k) => 1 / factorial(k + 2));
  const tail = values.float('mul', values.float('mul', rest, rest), polynomial(values, rest, coefficients));
  const near = values.float('add', values.float('add', tail, rest), 1);
  const scaled = values.integer('add', near, values.shift('shl', multiple, 23));
  return values.select(values.float('lt', x, EXPONENTS[0]), 0, scaled);
}

/** `x + x³/3 + x⁵/5 …`, which is `atanh`; or with alternating signs, which is `atan`. */
function oddSeries(values: Values, x: Value, terms: number, sign: 1 | -1): Value {
  const square = values.float('mul', x, x);
  const coefficients = range(terms - 1).map((k) => sign ** (k + 1) / (2 * k + 3));
  const tail = values.float('mul', square, polynomial(values, square, coefficients));
  return values.float('add', x, values.float('mul', x, tail));
}

/** `log` of a positive normal float, which is 2^e m with m from √½ to √2. There log m is 2 atanh((m - 1) / (m + 1)). */
export function logarithm(values: Values, x: Value): Value {
  const bits = values.shift('shr_s', values.integer('sub', x, values.vector(Math.SQRT1_2)), 23);
  const m = values.integer('sub', x, values.shift('shl', bits, 23));
  const half = oddSeries(
    values,
    values.float('div', values.float('sub', m, 1), values.float('add', m, 1)),
    5,
    1,
  );
  const exponent = values.float('convert_i32x4_s', bits);
  return partsOf(Math.LN2, 0, 2).reduceRight(
    (sum, part) => values.float('add', sum, values.float('mul', exponent, part)),
    values.float('add', half, half),
  );
}

/** `atan2` of floats whose magnitudes have a finite sum. The series is summed up to π/8, from an axis or a diagonal. */
export function angleOf(values: Values, y: Value, x: Value): Value {
  const [rise, run] = [y, x].map((side) => values.float('abs', side));
  const isSteep = values.float('gt', rise, run);
  const [short, long] = [values.select(isSteep, run, rise), values.select(isSteep, rise, run)];
  const isDiagonal = values.float('gt', short, values.float('mul', long, Math.SQRT2 - 1));
  const tangent = values.float(
    'div',
    values.select(isDiagonal, values.float('sub', short, long), short),
    values.select(
      isDiagonal,
      values.float('add', short, long),
      values.select(values.float('eq', long, 0), 1, long),
    ),
  );
  const mirrored = (mask: Value, about: number, angle: Value): Value =>
    values.select(mask, values.float('sub', about, angle), angle);
  const inOctant = values.float(
    'add',
    oddSeries(values, tangent, 9, -1),
    values.select(isDiagonal, Math.PI / 4, 0),
  );
  const size = mirrored(values.shift('shr_s', x, 31), Math.PI, mirrored(isSteep, Math.PI / 2, inOctant));
  return withSignOf(values, size, y);
}

/** `x` with its sign bit set where that of `model` is. */
export function withSignOf(values: Values, x: Value, model: Value): Value {
  return values.integer('or', x, values.integer('and', model, values.vector(-0)));
}
