import { checkCount, checkList, checkSizeLimit, wrongType } from '../checks.js';
import { ShapeError } from '../errors.js';
import { forEach } from '../ops/reductions.js';
import { present, type Scalar } from '../scalar.js';
import type { Store } from '../storage/store.js';

/** What `toJSON` gives and `fromJSON` takes. */
export interface MatrixJson<S extends Scalar = Scalar> {
  /** The scalar of the coefficients. */
  scalar: S;
  /** The number of rows. */
  rows: number;
  /** The number of columns. */
  cols: number;
  /** The coefficients in column-major order. JSON has no NaN, infinities or -0, so those are strings. */
  data: (S extends 'bool' ? boolean : JsonNumber)[];
}

const SPELLED: readonly unknown[] = ['NaN', 'Infinity', '-Infinity', '-0'];

/** A number as JSON can hold it. */
export type JsonNumber = number | 'NaN' | 'Infinity' | '-Infinity' | '-0';

export function spelled(value: number): JsonNumber {
  return Object.is(value, -0) ? '-0' : Number.isFinite(value) ? value : (String(value) as JsonNumber);
}

export function unspelled(value: unknown): unknown {
  return SPELLED.includes(value) ? Number(value) : value;
}

export function encodeJson(a: Store): MatrixJson {
  const data: unknown[] = [];
  forEach(a, (value) => data.push(a.scalar === 'bool' ? present(a.scalar, value) : spelled(value)));
  return { scalar: a.scalar, rows: a.rows, cols: a.cols, data: data as MatrixJson['data'] };
}

/** The fields of what `toJSON` gave, checked to be of this scalar. */
export function jsonFields(op: string, scalar: Scalar, json: unknown): Record<string, unknown> {
  if (typeof json !== 'object' || json === null) throw wrongType(op, 'the parsed result of toJSON', json);
  const fields = json as Record<string, unknown>;
  if (fields.scalar !== scalar) throw wrongType(op, `the scalar ${scalar}`, fields.scalar);
  return fields;
}

/** Checks the envelope, and turns the spelled values back into numbers. */
export function decodeJson(
  op: string,
  scalar: Scalar,
  json: unknown,
): { rows: number; cols: number; data: unknown[] } {
  const fields = jsonFields(op, scalar, json);
  if (fields.data === undefined && 're' in fields)
    throw new TypeError(`${op}: expected a real matrix, got a complex one`);
  const rows = checkCount(op, 'rows', fields.rows);
  const cols = checkCount(op, 'cols', fields.cols);
  checkSizeLimit(op, rows, cols);
  const list = checkList(op, fields.data);
  if (list.length !== rows * cols) {
    throw new ShapeError(`${op}: ${rows}x${cols} takes ${rows * cols} values, got ${list.length}`);
  }
  const data = Array.from(list, (value) => {
    if (scalar === 'i32' && value !== (Number(value) | 0)) throw wrongType(op, 'a 32-bit integer', value);
    return unspelled(value);
  });
  return { rows, cols, data };
}
