// Which operands of fused code may be one object, or share one.

import { isCompositeCategory, vectorFieldsOf } from '../../../src/runtime/composites.js';
import type { Node } from '../../graph/nodes.js';
import type { MatrixSlot } from '../inputs.js';
import { isComposite, isInFields, storageName } from '../value-types.js';

/** The expression for each object that holds coefficients of an operand, with a name for how it holds them. */
function holdersOf({ valueType, holder }: MatrixSlot): [expression: string, storage: string][] {
  const { category, scalar, rows, cols } = valueType;
  if (!isCompositeCategory(category)) return [[holder, [scalar, rows, cols, isInFields(valueType)].join()]];
  // A shape hands out the very vectors that it is made of.
  const vectors = vectorFieldsOf(category).map((field): [string, string] => [
    `${holder}.${field}`,
    [scalar, 3, 1, true].join(),
  ]);
  return vectors.length > 0 ? vectors : [[holder, storageName(valueType)]];
}

/** Tests of which one holds where two operands share coefficients. */
export function aliasTests(a: MatrixSlot, b: MatrixSlot): string[] {
  return holdersOf(a).flatMap(([first, storage]) =>
    holdersOf(b).flatMap(([second, other]) => (storage === other ? `${first} === ${second}` : [])),
  );
}

/** The inputs of `alias` that a store to one coefficient of `slot` may overwrite. */
export function inputsUnder(slot: MatrixSlot, index: number, alias: MatrixSlot): Node[] {
  return isComposite(slot.valueType) || isComposite(alias.valueType) ? alias.inputs : [alias.inputs[index]];
}
