import { eliminateColumn } from '../../core/fast/blocked-lu.js';
import { placeIn, type Block } from '../../core/fast/scratch.js';
import { placeOfPivot, swapColumns, swapRows } from './blocks.js';
import { naturalOrder, swapItems } from './orders.js';

export interface Orders {
  readonly rowOrder: number[];
  readonly colOrder: number[];
}

/** Overwrites `a` with L and U, whose product is the input with its rows and columns in the orders returned. */
export function factorFullLu(a: Block): Orders {
  const { data, rows, cols } = a;
  const rowOrder = naturalOrder(rows);
  const colOrder = naturalOrder(cols);
  for (let k = 0; k < Math.min(rows, cols); k++) {
    const { row: pivotRow, col: pivotCol } = placeOfPivot(a, k);
    if (data[placeIn(a, pivotRow, pivotCol)] === 0) break;
    swapRows(a, k, pivotRow);
    swapItems(rowOrder, k, pivotRow);
    swapColumns(a, k, pivotCol);
    swapItems(colOrder, k, pivotCol);
    eliminateColumn(a, k, cols);
  }
  return { rowOrder, colOrder };
}
