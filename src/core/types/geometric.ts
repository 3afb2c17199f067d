import type { Scalar } from '../scalar.js';
import type { Difference } from './numbers.js';
import type { Access, Float, Operand, Out, Shaped } from './operands.js';
import type { RealApi } from './real.js';
import type { Fits, IsVector, Label, SameLength, SameShape, Square } from './rules.js';
import type { Matrix } from './values.js';

type FloatVector<R extends number, C extends number> = Shaped<R, C> & Float & IsVector<R, C>;

type SameLengthVector<
  S extends Scalar,
  R extends number,
  C extends number,
  R2 extends number,
  C2 extends number,
> = Operand<'matrix', S, R2, C2> & SameLength<R, C, R2, C2>;

/** Columns that are one shorter than the homogeneous R x R matrix. */
type Transformable<S extends Scalar, R extends number, K extends number, N extends number> = Operand<
  'matrix',
  S,
  K,
  N
> &
  Fits<Difference<R, 1>, K, `${Label<R, R>} cannot transform ${Label<K, N>}`>;

/** Vectors as points and directions, and square matrices as transforms of them. */
export interface GeometricApi<
  out S extends Scalar,
  out R extends number,
  out C extends number,
  out A extends Access,
> extends RealApi<'matrix', S, R, C, A> {
  /** `this * (1 - t) + other * t`: exactly this at 0 and `other` at 1, and not clamped. */
  lerp<R2 extends number, C2 extends number>(
    this: Float,
    other: Operand<'matrix', S, R2, C2> & SameShape<R, C, R2, C2>,
    t: number,
    out?: Out<'matrix', S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Matrix<S, R & R2, C & C2>;
  /** The distance between two points. */
  distance<R1 extends number, C1 extends number, R2 extends number, C2 extends number>(
    this: FloatVector<R1, C1>,
    other: SameLengthVector<S, R1, C1, R2, C2>,
  ): number;
  /** The square of the distance between two points. */
  squaredDistance<R1 extends number, C1 extends number, R2 extends number, C2 extends number>(
    this: FloatVector<R1, C1>,
    other: SameLengthVector<S, R1, C1, R2, C2>,
  ): number;
  /** The angle between two vectors, from 0 to π. Throws `NumericalError` where one is zero. */
  angleTo<R1 extends number, C1 extends number, R2 extends number, C2 extends number>(
    this: FloatVector<R1, C1>,
    other: SameLengthVector<S, R1, C1, R2, C2>,
  ): number;
  /** The part of this that lies along `other`; zero where that is zero. */
  projectOnto<R1 extends number, C1 extends number, R2 extends number, C2 extends number>(
    this: FloatVector<R1, C1>,
    other: SameLengthVector<S, R1, C1, R2, C2>,
    out?: Out<'matrix', S, R, C>,
  ): Matrix<S, R, C>;
  /** This mirrored in the plane that has `normal`, of any length but zero. */
  reflect<R1 extends number, C1 extends number, R2 extends number, C2 extends number>(
    this: FloatVector<R1, C1>,
    normal: SameLengthVector<S, R1, C1, R2, C2>,
    out?: Out<'matrix', S, R, C>,
  ): Matrix<S, R, C>;
  /** This ray bent into a surface whose `normal` faces it. `eta` is the old refractive index over the new. Total reflection gives zero. */
  refract<R1 extends number, C1 extends number, R2 extends number, C2 extends number>(
    this: FloatVector<R1, C1>,
    normal: SameLengthVector<S, R1, C1, R2, C2>,
    eta: number,
    out?: Out<'matrix', S, R, C>,
  ): Matrix<S, R, C>;
  /** The same direction, with a length from `min` to `max`. Zero stays zero. */
  clampLength<R1 extends number, C1 extends number>(
    this: FloatVector<R1, C1>,
    min: number,
    max: number,
    out?: Out<'matrix', S, R, C>,
  ): Matrix<S, R, C>;
  /** The point at most `maxDistance` along the way to `target`, and exactly `target` once that is within reach. */
  moveTowards<R1 extends number, C1 extends number, R2 extends number, C2 extends number>(
    this: FloatVector<R1, C1>,
    target: SameLengthVector<S, R1, C1, R2, C2>,
    maxDistance: number,
    out?: Out<'matrix', S, R, C>,
  ): Matrix<S, R, C>;

  /** A point, or each column of a matrix of them, through this homogeneous matrix, and divided by w. */
  transformPoint<R1 extends number, C1 extends number, K extends number, N extends number>(
    this: Shaped<R1, C1> & Float & Square<R1, C1>,
    point: Transformable<S, NoInfer<R1>, K, N>,
    out?: Out<'matrix', S, NoInfer<K & Difference<R1, 1>>, NoInfer<N>>,
  ): Matrix<S, K & Difference<R1, 1>, N>;
  /** A direction, or each column of a matrix of them, through the linear part alone. It is not normalised. */
  transformDirection<R1 extends number, C1 extends number, K extends number, N extends number>(
    this: Shaped<R1, C1> & Float & Square<R1, C1>,
    direction: Transformable<S, NoInfer<R1>, K, N>,
    out?: Out<'matrix', S, NoInfer<K & Difference<R1, 1>>, NoInfer<N>>,
  ): Matrix<S, K & Difference<R1, 1>, N>;
}
