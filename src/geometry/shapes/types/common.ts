import type { FloatScalar } from '../../../core/scalar.js';
import type { Dimension, Homogeneous, Input, InstanceTest } from '../../types/operands.js';

export type Point<S extends FloatScalar, N extends number> = Input<S, N, 1>;

/** A list of vectors, or a matrix with a point in each column. */
export type Points<S extends FloatScalar, N extends Dimension> = readonly Point<S, N>[] | Input<S, N, number>;

interface HasMatrix<S extends FloatScalar, H extends number> {
  /** The homogeneous matrix. */
  matrix(): Input<S, H, H>;
  /** Keeps out arrays, which have a `matrix()` too. */
  readonly abs2?: never;
}

/** A homogeneous H x H matrix, or a transform that gives one. */
export type Mapping<S extends FloatScalar, H extends number> = Input<S, H, H> | HasMatrix<S, H>;

/** What every box, plane, line and sphere has. */
export interface ShapeApi<S extends FloatScalar, N extends Dimension, Self, Json> {
  /** The scalar of the coordinates. */
  readonly scalar: S;
  /** The number of dimensions of the space. */
  dim(): N;
  /** A copy. */
  clone(out?: Self): Self;
  /** Copies `other` in. */
  assign(other: Self): this;
  /** As `transformed`, in place. */
  transform(transform: Mapping<S, Homogeneous<N>>): this;
  /** Whether the numbers that define the two are equal. */
  equals(other: Self): boolean;
  /** Whether the numbers that define the two are close, by a relative `precision` as for matrices. */
  isApprox(other: Self, precision?: number): boolean;
  /** The class and the numbers that define the shape, to 6 digits. */
  toString(): string;
  /** A plain object that `fromJSON` reads back exactly. */
  toJSON(): Json;
}

/** What the class of every shape has. */
export interface ShapeClass<Self> extends InstanceTest {
  /** What its values inherit. */
  readonly prototype: Self;
  /** Reads the parsed result of `toJSON`, and checks it. */
  fromJSON(json: unknown): Self;
}
