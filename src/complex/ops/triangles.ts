import { fillConstant, mapSingle } from '../../core/ops/coefficient-wise.js';
import { diagonalOf, transposed } from '../../core/storage/windows.js';
import {
  copyStored,
  densified,
  mirrored,
  triangleOf,
  type TriangularMode,
} from '../../core/structured/triangle.js';
import { blockOfParts, coefficientOf, divideParts, eachPart, type Parts } from './parts.js';
import { subtractProductOfParts } from './product.js';

/** A new dense copy of one triangle, with its zeros and its diagonal filled in. */
export function denseTriangle(a: Parts, mode: TriangularMode): Parts {
  const im = triangleOf(a.im, mode);
  return {
    re: densified(triangleOf(a.re, mode)),
    im: densified(im.diagonal === 1 ? { ...im, diagonal: 0 } : im),
  };
}

/** A new dense copy of the Hermitian matrix that one triangle defines. Its diagonal is taken to be real. */
export function denseHermitian(a: Parts, side: TriangularMode): Parts {
  const half = { ...triangleOf(a.im, side), diagonal: 0 } as const;
  const [im, negated] = [densified(half), densified(half)];
  mapSingle('neg', negated, negated);
  copyStored(half, transposed(im), negated);
  return { re: mirrored(triangleOf(a.re, side)), im };
}

/** Copies what a view of this mode stores, and leaves the rest of `target` alone. */
export function copyTriangle(target: Parts, source: Parts, mode: TriangularMode): void {
  eachPart((part) => copyStored(triangleOf(target[part], mode), target[part], source[part]));
}

export function makeDiagonalReal(a: Parts): void {
  fillConstant(diagonalOf(a.im), 0);
}

export function hasZeroOnDiagonal(a: Parts): boolean {
  for (let k = 0; k < Math.min(a.re.rows, a.re.cols); k++) if (coefficientOf(a, k, k).equals(0)) return true;
  return false;
}

/** Overwrites `x` with the solution of `t * solution = x`, reading one triangle of `t`. Halving leaves nearly all the work to products. */
export function substitute(t: Parts, x: Parts, isLower: boolean, isUnit: boolean): void {
  const { rows: n, cols } = x.re;
  if (n > 1) {
    const half = n >> 1;
    const [first, second] = isLower ? [0, half] : [n - half, 0];
    const [known, rest] = [blockOfParts(x, first, 0, half, cols), blockOfParts(x, second, 0, n - half, cols)];
    substitute(blockOfParts(t, first, first, half, half), known, isLower, isUnit);
    subtractProductOfParts(rest, blockOfParts(t, second, first, n - half, half), known);
    substitute(blockOfParts(t, second, second, n - half, n - half), rest, isLower, isUnit);
  } else if (n === 1 && !isUnit) divideParts(x, coefficientOf(t, 0, 0));
}
