import { checkArgumentCount, checkCount, checkIndex, requireVector } from '../../core/checks.js';
import type { ClassSpec } from '../../core/classes/class-spec.js';
import { defineClass, type Family, type Static, type StaticsOf } from '../../core/classes/define.js';
import { operand } from '../../core/classes/results.js';
import { MATRICES } from '../../core/classes/dense-kinds.js';
import { ShapeError } from '../../core/errors.js';
import { copyIfFallible } from '../../core/ops/coefficient-wise.js';
import { SUFFIXES, type FloatScalar } from '../../core/scalar.js';
import { FIXED_COLS, label, shapeOf } from '../../core/shape.js';
import { asColumn } from '../../core/storage/windows.js';
import { showByPreview } from '../../core/text/console.js';
import { compressDense, diagonalMatrix, identityMatrix } from '../ops/structure.js';
import { allocateCompressed, type Compressed } from '../storage/compressed.js';
import { OwnEntries } from '../storage/entries.js';
import type { SparseMatrixClass, SparseVectorClass } from '../types/classes.js';
import { GenericSparse } from './arithmetic.js';
import { readCompressed, readEntries, readJson } from './inputs.js';
import { Sparse } from './sparse.js';

/** A static, as the content that it makes of its arguments. */
type Maker = (op: string, scalar: FloatScalar, ...args: unknown[]) => Compressed;

function sizes(op: string, rows: unknown, cols: unknown): [rows: number, cols: number] {
  return [checkCount(op, 'rows', rows), checkCount(op, 'cols', cols)];
}

const fromDense: Maker = (op, scalar, dense) =>
  compressDense(copyIfFallible(operand(op, MATRICES, scalar, dense)));

const MATRIX_MAKERS: Record<StaticsOf<SparseMatrixClass<FloatScalar>>, Maker> = {
  zero: (op, _, rows, cols) => allocateCompressed(...sizes(op, rows, cols), 0),
  identity: (op, _, rows, cols) => identityMatrix(...sizes(op, rows, cols)),
  fromTriplets: (op, _, rows, cols, triplets) => readEntries(op, ...sizes(op, rows, cols), triplets, 3),
  fromCompressed: (op, _, rows, cols, arrays) => readCompressed(op, ...sizes(op, rows, cols), arrays),
  fromDiagonal: (op, scalar, vector) => {
    const given = operand(op, MATRICES, scalar, vector);
    requireVector(op, given);
    const column = asColumn(given);
    return diagonalMatrix(column.rows, column.rows, (k) => column.get(k, 0));
  },
  fromDense,
  fromJSON: readJson,
};

const VECTOR_MAKERS: Record<StaticsOf<SparseVectorClass<FloatScalar>>, Maker> = {
  zero: (op, _, size) => allocateCompressed(checkCount(op, 'size', size), 1, 0),
  unit: (op, scalar, size, index) => {
    const rows = checkCount(op, 'size', size);
    const row = checkIndex(op, 'index', index, rows, shapeOf(scalar, rows, 1, 0));
    return readEntries(op, rows, 1, [[row, 1]], 2);
  },
  fromEntries: (op, _, size, entries) => readEntries(op, checkCount(op, 'size', size), 1, entries, 2),
  fromDense,
  fromJSON: readJson,
};

function entriesBy(op: string, make: Maker, spec: ClassSpec, args: unknown[]): OwnEntries {
  const isVector = spec.cols === 1;
  const content = make(op, spec.scalar as FloatScalar, ...args);
  if (isVector && content.cols !== 1) throw new ShapeError(`${op}: ${label(content)} is not a column`);
  return new OwnEntries(shapeOf(spec.scalar, content.rows, content.cols, isVector ? FIXED_COLS : 0), content);
}

/** The class that users name. Each has a prototype of its own, and so a family of its own. */
export function defineSparseClass<Class>(kind: 'Matrix' | 'Vector', scalar: FloatScalar): Class {
  const name = `Sparse${kind}${SUFFIXES[scalar]}`;
  const isVector = kind === 'Vector';
  const makers = isVector ? VECTOR_MAKERS : MATRIX_MAKERS;
  const cols = isVector ? 1 : undefined;
  const emptySizes = isVector ? [0] : [0, 0];
  class Constructed extends GenericSparse {}
  const statics: Record<string, Static<Sparse>> = {};
  for (const [key, make] of Object.entries(makers)) {
    statics[key] = (op, spec, args): Sparse => new GenericSparse(entriesBy(op, make, spec, args));
  }
  const family: Family = {
    construct(spec, args): Sparse {
      checkArgumentCount(`new ${name}`, args, emptySizes.length);
      return new Constructed(
        entriesBy(`new ${name}`, makers.zero, spec, args.length > 0 ? args : emptySizes),
      );
    },
    statics,
    isKind: (_, value): value is Sparse => value instanceof Sparse,
  };
  showByPreview(GenericSparse.prototype);
  const spec = { name, denseKind: MATRICES, scalar, rows: undefined, cols, rowMajor: false };
  const Class = defineClass<Class>(family, spec, Constructed.prototype);
  Object.defineProperty(Constructed.prototype, 'constructor', { value: Class });
  return Class;
}
