import {
  Matrix2d,
  MatrixXd,
  SparseMatrixd,
  SparseMatrixf,
  SparseVectord,
  SparseVectorf,
  Vector2d,
  VectorXd,
} from 'orthant';
import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../support/close.js';
import { shuffled } from '../support/kinds.js';
import { seeded } from '../support/random.js';
import { below, denseOf, randomTriplets, SCALARS } from './samples.js';

/** Holds a sparse result against a dense one, and its arrays against the rules of compressed columns. */
function expectSame(sparse, dense) {
  expect([sparse.scalar, sparse.rows, sparse.cols]).toEqual([dense.scalar, dense.rows, dense.cols]);
  expectClose(sparse.toDense(), dense, 0);
  const places = Array.from(sparse, ([i, j]) => i + j * sparse.rows);
  expect(places.every((place, k) => k === 0 || place > places[k - 1])).toBe(true);
  expect(places.length).toBe(sparse.nonZeros());
}

describe.each(SCALARS)('$scalar against dense', ({ Sparse, Dense, tolerance }) => {
  function forSamples(check) {
    for (let seed = 0; seed < 25; seed++) {
      const random = seeded(seed);
      const size = () => (seed % 12 === 11 ? 30 + below(random, 12) : below(random, 7));
      const pair = (rows, cols) => {
        const triplets = randomTriplets(random, rows, cols);
        return [Sparse.fromTriplets(rows, cols, triplets), denseOf(Dense, rows, cols, triplets)];
      };
      check({ random, pair, rows: size(), cols: size(), other: size() });
    }
  }

  it('computes entry by entry, into a new value or over either operand', () =>
    forSamples(({ pair, rows, cols }) => {
      const [[a, x], [b, y]] = [pair(rows, cols), pair(rows, cols)];
      const operations = [
        (p, q, ...out) => p.add(q, ...out),
        (p, q, ...out) => p.sub(q, ...out),
        (p, q, ...out) => p.cwiseProduct(q, ...out),
        (p, q, ...out) => p.addScaled(q, 0.1, ...out),
        (p, _, ...out) => p.scale(0.1, ...out),
        (p, _, ...out) => p.div(3, ...out),
        (p, _, ...out) => p.neg(...out),
        (p, _, ...out) => p.cwiseAbs(...out),
        (p, _, ...out) => p.unaryExpr(Math.sin, ...out),
      ];
      for (const operation of operations) {
        const [expected, first, second] = [operation(x, y), a.clone(), b.clone()];
        expectSame(operation(a, b), expected);
        expect(operation(first, b, first)).toBe(first);
        expectSame(first, expected);
        expectSame(operation(a, second, second), expected);
      }
      const changed = (p, q) => p.clone().addInPlace(q).scaleInPlace(3).subInPlace(q).divInPlace(7);
      expectSame(changed(a, b), changed(x, y));
      expectClose(a.sub(y), x.sub(y), 0);
      expectSame(a.cwiseProduct(y), x.cwiseProduct(y));
      expectSame(a.adjoint(), x.transpose());
      expectSame(a.div(3).cast('f32').cast('f64'), x.div(3).cast('f32').cast('f64'));
      expectSame(a, x);
    }));

  it('multiplies with either side sparse', () =>
    forSamples(({ pair, rows, cols, other }) => {
      const [[a, x], [b, y], [, factors]] = [pair(rows, cols), pair(cols, other), pair(cols, 1)];
      const expected = x.mul(y);
      expectSame(a.mul(b), expected);
      expectClose(a.mul(y), expected, 0);
      expectClose(x.mul(b), expected, 0);
      expectSame(a.mul(factors.asDiagonal()), x.mul(factors.asDiagonal()));
      expectSame(Sparse.fromDiagonal(factors).mul(b), factors.asDiagonal().mul(y));
    }));

  it('multiplies into an operand, or a view that overlaps one', () =>
    forSamples(({ pair, rows }) => {
      const [[a, x], [, y], [, long]] = [pair(rows, rows), pair(rows, rows), pair(rows + 1, 1)];
      const [right, left, square] = [y.clone(), y.clone(), a.clone()];
      expectClose(a.mul(right, right), x.mul(y), 0);
      expectClose(left.mul(a, left), y.mul(x), 0);
      expectSame(square.mul(square, square), x.mul(x));
      const expected = x.mul(long.head(rows));
      expectClose(a.mul(long.head(rows), long.tail(rows)), expected, 0);
      expectClose(a.mul(a.diagonal(), a.diagonal()), x.mul(x.diagonal()), 0);
    }));

  it('reduces and compares', () =>
    forSamples(({ pair, rows }) => {
      const [[a, x], [u, p], [v, q]] = [pair(rows, rows), pair(rows, 1), pair(1, rows)];
      for (const name of ['sum', 'norm', 'squaredNorm', 'trace'])
        expectClose(a[name](), x[name](), tolerance);
      expectClose([u.dot(v), u.dot(q), v.dot(p)], Array(3).fill(p.dot(q)), 0);
      expect(a.equals(Sparse.fromDense(x))).toBe(true);
      expect(u.equals(v.transpose())).toBe(p.equals(q.transpose()));
      expect(a.isApprox(a.scale(1.001), 0.01)).toBe(true);
      expect(a.isApprox(a.scale(1.001))).toBe(x.isZero());
      expect(String(a)).toBe(String(x));
    }));

  it('reads and writes its parent through a block', () =>
    forSamples(({ random, pair, rows, cols }) => {
      const [top, left] = [below(random, rows + 1), below(random, cols + 1)];
      const place = [top, left, below(random, rows - top + 1), below(random, cols - left + 1)];
      const [[a, x], [b, y]] = [pair(rows, cols), pair(place[2], place[3])];
      const [block, denseBlock] = [a.block(...place), x.block(...place)];
      const changes = [
        (view) => view.scaleInPlace(2),
        (view, from) => view.addInPlace(from),
        (view) => view.setIdentity(),
        (view, from) => view.assign(from),
        (view) => view.size > 0 && view.row(view.rows - 1).setAt(0, 7),
        (view) => view.size > 0 && view.col(0).setZero(),
        (view) => view.diagonal().setConstant(5),
      ];
      for (const change of changes) {
        change(block, b);
        change(denseBlock, y);
        expectSame(block, denseBlock);
        expectSame(a, x);
      }
    }));

  it('takes writes in any order, between reads and merges', () =>
    forSamples(({ random, pair, rows, cols }) => {
      const [a, x] = pair(rows, cols);
      for (const [i, j, value] of randomTriplets(random, rows, cols)) {
        for (const m of [a, x]) m.setAt(i, j, m.at(i, j) + value / 3);
        if (random() < 0.02) a.makeCompressed();
      }
      const count = a.nonZeros();
      expectSame(a, x);
      expect(a.nonZeros()).toBe(count);
    }));

  it('comes back from its entries, its arrays and its JSON', () =>
    forSamples(({ pair, rows, cols }) => {
      const a = pair(rows, cols)[0].div(3);
      const copies = [
        Sparse.fromTriplets(rows, cols, a),
        Sparse.fromCompressed(rows, cols, a.toCompressed()),
        Sparse.fromJSON(JSON.parse(JSON.stringify(a))),
      ];
      for (const copy of copies) expect([...copy]).toEqual([...a]);
    }));
});

describe('entries', () => {
  it('keeps a stored zero until prune', () => {
    const a = new SparseMatrixd(2, 2).insert(0, 1, 0).setAt(1, 1, NaN).insert(0, 0, 3);
    expect([a.isCompressed(), a.nonZeros(), a.makeCompressed().isCompressed()]).toEqual([false, 3, true]);
    expect([a.sub(a), a.scale(0), a.transpose(), a.mul(a)].map((m) => m.nonZeros())).toEqual([3, 3, 3, 3]);
    expect([a.hasNaN(), a.allFinite(), a.equals(a), a.sum()]).toEqual([true, false, false, NaN]);
    expect([...a.prune()].flat()).toEqual([0, 0, 3, 1, 1, NaN]);
    expect([...a.prune((row) => row === 0)]).toEqual([[0, 0, 3]]);
  });

  // Moving the later entries for each insert would take hours here.
  it('takes 200,000 shuffled inserts into one column', () => {
    const size = 200_000;
    const v = new SparseVectord(size);
    for (const k of shuffled(seeded(1), size)) v.insert(k, k);
    expect(v.data().every((value, k) => value === k)).toBe(true);
    expect(v.nonZeros()).toBe(size);
  });

  it('takes no memory for each row', () => {
    const v = SparseVectord.fromEntries(2 ** 30, [
      [2 ** 30 - 1, 3],
      [5, 4],
    ]);
    expect([v.norm(), v.dot(v.add(v)), v.at(5)]).toEqual([5, 50, 4]);
    expect(String(v)).toMatch(/^1073741824x1 f64 sparse matrix, 2 stored, top-left 12x1\n/);
  });

  it('sums f32 repeats in doubles, and rounds once', () => {
    const v = SparseVectorf.fromEntries(1, [
      [0, 1e8],
      [0, 0.1],
      [0, -1e8],
    ]);
    expect(v.at(0)).toBe(Math.fround(1e8 + 0.1 - 1e8));
  });

  it('shares live values through data, and nothing through copies', () => {
    const a = SparseMatrixd.identity(2, 2);
    const [data, copy] = [a.data(), a.clone()];
    a.toCompressed().innerIndices.fill(9);
    a.scaleInPlace(2);
    data[1] += 1;
    expect([a.toDense().toArray(), copy.sum()]).toEqual([[2, 0, 0, 3], 2]);
    expectClose(a.mul(new Vector2d(1, 2), VectorXd.map(data, 2)), [2, 6], 0);
  });

  it('sorts and sums compressed arrays', () => {
    const arrays = { outerStarts: [0, 3], innerIndices: [2, 0, 2], values: [1, 2, 3] };
    expect([...SparseMatrixd.fromCompressed(3, 1, arrays)].flat()).toEqual([0, 0, 2, 2, 0, 4]);
  });

  it('keeps its norm in range', () => {
    for (const unit of [1e-200, 1e200]) {
      expectClose(SparseVectord.fromDense(new Vector2d(3, 4).scale(unit)).norm(), 5 * unit, 1e-15);
    }
  });
});

describe('the classes', () => {
  it('write and read the stored JSON format', () => {
    const text =
      '{"storage":"csc","scalar":"f64","rows":3,"cols":2,"outerStarts":[0,1,3],"innerIndices":[2,0,1],"values":[1.5,"-0","NaN"]}';
    const triplets = [
      [2, 0, 1.5],
      [0, 1, -0],
      [1, 1, NaN],
    ];
    expect(JSON.stringify(SparseMatrixd.fromTriplets(3, 2, triplets))).toBe(text);
    expect([...SparseMatrixd.fromJSON(JSON.parse(text))]).toEqual(triplets);
  });

  it('go by scalar and shape in instanceof', () => {
    class Mine extends SparseMatrixd {}
    const a = new SparseMatrixd(2, 2);
    const classes = [SparseMatrixd, SparseVectord, SparseMatrixf, MatrixXd, Mine];
    const classesOf = (value) => classes.filter((Class) => value instanceof Class).map(({ name }) => name);
    expect(classesOf(a)).toEqual(['SparseMatrixd']);
    expect(classesOf(a.col(0))).toEqual(['SparseMatrixd', 'SparseVectord']);
    expect(classesOf(new Mine(2, 2))).toEqual(['SparseMatrixd', 'Mine']);
    expect(classesOf(null)).toEqual([]);
  });

  it('give dense results that pass for fixed ones', () => {
    const a = SparseMatrixd.fromDense(new Matrix2d(1, 2, 0, 3));
    const product = a.mul(new Vector2d(1, 1));
    expect([product.x, product.y, product instanceof Vector2d]).toEqual([3, 3, true]);
    expectClose(new Matrix2d(0, 1, 1, 0).mulInPlace(a), [0, 3, 1, 2], 0);
  });

  it('show in a console', () => {
    expect(inspect(SparseVectorf.unit(2, 1))).toBe('2x1 f32 sparse matrix, 1 stored\n  0\n  1');
  });
});
