// Calls from all over the library, for tests that hand them unusual stand-ins for their operands.

/** Each makes one operand from a copy of the library. */
const OPERANDS = {
  u: (o) => new o.Vector3d(1, -2, 3),
  v: (o) => new o.Vector3d(0.5, 4, -1),
  x: (o) => o.VectorXd.fromArray([3, 1, 2]),
  m: (o) => new o.Matrix3d(4, 1, 0, 1, 3, 1, 0, 1, 2),
  f: (o) => new o.Matrix4f(2, 0, 0, 1, 0, 3, 0, 2, 0, 0, 4, 3, 0, 0, 0, 1),
  w: (o) => o.MatrixXd.fromFunction(16, 16, (i, j) => (i === j ? 20 : 1 / (1 + i + j))),
  A: (o) => new o.Array3d(1, 2, 3),
  D: (o) => new o.Vector3d(1, 2, 4).asDiagonal(),
  L: (o) => OPERANDS.m(o).triangularView('lower'),
  F: (o) => o.llt(OPERANDS.m(o)),
  Q: (o) => o.colPivHouseholderQr(OPERANDS.w(o)),
  k: (o) => o.seq(0, 2, 2),
  q: (o) => o.Quaterniond.fromXYZW(0.2, -0.4, 0.4, 0.8),
  p: (o) => o.Quaterniond.fromXYZW(-0.7, 0.1, 0.5, 0.5),
  r: (o) => new o.AngleAxisd(1, OPERANDS.u(o)),
  T: (o) => new o.Isometry3d(OPERANDS.q(o)).translate(OPERANDS.v(o)),
  box: (o) => new o.AlignedBox3d(new o.Vector3d(-1, -1, -6), new o.Vector3d(1, 1, -4)),
  ball: (o) => new o.Sphere3d(new o.Vector3d(0, 0, -5), 1),
  plane: (o) => new o.Hyperplane3d(o.Vector3d.unitZ(), 2),
  ray: (o) => new o.ParametrizedLine3d(o.Vector3d.zero(), new o.Vector3d(0, 0, -1)),
  view: (o) =>
    o.Frustum.fromMatrix(o.perspective({ fovY: 1, aspect: 1, near: 1, far: 9, depth: 'webgl' }), {
      depth: 'webgl',
    }),
  S: (o) => o.SparseMatrixd.fromDense(OPERANDS.m(o)).setAt(0, 2, 1).setAt(2, 0, 1),
  Z: (o) => o.MatrixXcd.fromParts(OPERANDS.m(o), o.Matrix3d.identity()),
  E: (o) => OPERANDS.Z(o).diagonal().asDiagonal(),
  c: (o) => new o.Complex(1, 2),
};

export const CALLS =
  `u.add(v) ; u.add(x) ; x.dot(u) ; x.cross(v, u) ; m.mul(x) ; m.mul(u, x) ; m.col(0).assign(u) ; m.colwise().sub(u)
  w.mul(w, w) ; w.inverse() ; w.data() ; A.mul(A).matrix().add(u) ; A.gt(1).select(A, 0) ; m.mul(D) ; D.mul(u) ; L.solve(u) ; m.mul(L) ; x.slice(k)
  o.Matrix3d.from(m) ; o.hstack(m, u) ; m.isApprox(m.clone()) ; x.conservativeResize(4) ; u.swap(x)
  o.llt(m).solve(u) ; o.ldlt(w).vectorD() ; o.partialPivLu(m).solve(x, v) ; o.jacobiSvd(m).singularValues() ; o.householderQr(w).solve(w)
  o.selfAdjointEigenSolver(m).eigenvalues() ; o.eigenSolver(m).eigenvalues() ; F.solve(u) ; F.compute(m).matrixL() ; Q.solve(w)
  q.mul(p) ; q.slerp(p, 0.3) ; q.rotateTowards(p, 0.1) ; q.isApprox(p) ; q.equals(p) ; q.mul(r) ; q.rotate(x) ; r.rotate(u) ; o.AngleAxisd.fromQuaternion(q)
  o.Quaterniond.from(q) ; o.Quaterniond.fromRotationMatrix(m) ; new o.Affine3d(T) ; T.mul(q) ; q.mul(T) ; T.rotate(r) ; T.mul(x) ; T.inverse(T)
  o.composeTransform(x, q, v) ; o.decomposeTransform(f) ; o.lookAt(u, v, x) ; o.transformPoints(f, Float32Array.of(1, 2, 3)) ; o.toWgsl(f)
  box.merged(box.clone()) ; box.clone().extend(box) ; box.contains(x) ; box.transformed(T) ; ball.intersects(box) ; ball.intersects(plane) ; ball.translate(u) ; ball.cast('f32')
  ray.intersectBox(box) ; ray.intersectSphere(ball) ; ray.intersectPlane(plane) ; ray.intersectionPoint(plane) ; ray.intersectTriangle(u, v, x)
  view.intersectsBox(box) ; view.intersectsSphere(ball) ; view.containsPoint(u) ; new o.Frustum().assign(view) ; o.Sphere3d.fromPoints([u, v])
  S.sum() ; S.mul(x) ; m.mul(S) ; S.add(m) ; S.mul(D) ; o.SparseMatrixd.identity(3, 3).add(S) ; o.simplicialLdlt(S).solve(x) ; o.conjugateGradient(S).solve(x)
  Z.mul(Z) ; Z.scale(c) ; Z.inverse() ; Z.mul(E) ; o.MatrixXcd.identity(3, 3).add(Z) ; o.MatrixXcd.fromParts(m, m) ; o.partialPivLu(Z).determinant()`
    .split(/ ; |\n\s*/)
    .map((text) => [
      text,
      Object.keys(OPERANDS).filter((name) => new RegExp(`(?<![.\\w])${name}\\b`).test(text)),
    ]);

/** The result of a call and its operands afterwards, as text. `standIn` gets what makes the operand `chosen`. */
export function outcomeOf(library, text, names, chosen?, standIn?) {
  const operands = names.map((name) => (name === chosen ? standIn(OPERANDS[name]) : OPERANDS[name](library)));
  const result = new Function('o', ...names, `return ${text}`)(library, ...operands);
  return JSON.stringify([result, operands.filter((operand) => operand.toJSON)]);
}
