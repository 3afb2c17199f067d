// The classes that users name. Each is made when its module loads, unless a bundler has dropped it.

import { BOXES } from './aligned-box.js';
import { definePrimitive } from './define.js';
import { FLAT_PLANES, PLANES } from './hyperplane.js';
import { FLAT_LINES, LINES } from './parametrized-line.js';
import { SPACE_2D, SPACE_2F, SPACE_3D, SPACE_3F } from './space.js';
import { SPHERES } from './sphere.js';
import type { AlignedBox, AlignedBoxClass } from './types/aligned-box.js';
import type { Hyperplane, Hyperplane2Class, Hyperplane3Class } from './types/hyperplane.js';
import type {
  ParametrizedLine,
  ParametrizedLine2Class,
  ParametrizedLine3Class,
} from './types/parametrized-line.js';
import type { Sphere, SphereClass } from './types/sphere.js';

/** A rectangle along the axes, in `f32`. */
export type AlignedBox2f = AlignedBox<'f32', 2>;
/** A rectangle along the axes, in `f32`. */
export const AlignedBox2f: AlignedBoxClass<'f32', 2> = /* @__PURE__ */ definePrimitive(
  BOXES,
  SPACE_2F,
  () => AlignedBox2d,
);

/** A rectangle along the axes, in `f64`. */
export type AlignedBox2d = AlignedBox<'f64', 2>;
/** A rectangle along the axes, in `f64`. */
export const AlignedBox2d: AlignedBoxClass<'f64', 2> = /* @__PURE__ */ definePrimitive(
  BOXES,
  SPACE_2D,
  () => AlignedBox2f,
);

/** A box along the axes, in `f32`. */
export type AlignedBox3f = AlignedBox<'f32', 3>;
/** A box along the axes, in `f32`. */
export const AlignedBox3f: AlignedBoxClass<'f32', 3> = /* @__PURE__ */ definePrimitive(
  BOXES,
  SPACE_3F,
  () => AlignedBox3d,
);

/** A box along the axes, in `f64`. */
export type AlignedBox3d = AlignedBox<'f64', 3>;
/** A box along the axes, in `f64`. */
export const AlignedBox3d: AlignedBoxClass<'f64', 3> = /* @__PURE__ */ definePrimitive(
  BOXES,
  SPACE_3D,
  () => AlignedBox3f,
);

/** A line of the plane, by its normal and offset, in `f32`. */
export type Hyperplane2f = Hyperplane<'f32', 2>;
/** A line of the plane, by its normal and offset, in `f32`. */
export const Hyperplane2f: Hyperplane2Class<'f32'> = /* @__PURE__ */ definePrimitive(
  FLAT_PLANES,
  SPACE_2F,
  () => Hyperplane2d,
);

/** A line of the plane, by its normal and offset, in `f64`. */
export type Hyperplane2d = Hyperplane<'f64', 2>;
/** A line of the plane, by its normal and offset, in `f64`. */
export const Hyperplane2d: Hyperplane2Class<'f64'> = /* @__PURE__ */ definePrimitive(
  FLAT_PLANES,
  SPACE_2D,
  () => Hyperplane2f,
);

/** A plane, by its normal and offset, in `f32`. */
export type Hyperplane3f = Hyperplane<'f32', 3>;
/** A plane, by its normal and offset, in `f32`. */
export const Hyperplane3f: Hyperplane3Class<'f32'> = /* @__PURE__ */ definePrimitive(
  PLANES,
  SPACE_3F,
  () => Hyperplane3d,
);

/** A plane, by its normal and offset, in `f64`. */
export type Hyperplane3d = Hyperplane<'f64', 3>;
/** A plane, by its normal and offset, in `f64`. */
export const Hyperplane3d: Hyperplane3Class<'f64'> = /* @__PURE__ */ definePrimitive(
  PLANES,
  SPACE_3D,
  () => Hyperplane3f,
);

/** A line or a ray of the plane, in `f32`. */
export type ParametrizedLine2f = ParametrizedLine<'f32', 2>;
/** A line or a ray of the plane, in `f32`. */
export const ParametrizedLine2f: ParametrizedLine2Class<'f32'> = /* @__PURE__ */ definePrimitive(
  FLAT_LINES,
  SPACE_2F,
  () => ParametrizedLine2d,
);

/** A line or a ray of the plane, in `f64`. */
export type ParametrizedLine2d = ParametrizedLine<'f64', 2>;
/** A line or a ray of the plane, in `f64`. */
export const ParametrizedLine2d: ParametrizedLine2Class<'f64'> = /* @__PURE__ */ definePrimitive(
  FLAT_LINES,
  SPACE_2D,
  () => ParametrizedLine2f,
);

/** A line or a ray in space, in `f32`. */
export type ParametrizedLine3f = ParametrizedLine<'f32', 3>;
/** A line or a ray in space, in `f32`. */
export const ParametrizedLine3f: ParametrizedLine3Class<'f32'> = /* @__PURE__ */ definePrimitive(
  LINES,
  SPACE_3F,
  () => ParametrizedLine3d,
);

/** A line or a ray in space, in `f64`. */
export type ParametrizedLine3d = ParametrizedLine<'f64', 3>;
/** A line or a ray in space, in `f64`. */
export const ParametrizedLine3d: ParametrizedLine3Class<'f64'> = /* @__PURE__ */ definePrimitive(
  LINES,
  SPACE_3D,
  () => ParametrizedLine3f,
);

/** A solid sphere, in `f32`. */
export type Sphere3f = Sphere<'f32'>;
/** A solid sphere, in `f32`. */
export const Sphere3f: SphereClass<'f32'> = /* @__PURE__ */ definePrimitive(
  SPHERES,
  SPACE_3F,
  () => Sphere3d,
);

/** A solid sphere, in `f64`. */
export type Sphere3d = Sphere<'f64'>;
/** A solid sphere, in `f64`. */
export const Sphere3d: SphereClass<'f64'> = /* @__PURE__ */ definePrimitive(
  SPHERES,
  SPACE_3D,
  () => Sphere3f,
);
