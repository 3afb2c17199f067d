import type { Dense } from '../core/classes/dense.js';
import type { Block } from '../core/fast/scratch.js';
import type { SmallSolver } from '../core/fast/small-solvers.js';
import { FIXED } from '../core/shape.js';
import type { Store } from '../core/storage/store.js';
import type { StridedStore } from '../core/storage/strided.js';
import { doubtfulShare } from './algorithms/near-singular.js';
import { naturalOrder } from './algorithms/orders.js';
import { allocateFactor, Decomposition, listOf } from './decomposition.js';
import {
  isListInRange,
  isMatrix,
  isMatrixOf,
  operandList,
  readSmall,
  resultFromList,
  SMALL_LIMIT,
} from './small.js';
import type { InputKind } from './state.js';

/** A triangular factorisation of a square matrix, with generated code for small sizes. */
export abstract class SquareSolver extends Decomposition {
  /** All the factors, in one square. */
  declare protected factors: StridedStore;
  /** Row k of what was factored is row `order[k]` of the input. */
  declare protected order: number[];
  /** The generated solver, while it can use the present factors. */
  protected small: SmallSolver | undefined = undefined;
  /** `doubtfulShare`, in a field that is not only for doubles, so that passing it allocates nothing. */
  private share: number | undefined = undefined;

  constructor(
    name: string,
    kind: InputKind,
    private readonly solversBySize: Readonly<Record<number, SmallSolver | undefined>>,
  ) {
    super(name, kind);
  }

  /** May overwrite `b`. */
  protected abstract substitute(b: Block): Store;

  protected allocate(): void {
    this.factors = allocateFactor(this.rows, this.rows);
    this.order = naturalOrder(this.rows);
    this.small = undefined;
    this.share = doubtfulShare(this.scalar);
  }

  /** A solver is mostly made for one small matrix. This spares it the checks that all decompositions share. */
  override compute(next: unknown): this {
    if (this.rows >= 0 || !isMatrix(next)) return super.compute(next);
    const { scalar, rows } = next;
    if (rows > 4 || rows !== next.cols || (scalar !== 'f32' && scalar !== 'f64')) return super.compute(next);
    this.scalar = scalar;
    this.rows = this.cols = rows;
    this.fixed = next._shapeTraits & FIXED ? FIXED : 0;
    this.allocate();
    if (!(readSmall(next, scalar, rows * rows) && this.factorSmall(operandList))) return super.compute(next);
    this.info = 'success';
    return this;
  }

  protected override factorSmall(a: number[]): boolean {
    const solver = this.solversBySize[this.rows];
    this.small = solver?.factor(a, listOf(this.factors), this.order, this.share as number)
      ? solver
      : undefined;
    return this.small !== undefined;
  }

  /** Solves for the first `size` coefficients of `operandList`, in place, or declines. */
  protected solveSmall(size: number): boolean {
    const { small, rows } = this;
    if (!small || this.original || this.info !== 'success') return false;
    for (let at = 0; at < size; at += rows) small.solve(listOf(this.factors), this.order, operandList, at);
    return isListInRange(this.scalar, size);
  }

  solve(b: unknown, out?: unknown): Dense {
    const { scalar, rows } = this;
    if (this.small && isMatrixOf(b, scalar, rows)) {
      const { cols } = b;
      const size = rows * cols;
      if (size <= SMALL_LIMIT && readSmall(b, scalar, size) && this.solveSmall(size))
        return resultFromList(
          'solve',
          operandList,
          scalar,
          rows,
          cols,
          this.fixedForSolution(b._shapeTraits),
          out,
        );
    }
    return this.solveInScratch(b, out);
  }

  /** A method of its own, since inside `solve` the closure would make every call allocate. */
  private solveInScratch(b: unknown, out: unknown): Dense {
    return this.solveBy(b, out, (copy) => this.checked(copy, (given) => this.substitute(given)));
  }
}
