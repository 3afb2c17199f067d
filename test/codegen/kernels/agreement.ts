import { expect } from 'vitest';

function labelOf(value) {
  if (value.toRows) return `${value.rows}x${value.cols} ${value.matrix() === value ? 'matrix' : 'array'}`;
  return value.kind ?? 'quaternion';
}

/** A value as a flat list of its numbers, with text for its structure. */
function flattened(value, list = []) {
  if (typeof value !== 'object' || value === null) list.push(value);
  else if (value.scalar && value.toArray) list.push(`${value.scalar} ${labelOf(value)}`, ...value.toArray());
  else if (value.toJSON) flattened(value.toJSON(), (list.push(value.constructor.name), list));
  else if (ArrayBuffer.isView(value)) list.push(...value);
  else {
    list.push(Array.isArray(value) ? '[' : '{');
    for (const key of Object.keys(value).sort()) flattened(value[key], (list.push(key), list));
    list.push('end');
  }
  return list;
}

/** NaN and the infinities pass only where the same is expected. The sign of a zero may differ. */
function expectAlike(got, wanted, tolerance, context) {
  const scale = Math.max(0, ...wanted.filter(Number.isFinite).map(Math.abs));
  const isAlike = (x, k) =>
    Number.isFinite(x)
      ? typeof got[k] === 'number' && Math.abs(got[k] - x) <= tolerance * scale
      : Object.is(got[k], x);
  if (got.length !== wanted.length || !wanted.every(isAlike))
    expect.fail(`${context}\n  twin:  ${got.join(' ')}\n  plain: ${wanted.join(' ')}`);
}

function outcomeOf(call) {
  try {
    return { value: call() };
  } catch (error) {
    return { thrown: `${error.name}: ${error.message}` };
  }
}

/** Stores a result as a twin does in its `out`: as if all of it were copied first. */
function delivered(value, out) {
  const steps = (part, target) => {
    if (part.clone) {
      const copy = part.clone();
      return [() => copy.clone(target)];
    }
    return Object.entries(part).flatMap(([key, inner]) =>
      typeof inner === 'object' ? steps(inner, target[key]) : [() => (target[key] = inner)],
    );
  };
  for (const step of steps(value, out)) step();
  return out;
}

/**
 * Calls the plain function and the twin, each on its own `make()`: the arguments, or `{ args, out, memory }`, where
 * `memory` is what they are views of. Both must give or throw the same, and leave the same behind.
 * Tells whether the fused code ran, and what the plain function gave or threw.
 */
export function expectAgreement(kernel, make, tolerance = 0, context = kernel.name) {
  const [theirs, ours] = [make(), make()].map((made) => (Array.isArray(made) ? { args: made } : made));
  const before = kernel.fallbacks();
  const wanted = outcomeOf(() => {
    const value = kernel.plain(...theirs.args);
    return theirs.out ? delivered(value, theirs.out) : value;
  });
  const got = outcomeOf(() => kernel.twin(...ours.args, ...(ours.out ? [ours.out] : [])));
  expectAlike(flattened(got), flattened(wanted), tolerance, `the result of ${context}`);
  expectAlike(flattened(ours), flattened(theirs), tolerance, `the arguments after ${context}`);
  if (ours.out && !got.thrown && got.value !== ours.out) expect.fail(`${context} did not return its out`);
  return { ...wanted, isFused: kernel.fallbacks() === before };
}

/** As `expectAgreement`, and the fused code must run unless the call throws. */
export function expectFused(kernel, make, tolerance = 0, context = kernel.name) {
  const outcome = expectAgreement(kernel, make, tolerance, context);
  if (!outcome.isFused && !outcome.thrown) expect.fail(`${context} fell back to the plain function`);
  return outcome;
}
