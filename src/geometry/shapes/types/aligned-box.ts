import type { FloatScalar } from '../../../core/scalar.js';
import type { JsonNumber } from '../../../core/text/json.js';
import type { Output } from '../../../core/types/operands.js';
import type { RunTimeSize } from '../../../core/types/rules.js';
import type { Vector } from '../../../core/types/values.js';
import type { Dimension, Homogeneous } from '../../types/operands.js';
import type { Mapping, Point, Points, ShapeApi, ShapeClass } from './common.js';

type FlatCorner = 'bottomLeft' | 'bottomRight' | 'topLeft' | 'topRight';

/** A corner by name (right, top and ceil are the greater x, y and z), or by an index with a bit for each axis. */
export type BoxCorner<N extends Dimension> =
  RunTimeSize | (0 | 1 | 2 | 3) | { 2: FlatCorner; 3: `${FlatCorner}${'Floor' | 'Ceil'}` | 4 | 5 | 6 | 7 }[N];

/** What `toJSON` of a box gives. */
export interface AlignedBoxJson<S extends FloatScalar = FloatScalar> {
  /** The scalar of the coordinates. */
  scalar: S;
  /** The least corner. */
  min: JsonNumber[];
  /** The greatest corner. */
  max: JsonNumber[];
}

/** A box along the axes, its faces included. It is empty where `min` is above `max` on any axis. */
export interface AlignedBox<S extends FloatScalar, N extends Dimension> extends ShapeApi<
  S,
  N,
  AlignedBox<S, N>,
  AlignedBoxJson<S>
> {
  /** The least corner. Writing to it changes the box. */
  min(): Vector<S, N>;
  /** The greatest corner. Writing to it changes the box. */
  max(): Vector<S, N>;
  /** Copies both corners in. */
  set(min: Point<S, N>, max: Point<S, N>): this;
  /** Makes it hold nothing. */
  setEmpty(): this;
  /** Whether it holds no point. A box of one point is not empty. */
  isEmpty(): boolean;
  /** The middle. Throws `NumericalError` if the box is empty. */
  center(out?: Output<S, N, 1>): Vector<S, N>;
  /** The length of each side; zeros if the box is empty. */
  sizes(out?: Output<S, N, 1>): Vector<S, N>;
  /** The vector from `min` to `max`: the same as `sizes`. */
  diagonal(out?: Output<S, N, 1>): Vector<S, N>;
  /** The product of the sizes. */
  volume(): number;
  /** One corner. Throws `NumericalError` if the box is empty. */
  corner(corner: BoxCorner<N>, out?: Output<S, N, 1>): Vector<S, N>;
  /** A uniformly random point. `rng` gives [0, 1). Throws `NumericalError` if the box is empty. */
  sample(rng?: () => number, out?: Output<S, N, 1>): Vector<S, N>;
  /** The point of the box nearest to `point`. Throws `NumericalError` if the box is empty. */
  clampPoint(point: Point<S, N>, out?: Output<S, N, 1>): Vector<S, N>;
  /** Whether it holds a point, or every point of a box. */
  contains(other: Point<S, N> | AlignedBox<S, N>): boolean;
  /** Whether the two share a point. */
  intersects(other: AlignedBox<S, N>): boolean;
  /** The distance to a point or a box: 0 where they meet, and infinite where a box is empty. */
  exteriorDistance(other: Point<S, N> | AlignedBox<S, N>): number;
  /** The square of `exteriorDistance`. */
  squaredExteriorDistance(other: Point<S, N> | AlignedBox<S, N>): number;
  /** Grows to hold a point or a box. */
  extend(other: Point<S, N> | AlignedBox<S, N>): this;
  /** The smallest box that holds both. */
  merged(other: AlignedBox<S, N>, out?: AlignedBox<S, N>): AlignedBox<S, N>;
  /** Shrinks to the part that is in `other`. */
  clamp(other: AlignedBox<S, N>): this;
  /** The part that is in both, which may be empty. */
  intersection(other: AlignedBox<S, N>, out?: AlignedBox<S, N>): AlignedBox<S, N>;
  /** Moves by `offset`. */
  translate(offset: Point<S, N>): this;
  /** The box moved by `offset`. */
  translated(offset: Point<S, N>, out?: AlignedBox<S, N>): AlignedBox<S, N>;
  /** The smallest box that holds the image of this one under an affine transform. */
  transformed(transform: Mapping<S, Homogeneous<N>>, out?: AlignedBox<S, N>): AlignedBox<S, N>;
  /** A copy in another scalar. */
  cast<T extends FloatScalar>(scalar: T, out?: AlignedBox<NoInfer<T>, N>): AlignedBox<T, N>;
}

/** The class of a box. */
export interface AlignedBoxClass<S extends FloatScalar, N extends Dimension> extends ShapeClass<
  AlignedBox<S, N>
> {
  /** An empty box. */
  new (): AlignedBox<S, N>;
  /** The box between copies of two corners, or of the one point `min`. */
  new (min: Point<S, N>, max?: Point<S, N>): AlignedBox<S, N>;
  /** The smallest box that holds a list of vectors, or the columns of a matrix. */
  fromPoints(points: Points<S, N>, out?: AlignedBox<S, N>): AlignedBox<S, N>;
}
