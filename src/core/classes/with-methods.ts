type AbstractClass = abstract new (...args: never) => object;

/** `Class`, whose values also have `Members`. */
export type Extended<Class extends AbstractClass, Members> = abstract new (
  ...args: ConstructorParameters<Class>
) => InstanceType<Class> & Members;

/**
 * Gives `Class` a method for each name, where they would differ in nothing else. It changes `Class` itself: a
 * subclass would add a constructor call to every value. Mark the call as pure, so that bundlers can drop the class.
 */
export function withMethods<Class extends AbstractClass, Name extends string, Method>(
  Class: Class,
  names: readonly Name[],
  methodFor: (name: Name) => Method,
): Extended<Class, Record<Name, Method>> {
  for (const name of names) {
    const value = Object.defineProperty(methodFor(name), 'name', { value: name });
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
