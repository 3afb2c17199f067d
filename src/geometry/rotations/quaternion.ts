import {
  quaternionOfAxisAngle,
  quaternionProduct,
  rotated,
  rotationMatrix,
  slerp,
  slerpShare,
} from '../../../generated/geometry/routines.js';
import { checkFloatScalar, checkNumber } from '../../core/checks.js';
import { Dense } from '../../core/classes/dense.js';
import { MATRICES, type GenericMatrix } from '../../core/classes/dense-kinds.js';
import { spilled } from '../../core/classes/small-views.js';
import { STATICS } from '../../core/classes/statics.js';
import { directionOf, dotOf, lengthOf, type List } from '../../core/ops/lists.js';
import { roundTo, type FloatScalar } from '../../core/scalar.js';
import { FIXED } from '../../core/shape.js';
import { PERMANENT, StridedStore } from '../../core/storage/strided.js';
import type { Members } from '../types/members.js';
import type { Quaternion } from '../types/rotations.js';
import { checkFinite, deliver, finite, modulus, read, readVector, unit } from '../values.js';
import { eulerOfQuaternion } from './euler.js';
import { Rotation } from './rotation.js';

/** The angle that a quaternion of any length turns by, from 0 to π. */
export function angleOf(q: List): number {
  return 2 * Math.atan2(modulus(modulus(q[0], q[1]), q[2]), Math.abs(q[3]));
}

function angleBetween(a: List, b: List): number {
  return angleOf(quaternionProduct(a, [-b[0], -b[1], -b[2], b[3]]));
}

/** The prototypes of one scalar's classes. Each makes or checks an `out` by `_target`. */
export interface SpatialPrototypes {
  readonly quaternion: QuaternionBase;
  readonly angleAxis: SpatialRotation & { _ofQuaternion(q: List, out: unknown): SpatialRotation };
}

/** A rotation of space. */
export abstract class SpatialRotation extends Rotation {
  declare readonly _prototypes: (scalar: FloatScalar) => SpatialPrototypes;
  /** The prototype of the quaternions of its scalar. */
  declare readonly _quaternions: QuaternionBase;

  /** The x, y, z and w of its quaternion, in a new list. */
  abstract _list(): number[];

  _mulRotation(other: Rotation, out: unknown): Rotation {
    const product = quaternionProduct(this._list(), (other as SpatialRotation)._list());
    return this._quaternions._result('mul', product, out);
  }
}

/**
 * Every method of a quaternion, for operands of any storage. The generated class overrides the shortest with unrolled
 * code, and falls back to these. They serve alone in a bundle that does not name the class.
 */
export class QuaternionBase extends SpatialRotation implements Members<Quaternion<FloatScalar>> {
  declare _x: number;
  declare _y: number;
  declare _z: number;
  declare _w: number;
  /** What errors call `fromAxisAngle` of its class. */
  declare readonly _turnOp: string;

  _identity(): this {
    return new this._Value(0, 0, 0, 1);
  }

  _list(): number[] {
    return [this._x, this._y, this._z, this._w];
  }

  _matrixList(): number[] {
    return rotationMatrix(this._list());
  }

  _result(op: string, q: List, out: unknown): this {
    return this._target(op, out).setXYZW(q[0], q[1], q[2], q[3]);
  }

  /** The quaternion of a rotation of this scalar. */
  private _operand(op: string, other: unknown): number[] {
    const isRotation = other instanceof SpatialRotation && other.scalar === this.scalar;
    return (isRotation ? other : this._same(op, other))._list();
  }

  /** The quaternion of a turn, in doubles. */
  _turn(op: string, axis: unknown, angle: unknown): number[] {
    const list = readVector(op, this.scalar, axis);
    const turn = typeof angle === 'number' && quaternionOfAxisAngle(list, angle);
    return turn || quaternionOfAxisAngle(unit(op, 'the axis', list), checkFinite(op, 'the angle', angle))!;
  }

  /** The quaternion with the coefficients that a static of 4-vectors gives. */
  _asVector(name: keyof typeof STATICS, args: unknown[], out?: unknown): this {
    const { _name, scalar } = this;
    const op = `${_name}.${name}`;
    const type = { name: _name, denseKind: MATRICES, scalar, rows: 4, cols: 1, rowMajor: false };
    return this._result(op, read(name, scalar, 4, 1, STATICS[name](op, type, args)), out);
  }

  _fromAxisAngle(axis: unknown, angle: unknown, out: unknown): this {
    return this._result(this._turnOp, this._turn(this._turnOp, axis, angle), out);
  }

  _fromArray(values: unknown, offset: unknown, out: unknown): this {
    return this._asVector('fromArray', [values, offset], out);
  }

  get x(): number {
    return this._x;
  }

  set x(value: unknown) {
    this._x = roundTo(this.scalar, checkNumber('setting x', value));
  }

  get y(): number {
    return this._y;
  }

  set y(value: unknown) {
    this._y = roundTo(this.scalar, checkNumber('setting y', value));
  }

  get z(): number {
    return this._z;
  }

  set z(value: unknown) {
    this._z = roundTo(this.scalar, checkNumber('setting z', value));
  }

  get w(): number {
    return this._w;
  }

  set w(value: unknown) {
    this._w = roundTo(this.scalar, checkNumber('setting w', value));
  }

  /** How a small view reads the fields. */
  _spill(): number[] {
    spilled[0] = this._x;
    spilled[1] = this._y;
    spilled[2] = this._z;
    spilled[3] = this._w;
    return spilled;
  }

  /** How a small view writes them. */
  _load(list: number[]): void {
    this.setXYZW(list[0], list[1], list[2], list[3]);
  }

  private _head(size: number): Dense {
    return MATRICES.wrap(
      new StridedStore('fields', this.scalar, size, 1, FIXED, this, 0, 1, size, PERMANENT),
    );
  }

  coeffs(): GenericMatrix {
    return this._head(4) as GenericMatrix;
  }

  vec(): Dense {
    return this._head(3);
  }

  setXYZW(x: unknown, y: unknown, z: unknown, w: unknown): this {
    [this._x, this._y, this._z, this._w] = [x, y, z, w].map((value) =>
      roundTo(this.scalar, checkNumber('setXYZW', value)),
    );
    return this;
  }

  setIdentity(): this {
    return this.setXYZW(0, 0, 0, 1);
  }

  assign(other: unknown): this {
    return this._result('assign', this._operand('assign', other), this);
  }

  clone(out?: unknown): this {
    return this._result('clone', this._list(), out);
  }

  cast(scalar: unknown, out?: unknown): QuaternionBase {
    return this._prototypes(checkFloatScalar('cast', scalar)).quaternion._result('cast', this._list(), out);
  }

  mulInPlace(other: unknown): unknown {
    return this.mul(other, this);
  }

  conjugate(out?: unknown): this {
    return this._result('conjugate', [-this._x, -this._y, -this._z, this._w], out);
  }

  norm(): number {
    return lengthOf(this._list());
  }

  squaredNorm(): number {
    return this.dot(this);
  }

  normalized(out?: unknown): this {
    return this._result('normalized', directionOf(this._list()), out);
  }

  normalize(): this {
    return this.normalized(this);
  }

  inverse(out?: unknown): this {
    const length = this.norm();
    const inverse = unit('inverse', 'the quaternion', this.conjugate()._list()).map(
      (value) => value / length,
    );
    return this._result('inverse', finite('inverse', 'the result', inverse, this.scalar), out);
  }

  dot(other: unknown): number {
    return dotOf(this._list(), this._operand('dot', other));
  }

  angularDistance(other: unknown): number {
    return angleBetween(this._list(), this._operand('angularDistance', other));
  }

  slerp(to: unknown, t: unknown, out?: unknown): unknown {
    const goal = this._result('slerp', this._operand('slerp', to), undefined);
    slerpShare[0] = checkFinite('slerp', 't', t);
    return slerp(this, goal, this._target('slerp', out));
  }

  rotateTowards(to: unknown, maxAngle: unknown, out?: unknown): unknown {
    const op = 'rotateTowards';
    const goal = this._operand(op, to);
    const step = checkNumber(op, maxAngle);
    const result = this._target(op, out);
    if (!(step >= 0)) throw new RangeError(`${op}: the angle must be at least 0, got ${step}`);
    const angle = angleBetween(this._list(), goal);
    return angle <= step ? this._result(op, goal, result) : this.slerp(to, step / angle || 0, result);
  }

  override rotate(points: unknown, out?: unknown): Dense {
    if (!(points instanceof Dense && points.rows === 3 && points.cols === 1))
      return super.rotate(points, out);
    return deliver(
      'rotate',
      this.scalar,
      3,
      rotated(this._list(), readVector('rotate', this.scalar, points)),
      out,
    );
  }

  toAngleAxis(out?: unknown): SpatialRotation {
    return this._prototypes(this.scalar).angleAxis._ofQuaternion(this._list(), out);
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
