import { checkFloatScalar, checkNumber } from '../../core/checks.js';
import { GenericMatrix } from '../../core/classes/dense-kinds.js';
import { Dense } from '../../core/classes/dense.js';
import type { Unrolled } from '../../core/classes/unrolled.js';
import { directionOf, lengthOf, type List } from '../../core/ops/lists.js';
import type { FloatScalar } from '../../core/scalar.js';
import { FIXED } from '../../core/shape.js';
import { PERMANENT, StridedStore } from '../../core/storage/strided.js';
import type { Members } from '../types/members.js';
import type { Quaternion } from '../types/rotations.js';
import {
  checkFinite,
  deliver,
  doubleMatrix,
  doubleVector,
  finite,
  listOfVector,
  read,
  unit,
} from '../values.js';
import { angleAndAxis } from './constructions.js';
import { eulerOfQuaternion } from './euler.js';
import { nearestRotation } from './nearest.js';
import { Rotation } from './rotation.js';

/** The classes of one scalar, as their methods need them. */
export interface RotationClasses {
  readonly Quaternion: object;
  readonly AngleAxis: object;
  /** A new identity. */
  quaternion(): QuaternionBase;
  angleAxis(): SpatialRotation & { _set(angle: number, axis: List): SpatialRotation };
  /** The generated statics. */
  readonly unrolled: {
    fromAxisAngle(axis: unknown, angle: unknown, out?: unknown): QuaternionBase;
    fromRotationMatrix(matrix: unknown, out?: unknown): QuaternionBase;
  };
}

/** A rotation of space. */
export abstract class SpatialRotation extends Rotation {
  declare readonly _classes: (scalar: FloatScalar) => RotationClasses;

  abstract _quaternion(): QuaternionBase;

  _mulRotation(other: Rotation, out: unknown): Rotation {
    const left = this._quaternion();
    return left._fastMul((other as SpatialRotation)._quaternion(), left._target('mul', out));
  }
}

/**
 * What is not unrolled, and what unrolled methods fall back to. Those check their operands, bring them into the storage
 * and the range that the unrolled code takes, and call a `_fast…` routine, so each formula stands once, in the generator.
 */
export abstract class QuaternionBase extends SpatialRotation implements Members<Quaternion<FloatScalar>> {
  declare _x: number;
  declare _y: number;
  declare _z: number;
  declare _w: number;

  // Only the generated class has these: they never fall back.
  abstract x: number;
  abstract y: number;
  abstract z: number;
  abstract w: number;
  abstract squaredNorm(): number;
  abstract normalize(): this;
  abstract mulInPlace(other: unknown): this;

  // The unrolled methods, by names of their own. Operands of these types pass their guards.
  abstract _fastClone(out: QuaternionBase): QuaternionBase;
  abstract _fastConjugate(out: QuaternionBase): QuaternionBase;
  abstract _fastMul(other: QuaternionBase, out: QuaternionBase): QuaternionBase;
  abstract _fastDot(other: QuaternionBase): number;
  abstract _fastAngularDistance(other: QuaternionBase): number;
  abstract _fastSlerp(to: QuaternionBase, t: number, out: QuaternionBase): QuaternionBase;
  abstract _fastRotate(vector: Unrolled, out: Unrolled): Unrolled;
  abstract _fastRotationMatrix(out: Unrolled): Unrolled;

  _quaternion(): QuaternionBase {
    return this;
  }

  _list(): number[] {
    return [this._x, this._y, this._z, this._w];
  }

  /** `out`, checked, or else a new quaternion. */
  _target(op: string, out: unknown): QuaternionBase {
    return out === undefined ? this._classes(this.scalar).quaternion() : this._same(`${op} (out)`, out);
  }

  _result(op: string, [x, y, z, w]: List, out: unknown): QuaternionBase {
    return this._target(op, out).setXYZW(x, y, z, w);
  }

  /** A rotation of this scalar, as a quaternion. */
  private _operand(op: string, other: unknown): QuaternionBase {
    return other instanceof SpatialRotation && other.scalar === this.scalar
      ? other._quaternion()
      : this._same(op, other);
  }

  _fromAxisAngle(axis: unknown, angle: unknown, out: unknown): QuaternionBase {
    const op = `${this._name}.fromAxisAngle`;
    const direction = doubleVector(unit(op, 'the axis', read(op, this.scalar, 3, 1, axis)));
    const result = this._classes('f64').unrolled.fromAxisAngle(
      direction,
      checkFinite(op, 'the angle', angle),
    );
    return this._result(op, result._list(), out);
  }

  _fromRotationMatrix(matrix: unknown, out: unknown): QuaternionBase {
    const op = `${this._name}.fromRotationMatrix`;
    const list = nearestRotation(
      op,
      this.scalar,
      finite(op, 'the matrix', read(op, this.scalar, 3, 3, matrix)),
    );
    return this._result(
      op,
      this._classes('f64').unrolled.fromRotationMatrix(doubleMatrix(3, list))._list(),
      out,
    );
  }

  _setAt(index: number, value: unknown): void {
    this.coeffs().setAt(index, checkNumber(`setting ${'xyzw'[index]}`, value));
  }

  coeffs(): GenericMatrix {
    return new GenericMatrix(new StridedStore('fields', this.scalar, 4, 1, FIXED, this, 0, 1, 4, PERMANENT));
  }

  vec(): Dense {
    return new GenericMatrix(new StridedStore('fields', this.scalar, 3, 1, FIXED, this, 0, 1, 3, PERMANENT));
  }

  setXYZW(...values: unknown[]): this {
    this.coeffs().set(...values.map((value) => checkNumber('setXYZW', value)));
    return this;
  }

  setIdentity(): this {
    return this.setXYZW(0, 0, 0, 1);
  }

  assign(other: unknown): QuaternionBase {
    return this._result('assign', this._operand('assign', other)._list(), this);
  }

  clone(out?: unknown): QuaternionBase {
    return this._fastClone(this._target('clone', out));
  }

  cast(scalar: unknown, out?: unknown): QuaternionBase {
    return this._classes(checkFloatScalar('cast', scalar)).quaternion()._result('cast', this._list(), out);
  }

  conjugate(out?: unknown): QuaternionBase {
    return this._fastConjugate(this._target('conjugate', out));
  }

  norm(): number {
    return lengthOf(this._list());
  }

  normalized(out?: unknown): QuaternionBase {
    return this._result('normalized', directionOf(this._list()), out);
  }

  inverse(out?: unknown): QuaternionBase {
    const length = this.norm();
    const inverse = unit('inverse', 'the quaternion', this.conjugate()._list()).map(
      (value) => value / length,
    );
    return this._result('inverse', finite('inverse', 'the result', inverse, this.scalar), out);
  }

  dot(other: unknown): number {
    return this._fastDot(this._operand('dot', other));
  }

  angularDistance(other: unknown): number {
    return this._fastAngularDistance(this._operand('angularDistance', other));
  }

  slerp(to: unknown, t: unknown, out?: unknown): QuaternionBase {
    return this._fastSlerp(
      this._operand('slerp', to),
      checkFinite('slerp', 't', t),
      this._target('slerp', out),
    );
  }

  rotateTowards(to: unknown, maxAngle: unknown, out?: unknown): QuaternionBase {
    const op = 'rotateTowards';
    const [goal, step, result] = [this._operand(op, to), checkNumber(op, maxAngle), this._target(op, out)];
    if (!(step >= 0)) throw new RangeError(`${op}: the angle must be at least 0, got ${step}`);
    const angle = this.angularDistance(goal);
    return angle <= step ? goal.clone(result) : this.slerp(goal, step / angle || 0, result);
  }

  override rotate(points: unknown, out?: unknown): Dense {
    if (!(points instanceof Dense && points.rows === 3 && points.cols === 1))
      return super.rotate(points, out);
    const vector = doubleVector(read('rotate', this.scalar, 3, 1, points));
    this.cast('f64')._fastRotate(vector, vector);
    return deliver('rotate', this.scalar, 3, listOfVector(vector), out);
  }

  toRotationMatrix(out?: unknown): Dense {
    const matrix = this.cast('f64')._fastRotationMatrix(doubleMatrix(3));
    return deliver('toRotationMatrix', this.scalar, 3, matrix._m, out);
  }

  toAngleAxis(out?: unknown): SpatialRotation {
    const result = this._classes(this.scalar).angleAxis()._orOut('toAngleAxis', out);
    return result._set(...angleAndAxis(unit('toAngleAxis', 'the quaternion', this._list())));
  }

  toEuler(order: unknown, out?: unknown): Dense {
    const noise = this.scalar === 'f32' ? 2e-7 : 1e-15;
    const angles = eulerOfQuaternion(
      'toEuler',
      unit('toEuler', 'the quaternion', this._list()),
      order,
      noise,
    );
    return deliver('toEuler', this.scalar, 3, angles, out);
  }

  equals(other: unknown): boolean {
    return this.coeffs().equals(this._same('equals', other).coeffs());
  }

  isApprox(other: unknown, precision?: unknown): boolean {
    return this.coeffs().isApprox(this._same('isApprox', other).coeffs(), precision);
  }

  toArray(out?: unknown, offset?: unknown): unknown {
    return this.coeffs().toArray(out, offset);
  }

  [Symbol.iterator](): Iterator<number> {
    return this._list().values();
  }

  toJSON(): unknown {
    return this.coeffs().toJSON();
  }

  override toString(): string {
    const [x, y, z, w] = this.coeffs().format({ alignCols: false }).split('\n');
    return `${x}i + ${y}j + ${z}k + ${w}`;
  }
}
