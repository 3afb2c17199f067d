import type { FloatScalar } from '../../core/scalar.js';
import type { MatrixKind, Operand, Out } from '../../core/types/operands.js';
import type { SameShape, Square } from '../../core/types/rules.js';
import type { Outcome } from '../../linalg/types/common.js';
import type { ComplexMatrix } from './values.js';

/** The eigenvalues of an N x N matrix, without vectors. W says whether it is real or complex. */
export interface Eigenvalues<
  S extends FloatScalar,
  N extends number,
  W extends MatrixKind = 'matrix',
> extends Outcome {
  /** Decomposes `next` instead. A dynamic size may change. */
  compute<R extends number, C extends number>(next: Operand<W, S, R, C> & SameShape<N, N, R, C>): this;
  /** The eigenvalues. Those of a real matrix are in no order, but for each conjugate pair, whose upper one comes first. Those of a complex one rise in modulus. */
  eigenvalues(out?: Out<'complex matrix', S, N, 1>): ComplexMatrix<S, N, 1>;
}

/** `A * V = V * Λ`, for any square A. */
export interface EigenSolver<
  S extends FloatScalar,
  N extends number,
  W extends MatrixKind = 'matrix',
> extends Eigenvalues<S, N, W> {
  /** The eigenvectors, as unit columns in the order of the eigenvalues. The largest entry of each is real and positive. */
  eigenvectors(out?: Out<'complex matrix', S, N, N>): ComplexMatrix<S, N, N>;
}

/** The type of `eigenSolver` and `complexEigenSolver`. */
export interface EigenSolverFunction<W extends MatrixKind> {
  /** With eigenvectors. */
  <S extends FloatScalar, R extends number, C extends number>(
    matrix: Operand<W, S, R, C> & Square<R, C>,
    options?: { readonly vectors?: 'full' },
  ): EigenSolver<S, R & C, W>;
  /** The eigenvalues alone, which is quicker. */
  <S extends FloatScalar, R extends number, C extends number>(
    matrix: Operand<W, S, R, C> & Square<R, C>,
    options: { readonly vectors?: 'full' | 'none' },
  ): Eigenvalues<S, R & C, W>;
}
