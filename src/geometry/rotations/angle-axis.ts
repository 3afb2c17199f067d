import { checkFloatScalar } from '../../core/checks.js';
import type { Dense } from '../../core/classes/dense.js';
import type { GenericMatrix } from '../../core/classes/dense-kinds.js';
import { checkPrecision } from '../../core/ops/compare.js';
import type { List } from '../../core/ops/lists.js';
import { roundTo, type FloatScalar } from '../../core/scalar.js';
import { formatNumber } from '../../core/text/number.js';
import type { Members } from '../types/members.js';
import type { AngleAxis } from '../types/rotations.js';
import { deliver, read, unit } from '../values.js';
import { SpatialRotation, type QuaternionBase } from './quaternion.js';
import { checkAngle, isNear } from './rotation.js';

/** A turn about a unit axis. */
export class AngleAxisBase extends SpatialRotation implements Members<AngleAxis<FloatScalar>> {
  private _angle = 0;
  private readonly _axis = deliver('axis', this.scalar, 3, [1, 0, 0], undefined) as GenericMatrix;

  /** Takes an axis that is already a unit vector. */
  _set(angle: number, axis: List): this {
    this._angle = roundTo(this.scalar, angle);
    this._axis.set(...axis);
    return this;
  }

  _setChecked(op: string, angle: unknown, axis: List): this {
    return this._set(checkAngle(op, this.scalar, angle), unit(op, 'the axis', axis));
  }

  _quaternion(): QuaternionBase {
    return this.toQuaternion();
  }

  private _result(op: string, angle: number, out: unknown, scalar = this.scalar): SpatialRotation {
    const result = this._classes(scalar).angleAxis()._orOut(op, out);
    return result._set(angle, this._axis.toArray() as List);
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
    this._setChecked('setting axis', this._angle, read('setting axis', this.scalar, 3, 1, value));
  }

  clone(out?: unknown): SpatialRotation {
    return this._result('clone', this._angle, out);
  }

  cast(scalar: unknown, out?: unknown): SpatialRotation {
    return this._result('cast', this._angle, out, checkFloatScalar('cast', scalar));
  }

  assign(other: unknown): SpatialRotation {
    return this._same('assign', other).clone(this);
  }

  inverse(out?: unknown): SpatialRotation {
    return this._result('inverse', -this._angle, out);
  }

  toQuaternion(out?: unknown): QuaternionBase {
    return this._classes(this.scalar).unrolled.fromAxisAngle(this._axis, this._angle, out);
  }

  toRotationMatrix(out?: unknown): Dense {
    const matrix = (this.cast('f64') as AngleAxisBase).toQuaternion().toRotationMatrix() as GenericMatrix;
    return deliver('toRotationMatrix', this.scalar, 3, matrix.toArray() as List, out);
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
