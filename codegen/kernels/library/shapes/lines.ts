import { unitVector } from '../../../algebra/angles.js';
import { boundedLength, length } from '../../../algebra/norms.js';
import { crossing, footOf, normalOf, quarterTurn } from '../../../algebra/planes.js';
import { addScaled, cross, dot, wedge } from '../../../algebra/products.js';
import * as rays from '../../../algebra/rays.js';
import { Symbolic } from '../../../algebra/symbolic.js';
import { affinePoint, transformedDirection } from '../../../algebra/transforms.js';
import type { Node } from '../../../graph/nodes.js';
import { optional } from '../../optional.js';
import type { Call, Formula, Table } from '../call.js';
import { affineOperand, nonzeroVector, optionOf, pairOf, shapeTable } from './common.js';
import { ballOf } from './spheres.js';

function own(call: Call): [origin: Symbolic, direction: Symbolic] {
  return [pairOf(call.self).column(0), pairOf(call.self).column(1)];
}

function pointAt(call: Call, t: Node): Symbolic {
  return addScaled(...own(call), t);
}

function distance(call: Call): Node {
  const [origin, direction] = own(call);
  const [way, unit] = [call.matrix(0).apply('sub', origin), unitVector(direction)];
  return length(way.rows === 3 ? cross(way, unit) : Symbolic.vector(call.graph, [wedge(way, unit, 0, 1)]));
}

/** A test that gives the t of a hit, or `undefined`. */
function rayTest(test: (call: Call, origin: Symbolic, direction: Symbolic) => rays.Hit): Formula {
  return (call) => {
    const [isHit, t, isClear] = test(call, ...own(call));
    call.graph.require(isClear);
    return optional(isHit, t, call.graph.constant(false));
  };
}

const given: Formula = (call) => call.matrix(0).beside(nonzeroVector(call.matrix(1)));

const transformed: Formula = (call) => {
  const [[origin, direction], m] = [own(call), affineOperand(call)];
  return affinePoint(m, origin).beside(unitVector(transformedDirection(m, direction)));
};

export const LINE: Table = {
  ...shapeTable(transformed, (numbers) =>
    pairOf(numbers).with(0, 1, nonzeroVector(pairOf(numbers).column(1))),
  ),
  set: given,
  pointAt: (call) => pointAt(call, call.number(0)),
  distance,
  squaredDistance: (call) => call.graph.apply('pow', distance(call), 2),
  projection(call) {
    const [origin, direction] = own(call);
    const along = dot(call.matrix(0).apply('sub', origin), unitVector(direction));
    return pointAt(call, call.graph.div(along, boundedLength(direction)));
  },
  intersectionParameter: (call) => crossing(call.matrix(0), ...own(call)),
  intersectionPoint: (call) => pointAt(call, crossing(call.matrix(0), ...own(call))),
  intersectPlane: rayTest((call, ...ray) => rays.hitPlane(...ray, call.matrix(0))),
  intersectBox: rayTest((call, ...ray) => rays.hitBox(...ray, pairOf(call.matrix(0)))),
  intersectSphere: rayTest((call, ...ray) => rays.hitSphere(...ray, ballOf(call.matrix(0)))),
  intersectTriangle: rayTest((call, ...ray) => {
    const isFrontOnly =
      (optionOf(call, 3, 'backfaceCulling') as Node | undefined) ?? call.graph.constant(false);
    return rays.hitTriangle(
      ...ray,
      [0, 1, 2].map((k) => call.matrix(k)),
      isFrontOnly,
    );
  }),
};

export const LINE_STATICS: Table = {
  new: given,
  through: (call) => call.matrix(0).beside(unitVector(call.matrix(1).apply('sub', call.matrix(0)))),
  fromHyperplane: (call) => footOf(call.matrix(0)).beside(quarterTurn(normalOf(call.matrix(0)))),
};
