// What an expression may refer to, as far as it matters to whether a module constant changes.

import { MEMBERS } from '../library/members.js';
import { VIEWS } from '../library/views.js';
import { isComposite } from '../value-types.js';
import { Fields, Builtin, SymbolicMatrix, type Cell, type Value } from '../values.js';

/** Stands for a key that is not known. */
export const ANY = '*';

/** A new object or array that is no part of the constant, but holds a reference to it under `key`. */
export class Holder {
  constructor(
    readonly key: string,
    readonly inner: Reference,
    readonly isList: boolean,
  ) {}
}

/** Stands for `colwise()`, a structured view or a join, through which coefficients of the constant can be written. */
export const VIEW = new Builtin('a view', {});

/** A part of the constant that can be changed, or something that leads to one. */
export type Reference = SymbolicMatrix | Fields | Builtin | Holder;

const PROPERTIES = 'x y z w rows cols size scalar dimension kind info angle'.split(' ');

const PARTS = [...VIEWS, 'coeffs', 'vec', 'linear', 'translation', 'affine'];
const STRUCTURES = ['colwise', 'rowwise', 'asDiagonal', 'triangularView', 'selfadjointView'];

const WRITING = /^(set.*|.*InPlace|assign|swap|normalize|(pre)?translate|prerotate|prescale)$/;

/** Methods of the library that neither change their receiver nor give a view of it. */
const READING_METHODS = [
  ...Object.values(MEMBERS).flatMap(({ accessors, tables }) => [accessors, ...tables].flatMap(Object.keys)),
  ...'solve solveOnTheRight toDense matrixL matrixU toString toJSON format hasShape vectorD permutationP'.split(
    ' ',
  ),
].filter((name) => !WRITING.test(name));

function contentsOf({ cells }: Fields): Value[] {
  return Array.from(cells.values(), (cell) => (cell as Cell).initial);
}

/** Whether anything can be changed through a value. The variables that a function keeps are not counted. */
export function isMutable(value: Value, seen = new Set<Value>()): value is SymbolicMatrix | Fields | Builtin {
  if (value instanceof Builtin) return value.parts.view !== undefined;
  if (!(value instanceof Fields)) return value instanceof SymbolicMatrix;
  if (seen.has(value)) return false;
  return !value.isFrozen || contentsOf(value).some((inner) => isMutable(inner, seen.add(value)));
}

/** The references that reading a member gives, or `undefined` where that is not known. */
export function membersOf(reference: Reference, key: string): Reference[] | undefined {
  if (reference instanceof Holder) {
    const isMatch = key === ANY || key === reference.key || (reference.key === ANY && key !== 'length');
    return isMatch ? [reference.inner] : [];
  }
  if (reference instanceof SymbolicMatrix && key === 'axis') return [PART];
  if (!(reference instanceof Fields)) return PROPERTIES.includes(key) ? [] : undefined;
  const values = key === ANY ? contentsOf(reference) : [(reference.cells.get(key) as Cell)?.initial];
  return values.filter((value) => isMutable(value));
}

/** The references that iteration gives. A matrix gives numbers. */
export function itemsIn(reference: Reference): Reference[] {
  if (reference instanceof Builtin) return [VIEW];
  return reference instanceof SymbolicMatrix ? [] : (membersOf(reference, ANY) ?? []);
}

/** Stands for a vector that a rotation or a shape hands out. */
const PART = new SymbolicMatrix({ category: 'matrix', scalar: 'f64', rows: 3, cols: 1 }, []);

function resultsOfComposite({ valueType }: SymbolicMatrix, name: string): Reference[] | undefined {
  if (Object.hasOwn(MEMBERS[valueType.category].accessors, name)) return [PART];
  return READING_METHODS.includes(name) && !/^(extend|clamp|transform)$/.test(name) ? [] : undefined;
}

/** The references that a method of a matrix or a view gives, or `undefined` unless it is known only to read. */
export function resultsOfMethod(receiver: SymbolicMatrix | Builtin, name: string): Reference[] | undefined {
  const isStructured = receiver instanceof Builtin;
  if (!isStructured && isComposite(receiver.valueType)) return resultsOfComposite(receiver, name);
  if (STRUCTURES.includes(name) || (isStructured && /^(transpose|adjoint)$/.test(name))) return [VIEW];
  const isTransform = !isStructured && receiver.valueType.category === 'transform';
  if (PARTS.includes(name))
    return [isTransform ? new SymbolicMatrix({ ...receiver.valueType, category: 'matrix' }, []) : receiver];
  // Of a transform these change it, where a matrix or a quaternion gives a new value.
  if (isTransform && /^(rotate|scale)$/.test(name)) return undefined;
  return READING_METHODS.includes(name) ? [] : undefined;
}
