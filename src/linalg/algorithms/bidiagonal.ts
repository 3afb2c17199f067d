import { addMultiple } from '../../core/fast/columns.js';
import { placeIn, scratchZeros, type Block } from '../../core/fast/scratch.js';
import { blockOf } from '../../core/storage/windows.js';
import { bidiagonalSvd } from './divide-and-conquer.js';
import { jacobiTriplets } from './jacobi-svd.js';
import { columnsInOrder } from './orders.js';
import { applyReflectors, makeReflector, reflectColumns } from './reflectors.js';
import { expandedByReflectors, fallingOrder, inOrder, type Triplets } from './singular-triplets.js';

/** Up to this many columns Jacobi's method is no slower, and it keeps the digits of columns of unlike scale. */
const MOST_FOR_JACOBI = 16;

/** Reflects every row of `a`, a column at a time. The essential part follows `vectors[at]`. */
function reflectRows(a: Block, vectors: Float64Array, at: number, tau: number, sums: Block): void {
  const { data, rows, cols } = a;
  sums.data.fill(0, sums.offset, sums.offset + rows);
  for (let col = 0; col < cols; col++) {
    addMultiple(rows, sums.data, sums.offset, data, placeIn(a, 0, col), col === 0 ? 1 : vectors[at + col]);
  }
  for (let col = 0; col < cols; col++) {
    addMultiple(
      rows,
      data,
      placeIn(a, 0, col),
      sums.data,
      sums.offset,
      col === 0 ? -tau : -tau * vectors[at + col],
    );
  }
}

/** Reflections from the left and the right in turn leave two diagonals, whose SVD is found by divide and conquer. */
export function bidiagonalTriplets(a: Block, leftCols: number | undefined): Triplets | undefined {
  const { data, rows, cols: n } = a;
  if (n <= MOST_FOR_JACOBI) return jacobiTriplets(a, leftCols);
  const inner = n - 1;
  const [diagonal, leftTaus] = [new Float64Array(n), new Float64Array(n)];
  const [above, rightTaus] = [new Float64Array(inner), new Float64Array(inner)];
  const [rightVectors, sums] = [scratchZeros(inner, inner), scratchZeros(rows, 1)];
  for (let k = 0; k < n; k++) {
    const [corner, rest] = [placeIn(a, k, k), n - k - 1];
    leftTaus[k] = makeReflector(rows - k, data, corner);
    diagonal[k] = data[corner];
    if (rest === 0) break;
    reflectColumns(blockOf(a, k, k + 1, rows - k, rest), data, corner, leftTaus[k]);

    const at = placeIn(rightVectors, k, k);
    for (let col = 0; col < rest; col++) rightVectors.data[at + col] = data[placeIn(a, k, k + 1 + col)];
    rightTaus[k] = makeReflector(rest, rightVectors.data, at);
    above[k] = rightVectors.data[at];
    reflectRows(blockOf(a, k + 1, k + 1, rows - k - 1, rest), rightVectors.data, at, rightTaus[k], sums);
  }

  const bases = bidiagonalSvd(diagonal, above, leftCols !== undefined);
  if (!bases) return undefined;
  const order = fallingOrder(diagonal);
  const values = inOrder(diagonal, order);
  if (!bases.left || leftCols === undefined) return { values };
  const right = columnsInOrder(bases.right, order);
  applyReflectors(rightVectors, rightTaus, blockOf(right, 1, 0, inner, n), false);
  return {
    values,
    right,
    left: expandedByReflectors(a, leftTaus, columnsInOrder(bases.left, order), leftCols),
  };
}
