// What a kernel may not exceed. Each is checked as the kernel is read, so a refusal comes quickly.

import { refusal } from './refusal.js';

const TOO_LONG = 'keep long loops outside the kernel';
const TOO_LARGE = 'leave work this large to the library';

/** Each limit, the construct that is refused past it, with `#` for the limit, and what to do instead. */
const LIMITS = {
  iterations: [4096, 'a loop of more than # turns', TOO_LONG],
  depth: [48, 'calls nested more than # deep', 'end the recursion on a constant, or use a loop'],
  /** Statements and calls evaluated in all. */
  steps: [100_000, 'more than # steps', TOO_LONG],
  /** Counted before the unused ones are removed. */
  operations: [1_000_000, 'more than # scalar operations', TOO_LARGE],
  branches: [2000, 'more than # tests of run-time values', TOO_LONG],
  /** Members count at any depth. */
  resultMembers: [2000, 'a result with more than # members', 'return matrices'],
  parameterMembers: [
    2000,
    'a parameter with more than # members',
    'give it a type that has only those that the kernel uses',
  ],
} as const;

export function checkLimit(name: keyof typeof LIMITS, count: number): void {
  const [most, construct, instead] = LIMITS[name];
  if (count > most) throw refusal(construct.replace('#', String(most)), instead);
}

/** Whether this is the reason that `checkLimit` gives. */
export function isPastLimit(reason: string): boolean {
  return Object.values(LIMITS).some(([most, construct]) =>
    reason.startsWith(construct.replace('#', String(most))),
  );
}

/** Past this many nodes a kernel is left to its plain function. */
export const MOST_NODES = 100_000;

/** The most operations of a kernel with loops or buffers. That is one function, which V8 would not optimise if longer. */
export const MOST_WITH_EFFECTS = 4500;

/** The most coefficients of one matrix, and items of one array. */
export const MOST_COEFFICIENTS = 1000;

export function checkCount(count: number, what: string): void {
  if (count > MOST_COEFFICIENTS)
    throw refusal(`${what} is past the limit of ${MOST_COEFFICIENTS}`, TOO_LARGE);
}

export function checkShape(rows: number, cols: number): void {
  checkCount(rows * cols, `a ${rows}x${cols} matrix`);
}
