// Shapes carry their scalar and dimension, and take any vector that fits.

import {
  AlignedBox2d,
  AlignedBox3d,
  AlignedBox3f,
  Frustum,
  Hyperplane2d,
  Hyperplane3d,
  Isometry3d,
  Isometry3f,
  ParametrizedLine2d,
  ParametrizedLine3d,
  Sphere3d,
  Sphere3f,
  umeyama,
  type AlignedBox,
  type FloatScalar,
  type Matrix3d,
  type Matrix4d,
  type Matrix4f,
  type MatrixXd,
  type Vector,
  type Vector2d,
  type Vector3d,
  type Vector4d,
} from 'orthant';
import { expectType } from 'tsd';
import './values.js';

declare const m4f: Matrix4f;

export const box = new AlignedBox3d(v3, frozenV3);
export const rectangle = new AlignedBox2d();
export const plane = Hyperplane3d.through(v3, vX, m3.col(0));
export const edge = new Hyperplane2d(v2, 1);
export const ray = new ParametrizedLine3d(v3, v3);
export const flatRay = ParametrizedLine2d.fromHyperplane(edge);
export const sphere = Sphere3d.fromPoints([v3, vX]);
export const frustum = Frustum.fromMatrix(m4f, { depth: 'webgpu', reversedZ: true });
export const json = [box.toJSON(), plane.toJSON(), ray.toJSON(), sphere.toJSON(), frustum.toJSON()] as const;

expectType<Vector3d>(box.center(vX));
expectType<Vector2d>(rectangle.corner('topLeft'));
expectType<Vector3d>(box.corner(n));
expectType<AlignedBox3d>(AlignedBox3d.fromPoints(m34).extend(v3).extend(box).transformed(m4, box));
expectType<AlignedBox3d>(AlignedBox3d.fromPoints(mX).transformed({ matrix: () => m4 }));
expectType<Sphere3d>(sphere.transformed(Isometry3d.identity()));
expectType<AlignedBox2d>(rectangle.transformed(m3));
expectType<AlignedBox3f>(box.cast('f32'));
expectType<Vector4d>(plane.coeffs());
expectType<Vector2d>(edge.intersection(edge));
expectType<number | undefined>(flatRay.intersectBox(rectangle));
expectType<number | undefined>(ray.intersectTriangle(v3, v3, vX, { backfaceCulling: true }));
expectType<boolean>(sphere.intersects(box) && sphere.intersects(plane) && sphere.contains(sphere));
expectType<boolean>(frustum.intersectsSphere(v3f, 1) && frustum.intersectsSphere(new Sphere3f()));
expectType<boolean>(frustum.containsPoint(v3) && frustum.intersectsBox(box));
expectType<Hyperplane3d[]>(frustum.planes());
expectType<Matrix4d>(umeyama(m3X, m34));
expectType<Matrix4d>(umeyama(mX, m3X, false, m4));
expectType<Matrix3d>(umeyama(m23, m23));
expectType<MatrixXd>(umeyama(mX, mX));

// @ts-expect-error: "f32"
box.contains(v3f);
// @ts-expect-error: AlignedBox<"f32", 3>
box.merged(new AlignedBox3f());
// @ts-expect-error: AlignedBox<"f64", 2>
box.intersects(rectangle);
// @ts-expect-error: Vector2d
box.translate(v2);
// @ts-expect-error: RowVector3d
box.translate(row3);
// @ts-expect-error: Array3d
box.translate(a3);
// @ts-expect-error: Output<
box.center(frozenV3);
// @ts-expect-error: BoxCorner<2>
rectangle.corner(4);
// @ts-expect-error: BoxCorner<3>
box.corner('topLeft');
// @ts-expect-error: Mapping<"f64", 4>
box.transformed(m3);
// @ts-expect-error: Mapping<"f64", 4>
box.transformed(m4f);
// @ts-expect-error: Mapping<"f64", 4>
box.transformed(Isometry3f.identity());
// @ts-expect-error: Mapping<"f64", 4>
box.transformed(m4.array());
// @ts-expect-error: Points<"f64", 3>
AlignedBox3d.fromPoints(m23);
// @ts-expect-error: FloatScalar
box.cast('i32');
// @ts-expect-error: 'this' context
plane.intersection(edge);
// @ts-expect-error: 'this' context
flatRay.intersectSphere(sphere);
// @ts-expect-error: Sphere<"f32">
ray.intersectSphere(new Sphere3f());
// @ts-expect-error: Expected 3-4 arguments
Hyperplane3d.through(v3, v3);
// @ts-expect-error: 'depth' is missing
Frustum.fromMatrix(m4, {});
// @ts-expect-error: Vector3i
frustum.containsPoint(v3i);
// @ts-expect-error: AlignedBox<"f64", 2>
frustum.intersectsBox(rectangle);
// @ts-expect-error: shapes 3x4 and 3x3 do not match
umeyama(m34, m3);
// @ts-expect-error: "f32"
umeyama(m3, m3f);
// @ts-expect-error: "i32"
umeyama(m3i, m3i);
// @ts-expect-error: "f64", 4, 4
umeyama(m3, m3, true, m3);

export function middle<S extends FloatScalar>(a: AlignedBox<S, 3>, point: Vector<S, 3>): Vector<S, 3> {
  return a.clone().extend(point).center();
}
