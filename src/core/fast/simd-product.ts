import { copyInto } from '../ops/coefficient-wise.js';
import type { FloatScalar } from '../scalar.js';
import type { Store } from '../storage/store.js';
import { isTyped, PERMANENT, StridedStore, type TypedStore } from '../storage/strided.js';
import { blockOf, transposed } from '../storage/windows.js';
import { STAGE_BYTES, STAGE_SIDE, STAGES_AT } from './simd-layout.js';
import type { Simd } from './simd.js';

type Heap = Float32Array | Float64Array;

function isResident(heap: Heap, a: Store): a is TypedStore {
  return isTyped(a) && a.data === heap;
}

/** Room for the coefficients of `like` in stage number `stage` of the kernels' memory. */
function stageFor(heap: Heap, stage: number, like: Store, byRows: boolean): TypedStore {
  const { scalar, rows, cols } = like;
  const at = (STAGES_AT + stage * STAGE_BYTES) / heap.BYTES_PER_ELEMENT;
  return new StridedStore(
    'typed',
    scalar,
    rows,
    cols,
    0,
    heap,
    at,
    byRows ? cols : 1,
    byRows ? 1 : rows,
    PERMANENT,
  );
}

/** Whether `a` is all of its typed array, in the order of `staged`. Then one call copies it. */
function isWholeArray(a: Store, staged: TypedStore): a is TypedStore {
  return (
    isTyped(a) &&
    a.data.length === a.rows * a.cols &&
    a.rowStep === staged.rowStep &&
    a.colStep === staged.colStep
  );
}

/** `a` inside the kernels' memory, where it may be already. */
function resident(heap: Heap, stage: number, a: Store): TypedStore {
  if (isResident(heap, a)) return a;
  const staged = stageFor(heap, stage, a, isTyped(a) && a.colStep === 1 && a.rowStep !== 1);
  if (isWholeArray(a, staged)) heap.set(a.data, staged.offset);
  else copyInto(staged, a);
  return staged;
}

/** The product into a target of at most one stage. */
function multiplyBlock(
  engine: Simd,
  target: Store,
  left: Store,
  right: Store,
  alpha: number,
  adds: boolean,
): void {
  const scalar = target.scalar as FloatScalar;
  const heap = engine[scalar];
  const unit = heap.BYTES_PER_ELEMENT;
  const kernel = scalar === 'f32' ? engine.kernels.multiply_f32 : engine.kernels.multiply_f64;
  const c = isResident(heap, target) && target.rowStep === 1 ? target : stageFor(heap, 2, target, false);
  if (adds && c !== target) copyInto(c, target);
  for (let k = 0; k < left.cols; k += STAGE_SIDE) {
    const depth = Math.min(STAGE_SIDE, left.cols - k);
    const a = resident(heap, 0, depth === left.cols ? left : blockOf(left, 0, k, c.rows, depth));
    const b = resident(heap, 1, depth === left.cols ? right : blockOf(right, k, 0, depth, c.cols));
    // prettier-ignore
    kernel(
      c.rows, c.cols, depth,
      a.offset * unit, a.rowStep * unit, a.colStep * unit,
      b.offset * unit, b.rowStep * unit, b.colStep * unit,
      c.offset * unit, c.colStep * unit, adds || k > 0 ? 1 : 0, alpha,
    );
  }
  if (c === target) return;
  if (isWholeArray(target, c)) target.data.set(heap.subarray(c.offset, c.offset + target.data.length));
  else copyInto(target, c);
}

/** `target = alpha * a * b`, or `+=` with `adds`, on the SIMD kernels. No dimension may be 0. */
export function multiplyBySimd(
  engine: Simd,
  target: Store,
  a: Store,
  b: Store,
  alpha: number,
  adds: boolean,
): void {
  if (isTyped(target) && target.rowStep !== 1 && target.colStep === 1) {
    return multiplyBySimd(engine, transposed(target), transposed(b), transposed(a), alpha, adds);
  }
  if (Math.max(target.rows, target.cols) <= STAGE_SIDE)
    return multiplyBlock(engine, target, a, b, alpha, adds);
  for (let col = 0; col < target.cols; col += STAGE_SIDE) {
    const width = Math.min(STAGE_SIDE, target.cols - col);
    for (let row = 0; row < target.rows; row += STAGE_SIDE) {
      const height = Math.min(STAGE_SIDE, target.rows - row);
      const [left, right] = [blockOf(a, row, 0, height, a.cols), blockOf(b, 0, col, b.rows, width)];
      multiplyBlock(engine, blockOf(target, row, col, height, width), left, right, alpha, adds);
    }
  }
}
