// The classes that users ask `orthant generate` for.

import { textOf, type Module } from '../source-file.js';
import { fixedClassModule, genericClassModule } from './modules.js';
import { FIXED_SHAPES, isShipped, nameOf, type ClassShape, type Extent } from './shapes.js';

/** Past this many coefficients, the typed arrays and SIMD products of the generic path beat a packed array. */
const MOST_PACKED = 256;

function canUnroll(shape: ClassShape<Extent>): shape is ClassShape {
  const { rows, cols } = shape;
  return rows !== 'X' && cols !== 'X' && rows * cols > 1 && rows * cols <= MOST_PACKED;
}

function fileText(name: string, shape: ClassShape<Extent>, moduleOf: () => Module): string {
  if (name !== nameOf(shape)) return `export { ${nameOf(shape)} as ${name} } from './${nameOf(shape)}.js';\n`;
  return isShipped(shape) ? `export { ${name} } from 'orthant';\n` : textOf(moduleOf());
}

/** The file that exports `shape` as `name` in a user's project, beside the classes of `siblings`. */
export function requestedClassText(
  name: string,
  shape: ClassShape<Extent>,
  siblings: readonly ClassShape<Extent>[],
): string {
  const known = new Map(
    [...FIXED_SHAPES, ...siblings.filter(canUnroll)].map((other) => [nameOf(other), other]),
  );
  return fileText(name, shape, () =>
    canUnroll(shape) ? fixedClassModule(shape, [...known.values()]) : genericClassModule(shape),
  );
}

/** A file with the same types as that one and no unrolled code, which is far quicker to parse. */
export function requestedTypesText(name: string, shape: ClassShape<Extent>): string {
  return fileText(name, shape, () => genericClassModule(shape));
}
