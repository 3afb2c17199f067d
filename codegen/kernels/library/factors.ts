// The factors of `ldlt`, which depend on the order of its pivots.

import { pivotedLdlt } from '../../algebra/elimination.js';
import { product } from '../../algebra/products.js';
import { numeric } from '../../algebra/scalars.js';
import { Symbolic } from '../../algebra/symbolic.js';
import { mirrored, symmetricFactors } from '../../algebra/triangular.js';

export interface PivotedFactors {
  readonly lower: Symbolic;
  readonly pivots: Symbolic;
  readonly permutation: Symbolic;
}

/** The factors of the definite matrix `a`, in the order of pivots that `first` had. Only lower triangles are read. */
export function pivotedFactors(first: Symbolic, a: Symbolic): PivotedFactors {
  const { graph, rows: n } = a;
  const labels = new Symbolic(graph, n, 1, (i) => graph.constant(i));
  const factors = pivotedLdlt(mirrored(first).beside(labels), () => undefined);
  const permutation = a.map((_, i, j) => numeric(graph, graph.apply('eq', factors.at(i, n), j)));
  if (a.coefficients.every((node, k) => node === first.coefficients[k])) {
    const lower = a.map((_, i, j) => (i > j ? factors.at(i, j) : graph.constant(+(i === j))));
    return { lower, pivots: factors.diagonal(), permutation };
  }
  const { lower, pivots } = symmetricFactors(
    product(product(permutation, mirrored(a)), permutation.transposed()),
  );
  return { lower, pivots: Symbolic.vector(graph, pivots), permutation };
}
