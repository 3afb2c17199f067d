import type { NumericScalar, Scalar } from '../scalar.js';
import type { ArrayApi } from './array.js';
import type { MatrixApi } from './matrix.js';
import type { Access, Coefficient, ValueKind } from './operands.js';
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

/** The types that go with each kind of value. `src/complex` adds its two rows, so the core need not import it. */
export interface KindTable<S extends Scalar, R extends number, C extends number> {
  matrix: RealNumbers<S> & {
    api: MatrixApi<S, R, C, 'write'>;
    value: Matrix<S, R, C>;
    readonly: ReadonlyMatrix<S, R, C>;
  };
  array: RealNumbers<S> & {
    api: ArrayApi<S, R, C, 'write'>;
    value: CoeffArray<S, R, C>;
    readonly: ReadonlyCoeffArray<S, R, C>;
  };
}

interface RealNumbers<S extends Scalar> {
  read: Coefficient<S>;
  written: Coefficient<S>;
  factor: number;
}

/** A coefficient as a value of kind W gives it. */
export type Read<W extends ValueKind, S extends Scalar> = KindTable<S, number, number>[W]['read'];

/** A coefficient as a value of kind W takes it. */
export type Written<W extends ValueKind, S extends Scalar> = KindTable<S, number, number>[W]['written'];

/** A number that a value of kind W may be multiplied by. */
export type NumberFor<W extends ValueKind> = KindTable<Scalar, number, number>[W]['factor'];

/** The number that a sum or a product of coefficients is. */
export type Total<W extends ValueKind> = Read<W, NumericScalar>;

/** A matrix or an array, real or complex, as W says. */
export type Value<W extends ValueKind, S extends Scalar, R extends number, C extends number> = KindTable<
  S,
  R,
  C
>[W]['value'];

export type ReadonlyValue<
  W extends ValueKind,
  S extends Scalar,
  R extends number,
  C extends number,
> = KindTable<S, R, C>[W]['readonly'];

/** A view, which may be written where its parent may. */
export type View<
  W extends ValueKind,
  S extends Scalar,
  R extends number,
  C extends number,
  A extends Access,
> = [A] extends ['write'] ? Value<W, S, R, C> : ReadonlyValue<W, S, R, C>;
