import { jsonFields } from '../../core/text/json.js';
import { defineClass } from '../define-class.js';
import type { StaticName, Statics } from '../types/members.js';
import { deliver } from '../values.js';
import { nameOf, type Primitive, type Kind } from './primitive.js';
import { decodeList } from './number-lists.js';
import type { Space } from './space.js';

/** A static takes the class's prototype first: that knows the space, and makes or checks `out`. */
type Static<T> = (model: T, ...args: unknown[]) => T;

/** One kind of shape, for either scalar. `Public` is the type of its public class. */
export interface PrimitiveSpec<T extends Primitive, Public> {
  readonly kind: Kind;
  readonly Base: new (first?: unknown, second?: unknown) => T;
  readonly statics: Record<Exclude<StaticName<Public>, 'fromJSON'>, Static<T>>;
}

function fromJSON<T extends Primitive>(model: T, json: unknown): T {
  const { scalar, dim } = model._space;
  const fields = jsonFields('fromJSON', scalar, json);
  const result = new model._Class() as T;
  const [first, second] = Object.entries(result._parts()).map(([name, part]) =>
    typeof part === 'number'
      ? decodeList(1, [fields[name]])[0]
      : deliver('fromJSON', scalar, dim, decodeList(dim, fields[name]), undefined),
  );
  return result.set(first, second);
}

/** The class that users name. Its statics are bound, so that they can be passed around. */
export function definePrimitive<Public, T extends Primitive>(
  { kind, Base, statics }: PrimitiveSpec<T, NoInfer<Public>>,
  space: Space,
  otherScalarClass: () => unknown,
): Public {
  const name = nameOf(kind, space);
  const Value = class extends (Base as new () => object) {};
  const bound = Object.entries<Static<T>>({ ...statics, fromJSON }).map(([key, make]) => [
    key,
    make.bind(undefined, Value.prototype as T),
  ]);
  const constants = {
    scalar: space.scalar,
    [`_is${name}`]: true,
    _kind: kind,
    _name: name,
    _space: space,
    _Vector: space.Vector,
    _Class: Value,
    _Direct: space.dim === 3 ? space.Vector : null,
    _otherScalarClass: otherScalarClass,
  };
  return defineClass({ name, Value, statics: Object.fromEntries(bound) as Statics<Public>, constants });
}
