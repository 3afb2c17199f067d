import type { Scalar } from '../../src/core/scalar.js';
import { KIND_NAMES } from '../../src/geometry/transforms/kinds.js';
import { hasFields, isShipped, matrixShape, nameOf } from '../classes/shapes.js';

// How each type of value is named, typed and stored.

/** The type of a value that is made of coefficients. */
export interface ValueType {
  readonly category: 'matrix' | 'array' | 'quaternion' | 'transform';
  readonly scalar: Scalar;
  readonly rows: number;
  readonly cols: number;
  /** Of a transform. */
  readonly kind?: number;
}

export function isSameType(a: ValueType, b: ValueType): boolean {
  return (
    a.category === b.category &&
    a.scalar === b.scalar &&
    a.rows === b.rows &&
    a.cols === b.cols &&
    a.kind === b.kind
  );
}

/** The name in the flag that its generated class carries. Masks have no such class. */
export function storageName({ category, scalar, rows, cols }: ValueType): string {
  if (scalar === 'bool') return `${category === 'array' ? 'ArrayMask' : 'Mask'}${rows}x${cols}`;
  const stem =
    category === 'quaternion' ? 'Quaternion' : category === 'transform' ? `Transform${rows - 1}` : undefined;
  return nameOf({ denseKind: category === 'array' ? category : 'matrix', scalar, rows, cols, stem });
}

export function className(valueType: ValueType): string {
  return storageName(valueType).replace('Transform', KIND_NAMES[valueType.kind as number]);
}

export function isTransformation({ category }: ValueType): boolean {
  return category === 'quaternion' || category === 'transform';
}

export function hasShippedClass({ scalar, rows, cols }: ValueType): boolean {
  return scalar !== 'bool' && isShipped(matrixShape(scalar, rows, cols));
}

export function isInFields({ scalar, rows, cols }: ValueType): boolean {
  return scalar !== 'bool' && rows * cols > 1 && hasFields(matrixShape(scalar, rows, cols));
}

/** The type, as the name to import and its arguments. */
export function typeOf(valueType: ValueType, isReadOnly: boolean): [name: string, parameters: string] {
  const { category, scalar, rows, cols } = valueType;
  if (isTransformation(valueType) || (hasShippedClass(valueType) && !isReadOnly))
    return [className(valueType), ''];
  return [
    `${isReadOnly ? 'Readonly' : ''}${category === 'array' ? 'CoeffArray' : 'Matrix'}`,
    `<'${scalar}', ${rows}, ${cols}>`,
  ];
}
