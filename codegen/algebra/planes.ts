// Planes, and the six of them that bound a view. A plane is a column: its normal, and then its offset.

import { epsilonOf } from '../../src/core/scalar.js';
import type { Node } from '../graph/nodes.js';
import { unitVector } from './angles.js';
import { boundedLength, length } from './norms.js';
import { addScaled, cross, dot, product } from './products.js';
import { requireFinite } from './scalars.js';
import { inverseOf } from './squares.js';
import { range, Symbolic } from './symbolic.js';
import { linearOf, translationOf } from './transforms.js';

export function planeOf(normal: Symbolic, offset: Node): Symbolic {
  return Symbolic.vector(normal.graph, [...normal.coefficients, offset]);
}

export function normalOf(plane: Symbolic): Symbolic {
  return plane.block(0, 0, plane.rows - 1, 1);
}

export function offsetOf(plane: Symbolic): Node {
  return plane.at(plane.rows - 1, 0);
}

export function planeThrough(normal: Symbolic, point: Symbolic): Symbolic {
  return planeOf(normal, normal.graph.sub(0, dot(normal, point)));
}

/** The signed distance times the length of the normal. */
export function heightOver(plane: Symbolic, point: Symbolic): Node {
  return plane.graph.add(dot(normalOf(plane), point), offsetOf(plane));
}

export function signedDistance(plane: Symbolic, point: Symbolic): Node {
  return plane.graph.div(heightOver(plane, point), boundedLength(normalOf(plane)));
}

export function projection(plane: Symbolic, point: Symbolic): Symbolic {
  const [{ graph }, normal] = [plane, normalOf(plane)];
  return addScaled(
    point,
    normal,
    graph.div(graph.apply('neg', signedDistance(plane, point)), boundedLength(normal)),
  );
}

/** The t at which `origin + t * direction` lies in the plane. It requires that the two are clearly not parallel. */
export function crossing(plane: Symbolic, origin: Symbolic, direction: Symbolic): Node {
  const [{ graph }, normal] = [plane, normalOf(plane)];
  const slope = dot(normal, direction);
  const noise = graph.mul(
    16 * epsilonOf(graph.scalar),
    graph.mul(boundedLength(normal), boundedLength(direction)),
  );
  graph.require(graph.apply('gt', graph.apply('abs', slope), noise));
  return graph.sub(0, graph.div(heightOver(plane, origin), slope));
}

export function withUnitNormal(plane: Symbolic): Symbolic {
  return plane.apply('div', boundedLength(normalOf(plane)));
}

/** The point nearest the origin. */
export function footOf(plane: Symbolic): Symbolic {
  const unit = withUnitNormal(plane);
  return normalOf(unit).apply('mul', plane.graph.sub(0, offsetOf(unit)));
}

/** The unit vector a quarter turn counterclockwise from a 2-vector. */
export function quarterTurn({ graph, coefficients: [x, y] }: Symbolic): Symbolic {
  return unitVector(Symbolic.vector(graph, [graph.sub(0, y), x]));
}

/** The unit normal of three points, which are required to be clearly off one line. */
export function normalOfThree(a: Symbolic, b: Symbolic, c: Symbolic): Symbolic {
  const { graph } = a;
  const [toB, toC] = [b, c].map((point) => point.apply('sub', a));
  const across = cross(unitVector(toC), unitVector(toB));
  graph.require(graph.apply('gt', dot(across, across), 1e-6));
  // What rounding has left along the longer edge is taken out.
  const along = unitVector(toB).where(
    graph.apply('gt', boundedLength(toB), boundedLength(toC)),
    unitVector(toC),
  );
  return unitVector(addScaled(across, along, graph.apply('neg', dot(across, along))));
}

export function transformedPlane(plane: Symbolic, m: Symbolic): Symbolic {
  const normal = product(inverseOf(linearOf(m)).transposed(), normalOf(plane));
  return withUnitNormal(planeOf(normal, plane.graph.sub(offsetOf(plane), dot(normal, translationOf(m)))));
}

/**
 * The left, right, bottom, top, near and far planes of a view volume, with unit normals that point inward, and whether
 * there is a far one. The normal of one at infinity is only the rounding of the matrix.
 */
export function clipPlanes(
  m: Symbolic,
  isSigned: boolean,
  isReversed: boolean,
): { planes: Symbolic[]; hasFar: Node } {
  const { graph } = m;
  const [x, y, z, w] = range(4).map((i) => m.transposed().column(i));
  const ends = [isSigned ? w.apply('add', z) : z, w.apply('sub', z)];
  const [near, far] = isReversed ? ends.reverse() : ends;
  const sides = [x, y].flatMap((row) => [w.apply('add', row), w.apply('sub', row)]);
  requireFinite(graph, m.reduce('add'));
  const share = isSigned || !isReversed ? 2 * epsilonOf(graph.scalar) : 0;
  const hasFar = graph.apply('gt', length(normalOf(far)), graph.mul(share, length(normalOf(w))));
  return {
    planes: [...[...sides, near].map(withUnitNormal), far.apply('div', length(normalOf(far)))],
    hasFar,
  };
}
