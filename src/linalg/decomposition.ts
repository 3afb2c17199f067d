import { checkNumber, checkSizeLimit } from '../core/checks.js';
import { MATRICES } from '../core/classes/dense-kinds.js';
import type { Dense } from '../core/classes/dense.js';
import { destination, operand } from '../core/classes/results.js';
import { NumericalError } from '../core/errors.js';
import { gatherFew, isFewDoubles } from '../core/fast/few.js';
import { scratchCopy, scratchIdentity, withScratch, type Block } from '../core/fast/scratch.js';
import { copyInto } from '../core/ops/coefficient-wise.js';
import { FIXED_COLS, FIXED_ROWS, shapeOf } from '../core/shape.js';
import type { Store } from '../core/storage/store.js';
import { allocateTyped, doublesStore, packedList, type PackedStore } from '../core/storage/strided.js';
import { copyAndTest, finiteBlock, fitsIn, type Factor } from './algorithms/copies.js';
import { copiedResult, listedResult } from './results.js';
import { isMatrixOf, operandList, smallCoefficients } from './small.js';
import { DecompositionState, type Info } from './state.js';

/** Factors this small are kept in plain arrays, which the generated solvers read. */
const LISTED = 16;

/** The rounding of a sum by halves stays within this many epsilons, however long it is. */
const MOST_ROUNDINGS = 64;

/** Where the least pivot or singular value is below this share of the matrix's size, a solution is worth refining. */
const REFINED_SHARE = 1e-4;

/** Doubles in which a decomposition keeps a factor between calls. */
export function allocateFactor(rows: number, cols: number): Factor {
  checkSizeLimit('the decomposition', rows, cols);
  if (rows * cols <= LISTED) return doublesStore(packedList(rows * cols), rows, cols);
  return allocateTyped(shapeOf('f64', rows, cols, 0)) as Factor;
}

/** A copy of `a` that outlives the scratch blocks. */
export function keptCopy(a: Store): Factor {
  const copy = allocateFactor(a.rows, a.cols);
  copyInto(copy, a);
  return copy;
}

export function listOf(factor: Factor): number[] {
  return (factor as PackedStore).data;
}

/** What all real decompositions share. They compute in doubles, and round only their results. */
export abstract class Decomposition extends DecompositionState {
  /** The rank threshold that the user set, if any. */
  protected threshold: number | undefined = undefined;
  /** The input, kept only where it is so ill-conditioned that a solution must be held against it. */
  protected original: Store | undefined = undefined;

  /** Factors a finite copy of the input. */
  protected abstract factor(a: Block): Info;

  /** Factors the input, of up to 4x4, by generated code, or declines. */
  protected factorSmall?(a: number[]): boolean;

  /** Whether to keep `original`, given what `factor` made of the input. */
  protected needsOriginal?(factored: Block, input: Store): boolean;

  compute(next: unknown): this {
    const isAlike = this.rows >= 0 && isMatrixOf(next, this.scalar, this.rows) && next.cols === this.cols;
    const value = isAlike ? next : this.admit(next);
    const { rows } = this;
    const isSmall = this.factorSmall !== undefined && rows <= 4 && rows === this.cols;
    const list = isSmall && smallCoefficients(value, this.scalar, rows * rows);
    this.original = undefined;
    this.info = list && this.factorSmall?.(list) ? 'success' : this.factorInScratch(value);
    return this;
  }

  private factorInScratch(value: Dense): Info {
    return withScratch(() => {
      const input = value._store();
      const a = finiteBlock(input);
      if (!a) return 'invalidInput';
      const info = this.factor(a);
      if (info === 'success') this.keepOriginal(a, input);
      return info;
    });
  }

  protected keepOriginal(factored: Block, input: Store): void {
    this.original = this.needsOriginal?.(factored, input) ? keptCopy(input) : undefined;
  }

  /** Keeps a factor, and says whether it can be handed out. */
  protected keep(factor: Factor, computed: Store): Info {
    return copyAndTest(factor, computed, this.scalar) ? 'success' : 'numericalIssue';
  }

  /** Hands out a factor as it is kept. */
  protected copyOut(op: string, factor: Store, fixed: number, out: unknown): Dense {
    this.requireSuccess(op);
    return copiedResult(op, shapeOf(this.scalar, factor.rows, factor.cols, fixed), factor, out);
  }

  /** Hands out what `make` computes, which may borrow scratch blocks. */
  protected produce(op: string, fixed: number, out: unknown, make: () => Store): Dense {
    this.requireSuccess(op);
    return withScratch(() => this.deliver(op, fixed, out, make()));
  }

  private deliver(op: string, fixed: number, out: unknown, made: Store): Dense {
    const { scalar } = this;
    const { rows, cols } = made;
    const isFew = isFewDoubles(made);
    if (!(isFew ? gatherFew(operandList, 0, rows, made, scalar) : fitsIn(scalar, made)))
      throw new NumericalError(`${this.name}.${op}: the result is not finite`);
    if (isFew) return listedResult(op, scalar, rows, cols, fixed, out);
    const result = destination(op, MATRICES, shapeOf(scalar, rows, cols, fixed), out);
    copyInto(result._store(), made);
    return result;
  }

  protected solveBy(other: unknown, out: unknown, solver: (b: Block) => Store): Dense {
    const b = operand(this.name, MATRICES, this.scalar, other, '.solve');
    this.requireRightHandSide(b);
    return this.produce('solve', this.fixedForSolution(b.traits), out, () => {
      const copy = finiteBlock(b);
      if (!copy) throw this.nonFiniteRightHandSide();
      return solver(copy);
    });
  }

  /** What `solver` gives for `b`, unless that is the huge solution of a matrix that only rounding keeps regular. */
  protected checked(b: Block, solver: (b: Block) => Store): Store {
    if (!this.original) return solver(b);
    const x = solver(scratchCopy(b));
    if (this.fits(x)) this.requireSolved(this.original, x, b);
    return x;
  }

  /** Whether to refine least-squares solutions. Doubles have digits to spare for `f32`. */
  protected isWorthRefining(least: number, largest: number): boolean {
    return least < REFINED_SHARE * largest && this.scalar === 'f64' && this.rows >= this.cols;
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

  /**
   * What rounding may leave of a zero pivot, as a share of the largest. That of the coefficients grows with the
   * smaller dimension alone, and that of the sums in doubles only so far, so more rows never cost a matrix its rank.
   */
  protected noiseShare(): number {
    const { rows, cols } = this;
    const long = Math.max(rows, cols);
    const ofCoefficients = Math.max(Math.min(2 * Math.min(rows, cols), long), 4) * this.epsilon;
    return Math.max(ofCoefficients, Math.min(long, MOST_ROUNDINGS) * Number.EPSILON);
  }

  /** How many leading pivots are above the threshold times the largest. They are the diagonal of `factor`, or for a `colStep` of 0 its column. */
  protected countPivots(factor: Factor, colStep: number = factor.colStep): number {
    this.requireSuccess('rank');
    const { data, rows, cols } = factor;
    const count = colStep === 0 ? rows : Math.min(rows, cols);
    const step = colStep + 1;
    let largest = 0;
    for (let k = 0; k < count; k++) largest = Math.max(largest, Math.abs(data[k * step]));
    const least = (this.threshold ?? this.noiseShare()) * largest;
    let rank = 0;
    while (rank < count && Math.abs(data[rank * step]) > least) rank++;
    return rank;
  }
}
