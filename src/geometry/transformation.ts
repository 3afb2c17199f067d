import { LIBRARY, mixedScalars, wrongType } from '../core/checks.js';
import type { Fallback } from '../core/classes/unrolled.js';
import { ShapeError } from '../core/errors.js';
import type { FloatScalar } from '../core/scalar.js';
import { showByPreview } from '../core/text/console.js';

/** The root of every rotation and transform. Methods take `unknown`; the types that users see are in `./types`. */
export abstract class Transformation {
  declare readonly scalar: FloatScalar;
  /** 2 for the plane, 3 for space. */
  declare readonly dimension: number;

  /** The name of its class. */
  abstract get _name(): string;

  /** For a transform: `rotation` times it. Rotations call this, and so need not import transforms. */
  _mulAfter?(rotation: Transformation, out: unknown): Transformation;

  get _library(): symbol {
    return LIBRARY;
  }

  _describe(): string {
    return `${/^[AI]/.test(this._name) ? 'an' : 'a'} ${this._name}`;
  }

  /** `value`, checked to be a rotation or a transform of this scalar and dimension. */
  _kin(op: string, expected: string, value: unknown): Transformation {
    if (!(value instanceof Transformation)) throw wrongType(op, expected, value);
    if (value.scalar !== this.scalar) throw mixedScalars(op, this.scalar, value.scalar);
    if (value.dimension !== this.dimension) {
      throw new ShapeError(`${op}: cannot mix ${this._name} and ${value._name}`);
    }
    return value;
  }

  _preview(): string {
    const text = this.toString();
    return `${this._name}${text.includes('\n') ? '\n' : ' '}${text}`;
  }
}

/** How unrolled methods reach those of `base`. */
export function fallbackTo(base: object): Fallback {
  const methods = base as Record<string, (...args: unknown[]) => unknown>;
  return (receiver, name, ...args) => methods[name].apply(receiver, args);
}

/** A class whose `new` returns what `make` does, with `statics`. Users may extend it. */
export function constructorOf(
  name: string,
  prototype: object,
  make: (args: unknown[]) => object,
  statics: object,
): object {
  function Class(...args: unknown[]): object {
    if (!new.target) throw new TypeError(`${name} is a class: call it with new`);
    return new.target === Class ? make(args) : Object.setPrototypeOf(make(args), new.target.prototype);
  }
  Class.prototype = prototype;
  showByPreview(Transformation.prototype);
  return Object.assign(Object.defineProperty(Class, 'name', { value: name }), statics);
}

/** Makes each scalar's value once, when it is first asked for. */
export function perScalar<T>(make: (scalar: FloatScalar) => T): (scalar: FloatScalar) => T {
  const made: Partial<Record<FloatScalar, T>> = {};
  return (scalar) => (made[scalar] ??= make(scalar));
}
