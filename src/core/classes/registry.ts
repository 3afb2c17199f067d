import { SCALARS } from '../scalar.js';
import { FIXED, ROW_MAJOR, type Shape } from '../shape.js';
import type { TypedStore } from '../storage/strided.js';
import type { Dense, DenseKindName } from './dense.js';

/** What a generated class tells the rest of the library when it loads. */
export interface Registration {
  /** The class that users name. */
  readonly type: unknown;
  /** The unchecked constructor: a vector takes its components, a matrix starts as zeros. */
  readonly Value: new (...components: number[]) => object;
  /** A faster view than the generic one over a buffer in the natural layout. */
  readonly Mapped: (new (store: TypedStore) => Dense) | undefined;
}

/** The place of one fixed shape, filled if its class is loaded. Classes find each other here, not by import. */
export interface Slot {
  loaded: Registration | undefined;
}

const slots = new Map<number, Slot>();

/** Dimensions from here on have no slot. */
const SLOT_LIMIT = 2048;

function keyOf(denseKind: DenseKindName, { scalar, rows, cols }: Omit<Shape, 'traits'>): number {
  return ((rows * SLOT_LIMIT + cols) * 4 + SCALARS.indexOf(scalar)) * 2 + (denseKind === 'array' ? 1 : 0);
}

export function slotOf(denseKind: DenseKindName, scalar: Shape['scalar'], rows: number, cols: number): Slot {
  const key = keyOf(denseKind, { scalar, rows, cols });
  const slot = slots.get(key) ?? { loaded: undefined };
  slots.set(key, slot);
  return slot;
}

/** The generated class for this shape, if one is loaded. */
export function lookUp(denseKind: DenseKindName, shape: Shape): Registration | undefined {
  const hasSlot = (shape.traits & (FIXED | ROW_MAJOR)) === FIXED && shape.cols < SLOT_LIMIT;
  return hasSlot ? slots.get(keyOf(denseKind, shape))?.loaded : undefined;
}
