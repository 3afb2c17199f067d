import { squareRoot, type Pair } from '../number/elementary.js';
import { deflate } from './deflation.js';
import { clearAt, sizeAt, zeroSquare, type Square } from './square.js';
import { givensToward, rotateBothSides, type Schur } from './givens.js';

/** Clears the entry at (`row`, `col`) by a rotation of that row and the one above. Their columns have `rows` rows. */
function eliminate(schur: Schur, row: number, col: number, rows: number): void {
  const { t } = schur;
  const at = row + col * t.n;
  if (sizeAt(t, at) === 0) return;
  rotateBothSides(schur, row - 1, givensToward(t.re[at - 1], t.im[at - 1], t.re[at], t.im[at]), col, rows);
  clearAt(t, at);
}

/** The eigenvalue of the 2x2 that ends at `last` which is nearer to its corner. */
function cornerShift({ n, re, im }: Square, last: number): Pair {
  const d = last * (n + 1);
  const [a, b, c] = [d - n - 1, d - 1, d - n];
  const [halfRe, halfIm] = [(re[a] - re[d]) / 2, (im[a] - im[d]) / 2];
  const squareRe = halfRe * halfRe - halfIm * halfIm + re[b] * re[c] - im[b] * im[c];
  const squareIm = 2 * halfRe * halfIm + re[b] * im[c] + im[b] * re[c];
  const [rootRe, rootIm] = squareRoot(squareRe, squareIm);
  const sign = rootRe * halfRe + rootIm * halfIm < 0 ? 1 : -1;
  return [re[d] + (halfRe + sign * rootRe), im[d] + (halfIm + sign * rootIm)];
}

function step(schur: Schur, first: number, last: number, oddness: number): void {
  const { t } = schur;
  const [top, corner] = [first * (t.n + 1), last * (t.n + 1)];
  const reach = sizeAt(t, corner - t.n);
  const [shiftRe, shiftIm] =
    oddness > 0
      ? [t.re[corner] + reach * Math.cos(oddness), t.im[corner] + reach * Math.sin(oddness)]
      : cornerShift(t, last);
  const rotation = givensToward(t.re[top] - shiftRe, t.im[top] - shiftIm, t.re[top + 1], t.im[top + 1]);
  rotateBothSides(schur, first, rotation, first, Math.min(first + 2, last) + 1);
  for (let row = first + 2; row <= last; row++) eliminate(schur, row, row - 2, Math.min(row + 1, last) + 1);
}

/** The Schur form of a matrix that is scaled to about 1, by QR steps with one shift each. `undefined` at the cap. */
export function complexSchur({ n, re, im }: Square, wantsVectors: boolean): Schur | undefined {
  const [t, u] = [{ n, re: re.slice(), im: im.slice() }, wantsVectors ? zeroSquare(n) : undefined];
  const schur = { t, u };
  for (let k = 0; u && k < n; k++) u.re[k * (n + 1)] = 1;
  for (let col = 0; col < n - 2; col++)
    for (let row = n - 1; row > col + 1; row--) eliminate(schur, row, col, n);
  const isDone = deflate({
    n,
    size: (row, col) => sizeAt(t, row + col * n),
    split: (row) => clearAt(t, row + (row - 1) * n),
    finish: (first, last) => first === last,
    step: (first, last, oddness) => step(schur, first, last, oddness),
  });
  return isDone ? schur : undefined;
}
