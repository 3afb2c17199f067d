import { smallFullLu } from '../../generated/solvers/full-lu.js';
import { requireSameShape, requireSquare } from '../core/checks.js';
import type { Dense } from '../core/classes/dense.js';
import { operand } from '../core/classes/results.js';
import { MATRICES } from '../core/classes/dense-kinds.js';
import { NumericalError } from '../core/errors.js';
import { scratchCopy, scratchZeros, type Block } from '../core/fast/scratch.js';
import { solveTriangular } from '../core/fast/substitution.js';
import { fillConstant, mapSingle } from '../core/ops/coefficient-wise.js';
import { FIXED_COLS, FIXED_ROWS, label } from '../core/shape.js';
import { endsIn, endWith } from '../core/square/affine.js';
import { productOfDiagonal } from '../core/square/determinant.js';
import type { Store } from '../core/storage/store.js';
import { blockOf, diagonalOf, transposed } from '../core/storage/windows.js';
import { cornerOf, type Factor } from './algorithms/copies.js';
import { factorFullLu, type Orders } from './algorithms/full-lu.js';
import { solveTrapezoid } from './algorithms/least-squares.js';
import { columnsInOrder, naturalOrder, restoredRows, rowsInOrder, signOfOrder } from './algorithms/orders.js';
import { allocateFactor, listOf } from './decomposition.js';
import { permutationMatrix } from './factors.js';
import { GeneralSolver } from './general-solver.js';
import { listedResult } from './results.js';
import { putIdentity } from './small.js';

export class FullPivLuImpl extends GeneralSolver<Orders> {
  /** A copy of the input, whose columns `image` gives. */
  private input: Factor = undefined as never;

  constructor() {
    super('fullPivLu', smallFullLu);
  }

  protected allocate(): void {
    this.factors = allocateFactor(this.rows, this.cols);
    this.input = allocateFactor(this.rows, this.cols);
  }

  protected factorGenerally(a: Block): Orders {
    this.keep(this.input, a);
    return factorFullLu(a);
  }

  protected startSmall(a: number[]): Orders {
    const input = listOf(this.input);
    for (let k = 0; k < input.length; k++) input[k] = a[k];
    return { rowOrder: naturalOrder(this.rows), colOrder: naturalOrder(this.cols) };
  }

  setThreshold(threshold?: unknown): this {
    return this.changeThreshold(threshold);
  }

  rank(): number {
    return this.countPivots(this.factors);
  }

  isInvertible(): boolean {
    return this.rank() === this.rows && this.rows === this.cols;
  }

  protected substitute(b: Block): Store {
    const rank = this.rank();
    const lu = scratchCopy(cornerOf(this.factors, this.rows, rank));
    const x = solveTrapezoid(lu, rank, rowsInOrder(b, this.steps.rowOrder), this.noiseShare());
    solveTriangular(cornerOf(lu, rank, rank), x, false, false);
    return restoredRows(x, this.steps.colOrder);
  }

  inverse(out?: unknown): Dense {
    requireSquare(`${this.name}.inverse`, this.factors);
    this.requireSuccess('inverse');
    if (!this.isInvertible())
      throw new NumericalError(
        `${this.name}.inverse: the ${label(this.factors)} matrix has rank ${this.rank()}`,
      );
    const isAffine = endsIn(this.input, 1);
    const { scalar, rows } = this;
    if (!isAffine && this.hasSmallSolver() && this.solveSmall(putIdentity(rows)))
      return listedResult('inverse', scalar, rows, rows, this.fixedLike(FIXED_COLS, FIXED_ROWS), out);
    return this.invertBy('inverse', out, (b) =>
      isAffine ? endWith(this.substitute(b), 1) : this.substitute(b),
    );
  }

  determinant(): number {
    requireSquare(`${this.name}.determinant`, this.factors);
    this.requireSuccess('determinant');
    return productOfDiagonal(
      this.factors,
      signOfOrder(this.steps.rowOrder) * signOfOrder(this.steps.colOrder),
    );
  }

  /** Each column without a pivot gives one vector: 1 in its own place, and what cancels it in those of the pivots. */
  kernel(out?: unknown): Dense {
    return this.produce('kernel', this.fixedLike(FIXED_COLS, 0) & FIXED_ROWS, out, () => {
      const rank = this.rank();
      const free = this.cols - rank;
      const basis = scratchZeros(this.cols, free);
      if (free === 0) return basis;
      const bound = cornerOf(basis, rank, free);
      mapSingle('neg', bound, blockOf(this.factors, 0, rank, rank, free));
      solveTriangular(scratchCopy(cornerOf(this.factors, rank, rank)), bound, false, false);
      fillConstant(diagonalOf(blockOf(basis, rank, 0, free, free)), 1);
      return restoredRows(basis, this.steps.colOrder);
    });
  }

  image(original?: unknown, out?: unknown): Dense {
    const source =
      original === undefined ? this.input : operand(`${this.name}.image`, MATRICES, this.scalar, original);
    requireSameShape(`${this.name}.image`, this.input, source);
    return this.produce('image', this.fixed & FIXED_ROWS, out, () =>
      columnsInOrder(scratchCopy(source), this.steps.colOrder.slice(0, this.rank())),
    );
  }

  matrixLU(out?: unknown): Dense {
    return this.copyOut('matrixLU', this.factors, this.fixed, out);
  }

  permutationP(out?: unknown): Dense {
    return this.produce('permutationP', this.fixedLike(FIXED_ROWS, FIXED_ROWS), out, () =>
      permutationMatrix(this.steps.rowOrder),
    );
  }

  permutationQ(out?: unknown): Dense {
    return this.produce('permutationQ', this.fixedLike(FIXED_COLS, FIXED_COLS), out, () =>
      transposed(permutationMatrix(this.steps.colOrder)),
    );
  }
}
