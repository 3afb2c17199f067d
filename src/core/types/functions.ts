import type { NumericScalar, Scalar } from '../scalar.js';
import type { Sum } from './numbers.js';
import type { DenseKind, Field, KindOf, Operand, Out, Shaped } from './operands.js';
import type { IsUnion, Label, Unless } from './rules.js';
import type { CoeffArray, ReadonlyValue } from './values.js';

type Parts = readonly Operand<DenseKind, Scalar, number, number>[];
type List = readonly unknown[];
type Dimension = 'rows' | 'cols';

// The helpers take any list: a test against `Parts` would stay unresolved in users' generic functions.

type Size<Part, K extends Dimension> = Field<Part, K, number>;
type ScalarOf<Part> = Field<Part, 'scalar', Scalar>;

/** The sum of a dimension over the parts. */
type Total<T extends List, K extends Dimension> = T extends readonly [infer First, ...infer Rest]
  ? Rest extends readonly []
    ? Size<First, K>
    : Sum<Size<First, K>, Total<Rest, K>>
  : number;

/** The dimension that all parts share, or `never`. */
type Shared<T extends List, K extends Dimension> = T extends readonly [infer First, ...infer Rest]
  ? Size<First, K> & Shared<Rest, K>
  : T extends readonly []
    ? number
    : Size<T[number], K>;

type Labels<T extends List> = T extends readonly [infer First, ...infer Rest]
  ? `${Label<Size<First, 'rows'>, Size<First, 'cols'>>}${Rest extends readonly [] ? '' : ` and ${Labels<Rest>}`}`
  : 'more';

type Uniform<Part> = Unless<
  IsUnion<ScalarOf<Part>> | IsUnion<KindOf<Part>>,
  'cannot join different scalars, or matrices with arrays'
>;

type Agree<T extends List, K extends Dimension> = Unless<
  [Shared<T, K>] extends [never] ? true : false,
  `cannot join ${Labels<T>}, whose ${K extends 'rows' ? 'heights' : 'widths'} differ`
>;

type Joined<Part, R extends number, C extends number> = ReadonlyValue<KindOf<Part>, ScalarOf<Part>, R, C>;

/** The parts one by one, or as one list. One signature takes both, so that an error is about the right one. */
type Arguments = Parts | readonly [Parts];

type PartsOf<T extends List> = T extends readonly [infer Only extends List] ? Only : T;

type Joinable<T extends List, K extends Dimension> = Uniform<T[number]> & Agree<T, K>;

/** The type of `hstack`. */
export type Hstack = <const T extends Arguments>(
  ...parts: T & Joinable<PartsOf<T>, 'rows'>
) => Joined<PartsOf<T>[number], Shared<PartsOf<T>, 'rows'>, Total<PartsOf<T>, 'cols'>>;

/** The type of `vstack`. */
export type Vstack = <const T extends Arguments>(
  ...parts: T & Joinable<PartsOf<T>, 'cols'>
) => Joined<PartsOf<T>[number], Total<PartsOf<T>, 'rows'>, Shared<PartsOf<T>, 'cols'>>;

/** Each row of a grid, joined. */
type Bands<G extends readonly List[]> = {
  [I in keyof G]: Shaped<Shared<G[I], 'rows'>, Total<G[I], 'cols'>>;
};

type BandsAgree<G extends List> = G extends readonly [infer First extends List, ...infer Rest]
  ? Agree<First, 'rows'> & BandsAgree<Rest>
  : unknown;

/** The type of `blocks`. */
export type Blocks = <const G extends readonly Parts[]>(
  grid: G & Uniform<G[number][number]> & BandsAgree<G> & Agree<Bands<G>, 'cols'>,
) => Joined<G[number][number], Total<Bands<G>, 'rows'>, Shared<Bands<G>, 'cols'>>;

/** The type of `pow`. */
export type Pow = <S extends NumericScalar, R extends number, C extends number>(
  base: number,
  exponents: Operand<'array', S, R, C>,
  out?: Out<'array', NoInfer<S>, NoInfer<R>, NoInfer<C>>,
) => CoeffArray<S, R, C>;
