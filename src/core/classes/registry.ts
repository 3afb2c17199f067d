import type { Scalar } from '../scalar.js';
import { FIXED, ROW_MAJOR, type Shape } from '../shape.js';
import type { MemoryState } from '../storage/strided.js';
import type { DenseKindName } from './dense.js';

/** What a generated class tells the rest of the library when it loads. */
export interface Registration {
  /** The class that users name. */
  readonly type: unknown;
  readonly name: string;
  /** The unchecked constructor: a vector takes its components, a matrix starts as zeros. */
  readonly Value: new (...components: number[]) => object;
}

/**
 * Whose data a small view has, and so what it checks before it reads. V8 can fold a test for each of these.
 * - `undefined`: the array of a fixed matrix, which needs no check.
 * - `null`: a vector or a quaternion, whose coefficients are fields.
 * - A number: a mapped buffer, which must keep that length.
 * - A record: a dynamic value, which may move.
 */
export type ViewMemory = MemoryState | number | null | undefined;

/** Makes a small view of one shape, unchecked. */
export type MakeView = (
  data: object,
  start: number,
  rowStep: number,
  colStep: number,
  traits: number,
  memory: ViewMemory,
) => unknown;

/** The place of one fixed shape, filled if its class is loaded. Classes find each other here, not by import. */
export interface Slot {
  loaded: Registration | undefined;
  /** A shipped class adds this once, so V8 takes it for a constant. */
  view?: MakeView;
}

/** The slots by dense kind and scalar, then by rows, then by columns. */
const slots: (Slot | undefined)[][][] = [[], [], [], [], [], [], [], []];

function slotsOf(denseKind: DenseKindName, scalar: Scalar): (Slot | undefined)[][] {
  const index = scalar === 'f64' ? 0 : scalar === 'f32' ? 1 : scalar === 'i32' ? 2 : 3;
  return slots[denseKind === 'array' ? index + 4 : index];
}

export function slotOf(denseKind: DenseKindName, scalar: Scalar, rows: number, cols: number): Slot {
  return ((slotsOf(denseKind, scalar)[rows] ??= [])[cols] ??= { loaded: undefined });
}

/** The generated class for this shape, if one is loaded. */
export function lookUp(denseKind: DenseKindName, shape: Shape): Registration | undefined {
  if ((shape.traits & (FIXED | ROW_MAJOR)) !== FIXED) return undefined;
  return slotsOf(denseKind, shape.scalar)[shape.rows]?.[shape.cols]?.loaded;
}
