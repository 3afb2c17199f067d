// Elimination with row pivoting, and the solution, inverse and determinant that it gives.

import type { Graph } from '../graph/graph.js';
import type { Node } from '../graph/nodes.js';
import { boundedSquares } from './norms.js';
import { dot } from './products.js';
import { identity, range, type Symbolic } from './symbolic.js';
import { byColumn, eliminated, mirrored, substitute } from './triangular.js';

/** For each candidate after the first, whether it is the first of the largest in magnitude. */
export function pivotTests(graph: Graph, candidates: readonly Node[]): Node[] {
  const sizes = candidates.map((candidate) => graph.apply('abs', candidate));
  // Long lists are compared through their running maxima, which all the candidates share.
  const beats = (size: Node, operator: 'gt' | 'ge', others: Node[]): Node[] =>
    (others.length > 3 ? [graph.reduce('max', others)] : others).map((other) =>
      graph.apply(operator, size, other),
    );
  return sizes.slice(1).map((size, k) => {
    const [before, after] = [sizes.slice(0, k + 1), sizes.slice(k + 2).reverse()];
    return graph.reduce('and', [...beats(size, 'gt', before), ...beats(size, 'ge', after)]);
  });
}

/** The index that an exchange of `first` and `second` brings to each place. */
export function exchanging(first: number, second: number): (index: number) => number {
  return (index) => (index === first ? second : index === second ? first : index);
}

/**
 * LU with partial pivoting of the square on the left of `a`. The columns beside that take part in each step, but for the
 * last `labels`, which only follow their rows. With no labels, the multipliers stay in the rows that they were found in.
 * `check` sees the matrix before each step, with its pivot in place.
 */
export function pivotedLu(
  a: Symbolic,
  check: (lu: Symbolic, k: number) => void,
  labels = 0,
): { lu: Symbolic; sign: Node } {
  const { graph, rows: n } = a;
  let [lu, sign] = [a, graph.constant(1)];
  for (const k of range(n)) {
    const tests = pivotTests(graph, lu.column(k).coefficients.slice(k));
    tests.forEach((isPivot, place) => {
      const [before, source] = [lu, exchanging(k, k + 1 + place)];
      lu = before
        .map((own, i, j) => (j < k && labels === 0 ? own : before.at(source(i), j)))
        .where(isPivot, before);
      sign = graph.select(isPivot, graph.apply('neg', sign), sign);
    });
    check(lu, k);
    lu = lu.with(0, 0, eliminated(lu.block(0, 0, n, a.cols - labels), k));
  }
  return { lu, sign };
}

/** `a` beside `b`, reduced to a triangle. It requires every pivot to be at least `share` of its column's length. */
function reduced(a: Symbolic, b: Symbolic, share: number): ReturnType<typeof pivotedLu> {
  const { graph } = a;
  return pivotedLu(a.beside(b), (lu, k) => {
    const least = graph.mul(+(share ** 2).toPrecision(1), boundedSquares(a.column(k)));
    graph.require(graph.apply('gt', graph.mul(lu.at(k, k), lu.at(k, k)), least));
  });
}

export function solutionByElimination(a: Symbolic, b: Symbolic, share: number): Symbolic {
  const { lu } = reduced(a, b, share);
  return byColumn(lu.block(0, a.cols, b.rows, b.cols), (column) => substitute(lu, column, false, false));
}

/** It also requires a condition number below 1 / `share`, which fair pivots do not prove, and a result that fits `f32`. */
export function inverseByElimination(a: Symbolic, share: number): Symbolic {
  const { graph } = a;
  const inverse = solutionByElimination(a, identity(graph, a.rows), share);
  graph.require(
    graph.apply('lt', graph.mul(dot(a, a), boundedSquares(inverse)), +(share ** -2).toPrecision(1)),
  );
  return inverse;
}

export function determinantByElimination(a: Symbolic, share: number): Node {
  const { lu, sign } = reduced(a, a.block(0, 0, a.rows, 0), share);
  return a.graph.reduce('mul', [sign, ...range(a.rows).map((k) => lu.at(k, k))]);
}

/**
 * LDLT with the largest diagonal pivots, of the symmetric square on the left of `given`. It leaves D on the diagonal and L
 * below. The columns beside only follow their rows. `check` sees the matrix before each step, with its pivot in place.
 */
export function pivotedLdlt(given: Symbolic, check: (a: Symbolic, k: number) => void): Symbolic {
  const { graph, rows: n } = given;
  let a = given;
  for (const k of range(n)) {
    pivotTests(graph, a.diagonal().coefficients.slice(k)).forEach((isPivot, place) => {
      const [before, source] = [a, exchanging(k, k + 1 + place)];
      a = before.map((_, i, j) => before.at(source(i), source(j))).where(isPivot, before);
    });
    check(a, k);
    a = mirrored(a.with(0, 0, eliminated(a.block(0, 0, n, n), k)));
  }
  return a;
}
