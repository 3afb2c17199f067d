import type { ClassOptions, Given as GivenSize, Size } from '../../class-factory.js';
import type { Dimension } from '../../core/classes/dynamic.js';
import type { FloatScalar } from '../../core/scalar.js';
import type { Dynamic } from '../../core/shape.js';
import type { AxesOf, Buffer, Given, InstanceTest, Nested } from '../../core/types/classes.js';
import type { Operand, DenseKind } from '../../core/types/operands.js';
import type { Values } from '../../core/types/parameters.js';
import type {
  ColsAlong,
  Index,
  Length,
  Natural,
  RowsAlong,
  SameShape,
  SizeFor,
} from '../../core/types/rules.js';
import type { MapOptions } from '../../core/views/maps.js';
import type { ComplexLike } from '../number/complex.js';
import type { ComplexArrayApi } from './array.js';
import type { ComplexMatrixApi } from './matrix.js';
import type { ComplexOperand, Peer } from './operands.js';
import type { ComplexValue } from './values.js';

type Line<W extends DenseKind, S extends FloatScalar> =
  ArrayLike<ComplexLike> | ComplexOperand<W, S, number, number>;

/** The statics of every complex class. `Sizes` is what a class with a dynamic dimension takes first. */
interface Statics<
  W extends DenseKind,
  S extends FloatScalar,
  R extends number,
  C extends number,
  Sizes extends unknown[],
> extends InstanceTest<
  W extends 'matrix' ? ComplexMatrixApi<S, R, C, 'write'> : ComplexArrayApi<S, R, C, 'write'>,
  ComplexValue<W, S, R, C>
> {
  /** What the values of this class inherit from. */
  readonly prototype: ComplexValue<W, S, R, C>;
  /** From copies of two real values of one shape. Without `im`, the imaginary parts are zero. */
  fromParts<R2 extends number, C2 extends number, R3 extends number = number, C3 extends number = number>(
    re: Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>,
    im?: Operand<W, S, R3, C3> & SameShape<R & R2, C & C2, R3, C3>,
  ): ComplexValue<W, S, R, C>;
  /** All zeros. */
  zero(...sizes: Sizes): ComplexValue<W, S, R, C>;
  /** All ones. */
  ones(...sizes: Sizes): ComplexValue<W, S, R, C>;
  /** Every coefficient `value`. */
  constant(...args: [...Sizes, value: ComplexLike]): ComplexValue<W, S, R, C>;
  /** Ones on the diagonal and zeros elsewhere. */
  identity(...sizes: Sizes): ComplexValue<W, S, R, C>;
  /** Each part uniform in [-1, 1]. `rng` gives [0, 1), as `Math.random` does. */
  random(...args: [...Sizes, rng?: () => number]): ComplexValue<W, S, R, C>;
  /** Each coefficient from its row and column. */
  fromFunction(
    ...args: [...Sizes, valueAt: (row: number, col: number) => ComplexLike]
  ): ComplexValue<W, S, R, C>;
  /** From a list of rows, each a list of values or a complex vector. */
  fromRows<const T extends readonly Line<W, S>[]>(rows: T & Nested<T, R, C, R, C>): ComplexValue<W, S, R, C>;
  /** From a list of columns, each a list of values or a complex vector. */
  fromCols<const T extends readonly Line<W, S>[]>(cols: T & Nested<T, C, R, R, C>): ComplexValue<W, S, R, C>;
  /** A copy of `other`, whose shape is checked. */
  from<R2 extends number, C2 extends number>(other: Peer<W, S, R, C, R2, C2>): ComplexValue<W, S, R, C>;
  /** From the parsed result of `toJSON`, whose scalar and shape are checked. */
  fromJSON(json: unknown): ComplexValue<W, S, R, C>;
}

interface VectorStatics<
  W extends DenseKind,
  S extends FloatScalar,
  R extends number,
  C extends number,
  Sizes extends unknown[],
> {
  /** Evenly spaced values on the line from `low` to `high`. */
  linSpaced(...args: [...Sizes, low: ComplexLike, high: ComplexLike]): ComplexValue<W, S, R, C>;
  /** Zeros with a 1 at `index`. */
  unit<I extends number>(...args: [...Sizes, index: Index<I, Length<R, C>, R, C>]): ComplexValue<W, S, R, C>;
}

interface FixedStatics<
  W extends DenseKind,
  S extends FloatScalar,
  R extends number,
  C extends number,
> extends Statics<W, S, R, C, []> {
  /** All zeros. */
  new (): ComplexValue<W, S, R, C>;
  /** From all its values, row by row. */
  new (...values: Values<ComplexLike, R, C>): ComplexValue<W, S, R, C>;
  /** A copy of the values in column-major order, from `offset` on. */
  fromArray(values: ArrayLike<ComplexLike>, offset?: number): ComplexValue<W, S, R, C>;
  /** A view over a buffer of `re, im` pairs. The options count pairs. */
  map(buffer: Buffer<S>, options?: MapOptions): ComplexValue<W, S, R, C>;
}

/** The complex class of a fixed shape, such as `Matrix3cd`. */
export type ComplexFixedClass<
  W extends DenseKind,
  S extends FloatScalar,
  R extends number,
  C extends number,
> = FixedStatics<W, S, R, C> &
  (1[] extends (R | C)[]
    ? VectorStatics<W, S, R, C, []> & AxesOf<ComplexValue<W, S, R, C>, Length<R, C>>
    : object);

/** The complex class of a row or a column of dynamic length, such as `VectorXcd`. */
export interface ComplexDynamicVectorClass<
  W extends DenseKind,
  S extends FloatScalar,
  R extends number,
  C extends number,
>
  extends Statics<W, S, R, C, [size: number]>, VectorStatics<W, S, R, C, [size: number]> {
  /** `size` zeros, or none. */
  new (size?: number): ComplexValue<W, S, R, C>;
  /** A copy of the values. */
  fromArray(values: ArrayLike<ComplexLike>): ComplexValue<W, S, R, C>;
  /** A view over a buffer of `re, im` pairs. The size and the options count pairs. */
  map<N extends number>(
    buffer: Buffer<S>,
    size: Natural<N>,
    options?: MapOptions,
  ): ComplexValue<W, S, RowsAlong<R, C, N>, ColsAlong<R, C, N>>;
}

/** The complex class of a shape with one or two dynamic dimensions, such as `MatrixXcd`. */
export interface ComplexDynamicClass<
  W extends DenseKind,
  S extends FloatScalar,
  R extends number,
  C extends number,
> extends Statics<W, S, R, C, [rows: SizeFor<R>, cols: SizeFor<C>]> {
  /** Empty: each dynamic dimension is 0. */
  new (): ComplexValue<W, S, R, C>;
  /** All zeros. */
  new (rows: SizeFor<R>, cols: SizeFor<C>): ComplexValue<W, S, R, C>;
  /** A copy of the values, in column-major order. */
  fromArray(values: ArrayLike<ComplexLike>, rows: SizeFor<R>, cols: SizeFor<C>): ComplexValue<W, S, R, C>;
  /** A view over a buffer of `re, im` pairs. The options count pairs. */
  map<R2 extends number, C2 extends number>(
    buffer: Buffer<S>,
    rows: Given<R2, R>,
    cols: Given<C2, C>,
    options?: MapOptions,
  ): ComplexValue<W, S, R & R2, C & C2>;
}

/** The type of `complexMatrixType` and `complexArrayType`. */
export interface ComplexClassFactory<W extends DenseKind> {
  /** The class of a fixed shape. Its statics take no sizes. */
  <S extends FloatScalar, R extends number, C extends number>(
    scalar: S,
    rows: GivenSize<R>,
    cols: GivenSize<C>,
    options?: ClassOptions,
  ): ComplexFixedClass<W, S, R, C>;
  /** The class of a column of dynamic length. */
  <S extends FloatScalar>(
    scalar: S,
    rows: typeof Dynamic,
    cols: 1,
    options?: ClassOptions,
  ): ComplexDynamicVectorClass<W, S, number, 1>;
  /** The class of a row of dynamic length. */
  <S extends FloatScalar>(
    scalar: S,
    rows: 1,
    cols: typeof Dynamic,
    options?: ClassOptions,
  ): ComplexDynamicVectorClass<W, S, 1, number>;
  /** The class of a shape with one or two `Dynamic` dimensions. */
  <S extends FloatScalar, R extends Dimension, C extends Dimension>(
    scalar: S,
    rows: GivenSize<R>,
    cols: GivenSize<C>,
    options?: ClassOptions,
  ): ComplexDynamicClass<W, S, Size<R>, Size<C>>;
}
