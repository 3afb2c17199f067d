import { checkFloatScalar, describe, LIBRARY, mixedScalars, wrongType } from '../../core/checks.js';
import type { Dense } from '../../core/classes/dense.js';
import { ShapeError } from '../../core/errors.js';
import { toDoubles } from '../../core/ops/coefficient-wise.js';
import { checkPrecision } from '../../core/ops/compare.js';
import { SUFFIXES, type FloatScalar } from '../../core/scalar.js';
import { spelled } from '../../core/text/json.js';
import { formatNumber } from '../../core/text/number.js';
import { areClose, formatList } from './number-lists.js';
import type { Space } from './space.js';
import type { Triple } from './triples.js';

export type Kind = 'AlignedBox' | 'Hyperplane' | 'ParametrizedLine' | 'Sphere';

/** A vector or a number that defines a shape. */
export type Part = Dense | number;

type PrimitiveClass = new () => Primitive;

function numbersOf(part: Part): number[] {
  return typeof part === 'number' ? [part] : Array.from(toDoubles(part._store()));
}

export function nameOf(kind: Kind, { scalar, dim }: Space): string {
  return `${kind}${dim}${SUFFIXES[scalar]}`;
}

/** The error for a `value` that is not a shape of this kind in this space. */
export function refusal(op: string, kind: Kind, space: Space, value: unknown): Error {
  const { scalar, dim } = space;
  if (!(value instanceof Primitive) || value._kind !== kind) return wrongType(op, nameOf(kind, space), value);
  if (value.scalar !== scalar) return mixedScalars(op, scalar, value.scalar);
  return new ShapeError(`${op}: expected a shape in ${dim} dimensions, got ${describe(value)}`);
}

/**
 * What boxes, planes, lines and spheres share. Members take `unknown` because plain JavaScript may pass anything;
 * the types that users see are in `./types`.
 */
export abstract class Primitive {
  // Constants on the prototype of each named class, which V8 folds into hot code.
  declare readonly scalar: FloatScalar;
  declare readonly _kind: Kind;
  declare readonly _name: string;
  declare readonly _space: Space;
  /** Compared to tell whether two shapes share a space. `_space` cannot be: a proxy wraps objects, though not classes. */
  declare readonly _Vector: unknown;
  declare readonly _Class: PrimitiveClass;
  /** The class of the vectors that need no copy to be read as a `Triple`. In the plane, which lacks z, it is null. */
  declare readonly _Direct: unknown;
  /** The class of the same shape in the other scalar. It is a function, since the two name each other. */
  declare readonly _otherScalarClass: () => unknown;

  /** The arguments of `set`, by name. */
  abstract _parts(): Record<string, Part>;

  abstract _copy(other: this): this;

  abstract set(first: unknown, second: unknown): this;

  abstract transformed(transform: unknown, out?: unknown): this;

  /** The lists of numbers that `isApprox` compares, each against its own length. In the plane they hold a z of 0. */
  abstract _compared(): number[][];

  /** As `_copy`, from a shape of either scalar. */
  _convert(other: this): this {
    return this._copy(other);
  }

  get _library(): symbol {
    return LIBRARY;
  }

  _describe(): string {
    return this._name;
  }

  /** A vector argument. It may be the user's own, or one of this shape's, so read it before any write. */
  _point(op: string, value: unknown): Triple {
    return value?.constructor === this._Direct ? (value as Triple) : this._space.lift(op, value);
  }

  /** An argument that must be a shape of this kind, in the same space. */
  _operand<T extends Primitive>(op: string, kind: T['_kind'], value: unknown): T {
    const other = value as T | undefined;
    if (other?._kind === kind && other._Vector === this._Vector) return other;
    throw refusal(op, kind, this._space, value);
  }

  _same(op: string, value: unknown): this {
    return this._operand<this>(op, this._kind, value);
  }

  _destination(op: string, out: unknown): this {
    return out === undefined ? (new this._Class() as this) : this._same(op, out);
  }

  dim(): number {
    return this._space.dim;
  }

  clone(out?: unknown): this {
    return this._destination('clone', out)._copy(this);
  }

  assign(other: unknown): this {
    return this._copy(this._same('assign', other));
  }

  cast(scalar: unknown, out?: unknown): Primitive {
    const wanted = checkFloatScalar('cast', scalar);
    const Class = wanted === this.scalar ? this._Class : (this._otherScalarClass() as PrimitiveClass);
    return (Class.prototype as Primitive)._destination('cast', out)._convert(this);
  }

  transform(transform: unknown): this {
    return this.transformed(transform, this);
  }

  equals(other: unknown): boolean {
    return areClose(this._compared(), this._same('equals', other)._compared(), 0);
  }

  isApprox(other: unknown, precision?: unknown): boolean {
    const theirs = this._same('isApprox', other)._compared();
    return areClose(this._compared(), theirs, checkPrecision('isApprox', this.scalar, precision));
  }

  toString(): string {
    const parts = Object.entries(this._parts()).map(
      ([name, part]) =>
        `${name}: ${typeof part === 'number' ? formatNumber(part, 6) : formatList(numbersOf(part))}`,
    );
    return `${this._name}(${parts.join(', ')})`;
  }

  _preview(): string {
    return this.toString();
  }

  toJSON(): object {
    const json: Record<string, unknown> = { scalar: this.scalar };
    for (const [name, part] of Object.entries(this._parts())) {
      json[name] = typeof part === 'number' ? spelled(part) : numbersOf(part).map(spelled);
    }
    return json;
  }
}
