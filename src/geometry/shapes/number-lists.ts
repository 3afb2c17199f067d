// The numbers that define a shape, as plain lists: printed, read from JSON, and compared.

import { checkNumber } from '../../core/checks.js';
import { isApprox } from '../../core/ops/compare.js';
import type { List } from '../../core/ops/lists.js';
import { isSafeSumOfSquares } from '../../core/ops/norms.js';
import { doublesStore } from '../../core/storage/strided.js';
import { decodeJson } from '../../core/text/json.js';
import { formatNumber } from '../../core/text/number.js';

export function formatList(values: List): string {
  return `[${values.map((value) => formatNumber(value, 6)).join(', ')}]`;
}

/** A list of `rows` numbers from JSON, where some may be spelled. */
export function decodeList(rows: number, data: unknown): number[] {
  const decoded = decodeJson('fromJSON', 'f64', { scalar: 'f64', rows, cols: 1, data });
  return decoded.data.map((value) => checkNumber('fromJSON', value));
}

/** What `isApprox` says of two vectors. Equal lists are close too, even with the infinities of an empty box. */
function isClose(a: List, b: List, precision: number): boolean {
  let isEqual = true;
  let ofA = 0;
  let ofB = 0;
  let ofDifference = 0;
  for (let k = 0; k < a.length; k++) {
    isEqual &&= a[k] === b[k];
    ofA += a[k] * a[k];
    ofB += b[k] * b[k];
    ofDifference += (a[k] - b[k]) * (a[k] - b[k]);
  }
  if (isEqual || precision === 0) return isEqual;
  if (isSafeSumOfSquares(ofDifference) && isSafeSumOfSquares(Math.min(ofA, ofB)) && ofA + ofB < Infinity)
    return Math.sqrt(ofDifference) <= precision * Math.sqrt(Math.min(ofA, ofB));
  return isApprox(
    doublesStore(Float64Array.from(a), a.length, 1),
    doublesStore(Float64Array.from(b), b.length, 1),
    precision,
  );
}

/** Whether each list is close to its counterpart. */
export function areClose(ours: readonly List[], theirs: readonly List[], precision: number): boolean {
  return ours.length === theirs.length && ours.every((list, k) => isClose(list, theirs[k], precision));
}
