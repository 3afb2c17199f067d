import type { FloatScalar } from '../../../core/scalar.js';
import type { JsonNumber } from '../../../core/text/json.js';
import type { Output } from '../../../core/types/operands.js';
import type { Vector } from '../../../core/types/values.js';
import type { Dimension, Homogeneous } from '../../types/operands.js';
import type { Mapping, Point, ShapeApi, ShapeClass } from './common.js';
import type { ParametrizedLine } from './parametrized-line.js';

/** What `toJSON` of a hyperplane gives. */
export interface HyperplaneJson<S extends FloatScalar = FloatScalar> {
  /** The scalar of the coordinates. */
  scalar: S;
  /** The normal. */
  normal: JsonNumber[];
  /** The offset. */
  offset: JsonNumber;
}

/** The points p with `normal · p + offset = 0`: a plane in space, a line in the plane. */
export interface Hyperplane<S extends FloatScalar, N extends Dimension> extends ShapeApi<
  S,
  N,
  Hyperplane<S, N>,
  HyperplaneJson<S>
> {
  /** The normal, of any length. Writing to it changes the plane. */
  normal(): Vector<S, N>;
  /** The constant of the equation: with a unit normal, the signed distance of the origin. */
  offset(): number;
  /** A copy of the normal, followed by the offset. */
  coeffs(out?: Output<S, Homogeneous<N>, 1>): Vector<S, Homogeneous<N>>;
  /** Takes a normal, and an offset or a point of the plane. Throws `NumericalError` for a zero normal. */
  set(normal: Point<S, N>, offset: number | Point<S, N>): this;
  /** Scales the equation so that the normal has length 1. */
  normalize(): this;
  /** The same plane with a normal of length 1. */
  normalized(out?: Hyperplane<S, N>): Hyperplane<S, N>;
  /** The distance to `point`, positive on the side that the normal points to. */
  signedDistance(point: Point<S, N>): number;
  /** The distance to `point`. */
  absDistance(point: Point<S, N>): number;
  /** The point of the plane nearest to `point`. */
  projection(point: Point<S, N>, out?: Output<S, N, 1>): Vector<S, N>;
  /** Where two lines of the plane cross. Throws `NumericalError` if they are parallel. */
  intersection(this: Hyperplane<S, 2>, other: Hyperplane<S, 2>, out?: Output<S, 2, 1>): Vector<S, 2>;
  /** The image under an affine transform, with a unit normal. Throws `NumericalError` if that is singular. */
  transformed(transform: Mapping<S, Homogeneous<N>>, out?: Hyperplane<S, N>): Hyperplane<S, N>;
  /** A copy in another scalar. */
  cast<T extends FloatScalar>(scalar: T, out?: Hyperplane<NoInfer<T>, N>): Hyperplane<T, N>;
}

interface HyperplaneClass<S extends FloatScalar, N extends Dimension> extends ShapeClass<Hyperplane<S, N>> {
  /** The plane x = 0. */
  new (): Hyperplane<S, N>;
  /** From a normal, and an offset or a point of the plane. Throws `NumericalError` for a zero normal. */
  new (normal: Point<S, N>, offset: number | Point<S, N>): Hyperplane<S, N>;
  /** From a normal followed by an offset. */
  fromCoeffs(coeffs: Point<S, Homogeneous<N>>, out?: Hyperplane<S, N>): Hyperplane<S, N>;
}

/** The class of a hyperplane in two dimensions. */
export interface Hyperplane2Class<S extends FloatScalar> extends HyperplaneClass<S, 2> {
  /** The line through two points, with its unit normal to the left of the way from `a` to `b`. */
  through(a: Point<S, 2>, b: Point<S, 2>, out?: Hyperplane<S, 2>): Hyperplane<S, 2>;
  /** The same line, with its unit normal to the left of the direction. */
  fromLine(line: ParametrizedLine<S, 2>, out?: Hyperplane<S, 2>): Hyperplane<S, 2>;
}

/** The class of a plane in three dimensions. */
export interface Hyperplane3Class<S extends FloatScalar> extends HyperplaneClass<S, 3> {
  /** A plane through three points. As in Eigen, they run clockwise seen from where the unit normal points. */
  through(a: Point<S, 3>, b: Point<S, 3>, c: Point<S, 3>, out?: Hyperplane<S, 3>): Hyperplane<S, 3>;
}
