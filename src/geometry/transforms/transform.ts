import { checkArgumentCount, checkFloatScalar, checkNumber, wrongType } from '../../core/checks.js';
import { Dense } from '../../core/classes/dense.js';
import type { GenericMatrix } from '../../core/classes/dense-kinds.js';
import { NumericalError, ShapeError } from '../../core/errors.js';
import { plus, type List } from '../../core/ops/lists.js';
import { SUFFIXES, type FloatScalar } from '../../core/scalar.js';
import type { SignedSvd } from '../signed-svd.js';
import { UNIT_DRIFT } from '../tolerances.js';
import { Transformation } from '../transformation.js';
import { planeMatrix } from '../rotations/planar.js';
import type { QuaternionBase } from '../rotations/quaternion.js';
import { Rotation } from '../rotations/rotation.js';
import type { Members } from '../types/members.js';
import type { Dimension } from '../types/operands.js';
import type { Transform, TransformKind } from '../types/transforms.js';
import {
  checkFinite,
  columnsOf,
  deliver,
  finite,
  inverseOf,
  linearPart,
  read,
  readVector,
  rounded,
} from '../values.js';
import { AFFINE, holds, ISOMETRY, KIND_NAMES, PROJECTIVE, SCALING, TRANSLATION } from './kinds.js';
import { linearSvd, polarRotation, polarScaling } from './polar.js';
import { diagonalList, faultOf, homogeneousList, identityList } from './structure.js';

/** A quaternion that was printed to two digits has a squared length this close to 1. */
const UNIT_TOLERANCE = 0.02;

/** `instanceof` would bring quaternions into every bundle of transforms. */
function isQuaternion(rotation: Rotation): rotation is QuaternionBase {
  return (rotation as QuaternionBase).normalized !== undefined;
}

/** The matrix of a quaternion is a rotation only at length 1. One that is near that is normalised, and any other refused. */
function checkedUnit(op: string, rotation: Rotation): Rotation {
  if (!isQuaternion(rotation)) return rotation;
  const length = rotation.norm();
  const drift = Math.abs(length * length - 1);
  if (drift < UNIT_DRIFT) return rotation;
  if (drift <= UNIT_TOLERANCE) return rotation.normalized();
  throw new NumericalError(`${op}: the quaternion is not a rotation, since its length is ${length}, not 1`);
}

export function kindOf(source: TransformBase | Rotation): number {
  return source instanceof Rotation ? ISOMETRY : source._kind;
}

/** A transform of any kind: what is not unrolled, and the checks that unrolled methods fall back to. */
export abstract class TransformBase
  extends Transformation
  implements Members<Transform<FloatScalar, Dimension, TransformKind>>
{
  declare readonly _kind: number;
  declare readonly _matrix: GenericMatrix;
  declare readonly _m: number[];
  /** The unchecked constructor, which makes an identity. */
  declare readonly _Value: new (kind: number) => TransformBase;
  /** The prototype of the transforms of this dimension. */
  declare readonly _prototypes: (scalar: FloatScalar) => TransformBase;

  /** Takes on a matrix, unchecked. */
  abstract _setMatrix(list: List): TransformBase;
  /** Becomes the product of two matrices, neither of them projective. Either may be its own. */
  abstract _setProduct(a: List, b: List): TransformBase;
  /** The unrolled `inverse`, for a translation or an isometry. `out` must be of a kind that holds the result. */
  abstract _invertRigid(out: TransformBase): TransformBase;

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
    if (out === undefined) return new this._Value(kind);
    const isAlike = out instanceof TransformBase && out._Value === this._Value;
    const target = isAlike ? out : this._transform(`${op} (out)`, out);
    if (holds(target._kind, kind)) return target;
    throw new TypeError(`${op}: the result is ${this._nameOf(kind)}, which ${target._name} cannot hold`);
  }

  _result(op: string, kind: number, list: List, out?: unknown): TransformBase {
    return this._target(op, kind, out)._setMatrix(list);
  }

  /** `value`, checked to be a transform or a rotation of this scalar and dimension. */
  _source(op: string, value: unknown): TransformBase | Rotation {
    return this._compatible(op, 'a transform or a rotation', value) as TransformBase | Rotation;
  }

  /** The homogeneous matrix of a rotation, or a transform's own. */
  _listOf(op: string, source: TransformBase | Rotation): number[] {
    return source instanceof Rotation ? this._linearMap(checkedUnit(op, source)._matrixList()) : source._m;
  }

  private _linearMap(linear: number[]): number[] {
    return homogeneousList(this.dimension, rounded(this.scalar, linear));
  }

  private _vector(op: string, value: unknown): number[] {
    return this.dimension === 3 ? readVector(op, this.scalar, value) : read(op, this.scalar, 2, 1, value);
  }

  /** One vector, or its components. */
  private _components(op: string, args: unknown[]): number[] {
    const n = this.dimension;
    if (args.length === 1 && typeof args[0] !== 'number') return this._vector(op, args[0]);
    if (args.length !== n) throw new ShapeError(`${op}: takes a vector or ${n} numbers, got ${args.length}`);
    return [checkNumber(op, args[0]), checkNumber(op, args[1]), n === 3 ? checkNumber(op, args[2]) : 0];
  }

  _translation(op: string, args: unknown[]): number[] {
    return homogeneousList(this.dimension, identityList(this.dimension), this._components(op, args));
  }

  _scaling(op: string, args: unknown[]): number[] {
    const s = args[0];
    const factors = args.length === 1 && typeof s === 'number' ? [s, s, s] : this._components(op, args);
    return this._linearMap(diagonalList(this.dimension, factors));
  }

  /** Becomes the product of two matrices. `kind` is that of the product, which this must hold. */
  private _multiply(kind: number, a: List, b: List): TransformBase {
    if (kind !== PROJECTIVE) return this._setProduct(a, b);
    const right = this._result('mul', kind, b)._matrix;
    this._setMatrix(a);
    this._matrix.mul(right, this._matrix);
    return this;
  }

  /** Multiplies by `step`, a matrix of `kind`, in place: on the left if `op` starts with `pre`, and else on the right. */
  private _build(op: string, kind: number, step: List): TransformBase {
    const own = this._kind;
    if (!holds(own, kind)) {
      throw new TypeError(
        `${op}: the result would not be ${this._describe()}; start from ${this._nameOf(own | kind)}`,
      );
    }
    return op[0] === 'p' ? this._multiply(own, step, this._m) : this._multiply(own, this._m, step);
  }

  private _move(op: string, by: unknown): TransformBase {
    const n = this.dimension;
    return this._build(op, TRANSLATION, homogeneousList(n, identityList(n), this._vector(op, by)));
  }

  private _stretch(op: string, args: unknown[]): TransformBase {
    checkArgumentCount(op, args, 1);
    return this._build(op, SCALING, this._scaling(op, [args[0]]));
  }

  /** The homogeneous matrix of a rotation, an angle in the plane, or a matrix, which may be any linear map. */
  private _turning(op: string, by: unknown): number[] {
    const n = this.dimension;
    if (n === 2 && typeof by === 'number')
      return this._linearMap(planeMatrix(checkFinite(op, 'the angle', by)));
    if (by instanceof Dense) return homogeneousList(n, read(op, this.scalar, n, n, by));
    const rotation = this._compatible(op, 'a rotation', by);
    if (!(rotation instanceof Rotation)) throw wrongType(op, 'a rotation', by);
    return this._listOf(op, rotation);
  }

  private _turn(op: string, by: unknown): TransformBase {
    const step = this._turning(op, by);
    const stretches =
      !holds(this._kind, AFFINE) && by instanceof Dense && faultOf(ISOMETRY, this.dimension, step);
    return this._build(op, stretches ? AFFINE : ISOMETRY, step);
  }

  private _shear(op: string, sx: unknown, sy: unknown): TransformBase {
    if (this.dimension !== 2) throw new ShapeError(`${op}: ${this._name} is not a transform of the plane`);
    return this._build(op, AFFINE, this._linearMap([1, checkNumber(op, sx), checkNumber(op, sy), 1]));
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
    return this._turn('rotate', by);
  }

  prerotate(by: unknown): TransformBase {
    return this._turn('prerotate', by);
  }

  shear(sx: unknown, sy: unknown): TransformBase {
    return this._shear('shear', sx, sy);
  }

  preshear(sx: unknown, sy: unknown): TransformBase {
    return this._shear('preshear', sx, sy);
  }

  /** What `fromPositionOrientationScale` does for operands of any storage. */
  _fromPositionOrientationScale(
    kind: number,
    position: unknown,
    orientation: unknown,
    scale: unknown,
  ): TransformBase {
    const n = this.dimension;
    const result = new this._Value(kind);
    const origin = this._vector('translate', position);
    const pose = result._turning('rotate', orientation);
    for (let i = 0; i < n; i++) pose[n * (n + 1) + i] = origin[i];
    return result._multiply(AFFINE, pose, this._scaling('scale', [scale]));
  }

  setIdentity(): this {
    this._matrix.setIdentity();
    return this;
  }

  assign(other: unknown): TransformBase {
    const source = this._source('assign', other);
    return this._result('assign', kindOf(source), this._listOf('assign', source), this);
  }

  clone(out?: unknown): TransformBase {
    return this._result('clone', this._kind, this._m, out);
  }

  cast(scalar: unknown, out?: unknown): TransformBase {
    const fresh = new (this._prototypes(checkFloatScalar('cast', scalar))._Value)(this._kind);
    return fresh._result('cast', this._kind, this._m, out === undefined ? fresh : out);
  }

  mul(other: unknown, out?: unknown): Transformation | Dense {
    if (other instanceof Transformation || !(other instanceof Dense)) {
      const right = this._source('mul', other);
      return this._product(kindOf(right), this._m, this._listOf('mul', right), out);
    }
    return other.rows === this.dimension ? this.transformPoint(other, out) : this._matrix.mul(other, out);
  }

  override _mulAfter(rotation: Transformation, out: unknown): Transformation {
    return this._product(ISOMETRY, this._listOf('mul', rotation as Rotation), this._m, out);
  }

  /** The product of two matrices, of which one is its own and the other of `otherKind`. */
  private _product(otherKind: number, a: List, b: List, out: unknown): TransformBase {
    const kind = this._kind | otherKind;
    return this._target('mul', kind, out)._multiply(kind, a, b);
  }

  inverse(out?: unknown): TransformBase {
    const { dimension: n, _kind: kind } = this;
    const result = this._target('inverse', kind, out);
    if (kind <= ISOMETRY) return this._invertRigid(result);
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

  private _svd(op: string): SignedSvd {
    return linearSvd(this.dimension, finite(op, 'the linear part', linearPart(this._m, this.dimension)));
  }

  private _factors(op: string, isScalingLeft: boolean): { rotation: Dense; scaling: Dense } {
    const svd = this._svd(op);
    return {
      rotation: deliver(op, this.scalar, this.dimension, polarRotation(svd), undefined),
      scaling: deliver(op, this.scalar, this.dimension, polarScaling(svd, isScalingLeft), undefined),
    };
  }

  rotation(out?: unknown): Dense {
    const list =
      this._kind <= ISOMETRY ? linearPart(this._m, this.dimension) : polarRotation(this._svd('rotation'));
    return deliver('rotation', this.scalar, this.dimension, list, out);
  }

  computeRotationScaling(): { rotation: Dense; scaling: Dense } {
    return this._factors('computeRotationScaling', false);
  }

  computeScalingRotation(): { rotation: Dense; scaling: Dense } {
    return this._factors('computeScalingRotation', true);
  }

  /** A transform of `kind` with this homogeneous matrix, which must be of that kind. */
  _checked(op: string, kind: number, list: List, out?: unknown): TransformBase {
    const fault = faultOf(kind, this.dimension, list);
    if (fault)
      throw new NumericalError(`${op}: ${this._nameOf(kind)} cannot hold this matrix, since ${fault}`);
    const result = this._result(op, kind, list, out);
    if (kind !== PROJECTIVE) result._m[list.length - 1] = 1;
    return result;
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
