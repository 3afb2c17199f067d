import { mismatch, requireFloat, requireSquare } from '../core/checks.js';
import { isDense, type Dense } from '../core/classes/dense.js';
import { notAnOperand, operand } from '../core/classes/results.js';
import { MATRICES } from '../core/classes/dense-kinds.js';
import { NumericalError, ShapeError } from '../core/errors.js';
import { toDoubles } from '../core/ops/coefficient-wise.js';
import { forEach } from '../core/ops/reductions.js';
import { epsilonOf, type FloatScalar } from '../core/scalar.js';
import { FIXED, FIXED_COLS, FIXED_ROWS, label, shapeOf, type Shape } from '../core/shape.js';
import type { Store } from '../core/storage/store.js';
import { columnOf } from '../core/storage/windows.js';
import { Selfadjoint } from '../core/structured/selfadjoint.js';
import { mirrored, triangleOf } from '../core/structured/triangle.js';
import { showByPreview } from '../core/text/console.js';
import { absorbs } from './algorithms/absorption.js';
import { fitsIn } from './algorithms/copies.js';

/** How a decomposition went. Only after `'success'` does it give results. */
export type Info = 'success' | 'numericalIssue' | 'noConvergence' | 'invalidInput';

/** What a decomposition asks of its input. A symmetric one reads the lower triangle, or a symmetric view. */
export type InputKind = 'any' | 'square' | 'symmetric';

const FAILURES: Record<Exclude<Info, 'success'>, string> = {
  invalidInput: 'the matrix holds NaN or Infinity',
  noConvergence: 'the iteration did not converge',
  numericalIssue: 'the factors leave the range of the scalar',
};

/** Set by the first decomposition, which spares the rest a slow look-up. */
let hasPreview = false;

/** What real and complex decompositions share: the shape of the input, and how the last one went. */
export abstract class DecompositionState {
  info: Info = 'invalidInput';
  protected scalar: FloatScalar = 'f64';
  protected rows = -1;
  protected cols = -1;
  protected fixed = 0;

  constructor(
    readonly name: string,
    protected readonly kind: InputKind,
  ) {
    if (!hasPreview) showByPreview(DecompositionState.prototype);
    hasPreview = true;
  }

  _preview(): string {
    return `${this.name} of ${label(this.shape())} ${this.scalar}: ${this.info}`;
  }

  /** Makes room for the factors of the current shape. */
  protected abstract allocate(): void;

  abstract compute(next: unknown): this;

  /** What `'numericalIssue'` means, where it means more than overflow. */
  protected issue?(): string;

  /** Checks an input whose shape may be new, and takes that shape on. */
  protected admit(next: unknown): Dense {
    const { name, kind } = this;
    const value =
      kind === 'symmetric' && !isDense(next) && next instanceof Selfadjoint ? next.toDense() : next;
    if (!isDense(value)) throw notAnOperand(name, MATRICES, value);
    const isFirst = this.rows < 0;
    const a = operand(name, MATRICES, isFirst ? value.scalar : this.scalar, value);
    requireFloat(name, a);
    if (kind !== 'any') requireSquare(name, a);
    if (!isFirst) this.changeShape(a);
    else {
      this.fixed = kind !== 'any' && a.traits & FIXED ? FIXED : a.traits & FIXED;
      this.scalar = a.scalar as FloatScalar;
      this.resize(a);
    }
    return value;
  }

  private changeShape(a: Shape): void {
    if (
      (this.fixed & FIXED_ROWS && a.rows !== this.rows) ||
      (this.fixed & FIXED_COLS && a.cols !== this.cols)
    ) {
      throw mismatch(`${this.name}.compute`, this.shape(), a);
    }
    if (a.rows === this.rows && a.cols === this.cols) return;
    this.info = 'invalidInput';
    const before = this.shape();
    try {
      this.resize(a);
    } catch (error) {
      // Otherwise the next input of this shape would be taken to have room already.
      this.resize(before);
      throw error;
    }
  }

  private resize({ rows, cols }: Shape): void {
    this.rows = rows;
    this.cols = cols;
    this.allocate();
  }

  protected shape(): Shape {
    return shapeOf(this.scalar, this.rows, this.cols, this.fixed);
  }

  protected get epsilon(): number {
    return epsilonOf(this.scalar);
  }

  /** Whether every coefficient is finite once rounded to the scalar. */
  protected fits(a: Store): boolean {
    return fitsIn(this.scalar, a);
  }

  protected requireSuccess(op: string): void {
    if (this.info === 'success') return;
    const cause = (this.info === 'numericalIssue' && this.issue?.()) || FAILURES[this.info];
    throw new NumericalError(`${this.name}.${op}: ${cause} (info is '${this.info}')`);
  }

  /** The traits of a result whose rows and columns are fixed where these dimensions of the input all are. */
  protected fixedLike(forRows: number, forCols: number): number {
    const { fixed } = this;
    return (
      ((fixed & forRows) === forRows ? FIXED_ROWS : 0) | ((fixed & forCols) === forCols ? FIXED_COLS : 0)
    );
  }

  /** The traits of the solution for a right-hand side with these. */
  protected fixedForSolution(traits: number): number {
    const isFixed = this.fixed & FIXED_COLS || (this.kind !== 'any' && traits & FIXED_ROWS);
    return (isFixed ? FIXED_ROWS : 0) | (traits & FIXED_COLS);
  }

  protected requireRightHandSide(b: Shape): void {
    if (b.rows === this.rows) return;
    throw new ShapeError(`${this.name}.solve: cannot solve ${label(this.shape())} against ${label(b)}`);
  }

  /** Refuses an `x` that solves `a x = b` only by rounding. It reads only magnitudes, and of a symmetric `a` the lower triangle. */
  protected requireSolved(a: Store, x: Store, b: Store): void {
    const full = this.kind === 'symmetric' ? mirrored(triangleOf(a, 'lower')) : a;
    const termsFor = (unknown: (k: number) => number): Float64Array => {
      const terms = new Float64Array(a.rows);
      forEach(full, (value, i, j) => (terms[i] += Math.abs(value * unknown(j))));
      return terms;
    };
    const rowSizes = (): Float64Array => termsFor(() => 1);
    for (let col = 0; col < b.cols; col++) {
      const terms = termsFor((k) => x.get(k, col));
      if (absorbs(terms, toDoubles(columnOf(b, col)), rowSizes, this.epsilon)) {
        const fault = this.rows === this.cols ? 'is singular' : 'lacks full rank';
        throw new NumericalError(`${this.name}.solve: the ${label(a)} matrix ${fault}, to within rounding`);
      }
    }
  }

  protected nonFiniteRightHandSide(): NumericalError {
    return new NumericalError(`${this.name}.solve: the right-hand side holds NaN or Infinity`);
  }
}
