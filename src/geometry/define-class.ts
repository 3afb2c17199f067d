import { defineConstants, type Fallback, type UnrolledPart } from '../core/classes/unrolled.js';
import { named } from '../core/classes/with-methods.js';
import type { FloatScalar } from '../core/scalar.js';
import { showByPreview } from '../core/text/console.js';
import type { Statics } from './types/members.js';

/** What a public class of geometry is made from. */
interface GeometryClassSpec<Public> {
  readonly name: string;
  /** The class of its values. */
  readonly Value: { readonly prototype: object };
  /** What `new` returns for these arguments. Without it, `Value` itself is the public class. */
  readonly construct?: (args: unknown[]) => object;
  readonly statics: Statics<Public>;
  /** What all its values read from the prototype, where V8 folds it into hot code. */
  readonly constants?: object;
  /** The `instanceof` of a class that shares `Value` with others, and so cannot be the prototype's `constructor`. */
  readonly isInstance?: (value: unknown) => boolean;
}

/** Makes the public class of a rotation, a transform or a shape. Users may extend it. */
export function defineClass<Public>(spec: GeometryClassSpec<Public>): Public {
  const { name, Value, construct, statics, constants, isInstance } = spec;
  function Wrapper(...args: unknown[]): object {
    if (!new.target) throw new TypeError(`${name} is a class: call it with new`);
    const value = construct!(args);
    return new.target === Wrapper ? value : Object.setPrototypeOf(value, new.target.prototype);
  }
  Wrapper.prototype = Value.prototype;
  const Class = construct ? Wrapper : Value;
  if (isInstance) Object.defineProperty(Class, Symbol.hasInstance, { value: isInstance });
  else defineConstants(Value.prototype, { constructor: Class, ...constants });
  showByPreview(Value.prototype as { _preview(): string });
  return named(Object.assign(Class, statics), name) as Public;
}

/** Makes `Value` inherit from `base`, and gives its prototype. With `extends`, V8 would not inline its constructor. */
export function inherit<Base extends object>(Value: { readonly prototype: object }, base: Base): Base {
  return Object.setPrototypeOf(Value.prototype, base) as Base;
}

type Method = (...args: unknown[]) => unknown;

/**
 * Runs a generated factory, and makes its class inherit from the hand-written prototype `base`. An unrolled method that
 * cannot take its operands calls the method of `base` that it names through `generic`.
 */
export function unrollOver<Name extends string>(
  base: Record<NoInfer<Name>, (...args: never[]) => unknown>,
  unroll: (generic: Fallback<Name>) => UnrolledPart,
): UnrolledPart {
  const part = unroll((receiver, name, ...args) =>
    (base as Record<Name, Method>)[name].apply(receiver, args),
  );
  inherit(part.Value, base);
  return part;
}

/** Makes each scalar's value once, when it is first asked for, and with the option that is given then. */
export function perScalar<T, Option = never>(
  make: (scalar: FloatScalar, option?: Option) => T,
): (scalar: FloatScalar, option?: Option) => T {
  const made: Partial<Record<FloatScalar, T>> = {};
  return (scalar, option) => (made[scalar] ??= make(scalar, option));
}
