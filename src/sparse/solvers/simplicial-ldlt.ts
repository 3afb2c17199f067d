import type { Dense } from '../../core/classes/dense.js';
import { NumericalError } from '../../core/errors.js';
import { epsilonOf, type FloatScalar } from '../../core/scalar.js';
import { FIXED_COLS, shapeOf } from '../../core/shape.js';
import { productOfDiagonal } from '../../core/square/determinant.js';
import { doublesStore } from '../../core/storage/strided.js';
import { broadcast } from '../../core/storage/windows.js';
import { GenericSparse } from '../classes/arithmetic.js';
import type { Sparse } from '../classes/sparse.js';
import { columnIn } from '../ops/dense.js';
import { union } from '../ops/entrywise.js';
import { identityMatrix, mirrorLower, transpose } from '../ops/structure.js';
import { isSamePattern, type Compressed } from '../storage/compressed.js';
import { OwnEntries } from '../storage/entries.js';
import { Factor } from './factor.js';
import { minimumDegreeOrder } from './minimum-degree.js';
import { withConstraintsDelayed, withStepLast } from './pivot-order.js';
import { isAbsorbed, residualOf } from './residual.js';
import { SparseSolver } from './solver.js';
import { analyse } from './symbolic.js';
import { largest } from './vectors.js';

const UNSOUND = 'the matrix is singular to rounding, or too indefinite to factor without pivoting';

/** The cap on other orders to try after a pivot fails. Each costs up to a whole factorisation. */
const MOST_REORDERINGS = 4;

/** The cap on corrections to one solution. One is usual. */
const MOST_REFINEMENTS = 20;

/** The largest residual to accept, as a share of the terms that make it. */
const MOST_BACKWARD_ERROR = 1e-14;

/** Factors `a` in the order of `first`, or else in one that puts off the rows without a pivot. */
function factorInSomeOrder(a: Compressed<Float64Array>, first: Factor): Factor | undefined {
  for (let factor = first, tries = 0; ; tries++) {
    const failed = factor.compute(a);
    if (failed < 0) return factor;
    const { order, stepOf, parent } = factor.analysis;
    const delayed = tries === 0 ? withConstraintsDelayed(a, order, stepOf) : order;
    const isNew = delayed.some((row, step) => row !== order[step]);
    // No later row adds to the pivot of a root of the elimination tree.
    if (!isNew && (parent[failed] < 0 || tries === MOST_REORDERINGS)) return undefined;
    factor = new Factor(analyse(a, isNew ? delayed : withStepLast(order, failed)));
  }
}

/** Overwrites `x`, a right-hand side, with its solution, corrected until the residual is rounding. False if it never is. */
function solveRefined(a: Compressed<Float64Array>, factor: Factor, x: Float64Array): boolean {
  const b = x.slice();
  factor.solve(x);
  for (let step = 0, previous = Infinity; ; step++) {
    const { r, terms } = residualOf(a, b, x);
    const left = largest(r);
    const isRounding = r.every((value, i) => Math.abs(value) <= Number.EPSILON * terms[i]);
    if (!isRounding) factor.solve(r);
    const change = largest(r);
    const isSmall = left <= MOST_BACKWARD_ERROR * largest(terms);
    const hasStopped = isRounding || !(change < previous / 2) || previous <= Number.EPSILON * largest(x);
    if ((hasStopped && isSmall) || step === MOST_REFINEMENTS)
      return (
        isSmall && (left <= MOST_BACKWARD_ERROR * largest(b) || !isAbsorbed(a, b, terms, Number.EPSILON))
      );
    for (let i = 0; i < x.length; i++) x[i] += r[i];
    previous = change;
  }
}

function unitLower({ lower }: Factor): Compressed {
  return union(lower, identityMatrix(lower.rows, lower.cols), 1);
}

export class SimplicialLdltSolver extends SparseSolver {
  private factor: Factor | undefined = undefined;
  /** The factor in minimum degree order, which every matrix tries first, so that none depends on the one before. */
  private sparsest: Factor | undefined = undefined;
  /** The matrix, if it is indefinite: without pivoting, only a definite one is sure to leave a small residual. */
  private indefinite: Compressed<Float64Array> | undefined = undefined;

  protected prepare(given: Compressed, scalar: FloatScalar): string | undefined {
    const a = mirrorLower(given);
    if (!this.sparsest || !isSamePattern(a, this.sparsest.analysis.pattern))
      this.sparsest = new Factor(analyse(a, minimumDegreeOrder(a)));
    this.factor = factorInSomeOrder(a, this.sparsest);
    if (!this.factor) return UNSOUND;
    this.indefinite = this.factor.isDefinite() ? undefined : a;
    return this.factor.isSingular(a, epsilonOf(scalar)) ? UNSOUND : undefined;
  }

  private factorFor(op: string): Factor {
    this.requirePrepared(op);
    return this.factor as Factor;
  }

  private handOutSparse(op: string, content: Compressed, out: unknown): Sparse {
    this.requireFit(op, content.values);
    const result = new GenericSparse(new OwnEntries(shapeOf(this.scalar, this.size, this.size, 0), content));
    return out === undefined ? result : result._deliver(op, result._entries, out, () => content);
  }

  solve(b: unknown, out?: unknown): Dense {
    const x = this.readColumns('solve', b);
    const factor = this.factorFor('solve');
    if (!this.fits(x.data)) {
      throw new NumericalError(`${this.name}.solve: the right-hand side holds NaN or Infinity`);
    }
    for (let k = 0; k < x.shape.cols; k++) {
      const column = columnIn(x.data, this.size, k);
      if (!this.indefinite) factor.solve(column);
      else if (!solveRefined(this.indefinite, factor, column) && this.fits(column))
        throw new NumericalError(`${this.name}.solve: ${UNSOUND}`);
    }
    return this.handOut('solve', x, out);
  }

  matrixL(out?: unknown): Sparse {
    return this.handOutSparse('matrixL', unitLower(this.factorFor('matrixL')), out);
  }

  matrixU(out?: unknown): Sparse {
    return this.handOutSparse('matrixU', transpose(unitLower(this.factorFor('matrixU'))), out);
  }

  vectorD(out?: unknown): Dense {
    const shape = shapeOf(this.scalar, this.size, 1, FIXED_COLS);
    return this.handOut('vectorD', { shape, data: this.factorFor('vectorD').pivots }, out);
  }

  permutationP(out?: unknown): Sparse {
    const { stepOf } = this.factorFor('permutationP').analysis;
    return this.handOutSparse(
      'permutationP',
      { ...identityMatrix(this.size, this.size), indices: stepOf },
      out,
    );
  }

  determinant(): number {
    const { size } = this;
    const pivots = doublesStore(this.factorFor('determinant').pivots, size, 1);
    return productOfDiagonal(broadcast(pivots, shapeOf('f64', size, size, 0)), 1);
  }
}
