import type { FloatScalar, NumericScalar, Scalar } from '../scalar.js';

// These keys exist only in the types.
declare const denseKind: unique symbol;
declare const access: unique symbol;
declare const takesRows: unique symbol;
declare const takesCols: unique symbol;

export type DenseKind = 'matrix' | 'array';

/** Real or complex. The signatures that the two share take one of these as W, and no two kinds mix in a call. */
export type ValueKind = DenseKind | `complex ${DenseKind}`;

export type MatrixKind = 'matrix' | 'complex matrix';

/** The real kind that goes with W, such as that of its magnitudes. */
export type RealKind<W extends ValueKind> = W extends MatrixKind ? 'matrix' : 'array';

/** The kind of the diagonal, triangular and self-adjoint views of a matrix of kind W. */
export type StructuredKind<W extends MatrixKind> = W extends 'matrix' ? 'structured' : 'complex structured';

/** `'write'` for a value that may be changed. A read-only one has the whole union, so either passes for it. */
export type Access = 'write' | 'read';

/** What a coefficient of scalar S is in JavaScript. */
export type Coefficient<S extends Scalar> = { f32: number; f64: number; i32: number; bool: boolean }[S];

/** The typed array that holds scalar S. */
export type TypedArrayOf<S extends Scalar> = {
  f32: Float32Array;
  f64: Float64Array;
  i32: Int32Array;
  bool: Uint8Array;
}[S];

/** Anything with R rows and C columns. */
export interface Shaped<out R extends number, out C extends number> {
  /** The number of rows. */
  readonly rows: R;
  /** The number of columns. */
  readonly cols: C;
}

/** Any matrix or array, read-only or not, as an argument. It is small, so that checking a call is quick. */
export interface Operand<
  out W,
  out S extends Scalar,
  out R extends number,
  out C extends number,
> extends Shaped<R, C> {
  /** The scalar of the coefficients. */
  readonly scalar: S;
  readonly [denseKind]: W;
}

/** `T[K]`, which the compiler leaves unresolved where T has a generic shape. Through an array it resolves. */
export type Field<T, K extends PropertyKey, Bound> = T[] extends Record<K, infer V extends Bound>[]
  ? V
  : never;

export type KindOf<T> = Field<T, typeof denseKind, DenseKind>;

/** A receiver that may be changed. */
export interface Writable<out A extends Access = 'write'> {
  readonly [access]: A;
}

/** Where an R x C result may be written. Method parameters compare both ways, so dynamic passes for fixed too. */
export interface Out<
  out W,
  out S extends Scalar,
  R extends number,
  C extends number,
  out A extends Access = 'write',
> extends Writable<A> {
  /** The scalar of the coefficients. */
  readonly scalar: S;
  readonly [denseKind]: W;
  [takesRows](rows: R): void;
  [takesCols](cols: C): void;
}

/** An `Out` for a real matrix, from which the compiler does not infer the shape of the result. */
export type Output<S extends Scalar, R extends number, C extends number> = Out<
  'matrix',
  S,
  NoInfer<R>,
  NoInfer<C>
>;

/** A receiver that has arithmetic. */
export interface Numeric {
  /** Not `'bool'`. */
  readonly scalar: NumericScalar;
}

/** A floating-point receiver. */
export interface Float {
  /** `'f32'` or `'f64'`. */
  readonly scalar: FloatScalar;
}

/** A receiver that is the result of a comparison. */
export interface Mask {
  /** `'bool'`. */
  readonly scalar: 'bool';
}
