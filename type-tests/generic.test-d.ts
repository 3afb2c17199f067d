// Users' own functions, generic in shape or in scalar.

import {
  all,
  blocks,
  type CoeffArray,
  type Dynamic,
  type FloatScalar,
  hstack,
  type Matrix,
  type Matrix3d,
  type Matrix3x2d,
  type Matrix4d,
  matrixType,
  type MatrixXd,
  type NumericScalar,
  type ReadonlyMatrix,
  type RowVector,
  type Vector,
  Vector3d,
  type Vector3f,
  VectorXd,
  vstack,
} from 'orthant';
import { expectAssignable, expectType } from 'tsd';
import './values.js';

function gram<R extends number, C extends number>(m: ReadonlyMatrix<'f64', R, C>): Matrix<'f64', C, C> {
  return m.transpose().mul(m);
}
expectType<Matrix4d>(gram(m34));
expectType<Matrix<'f64', 1, 1>>(gram(v3));
expectType<Matrix3d>(gram(row3));
expectType<MatrixXd>(gram(m3X));

function update<S extends FloatScalar, N extends number, M extends number>(
  x: Vector<S, N>,
  P: Matrix<S, N, N>,
  H: ReadonlyMatrix<S, M, N>,
  noise: ReadonlyMatrix<S, M, M>,
  z: ReadonlyMatrix<S, M, 1>,
): Matrix<S, N, M> {
  const gain = P.mul(H.transpose()).mul(H.mul(P).mul(H.transpose()).add(noise).inverse());
  x.addInPlace(gain.mul(z.sub(H.mul(x))));
  P.assign(matrixType(P.scalar, P.rows, P.cols).identity().sub(gain.mul(H)).mul(P));
  return gain;
}
expectType<Matrix3x2d>(update(v3, m3, m23, m2, v2));
expectType<MatrixXd>(update(vX, mX, mX, mX, vX));
// @ts-expect-error: not assignable
update(v3, m4, m23, m2, v2);

function lerp<S extends FloatScalar, N extends number>(
  a: Vector<S, N>,
  b: Vector<S, N>,
  out?: Vector<S, N>,
): Vector<S, N> {
  return a.addScaled(b.sub(a), 0.5, out);
}
expectType<Vector3f>(lerp(v3f, v3f));
expectType<Vector3d>(lerp(m3.col(0), v3, v3));
expectType<VectorXd>(lerp(v3, vX));
// @ts-expect-error: one dimension cannot have two sizes
lerp(v3, v4);

export function vectors<S extends FloatScalar, N extends number>(v: Vector<S, N>, m: Matrix<S, N, N>): void {
  for (let i = 0; i < v.size; i++) v.setAt(i, v.at(i) * 2 + m.at(i, 0) + v.coeff(0));
  for (const value of v) expectAssignable<number>(value);
  expectType<number>(v.dot(v) + v.dot(m.col(0)) + v.dot(m.row(1)) + m.row(0).dot(v) + v.norm());
  expectType<number>(m.trace() + m.determinant() + v.transpose().mul(m).mul(v).value());
  expectType<Vector<S, N>>(m.inverse().mul(v, v).normalized(v).scale(2).cwiseMax(0));
  expectType<Vector<S, N>>(v.addInPlace(m.col(0)).normalize().setZero().setConstant(1).setUnit(0));
  expectType<Vector<S, N>>(v.unaryExpr((value) => value * 2));
  expectType<Vector<S, N>>(m.diagonal());
  expectType<Vector<S, N>>(m.rowwise().sum());
  expectType<Vector<S, N>>(m.triangularView('lower').solve(v));
  expectType<Vector<S, N>>(m.selfadjointView('lower').rankUpdate(v, 1).mul(v));
  expectType<Vector<S, N>>(v.array().gt(0).select(v.array().exp(), 0).matrix());
  expectType<Vector<'f32', N>>(v.cast('f32'));
  expectType<Vector<S, 2>>(v.head(2));
  expectType<Vector<S, Dynamic>>(v.segment(1, n));
  expectType<RowVector<S, 2>>(m.row(0).rightCols(2));
  m.row(0).tail(n).subInPlace(m.row(1).tail(n).scale(2));
  expectType<Matrix<S, 2, 2>>(m.block(0, 0, 2, 2));
  expectType<Matrix<S, N, 2>>(m.leftCols(2));
  expectType<Matrix<S, N, 2>>(m.slice(all, [0, 1]));
  expectType<Matrix<S, N, N>>(m.mulInPlace(m).transposeInPlace().mul(v.asDiagonal()));
  expectType<Matrix<S, N, N>>(v.asDiagonal().mul(m));
  expectType<Matrix<S, N, N>>(m.row(0).asDiagonal().toDense());
  expectType<Matrix<S, N, N>>(m.colwise().sub(v).rowwise().add(v.transpose()));
  expectType<ReadonlyMatrix<S, N, 2>>(hstack(v, v));
  expectType<ReadonlyMatrix<S, N, 3>>(v.replicate(1, 3));
  expectAssignable<ReadonlyMatrix<S, Dynamic, Dynamic>>(vstack(m, m));
  expectAssignable<ReadonlyMatrix<S, Dynamic, Dynamic>>(
    blocks([
      [m, v],
      [m, v],
    ]),
  );
  expectAssignable<Vector<S, Dynamic>>(v.homogeneous());
  expectAssignable<Vector<S, Dynamic>>(m.reshaped());
  expectAssignable<ReadonlyMatrix<S, N, 1>>(v);
  expectAssignable<ReadonlyMatrix<S, N, N>>(m);
  expectAssignable<Matrix<S, Dynamic, Dynamic>>(m);
  expectType<Vector<S, N>>(lerp(v, m.col(0)));
  m.diagonal().addInPlace(v);
  m.col(0).assign(v);
  m.row(0).swap(m.row(1));
}

export function fixedShape<S extends FloatScalar>(v: Vector<S, 3>, m: Matrix<S, 4, 4>): void {
  v.x = v.y + v.z * 2;
  v.set(1, 2, 3);
  expectType<Vector<S, 3>>(m.mul(v.cross(v).homogeneous()).hnormalized());
  expectType<Vector<S, 3>>(new (matrixType(v.scalar, 3, 1))(1, 2, 3));
  expectType<ReadonlyMatrix<S, 7, 1>>(vstack(v, m.col(0)));
  // @ts-expect-error: cannot multiply 4x4 by 3x1
  m.mul(v);
  // @ts-expect-error: not assignable to type 'S'
  v.add(v3);
}

export function withDynamic<N extends number>(
  v: Vector<'f64', N>,
  size: N,
  points: Matrix<'f64', 3, N>,
): void {
  expectType<Vector<'f64', N>>(v.add(vX));
  expectType<Vector<'f64', N>>(vX.add(v));
  expectType<Vector<'f64', N>>(vX.head(size));
  expectType<Vector<'f64', N>>(VectorXd.map([], size));
  expectType<Vector<'f64', N>>(matrixType('f64', size, 1).linSpaced(0, 1));
  expectType<Matrix<'f64', N, N>>(new (matrixType('f64', size, size))());
  expectType<Matrix<'f64', N, N>>(mX.topLeftCorner(size, size));
  expectType<Matrix<'f64', 3, N>>(m3.mul(points).colwise().sub(points.rowwise().mean()));
  expectType<Matrix<'f64', 3, N>>(m4.mul(points.colwise().homogeneous()).colwise().hnormalized());
  expectType<VectorXd>(mX.mul(v, vX));
  expectType<Vector<'f64', N>>(v.scale(2, vX));
  expectType<number>(v.dot(vX) + points.col(0).x + points.at(0) + points.row(0).at(5));
  expectType<Matrix<'f64', N, N>>(gram(points));
  if (v instanceof Vector3d) expectType<number>(v.z);
  if (v.hasShape(3, 1)) expectAssignable<Vector3d>(v);
}

export function mismatches<N extends number, M extends number>(
  v: Vector<'f64', N>,
  w: Vector<'f64', M>,
  m: Matrix<'f64', M, N>,
): void {
  // @ts-expect-error: not assignable
  v.add(w);
  // @ts-expect-error: not assignable
  v.dot(w);
  // @ts-expect-error: not assignable
  v.add(v3);
  // @ts-expect-error: not assignable
  v3.add(v);
  // @ts-expect-error: not assignable
  m.mul(w);
  // @ts-expect-error: not assignable
  m.mul(m);
  // @ts-expect-error: not assignable
  m.mul(v, v);
  // @ts-expect-error: not assignable
  m.inverse();
  // @ts-expect-error: not assignable
  m.colwise().add(v);
  // @ts-expect-error: not assignable
  v.resize(3);
  // @ts-expect-error: not assignable
  expectAssignable<Vector<'f64', N>>(m.mul(v));
}

export function anyScalar<S extends NumericScalar, R extends number, C extends number>(
  a: CoeffArray<S, R, C>,
): void {
  expectType<CoeffArray<S, R, C>>(a.mul(a).add(1).clamp(0, a).abs());
  expectType<number>(a.sum() + a.at(0, 0) + a.lt(a).count());
  // @ts-expect-error: FloatScalar
  a.exp();
}

class Filter<N extends number> {
  constructor(
    public x: Vector<'f64', N>,
    public P: Matrix<'f64', N, N>,
  ) {}

  predict(F: ReadonlyMatrix<'f64', N, N>): void {
    this.x = F.mul(this.x);
    this.P = F.mul(this.P).mul(F.transpose());
  }
}
new Filter(v3, m3).predict(frozen3);
new Filter(vX, mX).predict(m3);
// @ts-expect-error: not assignable
new Filter(v3, m3).predict(m4);
// @ts-expect-error: one dimension cannot have two sizes
new Filter(v3, m4);

function planar<N extends 2 | 3>(v: Vector<'f64', N>): number {
  return v.x + v.y + v.dot(v);
}
planar(v2);
// @ts-expect-error: not assignable
planar(v4);

function distance<S extends FloatScalar, N extends number>(
  a: Vector<S, N>,
  b: Vector<NoInfer<S>, N>,
): number {
  return a.sub(b).norm();
}
distance(v3, v3);
// @ts-expect-error: not assignable
distance(v3, v3f);
