import type { FloatScalar, Scalar } from '../../core/scalar.js';
import type { Length } from '../../core/types/rules.js';
import type { Components, OneShape, ReadonlyComponents } from '../../core/types/values.js';
import type { Complex, ComplexLike } from '../number/complex.js';
import type { ComplexArrayApi, ComplexMatrixApi } from './dense.js';

/** A complex matrix with R rows and C columns, whose parts are of scalar S. `Matrix3cd` is `ComplexMatrix<'f64', 3, 3>`. */
export type ComplexMatrix<S extends FloatScalar, R extends number, C extends number> = ComplexMatrixApi<
  S,
  R,
  C,
  'write'
> &
  OneShape<R, C> &
  Components<Complex>[Length<R, C>];

/** A complex matrix that cannot be changed through this reference. */
export type ReadonlyComplexMatrix<
  S extends FloatScalar,
  R extends number,
  C extends number,
> = ComplexMatrixApi<S, R, C, 'read' | 'write'> & OneShape<R, C> & ReadonlyComponents<Complex>[Length<R, C>];

/** A complex array with R rows and C columns, whose operations go coefficient by coefficient. */
export type ComplexArray<S extends FloatScalar, R extends number, C extends number> = ComplexArrayApi<
  S,
  R,
  C,
  'write'
> &
  OneShape<R, C> &
  Components<Complex>[Length<R, C>];

/** A complex array that cannot be changed through this reference. */
export type ReadonlyComplexArray<S extends FloatScalar, R extends number, C extends number> = ComplexArrayApi<
  S,
  R,
  C,
  'read' | 'write'
> &
  OneShape<R, C> &
  ReadonlyComponents<Complex>[Length<R, C>];

/** A complex column of N. */
export type ComplexVector<S extends FloatScalar, N extends number> = ComplexMatrix<S, N, 1>;

/** A complex row of N. */
export type ComplexRowVector<S extends FloatScalar, N extends number> = ComplexMatrix<S, 1, N>;

interface ComplexNumbers {
  read: Complex;
  written: ComplexLike;
  factor: ComplexLike;
}

declare module '../../core/types/values.js' {
  interface KindTable<S extends Scalar, R extends number, C extends number> {
    'complex matrix': ComplexNumbers & {
      api: ComplexMatrixApi<S & FloatScalar, R, C, 'write'>;
      value: ComplexMatrix<S & FloatScalar, R, C>;
      readonly: ReadonlyComplexMatrix<S & FloatScalar, R, C>;
    };
    'complex array': ComplexNumbers & {
      api: ComplexArrayApi<S & FloatScalar, R, C, 'write'>;
      value: ComplexArray<S & FloatScalar, R, C>;
      readonly: ReadonlyComplexArray<S & FloatScalar, R, C>;
    };
  }
}
