import { addMultiple, divide } from '../../core/fast/columns.js';
import { setProduct, subtractProduct } from '../../core/fast/product.js';
import {
  placeIn,
  scratchCopy,
  scratchIdentity,
  scratchZeros,
  withScratch,
  type Block,
} from '../../core/fast/scratch.js';
import { solveTriangular } from '../../core/fast/substitution.js';
import type { Doubles } from '../../core/storage/strided.js';
import { blockOf, transposed } from '../../core/storage/windows.js';
import { dotByHalves, hypotenuse, lengthOfRun } from './blocks.js';

// A Householder reflection is I - tau v v', where v is 1 followed by the "essential" part. Reflection k of a
// sequence keeps its essential part in column k, below the diagonal.

/** How many reflections are gathered into one pair of products. */
export const PANEL = 24;

/** Below this length the division that makes the essential part would meet subnormal numbers. */
const TINY = 1e-290;

/** 2^600, as a literal so that a bundler can drop it. */
const MAGNIFIER = 4.149515568880993e180;

/** Overwrites a run with the image of its first value and the essential part that sends the rest to zero. Returns tau. */
export function makeReflector(length: number, data: Float64Array, at: number): number {
  const tail = lengthOfRun(length - 1, data, at + 1);
  if (tail === 0) return 0;
  const head = data[at];
  const size = hypotenuse(head, tail);
  if (size < TINY) {
    divide(length, data, at, 1 / MAGNIFIER);
    const tau = makeReflector(length, data, at);
    data[at] /= MAGNIFIER;
    return tau;
  }
  // The sign opposite to the head's keeps `head - image` free of cancellation.
  const image = head >= 0 ? -size : size;
  divide(length - 1, data, at + 1, head - image);
  data[at] = image;
  return (image - head) / image;
}

/** Reflects the columns of `target` from `firstCol` up to `endCol`, from `firstRow` down. The essential part follows `vectors[at]`. */
export function reflectColumns(
  target: Block,
  vectors: Float64Array,
  at: number,
  tau: number,
  firstRow = 0,
  firstCol = 0,
  endCol: number = target.cols,
): void {
  const { data } = target;
  const length = target.rows - firstRow - 1;
  for (let col = firstCol; col < endCol && tau !== 0; col++) {
    const top = placeIn(target, firstRow, col);
    const weight = tau * (data[top] + dotByHalves(length, data, top + 1, vectors, at + 1));
    data[top] -= weight;
    addMultiple(length, data, top + 1, vectors, at + 1, -weight);
  }
}

/** The product of a panel's reflections is I - Y T Y', where the inverse of T is Y'Y above a diagonal of 1 / tau. */
function applyPanel(panel: Block, taus: Doubles, target: Block, isTransposed: boolean): void {
  const count = panel.cols;
  const y = scratchCopy(panel);
  for (let k = 0; k < count; k++) {
    y.data.fill(0, placeIn(y, 0, k), placeIn(y, k, k))[placeIn(y, k, k)] = 1;
  }
  const gram = scratchZeros(count, count);
  setProduct(gram, transposed(y), y);
  for (let k = 0; k < count; k++) gram.data[placeIn(gram, k, k)] = 1 / taus[k];
  const t = scratchIdentity(count, count);
  solveTriangular(gram, t, isTransposed, false);
  const [projections, weights] = [scratchZeros(count, target.cols), scratchZeros(count, target.cols)];
  setProduct(projections, transposed(y), target);
  setProduct(weights, t, projections);
  subtractProduct(target, y, weights);
}

/** Multiplies `target` on the left by Q, the product of the reflections, or by its transpose. */
export function applyReflectors(vectors: Block, taus: Doubles, target: Block, isTransposed: boolean): void {
  const width = target.cols < PANEL || taus.length < PANEL / 2 ? 1 : PANEL;
  const panels = Math.ceil(taus.length / width);
  for (let step = 0; step < panels; step++) {
    const k = width * (isTransposed ? step : panels - 1 - step);
    const count = Math.min(width, taus.length - k);
    if (count === 1) reflectColumns(target, vectors.data, placeIn(vectors, k, k), taus[k], k);
    else applyPanelAt(k, vectors, taus.slice(k, k + count), target, isTransposed);
  }
}

/** A function of its own, since inside its caller the closure would make every step allocate. */
function applyPanelAt(k: number, vectors: Block, taus: Doubles, target: Block, isTransposed: boolean): void {
  const below = blockOf(target, k, 0, target.rows - k, target.cols);
  withScratch(() => applyPanel(blockOf(vectors, k, k, below.rows, taus.length), taus, below, isTransposed));
}
