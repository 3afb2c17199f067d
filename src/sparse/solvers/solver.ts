import { requireSquare } from '../../core/checks.js';
import type { Dense } from '../../core/classes/dense.js';
import { copied, operand } from '../../core/classes/results.js';
import { MATRICES } from '../../core/classes/dense-kinds.js';
import { NumericalError, ShapeError } from '../../core/errors.js';
import { toDoubles } from '../../core/ops/coefficient-wise.js';
import { roundTo, type FloatScalar } from '../../core/scalar.js';
import { FIXED, label, shapeOf, type Shape } from '../../core/shape.js';
import { doublesStore } from '../../core/storage/strided.js';
import { showByPreview } from '../../core/text/console.js';
import type { Info } from '../../linalg/state.js';
import { sparseOperand } from '../classes/sparse.js';
import type { Compressed, Values } from '../storage/compressed.js';
import { largest } from './vectors.js';

/** Dense columns in doubles, with the shape that they have as a result. */
export interface Columns {
  readonly shape: Shape;
  readonly data: Float64Array;
}

/** What the sparse solvers share. They compute in doubles, and round only their results. */
export abstract class SparseSolver {
  info: Info = 'invalidInput';
  protected size = 0;
  /** Unknown until the first matrix comes. */
  private knownScalar: FloatScalar | undefined = undefined;
  /** Why the matrix cannot be solved with, if it cannot. */
  private fault: string | undefined = undefined;

  constructor(protected readonly name: string) {
    showByPreview(SparseSolver.prototype);
  }

  _preview(): string {
    return `${this.name} of ${this.size}x${this.size} ${this.scalar}: ${this.info}`;
  }

  /** Takes what it needs of a finite square matrix. Gives the reason if that is a `'numericalIssue'`. */
  protected abstract prepare(a: Compressed, scalar: FloatScalar): string | undefined;

  protected get scalar(): FloatScalar {
    return this.knownScalar ?? 'f64';
  }

  compute(next: unknown): this {
    const entries = sparseOperand(this.name, this.knownScalar, next);
    requireSquare(this.name, entries);
    const a = entries.compressed();
    const isFinite = largest(a.values) < Infinity;
    this.fault = isFinite ? this.prepare(a, entries.scalar) : 'the matrix holds NaN or Infinity';
    this.info = !isFinite ? 'invalidInput' : this.fault ? 'numericalIssue' : 'success';
    this.knownScalar = entries.scalar;
    this.size = a.rows;
    return this;
  }

  protected failure(op: string, cause: string): NumericalError {
    return new NumericalError(`${this.name}.${op}: ${cause} (info is '${this.info}')`);
  }

  protected requirePrepared(op: string): void {
    if (this.fault) throw this.failure(op, this.fault);
  }

  /** A copy of a dense operand that has a row for each of the matrix's. */
  protected readColumns(op: string, value: unknown): Columns {
    const b = operand(`${this.name}.${op}`, MATRICES, this.scalar, value);
    if (b.rows !== this.size) {
      throw new ShapeError(`${this.name}.${op}: cannot solve ${this.size}x${this.size} against ${label(b)}`);
    }
    return { shape: shapeOf(b.scalar, b.rows, b.cols, b.traits & FIXED), data: toDoubles(b) };
  }

  /** Whether every value is finite once rounded to the scalar. */
  protected fits(values: Values): boolean {
    return roundTo(this.scalar, largest(values)) < Infinity;
  }

  protected requireFit(op: string, values: Values): void {
    if (!this.fits(values)) throw new NumericalError(`${this.name}.${op}: the result is not finite`);
  }

  protected handOut(op: string, { shape, data }: Columns, out: unknown): Dense {
    this.requireFit(op, data);
    return copied(op, MATRICES, shape, doublesStore(data, shape.rows, shape.cols), out);
  }
}
