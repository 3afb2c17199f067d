import type { NumericScalar } from '../scalar.js';
import { FIXED, OWNER, shapeOf } from '../shape.js';
import { isWithinRange } from '../square/determinant.js';
import type { Store } from '../storage/store.js';
import type { Fields } from '../storage/strided.js';
import type { ArrayApi } from '../types/array.js';
import type { MatrixApi } from '../types/matrix.js';
import { callStatic, constructIn, defineClass, type Constructor } from './define.js';
import type { Dense, DenseKindName } from './dense.js';
import { genericPrototype, REAL_FAMILY, specOf } from './real-family.js';
import { slotOf, type Registration } from './registry.js';
import { destination } from './results.js';
import { storeOf, type Strided, type ViewClass } from './small-views.js';
import type { StaticName } from './statics.js';
import { defineConstants } from './with-methods.js';

// All that generated classes need from the run time.

export type { FixedClass } from '../types/classes.js';
export type { CoeffArray, Matrix } from '../types/values.js';
export { fits, isIndex } from '../checks.js';
export { transposedFixedness } from '../shape.js';
export { memoryOf } from '../storage/strided.js';
export { readOperand, writeResult } from './other-storages.js';
export type { ViewMemory } from './registry.js';
export {
  follow,
  isLive,
  offsetOf,
  smallSlots,
  spill,
  spilled,
  storeOf,
  type Strided,
} from './small-views.js';
export { defineConstants, slotOf };

/** An argument as unrolled code reads it, once a flag such as `_isVector3f` has shown which storage it has. */
export interface Unrolled extends Fields, Strided {
  readonly [flag: `_is${string}`]: true | undefined;
  /** Column-major coefficients. */
  readonly _m: number[];
  /** Of a transform: which kind it is, such as an isometry or an affine map. */
  readonly _kind: number;
  readonly _library?: symbol;
  /** `left` times this. Only a class that holds such products has it. */
  _premul?(left: object, out: unknown): unknown;
}

/** Calls the hand-written method that an unrolled one overrides. */
export type Fallback<Name extends string> = (receiver: object, name: Name, ...args: unknown[]) => unknown;

/** The generated part of a quaternion or transform class. */
export interface UnrolledPart {
  readonly Value: Registration['Value'];
  readonly statics: object;
}

/** The methods of a value that set every coefficient. */
export type Filling = Record<'set' | 'setZero' | 'setIdentity', (...args: unknown[]) => Unrolled>;

/** What a generated class hands over when it loads. */
export interface Definition {
  readonly name: string;
  /** Matrix or array. Released generated files pass it under this name. */
  readonly world: DenseKindName;
  readonly scalar: NumericScalar;
  readonly rows: number;
  readonly cols: number;
  /** The class of the values. It has no base class, since a `super` call keeps V8 from removing temporaries. */
  readonly Value: Registration['Value'];
  /** The constructor that users call. */
  readonly Checked: Constructor;
  readonly statics: object;
}

type Method = (this: object, ...args: unknown[]) => unknown;

type MethodsOf<T> = {
  [K in keyof T & string]: T[K] extends (...args: never) => unknown ? K : never;
}[keyof T & string];

/** The methods that the public types give to real matrices or arrays. */
export type MethodName =
  MethodsOf<MatrixApi<'f64', number, number, 'write'>> | MethodsOf<ArrayApi<'f64', number, number, 'write'>>;

/** Calls the generic method that an unrolled one overrides. */
export function generic(
  receiver: object,
  name: MethodName | '_block' | '_segment',
  ...args: unknown[]
): unknown {
  return (genericPrototype((receiver as Dense)._denseKind) as unknown as Record<string, Method>)[name].apply(
    receiver,
    args,
  );
}

/** Calls the generic static that an unrolled one overrides. */
export function genericStatic(constructor: Constructor, name: StaticName, args: ArrayLike<unknown>): Dense {
  return callStatic(REAL_FAMILY, constructor, name, Array.from(args)) as Dense;
}

/** `new` on the generic path, for arguments that the unrolled constructor does not take and for users' subclasses. */
export function instantiate(
  constructor: Constructor,
  target: Constructor | undefined,
  args: ArrayLike<unknown>,
): Dense {
  return constructIn(REAL_FAMILY, constructor, target, args) as Dense;
}

/** The 1x1 product of a row and a column, which has no class of its own. */
export function deliverSingle(row: object, value: number, out: unknown): unknown {
  const { _denseKind: denseKind, scalar } = row as Dense;
  const result = destination('mul', denseKind, shapeOf(scalar, 1, 1, FIXED), out);
  result._store().set(0, 0, value);
  return result;
}

/** For a determinant from cofactors that is zero, tiny or not finite. It stands unless a product may have overflowed or underflowed. */
export function doubtedDeterminant(matrix: object, determinant: number): unknown {
  return isWithinRange((matrix as Dense)._store(), 1e50) ? determinant + 0 : generic(matrix, 'determinant');
}

/** Whether `list` is an array, plain or typed, with `count` elements from `offset` on. */
export function hasRoom(list: ArrayLike<number>, offset: number, count: number): boolean {
  const isList = ArrayBuffer.isView(list) || Array.isArray(list);
  return isList && typeof offset === 'number' && offset >>> 0 === offset && offset + count <= list.length;
}

/** Links a generated class to the generic methods through `first`, registers it, and returns the class that users name. */
function define<Class>(definition: Definition, first: object, constants: object): Class {
  const { name, world, scalar, rows, cols, Value, Checked } = definition;
  const spec = specOf(name, world, scalar, rows, cols);
  defineConstants(Value.prototype, { constructor: Checked, [`_is${name}`]: true, ...constants });
  defineConstants(first, { scalar, rows, cols, size: rows * cols });
  // Before any value is made: V8 prepares a prototype chain for fast access only at its first use.
  Object.setPrototypeOf(first, genericPrototype(spec.denseKind));
  slotOf(world, scalar, rows, cols).loaded ??= { type: Checked, name, Value };
  return defineClass(REAL_FAMILY, spec, Value.prototype, Object.assign(Checked, definition.statics));
}

/** Defines a class that `orthant generate` wrote. Its values keep a packed array. */
export function defineUnrolledClass<Class>(definition: Definition): Class {
  const { scalar, rows, cols } = definition;
  function _store(this: Unrolled): Store {
    return storeOf(scalar, rows, cols, FIXED | OWNER, this._m, 0, 1, rows, undefined);
  }
  return define(definition, definition.Value.prototype, { _store, _shapeTraits: FIXED | OWNER });
}

/** Defines a shipped class. Its values inherit from its small views, as views of all their own coefficients. */
export function defineShippedClass<Class>(
  definition: Definition,
  { prototype, view, names }: ViewClass,
): Class {
  const { world, scalar, rows, cols, Value } = definition;
  const hasFields = rows === 1 || cols === 1;
  // An owner that moves to a typed array is a small view no more.
  function _holdStore(this: Dense, store: Store): void {
    Object.setPrototypeOf(this, Object.getPrototypeOf(prototype))._holdStore(store);
  }
  defineConstants(prototype, { ...names, _holdStore });
  Object.defineProperty(prototype, '_shapeTraits', { writable: true });
  Object.setPrototypeOf(Value.prototype, prototype);
  slotOf(world, scalar, rows, cols).view ??= view;
  const _viewMemory = hasFields ? null : undefined;
  const Class = define<Class>(definition, prototype, {
    _viewStart: 0,
    _rowStep: 1,
    _colStep: rows,
    _shapeTraits: FIXED,
    _viewMemory,
  });
  // V8 chooses how to store the fields from the first value, and fractions make it choose doubles.
  if (scalar !== 'i32') new Value(0.5, 0.5, 0.5, 0.5);
  return Class;
}
