import { Complex } from 'orthant';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../support/close.js';
import { expectRefusal } from '../support/refusal.js';
import { expectNear, z } from './samples.js';

const two = (exponent) => 2 ** exponent;

describe('Complex', () => {
  it('does arithmetic with numbers, its own kind and plain objects', () => {
    expect(z(1, 2).add(3).sub({ re: 1, im: 1 }).mul(z(0, 1)).neg().conjugate()).toEqual(z(1, 3));
    expect(z(-5, 10).div(z(3, 4))).toEqual(z(1, 2));
    expect([z(3, 4).abs(), z(3, 4).abs2(), z(-1, 0).arg(), z(-1, -0).arg()]).toEqual([
      5,
      25,
      Math.PI,
      -Math.PI,
    ]);
    expectNear(Complex.fromPolar(2, Math.PI / 6), z(Math.sqrt(3), 1));
    expect(z(Infinity, 1).mul(2)).toEqual(z(Infinity, 2));
  });

  it.each([
    [z(1, 1), z(1, two(1023)), z(two(-1023), -two(-1023))],
    [z(1, 1), z(two(-1023), two(-1023)), z(two(1023), 0)],
    [z(two(1023), two(-1023)), z(two(677), two(-677)), z(two(346), -two(-1008))],
    [z(two(1023), two(1023)), z(1, 1), z(two(1023), 0)],
    [z(two(-1074), two(-1074)), z(two(-1073), two(-1074)), z(0.6, 0.2)],
    [z(3e200, 4e200), z(4e200, -3e200), z(0, 1)],
  ])('divides %s by %s, right in each part', (a, b, quotient) => {
    expectClose(a.div(b).re, quotient.re, 1e-15);
    expectClose(a.div(b).im, quotient.im, 1e-15);
  });

  it('keeps infinities, and NaN', () => {
    expect(z(1, -1).div(0)).toEqual(z(Infinity, -Infinity));
    expect(z(1, 1).div(z(Infinity, Infinity)).abs()).toBe(0);
    expect(z(1, 1).div(z(1, NaN))).toEqual(z(NaN, NaN));
    expect(z(1e200, 1e200).mul(z(1e200, -1e200))).toEqual(z(Infinity, 0));
    expectClose([z(3e200, 4e200).abs() / 5e200, z(3e-200, 4e-200).abs() / 5e-200], [1, 1], 1e-15);
  });

  it('takes principal powers', () => {
    expect(z(1, 1).pow(8).equals(16)).toBe(true);
    expect(z(1, 1).pow(-2).equals(z(0, -0.5))).toBe(true);
    expect([z(0, 0).pow(0), z(NaN, 1).pow(0), z(0, 0).pow(z(2, 1)), z(0, 0).pow(-1)]).toEqual([
      z(1),
      z(1),
      z(0),
      z(Infinity),
    ]);
    expectNear(z(-8, 0).pow(1 / 3), z(1, Math.sqrt(3)));
    expectNear(z(-8, -0).pow(1 / 3), z(1, -Math.sqrt(3)));
    expectNear(z(0, 1).pow(z(0, 1)), Math.exp(-Math.PI / 2));
    expectNear(z(0, 1e200).pow(1.5), z(-1e300 * Math.SQRT1_2, 1e300 * Math.SQRT1_2));
    expectNear(z(0, 1e155).pow(-2), -1e-310, 1e-12);
    expectNear(z(0, 1).pow(1001), z(0, 1), 1e-12);
  });

  it('compares relatively, prints, and survives JSON', () => {
    for (const unit of [1e-300, 1, 1.5e308]) {
      expect(z(unit, unit).isApprox(z(unit, unit * (1 + 1e-14)))).toBe(true);
      expect(z(unit, unit).isApprox(z(unit, -unit))).toBe(false);
    }
    expect(z(NaN, 0).isApprox(z(NaN, 0))).toBe(false);
    expect(String(z(1 / 3, -2e10))).toBe('(0.333333,-2e+10)');
    expect(JSON.stringify(z(-0, NaN))).toBe('{"re":"-0","im":"NaN"}');
    expect(Complex.fromJSON({ re: '-0', im: 'NaN' })).toEqual(z(-0, NaN));
  });

  it('refuses what is no number', () => {
    expectRefusal(TypeError, 'expected a number', () => z('1'));
    expectRefusal(TypeError, 'expected a complex number', () => z(1).add([1, 2]));
    expectRefusal(TypeError, 'expected a complex number', () => Complex.from(null));
    expectRefusal(TypeError, 'expected a complex number', () => Complex.fromJSON({ re: 1 }));
  });
});
