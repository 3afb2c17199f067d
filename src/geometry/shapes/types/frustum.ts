import type { FloatScalar } from '../../../core/scalar.js';
import type { JsonNumber } from '../../../core/text/json.js';
import type { AlignedBox } from './aligned-box.js';
import type { Mapping, Point, ShapeClass } from './common.js';
import type { Hyperplane } from './hyperplane.js';
import type { Sphere } from './sphere.js';

/** The clip space that a projection was made for. */
export interface FrustumOptions {
  /** Depth runs from -1 to 1 in `'webgl'`, and from 0 to 1 in `'webgpu'`. */
  readonly depth: 'webgl' | 'webgpu';
  /** Whether the near plane has the greater depth. */
  readonly reversedZ?: boolean;
}

/** What `toJSON` of a frustum gives. */
export interface FrustumJson {
  /** The coefficients of each of `planes()`. */
  planes: JsonNumber[][];
}

/** The members of `Frustum`, as hovers and emitted declarations name it. In your own code, write `Frustum`. */
export interface FrustumApi {
  /** Becomes what `viewProjection` sees. Throws `NumericalError` where that bounds no volume. */
  setFromMatrix(viewProjection: Mapping<FloatScalar, 4>, options: FrustumOptions): this;
  /** Whether `point` is inside or on a plane. */
  containsPoint(point: Point<FloatScalar, 3>): boolean;
  /** False where a sphere is wholly behind one plane. One just outside an edge may pass. */
  intersectsSphere(sphere: Sphere<'f32'> | Sphere<'f64'>): boolean;
  /** The same for a centre and a radius. */
  intersectsSphere(center: Point<FloatScalar, 3>, radius: number): boolean;
  /** False where a box is empty or wholly behind one plane. One just outside an edge may pass. */
  intersectsBox(box: AlignedBox<'f32', 3> | AlignedBox<'f64', 3>): boolean;
  /** Copies of the left, right, bottom, top, near and, unless infinite, far planes. Unit normals point inward. */
  planes(): Hyperplane<'f64', 3>[];
  /** A copy. */
  clone(out?: FrustumApi): FrustumApi;
  /** Copies `other` in. */
  assign(other: FrustumApi): this;
  /** Whether the planes are equal. */
  equals(other: FrustumApi): boolean;
  /** Whether the planes are close, by a relative `precision` that is 1e-5 unless given. */
  isApprox(other: FrustumApi, precision?: number): boolean;
  /** The coefficients of the planes, to 6 digits. */
  toString(): string;
  /** A plain object that `fromJSON` reads back exactly. */
  toJSON(): FrustumJson;
}

/** The class of a frustum. */
export interface FrustumClass extends ShapeClass<FrustumApi> {
  /** One without planes, which culls nothing until `setFromMatrix`. */
  new (): FrustumApi;
  /** What `projection * view` sees, in world space. Throws `NumericalError` where that bounds no volume. */
  fromMatrix(viewProjection: Mapping<FloatScalar, 4>, options: FrustumOptions, out?: FrustumApi): FrustumApi;
}
