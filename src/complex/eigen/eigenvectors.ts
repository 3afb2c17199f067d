import { sizeAt, zeroSquare, type Square } from './square.js';

/** A vector is scaled down once an entry passes this, so that nothing overflows. */
const LARGE = 1e30;

/** Beside a matrix scaled to 1, two eigenvalues closer than this are the same. */
const LEAST_GAP = 1e-100;

/** Multiplies the column that starts at `start` by a complex number. */
function scaleColumn({ n, re, im }: Square, start: number, factorRe: number, factorIm: number): void {
  for (let at = start; at < start + n; at++) {
    const real = re[at];
    re[at] = real * factorRe - im[at] * factorIm;
    im[at] = real * factorIm + im[at] * factorRe;
  }
}

/** The eigenvectors of an upper triangular matrix that is scaled to about 1, by substitution. */
export function triangularVectors(t: Square): Square {
  const { n, re: tRe, im: tIm } = t;
  const vectors = zeroSquare(n);
  const { re, im } = vectors;
  for (let k = 0; k < n; k++) {
    const [start, corner] = [k * n, k * (n + 1)];
    const sameWithin = Math.max(LEAST_GAP, Number.EPSILON * sizeAt(t, corner));
    re[corner] = 1;
    for (let j = k; j >= 0; j--) {
      const at = start + j;
      if (j < k) {
        let [gapRe, gapIm] = [tRe[corner] - tRe[j * (n + 1)], tIm[corner] - tIm[j * (n + 1)]];
        // A repeated eigenvalue is moved apart by a rounding error.
        if (Math.abs(gapRe) + Math.abs(gapIm) < sameWithin) [gapRe, gapIm] = [Number.EPSILON, 0];
        const squares = gapRe * gapRe + gapIm * gapIm;
        const real = re[at];
        re[at] = (real * gapRe + im[at] * gapIm) / squares;
        im[at] = (im[at] * gapRe - real * gapIm) / squares;
        if (sizeAt(vectors, at) > LARGE) scaleColumn(vectors, start, 1 / sizeAt(vectors, at), 0);
      }
      const xRe = re[at];
      const xIm = im[at];
      for (let to = start, from = j * n; to < at; to++, from++) {
        re[to] += tRe[from] * xRe - tIm[from] * xIm;
        im[to] += tRe[from] * xIm + tIm[from] * xRe;
      }
    }
  }
  return vectors;
}

/** Gives each column, which is scaled to about 1, a length of 1 and a real, positive largest entry. */
export function normalizeVectors(vectors: Square): void {
  const { n, re, im } = vectors;
  for (let start = 0; start < n * n; start += n) {
    let [lead, largest, total] = [start, 0, 0];
    for (let at = start; at < start + n; at++) {
      const square = re[at] * re[at] + im[at] * im[at];
      total += square;
      if (square > largest) [lead, largest] = [at, square];
    }
    const divisor = Math.sqrt(largest * total);
    scaleColumn(vectors, start, re[lead] / divisor, -im[lead] / divisor);
    im[lead] = 0;
  }
}

/** For a real matrix: makes the vector of a real eigenvalue real, and those of a pair exactly conjugate. */
export function symmetrizeVectors(vectors: Square, imaginaryParts: Float64Array): void {
  const { n, re, im } = vectors;
  imaginaryParts.forEach((part, k) => {
    const start = k * n;
    if (part === 0) im.fill(0, start, start + n);
    for (let at = start; part < 0 && at < start + n; at++) [re[at], im[at]] = [re[at - n], 0 - im[at - n]];
  });
}
