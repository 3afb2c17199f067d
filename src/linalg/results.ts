import { MATRICES } from '../core/classes/dense-kinds.js';
import type { Dense } from '../core/classes/dense.js';
import { slotOf } from '../core/classes/registry.js';
import { copied } from '../core/classes/results.js';
import { gatherFew, isFewDoubles } from '../core/fast/few.js';
import { FIXED, ROW_MAJOR, type Shape } from '../core/shape.js';
import type { Scalar } from '../core/scalar.js';
import type { Store } from '../core/storage/store.js';
import { operandList, resultFromList, type Small } from './small.js';

// Handing out what a decomposition has computed.

/** A result with the coefficients in `operandList`. A new one of up to 4x4 is unrolled, even if its size is not fixed. */
export function listedResult(
  op: string,
  scalar: Scalar,
  rows: number,
  cols: number,
  fixed: number,
  out: unknown,
): Dense {
  if (out === undefined && rows <= 4 && cols <= 4) {
    const { loaded, view } = slotOf('matrix', scalar, rows, cols);
    if (loaded && view) {
      const value = (new loaded.Value(0, 0, 0, 0) as Small)._load!(operandList);
      return fixed === FIXED ? value : (value._asOwnerView(fixed) as Dense);
    }
  }
  return resultFromList(op, operandList, scalar, rows, cols, fixed, out);
}

/** A result that is a copy of `source`, converted to the scalar of `shape`. */
export function copiedResult(op: string, shape: Shape, source: Store, out: unknown): Dense {
  if (shape.traits & ROW_MAJOR || !isFewDoubles(source)) return copied(op, MATRICES, shape, source, out);
  gatherFew(operandList, 0, source.rows, source, 'f64');
  return listedResult(op, shape.scalar, source.rows, source.cols, shape.traits & FIXED, out);
}
