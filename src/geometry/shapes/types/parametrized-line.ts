import type { FloatScalar } from '../../../core/scalar.js';
import type { JsonNumber } from '../../../core/text/json.js';
import type { Output } from '../../../core/types/operands.js';
import type { Vector } from '../../../core/types/values.js';
import type { Dimension, Homogeneous } from '../../types/operands.js';
import type { AlignedBox } from './aligned-box.js';
import type { Mapping, Point, ShapeApi, ShapeClass } from './common.js';
import type { Hyperplane } from './hyperplane.js';
import type { Sphere } from './sphere.js';

/** The options of `intersectTriangle`. */
export interface TriangleOptions {
  /** Hit only the front, from which the vertices run counter-clockwise. Off by default. */
  readonly backfaceCulling?: boolean;
}

/** What `toJSON` of a line gives. */
export interface ParametrizedLineJson<S extends FloatScalar = FloatScalar> {
  /** The scalar of the coordinates. */
  scalar: S;
  /** The point at t = 0. */
  origin: JsonNumber[];
  /** The direction. */
  direction: JsonNumber[];
}

/** The points `origin + t * direction`. The ray tests, named `intersect…` after a shape, take only t ≥ 0. */
export interface ParametrizedLine<S extends FloatScalar, N extends Dimension> extends ShapeApi<
  S,
  N,
  ParametrizedLine<S, N>,
  ParametrizedLineJson<S>
> {
  /** The point at t = 0. Writing to it changes the line. */
  origin(): Vector<S, N>;
  /** The step for each unit of t, of any length. Writing to it changes the line. */
  direction(): Vector<S, N>;
  /** Copies both in. Throws `NumericalError` for a zero direction. */
  set(origin: Point<S, N>, direction: Point<S, N>): this;
  /** `origin + t * direction`. */
  pointAt(t: number, out?: Output<S, N, 1>): Vector<S, N>;
  /** The distance from the whole line to `point`. */
  distance(point: Point<S, N>): number;
  /** The square of `distance`. */
  squaredDistance(point: Point<S, N>): number;
  /** The point of the whole line nearest to `point`. */
  projection(point: Point<S, N>, out?: Output<S, N, 1>): Vector<S, N>;
  /** The t, of either sign, at which it crosses `plane`. Throws `NumericalError` if they are parallel. */
  intersectionParameter(plane: Hyperplane<S, N>): number;
  /** The point at `intersectionParameter`. */
  intersectionPoint(plane: Hyperplane<S, N>, out?: Output<S, N, 1>): Vector<S, N>;
  /** The least t ≥ 0 on `plane`, if any. */
  intersectPlane(plane: Hyperplane<S, N>): number | undefined;
  /** The least t ≥ 0 at which it enters `box` or, from inside, leaves it; if any. */
  intersectBox(box: AlignedBox<S, N>): number | undefined;
  /** The least t ≥ 0 at which it enters `sphere` or, from inside, leaves it; if any. */
  intersectSphere(this: ParametrizedLine<S, 3>, sphere: Sphere<S>): number | undefined;
  /** The t ≥ 0 on a triangle, if any. No ray slips between triangles that share an edge or a vertex. */
  intersectTriangle(
    this: ParametrizedLine<S, 3>,
    a: Point<S, 3>,
    b: Point<S, 3>,
    c: Point<S, 3>,
    options?: TriangleOptions,
  ): number | undefined;
  /** The image under an affine transform, with a unit direction. */
  transformed(transform: Mapping<S, Homogeneous<N>>, out?: ParametrizedLine<S, N>): ParametrizedLine<S, N>;
  /** A copy in another scalar. */
  cast<T extends FloatScalar>(scalar: T, out?: ParametrizedLine<NoInfer<T>, N>): ParametrizedLine<T, N>;
}

interface ParametrizedLineClass<S extends FloatScalar, N extends Dimension> extends ShapeClass<
  ParametrizedLine<S, N>
> {
  /** The x axis. */
  new (): ParametrizedLine<S, N>;
  /** From copies of both. Throws `NumericalError` for a zero direction. */
  new (origin: Point<S, N>, direction: Point<S, N>): ParametrizedLine<S, N>;
  /** From `a` toward `b`, with a unit direction. Throws `NumericalError` if they coincide. */
  through(a: Point<S, N>, b: Point<S, N>, out?: ParametrizedLine<S, N>): ParametrizedLine<S, N>;
}

/** The class of a line in two dimensions. */
export interface ParametrizedLine2Class<S extends FloatScalar> extends ParametrizedLineClass<S, 2> {
  /** The same line, from its point nearest the origin, with its unit direction to the left of the normal. */
  fromHyperplane(plane: Hyperplane<S, 2>, out?: ParametrizedLine<S, 2>): ParametrizedLine<S, 2>;
}

/** The class of a line in three dimensions. */
export type ParametrizedLine3Class<S extends FloatScalar> = ParametrizedLineClass<S, 3>;
