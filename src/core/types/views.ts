import type { Scalar } from '../scalar.js';
import type { Sequence, all } from '../views/slices.js';
import type { CopyingApi } from './copying.js';
import type { Difference, Least, Product } from './numbers.js';
import type { Access, DenseKind, Operand, Shaped, ValueKind } from './operands.js';
import type {
  ColsAlong,
  Extent,
  Index,
  IsOutside,
  IsPast,
  IsVector,
  Label,
  Length,
  LengthOf,
  Natural,
  Reshapable,
  RowsAlong,
  Unless,
} from './rules.js';
import type { ReadonlyValue, View } from './values.js';

/** What `slice` takes for one dimension. */
type Indices = typeof all | Sequence | ArrayLike<number> | Operand<DenseKind, 'i32', number, number>;

/** How many indices T selects among `Count`. */
type CountOf<T, Count extends number> = T extends typeof all ? Count : LengthOf<T>;

/** T, unless it lists a literal outside `Count`. */
type Selection<T, Count extends number, R extends number, C extends number> = T &
  Unless<
    T extends readonly (infer I extends number)[] ? IsOutside<I, Count> : false,
    `an index is outside ${Label<R, C>}`
  >;

type DiagonalLength<R extends number, C extends number, K extends number> = [K] extends [0]
  ? Least<R, C>
  : `${K}` extends `-${infer Below extends number}`
    ? Least<Difference<R, Below>, C>
    : Least<R, Difference<C, K>>;

type IsOffShape<
  R extends number,
  C extends number,
  K extends number,
> = `${K}` extends `-${infer Below extends number}` ? IsPast<Below, R> : IsPast<K, C>;

/** Views, which read and write their parent. A literal size gives a fixed type, and a `number` a dynamic one. */
export interface ViewsApi<
  in out W extends ValueKind,
  out S extends Scalar,
  out R extends number,
  out C extends number,
  out A extends Access,
> extends CopyingApi<W, S, R, C, A> {
  /** One row. */
  row<I extends number>(index: Index<I, R, R, C>): View<W, S, 1, C, A>;
  /** One column. */
  col<J extends number>(index: Index<J, C, R, C>): View<W, S, R, 1, A>;
  /** The block whose top-left coefficient is at (`row`, `col`). */
  block<I extends number, J extends number, H extends number, N extends number>(
    row: I,
    col: J,
    rows: Extent<H, I, R, R, C>,
    cols: Extent<N, J, C, R, C>,
  ): View<W, S, H, N, A>;
  /** The block in the top-left corner. */
  topLeftCorner<H extends number, N extends number>(
    rows: Extent<H, 0, R, R, C>,
    cols: Extent<N, 0, C, R, C>,
  ): View<W, S, H, N, A>;
  /** The block in the top-right corner. */
  topRightCorner<H extends number, N extends number>(
    rows: Extent<H, 0, R, R, C>,
    cols: Extent<N, 0, C, R, C>,
  ): View<W, S, H, N, A>;
  /** The block in the bottom-left corner. */
  bottomLeftCorner<H extends number, N extends number>(
    rows: Extent<H, 0, R, R, C>,
    cols: Extent<N, 0, C, R, C>,
  ): View<W, S, H, N, A>;
  /** The block in the bottom-right corner. */
  bottomRightCorner<H extends number, N extends number>(
    rows: Extent<H, 0, R, R, C>,
    cols: Extent<N, 0, C, R, C>,
  ): View<W, S, H, N, A>;
  /** The first rows. */
  topRows<N extends number>(count: Extent<N, 0, R, R, C>): View<W, S, N, C, A>;
  /** The last rows. */
  bottomRows<N extends number>(count: Extent<N, 0, R, R, C>): View<W, S, N, C, A>;
  /** The rows from `start` on. */
  middleRows<I extends number, N extends number>(start: I, count: Extent<N, I, R, R, C>): View<W, S, N, C, A>;
  /** The first columns. */
  leftCols<N extends number>(count: Extent<N, 0, C, R, C>): View<W, S, R, N, A>;
  /** The last columns. */
  rightCols<N extends number>(count: Extent<N, 0, C, R, C>): View<W, S, R, N, A>;
  /** The columns from `start` on. */
  middleCols<J extends number, N extends number>(start: J, count: Extent<N, J, C, R, C>): View<W, S, R, N, A>;
  /** The first coefficients of a vector. */
  head<R1 extends number, C1 extends number, N extends number>(
    this: Shaped<R1, C1> & IsVector<R1, C1>,
    count: Extent<N, 0, Length<R1, C1>, R1, C1>,
  ): View<W, S, RowsAlong<R1, C1, N>, ColsAlong<R1, C1, N>, A>;
  /** The last coefficients of a vector. */
  tail<R1 extends number, C1 extends number, N extends number>(
    this: Shaped<R1, C1> & IsVector<R1, C1>,
    count: Extent<N, 0, Length<R1, C1>, R1, C1>,
  ): View<W, S, RowsAlong<R1, C1, N>, ColsAlong<R1, C1, N>, A>;
  /** The coefficients of a vector from `start` on. */
  segment<R1 extends number, C1 extends number, I extends number, N extends number>(
    this: Shaped<R1, C1> & IsVector<R1, C1>,
    start: I,
    count: Extent<N, I, Length<R1, C1>, R1, C1>,
  ): View<W, S, RowsAlong<R1, C1, N>, ColsAlong<R1, C1, N>, A>;
  /** The main diagonal, as a column. */
  diagonal<R1 extends number, C1 extends number>(this: Shaped<R1, C1>): View<W, S, Least<R1, C1>, 1, A>;
  /** The diagonal `k` places above the main one, or below it if `k` is negative. */
  diagonal<R1 extends number, C1 extends number, K extends number>(
    this: Shaped<R1, C1>,
    k: K & Unless<IsOffShape<R1, C1, K>, `diagonal ${K} is outside ${Label<R1, C1>}`>,
  ): View<W, S, DiagonalLength<R1, C1, K>, 1, A>;
  /** All coefficients as one column, in column-major order. */
  reshaped<R1 extends number, C1 extends number>(this: Shaped<R1, C1>): View<W, S, Product<R1, C1>, 1, A>;
  /** The same coefficients in another shape, taken and laid out in column-major order. */
  reshaped<R2 extends number, C2 extends number>(
    rows: Natural<R2>,
    cols: Natural<C2> & Reshapable<R, C, R2, C2>,
  ): View<W, S, R2, C2, A>;
  /** The transpose, without a copy. */
  transposeView(): View<W, S, C, R, A>;
  /** Rows and columns both in reverse order. */
  reverse(): View<W, S, R, C, A>;
  /** The coefficients of a vector at these indices. */
  slice<R1 extends number, C1 extends number, const I extends Indices>(
    this: Shaped<R1, C1> & IsVector<R1, C1>,
    indices: Selection<I, Length<R1, C1>, R1, C1>,
  ): View<W, S, RowsAlong<R1, C1, CountOf<I, R1>>, ColsAlong<R1, C1, CountOf<I, C1>>, A>;
  /** The chosen rows of the chosen columns. Each is a list of indices, a `seq`, or `all`. */
  slice<R1 extends number, C1 extends number, const I extends Indices, const J extends Indices>(
    this: Shaped<R1, C1>,
    rows: Selection<I, R1, R1, C1>,
    cols: Selection<J, C1, R1, C1>,
  ): View<W, S, CountOf<I, R1>, CountOf<J, C1>, A>;
  /** This repeated `down` times downward and `across` times sideways, read-only and without a copy. */
  replicate<R1 extends number, C1 extends number, H extends number, N extends number>(
    this: Shaped<R1, C1>,
    down: Natural<H>,
    across: Natural<N>,
  ): ReadonlyValue<W, S, Product<R1, H>, Product<C1, N>>;
}
