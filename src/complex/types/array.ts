import type { FloatScalar } from '../../core/scalar.js';
import type { Access, Out, Writable } from '../../core/types/operands.js';
import type { CoeffArray } from '../../core/types/values.js';
import type { ComplexLike } from '../number/complex.js';
import type { ComplexDenseApi } from './dense.js';
import type { ComplexOut, Peer } from './operands.js';
import type { ComplexArray } from './values.js';

/** The members of `ComplexArray`, as hovers and emitted declarations name it. In your own code, write `ComplexArray`. */
export interface ComplexArrayApi<
  out S extends FloatScalar,
  out R extends number,
  out C extends number,
  out A extends Access,
> extends ComplexDenseApi<'array', S, R, C, A> {
  // Repeated, since the compiler compares members in order and reports the first that differs.
  /** The scalar of the parts. */
  readonly scalar: S;
  /** The number of rows. */
  readonly rows: R;
  /** The number of columns. */
  readonly cols: C;

  /** The sums. */
  add(other: ComplexLike, out?: ComplexOut<'array', S, R, C>): ComplexArray<S, R, C>;
  /** The sums. */
  add<R2 extends number, C2 extends number>(
    other: ComplexLike | Peer<'array', S, R, C, R2, C2>,
    out?: ComplexOut<'array', S, R & R2, C & C2>,
  ): ComplexArray<S, R & R2, C & C2>;
  /** Adds `other`. */
  addInPlace<R2 extends number, C2 extends number>(
    this: Writable,
    other: ComplexLike | Peer<'array', S, R, C, R2, C2>,
  ): this;
  /** The differences. */
  sub(other: ComplexLike, out?: ComplexOut<'array', S, R, C>): ComplexArray<S, R, C>;
  /** The differences. */
  sub<R2 extends number, C2 extends number>(
    other: ComplexLike | Peer<'array', S, R, C, R2, C2>,
    out?: ComplexOut<'array', S, R & R2, C & C2>,
  ): ComplexArray<S, R & R2, C & C2>;
  /** Subtracts `other`. */
  subInPlace<R2 extends number, C2 extends number>(
    this: Writable,
    other: ComplexLike | Peer<'array', S, R, C, R2, C2>,
  ): this;
  /** The products. */
  mul(other: ComplexLike, out?: ComplexOut<'array', S, R, C>): ComplexArray<S, R, C>;
  /** The products. */
  mul<R2 extends number, C2 extends number>(
    other: ComplexLike | Peer<'array', S, R, C, R2, C2>,
    out?: ComplexOut<'array', S, R & R2, C & C2>,
  ): ComplexArray<S, R & R2, C & C2>;
  /** Multiplies by `other`. */
  mulInPlace<R2 extends number, C2 extends number>(
    this: Writable,
    other: ComplexLike | Peer<'array', S, R, C, R2, C2>,
  ): this;
  /** The quotients. */
  div(other: ComplexLike, out?: ComplexOut<'array', S, R, C>): ComplexArray<S, R, C>;
  /** The quotients. */
  div<R2 extends number, C2 extends number>(
    other: ComplexLike | Peer<'array', S, R, C, R2, C2>,
    out?: ComplexOut<'array', S, R & R2, C & C2>,
  ): ComplexArray<S, R & R2, C & C2>;
  /** Divides by `other`. */
  divInPlace<R2 extends number, C2 extends number>(
    this: Writable,
    other: ComplexLike | Peer<'array', S, R, C, R2, C2>,
  ): this;
  /** The principal power of each coefficient. */
  pow(other: ComplexLike, out?: ComplexOut<'array', S, R, C>): ComplexArray<S, R, C>;
  /** The principal power of each coefficient. */
  pow<R2 extends number, C2 extends number>(
    other: ComplexLike | Peer<'array', S, R, C, R2, C2>,
    out?: ComplexOut<'array', S, R & R2, C & C2>,
  ): ComplexArray<S, R & R2, C & C2>;

  /** The magnitudes, as a real array. */
  abs(out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** The squared magnitudes, as a real array. */
  abs2(out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** The angles from the real axis, in [-π, π], as a real array. */
  arg(out?: Out<'array', S, R, C>): CoeffArray<S, R, C>;
  /** The exponentials. */
  exp(out?: ComplexOut<'array', S, R, C>): ComplexArray<S, R, C>;
  /** The natural logarithms whose imaginary parts are `arg`. */
  log(out?: ComplexOut<'array', S, R, C>): ComplexArray<S, R, C>;
  /** The square roots whose real parts are not negative. */
  sqrt(out?: ComplexOut<'array', S, R, C>): ComplexArray<S, R, C>;
  /** The reciprocals. */
  inverse(out?: ComplexOut<'array', S, R, C>): ComplexArray<S, R, C>;
  /** The squares. */
  square(out?: ComplexOut<'array', S, R, C>): ComplexArray<S, R, C>;
}
