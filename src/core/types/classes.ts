import type { Scalar } from '../scalar.js';
import type { MapOptions } from '../views/maps.js';
import type { DenseKind, Operand, Out, TypedArrayOf, ValueKind } from './operands.js';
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
import type { KindTable, NumberFor, ReadonlyValue, Value, Written } from './values.js';

/** A row or a column for `fromRows` and `fromCols`: N values, or a list or a vector whose length is checked later. */
type Line<W extends ValueKind, S extends Scalar> = ArrayLike<Written<W, S>> | Operand<W, S, number, number>;

type Differs<A extends number, B extends number> = number extends A | B
  ? false
  : [A, B] extends [B, A]
    ? false
    : true;

type SomeDiffers<Lines, N extends number> = Lines extends unknown ? Differs<LengthOf<Lines>, N> : never;

/** Holds where the literal T has `Outer` lines of `Inner` values, and is not ragged. */
type Nested<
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

type Buffer<S extends Scalar> = TypedArrayOf<S> | number[];

type ValueAt<W extends ValueKind, S extends Scalar> = (row: number, col: number) => Written<W, S>;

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

/** The statics of every class, real or complex. `Sizes` is what a class with a dynamic dimension takes first. */
interface Statics<
  W extends ValueKind,
  S extends Scalar,
  R extends number,
  C extends number,
  Sizes extends unknown[],
> extends InstanceTest<KindTable<S, R, C>[W]['api'], Value<W, S, R, C>> {
  /** What the values of this class inherit from. */
  readonly prototype: Value<W, S, R, C>;
  /** All zeros. */
  zero(...sizes: Sizes): Value<W, S, R, C>;
  /** All ones. */
  ones(...sizes: Sizes): Value<W, S, R, C>;
  /** Every coefficient `value`. */
  constant(...args: [...Sizes, value: Written<W, S>]): Value<W, S, R, C>;
  /** Ones on the diagonal and zeros elsewhere. */
  identity(...sizes: Sizes): Value<W, S, R, C>;
  /** Uniform values in [-1, 1], in each part if complex, or over all of `i32`. `rng` gives [0, 1), as `Math.random` does. */
  random(...args: [...Sizes, rng?: () => number]): Value<W, S, R, C>;
  /** Each coefficient from its row and column. */
  fromFunction(...args: [...Sizes, valueAt: ValueAt<W, S>]): Value<W, S, R, C>;
  /** From a list of rows, each a list of values or a vector. */
  fromRows<const T extends readonly Line<W, S>[]>(rows: T & Nested<T, R, C, R, C>): Value<W, S, R, C>;
  /** From a list of columns, each a list of values or a vector. */
  fromCols<const T extends readonly Line<W, S>[]>(cols: T & Nested<T, C, R, R, C>): Value<W, S, R, C>;
  /** A copy of `other`, whose shape is checked. A short real column also takes any object of `x y z w`. */
  from<R2 extends number, C2 extends number>(
    other: (Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>) | (W extends DenseKind ? PointOf<R, C> : never),
  ): Value<W, S, R, C>;
  /** From the parsed result of `toJSON`, whose scalar and shape are checked. */
  fromJSON(json: unknown): Value<W, S, R, C>;
}

interface VectorStatics<
  W extends ValueKind,
  S extends Scalar,
  R extends number,
  C extends number,
  Sizes extends unknown[],
> {
  /** Evenly spaced values from `low` to `high`. Integers keep one whole step, as in Eigen. Throws `RangeError` for opposite infinities, or an end outside `i32`. */
  linSpaced(...args: [...Sizes, low: NumberFor<W>, high: NumberFor<W>]): Value<W, S, R, C>;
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

type AxesOf<V, N> = Omit<
  Axes<V>,
  N extends 1 ? 'unitY' | 'unitZ' | 'unitW' : N extends 2 ? 'unitZ' | 'unitW' : N extends 3 ? 'unitW' : never
>;

export interface FixedStatics<
  W extends ValueKind,
  S extends Scalar,
  R extends number,
  C extends number,
> extends Statics<W, S, R, C, []> {
  /** All zeros. */
  new (): Value<W, S, R, C>;
  /** From all its values, row by row. */
  new (...values: Values<Written<W, S>, R, C>): Value<W, S, R, C>;
  /** A copy of the values in column-major order, from `offset` on. */
  fromArray(values: ArrayLike<Written<W, S>>, offset?: number, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** A view that reads and writes `buffer`. If complex, that holds `re, im` pairs, and sizes and options count pairs. */
  map(buffer: Buffer<S>, options?: MapOptions): Value<W, S, R, C>;
}

/** What the class of a fixed shape adds if that is a row or a column. */
export type FixedVectorStatics<
  W extends ValueKind,
  S extends Scalar,
  R extends number,
  C extends number,
> = 1[] extends (R | C)[] ? VectorStatics<W, S, R, C, []> & AxesOf<Value<W, S, R, C>, Length<R, C>> : object;

export interface DynamicVectorStatics<
  W extends ValueKind,
  S extends Scalar,
  R extends number,
  C extends number,
>
  extends Statics<W, S, R, C, [size: number]>, VectorStatics<W, S, R, C, [size: number]> {
  /** `size` zeros, or none. */
  new (size?: number): Value<W, S, R, C>;
  /** A copy of the values. */
  fromArray(values: ArrayLike<Written<W, S>>, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** A view that reads and writes `buffer`. If complex, that holds `re, im` pairs, and sizes and options count pairs. A literal size gives a fixed type. */
  map<N extends number>(
    buffer: Buffer<S>,
    size: Natural<N>,
    options?: MapOptions,
  ): Value<W, S, RowsAlong<R, C, N>, ColsAlong<R, C, N>>;
}

type Given<N extends number, Fixed extends number> = Natural<N> &
  Unless<Differs<N, Fixed>, `this dimension is fixed at ${Fixed}`>;

export interface DynamicStatics<
  W extends ValueKind,
  S extends Scalar,
  R extends number,
  C extends number,
> extends Statics<W, S, R, C, [rows: SizeFor<R>, cols: SizeFor<C>]> {
  /** Empty: each dynamic dimension is 0. */
  new (): Value<W, S, R, C>;
  /** All zeros. */
  new (rows: SizeFor<R>, cols: SizeFor<C>): Value<W, S, R, C>;
  /** A copy of the values, in column-major order. */
  fromArray(
    values: ArrayLike<Written<W, S>>,
    rows: SizeFor<R>,
    cols: SizeFor<C>,
    out?: Out<W, S, R, C>,
  ): Value<W, S, R, C>;
  /** A view that reads and writes `buffer`. If complex, that holds `re, im` pairs, and sizes and options count pairs. Literal sizes give a fixed type. */
  map<R2 extends number, C2 extends number>(
    buffer: Buffer<S>,
    rows: Given<R2, R>,
    cols: Given<C2, C>,
    options?: MapOptions,
  ): Value<W, S, R & R2, C & C2>;
}

interface RealFixedStatics<
  W extends DenseKind,
  S extends Scalar,
  R extends number,
  C extends number,
> extends FixedStatics<W, S, R, C> {
  /** A read-only view that calls `valueAt` for each coefficient as it is read. */
  nullaryExpr(valueAt: ValueAt<W, S>): ReadonlyValue<W, S, R, C>;
}

/** The class of a fixed shape, such as `Matrix3f`. */
export type FixedClass<
  W extends DenseKind,
  S extends Scalar,
  R extends number,
  C extends number,
> = RealFixedStatics<W, S, R, C> & FixedVectorStatics<W, S, R, C>;

/** The class of a row or a column of dynamic length, such as `VectorXd`. */
export interface DynamicVectorClass<
  W extends DenseKind,
  S extends Scalar,
  R extends number,
  C extends number,
> extends DynamicVectorStatics<W, S, R, C> {
  /** A read-only view that calls `valueAt` for each coefficient as it is read. */
  nullaryExpr<N extends number>(
    size: Natural<N>,
    valueAt: ValueAt<W, S>,
  ): ReadonlyValue<W, S, RowsAlong<R, C, N>, ColsAlong<R, C, N>>;
}

/** The class of a matrix or an array with one or two dynamic dimensions, such as `MatrixXd` or `Matrix3Xf`. */
export interface DynamicClass<
  W extends DenseKind,
  S extends Scalar,
  R extends number,
  C extends number,
> extends DynamicStatics<W, S, R, C> {
  /** A read-only view that calls `valueAt` for each coefficient as it is read. */
  nullaryExpr<R2 extends number, C2 extends number>(
    rows: Given<R2, R>,
    cols: Given<C2, C>,
    valueAt: ValueAt<W, S>,
  ): ReadonlyValue<W, S, R & R2, C & C2>;
}
