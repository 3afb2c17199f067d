import type { FloatScalar } from '../../../core/scalar.js';
import type { JsonNumber } from '../../../core/text/json.js';
import type { Vector } from '../../../core/types/values.js';
import type { AlignedBox } from './aligned-box.js';
import type { Mapping, Point, Points, ShapeApi, ShapeClass } from './common.js';
import type { Hyperplane } from './hyperplane.js';

/** What `toJSON` of a sphere gives. */
export interface SphereJson<S extends FloatScalar = FloatScalar> {
  /** The scalar of the coordinates. */
  scalar: S;
  /** The centre. */
  center: JsonNumber[];
  /** The radius. */
  radius: JsonNumber;
}

/** A solid sphere, its surface included. */
export interface Sphere<S extends FloatScalar> extends ShapeApi<S, 3, Sphere<S>, SphereJson<S>> {
  /** The centre. Writing to it moves the sphere. */
  center(): Vector<S, 3>;
  /** The radius. */
  radius(): number;
  /** Copies both in. Throws `RangeError` for a negative radius. */
  set(center: Point<S, 3>, radius: number): this;
  /** The volume. */
  volume(): number;
  /** The distance to `point`; 0 inside. */
  distance(point: Point<S, 3>): number;
  /** The distance from the surface to `point`, negative inside. */
  signedDistance(point: Point<S, 3>): number;
  /** Whether it holds a point, or the whole of a sphere. */
  contains(other: Point<S, 3> | Sphere<S>): boolean;
  /** Whether it shares a point with a sphere, a box or a plane. */
  intersects(other: Sphere<S> | AlignedBox<S, 3> | Hyperplane<S, 3>): boolean;
  /** Grows and moves as little as it can to hold a point or a sphere too. */
  extend(other: Point<S, 3> | Sphere<S>): this;
  /** The smallest sphere that holds both. */
  merged(other: Sphere<S>, out?: Sphere<S>): Sphere<S>;
  /** Moves by `offset`, and grows by the rounding, so that it loses no point. */
  translate(offset: Point<S, 3>): this;
  /** The sphere moved by `offset`, and grown by the rounding. */
  translated(offset: Point<S, 3>, out?: Sphere<S>): Sphere<S>;
  /** A sphere around the image under an affine transform: the smallest, for one rotation and one scaling. */
  transformed(transform: Mapping<S, 4>, out?: Sphere<S>): Sphere<S>;
  /** A copy in another scalar. From `f64` to `f32` it grows by the rounding. */
  cast<T extends FloatScalar>(scalar: T, out?: Sphere<NoInfer<T>>): Sphere<T>;
}

/** The class of a sphere. */
export interface SphereClass<S extends FloatScalar> extends ShapeClass<Sphere<S>> {
  /** The origin, with radius 0. */
  new (): Sphere<S>;
  /** From a copy of the centre. Throws `RangeError` for a negative radius. */
  new (center: Point<S, 3>, radius: number): Sphere<S>;
  /** A sphere that holds a list of vectors or the columns of a matrix, centred on their bounding box. */
  fromPoints(points: Points<S, 3>, out?: Sphere<S>): Sphere<S>;
}
