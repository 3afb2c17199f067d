import { loops } from '../generated/loops/index.js';
import { checkChoice, checkCount, checkOptions, checkSizeLimit } from './core/checks.js';
import type { DenseKindName } from './core/classes/dense.js';
import { defineLargeClass } from './core/classes/dynamic.js';
import { lookUp } from './core/classes/registry.js';
import { SUFFIXES, type NumericScalar } from './core/scalar.js';
import { Dynamic, FIXED, ROW_MAJOR, shapeOf } from './core/shape.js';
import type { DynamicClass, DynamicVectorClass, FixedClass } from './core/types/classes.js';
import type { IsUnnatural } from './core/types/numbers.js';
import type { Unless } from './core/types/rules.js';

/** The options of `matrixType` and `arrayType`. */
export interface ClassOptions {
  /** Whether values keep row after row in memory. Flat arrays and linear indices stay column-major. */
  readonly rowMajor?: boolean;
}

export type Dimension = number | typeof Dynamic;

export type Size<N> = N extends number ? N : number;

export type Given<N> = N & Unless<IsUnnatural<Size<N>>, `${Size<N>} is not a size`>;

/** The type of `matrixType` and `arrayType`. */
export interface ClassFactory<W extends DenseKindName> {
  /** The class of a fixed shape. Its statics take no sizes. */
  <S extends NumericScalar, R extends number, C extends number>(
    scalar: S,
    rows: Given<R>,
    cols: Given<C>,
    options?: ClassOptions,
  ): FixedClass<W, S, R, C>;
  /** The class of a column of dynamic length. */
  <S extends NumericScalar>(
    scalar: S,
    rows: typeof Dynamic,
    cols: 1,
    options?: ClassOptions,
  ): DynamicVectorClass<W, S, number, 1>;
  /** The class of a row of dynamic length. */
  <S extends NumericScalar>(
    scalar: S,
    rows: 1,
    cols: typeof Dynamic,
    options?: ClassOptions,
  ): DynamicVectorClass<W, S, 1, number>;
  /** The class of a shape with one or two `Dynamic` dimensions. */
  <S extends NumericScalar, R extends Dimension, C extends Dimension>(
    scalar: S,
    rows: Given<R>,
    cols: Given<C>,
    options?: ClassOptions,
  ): DynamicClass<W, S, Size<R>, Size<C>>;
}

const made = new Map<string, unknown>();

/** A class that a factory was asked for. */
export interface ClassRequest {
  /** Its name, without the suffix. */
  readonly stem: string;
  readonly rows: Dimension;
  readonly cols: Dimension;
  readonly rowMajor: boolean;
}

export function checkRequest(
  op: string,
  denseKind: DenseKindName,
  height: unknown,
  width: unknown,
  options: unknown,
): ClassRequest {
  const rows = height === Dynamic ? Dynamic : checkCount(op, 'rows', height);
  const cols = width === Dynamic ? Dynamic : checkCount(op, 'cols', width);
  const isVector = rows === 1 || cols === 1;
  const rowMajor =
    checkOptions<ClassOptions>(op, options, { rowMajor: 'boolean' }).rowMajor === true && !isVector;
  if (rows !== Dynamic && cols !== Dynamic) checkSizeLimit(op, rows, cols);
  const sizes = [rows, cols].map((size) => (size === Dynamic ? 'X' : size)).join('x');
  const stem = `${rowMajor ? 'RowMajor' : ''}${denseKind === 'array' ? 'Array' : 'Matrix'}${sizes}`;
  return { stem, rows, cols, rowMajor };
}

function classFactory<W extends DenseKindName>(denseKind: W): ClassFactory<W> {
  const op = `${denseKind}Type`;
  return ((given: unknown, height: unknown, width: unknown, options: unknown): unknown => {
    const scalar = checkChoice(op, ['f32', 'f64', 'i32'] as const, given);
    const { stem, rows, cols, rowMajor } = checkRequest(op, denseKind, height, width, options);
    if (rows !== Dynamic && cols !== Dynamic) {
      const generated = lookUp(denseKind, shapeOf(scalar, rows, cols, rowMajor ? FIXED | ROW_MAJOR : FIXED));
      if (generated) return generated.type;
    }
    const name = stem + SUFFIXES[scalar];
    if (!made.has(name))
      made.set(name, defineLargeClass(loops, name, denseKind, scalar, rows, cols, rowMajor));
    return made.get(name);
  }) as ClassFactory<W>;
}

/** The matrix class of any scalar and shape, with no generator needed: `matrixType('f64', 6, Dynamic)`. */
export const matrixType: ClassFactory<'matrix'> = /* @__PURE__ */ classFactory('matrix');

/** The array class of any scalar and shape, with no generator needed: `arrayType('f32', 13, 3)`. */
export const arrayType: ClassFactory<'array'> = /* @__PURE__ */ classFactory('array');
