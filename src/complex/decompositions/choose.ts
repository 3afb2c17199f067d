import type { SelfAdjointEigenSolverImpl } from '../../linalg/self-adjoint-eigen-solver.js';
import type { DecompositionState } from '../../linalg/state.js';
import type { ComplexKind } from '../classes/dense.js';
import type { ComplexDecomposition } from './decomposition.js';
import { ComplexHouseholderQrImpl } from './householder-qr.js';
import { ComplexLltImpl } from './llt.js';
import { ComplexPartialPivLuImpl } from './partial-piv-lu.js';
import { ComplexSelfAdjointEigenSolverImpl } from './self-adjoint-eigen-solver.js';

/** The complex decomposition of the same name and options as `real`. Neither has been given a matrix yet. */
export function complexDecompositionLike(
  matrices: ComplexKind,
  real: DecompositionState,
): ComplexDecomposition {
  const { name } = real;
  if (name === 'partialPivLu') return new ComplexPartialPivLuImpl(matrices, name, 'square');
  if (name === 'llt') return new ComplexLltImpl(matrices, name, 'symmetric');
  if (name === 'householderQr') return new ComplexHouseholderQrImpl(matrices, name, 'any');
  return new ComplexSelfAdjointEigenSolverImpl(matrices, real as SelfAdjointEigenSolverImpl);
}
