// The library's own values of the rotations and shapes that are made of vectors and numbers.

import { compositeStore, isCompositeCategory } from '../../../src/runtime/composites.js';
import type { Store } from '../../../src/core/storage/store.js';
import { FIXED, shapeOf } from '../../../src/core/shape.js';
import * as orthant from '../../../src/index.js';
import { className, compositeNamed, type ValueType } from '../value-types.js';

/** The type of a value of the library, if it is one of these. */
export function compositeTypeOf(real: unknown): ValueType | undefined {
  const name =
    typeof real === 'object'
      ? real instanceof orthant.Frustum
        ? 'Frustum'
        : (real as { _name?: string } | null)?._name
      : undefined;
  return name === undefined ? undefined : compositeNamed(name);
}

export function newComposite(valueType: ValueType): object {
  return new (orthant as unknown as Record<string, new () => object>)[className(valueType)]();
}

/** The numbers of a value, if it is one of these. */
export function compositeStoreOf(real: unknown): Store | undefined {
  const valueType = compositeTypeOf(real);
  if (!valueType || !isCompositeCategory(valueType.category)) return undefined;
  return compositeStore(
    real as object,
    valueType.category,
    shapeOf(valueType.scalar, valueType.rows, 1, FIXED),
  );
}

/** Numbers on which no method fails, where a new value's will not do: no box is empty, and no two planes are parallel. */
export function harmlessComposite(
  { category }: ValueType,
  serial: number,
): ((index: number) => number) | undefined {
  if (category === 'plane') return (k) => (k === 1 ? serial : 1);
  return category === 'box' ? (k): number => k : undefined;
}
