import type { FloatScalar, Scalar } from '../../core/scalar.js';
import type { NoChange } from '../../core/shape.js';
import type { DynamicVector, HasAxis } from '../../core/types/copying.js';
import type { Access, Operand, Shaped, World, Writable } from '../../core/types/operands.js';
import type { Values } from '../../core/types/parameters.js';
import type {
  Index,
  IsVector,
  Length,
  Resizable,
  SameShape,
  SizeFor,
  Square,
} from '../../core/types/rules.js';
import type { ComplexLike } from '../number/complex.js';
import type { ComplexAccessApi } from './access.js';
import type { ComplexOut, Peer } from './operands.js';
import type { ComplexValue } from './values.js';

/** Copies, fills and changes of size. */
export interface ComplexCopyingApi<
  in out W extends World,
  out S extends FloatScalar,
  out R extends number,
  out C extends number,
  out A extends Access,
> extends ComplexAccessApi<W, S, R, C, A> {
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
    other: Operand<World | `complex ${World}`, Scalar, R2, C2> & SameShape<R, C, R2, C2>,
  ): this;

  /** Sets every coefficient, row by row. */
  set<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Writable,
    ...values: Values<ComplexLike, R1, C1>
  ): this;
  /** Sets every coefficient to 0. */
  setZero(this: Writable): this;
  /** Sets every coefficient to 1. */
  setOnes(this: Writable): this;
  /** Sets every coefficient to `value`. */
  setConstant(this: Writable, value: ComplexLike): this;
  /** Sets ones on the diagonal and zeros elsewhere. */
  setIdentity(this: Writable): this;
  /** Sets each part to uniform values in [-1, 1]. `rng` gives [0, 1), as `Math.random` does. */
  setRandom(this: Writable, rng?: () => number): this;
  /** Sets a vector to evenly spaced values from `low` to `high`. */
  setLinSpaced<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Writable & IsVector<R1, C1>,
    low: ComplexLike,
    high: ComplexLike,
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
