// Arithmetic on literal dimensions. It gives `number`, which is `Dynamic`, for anything past 256.

type DigitOrder<A extends string, B extends string> = A extends B
  ? 'same'
  : '0123456789' extends `${string}${A}${string}${B}${string}`
    ? 'less'
    : 'more';

/** Compares digit by digit, so a large literal costs no more than a small one. */
type TextOrder<A extends string, B extends string, SoFar = 'same'> = A extends `${infer X}${infer Xs}`
  ? B extends `${infer Y}${infer Ys}`
    ? TextOrder<Xs, Ys, SoFar extends 'same' ? DigitOrder<X, Y> : SoFar>
    : 'more'
  : B extends ''
    ? SoFar
    : 'less';

type HasSignOrFraction<Text> = Text extends `${string}${'-' | '.' | 'e'}${string}` ? true : false;

/** Whether N is a literal that cannot be an index or a size. */
export type IsUnnatural<N extends number> = number extends N ? false : HasSignOrFraction<`${N}`>;

/** `'less'`, `'same'` or `'more'`; `'unknown'` unless both are literals. */
export type Order<A extends number, B extends number> = number extends A | B
  ? 'unknown'
  : TextOrder<`${A}`, `${B}`>;

export type IsSmall<N extends number> =
  true extends IsUnnatural<N> ? false : Order<N, 257> extends 'less' ? true : false;

/** A tuple of N items, for N up to 256. */
export type Repeat<T, N extends number, Items extends T[] = []> = Items['length'] extends N
  ? Items
  : Repeat<T, N, [...Items, T]>;

type Tally<N extends number> = Repeat<0, N>;

type Capped<Items> = Items extends { length: infer N extends number }
  ? IsSmall<N> extends true
    ? N
    : number
  : never;

/** A + B. */
export type Sum<A extends number, B extends number> = A extends unknown
  ? B extends unknown
    ? IsSmall<A | B> extends true
      ? Capped<[...Tally<A>, ...Tally<B>]>
      : number
    : never
  : never;

/** A - B, or `number` where that is negative. */
export type Difference<A extends number, B extends number> = A extends unknown
  ? B extends unknown
    ? IsSmall<A | B> extends true
      ? Tally<A> extends [...Tally<B>, ...infer Rest]
        ? Capped<Rest>
        : number
      : number
    : never
  : never;

type Accumulate<Row extends 0[], Left extends 0[], Items extends 0[] = []> = '256' extends keyof Items
  ? number
  : Left extends [0, ...infer Rest extends 0[]]
    ? Accumulate<Row, Rest, [...Items, ...Row]>
    : Capped<Items>;

/** A * B. */
export type Product<A extends number, B extends number> = [B] extends [1]
  ? A
  : A extends unknown
    ? B extends unknown
      ? IsSmall<A | B> extends true
        ? Accumulate<Tally<A>, Tally<B>>
        : number
      : never
    : never;

/** The lesser of A and B. */
export type Least<A extends number, B extends number> = [A[], B[]] extends [B[], A[]]
  ? A
  : number extends A | B
    ? number
    : Order<A, B> extends 'less'
      ? A
      : B;
