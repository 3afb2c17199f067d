import { placeIn, scratchZeros, type Block } from '../../core/fast/scratch.js';
import { copyColumn } from './blocks.js';

// Permutations, as lists of where each item comes from.

export function swapItems(list: number[] | Float64Array, first: number, second: number): void {
  const item = list[first];
  list[first] = list[second];
  list[second] = item;
}

/** 0, 1, 2 and so on: the order that changes nothing. */
export function naturalOrder(count: number): number[] {
  // A literal is several times quicker to make than a list that grows.
  if (count >= 2 && count <= 4) return count === 2 ? [0, 1] : count === 3 ? [0, 1, 2] : [0, 1, 2, 3];
  const order: number[] = [];
  for (let k = 0; k < count; k++) order.push(k);
  return order;
}

export function inverseOrder(order: readonly number[]): number[] {
  const inverse = order.slice();
  for (let k = 0; k < order.length; k++) inverse[order[k]] = k;
  return inverse;
}

/** 1 for an even permutation, -1 for an odd one. */
export function signOfOrder(order: readonly number[]): number {
  const sorted = order.slice();
  let sign = 1;
  for (let k = 0; k < sorted.length; k++) {
    for (; sorted[k] !== k; sign = -sign) swapItems(sorted, k, sorted[k]);
  }
  return sign;
}

/** A new block whose row k is row `order[k]` of `a`, or zeros where `a` has no such row. */
export function rowsInOrder(a: Block, order: readonly number[]): Block {
  const result = scratchZeros(order.length, a.cols);
  for (let col = 0; col < a.cols; col++) {
    const to = placeIn(result, 0, col);
    const from = placeIn(a, 0, col);
    for (let k = 0; k < order.length; k++)
      if (order[k] < a.rows) result.data[to + k] = a.data[from + order[k]];
  }
  return result;
}

/** The reverse: a new block whose row `order[k]` is row k of `a`, or zeros where `a` has no such row. */
export function restoredRows(a: Block, order: readonly number[]): Block {
  const result = scratchZeros(order.length, a.cols);
  for (let col = 0; col < a.cols; col++) {
    const to = placeIn(result, 0, col);
    const from = placeIn(a, 0, col);
    for (let k = 0; k < a.rows; k++) result.data[to + order[k]] = a.data[from + k];
  }
  return result;
}

/** A new block whose column k is column `order[k]` of `a`. */
export function columnsInOrder(a: Block, order: readonly number[]): Block {
  const result = scratchZeros(a.rows, order.length);
  for (let k = 0; k < order.length; k++) copyColumn(result, k, a, order[k]);
  return result;
}
