import { checkCount, checkSizeLimit } from '../checks.js';
import { ShapeError } from '../errors.js';
import type { Scalar } from '../scalar.js';
import { FIXED_COLS, FIXED_ROWS, ROW_MAJOR, shapeOf, type Shape } from '../shape.js';
import type { DenseKind } from './dense.js';

/** What a class such as `Matrix3Xd` stands for. A dynamic dimension is `undefined`. */
export interface ClassSpec {
  readonly name: string;
  readonly denseKind: DenseKind;
  readonly scalar: Scalar;
  readonly rows: number | undefined;
  readonly cols: number | undefined;
  readonly rowMajor: boolean;
}

/** How many sizes the statics of this class take first. */
export function sizeCount({ rows, cols }: ClassSpec): number {
  if (rows !== undefined && cols !== undefined) return 0;
  return rows === 1 || cols === 1 ? 1 : 2;
}

export function admits(type: ClassSpec, rows: number, cols: number): boolean {
  return (type.rows ?? rows) === rows && (type.cols ?? cols) === cols;
}

/** The shape of a value of this class at the given size, which must agree with its fixed dimensions. */
export function shapeAt(op: string, type: ClassSpec, rows: number, cols: number): Shape {
  if (!admits(type, rows, cols)) {
    throw new ShapeError(`${op}: expected ${type.rows ?? 'X'}x${type.cols ?? 'X'}, got ${rows}x${cols}`);
  }
  checkSizeLimit(op, rows, cols);
  const fixed = (type.rows === undefined ? 0 : FIXED_ROWS) | (type.cols === undefined ? 0 : FIXED_COLS);
  return shapeOf(type.scalar, rows, cols, fixed | (type.rowMajor ? ROW_MAJOR : 0));
}

/** The shape that the sizes at the start of `args` ask for. */
export function shapeFrom(op: string, type: ClassSpec, args: readonly unknown[]): Shape {
  if (sizeCount(type) === 2)
    return shapeAt(op, type, checkCount(op, 'rows', args[0]), checkCount(op, 'cols', args[1]));
  const size = sizeCount(type) === 1 ? checkCount(op, 'the size', args[0]) : 0;
  return shapeAt(op, type, type.rows ?? size, type.cols ?? size);
}
