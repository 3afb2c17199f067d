import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectAgreement, expectSameStatics, samples, unreachedParts } from '../../support/agreement.js';
import { coefficientLists, TYPED } from '../../support/coefficients.js';
import { expectSame } from '../../support/outcome.js';
import {
  callsOf,
  FIXED_CLASSES,
  generic,
  overridden,
  shapeOf,
  SIGNATURES,
  trialsOf,
  VIEW_MAKERS,
} from '../../support/unrolled-calls.js';

it('covers fifteen shapes in matrices and arrays, and three scalars', () => {
  expect(FIXED_CLASSES).toHaveLength(90);
});

describe.each(FIXED_CLASSES.map((Type, seed) => [Type.name, Type, seed]))('%s', (_, Type, seed) => {
  const shape = shapeOf(Type);
  const holds = (numRuns, property) =>
    fc.assert(fc.property(samples(shape.scalar), property), { seed, numRuns });

  it('agrees with the generic path in every method that it overrides', () => {
    expect(
      overridden(Type).filter((name) => name.length > 1 && !SIGNATURES[name] && !VIEW_MAKERS.includes(name)),
    ).toEqual([]);
    const unreached = unreachedParts(Type);
    const trials = trialsOf(Type);
    holds(12, (sample) => trials.forEach(([types, call]) => expectAgreement(types, call, sample)));
    expect([...unreached]).toEqual([]);
  });

  it('agrees with the generic path where the magnitudes choose the branch', () => {
    const names = ['norm', 'normalized', 'determinant', 'inverse', 'tryInverse'];
    const calls = callsOf(Type).filter(
      ({ name, out }) => names.includes(name) && /^absent|^receiver/.test(out),
    );
    holds(calls.length > 1 ? 200 : 30, (sample) => {
      for (const call of calls) expectAgreement({ Left: Type, Right: Type, Result: Type }, call, sample);
    });
  });

  it('stores and reads coefficients as a typed array of its scalar does', () => {
    holds(8, ({ a, number }) => {
      const stored = TYPED[shape.scalar].from(a.slice(0, shape.size));
      const rowByRow = Array.from(
        stored,
        (_, k) => a[Math.floor(k / shape.cols) + (k % shape.cols) * shape.rows],
      );
      expectSame(new Type(...rowByRow).toArray(), stored, 'new');
      expectSame(Type.fromArray([9, 9, ...a], 2).toArray(), stored, 'fromArray of a list');
      expectSame(Type.fromArray(Float64Array.from(a)).toArray(), stored, 'fromArray of doubles');
      const value = Type.fromArray(a);
      for (const name of overridden(Type).filter((member) => member.length === 1)) {
        const index = 'xyzw'.indexOf(name);
        expectSame(value[name], stored[index], name);
        value[name] = stored[index] = number;
        expectSame(value.toArray(), stored, `${name} =`);
      }
    });
  });

  it('agrees with the generic path in every static that it unrolls', () => {
    expectSameStatics(Type);
  });
});

describe.each(
  FIXED_CLASSES.filter(({ name }) => /^Matrix.[fd]$/.test(name)).map((Type) => [Type.name, Type]),
)('products of mapped %s', (_, Type) => {
  const { scalar, size } = shapeOf(Type);
  // A negative place stands for a value that owns its coefficients.
  const place = fc.integer({ min: -size, max: 2 * size });

  it('agree with the generic path however the maps overlap', () => {
    const property = (values, i, j, k, hasOut) => {
      const buffer = TYPED[scalar].from(values);
      const at = (offset) => (offset < 0 ? Type.fromArray(buffer, -offset) : Type.map(buffer, { offset }));
      const [a, b, out] = [at(i), at(j), hasOut ? at(k) : undefined];
      const expected = generic(Type, a.toArray()).mul(generic(Type, b.toArray()));
      const after = buffer.slice();
      if (hasOut && k >= 0) after.set(expected.toArray(), k);
      const result = a.mul(b, out);
      expectSame(result, expected, 'the product');
      expectSame(buffer, after, 'the buffer');
      expect(result === out).toBe(hasOut);
    };
    const lists = coefficientLists(scalar, 3 * size);
    fc.assert(fc.property(lists, place, place, place, fc.boolean(), property), { seed: size, numRuns: 200 });
  });
});
