export * from '../../generated/complex.js';
export { complexArrayType, complexMatrixType } from './class-factory.js';
export { complexEigenSolver, eigenSolver } from './eigen/index.js';
export { Complex, type ComplexJson, type ComplexLike } from './number/complex.js';
export type { ComplexArrayApi, ComplexLines, ComplexMatrixApi, ComplexMatrixJson } from './types/dense.js';
export type { EigenSolver, Eigenvalues } from './types/eigen.js';
export type {
  ComplexClassFactory,
  ComplexDynamicClass,
  ComplexDynamicVectorClass,
  ComplexFixedClass,
} from './types/classes.js';
export type {
  ComplexHouseholderQr,
  ComplexLlt,
  ComplexPartialPivLu,
  ComplexSelfAdjointEigenSolver,
  ComplexSelfAdjointEigenvalues,
} from './types/decompositions.js';
export type {
  ComplexDiagonalMatrix,
  ComplexSelfadjointView,
  ComplexTriangularView,
} from './types/structured.js';
export type {
  ComplexArray,
  ComplexMatrix,
  ComplexRowVector,
  ComplexVector,
  ReadonlyComplexArray,
  ReadonlyComplexMatrix,
} from './types/values.js';
