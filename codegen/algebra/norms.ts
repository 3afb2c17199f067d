import { LEAST_SAFE_SQUARES } from '../../src/core/ops/norms.js';
import type { Node } from '../graph/nodes.js';
import { dot } from './products.js';
import { all, requireFinite } from './scalars.js';
import type { Symbolic } from './symbolic.js';

export function sum(a: Symbolic): Node {
  return a.reduce('add', 0);
}

export function mean(a: Symbolic): Node {
  requireFinite(a.graph, sum(a));
  return a.graph.div(sum(a), a.coefficients.length);
}

/** The length, where its square has neither overflowed nor underflowed. The generic path rescales the rest. */
export function length(a: Symbolic): Node {
  const { graph } = a;
  const squares = dot(a, a);
  // The squares of 32-bit values cannot leave the range of a double.
  if (a.coefficients.some(({ type }) => type === 'f64')) {
    const isSafe = graph.apply('gt', squares, LEAST_SAFE_SQUARES);
    // A zero vector is too common to cost a whole kernel.
    graph.require(graph.isFused ? graph.apply('or', isSafe, all(a.apply('eq', 0))) : isSafe);
    graph.require(graph.apply('lt', squares, 1e300));
  }
  return graph.apply('sqrt', squares);
}

/**
 * Each coefficient over one divisor. The reciprocal is quicker, and serves where rounding to `f32` hides its error at
 * once. Elsewhere it would turn 49 / 49 into 0.9999999999999999.
 */
export function dividedBy(a: Symbolic, divisor: Node): Symbolic {
  const { graph } = a;
  const isRoundedAtOnce = graph.scalar === 'f32' && graph.arithmetic === 'f64' && !graph.isFused;
  return isRoundedAtOnce ? a.apply('mul', graph.div(1, divisor)) : a.apply('div', divisor);
}

export function normalized(a: Symbolic): Symbolic {
  const { graph } = a;
  // Zero stays zero, and the addend is too small to change any other length that is in range.
  if (graph.isFused) return dividedBy(a, graph.add(length(a), 1e-300));
  if (graph.scalar === 'f32') graph.require(graph.apply('gt', dot(a, a), 0));
  return dividedBy(a, length(a));
}

/** The squared length, required to be such that the length and its reciprocal fit `f32`. */
export function boundedSquares(a: Symbolic): Node {
  const { graph } = a;
  const squares = dot(a, a);
  graph.require(graph.apply('and', graph.apply('gt', squares, 1e-76), graph.apply('lt', squares, 1e76)));
  return squares;
}

export function boundedLength(a: Symbolic): Node {
  return a.graph.apply('sqrt', boundedSquares(a));
}

/** The unit vector, to within a rounding or two. */
export function direction(a: Symbolic): Symbolic {
  return a.apply('mul', a.graph.div(1, boundedLength(a)));
}
