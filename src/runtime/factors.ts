// Factorisations and solutions in a twin's workspace. Each works in place and allocates nothing. One that gives false has
// met numbers that need care, and leaves the call to the plain function.

/** The range of a squared length for which the length and its reciprocal fit `f32`. */
const LEAST_SQUARES = 1e-76;
const MOST_SQUARES = 1e76;

/** Whether the magnitudes of `count` numbers add up to less than `limit`, as NaN does not. */
export function isBounded(data: Float64Array, at: number, count: number, limit: number): boolean {
  let sum = 0;
  for (let k = at; k < at + count; k++) sum += Math.abs(data[k]);
  return sum < limit;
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
  const step = isLower ? 1 : -1;
  const along = step * colStep;
  // Four columns at a time share each load of T. Past the last, they repeat it.
  for (let j = 0; j < cols; j += 4) {
    const x0 = x + j * n;
    const x1 = x + Math.min(j + 1, cols - 1) * n;
    const x2 = x + Math.min(j + 2, cols - 1) * n;
    const x3 = x + Math.min(j + 3, cols - 1) * n;
    for (let i = first, done = 0; done < n; i += step, done++) {
      let rest0 = data[(x0 + i) | 0];
      let rest1 = data[(x1 + i) | 0];
      let rest2 = data[(x2 + i) | 0];
      let rest3 = data[(x3 + i) | 0];
      let at = t + i * rowStep + first * colStep;
      for (let k = first; k !== i; k = (k + step) | 0, at = (at + along) | 0) {
        const factor = data[at];
        rest0 -= factor * data[(x0 + k) | 0];
        rest1 -= factor * data[(x1 + k) | 0];
        rest2 -= factor * data[(x2 + k) | 0];
        rest3 -= factor * data[(x3 + k) | 0];
      }
      if (!isUnit) {
        const pivot = data[at];
        rest0 /= pivot;
        rest1 /= pivot;
        rest2 /= pivot;
        rest3 /= pivot;
      }
      data[(x0 + i) | 0] = rest0;
      data[(x1 + i) | 0] = rest1;
      data[(x2 + i) | 0] = rest2;
      data[(x3 + i) | 0] = rest3;
    }
  }
  return true;
}

/** Overwrites the lower triangle of `a` with its Cholesky factor. Each pivot must keep `share` of its diagonal coefficient. */
export function factorDefinite(data: Float64Array, a: number, n: number, share: number): boolean {
  for (let j = 0; j < n; j++) {
    const column = a + j * n;
    let root = 0;
    for (let i = j; i < n; i++) {
      let rest = data[column + i];
      for (let k = a; k < column; k = (k + n) | 0) rest -= data[(k + i) | 0] * data[(k + j) | 0];
      if (i === j) {
        if (!(rest > share * data[column + j] + 1e-200)) return false;
        root = Math.sqrt(rest);
      }
      data[column + i] = i === j ? root : rest / root;
    }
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
  for (let k = 0; k < n; k++) {
    const column = a + k * n;
    let squares = 0;
    let pivotRow = k;
    let largest = -1;
    // The column has had the earlier exchanges, and now takes the earlier steps of elimination.
    for (let i = 0; i < n; i++) {
      let rest = data[column + i];
      squares += rest * rest;
      for (let p = a + i, q = column, stop = column + Math.min(i, k); q < stop; p = (p + n) | 0, q++)
        rest -= data[p] * data[q];
      data[column + i] = rest;
      if (i >= k && Math.abs(rest) > largest) {
        largest = Math.abs(rest);
        pivotRow = i;
      }
    }
    const pivot = data[column + pivotRow];
    if (!(squares > LEAST_SQUARES && squares < MOST_SQUARES && pivot * pivot > share * share * squares))
      return false;
    exchangeRows(data, a, end, n, k, pivotRow);
    for (let i = column + k + 1; i < column + n; i++) data[i] /= pivot;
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
  let squares = 0;
  for (let k = inverse; k < inverse + n * n; k++) squares += data[k] * data[k];
  return (
    squares > LEAST_SQUARES && squares < MOST_SQUARES && squares * data[lu + n * n + n] * share * share < 1
  );
}
