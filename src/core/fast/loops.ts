import type { ExtremumName, FoldName, ProbeName } from '../ops/folds.js';
import type { FormulaName } from '../ops/formulas.js';
import type { FloatScalar, Scalar, TypedData } from '../scalar.js';

// The generator writes each of these loops once for each formula and scalar. V8 specialises a function
// to what it has seen, so one shared loop would slow down as a program used more of the library.

/** `count` coefficients of `data`, from `start`, `step` apart. */
export interface Run {
  data: TypedData;
  start: number;
  step: number;
}

export type SingleLoop = (count: number, target: Run, a: Run, b: number, c: number) => void;
export type PairLoop = (count: number, target: Run, a: Run, b: Run, c: number) => void;
export type SelectLoop = (count: number, target: Run, mask: Run, a: Run, b: Run) => void;
/** Takes a run into `totals[at]`. */
export type FoldLoop = (count: number, a: Run, totals: Float64Array, at: number) => void;
/** Takes each coefficient of a run into its own total. */
export type AcrossLoop = (count: number, a: Run, totals: Float64Array) => void;
export type ProbeLoop = (count: number, a: Run) => boolean;
/** The place in the run of the last coefficient to beat the best so far, or -1. */
export type ExtremumLoop = (count: number, a: Run, best: number) => number;
export type DotLoop = (count: number, a: Run, b: Run, total: number) => number;

/** The loops that read one scalar. */
export interface ScalarLoops {
  readonly single: Partial<Record<FormulaName, SingleLoop>>;
  readonly pair: Partial<Record<FormulaName, PairLoop>>;
  /** Copies, by the scalar of the target. */
  readonly convert: Partial<Record<Scalar, SingleLoop>>;
  readonly select: SelectLoop;
  readonly fold: Partial<Record<FoldName, FoldLoop>>;
  readonly across: Partial<Record<FoldName, AcrossLoop>>;
  readonly probe: Partial<Record<ProbeName, ProbeLoop>>;
  readonly extremum: Partial<Record<ExtremumName, ExtremumLoop>>;
  readonly dot?: DotLoop;
}

/** `target[k] = formula(a[k], b[k & mask], c)`. A mask of 0 makes `b` one number, and one of -1 a list. */
export type ListMap = (
  count: number,
  target: number[],
  a: number[],
  b: number[],
  mask: number,
  c: number,
) => void;
/** Takes `a[from]` and those after it, short of `a[to]`, into `total`. */
export type ListFold = (a: number[], from: number, to: number, total: number) => number;

/** The loops of small operands, over plain arrays of doubles. */
export interface ListLoops {
  readonly map: Partial<Record<FormulaName, ListMap>>;
  readonly fold: Partial<Record<FoldName, ListFold>>;
}

/** Copies between a column-major list and strided data, one way or the other. */
export type Move<Data> = (
  list: number[],
  data: Data,
  rows: number,
  cols: number,
  offset: number,
  rowStep: number,
  colStep: number,
) => void;

export interface Moves<Data> {
  readonly gather: Move<Data>;
  /** It rounds to the scalar. */
  readonly scatter: Move<Data>;
}

/** Copies between the start of a list and the kernels' memory, from its element `at` on. */
export type Transfer = (list: number[], count: number, at: number) => void;

/** The transfers of one memory. V8 takes it for a constant, and so checks less than in a `Move`. */
export type TransfersOver = (heap: TypedData) => Record<'put' | 'take', Transfer>;

/** Those of each table of formulas, the moves of each storage, and the searches. */
export interface AllListLoops extends Record<'float' | 'integer' | 'mask', ListLoops> {
  readonly packed: Record<Scalar, Moves<number[]>>;
  readonly typed: Record<Scalar, Moves<TypedData>>;
  readonly transfers: Record<FloatScalar, TransfersOver>;
  readonly probe: Record<ProbeName, (count: number, a: number[]) => boolean>;
  /** The index of the last coefficient to beat the best so far, or 0. */
  readonly extremum: Record<ExtremumName, (count: number, a: number[], best: number) => number>;
}

/** All the generated code behind dynamic sizes: the loops by scalar, those of small operands, and the SIMD kernels. */
export type Loops = Record<Scalar, ScalarLoops> & {
  readonly lists: AllListLoops;
  readonly simd: readonly string[];
};
