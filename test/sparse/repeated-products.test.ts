import { conjugateGradient, MatrixXd, SparseMatrixd, VectorXd } from 'orthant';
import { afterEach, expect, it, vi } from 'vitest';
import { seeded } from '../support/random.js';
import { below, gridEdges, laplacian, residualOf, SCALARS, wave } from './samples.js';

// A large matrix that is multiplied again and again gets a copy in WebAssembly.

const ENOUGH = 12;

afterEach(() => vi.restoreAllMocks());

function watchCopies() {
  const { Instance } = globalThis.WebAssembly;
  return vi.spyOn(globalThis.WebAssembly, 'Instance').mockImplementation(function (module, imports) {
    return new Instance(module, imports);
  });
}

/** Rows of 6 to 9 entries, and a few empty ones. The last column is empty too. */
function sample(Sparse, rows = 3001, cols = 1700) {
  const random = seeded(rows);
  const triplets = Array.from({ length: rows }, (_, i) =>
    Array.from({ length: i % 97 ? 6 + below(random, 4) : 0 }, () => [
      i,
      below(random, cols - 1),
      random() - 0.5,
    ]),
  );
  return Sparse.fromTriplets(rows, cols, triplets.flat());
}

function plainProduct(a, x) {
  const y = Array(a.rows).fill(0);
  for (const [i, j, value] of a) y[i] += value * x.at(j);
  return a.scalar === 'f32' ? y.map(Math.fround) : y;
}

function repeated(a, x) {
  for (let turn = 1; turn < ENOUGH; turn++) a.mul(x);
  return a.mul(x).toArray();
}

it.each(SCALARS)('gives the sums of a plain loop exactly, in $scalar', ({ Sparse, scalar }) => {
  const [a, x] = [sample(Sparse), wave(1700).cast(scalar)];
  const copies = watchCopies();
  expect(repeated(a, x)).toEqual(plainProduct(a, x));
  expect(copies).toHaveBeenCalledOnce();
});

it('lets NaN and Infinity reach only the rows that store their column', () => {
  const a = sample(SparseMatrixd);
  const x = wave(1700).setAt(0, NaN).setAt(5, Infinity).setAt(1699, NaN);
  expect(repeated(a, x)).toEqual(plainProduct(a, x));
});

it('multiplies each column of a matrix', () => {
  const [a, x] = [sample(SparseMatrixd), MatrixXd.random(1700, ENOUGH, seeded(1))];
  expect(a.mul(x).toArray()).toEqual([...x.colwise()].flatMap((column) => plainProduct(a, column)));
});

it('may write over its operand', () => {
  const [a, x] = [sample(SparseMatrixd, 3002, 3002), wave(3002)];
  const expected = repeated(a, x);
  expect(a.mul(x, x).toArray()).toEqual(expected);
});

it.each(
  Object.entries({
    'setAt of a stored entry': (a) => a.setAt(...[...a][0].slice(0, 2), 7),
    'setAt of a new entry': (a) => a.setAt(0, 0, 7),
    scaleInPlace: (a) => a.scaleInPlace(3),
    'a row': (a) => a.row(1).scaleInPlace(3),
    'the diagonal': (a) => a.diagonal().setConstant(2),
    prune: (a) => a.prune((row) => row > 10),
    'use as out': (a) => a.clone().neg(a),
    data: (a) => a.data().fill(2),
  }),
)('sees a change by %s', (_, change) => {
  const [a, x] = [sample(SparseMatrixd), wave(1700)];
  const before = repeated(a, x);
  change(a);
  const expected = plainProduct(a, x);
  expect(expected).not.toEqual(before);
  expect([a.mul(x).toArray(), repeated(a, x)]).toEqual([expected, expected]);
});

it('sees writes to an array that data gave out earlier', () => {
  const [a, x] = [sample(SparseMatrixd), wave(1700)];
  const data = a.data();
  repeated(a.scaleInPlace(2), x);
  data.fill(3);
  expect(a.mul(x).toArray()).toEqual(plainProduct(a, x));
});

it('stays right where more matrices take turns than have copies', () => {
  const [first, x] = [sample(SparseMatrixd), wave(1700)];
  const matrices = Array.from({ length: 11 }, (_, k) => first.scale(k + 1));
  for (let turn = 0; turn < 3 * ENOUGH; turn++) matrices.forEach((a) => a.mul(x));
  expect(matrices.map((a) => a.mul(x).toArray())).toEqual(matrices.map((a) => plainProduct(a, x)));
});

it('makes no copy that would be mostly padding', () => {
  const a = SparseMatrixd.fromTriplets(
    4,
    30000,
    Array.from({ length: 30000 }, (_, j) => [0, j, 1]),
  );
  const x = VectorXd.ones(30000);
  const copies = watchCopies();
  expect(repeated(a, x)).toEqual([30000, 0, 0, 0]);
  expect(copies).not.toHaveBeenCalled();
});

it('goes on in JavaScript where there is no memory for a copy', () => {
  const [a, x] = [sample(SparseMatrixd), wave(1700)];
  const copies = watchCopies().mockImplementation(function () {
    throw new RangeError('out of memory');
  });
  expect([repeated(a, x), repeated(a, x)]).toEqual([plainProduct(a, x), plainProduct(a, x)]);
  expect(copies).toHaveBeenCalledOnce();
});

it('serves an iterative solver, also after compute', () => {
  const [a, b] = [laplacian(4900, gridEdges(70, 70), 0.5), wave(4900)];
  const solver = conjugateGradient(a, { tolerance: 1e-10 });
  const copies = watchCopies();
  expect(residualOf(a, solver.solve(b), b)).toBeLessThan(1e-9);
  const next = a.add(SparseMatrixd.identity(4900, 4900));
  expect(residualOf(next, solver.compute(next).solve(b), b)).toBeLessThan(1e-9);
  expect(copies).toHaveBeenCalledTimes(2);
});
