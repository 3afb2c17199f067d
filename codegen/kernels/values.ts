import type { ts } from 'ts-morph';
import type { NumericScalar } from '../../src/core/scalar.js';
import type { Symbolic } from '../algebra/symbolic.js';
import type { Address, Buffer } from '../graph/effects.js';
import { isBoolean, type Node } from '../graph/nodes.js';
import type { Import } from './sources/specifiers.js';
import { className, isComposite, isTransformation, type ValueType } from './value-types.js';
import { Refusal, refusal } from './refusal.js';

// What expressions evaluate to while a kernel is read. A number or a boolean is a node of the graph.

/** The module constant that a cell belongs to. It hears of each read, and no write is allowed. */
export interface Owner {
  readonly name: string;
  read(cell: Cell): Value;
}

/** One object or another, as a run-time test went. */
export interface Choice<T> {
  readonly condition: Node;
  readonly sides: readonly [T, T];
}

/** A plain object or array that a kernel is given. At run time it may have more fields than are known here. */
export interface ExternalObject {
  readonly path: readonly string[];
  readonly fields: Fields;
  /** Whether it is module state, and not part of an argument. */
  readonly isState: boolean;
  isSpread: boolean;
  /** The keys that the kernel has taken it not to have. */
  readonly missing: Set<string>;
}

/** A variable, a field or a coefficient. What has been written to it since is in the machine's state. */
export class Cell {
  owner: Owner | undefined;
  /** Of a variable, what the source calls it. */
  name?: string;
  /** Whether any path has read it, and whether any has written it. */
  isRead = false;
  isWritten = false;

  constructor(
    public initial: Value,
    /** How many cells were made before it. */
    readonly birth: number,
  ) {}
}

/** A coefficient in a buffer. Reading it is a load, and writing it a store. */
export class BufferCell extends Cell {
  constructor(
    readonly address: Address,
    readonly scalar: NumericScalar,
  ) {
    super(undefined, -1);
  }
}

/** One cell or another, as a run-time test went. Reading and writing it does both, under that test. */
export class EitherCell {
  constructor(
    readonly condition: Node,
    readonly sides: readonly [CellRef, CellRef],
  ) {}
}

export type CellRef = Cell | EitherCell;

/** The cells that a reference may be. */
export function leavesOf(place: CellRef): Cell[] {
  const places = new Set([place]);
  for (const each of places) if (each instanceof EitherCell) each.sides.forEach((side) => places.add(side));
  return [...places].filter((each) => each instanceof Cell);
}

/** A matrix, an array, a quaternion or a transform. A view shares cells with its parent. */
export class SymbolicMatrix {
  choice?: Choice<SymbolicMatrix>;
  /** For a view that one call with constant numbers makes: its parent, and the text of that call. */
  view?: { readonly parent: SymbolicMatrix; readonly call: string };

  constructor(
    readonly valueType: ValueType,
    /** Column-major. */
    readonly cells: readonly CellRef[],
    readonly isReadOnly = false,
  ) {}
}

/** A plain object, or with `isList` a plain array, whose keys are then its indices. */
export class Fields {
  choice?: Choice<Fields>;
  isFrozen = false;
  /** The length of a list that the kernel has made. Its cells past that are not in use. */
  lengthCell?: CellRef;
  /** Whether it is a side of some choice, which has copied its cells, so that it can gain no more. */
  isChosen = false;
  /** Whether `argMin` or `argMax` gave it. It is easily taken for an index. */
  isExtremum = false;
  /** The external objects that it is or was spread from, each with the test under which that is so. */
  externals: ReadonlyMap<ExternalObject, Node> = new Map();

  constructor(
    readonly cells: ReadonlyMap<string, CellRef>,
    readonly isList = false,
  ) {}
}

/** A value that is there only where a run-time test holds. */
export class Optional {
  constructor(
    readonly isPresent: Node,
    /** What it is where it is there. */
    readonly value: Value,
    /** Whether it is `null` elsewhere, and not `undefined`. */
    readonly isNull: Node,
  ) {}
}

/** What a loop goes through: whether there is an item at a place, and that item as it is now. */
export interface Sequence {
  has(k: number): Node;
  at(k: number): Value;
}

/** Items whose number is known only at run time. */
export interface Series {
  readonly length: Node;
  item(index: Node): Value;
}

/** The elements of a buffer that a typed array is: all of them, or a `subarray`. */
export interface Run {
  readonly buffer: Buffer;
  readonly start: Node;
  readonly length: Node;
  /** The expression for the real array. */
  readonly spelled: readonly Part[];
}

/** The names that a twin's file has for what it imports or declares. Each is added when first asked for. */
export interface ModuleNames {
  runtime(name: string): string;
  imported(from: 'orthant', name: string): string;
  exported(imported: Import): string;
  layout(valueType: ValueType): string;
  declare(name: string, initializer: string): void;
}

/** A piece of an expression in a twin: a value, text, or a name that is needed only if the expression is. */
export type Part = Node | string | ((module: ModuleNames) => string);

/** A value that is no data: a function, a class, a namespace or a structured view. Its parts say what can be done with it. */
export class Builtin {
  constructor(
    readonly name: string,
    readonly parts: {
      call?(args: readonly Value[]): Value;
      construct?(args: readonly Value[]): Value;
      member?(name: string): Value;
      items?(): Value[];
      sequence?(): Sequence;
      /** For a string that depends on run-time tests: each word that it may be, and when. */
      readonly words?: ReadonlyMap<string, Node>;
      readonly series?: Series;
      /** For a typed array: itself, and its elements at any index. */
      readonly run?: Run;
      readonly elements?: { get(index: Node): Value; set(index: Node, value: Value): void };
      /** For a typed array or a dynamic matrix: when the kernel made it, or 0. */
      readonly madeAt?: number;
      /** Whether it is sure to be another object than that one. */
      differsFrom?(other: Builtin): boolean;
      /** The expression for the real object, where a twin has to call the library. */
      spelled?(): readonly Part[] | undefined;
      /** Whether an argument of `call` may be `Optional`. A function of the user's needs no such mark. */
      readonly takesMissing?: boolean;
      /** For what can stand in a product: all its coefficients. */
      dense?(): Symbolic;
      /** What it is a view of, and how the library makes it from that. */
      readonly view?: { readonly parent: SymbolicMatrix; derive(parent: never): unknown };
      /** For a function of the user's: its code, and the variable that each name in it keeps from outside. */
      readonly closure?: { readonly node: ts.Node; find(name: ts.Identifier): Cell | undefined };
      /** The library's own object, where that does not depend on run-time values. */
      readonly real?: unknown;
    },
  ) {}
}

/** A value that a kernel may pass around but not use, such as a string field of an argument. */
export class Unusable {
  constructor(readonly reason: string) {}
}

/** What a list holds past its end. Since that is never read, it merges with any value to give that value. */
export const UNSET = new Unusable('an item past the end of an array; check the index');

export type Value =
  Node | string | undefined | null | Optional | SymbolicMatrix | Fields | Builtin | Unusable;

export function isNode(value: Value): value is Node {
  return typeof value === 'object' && value !== null && 'id' in value;
}

export function usable(value: Value): Value {
  if (value instanceof Unusable) throw new Refusal(value.reason);
  return value;
}

export function describe(value: Value): string {
  if (isNode(value)) return isBoolean(value) ? 'a boolean' : 'a number';
  if (value instanceof SymbolicMatrix) {
    const { category, scalar, rows, cols } = value.valueType;
    if (isComposite(value.valueType))
      return `${/^A/.test(className(value.valueType)) ? 'an' : 'a'} ${className(value.valueType)}`;
    return isTransformation(value.valueType) ? `a ${category}` : `a ${rows}x${cols} ${scalar} ${category}`;
  }
  if (value instanceof Fields) return value.isList ? 'a plain array' : 'an object';
  if (value instanceof Builtin) return value.name;
  if (value instanceof Optional) return `${describe(value.value)} that may be missing`;
  return typeof value === 'string' ? 'a string' : String(usable(value));
}

export function asNumber(value: Value, use: string): Node {
  if (isNode(value) && !isBoolean(value)) return value;
  throw refusal(`${use} got ${describe(value)}`, 'give it a number');
}

/** A size, an index or a bound, which must not depend on the kernel's arguments. */
export function asKnown(value: Value, use: string): number {
  const node = asNumber(value, use);
  if (node.kind === 'constant') return node.value;
  throw refusal(`${use} depends on a run-time value`, 'use a constant, or choose among constants with `if`');
}

export function callable(name: string, call: (args: readonly Value[]) => Value): Builtin {
  return new Builtin(name, { call });
}

export function invoke(callee: Value, args: readonly Value[]): Value {
  if (callee instanceof Builtin && callee.parts.call) return callee.parts.call(args);
  throw refusal(`a call of ${describe(callee)}`, 'call a function, or use `new` with a class');
}
