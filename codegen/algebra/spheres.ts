// Spheres as bounds. Whatever moves or joins them rounds the radius outward, so that a bound stays one.

import { epsilonOf } from '../../src/core/scalar.js';
import type { Graph } from '../graph/graph.js';
import type { Node } from '../graph/nodes.js';
import { length } from './norms.js';
import { addScaled, product } from './products.js';
import { all, finite } from './scalars.js';
import { range, Symbolic } from './symbolic.js';
import { affinePoint, linearOf } from './transforms.js';

export interface Ball {
  readonly center: Symbolic;
  readonly radius: Node;
}

/** The most, as a share of their size, that rounding in doubles adds to two distances. */
const ROUNDING = 8 * Number.EPSILON;

export function distance(a: Symbolic, b: Symbolic): Node {
  return length(a.apply('sub', b));
}

function stored(a: Symbolic): Symbolic {
  return a.map((value) => a.graph.rounded(value));
}

function roundedUp(graph: Graph, radius: Node): Node {
  if (graph.scalar !== 'f32') return radius;
  const nearest = graph.rounded(radius);
  const next = graph.rounded(graph.add(nearest, graph.apply('max', graph.mul(nearest, 2 ** -23), 2 ** -149)));
  return graph.select(graph.apply('lt', nearest, radius), next, nearest);
}

function eitherBall(condition: Node, a: Ball, b: Ball): Ball {
  const { graph } = a.center;
  const [first, second] = [a, b].map(({ center, radius }) => [radius, ...center.coefficients]);
  const [radius, ...center] = graph.choose(condition, first, second);
  return { center: Symbolic.vector(graph, center), radius };
}

/** A ball that has just moved to `center`. `scale` is the size of the numbers that were computed on the way. */
export function padded(given: Symbolic, radius: Node, scale: Node = radius): Ball {
  const [{ graph }, center] = [given, stored(given)];
  graph.require(finite(graph, length(center)));
  const storing = graph.mul(epsilonOf(graph.scalar), graph.add(length(center), graph.div(radius, 2)));
  const grown = roundedUp(graph, graph.add(radius, graph.add(storing, graph.mul(ROUNDING, scale))));
  // A ball that is one point stays one.
  return { center, radius: graph.select(graph.apply('eq', radius, 0), graph.constant(0), grown) };
}

export function shifted(ball: Ball, by: Symbolic): Ball {
  return eitherBall(all(by.apply('eq', 0)), ball, padded(ball.center.apply('add', by), ball.radius));
}

/** Gershgorin's bound on the largest singular value. */
function greatestStretch(m: Symbolic): Node {
  const { graph } = m;
  const bounds = [product(m.transposed(), m), product(m, m.transposed())].map((gram) =>
    graph.reduce(
      'max',
      range(3).map((j) => gram.column(j).apply('abs').reduce('add')),
    ),
  );
  const squares = graph.reduce('min', bounds);
  graph.require(graph.apply('gt', squares, 1e-200), graph.apply('lt', squares, 1e200));
  return graph.apply('sqrt', squares);
}

export function transformedBall({ center, radius }: Ball, m: Symbolic): Ball {
  const { graph } = center;
  const [stretch, image] = [greatestStretch(linearOf(m)), stored(affinePoint(m, center))];
  const scale = graph.mul(stretch, graph.add(length(center), graph.mul(2, radius)));
  return padded(image, graph.mul(radius, stretch), graph.add(scale, length(image)));
}

/** A radius about `from` that holds every point of the ball, however the distances round. */
function holding(from: Symbolic, { center, radius }: Ball): Node {
  const { graph } = from;
  const between = distance(from, center);
  const isExact = graph.apply('or', graph.apply('eq', radius, 0), graph.apply('eq', between, 0));
  return graph.mul(
    graph.add(between, radius),
    graph.select(isExact, graph.constant(1), graph.constant(1 + ROUNDING)),
  );
}

/** The least ball that holds both. */
export function united(first: Ball, second: Ball): Ball {
  const { graph } = first.center;
  const [a, b] = [first, second].map(({ center, radius }) => ({
    center: stored(center),
    radius: graph.rounded(radius),
  }));
  const isHeld = graph.apply('le', holding(a.center, b), a.radius);
  const between = distance(a.center, b.center);
  const excess = graph.sub(graph.add(between, b.radius), a.radius);
  const share = graph.apply('max', 0, graph.div(excess, graph.mul(2, between)));
  const moved = b.center.where(
    graph.apply('ge', share, 1),
    addScaled(a.center, b.center.apply('sub', a.center), share),
  );
  // Where nothing moves, the share may be 0 / 0, which the lengths below would refuse.
  const center = a.center.where(isHeld, stored(moved));
  const radius = roundedUp(graph, graph.apply('max', holding(center, a), holding(center, b)));
  return { center, radius: graph.select(isHeld, a.radius, radius) };
}

/** The ball about the middle of the points' bounds that holds them all. */
export function around(given: readonly Symbolic[]): Ball {
  const points = given.map(stored);
  const { graph } = points[0];
  const [low, high] = (['min', 'max'] as const).map((end) => points.reduce((a, b) => a.apply(end, b)));
  const center = stored(low.apply('mul', 0.5).apply('add', high.apply('mul', 0.5)));
  return {
    center,
    radius: roundedUp(
      graph,
      graph.reduce(
        'max',
        points.map((point) => distance(center, point)),
      ),
    ),
  };
}
