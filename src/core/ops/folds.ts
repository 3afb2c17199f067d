import type { Scalar } from '../scalar.js';

/** Takes one more coefficient into a running total. */
export type Step = (total: number, a: number) => number;

const counting = { count: (total, a): number => total + +(a !== 0) } satisfies Record<string, Step>;

export const floatSteps = {
  ...counting,
  sum: (total, a): number => total + a,
  prod: (total, a): number => total * a,
  // Quicker than Math.min, and a NaN on either side still wins.
  min: (total, a): number => (a >= total || total !== total ? total : a),
  max: (total, a): number => (a <= total || total !== total ? total : a),
  maxAbs: (total, a): number => (Math.abs(a) <= total || total !== total ? total : Math.abs(a)),
  sumAbs: (total, a): number => total + Math.abs(a),
  sumSquares: (total, a): number => total + a * a,
  wideSum: (total, a): number => total + a,
  wideSumSquares: (total, a): number => total + a * a,
} satisfies Record<string, Step>;

export const integerSteps = {
  ...floatSteps,
  sum: (total, a): number => (total + a) | 0,
  prod: (total, a): number => Math.imul(total, a),
  sumSquares: (total, a): number => (total + Math.imul(a, a)) | 0,
} satisfies Record<string, Step>;

export const maskSteps = counting;

/** A reduction. The `wide` ones do not wrap for `i32`: means and norms are built on them. */
export type FoldName = keyof typeof floatSteps;

export function stepsOf(scalar: Scalar): Partial<Record<FoldName, Step>> {
  return scalar === 'i32' ? integerSteps : scalar === 'bool' ? maskSteps : floatSteps;
}

/** The total before the first of `count` coefficients. */
export function startOf(name: FoldName, count: number): number {
  if (name === 'min') return Infinity;
  if (name === 'max') return -Infinity;
  // Only -0 leaves every first term as it is, which is what unrolled sums do.
  if (name === 'sum' && count > 0) return -0;
  return name === 'prod' ? 1 : 0;
}

/** Properties that one coefficient can settle for the whole. */
export const probes = {
  zero: (a: number): boolean => a === 0,
  nonzero: (a: number): boolean => a !== 0,
  negative: (a: number): boolean => a < 0,
  nan: (a: number): boolean => a !== a,
  nonFinite: (a: number): boolean => a - a !== 0,
};

export type ProbeName = keyof typeof probes;

/** Whether `a` replaces the best so far. The first NaN wins and stays. */
export const extremumTests = {
  min: (best: number, a: number): boolean => !(a >= best) && best === best,
  max: (best: number, a: number): boolean => !(a <= best) && best === best,
};

export type ExtremumName = keyof typeof extremumTests;
