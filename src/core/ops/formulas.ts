import type { Scalar } from '../scalar.js';

/** One coefficient of a result, from an operand's coefficient and up to two more numbers. */
export type Formula = (a: number, b: number, c: number) => number;

const comparisons = {
  lt: (a, b): number => +(a < b),
  le: (a, b): number => +(a <= b),
  gt: (a, b): number => +(a > b),
  ge: (a, b): number => +(a >= b),
  eq: (a, b): number => +(a === b),
  ne: (a, b): number => +(a !== b),
  isFinite: (a): number => +(a - a === 0),
  isInf: (a): number => +(Math.abs(a) === Infinity),
  isNaN: (a): number => +(a !== a),
} satisfies Record<string, Formula>;

const copying = {
  copy: (a): number => a,
  constant: (_, b): number => b,
  nonzero: (a): number => +(a !== 0),
} satisfies Record<string, Formula>;

export const floatFormulas = {
  ...copying,
  ...comparisons,
  add: (a, b): number => a + b,
  sub: (a, b): number => a - b,
  mul: (a, b): number => a * b,
  div: (a, b): number => a / b,
  addScaled: (a, b, c): number => a + b * c,
  // C, and so Eigen, gives 1 for these where JavaScript gives NaN.
  pow: (a, b): number => (a === 1 || (a === -1 && Math.abs(b) === Infinity) ? 1 : a ** b),
  min: (a, b): number => Math.min(a, b),
  max: (a, b): number => Math.max(a, b),
  clamp: (a, low, high): number => Math.min(Math.max(a, low), high),
  divUnlessZero: (a, b): number => (b === 0 ? a : a / b),
  neg: (a): number => -a,
  abs: (a): number => Math.abs(a),
  square: (a): number => a * a,
  cube: (a): number => a * a * a,
  sqrt: (a): number => Math.sqrt(a),
  rsqrt: (a): number => 1 / Math.sqrt(a),
  inverse: (a): number => 1 / a,
  exp: (a): number => Math.exp(a),
  log: (a): number => Math.log(a),
  log10: (a): number => Math.log10(a),
  log1p: (a): number => Math.log1p(a),
  sin: (a): number => Math.sin(a),
  cos: (a): number => Math.cos(a),
  tan: (a): number => Math.tan(a),
  asin: (a): number => Math.asin(a),
  acos: (a): number => Math.acos(a),
  atan: (a): number => Math.atan(a),
  sinh: (a): number => Math.sinh(a),
  cosh: (a): number => Math.cosh(a),
  tanh: (a): number => Math.tanh(a),
  arg: (a): number => Math.atan2(0, a),
  floor: (a): number => Math.floor(a),
  ceil: (a): number => Math.ceil(a),
  // Halves go away from zero, as in Eigen; Math.round sends them up.
  round: (a): number => (a < 0 ? -Math.round(-a) : Math.round(a)),
  // Adding zero turns -0 into 0, as in Eigen.
  sign: (a): number => Math.sign(a) + 0,
} satisfies Record<string, Formula>;

function wrappingPower(base: number, exponent: number): number {
  let power = 1;
  for (let square = base, bits = exponent; bits > 0; square = Math.imul(square, square), bits >>= 1) {
    if (bits & 1) power = Math.imul(power, square);
  }
  return power;
}

export const integerFormulas = {
  ...copying,
  ...comparisons,
  add: (a, b): number => (a + b) | 0,
  sub: (a, b): number => (a - b) | 0,
  mul: (a, b): number => Math.imul(a, b),
  div: (a, b): number => (a / b) | 0,
  addScaled: (a, b, c): number => (a + Math.imul(b, c)) | 0,
  pow: wrappingPower,
  min: (a, b): number => Math.min(a, b),
  max: (a, b): number => Math.max(a, b),
  clamp: (a, low, high): number => Math.min(Math.max(a, low), high),
  neg: (a): number => -a | 0,
  abs: (a): number => Math.abs(a) | 0,
  square: (a): number => Math.imul(a, a),
  cube: (a): number => Math.imul(Math.imul(a, a), a),
  sqrt: floatFormulas.sqrt,
  floor: copying.copy,
  ceil: copying.copy,
  round: copying.copy,
  sign: (a): number => +(a > 0) - +(a < 0),
} satisfies Record<string, Formula>;

export const maskFormulas = {
  ...copying,
  eq: comparisons.eq,
  ne: comparisons.ne,
  and: (a, b): number => a & b,
  or: (a, b): number => a | b,
  not: (a): number => a ^ 1,
} satisfies Record<string, Formula>;

export type FormulaName = keyof typeof floatFormulas | keyof typeof maskFormulas;

/** The formulas that a scalar has. An operation whose formula is missing is refused. */
export function formulasOf(scalar: Scalar): Partial<Record<FormulaName, Formula>> {
  return scalar === 'i32' ? integerFormulas : scalar === 'bool' ? maskFormulas : floatFormulas;
}

// These two go by the name where they can, since a look in a table costs as much as the work on a short vector.

export function hasFormula(scalar: Scalar, name: FormulaName): boolean {
  if (scalar === 'f32' || scalar === 'f64') return name !== 'and' && name !== 'or' && name !== 'not';
  return formulasOf(scalar)[name] !== undefined;
}

/** Whether the formula gives a mask, as `lt` and `isNaN` do. */
export function isComparison(name: FormulaName): boolean {
  return name.length === 2 ? name !== 'or' : name[0] === 'i' && name[1] === 's';
}
