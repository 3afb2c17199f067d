import type { FloatScalar } from '../../core/scalar.js';
import type { FillingApi } from '../../core/types/filling.js';
import type { Access, DenseKind, Writable } from '../../core/types/operands.js';
import type { RearrangingApi } from '../../core/types/rearranging.js';
import type { ComplexLike } from '../number/complex.js';
import type { ComplexAccessApi } from './access.js';
import type { ComplexOut, Peer } from './operands.js';
import type { ComplexValue } from './values.js';

/** Copies in and out. */
export interface ComplexCopyingApi<
  in out W extends DenseKind,
  out S extends FloatScalar,
  out R extends number,
  out C extends number,
  out A extends Access,
>
  extends
    ComplexAccessApi<W, S, R, C, A>,
    FillingApi<ComplexLike>,
    RearrangingApi<DenseKind | `complex ${DenseKind}`, R, C> {
  /** A copy that owns its coefficients. */
  clone(out?: ComplexOut<W, S, R, C>): ComplexValue<W, S, R, C>;
  /** A copy whose parts are of another scalar. */
  cast<S2 extends FloatScalar>(scalar: S2, out?: ComplexOut<W, NoInfer<S2>, R, C>): ComplexValue<W, S2, R, C>;
  /** A copy with rows and columns exchanged, and nothing conjugated. */
  transpose(out?: ComplexOut<W, S, C, R>): ComplexValue<W, S, C, R>;
  /** Copies `other` in. A dynamic value takes on its size; a view must have it already. */
  assign<R2 extends number, C2 extends number>(this: Writable, other: Peer<W, S, R, C, R2, C2>): this;
  /** Exchanges coefficients with a value of the same shape. */
  swap<R2 extends number, C2 extends number>(
    this: Writable,
    other: Writable & Peer<W, S, R, C, R2, C2>,
  ): this;
}
