// The types of the parameters that a kernel addresses at run time.

import type { NumericScalar } from '../../../src/core/scalar.js';
import type { ElementType } from '../../graph/effects.js';

export const ARRAY_CLASSES: Readonly<Record<ElementType, string>> = {
  f32: 'Float32Array',
  f64: 'Float64Array',
  i8: 'Int8Array',
  u8: 'Uint8Array',
  u8c: 'Uint8ClampedArray',
  i16: 'Int16Array',
  u16: 'Uint16Array',
  i32: 'Int32Array',
  u32: 'Uint32Array',
};

/** A matrix or an array whose type leaves a size open. */
export interface DynamicType {
  readonly category: 'matrix' | 'array';
  readonly scalar: NumericScalar;
  readonly rows: number | undefined;
  readonly cols: number | undefined;
}

export interface BufferLayout {
  readonly sort: 'buffer';
  readonly element: ElementType;
  /** Missing for a typed array. */
  readonly matrix?: DynamicType;
}

/** The layout of a typed array, from its `Symbol.toStringTag`. */
export function typedArrayLayout(tag: unknown): BufferLayout | undefined {
  const element = (Object.keys(ARRAY_CLASSES) as ElementType[]).find((key) => ARRAY_CLASSES[key] === tag);
  return element && { sort: 'buffer', element };
}
