// Rotations as angles: about an axis, in the plane, and about three axes in turn.

import type { Graph } from '../graph/graph.js';
import type { Node } from '../graph/nodes.js';
import { boundedLength, length } from './norms.js';
import { dot } from './products.js';
import { Symbolic } from './symbolic.js';

/** Requires an angle that is finite once it is stored. */
export function storedAngle(graph: Graph, angle: Node): Node {
  graph.require(graph.apply('lt', graph.apply('abs', angle), graph.scalar === 'f32' ? 1e38 : Infinity));
  return angle;
}

export function unitVector(a: Symbolic): Symbolic {
  return a.apply('div', boundedLength(a));
}

/** The unit axis of a quaternion, and then its angle from 0 to π. Without a turn the axis is x. */
export function axisAndAngle(given: Symbolic): Symbolic {
  const { graph } = given;
  const q = unitVector(given);
  const [vector, w] = [q.block(0, 0, 3, 1), q.at(3, 0)];
  const sine = length(vector);
  const angle = graph.mul(2, graph.apply('atan2', sine, graph.apply('abs', w)));
  const divisor = graph.select(graph.apply('lt', w, 0), graph.apply('neg', sine), sine);
  // Adding zero turns -0 into 0.
  const turn = Symbolic.vector(graph, [...vector.apply('div', divisor).apply('add', 0).coefficients, angle]);
  return turn.map((_, i) => graph.constant(+(i === 0))).where(graph.apply('eq', sine, 0), turn);
}

/** The same direction, from -π to π. */
export function wrapped(graph: Graph, angle: Node): Node {
  const reduced = graph.apply('atan2', graph.apply('sin', angle), graph.apply('cos', angle));
  return graph.select(graph.apply('le', graph.apply('abs', angle), Math.PI), angle, reduced);
}

/** The angle of the nearest rotation to a 2x2 matrix, whose determinant is required to be clearly positive. */
export function planeAngle(m: Symbolic): Node {
  const { graph } = m;
  const [a, c, b, d] = m.coefficients;
  boundedLength(m);
  graph.require(graph.apply('gt', graph.sub(graph.mul(a, d), graph.mul(c, b)), graph.mul(1e-3, dot(m, m))));
  return graph.apply('atan2', graph.sub(c, b), graph.add(a, d));
}

/**
 * The components of a unit quaternion pair up into two complex numbers, whose arguments are half the sum and half the
 * difference of the outer angles. At a pole one of them vanishes, to within `noise`, and the other stands in for it.
 */
export function eulerAngles(given: Symbolic, order: string, noise: number): Symbolic {
  const { graph } = given;
  const q = unitVector(given).coefficients;
  const [i, j] = [...order].map((letter) => 'XYZ'.indexOf(letter));
  const [isCyclic, repeats] = [j === (i + 1) % 3, order[0] === order[2]];
  const [w, first, second] = [q[3], q[i], q[j]];
  const third = isCyclic ? q[3 - i - j] : graph.apply('neg', q[3 - i - j]);
  const [near, far] = [
    [w, first],
    [second, third],
  ].map((pair) => Symbolic.vector(graph, pair));
  const [sum, difference] = repeats ? [near, far] : [near.apply('add', far), near.apply('sub', far)];
  const [ofSum, ofDifference] = [sum, difference].map(length);
  const middle = repeats
    ? graph.mul(2, graph.apply('atan2', ofDifference, ofSum))
    : graph.apply('atan2', graph.mul(2, dot(near, far)), graph.mul(ofSum, ofDifference));
  const [a, b] = difference.where(graph.apply('le', ofSum, noise), sum).coefficients;
  const [c, d] = sum.where(graph.apply('le', ofDifference, noise), difference).coefficients;
  const [ac, ad, bc, bd] = [graph.mul(a, c), graph.mul(a, d), graph.mul(b, c), graph.mul(b, d)];
  const last = graph.apply('atan2', graph.sub(bc, ad), graph.add(ac, bd));
  return Symbolic.vector(graph, [
    graph.apply('atan2', graph.add(bc, ad), graph.sub(ac, bd)),
    middle,
    repeats || isCyclic ? last : graph.apply('neg', last),
  ]).apply('add', 0);
}
