import { expect } from 'vitest';
import { expectSame, spelled } from './outcome.js';

/**
 * Asserts that `call` throws an error of class `Kind`, whose message holds the text `cause` or matches it as a pattern,
 * and that it changes none of the `watched` matrices.
 */
export function expectRefusal(Kind, cause, call, ...watched) {
  const before = spelled(watched);
  let error;
  try {
    call();
  } catch (thrown) {
    error = thrown;
  }
  expect(error, String(call)).toBeInstanceOf(Kind);
  expect(error.message, String(call)).toMatch(cause);
  expectSame(spelled(watched), before, `after ${call}`);
}
