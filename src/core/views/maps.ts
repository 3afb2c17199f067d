import { checkInteger, checkOptions, requireNumeric, wrongType } from '../checks.js';
import { TYPED_ARRAYS, type Scalar, type TypedData } from '../scalar.js';
import {
  FALLIBLE,
  FIXED,
  FIXED_COLS,
  FIXED_ROWS,
  label,
  READ_ONLY,
  ROW_MAJOR,
  type Shape,
} from '../shape.js';
import { repeatsCoefficients } from '../storage/overlap.js';
import { memoryOf, StridedStore } from '../storage/strided.js';

/** How a map lies in its buffer. All distances are in elements. */
export interface MapOptions {
  /** Where the first coefficient is. 0 unless given. */
  readonly offset?: number;
  /** From one coefficient to the next in a vector, down a column, or along a row if `rowMajor`. 1 unless given. */
  readonly innerStride?: number;
  /** From one column to the next, or one row if `rowMajor`. Leaves no gap unless given. */
  readonly outerStride?: number;
  /** Whether the buffer holds row after row. */
  readonly rowMajor?: boolean;
}

export const OPTION_KINDS = {
  offset: 'number',
  innerStride: 'number',
  outerStride: 'number',
  rowMajor: 'boolean',
};

/** The furthest that a map can reach into its buffer, so that indices stay 32-bit integers. */
export const LONGEST = 2147483647;

/** Whether the inner dimension runs along a row. A vector type has only the one direction. */
export function runsAlongRows({ rows, cols, traits }: Shape, rowMajor = (traits & ROW_MAJOR) !== 0): boolean {
  if (traits & FIXED_COLS && cols === 1) return false;
  return ((traits & FIXED_ROWS) !== 0 && rows === 1) || rowMajor;
}

export function isTypedArrayOf(scalar: Scalar, buffer: unknown): buffer is TypedData {
  // The tag, unlike instanceof, also knows arrays from another realm.
  return (
    ArrayBuffer.isView(buffer) && (buffer as TypedData)[Symbol.toStringTag] === TYPED_ARRAYS[scalar].name
  );
}

export function mapStore(op: string, shape: Shape, buffer: unknown, given: unknown): StridedStore {
  const { scalar, rows, cols } = shape;
  const { name } = TYPED_ARRAYS[scalar];
  requireNumeric(op, shape);
  const isList = Array.isArray(buffer);
  if (!isList && !isTypedArrayOf(scalar, buffer))
    throw wrongType(op, `${scalar === 'i32' ? 'an' : 'a'} ${name} or a plain array`, buffer);

  const options = checkOptions<MapOptions>(op, given, OPTION_KINDS);
  const rowMajor = runsAlongRows(shape, options.rowMajor);
  const offset = checkInteger(op, 'offset', options.offset ?? 0, 0, LONGEST);
  const inner = checkInteger(op, 'innerStride', options.innerStride ?? 1, -LONGEST, LONGEST);
  const natural = inner * (rowMajor ? cols : rows);
  const outer =
    options.outerStride === undefined
      ? natural
      : checkInteger(op, 'outerStride', options.outerStride, -LONGEST, LONGEST);
  const rowStep = rowMajor ? outer : inner;
  const colStep = rowMajor ? inner : outer;

  const down = rowStep * (rows - 1);
  const right = colStep * (cols - 1);
  const isEmpty = rows * cols === 0;
  const first = isEmpty ? offset : offset + Math.min(down, 0) + Math.min(right, 0);
  const extent = isEmpty ? offset : offset + Math.max(down, 0) + Math.max(right, 0) + 1;
  const { length } = buffer as ArrayLike<unknown>;
  if (first < 0 || extent > Math.min(length, LONGEST)) {
    throw new RangeError(
      `${op}: ${label(shape)} needs elements ${first} to ${extent - 1} of a buffer of ${length}`,
    );
  }

  const readOnly = repeatsCoefficients(rows, cols, rowStep, colStep) || (isList && Object.isFrozen(buffer));
  const traits = (shape.traits & FIXED) | (rowMajor && rows > 1 ? ROW_MAJOR : 0) | (readOnly ? READ_ONLY : 0);
  const memory = memoryOf(buffer, extent, true);
  return isList
    ? new StridedStore(
        'list',
        scalar,
        rows,
        cols,
        traits | FALLIBLE,
        buffer,
        offset,
        rowStep,
        colStep,
        memory,
      )
    : new StridedStore(
        'typed',
        scalar,
        rows,
        cols,
        traits,
        buffer as TypedData,
        offset,
        rowStep,
        colStep,
        memory,
      );
}
