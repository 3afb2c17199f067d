import type { Dense } from '../core/classes/dense.js';
import { NumericalError } from '../core/errors.js';
import { scratchCopy, scratchIdentity, scratchZeros, type Block } from '../core/fast/scratch.js';
import { solveTriangular } from '../core/fast/substitution.js';
import { copyInto } from '../core/ops/coefficient-wise.js';
import { some } from '../core/ops/reductions.js';
import { FIXED, FIXED_COLS, FIXED_ROWS, label } from '../core/shape.js';
import type { Store } from '../core/storage/store.js';
import { blockOf, diagonalOf, transposed } from '../core/storage/windows.js';
import { inverseOrder, rowsInOrder } from './algorithms/orders.js';
import { factorQr, type Pivoting, type QrFactors } from './algorithms/qr.js';
import { applyReflectors } from './algorithms/reflectors.js';
import { allocateFactor, Decomposition } from './decomposition.js';
import { permutationMatrix, triangleIn } from './factors.js';
import type { Info } from './state.js';

/** What every decomposition by Householder reflections shares. */
abstract class Reflected extends Decomposition {
  declare protected factors: Store;
  declare protected qr: QrFactors;

  constructor(
    name: string,
    private readonly pivoting: Pivoting,
  ) {
    super(name, 'any');
  }

  protected allocate(): void {
    this.factors = allocateFactor(this.rows, this.cols);
  }

  protected factor(a: Block): Info {
    this.qr = factorQr(a, this.pivoting);
    return this.keep(this.factors, a);
  }

  /** How many unknowns the triangle determines. */
  protected abstract solvedCount(): number;

  /** The unknowns in pivot order, from the first rows of Q' b. Those left out are zero. */
  protected unknowns(factors: Block, projected: Block): Block {
    solveTriangular(blockOf(factors, 0, 0, projected.rows, projected.rows), projected, false, false);
    return projected;
  }

  protected substitute(given: Block): Store {
    const { taus, rowOrder, colOrder } = this.qr;
    const [factors, count] = [scratchCopy(this.factors), this.solvedCount()];
    const b = rowOrder ? rowsInOrder(given, rowOrder) : given;
    applyReflectors(factors, taus.subarray(0, count), b, true);
    return rowsInOrder(this.unknowns(factors, blockOf(b, 0, 0, count, b.cols)), inverseOrder(colOrder));
  }

  solve(b: unknown, out?: unknown): Dense {
    return this.solveBy(b, out, (copy) => this.substitute(copy));
  }

  protected columnsOfQ(count: number): Block {
    const { taus, rowOrder } = this.qr;
    const q = scratchIdentity(this.rows, count);
    applyReflectors(scratchCopy(this.factors), taus, q, false);
    return rowOrder ? rowsInOrder(q, inverseOrder(rowOrder)) : q;
  }
}

export class HouseholderQrImpl extends Reflected {
  protected solvedCount(): number {
    if (some('zero', diagonalOf(this.factors))) {
      throw new NumericalError(
        `${this.name}.solve: the ${label(this.factors)} matrix lacks full rank; use a pivoted QR`,
      );
    }
    return this.qr.taus.length;
  }

  matrixQ(out?: unknown): Dense {
    return this.produce('matrixQ', this.fixedLike(FIXED_ROWS, FIXED_ROWS), out, () =>
      this.columnsOfQ(this.rows),
    );
  }

  thinQ(out?: unknown): Dense {
    return this.produce('thinQ', this.fixedLike(FIXED_ROWS, FIXED), out, () =>
      this.columnsOfQ(this.qr.taus.length),
    );
  }

  matrixR(out?: unknown): Dense {
    return this.produce('matrixR', this.fixed, out, () => triangleIn(this.factors, 'upper'));
  }
}

export class PivotedQrImpl extends HouseholderQrImpl {
  protected override solvedCount(): number {
    return this.rank();
  }

  setThreshold(threshold?: unknown): this {
    return this.changeThreshold(threshold);
  }

  rank(): number {
    return this.countPivots(diagonalOf(this.factors));
  }

  colsPermutation(out?: unknown): Dense {
    return this.produce('colsPermutation', this.fixedLike(FIXED_COLS, FIXED_COLS), out, () =>
      transposed(permutationMatrix(this.qr.colOrder)),
    );
  }
}

/** A pivoted QR, and a second QR that compresses the rows of R that count into a triangle: those rows are T' Z'. */
export class CompleteOrthogonalImpl extends Reflected {
  /** The second QR. It depends on the rank, and so on the threshold, and is made when first needed. */
  private second: { factors: Store; taus: Float64Array } | undefined = undefined;

  constructor() {
    super('completeOrthogonalDecomposition', 'columns');
  }

  protected override factor(a: Block): Info {
    this.second = undefined;
    return super.factor(a);
  }

  protected solvedCount(): number {
    return this.rank();
  }

  private compress(rank: number): { factors: Store; taus: Float64Array } {
    const rows = scratchCopy(transposed(triangleIn(blockOf(this.factors, 0, 0, rank, this.cols), 'upper')));
    const { taus } = factorQr(rows, 'none');
    const factors = allocateFactor(this.cols, rank);
    copyInto(factors, rows);
    return { factors, taus };
  }

  protected override unknowns(factors: Block, projected: Block): Block {
    const rank = projected.rows;
    if (rank === this.cols) return super.unknowns(factors, projected);
    if (this.second?.taus.length !== rank) this.second = this.compress(rank);
    const [compressed, x] = [scratchCopy(this.second.factors), scratchZeros(this.cols, projected.cols)];
    solveTriangular(transposed(blockOf(compressed, 0, 0, rank, rank)), projected, true, false);
    copyInto(blockOf(x, 0, 0, rank, x.cols), projected);
    applyReflectors(compressed, this.second.taus, x, false);
    return x;
  }

  setThreshold(threshold?: unknown): this {
    return this.changeThreshold(threshold);
  }

  rank(): number {
    return this.countPivots(diagonalOf(this.factors));
  }

  /** Starts from the thin Q, since the identity of a tall matrix's height may not fit in memory. */
  pseudoInverse(out?: unknown): Dense {
    return this.produce('pseudoInverse', this.fixedLike(FIXED_COLS, FIXED_ROWS), out, () => {
      const projected = scratchCopy(transposed(this.columnsOfQ(this.rank())));
      return rowsInOrder(this.unknowns(scratchCopy(this.factors), projected), inverseOrder(this.qr.colOrder));
    });
  }
}
