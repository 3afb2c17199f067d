import { unrollLookAt } from '../../../generated/geometry/lookAt.js';
import type { Dense } from '../../core/classes/dense.js';
import type { Unrolled } from '../../core/classes/unrolled.js';
import { NumericalError } from '../../core/errors.js';
import { directionOf, dotOf, isZeroList, lengthOf, plus } from '../../core/ops/lists.js';
import type { LookAt } from '../types/functions.js';
import { crossOf, deliver, finite, read, scalarOf, unit, doubleMatrix, doubleVector } from '../values.js';

/** Where `up` is this close to the line of sight, what is left of it is rounding error. */
const LEAST_SINE = 1e-14;

function lookAtChecked(eye: unknown, target: unknown, up: unknown, out: unknown): Dense {
  const op = 'lookAt';
  const scalar = scalarOf(op, eye);
  const [from, to, upward] = [eye, target, up].map((vector) => read(op, scalar, 3, 1, vector));
  const sight = plus(from, to, -1);
  if (isZeroList(sight)) throw new NumericalError(`${op}: the eye is at the target`);
  const back = unit(op, 'the line of sight', sight);
  const side = crossOf(unit(op, 'up', upward), back);
  // Looking straight along `up`, x stays to the right if it can.
  const right =
    lengthOf(side) > LEAST_SINE ? directionOf(side) : Math.abs(back[0]) < 0.9 ? [1, 0, 0] : [0, 0, -1];
  // The same camera, at the origin and with orthonormal axes, passes the guards of the unrolled code.
  const [axis, origin, top] = [back, [0, 0, 0], crossOf(back, right)].map((vector) => doubleVector(vector));
  const view = [...fastLookAt(axis, origin, top, doubleMatrix(4))._m];
  for (const row of [0, 1, 2]) view[12 + row] = 0 - dotOf([view[row], view[4 + row], view[8 + row]], from);
  return deliver(op, scalar, 4, finite(op, 'the result', view, scalar), out);
}

/** The unrolled code, which hands to `lookAtChecked` what it cannot take. */
const fastLookAt = /* @__PURE__ */ unrollLookAt(lookAtChecked) as (...operands: Unrolled[]) => Unrolled;

/** The right-handed view matrix of a camera at `eye`, which looks down its -z at `target`. Throws `NumericalError` where the two coincide. */
export const lookAt = fastLookAt as unknown as LookAt;
