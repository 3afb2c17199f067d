import { setFlagsFromString } from 'node:v8';
import { runInThisContext } from 'node:vm';
import * as orthant from 'orthant';
import { expect, it } from 'vitest';
import { takeWorkspace } from '../../../src/core/fast/packing.js';

const { Affine3d, jacobiSvd, ldlt, llt, Matrix3d, Matrix4d, MatrixXd, Quaterniond, Vector3d, VectorXd } =
  orthant;

setFlagsFromString('--allow-natives-syntax');
const isUnboxed = runInThisContext('(list) => %HasDoubleElements(list) && !%HasHoleyElements(list)');

// Optimised code that has indexed an array of anything converts each plain array that it meets, and so it spreads.
it('keeps its plain arrays unboxed in a program whose own arrays hold other things', () => {
  const [v, m] = [new Vector3d(1, 2, 3), new Matrix3d(4, 1, 0, 1, 3, 1, 0, 1, 2)];
  const m4 = Matrix4d.identity().scale(2.5);
  const [x, a] = [VectorXd.from(v), MatrixXd.from(m)];
  const q = Quaterniond.fromXYZW(0.2, -0.4, 0.4, 0.8);
  const [transform, svd, mixed] = [new Affine3d(q), jacobiSvd(m), ['text', 1, 2]];
  const calls = [
    () => [v.array().gt(1).toArray(), x.toArray(mixed), v.toArray(mixed), m.toArray(new Array(9))],
    () => [Vector3d.map(mixed).sum(), Vector3d.fromArray(mixed), Matrix3d.fromCols([mixed, v, x])],
    () => [
      llt(a).solve(x),
      llt(m).solve(v),
      llt(m).matrixL(),
      svd.singularValues(),
      svd.solve(x),
      a.inverse(),
    ],
    () => [
      new Affine3d(transform),
      transform.cast('f64'),
      new Affine3d().scale(1e-200).inverse(),
      llt(m4).matrixL(),
      ldlt(m4).solve(m4),
    ],
    () => [q.rotate(VectorXd.map(mixed, 3)), transform.mul(x), transform.inverse(), transform.rotation()],
    () => [
      v.array().floor(),
      Vector3d.from(x),
      v.head(2).assign(x.head(2)),
      m.colwise().sum(),
      m.cwiseAbs2(),
    ],
  ];
  for (let round = 0; round < 10_000; round++) for (const call of calls) call();
  const lists = [
    ...Object.values(takeWorkspace()),
    ...[m, x, a, transform.matrix()].map((value) => value._store().data),
  ];
  expect(lists.map(isUnboxed)).toEqual(lists.map(() => true));
});
