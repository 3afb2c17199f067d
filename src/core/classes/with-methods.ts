type AbstractClass = abstract new (...args: never) => object;

/** `Class`, whose values also have `Members`. */
export type Extended<Class extends AbstractClass, Members> = abstract new (
  ...args: ConstructorParameters<Class>
) => InstanceType<Class> & Members;

/**
 * Gives a function or a class its name, which a minifier would change. That makes V8 keep its properties in a hash table, and
 * search for a static at every call, until something that inherits from it is written to.
 */
export function named<Target extends object>(target: Target, name: string): Target {
  Object.create(Object.defineProperty(target, 'name', { value: name })).value = name;
  return target;
}

/**
 * Gives `Class` a method for each name, where they would differ in nothing else. It changes `Class` itself: a
 * subclass would add a constructor call to every value. Mark the call as pure, so that bundlers can drop the class.
 */
export function withMethods<Class extends AbstractClass, Name extends string, Method extends object>(
  Class: Class,
  names: readonly Name[],
  methodFor: (name: Name) => Method,
): Extended<Class, Record<Name, Method>> {
  for (const name of names) {
    const value = named(methodFor(name), name);
    Object.defineProperty(Class.prototype, name, { value, writable: true, configurable: true });
  }
  return Class as never;
}

/** Gives a prototype values that V8 folds into hot code. */
export function defineConstants(prototype: object, constants: object): void {
  for (const [name, value] of Object.entries(constants)) {
    Object.defineProperty(prototype, name, { value, configurable: true });
  }
}
