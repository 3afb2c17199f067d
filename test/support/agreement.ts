import fc from 'fast-check';
import { expect, onTestFinished } from 'vitest';
import { LAYOUT, OWNER } from '../../src/core/shape.js';
import { expectClose } from './close.js';
import { anyNumber, coefficientLists, TYPED } from './coefficients.js';
import { attempt, expectSame } from './outcome.js';
import { entryOf, generic, observe, shapeOf, unrolled } from './unrolled-calls.js';

export function samples(scalar, length = 16) {
  const lists = coefficientLists(scalar, length);
  return fc.record({ a: lists, b: lists, number: anyNumber(scalar), place: fc.nat(length - 1) });
}

/** Cofactors and elimination round differently, and so do a division and a reciprocal. */
function toleranceOf(name, { scalar, isArray }) {
  if (name.startsWith('normalize') && scalar === 'f32') return 2 ** -23;
  return /^(inverse|tryInverse)$/.test(name) && !isArray ? 1e-6 : 0;
}

function expectSameDeterminant(fast, slow) {
  const columns = slow.self.transpose().toRows();
  if (!columns.flat().every(Number.isFinite)) {
    expect([fast.result, slow.result].some(Number.isFinite)).toBe(false);
  } else if (fast.result !== slow.result) {
    const logOfBound = columns.reduce((sum, column) => sum + Math.log(Math.hypot(...column)), 0);
    expect(Math.abs(fast.result - slow.result)).toBeLessThanOrEqual(Math.exp(logOfBound - 30) + 1e-322);
  }
}

/**
 * For operations that may round otherwise than the generic path: the size that their rounding errors go by,
 * given the largest coefficient of each operand. Where none is given it is that of the result.
 */
const ERROR_SCALES = {
  angleTo: () => Math.PI,
  reflect: (a) => a,
  projectOnto: (a) => a,
  // A square root magnifies errors toward the critical angle.
  refract: (a, _, eta) => 1e3 * a * Math.max(1, eta),
  moveTowards: (a, b) => Math.max(a, b),
};

/** At the critical angle a refracted ray jumps to zero, and rounding decides on which side it falls. */
function isCritical(a, normal, eta) {
  const sine = attempt(() => Math.sin(a.angleTo(normal)));
  return eta === Infinity || Math.abs(eta * sine - 1) < 1e-6 * Math.max(1, eta);
}

function expectSameToRounding(fast, slow, { Left }, { name, signature, out }, sample, context) {
  const a = unrolled(Left, sample.a);
  const b = signature.startsWith('self') ? a : unrolled(Left, sample.b);
  const number = signature.includes('half') ? 0.5 : sample.number;
  if (name === 'refract' && isCritical(a, b, number)) return;
  const size = ERROR_SCALES[name]?.(a.lpNorm(Infinity), b.lpNorm(Infinity), number);
  const [tolerance, least] = a.scalar === 'f32' ? [2 ** -21, 2 ** -126] : [2 ** -48, 2 ** -1022];
  const own = slow.result.lpNorm?.(Infinity) ?? Math.abs(slow.result);
  const scale = [size, own].filter(Number.isFinite).map((each) => Math.max(each, least))[0];
  for (const part of ['result', 'self', 'other', 'out']) {
    const isWritten = slow[part] === slow.result || (part === 'self' && out === 'reversedReceiver');
    if (isWritten) expectClose(fast[part], slow[part], tolerance, scale);
    else expectSame(fast[part], slow[part], `${context}: ${part}`);
  }
}

/** Whether a new result may be resized, and in which order it is stored. */
function layoutOf({ result, identity }) {
  return identity < 0 && result?.toRows ? [result._shapeTraits & (LAYOUT | OWNER), result.innerStride()] : [];
}

/** Holds one call on generated values, or on what `makers` give, against the same call on the generic path. */
export function expectAgreement(types, call, sample, makers = [unrolled, generic]) {
  const [fast, slow] = makers.map((make) => observe(make, types, call, sample));
  const shape = shapeOf(types.Left);
  const context = `${types.Left.name}.${call.name}(${call.signature}), ${types.Right.name}, out ${call.out}`;
  if (call.name === 'determinant' && shape.scalar !== 'i32') return expectSameDeterminant(fast, slow);
  const tolerance = slow.result?.toRows ? toleranceOf(call.name, shape) : 0;
  expectSame(fast.identity, slow.identity, context);
  expectSame(layoutOf(fast), layoutOf(slow), `${context}: layout`);
  if (entryOf(call.name)?.isInexact && typeof slow.result !== 'string')
    return expectSameToRounding(fast, slow, types, call, sample, context);
  for (const part of ['result', 'self', 'other', 'out']) {
    if (tolerance && slow[part] === slow.result) expectClose(fast[part], slow[part], tolerance);
    else if (tolerance && call.out === 'reversedReceiver') expectClose(fast.self, slow.self, tolerance);
    else expectSame(fast[part], slow[part], `${context}: ${part}`);
  }
  const [near, far] = makers.map(({ parents = [] }) => parents.map((parent) => Array.from(parent)));
  if (!tolerance) expectSame(near, far, `${context}: parents`);
}

/** The private parts of methods that have not run yet. */
export function unreachedParts(Type) {
  const { prototype } = Type;
  const unreached = new Set(
    Object.getOwnPropertyNames(prototype).filter((name) => /^_.*(Into|Number)$|^_(pre)?mul/.test(name)),
  );
  for (const name of unreached) {
    const part = prototype[name];
    prototype[name] = function (...args) {
      unreached.delete(name);
      return part.apply(this, args);
    };
    onTestFinished(() => void (prototype[name] = part));
  }
  return unreached;
}

export function expectSameStatics(Type) {
  const Generic = Object.create(Object.getPrototypeOf(Type), { _spec: { value: Type._spec } });
  const list = Array.from({ length: shapeOf(Type).size + 1 }, (_, k) => k + 0.1);
  const tried = [[], [2], [list], [list, 1], [list, 2], [list, -1], [list, 0.5], [list, '1'], [list, 0, 0]];
  tried.push([list.slice(2)], [list.map(String)], [null], ['1234567890123456'], [list, null]);
  const buffer = TYPED[shapeOf(Type).scalar].from(list);
  const options = [{}, { offset: 1 }, { offset: 2 }, { offset: -1 }, { offset: '1' }, { ofset: 1 }, null, 1];
  options.push({ offset: undefined }, { offset: 1, innerStride: 0 }, Object.create({ offset: 1 }));
  tried.push([buffer], [buffer, {}, 0], [new Int8Array(17)], ...options.map((each) => [buffer, each]));
  const points = [
    { x: 0.1, y: 2 },
    { x: 0.1, y: 2, z: 3 },
    { x: 0.1, y: 2, z: 3, w: 4 },
    { x: 1, y: '2', z: 3 },
    {},
  ];
  const values = [Type.fromArray(list), Type.fromArray(list).reverse(), Type.fromArray(list).transpose()];
  tried.push(...[...points, ...values].map((source) => [source]));
  expect(Object.keys(Type)).toContain('fromArray');
  for (const name of Object.keys(Type)) {
    for (const args of tried) {
      const [fast, slow] = [Type, Generic].map((source) => attempt(() => source[name](...args).clone()));
      expectSame(fast, slow, `${name}(${JSON.stringify(args)})`);
    }
  }
  for (const out of [new Type(), new Type().reverse(), generic(Type, list)]) {
    expect(Type.fromArray(list, 1, out)).toBe(out);
    attempt(() => Type.fromArray([...list.slice(0, shapeOf(Type).size - 1), 'last'], 0, out));
    expectSame(out, Generic.fromArray(list, 1), 'fromArray with out');
  }
  expectSame(new Type(), Generic.zero(), 'new');
}
