import { isSmall, listOf, returnWorkspace, scatter, takeWorkspace } from '../../core/fast/packing.js';
import { multiplyScaled } from '../../core/fast/product.js';
import { stageOf, type Stage } from '../../core/fast/stage.js';
import { copyDoubles, storeDoubles } from '../../core/ops/coefficient-wise.js';
import { zeroDoubles } from '../../core/storage/strided.js';
import type { Parts } from './parts.js';

/** Below this many multiplications, one plain loop is over before four products have started. */
const WORTHWHILE = 100;

function multiplyPlainly(target: Parts, a: Parts, b: Parts, alpha: number, adds: boolean): void {
  const { rows, cols } = target.re;
  const depth = a.re.cols;
  const aRe = copyDoubles(a.re);
  const aIm = copyDoubles(a.im);
  const bRe = copyDoubles(b.re);
  const bIm = copyDoubles(b.im);
  const re = adds ? copyDoubles(target.re) : zeroDoubles(rows * cols);
  const im = adds ? copyDoubles(target.im) : zeroDoubles(rows * cols);
  for (let j = 0; j < cols; j++) {
    for (let k = 0; k < depth; k++) {
      const rightRe = alpha * bRe[k + j * depth];
      const rightIm = alpha * bIm[k + j * depth];
      for (let i = 0; i < rows; i++) {
        const leftRe = aRe[i + k * rows];
        const leftIm = aIm[i + k * rows];
        re[i + j * rows] += leftRe * rightRe - leftIm * rightIm;
        im[i + j * rows] += leftRe * rightIm + leftIm * rightRe;
      }
    }
  }
  storeDoubles(target.re, re);
  storeDoubles(target.im, im);
}

/** The slots of the stage. */
const [A_RE, A_IM, B_RE, B_IM, PRODUCT] = [0, 1, 2, 3, 4];

/** `target = a * b` for small operands, each of whose parts is copied to the kernels once. */
function multiplyStaged(stage: Stage, target: Parts, a: Parts, b: Parts): void {
  const { rows, cols } = target.re;
  const depth = a.re.cols;
  const count = rows * cols;
  const room = takeWorkspace();
  stage.put(A_RE, listOf(a.re, room.a), rows * depth);
  stage.put(A_IM, listOf(a.im, room.a), rows * depth);
  stage.put(B_RE, listOf(b.re, room.a), depth * cols);
  stage.put(B_IM, listOf(b.im, room.a), depth * cols);
  const { a: re, b: im, c: term } = room;
  stage.multiply(PRODUCT, A_RE, B_RE, rows, cols, depth);
  stage.take(PRODUCT, re, count);
  stage.multiply(PRODUCT, A_IM, B_IM, rows, cols, depth);
  stage.take(PRODUCT, term, count);
  for (let k = 0; k < count; k++) re[k] -= term[k];
  stage.multiply(PRODUCT, A_IM, B_RE, rows, cols, depth);
  stage.take(PRODUCT, im, count);
  stage.multiply(PRODUCT, A_RE, B_IM, rows, cols, depth);
  stage.take(PRODUCT, term, count);
  for (let k = 0; k < count; k++) im[k] += term[k];
  scatter(target.re, re);
  scatter(target.im, im);
  returnWorkspace(room);
}

function areSmall({ re, im }: Parts): boolean {
  return isSmall(re) && isSmall(im);
}

/**
 * `target = alpha * a * b`, or `+=` with `adds`. The target must not overlap a factor.
 * Three real products would do, but they lose an imaginary part that is small beside the real one.
 */
export function multiplyParts(target: Parts, a: Parts, b: Parts, alpha = 1, adds = false): void {
  const count = a.re.rows * a.re.cols * b.re.cols;
  if (count > 0 && count < WORTHWHILE) return multiplyPlainly(target, a, b, alpha, adds);
  const suitsStage = alpha === 1 && !adds && areSmall(target) && areSmall(a) && areSmall(b);
  const stage = suitsStage ? stageOf(a.re.scalar) : undefined;
  if (stage) return multiplyStaged(stage, target, a, b);
  multiplyScaled(target.re, a.re, b.re, alpha, adds);
  multiplyScaled(target.re, a.im, b.im, -alpha, true);
  multiplyScaled(target.im, a.im, b.re, alpha, adds);
  multiplyScaled(target.im, a.re, b.im, alpha, true);
}

/** `target -= a * b`, on the same terms. */
export function subtractProductOfParts(target: Parts, a: Parts, b: Parts): void {
  multiplyParts(target, a, b, -1, true);
}
