import {
  checkIndex,
  checkNumber,
  requireCoefficients,
  requireFloat,
  requireProduct,
  requireVector,
  wrongType,
} from '../core/checks.js';
import { Dense } from '../core/classes/dense.js';
import { copied, operand } from '../core/classes/results.js';
import { MATRICES } from '../core/classes/dense-kinds.js';
import { NumericalError } from '../core/errors.js';
import { scratchCopy, scratchIdentity, withScratch, type Block } from '../core/fast/scratch.js';
import { fillWith, snapshot, toDoubles } from '../core/ops/coefficient-wise.js';
import type { Scalar } from '../core/scalar.js';
import { FIXED, FIXED_COLS, FIXED_ROWS, READ_ONLY, shapeOf, type Shape } from '../core/shape.js';
import type { Store } from '../core/storage/store.js';
import { doublesStore } from '../core/storage/strided.js';
import { asColumn, blockOf, transposed } from '../core/storage/windows.js';
import { makeReflector, reflectColumns } from './algorithms/reflectors.js';

// Householder reflections and Givens rotations, for users who build their own decompositions.

function floatMatrix(op: string, value: unknown, scalar?: Scalar): Store {
  if (!(value instanceof Dense)) throw wrongType(op, 'a matrix', value);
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
    this.packed = toDoubles(column);
    this.tau = makeReflector(column.rows, this.packed, 0);
    this.beta = this.packed[0];
    if (!this.packed.every(Number.isFinite) || !Number.isFinite(this.tau)) {
      throw new NumericalError('makeHouseholder: the vector or its length is not finite');
    }
  }

  essential(out?: unknown): Dense {
    const { scalar, rows, traits } = this.shape;
    const source = doublesStore(this.packed.subarray(1), rows - 1, 1);
    return copied('essential', MATRICES, shapeOf(scalar, rows - 1, 1, traits | FIXED_COLS), source, out);
  }

  private reflected(columns: Block): Block {
    reflectColumns(columns, this.packed, 0, this.tau);
    return columns;
  }

  toDense(out?: unknown): Dense {
    const { rows } = this.shape;
    return withScratch(() =>
      copied('toDense', MATRICES, this.shape, this.reflected(scratchIdentity(rows, rows)), out),
    );
  }

  applyOnTheLeft(matrix: unknown, out?: unknown): Dense {
    const a = floatMatrix('applyOnTheLeft', matrix, this.shape.scalar);
    requireProduct('applyOnTheLeft', this.shape, a);
    return withScratch(() => copied('applyOnTheLeft', MATRICES, a, this.reflected(scratchCopy(a)), out));
  }

  applyOnTheRight(matrix: unknown, out?: unknown): Dense {
    const a = floatMatrix('applyOnTheRight', matrix, this.shape.scalar);
    requireProduct('applyOnTheRight', a, this.shape);
    return withScratch(() =>
      copied('applyOnTheRight', MATRICES, a, transposed(this.reflected(scratchCopy(transposed(a)))), out),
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
    const [p, q] = [first, second].map((index) =>
      checkIndex(op, isRight ? 'column' : 'row', index, lines.rows, a),
    );
    if (p === q) throw new RangeError(`${op}: the two indices must differ, got ${p} twice`);
    const [x, y] = [p, q].map((line) => snapshot(blockOf(lines, line, 0, 1, lines.cols)));
    const result =
      out === matrix && !(a.traits & READ_ONLY) ? (out as Dense) : copied(op, MATRICES, a, a, out);
    const target = isRight ? transposed(result._store()) : result._store();
    const [c, s] = [this.c, isRight ? -this.s : this.s];
    fillWith(blockOf(target, p, 0, 1, lines.cols), (_, j) => c * x.get(0, j) + s * y.get(0, j));
    fillWith(blockOf(target, q, 0, 1, lines.cols), (_, j) => c * y.get(0, j) - s * x.get(0, j));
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
  const r = Math.hypot(a, b);
  if (!Number.isFinite(r)) throw new NumericalError(`makeGivens: the length of (${a}, ${b}) is not finite`);
  if (r === 0) return new GivensImpl(1, 0, 0);
  // Scaled first, since a subnormal length has too few digits to divide by.
  const largest = Math.max(Math.abs(a), Math.abs(b));
  const length = Math.hypot(a / largest, b / largest);
  return new GivensImpl(a / largest / length, 0 - b / largest / length, r);
}
