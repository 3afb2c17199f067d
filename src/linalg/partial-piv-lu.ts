import { smallLu } from '../../generated/solvers/lu.js';
import type { Dense } from '../core/classes/dense.js';
import { NumericalError } from '../core/errors.js';
import { factorBlockedLu } from '../core/fast/blocked-lu.js';
import { scratchCopy, type Block } from '../core/fast/scratch.js';
import { solveTriangular } from '../core/fast/substitution.js';
import { some } from '../core/ops/reductions.js';
import { label } from '../core/shape.js';
import { productOfDiagonal } from '../core/square/determinant.js';
import type { Store } from '../core/storage/store.js';
import { diagonalOf } from '../core/storage/windows.js';
import { doubtfulShare, hasSmallPivot } from './algorithms/near-singular.js';
import { naturalOrder, rowsInOrder, signOfOrder, swapItems } from './algorithms/orders.js';
import { permutationMatrix } from './factors.js';
import { listedResult } from './results.js';
import { putIdentity } from './small.js';
import { SquareSolver } from './square-solver.js';
import type { Info } from './state.js';

export class PartialPivLuImpl extends SquareSolver {
  constructor() {
    super('partialPivLu', 'square', smallLu);
  }

  protected factor(a: Block): Info {
    this.order = naturalOrder(a.rows);
    factorBlockedLu(a).forEach((row, k) => swapItems(this.order, k, row));
    return this.keep(this.factors, a);
  }

  protected override needsOriginal(lu: Block): boolean {
    return hasSmallPivot(doubtfulShare(this.scalar), lu);
  }

  protected substitute(b: Block): Store {
    if (some('zero', diagonalOf(this.factors))) {
      throw new NumericalError(`${this.name}: the ${label(this.factors)} matrix is singular`);
    }
    const [lu, x] = [scratchCopy(this.factors), rowsInOrder(b, this.order)];
    solveTriangular(lu, x, true, true);
    solveTriangular(lu, x, false, false);
    return x;
  }

  inverse(out?: unknown): Dense {
    const { rows, scalar } = this;
    if (this.small && this.solveSmall(putIdentity(rows)))
      return listedResult('inverse', scalar, rows, rows, this.fixed, out);
    return this.invertBy('inverse', out, (b) => this.substitute(b));
  }

  determinant(): number {
    this.requireSuccess('determinant');
    return productOfDiagonal(this.factors, signOfOrder(this.order));
  }

  matrixLU(out?: unknown): Dense {
    return this.copyOut('matrixLU', this.factors, this.fixed, out);
  }

  permutationP(out?: unknown): Dense {
    return this.produce('permutationP', this.fixed, out, () => permutationMatrix(this.order));
  }
}
