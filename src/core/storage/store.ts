import type { Shape } from '../shape.js';

/** How far one step down and one step right in a window go in its parent. */
export type Axes = readonly [rowsDown: number, colsDown: number, rowsRight: number, colsRight: number];

export const UPRIGHT: Axes = [1, 0, 0, 1];

/**
 * What holds the coefficients: a typed array, a plain array of the library's, the fields of a vector, a plain array of
 * a user's, or nothing that strides can address.
 */
export type Storage = 'typed' | 'packed' | 'fields' | 'list' | 'computed';

/** Where the coefficients of a value or a view are. Every generic operation is written against this. */
export interface Store extends Shape {
  readonly storage: Storage;

  get(row: number, col: number): number;

  /** Stores `value`, rounded to the scalar. */
  set(row: number, col: number, value: number): void;

  /** Throws if the memory behind this store has gone. */
  verify(): void;

  /**
   * The same coefficients under other indices, starting at (`row`, `col`). Unchecked.
   * `traits` gives the window's fixed dimensions, and may add `READ_ONLY`.
   */
  window(rows: number, cols: number, traits: number, row: number, col: number, axes: Axes): Store;

  /** Where this store is a join, visits each of its parts with the block of `other` that lies in the same place. */
  eachPiece?(other: Store, visit: (block: Store, piece: Store) => void): void;
}
