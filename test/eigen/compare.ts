import { expectClose } from '../support/close.js';
import { expectSame } from '../support/outcome.js';
import { Recorded } from './recording.js';

const TOLERANCES = { f32: 1e-6, f64: 4e-15, i32: 0, bool: 0 };

function expectNumbers(actual, expected, scalar, { slack = 1, eachCoefficient = false }) {
  if (expected.every((value, k) => Object.is(actual[k], value))) return;
  const tolerance = TOLERANCES[scalar] * slack;
  if (!eachCoefficient && tolerance > 0) return expectClose(actual, expected, tolerance);
  expected.forEach((value, k) => {
    if (value === 0 || tolerance === 0) expectSame(actual[k], value, `coefficient ${k}`);
    else expectClose(actual[k], value, tolerance);
  });
}

function expectDense(actual, expected, options) {
  const describe = ({ scalar, rows, cols }, denseKind) => `${rows}x${cols} ${scalar} ${denseKind}`;
  const denseKind = 'cwiseAbs' in actual ? 'matrix' : 'array';
  expectSame(describe(actual, denseKind), describe(expected, expected.denseKind), 'the kind of result');
  const { rows, scalar } = expected;
  const values = expected.data.map((_, k) => actual.at(k % rows, Math.floor(k / rows)));
  const wanted = scalar === 'bool' ? expected.data.map(Boolean) : expected.data;
  expectNumbers(values, wanted, scalar, options);
  if (scalar === 'f32') expectSame(values.every(isSingle), true, 'rounded to 32 bits');
}

const isSingle = (value) => Object.is(Math.fround(value), value);

/**
 * Asserts that a result is what Eigen gave: exactly for integers, masks and text, and to a few roundings for floats,
 * relative to the largest coefficient. `slack` multiplies that tolerance. `eachCoefficient` makes it relative to each
 * coefficient, and holds the sign of zeros too.
 */
export function expectRecorded(actual, expected, scalar, options = {}) {
  if (expected instanceof Recorded) return expectDense(actual, expected, options);
  if (typeof expected === 'number') return expectNumbers([actual], [expected], scalar, options);
  if (typeof expected !== 'object' || expected === null) return expectSame(actual, expected, 'the result');
  const keys = Object.keys(expected);
  expectSame(Object.keys(actual).sort().join(), [...keys].sort().join(), 'the keys');
  for (const key of keys) expectRecorded(actual[key], expected[key], scalar, options);
}
