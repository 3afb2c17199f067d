import type { Node } from '../graph/nodes.js';
import { pivotTests } from './elimination.js';
import { boundedLength, boundedSquares } from './norms.js';
import { addScaled, dot } from './products.js';
import { requireFinite } from './scalars.js';
import { Symbolic } from './symbolic.js';

export function homogeneous({ graph, coefficients }: Symbolic): Symbolic {
  return Symbolic.vector(graph, [...coefficients, graph.constant(1)]);
}

export function hnormalized({ graph, coefficients }: Symbolic): Symbolic {
  return Symbolic.vector(graph, coefficients.slice(0, -1)).apply('div', coefficients.at(-1));
}

/** Exact at both ends. */
export function lerp(a: Symbolic, b: Symbolic, t: Node): Symbolic {
  return addScaled(a.apply('mul', a.graph.sub(1, t)), b, t);
}

export function squaredDistance(a: Symbolic, b: Symbolic): Node {
  const difference = a.apply('sub', b);
  return dot(difference, difference);
}

/** From the diagonals of the rhombus that the two directions span, which keeps its digits near 0 and π. */
export function angleTo(a: Symbolic, b: Symbolic): Node {
  const { graph } = a;
  const [u, v] = [a, b].map((vector) => vector.apply('div', boundedLength(vector)));
  const [difference, sum] = [u.apply('sub', v), u.apply('add', v)];
  return graph.mul(2, graph.apply('atan2', boundedLength(difference), graph.apply('sqrt', dot(sum, sum))));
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

/** A quarter turn within two coordinates, which are chosen so that they are not both small. */
export function unitOrthogonal(a: Symbolic, precision: number): Symbolic {
  const { graph, coefficients } = a;
  const sizes = a.apply('abs').coefficients;
  const turned = (from: number, to: number): Symbolic =>
    a.map((_, i, j) =>
      i + j === from
        ? graph.apply('neg', coefficients[to])
        : i + j === to
          ? coefficients[from]
          : graph.constant(0),
    );
  requireFinite(graph, a.reduce('add'));
  let result = turned(0, 1);
  if (sizes.length === 3) {
    const isOffAxis = graph.apply(
      'gt',
      graph.apply('max', sizes[0], sizes[1]),
      graph.mul(precision, sizes[2]),
    );
    result = result.where(isOffAxis, turned(1, 2));
  } else if (sizes.length > 3) {
    pivotTests(graph, coefficients).forEach(
      (isLargest, k) => (result = turned(k + 1, 0).where(isLargest, result)),
    );
  }
  return result.apply('div', boundedLength(result));
}
