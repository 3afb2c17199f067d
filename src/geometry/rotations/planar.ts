import { checkArgumentCount, checkFloatScalar } from '../../core/checks.js';
import type { Dense } from '../../core/classes/dense.js';
import { checkPrecision } from '../../core/ops/compare.js';
import { lengthOf, scaled } from '../../core/ops/lists.js';
import { SUFFIXES, type FloatScalar } from '../../core/scalar.js';
import { jsonFields } from '../../core/text/json.js';
import { formatNumber } from '../../core/text/number.js';
import { defineClass, perScalar } from '../define-class.js';
import type { Members } from '../types/members.js';
import type { Rotation2D, Rotation2DClass } from '../types/rotations.js';
import { checkFinite, deliver, finite, read } from '../values.js';
import { requireOrientation } from './nearest.js';
import { checkAngle, isNear, Rotation } from './rotation.js';

/** The same direction, from -π to π. */
function wrapped(angle: number): number {
  return Math.abs(angle) <= Math.PI ? angle : Math.atan2(Math.sin(angle), Math.cos(angle));
}

/** A turn of the plane, counterclockwise. */
class PlanarRotation extends Rotation implements Members<Rotation2D<FloatScalar>> {
  private _angle = 0;

  _result(op: string, angle: unknown, out?: unknown): PlanarRotation {
    const result = out === undefined ? planarClass(this.scalar).identity() : this._same(`${op} (out)`, out);
    result._angle = checkAngle(op, this.scalar, angle);
    return result;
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
    return planarClass(checkFloatScalar('cast', scalar)).identity()._result('cast', this._angle, out);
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

  toRotationMatrix(out?: unknown): Dense {
    const [cos, sin] = [Math.cos(this._angle), Math.sin(this._angle)];
    return deliver('toRotationMatrix', this.scalar, 2, [cos, sin, 0 - sin, cos], out);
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
  identity(): PlanarRotation;
}

function definePlanar(scalar: FloatScalar): PlanarClass {
  const name = `Rotation2D${SUFFIXES[scalar]}`;
  class Value extends PlanarRotation {}
  const construct = (args: unknown[]): PlanarRotation => {
    checkArgumentCount(`new ${name}`, args, 1);
    return Value.prototype._result(`new ${name}`, args.length > 0 ? args[0] : 0);
  };
  const statics = {
    identity: () => new Value(),
    fromRotationMatrix(matrix: unknown, out?: unknown): PlanarRotation {
      const op = `${name}.fromRotationMatrix`;
      const list = finite(op, 'the matrix', read(op, scalar, 2, 2, matrix));
      // Halving keeps the sums in range.
      const [a, c, b, d] = scaled(list, lengthOf(list) > 1 ? 0.5 : 1);
      requireOrientation(op, scalar, [a, c, 0, b, d, 0, 0, 0, 1]);
      return Value.prototype._result(op, Math.atan2(c - b, a + d), out);
    },
    fromJSON: (json: unknown) =>
      Value.prototype._result(`${name}.fromJSON`, jsonFields(`${name}.fromJSON`, scalar, json).angle),
  };
  const constants = { _name: name, scalar, dimension: 2 };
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
