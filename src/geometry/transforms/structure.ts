import { dotOf, type List } from '../../core/ops/lists.js';
import { columnsOf, crossOf } from '../values.js';
import { AFFINE, ISOMETRY, PROJECTIVE, SCALING, TRANSLATION } from './kinds.js';

// Homogeneous matrices as column-major lists, in `n` dimensions.

/** How far from orthonormal the axes of an isometry may be. It lets in the drift of many products, but no real scale. */
const RIGID_TOLERANCE = 1e-3;

export function identityList(n: number): number[] {
  return Array.from({ length: n * n }, (_, k) => +(k % (n + 1) === 0));
}

export function homogeneousList(n: number, linear: List, translation: List = []): number[] {
  return identityList(n + 1).map((unit, k) => {
    const [i, j] = [k % (n + 1), Math.floor(k / (n + 1))];
    return i === n ? unit : j < n ? linear[i + j * n] : (translation[i] ?? 0);
  });
}

/** What keeps the matrix from being of this kind, if anything. */
export function faultOf(kind: number, n: number, list: List): string | undefined {
  if (kind === PROJECTIVE) return undefined;
  const columns = columnsOf(list, n + 1);
  const [axes, origin] = [columns.slice(0, n), columns[n]];
  if (axes.some((axis) => axis[n] !== 0) || !(Math.abs(origin[n] - 1) <= 1e-6)) {
    return `its last row is not ${'0 '.repeat(n)}1`;
  }
  if (kind === AFFINE) return undefined;
  if (kind === ISOMETRY) {
    const isRigid = axes.every((a, i) =>
      axes.every((b, j) => Math.abs(dotOf(a, b) - +(i === j)) <= RIGID_TOLERANCE),
    );
    if (!isRigid) return 'its linear part is not orthonormal';
    const [x, y, z = [0, 0, 1]] = axes;
    return dotOf(crossOf(x, y), z) > 0 ? undefined : 'it mirrors';
  }
  const isFree = (i: number, j: number): boolean => i === n || (kind === SCALING ? i === j : j === n);
  const isPlain = columns.every((column, j) =>
    column.every((value, i) => isFree(i, j) || value === +(i === j)),
  );
  return isPlain ? undefined : `it does more than ${kind === TRANSLATION ? 'translate' : 'scale'}`;
}
