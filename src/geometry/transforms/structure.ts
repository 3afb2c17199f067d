import type { List } from '../../core/ops/lists.js';
import { AFFINE, ISOMETRY, PROJECTIVE, SCALING, TRANSLATION } from './kinds.js';

// Homogeneous matrices as column-major lists, in `n` dimensions.

/** How far from orthonormal the axes of an isometry may be. It lets in the drift of many products, but no real scale. */
const RIGID_TOLERANCE = 1e-3;

/** The linear map that scales each axis by its factor. */
export function diagonalList(n: number, s: List): number[] {
  return n === 2 ? [s[0], 0, 0, s[1]] : [s[0], 0, 0, 0, s[1], 0, 0, 0, s[2]];
}

export function identityList(n: number): number[] {
  return diagonalList(n, [1, 1, 1]);
}

/** The matrix with the linear part `a` and the translation `t`. */
export function homogeneousList(n: number, a: List, t: List = [0, 0, 0]): number[] {
  return n === 2
    ? [a[0], a[1], 0, a[2], a[3], 0, t[0], t[1], 1]
    : [a[0], a[1], a[2], 0, a[3], a[4], a[5], 0, a[6], a[7], a[8], 0, t[0], t[1], t[2], 1];
}

function hasAffineRow(n: number, m: List): boolean {
  for (let j = 0; j < n; j++) if (m[n + j * (n + 1)] !== 0) return false;
  return Math.abs(m[n * (n + 2)] - 1) <= 1e-6;
}

function isOrthonormal(n: number, m: List): boolean {
  const step = n + 1;
  for (let a = 0; a < n * step; a += step) {
    for (let b = 0; b <= a; b += step) {
      const dot = m[a] * m[b] + m[a + 1] * m[b + 1] + m[a + 2] * m[b + 2];
      if (!(Math.abs(dot - (a === b ? 1 : 0)) <= RIGID_TOLERANCE)) return false;
    }
  }
  return true;
}

/** The determinant of the linear part. */
function volumeOf(n: number, m: List): number {
  if (n === 2) return m[0] * m[4] - m[1] * m[3];
  return (
    (m[1] * m[6] - m[2] * m[5]) * m[8] +
    (m[2] * m[4] - m[0] * m[6]) * m[9] +
    (m[0] * m[5] - m[1] * m[4]) * m[10]
  );
}

/** Whether it differs from the identity only where a translation, or else a scaling, may. */
function isElementary(kind: number, n: number, m: List): boolean {
  for (let j = 0; j <= n; j++) {
    for (let i = 0; i < n; i++) {
      const isFree = kind === SCALING ? i === j : j === n;
      if (!isFree && m[i + j * (n + 1)] !== (i === j ? 1 : 0)) return false;
    }
  }
  return true;
}

/** What keeps the matrix from being of this kind, if anything. */
export function faultOf(kind: number, n: number, m: List): string | undefined {
  if (kind === PROJECTIVE) return undefined;
  if (!hasAffineRow(n, m)) return `its last row is not ${'0 '.repeat(n)}1`;
  if (kind === AFFINE) return undefined;
  if (kind === ISOMETRY) {
    if (!isOrthonormal(n, m)) return 'its linear part is not orthonormal';
    return volumeOf(n, m) > 0 ? undefined : 'it mirrors';
  }
  return isElementary(kind, n, m)
    ? undefined
    : `it does more than ${kind === TRANSLATION ? 'translate' : 'scale'}`;
}
