import { unrollQuaterniond } from '../../../generated/geometry/Quaterniond.js';
import { unrollQuaternionf } from '../../../generated/geometry/Quaternionf.js';
import type {
  AngleAxis,
  AngleAxisClass,
  Quaternion,
  QuaternionClass,
  Rotation2D,
  Rotation2DClass,
} from '../types/rotations.js';
import { planarClass } from './planar.js';
import { angleAxisClass, quaternionClass } from './spatial-classes.js';

/** A quaternion, the usual way to hold a rotation of space, in `f32`. */
export type Quaternionf = Quaternion<'f32'>;
/** A quaternion, the usual way to hold a rotation of space, in `f32`. */
export const Quaternionf: QuaternionClass<'f32'> = /* @__PURE__ */ quaternionClass('f32', unrollQuaternionf);

/** A quaternion, the usual way to hold a rotation of space, in `f64`. */
export type Quaterniond = Quaternion<'f64'>;
/** A quaternion, the usual way to hold a rotation of space, in `f64`. */
export const Quaterniond: QuaternionClass<'f64'> = /* @__PURE__ */ quaternionClass('f64', unrollQuaterniond);

/** A turn about an axis, in `f32`. */
export type AngleAxisf = AngleAxis<'f32'>;
/** A turn about an axis, in `f32`. */
export const AngleAxisf: AngleAxisClass<'f32'> = /* @__PURE__ */ angleAxisClass('f32', unrollQuaternionf);

/** A turn about an axis, in `f64`. */
export type AngleAxisd = AngleAxis<'f64'>;
/** A turn about an axis, in `f64`. */
export const AngleAxisd: AngleAxisClass<'f64'> = /* @__PURE__ */ angleAxisClass('f64', unrollQuaterniond);

/** A turn of the plane, in `f32`. */
export type Rotation2Df = Rotation2D<'f32'>;
/** A turn of the plane, in `f32`. */
export const Rotation2Df = /* @__PURE__ */ planarClass('f32') as object as Rotation2DClass<'f32'>;

/** A turn of the plane, in `f64`. */
export type Rotation2Dd = Rotation2D<'f64'>;
/** A turn of the plane, in `f64`. */
export const Rotation2Dd = /* @__PURE__ */ planarClass('f64') as object as Rotation2DClass<'f64'>;
