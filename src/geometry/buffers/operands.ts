import { requireFloat, wrongType } from '../../core/checks.js';
import type { Access } from '../../core/classes/access.js';
import type { ClassSpec } from '../../core/classes/class-spec.js';
import type { Dense } from '../../core/classes/dense.js';
import type { FloatArray } from '../../core/fast/simd-batch.js';
import { TYPED_ARRAYS, type FloatScalar } from '../../core/scalar.js';
import type { Shape } from '../../core/shape.js';
import { isTypedArrayOf } from '../../core/views/maps.js';
import { matrixOf } from '../matrix-source.js';

/** A matrix of floats as the run time sees it. Only values of generated classes have a plain array in `_m`. */
export type FloatMatrix = Access & { readonly scalar: FloatScalar; readonly _m?: unknown };

/** The spec of a class of float matrices with a fixed shape. */
export type FixedType = ClassSpec & {
  readonly scalar: FloatScalar;
  readonly rows: number;
  readonly cols: number;
};

export function checkMatrix(op: string, value: unknown): FloatMatrix {
  // Quicker than `instanceof`, which walks a long chain of prototypes.
  if ((value as Dense | null | undefined)?._denseKind?.name !== 'matrix')
    throw wrongType(op, 'a matrix', value);
  requireFloat(op, value as Dense & Shape);
  return value as FloatMatrix;
}

/** A matrix, or the one that a transform gives. */
export function matrixFrom(op: string, source: unknown): FloatMatrix {
  return checkMatrix(op, matrixOf(op, source));
}

/** The column-major coefficients, in a list that no typed array overlaps. It may be the matrix's own. */
export function coefficientsOf(matrix: FloatMatrix): readonly number[] {
  const own = matrix._m;
  return (Array.isArray(own) ? own : matrix.toArray()) as number[];
}

export function checkFixedClass(op: string, value: unknown): FixedType {
  const type = typeof value === 'function' ? (value as { _spec?: ClassSpec })._spec : undefined;
  if (type?.denseKind.name !== 'matrix' || type.rows === undefined || type.cols === undefined) {
    throw wrongType(op, 'the class of a fixed matrix, such as Matrix4f', value);
  }
  requireFloat(op, type as ClassSpec & Shape);
  return type as FixedType;
}

export function checkFloats(op: string, name: string, scalar: FloatScalar, value: unknown): FloatArray {
  // The first test is much quicker, and the second also knows arrays from another realm.
  const isNative = scalar === 'f32' ? value instanceof Float32Array : value instanceof Float64Array;
  if (isNative || isTypedArrayOf(scalar, value)) return value as FloatArray;
  throw wrongType(op, `a ${TYPED_ARRAYS[scalar].name} for ${name}`, value);
}

export function newFloats(scalar: FloatScalar, length: number): FloatArray {
  return new TYPED_ARRAYS[scalar](length) as FloatArray;
}
