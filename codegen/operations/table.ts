import { COEFFICIENT_WISE } from './coefficient-wise.js';
import { SHAPES, type Operation, type Receiver, type Shape } from './operation.js';
import { REDUCTIONS } from './reductions.js';
import { SQUARES } from './squares.js';
import { VECTORS } from './vectors.js';

/** Every method that is a formula of its operands' coefficients. */
export const OPERATIONS: readonly Operation[] = [...COEFFICIENT_WISE, ...REDUCTIONS, ...VECTORS, ...SQUARES];

export function operationsOf(receiver: Receiver): Operation[] {
  return OPERATIONS.filter(({ of }) => of.includes(receiver));
}

export function fitsShape({ shape = 'any' }: Operation, given: Shape): boolean {
  return SHAPES[shape](given);
}

/** The operations that the fixed class of this shape has as unrolled methods. */
export function unrolledOperations(receiver: Receiver, shape: Shape): Operation[] {
  const fitsScalar = ({ scalars }: Operation): boolean =>
    !scalars || (scalars === 'floats' && shape.scalar !== 'i32');
  return operationsOf(receiver).filter(
    (entry) => fitsShape(entry, shape) && fitsScalar(entry) && entry.unrolled?.(shape),
  );
}
