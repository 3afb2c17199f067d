import type { Dense } from '../core/classes/dense.js';
import { slotOf } from '../core/classes/registry.js';
import type { Block } from '../core/fast/scratch.js';
import type { SmallSolver } from '../core/fast/small-solvers.js';
import { FIXED } from '../core/shape.js';
import type { Store } from '../core/storage/store.js';
import type { Factor } from './algorithms/copies.js';
import { doubtfulShare } from './algorithms/near-singular.js';
import { naturalOrder } from './algorithms/orders.js';
import { allocateFactor, Decomposition, listOf } from './decomposition.js';
import { listedResult } from './results.js';
import { isListInRange, isMatrix, operandList, isOfSlot, readColumns, smallCoefficients } from './small.js';
import type { InputKind } from './state.js';

/** A triangular factorisation of a square matrix, with generated code for small sizes. */
export abstract class SquareSolver extends Decomposition {
  /** All the factors, in one square. This and `order` are there from the start, so that a class has one layout in V8. */
  protected factors: Factor = undefined as never;
  /** Row k of what was factored is row `order[k]` of the input. */
  protected order: number[] = undefined as never;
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

  /** A solver is mostly for small matrices. This spares those the checks that all decompositions share. */
  override compute(next: unknown): this {
    if (!(this.rows < 0 ? this.admitSmall(next) : this.isAlike(next))) return super.compute(next);
    const list = smallCoefficients(next as Dense, this.scalar, this.rows * this.rows);
    if (!(list && this.factorSmall(list))) return super.compute(next);
    this.original = undefined;
    this.info = 'success';
    return this;
  }

  private isAlike(next: unknown): boolean {
    return this.small !== undefined && isOfSlot(next, slotOf('matrix', this.scalar, this.rows, this.rows));
  }

  /** Takes on the shape of a first input, if it is small and square. */
  private admitSmall(a: unknown): boolean {
    if (!isMatrix(a)) return false;
    const { scalar, rows } = a;
    if (rows > 4 || rows !== a.cols || (scalar !== 'f32' && scalar !== 'f64')) return false;
    this.scalar = scalar;
    this.rows = this.cols = rows;
    this.fixed = a._shapeTraits & FIXED ? FIXED : 0;
    this.allocate();
    return true;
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
    const factors = listOf(this.factors);
    for (let at = 0; at < size; at += rows) small.solve(factors, this.order, operandList, at);
    return isListInRange(operandList, this.scalar, size);
  }

  solve(b: unknown, out?: unknown): Dense {
    const { scalar, rows } = this;
    const cols = this.small ? readColumns(b, scalar, rows) : 0;
    if (cols > 0 && this.solveSmall(rows * cols))
      return listedResult('solve', scalar, rows, cols, this.fixedForSolution((b as Dense)._shapeTraits), out);
    return this.solveInScratch(b, out);
  }

  /** A method of its own, since inside `solve` the closure would make every call allocate. */
  private solveInScratch(b: unknown, out: unknown): Dense {
    return this.solveBy(b, out, (copy) => this.checked(copy, (given) => this.substitute(given)));
  }
}
