import type { FloatScalar } from '../../core/scalar.js';
import type { CommonArrayApi } from '../../core/types/array.js';
import type { Access } from '../../core/types/operands.js';
import type { ComplexDenseApi } from './dense.js';

/** The members of `ComplexArray`, as hovers and emitted declarations name it. In your own code, write `ComplexArray`. */
export interface ComplexArrayApi<
  out S extends FloatScalar,
  out R extends number,
  out C extends number,
  out A extends Access,
>
  extends ComplexDenseApi<'array', S, R, C, A>, CommonArrayApi<'complex array', S, R, C> {
  // Repeated, since the compiler compares members in order and reports the first that differs.
  /** The scalar of the parts. */
  readonly scalar: S;
  /** The number of rows. */
  readonly rows: R;
  /** The number of columns. */
  readonly cols: C;
}
