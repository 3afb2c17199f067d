import type { Dense } from '../../core/classes/dense.js';
import { NumericalError } from '../../core/errors.js';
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
import { SparseSolver } from './solver.js';
import { analyse } from './symbolic.js';

function unitLower({ lower }: Factor): Compressed {
  return union(lower, identityMatrix(lower.rows, lower.cols), 1);
}

export class SimplicialLdltSolver extends SparseSolver {
  private factor: Factor | undefined = undefined;

  protected prepare(given: Compressed): string | undefined {
    const a = mirrorLower(given);
    if (!this.factor || !isSamePattern(a, this.factor.analysis.pattern)) this.factor = new Factor(analyse(a));
    if (this.factor.compute(a)) return undefined;
    return 'the matrix is singular, or too indefinite to factor without pivoting';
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
    for (let k = 0; k < x.shape.cols; k++) factor.solve(columnIn(x.data, this.size, k));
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
