import type { FloatScalar } from '../../core/scalar.js';
import type { TriangularMode } from '../../core/structured/triangle.js';
import type { CommonMatrixApi } from '../../core/types/common-matrix.js';
import type { Access, Shaped } from '../../core/types/operands.js';
import type { IsVector, Length, Square } from '../../core/types/rules.js';
import type { ComplexDenseApi } from './dense.js';
import type { ComplexDiagonalMatrix, ComplexSelfadjointView, ComplexTriangularView } from './structured.js';

/** The members of `ComplexMatrix`, as hovers and emitted declarations name it. In your own code, write `ComplexMatrix`. */
export interface ComplexMatrixApi<
  out S extends FloatScalar,
  out R extends number,
  out C extends number,
  out A extends Access,
>
  extends ComplexDenseApi<'matrix', S, R, C, A>, CommonMatrixApi<'complex matrix', S, R, C> {
  // Repeated, since the compiler compares members in order and reports the first that differs.
  /** The scalar of the parts. */
  readonly scalar: S;
  /** The number of rows. */
  readonly rows: R;
  /** The number of columns. */
  readonly cols: C;

  /** The diagonal matrix that has this vector on its diagonal, without a copy. */
  asDiagonal<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & IsVector<R1, C1>,
  ): ComplexDiagonalMatrix<S, Length<R1, C1>, A>;
  /** One triangle, with zeros in place of the other, which is never read or written. */
  triangularView(mode: TriangularMode): ComplexTriangularView<S, R, C, A>;
  /** The Hermitian matrix that one triangle defines. The other is never read or written. */
  selfadjointView<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Square<R1, C1>,
    side: 'upper' | 'lower',
  ): ComplexSelfadjointView<S, R & C, A>;
}
