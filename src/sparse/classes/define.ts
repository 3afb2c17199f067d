import { checkArgumentCount, checkCount, checkIndex, requireVector } from '../../core/checks.js';
import { operand } from '../../core/classes/results.js';
import { MATRICES } from '../../core/classes/dense-kinds.js';
import { ShapeError } from '../../core/errors.js';
import { copyIfFallible } from '../../core/ops/coefficient-wise.js';
import type { FloatScalar } from '../../core/scalar.js';
import { FIXED_COLS, label, shapeOf } from '../../core/shape.js';
import { asColumn } from '../../core/storage/windows.js';
import { showByPreview } from '../../core/text/console.js';
import { compressDense, diagonalMatrix, identityMatrix } from '../ops/structure.js';
import { allocateCompressed, type Compressed } from '../storage/compressed.js';
import { OwnEntries } from '../storage/entries.js';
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

const MATRIX_MAKERS: Record<string, Maker> = {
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

const VECTOR_MAKERS: Record<string, Maker> = {
  zero: (op, _, size) => allocateCompressed(checkCount(op, 'size', size), 1, 0),
  unit: (op, scalar, size, index) => {
    const rows = checkCount(op, 'size', size);
    return readEntries(
      op,
      rows,
      1,
      [[checkIndex(op, 'index', index, rows, shapeOf(scalar, rows, 1, 0)), 1]],
      2,
    );
  },
  fromEntries: (op, _, size, entries) => readEntries(op, checkCount(op, 'size', size), 1, entries, 2),
  fromDense,
  fromJSON: readJson,
};

/** The class that users name. Its statics are bound, so that they can be passed around. */
export function defineSparseClass<Public>(
  name: string,
  scalar: FloatScalar,
  kind: 'matrix' | 'vector',
): Public {
  const isVector = kind === 'vector';
  const makers = isVector ? VECTOR_MAKERS : MATRIX_MAKERS;

  function build(op: string, make: Maker, args: unknown[]): OwnEntries {
    const content = make(op, scalar, ...args);
    if (isVector && content.cols !== 1) throw new ShapeError(`${op}: ${label(content)} is not a column`);
    return new OwnEntries(shapeOf(scalar, content.rows, content.cols, isVector ? FIXED_COLS : 0), content);
  }

  function hasInstance(this: typeof Class, value: unknown): boolean {
    if (!(value instanceof Sparse)) return false;
    if (this !== Class) return Object.prototype.isPrototypeOf.call(this.prototype, value);
    return value.scalar === scalar && (!isVector || value.cols === 1);
  }

  class Class extends GenericSparse {
    constructor(...args: unknown[]) {
      checkArgumentCount(`new ${name}`, args, isVector ? 1 : 2);
      super(build(`new ${name}`, makers.zero, args.length > 0 ? args : isVector ? [0] : [0, 0]));
    }
  }
  Object.defineProperties(Class, { name: { value: name }, [Symbol.hasInstance]: { value: hasInstance } });
  showByPreview(GenericSparse.prototype);
  for (const [key, make] of Object.entries(makers)) {
    const value = (...args: unknown[]): Sparse => new GenericSparse(build(`${name}.${key}`, make, args));
    Object.defineProperty(Class, key, { value, writable: true, configurable: true });
  }
  return Class as Public;
}
