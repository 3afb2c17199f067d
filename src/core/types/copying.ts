import type { FloatScalar, Scalar } from '../scalar.js';
import type { AccessApi } from './access.js';
import type { FillingApi } from './filling.js';
import type { Access, DenseKind, Operand, Out, ValueKind, Writable } from './operands.js';
import type { RearrangingApi } from './rearranging.js';
import type { SameShape } from './rules.js';
import type { Value, Written } from './values.js';

/** Copies in and out. */
export interface CopyingApi<
  in out W extends ValueKind,
  out S extends Scalar,
  out R extends number,
  out C extends number,
  out A extends Access,
>
  extends
    AccessApi<W, S, R, C, A>,
    FillingApi<Written<W, S>>,
    RearrangingApi<W extends DenseKind ? DenseKind : ValueKind, R, C> {
  /** A copy that owns its coefficients. */
  clone(out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** A copy in another scalar. To `i32` it drops the fraction and wraps; to `bool`, anything but zero is true. */
  cast<S2 extends (W extends DenseKind ? Scalar : FloatScalar)>(
    scalar: S2,
    out?: Out<W, NoInfer<S2>, R, C>,
  ): Value<W, S2, R, C>;
  /** A copy with rows and columns exchanged, and nothing conjugated. */
  transpose(out?: Out<W, S, C, R>): Value<W, S, C, R>;
  /** Copies `other` in. A dynamic value takes on its size; a view must have it already. */
  assign<R2 extends number, C2 extends number>(
    this: Writable,
    other: Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>,
  ): this;
  /** Exchanges coefficients with a value of the same shape. */
  swap<R2 extends number, C2 extends number>(
    this: Writable,
    other: Writable & Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>,
  ): this;
}
