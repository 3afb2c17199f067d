import { NumericalError } from '../../core/errors.js';
import { withScratch } from '../../core/fast/scratch.js';
import { fillWith } from '../../core/ops/coefficient-wise.js';
import { shapeOf } from '../../core/shape.js';
import type { Store } from '../../core/storage/store.js';
import { allocateFactor } from '../../linalg/decomposition.js';
import { DecompositionState, type Info, type InputKind } from '../../linalg/state.js';
import type { ComplexDense, ComplexKind } from '../classes/dense.js';
import { complexCopy, complexOperand } from '../classes/results.js';
import { workingCopy, type ComplexBlock } from '../ops/blocks.js';
import { copyParts, isFiniteParts, partsBy, type Parts } from '../ops/parts.js';
import { ComplexSelfadjoint } from '../structured/selfadjoint.js';

function moduliOf({ re, im }: Parts): Store {
  const moduli = allocateFactor(re.rows, re.cols);
  fillWith(moduli, (i, j) => Math.hypot(re.get(i, j), im.get(i, j)));
  return moduli;
}

/** What the complex decompositions share. They compute in doubles, and round only their results. */
export abstract class ComplexDecomposition extends DecompositionState {
  /** All the factors, in the shape of the input. */
  declare protected factors: Parts;
  /** The moduli of the input, kept only where it may be singular to rounding. */
  protected moduli: Store | undefined = undefined;

  constructor(
    private readonly matrices: ComplexKind,
    name: string,
    kind: InputKind,
  ) {
    super(name, kind);
  }

  /** Overwrites a finite copy of the input with its factors. */
  protected abstract factor(a: ComplexBlock): Info;

  /** Whether a pivot may be rounding alone, given what `factor` made of the input. */
  protected isDoubtful?(factored: ComplexBlock, input: Parts): boolean;

  protected allocate(): void {
    this.factors = partsBy(() => allocateFactor(this.rows, this.cols));
  }

  compute(next: unknown): this {
    const value = this.kind === 'symmetric' && next instanceof ComplexSelfadjoint ? next.toDense() : next;
    const scalar = this.rows < 0 ? (value as ComplexDense).scalar : this.scalar;
    const source = complexOperand(this.name, this.matrices, scalar, value);
    this.admit((value as ComplexDense)._re);
    this.refactor(source, (a) => {
      const info = isFiniteParts(a) ? this.factor(a) : 'invalidInput';
      if (info === 'success') this.keepModuli(a, source);
      return info;
    });
    return this;
  }

  protected keepModuli(factored: ComplexBlock, input: Parts): void {
    this.moduli = this.isDoubtful?.(factored, input) ? moduliOf(input) : undefined;
  }

  /** Keeps what `change` makes of a copy of `source`, and sets `info`. */
  protected refactor(source: Parts, change: (a: ComplexBlock) => Info): void {
    this.info = withScratch(() => {
      const a = workingCopy(source);
      const info = change(a);
      copyParts(this.factors, a);
      return info === 'success' && !this.partsFit(a) ? 'numericalIssue' : info;
    });
  }

  private partsFit(a: Parts): boolean {
    return this.fits(a.re) && this.fits(a.im);
  }

  protected operand(op: string, value: unknown): Parts {
    return complexOperand(op, this.matrices, this.scalar, value);
  }

  /** Hands out what `make` computes, which may borrow scratch blocks. */
  protected produce(op: string, fixed: number, out: unknown, make: () => Parts): ComplexDense {
    this.requireSuccess(op);
    return withScratch(() => {
      const made = make();
      if (!this.partsFit(made)) throw new NumericalError(`${this.name}.${op}: the result is not finite`);
      const shape = shapeOf(this.scalar, made.re.rows, made.re.cols, fixed);
      return complexCopy(op, this.matrices, shape, made, out);
    });
  }

  protected solveBy(other: unknown, out: unknown, solver: (b: ComplexBlock) => Parts): ComplexDense {
    const b = this.operand(`${this.name}.solve`, other);
    this.requireRightHandSide(b.re);
    return this.produce('solve', this.fixedForSolution(b.re.traits), out, () => {
      const copy = workingCopy(b);
      if (!isFiniteParts(copy)) throw this.nonFiniteRightHandSide();
      const x = solver(copy);
      if (this.moduli && this.partsFit(x)) this.requireSolved(this.moduli, moduliOf(x), moduliOf(b));
      return x;
    });
  }
}
