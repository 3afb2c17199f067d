import { timesPowerOfTwo } from '../../core/square/balance.js';
import { naturalOrder } from '../../linalg/algorithms/orders.js';
import { balanced, unbalanced, type Balanced } from './balancing.js';
import { complexSchur } from './complex-schur.js';
import { normalizeVectors, symmetrizeVectors, triangularVectors } from './eigenvectors.js';
import { realSchur } from './real-schur.js';
import { productOf, sizeAt, type Square } from './square.js';

/** Eigenvalues, and if asked for their unit vectors as columns. */
export interface Spectrum {
  readonly re: Float64Array;
  readonly im: Float64Array;
  readonly vectors: Square | undefined;
}

function spectrumOf(similar: Balanced, isReal: boolean, wantsVectors: boolean): Spectrum | undefined {
  const schur = (isReal ? realSchur : complexSchur)(similar.matrix, wantsVectors);
  if (!schur) return undefined;
  const { t, u } = schur;
  const [re, im] = [t.re, t.im].map((part) => new Float64Array(t.n).map((_, k) => part[k * (t.n + 1)]));
  const vectors = u && unbalanced(productOf(u, triangularVectors(t)), similar);
  if (vectors) normalizeVectors(vectors);
  if (vectors && isReal) {
    symmetrizeVectors(vectors, im);
    normalizeVectors(vectors);
  }
  // Adding zero turns -0 into 0.
  const restored = (part: Float64Array): Float64Array =>
    part.map((value) => timesPowerOfTwo(value, similar.exponent) + 0);
  return { re: restored(re), im: restored(im), vectors };
}

/** Whether each A v - λ v is as small, beside A, as rounding allows. */
function fitsWell(a: Square, { re, im, vectors }: Spectrum): boolean {
  if (!vectors) return true;
  const { n } = a;
  const largest = a.re.reduce((most, _, at) => Math.max(most, sizeAt(a, at)), 0);
  const image = productOf(
    { n, re: a.re.map((value) => value / largest), im: a.im.map((value) => value / largest) },
    vectors,
  );
  return image.re.every((value, at) => {
    const k = Math.floor(at / n);
    const [x, y, vRe, vIm] = [re[k] / largest, im[k] / largest, vectors.re[at], vectors.im[at]];
    return (
      Math.abs(value - (x * vRe - y * vIm)) + Math.abs(image.im[at] - (x * vIm + y * vRe)) <=
      16 * n * Number.EPSILON
    );
  });
}

/** In order of rising modulus, as Eigen gives those of a complex matrix. */
export function byModulus({ re, im, vectors }: Spectrum): Spectrum {
  const n = re.length;
  const moduli = re.map((value, k) => Math.hypot(value / 2, im[k] / 2));
  const order = naturalOrder(n).sort((i, j) => moduli[i] - moduli[j]);
  const reordered = (part: Float64Array, rows: number): Float64Array =>
    part.map((_, at) => part[order[Math.floor(at / rows)] * rows + (at % rows)]);
  return {
    re: reordered(re, 1),
    im: reordered(im, 1),
    vectors: vectors && { n, re: reordered(vectors.re, n), im: reordered(vectors.im, n) },
  };
}

/** The spectrum of a finite matrix, or `undefined` where the iteration reached its cap. */
export function spectrum(a: Square, isReal: boolean, wantsVectors: boolean): Spectrum | undefined {
  const equalized = balanced(a, true);
  const found = spectrumOf(equalized, isReal, wantsVectors);
  if (equalized.shifts.every((shift) => shift === 0) || (found && fitsWell(a, found))) return found;
  // Undoing a balance can magnify the errors of the vectors. Without one, their residuals are always small.
  return spectrumOf(balanced(a, false), isReal, wantsVectors);
}
