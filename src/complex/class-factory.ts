import { loops } from '../../generated/loops/index.js';
import { checkRequest } from '../class-factory.js';
import { checkFloatScalar } from '../core/checks.js';
import type { DenseKindName } from '../core/classes/dense.js';
import { SUFFIXES } from '../core/scalar.js';
import { defineLargeComplexClass } from './classes/define.js';
import type { ComplexClassFactory } from './types/classes.js';

function complexClassFactory<W extends DenseKindName>(op: string, denseKind: W): ComplexClassFactory<W> {
  const made = new Map<string, unknown>();
  return ((given: unknown, height: unknown, width: unknown, options: unknown): unknown => {
    const scalar = checkFloatScalar(op, given);
    const { stem, rows, cols, rowMajor } = checkRequest(op, denseKind, height, width, options);
    const name = `${stem}c${SUFFIXES[scalar]}`;
    if (!made.has(name))
      made.set(name, defineLargeComplexClass(loops, name, denseKind, scalar, rows, cols, rowMajor));
    return made.get(name);
  }) as ComplexClassFactory<W>;
}

/** The complex matrix class of any shape: `complexMatrixType('f64', 6, Dynamic)`. The scalar is that of each part. */
export const complexMatrixType: ComplexClassFactory<'matrix'> = /* @__PURE__ */ complexClassFactory(
  'complexMatrixType',
  'matrix',
);

/** The complex array class of any shape: `complexArrayType('f32', 13, 3)`. The scalar is that of each part. */
export const complexArrayType: ComplexClassFactory<'array'> = /* @__PURE__ */ complexClassFactory(
  'complexArrayType',
  'array',
);
