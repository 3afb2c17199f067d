// One value of each kind that the tests need. They are global, so a test imports this file and no list of names.

import type * as o from 'orthant';

declare global {
  const n: number;

  const m2: o.Matrix2d;
  const m3: o.Matrix3d;
  const m4: o.Matrix4d;
  const m23: o.Matrix2x3d;
  const m32: o.Matrix3x2d;
  const m34: o.Matrix3x4d;
  const mX: o.MatrixXd;
  const m3X: o.Matrix3Xd;
  const mX3: o.MatrixX3d;
  const m3f: o.Matrix3f;
  const m3i: o.Matrix3i;

  const v2: o.Vector2d;
  const v3: o.Vector3d;
  const v4: o.Vector4d;
  const vX: o.VectorXd;
  const v3f: o.Vector3f;
  const v3i: o.Vector3i;
  const row3: o.RowVector3d;
  const row4: o.RowVector4d;
  const rowX: o.RowVectorXd;

  const a3: o.Array3d;
  const a4: o.Array4d;
  const a33: o.Array33d;
  const a34: o.Array34d;
  const aX: o.ArrayXd;
  const aXX: o.ArrayXXd;
  const a3f: o.Array3f;
  const a3i: o.Array3i;

  const frozen3: o.ReadonlyMatrix<'f64', 3, 3>;
  const frozenV3: o.ReadonlyMatrix<'f64', 3, 1>;
  const frozenX: o.ReadonlyMatrix<'f64', o.Dynamic, o.Dynamic>;
  const frozenA3: o.ReadonlyCoeffArray<'f64', 3, 1>;
}
