import { divide, rotate } from '../../core/fast/columns.js';
import { setProduct } from '../../core/fast/product.js';
import { placeIn, scratchIdentity, scratchZeros, withScratch, type Block } from '../../core/fast/scratch.js';
import { fillConstant } from '../../core/ops/coefficient-wise.js';
import { blockOf } from '../../core/storage/windows.js';
import { copyColumn, lengthOfRun } from './blocks.js';
import { columnsInOrder, naturalOrder } from './orders.js';
import { secularRoot } from './secular.js';

// The SVD of an upper bidiagonal matrix. Taking one row out leaves two smaller bidiagonal matrices, the first
// with a column more than it has rows. In their singular vectors, the whole is a diagonal matrix with that one
// row filled in, whose singular values are the roots of a secular equation.

/** Beside a problem scaled to 1, a weight or a gap this small is set to zero. Twice epsilon. */
const NEGLIGIBLE = 4.440892098500626e-16;

/** The filled row's own weight cannot be set to zero, so it is kept above this. */
const LEAST_WEIGHT = 1e-30;

/** One merge: the diagonal, the filled row (number `middle`), and the bases that they are written in. */
interface Merge {
  readonly poles: Float64Array;
  readonly weights: Float64Array;
  readonly middle: number;
  readonly left: Block | undefined;
  readonly right: Block;
}

/** Moves the weight of column `from` onto column `onto`, by turning those columns of each basis. */
function mergeWeights(weights: Float64Array, onto: number, from: number, bases: (Block | undefined)[]): void {
  const length = Math.hypot(weights[onto], weights[from]);
  const [cos, sin] = [weights[onto] / length, weights[from] / length];
  for (const basis of bases) {
    if (basis) rotate(basis.rows, basis.data, placeIn(basis, 0, onto), placeIn(basis, 0, from), cos, sin);
  }
  weights[onto] = length;
  weights[from] = 0;
}

/** Sets aside each column that is a singular vector already. Returns the others, by rising pole. */
function deflate({ poles, weights, middle, left, right }: Merge): number[] {
  const n = poles.length;
  if (Math.abs(weights[middle]) < LEAST_WEIGHT) weights[middle] = LEAST_WEIGHT;
  if (weights.length > n) mergeWeights(weights, middle, n, [right]);
  const kept = [middle];
  for (const k of naturalOrder(n).sort((i, j) => poles[i] - poles[j])) {
    if (k === middle || Math.abs(weights[k]) <= NEGLIGIBLE) continue;
    const last = kept[kept.length - 1];
    if (poles[k] - poles[last] > NEGLIGIBLE) kept.push(k);
    else if (last === middle) {
      mergeWeights(weights, middle, k, [right]);
      poles[k] = 0;
    } else {
      mergeWeights(weights, k, last, [left, right]);
      kept[kept.length - 1] = k;
    }
  }
  return kept;
}

/** The weights for which the computed roots are exact. Vectors made from them are orthogonal however close the roots. */
function exactWeights(poles: Float64Array, weights: Float64Array, gaps: Block): Float64Array {
  const n = poles.length;
  return weights.map((weight, i) => {
    let square = -gaps.data[placeIn(gaps, i, n - 1)];
    for (let root = 0; root < n - 1; root++) {
      const other = poles[root < i ? root : root + 1];
      square *= gaps.data[placeIn(gaps, i, root)] / ((poles[i] - other) * (poles[i] + other));
    }
    return Math.sign(weight) * Math.sqrt(Math.abs(square));
  });
}

/** Replaces the `kept` columns of `basis` by their combinations in the normalised columns of `vectors`. */
function recombine(basis: Block, kept: readonly number[], vectors: Block): void {
  for (let col = 0; col < vectors.cols; col++) {
    const at = placeIn(vectors, 0, col);
    divide(vectors.rows, vectors.data, at, lengthOfRun(vectors.rows, vectors.data, at));
  }
  withScratch(() => {
    const combined = scratchZeros(basis.rows, kept.length);
    setProduct(combined, columnsInOrder(basis, kept), vectors);
    kept.forEach((to, from) => copyColumn(basis, to, combined, from));
  });
}

/** Overwrites the poles with the singular values, and the bases with the singular vectors. */
function solveMerge(merge: Merge): boolean {
  const kept = deflate(merge);
  const n = kept.length;
  const [poles, given] = [merge.poles, merge.weights].map((all) => Float64Array.from(kept, (k) => all[k]));
  const vectors = scratchZeros(n, n);
  const { data } = vectors;
  for (let k = 0; k < n; k++) {
    const root = secularRoot(poles, given, k, data.subarray(placeIn(vectors, 0, k), placeIn(vectors, n, k)));
    if (root === undefined) return false;
    merge.poles[kept[k]] = root;
  }
  const weights = exactWeights(poles, given, vectors);
  const left = merge.left && scratchZeros(n, n);
  for (let k = 0; k < n; k++) {
    for (let i = 0, at = placeIn(vectors, 0, k); i < n; i++, at++) {
      data[at] = weights[i] / data[at];
      if (left) left.data[placeIn(left, i, k)] = i === 0 ? -1 : poles[i] * data[at];
    }
  }
  recombine(merge.right, kept, vectors);
  if (merge.left && left) recombine(merge.left, kept, left);
  return true;
}

/** Without `left`, `right` holds only the first and the last row of each part's basis, which is all that a merge reads. */
interface Problem {
  readonly diagonal: Float64Array;
  readonly above: Float64Array;
  readonly left: Block | undefined;
  readonly right: Block;
}

/** Solves the part with `rows` rows and `cols` columns, as many or one more, from (`start`, `start`). */
function solvePart(problem: Problem, start: number, rows: number, cols: number): boolean {
  if (rows === 0) return true;
  const middle = rows >> 1;
  const split = middle + 1;
  if (
    !solvePart(problem, start, middle, split) ||
    !solvePart(problem, start + split, rows - split, cols - split)
  )
    return false;

  const left = problem.left && blockOf(problem.left, start, start, rows, rows);
  const right = left
    ? blockOf(problem.right, start, start, cols, cols)
    : blockOf(problem.right, 0, start, 2, cols);
  const poles = problem.diagonal.subarray(start, start + rows);
  const [corner, link] = [poles[middle], split < cols ? problem.above[start + middle] : 0];
  poles[middle] = 0;
  const scale = poles.reduce(
    (most, pole) => Math.max(most, pole),
    Math.max(Math.abs(corner), Math.abs(link)),
  );
  const [lastOfFirst, firstOfSecond] = left ? [middle, split] : [1, 0];
  const weights = new Float64Array(cols).map((_, k) =>
    k < split ? (corner / scale) * right.get(lastOfFirst, k) : (link / scale) * right.get(firstOfSecond, k),
  );
  if (!left && split < cols) {
    fillConstant(blockOf(right, 1, 0, 1, split), 0);
    fillConstant(blockOf(right, 0, split, 1, cols - split), 0);
  }
  if (scale === 0) return true;
  divide(rows, poles, 0, scale);
  const isSolved = withScratch(() => solveMerge({ poles, weights, middle, left, right }));
  for (let k = 0; k < rows; k++) poles[k] *= scale;
  return isSolved;
}

/** Overwrites `diagonal` with the singular values, in no order. `undefined` at a cap on iterations. */
export function bidiagonalSvd(
  diagonal: Float64Array,
  above: Float64Array,
  wantsVectors: boolean,
): { left: Block | undefined; right: Block } | undefined {
  const n = diagonal.length;
  const left = wantsVectors ? scratchIdentity(n, n) : undefined;
  const right = wantsVectors ? scratchIdentity(n, n) : scratchZeros(2, n);
  if (!wantsVectors) fillConstant(right, 1);
  return solvePart({ diagonal, above, left, right }, 0, n, n) ? { left, right } : undefined;
}
