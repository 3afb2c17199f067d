// Where a ray first meets a shape. Each test is put so that NaN misses. A ray that only grazes is the library's to judge.

import type { Graph } from '../graph/graph.js';
import type { Node } from '../graph/nodes.js';
import { cornersOf } from './boxes.js';
import { heightOver, normalOf } from './planes.js';
import { cross, dot } from './products.js';
import { all, any } from './scalars.js';
import type { Ball } from './spheres.js';
import { range, Symbolic } from './symbolic.js';

/** Whether the ray hits, the least t >= 0 at which it does, and whether these two are beyond doubt. */
export type Hit = readonly [isHit: Node, t: Node, isClear: Node];

/** A miss by a greater factor is clear, however large the shape. */
const NEARLY = 1 + 2 ** -26;

function hitAt(graph: Graph, t: Node, isHit = graph.constant(true), isClear = graph.constant(true)): Hit {
  const isAhead = graph.apply('and', graph.apply('ge', t, 0), graph.apply('lt', t, Infinity));
  // Adding zero turns -0 into 0.
  return [graph.apply('and', isAhead, isHit), graph.add(t, 0), isClear];
}

/** `hit`, which is not computed where the ray is known to miss. */
function unless(graph: Graph, isMiss: Node, hit: Hit): Hit {
  const [isHit, t, isClear] = graph.choose(
    isMiss,
    [false, 0, true].map((value) => graph.constant(value)),
    hit,
  );
  return [isHit, t, isClear];
}

export function hitPlane(origin: Symbolic, direction: Symbolic, plane: Symbolic): Hit {
  const { graph } = origin;
  const [height, slope] = [heightOver(plane, origin), dot(normalOf(plane), direction)];
  const isToward = graph.select(
    graph.apply('gt', height, 0),
    graph.apply('lt', slope, 0),
    graph.apply('gt', slope, 0),
  );
  const [t, isHit] = graph.choose(
    graph.apply('eq', height, 0),
    [graph.constant(0), graph.apply('eq', slope, slope)],
    [graph.div(graph.apply('neg', height), slope), isToward],
  );
  return hitAt(graph, t, isHit);
}

/** A ray that lies in a face gets 0 / 0 for it, which limits nothing. */
export function hitBox(origin: Symbolic, direction: Symbolic, box: Symbolic): Hit {
  const { graph } = origin;
  const [min, max] = cornersOf(box);
  const slabs = direction.apply('add', 0).coefficients.map((step, i) => {
    const ends = [min.at(i, 0), max.at(i, 0)];
    return graph
      .choose(graph.apply('lt', step, 0), [...ends].reverse(), ends)
      .map((end) => graph.div(graph.sub(end, origin.at(i, 0)), step));
  });
  const [enter, leave] = (['gt', 'lt'] as const).map((beats, side) =>
    slabs.reduce(
      (best, slab) => graph.select(graph.apply(beats, slab[side], best), slab[side], best),
      graph.constant(side ? Infinity : -Infinity),
    ),
  );
  const isPast = (start: Node, end: Node): Node => graph.apply('gt', start, graph.mul(end, NEARLY));
  const ray = origin.beside(direction);
  const canMeet = graph.apply('and', all(min.apply('le', max)), all(ray.apply('eq', ray)));
  const t = graph.select(graph.apply('ge', enter, 0), enter, leave);
  const hit = unless(graph, isPast(enter, leave), hitAt(graph, t, canMeet, graph.apply('le', enter, leave)));
  const [x, y] = slabs;
  return unless(graph, graph.apply('or', isPast(x[0], y[1]), isPast(y[0], x[1])), hit);
}

export function hitSphere(origin: Symbolic, direction: Symbolic, { center, radius }: Ball): Hit {
  const { graph } = origin;
  const [way, radius2, speed2] = [
    center.apply('sub', origin),
    graph.mul(radius, radius),
    dot(direction, direction),
  ];
  // The textbook discriminant cancels to nothing for a far, small sphere.
  const moment = cross(way, direction);
  const [reach2, moment2] = [graph.mul(radius2, speed2), dot(moment, moment)];
  const discriminant = graph.sub(reach2, moment2);
  const [approach, power] = [dot(way, direction), graph.sub(dot(way, way), radius2)];
  const root = graph.apply('sqrt', discriminant);
  const [isOutside, isNearing] = [power, approach].map((value) => graph.apply('gt', value, 0));
  // Each root in the form that adds numbers of one sign.
  const sum = graph.add(approach, root);
  const [t, isHit] = graph.choose(
    isOutside,
    [graph.div(power, sum), isNearing],
    [
      graph.select(isNearing, graph.div(sum, speed2), graph.div(power, graph.sub(approach, root))),
      graph.constant(true),
    ],
  );
  const isOnSurface = graph.apply(
    'and',
    graph.apply('ge', power, 0),
    graph.apply('le', power, graph.mul(2 ** -51, radius2)),
  );
  const first = graph.select(isOnSurface, graph.constant(0), t);
  const hit = hitAt(graph, first, graph.apply('or', isOnSurface, isHit), graph.apply('gt', discriminant, 0));
  return unless(graph, graph.apply('not', graph.apply('le', moment2, graph.mul(reach2, NEARLY))), hit);
}

/** Each corner is projected along the ray by itself, so triangles that share it agree on where it is. */
function passesBeside(direction: Symbolic, corners: Symbolic): Node {
  const { graph } = direction;
  const given = direction.beside(corners);
  const turned = (turns: number): Symbolic => given.map((_, i, j) => given.at((i + turns) % 3, j));
  const isAskew = (turns: number): Node => {
    const [i, j, k] = turned(turns)
      .column(0)
      .coefficients.map((value) => graph.mul(value, value));
    return graph.apply('or', graph.apply('lt', k, i), graph.apply('lt', k, j));
  };
  // The last axis becomes the one that the ray follows most.
  const m = turned(2).where(isAskew(1), turned(1)).where(isAskew(0), given);
  const flat = new Symbolic(graph, 3, 2, (corner, axis) =>
    graph.sub(graph.mul(m.at(axis, corner + 1), m.at(2, 0)), graph.mul(m.at(2, corner + 1), m.at(axis, 0))),
  );
  const areas = cross(flat.column(0), flat.column(1));
  const isOnOneSide = (side: Symbolic): Node =>
    graph.apply('or', all(side.apply('gt', 0)), all(side.apply('lt', 0)));
  // A zero may be rounding, far along the line of an edge.
  const isFarAlong = graph.reduce(
    'or',
    range(2).map((axis) => isOnOneSide(flat.column(axis))),
  );
  return graph.apply(
    'or',
    graph.apply('and', any(areas.apply('gt', 0)), any(areas.apply('lt', 0))),
    graph.apply('and', any(areas.apply('eq', 0)), isFarAlong),
  );
}

export function hitTriangle(
  origin: Symbolic,
  direction: Symbolic,
  [a, b, c]: readonly Symbolic[],
  isFrontOnly: Node,
): Hit {
  const { graph } = origin;
  const [u, v, way] = [b.apply('sub', a), c.apply('sub', a), a.apply('sub', origin)];
  const normal = cross(u, v);
  const [slope, height] = [dot(normal, direction), dot(normal, way)];
  const term = (i: number, j: number): Node => graph.apply('abs', graph.mul(u.at(i % 3, 0), v.at(j % 3, 0)));
  const rounding = dot(
    direction.apply('abs'),
    normal.map((_, i) => graph.add(term(i + 1, i + 2), term(i + 2, i + 1))),
  );
  // A slope within its own rounding means a triangle without area, or one seen edge-on.
  const facing = graph.select(isFrontOnly, graph.apply('neg', slope), graph.apply('abs', slope));
  const isEdgeOn = graph.apply('not', graph.apply('gt', facing, graph.mul(4 * Number.EPSILON, rounding)));
  const size2 = graph.add(dot(u, u), dot(v, v));
  const doubt = graph.mul(graph.mul(1e-11, graph.mul(size2, size2)), graph.add(size2, dot(way, way)));
  const [isHit, t] = hitAt(graph, graph.div(height, slope));
  const isClear = graph.apply(
    'or',
    graph.apply('not', isHit),
    graph.apply('gt', graph.mul(height, height), doubt),
  );
  const corners = [a, b, c]
    .map((corner) => corner.apply('sub', origin))
    .reduce((left, right) => left.beside(right));
  return unless(graph, passesBeside(direction, corners), unless(graph, isEdgeOn, [isHit, t, isClear]));
}
