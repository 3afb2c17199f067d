import { admits, type ClassSpec } from './class-spec.js';
import { Dense, type DenseKind } from './dense.js';
import { construct, STATICS } from './statics.js';
import { GenericArray, GenericMatrix } from './dense-kinds.js';

/** A constructor as the run time sees it. */
export type Constructor = ((...args: never[]) => unknown) & { prototype: object };

export type SpecifiedClass = Constructor & { readonly _spec: ClassSpec };

export function isUsersSubclass(constructor: Constructor): boolean {
  return !Object.hasOwn(constructor, '_spec');
}

/** What `new` does. `target` is `new.target`, which may be a user's subclass of `constructor`. */
export function instantiate(
  constructor: Constructor,
  target: Constructor | undefined,
  args: ArrayLike<unknown>,
): Dense {
  return instantiateBy(construct, constructor, target, args);
}

export function instantiateBy<T>(
  make: (type: ClassSpec, args: unknown[]) => T,
  constructor: Constructor,
  target: Constructor | undefined,
  args: ArrayLike<unknown>,
): T {
  const type = (constructor as SpecifiedClass)._spec;
  if (!target) throw new TypeError(`${type.name} is a class: call it with new`);
  const value = make(type, Array.from(args));
  return target === constructor ? value : (Object.setPrototypeOf(value, target.prototype) as T);
}

/** Calls a static on the generic path. */
export function genericStatic(constructor: Constructor, name: string, args: ArrayLike<unknown>): Dense {
  const type = (constructor as SpecifiedClass)._spec;
  return STATICS[name](`${type.name}.${name}`, type, Array.from(args));
}

export function genericPrototype({ name }: DenseKind): Dense {
  return (name === 'array' ? GenericArray : GenericMatrix).prototype;
}

function hasInstance(this: SpecifiedClass, value: unknown): boolean {
  if (!(value instanceof Dense)) return false;
  if (isUsersSubclass(this)) return Object.prototype.isPrototypeOf.call(this.prototype, value);
  const type = this._spec;
  return (
    value._denseKind.name === type.denseKind.name &&
    value.scalar === type.scalar &&
    admits(type, value.rows, value.cols)
  );
}

/**
 * What every class inherits. A static is bound to its class, so that it can be passed around, and is made
 * when first asked for: binding them all for every class would slow down importing the package.
 */
export function makeBaseOfClasses(
  statics: object,
  call: (constructor: Constructor, name: string, args: unknown[]) => unknown,
  isInstance: (this: SpecifiedClass, value: unknown) => boolean,
): object {
  const base = Object.create(Function.prototype, { [Symbol.hasInstance]: { value: isInstance } }) as object;
  for (const name of Object.keys(statics)) {
    const keep = (constructor: object, value: unknown): boolean =>
      Reflect.defineProperty(constructor, name, { value, writable: true, configurable: true });
    Object.defineProperty(base, name, {
      get(this: Constructor): unknown {
        const bound = (...args: unknown[]): unknown => call(this, name, args);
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

const BASE_OF_CLASSES = /* @__PURE__ */ makeBaseOfClasses(STATICS, genericStatic, hasInstance);

/** Completes a constructor with its name, its statics, and an `instanceof` that goes by scalar and shape. */
export function installStatics(constructor: Constructor, type: ClassSpec, base = BASE_OF_CLASSES): void {
  Object.defineProperties(constructor, { name: { value: type.name }, _spec: { value: type } });
  Object.setPrototypeOf(constructor, base);
}

/** A class on the generic path. */
export function defineGenericClass(type: ClassSpec): unknown {
  function Type(...args: unknown[]): Dense {
    return instantiate(Type, new.target, args);
  }
  Type.prototype = genericPrototype(type.denseKind);
  installStatics(Type, type);
  return Type;
}
