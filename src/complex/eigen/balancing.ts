import { exponentOf, timesPowerOfTwo } from '../../core/square/balance.js';
import { naturalOrder } from '../../linalg/algorithms/orders.js';
import { sizeAt, zeroSquare, type Square } from './square.js';

const MOST_SWEEPS = 50;

/** A similar matrix: its (i, j) is the input's (order[i], order[j]) times 2 to the `shifts[j] - shifts[i] - exponent`. */
export interface Balanced {
  readonly matrix: Square;
  readonly order: readonly number[];
  readonly shifts: Int32Array;
  readonly exponent: number;
}

/** An order that makes as much of the matrix triangular as can be, so that those eigenvalues come out exactly. */
function isolatingOrder(a: Square): number[] {
  const { n } = a;
  const links = (i: number, j: number): number => +(i !== j && sizeAt(a, i + j * n) > 0);
  const [inRow, inColumn] = [new Int32Array(n), new Int32Array(n)];
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) {
      inRow[i] += links(i, j);
      inColumn[j] += links(i, j);
    }
  }
  const [first, middle, last]: number[][] = [[], naturalOrder(n), []];
  for (let place; (place = middle.findIndex((k) => inColumn[k] === 0 || inRow[k] === 0)) >= 0;) {
    const [k] = middle.splice(place, 1);
    if (inColumn[k] === 0) first.push(k);
    else last.unshift(k);
    for (const other of middle) {
      inRow[other] -= links(other, k);
      inColumn[other] -= links(k, other);
    }
  }
  return [...first, ...middle, ...last];
}

/** Powers of two that bring each row and its column to like sizes, which makes rounding harm the eigenvalues less. */
function equalizingShifts(a: Square, order: readonly number[]): Int32Array {
  const { n } = a;
  const exponents = new Float64Array(n * n).map((_, at) =>
    Math.log2(sizeAt(a, order[at % n] + order[Math.floor(at / n)] * n)),
  );
  const shifts = new Int32Array(n);
  for (let sweep = 0, isBalanced = false; sweep < MOST_SWEEPS && !isBalanced; sweep++) {
    isBalanced = true;
    for (let k = 0; k < n; k++) {
      let [inRow, inColumn] = [-Infinity, -Infinity];
      for (let other = 0; other < n; other++) {
        if (other === k) continue;
        inRow = Math.max(inRow, exponents[k + other * n] + shifts[other] - shifts[k]);
        inColumn = Math.max(inColumn, exponents[other + k * n] + shifts[k] - shifts[other]);
      }
      // There is no gain in going below the diagonal entry, and the eigenvectors would pay for it.
      const diagonal = exponents[k * (n + 1)];
      const change = Math.trunc((Math.max(inRow, diagonal) - Math.max(inColumn, diagonal)) / 2);
      if (change === 0 || !Number.isFinite(change)) continue;
      shifts[k] += change;
      isBalanced = false;
    }
  }
  return shifts;
}

/** The matrix reordered, equalized on request, and scaled to about 1. Every step is exact. */
export function balanced(a: Square, equalizes: boolean): Balanced {
  const { n } = a;
  const order = isolatingOrder(a);
  const shifts = equalizes ? equalizingShifts(a, order) : new Int32Array(n);
  const each = (visit: (to: number, from: number, shift: number) => void): void => {
    for (let j = 0; j < n; j++)
      for (let i = 0; i < n; i++) visit(i + j * n, order[i] + order[j] * n, shifts[j] - shifts[i]);
  };
  let largest = -Infinity;
  each((_, from, shift) => {
    if (sizeAt(a, from) > 0) largest = Math.max(largest, exponentOf(sizeAt(a, from)) + shift);
  });
  const [matrix, exponent] = [zeroSquare(n), Number.isFinite(largest) ? largest : 0];
  each((to, from, shift) => {
    matrix.re[to] = timesPowerOfTwo(a.re[from], shift - exponent);
    if (a.im[from] !== 0) matrix.im[to] = timesPowerOfTwo(a.im[from], shift - exponent);
  });
  return { matrix, order, shifts, exponent };
}

/** The input's eigenvectors, each scaled to about 1, from those of the balanced matrix. */
export function unbalanced(vectors: Square, { order, shifts }: Balanced): Square {
  const { n } = vectors;
  const result = zeroSquare(n);
  for (let start = 0; start < n * n; start += n) {
    let largest = -Infinity;
    for (let i = 0; i < n; i++) {
      const size = sizeAt(vectors, start + i);
      if (size > 0) largest = Math.max(largest, exponentOf(size) + shifts[i]);
    }
    for (let i = 0; i < n; i++) {
      result.re[start + order[i]] = timesPowerOfTwo(vectors.re[start + i], shifts[i] - largest);
      result.im[start + order[i]] = timesPowerOfTwo(vectors.im[start + i], shifts[i] - largest);
    }
  }
  return result;
}
