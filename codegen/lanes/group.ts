// All that a binary does for four turns.

import type { Value, Write } from './values.js';

/** A vector that each group hands to the next. */
export interface Accumulator {
  readonly variable: Value;
  readonly first: Value;
  readonly next: Value;
  /** What stores it, after the last group. */
  readonly result?: Write;
}

export interface Group {
  readonly writes: readonly Write[];
  readonly accumulators: readonly Accumulator[];
  /** The lanes that cannot be done. With any of those, nothing is written or handed on. */
  readonly failure: Value;
  /** Masks whose arms are skipped where no lane takes them. */
  readonly branches: readonly Value[];
}

export function resultsOf({ writes, accumulators }: Pick<Group, 'writes' | 'accumulators'>): Value[] {
  return [...accumulators.map(({ next }) => next), ...writes.flatMap(({ operands }) => operands)];
}

/** The group with other values in place of those that it computes. */
export function mapped(
  { writes, accumulators, failure, branches }: Group,
  replaced: (value: Value) => Value,
): Group {
  return {
    writes: writes.map(({ operands, code }) => ({ operands: operands.map(replaced), code })),
    accumulators: accumulators.map((accumulator) => ({ ...accumulator, next: replaced(accumulator.next) })),
    failure: replaced(failure),
    branches: branches.map(replaced),
  };
}
