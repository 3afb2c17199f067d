import type { Scalar } from '../scalar.js';
import type { MapOptions } from '../views/maps.js';
import type { ArrayApi } from './array.js';
import type { MatrixApi } from './matrix.js';
import type { Coefficient, Operand, TypedArrayOf, DenseKind } from './operands.js';
import type { Values } from './parameters.js';
import type {
  ColsAlong,
  Index,
  Label,
  Length,
  LengthOf,
  Natural,
  RowsAlong,
  SameShape,
  SizeFor,
  Unless,
} from './rules.js';
import type { ReadonlyValue, Value } from './values.js';

/** A row or a column for `fromRows` and `fromCols`: N values, or a list or a vector whose length is checked later. */
type Line<W extends DenseKind, S extends Scalar> = ArrayLike<Coefficient<S>> | Operand<W, S, number, number>;

type Differs<A extends number, B extends number> = number extends A | B
  ? false
  : [A, B] extends [B, A]
    ? false
    : true;

type SomeDiffers<VectorwiseOp, N extends number> = VectorwiseOp extends unknown
  ? Differs<LengthOf<VectorwiseOp>, N>
  : never;

/** Holds where the literal T has `Outer` lines of `Inner` values, and is not ragged. */
export type Nested<
  T extends readonly unknown[],
  Outer extends number,
  Inner extends number,
  R extends number,
  C extends number,
> = Unless<
  | Differs<T['length'], Outer>
  | (T extends readonly [] ? false : SomeDiffers<T[number], number extends Inner ? LengthOf<T[0]> : Inner>),
  `these values do not have the shape ${Label<R, C>}`
>;

/** An object from elsewhere that has these components, and not the next. */
export type PointLike<Has extends string, Lacks extends string = never> = Readonly<Record<Has, number>> & {
  readonly [Key in Lacks | 'rows']?: undefined;
};

type PointOf<R, C> = [R, C] extends [2, 1]
  ? PointLike<'x' | 'y', 'z'>
  : [R, C] extends [3, 1]
    ? PointLike<'x' | 'y' | 'z', 'w'>
    : [R, C] extends [4, 1]
      ? PointLike<'x' | 'y' | 'z' | 'w'>
      : never;

export type Buffer<S extends Scalar> = TypedArrayOf<S> | number[];

type ValueAt<S extends Scalar> = (row: number, col: number) => Coefficient<S>;

type Class<T> = abstract new (...args: never) => T;

type Plain = ArrayLike<unknown> | number | boolean | null | undefined;

/**
 * Where `instanceof` is false, the compiler rules out all that derives from the same interface, whatever its shape.
 * That is right only where no other shape is in play, so the second signature narrows to an intersection instead.
 */
export interface InstanceTest<Api, Instance> {
  /** Whether `value` has this scalar and shape, be it a value, a view or a map. */
  [Symbol.hasInstance]<T>(
    this: Class<T> & ([Instance] extends [T] ? unknown : never),
    value: Api | Plain,
  ): value is Api;
  /** Whether `value` has this scalar and shape, be it a value, a view or a map. */
  [Symbol.hasInstance]<T>(this: Class<T>, value: unknown): value is T & object;
}

/** The statics of every class. `Sizes` is what a class with a dynamic dimension takes first. */
interface Statics<
  W extends DenseKind,
  S extends Scalar,
  R extends number,
  C extends number,
  Sizes extends unknown[],
> extends InstanceTest<
  W extends 'matrix' ? MatrixApi<S, R, C, 'write'> : ArrayApi<S, R, C, 'write'>,
  Value<W, S, R, C>
> {
  /** What the values of this class inherit from. */
  readonly prototype: Value<W, S, R, C>;
  /** All zeros. */
  zero(...sizes: Sizes): Value<W, S, R, C>;
  /** All ones. */
  ones(...sizes: Sizes): Value<W, S, R, C>;
  /** Every coefficient `value`. */
  constant(...args: [...Sizes, value: Coefficient<S>]): Value<W, S, R, C>;
  /** Ones on the diagonal and zeros elsewhere. */
  identity(...sizes: Sizes): Value<W, S, R, C>;
  /** Uniform values in [-1, 1], or over all of `i32`. `rng` gives [0, 1), as `Math.random` does. */
  random(...args: [...Sizes, rng?: () => number]): Value<W, S, R, C>;
  /** Each coefficient from its row and column. */
  fromFunction(...args: [...Sizes, valueAt: ValueAt<S>]): Value<W, S, R, C>;
  /** From a list of rows, each a list of values or a vector. */
  fromRows<const T extends readonly Line<W, S>[]>(rows: T & Nested<T, R, C, R, C>): Value<W, S, R, C>;
  /** From a list of columns, each a list of values or a vector. */
  fromCols<const T extends readonly Line<W, S>[]>(cols: T & Nested<T, C, R, R, C>): Value<W, S, R, C>;
  /** A copy of `other`, whose shape is checked. A short column also takes any object of `x y z w`. */
  from<R2 extends number, C2 extends number>(
    other: (Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>) | PointOf<R, C>,
  ): Value<W, S, R, C>;
  /** From the parsed result of `toJSON`, whose scalar and shape are checked. */
  fromJSON(json: unknown): Value<W, S, R, C>;
}

interface VectorStatics<
  W extends DenseKind,
  S extends Scalar,
  R extends number,
  C extends number,
  Sizes extends unknown[],
> {
  /** Evenly spaced values from `low` to `high`. Integers keep one whole step, as in Eigen. Throws `RangeError` for opposite infinities, or an end outside `i32`. */
  linSpaced(...args: [...Sizes, low: number, high: number]): Value<W, S, R, C>;
  /** Zeros with a 1 at `index`. */
  unit<I extends number>(...args: [...Sizes, index: Index<I, Length<R, C>, R, C>]): Value<W, S, R, C>;
}

interface Axes<V> {
  /** The unit vector along x. */
  unitX(): V;
  /** The unit vector along y. */
  unitY(): V;
  /** The unit vector along z. */
  unitZ(): V;
  /** The unit vector along w. */
  unitW(): V;
}

export type AxesOf<V, N> = Omit<
  Axes<V>,
  N extends 1 ? 'unitY' | 'unitZ' | 'unitW' : N extends 2 ? 'unitZ' | 'unitW' : N extends 3 ? 'unitW' : never
>;

interface FixedStatics<
  W extends DenseKind,
  S extends Scalar,
  R extends number,
  C extends number,
> extends Statics<W, S, R, C, []> {
  /** All zeros. */
  new (): Value<W, S, R, C>;
  /** From all its values, row by row. */
  new (...values: Values<Coefficient<S>, R, C>): Value<W, S, R, C>;
  /** A copy of the values in column-major order, from `offset` on. */
  fromArray(values: ArrayLike<Coefficient<S>>, offset?: number): Value<W, S, R, C>;
  /** A view that reads and writes `buffer`. */
  map(buffer: Buffer<S>, options?: MapOptions): Value<W, S, R, C>;
  /** A read-only view that calls `valueAt` for each coefficient as it is read. */
  nullaryExpr(valueAt: ValueAt<S>): ReadonlyValue<W, S, R, C>;
}

/** The class of a fixed shape, such as `Matrix3f`. */
export type FixedClass<
  W extends DenseKind,
  S extends Scalar,
  R extends number,
  C extends number,
> = FixedStatics<W, S, R, C> &
  (1[] extends (R | C)[] ? VectorStatics<W, S, R, C, []> & AxesOf<Value<W, S, R, C>, Length<R, C>> : object);

/** The class of a row or a column of dynamic length, such as `VectorXd`. */
export interface DynamicVectorClass<W extends DenseKind, S extends Scalar, R extends number, C extends number>
  extends Statics<W, S, R, C, [size: number]>, VectorStatics<W, S, R, C, [size: number]> {
  /** `size` zeros, or none. */
  new (size?: number): Value<W, S, R, C>;
  /** A copy of the values. */
  fromArray(values: ArrayLike<Coefficient<S>>): Value<W, S, R, C>;
  /** A view that reads and writes `buffer`. A literal size gives a fixed type. */
  map<N extends number>(
    buffer: Buffer<S>,
    size: Natural<N>,
    options?: MapOptions,
  ): Value<W, S, RowsAlong<R, C, N>, ColsAlong<R, C, N>>;
  /** A read-only view that calls `valueAt` for each coefficient as it is read. */
  nullaryExpr<N extends number>(
    size: Natural<N>,
    valueAt: ValueAt<S>,
  ): ReadonlyValue<W, S, RowsAlong<R, C, N>, ColsAlong<R, C, N>>;
}

export type Given<N extends number, Fixed extends number> = Natural<N> &
  Unless<Differs<N, Fixed>, `this dimension is fixed at ${Fixed}`>;

/** The class of a matrix or an array with one or two dynamic dimensions, such as `MatrixXd` or `Matrix3Xf`. */
export interface DynamicClass<
  W extends DenseKind,
  S extends Scalar,
  R extends number,
  C extends number,
> extends Statics<W, S, R, C, [rows: SizeFor<R>, cols: SizeFor<C>]> {
  /** Empty: each dynamic dimension is 0. */
  new (): Value<W, S, R, C>;
  /** All zeros. */
  new (rows: SizeFor<R>, cols: SizeFor<C>): Value<W, S, R, C>;
  /** A copy of the values, in column-major order. */
  fromArray(values: ArrayLike<Coefficient<S>>, rows: SizeFor<R>, cols: SizeFor<C>): Value<W, S, R, C>;
  /** A view that reads and writes `buffer`. Literal sizes give a fixed type. */
  map<R2 extends number, C2 extends number>(
    buffer: Buffer<S>,
    rows: Given<R2, R>,
    cols: Given<C2, C>,
    options?: MapOptions,
  ): Value<W, S, R & R2, C & C2>;
  /** A read-only view that calls `valueAt` for each coefficient as it is read. */
  nullaryExpr<R2 extends number, C2 extends number>(
    rows: Given<R2, R>,
    cols: Given<C2, C>,
    valueAt: ValueAt<S>,
  ): ReadonlyValue<W, S, R & R2, C & C2>;
}
