import type { Scalar } from '../scalar.js';
import type { ArrayApi } from './array.js';
import type { MatrixApi } from './matrix.js';
import type { Access, Coefficient, DenseKind } from './operands.js';
import type { IsUnion, Length, Unless } from './rules.js';

interface XY<T> {
  /** The first coefficient. */
  x: T;
  /** The second coefficient. */
  y: T;
}

interface XYZ<T> extends XY<T> {
  /** The third coefficient. */
  z: T;
}

interface XYZW<T> extends XYZ<T> {
  /** The fourth coefficient. */
  w: T;
}

/** `x y z w` by length. Other shapes add `unknown` and so stay plain interfaces, which compare far faster. */
export interface Components<T> {
  [length: number]: unknown;
  2: XY<T>;
  3: XYZ<T>;
  4: XYZW<T>;
}

export interface ReadonlyComponents<T> {
  [length: number]: unknown;
  2: Readonly<XY<T>>;
  3: Readonly<XYZ<T>>;
  4: Readonly<XYZW<T>>;
}

/** Without this a user's `f<N>(a: Vector<S, N>, b: Vector<S, N>)` would take a 3 and a 4, with N as `3 | 4`. */
export type OneShape<R extends number, C extends number> = Unless<
  IsUnion<R> | IsUnion<C>,
  'one dimension cannot have two sizes'
>;

// The read-only types spell out `Access`, which has no public name for users' declarations to mention.

/** A matrix of scalar S with R rows and C columns: a value, a view or a map. A dynamic dimension is `number`. */
export type Matrix<S extends Scalar, R extends number, C extends number> = MatrixApi<S, R, C, 'write'> &
  OneShape<R, C> &
  Components<Coefficient<S>>[Length<R, C>];

/** A matrix that cannot be changed through this reference. Every `Matrix` of the same shape passes for it. */
export type ReadonlyMatrix<S extends Scalar, R extends number, C extends number> = MatrixApi<
  S,
  R,
  C,
  'read' | 'write'
> &
  OneShape<R, C> &
  ReadonlyComponents<Coefficient<S>>[Length<R, C>];

/** An array of scalar S with R rows and C columns, whose operations go coefficient by coefficient. */
export type CoeffArray<S extends Scalar, R extends number, C extends number> = ArrayApi<S, R, C, 'write'> &
  OneShape<R, C> &
  Components<Coefficient<S>>[Length<R, C>];

/** An array that cannot be changed through this reference. Every `CoeffArray` of the same shape passes for it. */
export type ReadonlyCoeffArray<S extends Scalar, R extends number, C extends number> = ArrayApi<
  S,
  R,
  C,
  'read' | 'write'
> &
  OneShape<R, C> &
  ReadonlyComponents<Coefficient<S>>[Length<R, C>];

/** A column of N. */
export type Vector<S extends Scalar, N extends number> = Matrix<S, N, 1>;

/** A row of N. */
export type RowVector<S extends Scalar, N extends number> = Matrix<S, 1, N>;

/** A matrix or an array, as W says. */
export type Value<
  W extends DenseKind,
  S extends Scalar,
  R extends number,
  C extends number,
> = W extends 'matrix' ? Matrix<S, R, C> : CoeffArray<S, R, C>;

export type ReadonlyValue<
  W extends DenseKind,
  S extends Scalar,
  R extends number,
  C extends number,
> = W extends 'matrix' ? ReadonlyMatrix<S, R, C> : ReadonlyCoeffArray<S, R, C>;

/** A view, which may be written where its parent may. */
export type View<
  W extends DenseKind,
  S extends Scalar,
  R extends number,
  C extends number,
  A extends Access,
> = [A] extends ['write'] ? Value<W, S, R, C> : ReadonlyValue<W, S, R, C>;
