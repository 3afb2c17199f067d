import type { Scalar } from '../scalar.js';
import type { Dynamic } from '../shape.js';
import type { FormatOptions } from '../text/format.js';
import type { Product } from './numbers.js';
import type { Access, Operand, Out, Shaped, ValueKind, Writable } from './operands.js';
import type { Index, SameShape } from './rules.js';
import type { Read, View, Written } from './values.js';

type Known<N> = N extends number ? (number extends N ? never : N) : N;

type DimensionOf<N> = N extends number ? N : number;

/** The shape and the single coefficients of a real or a complex value. */
export interface AccessApi<
  in out W extends ValueKind,
  out S extends Scalar,
  out R extends number,
  out C extends number,
  out A extends Access,
>
  extends Operand<W, S, R, C>, Out<W, S, R, C, A>, Iterable<Read<W, S>> {
  /** Whether it has this shape, narrowing the type if so. `Dynamic` matches any size. */
  hasShape<R2 extends number | typeof Dynamic, C2 extends number | typeof Dynamic>(
    rows: R2 & Known<R2>,
    cols: C2 & Known<C2>,
  ): this is View<W, S, R & DimensionOf<R2>, C & DimensionOf<C2>, A>;
  /** Whether it has this shape. */
  hasShape(rows: number | typeof Dynamic, cols: number | typeof Dynamic): boolean;
  /** The number of coefficients. */
  readonly size: number;
  /** The coefficient at a column-major index. */
  at<I extends number>(index: Index<I, Product<R, C>, R, C>): Read<W, S>;
  /** The coefficient in a row and a column. */
  at<I extends number, J extends number>(row: Index<I, R, R, C>, col: Index<J, C, R, C>): Read<W, S>;
  /** Changes the coefficient at a column-major index. */
  setAt<I extends number>(this: Writable, index: Index<I, Product<R, C>, R, C>, value: Written<W, S>): this;
  /** Changes the coefficient in a row and a column. */
  setAt<I extends number, J extends number>(
    this: Writable,
    row: Index<I, R, R, C>,
    col: Index<J, C, R, C>,
    value: Written<W, S>,
  ): this;
  /** As `at`, with no check of the index at run time. */
  coeff<I extends number>(index: Index<I, Product<R, C>, R, C>): Read<W, S>;
  /** As `at`, with no check of the index at run time. */
  coeff<I extends number, J extends number>(row: Index<I, R, R, C>, col: Index<J, C, R, C>): Read<W, S>;
  /** As `setAt`, with no check of the index at run time. */
  setCoeff<I extends number>(
    this: Writable,
    index: Index<I, Product<R, C>, R, C>,
    value: Written<W, S>,
  ): this;
  /** As `setAt`, with no check of the index at run time. */
  setCoeff<I extends number, J extends number>(
    this: Writable,
    row: Index<I, R, R, C>,
    col: Index<J, C, R, C>,
    value: Written<W, S>,
  ): this;
  /** The one coefficient of a 1x1. */
  value<R1 extends number, C1 extends number>(this: Shaped<R1, C1> & SameShape<R1, C1, 1, 1>): Read<W, S>;
  /** The coefficients as nested arrays, a row each. */
  toRows(): Read<W, S>[][];
  /** Text in a layout of your choice. */
  format(options?: FormatOptions): string;
}
