import { wrongType } from '../../core/checks.js';
import { Dense } from '../../core/classes/dense.js';
import type { GenericMatrix } from '../../core/classes/dense-kinds.js';
import { ShapeError } from '../../core/errors.js';
import { roundTo, type FloatScalar } from '../../core/scalar.js';
import { label } from '../../core/shape.js';
import { Transformation } from '../transformation.js';
import { checkFinite, deliver } from '../values.js';

/** An angle as this scalar stores it. */
export function checkAngle(op: string, scalar: FloatScalar, angle: unknown): number {
  return checkFinite(op, 'the angle', roundTo(scalar, checkFinite(op, 'the angle', angle)));
}

export function isNear(a: number, b: number, precision: number): boolean {
  return Math.abs(a - b) <= precision * Math.min(Math.abs(a), Math.abs(b));
}

/** What quaternions, axis-angle pairs and plane rotations share. */
export abstract class Rotation extends Transformation {
  declare readonly _name: string;
  /** The unchecked constructor of its class. */
  declare readonly _Value: new (...fields: unknown[]) => this;

  /** A new value of its class, which does not turn. */
  abstract _identity(): this;

  /** Its matrix in doubles, column by column. */
  abstract _matrixList(): number[];

  /** The product with another rotation of the same scalar and dimension. */
  abstract _mulRotation(other: Rotation, out: unknown): Rotation;

  mul(other: unknown, out?: unknown): Transformation {
    const right = this._compatible(
      'mul',
      other instanceof Dense ? 'a rotation (use rotate for vectors)' : 'a rotation',
      other,
    );
    return right._mulAfter?.(this, out) ?? this._mulRotation(right as Rotation, out);
  }

  toRotationMatrix(out?: unknown): Dense {
    return deliver('toRotationMatrix', this.scalar, this.dimension, this._matrixList(), out);
  }

  rotate(points: unknown, out?: unknown): Dense {
    if (!(points instanceof Dense)) throw wrongType('rotate', 'a vector', points);
    if (points.rows !== this.dimension)
      throw new ShapeError(`rotate: ${this._name} cannot rotate ${label(points)}`);
    return (this.toRotationMatrix() as GenericMatrix).mul(points, out);
  }

  /** `out`, checked to be of this class, or else a new rotation. */
  _target(op: string, out: unknown): this {
    if (out === undefined) return this._identity();
    return this._isSame(out) ? out : this._same(`${op} (out)`, out);
  }

  /** `value`, checked to be of this class. */
  _same(op: string, value: unknown): this {
    if (this._isSame(value)) return value;
    throw wrongType(op, this._describe(), value);
  }

  _isSame(value: unknown): value is this {
    return value instanceof Rotation && value._name === this._name;
  }
}
