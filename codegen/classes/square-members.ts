import { determinantByElimination, inverseByElimination, requireModest } from '../algebra/elimination.js';
import { determinant, inverseKeepingAffine, TRUSTED_SHARE } from '../algebra/inverse.js';
import { trace } from '../algebra/products.js';
import { Body } from './body.js';
import { method, OUT, unrolled, type Member, type Method } from './members.js';
import { isFloat, isShipped, type ClassShape } from './shapes.js';

/** For `tryInverse` in `f32`, the share above which a matrix is surely regular to that precision. */
const REGULAR_SHARE_F32 = 1e-5;

/** The largest size whose elimination is unrolled. */
const MOST_ELIMINATED = 8;

function inverseMethod(shape: ClassShape, name: string, share: number): Method {
  return unrolled(shape, name, OUT, (body) =>
    body.returnMatrix(inverseKeepingAffine(body.read('this', 'a'), share)),
  );
}

function determinantMethod(shape: ClassShape): Method {
  return unrolled(shape, 'determinant', {}, (body) => {
    const value = determinant(body.read('this', 'a'));
    // Products of four `f32` values cannot leave the range of a double.
    if (shape.scalar === 'f64') {
      // A tiny result may have lost a term whose minor underflowed.
      const square = body.graph.mul(value, value);
      body.require(
        { determinant: value, square },
        'square > 1e-100 && square < 1e300',
        'doubtedDeterminant(this, determinant)',
      );
    }
    return body.returnNumber(value);
  });
}

/** Past 4x4, cofactors are slower and less accurate than elimination. */
function eliminationMembers(shape: ClassShape): Method[] {
  if (!isFloat(shape) || shape.rows > MOST_ELIMINATED) return [];
  return [
    unrolled(shape, 'inverse', OUT, (body) =>
      body.returnMatrix(inverseByElimination(body.read('this', 'a'), TRUSTED_SHARE)),
    ),
    unrolled(shape, 'determinant', {}, (body) => {
      const a = body.read('this', 'a');
      requireModest(a);
      const value = determinantByElimination(a, TRUSTED_SHARE);
      body.graph.require(body.graph.apply('gt', body.graph.apply('abs', value), 1e-200));
      return body.returnNumber(value);
    }),
  ];
}

/** What only square matrices have. */
export function squareMembers(shape: ClassShape): Member[] {
  if (shape.denseKind !== 'matrix' || shape.rows !== shape.cols) return [];
  // Not a `reduction`, whose loop in a large class would visit every coefficient.
  const body = new Body(shape, "generic(this, 'trace', axis)");
  body.guard('axis === undefined');
  const members = [
    method('transposeInPlace', {}, ['return this.transpose(this as object as Unrolled);']),
    method('trace', { 'axis?': 'unknown' }, body.returnNumber(trace(body.read('this', 'a')))),
  ];
  if (!isShipped(shape)) return [...members, ...eliminationMembers(shape)];
  members.push(determinantMethod(shape));
  if (!isFloat(shape)) return members;
  return [
    ...members,
    inverseMethod(shape, 'inverse', TRUSTED_SHARE),
    inverseMethod(shape, 'tryInverse', shape.scalar === 'f32' ? REGULAR_SHARE_F32 : TRUSTED_SHARE),
  ];
}
