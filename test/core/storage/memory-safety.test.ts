import {
  all,
  blocks,
  hstack,
  Matrix2d,
  Matrix4f,
  MatrixXd,
  MatrixXi,
  NoChange,
  seq,
  Vector3d,
  Vector3f,
  VectorXd,
  VectorXf,
  VectorXi,
  vstack,
} from 'orthant';
import { describe, expect, it } from 'vitest';
import { between, eachKind, rowsOf, table } from '../../support/kinds.js';
import { expectSame } from '../../support/outcome.js';
import { seeded } from '../../support/random.js';
import { expectRefusal } from '../../support/refusal.js';

describe('a map', () => {
  it('is accepted exactly where every coefficient lies in the buffer, and reads those', () => {
    const random = seeded(1);
    let accepted = 0;
    for (let trial = 0; trial < 3000; trial++) {
      const [rows, cols, length] = [between(random, 1, 4), between(random, 1, 4), between(random, 0, 24)];
      const [offset, innerStride, outerStride] = [
        between(random, 0, 12),
        between(random, -3, 3),
        between(random, -6, 6),
      ];
      const options = { offset, innerStride, outerStride, rowMajor: random() < 0.5 };
      const [down, right] = options.rowMajor ? [outerStride, innerStride] : [innerStride, outerStride];
      const cells = table(rows, cols, (i, j) => offset + i * down + j * right);
      const fits = cells.flat().every((k) => k >= 0 && k < length);
      const buffer = (trial % 2 ? Float64Array : Array).from({ length }, (_, k) => k);
      const read = () => MatrixXd.map(buffer, rows, cols, options).toRows();
      if (fits) expectSame(read(), cells, `${rows}x${cols} in ${length}, ${JSON.stringify(options)}`);
      else expectRefusal(RangeError, 'needs elements', read);
      accepted += +fits;
    }
    expect(accepted).toBeGreaterThan(500);
  });

  it('says what it needs and what there is', () => {
    expect(() => Matrix4f.map(new Float32Array(16), { offset: 1 })).toThrow(
      new RangeError('Matrix4f.map: 4x4 needs elements 1 to 16 of a buffer of 16'),
    );
  });

  it('stays inside a subarray, though the buffer behind it goes on', () => {
    expectRefusal(RangeError, 'of a buffer of 2', () => Vector3f.map(new Float32Array(100).subarray(4, 6)));
  });

  it('refuses offsets and strides that are not whole, or would wrap at 32 bits', () => {
    const buffer = new Float64Array(9);
    for (const name of ['offset', 'innerStride', 'outerStride']) {
      for (const value of [-1, 0.5, NaN, Infinity, 2 ** 31 - 1, 2 ** 32, 2 ** 32 + 1]) {
        expectRefusal(RangeError, new RegExp(`${name} must be an integer|needs elements`), () =>
          Matrix2d.map(buffer, { [name]: value }),
        );
      }
      for (const value of ['1', null])
        expectRefusal(TypeError, `expected a number for ${name}`, () =>
          Matrix2d.map(buffer, { [name]: value }),
        );
    }
    for (const options of [{ stride: 2 }, 2, null])
      expectRefusal(TypeError, /expected (one of offset|an object of options)/, () =>
        Matrix2d.map(buffer, options),
      );
  });

  it('refuses a buffer of another scalar, and what is no buffer', () => {
    const bytes = new ArrayBuffer(64);
    const typed = [Float64Array, Int32Array, Uint8Array, BigInt64Array, DataView].map(
      (Typed) => new Typed(bytes),
    );
    for (const buffer of [...typed, bytes, 'abcd', null, undefined, { length: 9 }, new Vector3f()]) {
      expect(() => Vector3f.map(buffer)).toThrow(
        /Vector3f.map: expected a Float32Array or a plain array, got/,
      );
      expectRefusal(TypeError, 'Float32Array or a plain array', () => VectorXf.map(buffer, 3));
    }
    expectRefusal(TypeError, 'Int32Array or a plain array', () => MatrixXi.map(new Uint32Array(4), 2, 2));
  });

  it('is read-only where it repeats a coefficient, or its array is frozen', () => {
    const buffer = Float64Array.of(1, 2, 3);
    const maps = [{ outerStride: 0 }, { outerStride: 1 }].map((options) => Matrix2d.map(buffer, options));
    for (const a of [...maps, Matrix2d.map(Object.freeze([1, 2, 3, 4]))]) {
      for (const write of [() => a.setZero(), () => a.col(0).setAt(0, 9), () => Matrix2d.ones().mul(a, a)]) {
        expect(write).toThrow(/read-only/);
      }
    }
    expect([...buffer]).toEqual([1, 2, 3]);
  });

  it('refuses a plain array that comes to hold something else, before writing', () => {
    const list = [1, 2, 3];
    const [v, out] = [Vector3d.map(list), new Vector3d(7, 8, 9)];
    list[2] = '3';
    for (const call of [() => v.neg(out), () => out.assign(v), () => out.swap(v), () => v.scaleInPlace(2)]) {
      expectRefusal(TypeError, 'expected a number', call);
    }
    expect([list, out.toArray()]).toEqual([
      [1, 2, '3'],
      [7, 8, 9],
    ]);
  });
});

describe.each(eachKind(['f64']))('a bad index, %s, %s', (_, __, make) => {
  const parent = make(rowsOf('1 2 3 4; 5 6 7 8; 9 10 11 12; 13 14 15 16'));
  const values = { value: make(rowsOf('1 2 3; 4 5 6')), view: parent.block(1, 1, 2, 3) };

  it.each(['value', 'view'])('is refused by a %s', (name) => {
    const a = values[name];
    const before = [a.toRows(), parent.toRows()];
    // Each call with the least index that is too large for it.
    const calls = [
      [2, (i) => a.at(i, 0)],
      [3, (j) => a.at(0, j)],
      [6, (k) => a.at(k)],
      [2, (i) => a.setAt(i, 0, 0)],
      [3, (j) => a.setAt(0, j, 0)],
      [6, (k) => a.setAt(k, 0)],
      [2, (i) => a.row(i)],
      [3, (j) => a.col(j)],
      [2, (i) => a.block(i, 0, 1, 1)],
      [3, (cols) => a.block(0, 1, 1, cols)],
      [3, (rows) => a.bottomRightCorner(rows, 1)],
      [3, (rows) => a.topRows(rows)],
      [4, (cols) => a.rightCols(cols)],
      [2, (start) => a.middleCols(start, 2)],
      [4, (length) => a.row(0).tail(length)],
      [1, (start) => a.col(0).segment(start, 2)],
      [2, (i) => a.slice([0, i], all)],
      [3, (j) => a.slice(all, seq(j, j))],
      [3, (k) => a.row(0).slice([k])],
      [3, (k) => a.row(0).setUnit(k)],
    ];
    for (const [limit, call] of calls) {
      for (const index of [limit, -1, 0.5, NaN, Infinity, 2 ** 32])
        expectRefusal(RangeError, /is outside|not an integer|must be an integer/, () => call(index));
      for (const index of ['0', null, [0]])
        expectRefusal(TypeError, 'expected a number for', () => call(index));
    }
    for (const k of [4, -3, 0.5]) expectRefusal(RangeError, 'from -2 to 3', () => a.diagonal(k));
    expect(() => a.at(2, 0)).toThrow('at: row 2 is outside 2x3');
    expect([a.toRows(), parent.toRows()]).toEqual(before);
  });
});

it('does not follow an index list that changes after the slice was made', () => {
  const v = VectorXd.fromArray([10, 20, 30]);
  const [list, indices] = [[2, 0], VectorXi.fromArray([2, 0])];
  const slices = [v.slice(list), v.slice(indices)];
  list[0] = 99;
  indices.setAt(0, 99);
  expect(slices.map((slice) => slice.toArray())).toEqual(rowsOf('30 10; 30 10'));
});

/** Every way to look at a 4x4. */
const VIEWS = [
  (a) => a.row(1),
  (a) => a.col(1).tail(2),
  (a) => a.block(1, 1, 2, 2),
  (a) => a.diagonal(-1),
  (a) => a.reshaped(2, 8),
  (a) => a.topRows(2).reshaped(),
  (a) => a.transposeView(),
  (a) => a.reverse(),
  (a) => a.slice(seq(0, 3, 2), all),
  (a) => a.slice([3, 0], [1]).row(0),
  (a) => a.array().matrix(),
  (a) => a.real(),
  (a) => a.replicate(2, 2),
  (a) => a.colwise().replicate(2),
  (a) => a.rowwise().reverse(),
  (a) => [...a.colwise()][2],
  (a) => hstack(a.clone(), a),
  (a) => hstack(a.clone(), a).col(5),
  (a) => vstack(a, a).middleRows(3, 2),
  (a) => blocks([[a.clone()], [a]]),
  (a) => a.col(0).asDiagonal().diagonal(),
];

const USES = [
  (view) => view.at(0),
  (view) => view.coeff(0),
  (view) => view.setAt(0, 5),
  (view) => view.setZero(),
  (view) => view.sum(),
  (view) => view.clone(),
  (view) => view.row(0),
  (view) => view.toArray(),
  (view) => [...view],
  (view) => String(view),
  (view) => JSON.stringify(view),
  (view) => view.colwise().sum(),
  (view, fresh) => fresh.addInPlace(view),
  (view, fresh) => fresh.neg(view),
  (view, fresh) => fresh.assign(view),
  (view, fresh) => fresh.transposeView().mul(view),
];

const STRUCTURES = [
  (a) => a.col(0).asDiagonal(),
  (a) => a.triangularView('upper'),
  (a) => a.triangularView('lower').transpose(),
  (a) => a.selfadjointView('lower'),
];

/** Asserts that after `invalidate` no view of `a` can be used in any way. */
function expectAllViewsRefused(a, invalidate, message) {
  const views = VIEWS.map((take) => take(a)).map((view) => [view, view.clone()]);
  const structures = STRUCTURES.map((take) => take(a));
  const other = a.clone();
  invalidate();
  const calls = [
    ...views.flatMap(([view, fresh]) => USES.map((use) => () => use(view, fresh))),
    ...structures.flatMap((s) => [() => s.toDense(), () => s.mul(other), () => other.mul(s, other)]),
  ];
  for (const call of calls) expectRefusal(RangeError, message, call);
}

describe('a view whose parent was resized', () => {
  it.each([
    (a) => a.resize(5, 5),
    (a) => a.resize(2, 8),
    (a) => a.conservativeResize(NoChange, 3),
    (a) => a.conservativeResize(5, 5).conservativeResize(4, 4),
    (a) => a.resizeLike(new Vector3d()),
    (a) => a.assign(a.topRows(2)),
  ])('is stale after %s', (resize) => {
    const a = MatrixXd.ones(4, 4);
    expectAllViewsRefused(a, () => resize(a), /stale: its parent was resized/);
    expect(a.col(0).setOnes().sum()).toBe(a.rows);
  });

  it('is stale after a non-square is transposed in place', () => {
    const a = MatrixXd.ones(2, 3);
    const row = a.row(0);
    a.transposeInPlace();
    expect(() => row.sum()).toThrow(/stale/);
  });

  it('lives on where the shape stays, or the resize is refused', () => {
    const a = MatrixXd.zero(2, 2);
    const row = a.row(0);
    a.resize(2, 2)
      .conservativeResize(2, NoChange)
      .assign(new Matrix2d(1, 2, 3, 4))
      .transposeInPlace();
    expectRefusal(RangeError, 'rows must be an integer', () => a.resize(-1, 2));
    expect(row.toArray()).toEqual([1, 3]);
  });
});

describe('memory that has gone', () => {
  const detach = ({ buffer }) => structuredClone(buffer, { transfer: [buffer] });
  const GONE = /has shrunk or been detached/;

  it('is noticed by every view of a map, and of a value whose data was transferred', () => {
    const buffer = new Float32Array(16);
    expectAllViewsRefused(Matrix4f.map(buffer), () => detach(buffer), GONE);
    const a = MatrixXd.ones(4, 4);
    expectAllViewsRefused(a, () => detach(a.data()), GONE);
  });

  it('is noticed where a buffer or a plain array shrinks', () => {
    const bytes = new ArrayBuffer(64, { maxByteLength: 64 });
    expectAllViewsRefused(Matrix4f.map(new Float32Array(bytes)), () => bytes.resize(60), GONE);
    const list = Array(16).fill(1);
    expectAllViewsRefused(Matrix4f.map(list), () => list.pop(), GONE);
    expect(list).toHaveLength(15);
  });

  it('is noticed by the unrolled product of maps, in each place', () => {
    const buffer = new Float32Array(16);
    const [gone, alive] = [Matrix4f.map(buffer), Matrix4f.map(new Float32Array(16).fill(1))];
    detach(buffer);
    for (const call of [
      () => gone.mul(alive, alive),
      () => alive.mul(gone, alive),
      () => alive.mul(alive, gone),
    ]) {
      expect(call).toThrow(GONE);
    }
    expect(alive.toArray()).toEqual(Array(16).fill(1));
    expectRefusal(RangeError, 'of a buffer of 0', () => Matrix4f.map(buffer));
  });

  it('is noticed where a callback takes it away', () => {
    const out = MatrixXd.zero(2, 2);
    const view = out.topRows(2);
    expect(() => Matrix2d.ones().unaryExpr(() => out.resize(3, 3).rows, view)).toThrow(/stale/);
    expect(out.isZero()).toBe(true);
  });
});
