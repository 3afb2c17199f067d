import { expect } from 'vitest';

/** Numbers from a number, a nested list, or a matrix (row by row). */
function flatten(value) {
  if (ArrayBuffer.isView(value)) return value;
  return [value?.toRows ? value.toRows() : value].flat(Infinity);
}

/**
 * Asserts that each number is within `tolerance` of its counterpart, relative to the largest expected magnitude
 * unless `scale` is given. A NaN or an infinity passes only where the very same is expected.
 */
export function expectClose(actual, expected, tolerance, scale?) {
  const [got, wanted] = [flatten(actual), flatten(expected)];
  expect(got.length, 'the number of values').toBe(wanted.length);
  const largest =
    scale ?? wanted.reduce((most, x) => (Number.isFinite(x) ? Math.max(most, Math.abs(x)) : most), 0);
  const at = wanted.findIndex((x, k) =>
    Number.isFinite(x)
      ? !(typeof got[k] === 'number' && Math.abs(got[k] - x) <= tolerance * largest)
      : !Object.is(got[k], x),
  );
  if (at >= 0) expect.fail(`value ${at} is ${got[at]}, expected ${wanted[at]} within ${tolerance * largest}`);
}
