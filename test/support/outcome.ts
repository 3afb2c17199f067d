import { expect } from 'vitest';

/** Text that tells any two results apart: -0 from 0, a row from a column, a matrix from an array. */
export function spelled(value) {
  if (Object.is(value, -0)) return '-0';
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return `[${Array.from(value, spelled)}]`;
  if (!value?.toRows) return `${typeof value === 'string' ? 'text ' : ''}${value}`;
  const kind = value.matrix() === value ? 'matrix' : 'array';
  return `${value.rows}x${value.cols} ${value.scalar} ${kind} ${spelled(value.toArray())}`;
}

/** What a call returns, or the class and the message of the error that it throws. */
export function attempt(call) {
  try {
    return call();
  } catch (error) {
    return `throws ${error.name}: ${error.message}`;
  }
}

/** Whether two numbers, or lists of them, are the same. It spares spelling them. */
function areSameNumbers(a, b) {
  if (!Array.isArray(a) || !Array.isArray(b)) return typeof a === 'number' && Object.is(a, b);
  return a.length === b.length && a.findIndex((item, k) => !areSameNumbers(item, b[k])) < 0;
}

/** As `toEqual` on the spelled values, but cheap enough to call a million times. */
export function expectSame(actual, expected, context) {
  if (areSameNumbers(actual, expected)) return;
  const [got, wanted] = [spelled(actual), spelled(expected)];
  if (got !== wanted) expect(got, context).toBe(wanted);
}
