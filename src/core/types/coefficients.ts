import type { FormatOptions } from '../text/format.js';
import type { Product } from './numbers.js';
import type { Shaped, Writable } from './operands.js';
import type { Index, SameShape } from './rules.js';

/** The coefficients of a real or a complex value, which are read as T and written as `Given`. */
export interface CoefficientsApi<
  out T,
  out Given,
  out R extends number,
  out C extends number,
> extends Iterable<T> {
  /** The number of coefficients. */
  readonly size: number;
  /** The coefficient at a column-major index. */
  at<I extends number>(index: Index<I, Product<R, C>, R, C>): T;
  /** The coefficient in a row and a column. */
  at<I extends number, J extends number>(row: Index<I, R, R, C>, col: Index<J, C, R, C>): T;
  /** Changes the coefficient at a column-major index. */
  setAt<I extends number>(this: Writable, index: Index<I, Product<R, C>, R, C>, value: Given): this;
  /** Changes the coefficient in a row and a column. */
  setAt<I extends number, J extends number>(
    this: Writable,
    row: Index<I, R, R, C>,
    col: Index<J, C, R, C>,
    value: Given,
  ): this;
  /** As `at`, with no check of the index at run time. */
  coeff<I extends number>(index: Index<I, Product<R, C>, R, C>): T;
  /** As `at`, with no check of the index at run time. */
  coeff<I extends number, J extends number>(row: Index<I, R, R, C>, col: Index<J, C, R, C>): T;
  /** As `setAt`, with no check of the index at run time. */
  setCoeff<I extends number>(this: Writable, index: Index<I, Product<R, C>, R, C>, value: Given): this;
  /** As `setAt`, with no check of the index at run time. */
  setCoeff<I extends number, J extends number>(
    this: Writable,
    row: Index<I, R, R, C>,
    col: Index<J, C, R, C>,
    value: Given,
  ): this;
  /** The one coefficient of a 1x1. */
  value<R1 extends number, C1 extends number>(this: Shaped<R1, C1> & SameShape<R1, C1, 1, 1>): T;
  /** The coefficients as nested arrays, a row each. */
  toRows(): T[][];
  /** Text in a layout of your choice. */
  format(options?: FormatOptions): string;
}
