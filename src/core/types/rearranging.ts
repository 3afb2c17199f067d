import type { Scalar } from '../scalar.js';
import type { NoChange } from '../shape.js';
import type { Operand, Shaped, Writable } from './operands.js';
import type { Label, Resizable, SameShape, SizeFor, Square } from './rules.js';

type DynamicVector<R extends number, C extends number> = Resizable<R, C> &
  ([C] extends [1] ? unknown : [R] extends [1] ? unknown : `${Label<R, C>} takes two sizes`);

/** Changes the order or the size of a real or a complex value. `Models` are the kinds that `resizeLike` takes. */
export interface RearrangingApi<Models, out R extends number, out C extends number> {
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
    other: Operand<Models, Scalar, R2, C2> & SameShape<R, C, R2, C2>,
  ): this;
}
