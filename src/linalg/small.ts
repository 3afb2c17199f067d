import { MATRICES } from '../core/classes/dense-kinds.js';
import { Dense } from '../core/classes/dense.js';
import { slotOf, type Slot } from '../core/classes/registry.js';
import type { Unrolled } from '../core/classes/unrolled.js';
import { destination } from '../core/classes/results.js';
import { gatherFew, isFewDoubles, type Indexed } from '../core/fast/few.js';
import { fillWith, storeDoubles } from '../core/ops/coefficient-wise.js';
import type { List } from '../core/ops/lists.js';
import type { FloatScalar, Scalar } from '../core/scalar.js';
import { FIXED, READ_ONLY, shapeOf } from '../core/shape.js';

// Moving small operands to and from the generated solvers, with no allocation.

/** The most coefficients in an operand of a generated solver. */
export const SMALL_LIMIT = 64;

/** Where the operand of a generated solver is put. Typed, since `toArray` would box the numbers of a plain array. */
export const operandList: number[] = /* @__PURE__ */ new Float64Array(SMALL_LIMIT) as object as number[];

/** A small view or a value of a generated class. Only a value has `_load`. */
export type Small = Dense & Unrolled & { toArray(out?: number[]): number[]; _load?(list: List): Small };

/** The same coefficients in a value, where `matrix` is a small view. Read them before any other operation. */
export function asValue(matrix: Dense): Small {
  const small = matrix as Small;
  return small._data && small._layout ? small._readInto(small._scratchValue()) : small;
}

export function isMatrix(value: unknown): value is Dense {
  // The first test is quicker, but fails behind a proxy.
  return (
    (value as Dense | undefined)?._denseKind === MATRICES ||
    (value instanceof Dense && value._denseKind.name === 'matrix')
  );
}

export function isMatrixOf(value: unknown, scalar: Scalar, rows: number): value is Dense {
  return isMatrix(value) && value.scalar === scalar && value.rows === rows;
}

/** Whether the first `count` of `list` are finite, with room to spare for sums and squares. */
export function isListInRange(list: List, scalar: Scalar, count: number): boolean {
  const limit = scalar === 'f32' ? 1e37 : 1e100;
  for (let k = 0; k < count; k++) if (!(Math.abs(list[k]) < limit)) return false;
  return true;
}

/** The column-major coefficients, if `isListInRange` holds of them. They may be the matrix's own, so only read them, and at once. */
export function smallCoefficients(matrix: Dense, scalar: Scalar, size: number): number[] | undefined {
  const list =
    ((matrix as Small)._layout && (matrix as Small)._operand()._m) || (matrix as Small).toArray(operandList);
  return isListInRange(list, scalar, size) ? list : undefined;
}

/** Whether `value` is a value or a small view of the class in `slot`, which one name tells. */
export function isOfSlot(value: unknown, { loaded }: Slot): value is Small {
  return loaded !== undefined && (value as Small | undefined)?._layout === loaded.name;
}

/** Puts a small right-hand side in `operandList`, and gives its number of columns. Gives 0 to decline. */
export function readColumns(b: unknown, scalar: FloatScalar, rows: number): number {
  const isColumn = isOfSlot(b, slotOf('matrix', scalar, rows, 1));
  if (!isColumn && !isMatrixOf(b, scalar, rows)) return 0;
  const given = b as Small;
  const cols = isColumn ? 1 : given.cols;
  if (rows * cols > SMALL_LIMIT) return 0;
  if (isColumn || given._layout) (given._operand() as Small).toArray(operandList);
  else if (given._held && isFewDoubles(given._held))
    gatherFew(operandList, 0, rows, given._store() as Indexed, scalar);
  else given.toArray(operandList);
  return isListInRange(operandList, scalar, rows * cols) ? cols : 0;
}

/** Puts the identity in `operandList`, and gives its number of coefficients. */
export function putIdentity(rows: number): number {
  for (let k = 0; k < rows * rows; k++) operandList[k] = k % (rows + 1) === 0 ? 1 : 0;
  return rows * rows;
}

/** A result with the column-major coefficients in `list`. */
export function resultFromList(
  op: string,
  given: List,
  scalar: Scalar,
  rows: number,
  cols: number,
  fixed: number,
  out: unknown,
): Dense {
  // The `_load` of a vector also reads the core's lists, which must not meet just any array: see `packedList`.
  const list = given.length > 4 ? given : operandList;
  if (list !== given) for (let k = 0; k < given.length; k++) operandList[k] = given[k];
  const { loaded } = slotOf('matrix', scalar, rows, cols);
  const target = (
    out === undefined && fixed === FIXED && loaded ? new loaded.Value(0, 0, 0, 0) : out
  ) as Small;
  if (loaded && target?._layout === loaded.name && !(target._shapeTraits & READ_ONLY))
    return target._load
      ? target._load(list)
      : (target._writeFrom(target._scratchValue()._load!(list)) as Dense);
  const result = destination(op, MATRICES, shapeOf(scalar, rows, cols, fixed), out) as Small;
  if (result._load) result._load(list);
  else fillFromList(result, list);
  return result;
}

/** A function of its own, since inside its caller the closure would make every call allocate. */
function fillFromList(result: Dense, list: List): void {
  if (list === operandList) return storeDoubles(result._store(), operandList);
  const { rows } = result;
  fillWith(result._store(), (i, j) => list[i + j * rows]);
}
