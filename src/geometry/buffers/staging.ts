import { simd } from '../../../generated/batches/simd.js';
import {
  BATCH_BYTES,
  CHUNK_BYTES,
  LEFT_AT,
  OUT_AT,
  RIGHT_AT,
  type BatchKernel,
  type FloatArray,
  type Run,
} from '../../core/fast/simd-batch.js';
import { startSimd, type Simd } from '../../core/fast/simd.js';
import type { FloatScalar } from '../../core/scalar.js';
import { spanOf, type Layout } from './layout.js';

/** With fewer elements than this, the JavaScript loop is over before they are copied. */
const FEWEST_ELEMENTS = 512;

/** Where gaps bring the bytes to copy for each element of an item past this, they cost more than SIMD saves. */
const MOST_BYTES_AN_ELEMENT = 12;

let engine: Simd<Record<string, BatchKernel>> | undefined;
let hasStarted = false;

/** Whether no other thread can reach the array. One from another realm counts as shared, which is only slower. */
export function isUnshared(array: FloatArray): boolean {
  return array.buffer instanceof ArrayBuffer;
}

function isWorthStaging({ size, stride, count }: Layout, left: Run, right: Run, out: Run): boolean {
  if (count * size < FEWEST_ELEMENTS || stride * out.data.BYTES_PER_ELEMENT > MOST_BYTES_AN_ELEMENT * size)
    return false;
  // Copying a gap back would undo what another thread wrote there meanwhile. Shared memory is slow to copy, too.
  return isUnshared(out.data) && isUnshared(left.data) && isUnshared(right.data);
}

/** Results replace an operand where they can, which saves cache and, in place, copying the gaps in twice. */
function stageOfResults({ size, stride }: Layout, left: Run, right: Run, out: Run): number {
  if (right.step > 0 && (stride === size || right.data === out.data)) return RIGHT_AT;
  return left.step > 0 && (stride === size || left.data === out.data) ? LEFT_AT : OUT_AT;
}

function copyIn(heap: FloatArray, stage: number, { data, step }: Run, start: number, span: number): void {
  const part = step === 0 || span === data.length ? data : data.subarray(start, start + span);
  heap.set(part, stage / heap.BYTES_PER_ELEMENT);
}

/** Runs a batch on a SIMD kernel, a chunk at a time. Gives false, having done nothing, where that is not possible or no quicker. */
export function runStaged(
  kernel: string,
  scalar: FloatScalar,
  layout: Layout,
  left: Run,
  right: Run,
  out: Run,
): boolean {
  if (!isWorthStaging(layout, left, right, out)) return false;
  if (!hasStarted) engine = startSimd(simd, BATCH_BYTES);
  hasStarted = true;
  if (!engine) return false;

  const { size, offset, stride, count } = layout;
  const heap = engine[scalar];
  const unit = heap.BYTES_PER_ELEMENT;
  const compute = engine.kernels[kernel];
  const stage = stageOfResults(layout, left, right, out);
  const most = Math.floor(CHUNK_BYTES / (unit * stride));
  let results: FloatArray | undefined;
  for (let done = 0; done < count; done += most) {
    const items = Math.min(most, count - done);
    const start = offset + done * stride;
    const span = spanOf(layout, items);
    if (left.step > 0 || done === 0) copyIn(heap, LEFT_AT, left, start, span);
    if (right.step > 0 || done === 0) copyIn(heap, RIGHT_AT, right, start, span);
    if (stage === OUT_AT && stride > size) copyIn(heap, OUT_AT, out, start, span);
    compute(items, left.step * unit, right.step * unit, stage, stride * unit);
    if (results?.length !== span) results = heap.subarray(stage / unit, stage / unit + span);
    out.data.set(results, start);
  }
  return true;
}
