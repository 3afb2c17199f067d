import { accelerate } from '../fast/accelerate.js';
import type { Loops } from '../fast/loops.js';
import { defineClass } from './define.js';
import { genericPrototype, REAL_FAMILY, specOf, type ClassArguments } from './real-family.js';

/** A real class whose values may be large, so it brings the fast loops with it. */
export function defineLargeClass<Class>(loops: Loops, ...args: ClassArguments): Class {
  accelerate(loops);
  const spec = specOf(...args);
  return defineClass(REAL_FAMILY, spec, genericPrototype(spec.denseKind));
}
