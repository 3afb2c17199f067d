import type { FloatScalar } from '../../core/scalar.js';
import type { Dynamic } from '../../core/shape.js';
import type { JsonNumber, MatrixJson } from '../../core/text/json.js';
import type { DimensionOf, Known } from '../../core/types/access.js';
import type { CoefficientsApi } from '../../core/types/coefficients.js';
import type { Access, Operand, Out, DenseKind } from '../../core/types/operands.js';
import type { View } from '../../core/types/values.js';
import type { Complex, ComplexLike } from '../number/complex.js';
import type { ComplexView } from './values.js';

/** What `toJSON` of a complex matrix or array gives, and `fromJSON` takes. */
export interface ComplexMatrixJson<S extends FloatScalar = FloatScalar> extends Omit<MatrixJson<S>, 'data'> {
  /** The real parts, in column-major order. JSON has no NaN, infinities or -0, so those are strings. */
  re: JsonNumber[];
  /** The imaginary parts, likewise. */
  im: JsonNumber[];
}

/** Shape, parts, and ways out. */
export interface ComplexAccessApi<
  in out W extends DenseKind,
  out S extends FloatScalar,
  out R extends number,
  out C extends number,
  out A extends Access,
>
  extends
    Operand<`complex ${W}`, S, R, C>,
    Out<`complex ${W}`, S, R, C, A>,
    CoefficientsApi<Complex, ComplexLike, R, C> {
  /** The real parts, as a real view that reads and writes them. */
  real(): View<W, S, R, C, A>;
  /** The imaginary parts, as a real view that reads and writes them. */
  imag(): View<W, S, R, C, A>;
  /** Whether it has this shape, narrowing the type if so. `Dynamic` matches any size. */
  hasShape<R2 extends number | typeof Dynamic, C2 extends number | typeof Dynamic>(
    rows: R2 & Known<R2>,
    cols: C2 & Known<C2>,
  ): this is ComplexView<W, S, R & DimensionOf<R2>, C & DimensionOf<C2>, A>;
  /** Whether it has this shape. */
  hasShape(rows: number | typeof Dynamic, cols: number | typeof Dynamic): boolean;
  /** The coefficients in column-major order. */
  toArray(): Complex[];
  /** Eigen's aligned layout of `(re,im)`, with 6 significant digits. */
  toString(): string;
  /** What `JSON.stringify` writes, and `fromJSON` reads back exactly. */
  toJSON(): ComplexMatrixJson<S>;
}
