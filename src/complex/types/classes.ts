import type { ClassOptions, Dimension, Given as GivenSize, Size } from '../../class-factory.js';
import type { FloatScalar } from '../../core/scalar.js';
import type { Dynamic } from '../../core/shape.js';
import type {
  DynamicStatics,
  DynamicVectorStatics,
  FixedStatics,
  FixedVectorStatics,
} from '../../core/types/classes.js';
import type { DenseKind, Operand } from '../../core/types/operands.js';
import type { SameShape } from '../../core/types/rules.js';
import type { Value } from '../../core/types/values.js';

interface FromParts<W extends DenseKind, S extends FloatScalar, R extends number, C extends number> {
  /** From copies of two real values of one shape. Without `im`, the imaginary parts are zero. */
  fromParts<R2 extends number, C2 extends number, R3 extends number = number, C3 extends number = number>(
    re: Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>,
    im?: Operand<W, S, R3, C3> & SameShape<R & R2, C & C2, R3, C3>,
  ): Value<`complex ${W}`, S, R, C>;
}

interface ComplexFixedStatics<W extends DenseKind, S extends FloatScalar, R extends number, C extends number>
  extends FixedStatics<`complex ${W}`, S, R, C>, FromParts<W, S, R, C> {}

/** The complex class of a fixed shape, such as `Matrix3cd`. */
export type ComplexFixedClass<
  W extends DenseKind,
  S extends FloatScalar,
  R extends number,
  C extends number,
> = ComplexFixedStatics<W, S, R, C> & FixedVectorStatics<`complex ${W}`, S, R, C>;

/** The complex class of a row or a column of dynamic length, such as `VectorXcd`. */
export interface ComplexDynamicVectorClass<
  W extends DenseKind,
  S extends FloatScalar,
  R extends number,
  C extends number,
>
  extends DynamicVectorStatics<`complex ${W}`, S, R, C>, FromParts<W, S, R, C> {}

/** The complex class of a shape with one or two dynamic dimensions, such as `MatrixXcd`. */
export interface ComplexDynamicClass<
  W extends DenseKind,
  S extends FloatScalar,
  R extends number,
  C extends number,
>
  extends DynamicStatics<`complex ${W}`, S, R, C>, FromParts<W, S, R, C> {}

/** The type of `complexMatrixType` and `complexArrayType`. */
export interface ComplexClassFactory<W extends DenseKind> {
  /** The class of a fixed shape. Its statics take no sizes. */
  <S extends FloatScalar, R extends number, C extends number>(
    scalar: S,
    rows: GivenSize<R>,
    cols: GivenSize<C>,
    options?: ClassOptions,
  ): ComplexFixedClass<W, S, R, C>;
  /** The class of a column of dynamic length. */
  <S extends FloatScalar>(
    scalar: S,
    rows: typeof Dynamic,
    cols: 1,
    options?: ClassOptions,
  ): ComplexDynamicVectorClass<W, S, number, 1>;
  /** The class of a row of dynamic length. */
  <S extends FloatScalar>(
    scalar: S,
    rows: 1,
    cols: typeof Dynamic,
    options?: ClassOptions,
  ): ComplexDynamicVectorClass<W, S, 1, number>;
  /** The class of a shape with one or two `Dynamic` dimensions. */
  <S extends FloatScalar, R extends Dimension, C extends Dimension>(
    scalar: S,
    rows: GivenSize<R>,
    cols: GivenSize<C>,
    options?: ClassOptions,
  ): ComplexDynamicClass<W, S, Size<R>, Size<C>>;
}
