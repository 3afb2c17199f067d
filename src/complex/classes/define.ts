import { defineClass, type Family } from '../../core/classes/define.js';
import { specOf, type ClassArguments } from '../../core/classes/real-family.js';
import { accelerate } from '../../core/fast/accelerate.js';
import type { Loops } from '../../core/fast/loops.js';
import { GenericComplexArray, GenericComplexMatrix } from './dense-kinds.js';
import { ComplexDense } from './dense.js';
import { COMPLEX_STATICS, constructComplex } from './statics.js';

const COMPLEX_FAMILY: Family = {
  construct: constructComplex,
  statics: COMPLEX_STATICS,
  isKind: (spec, value): value is ComplexDense =>
    value instanceof ComplexDense && value._denseKind.real.name === spec.denseKind.name,
};

/** A complex class. Its arguments describe each of the two parts. */
export function defineComplexClass<Class>(...args: ClassArguments): Class {
  const spec = specOf(...args);
  const Generic = spec.denseKind.name === 'array' ? GenericComplexArray : GenericComplexMatrix;
  return defineClass(COMPLEX_FAMILY, spec, Generic.prototype);
}

/** A complex class whose values may be large, so it brings the fast loops with it. */
export function defineLargeComplexClass<Class>(loops: Loops, ...args: ClassArguments): Class {
  accelerate(loops);
  return defineComplexClass(...args);
}
