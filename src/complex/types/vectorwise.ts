import type { FloatScalar } from '../../core/scalar.js';
import type { By, Direction, IsLine, Of } from '../../core/types/vectorwise.js';
import type { Product } from '../../core/types/numbers.js';
import type { Access, Out, Shaped, DenseKind, Writable } from '../../core/types/operands.js';
import type { Natural } from '../../core/types/rules.js';
import type { Value } from '../../core/types/values.js';
import type { ComplexOperand, ComplexOut } from './operands.js';
import type { ComplexValue, ComplexView } from './values.js';

type OfComplexArray = Of<ComplexOperand<'array', FloatScalar, number, number>>;

/** What `colwise()` and `rowwise()` of a complex value give: operations on each column or row. */
export interface ComplexLines<
  in out D extends Direction,
  in out W extends DenseKind,
  out S extends FloatScalar,
  out R extends number,
  out C extends number,
  out A extends Access = 'write',
>
  extends
    Of<ComplexOperand<W, S, R, C>>,
    Writable<A>,
    Iterable<ComplexView<W, S, By<D, R, 1>, By<D, 1, C>, A>> {
  /** The sum of each line. */
  sum(out?: ComplexOut<W, S, By<D, 1, R>, By<D, C, 1>>): ComplexValue<W, S, By<D, 1, R>, By<D, C, 1>>;
  /** The product of each line. */
  prod(out?: ComplexOut<W, S, By<D, 1, R>, By<D, C, 1>>): ComplexValue<W, S, By<D, 1, R>, By<D, C, 1>>;
  /** The mean of each line. */
  mean(out?: ComplexOut<W, S, By<D, 1, R>, By<D, C, 1>>): ComplexValue<W, S, By<D, 1, R>, By<D, C, 1>>;
  /** The sum of the squared magnitudes in each line, which is real. */
  squaredNorm(out?: Out<W, S, By<D, 1, R>, By<D, C, 1>>): Value<W, S, By<D, 1, R>, By<D, C, 1>>;
  /** The Euclidean length of each line, which is real. */
  norm(out?: Out<W, S, By<D, 1, R>, By<D, C, 1>>): Value<W, S, By<D, 1, R>, By<D, C, 1>>;
  /** The p-norm of each line, which is real. */
  lpNorm(p: number, out?: Out<W, S, By<D, 1, R>, By<D, C, 1>>): Value<W, S, By<D, 1, R>, By<D, C, 1>>;
  /** Each line over its norm. A zero line stays zero. */
  normalized(out?: ComplexOut<W, S, R, C>): ComplexValue<W, S, R, C>;
  /** Divides each line by its norm, and returns the parent. */
  normalize(this: Writable): ComplexValue<W, S, R, C>;
  /** Each line in reverse order, as a view. */
  reverse(): ComplexView<W, S, R, C, A>;
  /** Each line repeated `count` times along its length, read-only and without a copy. */
  replicate<R1 extends number, C1 extends number, N extends number>(
    this: Of<Shaped<R1, C1>>,
    count: Natural<N>,
  ): ComplexView<W, S, By<D, Product<R1, N>, R1>, By<D, C1, Product<C1, N>>, Access>;
  /** Copies `line` into every line, and returns the parent. */
  assign<R2 extends number, C2 extends number>(
    this: Writable,
    line: ComplexOperand<W, S, R2, C2> & IsLine<D, R, C, R2, C2>,
  ): ComplexValue<W, S, R, C>;
  /** Each line plus `line`. */
  add<R2 extends number, C2 extends number>(
    line: ComplexOperand<W, S, R2, C2> & IsLine<D, R, C, R2, C2>,
    out?: ComplexOut<W, S, R & By<D, R2, number>, C & By<D, number, C2>>,
  ): ComplexValue<W, S, R & By<D, R2, number>, C & By<D, number, C2>>;
  /** Adds `line` to each line, and returns the parent. */
  addInPlace<R2 extends number, C2 extends number>(
    this: Writable,
    line: ComplexOperand<W, S, R2, C2> & IsLine<D, R, C, R2, C2>,
  ): ComplexValue<W, S, R, C>;
  /** Each line minus `line`. */
  sub<R2 extends number, C2 extends number>(
    line: ComplexOperand<W, S, R2, C2> & IsLine<D, R, C, R2, C2>,
    out?: ComplexOut<W, S, R & By<D, R2, number>, C & By<D, number, C2>>,
  ): ComplexValue<W, S, R & By<D, R2, number>, C & By<D, number, C2>>;
  /** Subtracts `line` from each line, and returns the parent. */
  subInPlace<R2 extends number, C2 extends number>(
    this: Writable,
    line: ComplexOperand<W, S, R2, C2> & IsLine<D, R, C, R2, C2>,
  ): ComplexValue<W, S, R, C>;
  /** Each line of an array times `line`. */
  mul<R2 extends number, C2 extends number>(
    this: OfComplexArray,
    line: ComplexOperand<W, S, R2, C2> & IsLine<D, R, C, R2, C2>,
    out?: ComplexOut<W, S, R & By<D, R2, number>, C & By<D, number, C2>>,
  ): ComplexValue<W, S, R & By<D, R2, number>, C & By<D, number, C2>>;
  /** Multiplies each line of an array by `line`, and returns the parent. */
  mulInPlace<R2 extends number, C2 extends number>(
    this: OfComplexArray & Writable,
    line: ComplexOperand<W, S, R2, C2> & IsLine<D, R, C, R2, C2>,
  ): ComplexValue<W, S, R, C>;
  /** Each line of an array over `line`. */
  div<R2 extends number, C2 extends number>(
    this: OfComplexArray,
    line: ComplexOperand<W, S, R2, C2> & IsLine<D, R, C, R2, C2>,
    out?: ComplexOut<W, S, R & By<D, R2, number>, C & By<D, number, C2>>,
  ): ComplexValue<W, S, R & By<D, R2, number>, C & By<D, number, C2>>;
  /** Divides each line of an array by `line`, and returns the parent. */
  divInPlace<R2 extends number, C2 extends number>(
    this: OfComplexArray & Writable,
    line: ComplexOperand<W, S, R2, C2> & IsLine<D, R, C, R2, C2>,
  ): ComplexValue<W, S, R, C>;
}
