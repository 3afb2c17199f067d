import { showByPreview } from '../../core/text/console.js';
import { jsonFields } from '../../core/text/json.js';
import { deliver } from '../values.js';
import { nameOf, type Primitive, type Kind } from './primitive.js';
import { decodeList } from './number-lists.js';
import type { Space } from './space.js';

/** A static takes the class's prototype first: that knows the space, and makes or checks `out`. */
type Statics<T> = Record<string, (model: T, ...args: unknown[]) => T>;

/** One kind of shape, for either scalar. */
export interface Family<T extends Primitive> {
  readonly kind: Kind;
  readonly Base: new (first?: unknown, second?: unknown) => T;
  readonly statics: Statics<T>;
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

/** Names a class, and has the console show its values. */
export function setClassName(Class: { prototype: { _preview(): string } }, name: string): void {
  Object.defineProperty(Class, 'name', { value: name });
  showByPreview(Class.prototype);
}

/** The class that users name. Its statics are bound, so that they can be passed around. */
export function definePrimitive<Public, T extends Primitive>(
  family: Family<T>,
  space: Space,
  twin: () => unknown,
): Public {
  const { kind, Base, statics } = family;
  const name = nameOf(kind, space);
  const Class = class extends (Base as new () => Pick<Primitive, '_preview'>) {};
  setClassName(Class, name);
  Object.defineProperties(Class.prototype, {
    scalar: { value: space.scalar },
    _kind: { value: kind },
    _name: { value: name },
    _space: { value: space },
    _Vector: { value: space.Vector },
    _Class: { value: Class },
    _Direct: { value: space.dim === 3 ? space.Vector : null },
    _twin: { value: twin },
  });
  for (const [key, make] of Object.entries({ ...statics, fromJSON })) {
    Object.defineProperty(Class, key, { value: make.bind(undefined, Class.prototype as T) });
  }
  return Class as Public;
}
