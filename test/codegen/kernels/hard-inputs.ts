import { describe, expect, it } from 'vitest';
import * as orthant from '../../../src/index.js';
import { seeded } from '../../support/random.js';
import { expectAgreement, expectFused } from './agreement.js';
import { OPERANDS, operandsOf } from './operands.js';
import { workspace } from './workspace.js';

const { Affine3d, Matrix2d, Matrix3d, matrixType, Quaterniond, Vector3d, Vector3f, Vector3i, VectorXd } =
  orthant;

/** Calls that take care over some numbers. Each follows a write, which a throw must leave in place. */
const CAREFUL = `a2.inverse() ; a.inverse() ; a4.inverse() ; g5.inverse() ; a.tryInverse() ; g5.tryInverse() ; a.determinant() ; g5.determinant()
  llt(a).solve(u) ; llt(a).matrixL() ; ldlt(a).solve(u) ; partialPivLu(a).solve(u) ; partialPivLu(a).determinant()
  llt(a).info === 'success' ; ldlt(a).info === 'success' ; partialPivLu(a).info === 'success'
  a.triangularView('upper').solve(u) ; u.asDiagonal().inverse().diagonal() ; m.colwise().normalized() ; m.rowwise().norm()
  u.norm() ; u.stableNorm() ; u.mean() ; u.normalized() ; u.distance(v) ; u.angleTo(v) ; u.projectOnto(v) ; u.reflect(v)
  u.refract(v, s) ; u.clampLength(s, t) ; u.moveTowards(v, s) ; u.lerp(v, s) ; u.hnormalized() ; m.argMin() ; m.argMax() ; m.minCoeff()
  A.pow(B) ; A.pow(s) ; pow(s, A) ; A.clamp(s, t) ; A.round() ; A.sign() ; A.cast('i32') ; A.cast('bool') ; A.min(s) ; A.lt(s) ; A.all()
  q.inverse() ; q.normalized() ; q.norm() ; q.slerp(p, s) ; q.angularDistance(p) ; Quaternion§.fromAxisAngle(u, s) ; Quaternion§.fromRotationMatrix(I.linear())
  Quaternion§.fromEuler(s, t, 1, 'ZYX') ; X.inverse() ; S.inverse() ; Z.inverse() ; new Isometry3§(I.matrix()) ; new Affine3§(X.matrix()) ; Isometry3§.identity().rotate(J.linear()) ; I2.rotate(s)
  new Isometry3§(q) ; I.rotate(q) ; X.prerotate(q) ; Isometry3§.identity().mul(q) ; q.mul(Isometry3§.identity()) ; I.assign(q)
  Affine3§.fromPositionOrientationScale(Vector3§.ones(), q, Vector3§.ones())
  m.isApprox(n, s) ; m.isApprox(m) ; m.isZero(s) ; a.isIdentity(s) ; m.allFinite()
  lookAt(u, v, w) ; normalMatrix(a4) ; decomposeTransform(a4) ; a4.transformPoint(u)`;

const WHOLE = `m.add(n) ; m.sub(n) ; m.neg() ; m.cwiseAbs() ; a.mul(b) ; m.scale(s) ; m.div(s) ; m.cwiseQuotient(n) ; m.addScaled(n, s) ; m.sum() ; m.prod()
  m.squaredNorm() ; u.dot(v) ; u.cross(v) ; a.trace() ; a.determinant() ; a4.determinant() ; u2.cross(v2) ; m.colwise().sum() ; m.argMax() ; A.cube() ; A.round()
  A.lt(s) ; A.min(s) ; A.clamp(s, t) ; A.gt(0).select(s, B) ; m.setConstant(s) ; m.setAt(1, s) ; (u.x = s, u.x) ; new Vector2i(s, t) ; m.unaryExpr((e) => e / 2) ; m.cast('f32')`;

/** Each changes one operand, or one of its coefficients. */
const scaled = (factor) => (value) => value.scaleInPlace(factor);
const withOne = (number) => (value, random) => value.setAt(Math.floor(random() * value.size), number);
const floats = (tiny, huge) => ({
  numbers: [0, -1, 1, tiny, huge, NaN, Infinity],
  changes: [
    ...[1, 1.001, 0, -1, tiny, huge, Math.sqrt(tiny), Math.sqrt(huge)].map(scaled),
    ...[0, NaN, Infinity].map(withOne),
    (value) => value.setOnes(),
    (value) => value.row(1).assign(value.row(0)),
    (value) => value.col(0).setZero(),
  ],
});
const HARDSHIPS = {
  d: { ...floats(1e-170, 1e170), list: CAREFUL, tolerance: 1e-9 },
  f: { ...floats(1e-24, 1e24), list: CAREFUL, tolerance: 1e-3 },
  i: {
    numbers: [0, -1, 0.5, -2.5, 2 ** 31 - 1, -(2 ** 31), 2 ** 31, 1e20, NaN],
    changes: [...[0, 123456789].map(scaled), ...[0, -1, 2 ** 31 - 1, -(2 ** 31)].map(withOne)],
    list: WHOLE,
    tolerance: 0,
  },
};

describe.each(Object.keys(HARDSHIPS))('hard numbers, with the suffix %s', (suffix) => {
  const { numbers, changes, list, tolerance } = HARDSHIPS[suffix];
  const texts = list.replaceAll('§', suffix).split(/ ; |\n\s*/);
  const kernelFor = (text, k) => {
    const parameters = operandsOf(text).map((word) => `${word}: ${OPERANDS.get(word).type(suffix)}`);
    return `/** @kernel */ export function case${k}(log: { calls: number }, ${parameters}) { log.calls++; return ${text}; }`;
  };
  workspace.addSource(`hard-${suffix}.ts`, texts.map(kernelFor));

  it.each(texts)('give what the plain function does in %s', async (text) => {
    const kernel = (await workspace.load(`hard-${suffix}.ts`))[`case${texts.indexOf(text)}`];
    const words = operandsOf(text);
    let fused = 0;
    for (const [k, word] of words.entries()) {
      const isNumber = OPERANDS.get(word).type(suffix) === 'number';
      for (const [seed, hardship] of (isNumber ? numbers : changes).entries()) {
        const make = () => {
          const random = seeded(seed);
          const args = words.map((name) => OPERANDS.get(name).make(suffix, random));
          if (isNumber) args[k] = hardship;
          else hardship(args[k].coeffs?.() ?? args[k].linear?.() ?? args[k], random);
          return [{ calls: 0 }, ...args];
        };
        const [, ...operands] = make().map((x) => x.toArray?.().join() ?? `${x}`);
        fused += expectAgreement(kernel, make, tolerance, `${text} of ${JSON.stringify(operands)}`).isFused;
      }
    }
    expect(fused).toBeGreaterThan(0);
  });
});

workspace.addSource(
  'arguments.ts',
  `/** @kernel */ export function maybe(m: Matrix2d) { return m.tryInverse(); }
   /** @kernel */ export function attempt(m: Matrix2d, b: Vector2d) { const f = llt(m); if (f.info !== 'success') return { ok: false }; return { ok: true, x: f.solve(b) }; }
   /** @kernel */ export function complaint(m: Matrix2d) { if (!m.tryInverse(m)) return 'singular'; }
   /** @kernel */ export function size(v: Vector3d, s: number) { return Vector3d.zero().scale(s).sum() + v.size; }
   /** @kernel */ export function grow(v: Vector3d) { return v.scaleInPlace(2); }
   /** @kernel */ export function position(body: { at: Vector3d }, s: number) { if (s > 0) body.at.x = s; return body.at; }
   /** @kernel */ export function chain(v: Vector3d) { v.x += 1; v.z += 1; return v.sum(); }
   /** @kernel */ export function point(p: { x: number }, v: Vector3f) { v.x += 1; p.x += 0.1; return p.x; }
   /** @kernel */ export function counters(a: { n: number }, b: { n: number }) { a.n++; return b.n; }
   /** @kernel */ export function motions(q: Quaterniond, v: Vector4d, t: Affine3d, m: Matrix4d) { v.x = 5; m.setAt(0, 7); return q.x + t.matrix().at(0); }
   /** @kernel */ export function wide(a: Matrix<'f64', 5, 5>, b: ReadonlyMatrix<'f64', 5, 5>) { a.setAt(1, 9); return b.transpose(); }
   /** @kernel */ export function listed(list: [number, number, number], v: Vector3d) { v.x += 1; list[1] += 1; return list[0] + v.y; }
   /** @kernel */ export function computed(o: { n: number }, v: ReadonlyMatrix<'f64', 3, 1>) { o.n++; return v.x; }
   /** @kernel */ export function lastRow(t: Affine3d) { return t.matrix().sum(); }
   /** @kernel */ export function zeros(v: Vector3d, f: Vector3f) {
     let total = 0;
     total += v.y;
     const numbers = [0 - v.y, v.y + 0, 0 + v.y, v.y - 0, v.y - -0, -0 + v.y, -0 - v.y, -v.y, total, (v.x > 0 ? 0 : 0 * 5) - v.y, 0 * 0.5 - v.y, 0 * 0.5 + v.y];
     const vectors = [Vector3d.zero().sub(v), v.add(Vector3d.unitX()), new Vector3d().addInPlace(v), v.array().add(0), Vector3f.zero().scale(2).sub(f)];
     return [...numbers, ...vectors.map((w) => w.y)].map((y) => Math.atan2(y, v.x));
   }
   /** @kernel */ export function undo(m: Matrix4d) { return m.inverse(); }
   /** @kernel */ export function dropped(v: Vector3d) { return v.dot(Vector3d.unitX()); }
   /** @kernel */ export function rounded(v: Vector3f, s: number) { v.x = s; return v.scale(1e30).scale(1e30).scale(1e-60); }`,
);

describe('a twin', () => {
  const load = () => workspace.load('arguments.ts');
  const vector = () => new Vector3d(1, 2, 3);

  it('returns what the plain function does after a failure', async () => {
    const { maybe, attempt, complaint } = await load();
    const b = orthant.Vector2d.ones();
    const out = Matrix2d.ones();
    expect([maybe.twin(new Matrix2d()), maybe.twin(new Matrix2d(), out), out.sum()]).toEqual([
      undefined,
      undefined,
      4,
    ]);
    expect(attempt.twin(new Matrix2d(), b)).toEqual({ ok: false });
    expect(complaint.twin(new Matrix2d())).toBe('singular');
    for (const kernel of [maybe, complaint]) expectFused(kernel, () => [Matrix2d.identity()]);
    expectFused(attempt, () => [Matrix2d.identity(), b]);
  });

  it('checks arguments whose values it does not need', async () => {
    const { size } = await load();
    expect(expectAgreement(size, () => [VectorXd.ones(5), 1]).value).toBe(5);
    expect(expectAgreement(size, () => [vector(), '1']).thrown).toMatch(
      /^TypeError: scale: expected a number/,
    );
  });

  it('returns the very argument that the plain function returns', async () => {
    const { grow, position } = await load();
    for (const v of [vector(), Matrix3d.ones().col(1), vector().slice([0, 1, 1])]) {
      expect(grow.twin(v)).toBe(v);
      expect(position.twin({ at: v }, 1)).toBe(v);
    }
    expectFused(grow, () => [Matrix3d.ones().col(1)]);
  });

  it('sees a write through a view that names a coefficient twice', async () => {
    const { chain } = await load();
    expect(expectAgreement(chain, () => [vector().slice([0, 1, 0])]).value).toBe(8);
  });

  it('sees that an object with an x is a vector, and that two objects are one', async () => {
    const { point, counters } = await load();
    expect(expectAgreement(point, () => Array(2).fill(new Vector3f())).value).toBe(Math.fround(1.1));
    expectFused(point, () => [{ x: 0 }, new Vector3f()]);
    expect(expectAgreement(counters, () => Array(2).fill({ n: 0 })).value).toBe(1);
  });

  it('sees that a matrix is part of a quaternion or a transform', async () => {
    const { motions } = await load();
    const args = (q = new Quaterniond(), t = new Affine3d()) => [q, q.coeffs(), t, t.matrix()];
    expect(expectAgreement(motions, args).value).toBe(12);
  });

  it('sees that a matrix is a map of a tuple, or is computed from a field', async () => {
    const { listed, computed } = await load();
    expect(expectAgreement(listed, (list = [1, 2, 3]) => [list, Vector3d.map(list)]).value).toBe(5);
    expectFused(listed, () => [[1, 2, 3], Vector3d.map([1, 2, 3])]);
    const args = (o = { n: 1 }) => [o, Vector3d.nullaryExpr(() => o.n)];
    expect(expectAgreement(computed, args).value).toBe(2);
  });

  it('sees a last row that has been written to', async () => {
    const { lastRow } = await load();
    const bent = (t = new Affine3d()) => [(t.matrix().setAt(3, 0, 5), t)];
    expect(expectAgreement(lastRow, bent).value).toBe(9);
    expectFused(lastRow, () => [new Affine3d()]);
  });

  it('keeps the zeros that are written, and so the side of a branch cut', async () => {
    const { zeros } = await load();
    for (const y of [0, -0]) expectFused(zeros, () => [new Vector3d(-1, y, 0), new Vector3f(-1, y, 0)]);
    expect(zeros.twin(new Vector3d(-1, 0, 0), new Vector3f())[0]).toBe(Math.PI);
  });

  it('takes every storage of a size that has no generated class', async () => {
    const { wide } = await load();
    const make = (options?) => matrixType('f64', 5, 5, options).random(seeded(1));
    const others = [
      make,
      () => make({ rowMajor: true }),
      () => make().transposeView(),
      () => orthant.MatrixXd.from(make()),
    ];
    for (const other of others) expectFused(wide, () => ({ args: [other(), other()], out: other() }));
    for (const view of [
      (a) => a,
      (a) => a.transposeView(),
      (a) => a.array().matrix(),
      (a) => matrixType('f64', 5, 5).nullaryExpr((i, j) => a.at(i, j)),
    ])
      expect(expectAgreement(wide, () => ((a) => [a, view(a)])(make())).value.maxCoeff()).toBe(9);
  });

  it('refuses a wrong out before it writes anything', async () => {
    const { grow } = await load();
    const v = vector();
    expect(() => grow.twin(v, VectorXd.zero(2))).toThrow('grow: the result is 3x1 but out is 2x1');
    for (const [out, cause] of [
      [new Vector3i(), /f64.*i32/],
      [null, /expected a matrix, got null/],
      [v.replicate(1, 1), /read-only/],
    ])
      expect(() => grow.twin(v, out)).toThrow(cause);
    expect(v.toArray()).toEqual([1, 2, 3]);
  });

  it('keeps the last row of an affine inverse exact', async () => {
    const { undo } = await load();
    for (let seed = 0; seed < 20; seed++) {
      const m = orthant.Matrix4d.random(seeded(seed));
      m.row(3).set(0, 0, 0, 1);
      expectFused(undo, () => [m]);
      expect(undo.twin(m).row(3).toArray()).toEqual([0, 0, 0, 1]);
    }
  });

  it('differs as documented: it drops zeros, and rounds f32 once', async () => {
    const { dropped, rounded } = await load();
    const v = new Vector3d(1, NaN, 0);
    expect([dropped.plain(v), dropped.twin(v)]).toEqual([NaN, 1]);
    const w = Vector3f.ones();
    expect([rounded.plain(w, 0.1).y, rounded.twin(w, 0.1).y, w.x]).toEqual([Infinity, 1, Math.fround(0.1)]);
  });
});
