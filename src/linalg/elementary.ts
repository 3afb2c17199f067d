import {
  checkIndex,
  checkNumber,
  requireCoefficients,
  requireFloat,
  requireProduct,
  requireVector,
  wrongType,
} from '../core/checks.js';
import { isDense, type Dense } from '../core/classes/dense.js';
import { operand } from '../core/classes/results.js';
import { MATRICES } from '../core/classes/dense-kinds.js';
import { NumericalError } from '../core/errors.js';
import { scratchCopy, scratchIdentity, withScratch, type Block } from '../core/fast/scratch.js';
import type { Scalar } from '../core/scalar.js';
import { FIXED, FIXED_COLS, FIXED_ROWS, READ_ONLY, shapeOf, type Shape } from '../core/shape.js';
import type { Store } from '../core/storage/store.js';
import { doublesStore, zeroDoubles } from '../core/storage/strided.js';
import { asColumn, blockOf, transposed } from '../core/storage/windows.js';
import { hypotenuse } from './algorithms/blocks.js';
import { copyAndTest } from './algorithms/copies.js';
import { makeReflector, reflectColumns } from './algorithms/reflectors.js';
import { copiedResult } from './results.js';

// Householder reflections and Givens rotations, for users who build their own decompositions.

function floatMatrix(op: string, value: unknown, scalar?: Scalar): Store {
  if (!isDense(value)) throw wrongType(op, 'a matrix', value);
  const a = operand(op, MATRICES, scalar ?? value.scalar, value);
  requireFloat(op, a);
  return a;
}

export class HouseholderImpl {
  readonly tau: number;
  readonly beta: number;
  /** `beta`, and then the essential part. */
  private readonly packed: Float64Array;
  private readonly shape: Shape;

  constructor(vector: unknown) {
    const given = floatMatrix('makeHouseholder', vector);
    requireVector('makeHouseholder', given);
    requireCoefficients('makeHouseholder', given);
    const column = asColumn(given);
    this.shape = shapeOf(column.scalar, column.rows, column.rows, column.traits & FIXED_ROWS ? FIXED : 0);
    this.packed = new Float64Array(column.rows);
    const isFinite = copyAndTest(doublesStore(this.packed, column.rows, 1), column, 'f64');
    this.tau = makeReflector(column.rows, this.packed, 0);
    this.beta = this.packed[0];
    if (!isFinite || !Number.isFinite(this.beta) || !Number.isFinite(this.tau)) {
      throw new NumericalError('makeHouseholder: the vector or its length is not finite');
    }
  }

  essential(out?: unknown): Dense {
    const { scalar, rows, traits } = this.shape;
    const source = blockOf(doublesStore(this.packed, rows, 1), 1, 0, rows - 1, 1);
    return copiedResult('essential', shapeOf(scalar, rows - 1, 1, traits | FIXED_COLS), source, out);
  }

  private reflected(columns: Block): Block {
    reflectColumns(columns, this.packed, 0, this.tau);
    return columns;
  }

  toDense(out?: unknown): Dense {
    const { rows } = this.shape;
    return withScratch(() =>
      copiedResult('toDense', this.shape, this.reflected(scratchIdentity(rows, rows)), out),
    );
  }

  applyOnTheLeft(matrix: unknown, out?: unknown): Dense {
    const a = floatMatrix('applyOnTheLeft', matrix, this.shape.scalar);
    requireProduct('applyOnTheLeft', this.shape, a);
    return withScratch(() => copiedResult('applyOnTheLeft', a, this.reflected(scratchCopy(a)), out));
  }

  applyOnTheRight(matrix: unknown, out?: unknown): Dense {
    const a = floatMatrix('applyOnTheRight', matrix, this.shape.scalar);
    requireProduct('applyOnTheRight', a, this.shape);
    return withScratch(() =>
      copiedResult('applyOnTheRight', a, transposed(this.reflected(scratchCopy(transposed(a)))), out),
    );
  }
}

class GivensImpl {
  constructor(
    readonly c: number,
    readonly s: number,
    readonly r: number,
  ) {}

  transpose(): GivensImpl {
    return new GivensImpl(this.c, -this.s, this.r);
  }

  adjoint(): GivensImpl {
    return this.transpose();
  }

  /** Rotating columns on the right is rotating the rows of the transpose the other way. */
  private applied(
    op: string,
    matrix: unknown,
    first: unknown,
    second: unknown,
    out: unknown,
    isRight: boolean,
  ): Dense {
    const a = floatMatrix(op, matrix);
    const lines = isRight ? transposed(a) : a;
    const line = isRight ? 'column' : 'row';
    const p = checkIndex(op, line, first, lines.rows, a);
    const q = checkIndex(op, line, second, lines.rows, a);
    if (p === q) throw new RangeError(`${op}: the two indices must differ, got ${p} twice`);
    const { cols } = lines;
    const pair = zeroDoubles(2 * cols);
    for (let j = 0; j < 2 * cols; j++) pair[j] = j < cols ? lines.get(p, j) : lines.get(q, j - cols);
    const result = out === matrix && !(a.traits & READ_ONLY) ? (out as Dense) : copiedResult(op, a, a, out);
    const target = isRight ? transposed(result._store()) : result._store();
    const { c } = this;
    const s = isRight ? -this.s : this.s;
    for (let j = 0; j < cols; j++) target.set(p, j, c * pair[j] + s * pair[cols + j]);
    for (let j = 0; j < cols; j++) target.set(q, j, c * pair[cols + j] - s * pair[j]);
    return result;
  }

  applyOnTheLeft(matrix: unknown, p: unknown, q: unknown, out?: unknown): Dense {
    return this.applied('applyOnTheLeft', matrix, p, q, out, false);
  }

  applyOnTheRight(matrix: unknown, p: unknown, q: unknown, out?: unknown): Dense {
    return this.applied('applyOnTheRight', matrix, p, q, out, true);
  }
}

export function givensFor(first: unknown, second: unknown): GivensImpl {
  const [a, b] = [checkNumber('makeGivens', first), checkNumber('makeGivens', second)];
  const r = hypotenuse(a, b);
  if (!Number.isFinite(r)) throw new NumericalError(`makeGivens: the length of (${a}, ${b}) is not finite`);
  if (r === 0) return new GivensImpl(1, 0, 0);
  // Scaled first, since a subnormal length has too few digits to divide by.
  const largest = Math.max(Math.abs(a), Math.abs(b));
  const length = hypotenuse(a / largest, b / largest);
  return new GivensImpl(a / largest / length, 0 - b / largest / length, r);
}
