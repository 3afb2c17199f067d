import { addMultiple, divide } from '../../core/fast/columns.js';
import { placeIn, type Block } from '../../core/fast/scratch.js';
import { naturalOrder, placeOfPivot, swapColumns, swapItems, swapRows } from './blocks.js';

export interface Orders {
  readonly rowOrder: number[];
  readonly colOrder: number[];
}

/** Overwrites `a` with L and U, whose product is the input with its rows and columns in the orders returned. */
export function factorFullLu(a: Block): Orders {
  const { data, rows, cols } = a;
  const [rowOrder, colOrder] = [naturalOrder(rows), naturalOrder(cols)];
  for (let k = 0; k < Math.min(rows, cols); k++) {
    const [pivotRow, pivotCol] = placeOfPivot(a, k);
    if (data[placeIn(a, pivotRow, pivotCol)] === 0) break;
    swapRows(a, k, pivotRow);
    swapItems(rowOrder, k, pivotRow);
    swapColumns(a, k, pivotCol);
    swapItems(colOrder, k, pivotCol);
    const corner = placeIn(a, k, k);
    divide(rows - k - 1, data, corner + 1, data[corner]);
    for (let col = k + 1; col < cols; col++) {
      const top = placeIn(a, k, col);
      addMultiple(rows - k - 1, data, top + 1, data, corner + 1, -data[top]);
    }
  }
  return { rowOrder, colOrder };
}
