import type { Square } from './square.js';

/** The upper triangular T and, if asked for, the unitary U, for which U T U* is the input. */
export interface Schur {
  readonly t: Square;
  readonly u: Square | undefined;
}

/** The unitary 2x2 whose first column is (a, b), and whose second is (-b*, a*). */
export type Givens = readonly [aRe: number, aIm: number, bRe: number, bIm: number];

/** The rotation whose first column points along (f, g), so that its adjoint sends g to zero. */
export function givensToward(fRe: number, fIm: number, gRe: number, gIm: number): Givens {
  const largest = Math.max(Math.abs(fRe), Math.abs(fIm), Math.abs(gRe), Math.abs(gIm));
  if (largest === 0) return [1, 0, 0, 0];
  const [a, b, c, d] = [fRe / largest, fIm / largest, gRe / largest, gIm / largest];
  const length = Math.sqrt(a * a + b * b + c * c + d * d);
  return [a / length, b / length, c / length, d / length];
}

/** `x, y = a x + b y, a* y - b* x`, for `count` pairs that lie `gap` apart. */
function mix(
  { re, im }: Square,
  at: number,
  gap: number,
  step: number,
  count: number,
  [aRe, aIm, bRe, bIm]: Givens,
): void {
  for (let x = at, end = at + count * step; x < end; x += step) {
    const y = x + gap;
    const xRe = re[x];
    const xIm = im[x];
    const yRe = re[y];
    const yIm = im[y];
    re[x] = aRe * xRe - aIm * xIm + (bRe * yRe - bIm * yIm);
    im[x] = aRe * xIm + aIm * xRe + (bRe * yIm + bIm * yRe);
    re[y] = aRe * yRe + aIm * yIm - (bRe * xRe + bIm * xIm);
    im[y] = aRe * yIm - aIm * yRe - (bRe * xIm - bIm * xRe);
  }
}

/** The similarity by a rotation in the plane of `k` and `k + 1`. Those rows start at `firstCol`, and those columns have `rows` rows. */
export function rotateBothSides(
  { t, u }: Schur,
  k: number,
  rotation: Givens,
  firstCol: number,
  rows: number,
): void {
  const { n } = t;
  mix(t, k + firstCol * n, 1, n, n - firstCol, [rotation[0], -rotation[1], rotation[2], -rotation[3]]);
  mix(t, k * n, n, 1, rows, rotation);
  if (u) mix(u, k * n, n, 1, n, rotation);
}
