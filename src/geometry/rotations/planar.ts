import { checkArgumentCount, checkFloatScalar } from '../../core/checks.js';
import { checkPrecision } from '../../core/ops/compare.js';
import { lengthOf, scaled, type List } from '../../core/ops/lists.js';
import { isSafeSumOfSquares } from '../../core/ops/norms.js';
import { SUFFIXES, type FloatScalar } from '../../core/scalar.js';
import { jsonFields } from '../../core/text/json.js';
import { formatNumber } from '../../core/text/number.js';
import { defineClass, inherit, perScalar } from '../define-class.js';
import type { Members } from '../types/members.js';
import type { Rotation2D, Rotation2DClass } from '../types/rotations.js';
import { checkFinite, finite, read } from '../values.js';
import { requireOrientation } from './nearest.js';
import { checkAngle, isNear, Rotation } from './rotation.js';

/** A determinant above this share of the sum of squares is no rounding error. */
const CLEAR_AREA = 1e-3;

/** The same direction, from -π to π. */
function wrapped(angle: number): number {
  return Math.abs(angle) <= Math.PI ? angle : Math.atan2(Math.sin(angle), Math.cos(angle));
}

/** The matrix of a turn of the plane. */
export function planeMatrix(angle: number): number[] {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return [cos, sin, 0 - sin, cos];
}

/** A turn of the plane, counterclockwise. */
class PlanarRotation extends Rotation implements Members<Rotation2D<FloatScalar>> {
  declare _angle: number;

  _identity(): this {
    return new this._Value(0);
  }

  _result(op: string, angle: unknown, out?: unknown): PlanarRotation {
    const result = this._target(op, out);
    result._angle = checkAngle(op, this.scalar, angle);
    return result;
  }

  _matrixList(): number[] {
    return planeMatrix(this._angle);
  }

  _mulRotation(other: Rotation, out: unknown): Rotation {
    return this._result('mul', this._angle + this._same('mul', other)._angle, out);
  }

  get angle(): number {
    return this._angle;
  }

  set angle(value: unknown) {
    this._result('setting angle', value, this);
  }

  smallestAngle(): number {
    return wrapped(this._angle);
  }

  smallestPositiveAngle(): number {
    const angle = wrapped(this._angle);
    return angle < 0 ? angle + 2 * Math.PI : angle;
  }

  clone(out?: unknown): PlanarRotation {
    return this._result('clone', this._angle, out);
  }

  cast(scalar: unknown, out?: unknown): PlanarRotation {
    return planarClass(checkFloatScalar('cast', scalar)).prototype._result('cast', this._angle, out);
  }

  assign(other: unknown): PlanarRotation {
    return this._same('assign', other).clone(this);
  }

  inverse(out?: unknown): PlanarRotation {
    return this._result('inverse', -this._angle, out);
  }

  slerp(to: unknown, t: unknown, out?: unknown): PlanarRotation {
    const way = wrapped(this._same('slerp', to)._angle - this._angle);
    return this._result('slerp', this._angle + way * checkFinite('slerp', 't', t), out);
  }

  isApprox(other: unknown, precision?: unknown): boolean {
    return isNear(
      this._angle,
      this._same('isApprox', other)._angle,
      checkPrecision('isApprox', this.scalar, precision),
    );
  }

  toJSON(): unknown {
    return { scalar: this.scalar, angle: this._angle };
  }

  override toString(): string {
    return formatNumber(this._angle, 6);
  }
}

interface PlanarClass {
  readonly prototype: PlanarRotation;
}

/** The angle of the nearest rotation to a 2x2 matrix. */
function angleOf(op: string, scalar: FloatScalar, m: List): number {
  const squares = m[0] * m[0] + m[1] * m[1] + m[2] * m[2] + m[3] * m[3];
  if (isSafeSumOfSquares(squares) && m[0] * m[3] - m[1] * m[2] > CLEAR_AREA * squares)
    return Math.atan2(m[1] - m[2], m[0] + m[3]);
  // Halving keeps the sums in range.
  const [a, c, b, d] = scaled(finite(op, 'the matrix', m), lengthOf(m) > 1 ? 0.5 : 1);
  requireOrientation(op, scalar, [a, c, 0, b, d, 0, 0, 0, 1]);
  return Math.atan2(c - b, a + d);
}

function definePlanar(scalar: FloatScalar): PlanarClass {
  const name = `Rotation2D${SUFFIXES[scalar]}`;
  class Value {
    declare _angle: number;

    constructor(angle: number) {
      this._angle = angle;
    }
  }
  const model = inherit(Value, PlanarRotation.prototype);
  const [newOp, matrixOp, jsonOp] = [`new ${name}`, `${name}.fromRotationMatrix`, `${name}.fromJSON`];
  const construct = (args: unknown[]): object => {
    checkArgumentCount(newOp, args, 1);
    return new Value(checkAngle(newOp, scalar, args.length > 0 ? args[0] : 0));
  };
  const statics = {
    identity: () => new Value(0),
    fromRotationMatrix: (matrix: unknown, out?: unknown) =>
      model._result(matrixOp, angleOf(matrixOp, scalar, read(matrixOp, scalar, 2, 2, matrix)), out),
    fromJSON: (json: unknown) => model._result(jsonOp, jsonFields(jsonOp, scalar, json).angle),
  };
  const constants = { [`_is${name}`]: true, _name: name, scalar, dimension: 2, _Value: Value };
  // A fraction makes V8 store the field as a double from the start.
  new Value(0.5);
  return defineClass<Rotation2DClass<FloatScalar>>({
    name,
    Value,
    construct,
    statics,
    constants,
  }) as object as PlanarClass;
}

/** The class of plane rotations of a scalar. */
export const planarClass: (scalar: FloatScalar) => PlanarClass = /* @__PURE__ */ perScalar(definePlanar);
