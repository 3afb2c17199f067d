import { unrollQuaterniond } from '../../../generated/geometry/Quaterniond.js';
import { unrollQuaternionf } from '../../../generated/geometry/Quaternionf.js';
import { checkArgumentCount, checkList, checkNumber, wrongType } from '../../core/checks.js';
import { Dense } from '../../core/classes/dense.js';
import { componentsOf, STATICS } from '../../core/classes/statics.js';
import type { UnrolledPart } from '../../core/classes/unrolled.js';
import { MATRICES } from '../../core/classes/dense-kinds.js';
import { ShapeError } from '../../core/errors.js';
import { lengthOf, type List } from '../../core/ops/lists.js';
import { SUFFIXES, type FloatScalar } from '../../core/scalar.js';
import { jsonFields } from '../../core/text/json.js';
import { defineClass, perScalar, unrollOver } from '../define-class.js';
import type { Statics } from '../types/members.js';
import type { AngleAxisClass, QuaternionClass } from '../types/rotations.js';
import { checkFinite, read, unit } from '../values.js';
import { AngleAxisBase } from './angle-axis.js';
import { randomRotation, rotationBetween } from './constructions.js';
import { quaternionOfEuler } from './euler.js';
import { QuaternionBase, SpatialRotation, type RotationClasses } from './quaternion.js';

type Classes = RotationClasses & { readonly Value: UnrolledPart['Value'] };

type HandWrittenStatics = Omit<Statics<QuaternionClass<FloatScalar>>, keyof Classes['unrolled']>;

function quaternionStatics(
  name: string,
  scalar: FloatScalar,
  identity: () => QuaternionBase,
): HandWrittenStatics {
  const made = (op: string, list: List, out?: unknown): QuaternionBase =>
    identity()._result(`${name}.${op}`, list, out);
  const asVector = (op: keyof typeof STATICS, ...args: unknown[]): QuaternionBase => {
    const type = { name, denseKind: MATRICES, scalar, rows: 4, cols: 1, rowMajor: false };
    return made(op, read(op, scalar, 4, 1, STATICS[op](`${name}.${op}`, type, args)));
  };
  const fromXYZW = (op: string, x: unknown, y: unknown, z: unknown, w: unknown): QuaternionBase =>
    typeof x === 'number' && typeof y === 'number' && typeof z === 'number' && typeof w === 'number'
      ? identity().setXYZW(x, y, z, w)
      : made(
          op,
          [x, y, z, w].map((value) => checkNumber(`${name}.${op}`, value)),
        );
  return {
    identity,
    fromXYZW: (x: unknown, y: unknown, z: unknown, w: unknown) => fromXYZW('fromXYZW', x, y, z, w),
    fromWXYZ: (w: unknown, x: unknown, y: unknown, z: unknown) => fromXYZW('fromWXYZ', x, y, z, w),
    fromArray: (values: unknown, offset?: unknown) => asVector('fromArray', values, offset),
    fromJSON: (json: unknown) => asVector('fromJSON', json),
    from(other: unknown): QuaternionBase {
      if (other instanceof SpatialRotation) return identity().assign(other);
      if (other instanceof Dense || componentsOf(other).length === 4) return asVector('from', other);
      throw wrongType(`${name}.from`, 'a rotation, a 4-vector or an object of x, y, z and w', other);
    },
    fromTwoVectors(from: unknown, to: unknown, out?: unknown): QuaternionBase {
      const op = `${name}.fromTwoVectors`;
      const [a, b] = [from, to].map((vector) => unit(op, 'a vector', read(op, scalar, 3, 1, vector)));
      return made('fromTwoVectors', rotationBetween(a, b), out);
    },
    fromEuler(a: unknown, b: unknown, c: unknown, order: unknown, out?: unknown): QuaternionBase {
      const op = `${name}.fromEuler`;
      const angles = [a, b, c].map((angle) => checkFinite(op, 'an angle', angle));
      return made('fromEuler', quaternionOfEuler(op, angles, order), out);
    },
    unitRandom: (rng?: unknown, out?: unknown) =>
      made('unitRandom', randomRotation(`${name}.unitRandom`, rng), out),
  };
}

function defineAngleAxis(scalar: FloatScalar): Pick<RotationClasses, 'AngleAxis' | 'angleAxis'> {
  const name = `AngleAxis${SUFFIXES[scalar]}`;
  class Value extends AngleAxisBase {}
  const angleAxis = (): Value => new Value();
  const construct = (args: unknown[]): Value => {
    const op = `new ${name}`;
    checkArgumentCount(op, args, 2);
    if (args.length === 0) return angleAxis();
    checkNumber(op, args[0]);
    return angleAxis()._setChecked(op, args[0], read(op, scalar, 3, 1, args[1]));
  };
  const statics = {
    identity: angleAxis,
    fromQuaternion: (q: unknown, out?: unknown) =>
      rotationClasses(scalar).quaternion()._same(`${name}.fromQuaternion`, q).toAngleAxis(out),
    fromRotationMatrix: (matrix: unknown, out?: unknown) =>
      rotationClasses(scalar).unrolled.fromRotationMatrix(matrix).toAngleAxis(out),
    fromJSON(json: unknown): Value {
      const op = `${name}.fromJSON`;
      const fields = jsonFields(op, scalar, json);
      const axis = Array.from(checkList(op, fields.axis), (value) => checkNumber(op, value));
      if (axis.length !== 3) throw new ShapeError(`${op}: the axis takes 3 values, got ${axis.length}`);
      const value = angleAxis()._setChecked(op, fields.angle, axis);
      // Normalising a stored axis again could change its last digit.
      return Math.abs(lengthOf(axis) - 1) < 1e-6 ? value._set(value.angle, axis) : value;
    },
  };
  const constants = { _name: name, scalar, dimension: 3, _classes: rotationClasses };
  const AngleAxis = defineClass<AngleAxisClass<FloatScalar>>({ name, Value, construct, statics, constants });
  return { AngleAxis, angleAxis };
}

function defineRotations(scalar: FloatScalar): Classes {
  const name = `Quaternion${SUFFIXES[scalar]}`;
  const part = unrollOver(QuaternionBase.prototype, scalar === 'f32' ? unrollQuaternionf : unrollQuaterniond);
  const { Value } = part;
  const unrolled = part.statics as Classes['unrolled'];
  const methods = Value.prototype as QuaternionBase;
  const quaternion = (): QuaternionBase => new Value(0, 0, 0, 1) as QuaternionBase;
  const construct = (args: unknown[]): object => {
    if (args.length === 0) return quaternion();
    throw new TypeError(`new ${name}: takes no arguments; spell the order with fromXYZW or fromWXYZ`);
  };
  const statics = { ...unrolled, ...quaternionStatics(name, scalar, quaternion) };
  const constants = {
    [`_is${name}`]: true,
    _name: name,
    scalar,
    dimension: 3,
    _classes: rotationClasses,
    _fastClone: methods.clone,
    _fastConjugate: methods.conjugate,
    _fastMul: methods.mul,
    _fastDot: methods.dot,
    _fastAngularDistance: methods.angularDistance,
    _fastSlerp: methods.slerp,
    _fastRotate: methods.rotate,
    _fastRotationMatrix: methods.toRotationMatrix,
  };
  const Quaternion = defineClass<QuaternionClass<FloatScalar>>({
    name,
    Value,
    construct,
    statics,
    constants,
  });
  // V8 picks how to store a field from the first value. Fractions make it pick doubles now, and not change later.
  new Value(0.5, 0.5, 0.5, 0.5);
  return { Value, Quaternion, quaternion, unrolled, ...defineAngleAxis(scalar) };
}

/** The quaternion and axis-angle classes of a scalar. */
export const rotationClasses: (scalar: FloatScalar) => Classes = /* @__PURE__ */ perScalar(defineRotations);
