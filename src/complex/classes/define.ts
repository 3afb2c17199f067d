import { admits, type ClassSpec } from '../../core/classes/class-spec.js';
import {
  installStatics,
  instantiateBy,
  isUsersSubclass,
  makeBaseOfClasses,
} from '../../core/classes/define.js';
import type { Constructor, SpecifiedClass } from '../../core/classes/define.js';
import type { DenseKindName } from '../../core/classes/dense.js';
import { denseKindNamed } from '../../core/classes/dense-kinds.js';
import { accelerate } from '../../core/fast/accelerate.js';
import type { Loops } from '../../core/fast/loops.js';
import type { FloatScalar } from '../../core/scalar.js';
import { ComplexDense } from './dense.js';
import { COMPLEX_STATICS, constructParts } from './statics.js';
import { complexWorldNamed, GenericComplexArray, GenericComplexMatrix } from './dense-kinds.js';

function constructComplex(type: ClassSpec, args: unknown[]): ComplexDense {
  return complexWorldNamed(type.denseKind.name).wrap(constructParts(type, args));
}

function callStatic(constructor: Constructor, name: string, args: unknown[]): ComplexDense {
  const type = (constructor as SpecifiedClass)._spec;
  return complexWorldNamed(type.denseKind.name).wrap(
    COMPLEX_STATICS[name](`${type.name}.${name}`, type, args),
  );
}

function isComplexInstance(this: SpecifiedClass, value: unknown): boolean {
  if (!(value instanceof ComplexDense)) return false;
  if (isUsersSubclass(this)) return Object.prototype.isPrototypeOf.call(this.prototype, value);
  const type = this._spec;
  return (
    value._denseKind.real.name === type.denseKind.name &&
    value.scalar === type.scalar &&
    admits(type, value.rows, value.cols)
  );
}

const BASE_OF_COMPLEX_CLASSES = /* @__PURE__ */ makeBaseOfClasses(
  COMPLEX_STATICS,
  callStatic,
  isComplexInstance,
);

/** A complex class. A dynamic dimension is `undefined`. */
export function defineComplexClass<Class>(
  name: string,
  denseKind: DenseKindName,
  scalar: FloatScalar,
  rows: number | undefined,
  cols: number | undefined,
  rowMajor = false,
): Class {
  function Type(...args: unknown[]): ComplexDense {
    return instantiateBy(constructComplex, Type, new.target, args);
  }
  Type.prototype = (denseKind === 'array' ? GenericComplexArray : GenericComplexMatrix).prototype;
  installStatics(
    Type,
    { name, denseKind: denseKindNamed(denseKind), scalar, rows, cols, rowMajor },
    BASE_OF_COMPLEX_CLASSES,
  );
  return Type as Class;
}

/** A complex class whose values may be large, so it brings the fast loops with it. */
export function defineLargeComplexClass<Class>(
  loops: Loops,
  ...definition: Parameters<typeof defineComplexClass>
): Class {
  accelerate(loops);
  return defineComplexClass(...definition);
}
