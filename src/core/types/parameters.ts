// The parameter lists of constructors and `set`, with the names that an editor shows.

import type { IsSmall, Product, Repeat } from './numbers.js';

type Grid<T> = [
  [m00: T, m01: T, m02: T, m03: T],
  [m10: T, m11: T, m12: T, m13: T],
  [m20: T, m21: T, m22: T, m23: T],
  [m30: T, m31: T, m32: T, m33: T],
];

/** The first N items. A name cannot be computed, but it survives this. */
type Take<Items, N> = Items extends { length: N }
  ? Items
  : Items extends [...infer Rest, unknown]
    ? Take<Rest, N>
    : never;

type RowByRow<Rows, C> = Rows extends [infer First, ...infer Rest]
  ? [...Extract<Take<First, C>, unknown[]>, ...RowByRow<Rest, C>]
  : [];

/** One value for each axis. */
export type Coordinates<T, N extends 2 | 3 | 4> = {
  2: [x: T, y: T];
  3: [x: T, y: T, z: T];
  4: [x: T, y: T, z: T, w: T];
}[N];

/** One value for each coefficient of an R x C shape; any number of them where the size is not known. */
export type Values<T, R extends number, C extends number> = [R | C] extends [2 | 3 | 4]
  ? RowByRow<Take<Grid<T>, R>, C>
  : Product<R, C> extends infer N extends number
    ? N extends 2 | 3 | 4
      ? Coordinates<T, N>
      : IsSmall<N> extends true
        ? Repeat<T, N>
        : T[]
    : never;
