import type { Order } from './numbers.js';
import type { Numeric, Shaped, Writable } from './operands.js';
import type { Values } from './parameters.js';
import type { Index, IsVector, Label, Length, Unless } from './rules.js';

type HasAxis<R extends number, C extends number, I extends number> = IsVector<R, C> &
  Unless<Order<I, Length<R, C>> extends 'same' | 'more' ? true : false, `${Label<R, C>} has no such axis`>;

/** Sets all coefficients of a real or a complex value, from values of type T. */
export interface FillingApi<out T> {
  /** Sets every coefficient, row by row. */
  set<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Writable,
    ...values: Values<T, R1, C1>
  ): this;
  /** Sets every coefficient to 0. */
  setZero(this: Writable): this;
  /** Sets every coefficient to 1. */
  setOnes(this: Writable): this;
  /** Sets every coefficient to `value`. */
  setConstant(this: Writable, value: T): this;
  /** Sets ones on the diagonal and zeros elsewhere. */
  setIdentity(this: Writable): this;
  /** Sets uniform values in [-1, 1], in each part if complex, or over all of `i32`. `rng` gives [0, 1), as `Math.random` does. */
  setRandom(this: Writable, rng?: () => number): this;
  /** Sets a vector to evenly spaced values from `low` to `high`. */
  setLinSpaced<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Writable & Numeric & IsVector<R1, C1>,
    low: T | number,
    high: T | number,
  ): this;
  /** Sets a vector to zeros with a 1 at `index`. */
  setUnit<R1 extends number, C1 extends number, I extends number>(
    this: Shaped<R1, C1> & Writable & IsVector<R1, C1>,
    index: Index<I, Length<R1, C1>, R1, C1>,
  ): this;
  /** Sets a vector to the unit vector along x. */
  setUnitX<R1 extends number, C1 extends number>(this: Shaped<R1, C1> & Writable & HasAxis<R1, C1, 0>): this;
  /** Sets a vector to the unit vector along y. */
  setUnitY<R1 extends number, C1 extends number>(this: Shaped<R1, C1> & Writable & HasAxis<R1, C1, 1>): this;
  /** Sets a vector to the unit vector along z. */
  setUnitZ<R1 extends number, C1 extends number>(this: Shaped<R1, C1> & Writable & HasAxis<R1, C1, 2>): this;
  /** Sets a vector to the unit vector along w. */
  setUnitW<R1 extends number, C1 extends number>(this: Shaped<R1, C1> & Writable & HasAxis<R1, C1, 3>): this;
}
