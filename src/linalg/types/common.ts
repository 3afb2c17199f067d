import type { FloatScalar } from '../../core/scalar.js';
import type { MatrixKind, Operand, Out, StructuredKind } from '../../core/types/operands.js';
import type { Fits, Label, Refused, SameShape } from '../../core/types/rules.js';
import type { Value } from '../../core/types/values.js';
import type { Info } from '../state.js';

export type Input<S extends FloatScalar, R extends number, C extends number> = Operand<'matrix', S, R, C>;

// A function that takes real and complex input has one signature, since overloads would bury the reason for an error.

export type SelfadjointKind = MatrixKind | 'structured' | 'complex structured';

interface NotSparse {
  /** Only a sparse matrix has it. */
  readonly nonZeros?: Refused<'this takes a dense matrix; to solve a sparse one, use simplicialLdlt'>;
}

/** A real or complex matrix whose lower triangle is read, or a self-adjoint view. */
export type SelfadjointInput<
  K extends SelfadjointKind,
  S extends FloatScalar,
  R extends number,
  C extends number,
> = NotSparse &
  Operand<K, S, R, C> &
  (Operand<MatrixKind, FloatScalar, number, number> | Record<'rankUpdate', unknown>);

/** The same, where it must be real. */
export type SymmetricInput<S extends FloatScalar, R extends number, C extends number> = SelfadjointInput<
  'matrix' | 'structured',
  S,
  R,
  C
>;

export type RightHandSide<
  S extends FloatScalar,
  R extends number,
  C extends number,
  K extends number,
  N extends number,
  W = 'matrix',
> = Operand<W, S, K, N> & Fits<R, K, `cannot solve ${Label<R, C>} against ${Label<K, N>}`>;

/** What every decomposition and solver has. */
export interface Outcome {
  /** How the last computation went. Asking one that failed for a result throws `NumericalError`. */
  readonly info: Info;
}

export interface Decomposed<
  S extends FloatScalar,
  R extends number,
  C extends number,
  W extends MatrixKind = 'matrix',
> extends Outcome {
  /** Decomposes `next` instead, in the same memory if real. A dynamic dimension may change. */
  compute<R2 extends number, C2 extends number>(next: Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>): this;
}

export interface DecomposedSelfadjoint<
  S extends FloatScalar,
  N extends number,
  W extends MatrixKind = 'matrix',
> extends Outcome {
  /** Decomposes `next` instead, in the same memory if real. A dynamic size may change. */
  compute<R2 extends number, C2 extends number>(
    next: SelfadjointInput<W | StructuredKind<W>, S, R2, C2> & SameShape<N, N, R2, C2>,
  ): this;
}

export interface SolvesSquare<S extends FloatScalar, N extends number, W extends MatrixKind = 'matrix'> {
  /** The x for which `A * x = b`, for a vector or a matrix `b`. Throws `NumericalError` where that is not finite, or only rounding made it. */
  solve<K extends number, C extends number>(
    b: RightHandSide<S, N, N, K, C, W>,
    out?: Out<W, S, NoInfer<N & K>, NoInfer<C>>,
  ): Value<W, S, N & K, C>;
}

export interface RankRevealing {
  /** How many pivots or singular values are above the threshold times the largest. */
  rank(): number;
  /** Sets the relative threshold of `rank`, and of the solves that use it. Without one: a few epsilons, more for a larger matrix. */
  setThreshold(threshold?: number): this;
}
