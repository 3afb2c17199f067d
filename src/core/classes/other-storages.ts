// How an unrolled vector method takes an operand or an `out` that is neither a value of its class nor a small view.

import { copyIfFallible, copyInto } from '../ops/coefficient-wise.js';
import { FALLIBLE } from '../shape.js';
import { asColumn } from '../storage/windows.js';
import type { Copying } from './copying.js';
import type { Dense } from './dense.js';
import { copied, sameShapeOperand, vectorOperand } from './results.js';

/**
 * Copies `operand` to the scratch value `right`, or throws as the generic method `op` would. With `isEitherWay`, a row may
 * stand for a column. The scratch value `left` is kept as it is, though reading the operand may run a user's code.
 */
export function readOperand(
  op: string,
  operand: unknown,
  left: object,
  right: object,
  isEitherWay: boolean,
): void {
  const target = (right as Dense)._store();
  const given = (isEitherWay ? vectorOperand : sameShapeOperand)(
    op,
    (right as Dense)._denseKind,
    target,
    operand,
  );
  const kept = given.traits & FALLIBLE ? (left as Copying).clone() : undefined;
  copyInto(asColumn(target), asColumn(copyIfFallible(given)));
  if (kept) (left as Copying).assign(kept);
}

/** Copies `result` to `out`, or throws as the generic method `op` would. */
export function writeResult(op: string, result: object, out: unknown): unknown {
  const source = (result as Dense)._store();
  return copied(op, (result as Dense)._denseKind, source, source, out);
}
