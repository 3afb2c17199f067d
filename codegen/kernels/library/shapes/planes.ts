import * as planes from '../../../algebra/planes.js';
import { addScaled } from '../../../algebra/products.js';
import type { Symbolic } from '../../../algebra/symbolic.js';
import { isNode } from '../../values.js';
import type { Formula, Table } from '../call.js';
import { affineOperand, nonzeroVector, pairOf, shapeTable } from './common.js';

function checked(plane: Symbolic): Symbolic {
  nonzeroVector(planes.normalOf(plane));
  return plane;
}

const given: Formula = (call) =>
  checked(
    isNode(call.args[1])
      ? planes.planeOf(call.matrix(0), call.number(1))
      : planes.planeThrough(call.matrix(0), call.matrix(1)),
  );

const normalized: Formula = (call) => planes.withUnitNormal(call.self);

/** The plane through a point, whose offset fits the normal as it is stored. */
function anchored(normal: Symbolic, point: Symbolic): Symbolic {
  return planes.planeThrough(
    normal.map((value) => normal.graph.rounded(value)),
    point,
  );
}

export const PLANE: Table = {
  ...shapeTable((call) => planes.transformedPlane(call.self, affineOperand(call)), checked),
  offset: (call) => planes.offsetOf(call.self),
  coeffs: (call) => call.self,
  set: given,
  normalize: normalized,
  normalized,
  signedDistance: (call) => planes.signedDistance(call.self, call.matrix(0)),
  absDistance: (call) => call.graph.apply('abs', planes.signedDistance(call.self, call.matrix(0))),
  projection: (call) => planes.projection(call.self, call.matrix(0)),
  intersection(call) {
    const [foot, along] = [planes.footOf(call.self), planes.quarterTurn(planes.normalOf(call.self))];
    return addScaled(foot, along, planes.crossing(call.matrix(0), foot, along));
  },
};

export const PLANE_STATICS: Table = {
  new: given,
  fromCoeffs: (call) => checked(call.matrix(0)),
  fromLine(call) {
    const line = pairOf(call.matrix(0));
    return anchored(planes.quarterTurn(line.column(1)), line.column(0));
  },
  through(call) {
    const [a, b] = [call.matrix(0), call.matrix(1)];
    return anchored(
      a.rows === 2 ? planes.quarterTurn(b.apply('sub', a)) : planes.normalOfThree(a, b, call.matrix(2)),
      a,
    );
  },
};
