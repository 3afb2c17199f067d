import { divide, dotRuns, placeOfLargest } from '../../core/fast/columns.js';
import { placeIn, type Block } from '../../core/fast/scratch.js';
import { isSafeSumOfSquares } from '../../core/ops/norms.js';
import { fold } from '../../core/ops/reductions.js';
import { exponentOf } from '../../core/square/balance.js';

/** The longest run that is summed in one sweep. */
const LONGEST_SUM = 256;

/** A dot product that is summed by halves, so that its rounding does not grow with its length. */
export function dotByHalves(
  length: number,
  x: Float64Array,
  xAt: number,
  y: Float64Array,
  yAt: number,
): number {
  if (length <= LONGEST_SUM) return dotRuns(length, x, xAt, y, yAt);
  const half = length >> 1;
  return dotByHalves(half, x, xAt, y, yAt) + dotByHalves(length - half, x, xAt + half, y, yAt + half);
}

/** The Euclidean length of a run of adjacent doubles, safe over the whole range. */
export function lengthOfRun(length: number, data: Float64Array, at: number): number {
  const squares = dotByHalves(length, data, at, data, at);
  if (isSafeSumOfSquares(squares)) return Math.sqrt(squares);
  const largest = length === 0 ? 0 : Math.abs(data[at + placeOfLargest(length, data, at)]);
  let scaled = 0;
  for (let k = 0; k < length && largest > 0; k++) scaled += (data[at + k] / largest) ** 2;
  return largest * Math.sqrt(scaled);
}

/** A power of two near a magnitude, which so divides without rounding. 1 for zero. */
export function unitNear(size: number): number {
  return size === 0 ? 1 : 2 ** Math.min(exponentOf(size), 1023);
}

/** Divides `a` by a power of two near its largest magnitude, so that no square leaves the range. Returns that power. */
export function normalizeScale(a: Block): number {
  const unit = unitNear(fold('maxAbs', a));
  for (let col = 0; col < a.cols; col++) divide(a.rows, a.data, placeIn(a, 0, col), unit);
  return unit;
}

function swapRuns(data: Float64Array, first: number, second: number, count: number, step: number): void {
  for (let k = 0, i = first, j = second; k < count && first !== second; k++, i += step, j += step) {
    const held = data[i];
    data[i] = data[j];
    data[j] = held;
  }
}

export function swapColumns(a: Block, first: number, second: number): void {
  swapRuns(a.data, placeIn(a, 0, first), placeIn(a, 0, second), a.rows, a.rowStep);
}

export function swapRows(a: Block, first: number, second: number): void {
  swapRuns(a.data, placeIn(a, first, 0), placeIn(a, second, 0), a.cols, a.colStep);
}

/** Copies column `from` of `source` to column `to` of `target`. */
export function copyColumn(target: Block, to: number, source: Block, from: number): void {
  const start = placeIn(source, 0, from);
  if (target.data === source.data) target.data.copyWithin(placeIn(target, 0, to), start, start + source.rows);
  else target.data.set(source.data.subarray(start, start + source.rows), placeIn(target, 0, to));
}

/** The row and column of the first largest magnitude at or beyond (`from`, `from`), in column-major order. */
export function placeOfPivot(a: Block, from: number): [row: number, col: number] {
  let [pivotRow, pivotCol, largest] = [from, from, 0];
  for (let col = from; col < a.cols; col++) {
    const row = from + placeOfLargest(a.rows - from, a.data, placeIn(a, from, col));
    const size = Math.abs(a.data[placeIn(a, row, col)]);
    if (size > largest) [pivotRow, pivotCol, largest] = [row, col, size];
  }
  return [pivotRow, pivotCol];
}
