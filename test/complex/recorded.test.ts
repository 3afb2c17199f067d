import * as orthant from 'orthant';
import { describe, expect, it } from 'vitest';
import { readCases, Recorded } from '../eigen/recording.js';
import { expectClose } from '../support/close.js';
import { table } from '../support/kinds.js';
import { dynamic, expectNear, z } from './samples.js';

const TOLERANCES = { f32: 1e-5, f64: 2e-13 };

const rowsOf = ({ re, im }) =>
  table(re.rows, re.cols, (i, j) => ({ re: re.at(i, j), im: im?.at(i, j) ?? 0 }));

/** The ways to hold the same coefficients. */
const FORMS = {
  dynamic: (scalar, rows) => dynamic(scalar).fromRows(rows),
  fixed: (scalar, rows) => orthant.complexMatrixType(scalar, rows.length, rows[0].length).fromRows(rows),
  rowMajor: (scalar, rows) =>
    orthant.complexMatrixType(scalar, orthant.Dynamic, orthant.Dynamic, { rowMajor: true }).fromRows(rows),
  mapped(scalar, rows) {
    const buffer = new (scalar === 'f32' ? Float32Array : Float64Array)(2 + 2 * rows.flat().length);
    return dynamic(scalar)
      .map(buffer, rows.length, rows[0].length, { offset: 1 })
      .set(...rows.flat());
  },
};

/** What the name of an operation asks of its first argument before the last dot. */
function receiverOf(prefix, a) {
  if (prefix in orthant) return orthant[prefix](a);
  if (prefix === 'hermitian') return a.selfadjointView('upper');
  return prefix in a ? a[prefix]() : a.triangularView(prefix);
}

const cases = readCases('complex');
const named = (isNumber) =>
  [...new Set(cases.map(({ op }) => op))].filter((op) => op.startsWith('number.') === isNumber);

describe('complex values against Eigen', () => {
  it.each(named(false))('%s', (op) => {
    const [method, prefix] = op.split('.').reverse();
    for (const { args, expected } of cases.filter((recorded) => recorded.op === op)) {
      for (const [scalar, tolerance] of Object.entries(TOLERANCES)) {
        for (const make of Object.values(FORMS)) {
          const [a, ...rest] = args.map((arg) =>
            arg.re instanceof Recorded ? make(scalar, rowsOf(arg)) : arg,
          );
          const given = (prefix ? receiverOf(prefix, a) : a)[method](...rest);
          const result = given.toDense?.() ?? given;
          const wanted = expected instanceof Recorded ? { re: expected } : expected;
          if (typeof wanted === 'string') expect(result).toBe(wanted);
          else if (wanted.re instanceof Recorded) {
            expect([result.scalar, result.rows, result.cols]).toEqual([
              scalar,
              wanted.re.rows,
              wanted.re.cols,
            ]);
            expectNear(result, rowsOf(wanted), tolerance);
          } else expectNear(result, wanted, tolerance);
        }
      }
    }
  });

  it.each(named(true))('%s, in each part and in the sign of zero', (op) => {
    const method = op.split('.')[1];
    for (const { args, expected } of cases.filter((recorded) => recorded.op === op)) {
      const value = z(args[0].re, args[0].im);
      for (const result of [value[method](), orthant.ArrayXcd.constant(1, value)[method]().value()]) {
        for (const part of ['re', 'im']) {
          if (expected[part] === 0) expect(result[part], `${part} for ${value}`).toBe(expected[part]);
          else expectClose(result[part], expected[part], 2e-15);
        }
      }
    }
  });
});
