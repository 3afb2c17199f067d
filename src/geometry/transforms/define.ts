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
import { defineConstants, type Fallback, type UnrolledPart } from '../../core/classes/unrolled.js';
import { SUFFIXES, type FloatScalar } from '../../core/scalar.js';
import { constructorOf, fallbackTo, perScalar } from '../transformation.js';
import { read } from '../values.js';
import { AFFINE, holds, SCALING, TRANSLATION } from './kinds.js';
import { TransformBase } from './transform.js';

interface MatrixClass {
  fromJSON(json: unknown): { toArray(): number[] };
  fromArray(values: ArrayLike<number>, offset?: number): { toArray(): number[] };
}

/** The transforms of one scalar and dimension. All kinds share `Value`. */
export interface Family {
  readonly Value: UnrolledPart['Value'];
  readonly Homogeneous: MatrixClass;
  /** The class that users name, by kind. */
  readonly classes: Record<number, object>;
}

function families(
  dimension: number,
  parts: Record<FloatScalar, [unroll: (generic: Fallback) => UnrolledPart, Homogeneous: MatrixClass]>,
): (scalar: FloatScalar) => Family {
  const _identity = (scalar: FloatScalar, kind: number): object => new (familyOf(scalar).Value)(kind);
  const familyOf = perScalar((scalar): Family => {
    const [unroll, Homogeneous] = parts[scalar];
    const { Value } = unroll(fallbackTo(TransformBase.prototype));
    const family: Family = { Value, Homogeneous, classes: {} };
    defineConstants(Value.prototype, {
      [`_isTransform${dimension}${SUFFIXES[scalar]}`]: true,
      scalar,
      dimension,
      _identity,
    });
    Object.defineProperty(Value.prototype, 'constructor', {
      get(this: TransformBase): object {
        return this._kind ? transformClass(familyOf, scalar, this._kind) : Value;
      },
    });
    Object.setPrototypeOf(Value.prototype, TransformBase.prototype);
    return family;
  });
  return familyOf;
}

export const inPlane = /* @__PURE__ */ families(2, {
  f32: [unrollTransform2f, Matrix3f],
  f64: [unrollTransform2d, Matrix3d],
});

export const inSpace = /* @__PURE__ */ families(3, {
  f32: [unrollTransform3f, Matrix4f],
  f64: [unrollTransform3d, Matrix4d],
});

function defineKind({ Value, Homogeneous }: Family, kind: number): object {
  const identity = (): TransformBase => new Value(kind) as TransformBase;
  const model = identity();
  const { _name: name, scalar, dimension } = model;
  const converted = (op: string, source: unknown): TransformBase => {
    if (source instanceof Dense)
      return model._checked(op, kind, read(op, scalar, dimension + 1, dimension + 1, source));
    const lifted = model._lifted(op, source);
    return holds(kind, lifted._kind) ? lifted.clone(identity()) : model._checked(op, kind, lifted._m);
  };
  const make = (args: unknown[]): TransformBase => {
    const op = `new ${name}`;
    if (args.length === 0) return identity();
    if (kind === TRANSLATION) return model._translation(op, args);
    if (kind === SCALING) return model._scaling(op, args);
    checkArgumentCount(op, args, 1);
    return converted(op, args[0]);
  };
  const placed = (position: unknown, orientation: unknown, scale: unknown): TransformBase =>
    identity().translate(position).rotate(orientation).scale(scale);
  const Class = constructorOf(name, Value.prototype, make, {
    identity,
    from: (source: unknown) => converted(`${name}.from`, source),
    fromArray: (values: ArrayLike<number>, offset?: number) =>
      model._checked(`${name}.fromArray`, kind, Homogeneous.fromArray(values, offset).toArray()),
    fromJSON: (json: unknown) =>
      model._checked(`${name}.fromJSON`, kind, Homogeneous.fromJSON(json).toArray()),
    ...(holds(kind, AFFINE) ? { fromPositionOrientationScale: placed } : {}),
  });
  function isInstance(this: { prototype: object }, value: unknown): boolean {
    return (
      Object.prototype.isPrototypeOf.call(this.prototype, value as object) &&
      (value as TransformBase)._kind === kind
    );
  }
  return Object.defineProperty(Class, Symbol.hasInstance, { value: isInstance });
}

/** The class of one kind of transform. */
export function transformClass<Class>(
  space: (scalar: FloatScalar) => Family,
  scalar: FloatScalar,
  kind: number,
): Class {
  const family = space(scalar);
  return (family.classes[kind] ??= defineKind(family, kind)) as Class;
}
