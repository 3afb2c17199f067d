// Reads users' triplets, compressed arrays and JSON, and trusts none of them.

import { checkCount, checkInteger, checkList, checkNumber, describe, wrongType } from '../../core/checks.js';
import { ShapeError } from '../../core/errors.js';
import type { FloatScalar } from '../../core/scalar.js';
import { label } from '../../core/shape.js';
import { jsonFields, unspelled } from '../../core/text/json.js';
import { canonical } from '../storage/canonical.js';
import { accumulate, allocateCompressed, type Compressed, type Pattern } from '../storage/compressed.js';

function checkIterable(op: string, value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (typeof value === 'object' && value !== null && Symbol.iterator in value) {
    return Array.from(value as Iterable<unknown>);
  }
  throw wrongType(op, 'a list of entries', value);
}

function isIndex(value: unknown, count: number): value is number {
  return typeof value === 'number' && value >>> 0 === value && value < count;
}

function entryFault(op: string, k: number, entry: unknown, length: number, shape: Pattern): Error {
  const form = length === 3 ? '[row, col, value]' : '[index, value]';
  if (!Array.isArray(entry)) return wrongType(op, `${form} as entry ${k}`, entry);
  const shown = `[${Array.from(entry.slice(0, 4), describe).join(', ')}]`;
  return entry.length === length && Array.from(entry).every((item) => typeof item === 'number')
    ? new RangeError(`${op}: entry ${k}, ${shown}, is outside ${label(shape)}`)
    : new TypeError(`${op}: expected ${form} as entry ${k}, got ${shown}`);
}

/** The matrix of a list of `[row, col, value]`, or, where `length` is 2, the column of a list of `[index, value]`. */
export function readEntries(
  op: string,
  rows: number,
  cols: number,
  given: unknown,
  length: 2 | 3,
): Compressed {
  const list = checkIterable(op, given);
  const count = list.length;
  const result = allocateCompressed(rows, cols, count);
  const { starts, indices, values } = result;
  for (let k = 0; k < count; k++) {
    const entry = list[k];
    const col: unknown =
      !Array.isArray(entry) || entry.length !== length ? undefined : length === 3 ? entry[1] : 0;
    if (!isIndex(col, cols)) throw entryFault(op, k, entry, length, result);
    starts[col + 1]++;
  }
  // Reading the list twice costs less than the memory for a copy of it.
  const next = accumulate(starts);
  for (let k = 0; k < count; k++) {
    const entry = list[k] as unknown[];
    const row = entry[0];
    const value = entry[length - 1];
    if (!isIndex(row, rows) || typeof value !== 'number') throw entryFault(op, k, entry, length, result);
    const p = next[length === 3 ? (entry[1] as number) : 0]++;
    indices[p] = row;
    values[p] = value;
  }
  return canonical(result);
}

/** A copy of compressed arrays, in which a column may list its rows in any order, or one of them twice. */
export function readCompressed(op: string, rows: number, cols: number, arrays: unknown): Compressed {
  if (typeof arrays !== 'object' || arrays === null)
    throw wrongType(op, '{ outerStarts, innerIndices, values }', arrays);
  const [starts, indices, values] = ['outerStarts', 'innerIndices', 'values'].map((name) =>
    checkList(`${op} (${name})`, (arrays as Record<string, unknown>)[name]),
  );
  const count = values.length;
  if (starts.length !== cols + 1) {
    throw new ShapeError(`${op}: ${rows}x${cols} takes ${cols + 1} outerStarts, got ${starts.length}`);
  }
  if (indices.length !== count)
    throw new ShapeError(`${op}: ${indices.length} innerIndices for ${count} values`);
  if (starts[0] !== 0 || starts[cols] !== count) {
    throw new RangeError(`${op}: outerStarts must run from 0 to ${count}, the number of values`);
  }
  const result = allocateCompressed(rows, cols, count);
  for (let j = 1; j <= cols; j++) {
    result.starts[j] = checkInteger(op, 'the next of outerStarts', starts[j], result.starts[j - 1], count);
  }
  for (let p = 0; p < count; p++) {
    result.indices[p] = checkInteger(op, 'each of innerIndices', indices[p], 0, rows - 1);
    result.values[p] = checkNumber(op, values[p]);
  }
  return canonical(result);
}

export function readJson(op: string, scalar: FloatScalar, json: unknown): Compressed {
  const fields = jsonFields(op, scalar, json);
  if (fields.storage !== 'csc') throw wrongType(op, 'the storage csc', fields.storage);
  const values = Array.from(checkList(`${op} (values)`, fields.values), unspelled);
  const [rows, cols] = [checkCount(op, 'rows', fields.rows), checkCount(op, 'cols', fields.cols)];
  return readCompressed(op, rows, cols, { ...fields, values });
}
