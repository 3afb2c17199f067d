import type { FloatScalar } from '../../core/scalar.js';
import type { Access, Operand, Out } from '../../core/types/operands.js';
import type { Fits, Label } from '../../core/types/rules.js';

/** Any matrix of this shape, or of a dynamic one, which is checked at run time. */
export type Input<S extends FloatScalar, R extends number, C extends number> = Out<'matrix', S, R, C, Access>;

/** A vector of D, or a matrix of them as columns. */
export type Columns<S extends FloatScalar, D extends number, K extends number, N extends number> = Operand<
  'matrix',
  S,
  K,
  N
> &
  Fits<D, K, `expected ${Label<D, N>}, got ${Label<K, N>}`>;

/** The plane or space. */
export type Dimension = 2 | 3;

/** The size of the homogeneous matrix of a transform. */
export type Homogeneous<D extends Dimension> = { 2: 3; 3: 4 }[D];

/** What `toArray` can write into. */
export interface NumberList {
  /** How many numbers it holds. */
  readonly length: number;
  [index: number]: number;
}

/** Without the intersection, a false `instanceof` would rule out every scalar and kind of the same interface. */
export interface InstanceTest {
  /** Whether `value` is of this very class: its scalar, and for a transform its dimension and kind. */
  [Symbol.hasInstance]<T>(this: { readonly prototype: T }, value: unknown): value is T & object;
}
