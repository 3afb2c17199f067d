import { wrongType } from '../../core/checks.js';
import { Dense } from '../../core/classes/dense.js';
import { toDoubles } from '../../core/ops/coefficient-wise.js';
import { FIXED_COLS, shapeOf } from '../../core/shape.js';
import type { Store } from '../../core/storage/store.js';
import { DecompositionState } from '../../linalg/state.js';
import { checkVectors, missingVectors } from '../../linalg/vectors-option.js';
import { ComplexDense } from '../classes/dense.js';
import { complexCopy, complexOperand } from '../classes/results.js';
import { COMPLEX_MATRICES } from '../classes/dense-kinds.js';
import { isFiniteParts, type Parts } from '../ops/parts.js';
import { byModulus, spectrum, type Spectrum } from './spectrum.js';
import { partsOver, type Square } from './square.js';

/** `eigenSolver` and `complexEigenSolver`. They compute in doubles, and round only their results. */
export class EigenSolverImpl extends DecompositionState {
  private readonly wantsVectors: boolean;
  private found: Spectrum | undefined = undefined;

  constructor(
    private readonly isReal: boolean,
    options: unknown,
  ) {
    super(isReal ? 'eigenSolver' : 'complexEigenSolver', 'square');
    this.wantsVectors = checkVectors(this.name, options, ['full', 'none']) === 'full';
  }

  protected allocate(): void {
    this.found = undefined;
  }

  private admitParts(next: unknown): { re: Store; im?: Store } {
    const { name, isReal } = this;
    if (!(next instanceof Dense || next instanceof ComplexDense)) throw wrongType(name, 'a matrix', next);
    if (isReal) {
      if (next instanceof ComplexDense) throw wrongType(name, 'a real matrix (use complexEigenSolver)', next);
      return { re: this.admit(next)._store() };
    }
    const parts = complexOperand(name, COMPLEX_MATRICES, this.rows < 0 ? next.scalar : this.scalar, next);
    this.admit((next as ComplexDense)._re);
    return parts;
  }

  compute(next: unknown): this {
    const { re, im } = this.admitParts(next);
    const n = this.rows;
    const a = { n, re: toDoubles(re), im: im ? toDoubles(im) : new Float64Array(n * n) };
    const isValid = isFiniteParts(partsOver(a, n, n));
    const found = isValid ? spectrum(a, this.isReal, this.wantsVectors) : undefined;
    this.found = found && !this.isReal ? byModulus(found) : found;
    if (found) {
      const values = partsOver(found, n, 1);
      this.info = this.fits(values.re) && this.fits(values.im) ? 'success' : 'numericalIssue';
    } else this.info = isValid ? 'noConvergence' : 'invalidInput';
    return this;
  }

  private foundFor(op: string): Spectrum {
    this.requireSuccess(op);
    return this.found as Spectrum;
  }

  private handOut(op: string, result: Parts, fixed: number, out: unknown): ComplexDense {
    const shape = shapeOf(this.scalar, this.rows, result.re.cols, fixed);
    return complexCopy(op, COMPLEX_MATRICES, shape, result, out);
  }

  eigenvalues(out?: unknown): ComplexDense {
    const values = partsOver(this.foundFor('eigenvalues'), this.rows, 1);
    return this.handOut('eigenvalues', values, this.fixed | FIXED_COLS, out);
  }

  eigenvectors(out?: unknown): ComplexDense {
    if (!this.wantsVectors) throw missingVectors(this.name, 'eigenvectors', 'eigenvectors');
    const vectors = partsOver(this.foundFor('eigenvectors').vectors as Square, this.rows, this.cols);
    return this.handOut('eigenvectors', vectors, this.fixed, out);
  }
}
