// Constructors, statics, maps, classes of any shape, and subclasses.

import {
  Array22i,
  arrayType,
  type CoeffArray,
  Dynamic,
  type Matrix,
  Matrix2d,
  type Matrix2x3d,
  Matrix3d,
  Matrix3f,
  Matrix3x2d,
  Matrix3Xd,
  Matrix4f,
  matrixType,
  MatrixXd,
  type MatrixXi,
  NoChange,
  type ReadonlyMatrix,
  type RowVector3d,
  RowVectorXd,
  type RowVectorXf,
  type Vector,
  Vector2d,
  Vector3d,
  Vector3f,
  VectorXd,
  VectorXf,
} from 'orthant';
import { expectAssignable, expectType } from 'tsd';
import './values.js';

declare const numbers: number[];
declare const nested: number[][];
declare const triple: [number, number, number];
declare const floats: Float32Array;
declare const doubles: Float64Array;

expectType<Vector3f>(new Vector3f(1, 2, 3));
expectType<Vector3f>(new Vector3f(...triple));
expectType<Matrix2d>(new Matrix2d(1, 2, 3, 4));
expectType<Matrix3f>(new Matrix3f());
expectType<Array22i>(new Array22i(1, 2, 3, 4));
expectType<MatrixXd>(new MatrixXd(2, n));
expectType<Matrix3Xd>(new Matrix3Xd(3, n));
expectType<VectorXd>(new VectorXd(5));
// @ts-expect-error: arguments
new Vector3f(1, 2);
// @ts-expect-error: arguments
new Vector3f(1, 2, 3, 4);
// @ts-expect-error: arguments
new Matrix2d(1, 2, 3);
// @ts-expect-error: 'string' is not assignable
new Vector3f(1, 2, '3');
// @ts-expect-error: arguments
new VectorXd(1, 2, 3);
// @ts-expect-error: Argument of type '4'
new Matrix3Xd(4, n);

expectType<Matrix3d>(Matrix3d.identity().add(Matrix3d.constant(2)).add(Matrix3d.random(Math.random)));
expectType<Matrix3d>(Matrix3d.fromFunction((i, j) => i + j));
expectType<Vector3d>(Vector3d.unitZ().add(Vector3d.unit(2)).add(Vector3d.linSpaced(0, 1)));
expectType<MatrixXd>(
  MatrixXd.zero(2, 3)
    .add(MatrixXd.constant(2, 3, 1))
    .add(MatrixXd.random(2, 3)),
);
expectType<Matrix3Xd>(Matrix3Xd.fromFunction(3, n, (i, j) => i + j));
expectType<VectorXd>(VectorXd.linSpaced(n, 0, 1).add(VectorXd.unit(n, 4)));
// @ts-expect-error: 'unitW' does not exist
Vector3d.unitW();
// @ts-expect-error: index 3 is outside 3x1
Vector3d.unit(3);
// @ts-expect-error: 'linSpaced' does not exist
Matrix3d.linSpaced(0, 1);
// @ts-expect-error: Expected 0 arguments
Matrix3d.zero(3, 3);
// @ts-expect-error: Expected 2 arguments
MatrixXd.zero();
// @ts-expect-error: Argument of type '4'
Matrix3Xd.zero(4, n);

const pair = [1, 2] as const;
expectType<Matrix2d>(Matrix2d.fromRows([pair, [3, 4]]));
expectType<Matrix3x2d>(Matrix3x2d.fromCols([v3, vX]));
expectType<Matrix3d>(Matrix3d.fromRows([v3, numbers, [1, 2, 3]]));
expectType<Matrix3d>(Matrix3d.fromRows(nested));
expectType<Matrix3Xd>(Matrix3Xd.fromCols(numbers.map(() => v3)));
expectType<MatrixXd>(MatrixXd.fromRows([pair, pair, pair]));
expectType<MatrixXd>(MatrixXd.fromRows([]));
expectType<Vector2d>(Vector2d.fromRows([[1], [2]]));
expectType<Matrix3d>(Matrix3d.from(mX));
expectType<MatrixXd>(MatrixXd.from(frozen3));
expectType<Matrix3d>(Matrix3d.fromJSON(JSON.parse('')));
expectType<Vector3d>(Vector3d.fromArray(floats, 3));
expectType<Vector3d>(Vector3d.fromArray(floats, 3, new Matrix3d().col(0)));
// @ts-expect-error: not assignable
Vector3d.fromArray(floats, 3, new Matrix3d());
expectType<VectorXd>(VectorXd.fromArray([1, 2, 3], new VectorXd(3)));
expectType<VectorXd>(VectorXd.fromArray([1, 2, 3]));
expectType<MatrixXd>(MatrixXd.fromArray(numbers, 2, 3));
// @ts-expect-error: these values do not have the shape 2x2
Matrix2d.fromRows([pair]);
// @ts-expect-error: these values do not have the shape 2x2
Matrix2d.fromRows([pair, [3, 4, 5]]);
// @ts-expect-error: these values do not have the shape 2x2
Matrix2d.fromRows([numbers, [3, 4, 5]]);
// @ts-expect-error: these values do not have the shape 3x2
Matrix3x2d.fromCols([v3, v4]);
// @ts-expect-error: these values do not have the shape XxX
MatrixXd.fromRows([pair, [3]]);
// @ts-expect-error: shapes 3x3 and 4x4 do not match
Matrix3d.from(m4);
// @ts-expect-error: '"f32"' is not assignable to type '"f64"'
Matrix3d.from(m3f);

expectType<Matrix4f>(Matrix4f.map(floats, { offset: 16, rowMajor: true }));
expectType<Matrix4f>(Matrix4f.map(new Float32Array(new SharedArrayBuffer(64))));
expectType<Vector3f>(VectorXf.map(floats, 3, { innerStride: 2 }));
expectType<VectorXf>(VectorXf.map(numbers, n));
expectType<RowVector3d>(RowVectorXd.map(doubles, 3));
expectType<Matrix2x3d>(MatrixXd.map(doubles, 2, 3, { outerStride: 3 }));
expectType<Matrix3Xd>(MatrixXd.map(doubles, 3, n));
expectType<Matrix3Xd>(Matrix3Xd.map(doubles, n, n));
expectType<ReadonlyMatrix<'f64', 3, 7>>(Matrix3Xd.nullaryExpr(3, 7, (i, j) => i + j));
expectType<ReadonlyMatrix<'f64', Dynamic, 1>>(VectorXd.nullaryExpr(n, () => 1));
// @ts-expect-error: Float64Array
Matrix4f.map(doubles);
// @ts-expect-error: this dimension is fixed at 3
Matrix3Xd.map(doubles, 4, n);
// @ts-expect-error: -1 is not a size
VectorXd.map(doubles, -1);

const Matrix13x3d = matrixType('f64', 13, 3);
const Vector6d = matrixType('f64', 6, 1);
expectType<Matrix<'f64', 13, 3>>(new Matrix13x3d().mul(m3));
expectType<Vector<'f64', 6>>(new Vector6d(1, 2, 3, 4, 5, 6).add(Vector6d.unit(5)));
expectType<Matrix<'f64', 6, Dynamic>>(matrixType('f64', 6, Dynamic, { rowMajor: true }).zero(6, n));
expectType<VectorXf>(matrixType('f32', Dynamic, 1).zero(n));
expectType<RowVectorXf>(matrixType('f32', 1, Dynamic).zero(n));
expectType<MatrixXi>(matrixType('i32', Dynamic, Dynamic).zero(n, n));
expectType<MatrixXd>(matrixType('f64', n, n).identity());
expectType<CoeffArray<'f32', 5, 7>>(arrayType('f32', 5, 7).ones());
expectType<Matrix<'f64', 1000, 1000>>(new (matrixType('f64', 1000, 1000))());
expectType<Matrix<'f64', 16, 16>>(new (matrixType('f64', 16, 16))());
// @ts-expect-error: arguments
new Vector6d(1, 2, 3);
// @ts-expect-error: cannot multiply 3x3 by 13x3
m3.mul(new Matrix13x3d());
// @ts-expect-error: "f16"
matrixType('f16', 2, 2);
// @ts-expect-error: -2 is not a size
matrixType('f64', -2, 2);

export class Point extends Vector3d {
  label = '';

  heightAbove(ground: Vector3d): number {
    return this.sub(ground).dot(Vector3d.unitZ()) + this.cross(ground).norm() + this.z + this.at(0);
  }

  reset(): this {
    return this.set(0, 0, 1).addInPlace(this).normalize();
  }
}

export class Table extends MatrixXd {
  constructor(readonly names: string[]) {
    super(0, names.length);
  }

  grow(): this {
    return this.conservativeResize(this.rows + 1, NoChange);
  }
}

const point = new Point(1, 2, 3);
expectAssignable<Vector3d>(point);
expectType<Point>(point.scaleInPlace(2));
expectType<Vector3d>(m3.mul(point, point));
// @ts-expect-error: cannot multiply 4x4 by 3x1
m4.mul(point);

export function narrowsToSubclass(value: Vector3d): void {
  if (value instanceof Point) expectType<string>(value.label);
  else expectType<Vector3d>(value);
}
