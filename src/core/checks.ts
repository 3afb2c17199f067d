import { ShapeError } from './errors.js';
import { FLOAT_SCALARS, SCALARS, type Scalar, type FloatScalar } from './scalar.js';
import { label, MAX_SIZE, READ_ONLY, type Shape } from './shape.js';

/** What `_library` of a value gives, which tells it from a value of another copy of the package. */
export const LIBRARY = /* @__PURE__ */ Symbol('orthant');

interface Described {
  readonly _library?: symbol;
  _describe(): string;
}

/** A short description of any value, for an error message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `the string ${JSON.stringify(value.slice(0, 40))}`;
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `the bigint ${value}`;
  if (typeof value !== 'object' || value === null) return String(value);
  if ('_describe' in value) {
    const text = (value as Described)._describe();
    if ((value as Described)._library === LIBRARY) return text;
    return `${text} from another copy of orthant (two copies are loaded; see npm ls orthant)`;
  }
  return Array.isArray(value) ? 'a plain array' : `an object (${value.constructor?.name ?? 'Object'})`;
}

export function wrongType(op: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${op}: expected ${expected}, got ${describe(value)}`);
}

export function mismatch(op: string, a: Shape, b: Shape): ShapeError {
  return new ShapeError(`${op}: shapes ${label(a)} and ${label(b)} do not match`);
}

export function mixedScalars(op: string, a: Scalar, b: Scalar): TypeError {
  return new TypeError(`${op}: cannot mix ${a} and ${b}; cast first`);
}

export function checkNumber(op: string, value: unknown): number {
  if (typeof value !== 'number') throw wrongType(op, 'a number', value);
  return value;
}

/** A user's coefficient as the number to store. */
export function checkCoefficient(op: string, scalar: Scalar, value: unknown): number {
  if (scalar !== 'bool') return checkNumber(op, value);
  if (typeof value !== 'boolean') throw wrongType(op, 'a boolean', value);
  return +value;
}

/** A number to add to, multiply or divide by. Truncating 0.5 for `i32` would quietly give zeros. */
export function checkFactor(op: string, scalar: Scalar, value: unknown): number {
  const factor = checkNumber(op, value);
  if (scalar !== 'i32') return factor;
  if (!Number.isInteger(factor)) throw wrongType(op, 'an integer to go with i32', value);
  return factor | 0;
}

export function checkInteger(op: string, name: string, value: unknown, least: number, most: number): number {
  if (typeof value !== 'number') throw wrongType(op, `a number for ${name}`, value);
  if (!(Number.isInteger(value) && value >= least && value <= most)) {
    throw new RangeError(`${op}: ${name} must be an integer from ${least} to ${most}, got ${value}`);
  }
  // Adding zero turns -0 into 0.
  return value + 0;
}

export function checkCount(op: string, name: string, value: unknown): number {
  return checkInteger(op, name, value, 0, MAX_SIZE);
}

export function checkSizeLimit(op: string, rows: number, cols: number): void {
  if (Math.max(rows * cols, rows, cols) > MAX_SIZE) {
    throw new RangeError(`${op}: ${rows}x${cols} is past the limit of ${MAX_SIZE} coefficients`);
  }
}

export function isIndex(value: unknown, count: number): value is number {
  return typeof value === 'number' && value >>> 0 === value && value < count;
}

/** Whether `count` from `start` on lie within `size`. */
export function fits(start: unknown, count: unknown, size: number): boolean {
  const areNumbers = typeof start === 'number' && typeof count === 'number';
  return areNumbers && start >>> 0 === start && count >>> 0 === count && start + count <= size;
}

export function checkIndex(op: string, name: string, value: unknown, count: number, shape: Shape): number {
  if (isIndex(value, count)) return value;
  if (typeof value !== 'number') throw wrongType(op, `a number for the ${name}`, value);
  const fault = Number.isInteger(value) ? 'is outside' : 'is not an integer, in';
  throw new RangeError(`${op}: ${name} ${value} ${fault} ${label(shape)}`);
}

export function checkFunction(op: string, value: unknown): (...args: unknown[]) => unknown {
  if (typeof value !== 'function') throw wrongType(op, 'a function', value);
  return value as (...args: unknown[]) => unknown;
}

export function checkList(op: string, value: unknown): ArrayLike<unknown> {
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)) {
    return value as ArrayLike<unknown>;
  }
  throw wrongType(op, 'a plain array or a typed array', value);
}

export function checkChoice<T>(op: string, choices: readonly T[], value: unknown): T {
  if (!choices.includes(value as T)) throw wrongType(op, `one of ${choices.join(', ')}`, value);
  return value as T;
}

export function checkScalar(op: string, value: unknown): Scalar {
  return checkChoice(op, SCALARS, value);
}

export function checkFloatScalar(op: string, value: unknown): FloatScalar {
  return checkChoice(op, FLOAT_SCALARS, value);
}

/** Checks an options object against the `typeof` of each option, so that a mistyped name is not ignored. */
export function checkOptions<T>(op: string, value: unknown, kinds: Record<keyof T, string>): Partial<T> {
  if (value === undefined) return {};
  if (typeof value !== 'object' || value === null) throw wrongType(op, 'an object of options', value);
  const given: Record<string, unknown> = {};
  for (const name of Object.keys(value)) {
    const option = (value as typeof given)[name];
    if (option === undefined) continue;
    const kind = kinds[name as keyof T];
    if (typeof option !== kind) {
      checkChoice(`${op} option`, Object.keys(kinds), name);
      throw wrongType(op, `a ${kind} for ${name}`, option);
    }
    given[name] = option;
  }
  return given as Partial<T>;
}

export function checkArgumentCount(op: string, args: ArrayLike<unknown>, most: number): void {
  if (args.length > most) throw new TypeError(`${op}: takes at most ${most} arguments, got ${args.length}`);
}

/** Other libraries' reductions take an axis. Ignoring one would quietly reduce every coefficient. */
export function refuseAxis(op: string, axis: unknown): void {
  if (axis === undefined) return;
  throw new TypeError(
    `${op}: takes no axis, got ${describe(axis)}; use colwise() or rowwise() of a dense matrix`,
  );
}

export function requireScalar(op: string, a: Shape, b: Shape): void {
  if (a.scalar !== b.scalar) throw mixedScalars(op, a.scalar, b.scalar);
}

export function requireSameShape(op: string, a: Shape, b: Shape): void {
  if (a.rows !== b.rows || a.cols !== b.cols) throw mismatch(op, a, b);
}

export function requireProduct(op: string, a: Shape, b: Shape): void {
  if (a.cols !== b.rows) throw new ShapeError(`${op}: cannot multiply ${label(a)} by ${label(b)}`);
}

export function requireSquare(op: string, shape: Shape): void {
  if (shape.rows !== shape.cols) throw new ShapeError(`${op}: ${label(shape)} is not square`);
}

export function requireVector(op: string, shape: Shape): void {
  if (shape.rows !== 1 && shape.cols !== 1) throw new ShapeError(`${op}: ${label(shape)} is not a vector`);
}

export function requireCoefficients(op: string, shape: Shape): void {
  if (shape.rows * shape.cols === 0) throw new ShapeError(`${op}: ${label(shape)} has no coefficients`);
}

export function requireWritable(op: string, shape: Shape): void {
  if (shape.traits & READ_ONLY) throw new TypeError(`${op}: this ${label(shape)} view is read-only`);
}

export function notDefined(op: string, scalar: Scalar): TypeError {
  return new TypeError(`${op}: not defined for ${scalar}; cast first`);
}

export function requireFloat(op: string, { scalar }: Shape): void {
  if (scalar !== 'f32' && scalar !== 'f64') throw notDefined(op, scalar);
}

export function requireNumeric(op: string, { scalar }: Shape): void {
  if (scalar === 'bool') throw notDefined(op, scalar);
}
