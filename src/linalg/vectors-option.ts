import { checkChoice, checkOptions } from '../core/checks.js';

/** Which vectors the options of a spectral decomposition ask for. The first choice is the default. */
export function checkVectors<T extends string>(name: string, options: unknown, choices: readonly T[]): T {
  if (options === undefined) return choices[0];
  const { vectors = choices[0] } = checkOptions<{ vectors: string }>(name, options, { vectors: 'string' });
  return checkChoice(`${name} vectors`, choices, vectors);
}

export function missingVectors(name: string, op: string, what: string): TypeError {
  return new TypeError(`${name}.${op}: needs ${what}, but vectors is 'none'`);
}
