import type { FloatScalar } from '../../core/scalar.js';
import type { Operand, Out, DenseKind } from '../../core/types/operands.js';
import type { SameShape } from '../../core/types/rules.js';

// A complex value is of a kind of its own, so no real operation takes one.

export type ComplexOperand<
  W extends DenseKind,
  S extends FloatScalar,
  R extends number,
  C extends number,
> = Operand<`complex ${W}`, S, R, C>;

/** Where an R x C complex result may be written. */
export type ComplexOut<W extends DenseKind, S extends FloatScalar, R extends number, C extends number> = Out<
  `complex ${W}`,
  S,
  NoInfer<R>,
  NoInfer<C>
>;

/** An R2 x C2 operand that must have the shape R x C. */
export type Peer<
  W extends DenseKind,
  S extends FloatScalar,
  R extends number,
  C extends number,
  R2 extends number,
  C2 extends number,
> = ComplexOperand<W, S, R2, C2> & SameShape<R, C, R2, C2>;
