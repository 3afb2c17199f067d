import type { Scalar } from './scalar.js';

/** Stands for a dimension that is known only at run time. */
export const Dynamic: unique symbol = Symbol.for('orthant.Dynamic');

/** The type of a dimension that is known only at run time. */
export type Dynamic = number;

/** Tells `resize` to keep a dimension as it is. */
export const NoChange: unique symbol = Symbol.for('orthant.NoChange');

/** The most coefficients, rows or columns that a value or a view may have. */
export const MAX_SIZE = 1073741824;

export const FIXED_ROWS = 1;
export const FIXED_COLS = 2;
export const FIXED = 3;
export const ROW_MAJOR = 4;
/** The traits that a result of the same shape inherits. */
export const LAYOUT = 7;
export const READ_ONLY = 8;
/** Reading may throw or run a user's code, so it must be over before anything is written. */
export const FALLIBLE = 16;
/** The coefficients belong to this value, which may therefore be resized. */
export const OWNER = 32;

export interface Shape {
  readonly scalar: Scalar;
  readonly rows: number;
  readonly cols: number;
  /** A set of the bits above. */
  readonly traits: number;
}

export function shapeOf(scalar: Scalar, rows: number, cols: number, traits: number): Shape {
  return { scalar, rows, cols, traits };
}

export function transposedFixedness(traits: number): number {
  return ((traits & FIXED_ROWS) << 1) | ((traits & FIXED_COLS) >> 1);
}

export function transposedShape({ scalar, rows, cols, traits }: Shape): Shape {
  return shapeOf(scalar, cols, rows, transposedFixedness(traits));
}

export function productShape(a: Shape, b: Shape): Shape {
  return shapeOf(a.scalar, a.rows, b.cols, (a.traits & FIXED_ROWS) | (b.traits & FIXED_COLS));
}

/** The shape of a coefficient-wise result: it keeps each dimension that either side fixes. */
export function commonShape(a: Shape, b: Shape, scalar: Scalar = a.scalar): Shape {
  return shapeOf(scalar, a.rows, a.cols, (a.traits & LAYOUT) | (b.traits & FIXED));
}

/** Whether a vector lies along a row. A 1x1 does so only where its type leaves the columns open. */
export function isRow({ rows, cols, traits }: Shape): boolean {
  return rows === 1 && (cols !== 1 || (traits & FIXED) === FIXED_ROWS);
}

export function label({ rows, cols }: Pick<Shape, 'rows' | 'cols'>): string {
  return `${rows}x${cols}`;
}
