import { divide, dotRuns, rotate } from '../../core/fast/columns.js';
import { placeIn, scratchCopy, scratchIdentity, scratchZeros, type Block } from '../../core/fast/scratch.js';
import { copyInto } from '../../core/ops/coefficient-wise.js';
import { blockOf } from '../../core/storage/windows.js';
import { lengthOfRun } from './blocks.js';
import { columnsInOrder, inverseOrder, rowsInOrder } from './orders.js';
import { factorQr } from './qr.js';
import { applyReflectors } from './reflectors.js';
import { expandedByReflectors, fallingOrder, inOrder, type Triplets } from './singular-triplets.js';

/** The cap on sweeps. Under ten is usual. */
const MOST_SWEEPS = 60;

/** Beside a matrix scaled to 1, a column this short has no direction that squares could resolve. */
const NULL_LENGTH = 1e-100;

/** Turns each pair of columns of `x` to right angles, and those of `turns` with them. Whether any pair needed it. */
function sweep(x: Block, turns: Block | undefined): boolean {
  const { data, rows: n } = x;
  const squaredLength = (col: number): number =>
    dotRuns(n, data, placeIn(x, 0, col), data, placeIn(x, 0, col));
  const squares = new Float64Array(n).map((_, col) => squaredLength(col));
  const tolerance = Math.sqrt(n) * Number.EPSILON;
  let hasTurned = false;
  for (let p = 0; p < n; p++) {
    for (let q = p + 1; q < n; q++) {
      const [first, second] = [squares[p], squares[q]];
      if (Math.min(first, second) < NULL_LENGTH ** 2) continue;
      const overlap = dotRuns(n, data, placeIn(x, 0, p), data, placeIn(x, 0, q));
      if (Math.abs(overlap) <= tolerance * Math.sqrt(first) * Math.sqrt(second)) continue;
      const cotangent = (first - second) / (2 * overlap);
      const tangent = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.sqrt(1 + cotangent * cotangent));
      const cos = 1 / Math.sqrt(1 + tangent * tangent);
      rotate(n, data, placeIn(x, 0, p), placeIn(x, 0, q), cos, cos * tangent);
      if (turns) rotate(n, turns.data, placeIn(turns, 0, p), placeIn(turns, 0, q), cos, cos * tangent);
      squares[p] += tangent * overlap;
      squares[q] -= tangent * overlap;
      // A length that shrank by cancellation is measured again.
      if (squares[p] < first / 4) squares[p] = squaredLength(p);
      if (squares[q] < second / 4) squares[q] = squaredLength(q);
      hasTurned = true;
    }
  }
  return hasTurned;
}

/** Makes the orthogonal columns of `x`, longest first, into a whole orthonormal basis. */
function completeBasis(x: Block, lengths: Float64Array): void {
  const n = x.rows;
  const known = lengths.filter((length) => length >= 2 * NULL_LENGTH).length;
  for (let col = 0; col < known; col++) divide(n, x.data, placeIn(x, 0, col), lengths[col]);
  if (known === n) return;
  const reflections = scratchCopy(blockOf(x, 0, 0, n, known));
  const rest = blockOf(x, 0, known, n, n - known);
  copyInto(rest, blockOf(scratchIdentity(n, n), 0, known, n, n - known));
  applyReflectors(reflections, factorQr(reflections, 'none').taus, rest, false);
}

/**
 * One-sided Jacobi on R', where a P = Q R. If R' J = W S has orthogonal columns, then a = (Q J) S (P W)'.
 * The pivoted QR grades the columns, so that few sweeps are needed and small singular values keep their digits.
 */
export function jacobiTriplets(a: Block, leftCols: number | undefined): Triplets | undefined {
  const n = a.cols;
  const { taus, colOrder } = factorQr(a, 'columns');
  const x = scratchZeros(n, n);
  for (let col = 0; col < n; col++) {
    for (let row = col; row < n; row++) x.data[placeIn(x, row, col)] = a.data[placeIn(a, col, row)];
  }
  const turns = leftCols === undefined ? undefined : scratchIdentity(n, n);
  for (let sweeps = 1; sweep(x, turns); sweeps++) if (sweeps === MOST_SWEEPS) return undefined;

  const lengths = new Float64Array(n).map((_, col) => lengthOfRun(n, x.data, placeIn(x, 0, col)));
  const order = fallingOrder(lengths);
  const values = inOrder(lengths, order);
  if (!turns || leftCols === undefined) return { values };
  const basis = columnsInOrder(x, order);
  completeBasis(basis, values);
  const left = expandedByReflectors(a, taus, columnsInOrder(turns, order), leftCols);
  return { values, left, right: rowsInOrder(basis, inverseOrder(colOrder)) };
}
