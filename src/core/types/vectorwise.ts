import type { NumericScalar, Scalar } from '../scalar.js';
import type { Difference, Product, Sum } from './numbers.js';
import type {
  Access,
  Coefficient,
  DenseKind,
  Float,
  Numeric,
  Operand,
  Out,
  RealKind,
  Shaped,
  ValueKind,
  Writable,
} from './operands.js';
import type { Fits, Label, Natural } from './rules.js';
import type { ReadonlyValue, Value, View } from './values.js';

export type Direction = 'colwise' | 'rowwise';

/** X for columns, Y for rows. */
type By<D extends Direction, X, Y> = D extends 'colwise' ? X : Y;

/** One coefficient for each line. */
type Reduced<
  D extends Direction,
  W extends ValueKind,
  S extends Scalar,
  R extends number,
  C extends number,
> = Value<W, S, By<D, 1, R>, By<D, C, 1>>;

type Unlike<
  D extends Direction,
  R extends number,
  C extends number,
  R2 extends number,
  C2 extends number,
> = `${Label<R2, C2>} does not match each ${By<D, 'column', 'row'>} of ${Label<R, C>}`;

/** Holds where R2 x C2 is the shape of one line. */
type IsLine<
  D extends Direction,
  R extends number,
  C extends number,
  R2 extends number,
  C2 extends number,
> = Fits<By<D, R, 1>, R2, Unlike<D, R, C, R2, C2>> & Fits<By<D, 1, C>, C2, Unlike<D, R, C, R2, C2>>;

// This key exists only in the types.
declare const parent: unique symbol;

/** The lines of a parent of type P. */
export interface Of<out P> {
  readonly [parent]: P;
}

type OfArray<W> = Of<Operand<W extends DenseKind ? 'array' : 'complex array', NumericScalar, number, number>>;

/** The operations on each line, which is a column or a row, that real and complex values share. */
export interface CommonVectorwiseApi<
  in out D extends Direction,
  in out W extends ValueKind,
  out S extends Scalar,
  out R extends number,
  out C extends number,
  out A extends Access,
>
  extends Of<Operand<W, S, R, C>>, Writable<A>, Iterable<View<W, S, By<D, R, 1>, By<D, 1, C>, A>> {
  /** The sum of each line. */
  sum(this: Of<Numeric>, out?: Out<W, S, By<D, 1, R>, By<D, C, 1>>): Reduced<D, W, S, R, C>;
  /** The product of each line. */
  prod(this: Of<Numeric>, out?: Out<W, S, By<D, 1, R>, By<D, C, 1>>): Reduced<D, W, S, R, C>;
  /** The mean of each line. */
  mean(this: Of<Numeric>, out?: Out<W, S, By<D, 1, R>, By<D, C, 1>>): Reduced<D, W, S, R, C>;
  /** The sum of the squared magnitudes in each line, which is real. */
  squaredNorm(
    this: Of<Numeric>,
    out?: Out<RealKind<W>, S, By<D, 1, R>, By<D, C, 1>>,
  ): Reduced<D, RealKind<W>, S, R, C>;
  /** The Euclidean length of each line, which is real. */
  norm(
    this: Of<Numeric>,
    out?: Out<RealKind<W>, S, By<D, 1, R>, By<D, C, 1>>,
  ): Reduced<D, RealKind<W>, S, R, C>;
  /** The p-norm of each line, which is real. */
  lpNorm(
    this: Of<Numeric>,
    p: number,
    out?: Out<RealKind<W>, S, By<D, 1, R>, By<D, C, 1>>,
  ): Reduced<D, RealKind<W>, S, R, C>;

  /** Each line over its norm. A zero line stays zero. */
  normalized(this: Of<Float>, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** Divides each line by its norm, and returns the parent. */
  normalize(this: Of<Float> & Writable): Value<W, S, R, C>;
  /** Each line in reverse order, as a view. */
  reverse(): View<W, S, R, C, A>;
  /** Each line repeated `count` times along its length, read-only and without a copy. */
  replicate<R1 extends number, C1 extends number, N extends number>(
    this: Of<Shaped<R1, C1>>,
    count: Natural<N>,
  ): ReadonlyValue<W, S, By<D, Product<R1, N>, R1>, By<D, C1, Product<C1, N>>>;

  /** Copies `line` into every line, and returns the parent. */
  assign<R2 extends number, C2 extends number>(
    this: Writable,
    line: Operand<W, S, R2, C2> & IsLine<D, R, C, R2, C2>,
  ): Value<W, S, R, C>;
  /** Each line plus `line`. */
  add<R2 extends number, C2 extends number>(
    this: Of<Numeric>,
    line: Operand<W, S, R2, C2> & IsLine<D, R, C, R2, C2>,
    out?: Out<W, S, NoInfer<R & By<D, R2, number>>, NoInfer<C & By<D, number, C2>>>,
  ): Value<W, S, R & By<D, R2, number>, C & By<D, number, C2>>;
  /** Adds `line` to each line, and returns the parent. */
  addInPlace<R2 extends number, C2 extends number>(
    this: Of<Numeric> & Writable,
    line: Operand<W, S, R2, C2> & IsLine<D, R, C, R2, C2>,
  ): Value<W, S, R, C>;
  /** Each line minus `line`. */
  sub<R2 extends number, C2 extends number>(
    this: Of<Numeric>,
    line: Operand<W, S, R2, C2> & IsLine<D, R, C, R2, C2>,
    out?: Out<W, S, NoInfer<R & By<D, R2, number>>, NoInfer<C & By<D, number, C2>>>,
  ): Value<W, S, R & By<D, R2, number>, C & By<D, number, C2>>;
  /** Subtracts `line` from each line, and returns the parent. */
  subInPlace<R2 extends number, C2 extends number>(
    this: Of<Numeric> & Writable,
    line: Operand<W, S, R2, C2> & IsLine<D, R, C, R2, C2>,
  ): Value<W, S, R, C>;
  /** Each line of an array times `line`. */
  mul<R2 extends number, C2 extends number>(
    this: OfArray<W>,
    line: Operand<W, S, R2, C2> & IsLine<D, R, C, R2, C2>,
    out?: Out<W, S, NoInfer<R & By<D, R2, number>>, NoInfer<C & By<D, number, C2>>>,
  ): Value<W, S, R & By<D, R2, number>, C & By<D, number, C2>>;
  /** Multiplies each line of an array by `line`, and returns the parent. */
  mulInPlace<R2 extends number, C2 extends number>(
    this: OfArray<W> & Writable,
    line: Operand<W, S, R2, C2> & IsLine<D, R, C, R2, C2>,
  ): Value<W, S, R, C>;
  /** Each line of an array over `line`. */
  div<R2 extends number, C2 extends number>(
    this: OfArray<W>,
    line: Operand<W, S, R2, C2> & IsLine<D, R, C, R2, C2>,
    out?: Out<W, S, NoInfer<R & By<D, R2, number>>, NoInfer<C & By<D, number, C2>>>,
  ): Value<W, S, R & By<D, R2, number>, C & By<D, number, C2>>;
  /** Divides each line of an array by `line`, and returns the parent. */
  divInPlace<R2 extends number, C2 extends number>(
    this: OfArray<W> & Writable,
    line: Operand<W, S, R2, C2> & IsLine<D, R, C, R2, C2>,
  ): Value<W, S, R, C>;
}

/** What `colwise()` and `rowwise()` of a real value give. */
export interface VectorwiseOp<
  in out D extends Direction,
  in out W extends DenseKind,
  out S extends Scalar,
  out R extends number,
  out C extends number,
  out A extends Access,
> extends CommonVectorwiseApi<D, W, S, R, C, A> {
  /** The least coefficient of each line. */
  minCoeff(this: Of<Numeric>, out?: Out<W, S, By<D, 1, R>, By<D, C, 1>>): Reduced<D, W, S, R, C>;
  /** The greatest coefficient of each line. */
  maxCoeff(this: Of<Numeric>, out?: Out<W, S, By<D, 1, R>, By<D, C, 1>>): Reduced<D, W, S, R, C>;
  /** The same as `norm`. */
  stableNorm(this: Of<Numeric>, out?: Out<W, S, By<D, 1, R>, By<D, C, 1>>): Reduced<D, W, S, R, C>;
  /** The same as `norm`. */
  blueNorm(this: Of<Numeric>, out?: Out<W, S, By<D, 1, R>, By<D, C, 1>>): Reduced<D, W, S, R, C>;
  /** The same as `norm`. */
  hypotNorm(this: Of<Numeric>, out?: Out<W, S, By<D, 1, R>, By<D, C, 1>>): Reduced<D, W, S, R, C>;
  /** Whether all of each line is true, or not zero. */
  all(out?: Out<W, 'bool', By<D, 1, R>, By<D, C, 1>>): Reduced<D, W, 'bool', R, C>;
  /** Whether some of each line is true, or not zero. */
  any(out?: Out<W, 'bool', By<D, 1, R>, By<D, C, 1>>): Reduced<D, W, 'bool', R, C>;
  /** How much of each line is true, or not zero. */
  count(out?: Out<W, 'i32', By<D, 1, R>, By<D, C, 1>>): Reduced<D, W, 'i32', R, C>;
  /** Combines the coefficients of each line, starting from its first. */
  redux(
    combine: (total: Coefficient<S>, next: Coefficient<S>) => Coefficient<S>,
    out?: Out<W, S, By<D, 1, R>, By<D, C, 1>>,
  ): Reduced<D, W, S, R, C>;

  /** Reverses each line, and returns the parent. */
  reverseInPlace(this: Writable): Value<W, S, R, C>;
  /** The cross product of each line with a 3-vector. */
  cross<R1 extends number, C1 extends number, R2 extends number, C2 extends number>(
    this: Of<Shaped<R1, C1> & Numeric> &
      Fits<By<D, R1, C1>, 3, `cross needs lines of 3, not ${Label<R1, C1>}`>,
    other: Operand<W, S, R2, C2> & IsLine<D, By<D, 3, R1>, By<D, C1, 3>, R2, C2>,
    out?: Out<W, S, NoInfer<By<D, 3, R1>>, NoInfer<By<D, C1, 3>>>,
  ): Value<W, S, By<D, 3, R1>, By<D, C1, 3>>;
  /** Each line with a 1 appended. */
  homogeneous<R1 extends number, C1 extends number>(
    this: Of<Shaped<R1, C1> & Numeric>,
    out?: Out<W, S, NoInfer<By<D, Sum<R1, 1>, R1>>, NoInfer<By<D, C1, Sum<C1, 1>>>>,
  ): Value<W, S, By<D, Sum<R1, 1>, R1>, By<D, C1, Sum<C1, 1>>>;
  /** Each line over its last coefficient, without it. */
  hnormalized<R1 extends number, C1 extends number>(
    this: Of<Shaped<R1, C1> & Float>,
    out?: Out<W, S, NoInfer<By<D, Difference<R1, 1>, R1>>, NoInfer<By<D, C1, Difference<C1, 1>>>>,
  ): Value<W, S, By<D, Difference<R1, 1>, R1>, By<D, C1, Difference<C1, 1>>>;
}

/** The columns of a matrix or an array. */
export type Colwise<
  W extends DenseKind,
  S extends Scalar,
  R extends number,
  C extends number,
  A extends Access = 'write',
> = VectorwiseOp<'colwise', W, S, R, C, A>;

/** The rows of a matrix or an array. */
export type Rowwise<
  W extends DenseKind,
  S extends Scalar,
  R extends number,
  C extends number,
  A extends Access = 'write',
> = VectorwiseOp<'rowwise', W, S, R, C, A>;
