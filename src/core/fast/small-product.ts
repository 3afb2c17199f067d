import type { Scalar } from '../scalar.js';
import type { Store } from '../storage/store.js';
import { isList, listOf, resultList, returnWorkspace, scatter, takeWorkspace } from './packing.js';
import { simd } from './simd.js';
import { stageOf } from './stage.js';

// Products of column-major lists. Each sum runs over the depth in order, from -0, as the generic one does.

/** The three columns of `c = a * b` from `col` on, in tiles of three rows. Gives the first row that is left over. */
function multiplyThreeColumns(
  c: number[],
  a: number[],
  b: number[],
  rows: number,
  depth: number,
  col: number,
): number {
  const first = col * depth;
  const end = first + depth;
  let row = 0;
  for (; row + 3 <= rows; row += 3) {
    // prettier-ignore
    let c00 = -0, c10 = -0, c20 = -0, c01 = -0, c11 = -0, c21 = -0, c02 = -0, c12 = -0, c22 = -0;
    for (let i = row, j = first; j < end; i = (i + rows) | 0, j++) {
      const a0 = a[i];
      const a1 = a[(i + 1) | 0];
      const a2 = a[(i + 2) | 0];
      const b0 = b[j];
      const b1 = b[(j + depth) | 0];
      const b2 = b[(j + depth + depth) | 0];
      c00 += a0 * b0;
      c10 += a1 * b0;
      c20 += a2 * b0;
      c01 += a0 * b1;
      c11 += a1 * b1;
      c21 += a2 * b1;
      c02 += a0 * b2;
      c12 += a1 * b2;
      c22 += a2 * b2;
    }
    let at = row + col * rows;
    c[at] = c00;
    c[at + 1] = c10;
    c[at + 2] = c20;
    at += rows;
    c[at] = c01;
    c[at + 1] = c11;
    c[at + 2] = c21;
    at += rows;
    c[at] = c02;
    c[at + 1] = c12;
    c[at + 2] = c22;
  }
  return row;
}

/** Column `col` of `c = a * b`, from row `from` down. */
function multiplyColumn(
  c: number[],
  a: number[],
  b: number[],
  rows: number,
  depth: number,
  col: number,
  from: number,
): void {
  const first = col * depth;
  const end = first + depth;
  let row = from;
  for (; row + 3 <= rows; row += 3) {
    // prettier-ignore
    let c0 = -0, c1 = -0, c2 = -0;
    for (let i = row, j = first; j < end; i = (i + rows) | 0, j++) {
      const factor = b[j];
      c0 += a[i] * factor;
      c1 += a[(i + 1) | 0] * factor;
      c2 += a[(i + 2) | 0] * factor;
    }
    const at = row + col * rows;
    c[at] = c0;
    c[at + 1] = c1;
    c[at + 2] = c2;
  }
  for (; row < rows; row++) {
    let total = -0;
    for (let i = row, j = first; j < end; i = (i + rows) | 0, j++) total += a[i] * b[j];
    c[row + col * rows] = total;
  }
}

function multiplyInTiles(
  c: number[],
  a: number[],
  b: number[],
  rows: number,
  cols: number,
  depth: number,
): void {
  let col = 0;
  for (; col + 3 <= cols; col += 3) {
    const done = multiplyThreeColumns(c, a, b, rows, depth, col);
    if (done < rows) for (let k = 0; k < 3; k++) multiplyColumn(c, a, b, rows, depth, col + k, done);
  }
  for (; col < cols; col++) multiplyColumn(c, a, b, rows, depth, col, 0);
}

/** Whether the SIMD kernel repays the copies. */
function isWorthStaging(rows: number, cols: number, depth: number): boolean {
  return rows * cols * depth >= 400 && Math.min(rows, cols, depth) >= 4;
}

/** `c = a * b`, for floats. Tells whether `c` is rounded to the scalar already. */
export function multiplyLists(
  scalar: Scalar,
  c: number[],
  a: number[],
  b: number[],
  rows: number,
  cols: number,
  depth: number,
): boolean {
  // Sums of `f32` are in doubles too, so that a size gives the same digits whether or not it has been generated.
  const stage = isWorthStaging(rows, cols, depth) ? stageOf('f64') : undefined;
  if (stage === undefined) {
    multiplyInTiles(c, a, b, rows, cols, depth);
    return scalar === 'f64';
  }
  stage.put(0, a, rows * depth);
  stage.put(1, b, depth * cols);
  stage.multiply(2, 0, 1, rows, cols, depth);
  stage.take(2, c, rows * cols);
  return scalar === 'f64';
}

/** `target = left * right`, for small floats. The target must not overlap a factor. */
export function multiplySmall(target: Store, left: Store, right: Store): void {
  const room = takeWorkspace();
  const a = listOf(left, room.a);
  const b = listOf(right, room.b);
  const { scalar, rows, cols } = target;
  const isStaged = scalar === 'f64' && isWorthStaging(rows, cols, left.cols) && simd() !== undefined;
  // What the kernel gives is rounded already.
  const c = isStaged && isList(target) ? target.data : resultList(target, room.c);
  multiplyLists(scalar, c, a, b, rows, cols, left.cols);
  if (c === room.c) scatter(target, c);
  returnWorkspace(room);
}
