import { SUFFIXES, type FloatScalar, type Scalar } from '../../src/core/scalar.js';
import { KIND_NAMES } from '../../src/geometry/transforms/kinds.js';
import { isCompositeCategory, type CompositeCategory } from '../../src/runtime/composites.js';
import { hasFields, isShipped, matrixShape, nameOf } from '../classes/shapes.js';

// How each type of value is named, typed and stored.

/** The type of a value that is made of coefficients. A composite, such as a sphere, is one column of them. */
export interface ValueType {
  readonly category: 'matrix' | 'array' | 'quaternion' | 'transform' | CompositeCategory;
  readonly scalar: Scalar;
  readonly rows: number;
  readonly cols: number;
  /** Of a transform. */
  readonly kind?: number;
}

/** The class of each composite without its suffix, and how many numbers it has. */
const COMPOSITES: readonly (readonly [
  stem: string,
  category: CompositeCategory,
  size: number,
  dimension: number,
])[] = [
  ['AngleAxis', 'angleAxis', 4, 3],
  ['Rotation2D', 'rotation2D', 1, 2],
  ['AlignedBox2', 'box', 4, 2],
  ['AlignedBox3', 'box', 6, 3],
  ['Hyperplane2', 'plane', 3, 2],
  ['Hyperplane3', 'plane', 4, 3],
  ['ParametrizedLine2', 'line', 4, 2],
  ['ParametrizedLine3', 'line', 6, 3],
  ['Sphere3', 'sphere', 4, 3],
  ['Frustum', 'frustum', 25, 3],
];

function compositeOf({ category, rows }: ValueType): (typeof COMPOSITES)[number] {
  return COMPOSITES.find(([, own, size]) => own === category && size === rows)!;
}

export function isComposite({ category }: ValueType): boolean {
  return isCompositeCategory(category);
}

/** The dimension of the space that a composite lies in. */
export function dimensionOf(valueType: ValueType): number {
  return compositeOf(valueType)[3];
}

/** The type of the composite whose class has this name. */
export function compositeNamed(name: string): ValueType | undefined {
  const types = COMPOSITES.flatMap(([, category, rows]) =>
    (['f64', 'f32'] as const).map((scalar) => ({ category, scalar, rows, cols: 1 })),
  );
  return types.find((valueType) => storageName(valueType) === name);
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
export function storageName(valueType: ValueType): string {
  const { category, scalar, rows, cols } = valueType;
  if (isComposite(valueType))
    return compositeOf(valueType)[0] + (category === 'frustum' ? '' : SUFFIXES[scalar as FloatScalar]);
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

export function hasShippedClass(valueType: ValueType): boolean {
  const { scalar, rows, cols } = valueType;
  return isComposite(valueType) || (scalar !== 'bool' && isShipped(matrixShape(scalar, rows, cols)));
}

export function isInFields(valueType: ValueType): boolean {
  const { scalar, rows, cols } = valueType;
  return (
    !isComposite(valueType) &&
    scalar !== 'bool' &&
    rows * cols > 1 &&
    hasFields(matrixShape(scalar, rows, cols))
  );
}

/** The type, as the name to import and its arguments. */
export function typeOf(valueType: ValueType, isReadOnly: boolean): [name: string, parameters: string] {
  const { category, scalar, rows, cols } = valueType;
  if (isTransformation(valueType) || isComposite(valueType) || (hasShippedClass(valueType) && !isReadOnly))
    return [className(valueType), ''];
  return [
    `${isReadOnly ? 'Readonly' : ''}${category === 'array' ? 'CoeffArray' : 'Matrix'}`,
    `<'${scalar}', ${rows}, ${cols}>`,
  ];
}
