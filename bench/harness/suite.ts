/**
 * One operation in one library, as source text. Each becomes a loop of its own in a module of its own,
 * as it would be in a user's program; a shared loop that called closures would measure the calls.
 */
export interface Case {
  /** Declarations that the loop uses. */
  readonly setup: string;
  /** The statement that is timed, for index `i`. */
  readonly run: string;
  /** An expression for numbers that every subject must agree on, after one pass. */
  readonly check: string;
  /** For a program outside JavaScript, which times itself: an expression for the milliseconds of one pass. */
  readonly timer?: string;
}

/** What is measured: a library, or one way of using it. Each runs in its own process. */
export interface Subject {
  readonly name: string;
  /** Imports and helpers. */
  readonly prelude: string;
  /** Work to do before its process starts. */
  readonly prepare?: () => void;
  readonly cases: Readonly<Record<string, Case | undefined>>;
}

export interface Timing {
  /** The best time for one operation. */
  readonly nanoseconds: number;
  /** Heap bytes allocated by one operation. */
  readonly bytes: number;
}

/** Timings by row, then by subject. */
export type Results = Map<string, Map<string, Timing>>;

/** A column of `numerator`'s time over `denominator`'s, with any targets that it is held to. */
export interface Ratio {
  readonly numerator: string;
  readonly denominator: string;
  readonly mostInAnyRow?: number;
  readonly mostOnAverage?: number;
}

export interface Suite {
  readonly name: string;
  readonly title: string;
  /** How many operations make one pass. */
  readonly count: number;
  /** Where an operation goes through many items, and its figures are for each: how many. */
  readonly itemsIn?: (row: string) => number;
  readonly unit: 'ns' | 'µs' | 'ms';
  /** The relative difference allowed between subjects' results; `Infinity` where they do different work. */
  readonly tolerance: number;
  /** How many milliseconds each subject runs before it is timed, where the usual time is too short. */
  readonly warmUp?: number;
  readonly subjects: readonly Subject[];
  readonly ratios: readonly Ratio[];
  /** Further lines for the report. */
  readonly remarks?: (results: Results) => string[];
}

/** The row that shows the cost of the loop itself. It is left out of ratios. */
export const EMPTY_LOOP = 'empty loop';
