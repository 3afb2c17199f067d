import type { FloatScalar } from '../../core/scalar.js';
import type { Output } from '../../core/types/operands.js';
import type { SameShape } from '../../core/types/rules.js';
import type { Matrix } from '../../core/types/values.js';
import type { Input, Outcome, RightHandSide, SolvesSquare } from '../../linalg/types/common.js';
import type { SparseMatrix, SparseOperand, SparseOut } from './matrix.js';

interface SparseSolver<S extends FloatScalar, N extends number> extends Outcome, SolvesSquare<S, N> {
  /** Takes the matrix `next` instead. A size that is not in the type may change. */
  compute<R extends number, C extends number>(next: SparseOperand<S, R, C> & SameShape<N, N, R, C>): this;
}

/** P A Pᵀ = L D Lᵀ for a sparse symmetric A, where P keeps L sparse. */
export interface SimplicialLdlt<S extends FloatScalar, N extends number> extends SparseSolver<S, N> {
  /** The lower triangular factor, with its ones stored. */
  matrixL(out?: SparseOut<S, N, N>): SparseMatrix<S, N, N>;
  /** The transpose of `matrixL`. */
  matrixU(out?: SparseOut<S, N, N>): SparseMatrix<S, N, N>;
  /** The diagonal of D. */
  vectorD(out?: Output<S, N, 1>): Matrix<S, N, 1>;
  /** The permutation, which reduces fill and puts off constraints. */
  permutationP(out?: SparseOut<S, N, N>): SparseMatrix<S, N, N>;
  /** The determinant of A. */
  determinant(): number;
}

/** When an iterative solver stops, and how it scales the system. */
export interface IterativeOptions {
  /** The relative residual ‖b − A x‖ / ‖b‖ to reach, or as near as rounding allows. The scalar's epsilon unless given. */
  readonly tolerance?: number;
  /** The most iterations for each column of `b`. Twice the size, and at least 100, unless given. */
  readonly maxIterations?: number;
  /** `'diagonal'` unless given. */
  readonly preconditioner?: 'diagonal' | 'identity';
}

/** Solves a sparse square system by iteration. A `solve` that falls short sets `info` and throws `NumericalError`. */
export interface IterativeSolver<S extends FloatScalar, N extends number> extends SparseSolver<S, N> {
  /** As `solve`, starting from `guess` in place of zero. */
  solveWithGuess<K extends number, C extends number, K2 extends number, C2 extends number>(
    b: RightHandSide<S, N, N, K, C>,
    guess: Input<S, K2, C2> & SameShape<N & K, C, K2, C2>,
    out?: Output<S, N & K, C>,
  ): Matrix<S, N & K, C>;
  /** How many iterations the last solve took, for its slowest column. */
  iterations(): number;
  /** The relative residual ‖b − A x‖ / ‖b‖ that the last solve left, for its worst column; NaN before the first. */
  error(): number;
  /** Where the last solve stopped, even if it did not converge. */
  lastIterate(out?: Output<S, N, number>): Matrix<S, N, number>;
}
