import { unrollLookAt } from '../../../generated/geometry/lookAt.js';
import { lookingAt } from '../../../generated/geometry/routines.js';
import type { Dense } from '../../core/classes/dense.js';
import { NumericalError } from '../../core/errors.js';
import { directionOf, dotOf, isZeroList, lengthOf, plus, type List } from '../../core/ops/lists.js';
import type { LookAt } from '../types/functions.js';
import { crossOf, deliver, finite, readVector, scalarOf, unit } from '../values.js';

/** Where `up` is this close to the line of sight, what is left of it is rounding error. */
const LEAST_SINE = 1e-14;

/** The view matrix where lengths are extreme, or `up` is nearly along the line of sight. */
function awkwardView(op: string, from: List, to: List, upward: number[]): number[] {
  const sight = plus(from, to, -1);
  if (isZeroList(sight)) throw new NumericalError(`${op}: the eye is at the target`);
  const back = unit(op, 'the line of sight', sight);
  const side = crossOf(unit(op, 'up', upward), back);
  // Looking straight along `up`, x stays to the right if it can.
  const right =
    lengthOf(side) > LEAST_SINE ? directionOf(side) : Math.abs(back[0]) < 0.9 ? [1, 0, 0] : [0, 0, -1];
  // The same camera, at the origin and with orthonormal axes, meets the requirements of the formula.
  const view = lookingAt(back, [0, 0, 0], crossOf(back, right))!;
  for (const row of [0, 1, 2]) view[12 + row] = 0 - dotOf([view[row], view[4 + row], view[8 + row]], from);
  return view;
}

function lookAtChecked(eye: unknown, target: unknown, up: unknown, out: unknown): Dense {
  const op = 'lookAt';
  const scalar = scalarOf(op, eye);
  const from = readVector(op, scalar, eye);
  const to = readVector(op, scalar, target);
  const upward = readVector(op, scalar, up);
  const view = lookingAt(from, to, upward) ?? awkwardView(op, from, to, upward);
  return deliver(op, scalar, 4, finite(op, 'the result', view, scalar), out);
}

/** The right-handed view matrix of a camera at `eye`, which looks down its -z at `target`. Throws `NumericalError` where the two coincide. */
export const lookAt = /* @__PURE__ */ unrollLookAt(lookAtChecked) as LookAt;
