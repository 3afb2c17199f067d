import { isBoolean, type Graph, type Node } from '../graph/graph.js';

// What the language and the library both do with a single number or boolean.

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
