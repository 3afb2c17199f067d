// A frustum is six planes of four numbers, and then how many of those numbers count: none, 20 or 24.

import { cornersOf, greatestAlong, isEmpty } from '../../../algebra/boxes.js';
import { clipPlanes, heightOver, normalOf, offsetOf } from '../../../algebra/planes.js';
import type { Ball } from '../../../algebra/spheres.js';
import { range, Symbolic } from '../../../algebra/symbolic.js';
import type { Node } from '../../../graph/nodes.js';
import type { Call, Formula, Table } from '../call.js';
import { optionOf, pairOf } from './common.js';
import { ballOf, givenBall } from './spheres.js';

function everyPlane({ graph, self: own }: Call, test: (plane: Symbolic) => Node): Node {
  const [tests, end] = [range(6).map((k) => test(own.block(4 * k, 0, 4, 1))), own.at(24, 0)];
  const ofFar = graph.apply('or', tests[5], graph.apply('lt', end, 24));
  return graph.apply('or', graph.reduce('and', [...tests.slice(0, 5), ofFar]), graph.apply('eq', end, 0));
}

function reaches(call: Call, { center, radius }: Ball): Node {
  const { graph } = call;
  return everyPlane(call, (plane) =>
    graph.apply('ge', heightOver(plane, center), graph.apply('neg', radius)),
  );
}

const fromMatrix: Formula = (call) => {
  const { graph } = call;
  const numbersFor = (isReversed: boolean): Symbolic => {
    const { planes, hasFar } = clipPlanes(call.matrix(0), optionOf(call, 1, 'depth') === 'webgl', isReversed);
    const end = graph.select(hasFar, graph.constant(24), graph.constant(20));
    return Symbolic.vector(graph, [...planes.flatMap(({ coefficients }) => coefficients), end]);
  };
  const isReversed = (optionOf(call, 1, 'reversedZ') as Node | undefined) ?? graph.constant(false);
  if (isReversed.kind === 'constant') return numbersFor(isReversed.value === 1);
  return numbersFor(true).where(isReversed, numbersFor(false));
};

export const FRUSTUM: Table = {
  clone: (call) => call.self,
  assign: (call) => call.matrix(0),
  setFromMatrix: fromMatrix,
  containsPoint: (call) => reaches(call, ballOf(call.matrix(0))),
  intersectsSphere: (call) =>
    reaches(call, call.args[1] === undefined ? ballOf(call.matrix(0)) : givenBall(call)),
  intersectsBox(call) {
    const [{ graph }, box] = [call, pairOf(call.matrix(0))];
    const isInside = everyPlane(call, (plane) =>
      graph.apply('ge', graph.add(greatestAlong(normalOf(plane), ...cornersOf(box)), offsetOf(plane)), 0),
    );
    return graph.apply('and', isInside, graph.apply('not', isEmpty(box)));
  },
};

export const FRUSTUM_STATICS: Table = { fromMatrix };
