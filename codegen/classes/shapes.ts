import type { DenseKindName } from '../../src/core/classes/dense.js';
import { SUFFIXES, type NumericScalar } from '../../src/core/scalar.js';

/** A dimension in a class name: a size, or `'X'` for a dynamic one. */
export type Extent = number | 'X';

export interface ClassShape<N extends Extent = number> {
  readonly denseKind: DenseKindName;
  readonly scalar: NumericScalar;
  readonly rows: N;
  readonly cols: N;
  /** For a quaternion or a transform, which is stored as a matrix of this shape is: its name without the suffix. */
  readonly stem?: string;
}

const SHIPPED_SIZES = [1, 2, 3, 4];

/** After `Array`, these digits are rows and columns, and any others are the length of a column. */
export const DIGIT_PAIR = /^[2-4]{2}$/;

/** Past this many coefficients, a class visits them in loops. */
const UNROLLED_COEFFICIENTS = 64;

function stem({ denseKind, rows, cols }: ClassShape<Extent>): string {
  const isArray = denseKind === 'array';
  const isDynamic = rows === 'X' || cols === 'X';
  if (cols === 1 && isArray && DIGIT_PAIR.test(String(rows))) return `Array${rows}x1`;
  if (cols === 1) return `${isArray ? 'Array' : 'Vector'}${rows}`;
  if (rows === 1) return `${isArray ? 'RowArray' : 'RowVector'}${cols}`;
  if (isArray) return `Array${rows}${isDynamic || DIGIT_PAIR.test(`${rows}${cols}`) ? '' : 'x'}${cols}`;
  if (rows === cols) return `Matrix${rows}`;
  return `Matrix${rows}${isDynamic ? '' : 'x'}${cols}`;
}

export function nameOf(shape: ClassShape<Extent>): string {
  return (shape.stem ?? stem(shape)) + SUFFIXES[shape.scalar];
}

export function matrixShape(scalar: NumericScalar, rows: number, cols: number): ClassShape {
  return { denseKind: 'matrix', scalar, rows, cols };
}

export function transposedShape(shape: ClassShape): ClassShape {
  return { ...shape, rows: shape.cols, cols: shape.rows };
}

export function columnShape(shape: ClassShape, rows = shape.rows): ClassShape {
  return { ...shape, rows, cols: 1 };
}

/**
 * The test that `object` has the storage of this class. `?.` would compile to more, and slower, code. And V8 removes a view
 * that fails the test only if the flag is compared, not tested for truth.
 */
export function isOfClass(object: string, shape: ClassShape, isDefined = false): string {
  const flag = `${object}._is${nameOf(shape)}${takesAnyStorage(shape) ? ' === true' : ''}`;
  return `${isDefined ? '' : `${object} !== undefined && `}${object} !== null && ${flag}`;
}

/** The class in words, for its hover. */
export function summaryOf({ denseKind, scalar, rows, cols }: ClassShape<Extent>): string {
  const count = (size: Extent): string => (size === 'X' ? 'any number of' : String(size));
  if (rows === 1 || cols === 1) {
    const kind = `${cols === 1 ? 'column' : 'row'} ${denseKind === 'array' ? 'array' : 'vector'}`;
    return `A ${kind} of ${count(cols === 1 ? rows : cols)} \`${scalar}\` coefficients.`;
  }
  return `${denseKind === 'array' ? 'An array' : 'A matrix'} of \`${scalar}\` with ${count(rows)} rows and ${count(cols)} columns.`;
}

/** The public type of a class's values, and its type arguments. */
export function typeOf({ denseKind, scalar, rows, cols }: ClassShape<Extent>): {
  generic: string;
  parameters: string;
} {
  const sizes = [rows, cols].map((size) => (size === 'X' ? 'Dynamic' : size));
  return {
    generic: denseKind === 'array' ? 'CoeffArray' : 'Matrix',
    parameters: `'${scalar}', ${sizes.join(', ')}`,
  };
}

function shapesOver<N extends Extent>(sizes: readonly N[]): ClassShape<N>[] {
  return (['matrix', 'array'] as const).flatMap((denseKind) =>
    (['f32', 'f64', 'i32'] as const).flatMap((scalar) =>
      sizes.flatMap((rows) => sizes.map((cols) => ({ denseKind, scalar, rows, cols }))),
    ),
  );
}

export const FIXED_SHAPES: readonly ClassShape[] = shapesOver(SHIPPED_SIZES).filter(
  ({ rows, cols }) => rows * cols > 1,
);

export const DYNAMIC_SHAPES: readonly ClassShape<Extent>[] = shapesOver<Extent>([
  ...SHIPPED_SIZES,
  'X',
]).filter(({ rows, cols }) => rows === 'X' || cols === 'X');

/** Whether the package itself has a class of this shape. */
export function isShipped({ rows, cols }: ClassShape<Extent>): boolean {
  return (
    [rows, cols].every((size) => size === 'X' || SHIPPED_SIZES.includes(size)) && !(rows === 1 && cols === 1)
  );
}

/** Whether the class has a class of small views beside it. */
export function hasViews(shape: ClassShape): boolean {
  return isShipped(shape) && !shape.stem;
}

/**
 * Whether its methods copy an operand or an `out` of another storage, and do not fall back. Once a method has fallen back
 * anywhere in a program, V8 keeps that call, and can no longer remove the temporary vectors that it is passed.
 */
export function takesAnyStorage(shape: ClassShape): boolean {
  return hasViews(shape) && hasFields(shape);
}

export function isLooped({ rows, cols }: ClassShape): boolean {
  return rows * cols > UNROLLED_COEFFICIENTS;
}

/** Whether code that merely moves its coefficients is too long for V8 to inline. A loop or a call is then as fast, and shorter. */
export function isLong({ rows, cols }: ClassShape): boolean {
  return rows * cols > 9;
}

/** Whether `shape` is one of `shapes`. */
export function isAmong(shape: ClassShape, shapes: readonly ClassShape[]): boolean {
  const name = nameOf(shape);
  return shapes.some((other) => nameOf(other) === name);
}

/** Vectors of up to four keep their coefficients in fields, which V8 can turn into registers. */
export function hasFields({ rows, cols }: ClassShape): boolean {
  return (rows === 1 || cols === 1) && rows * cols <= 4;
}

/** `x`, `y` and so on, for a class that has fields. */
export function componentsOf({ rows, cols }: ClassShape): string[] {
  return ['x', 'y', 'z', 'w'].slice(0, rows * cols);
}

export function isFloat({ scalar }: ClassShape): boolean {
  return scalar !== 'i32';
}
