import { addMultiple, dotRuns, rotate } from '../../core/fast/columns.js';
import { placeIn, scratchIdentity, scratchZeros, type Block } from '../../core/fast/scratch.js';
import { LEAST_SAFE_SQUARES } from '../../core/ops/norms.js';
import { blockOf } from '../../core/storage/windows.js';
import { applyReflectors, makeReflector } from './reflectors.js';

/** The cap on QR steps, for each eigenvalue. Two is usual. */
const MOST_STEPS = 30;

/** Beside a matrix scaled to 1, an off-diagonal this small is nothing, whatever its neighbours. */
const NEGLIGIBLE = 1e-60;

/** Replaces the symmetric `a` by H a H, in its lower triangle. `v` is the reflection's whole vector. */
function reflectBothSides(a: Block, v: Float64Array, vAt: number, tau: number, w: Block): void {
  const { data, rows: n } = a;
  const { data: weights, offset: wAt } = w;
  weights.fill(0, wAt, wAt + n);
  for (let col = 0; col < n; col++) {
    const corner = placeIn(a, col, col);
    weights[wAt + col] += tau * dotRuns(n - col, data, corner, v, vAt + col);
    addMultiple(n - col - 1, weights, wAt + col + 1, data, corner + 1, tau * v[vAt + col]);
  }
  addMultiple(n, weights, wAt, v, vAt, -0.5 * tau * dotRuns(n, weights, wAt, v, vAt));
  for (let col = 0; col < n; col++) {
    const corner = placeIn(a, col, col);
    addMultiple(n - col, data, corner, v, vAt + col, -weights[wAt + col]);
    addMultiple(n - col, data, corner, weights, wAt + col, -v[vAt + col]);
  }
}

/** Reduces the lower triangle of `a` to three diagonals, leaving the reflections below them. Returns their taus. */
function tridiagonalize(a: Block, diagonal: Float64Array, beside: Float64Array): Float64Array {
  const { data, rows: n } = a;
  const taus = new Float64Array(beside.length);
  const weights = scratchZeros(n, 1);
  for (let k = 0; k < n; k++) {
    diagonal[k] = data[placeIn(a, k, k)];
    if (k === n - 1) break;
    const [at, rest] = [placeIn(a, k + 1, k), n - k - 1];
    taus[k] = makeReflector(rest, data, at);
    beside[k] = data[at];
    data[at] = 1;
    if (taus[k] !== 0) reflectBothSides(blockOf(a, k + 1, k + 1, rest, rest), data, at, taus[k], weights);
  }
  return taus;
}

/** One implicit QR step on rows `first` to `last`, shifted by the eigenvalue of the last 2x2 nearer its corner. */
function chaseBulge(
  d: Float64Array,
  e: Float64Array,
  first: number,
  last: number,
  vectors: Block | undefined,
): void {
  const halfGap = (d[last - 1] - d[last]) / 2;
  const radius = Math.hypot(halfGap, e[last - 1]);
  let x =
    d[first] - d[last] + (e[last - 1] * e[last - 1]) / (halfGap < 0 ? halfGap - radius : halfGap + radius);
  let bulge = e[first];
  for (let k = first; k < last; k++) {
    const squares = x * x + bulge * bulge;
    const length = squares > LEAST_SAFE_SQUARES ? Math.sqrt(squares) : Math.hypot(x, bulge);
    const cos = length > 1e-290 ? x / length : 1;
    const sin = length > 1e-290 ? bulge / length : 0;
    if (k > first) e[k - 1] = cos * x + sin * bulge;
    const turn = sin * (d[k + 1] - d[k]) + 2 * cos * e[k];
    d[k] += sin * turn;
    d[k + 1] -= sin * turn;
    x = e[k] = cos * turn - e[k];
    if (k + 1 < last) {
      bulge = sin * e[k + 1];
      e[k + 1] *= cos;
    }
    if (vectors)
      rotate(vectors.rows, vectors.data, placeIn(vectors, 0, k), placeIn(vectors, 0, k + 1), cos, sin);
  }
}

function diagonalize(d: Float64Array, e: Float64Array, vectors: Block | undefined): boolean {
  const isSplitAt = (k: number): boolean =>
    Math.abs(e[k]) <= Math.max(NEGLIGIBLE, (Number.EPSILON / 2) * (Math.abs(d[k]) + Math.abs(d[k + 1])));
  let steps = 0;
  for (let last = d.length - 1; last > 0;) {
    let first = last;
    while (first > 0 && !isSplitAt(first - 1)) first--;
    if (first > 0) e[first - 1] = 0;
    if (first === last) last--;
    else if (++steps > MOST_STEPS * d.length) return false;
    else chaseBulge(d, e, first, last, vectors);
  }
  return true;
}

/** The eigenvalues, in no order, of the lower triangle of `a`, which is scaled to about 1. `undefined` at the cap. */
export function symmetricEigen(
  a: Block,
  wantsVectors: boolean,
): { values: Float64Array; vectors: Block | undefined } | undefined {
  const n = a.rows;
  const [values, beside] = [new Float64Array(n), new Float64Array(Math.max(n - 1, 0))];
  const taus = tridiagonalize(a, values, beside);
  const vectors = wantsVectors ? scratchIdentity(n, n) : undefined;
  if (vectors && n > 1)
    applyReflectors(blockOf(a, 1, 0, n - 1, n - 1), taus, blockOf(vectors, 1, 1, n - 1, n - 1), false);
  return diagonalize(values, beside, vectors) ? { values, vectors } : undefined;
}
