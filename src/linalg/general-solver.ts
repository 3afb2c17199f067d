import type { Dense } from '../core/classes/dense.js';
import type { Block } from '../core/fast/scratch.js';
import type { SmallGeneralSolver } from '../core/fast/small-solvers.js';
import type { Store } from '../core/storage/store.js';
import type { Doubles } from '../core/storage/strided.js';
import type { Factor } from './algorithms/copies.js';
import { Decomposition, listOf } from './decomposition.js';
import { listedResult } from './results.js';
import { isListInRange, operandList, readColumns } from './small.js';
import type { Info } from './state.js';

export type SolversBySize = Readonly<Record<number, SmallGeneralSolver | undefined>>;

/** What a decomposition records beside its factors. */
interface Steps {
  readonly rowOrder: number[] | undefined;
  readonly colOrder: number[];
  readonly taus?: Doubles;
}

/** Stands for a list that a decomposition lacks, and that its generated code leaves alone. */
const UNUSED: number[] = [];

/** A factorisation of a matrix of any shape and rank, with generated code for small regular squares. */
export abstract class GeneralSolver<Own extends Steps> extends Decomposition {
  // Both are there from the start, so that a class has one layout in V8.
  protected factors: Factor = undefined as never;
  protected steps: Own = undefined as never;
  /** The generated solver, while it can use the present factors. */
  private small: SmallGeneralSolver | undefined = undefined;

  constructor(
    name: string,
    private readonly solversBySize: SolversBySize,
  ) {
    super(name, 'any');
  }

  /** Overwrites `a` with its factors. */
  protected abstract factorGenerally(a: Block): Own;

  /** Steps that change nothing, in plain arrays, for the generated code to overwrite as it factors the square `a`. */
  protected abstract startSmall(a: number[]): Own;

  /** May overwrite `b`. */
  protected abstract substitute(b: Block): Store;

  protected factor(a: Block): Info {
    this.small = undefined;
    this.steps = this.factorGenerally(a);
    return this.keep(this.factors, a);
  }

  protected override factorSmall(a: number[]): boolean {
    this.small = this.solversBySize[this.rows];
    if (!this.small) return false;
    const { rowOrder = UNUSED, colOrder, taus = UNUSED } = (this.steps = this.startSmall(a));
    return this.small.factor(a, listOf(this.factors), rowOrder, colOrder, taus as number[]);
  }

  /** Whether `solveSmall` may be called. A threshold may lower the rank. */
  protected hasSmallSolver(): boolean {
    return this.small !== undefined && this.info === 'success' && this.threshold === undefined;
  }

  /** Solves for the first `size` coefficients of `operandList`, in place, and says whether the solution is in range. */
  protected solveSmall(size: number): boolean {
    const { solve } = this.small as SmallGeneralSolver;
    const { rowOrder = UNUSED, colOrder, taus = UNUSED } = this.steps;
    for (let at = 0; at < size; at += this.rows)
      solve(listOf(this.factors), rowOrder, colOrder, taus as number[], operandList, at);
    return isListInRange(operandList, this.scalar, size);
  }

  solve(b: unknown, out?: unknown): Dense {
    const { scalar, rows } = this;
    const cols = this.hasSmallSolver() ? readColumns(b, scalar, rows) : 0;
    if (cols > 0 && this.solveSmall(rows * cols))
      return listedResult('solve', scalar, rows, cols, this.fixedForSolution((b as Dense)._shapeTraits), out);
    return this.solveInScratch(b, out);
  }

  /** A method of its own, since inside `solve` the closure would make every call allocate. */
  private solveInScratch(b: unknown, out: unknown): Dense {
    return this.solveBy(b, out, (copy) => this.substitute(copy));
  }
}
