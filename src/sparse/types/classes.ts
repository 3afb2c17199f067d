import type { FloatScalar, Scalar } from '../../core/scalar.js';
import type { Operand, DenseKind } from '../../core/types/operands.js';
import type { Fits, Index, IsVector, Label, Length, Natural } from '../../core/types/rules.js';
import type { InstanceTest } from '../../geometry/types/operands.js';
import type { CompressedColumns } from './formats.js';
import type { SparseMatrix, SparseVector } from './matrix.js';

/** The class of sparse matrices of scalar S. A literal size is kept in the type of the result. */
export interface SparseMatrixClass<S extends FloatScalar> {
  /** Whether `value` is sparse. Where the other scalar is not in play, a false test rules that out. */
  [Symbol.hasInstance]<T>(
    this: { readonly prototype: T } & ([SparseMatrix<S, number, number>] extends [T] ? unknown : never),
    value: SparseMatrix<S, number, number> | Operand<DenseKind, Scalar, number, number> | null | undefined,
  ): value is SparseMatrix<S, number, number>;
  /** Whether `value` is sparse and of this scalar, be it a matrix, a vector or a view. */
  [Symbol.hasInstance]<T>(this: { readonly prototype: T }, value: unknown): value is T & object;
  /** A matrix with no entries. */
  new <R extends number = number, C extends number = number>(
    rows: Natural<R>,
    cols: Natural<C>,
  ): SparseMatrix<S, R, C>;
  /** A 0x0 matrix. */
  new (): SparseMatrix<S, number, number>;
  /** What `instanceof` narrows to. */
  readonly prototype: SparseMatrix<S, number, number>;
  /** A matrix with no entries. */
  zero<R extends number, C extends number>(rows: Natural<R>, cols: Natural<C>): SparseMatrix<S, R, C>;
  /** Ones on the diagonal. */
  identity<R extends number, C extends number>(rows: Natural<R>, cols: Natural<C>): SparseMatrix<S, R, C>;
  /** From `[row, col, value]` in any order. Values at one place are summed, and zeros are stored. */
  fromTriplets<R extends number, C extends number>(
    rows: Natural<R>,
    cols: Natural<C>,
    triplets: Iterable<readonly number[]>,
  ): SparseMatrix<S, R, C>;
  /** From a checked copy of compressed arrays. Rows in a column may come in any order, and repeats are summed. */
  fromCompressed<R extends number, C extends number>(
    rows: Natural<R>,
    cols: Natural<C>,
    arrays: Readonly<Record<keyof CompressedColumns, ArrayLike<number>>>,
  ): SparseMatrix<S, R, C>;
  /** The coefficients of a dense matrix that are not zero. */
  fromDense<R extends number, C extends number>(dense: Operand<'matrix', S, R, C>): SparseMatrix<S, R, C>;
  /** The square matrix that stores a dense vector on its diagonal. */
  fromDiagonal<R extends number, C extends number>(
    vector: Operand<'matrix', S, R, C> & IsVector<R, C>,
  ): SparseMatrix<S, Length<R, C>, Length<R, C>>;
  /** From the parsed result of `toJSON`, checked. */
  fromJSON(json: unknown): SparseMatrix<S, number, number>;
}

/** The class of sparse columns of scalar S. A literal size is kept in the type of the result. */
export interface SparseVectorClass<S extends FloatScalar> extends InstanceTest {
  /** A vector with no entries. */
  new <N extends number = number>(size?: Natural<N>): SparseVector<S, N>;
  /** What `instanceof` narrows to. */
  readonly prototype: SparseVector<S, number>;
  /** A vector with no entries. */
  zero<N extends number>(size: Natural<N>): SparseVector<S, N>;
  /** A single one, at `index`. */
  unit<N extends number, I extends number>(size: Natural<N>, index: Index<I, N, N, 1>): SparseVector<S, N>;
  /** From `[index, value]` in any order. Values at one index are summed, and zeros are stored. */
  fromEntries<N extends number>(size: Natural<N>, entries: Iterable<readonly number[]>): SparseVector<S, N>;
  /** The coefficients of a dense column that are not zero. */
  fromDense<R extends number, C extends number>(
    dense: Operand<'matrix', S, R, C> & Fits<C, 1, `${Label<R, C>} is not a column`>,
  ): SparseVector<S, R>;
  /** From the parsed result of `toJSON`, checked. */
  fromJSON(json: unknown): SparseVector<S, number>;
}
