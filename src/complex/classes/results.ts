import { checkSizeLimit, describe, requireProduct, requireSameShape, wrongType } from '../../core/checks.js';
import { Dense } from '../../core/classes/dense.js';
import { destination, operand } from '../../core/classes/results.js';
import type { Scalar } from '../../core/scalar.js';
import { productShape, type Shape } from '../../core/shape.js';
import { allocate } from '../../core/storage/strided.js';
import {
  copyParts,
  copyPartsIfMisaligned,
  copyPartsIfOverlapping,
  partsBy,
  type Parts,
} from '../ops/parts.js';
import { multiplyParts } from '../ops/product.js';
import { ComplexDense, type ComplexKind } from './dense.js';

/** The parts of an operand, checked to be complex and of this kind and scalar. */
export function complexOperand(op: string, denseKind: ComplexKind, scalar: Scalar, value: unknown): Parts {
  if (value instanceof Dense) {
    throw new TypeError(`${op}: cannot mix complex and real, got ${describe(value)}; use fromParts`);
  }
  if (!(value instanceof ComplexDense)) throw wrongType(op, `a complex ${denseKind.real.name}`, value);
  operand(op, denseKind.real, scalar, value._re);
  return value._parts();
}

/** The parts of an operand for `receiver`, checked to be of the same kind and scalar. */
export function complexOperandFor(op: string, receiver: ComplexDense, value: unknown): Parts {
  return complexOperand(op, receiver._denseKind, receiver.scalar, value);
}

/** The parts of the receiver and of an operand of the same kind, scalar and shape. */
export function sameShapeParts(op: string, receiver: ComplexDense, other: unknown): [Parts, Parts] {
  const [a, b] = [receiver._parts(), complexOperandFor(op, receiver, other)];
  requireSameShape(op, a.re, b.re);
  return [a, b];
}

/** Where a result goes: `out`, once checked, or else a new value of zeros. */
export function complexDestination(
  op: string,
  denseKind: ComplexKind,
  shape: Shape,
  out: unknown,
): ComplexDense {
  if (out === undefined) {
    checkSizeLimit(op, shape.rows, shape.cols);
    return denseKind.wrap(partsBy(() => allocate(shape)));
  }
  complexOperand(`${op} (out)`, denseKind, shape.scalar, out);
  destination(op, denseKind.real, shape, (out as ComplexDense)._re);
  return out as ComplexDense;
}

/** A result that `fill` writes, reading each coefficient of the sources just before it writes the same one. */
export function coefficientWise(
  op: string,
  denseKind: ComplexKind,
  shape: Shape,
  out: unknown,
  sources: readonly Parts[],
  fill: (target: Parts, ...sources: Parts[]) => void,
): ComplexDense {
  const result = complexDestination(op, denseKind, shape, out);
  const target = result._parts();
  fill(
    target,
    ...(out === undefined ? sources : sources.map((source) => copyPartsIfMisaligned(source, target))),
  );
  return result;
}

/** A result that is a copy of `source`, converted to the scalar of `shape`. */
export function complexCopy(
  op: string,
  denseKind: ComplexKind,
  shape: Shape,
  source: Parts,
  out: unknown,
): ComplexDense {
  return coefficientWise(op, denseKind, shape, out, [source], copyParts);
}

export function complexProduct(denseKind: ComplexKind, a: Parts, b: Parts, out: unknown): ComplexDense {
  requireProduct('mul', a.re, b.re);
  const result = complexDestination('mul', denseKind, productShape(a.re, b.re), out);
  const target = result._parts();
  if (out === undefined) multiplyParts(target, a, b);
  else multiplyParts(target, copyPartsIfOverlapping(a, target), copyPartsIfOverlapping(b, target));
  return result;
}
