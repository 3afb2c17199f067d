import { refusal } from './refusal.js';

/** What a kernel may not exceed. Each is checked as the kernel is read, so a refusal comes quickly. */
export const LIMITS = {
  /** Turns of one loop. */
  iterations: 4096,
  /** Calls within calls. */
  depth: 48,
  /** Statements and calls evaluated in all. */
  steps: 100_000,
  /** Scalar operations, before the unused ones are removed. */
  operations: 100_000,
  /** Coefficients of one matrix, and items of one array. */
  coefficients: 1000,
  /** Members of one parameter or of the result, at any depth. */
  members: 2000,
  /** Tests of run-time values. */
  branches: 2000,
};

export function checkCount(count: number, what: string): void {
  if (count > LIMITS.coefficients) {
    throw refusal(
      `${what} is past the limit of ${LIMITS.coefficients}`,
      'leave work this large to the library',
    );
  }
}

export function checkShape(rows: number, cols: number): void {
  checkCount(rows * cols, `a ${rows}x${cols} matrix`);
}
