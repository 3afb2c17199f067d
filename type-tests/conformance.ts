// Holds each class to the public type that users see it through; `npm run test:source` checks this file.
// A class cannot say `implements`: it takes `unknown`, since plain JavaScript may pass anything, and gives values
// of no particular shape. So this compares what the two have in common: members, parameter counts, kinds of result.

import type { GenericComplexArray, GenericComplexMatrix } from '../src/complex/classes/dense-kinds.js';
import type { ComplexDense } from '../src/complex/classes/dense.js';
import type { ComplexVectorwiseOp } from '../src/complex/classes/vectorwise.js';
import type { ComplexHouseholderQrImpl } from '../src/complex/decompositions/householder-qr.js';
import type { ComplexLltImpl } from '../src/complex/decompositions/llt.js';
import type { ComplexPartialPivLuImpl } from '../src/complex/decompositions/partial-piv-lu.js';
import type { ComplexSelfAdjointEigenSolverImpl } from '../src/complex/decompositions/self-adjoint-eigen-solver.js';
import type { EigenSolverImpl } from '../src/complex/eigen/solver.js';
import type { ComplexDiagonal } from '../src/complex/structured/diagonal.js';
import type { ComplexSelfadjoint } from '../src/complex/structured/selfadjoint.js';
import type { ComplexTriangular } from '../src/complex/structured/triangular.js';
import type { GenericArray, GenericMatrix } from '../src/core/classes/dense-kinds.js';
import type { Dense } from '../src/core/classes/dense.js';
import type { VectorwiseOp } from '../src/core/classes/vectorwise.js';
import type { Diagonal } from '../src/core/structured/diagonal.js';
import type { Selfadjoint } from '../src/core/structured/selfadjoint.js';
import type { Triangular } from '../src/core/structured/triangular.js';
import type { Operand } from '../src/core/types/operands.js';
import type * as Api from '../src/index.js';
import type { givensFor, HouseholderImpl } from '../src/linalg/elementary.js';
import type { FullPivLuImpl } from '../src/linalg/full-piv-lu.js';
import type { LdltImpl } from '../src/linalg/ldlt.js';
import type { LltImpl } from '../src/linalg/llt.js';
import type { PartialPivLuImpl } from '../src/linalg/partial-piv-lu.js';
import type { CompleteOrthogonalImpl, HouseholderQrImpl, PivotedQrImpl } from '../src/linalg/qr.js';
import type { SelfAdjointEigenSolverImpl } from '../src/linalg/self-adjoint-eigen-solver.js';
import type { SvdImpl } from '../src/linalg/svd.js';
import type { GenericSparse } from '../src/sparse/classes/arithmetic.js';
import type { Sparse } from '../src/sparse/classes/sparse.js';
import type { KrylovSolver } from '../src/sparse/solvers/iterative-solver.js';
import type { SimplicialLdltSolver } from '../src/sparse/solvers/simplicial-ldlt.js';

type AnyOf<W> = Operand<W, Api.Scalar, number, number>;

/** The first row that a result matches names its kind, whether it is typed as a class or as a public type. */
type Kinds = [
  ['undefined', void],
  ['number', number],
  ['boolean', boolean],
  ['string', string],
  ['complex number', Api.Complex],
  ['sparse', Sparse | { nonZeros: unknown }],
  ['structured', { toDense: unknown }],
  ['real', Dense | AnyOf<'matrix' | 'array'>],
  ['complex', ComplexDense | AnyOf<'complex matrix' | 'complex array'>],
  ['list', ArrayLike<unknown>],
];

type KindOf<T, Rows = Kinds> = T extends unknown
  ? Rows extends [[infer Kind, infer Type], ...infer Rest]
    ? T extends Type
      ? Kind
      : KindOf<T, Rest>
    : 'object'
  : never;

/** Matches any signature. Without it, a generic method does not match the signatures inferred from itself. */
type Padding = (...args: unknown[]) => never;

/** The parameters and the result of each overload. No method has more than five. */
type Overloads<F> = Padding & F extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
  (...args: infer A5): infer R5;
}
  ? Exclude<[A1, R1] | [A2, R2] | [A3, R3] | [A4, R4] | [A5, R5], [unknown, never]>
  : never;

type Method = (...args: never) => unknown;

/** A last `axis?: never` is there only to be refused, and does not count as a parameter. */
type WithoutAxis<Args extends unknown[]> = Required<Args> extends [...infer Before, never] ? Before : Args;

type Unless<Holds, Fault> = [Holds] extends [true] ? never : Fault;
type Within<A, B> = [A] extends [B] ? true : false;

/** The class takes each count that an overload has, and no more than the longest. With `...` it counts at run time. */
type SameCounts<Own extends unknown[], Public extends unknown[]> = number extends Own['length']
  ? true
  : Within<Public['length'], Own['length']> | Within<Required<Own>['length'], Public['length']>;

type Result<Member> = Member extends Method ? Overloads<Member>[1] : Member;

type MemberFaults<Name extends string, Own, Public> =
  | Unless<Within<Within<Own, Method>, Within<Public, Method>>, `${Name} is a method on one side only`>
  | Unless<
      Public extends Method ? SameCounts<WithoutAxis<Overloads<Own>[0]>, Overloads<Public>[0]> : true,
      `${Name} takes another number of arguments`
    >
  | Unless<Within<KindOf<Result<Public>>, KindOf<Result<Own>>>, `${Name} gives another kind of result`>;

/** A sentence for each public member that the class gets wrong, or `never`. */
type Faults<Class, Public> = {
  [Name in keyof Public & string]: Name extends keyof Class
    ? MemberFaults<Name, Class[Name], Public[Name]>
    : `${Name} is missing`;
}[keyof Public & string];

/** As `Faults`, for a class that has no other members than the public ones and those that start with `_`. */
type ExactFaults<Class, Public> =
  | Faults<Class, Public>
  | Unless<
      Within<Public, Iterable<unknown>> extends true ? Within<Class, Iterable<unknown>> : true,
      'is not iterable'
    >
  | `${Exclude<keyof Class & string, keyof Public | `_${string}`>} is not in the public type`;

/** Fails to compile, with the sentences as its message, unless there are none. */
type None<Found extends never> = Found;

type N = number;

export type Checks = [
  // A vector of four has every member, `x y z w` included.
  None<ExactFaults<GenericMatrix, Api.Matrix<'f64', 4, 1>>>,
  None<ExactFaults<GenericArray, Api.CoeffArray<'f64', 4, 1>>>,
  None<ExactFaults<GenericComplexMatrix, Api.ComplexMatrix<'f64', 4, 1>>>,
  None<ExactFaults<GenericComplexArray, Api.ComplexArray<'f64', 4, 1>>>,
  None<ExactFaults<VectorwiseOp, Api.Colwise<'array', 'f64', N, N>>>,
  None<ExactFaults<ComplexVectorwiseOp, Api.ComplexLines<'colwise', 'array', 'f64', N, N>>>,
  None<ExactFaults<Diagonal, Api.DiagonalMatrix<'f64', N>>>,
  None<ExactFaults<Triangular, Api.TriangularView<'f64', N, N>>>,
  None<ExactFaults<Selfadjoint, Api.SelfadjointView<'f64', N>>>,
  None<ExactFaults<ComplexDiagonal, Api.ComplexDiagonalMatrix<'f64', N>>>,
  None<ExactFaults<ComplexTriangular, Api.ComplexTriangularView<'f64', N, N>>>,
  None<ExactFaults<ComplexSelfadjoint, Api.ComplexSelfadjointView<'f64', N>>>,
  None<ExactFaults<GenericSparse, Api.SparseMatrix<'f64', N, N>>>,

  None<Faults<PartialPivLuImpl, Api.PartialPivLu<'f64', N>>>,
  None<Faults<FullPivLuImpl, Api.FullPivLu<'f64', N, N>>>,
  None<Faults<LltImpl, Api.Llt<'f64', N>>>,
  None<Faults<LdltImpl, Api.Ldlt<'f64', N>>>,
  None<Faults<HouseholderQrImpl, Api.HouseholderQr<'f64', N, N>>>,
  None<Faults<PivotedQrImpl, Api.PivotedQr<'f64', N, N>>>,
  None<Faults<CompleteOrthogonalImpl, Api.CompleteOrthogonalDecomposition<'f64', N, N>>>,
  None<Faults<SvdImpl, Api.Svd<'f64', N, N>>>,
  None<Faults<SelfAdjointEigenSolverImpl, Api.SelfAdjointEigenSolver<'f64', N>>>,
  None<Faults<HouseholderImpl, Api.Householder<'f64', N>>>,
  None<Faults<ReturnType<typeof givensFor>, Api.Givens>>,
  None<Faults<ComplexPartialPivLuImpl, Api.ComplexPartialPivLu<'f64', N>>>,
  None<Faults<ComplexLltImpl, Api.ComplexLlt<'f64', N>>>,
  None<Faults<ComplexHouseholderQrImpl, Api.ComplexHouseholderQr<'f64', N, N>>>,
  None<Faults<ComplexSelfAdjointEigenSolverImpl, Api.ComplexSelfAdjointEigenSolver<'f64', N>>>,
  None<Faults<EigenSolverImpl, Api.EigenSolver<'f64', N>>>,
  None<Faults<SimplicialLdltSolver, Api.SimplicialLdlt<'f64', N>>>,
  None<Faults<KrylovSolver, Api.IterativeSolver<'f64', N>>>,
];

type Overloaded = { f(a: number): number; f(a: number, b: number): Api.Matrix2d };

/** The check itself notices each kind of fault. */
export type Controls = [
  None<Faults<{ f(a: unknown, b?: unknown): number | Dense }, Overloaded>>,
  // @ts-expect-error: f is missing
  None<Faults<object, Overloaded>>,
  // @ts-expect-error: f takes another number of arguments
  None<Faults<{ f(a: unknown): number | Dense }, Overloaded>>,
  // @ts-expect-error: f takes another number of arguments
  None<Faults<{ f(a: unknown, b?: unknown, c?: unknown): number | Dense }, Overloaded>>,
  // @ts-expect-error: f gives another kind of result
  None<Faults<{ f(a: unknown, b?: unknown): number | ComplexDense }, Overloaded>>,
  // @ts-expect-error: g is not in the public type
  None<ExactFaults<Overloaded & { g(): void }, Overloaded>>,
];
