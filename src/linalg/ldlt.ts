import { smallLdlt } from '../../generated/solvers/ldlt.js';
import type { Dense } from '../core/classes/dense.js';
import { addMultiple } from '../core/fast/columns.js';
import { placeIn, scratchCopy, type Block } from '../core/fast/scratch.js';
import { solveTriangular } from '../core/fast/substitution.js';
import { copyInto, mapPair } from '../core/ops/coefficient-wise.js';
import { FIXED_COLS } from '../core/shape.js';
import type { Store } from '../core/storage/store.js';
import { doublesStore, type Doubles } from '../core/storage/strided.js';
import { blockOf, broadcast, diagonalOf, transposed } from '../core/storage/windows.js';
import { mirrored, triangleOf } from '../core/structured/triangle.js';
import { diagonalList } from './algorithms/blocks.js';
import { updateFactors } from './algorithms/cholesky.js';
import { factorLdlt } from './algorithms/ldlt.js';
import { solveTrapezoid } from './algorithms/least-squares.js';
import { doubtfulShare } from './algorithms/near-singular.js';
import { columnsInOrder, inverseOrder, restoredRows, rowsInOrder } from './algorithms/orders.js';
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

  private keepFactors(l: Block, pivots: Doubles): Info {
    const { data, rows } = l;
    for (let col = 0; col < rows; col++) {
      const top = placeIn(l, 0, col);
      for (let row = 0; row < col; row++) data[top + row] = 0;
      data[top + col] = pivots[col];
    }
    return this.keep(this.factors, l);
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
    const pivots = diagonalList(l).filter((pivot) => pivot !== 0);
    const rank = pivots.length;
    const x = solveTrapezoid(l, rank, rowsInOrder(b, this.order), this.noiseShare());
    mapPair('div', x, x, broadcast(doublesStore(pivots, rank, 1), x));
    solveTriangular(transposed(blockOf(l, 0, 0, rank, rank)), x, false, true);
    return restoredRows(x, this.order);
  }

  protected lower(): Block {
    return triangleIn(this.factors, 'unitLower');
  }

  protected reconstructed(): Block {
    const product = weightedGram(this.lower(), diagonalList(this.factors));
    return columnsInOrder(restoredRows(product, this.order), inverseOrder(this.order));
  }

  protected update(v: Block, weight: number): Info {
    const l = scratchCopy(this.factors);
    const pivots = diagonalList(l);
    const before = pivots.slice();
    const isUpdated = updateFactors(l, pivots, rowsInOrder(v, this.order), weight);
    const share = Math.sqrt(this.epsilon);
    if (isUpdated && pivots.every((pivot, k) => pivot > share * before[k]))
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

  private hasNoPivotOfSign(op: string, sign: number): boolean {
    this.requireSuccess(op);
    const { data, rows } = this.factors;
    for (let k = 0; k < rows; k++) if (data[k * (rows + 1)] * sign > 0) return false;
    return true;
  }

  isPositive(): boolean {
    return this.hasNoPivotOfSign('isPositive', -1);
  }

  isNegative(): boolean {
    return this.hasNoPivotOfSign('isNegative', 1);
  }
}
