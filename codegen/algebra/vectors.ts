import type { Graph, Node } from '../graph/graph.js';
import { addScaled, dot } from './products.js';
import type { Symbolic } from './symbolic.js';

export function requireFinite(graph: Graph, value: Node): void {
  graph.require(graph.apply('eq', graph.sub(value, value), 0));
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

function length(a: Symbolic): Node {
  return a.graph.apply('sqrt', dot(a, a));
}

/** Exact at both ends. */
export function lerp(a: Symbolic, b: Symbolic, t: Node): Symbolic {
  return addScaled(a.apply('mul', a.graph.sub(1, t)), b, t);
}

export function squaredDistance(a: Symbolic, b: Symbolic): Node {
  const difference = a.apply('sub', b);
  return dot(difference, difference);
}

export function distance(a: Symbolic, b: Symbolic): Node {
  return boundedLength(a.apply('sub', b));
}

/** From the diagonals of the rhombus that the two directions span, which keeps its digits near 0 and π. */
export function angleTo(a: Symbolic, b: Symbolic): Node {
  const { graph } = a;
  const [u, v] = [a, b].map((vector) => vector.apply('div', boundedLength(vector)));
  return graph.mul(2, graph.apply('atan2', boundedLength(u.apply('sub', v)), length(u.apply('add', v))));
}

export function projectOnto(a: Symbolic, onto: Symbolic): Symbolic {
  boundedSquares(a);
  return onto.apply('mul', a.graph.div(dot(a, onto), boundedSquares(onto)));
}

export function reflect(a: Symbolic, normal: Symbolic): Symbolic {
  return addScaled(a, projectOnto(a, normal), a.graph.constant(-2));
}

/** Snell's law: the part along the surface is scaled by `eta`, and the rest of the length goes against the normal. */
export function refract(a: Symbolic, normal: Symbolic, eta: Node): Symbolic {
  const { graph } = a;
  graph.require(graph.apply('gt', eta, 0));
  const along = a.apply('sub', projectOnto(a, normal)).apply('mul', eta);
  const rest = graph.div(graph.sub(dot(a, a), dot(along, along)), dot(normal, normal));
  const bent = along.apply('sub', normal.apply('mul', graph.apply('sqrt', rest)));
  return bent.where(
    graph.apply('ge', rest, 0),
    a.map(() => graph.constant(0)),
  );
}

export function clampLength(a: Symbolic, min: Node, max: Node): Symbolic {
  const { graph } = a;
  graph.require(graph.apply('and', graph.apply('ge', min, 0), graph.apply('le', min, max)));
  graph.require(graph.apply('lt', min, 1e100));
  const own = boundedLength(a);
  return a.apply('mul', graph.div(graph.apply('min', graph.apply('max', own, min), max), own));
}

export function moveTowards(a: Symbolic, target: Symbolic, maxDistance: Node): Symbolic {
  const { graph } = a;
  graph.require(graph.apply('ge', maxDistance, 0));
  const way = target.apply('sub', a);
  const far = boundedLength(way);
  return target.where(graph.apply('le', far, maxDistance), addScaled(a, way, graph.div(maxDistance, far)));
}
