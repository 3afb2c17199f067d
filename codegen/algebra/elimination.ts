import type { Node } from '../graph/graph.js';
import { dot } from './products.js';
import { identity, range, Symbolic } from './symbolic.js';
import { byColumn, eliminated, substitute } from './triangular.js';
import { boundedSquares } from './vectors.js';

// Elimination with row pivoting. Each formula requires every pivot to be at least `share` of its column's length.

function reduced(a: Symbolic, b: Symbolic, share: number): { upper: Symbolic; beside: Symbolic; sign: Node } {
  const { graph, rows: n } = a;
  let both = new Symbolic(graph, n, n + b.cols, (i, j) => (j < n ? a.at(i, j) : b.at(i, j - n)));
  let sign = graph.constant(1);
  for (const k of range(n)) {
    for (const row of range(n).slice(k + 1)) {
      const isLarger = graph.apply(
        'gt',
        graph.apply('abs', both.at(row, k)),
        graph.apply('abs', both.at(k, k)),
      );
      const [upper, lower] = [k, row].map((i) => both.block(i, k, 1, both.cols - k));
      both = both.with(k, k, lower).with(row, k, upper).where(isLarger, both);
      sign = graph.select(isLarger, graph.apply('neg', sign), sign);
    }
    const least = graph.mul(+(share ** 2).toPrecision(1), boundedSquares(a.column(k)));
    graph.require(graph.apply('gt', graph.mul(both.at(k, k), both.at(k, k)), least));
    both = eliminated(both, k);
  }
  return { upper: both.block(0, 0, n, n), beside: both.block(0, n, n, b.cols), sign };
}

export function solutionByElimination(a: Symbolic, b: Symbolic, share: number): Symbolic {
  const { upper, beside } = reduced(a, b, share);
  return byColumn(beside, (column) => substitute(upper, column, false, false));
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

/** With no huge coefficient, a determinant cannot overflow, and only one below 1e-200 can lose a term to underflow. */
export function requireModest(a: Symbolic): void {
  a.graph.require(a.graph.apply('lt', dot(a, a), +`1e${Math.floor(200 / a.rows)}`));
}

export function determinantByElimination(a: Symbolic, share: number): Node {
  const { upper, sign } = reduced(a, a.block(0, 0, a.rows, 0), share);
  return a.graph.reduce('mul', [sign, ...range(a.rows).map((k) => upper.at(k, k))]);
}
