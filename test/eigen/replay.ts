import { describe, expect, it } from 'vitest';
import { expectRecorded } from './compare.js';
import { ALL_FORMS } from './forms.js';
import { readCases, Recorded } from './recording.js';

/** `runner` with its own `forms`, or with options of `expectRecorded`. */
export function withOptions(options, runner) {
  return Object.assign((trial) => runner(trial), { options });
}

/** The key of `runners` for each of `methods` of each of `owners`. Both are lists, separated by spaces. */
export function under(owners, methods) {
  return owners.replace(/\S+/g, (owner) => methods.replace(/\S+/g, `${owner}.$&`));
}

function runTrial(recordedCase, form, runner, options) {
  const { op, name, scalar, args, expected, source } = recordedCase;
  let checks = 0;
  let place = 0;
  const make = (value) => form.make(value, place++);
  const check = (actual, wanted = expected) => {
    checks++;
    expectRecorded(actual, wanted, scalar, options);
  };
  try {
    const operands = args.map((arg) => (arg instanceof Recorded ? make(arg) : arg));
    runner({ name, scalar, form, args: operands, recordedArgs: args, expected, make, check });
    return checks > 0 ? [] : [`${op} was compared with nothing`];
  } catch (error) {
    return [`${source}, ${scalar}, ${form.name}: ${error.message}`];
  }
}

/**
 * Defines one test for each operation of a topic, which runs its recorded cases with operands in every form.
 *
 * Each key of `runners` lists operations, separated by spaces. Its value makes the call, and is given:
 * - `name`, `scalar`, `form`, and `args`, whose matrices are in that form;
 * - `recordedArgs` and `expected`, as Eigen had them, and `make`, which puts one of those in the form;
 * - `check(actual, wanted = expected)`, which it must call.
 */
export function replay(topic, runners, topicOptions = {}) {
  const cases = readCases(topic);
  const entries = Object.entries(runners).flatMap(([ops, runner]) =>
    ops.split(' ').map((op) => [op, runner]),
  );

  describe(`${topic} against Eigen`, () => {
    it('replays exactly the operations that were recorded', () => {
      expect(entries.map(([op]) => op).sort()).toEqual([...new Set(cases.map(({ op }) => op))].sort());
    });

    it.each(entries)('%s', (op, runner) => {
      const { forms = ALL_FORMS, ...options } = { ...topicOptions, ...runner.options };
      const failures = cases
        .filter((recordedCase) => recordedCase.op === op)
        .flatMap((recordedCase) => forms.flatMap((form) => runTrial(recordedCase, form, runner, options)));
      expect(failures.length, failures.slice(0, 8).join('\n')).toBe(0);
    });
  });
}
