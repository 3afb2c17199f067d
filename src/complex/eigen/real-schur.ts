import { addMultiple, rotate } from '../../core/fast/columns.js';
import {
  placeIn,
  scratchCopy,
  scratchIdentity,
  scratchZeros,
  withScratch,
  type Block,
} from '../../core/fast/scratch.js';
import { toDoubles } from '../../core/ops/coefficient-wise.js';
import { doublesStore } from '../../core/storage/strided.js';
import { blockOf } from '../../core/storage/windows.js';
import { applyReflectors, makeReflector, reflectColumns } from '../../linalg/algorithms/reflectors.js';
import { deflate, type Hessenberg } from './deflation.js';
import { clearAt, type Square } from './square.js';
import { givensToward, rotateBothSides, type Schur } from './givens.js';

/** Reduces `a` to Hessenberg form by reflections, and gives their product if asked. */
function reduce(a: Block, wantsVectors: boolean): Block | undefined {
  const { data, rows: n } = a;
  const taus = new Float64Array(Math.max(n - 2, 0));
  const image = scratchZeros(n, 1);
  for (let k = 0; k < n - 2; k++) {
    const [at, rest] = [placeIn(a, k + 1, k), n - k - 1];
    const tau = (taus[k] = makeReflector(rest, data, at));
    if (tau === 0) continue;
    reflectColumns(blockOf(a, k + 1, k + 1, rest, rest), data, at, tau);
    image.data.fill(0, image.offset, image.offset + n);
    for (let j = 0; j < rest; j++)
      addMultiple(n, image.data, image.offset, data, placeIn(a, 0, k + 1 + j), j ? data[at + j] : 1);
    for (let j = 0; j < rest; j++)
      addMultiple(n, data, placeIn(a, 0, k + 1 + j), image.data, image.offset, -tau * (j ? data[at + j] : 1));
  }
  const q = wantsVectors ? scratchIdentity(n, n) : undefined;
  if (q && n > 2)
    applyReflectors(blockOf(a, 1, 0, n - 1, n - 2), taus, blockOf(q, 1, 1, n - 1, n - 1), false);
  for (let k = 0; k < n - 2; k++) data.fill(0, placeIn(a, k + 2, k), placeIn(a, n, k));
  return q;
}

/** For [[a, b], [c, d]]: half of a - d, and the root of the discriminant's magnitude, which is imaginary if that is negative. */
function spreadOf(
  a: number,
  b: number,
  c: number,
  d: number,
): { half: number; root: number; isReal: boolean } {
  const half = (a - d) / 2;
  const discriminant = half * half + b * c;
  return { half, root: Math.sqrt(Math.abs(discriminant)), isReal: discriminant >= 0 };
}

/** Rotates rows k + 1 and k + 2 by the first angle, and then k and k + 1 by the second, in `count` columns. */
function rotateThreeRows(
  data: Float64Array,
  at: number,
  step: number,
  count: number,
  c1: number,
  s1: number,
  c2: number,
  s2: number,
): void {
  for (let end = at + count * step; at < end; at += step) {
    const x = data[at];
    const y = data[at + 1];
    const z = data[at + 2];
    const middle = c1 * y + s1 * z;
    data[at] = c2 * x + s2 * middle;
    data[at + 1] = c2 * middle - s2 * x;
    data[at + 2] = c1 * z - s1 * y;
  }
}

/** Francis's iteration: two conjugate shifts at a time, in real arithmetic. Complex pairs stay as 2x2 blocks. */
class RealHessenberg implements Hessenberg {
  readonly n: number;

  constructor(
    private readonly h: Block,
    private readonly q: Block | undefined,
  ) {
    this.n = h.rows;
  }

  private at(row: number, col: number): number {
    return this.h.data[placeIn(this.h, row, col)];
  }

  size(row: number, col: number): number {
    return Math.abs(this.at(row, col));
  }

  split(row: number): void {
    this.h.set(row, row - 1, 0);
  }

  private rotateColumns(k: number, rows: number, cos: number, sin: number): void {
    const { h, q, n } = this;
    rotate(rows, h.data, placeIn(h, 0, k), placeIn(h, 0, k + 1), cos, sin);
    if (q) rotate(n, q.data, placeIn(q, 0, k), placeIn(q, 0, k + 1), cos, sin);
  }

  /** The similarity whose rotation of rows k and k + 1 sends (x, y) onto the first axis. */
  private rotate(k: number, firstCol: number, x: number, y: number): void {
    const { data, colStep } = this.h;
    const [cos, , sin] = givensToward(x, 0, y, 0);
    for (let at = placeIn(this.h, k, firstCol), col = firstCol; col < this.n; col++, at += colStep) {
      const upper = data[at];
      data[at] = cos * upper + sin * data[at + 1];
      data[at + 1] = cos * data[at + 1] - sin * upper;
    }
    this.rotateColumns(k, k + 2, cos, sin);
  }

  finish(first: number, last: number): boolean {
    if (last - first !== 1) return first === last;
    const c = this.at(last, first);
    const { half, root, isReal } = spreadOf(
      this.at(first, first),
      this.at(first, last),
      c,
      this.at(last, last),
    );
    if (!isReal) return true;
    this.rotate(first, first, half < 0 ? half - root : half + root, c);
    this.split(last);
    return true;
  }

  /** The top of the first column of (H - s)(H - t), for the shifts s and t. */
  private firstColumn(first: number, last: number, oddness: number): [number, number, number] {
    const d = this.at(last, last);
    const { half, root, isReal } = spreadOf(
      this.at(last - 1, last - 1),
      this.at(last - 1, last),
      this.at(last, last - 1),
      d,
    );
    // Of two real eigenvalues of the corner, the nearer one is taken twice.
    let [real, imaginary] = isReal ? [d + half + (half < 0 ? root : -root), 0] : [d + half, root];
    if (oddness > 0) {
      const reach = this.size(last, last - 1) + this.size(last - 1, last - 2);
      [real, imaginary] = [d + reach * Math.cos(oddness), reach * Math.sin(oddness)];
    }
    const [top, below] = [this.at(first, first) - real, this.at(first + 1, first)];
    const scale = Math.abs(top) + Math.abs(imaginary) + Math.abs(below);
    const share = below / scale;
    return [
      top * (top / scale) + imaginary * (imaginary / scale) + share * this.at(first, first + 1),
      share * (top + (this.at(first + 1, first + 1) - real)),
      share * this.at(first + 2, first + 1),
    ];
  }

  step(first: number, last: number, oddness: number): void {
    const { h, n } = this;
    let [x, y, z] = this.firstColumn(first, last, oddness);
    for (let k = first; k < last - 1; k++) {
      const [c1, , s1] = givensToward(y, 0, z, 0);
      const [c2, , s2] = givensToward(x, 0, c1 * y + s1 * z, 0);
      const from = Math.max(k - 1, first);
      rotateThreeRows(h.data, placeIn(h, k, from), h.colStep, n - from, c1, s1, c2, s2);
      if (k > first) h.data.fill(0, placeIn(h, k + 1, from), placeIn(h, k + 3, from));
      const rows = Math.min(k + 3, last) + 1;
      this.rotateColumns(k + 1, rows, c1, s1);
      this.rotateColumns(k, rows, c2, s2);
      [x, y, z] = [this.at(k + 1, k), this.at(k + 2, k), k + 3 <= last ? this.at(k + 3, k) : 0];
    }
    this.rotate(last - 1, last - 2, x, y);
    h.set(last, last - 2, 0);
  }
}

/** Makes each 2x2 block triangular, with exactly conjugate eigenvalues on its diagonal, the upper half-plane first. */
function separatePairs(schur: Schur): void {
  const { n, re, im } = schur.t;
  for (let k = 0; k < n - 1; k++) {
    const [at, next] = [k * (n + 1), (k + 1) * (n + 1)];
    if (re[at + 1] === 0) continue;
    const { half, root } = spreadOf(re[at], re[next - 1], re[at + 1], re[next]);
    const middle = re[next] + half;
    rotateBothSides(schur, k, givensToward(half, root, re[at + 1], 0), k, k + 2);
    clearAt(schur.t, at + 1);
    [re[at], im[at], re[next], im[next]] = [middle, root, middle, -root];
  }
}

/** The complex Schur form of a real matrix that is scaled to about 1, by way of the real one. `undefined` at the cap. */
export function realSchur({ n, re }: Square, wantsVectors: boolean): Schur | undefined {
  return withScratch(() => {
    const h = scratchCopy(doublesStore(re, n, n));
    const q = reduce(h, wantsVectors);
    if (!deflate(new RealHessenberg(h, q))) return undefined;
    const widened = (real: Block): Square => ({ n, re: toDoubles(real), im: new Float64Array(n * n) });
    const schur = { t: widened(h), u: q && widened(q) };
    separatePairs(schur);
    return schur;
  });
}
