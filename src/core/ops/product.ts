import type { Store } from '../storage/store.js';
import { installed } from './accelerator.js';
import { copyIfOverlapping, fillWith } from './coefficient-wise.js';
import { startOf } from './folds.js';
import { formulasOf, type Formula } from './formulas.js';

/** Writes the matrix product. The target may overlap either factor. */
export function multiply(target: Store, left: Store, right: Store): void {
  const a = copyIfOverlapping(left, target);
  const b = copyIfOverlapping(right, target);
  if (installed.accelerator?.multiply(target, a, b)) return;
  const addProduct = formulasOf(a.scalar).addScaled as Formula;
  const depth = a.cols;
  const start = startOf('sum', depth);
  fillWith(target, (i, j) => {
    let total = start;
    for (let k = 0; k < depth; k++) total = addProduct(total, a.get(i, k), b.get(k, j));
    return total;
  });
}
