import type { Batch, FloatArray, Run } from '../../core/fast/simd-batch.js';
import type { FloatScalar } from '../../core/scalar.js';
import { overlaps } from '../../core/storage/overlap.js';
import { memoryOf, StridedStore, type TypedStore } from '../../core/storage/strided.js';
import { extentOf, requireLength, type Layout } from './layout.js';
import { checkFloats, newFloats } from './operands.js';
import { isUnshared, runStaged } from './staging.js';

/** The coefficients of the largest matrix that `holders` serve. */
const HOLDER_LENGTH = 16;

/** An array for a single matrix, by scalar and side: a new one would take longer than a small batch. */
const holders: Record<FloatScalar, { left?: FloatArray; right?: FloatArray }> = { f32: {}, f64: {} };

/** One matrix for every item. It lasts until the next call for the same side. */
export function repeated(scalar: FloatScalar, side: 'left' | 'right', coefficients: ArrayLike<number>): Run {
  const { length } = coefficients;
  const data =
    length > HOLDER_LENGTH
      ? newFloats(scalar, length)
      : (holders[scalar][side] ??= newFloats(scalar, HOLDER_LENGTH));
  for (let k = 0; k < length; k++) data[k] = coefficients[k];
  return { data, start: 0, step: 0 };
}

export function itemsIn(op: string, name: string, data: FloatArray, layout: Layout): Run {
  requireLength(op, name, data, extentOf(layout));
  return { data, start: layout.offset, step: layout.stride };
}

/** A new result is its input over again wherever it has no item, so an interleaved one keeps its other attributes. */
function newResult(scalar: FloatScalar, layout: Layout, input: Run): FloatArray {
  if (input.step === 0) return newFloats(scalar, extentOf(layout));
  const result = newFloats(scalar, input.data.length);
  if (layout.count * layout.size < result.length) result.set(input.data);
  return result;
}

function storeOf(scalar: FloatScalar, { size, count }: Layout, { data, start, step }: Run): TypedStore {
  return new StridedStore('typed', scalar, size, count, 0, data, start, 1, step, memoryOf(data, 0, true));
}

/** `input`, or a copy where a result would overwrite an item other than its own. */
function apartFrom(out: Run, scalar: FloatScalar, layout: Layout, input: Run): Run {
  const { data, start, step } = input;
  if (step === 0 || data === out.data) return input;
  if (data.buffer !== out.data.buffer && isUnshared(data)) return input;
  const isAtRisk =
    data.byteOffset !== out.data.byteOffset &&
    overlaps(storeOf(scalar, layout, input), storeOf(scalar, layout, out));
  return isAtRisk ? { data: data.slice(0, extentOf(layout)), start, step } : input;
}

/** Checks `out` or makes a result, and fills it from operands that are checked already. */
export function runBatch(
  op: string,
  { loop, kernel }: Batch,
  scalar: FloatScalar,
  layout: Layout,
  left: Run,
  right: Run,
  out: unknown,
): FloatArray {
  const data =
    out === undefined
      ? newResult(scalar, layout, right.step > 0 ? right : left)
      : checkFloats(op, 'out', scalar, out);
  const results = itemsIn(op, 'out', data, layout);
  const a = out === undefined ? left : apartFrom(results, scalar, layout, left);
  const b = out === undefined ? right : apartFrom(results, scalar, layout, right);
  if (kernel === undefined || !runStaged(kernel, scalar, layout, a, b, results))
    loop(layout.count, a, b, results);
  return data;
}
