import { admits, type Blueprint } from '../../core/classes/blueprint.js';
import { furnish, instantiateBy, isUsersSubclass, makeBaseOfClasses } from '../../core/classes/define.js';
import type { Constructor, Furnished } from '../../core/classes/define.js';
import type { WorldName } from '../../core/classes/dense.js';
import { worldNamed } from '../../core/classes/worlds.js';
import { accelerate } from '../../core/fast/accelerate.js';
import type { Loops } from '../../core/fast/loops.js';
import type { FloatScalar } from '../../core/scalar.js';
import { ComplexDense } from './dense.js';
import { COMPLEX_STATICS, constructParts } from './statics.js';
import { complexWorldNamed, GenericComplexArray, GenericComplexMatrix } from './worlds.js';

function constructComplex(type: Blueprint, args: unknown[]): ComplexDense {
  return complexWorldNamed(type.world.name).wrap(constructParts(type, args));
}

function callStatic(constructor: Constructor, name: string, args: unknown[]): ComplexDense {
  const type = (constructor as Furnished)._blueprint;
  return complexWorldNamed(type.world.name).wrap(COMPLEX_STATICS[name](`${type.name}.${name}`, type, args));
}

function isComplexInstance(this: Furnished, value: unknown): boolean {
  if (!(value instanceof ComplexDense)) return false;
  if (isUsersSubclass(this)) return Object.prototype.isPrototypeOf.call(this.prototype, value);
  const type = this._blueprint;
  return (
    value._world.real.name === type.world.name &&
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
  world: WorldName,
  scalar: FloatScalar,
  rows: number | undefined,
  cols: number | undefined,
  rowMajor = false,
): Class {
  function Type(...args: unknown[]): ComplexDense {
    return instantiateBy(constructComplex, Type, new.target, args);
  }
  Type.prototype = (world === 'array' ? GenericComplexArray : GenericComplexMatrix).prototype;
  furnish(Type, { name, world: worldNamed(world), scalar, rows, cols, rowMajor }, BASE_OF_COMPLEX_CLASSES);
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
