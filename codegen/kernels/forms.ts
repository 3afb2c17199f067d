import type { Scalar } from '../../src/core/scalar.js';
import { KIND_NAMES } from '../../src/geometry/transforms/kinds.js';
import { hasFields, isShipped, matrixShape, nameOf } from '../classes/shapes.js';

// How each form of value is named, typed and stored.

/** The type of a value that is made of coefficients. */
export interface Form {
  readonly world: 'matrix' | 'array' | 'quaternion' | 'transform';
  readonly scalar: Scalar;
  readonly rows: number;
  readonly cols: number;
  /** Of a transform. */
  readonly kind?: number;
}

export function isSameForm(a: Form, b: Form): boolean {
  return (
    a.world === b.world &&
    a.scalar === b.scalar &&
    a.rows === b.rows &&
    a.cols === b.cols &&
    a.kind === b.kind
  );
}

/** The name in the flag that its generated class carries. Masks have no such class. */
export function storageName({ world, scalar, rows, cols }: Form): string {
  if (scalar === 'bool') return `${world === 'array' ? 'ArrayMask' : 'Mask'}${rows}x${cols}`;
  const stem =
    world === 'quaternion' ? 'Quaternion' : world === 'transform' ? `Transform${rows - 1}` : undefined;
  return nameOf({ world: world === 'array' ? world : 'matrix', scalar, rows, cols, stem });
}

export function className(form: Form): string {
  return storageName(form).replace('Transform', KIND_NAMES[form.kind as number]);
}

export function isMotion({ world }: Form): boolean {
  return world === 'quaternion' || world === 'transform';
}

export function hasShippedClass({ scalar, rows, cols }: Form): boolean {
  return scalar !== 'bool' && isShipped(matrixShape(scalar, rows, cols));
}

export function isInFields({ scalar, rows, cols }: Form): boolean {
  return scalar !== 'bool' && rows * cols > 1 && hasFields(matrixShape(scalar, rows, cols));
}

/** The type, as the name to import and its arguments. */
export function typeOf(form: Form, isReadOnly: boolean): [name: string, parameters: string] {
  const { world, scalar, rows, cols } = form;
  if (isMotion(form) || (hasShippedClass(form) && !isReadOnly)) return [className(form), ''];
  return [
    `${isReadOnly ? 'Readonly' : ''}${world === 'array' ? 'CoeffArray' : 'Matrix'}`,
    `<'${scalar}', ${rows}, ${cols}>`,
  ];
}
