import { checkNumber, checkSizeLimit } from '../core/checks.js';
import type { Dense } from '../core/classes/dense.js';
import { copied, destination, operand } from '../core/classes/results.js';
import { MATRICES } from '../core/classes/worlds.js';
import { NumericalError } from '../core/errors.js';
import { scratchCopy, scratchIdentity, withScratch, type Block } from '../core/fast/scratch.js';
import { copyInto } from '../core/ops/coefficient-wise.js';
import { fold, some } from '../core/ops/reductions.js';
import { FIXED_COLS, FIXED_ROWS, shapeOf } from '../core/shape.js';
import type { Store } from '../core/storage/store.js';
import { allocateScratch, allocateTyped, PackedStore, type StridedStore } from '../core/storage/strided.js';
import { isMatrixOf, operandList, readSmall, resultFromList } from './small.js';
import { DecompositionState, type Info } from './state.js';

/** Factors this small are kept in plain arrays, which the generated solvers read. */
const LISTED = 16;

/** Doubles in which a decomposition keeps a factor between calls. */
export function allocateFactor(rows: number, cols: number): StridedStore {
  checkSizeLimit('the decomposition', rows, cols);
  return (rows * cols <= LISTED ? allocateScratch : allocateTyped)(shapeOf('f64', rows, cols, 0));
}

export function listOf(factor: StridedStore): number[] {
  return (factor as PackedStore).data;
}

/** What all real decompositions share. They compute in doubles, and round only their results. */
export abstract class Decomposition extends DecompositionState {
  /** The rank threshold that the user set, if any. */
  private threshold: number | undefined = undefined;

  /** Factors a finite copy of the input. */
  protected abstract factor(a: Block): Info;

  /** Factors the input, of up to 4x4, by generated code, or declines. */
  protected factorSmall?(a: number[]): boolean;

  compute(next: unknown): this {
    const value =
      isMatrixOf(next, this.scalar, this.rows) && next.cols === this.cols ? next : this.admit(next);
    const isSmall =
      this.rows <= 4 && this.rows === this.cols && this.factorSmall !== undefined && readSmall(value);
    this.info = isSmall && this.factorSmall?.(operandList) ? 'success' : this.factorInScratch(value);
    return this;
  }

  private factorInScratch(value: Dense): Info {
    return withScratch(() => {
      const a = scratchCopy(value._store());
      return some('nonFinite', a) ? 'invalidInput' : this.factor(a);
    });
  }

  /** Keeps a factor, and says whether it can be handed out. */
  protected keep(factor: Store, computed: Store): Info {
    copyInto(factor, computed);
    return this.fits(computed) ? 'success' : 'numericalIssue';
  }

  /** Hands out a factor as it is kept. */
  protected copyOut(op: string, factor: Store, fixed: number, out: unknown): Dense {
    this.requireSuccess(op);
    const { rows, cols } = factor;
    if (factor instanceof PackedStore)
      return resultFromList(op, factor.data, this.scalar, rows, cols, fixed, out);
    return copied(op, MATRICES, shapeOf(this.scalar, rows, cols, fixed), factor, out);
  }

  /** Hands out what `make` computes, which may borrow scratch blocks. */
  protected produce(op: string, fixed: number, out: unknown, make: () => Store): Dense {
    this.requireSuccess(op);
    return withScratch(() => {
      const made = make();
      if (!this.fits(made)) throw new NumericalError(`${this.name}.${op}: the result is not finite`);
      const result = destination(op, MATRICES, shapeOf(this.scalar, made.rows, made.cols, fixed), out);
      copyInto(result._store(), made);
      return result;
    });
  }

  protected solveBy(other: unknown, out: unknown, solver: (b: Block) => Store): Dense {
    const b = operand(`${this.name}.solve`, MATRICES, this.scalar, other);
    this.requireRightHandSide(b);
    return this.produce('solve', this.fixedForSolution(b.traits), out, () => {
      const copy = scratchCopy(b);
      if (some('nonFinite', copy)) throw this.nonFiniteRightHandSide();
      return solver(copy);
    });
  }

  /** The inverse or the pseudo-inverse, as the solution for the identity. */
  protected invertBy(op: string, out: unknown, solver: (b: Block) => Store): Dense {
    return this.produce(op, this.fixedLike(FIXED_COLS, FIXED_ROWS), out, () =>
      solver(scratchIdentity(this.rows, this.rows)),
    );
  }

  protected changeThreshold(value: unknown): this {
    const threshold = value === undefined ? undefined : checkNumber(`${this.name}.setThreshold`, value);
    if (threshold !== undefined && !(threshold >= 0)) {
      throw new RangeError(`${this.name}.setThreshold: the threshold must be zero or more, got ${threshold}`);
    }
    this.threshold = threshold;
    return this;
  }

  /** How many leading `pivots`, a column, are above the threshold times the largest. */
  protected countPivots(pivots: Store): number {
    this.requireSuccess('rank');
    const least =
      (this.threshold ?? Math.max(this.rows, this.cols, 4) * this.epsilon) * fold('maxAbs', pivots);
    let rank = 0;
    while (rank < pivots.rows && Math.abs(pivots.get(rank, 0)) > least) rank++;
    return rank;
  }
}
