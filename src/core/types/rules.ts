import type { IsUnnatural, Order, Product, Sum } from './numbers.js';
import type { Shaped } from './operands.js';

// Each rule is `unknown` where it holds, so that intersecting a parameter with it changes nothing,
// and otherwise a sentence, which the compiler prints in its error.

/** A shape as error messages spell it. */
export type Label<
  R extends number,
  C extends number,
> = `${number extends R ? 'X' : R}x${number extends C ? 'X' : C}`;

type IfDynamic<N extends number> = number extends N ? unknown : never;

/**
 * Holds where two dimensions are the same or either is dynamic. Comparing them as arrays lets the compiler
 * settle it for a type parameter against itself, which is what users' shape-generic functions need.
 */
export type Fits<A extends number, B extends number, Message> =
  ([A[], B[]] extends [B[], A[]] ? unknown : Message) | IfDynamic<A> | IfDynamic<B>;

export type SameShape<R extends number, C extends number, R2 extends number, C2 extends number> = Fits<
  R,
  R2,
  `shapes ${Label<R, C>} and ${Label<R2, C2>} do not match`
> &
  Fits<C, C2, `shapes ${Label<R, C>} and ${Label<R2, C2>} do not match`>;

export type Multipliable<R extends number, C extends number, K extends number, N extends number> = Fits<
  C,
  K,
  `cannot multiply ${Label<R, C>} by ${Label<K, N>}`
>;

export type Square<R extends number, C extends number> = Fits<R, C, `${Label<R, C>} is not square`>;

export type IsVector<R extends number, C extends number> =
  Fits<C, 1, `${Label<R, C>} is not a vector`> | Fits<R, 1, `${Label<R, C>} is not a vector`>;

/** The length of a vector, whichever way it lies. Taking the 1 out of a union works on a type parameter too. */
export type Length<R extends number, C extends number> = [1[], (R | C)[]] extends [
  (R | C)[],
  (1 | (infer N extends number))[],
]
  ? N
  : number;

/** The length of a vector or a list. */
export type LengthOf<T> =
  T extends Shaped<infer R, infer C>
    ? Length<R, C>
    : T extends { readonly length: infer N extends number }
      ? N
      : number;

/** The rows and the columns of a vector of length N that lies as R x C does. */
export type RowsAlong<R extends number, C extends number, N extends number> = [C] extends [1]
  ? N
  : [R] extends [1]
    ? 1
    : number;
export type ColsAlong<R extends number, C extends number, N extends number> = [C] extends [1]
  ? 1
  : [R] extends [1]
    ? N
    : number;

export type SameLength<R extends number, C extends number, R2 extends number, C2 extends number> = IsVector<
  R2,
  C2
> &
  Fits<Length<R, C>, Length<R2, C2>, `shapes ${Label<R, C>} and ${Label<R2, C2>} do not match`>;

export type Resizable<R extends number, C extends number> =
  IfDynamic<R> | IfDynamic<C> | `${Label<R, C>} has a fixed size`;

/** Carries a message beside a number; a bare string would reduce the intersection to `never`. */
export interface Refused<Message> {
  /** Why the argument does not compile. */
  refused(): Message;
}

/** Holds unless `Bad` is known to be true. In generic code it is not known, and the run time checks instead. */
export type Unless<Bad, Message> = { [holds: number]: unknown; 0: Refused<Message> }[true extends Bad
  ? 0
  : number];

/** Tells an argument that is a `Mistake` what to do instead. The first half only has the compiler infer T from it. */
export type Advice<T, Mistake, Message> = ([T] extends [never] ? T : unknown) &
  Unless<[T] extends [Mistake] ? true : false, Message>;

/** What `mul` was given. A matrix fails this bound and so leaves it as it is, which keeps the hover short. */
export type Factor = number | 'matrix';

export type NotANumber<T> = Advice<T, number, 'for a number, use scale'>;

export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

export type IsPast<N extends number, Limit extends number> =
  IsUnnatural<N> | ('more' extends Order<N, Limit> ? true : false);

export type IsOutside<I extends number, Count extends number> =
  IsPast<I, Count> | ('same' extends Order<I, Count> ? true : false);

/** An index I among `Count`, in a shape R x C. */
export type Index<I extends number, Count extends number, R extends number, C extends number> = I &
  Unless<IsOutside<I, Count>, `index ${I} is outside ${Label<R, C>}`>;

/** A size N that, taken from `Start`, stays among `Count`, in a shape R x C. */
export type Extent<
  N extends number,
  Start extends number,
  Count extends number,
  R extends number,
  C extends number,
> = N &
  Unless<
    IsPast<N, Count> | IsPast<Start, Count> | IsPast<Sum<Start, N>, Count>,
    `size ${N} at index ${Start} does not fit in ${Label<R, C>}`
  >;

/** A size or a count, which a literal can only be if it is whole and not negative. */
export type Natural<N extends number> = N & Unless<IsUnnatural<N>, `${N} is not a size`>;

export type Reshapable<R extends number, C extends number, R2 extends number, C2 extends number> = Unless<
  Order<Product<R, C>, Product<R2, C2>> extends 'less' | 'more' ? true : false,
  `cannot view ${Label<R, C>} as ${Label<R2, C2>}`
>;

/** The compiler lets any `number` pass for a numeric enum, but no literal that the enum lacks. */
export declare enum RunTimeSize {
  unknown = -1,
}

/** The argument for a dimension N: N itself, or a number that is checked at run time. */
export type SizeFor<N extends number> = N | RunTimeSize;
