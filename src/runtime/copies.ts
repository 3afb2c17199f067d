// Fused code on operands that it cannot read where they are.

import { Dense } from '../core/classes/dense.js';
import { copyInto } from '../core/ops/coefficient-wise.js';
import { READ_ONLY } from '../core/shape.js';
import { ComputedStore } from '../core/storage/computed.js';
import { overlaps } from '../core/storage/overlap.js';
import type { Store } from '../core/storage/store.js';
import { packedList, type StridedStore } from '../core/storage/strided.js';
import { directStore, packedIn, storeOf, type Layout, type Stored } from './operands.js';

function isDirect(operand: Stored, layout: Layout): boolean {
  return operand[layout.flag] ?? (!layout.hasFields && packedIn(operand, layout) !== undefined);
}

/** A value that fused code can read. Where its class is not loaded, an object that is stored alike. */
function directBlank({ slot, flag, hasFields, rows, cols }: Layout): Stored {
  if (slot.loaded) return new slot.loaded.Value(0, 0, 0, 0) as Stored;
  const storage = hasFields ? { _x: 0.5, _y: 0.5, _z: 0.5, _w: 0.5 } : { _m: packedList(rows * cols) };
  return { [flag]: true, ...storage } as unknown as Stored;
}

/** Whether any of the operands is a map of the plain array `list`, or a view of one. */
export function isMappedBy(list: unknown, ...operands: unknown[]): boolean {
  const reads = (store: Store): boolean =>
    store instanceof ComputedStore ? store.sources.some(reads) : (store as StridedStore).data === list;
  return operands.some((operand) => operand instanceof Dense && reads(operand._store()));
}

/**
 * Calls fused code on copies of the operands that are views, maps or dynamic, and copies back what it wrote. `roles` has
 * a letter for each: `r` is read, `w` is changed, and `o` takes a result. One more `w` says that a field of an object is
 * changed. False where only the plain function will do.
 */
export function throughCopies(
  fused: (...operands: Stored[]) => boolean,
  layouts: readonly Layout[],
  roles: string,
  ...operands: unknown[]
): boolean {
  const stores: Store[] = [];
  for (const [k, layout] of layouts.entries()) {
    const store = storeOf(operands[k], layout);
    if (!store || (roles[k] !== 'r' && store.traits & READ_ONLY)) return false;
    // A list of indices may name a coefficient twice, and a nullary expression may read anything.
    if (store instanceof ComputedStore && !layout.Class && roles.includes('w')) return false;
    // Results are stored last, unless the fused code stores one itself and a changed copy goes back after it.
    const mayClash = (j: number): boolean =>
      roles[k] === 'o'
        ? roles[j] !== 'r' &&
          isDirect(operands[k] as Stored, layout) &&
          !isDirect(operands[j] as Stored, layouts[j])
        : roles[j] === 'w' || roles[k] === 'w';
    if (stores.some((earlier, j) => mayClash(j) && overlaps(earlier, store))) return false;
    stores.push(store);
  }
  const direct = layouts.map((layout, k) => {
    const operand = operands[k] as Stored;
    if (isDirect(operand, layout)) return operand;
    const copy = directBlank(layout);
    if (roles[k] !== 'o') copyInto(directStore(copy, layout), stores[k]);
    return copy;
  });
  const copyBack = (wanted: string): void =>
    direct.forEach((copy, k) => {
      if (copy !== operands[k] && wanted.includes(roles[k]))
        copyInto(stores[k], directStore(copy, layouts[k]));
    });
  try {
    if (direct.every((operand, k) => operand === operands[k]) || !fused(...direct)) return false;
  } catch (error) {
    // A loop that throws has changed its arguments as far as it got.
    copyBack('w');
    throw error;
  }
  copyBack('wo');
  return true;
}
