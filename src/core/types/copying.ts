import type { Scalar } from '../scalar.js';
import type { NoChange } from '../shape.js';
import type { AccessApi } from './access.js';
import type { Order } from './numbers.js';
import type { Access, Coefficient, Numeric, Operand, Out, Shaped, World, Writable } from './operands.js';
import type { Values } from './parameters.js';
import type {
  Index,
  IsVector,
  Label,
  Length,
  Resizable,
  SameShape,
  SizeFor,
  Square,
  Unless,
} from './rules.js';
import type { Value } from './values.js';

export type DynamicVector<R extends number, C extends number> = Resizable<R, C> &
  ([C] extends [1] ? unknown : [R] extends [1] ? unknown : `${Label<R, C>} takes two sizes`);

export type HasAxis<R extends number, C extends number, I extends number> = IsVector<R, C> &
  Unless<Order<I, Length<R, C>> extends 'same' | 'more' ? true : false, `${Label<R, C>} has no such axis`>;

/** Copies, fills and changes of size. */
export interface CopyingApi<
  in out W extends World,
  out S extends Scalar,
  out R extends number,
  out C extends number,
  out A extends Access,
> extends AccessApi<W, S, R, C, A> {
  /** A copy that owns its coefficients. */
  clone(out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** A copy in another scalar. To `i32` it drops the fraction and wraps; to `bool`, anything but zero is true. */
  cast<S2 extends Scalar>(scalar: S2, out?: Out<W, NoInfer<S2>, R, C>): Value<W, S2, R, C>;
  /** A copy with rows and columns exchanged. */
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
  /** Exchanges rows and columns. A dynamic value changes shape if it is not square. */
  transposeInPlace<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Writable & Square<R1, C1>,
  ): this;
  /** Reverses the order of the rows and of the columns. */
  reverseInPlace(this: Writable): this;

  /** Changes the length of a dynamic vector, to zeros unless the length is the same. Its views go stale. */
  resize<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Writable & DynamicVector<R1, C1>,
    size: number,
  ): this;
  /** Changes the dynamic dimensions, to zeros unless the number of coefficients is the same. Its views go stale. */
  resize<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Writable & Resizable<R1, C1>,
    rows: SizeFor<NoInfer<R1>> | typeof NoChange,
    cols: SizeFor<NoInfer<C1>> | typeof NoChange,
  ): this;
  /** As `resize`, keeping the coefficients that still fit. New ones are zero. */
  conservativeResize<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Writable & DynamicVector<R1, C1>,
    size: number,
  ): this;
  /** As `resize`, keeping the top-left corner. New coefficients are zero. */
  conservativeResize<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Writable & Resizable<R1, C1>,
    rows: SizeFor<NoInfer<R1>> | typeof NoChange,
    cols: SizeFor<NoInfer<C1>> | typeof NoChange,
  ): this;
  /** As `resize`, to the shape of `other`. */
  resizeLike<R1 extends number, C1 extends number, R2 extends number, C2 extends number>(
    this: Shaped<R1, C1> & Writable & Resizable<R1, C1>,
    other: Operand<World, Scalar, R2, C2> & SameShape<R, C, R2, C2>,
  ): this;

  /** Sets every coefficient, row by row. */
  set<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Writable,
    ...values: Values<Coefficient<S>, R1, C1>
  ): this;
  /** Sets every coefficient to 0. */
  setZero(this: Writable): this;
  /** Sets every coefficient to 1. */
  setOnes(this: Writable): this;
  /** Sets every coefficient to `value`. */
  setConstant(this: Writable, value: Coefficient<S>): this;
  /** Sets ones on the diagonal and zeros elsewhere. */
  setIdentity(this: Writable): this;
  /** Sets uniform values in [-1, 1], or over all of `i32`. `rng` gives [0, 1), as `Math.random` does. */
  setRandom(this: Writable, rng?: () => number): this;
  /** Sets a vector to evenly spaced values from `low` to `high`. */
  setLinSpaced<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Writable & Numeric & IsVector<R1, C1>,
    low: number,
    high: number,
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
