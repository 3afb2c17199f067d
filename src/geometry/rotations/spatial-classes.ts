import type { unrollQuaterniond } from '../../../generated/geometry/Quaterniond.js';
import { quaternionBetween, quaternionOfMatrix } from '../../../generated/geometry/routines.js';
import { checkArgumentCount, checkList, checkNumber, wrongType } from '../../core/checks.js';
import { Dense } from '../../core/classes/dense.js';
import type { GenericMatrix } from '../../core/classes/dense-kinds.js';
import { componentsOf } from '../../core/classes/statics.js';
import { defineConstants, type Unrolled, type UnrolledPart } from '../../core/classes/unrolled.js';
import { ShapeError } from '../../core/errors.js';
import { lengthOf } from '../../core/ops/lists.js';
import { isSafeSumOfSquares } from '../../core/ops/norms.js';
import { roundTo, SUFFIXES, type FloatScalar } from '../../core/scalar.js';
import { showByPreview } from '../../core/text/console.js';
import { jsonFields } from '../../core/text/json.js';
import { defineClass, inherit, perScalar, unrollOver } from '../define-class.js';
import { NEAR_ROTATION } from '../tolerances.js';
import type { Statics } from '../types/members.js';
import type { AngleAxisClass, QuaternionClass } from '../types/rotations.js';
import { checkFinite, finite, read, readVector } from '../values.js';
import { AngleAxisBase } from './angle-axis.js';
import { randomRotation, rotationBetween } from './constructions.js';
import { quaternionOfEuler } from './euler.js';
import { nearestRotation } from './nearest.js';
import { QuaternionBase, SpatialRotation } from './quaternion.js';

/** What makes the unrolled part of a quaternion class. */
type Unroll = typeof unrollQuaterniond;

interface Prototypes {
  readonly quaternion: QuaternionBase;
  readonly angleAxis: AngleAxisBase;
}

function quaternionStatics(name: string, model: QuaternionBase): Statics<QuaternionClass<FloatScalar>> {
  // Joining these at each call would cost as much as some of the arithmetic.
  const [fromOp, xyzwOp, wxyzOp, matrixOp, vectorsOp, eulerOp, randomOp] =
    'from fromXYZW fromWXYZ fromRotationMatrix fromTwoVectors fromEuler unitRandom'
      .split(' ')
      .map((key) => `${name}.${key}`);
  const fromXYZW = (op: string, x: unknown, y: unknown, z: unknown, w: unknown): QuaternionBase =>
    model._identity().setXYZW(checkNumber(op, x), checkNumber(op, y), checkNumber(op, z), checkNumber(op, w));
  return {
    identity: () => model._identity(),
    fromXYZW: (x: unknown, y: unknown, z: unknown, w: unknown) => fromXYZW(xyzwOp, x, y, z, w),
    fromWXYZ: (w: unknown, x: unknown, y: unknown, z: unknown) => fromXYZW(wxyzOp, x, y, z, w),
    fromArray: (values: unknown, offset?: unknown, out?: unknown) => model._fromArray(values, offset, out),
    fromJSON: (json: unknown) => model._asVector('fromJSON', [json]),
    from(other: unknown): QuaternionBase {
      if (other instanceof SpatialRotation) return model._identity().assign(other);
      if (other instanceof Dense) return model._asVector('from', [other]);
      const q = componentsOf(other);
      if (q.length === 4) return fromXYZW(fromOp, q[0], q[1], q[2], q[3]);
      throw wrongType(fromOp, 'a rotation, a 4-vector or an object of x, y, z and w', other);
    },
    fromAxisAngle: (axis: unknown, angle: unknown, out?: unknown) => model._fromAxisAngle(axis, angle, out),
    fromRotationMatrix(matrix: unknown, out?: unknown): QuaternionBase {
      const { scalar } = model;
      const given = matrix as Unrolled | undefined;
      const isOwned = scalar === 'f32' ? given?._isMatrix3f : given?._isMatrix3d;
      const m = isOwned ? given!._m : read(matrixOp, scalar, 3, 3, matrix);
      const q =
        quaternionOfMatrix(m, NEAR_ROTATION[scalar]) ??
        quaternionOfMatrix(nearestRotation(matrixOp, scalar, finite(matrixOp, 'the matrix', m)), 1)!;
      return model._result(matrixOp, q, out);
    },
    fromTwoVectors(from: unknown, to: unknown, out?: unknown): QuaternionBase {
      const a = readVector(vectorsOp, model.scalar, from);
      const b = readVector(vectorsOp, model.scalar, to);
      return model._result(vectorsOp, quaternionBetween(a, b) ?? rotationBetween(vectorsOp, a, b), out);
    },
    fromEuler(a: unknown, b: unknown, c: unknown, order: unknown, out?: unknown): QuaternionBase {
      const first = checkFinite(eulerOp, 'an angle', a);
      const second = checkFinite(eulerOp, 'an angle', b);
      const third = checkFinite(eulerOp, 'an angle', c);
      return model._result(eulerOp, quaternionOfEuler(eulerOp, first, second, third, order), out);
    },
    unitRandom: (rng?: unknown, out?: unknown) => model._result(randomOp, randomRotation(randomOp, rng), out),
  };
}

/** The storage of a quaternion class that has no unrolled methods. */
function genericPart(): UnrolledPart {
  class Value {
    constructor(_x: number, _y: number, _z: number, _w: number) {
      Object.assign(this, { _x, _y, _z, _w });
    }
  }
  inherit(Value, QuaternionBase.prototype);
  return { Value, statics: {} };
}

function definePrototypes(scalar: FloatScalar, unroll?: Unroll): Prototypes {
  const name = `Quaternion${SUFFIXES[scalar]}`;
  const { Value, statics: unrolled } = unroll ? unrollOver(QuaternionBase.prototype, unroll) : genericPart();
  const quaternion = Value.prototype as QuaternionBase;
  const construct = (args: unknown[]): object => {
    if (args.length === 0) return quaternion._identity();
    throw new TypeError(`new ${name}: takes no arguments; spell the order with fromXYZW or fromWXYZ`);
  };
  const shared = { scalar, dimension: 3, _prototypes: spatialPrototypes, _quaternions: quaternion };
  defineClass<QuaternionClass<FloatScalar>>({
    name,
    Value,
    construct,
    statics: { ...quaternionStatics(name, quaternion), ...unrolled },
    constants: {
      ...shared,
      [`_is${name}`]: true,
      _name: name,
      _Value: Value,
      _turnOp: `${name}.fromAxisAngle`,
    },
  });

  class Pair {
    declare _angle: number;
    declare _axis: unknown;

    constructor(angle: number, axis: unknown) {
      this._angle = angle;
      this._axis = axis;
    }
  }
  const angleAxis = inherit(Pair, AngleAxisBase.prototype);
  const _name = `AngleAxis${SUFFIXES[scalar]}`;
  defineConstants(angleAxis, { ...shared, _name, _Value: Pair });
  showByPreview(angleAxis);
  // V8 picks how to store a field from the first value. Fractions make it pick doubles now, and not change later.
  new Pair(0.5, new Value(0.5, 0.5, 0.5, 0.5));
  return { quaternion, angleAxis };
}

/**
 * The prototypes of the quaternions and axis-angle pairs of a scalar. A class that a program names is made first, with
 * its unrolled code. Any other is made without when `cast` needs it, so that a bundle can leave that code out.
 */
export const spatialPrototypes: (scalar: FloatScalar, unroll?: Unroll) => Prototypes =
  /* @__PURE__ */ perScalar(definePrototypes);

export function quaternionClass<S extends FloatScalar>(scalar: S, unroll: Unroll): QuaternionClass<S> {
  return spatialPrototypes(scalar, unroll).quaternion.constructor as object as QuaternionClass<S>;
}

export function angleAxisClass<S extends FloatScalar>(scalar: S, unroll: Unroll): AngleAxisClass<S> {
  const { quaternion, angleAxis: model } = spatialPrototypes(scalar, unroll);
  const { fromRotationMatrix } = quaternion.constructor as object as Record<
    string,
    (matrix: unknown) => QuaternionBase
  >;
  const name = model._name;
  const [newOp, quaternionOp, jsonOp] = [`new ${name}`, `${name}.fromQuaternion`, `${name}.fromJSON`];
  const constructChecked = (args: unknown[]): object => {
    checkArgumentCount(newOp, args, 2);
    if (args.length === 0) return model._identity();
    return model._checked(newOp, checkNumber(newOp, args[0]), readVector(newOp, scalar, args[1]));
  };
  const construct = (args: unknown[]): object => {
    const angle = typeof args[0] === 'number' ? roundTo(scalar, args[0]) : NaN;
    const axis = args[1] as (Unrolled & GenericMatrix) | undefined;
    const isOwned = scalar === 'f32' ? axis?._isVector3f : axis?._isVector3d;
    return args.length === 2 && Number.isFinite(angle) && isOwned && isSafeSumOfSquares(axis!.squaredNorm())
      ? new model._Value(angle, axis!.normalized())
      : constructChecked(args);
  };
  const statics = {
    identity: () => model._identity(),
    fromQuaternion: (q: unknown, out?: unknown) => quaternion._same(quaternionOp, q).toAngleAxis(out),
    fromRotationMatrix: (matrix: unknown, out?: unknown) => fromRotationMatrix(matrix).toAngleAxis(out),
    fromJSON(json: unknown): object {
      const fields = jsonFields(jsonOp, scalar, json);
      const axis = Array.from(checkList(jsonOp, fields.axis), (value) => checkNumber(jsonOp, value));
      if (axis.length !== 3) throw new ShapeError(`${jsonOp}: the axis takes 3 values, got ${axis.length}`);
      const value = model._checked(jsonOp, fields.angle, [...axis]);
      // Normalising a stored axis again could change its last digit.
      return Math.abs(lengthOf(axis) - 1) < 1e-6 ? model._result(jsonOp, value.angle, axis) : value;
    },
  };
  const constants = { [`_is${name}`]: true };
  const Class = defineClass<AngleAxisClass<FloatScalar>>({
    name,
    Value: model._Value,
    construct,
    statics,
    constants,
  });
  return Class as object as AngleAxisClass<S>;
}
