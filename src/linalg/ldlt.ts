import { smallLdlt } from '../../generated/solvers/ldlt.js';
import type { Dense } from '../core/classes/dense.js';
import { addMultiple } from '../core/fast/columns.js';
import { placeIn, scratchCopy, type Block } from '../core/fast/scratch.js';
import { solveTriangular } from '../core/fast/substitution.js';
import { copyInto, mapPair, toDoubles } from '../core/ops/coefficient-wise.js';
import { fold } from '../core/ops/reductions.js';
import { FIXED_COLS } from '../core/shape.js';
import type { Store } from '../core/storage/store.js';
import { doublesStore } from '../core/storage/strided.js';
import { blockOf, broadcast, diagonalOf, transposed } from '../core/storage/windows.js';
import { mirrored, triangleOf } from '../core/structured/triangle.js';
import { updateFactors } from './algorithms/cholesky.js';
import { factorLdlt } from './algorithms/ldlt.js';
import { solveTrapezoid } from './algorithms/least-squares.js';
import { doubtfulShare } from './algorithms/near-singular.js';
import { columnsInOrder, inverseOrder, rowsInOrder } from './algorithms/orders.js';
import { CholeskySolver } from './cholesky-solver.js';
import { permutationMatrix, triangleIn, weightedGram } from './factors.js';
import type { Info } from './state.js';

/** Keeps D on the diagonal of its factors, and L below it. */
export class LdltImpl extends CholeskySolver {
  constructor() {
    super('ldlt', 'symmetric', smallLdlt);
  }

  protected override issue(): string {
    return 'the matrix is indefinite, and diagonal pivots cannot factor it';
  }

  private keepFactors(l: Block, pivots: Float64Array): Info {
    const kept = triangleIn(l, 'strictlyLower');
    copyInto(diagonalOf(kept), doublesStore(pivots, this.rows, 1));
    return this.keep(this.factors, kept);
  }

  protected factor(a: Block): Info {
    copyInto(a, mirrored(triangleOf(a, 'lower')));
    const factored = factorLdlt(a, this.epsilon);
    // The generated solver divides by every pivot, and these may have a zero.
    this.small = undefined;
    if (!factored) return 'numericalIssue';
    this.order = factored.order;
    return this.keepFactors(a, factored.pivots);
  }

  /** Where signs differ, a pivot may have cancelled among terms that the input's diagonal does not show. */
  protected override needsOriginal(_: Store, input: Store): boolean {
    const [share, first] = [doubtfulShare(this.scalar), this.rows > 0 ? this.factors.get(0, 0) : 0];
    return this.order.some((from, k) => {
      const pivot = this.factors.get(k, k);
      return (
        pivot !== 0 && (pivot < 0 !== first < 0 || Math.abs(pivot) <= share * Math.abs(input.get(from, from)))
      );
    });
  }

  /** The zero pivots come last, and their unknowns are zero. */
  protected substitute(b: Block): Store {
    const l = scratchCopy(this.factors);
    const pivots = toDoubles(diagonalOf(l)).filter((pivot) => pivot !== 0);
    const rank = pivots.length;
    const x = solveTrapezoid(l, rank, rowsInOrder(b, this.order), this.noiseShare());
    mapPair('div', x, x, broadcast(doublesStore(pivots, rank, 1), x));
    solveTriangular(transposed(blockOf(l, 0, 0, rank, rank)), x, false, true);
    return rowsInOrder(x, inverseOrder(this.order));
  }

  protected lower(): Store {
    return triangleIn(this.factors, 'unitLower');
  }

  protected reconstructed(): Block {
    const product = weightedGram(this.lower(), diagonalOf(this.factors));
    const back = inverseOrder(this.order);
    return columnsInOrder(rowsInOrder(product, back), back);
  }

  protected update(v: Block, weight: number): Info {
    const [l, pivots] = [scratchCopy(this.factors), toDoubles(diagonalOf(this.factors))];
    const before = pivots.slice();
    const isUpdated = updateFactors(l, pivots, rowsInOrder(v, this.order), weight);
    if (isUpdated && pivots.every((pivot, k) => pivot > Math.sqrt(this.epsilon) * before[k]))
      return this.keepFactors(l, pivots);
    // Near or past singular, the old order of pivots may no longer do.
    const a = this.reconstructed();
    for (let col = 0; col < this.rows; col++)
      addMultiple(this.rows, a.data, placeIn(a, 0, col), v.data, v.offset, weight * v.get(col, 0));
    return this.fits(a) ? this.factor(a) : 'numericalIssue';
  }

  vectorD(out?: unknown): Dense {
    return this.produce('vectorD', this.fixed | FIXED_COLS, out, () => diagonalOf(this.factors));
  }

  permutationP(out?: unknown): Dense {
    return this.produce('permutationP', this.fixed, out, () => permutationMatrix(this.order));
  }

  isPositive(): boolean {
    this.requireSuccess('isPositive');
    return fold('min', diagonalOf(this.factors)) >= 0;
  }

  isNegative(): boolean {
    this.requireSuccess('isNegative');
    return fold('max', diagonalOf(this.factors)) <= 0;
  }
}
