import type { Shape } from '../shape.js';
import { admits, type ClassSpec } from './class-spec.js';
import { named } from './with-methods.js';

/** A constructor as the run time sees it. */
export type Constructor = ((...args: never[]) => unknown) & { prototype: object };

type SpecifiedClass = Constructor & { readonly _spec: ClassSpec };

/** A static method, before it is bound to a class. `op` is its name for error messages. */
export type Static<Value> = (op: string, spec: ClassSpec, args: unknown[]) => Value;

/** The statics that a public class type declares. A table keyed by these can neither lack one nor add one. */
export type StaticsOf<Class> = Exclude<keyof Class, 'prototype' | symbol>;

/** What sets real, complex and sparse classes apart. Within a family, classes differ only in their `ClassSpec`. */
export interface Family {
  /** What `new` does. */
  construct(spec: ClassSpec, args: unknown[]): object;
  readonly statics: Readonly<Record<string, Static<object>>>;
  /** Whether `value` is of this family and of the kind in `spec`, whatever its scalar and shape. */
  isKind(spec: ClassSpec, value: unknown): value is Omit<Shape, 'traits'>;
}

/** What `new` does. `target` is `new.target`, which may be a user's subclass of `constructor`. */
export function constructIn(
  family: Family,
  constructor: Constructor,
  target: Constructor | undefined,
  args: ArrayLike<unknown>,
): object {
  const spec = (constructor as SpecifiedClass)._spec;
  if (!target) throw new TypeError(`${spec.name} is a class: call it with new`);
  const value = family.construct(spec, Array.from(args));
  return target === constructor ? value : (Object.setPrototypeOf(value, target.prototype) as object);
}

function boundStatic(family: Family, constructor: Constructor, name: string): (...args: unknown[]) => object {
  const spec = (constructor as SpecifiedClass)._spec;
  const op = `${spec.name}.${name}`;
  const make = family.statics[name];
  return (...args) => make(op, spec, args);
}

export function callStatic(family: Family, constructor: Constructor, name: string, args: unknown[]): object {
  const spec = (constructor as SpecifiedClass)._spec;
  return family.statics[name](`${spec.name}.${name}`, spec, args);
}

/**
 * What the constructors of a family inherit: `instanceof`, and the statics. A static is bound to its class, so
 * that it can be passed around. That waits until it is first read, since binding all would slow down the import.
 */
function baseOfClasses(family: Family): object {
  function hasInstance(this: SpecifiedClass, value: unknown): boolean {
    const isUsersSubclass = !Object.hasOwn(this, '_spec');
    if (isUsersSubclass) return Object.prototype.isPrototypeOf.call(this.prototype, value as object);
    const spec = this._spec;
    return family.isKind(spec, value) && value.scalar === spec.scalar && admits(spec, value.rows, value.cols);
  }
  const base = Object.create(Function.prototype, { [Symbol.hasInstance]: { value: hasInstance } }) as object;
  for (const name of Object.keys(family.statics)) {
    const keep = (constructor: object, value: unknown): boolean =>
      Reflect.defineProperty(constructor, name, { value, writable: true, configurable: true });
    Object.defineProperty(base, name, {
      get(this: Constructor): unknown {
        const bound = boundStatic(family, this, name);
        keep(this, bound);
        return bound;
      },
      set(this: Constructor, value: unknown): void {
        keep(this, value);
      },
    });
  }
  return base;
}

const bases = /* @__PURE__ */ new Map<Family, object>();

function genericConstructor(family: Family): Constructor {
  function Type(...args: unknown[]): object {
    return constructIn(family, Type, new.target, args);
  }
  return Type;
}

/**
 * Makes the class that users name, with the statics of its family and an `instanceof` that goes by scalar and
 * shape. A generated class brings a faster `constructor`, whose own statics hide those of the family.
 */
export function defineClass<Class>(
  family: Family,
  spec: ClassSpec,
  prototype: object,
  constructor = genericConstructor(family),
): Class {
  const base = bases.get(family) ?? baseOfClasses(family);
  bases.set(family, base);
  constructor.prototype = prototype;
  Object.defineProperty(constructor, '_spec', { value: spec });
  return named(Object.setPrototypeOf(constructor, base), spec.name) as Class;
}
