import { Complex, complexMatrixType, Dynamic } from 'orthant';
import { expectClose } from '../support/close.js';
import { table } from '../support/kinds.js';
import { seeded } from '../support/random.js';

export const z = (re, im) => new Complex(re, im);

export const dynamic = (scalar = 'f64') => complexMatrixType(scalar, Dynamic, Dynamic);

export const randomMatrix = (rows, cols, seed = 0, scalar = 'f64') =>
  dynamic(scalar).random(rows, cols, seeded(seed + 31 * rows + 1009 * cols));

/** The numbers in a complex number or matrix, or in nested lists of them. */
function numbersOf(value) {
  return [value.toRows?.() ?? value].flat(2).flatMap((item) => [item.re ?? item, item.im ?? 0]);
}

/** As `expectClose`, for complex values. */
export function expectNear(actual, expected, tolerance = 1e-14, scale?) {
  expectClose(numbersOf(actual), numbersOf(expected), tolerance, scale);
}

/** The product by its definition, as rows. */
export function plainProduct(a, b) {
  const [left, right] = [a.toRows(), b.toRows()];
  return table(a.rows, b.cols, (i, j) => {
    const sum = { re: 0, im: 0 };
    left[i].forEach((x, k) => {
      sum.re += x.re * right[k][j].re - x.im * right[k][j].im;
      sum.im += x.re * right[k][j].im + x.im * right[k][j].re;
    });
    return sum;
  });
}
