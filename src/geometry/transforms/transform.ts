import { checkArgumentCount, checkFloatScalar, checkNumber, wrongType } from '../../core/checks.js';
import { Dense } from '../../core/classes/dense.js';
import type { GenericMatrix } from '../../core/classes/dense-kinds.js';
import { NumericalError, ShapeError } from '../../core/errors.js';
import { plus, type List } from '../../core/ops/lists.js';
import { SUFFIXES, type FloatScalar } from '../../core/scalar.js';
import { Transformation } from '../transformation.js';
import { planarClass } from '../rotations/planar.js';
import type { QuaternionBase } from '../rotations/quaternion.js';
import { Rotation } from '../rotations/rotation.js';
import type { Members } from '../types/members.js';
import type { Dimension } from '../types/operands.js';
import type { Transform, TransformKind } from '../types/transforms.js';
import { columnsOf, deliver, finite, inverseOf, linearPart, read } from '../values.js';
import {
  AFFINE,
  holds,
  ISOMETRY,
  KIND_NAMES,
  PROJECTIVE,
  SCALING,
  TRANSLATION,
  UNIT_DRIFT,
} from './kinds.js';
import { polarFactors } from './polar.js';
import { faultOf, homogeneousList, identityList } from './structure.js';

/** A quaternion that was printed to two digits has a squared length this close to 1. */
const UNIT_TOLERANCE = 0.02;

/** The matrix of a quaternion is a rotation only at length 1. One that is near that is normalised, and any other refused. */
function checkedUnit(op: string, rotation: Rotation | QuaternionBase): Rotation {
  // `instanceof` would bring quaternions into every bundle of transforms.
  if (!('normalized' in rotation)) return rotation;
  const length = rotation.norm();
  const drift = Math.abs(length ** 2 - 1);
  if (drift < UNIT_DRIFT) return rotation;
  if (drift <= UNIT_TOLERANCE) return rotation.normalized();
  throw new NumericalError(`${op}: the quaternion is not a rotation, since its length is ${length}, not 1`);
}

/** A transform of any kind: what is not unrolled, and the checks that unrolled methods fall back to. */
export abstract class TransformBase
  extends Transformation
  implements Members<Transform<FloatScalar, Dimension, TransformKind>>
{
  declare readonly _kind: number;
  declare readonly _matrix: GenericMatrix;
  declare readonly _m: number[];
  /** A new identity of this dimension. */
  declare readonly _identity: (scalar: FloatScalar, kind: number) => TransformBase;

  // The unrolled methods, by names of their own. `out` must be of a kind that holds the result.
  abstract _fastClone(out: TransformBase): TransformBase;
  /** Neither factor may be projective. */
  abstract _fastMul(other: TransformBase, out: TransformBase): TransformBase;
  /** For a translation or an isometry. Any other kind may fall back. */
  abstract _fastInverse(out: TransformBase): TransformBase;

  get _name(): string {
    return this._nameOf(this._kind);
  }

  get kind(): string {
    return KIND_NAMES[this._kind].toLowerCase();
  }

  private _nameOf(kind: number): string {
    return `${KIND_NAMES[kind] ?? KIND_NAMES[AFFINE]}${this.dimension}${SUFFIXES[this.scalar]}`;
  }

  private _transform(op: string, value: unknown): TransformBase {
    if (value instanceof Rotation) throw wrongType(op, 'a transform', value);
    return this._compatible(op, 'a transform', value) as TransformBase;
  }

  /** `out`, checked to hold a result of `kind`, or else a new transform of that kind. */
  private _target(op: string, kind: number, out: unknown): TransformBase {
    if (out === undefined) return this._identity(this.scalar, kind);
    const target = this._transform(`${op} (out)`, out);
    if (holds(target._kind, kind)) return target;
    throw new TypeError(`${op}: the result is ${this._nameOf(kind)}, which ${target._name} cannot hold`);
  }

  _result(op: string, kind: number, list: List, out?: unknown): TransformBase {
    const result = this._target(op, kind, out);
    deliver(op, this.scalar, this.dimension + 1, list, result._matrix);
    return result;
  }

  /** A rotation as an isometry, or a transform as it is. */
  _asTransform(op: string, value: unknown): TransformBase {
    const given = this._compatible(op, 'a transform or a rotation', value);
    return given instanceof Rotation ? this._rotation(op, given) : (given as TransformBase);
  }

  /** One vector, or its components. */
  private _components(op: string, args: unknown[]): number[] {
    if (args.length === 1 && typeof args[0] !== 'number')
      return read(op, this.scalar, this.dimension, 1, args[0]);
    if (args.length === this.dimension) return args.map((value) => checkNumber(op, value));
    throw new ShapeError(`${op}: takes a vector or ${this.dimension} numbers, got ${args.length}`);
  }

  _translation(op: string, args: unknown[]): TransformBase {
    const n = this.dimension;
    return this._result(op, TRANSLATION, homogeneousList(n, identityList(n), this._components(op, args)));
  }

  _scaling(op: string, args: unknown[]): TransformBase {
    const n = this.dimension;
    const isUniform = args.length === 1 && typeof args[0] === 'number';
    const factors = this._components(op, isUniform ? Array<unknown>(n).fill(args[0]) : args);
    const linear = identityList(n).map((one, k) => one && factors[k % n]);
    return this._result(op, SCALING, homogeneousList(n, linear));
  }

  /** From a rotation, an angle in the plane, or a matrix, which may be any linear map. */
  _rotation(op: string, by: unknown): TransformBase {
    const n = this.dimension;
    const given =
      n === 2 && typeof by === 'number' ? planarClass(this.scalar).identity()._result(op, by) : by;
    if (given instanceof Dense) {
      const list = homogeneousList(n, read(op, this.scalar, n, n, given));
      return this._result(op, faultOf(ISOMETRY, n, list) ? AFFINE : ISOMETRY, list);
    }
    const rotation = this._compatible(op, 'a rotation', given);
    if (!(rotation instanceof Rotation)) throw wrongType(op, 'a rotation', given);
    return this._result(
      op,
      ISOMETRY,
      homogeneousList(n, read(op, this.scalar, n, n, checkedUnit(op, rotation).toRotationMatrix())),
    );
  }

  private _shearing(op: string, sx: unknown, sy: unknown): TransformBase {
    if (this.dimension !== 2) throw new ShapeError(`${op}: ${this._name} is not a transform of the plane`);
    return this._result(op, AFFINE, homogeneousList(2, [1, checkNumber(op, sx), checkNumber(op, sy), 1]));
  }

  /** Multiplies by `step` in place: on the left if `op` starts with `pre`, and else on the right. */
  private _build(op: string, step: TransformBase): TransformBase {
    if (!holds(this._kind, step._kind)) {
      throw new TypeError(
        `${op}: the result would not be ${this._describe()}; start from ${this._nameOf(this._kind | step._kind)}`,
      );
    }
    return (op.startsWith('pre') ? step.mul(this, this) : this.mul(step, this)) as TransformBase;
  }

  private _move(op: string, by: unknown): TransformBase {
    return this._build(op, this._translation(op, read(op, this.scalar, this.dimension, 1, by)));
  }

  private _stretch(op: string, args: unknown[]): TransformBase {
    checkArgumentCount(op, args, 1);
    return this._build(op, this._scaling(op, [args[0]]));
  }

  translate(by: unknown): TransformBase {
    return this._move('translate', by);
  }

  pretranslate(by: unknown): TransformBase {
    return this._move('pretranslate', by);
  }

  scale(...args: unknown[]): TransformBase {
    return this._stretch('scale', args);
  }

  prescale(...args: unknown[]): TransformBase {
    return this._stretch('prescale', args);
  }

  rotate(by: unknown): TransformBase {
    return this._build('rotate', this._rotation('rotate', by));
  }

  prerotate(by: unknown): TransformBase {
    return this._build('prerotate', this._rotation('prerotate', by));
  }

  shear(sx: unknown, sy: unknown): TransformBase {
    return this._build('shear', this._shearing('shear', sx, sy));
  }

  preshear(sx: unknown, sy: unknown): TransformBase {
    return this._build('preshear', this._shearing('preshear', sx, sy));
  }

  setIdentity(): this {
    this._matrix.setIdentity();
    return this;
  }

  assign(other: unknown): TransformBase {
    const source = this._asTransform('assign', other);
    return source.clone(this._target('assign', source._kind, this));
  }

  clone(out?: unknown): TransformBase {
    return this._fastClone(this._target('clone', this._kind, out));
  }

  cast(scalar: unknown, out?: unknown): TransformBase {
    return this._identity(checkFloatScalar('cast', scalar), this._kind)._result(
      'cast',
      this._kind,
      this._m,
      out,
    );
  }

  mul(other: unknown, out?: unknown): Transformation | Dense {
    if (other instanceof Dense) {
      return other.rows === this.dimension ? this.transformPoint(other, out) : this._matrix.mul(other, out);
    }
    const right = this._asTransform('mul', other);
    const kind = this._kind | right._kind;
    const result = this._target('mul', kind, out);
    if (kind !== PROJECTIVE) return this._fastMul(right, result);
    this._matrix.mul(right._matrix, result._matrix);
    return result;
  }

  override _mulAfter(rotation: Transformation, out: unknown): Transformation {
    return this._asTransform('mul', rotation).mul(this, out) as Transformation;
  }

  inverse(out?: unknown): TransformBase {
    const [n, kind] = [this.dimension, this._kind];
    const result = this._target('inverse', kind, out);
    if (kind <= ISOMETRY) return this._fastInverse(result);
    if (kind === PROJECTIVE)
      return this._result('inverse', kind, inverseOf('inverse', this.scalar, n + 1, this._m), result);
    const linear = inverseOf('inverse', this.scalar, n, linearPart(this._m, n));
    const moved = columnsOf(linear, n).reduce(
      (sum, column, j) => plus(sum, column, -this._m[n * (n + 1) + j]),
      Array<number>(n).fill(0),
    );
    return this._result(
      'inverse',
      kind,
      homogeneousList(n, linear, finite('inverse', 'the result', moved, this.scalar)),
      result,
    );
  }

  transformPoint(points: unknown, out?: unknown): Dense {
    return this._matrix.transformPoint(points, out);
  }

  transformDirection(directions: unknown, out?: unknown): Dense {
    return this._matrix.transformDirection(directions, out);
  }

  matrix(): Dense {
    return this._matrix;
  }

  linear(): Dense {
    return this._matrix.topLeftCorner(this.dimension, this.dimension);
  }

  translation(): Dense {
    return this._matrix.topRightCorner(this.dimension, 1);
  }

  affine(): Dense {
    return this._matrix.topRows(this.dimension);
  }

  private _polar(op: string, isScalingLeft: boolean): { rotation: number[]; scaling: number[] } {
    return polarFactors(
      this.dimension,
      finite(op, 'the linear part', linearPart(this._m, this.dimension)),
      isScalingLeft,
    );
  }

  private _factors(op: string, isScalingLeft: boolean): { rotation: Dense; scaling: Dense } {
    const factors = this._polar(op, isScalingLeft);
    const [rotation, scaling] = [factors.rotation, factors.scaling].map((list) =>
      deliver(op, this.scalar, this.dimension, list, undefined),
    );
    return { rotation, scaling };
  }

  rotation(out?: unknown): Dense {
    const list =
      this._kind <= ISOMETRY ? linearPart(this._m, this.dimension) : this._polar('rotation', false).rotation;
    return deliver('rotation', this.scalar, this.dimension, list, out);
  }

  computeRotationScaling(): { rotation: Dense; scaling: Dense } {
    return this._factors('computeRotationScaling', false);
  }

  computeScalingRotation(): { rotation: Dense; scaling: Dense } {
    return this._factors('computeScalingRotation', true);
  }

  /** A transform of `kind` with this homogeneous matrix, which must be of that kind. */
  _checked(op: string, kind: number, list: List): TransformBase {
    const fault = faultOf(kind, this.dimension, list);
    if (fault)
      throw new NumericalError(`${op}: ${this._nameOf(kind)} cannot hold this matrix, since ${fault}`);
    return this._result(op, kind, kind === PROJECTIVE ? list : [...list.slice(0, -1), 1]);
  }

  equals(other: unknown): boolean {
    return this._matrix.equals(this._transform('equals', other)._matrix);
  }

  isApprox(other: unknown, precision?: unknown): boolean {
    return this._matrix.isApprox(this._transform('isApprox', other)._matrix, precision);
  }

  toArray(out?: unknown, offset?: unknown): unknown {
    return this._matrix.toArray(out, offset);
  }

  toJSON(): unknown {
    return this._matrix.toJSON();
  }

  override toString(): string {
    return this._matrix.toString();
  }
}
