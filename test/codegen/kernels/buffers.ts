import { describe, expect, it } from 'vitest';
import {
  ArrayXd,
  Matrix3d,
  Matrix3Xd,
  Matrix3Xf,
  Matrix4f,
  MatrixXd,
  matrixType,
  Quaterniond,
  Vector3d,
  Vector3f,
  VectorXd,
  VectorXi,
} from '../../../src/index.js';
import { seeded } from '../../support/random.js';
import { expectAgreement, expectFused } from './agreement.js';
import { workspace } from './workspace.js';

const numbers = (length, seed = 1) => {
  const random = seeded(seed);
  return Float64Array.from({ length }, () => 4 * random() - 2);
};
const cloud = (count, seed) => Matrix3Xd.map(numbers(3 * count, seed), 3, count);
const column = (count, seed) => VectorXd.map(numbers(count, seed), count);
const grid = (rows, cols, seed) => MatrixXd.fromArray(numbers(rows * cols, seed), rows, cols);
const unit = () => new Vector3d(0.6, 0, 0.8);

/** A title, parameters, a body, and arguments for a count of items. The fused code must run. */
const CASES = [
  [
    'sums over columns',
    'P: Matrix3Xd',
    'let s = Vector3d.zero(); for (const p of P.colwise()) s = s.add(p); return s.scaleInPlace(0.5);',
    (n) => [cloud(n)],
  ],
  [
    'sums JᵀJ in place',
    'P: Matrix3Xd, H: Matrix3d',
    'for (let i = 0; i < P.cols; i++) H.addInPlace(P.col(i).mul(P.col(i).transpose()));',
    (n) => [cloud(n), Matrix3d.ones()],
  ],
  [
    'keeps a view of the farthest column',
    'P: Matrix3Xd, d: Vector3d',
    'let best = P.col(0); for (let i = 1; i < P.cols; i++) if (P.col(i).dot(d) > best.dot(d)) best = P.col(i); return best.clone();',
    (n) => [cloud(n), unit()],
  ],
  [
    'keeps a match that is missing at first',
    'P: Matrix3Xd',
    'let best: Vector3d | undefined; let at: number | null = null; for (let i = 0; i < P.cols; i++) if (P.at(0, i) > 1 && (!best || P.at(1, i) > best.y)) { best = P.col(i).clone(); at = i; } return (best?.z ?? -7) + (at ?? 0.5);',
    (n) => [cloud(n)],
  ],
  [
    'carries an object, and swaps two vectors',
    'n: number, u: Vector3d',
    'let s = { p: u.clone(), k: 0 }; let [a, b] = [Vector3d.ones(), u.neg()]; for (let i = 0; i < n; i++) { s = { p: s.p.add(a), k: s.k + b.x }; [a, b] = [b.scale(0.5), a]; } return s;',
    (n) => [n, unit()],
  ],
  [
    'returns from an inner loop',
    'A: MatrixXd',
    'for (let j = 0; j < A.cols; j++) for (let i = 0; i < A.rows; i++) if (A.at(i, j) > 1.8) return { i, j, v: new Vector3d(i, j, A.at(i, j)) }; return undefined;',
    (n) => [grid(4, n)],
  ],
  [
    'returns what a variable held before this turn',
    'n: number',
    'let s = Vector3d.ones(); for (let i = 0; i < n; i++) { const old = s; s = s.scale(2); if (i > 1) return old; } return s;',
    (n) => [n],
  ],
  [
    'unrolls a loop whose variables may stay one object',
    'n: number',
    'let p = { v: 1 }, q = p; for (let i = 0; i < 10; i++) { if (n <= i) break; p = { v: p.v + 1 }; q = { v: q.v + 2 }; } p.v += 5; return q.v;',
    (n) => [n],
  ],
  [
    'jumps to labels',
    'a: Float64Array',
    'let c = 0; outer: for (const x of a) { for (let j = 0; j < c; j++) for (const e of [0.01, 0.02]) { if (Math.abs(x - a[j]) < e) continue outer; if (x + a[j] > 3.8) break outer; } block: { if (x < 0) break block; a[c++] = x; } } rows: for (let i = 0; i < 3; i++) for (const x of a) { if (x > i) continue rows; c += x; } return c;',
    (n) => [numbers(n)],
  ],
  [
    'makes NaN of undefined in any arithmetic',
    'a: Float64Array',
    'return [a[1] * 1, +a[2], a[3] - 0, Math.max(a[4]), Number(a[5]), -(-a[6])];',
    (n) => [numbers(n)],
  ],
  [
    'nests four long loops with constant ends',
    'a: Float64Array',
    'let s = 0; for (let i = 0; i < 12; i++) for (let j = 0; j < 12; j++) for (let k = 0; k < 12; k++) for (let m = 0; m < 12; m++) { if (a[i + j] > a[k + m]) break; s += Vector3d.fromArray(a, i + j + k + m).sum(); } return s;',
    (n) => [numbers(n + 47)],
  ],
  [
    'iterates until it converges',
    'x: number',
    'let r = x, error = Infinity; while (error > 1e-12) { const next = (r + x / r) / 2; error = Math.abs(next - r); r = next; } return r;',
    (n) => [n + 1],
  ],
  [
    'searches by halves',
    'keys: Float64Array, key: number',
    'let [low, high] = [0, keys.length]; for (let step = 0; step < 16; step++) { if (low >= high) break; const middle = (low + high) >> 1; if (keys[middle] < key) low = middle + 1; else high = middle; } return low;',
    (n) => [numbers(n).sort(), 0.3],
  ],
  [
    'sorts in place',
    'a: Float64Array',
    'for (let i = 1; i < a.length; i++) { const x = a[i]; let j = i - 1; while (j >= 0 && a[j] > x) { a[j + 1] = a[j]; j--; } a[j + 1] = x; } return a;',
    (n) => [numbers(n)],
  ],
  [
    'reads undefined past the end',
    'a: Float64Array, k: number',
    'let s = 0; for (let i = 0; i < a.length + 2; i++) s += (a[i] ?? 5) + (a[i - 1] === undefined ? 1 : 0) + (isNaN(a[i + 0.5]) ? 2 : 0); a[a.length] = s; a[0] = s; return a[k];',
    (n) => [numbers(n), 3],
  ],
  [
    'stores as each typed array does',
    'a: Float64Array, b: Uint8ClampedArray, c: Int8Array, d: Uint32Array, e: Uint16Array',
    'a.forEach((x, i) => { b[i] = 200 * x; c[i] = 200 * x; d[i] = x * 1e9; e[i]++; a[i] = b[i] + c[i] + d[i]; }); let s = 0; for (const x of d) s += x; return s;',
    (n) => [
      numbers(n),
      new Uint8ClampedArray(n),
      new Int8Array(n),
      new Uint32Array(n),
      new Uint16Array(n).fill(65535),
    ],
  ],
  [
    'scatters through indices',
    'P: Matrix3Xd, edges: Uint32Array, rest: number',
    'for (let e = 0; e + 1 < edges.length; e += 2) { const [a, b] = [P.col(edges[e]), P.col(edges[e + 1])]; const d = b.sub(a); const move = d.normalized().scale((d.norm() - rest) / 2); a.addInPlace(move); b.subInPlace(move); }',
    (n) => [cloud(n), Uint32Array.from(numbers(2 * n), (x) => ((x + 2) / 4) * n), 1],
  ],
  [
    'takes every block',
    'A: MatrixXd, k: number',
    'if (A.cols < 3) return 0; A.topRightCorner(2, 2).addInPlace(A.bottomLeftCorner(2, 2)); A.middleRows(k, 2).middleCols(k, 2).swap(A.topRows(2).rightCols(2).transposeView()); A.row(k).tail(2).assign(A.bottomRows(1).leftCols(2)); return A.col(k).head(3).sum() + A.at(5) + A.transposeView().at(k, 3) + A.bottomRightCorner(k, k).coeff(0, 0) + A.array().topLeftCorner(2, 2).square().sum();',
    (n) => [grid(4, n), 1],
  ],
  [
    'fills',
    'A: MatrixXd, a: Float64Array, x: ArrayXd',
    'A.topRows(2).setZero(); A.row(3).setConstant(a.length); a.fill(2); let s = 0; for (const row of A.rowwise()) for (const e of row) s += e; x.setOnes(); return s;',
    (n) => [grid(4, n), numbers(n), ArrayXd.zero(n)],
  ],
  [
    'maps within the kernel',
    'a: Float64Array, n: number, stride: number',
    'const P = Matrix3Xd.map(a, 3, n, { offset: 1, outerStride: stride }); for (const p of P.colwise()) p.reverseInPlace(); const R = MatrixXd.map(a, n, 2, { rowMajor: true }); for (let i = 0; i < R.rows; i++) R.setAt(i, 1, R.at(i, 0) + Matrix2d.map(a, { offset: i, innerStride: 2, outerStride: 5 }).trace());',
    (n) => [numbers(5 * n + 9), n, 5],
  ],
  [
    'reads rotations and transforms',
    'a: Float64Array, out: Float32Array',
    'for (let i = 0; 4 * i < a.length; i++) { const q = Quaterniond.fromArray(a, 4 * i).normalized(); new Isometry3d(q).translate(q.vec()).toArray(out, 16 * i); Affine3f.fromArray(out, 16 * i).inverse().toArray(out, 16 * i); }',
    (n) => [numbers(4 * n), new Float32Array(16 * n)],
    1e-6,
  ],
  [
    'wraps integers',
    'v: VectorXi',
    'for (let i = 0; i + 2 <= v.size; i++) v.segment(i, 2).scaleInPlace(70001); return v;',
    (n) => [VectorXi.constant(n, 12345)],
  ],
  [
    'takes buffers in an object',
    'sim: { p: Float64Array; unused: Float32Array; time: number }',
    'for (let i = 0; i < sim.p.length; i++) sim.p[i] += sim.time++;',
    (n) => [{ p: numbers(n), time: 2 }],
  ],
  [
    'addresses a fixed matrix that is too large to unroll',
    "A: Matrix<'f64', 3, 400>",
    'for (let j = 1; j < A.cols; j++) A.col(j).addInPlace(A.col(j - 1));',
    () => [matrixType('f64', 3, 400).ones()],
  ],
  [
    'reads an exported table',
    'a: Float64Array',
    'for (let i = 0; i < a.length; i++) a[i] *= TABLE[i & 3];',
    (n) => [numbers(n)],
  ],
  [
    'takes parts of a typed array at any position',
    'a: Float64Array, k: number',
    'let s = 0; for (let i = -2; i < 4; i++) { const part = a.subarray(i * k, i * k + 2.5); const [x, y = 7] = part; s += part.length + (x ?? 3) + y + (part[2] ?? 9) + (part.at(-1) ?? 0); part[-1] = part[3] = part[0.5] = 1; } a.subarray(1).fill(s, NaN, -2); if (a.length > 4) Vector2d.map(a.subarray(2), { offset: 1 }).addInPlace(Vector2d.fromArray(a.subarray(-3), 1)); return s;',
    (n) => [numbers(n), 1.5],
  ],
  [
    'copies runs, in either direction within one array',
    'a: Float64Array, b: Int8Array',
    'a.copyWithin(1, 0, -1); a.copyWithin(0, 2); a.set(a.subarray(0, -1), 1); b.set(a.subarray(1)); b.subarray(1).set([a[0] * 99, 300], a.length - 1); a.set(b.subarray(0, a.length));',
    (n) => [numbers(n), new Int8Array(n + 2)],
  ],
  [
    'searches and reduces a typed array',
    'a: Float64Array',
    'return [a.reduce((s, x, i) => s + x * i, 1), a.findIndex((x) => x > 1.5), a.some((x) => x < -1), a.every((x) => x < 1.9)];',
    (n) => [numbers(n)],
  ],
  [
    'keeps a stack of its own, and reads tables of the module',
    'a: Float64Array',
    'for (let i = 0; i < a.length; i++) { const stack = new Int16Array(8); let top = 0; stack[top++] = i; while (top > 0) { const n = stack[--top]; a[i] += (WEIGHTS[n % 4] ?? WEIGHTS[1]) + BYTES[n & 7] + stack[1] + Uint8Array.of(n, -1)[1]; if (n > 2) { stack[top++] = n >> 2; stack[top++] = n >> 3; } } }',
    (n) => [numbers(n)],
  ],
  [
    'swaps typed arrays',
    'a: Float64Array, b: Float64Array, steps: number',
    'let [from, to] = [a, b]; for (let s = 0; s < steps; s++) { for (let i = 0; i < from.length; i++) to[i] = from[i] + (from[i + 1] ?? s); [from, to] = [to, from]; } if (from !== a) a.set(from); let sum = 0; for (const x of to) sum += x; return sum;',
    (n) => [numbers(n), numbers(n, 2), n % 4],
  ],
  [
    'rotates three vectors, and chooses one',
    'a: VectorXd, b: VectorXd, c: VectorXd, steps: number',
    'const first = a; for (let s = 0; s < steps; s++) { c.assign(b.scale(2)); [a, b, c] = [b, c, a]; } return (a === first ? a : b).sum();',
    (n) => [column(n), column(n, 2), column(n, 3), n % 7],
  ],
  [
    'goes through the items of a chosen buffer',
    'P: Matrix3Xd, Q: Matrix3Xd, a: Float64Array, isFirst: boolean',
    'const [x = 1, y = 2] = isFirst ? a : a.subarray(1); const own = isFirst ? P : Q; for (const p of own.colwise()) p.scaleInPlace(x + y); own.colwise().normalize();',
    (n) => [cloud(n), cloud(n, 2), numbers(n), n % 2 === 0],
  ],
  [
    'does arithmetic on whole vectors',
    'A: MatrixXd, x: VectorXd, y: VectorXd',
    'for (let j = 1; j < A.cols; j++) A.col(j).subInPlace(A.col(j - 1).scale(A.col(j).dot(x) / 200)); x.cwiseProduct(y, y); y.array().square().exp().min(9, x.array()); return [A.norm(), x.scale(1e200).norm() / 1e200, A.row(0).dot(A.row(0).transpose()), x.maxCoeff(), y.minCoeff(), A.mean(), y.sub(x).squaredNorm()];',
    (n) => [grid(n, 3), column(n), column(n, 2)],
  ],
  [
    'takes a column of any size for a vector',
    'A: MatrixXd, u: Vector3d, R: Matrix3d',
    'let s = 0; for (const p of A.colwise()) { p.assign(R.mul(p).add(p.cross(u))); p.y += u.dot(p) + p.x; s += Quaterniond.identity().rotate(p).z; } return s;',
    (n) => [grid(3, n), unit(), Matrix3d.ones()],
  ],
  [
    'treats all columns at once',
    'P: Matrix3Xd',
    'P.colwise().subInPlace(P.rowwise().mean()); P.colwise().addInPlace(P.col(0)); P.colwise().normalize(); return P.rowwise().maxCoeff();',
    (n) => [cloud(n)],
  ],
  [
    'solves for each item',
    'P: Matrix3Xd, A: Matrix3d',
    'for (const p of P.colwise()) p.assign(llt(A.add(p.mul(p.transpose()))).solve(p));',
    (n) => [cloud(n), Matrix3d.identity()],
  ],
];

workspace.addSource(
  'buffers.ts',
  'export const TABLE = new Float64Array([1, 2, 3, 4]);',
  'const WEIGHTS = new Float32Array([0.1, 0.2, 0.3]);',
  'const BYTES = Uint8Array.from({ length: 8 }, (_, k) => 100 * k);',
  'export class Diverged extends Error {}',
  CASES.map(
    ([, parameters, body], k) => `/** @kernel */ export function case${k}(${parameters}) { ${body} }`,
  ),
  `/** @kernel */ export function fall(P: Matrix3Xf, V: Matrix3Xf, gravity: Vector3f, dt: number): void {
    for (let i = 0; i < P.cols; i++) P.col(i).addInPlace(V.col(i).addInPlace(gravity.scale(dt)).scale(dt));
  }
  /** @kernel */ export function pose(points: Float32Array, joints: Uint16Array, palette: Float32Array, out: Float32Array): void {
    for (let i = 0; i < joints.length; i++) {
      const m = Matrix4f.fromArray(palette, 16 * joints[i]);
      m.transformPoint(Vector3f.fromArray(points, 3 * i)).toArray(out, 3 * i);
    }
  }
  /** @kernel */ export function directions(P: Matrix3Xd, lengths: VectorXd): void {
    for (let i = 0; i < P.cols; i++) { lengths.setAt(i, P.col(i).norm()); P.col(i).normalize(); }
  }
  /** @kernel */ export function invert(a: Float64Array, trace: Vector3d, progress: { items: number }): Vector3d {
    for (let at = 0; at < a.length; at += 9) {
      const m = Matrix3d.map(a, { offset: at });
      trace.addInPlace(m.diagonal());
      if (m.at(0, 1) === 7) throw new Diverged('item ' + at / 9 + \` is \${m.col(0)}\`);
      m.assign(m.inverse());
      progress.items++;
    }
    return trace.neg();
  }
  /** @kernel */ export function turn(Q: Float64Array, axes: Matrix3Xd): void {
    for (let i = 0; i < axes.cols; i++) Quaterniond.fromAxisAngle(axes.col(i), Q[4 * i]).toArray(Q, 4 * i);
  }
  /** @kernel */ export function pluck(a: Float64Array, v: Vector3d): void {
    for (let i = 0; i < 2; i++) v.x = a[a[i]++];
  }
  /** @kernel */ export function advance(x: VectorXd, v: VectorXd, log: Float64Array, at: number): void {
    x.addInPlace(v.scale(2));
    log.set([x.norm(), x.sum()], log[at]);
  }
  /** @kernel */ export function part(n: number): Vector3d[] {
    let a = Vector3d.ones(), b = a;
    for (let i = 0; i < n; i++) [a, b] = [a.neg(), b.scale(2)];
    return [a, b];
  }
  /** @kernel */ export function relax(start: Vector3d, n: number): Vector3d {
    let v = start;
    for (let i = 0; i < n; i++) v = v.scale(0.5);
    return v;
  }`,
);

const load = () => workspace.load('buffers.ts');

describe('a kernel over buffers', () => {
  it.each(CASES)('%s', async (title, _, __, make, tolerance = 1e-12) => {
    const kernel = (await load())[`case${CASES.findIndex(([other]) => other === title)}`];
    for (const count of [0, 1, 2, 5, 120]) {
      const { thrown } = expectFused(kernel, () => make(count), tolerance, `${count} items`);
      if (count > 0) expect(thrown).toBeUndefined();
    }
  });

  it('steps particles that are interleaved in one array, and leaves the gaps alone', async () => {
    const { fall } = await load();
    const vertices = Float32Array.from({ length: 16 }, (_, k) => k);
    const [P, V] = [0, 3].map((offset) => Matrix3Xf.map(vertices, 3, 2, { offset, outerStride: 8 }));
    fall.twin(P, V, new Vector3f(0, -4, 0), 0.5);
    expect([...vertices]).toEqual([1.5, 2, 4.5, 3, 2, 5, 6, 7, 13.5, 14, 16.5, 11, 10, 13, 14, 15]);
    expect(fall.fallbacks()).toBe(0);
  });

  it('writes the items before an index that is out of range, and throws as the plain function does', async () => {
    const { pose } = await load();
    const palette = () =>
      Float32Array.from([...Matrix4f.identity().toArray(), ...Matrix4f.identity().scale(2).toArray()]);
    const make = (joints) => () => [
      Float32Array.from(numbers(12)),
      Uint16Array.from(joints),
      palette(),
      new Float32Array(12),
    ];
    const { thrown, isFused } = expectAgreement(pose, make([1, 0, 2, 1]), 1e-6);
    expect([thrown, isFused]).toEqual([
      expect.stringContaining('at offset 32 runs past an array of 32'),
      true,
    ]);
    expect(expectAgreement(pose, make([1, 0, 0, 1, 1]), 1e-6).thrown).toContain('at offset 12 runs past');
  });

  it('gives an item with awkward numbers the plain answer, and goes on', async () => {
    const { directions } = await load();
    const columns = [
      [3, 4, 0],
      [3e200, 4e200, 0],
      [0, 0, 0],
      [3e-200, 0, 4e-200],
      [NaN, 1, 1],
      [Infinity, 1, 0],
      [0, 2, 0],
    ];
    const [P, lengths] = [Matrix3Xd.fromCols(columns), VectorXd.zero(7)];
    directions.twin(P, lengths);
    const expected = columns.map((values) => Vector3d.fromArray(values));
    expect(lengths.toArray()).toEqual(expected.map((v) => v.norm()));
    expect(P.toArray()).toEqual(expected.flatMap((v) => v.normalized().toArray()));
    expect(directions.fallbacks()).toBe(0);
  });

  it.each([
    ['a singular matrix', [1, 2, 3, 2, 4, 6, 0, 0, 1], 'NumericalError'],
    ["the user's own error", [1, 2, 3, 7, 4, 6, 0, 0, 1], 'item 2 is 1\n2\n3'],
  ])('has changed its fixed arguments and fields too by the time of %s', async (_, bad, cause) => {
    const { invert } = await load();
    const memory = () => Float64Array.from([...numbers(18), ...bad, ...numbers(9)]);
    for (const trace of [() => Vector3d.ones(), () => Matrix3d.ones().row(1).transposeView()]) {
      const make = () => ({ args: [memory(), trace(), { items: 0 }], out: VectorXd.zero(3) });
      const { thrown, isFused } = expectAgreement(invert, make, 1e-12);
      expect([thrown, isFused]).toEqual([expect.stringContaining(cause), true]);
    }
  });

  it('has the library reject a number that was read past the end, and a zero axis', async () => {
    const { turn } = await load();
    expect(
      expectFused(turn, () => [numbers(12), Matrix3Xd.identity(3, 4).leftCols(3)], 1e-15).thrown,
    ).toBeUndefined();
    expect(expectAgreement(turn, () => [numbers(16), Matrix3Xd.identity(3, 4)], 1e-15).thrown).toContain(
      'axis',
    );
    expect(expectAgreement(turn, () => [numbers(8), cloud(3)], 1e-15).thrown).toContain('expected a number');
  });

  it('has the library reject a component that was read past the end', async () => {
    const make = () => [Float64Array.of(1, 7), unit()];
    expect(expectAgreement((await load()).pluck, make).thrown).toContain('expected a number');
  });

  it('leaves whole vectors that overlap or differ in size to the plain function', async () => {
    const { advance } = await load();
    const parts = (first, second) => () => {
      const memory = numbers(12);
      const [x, v] = [first, second].map(([size, options]) => VectorXd.map(memory, size, options));
      return { args: [x, v, new Float64Array(2), 0], memory };
    };
    expectFused(advance, parts([6, { innerStride: 2 }], [6, { offset: 1, innerStride: 2 }]), 1e-15);
    expect(expectAgreement(advance, parts([6, { offset: 1 }], [6])).isFused).toBe(false);
    expect(expectAgreement(advance, parts([6], [5, { offset: 6 }])).thrown).toBeDefined();
  });

  it('throws where `set` does not fit', async () => {
    const make = () => [column(3), column(3, 2), Float64Array.of(1, 0), 0];
    const { thrown, isFused } = expectAgreement((await load()).advance, make);
    expect([thrown, isFused]).toEqual([expect.stringContaining('RangeError'), true]);
  });

  it('returns its very argument where no turn has replaced it', async () => {
    const [{ relax }, start] = [await load(), unit()];
    expect(relax.twin(start, 0)).toBe(start);
    expect(relax.twin(start, 2).toArray()).toEqual([0.15, 0, 0.2]);
    expect([start.toArray(), relax.fallbacks()]).toEqual([[0.6, 0, 0.8], 0]);
  });

  it('returns one object twice where no turn has parted two variables', async () => {
    const [a, b] = (await load()).part.twin(0);
    expect(a).toBe(b);
  });

  it('leaves to the plain function what it cannot address', async () => {
    const { directions } = await load();
    const stale = () => {
      const parent = Matrix3Xd.ones(3, 4);
      const view = parent.leftCols(2);
      parent.resize(3, 900);
      return [view, column(2)];
    };
    expect(() => directions.twin(...stale())).toThrow('stale');
    const awkward = [
      () => [Matrix3Xd.map([...numbers(6)], 3, 2), column(2)],
      () => [cloud(4).slice([0, 1, 2], [2, 0, 2]), column(3)],
      () => [Matrix3Xd.map(numbers(3), 3, 2, { outerStride: 0 }), column(2)],
      () => [grid(4, 2), column(2)],
      () => [Matrix3Xf.ones(3, 2), Quaterniond.identity().vec()],
    ];
    for (const make of awkward) expect(expectAgreement(directions, make, 1e-15).isFused).toBe(false);
  });

  it('leaves to the plain function a fixed view of a buffer that it writes', async () => {
    const { fall } = await load();
    const make = () => {
      const [P, V] = [Matrix3Xf.ones(3, 200), Matrix3Xf.ones(3, 200)];
      return [P, V, V.col(1), 1];
    };
    expect(expectAgreement(fall, make).isFused).toBe(false);
  });

  it('runs on small matrices that are views of one another', async () => {
    const { fall } = await load();
    const make = () => {
      const both = Matrix3Xf.fromFunction(3, 6, (i, j) => i + 3 * j);
      return { args: [both.leftCols(5), both.rightCols(5), new Vector3f(1, 2, 3), 2], memory: both };
    };
    expect(expectFused(fall, make).thrown).toBeUndefined();
  });
});
