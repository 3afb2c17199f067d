// Matrix arithmetic that shares nothing with the library, on { rows, cols, at }.

import { expect } from 'vitest';

// Plain loops, and `expect` only on failure: these run millions of times.

function over(rows, cols, data) {
  return { rows, cols, data, at: (i, j) => data[i + j * rows] };
}

export function plain(rows, cols, valueAt) {
  const data = new Float64Array(rows * cols);
  for (let j = 0; j < cols; j++) for (let i = 0; i < rows; i++) data[i + j * rows] = valueAt(i, j);
  return over(rows, cols, data);
}

export function read(matrix) {
  const { rows, cols } = matrix;
  return over(rows, cols, matrix.toArray(new Float64Array(rows * cols)));
}

export const identity = (n) => plain(n, n, (i, j) => +(i === j));
export const transpose = (a) => plain(a.cols, a.rows, (i, j) => a.at(j, i));
export const diagonal = (rows, cols, values) => plain(rows, cols, (i, j) => (i === j ? values.data[i] : 0));

export function scaled({ rows, cols, data }, factor) {
  const result = data.slice();
  for (let k = 0; k < result.length; k++) result[k] *= factor;
  return over(rows, cols, result);
}

export function minus({ rows, cols, data }, { data: other }) {
  const result = data.slice();
  for (let k = 0; k < result.length; k++) result[k] -= other[k];
  return over(rows, cols, result);
}

function product({ rows, cols: depth, data: a }, { rows: inner, cols, data: b }) {
  if (depth !== inner) expect.fail(`the inner dimensions are ${depth} and ${inner}`);
  const result = new Float64Array(rows * cols);
  for (let j = 0; j < cols; j++) {
    for (let k = 0; k < depth; k++) {
      const factor = b[k + j * depth];
      for (let i = 0, to = j * rows, from = k * rows; i < rows; i++) result[to + i] += a[from + i] * factor;
    }
  }
  return over(rows, cols, result);
}

export const times = (...factors) => factors.reduce(product);

/** The Frobenius norm; NaN if any coefficient is. */
export function norm({ data }) {
  let largest = 0;
  for (let k = 0; k < data.length; k++) largest = Math.max(largest, Math.abs(data[k]));
  if (largest === 0) return 0;
  let sum = 0;
  for (let k = 0; k < data.length; k++) {
    const share = data[k] / largest;
    sum += share * share;
  }
  return largest * Math.sqrt(sum);
}

/** Asserts that two matrices have one shape and differ by at most `bound` in norm. NaN fails. */
export function expectWithin(actual, expected, bound, what = 'the difference') {
  const [got, wanted] = [actual, expected].map(({ rows, cols }) => `${rows}x${cols}`);
  if (got !== wanted) expect.fail(`the shape in ${what} is ${got}, expected ${wanted}`);
  const distance = norm(minus(actual, expected));
  if (!(distance <= bound)) expect.fail(`${what} is off by ${distance}, more than ${bound}`);
}
