import { divide, dotRuns, placeOfLargest } from '../../core/fast/columns.js';
import { placeIn, type Block } from '../../core/fast/scratch.js';
import { isSafeSumOfSquares } from '../../core/ops/norms.js';
import { fold } from '../../core/ops/reductions.js';
import { exponentOf } from '../../core/square/balance.js';
import { zeroDoubles, type Doubles } from '../../core/storage/strided.js';
import type { Factor } from './copies.js';

/** The longest run that is summed in one sweep. */
const LONGEST_SUM = 256;

/** Up to this length, a loop copies a run sooner than a built-in method is called. */
const SHORT_RUN = 16;

/** A dot product that is summed by halves, so that its rounding does not grow with its length. */
export function dotByHalves(
  length: number,
  x: Float64Array,
  xAt: number,
  y: Float64Array,
  yAt: number,
): number {
  return length <= LONGEST_SUM ? dotRuns(length, x, xAt, y, yAt) : sumOfHalves(length, x, xAt, y, yAt);
}

/** Apart from `dotByHalves`, since V8 does not inline a function that calls itself. */
function sumOfHalves(length: number, x: Float64Array, xAt: number, y: Float64Array, yAt: number): number {
  const half = length >> 1;
  return dotByHalves(half, x, xAt, y, yAt) + dotByHalves(length - half, x, xAt + half, y, yAt + half);
}

/** The Euclidean length of a run of adjacent doubles, safe over the whole range. */
export function lengthOfRun(length: number, data: Float64Array, at: number): number {
  const squares = dotByHalves(length, data, at, data, at);
  return isSafeSumOfSquares(squares) ? Math.sqrt(squares) : scaledLength(length, data, at);
}

function scaledLength(length: number, data: Float64Array, at: number): number {
  const largest = length === 0 ? 0 : Math.abs(data[at + placeOfLargest(length, data, at)]);
  let scaled = 0;
  for (let k = 0; k < length && largest > 0; k++) scaled += (data[at + k] / largest) ** 2;
  return largest * Math.sqrt(scaled);
}

/** `Math.hypot` of two numbers, several times sooner. */
export function hypotenuse(x: number, y: number): number {
  const largest = Math.max(Math.abs(x), Math.abs(y));
  if (!(largest > 0 && largest < Infinity)) return Math.hypot(x, y);
  const ratio = Math.min(Math.abs(x), Math.abs(y)) / largest;
  return Math.sqrt(1 + ratio * ratio) * largest;
}

/** A copy of the diagonal. */
export function diagonalList(a: Factor): Doubles {
  const { data, offset, rowStep, colStep } = a;
  const list = zeroDoubles(Math.min(a.rows, a.cols));
  for (let k = 0; k < list.length; k++) list[k] = data[offset + k * (rowStep + colStep)];
  return list;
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
  for (let k = 0, i = first, j = second; k < count; k++, i += step, j += step) {
    const held = data[i];
    data[i] = data[j];
    data[j] = held;
  }
}

export function swapColumns(a: Block, first: number, second: number): void {
  if (first !== second) swapRuns(a.data, placeIn(a, 0, first), placeIn(a, 0, second), a.rows, a.rowStep);
}

export function swapRows(a: Block, first: number, second: number): void {
  if (first !== second) swapRuns(a.data, placeIn(a, first, 0), placeIn(a, second, 0), a.cols, a.colStep);
}

/** Copies column `from` of `source` to column `to` of `target`. */
export function copyColumn(target: Block, to: number, source: Block, from: number): void {
  const start = placeIn(source, 0, from);
  const at = placeIn(target, 0, to);
  const { data, rows } = source;
  if (rows <= SHORT_RUN) for (let k = 0; k < rows; k++) target.data[at + k] = data[start + k];
  else if (target.data === data) data.copyWithin(at, start, start + rows);
  else target.data.set(data.subarray(start, start + rows), at);
}

/** The row and column of the first largest magnitude at or beyond (`from`, `from`), in column-major order. */
export function placeOfPivot(a: Block, from: number): { row: number; col: number } {
  const { data, rows, cols } = a;
  const place = { row: from, col: from };
  let largest = 0;
  for (let col = from; col < cols; col++) {
    const top = placeIn(a, 0, col);
    for (let row = from; row < rows; row++) {
      const size = Math.abs(data[top + row]);
      if (!(size > largest)) continue;
      largest = size;
      place.row = row;
      place.col = col;
    }
  }
  return place;
}
