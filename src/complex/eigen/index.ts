import type { EigenSolverFunction } from '../types/eigen.js';
import { EigenSolverImpl } from './solver.js';

/** The complex eigenvalues and eigenvectors of any real square matrix. For a symmetric one, use `selfAdjointEigenSolver`. */
export const eigenSolver: EigenSolverFunction<'matrix'> = (matrix: unknown, options?: unknown) =>
  new EigenSolverImpl(true, options).compute(matrix) as never;

/** The eigenvalues and eigenvectors of any complex square matrix. */
export const complexEigenSolver: EigenSolverFunction<'complex matrix'> = (
  matrix: unknown,
  options?: unknown,
) => new EigenSolverImpl(false, options).compute(matrix) as never;
