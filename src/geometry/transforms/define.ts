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
import { defineConstants, type UnrolledPart } from '../../core/classes/unrolled.js';
import { SUFFIXES, type FloatScalar } from '../../core/scalar.js';
import { defineClass, perScalar, unrollOver } from '../define-class.js';
import type { Dimension } from '../types/operands.js';
import type { AffineClass, TransformKind, TransformStatics } from '../types/transforms.js';
import type { Statics } from '../types/members.js';
import { read } from '../values.js';
import { AFFINE, holds, SCALING, TRANSLATION } from './kinds.js';
import { TransformBase } from './transform.js';

type AnyKindClass = TransformStatics<FloatScalar, Dimension, TransformKind>;

interface MatrixClass {
  fromJSON(json: unknown): { toArray(): number[] };
  fromArray(values: ArrayLike<number>, offset?: number): { toArray(): number[] };
}

/** The transforms of one scalar and dimension. All kinds share `Value`. */
export interface TransformClasses {
  readonly Value: UnrolledPart['Value'];
  readonly Homogeneous: MatrixClass;
  /** The class that users name, by kind. */
  readonly byKind: Record<number, object>;
}

function transformClassesOf(
  dimension: number,
  parts: Record<FloatScalar, [unroll: typeof unrollTransform3d, Homogeneous: MatrixClass]>,
): (scalar: FloatScalar) => TransformClasses {
  const _identity = (scalar: FloatScalar, kind: number): object => new (classesOf(scalar).Value)(kind);
  const classesOf = perScalar((scalar): TransformClasses => {
    const [unroll, Homogeneous] = parts[scalar];
    const { Value } = unrollOver(TransformBase.prototype, unroll);
    const { clone, mul, inverse } = Value.prototype as TransformBase;
    defineConstants(Value.prototype, {
      [`_isTransform${dimension}${SUFFIXES[scalar]}`]: true,
      scalar,
      dimension,
      _identity,
      _fastClone: clone,
      _fastMul: mul,
      _fastInverse: inverse,
    });
    Object.defineProperty(Value.prototype, 'constructor', {
      get(this: TransformBase): object {
        return this._kind ? transformClass(classesOf, scalar, this._kind) : Value;
      },
    });
    return { Value, Homogeneous, byKind: {} };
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

function defineKind({ Value, Homogeneous }: TransformClasses, kind: number): object {
  const identity = (): TransformBase => new Value(kind) as TransformBase;
  const model = identity();
  const { _name: name, scalar, dimension } = model;
  const converted = (op: string, source: unknown): TransformBase => {
    if (source instanceof Dense)
      return model._checked(op, kind, read(op, scalar, dimension + 1, dimension + 1, source));
    const given = model._asTransform(op, source);
    return holds(kind, given._kind) ? given.clone(identity()) : model._checked(op, kind, given._m);
  };
  const construct = (args: unknown[]): TransformBase => {
    const op = `new ${name}`;
    if (args.length === 0) return identity();
    if (kind === TRANSLATION) return model._translation(op, args);
    if (kind === SCALING) return model._scaling(op, args);
    checkArgumentCount(op, args, 1);
    return converted(op, args[0]);
  };
  const affineStatics: Omit<Statics<AffineClass<FloatScalar, Dimension, 'affine'>>, keyof AnyKindClass> = {
    fromPositionOrientationScale: (position: unknown, orientation: unknown, scale: unknown) =>
      identity().translate(position).rotate(orientation).scale(scale),
  };
  const statics = {
    identity,
    from: (source: unknown) => converted(`${name}.from`, source),
    fromArray: (values: ArrayLike<number>, offset?: number) =>
      model._checked(`${name}.fromArray`, kind, Homogeneous.fromArray(values, offset).toArray()),
    fromJSON: (json: unknown) =>
      model._checked(`${name}.fromJSON`, kind, Homogeneous.fromJSON(json).toArray()),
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
