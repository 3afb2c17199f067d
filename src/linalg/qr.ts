import type { Dense } from '../core/classes/dense.js';
import { NumericalError } from '../core/errors.js';
import {
  placeIn,
  scratchCopy,
  scratchIdentity,
  scratchZeros,
  withScratch,
  type Block,
} from '../core/fast/scratch.js';
import { solveTriangular } from '../core/fast/substitution.js';
import { copyInto } from '../core/ops/coefficient-wise.js';
import { FIXED, FIXED_COLS, FIXED_ROWS, label } from '../core/shape.js';
import type { Store } from '../core/storage/store.js';
import type { Doubles } from '../core/storage/strided.js';
import { blockOf, transposed } from '../core/storage/windows.js';
import { diagonalList } from './algorithms/blocks.js';
import { cornerOf } from './algorithms/copies.js';
import { solveRefined } from './algorithms/least-squares.js';
import { doubtfulShare, hasSmallPivot } from './algorithms/near-singular.js';
import { restoredRows, rowsInOrder } from './algorithms/orders.js';
import {
  factorQr,
  greatestLength,
  noReflections,
  rankByColumns,
  type Pivoting,
  type QrFactors,
} from './algorithms/qr.js';
import { applyReflectors } from './algorithms/reflectors.js';
import { allocateFactor, keptCopy } from './decomposition.js';
import { permutationMatrix, triangleIn } from './factors.js';
import { GeneralSolver, type SolversBySize } from './general-solver.js';

/** What every decomposition by Householder reflections shares. */
abstract class Reflected extends GeneralSolver<QrFactors> {
  constructor(
    name: string,
    private readonly pivoting: Pivoting,
    solversBySize: SolversBySize,
  ) {
    super(name, solversBySize);
  }

  protected allocate(): void {
    this.factors = allocateFactor(this.rows, this.cols);
  }

  protected factorGenerally(a: Block): QrFactors {
    return factorQr(a, this.pivoting);
  }

  protected startSmall(): QrFactors {
    return noReflections(this.rows, this.cols, this.pivoting);
  }

  protected override needsOriginal(r: Block): boolean {
    let least = Infinity;
    for (let k = 0; k < this.steps.taus.length; k++)
      least = Math.min(least, Math.abs(r.data[placeIn(r, k, k)]));
    if (this.isWorthRefining(least, greatestLength(r))) return true;
    return this.pivoting === 'none' && hasSmallPivot(doubtfulShare(this.scalar), r);
  }

  /** How many unknowns the triangle determines. */
  protected solvedCount(): number {
    const known = this.countPivots(this.factors);
    const size = this.steps.taus.length;
    return known === size || this.threshold !== undefined ? known : this.rankBeyond(known, size);
  }

  private rankBeyond(known: number, size: number): number {
    return withScratch(() =>
      rankByColumns(scratchCopy(blockOf(this.factors, 0, 0, size, size)), known, this.noiseShare()),
    );
  }

  /** The unknowns in pivot order, from the first rows of Q' b. Those left out are zero. */
  protected unknowns(factors: Block, projected: Block): Block {
    solveTriangular(cornerOf(factors, projected.rows, projected.rows), projected, false, false);
    return projected;
  }

  /** May overwrite `given`. */
  private leastSquares(factors: Block, count: number, given: Block): Block {
    const { taus, rowOrder, colOrder } = this.steps;
    const b = rowOrder ? rowsInOrder(given, rowOrder) : given;
    applyReflectors(factors, count < taus.length ? taus.slice(0, count) : taus, b, true);
    return restoredRows(this.unknowns(factors, cornerOf(b, count, b.cols)), colOrder);
  }

  private refined(original: Store, factors: Block, given: Block): Block {
    const {
      cols,
      steps: { colOrder },
    } = this;
    const solve = (b: Block): Store => this.leastSquares(factors, cols, b);
    const solveNormal = (unordered: Block): Store => {
      const g = rowsInOrder(unordered, colOrder);
      solveTriangular(transposed(cornerOf(factors, cols, cols)), g, true, false);
      return restoredRows(this.unknowns(factors, g), colOrder);
    };
    return solveRefined(original, { solve, solveNormal }, given);
  }

  protected substitute(given: Block): Store {
    const factors = scratchCopy(this.factors);
    const count = this.solvedCount();
    return !this.original || count < this.cols
      ? this.leastSquares(factors, count, given)
      : this.refined(this.original, factors, given);
  }

  protected columnsOfQ(count: number): Block {
    const { taus, rowOrder } = this.steps;
    const q = scratchIdentity(this.rows, count);
    applyReflectors(scratchCopy(this.factors), taus, q, false);
    return rowOrder ? restoredRows(q, rowOrder) : q;
  }
}

abstract class Qr extends Reflected {
  matrixQ(out?: unknown): Dense {
    return this.produce('matrixQ', this.fixedLike(FIXED_ROWS, FIXED_ROWS), out, () =>
      this.columnsOfQ(this.rows),
    );
  }

  thinQ(out?: unknown): Dense {
    return this.produce('thinQ', this.fixedLike(FIXED_ROWS, FIXED), out, () =>
      this.columnsOfQ(this.steps.taus.length),
    );
  }

  matrixR(out?: unknown): Dense {
    return this.produce('matrixR', this.fixed, out, () => triangleIn(this.factors, 'upper'));
  }
}

export class HouseholderQrImpl extends Qr {
  protected override solvedCount(): number {
    if (diagonalList(this.factors).includes(0)) {
      throw new NumericalError(
        `${this.name}.solve: the ${label(this.factors)} matrix lacks full rank; use a pivoted QR`,
      );
    }
    return this.steps.taus.length;
  }

  protected override substitute(given: Block): Store {
    return this.checked(given, (b) => super.substitute(b));
  }
}

export class PivotedQrImpl extends Qr {
  setThreshold(threshold?: unknown): this {
    return this.changeThreshold(threshold);
  }

  rank(): number {
    return this.solvedCount();
  }

  colsPermutation(out?: unknown): Dense {
    return this.produce('colsPermutation', this.fixedLike(FIXED_COLS, FIXED_COLS), out, () =>
      transposed(permutationMatrix(this.steps.colOrder)),
    );
  }
}

/** A pivoted QR, and a second QR that compresses the rows of R that count into a triangle: those rows are T' Z'. */
export class CompleteOrthogonalImpl extends Reflected {
  /** The second QR. It depends on the rank, and so on the threshold, and is made when first needed. */
  private second: { factors: Store; taus: Doubles } | undefined = undefined;

  constructor(solversBySize: SolversBySize) {
    super('completeOrthogonalDecomposition', 'columns', solversBySize);
  }

  protected override factorGenerally(a: Block): QrFactors {
    this.second = undefined;
    return super.factorGenerally(a);
  }

  protected override startSmall(): QrFactors {
    this.second = undefined;
    return super.startSmall();
  }

  private compress(rank: number): { factors: Store; taus: Doubles } {
    const rows = scratchCopy(transposed(triangleIn(blockOf(this.factors, 0, 0, rank, this.cols), 'upper')));
    const { taus } = factorQr(rows, 'none');
    return { factors: keptCopy(rows), taus };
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
    return this.solvedCount();
  }

  /** Starts from the thin Q, since the identity of a tall matrix's height may not fit in memory. */
  pseudoInverse(out?: unknown): Dense {
    return this.produce('pseudoInverse', this.fixedLike(FIXED_COLS, FIXED_ROWS), out, () => {
      const projected = scratchCopy(transposed(this.columnsOfQ(this.rank())));
      return restoredRows(this.unknowns(scratchCopy(this.factors), projected), this.steps.colOrder);
    });
  }
}
