import type { FloatScalar } from '../../core/scalar.js';
import type { MatrixJson } from '../../core/text/json.js';
import type { Operand, Output } from '../../core/types/operands.js';
import type { Coordinates } from '../../core/types/parameters.js';
import type { Fits, Label } from '../../core/types/rules.js';
import type { Matrix } from '../../core/types/values.js';
import type { Columns, Dimension, Homogeneous, Input, InstanceTest, NumberList } from './operands.js';

/** What a transform may do. An isometry turns and moves; an affine one stretches and shears too. */
export type TransformKind = 'translation' | 'scaling' | 'isometry' | 'affine' | 'projective';

/** For each kind, the kinds that can hold it. */
interface Holders {
  translation: 'translation' | Holders['isometry'];
  scaling: 'scaling' | Holders['affine'];
  isometry: 'isometry' | Holders['affine'];
  affine: 'affine' | 'projective';
  projective: 'projective';
}

/** For each kind, the kinds that it can hold. */
interface Held {
  translation: 'translation';
  scaling: 'scaling';
  isometry: 'isometry' | 'translation';
  affine: Exclude<TransformKind, 'projective'>;
  projective: TransformKind;
}

/** The narrowest kind that holds both. */
export type Joined<A extends TransformKind, B extends TransformKind> = A extends Holders[B]
  ? A
  : B extends Holders[A]
    ? B
    : 'affine';

/** A transform of one of these kinds, as an argument or a receiver. */
export interface OfKind<S extends FloatScalar, D extends Dimension, K extends TransformKind> {
  /** The scalar of its coefficients. */
  readonly scalar: S;
  /** 2 in the plane, 3 in space. */
  readonly dimension: D;
  /** What it may do. */
  readonly kind: K;
}

/** A transform that can hold one of kind K. */
export type Holding<S extends FloatScalar, D extends Dimension, K extends TransformKind> = OfKind<
  S,
  D,
  Holders[K]
>;

/** A quaternion, an axis-angle pair or a plane rotation. A quaternion not of length 1 is a `NumericalError` in a transform. */
export interface AnyRotation<S extends FloatScalar, D extends Dimension> {
  /** The scalar of its components. */
  readonly scalar: S;
  /** 2 in the plane, 3 in space. */
  readonly dimension: D;
  /** The matrix that rotates alike. */
  toRotationMatrix(): unknown;
}

/** A rotation, its matrix, or in the plane its angle. */
export type Turn<S extends FloatScalar, D extends Dimension> =
  AnyRotation<S, D> | Input<S, D, D> | { 2: number; 3: never }[D];

/** A rotation, and the symmetric scaling that makes up the rest of a linear map. */
export interface PolarFactors<S extends FloatScalar, D extends Dimension> {
  /** The nearest rotation. */
  readonly rotation: Matrix<S, D, D>;
  /** Symmetric. It holds the mirror, if there is one. */
  readonly scaling: Matrix<S, D, D>;
}

type Misfit<
  D extends Dimension,
  R extends number,
  N extends number,
> = `expected ${Label<D, N>} or ${Label<Homogeneous<D>, N>}, got ${Label<R, N>}`;

/** A transform of the plane or of space, held as a homogeneous matrix. Builders change it, and return it. */
export interface Transform<
  S extends FloatScalar,
  D extends Dimension,
  K extends TransformKind,
> extends OfKind<S, D, K> {
  /** Moves by `offset` before the rest: `this * T`. */
  translate(this: Holding<S, D, 'translation'>, offset: Input<S, D, 1>): this;
  /** Moves by `offset` after the rest: `T * this`. */
  pretranslate(this: Holding<S, D, 'translation'>, offset: Input<S, D, 1>): this;
  /** Turns before the rest: `this * R`. */
  rotate(this: Holding<S, D, 'isometry'>, rotation: Turn<S, D>): this;
  /** Turns after the rest: `R * this`. */
  prerotate(this: Holding<S, D, 'isometry'>, rotation: Turn<S, D>): this;
  /** Scales before the rest: `this * S`. */
  scale(this: Holding<S, D, 'scaling'>, factors: number | Input<S, D, 1>): this;
  /** Scales after the rest: `S * this`. */
  prescale(this: Holding<S, D, 'scaling'>, factors: number | Input<S, D, 1>): this;
  /** Shears the plane before the rest, taking (x, y) to (x + sy y, y + sx x), as Eigen does. */
  shear(this: Holding<S, 2, 'affine'>, sx: number, sy: number): this;
  /** Shears the plane after the rest. */
  preshear(this: Holding<S, 2, 'affine'>, sx: number, sy: number): this;
  /** Sets it to change nothing. */
  setIdentity(): this;
  /** Copies in a transform that this kind can hold. */
  assign(other: OfKind<S, D, Held[K]>): this;
  /** Copies in a rotation. */
  assign(this: Holding<S, D, 'isometry'>, other: AnyRotation<S, D>): this;

  /** Points as columns, transformed; or its matrix times homogeneous columns, which have one more row. */
  mul<R extends number, N extends number>(
    columns: Operand<'matrix', S, R, N> &
      (Fits<D, R, Misfit<D, R, N>> | Fits<Homogeneous<D>, R, Misfit<D, R, N>>),
    out?: Output<S, R, N>,
  ): Matrix<S, R, N>;
  /** The transform that applies `rotation`, and then this. */
  mul(
    rotation: AnyRotation<S, D>,
    out?: Holding<S, D, Joined<K, 'isometry'>>,
  ): Transform<S, D, Joined<K, 'isometry'>>;
  /** The transform that applies `other`, and then this, of the narrowest kind that holds it. */
  mul<K2 extends TransformKind>(
    other: OfKind<S, D, K2>,
    out?: Holding<S, D, Joined<K, NoInfer<K2>>>,
  ): Transform<S, D, Joined<K, K2>>;
  /** The transform that undoes this. Throws `NumericalError` where there is none. */
  inverse(out?: Holding<S, D, K>): Transform<S, D, K>;
  /** A point, or each column of a matrix of them, transformed. */
  transformPoint<R extends number, N extends number>(
    point: Columns<S, D, R, N>,
    out?: Output<S, D, N>,
  ): Matrix<S, D, N>;
  /** A direction, or each column of a matrix of them, through the linear part alone. It is not normalised. */
  transformDirection<R extends number, N extends number>(
    direction: Columns<S, D, R, N>,
    out?: Output<S, D, N>,
  ): Matrix<S, D, N>;

  /** Its own homogeneous matrix, not a copy. What is written there must be true to its kind. */
  matrix(): Matrix<S, Homogeneous<D>, Homogeneous<D>>;
  /** The linear part, as a view. */
  linear(): Matrix<S, D, D>;
  /** Where the origin goes, as a view. */
  translation(): Matrix<S, D, 1>;
  /** The matrix without its last row, as a view. */
  affine(): Matrix<S, D, Homogeneous<D>>;
  /** The linear part of an isometry, and of any other kind the nearest rotation to it. */
  rotation(out?: Output<S, D, D>): Matrix<S, D, D>;
  /** The linear part as `rotation * scaling`. */
  computeRotationScaling(): PolarFactors<S, D>;
  /** The linear part as `scaling * rotation`. */
  computeScalingRotation(): PolarFactors<S, D>;

  /** A copy. */
  clone(out?: Holding<S, D, K>): Transform<S, D, K>;
  /** A copy in another scalar. */
  cast<S2 extends FloatScalar>(scalar: S2, out?: Holding<NoInfer<S2>, D, K>): Transform<S2, D, K>;
  /** Whether the matrices are equal. */
  equals(other: OfKind<S, D, TransformKind>): boolean;
  /** Whether the matrices are close. */
  isApprox(other: OfKind<S, D, TransformKind>, precision?: number): boolean;
  /** Its matrix, column by column. */
  toArray(): number[];
  /** Writes its matrix, column by column, from `offset` on. */
  toArray<T extends NumberList>(out: T, offset?: number): T;
  /** As its matrix. */
  toJSON(): MatrixJson<S>;
  /** As its matrix. */
  toString(): string;
}

type Source<S extends FloatScalar, D extends Dimension> =
  OfKind<S, D, TransformKind> | AnyRotation<S, D> | Input<S, Homogeneous<D>, Homogeneous<D>>;

/** The statics of every kind. Those that take a matrix throw `NumericalError` where it is not of the kind. */
export interface TransformStatics<
  S extends FloatScalar,
  D extends Dimension,
  K extends TransformKind,
> extends InstanceTest {
  /** The identity. */
  new (): Transform<S, D, K>;
  /** What its values inherit from. */
  readonly prototype: Transform<S, D, K>;
  /** The identity. */
  identity(): Transform<S, D, K>;
  /** A copy of a transform, a rotation or a homogeneous matrix. */
  from(source: Source<S, D>): Transform<S, D, K>;
  /** From a homogeneous matrix, column by column, from `offset` on: in `out`, or else a new transform. */
  fromArray(values: ArrayLike<number>, offset?: number, out?: Holding<S, D, K>): Transform<S, D, K>;
  /** From the parsed result of `toJSON`. */
  fromJSON(json: unknown): Transform<S, D, K>;
}

/** A class such as `Translation3f`. */
export interface TranslationClass<S extends FloatScalar, D extends Dimension> extends TransformStatics<
  S,
  D,
  'translation'
> {
  /** A move by this offset. */
  new (...offset: [offset: Input<S, D, 1>] | Coordinates<number, D>): Transform<S, D, 'translation'>;
}

/** A class such as `Scaling3f`. */
export interface ScalingClass<S extends FloatScalar, D extends Dimension> extends TransformStatics<
  S,
  D,
  'scaling'
> {
  /** A scaling by one factor, or by one for each axis. */
  new (...factors: [factors: number | Input<S, D, 1>] | Coordinates<number, D>): Transform<S, D, 'scaling'>;
}

/** A class such as `Isometry3f`. */
export interface IsometryClass<S extends FloatScalar, D extends Dimension> extends TransformStatics<
  S,
  D,
  'isometry'
> {
  /** As `from`. */
  new (source: Source<S, D>): Transform<S, D, 'isometry'>;
}

/** A class such as `Affine3f` or `Projective3f`. */
export interface AffineClass<
  S extends FloatScalar,
  D extends Dimension,
  K extends 'affine' | 'projective',
> extends TransformStatics<S, D, K> {
  /** As `from`. */
  new (source: Source<S, D>): Transform<S, D, K>;
  /** The transform that scales, then turns, then moves. */
  fromPositionOrientationScale(
    position: Input<S, D, 1>,
    orientation: Turn<S, D>,
    scale: number | Input<S, D, 1>,
  ): Transform<S, D, K>;
}
