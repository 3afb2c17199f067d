import type { Extremum } from '../classes/reducing.js';
import type { Scalar } from '../scalar.js';
import type { MatrixJson } from '../text/json.js';
import type { DenseApi } from './dense.js';
import type {
  Access,
  Coefficient,
  DenseKind,
  Mask,
  Numeric,
  Operand,
  Out,
  Shaped,
  TypedArrayOf,
  Writable,
} from './operands.js';
import type { Resizable, SameShape } from './rules.js';
import type { ReadonlyValue, Value, View } from './values.js';
import type { Colwise, Rowwise } from './vectorwise.js';

/** A branch of `select`: a value of the mask's shape, or one coefficient for every place. */
type Branch<W, S extends Scalar, R extends number, C extends number, R2 extends number, C2 extends number> =
  (Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>) | Coefficient<NoInfer<S>>;

/** What real matrices and arrays add to `DenseApi`: storage, order, and masks. */
export interface RealApi<
  W extends DenseKind,
  S extends Scalar,
  R extends number,
  C extends number,
  A extends Access,
> extends DenseApi<W, S, R, C, A> {
  /** The length of a column, or of a row in row-major storage. */
  innerSize(): number;
  /** The number of columns, or of rows in row-major storage. */
  outerSize(): number;
  /** The distance in memory between neighbours along the inner dimension. */
  innerStride(): number;
  /** The distance in memory between neighbours along the outer dimension. */
  outerStride(): number;

  /** The coefficients in column-major order. */
  toArray(): Coefficient<S>[];
  /** Writes the coefficients in column-major order into `out`, from `offset` on. A plain array grows to fit. */
  toArray<T extends { [index: number]: number | boolean; readonly length: number }>(
    out: T,
    offset?: number,
  ): T;
  /** The live typed array of a dynamic value, in its storage order. Resizing replaces it. */
  data<R1 extends number, C1 extends number>(
    this: Shaped<R1, C1> & Writable & Resizable<R1, C1>,
  ): TypedArrayOf<S>;
  /** Eigen's aligned layout, with 6 significant digits. */
  toString(): string;
  /** What `JSON.stringify` writes, and `fromJSON` reads back exactly. */
  toJSON(): MatrixJson<S>;

  /** The least coefficient. */
  minCoeff(this: Numeric): number;
  /** The greatest coefficient. */
  maxCoeff(this: Numeric): number;
  /** The least coefficient and its place: the first in column-major order, or the first NaN. */
  argMin(this: Numeric): Extremum;
  /** The greatest coefficient and its place: the first in column-major order, or the first NaN. */
  argMax(this: Numeric): Extremum;
  /** The same as `norm`, which is already safe over the whole range. */
  stableNorm(this: Numeric): number;
  /** The same as `norm`, which is already safe over the whole range. */
  blueNorm(this: Numeric): number;
  /** The same as `norm`, which is already safe over the whole range. */
  hypotNorm(this: Numeric): number;
  /** Whether every coefficient is true, or not zero. */
  all(): boolean;
  /** Whether some coefficient is true, or not zero. */
  any(): boolean;
  /** How many coefficients are true, or not zero. */
  count(): number;
  /** Combines the coefficients in column-major order, starting from the first. */
  redux(combine: (total: Coefficient<S>, next: Coefficient<S>) => Coefficient<S>): Coefficient<S>;

  /** The real parts, as a view: for real scalars, the coefficients themselves. */
  real(): View<W, S, R, C, A>;
  /** The imaginary parts, as a read-only view: for real scalars, zeros. */
  imag(): ReadonlyValue<W, S, R, C>;

  /** Where both masks are true. */
  and<R2 extends number, C2 extends number>(
    this: Mask,
    other: Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>,
    out?: Out<W, S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Value<W, S, R & R2, C & C2>;
  /** Where either mask is true. */
  or<R2 extends number, C2 extends number>(
    this: Mask,
    other: Operand<W, S, R2, C2> & SameShape<R, C, R2, C2>,
    out?: Out<W, S, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Value<W, S, R & R2, C & C2>;
  /** Where the mask is false. */
  not(this: Mask, out?: Out<W, S, R, C>): Value<W, S, R, C>;
  /** `ifTrue` where the mask is true and `ifFalse` elsewhere. Two numbers give `f64`, unless `out` says otherwise. */
  select(this: Mask, ifTrue: number, ifFalse: number, out?: Out<W, 'f64', R, C>): Value<W, 'f64', R, C>;
  /** `ifTrue` where the mask is true and `ifFalse` elsewhere. */
  select<S2 extends Scalar>(
    this: Mask,
    ifTrue: Coefficient<NoInfer<S2>>,
    ifFalse: Coefficient<NoInfer<S2>>,
    out: Out<W, S2, R, C>,
  ): Value<W, S2, R, C>;
  /** `ifTrue` where the mask is true and `ifFalse` elsewhere. */
  select<S2 extends Scalar, R2 extends number, C2 extends number>(
    this: Mask,
    ifTrue: Operand<W, S2, R2, C2> & SameShape<R, C, R2, C2>,
    ifFalse: Coefficient<NoInfer<S2>>,
    out?: Out<W, NoInfer<S2>, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Value<W, S2, R & R2, C & C2>;
  /** `ifTrue` where the mask is true and `ifFalse` elsewhere. */
  select<S2 extends Scalar, R2 extends number, C2 extends number>(
    this: Mask,
    ifTrue: Coefficient<NoInfer<S2>>,
    ifFalse: Operand<W, S2, R2, C2> & SameShape<R, C, R2, C2>,
    out?: Out<W, NoInfer<S2>, NoInfer<R & R2>, NoInfer<C & C2>>,
  ): Value<W, S2, R & R2, C & C2>;
  /** `ifTrue` where the mask is true and `ifFalse` elsewhere. */
  select<
    S2 extends Scalar = 'f64',
    R2 extends number = number,
    C2 extends number = number,
    R3 extends number = number,
    C3 extends number = number,
  >(
    this: Mask,
    ifTrue: Branch<W, S2, R, C, R2, C2>,
    ifFalse: Branch<W, NoInfer<S2>, R & R2, C & C2, R3, C3>,
    out?: Out<W, NoInfer<S2>, NoInfer<R & R2 & R3>, NoInfer<C & C2 & C3>>,
  ): Value<W, S2, R & R2 & R3, C & C2 & C3>;

  /** Works on each column: reductions give a row, and a column operand is applied to all. */
  colwise(): Colwise<W, S, R, C, A>;
  /** Works on each row: reductions give a column, and a row operand is applied to all. */
  rowwise(): Rowwise<W, S, R, C, A>;
  /** The same coefficients as an array. */
  array(): View<'array', S, R, C, A>;
  /** The same coefficients as a matrix. */
  matrix(): View<'matrix', S, R, C, A>;
}
