import { withScratch } from '../../core/fast/scratch.js';
import { fillWith, toDoubles } from '../../core/ops/coefficient-wise.js';
import { balance, exponentOf, timesPowerOfTwo } from '../../core/square/balance.js';
import { isWithinRange } from '../../core/square/determinant.js';
import { allocateScratch } from '../../core/storage/strided.js';
import { swapRows } from '../../linalg/algorithms/blocks.js';
import { naturalOrder, signOfOrder, swapItems } from '../../linalg/algorithms/orders.js';
import { Complex } from '../number/complex.js';
import { modulus } from '../number/range.js';
import { workingCopy, type ComplexBlock } from './blocks.js';
import { blockOfParts, coefficientOf, divideParts, eachPart, isFiniteParts, type Parts } from './parts.js';
import { subtractProductOfParts } from './product.js';
import { substitute } from './triangles.js';

function eliminateColumn(a: ComplexBlock, order: number[], k: number): void {
  let [pivot, largest] = [k, 0];
  for (let i = k; i < a.re.rows; i++) {
    const size = modulus(a.re.get(i, k), a.im.get(i, k));
    if (size > largest) [pivot, largest] = [i, size];
  }
  eachPart((part) => swapRows(a[part], k, pivot));
  swapItems(order, k, pivot);
  if (largest > 0) divideParts(blockOfParts(a, k + 1, k, a.re.rows - k - 1, 1), coefficientOf(a, k, k));
}

function eliminateColumns(a: ComplexBlock, order: number[], from: number, count: number): void {
  if (count === 1) return eliminateColumn(a, order, from);
  const half = count >> 1;
  const [middle, rest, below] = [from + half, count - half, a.re.rows - from - half];
  eliminateColumns(a, order, from, half);
  const upper = blockOfParts(a, from, middle, half, rest);
  substitute(blockOfParts(a, from, from, half, half), upper, true, true);
  subtractProductOfParts(
    blockOfParts(a, middle, middle, below, rest),
    blockOfParts(a, middle, from, below, half),
    upper,
  );
  eliminateColumns(a, order, middle, rest);
}

/** Overwrites the square `a` with L and U. Row k of what they factor is row `order[k]` of the input. */
export function eliminate(a: ComplexBlock): number[] {
  const order = naturalOrder(a.re.rows);
  if (order.length > 0) eliminateColumns(a, order, 0, order.length);
  return order;
}

function shifted({ re, im }: Complex, exponent: number): Complex {
  return new Complex(timesPowerOfTwo(re, exponent), timesPowerOfTwo(im, exponent));
}

function exponentOfLargerPart({ re, im }: Complex): number {
  return Math.max(exponentOf(re), exponentOf(im));
}

/** The determinant times `2 ** shift`. The exponent is carried apart, so only the result can leave the range. */
export function determinantOfFactors(lu: Parts, order: readonly number[], shift = 0): Complex {
  let [product, exponent] = [new Complex(signOfOrder(order)), shift];
  for (let k = 0; k < order.length; k++) {
    const pivot = coefficientOf(lu, k, k);
    if (pivot.equals(0)) return new Complex();
    const carried = exponentOfLargerPart(pivot) + exponentOfLargerPart(product);
    product = product.mul(shifted(pivot, -carried));
    exponent += carried;
  }
  return shifted(product, exponent);
}

export function complexDeterminant(source: Parts): Complex {
  return withScratch(() => {
    const a = workingCopy(source);
    if (!isFiniteParts(a)) return new Complex(NaN, NaN);
    const sizes = allocateScratch(a.re);
    fillWith(sizes, (i, j) => Math.max(Math.abs(a.re.get(i, j)), Math.abs(a.im.get(i, j))));
    // Pivoting by size goes wrong where rows differ greatly in scale.
    if (isWithinRange(sizes, 1e8)) return determinantOfFactors(a, eliminate(a));
    const balanced = balance(toDoubles(sizes), sizes.rows);
    if (!balanced) return new Complex();
    const { rowShifts, colShifts } = balanced;
    eachPart((part) =>
      fillWith(a[part], (i, j) => timesPowerOfTwo(a[part].get(i, j), rowShifts[i] + colShifts[j])),
    );
    const shift = [...rowShifts, ...colShifts].reduce((sum, value) => sum + value, 0);
    return determinantOfFactors(a, eliminate(a), -shift);
  });
}
