export * from '../generated/index.js';
export { arrayType, matrixType, type ClassFactory, type ClassOptions } from './class-factory.js';
export type { Extremum } from './core/classes/reducing.js';
export { NumericalError, ShapeError } from './core/errors.js';
export { blocks, DiagonalMatrix, hstack, pow, vstack } from './core/functions.js';
export type { FloatScalar, NumericScalar, Scalar } from './core/scalar.js';
export { Dynamic, NoChange } from './core/shape.js';
export type { TriangularMode } from './core/structured/triangle.js';
export type { FormatOptions } from './core/text/format.js';
export type { MatrixJson } from './core/text/json.js';
export type { ArrayApi } from './core/types/array.js';
export type { DynamicClass, DynamicVectorClass, FixedClass } from './core/types/classes.js';
export type { Colwise, Rowwise } from './core/types/vectorwise.js';
export type { MatrixApi } from './core/types/matrix.js';
export type { Coefficient } from './core/types/operands.js';
export type { SelfadjointView, TriangularView } from './core/types/structured.js';
export type {
  CoeffArray,
  Matrix,
  ReadonlyCoeffArray,
  ReadonlyMatrix,
  RowVector,
  Vector,
} from './core/types/values.js';
export type { MapOptions } from './core/views/maps.js';
export { all, seq, type Sequence } from './core/views/slices.js';
export * from './complex/index.js';
export * from './decompositions.js';
export * from './geometry/index.js';
export * from './linalg/index.js';
export * from './sparse/index.js';
