// What `implements` holds the hand-written classes to. Their methods take `unknown` and return untyped matrices, so they
// cannot implement the public interfaces themselves.

/** A number, a boolean or a text stays one. Any other value has a public type that the classes do not know. */
type Loosened<T> = [T] extends [number]
  ? number
  : [T] extends [string]
    ? string
    : [T] extends [number | boolean | undefined]
      ? T
      : unknown;

/** Every member of a public interface: a method as a method, and with its plain result. */
export type Members<Api> = {
  [Name in keyof Api]: Api[Name] extends (...args: never[]) => infer Result
    ? (...args: never[]) => Loosened<Result>
    : Loosened<Api[Name]>;
};

/** The names of the static methods of a public class. */
export type StaticName<Class> = Exclude<keyof Class, 'prototype' | typeof Symbol.hasInstance>;

/** Every static method of a public class. */
export type Statics<Class> = Members<Pick<Class, StaticName<Class>>>;
