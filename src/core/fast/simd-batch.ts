// What the generated loops and kernels of batches agree on with the run time.

import type { FloatScalar } from '../scalar.js';

export type FloatArray = Float32Array | Float64Array;

/** The items of a batch: each starts `step` elements after the last. A step of 0 repeats one item. */
export interface Run {
  readonly data: FloatArray;
  readonly start: number;
  readonly step: number;
}

/** One operation on items of one size and scalar. An item of `out` may be the same item of an operand. */
export interface Batch {
  readonly loop: (count: number, left: Run, right: Run, out: Run) => void;
  /** The name of its SIMD version, where that is quicker even with the copies in and out. */
  readonly kernel?: string;
}

/** Batches by scalar, then by the rows of the left operand. */
export type Batches = Readonly<Record<FloatScalar, Readonly<Record<number, Batch | undefined>>>>;

/** Works on operands at the start of their stages. The steps and the address `out` are in bytes. */
export type BatchKernel = (
  count: number,
  leftStep: number,
  rightStep: number,
  out: number,
  outStep: number,
) => void;

/**
 * The kernels' memory is three stages, which a batch passes through in chunks that stay in the second-level cache.
 * Each starts `STAGE_SKEW` bytes into a page.
 */
export const CHUNK_BYTES = 65536;
export const LEFT_AT = 1024;
export const RIGHT_AT = 66560;
export const OUT_AT = 132096;
export const BATCH_BYTES = 197632;
