// Formulas of single numbers and booleans, and verdicts on all the coefficients of a matrix.

import type { Graph } from '../graph/graph.js';
import { isBoolean, type Node } from '../graph/nodes.js';
import { Symbolic } from './symbolic.js';

/** A boolean as 0 or 1. A number stays as it is. */
export function numeric(graph: Graph, node: Node): Node {
  return isBoolean(node) ? graph.select(node, graph.constant(1), graph.constant(0)) : node;
}

/** A coefficient as a mask holds it. Unlike in a JavaScript test, NaN is true. */
export function nonzero(graph: Graph, node: Node): Node {
  return isBoolean(node) ? node : graph.apply('ne', node, 0);
}

export function finite(graph: Graph, node: Node): Node {
  return graph.apply('lt', graph.apply('abs', node), Infinity);
}

export function requireFinite(graph: Graph, value: Node): void {
  graph.require(graph.apply('eq', graph.sub(value, value), 0));
}

/** Requires that every coefficient is finite, and would still be once rounded to the scalar. */
export function requireFitting(a: Symbolic): Symbolic {
  const { graph } = a;
  if (graph.scalar === 'f32') graph.require(graph.apply('lt', a.apply('abs').reduce('add', 0), 1e38));
  else requireFinite(graph, a.reduce('add', 0));
  return a;
}

export function all(a: Symbolic): Node {
  return a.map((value) => nonzero(a.graph, value)).reduce('and', true);
}

export function any(a: Symbolic): Node {
  return a.map((value) => nonzero(a.graph, value)).reduce('or', false);
}

/** It requires a finite exponent, for which C and JavaScript agree. */
export function powers(base: Symbolic, exponent: Symbolic | Node): Symbolic {
  requireFinite(base.graph, exponent instanceof Symbolic ? exponent.reduce('add') : exponent);
  return base.apply('pow', exponent);
}
