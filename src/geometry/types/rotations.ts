import type { FloatScalar } from '../../core/scalar.js';
import type { MatrixJson } from '../../core/text/json.js';
import type { PointLike } from '../../core/types/classes.js';
import type { Output, Shaped } from '../../core/types/operands.js';
import type { Advice } from '../../core/types/rules.js';
import type { Matrix } from '../../core/types/values.js';
import type { EulerOrder } from '../rotations/euler.js';
import type { Columns, Dimension, Input, InstanceTest, NumberList } from './operands.js';
import type { Holding, Joined, Transform, TransformKind } from './transforms.js';

/** A quaternion or an axis-angle pair. */
export type SpatialRotation<S extends FloatScalar> = Quaternion<S> | AngleAxis<S>;

/** What every rotation has. `Other` is what it multiplies by, and `Product` what that gives. */
export interface RotationApi<S extends FloatScalar, D extends Dimension, Other, Product> {
  /** The scalar of its components. */
  readonly scalar: S;
  /** 2 in the plane, 3 in space. */
  readonly dimension: D;
  /** The transform that applies `other`, and then this. */
  mul<K extends TransformKind>(
    other: Transform<S, D, K>,
    out?: Holding<S, D, Joined<'isometry', NoInfer<K>>>,
  ): Transform<S, D, Joined<'isometry', K>>;
  /** The rotation that applies `other`, and then this. For a vector, use `rotate`. */
  mul<T = unknown>(
    other: Other & Advice<T, Shaped<number, number>, 'for a vector, use rotate'>,
    out?: Product,
  ): Product;
  /** A vector, or each column of a matrix, rotated. */
  rotate<K extends number, N extends number>(
    vector: Columns<S, D, K, N>,
    out?: Output<S, D, N>,
  ): Matrix<S, D, N>;
  /** The matrix that rotates alike. */
  toRotationMatrix(out?: Output<S, D, D>): Matrix<S, D, D>;
  /** Its components, to 6 digits. */
  toString(): string;
}

/** A quaternion. As a rotation it must have length 1, which only `normalized` restores. */
export interface Quaternion<S extends FloatScalar> extends RotationApi<
  S,
  3,
  SpatialRotation<S>,
  Quaternion<S>
> {
  /** The coefficient of i. */
  x: number;
  /** The coefficient of j. */
  y: number;
  /** The coefficient of k. */
  z: number;
  /** The real part. */
  w: number;
  /** `x y z w`, as a view. */
  coeffs(): Matrix<S, 4, 1>;
  /** `x y z`, as a view. */
  vec(): Matrix<S, 3, 1>;
  /** Sets all four components. */
  setXYZW(x: number, y: number, z: number, w: number): this;
  /** Sets it to no rotation. */
  setIdentity(): this;
  /** Copies `other` in. */
  assign(other: SpatialRotation<S>): this;
  /** A copy. */
  clone(out?: Quaternion<S>): Quaternion<S>;
  /** A copy in another scalar. */
  cast<S2 extends FloatScalar>(scalar: S2, out?: Quaternion<NoInfer<S2>>): Quaternion<S2>;
  /** Multiplies by `other`, on the right. */
  mulInPlace(other: SpatialRotation<S>): this;
  /** The vector part negated: for a unit quaternion, the opposite rotation. */
  conjugate(out?: Quaternion<S>): Quaternion<S>;
  /** The inverse, at any length. Throws `NumericalError` for zero. */
  inverse(out?: Quaternion<S>): Quaternion<S>;
  /** Its length. */
  norm(): number;
  /** The square of its length. */
  squaredNorm(): number;
  /** This over its length. Zero stays zero. */
  normalized(out?: Quaternion<S>): Quaternion<S>;
  /** Divides by its length. Zero stays zero. */
  normalize(): this;
  /** The dot product of the components. */
  dot(other: Quaternion<S>): number;
  /** The rotation a share `t` of the shorter way to `to`, at an even rate. `t` may be outside 0 to 1. */
  slerp(to: SpatialRotation<S>, t: number, out?: Quaternion<S>): Quaternion<S>;
  /** The angle of the turn from this rotation to `other`, from 0 to π. */
  angularDistance(other: SpatialRotation<S>): number;
  /** This turned toward `to` by at most `maxAngle`, and exactly `to` once that is within reach. */
  rotateTowards(to: SpatialRotation<S>, maxAngle: number, out?: Quaternion<S>): Quaternion<S>;
  /** The angle, from 0 to π, and the axis. */
  toAngleAxis(out?: AngleAxis<S>): AngleAxis<S>;
  /** The angles that `fromEuler` takes. The outer two are from -π to π; at a pole the last is 0. */
  toEuler(order: EulerOrder, out?: Output<S, 3, 1>): Matrix<S, 3, 1>;
  /** Whether the components are equal. A quaternion and its negative are not, though they rotate alike. */
  equals(other: Quaternion<S>): boolean;
  /** Whether the components are close, as for vectors. Use `angularDistance` to compare rotations. */
  isApprox(other: Quaternion<S>, precision?: number): boolean;
  /** `x y z w`. */
  toArray(): number[];
  /** Writes `x y z w` from `offset` on. */
  toArray<T extends NumberList>(out: T, offset?: number): T;
  /** Goes through `x y z w`. */
  [Symbol.iterator](): Iterator<number>;
  /** As the 4-vector `x y z w`. */
  toJSON(): MatrixJson<S>;
}

/** The class `Quaternionf` or `Quaterniond`. */
export interface QuaternionClass<S extends FloatScalar> extends InstanceTest {
  /** No rotation. Libraries disagree on the order of components, so give those to `fromXYZW` or `fromWXYZ`. */
  new (): Quaternion<S>;
  /** What its values inherit from. */
  readonly prototype: Quaternion<S>;
  /** No rotation. */
  identity(): Quaternion<S>;
  /** With the real part last, as in gl-matrix and three.js. */
  fromXYZW(x: number, y: number, z: number, w: number): Quaternion<S>;
  /** With the real part first, as in Eigen's constructor. */
  fromWXYZ(w: number, x: number, y: number, z: number): Quaternion<S>;
  /** From `x y z w`, from `offset` on: in `out`, or else a new quaternion. */
  fromArray(values: ArrayLike<number>, offset?: number, out?: Quaternion<S>): Quaternion<S>;
  /** From a rotation, a 4-vector, or an object of `x y z w` such as a three.js quaternion. */
  from(
    other:
      | SpatialRotation<S>
      | Input<S, 4, 1>
      | (PointLike<'x' | 'y' | 'z' | 'w'> & { readonly scalar?: undefined }),
  ): Quaternion<S>;
  /** From the parsed result of `toJSON`. */
  fromJSON(json: unknown): Quaternion<S>;
  /** A right-handed turn about `axis`, of any length. Throws `NumericalError` for a zero axis. */
  fromAxisAngle(axis: Input<S, 3, 1>, angle: number, out?: Quaternion<S>): Quaternion<S>;
  /** The nearest rotation to a matrix, whatever its scale. Throws `NumericalError` for a mirror or a singular one. */
  fromRotationMatrix(matrix: Input<S, 3, 3>, out?: Quaternion<S>): Quaternion<S>;
  /** The least turn that takes the direction of `from` to that of `to`. */
  fromTwoVectors(from: Input<S, 3, 1>, to: Input<S, 3, 1>, out?: Quaternion<S>): Quaternion<S>;
  /** Three turns about the axes in `order`: `'ZYX'` gives `Rz(a) Ry(b) Rx(c)`. */
  fromEuler(a: number, b: number, c: number, order: EulerOrder, out?: Quaternion<S>): Quaternion<S>;
  /** A rotation drawn uniformly. `rng` gives [0, 1), as `Math.random` does. */
  unitRandom(rng?: () => number, out?: Quaternion<S>): Quaternion<S>;
}

/** A right-handed turn about an axis. */
export interface AngleAxis<S extends FloatScalar> extends RotationApi<
  S,
  3,
  SpatialRotation<S>,
  Quaternion<S>
> {
  /** In radians. */
  angle: number;
  /** A unit vector. One that is assigned is copied and normalised. */
  axis: Matrix<S, 3, 1>;
  /** Copies `other` in. */
  assign(other: AngleAxis<S>): this;
  /** A copy. */
  clone(out?: AngleAxis<S>): AngleAxis<S>;
  /** A copy in another scalar. */
  cast<S2 extends FloatScalar>(scalar: S2, out?: AngleAxis<NoInfer<S2>>): AngleAxis<S2>;
  /** The opposite angle about the same axis. */
  inverse(out?: AngleAxis<S>): AngleAxis<S>;
  /** The unit quaternion that rotates alike. */
  toQuaternion(out?: Quaternion<S>): Quaternion<S>;
  /** Whether the angles are close, and so are the axes. */
  isApprox(other: AngleAxis<S>, precision?: number): boolean;
  /** Its scalar, angle and axis. */
  toJSON(): { scalar: S; angle: number; axis: number[] };
}

/** The class `AngleAxisf` or `AngleAxisd`. */
export interface AngleAxisClass<S extends FloatScalar> extends InstanceTest {
  /** No rotation. */
  new (): AngleAxis<S>;
  /** A turn about `axis`, of any length. Throws `NumericalError` for a zero axis. */
  new (angle: number, axis: Input<S, 3, 1>): AngleAxis<S>;
  /** What its values inherit from. */
  readonly prototype: AngleAxis<S>;
  /** No rotation. */
  identity(): AngleAxis<S>;
  /** With an angle from 0 to π. */
  fromQuaternion(quaternion: Quaternion<S>, out?: AngleAxis<S>): AngleAxis<S>;
  /** The nearest rotation, with an angle from 0 to π. Throws `NumericalError` for a mirror or a singular matrix. */
  fromRotationMatrix(matrix: Input<S, 3, 3>, out?: AngleAxis<S>): AngleAxis<S>;
  /** From the parsed result of `toJSON`. */
  fromJSON(json: unknown): AngleAxis<S>;
}

/** A turn of the plane, from x toward y. */
export interface Rotation2D<S extends FloatScalar> extends RotationApi<S, 2, Rotation2D<S>, Rotation2D<S>> {
  /** In radians, and not wrapped. */
  angle: number;
  /** The angle from -π to π. */
  smallestAngle(): number;
  /** The angle from 0 to 2π. */
  smallestPositiveAngle(): number;
  /** Copies `other` in. */
  assign(other: Rotation2D<S>): this;
  /** A copy. */
  clone(out?: Rotation2D<S>): Rotation2D<S>;
  /** A copy in another scalar. */
  cast<S2 extends FloatScalar>(scalar: S2, out?: Rotation2D<NoInfer<S2>>): Rotation2D<S2>;
  /** The opposite turn. */
  inverse(out?: Rotation2D<S>): Rotation2D<S>;
  /** The rotation a share `t` of the shorter way to `to`. */
  slerp(to: Rotation2D<S>, t: number, out?: Rotation2D<S>): Rotation2D<S>;
  /** Whether the angles are close. */
  isApprox(other: Rotation2D<S>, precision?: number): boolean;
  /** Its scalar and angle. */
  toJSON(): { scalar: S; angle: number };
}

/** The class `Rotation2Df` or `Rotation2Dd`. */
export interface Rotation2DClass<S extends FloatScalar> extends InstanceTest {
  /** A turn by `angle`, or none. */
  new (angle?: number): Rotation2D<S>;
  /** What its values inherit from. */
  readonly prototype: Rotation2D<S>;
  /** No rotation. */
  identity(): Rotation2D<S>;
  /** The nearest rotation, with an angle from -π to π. Throws `NumericalError` for a mirror or a singular matrix. */
  fromRotationMatrix(matrix: Input<S, 2, 2>, out?: Rotation2D<S>): Rotation2D<S>;
  /** From the parsed result of `toJSON`. */
  fromJSON(json: unknown): Rotation2D<S>;
}
