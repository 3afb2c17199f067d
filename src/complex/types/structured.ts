import type { FloatScalar } from '../../core/scalar.js';
import type { Access, Operand, Out, Writable } from '../../core/types/operands.js';
import type { SameShape } from '../../core/types/rules.js';
import type { SelfadjointApi, StructuredApi, TriangularApi } from '../../core/types/structured.js';
import type { View } from '../../core/types/values.js';

/** A complex N x N matrix that is zero off its diagonal. It may stand on either side of `mul`. */
export interface ComplexDiagonalMatrix<
  out S extends FloatScalar,
  out N extends number,
  out A extends Access = 'write',
> extends StructuredApi<'complex matrix', S, N, N, A> {
  /** The diagonal, as a view. */
  diagonal(): View<'complex matrix', S, N, 1, A>;
  /** The reciprocal diagonal. Throws `NumericalError` where that is not finite. */
  inverse(
    out?: Operand<'complex structured', S, number, number> & { diagonal(): Out<'complex matrix', S, N, 1> },
  ): ComplexDiagonalMatrix<S, N>;
}

/** One triangle of a complex R x C matrix. It may stand on either side of `mul`. */
export interface ComplexTriangularView<
  out S extends FloatScalar,
  out R extends number,
  out C extends number,
  out A extends Access = 'write',
> extends TriangularApi<'complex matrix', S, R, C, A> {
  /** Copies the same triangle of `other` in. A unit or strict view leaves the diagonal alone. */
  assign<R2 extends number, C2 extends number>(
    this: Writable,
    other: (Operand<'complex matrix', S, R2, C2> | ComplexTriangularView<S, R2, C2, Access>) &
      SameShape<R, C, R2, C2>,
  ): this;
  /** The transposed triangle, as a view. */
  transpose(): ComplexTriangularView<S, C, R, A>;
  /** The conjugate transpose, as a view. */
  adjoint(): ComplexTriangularView<S, C, R, A>;
}

/** The Hermitian N x N matrix that one triangle defines, with a real diagonal. It may stand on either side of `mul`. */
export interface ComplexSelfadjointView<
  out S extends FloatScalar,
  out N extends number,
  out A extends Access = 'write',
> extends SelfadjointApi<'complex matrix', S, N, A> {}
