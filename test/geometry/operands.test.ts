import { describe, expect, it } from 'vitest';
import { expectClose } from '../support/close.js';
import { KINDS } from '../support/kinds.js';
import { attempt } from '../support/outcome.js';
import { seeded } from '../support/random.js';
import { callsOf, invoke, isValue } from './calls.js';
import { SCALARS, numbersOf } from '../support/geometry.js';

// Other files hold the results for owned operands against Eigen, the peers and mathematics. These hold the rest to them.

const AWKWARD = [
  0,
  NaN,
  Infinity,
  -Infinity,
  5e-324,
  1e-310,
  1e-160,
  1e-60,
  1e-45,
  1e-39,
  1e-20,
  1e20,
  3e38,
  1e60,
  1e160,
  1.7e308,
];

/** Somewhere to write a result like this one, which holds other numbers. */
function outLike(result, kind) {
  if (result.toRows) return KINDS[kind](result.scalar, result.toRows()).setConstant(7);
  if (result.scalar) return result.constructor.identity();
  return Object.fromEntries(Object.entries(result).map(([key, part]) => [key, outLike(part, kind)]));
}

/** The coefficients of an operand, where they can be written. */
const storageOf = (operand) => (operand.toRows ? operand : (operand.coeffs?.() ?? operand.affine?.()));

describe.each(SCALARS)('geometry in %s', (scalar, classes) => {
  const owned = callsOf(classes);
  const expectAlike = (actual, expected, label) =>
    expect(() => expectClose(numbersOf(actual), numbersOf(expected), classes.tolerance), label).not.toThrow();

  it.each(Object.keys(KINDS))('takes %s operands and outs, and changes nothing else', (kind) => {
    callsOf(classes, kind).forEach((call, k) => {
      const expected = invoke(call, owned[k].operands());
      const result = invoke(call, call.operands());
      expectAlike(result, expected, call.label);
      if (scalar === 'f32' && typeof result !== 'number')
        expect(numbersOf(result), call.label).toEqual(numbersOf(result).map(Math.fround));
      if (!call.hasOut) return;
      for (const { operands } of [call, owned[k]]) {
        const [given, out] = [operands(), outLike(expected, kind)];
        expect(invoke(call, given, out), call.label).toBe(out);
        expectAlike(out, expected, call.label);
        expect(given.filter(isValue).map(numbersOf), call.label).toEqual(
          operands().filter(isValue).map(numbersOf),
        );
      }
    });
  });

  it.each(['fixed', 'strided'])(
    'writes over a %s operand, or a part of one, as if out were fresh',
    (kind) => {
      let count = 0;
      for (const call of callsOf(classes, kind).filter(({ hasOut }) => hasOut)) {
        const expected = invoke(call, call.operands());
        const places = (operand) => {
          if (!isValue(operand)) return [];
          if (!expected.toRows) return operand.constructor === expected.constructor ? [operand] : [];
          const [{ rows, cols }, storage] = [expected, storageOf(operand)];
          if (!storage || storage.rows < rows || storage.cols < cols) return [];
          const isWhole = storage.size === expected.size;
          return [
            isWhole ? storage : storage.topLeftCorner(rows, cols),
            storage.reverse().topLeftCorner(rows, cols),
          ];
        };
        call
          .operands()
          .flatMap(places)
          .forEach((_, k) => {
            const operands = call.operands();
            expectAlike(invoke(call, operands, operands.flatMap(places)[k]), expected, call.label);
            count++;
          });
      }
      expect(count).toBeGreaterThan(150);
    },
  );

  it.each(['fixed', 'strided'])('answers or refuses cleanly whatever numbers %s operands hold', (kind) => {
    const random = seeded(7);
    const pick = () => AWKWARD[Math.floor(random() * AWKWARD.length)] * (random() < 0.5 ? -1 : 1);
    const spoil = (operand) => {
      if (typeof operand === 'number') return random() < 0.5 ? pick() : operand;
      const [storage, way, factor] = [isValue(operand) && storageOf(operand), random(), pick()];
      if (storage && way < 0.4) storage.scaleInPlace(factor);
      else if (storage && way < 0.7) storage.assign(storage.unaryExpr((x) => (random() < 0.3 ? pick() : x)));
      return operand;
    };
    // These promise an error in place of a result that is not finite.
    const isStrict = ({ name }, [receiver]) =>
      /^(from[ATREQ]|toEuler|toAngleAxis|lookAt|decompose|normalMatrix|(un)?project$)/.test(name) ||
      (name === 'inverse' && !/isometry|translation/.test(receiver.kind));
    const CAUSE =
      /finite|is zero|singular|mirrors|must be|not a rotation|the eye|infinitely far|range of|NaN|too large|would not be/;
    const faults = new Set();
    for (const call of callsOf(classes, kind)) {
      const model = invoke(call, call.operands());
      for (let trial = 0; trial < 40; trial++) {
        const operands = call.operands().map(spoil);
        const out = call.hasOut && trial % 2 ? [outLike(model, kind)] : [];
        const state = () => String([...operands.filter(isValue), ...out].map(numbersOf));
        const before = state();
        try {
          const result = invoke(call, operands, ...out);
          if (isStrict(call, operands) && !numbersOf(result).every(Number.isFinite))
            faults.add(`${call.label} is not finite for ${before}`);
        } catch (error) {
          const isClean =
            /^(Numerical|Range|Type)Error$/.test(error.name) &&
            /^[\w.]+: /.test(error.message) &&
            CAUSE.test(error.message);
          if (!isClean || state() !== before) faults.add(`${call.label}: ${error}`);
        }
      }
    }
    expect([...faults]).toEqual([]);
  });

  it('refuses an operand or an out of the wrong type, scalar or shape, and writes nothing', () => {
    const other = scalar === 'f32' ? 'f64' : 'f32';
    const WRONG_TYPE = /^throws TypeError: .*: (expected .*, got |cannot mix )/;
    const WRONG_SHAPE = /^throws ShapeError: .*\b(10|15|20)x\d/;
    const wrongs = (value) => [
      ...[null, '1', [1, 2, 3], true].map((junk) => [junk, WRONG_TYPE]),
      ...(isValue(value) ? [value.cast(other), {}].map((wrong) => [wrong, WRONG_TYPE]) : []),
      ...(value.toRows
        ? [
            [value.array(), WRONG_TYPE],
            [value.replicate(5, 1).clone(), WRONG_SHAPE],
          ]
        : []),
    ];
    const faults = [];
    for (const call of owned) {
      const model = call.hasOut && invoke(call, call.operands());
      const whole = () => [...call.operands(), ...(call.hasOut ? [outLike(model, 'fixed')] : [])];
      const { length } = whole();
      for (let place = 1; place < length; place++) {
        const isOut = call.hasOut && place === length - 1;
        for (const [wrong, refusal] of wrongs(whole()[place])) {
          // The out of a projection chooses its scalar.
          const chooses = isOut && /^(persp|frustum|ortho)/.test(call.name);
          if (chooses && wrong?.scalar === other) continue;
          const operands = whole();
          const state = () => String(operands.filter(isValue).map(numbersOf));
          const before = state();
          const outcome = attempt(() =>
            invoke(
              call,
              operands.map((own, k) => (k === place ? wrong : own)),
            ),
          );
          if (!refusal.test(outcome) || state() !== before)
            faults.push(`${call.label}, with ${wrong?.constructor.name} at ${place}: ${outcome}`);
        }
      }
    }
    expect(faults).toEqual([]);
  });
});
