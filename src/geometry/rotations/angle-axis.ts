import { rotationMatrix } from '../../../generated/geometry/routines.js';
import { checkFloatScalar } from '../../core/checks.js';
import type { Dense } from '../../core/classes/dense.js';
import type { GenericMatrix } from '../../core/classes/dense-kinds.js';
import { checkPrecision } from '../../core/ops/compare.js';
import type { List } from '../../core/ops/lists.js';
import { roundTo, type FloatScalar } from '../../core/scalar.js';
import { formatNumber } from '../../core/text/number.js';
import type { Members } from '../types/members.js';
import type { AngleAxis } from '../types/rotations.js';
import { deliver, readVector, unit } from '../values.js';
import { angleOf, SpatialRotation, type QuaternionBase } from './quaternion.js';
import { checkAngle, isNear } from './rotation.js';

/** A turn about a unit axis. */
export class AngleAxisBase extends SpatialRotation implements Members<AngleAxis<FloatScalar>> {
  declare _angle: number;
  declare readonly _axis: GenericMatrix;

  _identity(): this {
    return this._result('identity', 0, [1, 0, 0]);
  }

  /** Takes an axis that is already a unit vector. */
  _result(op: string, angle: number, axis: List, out?: unknown): this {
    const { scalar } = this;
    if (out === undefined)
      return new this._Value(roundTo(scalar, angle), deliver(op, scalar, 3, axis, undefined));
    const result = this._target(op, out);
    result._angle = roundTo(scalar, angle);
    result._axis.set(axis[0], axis[1], axis[2]);
    return result;
  }

  _checked(op: string, angle: unknown, axis: number[], out?: unknown): this {
    return this._result(op, checkAngle(op, this.scalar, angle), unit(op, 'the axis', axis), out);
  }

  /** With an angle from 0 to π. Without a turn the axis is x. */
  _ofQuaternion(list: number[], out: unknown): this {
    const op = 'toAngleAxis';
    const result = out === undefined ? out : this._target(op, out);
    const q = unit(op, 'the quaternion', list);
    const angle = angleOf(q);
    if (angle === 0) return this._result(op, 0, [1, 0, 0], result);
    const sign = q[3] < 0 ? -1 : 1;
    // Adding zero turns -0 into 0.
    const axis = unit(op, 'the axis', [sign * q[0] + 0, sign * q[1] + 0, sign * q[2] + 0]);
    return this._result(op, angle, axis, result);
  }

  private _axisList(): number[] {
    return readVector('axis', this.scalar, this._axis);
  }

  _list(): number[] {
    return this.toQuaternion()._list();
  }

  _matrixList(): number[] {
    return rotationMatrix(this._quaternions._turn('Quaterniond.fromAxisAngle', this._axis, this._angle));
  }

  get angle(): number {
    return this._angle;
  }

  set angle(value: unknown) {
    this._angle = checkAngle('setting angle', this.scalar, value);
  }

  get axis(): Dense {
    return this._axis;
  }

  set axis(value: unknown) {
    this._checked('setting axis', this._angle, readVector('setting axis', this.scalar, value), this);
  }

  clone(out?: unknown): this {
    return this._result('clone', this._angle, this._axisList(), out);
  }

  cast(scalar: unknown, out?: unknown): SpatialRotation {
    const prototype = this._prototypes(checkFloatScalar('cast', scalar)).angleAxis as AngleAxisBase;
    return prototype._result('cast', this._angle, this._axisList(), out);
  }

  assign(other: unknown): this {
    return this._same('assign', other).clone(this);
  }

  inverse(out?: unknown): this {
    return this._result('inverse', -this._angle, this._axisList(), out);
  }

  toQuaternion(out?: unknown): QuaternionBase {
    return this._quaternions._fromAxisAngle(this._axis, this._angle, out);
  }

  isApprox(other: unknown, precision?: unknown): boolean {
    const { _angle, _axis } = this._same('isApprox', other);
    const tolerance = checkPrecision('isApprox', this.scalar, precision);
    return isNear(this._angle, _angle, tolerance) && this._axis.isApprox(_axis, tolerance);
  }

  toJSON(): unknown {
    return { scalar: this.scalar, angle: this._angle, axis: this._axis.toArray() };
  }

  override toString(): string {
    const axis = this._axis.format({ alignCols: false, rowSeparator: ', ' });
    return `${formatNumber(this._angle, 6)} about (${axis})`;
  }
}
