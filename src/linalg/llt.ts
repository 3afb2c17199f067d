import { smallLlt } from '../../generated/solvers/llt.js';
import { divide } from '../core/fast/columns.js';
import { placeIn, scratchCopy, type Block } from '../core/fast/scratch.js';
import { solveTriangular } from '../core/fast/substitution.js';
import { copyInto } from '../core/ops/coefficient-wise.js';
import type { Store } from '../core/storage/store.js';
import { transposed } from '../core/storage/windows.js';
import { diagonalList } from './algorithms/blocks.js';
import { factorCholesky, updateFactors } from './algorithms/cholesky.js';
import { doubtfulShare, hasSmallRoot } from './algorithms/near-singular.js';
import { CholeskySolver } from './cholesky-solver.js';
import { productOf, triangleIn } from './factors.js';
import type { Info } from './state.js';

export class LltImpl extends CholeskySolver {
  constructor() {
    super('llt', 'symmetric', smallLlt);
  }

  protected override issue(): string {
    return 'the matrix is not positive definite';
  }

  protected factor(a: Block): Info {
    if (!factorCholesky(a)) return 'numericalIssue';
    // No coefficient of L exceeds the root of one of the input, so it fits.
    copyInto(this.factors, a);
    return 'success';
  }

  protected override needsOriginal(l: Store, input: Store): boolean {
    return hasSmallRoot(doubtfulShare(this.scalar), l, input);
  }

  protected substitute(b: Block): Store {
    const l = scratchCopy(this.factors);
    solveTriangular(l, b, true, false);
    solveTriangular(transposed(l), b, false, false);
    return b;
  }

  protected lower(): Block {
    return triangleIn(this.factors, 'lower');
  }

  protected reconstructed(): Block {
    const l = this.lower();
    return productOf(l, transposed(l));
  }

  protected update(v: Block, weight: number): Info {
    const n = this.rows;
    const l = this.lower();
    const pivots = diagonalList(l);
    for (let k = 0; k < n; k++) {
      divide(n - k, l.data, placeIn(l, k, k), pivots[k]);
      pivots[k] *= pivots[k];
    }
    if (!updateFactors(l, pivots, v, weight)) return 'numericalIssue';
    for (let k = 0; k < n; k++) divide(n - k, l.data, placeIn(l, k, k), 1 / Math.sqrt(pivots[k]));
    return this.keep(this.factors, l);
  }
}
