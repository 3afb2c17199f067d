// Factorisations and solutions in a twin's workspace. Each works in place and allocates nothing. One that gives false has
// met numbers that need care, and leaves the call to the plain function.

import { placeOfLargest } from '../core/fast/columns.js';

/** The range of a squared length for which the length and its reciprocal fit `f32`. */
const LEAST_SQUARES = 1e-76;
const MOST_SQUARES = 1e76;

/** Whether the magnitudes of `count` numbers add up to less than `limit`, as NaN does not. */
export function isBounded(data: Float64Array, at: number, count: number, limit: number): boolean {
  let sum = 0;
  for (let k = at; k < at + count; k++) sum += Math.abs(data[k]);
  return sum < limit;
}

function sumOfSquares(data: Float64Array, at: number, count: number): number {
  let sum = 0;
  for (let k = at; k < at + count; k++) sum += data[k] * data[k];
  return sum;
}

function isModerate(squares: number): boolean {
  return squares > LEAST_SQUARES && squares < MOST_SQUARES;
}

/**
 * From a line of `count` numbers, `step` apart, subtracts a multiple of each of the `depth` parallel lines before it. Those
 * are `gap` apart, and their factors `factorStep` apart, with that of the furthest at `factors`.
 */
function subtractLines(
  data: Float64Array,
  line: number,
  count: number,
  step: number,
  depth: number,
  gap: number,
  factors: number,
  factorStep: number,
): void {
  const start = Math.imul(depth, -gap);
  let i = 0;
  // Four sums share each load of a factor, and do not wait for each other.
  for (; i + 4 <= count; i += 4) {
    const at0 = line + i * step;
    const at1 = at0 + step;
    const at2 = at1 + step;
    const at3 = at2 + step;
    let rest0 = data[at0];
    let rest1 = data[at1];
    let rest2 = data[at2];
    let rest3 = data[at3];
    for (let k = start, f = factors; k !== 0; k = (k + gap) | 0, f = (f + factorStep) | 0) {
      const factor = data[f];
      rest0 -= factor * data[(at0 + k) | 0];
      rest1 -= factor * data[(at1 + k) | 0];
      rest2 -= factor * data[(at2 + k) | 0];
      rest3 -= factor * data[(at3 + k) | 0];
    }
    data[at0] = rest0;
    data[at1] = rest1;
    data[at2] = rest2;
    data[at3] = rest3;
  }
  for (; i < count; i++) {
    const at = line + i * step;
    let rest = data[at];
    for (let k = start, f = factors; k !== 0; k = (k + gap) | 0, f = (f + factorStep) | 0)
      rest -= data[f] * data[(at + k) | 0];
    data[at] = rest;
  }
}

/** Divides a line of `count` numbers, `step` apart, by the number at `divisor`. */
function divideLine(data: Float64Array, line: number, count: number, step: number, divisor: number): void {
  const by = data[divisor];
  for (let i = 0, at = line; i < count; i++, at = (at + step) | 0) data[at] /= by;
}

/**
 * Overwrites the `cols` columns of `x` with the solution of `T * solution = x`, for a triangle T of `n` rows whose
 * coefficient (i, j) is at `t + i * rowStep + j * colStep`.
 */
export function solveTriangle(
  data: Float64Array,
  x: number,
  n: number,
  cols: number,
  t: number,
  rowStep: number,
  colStep: number,
  isLower: boolean,
  isUnit: boolean,
): boolean {
  const first = isLower ? 0 : n - 1;
  const gap = isLower ? 1 : -1;
  for (let i = first, done = 0; done < n; i += gap, done++) {
    const row = t + i * rowStep;
    subtractLines(data, x + i, cols, n, done, gap, row + first * colStep, gap * colStep);
    if (!isUnit) divideLine(data, x + i, cols, n, row + i * colStep);
  }
  return true;
}

/** Overwrites the lower triangle of `a` with its Cholesky factor. Each pivot must keep `share` of its diagonal coefficient. */
export function factorDefinite(data: Float64Array, a: number, n: number, share: number): boolean {
  for (let k = 0; k < n; k++) {
    const corner = a + k * n + k;
    const least = share * data[corner] + 1e-200;
    subtractLines(data, corner, n - k, 1, k, n, a + k, n);
    if (!(data[corner] > least)) return false;
    data[corner] = Math.sqrt(data[corner]);
    divideLine(data, corner + 1, n - k - 1, 1, corner);
  }
  return true;
}

/**
 * Overwrites `a` with L and U, by row pivoting. Each pivot must be at least `share` of its column's length. After them it
 * leaves `n + 2` numbers: the row that each step exchanged, the sum of the squares of `a`, and its determinant, which is 0
 * if it may have left the range of doubles.
 */
export function factorPivoted(data: Float64Array, a: number, n: number, share: number): boolean {
  const end = a + n * n;
  let allSquares = 0;
  let determinant = 1;
  // Until its step, the place of each exchange holds the squared length of that column.
  for (let k = 0; k < n; k++) data[end + k] = sumOfSquares(data, a + k * n, n);
  for (let k = 0; k < n; k++) {
    const corner = a + k * n + k;
    subtractLines(data, corner, n - k, 1, k, n, corner - k, 1);
    const pivotRow = k + placeOfLargest(n - k, data, corner);
    exchangeRows(data, a, end, n, k, pivotRow);
    const pivot = data[corner];
    const squares = data[end + k];
    if (!(isModerate(squares) && pivot * pivot > share * share * squares)) return false;
    divideLine(data, corner + 1, n - k - 1, 1, corner);
    subtractLines(data, corner + n, n - k - 1, n, k, 1, a + k, n);
    data[end + k] = pivotRow;
    allSquares += squares;
    determinant *= pivotRow === k ? pivot : -pivot;
    if (!(Math.abs(determinant) > 1e-200 && Math.abs(determinant) < 1e200)) determinant = 0;
  }
  data[end + n] = allSquares;
  data[end + n + 1] = determinant;
  return true;
}

function exchangeRows(
  data: Float64Array,
  start: number,
  end: number,
  n: number,
  first: number,
  second: number,
): void {
  if (first === second) return;
  for (let column = start; column < end; column += n) {
    const held = data[column + first];
    data[column + first] = data[column + second];
    data[column + second] = held;
  }
}

/** Overwrites the `cols` columns of `x` with the solution for the matrix that `factorPivoted` has turned into `lu`. */
export function solvePivoted(data: Float64Array, x: number, n: number, cols: number, lu: number): boolean {
  for (let k = 0; k < n; k++) exchangeRows(data, x, x + n * cols, n, k, data[lu + n * n + k] | 0);
  solveTriangle(data, x, n, cols, lu, 1, n, true, true);
  return solveTriangle(data, x, n, cols, lu, 1, n, false, false);
}

/** Whether the matrix that became `lu` has a condition number below 1 / `share`, given its inverse. */
export function isConditioned(
  data: Float64Array,
  inverse: number,
  n: number,
  lu: number,
  share: number,
): boolean {
  const squares = sumOfSquares(data, inverse, n * n);
  return isModerate(squares) && squares * data[lu + n * n + n] * share * share < 1;
}
