import { accelerate } from '../fast/accelerate.js';
import type { Loops } from '../fast/loops.js';
import type { NumericScalar } from '../scalar.js';
import { Dynamic } from '../shape.js';
import { defineGenericClass } from './define.js';
import type { DenseKindName } from './dense.js';
import { denseKindNamed } from './dense-kinds.js';

export type Dimension = number | typeof Dynamic;

/** A class whose values may be large, so it brings the fast loops with it. */
export function defineLargeClass<Class>(
  loops: Loops,
  name: string,
  denseKind: DenseKindName,
  scalar: NumericScalar,
  rows: Dimension,
  cols: Dimension,
  rowMajor = false,
): Class {
  accelerate(loops);
  const fixed = (size: Dimension): number | undefined => (size === Dynamic ? undefined : size);
  return defineGenericClass({
    name,
    denseKind: denseKindNamed(denseKind),
    scalar,
    rows: fixed(rows),
    cols: fixed(cols),
    rowMajor,
  }) as Class;
}
