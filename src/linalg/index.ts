export * from './functions.js';
export type { Info } from './state.js';
export type { Ldlt, Llt } from './types/cholesky.js';
export type { Givens, Householder } from './types/elementary.js';
export type { FullPivLu, PartialPivLu } from './types/lu.js';
export type { CompleteOrthogonalDecomposition, HouseholderQr, PivotedQr } from './types/qr.js';
export type {
  FullSvd,
  SelfAdjointEigenSolver,
  SelfAdjointEigenvalues,
  SingularValues,
  Svd,
  ThinSvd,
} from './types/spectral.js';
