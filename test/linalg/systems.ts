// Kinds of square system that tempt a solver to a false success. Each is a function of a size and a source of chance.

import { table } from '../support/kinds.js';

export const dot = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0);

const signed = (random) => 2 * random() - 1;

/** The products of the rows of `left` with those of `right`. */
const products = (left, right) => left.map((row) => right.map((other) => dot(row, other)));

/** A connected graph's Laplacian, with weights over three decades: singular, but for the rounding of its diagonal. */
function laplacian(n, random) {
  const a = table(n, n, () => 0);
  for (let i = 1; i < n; i++) {
    for (const j of [Math.floor(random() * i), Math.floor(random() * i)]) {
      const weight = 10 ** (-3 * random());
      a[i][j] = a[j][i] -= weight;
      a[i][i] += weight;
      a[j][j] += weight;
    }
  }
  return a;
}

const shifted = (a, shiftAt) => a.map((row, i) => row.with(i, row[i] + shiftAt(i)));

const definite = (n, random) => shifted(laplacian(n, random), () => 1);

function gram(n, entry) {
  const root = table(n, n - 1, entry);
  return products(root, root);
}

/** A definite block, bordered by independent constraints whose own block is `corner` times the identity. */
function constrained(n, random, corner) {
  const free = n - Math.max(1, Math.floor(n / 3));
  const a = table(n, n, (i, j) => (i === j ? corner : 0));
  definite(free, random).forEach((row, i) => a[i].splice(0, free, ...row));
  for (let i = free; i < n; i++) {
    const j = Math.floor(random() * free);
    a[i][j] = a[j][i] = 0.5 * signed(random);
    a[i][i - free] = a[i - free][i] = 1;
  }
  return a;
}

function repeatedRow(n, random) {
  const a = table(n, n, (i, j) => (i === j || random() < 0.3 ? 1 + random() : 0));
  const factor = signed(random);
  return a.with(
    n - 1,
    a[0].map((value) => factor * value),
  );
}

/** `isSingular` ones are so to within rounding. The others have a modest condition number, but for their scales. */
export const SYSTEMS = {
  Laplacian: { isSingular: true, isSymmetric: true, isPositive: true, make: laplacian },
  'Gram matrix of whole numbers': {
    isSingular: true,
    isSymmetric: true,
    isPositive: true,
    make: (n, random) => gram(n, (i, j) => (i === j ? 3 * n : 0) + Math.round(4 * signed(random))),
  },
  'singular and indefinite': {
    isSingular: true,
    isSymmetric: true,
    make(n, random) {
      const root = table(n, n - 1, (i, j) => (i === j ? n : 0) + signed(random));
      return products(
        root,
        root.map((row) => row.map((value, j) => (j % 2 ? -value : value))),
      );
    },
  },
  'low rank': {
    isSingular: true,
    make: (n, random) => products(...[0, 1].map(() => table(n, n >> 1, () => signed(random)))),
  },
  'repeated row': { isSingular: true, make: repeatedRow },
  definite: { isSymmetric: true, isPositive: true, make: definite },
  constrained: { isSymmetric: true, make: (n, random) => constrained(n, random, 0) },
  'nearly constrained': { isSymmetric: true, make: (n, random) => constrained(n, random, -1e-11) },
  'tiny first pivot': {
    isSymmetric: true,
    mayBeRefused: true,
    make: (n, random) =>
      table(n, n, (i, j) => (i === j ? 10 ** (-12 * random()) / 4 : +(i + j === n - 1))).map((row, i) =>
        2 * i === n - 1 ? row.with(i, 1) : row,
      ),
  },
  dominant: { make: (n, random) => table(n, n, (i, j) => (i === j ? n : 0) + signed(random)) },
};
