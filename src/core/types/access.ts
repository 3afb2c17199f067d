import type { Scalar } from '../scalar.js';
import type { Dynamic } from '../shape.js';
import type { MatrixJson } from '../text/json.js';
import type { CoefficientsApi } from './coefficients.js';
import type {
  Access,
  Coefficient,
  Operand,
  Out,
  Shaped,
  TypedArrayOf,
  DenseKind,
  Writable,
} from './operands.js';
import type { Resizable } from './rules.js';
import type { View } from './values.js';

export type Known<N> = N extends number ? (number extends N ? never : N) : N;

export type DimensionOf<N> = N extends number ? N : number;

/** Shape, storage, and ways out. */
export interface AccessApi<
  in out W extends DenseKind,
  out S extends Scalar,
  out R extends number,
  out C extends number,
  out A extends Access,
>
  extends Operand<W, S, R, C>, Out<W, S, R, C, A>, CoefficientsApi<Coefficient<S>, Coefficient<S>, R, C> {
  /** Whether it has this shape, narrowing the type if so. `Dynamic` matches any size. */
  hasShape<R2 extends number | typeof Dynamic, C2 extends number | typeof Dynamic>(
    rows: R2 & Known<R2>,
    cols: C2 & Known<C2>,
  ): this is View<W, S, R & DimensionOf<R2>, C & DimensionOf<C2>, A>;
  /** Whether it has this shape. */
  hasShape(rows: number | typeof Dynamic, cols: number | typeof Dynamic): boolean;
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
}
