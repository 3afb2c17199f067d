import type { Store } from '../storage/store.js';
import { installed } from './accelerator.js';
import { copyIfOverlapping } from './coefficient-wise.js';
import { startOf } from './folds.js';
import { formulasOf, type Formula } from './formulas.js';

/** Writes the matrix product. The target may overlap either factor. */
export function multiply(target: Store, left: Store, right: Store): void {
  multiplyApart(target, copyIfOverlapping(left, target), copyIfOverlapping(right, target));
}

/** The same where it overlaps neither, and reading them cannot fail. */
export function multiplyApart(target: Store, a: Store, b: Store): void {
  if (installed.accelerator?.multiply(target, a, b)) return;
  const addProduct = formulasOf(a.scalar).addScaled as Formula;
  const depth = a.cols;
  for (let j = 0; j < target.cols && target.rows > 0; j++) {
    for (let i = 0; i < target.rows; i++) {
      let total = startOf('sum', depth);
      for (let k = 0; k < depth; k++) total = addProduct(total, a.get(i, k), b.get(k, j));
      target.set(i, j, total);
    }
  }
}
