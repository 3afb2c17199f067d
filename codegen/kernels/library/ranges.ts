import { dot } from '../../algebra/products.js';
import type { Symbolic } from '../../algebra/symbolic.js';
import { requireFinite } from '../../algebra/vectors.js';
import type { Node } from '../../graph/graph.js';
import type { ValueType } from '../value-types.js';

// Fused code takes ordinary numbers. It requires them, and so leaves the rest to the plain function.

/** The length, required to be in range or exactly zero, which is too common to leave to the plain function. */
export function length(a: Symbolic): Node {
  const { graph } = a;
  if (a.coefficients.length === 0) return graph.constant(0);
  const squares = dot(a, a);
  const isZero = graph.reduce('and', a.apply('eq', 0).coefficients);
  graph.require(
    graph.apply('lt', squares, 1e300),
    graph.apply('or', graph.apply('gt', squares, 1e-280), isZero),
  );
  return graph.apply('sqrt', squares);
}

/** Zero stays zero: the addend is too small to change any other length that is in range. */
export function normalized(a: Symbolic): Symbolic {
  return a.apply('div', a.graph.add(length(a), 1e-300));
}

/** Requires that every coefficient is finite, and would still be once rounded. */
export function requireFitting(a: Symbolic, { scalar }: ValueType): Symbolic {
  const { graph } = a;
  if (a.coefficients.length === 0) return a;
  if (scalar === 'f32') graph.require(graph.apply('lt', a.apply('abs').reduce('add'), 1e38));
  else requireFinite(graph, a.reduce('add'));
  return a;
}

/** The share of its operands below which a pivot or a determinant might be zero for the plain function. */
export function clearShare({ scalar }: ValueType): number {
  return scalar === 'f32' ? 1e-5 : 1e-9;
}
