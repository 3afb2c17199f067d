import type { NumericScalar } from '../scalar.js';
import type { Dynamic } from '../shape.js';
import type { ClassSpec } from './class-spec.js';
import type { Family } from './define.js';
import { denseKindNamed, GenericArray, GenericMatrix } from './dense-kinds.js';
import { Dense, type DenseKind, type DenseKindName } from './dense.js';
import { construct, STATICS } from './statics.js';

export const REAL_FAMILY: Family = {
  construct,
  statics: STATICS,
  isKind: (spec, value): value is Dense =>
    value instanceof Dense && value._denseKind.name === spec.denseKind.name,
};

/** The methods that work on any store. */
export function genericPrototype({ name }: DenseKind): Dense {
  return (name === 'array' ? GenericArray : GenericMatrix).prototype;
}

/** A class as generated files and the factories spell it. A dimension that is not a number is dynamic. */
export type ClassArguments = [
  name: string,
  denseKind: DenseKindName,
  scalar: NumericScalar,
  rows: number | typeof Dynamic | undefined,
  cols: number | typeof Dynamic | undefined,
  rowMajor?: boolean,
];

export function specOf(...[name, kind, scalar, height, width, rowMajor = false]: ClassArguments): ClassSpec {
  const rows = typeof height === 'number' ? height : undefined;
  const cols = typeof width === 'number' ? width : undefined;
  return { name, denseKind: denseKindNamed(kind), scalar, rows, cols, rowMajor };
}
