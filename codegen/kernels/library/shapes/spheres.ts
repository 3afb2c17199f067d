import { gapBetween, isEmpty } from '../../../algebra/boxes.js';
import { signedDistance } from '../../../algebra/planes.js';
import * as spheres from '../../../algebra/spheres.js';
import { Symbolic } from '../../../algebra/symbolic.js';
import type { Node } from '../../../graph/nodes.js';
import { categoryOf, type Call, type Formula, type Table } from '../call.js';
import { affineOperand, pairOf, pointsOf, shapeTable } from './common.js';

/** A sphere, or a point as one of no size. */
export function ballOf(numbers: Symbolic): spheres.Ball {
  return { center: numbers.block(0, 0, 3, 1), radius: numbers.coefficients[3] ?? numbers.graph.constant(0) };
}

function numbersOf({ center, radius }: spheres.Ball): Symbolic {
  return Symbolic.vector(center.graph, [...center.coefficients, radius]);
}

/** A center and a radius that are the first two arguments. */
export function givenBall(call: Call): spheres.Ball {
  const radius = call.number(1);
  call.graph.require(call.graph.apply('ge', radius, 0));
  return { center: call.matrix(0), radius };
}

function fromSurface(call: Call): Node {
  const { center, radius } = ballOf(call.self);
  return call.graph.sub(spheres.distance(center, call.matrix(0)), radius);
}

const given: Formula = (call) => numbersOf(givenBall(call));

const merged: Formula = (call) => numbersOf(spheres.united(ballOf(call.self), ballOf(call.matrix(0))));

const translated: Formula = (call) => numbersOf(spheres.shifted(ballOf(call.self), call.matrix(0)));

export const SPHERE: Table = {
  ...shapeTable(
    (call) => numbersOf(spheres.transformedBall(ballOf(call.self), affineOperand(call))),
    (numbers, { self: own, valueType }) =>
      valueType.scalar === 'f64' && numbers.graph.scalar === 'f32'
        ? numbersOf(spheres.padded(ballOf(numbers).center, ballOf(own).radius))
        : numbers,
  ),
  radius: (call) => ballOf(call.self).radius,
  set: given,
  volume: ({ graph, self: own }) => graph.mul((4 / 3) * Math.PI, graph.apply('pow', ballOf(own).radius, 3)),
  signedDistance: fromSurface,
  distance: (call) => call.graph.apply('max', fromSurface(call), 0),
  contains(call) {
    const [{ graph }, own, other] = [call, ballOf(call.self), ballOf(call.matrix(0))];
    return graph.apply('le', graph.add(spheres.distance(own.center, other.center), other.radius), own.radius);
  },
  intersects(call) {
    const [{ graph }, { center, radius }, other] = [call, ballOf(call.self), call.matrix(0)];
    const category = categoryOf(call.args[0]);
    if (category === 'plane')
      return graph.apply('le', graph.apply('abs', signedDistance(other, center)), radius);
    if (category === 'sphere')
      return graph.apply(
        'le',
        spheres.distance(center, ballOf(other).center),
        graph.add(radius, ballOf(other).radius),
      );
    const isVoid = isEmpty(pairOf(other));
    const gap = gapBetween(pairOf(other), center.beside(center), isVoid);
    return graph.apply('and', graph.apply('not', isVoid), graph.apply('le', gap, radius));
  },
  extend: merged,
  merged,
  translate: translated,
  translated,
};

export const SPHERE_STATICS: Table = {
  new: given,
  fromPoints: (call) => numbersOf(spheres.around(pointsOf(call))),
};
