import { Dynamic, matrixType } from 'orthant';
import { TYPED } from './coefficients.js';

function fixed(scalar, rows) {
  return matrixType(scalar, rows.length, rows[0].length).fromRows(rows);
}

function mapped(scalar, rows, options = {}) {
  const [height, width] = [rows.length, rows[0].length];
  const buffer = new TYPED[scalar](2 * height * width + 1);
  return matrixType(scalar, height, width).map(buffer, options).assign(fixed(scalar, rows));
}

/** The ways to hold one matrix, each making it from a scalar and its rows. */
export const KINDS = {
  fixed,
  dynamic: (scalar, rows) => matrixType(scalar, Dynamic, Dynamic).fromRows(rows),
  'row-major': (scalar, rows) => matrixType(scalar, Dynamic, Dynamic, { rowMajor: true }).fromRows(rows),
  mapped,
  strided: (scalar, rows) => mapped(scalar, rows, { offset: 1, innerStride: 2 }),
};

/** Rows for `describe.each`: a scalar, a kind, and what makes a matrix of both from its rows. */
export function eachKind(scalars) {
  return scalars.flatMap((scalar) =>
    Object.entries(KINDS).map(([kind, make]) => [scalar, kind, (rows) => make(scalar, rows)]),
  );
}

export function table(rows, cols, valueAt) {
  return Array.from({ length: rows }, (_, i) => Array.from({ length: cols }, (_, j) => valueAt(i, j)));
}

export function diagonalRows(entries) {
  return table(entries.length, entries.length, (i, j) => (i === j ? entries[i] : 0));
}

/** Rows from Eigen-like text: `'1 2; 3 4'`. */
export function rowsOf(text) {
  return text.split(';').map((row) => row.trim().split(/ +/).map(Number));
}

export function plainProduct(a, b) {
  return table(a.length, b[0].length, (i, j) => a[i].reduce((sum, x, k) => sum + x * b[k][j], 0));
}

/** A whole number from `low` to `high`. */
export function between(random, low, high) {
  return low + Math.floor(random() * (high - low + 1));
}

export function shuffled(random, count) {
  const keys = Array.from({ length: count }, random);
  return keys.map((_, k) => k).sort((a, b) => keys[a] - keys[b]);
}
