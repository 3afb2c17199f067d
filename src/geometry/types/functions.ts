import type { FloatScalar } from '../../core/scalar.js';
import type { Output } from '../../core/types/operands.js';
import type { Matrix } from '../../core/types/values.js';
import type { Input } from './operands.js';
import type { Quaternion } from './rotations.js';

/** The type of `composeTransform`. */
export type ComposeTransform = <S extends FloatScalar>(
  translation: Input<S, 3, 1>,
  rotation: Quaternion<NoInfer<S>>,
  scale: Input<NoInfer<S>, 3, 1>,
  out?: Output<NoInfer<S>, 4, 4>,
) => Matrix<S, 4, 4>;

/** What `decomposeTransform` gives. */
export interface TransformParts<S extends FloatScalar> {
  /** Where the origin goes. */
  readonly translation: Matrix<S, 3, 1>;
  /** A unit quaternion. */
  readonly rotation: Quaternion<S>;
  /** The factor along each axis, before the rotation. */
  readonly scale: Matrix<S, 3, 1>;
}

/** The type of `decomposeTransform`. */
export type DecomposeTransform = <S extends FloatScalar>(
  matrix: Input<S, 4, 4>,
  out?: NoInfer<TransformParts<S>>,
) => TransformParts<S>;

/** The type of `normalMatrix`. */
export type NormalMatrix = <S extends FloatScalar>(
  matrix: Input<S, 4, 4> | Input<S, 3, 3>,
  out?: Output<NoInfer<S>, 3, 3>,
) => Matrix<S, 3, 3>;

/** The type of `lookAt`. */
export type LookAt = <S extends FloatScalar>(
  eye: Input<S, 3, 1>,
  target: Input<NoInfer<S>, 3, 1>,
  up: Input<NoInfer<S>, 3, 1>,
  out?: Output<NoInfer<S>, 4, 4>,
) => Matrix<S, 4, 4>;

/** The type of `perspective`, `frustum` and `orthographic`. Each throws `RangeError` for an impossible camera. */
export interface Projection<Options> {
  /** The projection, from view space to clip space, as a `Matrix4f`. Throws `RangeError` for an impossible camera. */
  (options: Options): Matrix<'f32', 4, 4>;
  /** The projection, from view space to clip space, in `out` of either scalar. */
  <S extends FloatScalar>(options: Options, out: Output<S, 4, 4>): Matrix<S, 4, 4>;
}

/** A rectangle of pixels. Its y runs down, as in pointer events. */
export interface Viewport {
  /** Its left edge; 0 if left out. */
  readonly x?: number;
  /** Its top edge; 0 if left out. */
  readonly y?: number;
  /** Its width. */
  readonly width: number;
  /** Its height. */
  readonly height: number;
}

/** The type of `project` and `unproject`. The third coordinate on the screen is the depth in the camera's own range. */
export interface ScreenMapping {
  /** Maps a point between the world and the screen, in device coordinates: from -1 to 1, with y up. */
  <S extends FloatScalar>(
    point: Input<S, 3, 1>,
    viewProjection: Input<NoInfer<S>, 4, 4>,
    out?: Output<NoInfer<S>, 3, 1>,
  ): Matrix<S, 3, 1>;
  /** Maps a point between the world and the screen, in pixels from the top left. */
  <S extends FloatScalar>(
    point: Input<S, 3, 1>,
    viewProjection: Input<NoInfer<S>, 4, 4>,
    viewport: Viewport,
    out?: Output<NoInfer<S>, 3, 1>,
  ): Matrix<S, 3, 1>;
}
