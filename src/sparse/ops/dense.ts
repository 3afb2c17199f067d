import { copyInto, storeDoubles } from '../../core/ops/coefficient-wise.js';
import { isList } from '../../core/fast/packing.js';
import { overlaps } from '../../core/storage/overlap.js';
import type { Store } from '../../core/storage/store.js';
import { doublesStore, isTyped, PACKED_LIMIT, packedList } from '../../core/storage/strided.js';
import type { Compressed } from '../storage/compressed.js';
import { timesList } from './products.js';

/** Column `col` of a column-major array. */
export function columnIn(data: Float64Array, rows: number, col: number): Float64Array {
  return data.length === rows ? data : data.subarray(col * rows, (col + 1) * rows);
}

/** The store's own memory, where that is column-major doubles with no gaps. */
function ownDoubles(store: Store): Float64Array | undefined {
  if (!(isTyped(store) && store.data instanceof Float64Array)) return undefined;
  const { rows, cols, data, offset, rowStep, colStep } = store;
  if ((rows > 1 && rowStep !== 1) || (cols > 1 && colStep !== rows)) return undefined;
  return data.length === rows * cols ? data : data.subarray(offset, offset + rows * cols);
}

/** Short arrays that are not in use, by length. A small vector is in a plain array, and so is copied at every product. */
const spares: (Float64Array[] | undefined)[] = [];

function borrow({ rows, cols }: Store): Float64Array {
  return spares[rows * cols]?.pop() ?? new Float64Array(rows * cols);
}

function giveBack(array: Float64Array): void {
  if (array.length <= PACKED_LIMIT) (spares[array.length] ??= []).push(array);
}

/** Whether the target is a map over the array that `data()` of a sparse matrix gave out. */
function holdsValuesOf(target: Store, a: Compressed): boolean {
  return isTyped(target) && target.memory.exposed && target.data.buffer === a.values.buffer;
}

/** Runs a product of `a` and `source` into `target`, through copies where layout or overlap calls for them. */
export function multiplyInto(
  target: Store,
  a: Compressed,
  source: Store,
  multiply: (x: Float64Array, y: Float64Array) => void,
): void {
  const own = ownDoubles(source);
  const x = own ?? borrow(source);
  if (!own) copyInto(doublesStore(x, source.rows, source.cols), source);
  const direct = overlaps(source, target) || holdsValuesOf(target, a) ? undefined : ownDoubles(target);
  const y = direct ?? borrow(target);
  multiply(x, y);
  if (!own) giveBack(x);
  if (direct) return;
  storeDoubles(target, y);
  giveBack(y);
}

/** With more entries than this, a product repays copying its vectors to typed arrays. */
const FEW_ENTRIES = 4096;

/** `target = a * source`, if that is a vector in a plain array. `isNew` tells that the target holds zeros, and overlaps nothing. */
export function multiplyShortVector(target: Store, a: Compressed, source: Store, isNew: boolean): boolean {
  if (!(source.cols === 1 && isList(source) && isList(target) && a.starts[a.cols] <= FEW_ENTRIES))
    return false;
  const y = isNew && target.scalar === 'f64' ? target.data : packedList(target.rows);
  timesList(a, source.data, y);
  if (y !== target.data) storeDoubles(target, y);
  return true;
}
