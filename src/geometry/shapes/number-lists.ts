// The numbers that define a shape, as plain lists: printed, read from JSON, and compared.

import { checkNumber } from '../../core/checks.js';
import { equals, isApprox } from '../../core/ops/compare.js';
import type { List } from '../../core/ops/lists.js';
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

/** Whether each list is close to its counterpart. Equal lists are, even with the infinities of an empty box. */
export function areClose(ours: readonly List[], theirs: readonly List[], precision: number): boolean {
  if (ours.length !== theirs.length) return false;
  return ours.every((list, k) => {
    const [a, b] = [list, theirs[k]].map((side) => doublesStore(Float64Array.from(side), side.length, 1));
    return equals(a, b) || isApprox(a, b, precision);
  });
}
