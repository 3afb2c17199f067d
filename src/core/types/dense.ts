import type { Scalar } from '../scalar.js';
import type { Access, Numeric, Operand, Out, ValueKind, Writable } from './operands.js';
import type { ReductionsApi } from './reductions.js';
import type { SameShape } from './rules.js';
import type { NumberFor, Read, Value, Written } from './values.js';

/** All that matrices and arrays share, real or complex. A last `out` receives the result, and may overlap any operand. */
export interface DenseApi<
  in out W extends ValueKind,
  out S extends Scalar,
  out R extends number,
  out C extends number,
  out A extends Access,
> extends ReductionsApi<W, S, R, C, A> {
  /** Every coefficient negated. */
  neg(this: Numeric, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** Every coefficient times `factor`. */
  scale(this: Numeric, factor: NumberFor<W>, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** `this + other * factor`, in one pass. */
  addScaled<R2 extends number, C2 extends number>(
    this: Numeric,
    other: Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>,
    factor: NumberFor<W>,
    out?: Out<W, S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Value<W, S, R & R2, C & C2>;
  /** Multiplies every coefficient by `factor`. */
  scaleInPlace(this: Writable & Numeric, factor: NumberFor<W>): this;
  /** `f` of each coefficient. */
  unaryExpr(f: (value: Read<W, S>) => Written<W, S>, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** `f` of each coefficient and the one at the same place in `other`. */
  binaryExpr<R2 extends number, C2 extends number>(
    other: Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>,
    f: (value: Read<W, S>, other: Read<W, S>) => Written<W, S>,
    out?: Out<W, S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Value<W, S, R & R2, C & C2>;
  /** The complex conjugate: for real scalars, a copy. */
  conjugate(out?: Out<W, S, R, C>): Value<W, S, R, C>;
}
