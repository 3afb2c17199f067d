// The operands of fused kernels: their types, and where their coefficients are.

import { denseKindNamed } from '../core/classes/dense-kinds.js';
import { Dense } from '../core/classes/dense.js';
import { slotOf, type Slot } from '../core/classes/registry.js';
import { destination } from '../core/classes/results.js';
import type { Scalar } from '../core/scalar.js';
import { FIXED, OWNER, type Shape } from '../core/shape.js';
import type { Store } from '../core/storage/store.js';
import { isPacked, isTyped, PERMANENT, StridedStore, type Fields } from '../core/storage/strided.js';
import { compositeStore, type CompositeCategory, type NumberField, type VectorField } from './composites.js';

type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

/** A list of doubles whose literal indices count as present, whatever the compiler's options. */
export type Doubles = Record<Digit | `${Digit}${Digit}` | `${Digit}${Digit}${Digit}`, number> &
  Record<number, number>;

/** An operand as fused code reads it, once a flag such as `_isVector3f` has shown which storage it has. */
export interface Stored extends Fields, Readonly<Record<VectorField, Fields>>, Record<NumberField, number> {
  readonly [flag: `_is${string}`]: true | undefined;
  readonly _m: Doubles;
  readonly _kind: number;
  readonly _planes: Doubles;
}

/** The type of a parameter of a function, without `undefined`. */
export type ParameterOf<F, K extends number> = F extends (...args: infer All) => unknown
  ? NonNullable<All[K]>
  : never;

/** The type of an operand, as `layoutOf` describes it. */
export class Layout implements Shape {
  readonly traits = FIXED;
  readonly flag: `_is${string}`;
  readonly slot: Slot;

  constructor(
    readonly name: string,
    readonly category: 'matrix' | 'array' | 'quaternion' | 'transform' | CompositeCategory,
    readonly scalar: Scalar,
    readonly rows: number,
    readonly cols: number,
    readonly kind: number | undefined,
    /** Of a composite, which has no slot. */
    readonly Class?: new () => object,
  ) {
    this.flag = `_is${name}`;
    this.slot = slotOf(category === 'array' ? category : 'matrix', scalar, rows, cols);
  }

  get isDense(): boolean {
    return this.category === 'matrix' || this.category === 'array';
  }

  get hasFields(): boolean {
    const size = this.rows * this.cols;
    return (
      !this.Class && this.scalar !== 'bool' && (this.rows === 1 || this.cols === 1) && size > 1 && size <= 4
    );
  }
}

/** Describes an operand. `name` is that of its generated class, and `kind` that of a transform. */
export function layoutOf(
  name: string,
  category: Layout['category'],
  scalar: Scalar,
  rows: number,
  cols: number,
  kind?: number,
): Layout {
  return new Layout(name, category, scalar, rows, cols, kind);
}

/** Describes a rotation or a shape that is made of vectors and numbers, `size` in all. */
export function compositeLayoutOf(
  Class: new () => object,
  category: CompositeCategory,
  scalar: Scalar,
  size: number,
): Layout {
  return new Layout(Class.name, category, scalar, size, 1, undefined, Class);
}

/** `count` zeros. */
export function doubles(count: number): Doubles {
  return new Float64Array(count) as unknown as Doubles;
}

/** Whether a piece of module state is still an object. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Whether a piece of module state is still a plain array of this length. */
export function isList(value: unknown, length: number): value is unknown[] {
  return Array.isArray(value) && value.length === length;
}

function isDenseOf(value: unknown, { category, scalar, rows, cols }: Layout): value is Dense {
  return (
    value instanceof Dense &&
    value._denseKind.name === category &&
    value.scalar === scalar &&
    value.rows === rows &&
    value.cols === cols
  );
}

/** The column-major coefficients of a fixed value on the generic path, if it owns them. A large one has a typed array. */
export function packedIn(value: unknown, layout: Layout): Doubles | undefined {
  const store = (value as Dense | null | undefined)?._held;
  const isWhole = store?.traits === (FIXED | OWNER) && isDenseOf(value, layout);
  return isWhole && (isPacked(store) || isTyped(store)) ? (store.data as unknown as Doubles) : undefined;
}

/** `out`, checked to suit a matrix or an array of this layout, or else a new one. */
export function denseDestination(op: string, layout: Layout, out: unknown): Dense {
  return destination(op, denseKindNamed(layout.category as 'matrix'), layout, out);
}

/** A new matrix or array of zeros, or a new composite. */
export function blankOf<T>(layout: Layout): T {
  if (layout.Class) return new layout.Class() as T;
  const { loaded } = layout.slot;
  return (loaded ? new loaded.Value(0, 0, 0, 0) : denseDestination(layout.name, layout, undefined)) as T;
}

/** The coefficients of a value that has this layout, however it is stored. */
export function storeOf(value: unknown, layout: Layout): Store | undefined {
  if (layout.isDense) return isDenseOf(value, layout) ? value._store() : undefined;
  const stored = value as Stored | null | undefined;
  if (layout.Class)
    return stored?.[layout.flag] && compositeStore(stored, layout.category as CompositeCategory, layout);
  return stored?.[layout.flag] && stored._kind === layout.kind ? directStore(stored, layout) : undefined;
}

/** The coefficients of a value that fused code can read. */
export function directStore(value: Stored, { scalar, rows, cols, hasFields }: Layout): Store {
  return hasFields
    ? new StridedStore('fields', scalar, rows, cols, FIXED, value, 0, 1, rows, PERMANENT)
    : new StridedStore(
        'packed',
        scalar,
        rows,
        cols,
        FIXED,
        value._m as unknown as number[],
        0,
        1,
        rows,
        PERMANENT,
      );
}
