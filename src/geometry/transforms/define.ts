import { unrollTransform2d } from '../../../generated/geometry/Transform2d.js';
import { unrollTransform2f } from '../../../generated/geometry/Transform2f.js';
import { unrollTransform3d } from '../../../generated/geometry/Transform3d.js';
import { unrollTransform3f } from '../../../generated/geometry/Transform3f.js';
import { Matrix3d } from '../../../generated/Matrix3d.js';
import { Matrix3f } from '../../../generated/Matrix3f.js';
import { Matrix4d } from '../../../generated/Matrix4d.js';
import { Matrix4f } from '../../../generated/Matrix4f.js';
import { checkArgumentCount } from '../../core/checks.js';
import { Dense } from '../../core/classes/dense.js';
import { defineConstants, type Unrolled, type UnrolledPart } from '../../core/classes/unrolled.js';
import { SUFFIXES, type FloatScalar } from '../../core/scalar.js';
import { defineClass, perScalar, unrollOver } from '../define-class.js';
import type { Dimension } from '../types/operands.js';
import type { AffineClass, TransformKind, TransformStatics } from '../types/transforms.js';
import type { Statics } from '../types/members.js';
import { read } from '../values.js';
import { AFFINE, holds, SCALING, TRANSLATION } from './kinds.js';
import { kindOf, TransformBase } from './transform.js';

type AnyKindClass = TransformStatics<FloatScalar, Dimension, TransformKind>;

interface MatrixClass {
  fromJSON(json: unknown): object;
  fromArray(values: ArrayLike<number>, offset?: number): object;
}

/** The transforms of one scalar and dimension. All kinds share `Value`. */
export interface TransformClasses {
  readonly Value: UnrolledPart['Value'];
  readonly unrolled: { fromPositionOrientationScale(kind: number, ...operands: unknown[]): TransformBase };
  readonly Homogeneous: MatrixClass;
  /** The class that users name, by kind. */
  readonly byKind: Record<number, object>;
}

function transformClassesOf(
  dimension: number,
  parts: Record<FloatScalar, [unroll: typeof unrollTransform3d, Homogeneous: MatrixClass]>,
): (scalar: FloatScalar) => TransformClasses {
  const _prototypes = (scalar: FloatScalar): object => classesOf(scalar).Value.prototype;
  const classesOf = perScalar((scalar): TransformClasses => {
    const [unroll, Homogeneous] = parts[scalar];
    const { Value, statics } = unrollOver(TransformBase.prototype, unroll);
    defineConstants(Value.prototype, {
      [`_isTransform${dimension}${SUFFIXES[scalar]}`]: true,
      scalar,
      dimension,
      _Value: Value,
      _prototypes,
    });
    Object.defineProperty(Value.prototype, 'constructor', {
      get(this: TransformBase): object {
        return this._kind ? transformClass(classesOf, scalar, this._kind) : Value;
      },
    });
    return { Value, unrolled: statics as TransformClasses['unrolled'], Homogeneous, byKind: {} };
  });
  return classesOf;
}

export const inPlane = /* @__PURE__ */ transformClassesOf(2, {
  f32: [unrollTransform2f, Matrix3f],
  f64: [unrollTransform2d, Matrix3d],
});

export const inSpace = /* @__PURE__ */ transformClassesOf(3, {
  f32: [unrollTransform3f, Matrix4f],
  f64: [unrollTransform3d, Matrix4d],
});

function defineKind({ Value, unrolled, Homogeneous }: TransformClasses, kind: number): object {
  const identity = (): TransformBase => new Value(kind) as TransformBase;
  const model = identity();
  const { _name: name, scalar, dimension } = model;
  const [newOp, fromOp, arrayOp] = [`new ${name}`, `${name}.from`, `${name}.fromArray`];
  const converted = (op: string, source: unknown): TransformBase => {
    if (source instanceof Dense)
      return model._checked(op, kind, read(op, scalar, dimension + 1, dimension + 1, source));
    const given = model._source(op, source);
    const list = model._listOf(op, given);
    return holds(kind, kindOf(given)) ? model._result(op, kind, list) : model._checked(op, kind, list);
  };
  const construct = (args: unknown[]): TransformBase => {
    if (args.length === 0) return identity();
    if (kind === TRANSLATION) return model._result(newOp, kind, model._translation(newOp, args));
    if (kind === SCALING) return model._result(newOp, kind, model._scaling(newOp, args));
    checkArgumentCount(newOp, args, 1);
    return converted(newOp, args[0]);
  };
  const affineStatics: Omit<Statics<AffineClass<FloatScalar, Dimension, 'affine'>>, keyof AnyKindClass> = {
    fromPositionOrientationScale: (position: unknown, orientation: unknown, scale: unknown) =>
      unrolled.fromPositionOrientationScale(kind, position, orientation, scale),
  };
  const statics = {
    identity,
    from: (source: unknown) => converted(fromOp, source),
    fromArray: (values: ArrayLike<number>, offset?: number, out?: unknown) =>
      model._checked(arrayOp, kind, (Homogeneous.fromArray(values, offset) as Unrolled)._m, out),
    fromJSON: (json: unknown) =>
      model._checked(`${name}.fromJSON`, kind, (Homogeneous.fromJSON(json) as Unrolled)._m),
    ...(holds(kind, AFFINE) ? affineStatics : {}),
  };
  function isInstance(this: { prototype: object }, value: unknown): boolean {
    return (
      Object.prototype.isPrototypeOf.call(this.prototype, value as object) &&
      (value as TransformBase)._kind === kind
    );
  }
  return defineClass<AnyKindClass>({ name, Value, construct, statics, isInstance });
}

/** The class of one kind of transform. */
export function transformClass<Class>(
  space: (scalar: FloatScalar) => TransformClasses,
  scalar: FloatScalar,
  kind: number,
): Class {
  const classes = space(scalar);
  return (classes.byKind[kind] ??= defineKind(classes, kind)) as Class;
}
