import type { FloatScalar } from '../../core/scalar.js';
import type { Difference } from '../../core/types/numbers.js';
import type { Output } from '../../core/types/operands.js';
import type { Multipliable } from '../../core/types/rules.js';
import type { Matrix } from '../../core/types/values.js';
import type { Input } from './common.js';

/** The reflection `H = I - tau * v * vᵀ`, where v is 1 followed by `essential()`. */
export interface Householder<S extends FloatScalar, N extends number> {
  /** The weight of the reflection; 0 where the vector lay along the first axis already. */
  readonly tau: number;
  /** The first coefficient of the reflected vector. The others are zero. */
  readonly beta: number;
  /** v without its leading 1. */
  essential(out?: Output<S, Difference<N, 1>, 1>): Matrix<S, Difference<N, 1>, 1>;
  /** H as a matrix. */
  toDense(out?: Output<S, N, N>): Matrix<S, N, N>;
  /** `H * matrix`, without forming H. */
  applyOnTheLeft<R extends number, C extends number>(
    matrix: Input<S, R, C> & Multipliable<N, N, R, C>,
    out?: Output<S, R, C>,
  ): Matrix<S, R, C>;
  /** `matrix * H`, without forming H. */
  applyOnTheRight<R extends number, C extends number>(
    matrix: Input<S, R, C> & Multipliable<R, C, N, N>,
    out?: Output<S, R, C>,
  ): Matrix<S, R, C>;
}

/** The plane rotation G with rows (c, s) and (-s, c). */
export interface Givens {
  /** The cosine. */
  readonly c: number;
  /** The sine. */
  readonly s: number;
  /** The length of the pair that it was made from. */
  readonly r: number;
  /** The opposite rotation. */
  transpose(): Givens;
  /** The conjugate transpose: for real scalars, the transpose. */
  adjoint(): Givens;
  /** `G * matrix`, where G acts on rows `p` and `q`. With `matrix` as `out`, only those are touched. */
  applyOnTheLeft<S extends FloatScalar, R extends number, C extends number>(
    matrix: Input<S, R, C>,
    p: number,
    q: number,
    out?: Output<NoInfer<S>, R, C>,
  ): Matrix<S, R, C>;
  /** `matrix * G`, where G acts on columns `p` and `q`. */
  applyOnTheRight<S extends FloatScalar, R extends number, C extends number>(
    matrix: Input<S, R, C>,
    p: number,
    q: number,
    out?: Output<NoInfer<S>, R, C>,
  ): Matrix<S, R, C>;
}
