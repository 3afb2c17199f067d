import type { FloatScalar } from '../../core/scalar.js';
import type { Access, DenseKind, Writable } from '../../core/types/operands.js';
import type { Complex, ComplexLike } from '../number/complex.js';
import type { ComplexLines } from './vectorwise.js';
import type { ComplexOut, Peer } from './operands.js';
import type { ComplexValue, ComplexView } from './values.js';
import type { ComplexViewsApi } from './views.js';

/** All that complex matrices and arrays share. A last `out` receives the result, and may overlap any operand. */
export interface ComplexDenseApi<
  in out W extends DenseKind,
  out S extends FloatScalar,
  out R extends number,
  out C extends number,
  out A extends Access,
> extends ComplexViewsApi<W, S, R, C, A> {
  /** Every coefficient negated. */
  neg(out?: ComplexOut<W, S, R, C>): ComplexValue<W, S, R, C>;
  /** Every imaginary part negated. */
  conjugate(out?: ComplexOut<W, S, R, C>): ComplexValue<W, S, R, C>;
  /** Every coefficient times `factor`. */
  scale(factor: ComplexLike, out?: ComplexOut<W, S, R, C>): ComplexValue<W, S, R, C>;
  /** `this + other * factor`. */
  addScaled<R2 extends number, C2 extends number>(
    other: Peer<W, S, R, C, R2, C2>,
    factor: ComplexLike,
    out?: ComplexOut<W, S, R & R2, C & C2>,
  ): ComplexValue<W, S, R & R2, C & C2>;
  /** Multiplies every coefficient by `factor`. */
  scaleInPlace(this: Writable, factor: ComplexLike): this;
  /** Negates every imaginary part. */
  conjugateInPlace(this: Writable): this;
  /** `f` of each coefficient. */
  unaryExpr(f: (value: Complex) => ComplexLike, out?: ComplexOut<W, S, R, C>): ComplexValue<W, S, R, C>;
  /** `f` of each coefficient and its counterpart in `other`. */
  binaryExpr<R2 extends number, C2 extends number>(
    other: Peer<W, S, R, C, R2, C2>,
    f: (value: Complex, other: Complex) => ComplexLike,
    out?: ComplexOut<W, S, R & R2, C & C2>,
  ): ComplexValue<W, S, R & R2, C & C2>;

  /** The sum of the coefficients; 0 of none. */
  sum(): Complex;
  /** The product of the coefficients; 1 of none. */
  prod(): Complex;
  /** The mean of the coefficients. */
  mean(): Complex;
  /** The sum of the squared magnitudes. */
  squaredNorm(): number;
  /** The Euclidean length, or Frobenius norm. No square on the way leaves the range. */
  norm(): number;
  /** The p-norm of the magnitudes. `Infinity` gives the largest. */
  lpNorm(p: number): number;
  /** Calls `visitor` for each coefficient, in column-major order. */
  visit(visitor: (value: Complex, row: number, col: number) => void): void;
  /** Whether both parts of all coefficients are equal. */
  equals<R2 extends number, C2 extends number>(other: Peer<W, S, R, C, R2, C2>): boolean;
  /** Whether the norm of the difference is at most `precision` times the lesser norm. */
  isApprox<R2 extends number, C2 extends number>(
    other: Peer<W, S, R, C, R2, C2>,
    precision?: number,
  ): boolean;
  /** Whether every magnitude is at most `precision`. */
  isZero(precision?: number): boolean;
  /** Whether every coefficient is within `precision` of that of the identity. */
  isIdentity(precision?: number): boolean;
  /** Whether no part is NaN or infinite. */
  allFinite(): boolean;
  /** Whether some part is NaN. */
  hasNaN(): boolean;

  /** Works on each column: reductions give a row, and a column operand is applied to all. */
  colwise(): ComplexLines<'colwise', W, S, R, C, A>;
  /** Works on each row: reductions give a column, and a row operand is applied to all. */
  rowwise(): ComplexLines<'rowwise', W, S, R, C, A>;
  /** The same coefficients as an array. */
  array(): ComplexView<'array', S, R, C, A>;
  /** The same coefficients as a matrix. */
  matrix(): ComplexView<'matrix', S, R, C, A>;
}
