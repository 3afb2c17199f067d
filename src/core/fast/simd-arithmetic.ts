import type { FormulaName } from '../ops/formulas.js';
import type { Shape } from '../shape.js';
import type { Run } from './loops.js';
import { STAGES_AT } from './simd-layout.js';
import { simd } from './simd.js';

// A JavaScript loop checks bounds at every access, and so is slower than copying a run to the kernels and back.

export const SIMD_OPERATORS = ['add', 'sub', 'mul', 'div'] as const;

/** Below this length the copies cost more than they save. */
const LEAST_COUNT = 512;

/** Larger matrices of doubles come from main memory, where a loop that walks them all at once is quicker. */
const MOST_DOUBLES = 500000;

/** The bytes of one operand that are staged at a time, so that both stay in the first-level cache. */
const CHUNK = 8192;

/** The second stage is not a whole number of pages after the first, whose stores would then delay its loads. */
const SECOND_GAP = 10240;

type Kernel = (x: number, end: number, y: number) => void;

/** Computes `target = a op b` by SIMD, with the same result as the loop, or declines. */
export function mapBySimd(
  name: FormulaName,
  { scalar, rows, cols }: Shape,
  count: number,
  target: Run,
  a: Run,
  b: Run | number,
): boolean {
  const isNumber = typeof b === 'number';
  if (count < LEAST_COUNT || target.step !== 1 || a.step !== 1 || !(isNumber || b.step === 1)) return false;
  if (scalar === 'f64' && !isNumber && rows * cols > MOST_DOUBLES) return false;
  // One operation on two `f32` values rounds the same from doubles, but a factor may not be one.
  const isExact = scalar === 'f64' || (scalar === 'f32' && (!isNumber || Math.fround(b) === b));
  const engine = isExact && (SIMD_OPERATORS as readonly string[]).includes(name) ? simd() : undefined;
  if (!engine) return false;
  const kernel = (engine.kernels as unknown as Record<string, Kernel>)[
    `${name}_${scalar}${isNumber ? '_number' : ''}`
  ];
  const heap = scalar === 'f64' ? engine.f64 : engine.f32;
  const unit = heap.BYTES_PER_ELEMENT;
  const [first, most] = [STAGES_AT / unit, CHUNK / unit];
  const secondAt = STAGES_AT + SECOND_GAP;
  for (let done = 0; done < count; done += most) {
    const length = Math.min(most, count - done);
    heap.set(a.data.subarray(a.start + done, a.start + done + length), first);
    if (!isNumber) heap.set(b.data.subarray(b.start + done, b.start + done + length), secondAt / unit);
    kernel(STAGES_AT, STAGES_AT + length * unit, isNumber ? b : secondAt);
    target.data.set(heap.subarray(first, first + length), target.start + done);
  }
  return true;
}
