import { expect, it } from 'vitest';
import { unsurveyed } from '../../bench/survey/coverage.js';
import { GROUPS } from '../../bench/survey/report.js';

function without(pattern: RegExp) {
  return GROUPS.map((group) => ({
    ...group,
    sections: group.sections.map(([receivers, calls]) => [
      receivers,
      calls.filter(({ code }) => !pattern.test(code)),
    ]),
  }));
}

it('has a call, or a reason for none, for each public member', () => {
  expect(unsurveyed(GROUPS)).toEqual([]);
});

it('names a method, a static and a function that have no call', () => {
  expect(unsurveyed(without(/toEuler|fromTwoVectors|lookAt/))).toEqual([
    'Quaternion.toEuler',
    'QuaternionClass.fromTwoVectors',
    'lookAt',
  ]);
});

it('names an interface that no group covers', () => {
  const groups = GROUPS.filter(({ interfaces }) => !interfaces.includes('Rotation2D'));
  expect(unsurveyed(groups)).toContain('Rotation2D');
});
