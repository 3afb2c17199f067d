// A routine that loops or uses buffers, as a list of effects in the order in which they happen. Each has a condition in
// place of an enclosing `if`. All else is pure, and so may be computed anywhere after what it depends on.

import type { Graph } from './graph.js';
import {
  isConstant,
  isMadeBy,
  sourcesOf,
  type Branch,
  type Input,
  type Node,
  type Operation,
} from './nodes.js';

export type ElementType = 'f32' | 'f64' | 'i8' | 'u8' | 'u8c' | 'i16' | 'u16' | 'i32' | 'u32';

/** Where coefficient (i, j) of a matrix is: at `offset + i * rowStep + j * colStep`. No two that are written coincide. */
export interface Strides {
  readonly offset: Node;
  readonly rowStep: Node;
  readonly colStep: Node;
  readonly rows: Node;
  readonly cols: Node;
}

/** A typed array, or a matrix that lies in one. Any two that are passed in may overlap in any way. */
export interface Buffer {
  /** The variable that holds the typed array. */
  readonly array: string;
  readonly element: ElementType;
  /** Of the typed array. */
  readonly length: Node;
  readonly strides?: Strides;
  /** For an array that the twin's file makes, and that so overlaps no other: its expression. */
  readonly initializer?: string;
  /** The elements of one that never changes. */
  readonly table?: readonly number[];
}

export interface Address {
  readonly buffer: Buffer;
  /** In a buffer without strides, `row` is the index and `col` is 0. */
  readonly row: Node;
  readonly col: Node;
  /** In the typed array. */
  readonly index: Node;
  /** Whether an earlier exit has shown it to be in range. If not, a load may give `undefined` and a store do nothing. */
  readonly isChecked: boolean;
}

/** The element at an address, after the effect at time `since` and before any later store that may overwrite it. */
export interface Load extends Operation {
  readonly operator: 'load';
  readonly address: Address;
  readonly since: number;
}

/** A value that an effect gives, which can be read after time `since`. */
export interface Given extends Input {
  readonly since: number;
  /** A carried value within its loop, the same after that loop, or a result of a `step`. */
  readonly role: 'head' | 'after' | 'step';
  /** Whether it may be `undefined`, as an unchecked load may. */
  readonly mayBeMissing: boolean;
}

/** A value that one turn of a loop hands to the next. */
export interface Carried {
  /** Its value at the start of a turn, and once the loop has ended. Both read one variable. */
  readonly head: Given;
  readonly after: Given;
  readonly first: Node;
  /** Its value at the end of a turn. */
  readonly next: Node;
}

interface Timed {
  /** Effects are numbered from 1 as they are recorded. */
  readonly time: number;
  /** Whether it happens, in a turn that has not been left by an earlier `break` or exit. */
  readonly when: Node;
}

export interface Store extends Timed {
  readonly kind: 'store';
  readonly address: Address;
  readonly value: Node;
}

/** Where a loop is in the source: the absolute path, and a line and a column counted from 1. */
export interface Label {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** Repeats its body until a `break`. The loop's own test is the first of those. */
export interface Loop extends Timed {
  readonly kind: 'loop';
  readonly carried: readonly Carried[];
  readonly body: readonly Effect[];
  /** Whether a turn computes with values whose type asks for doubles, such as a `Vector3d`. */
  readonly needsDoubles: boolean;
  /** The time at which it has ended. */
  readonly end: number;
  readonly label: Label;
}

export interface Break extends Timed {
  readonly kind: 'break';
  /** The value of each of the loop's `carried`, in their order. */
  readonly values: readonly Node[];
}

/** That `start` and `count` are whole, not negative, and have a sum of at most `size`. */
export interface Range {
  readonly start: Node;
  readonly count: Node;
  readonly size: Node;
}

/** A rare case. No exit writes to a buffer. */
export interface Exit extends Timed {
  /**
   * A `step` has the library do one call, and goes on unless that throws. Its results are used only where it has
   * happened, as one arm of a branch. A `throw` throws, or before any store hands the call to the plain function.
   */
  readonly kind: 'step' | 'throw';
  /** For a check of bounds: it happens where `reach` holds and one of the ranges does not. */
  readonly bounds?: { readonly reach: Node; readonly ranges: readonly Range[] };
}

export type Effect = Store | Loop | Break | Exit;

export function isLoad(node: Node): node is Load {
  return isMadeBy(node, 'load');
}

export function isGiven(node: Node): node is Given {
  return node.kind === 'input' && 'since' in node;
}

/** Whether a number may be `undefined`, read past the end of a typed array. Arithmetic turns that into NaN. */
export function mayBeMissing(node: Node): boolean {
  const found = new Set([node]);
  for (const each of found) if (each.kind === 'outcome') each.arms.forEach((arm) => found.add(arm));
  return [...found].some((each) =>
    isLoad(each) ? !each.address.isChecked : isGiven(each) && each.mayBeMissing,
  );
}

export function definedness(graph: Graph, node: Node): Node {
  return mayBeMissing(node) ? graph.apply('defined', node) : graph.constant(true);
}

/** Whether all the ranges fit. */
export function fitsOf(graph: Graph, ranges: readonly Range[]): Node {
  const tests = ranges.flatMap(({ start, count, size }) => {
    if (isConstant(start, 0) && count === size) return [];
    const isWhole = (node: Node): Node => graph.apply('eq', graph.apply('shiftRightUnsigned', node, 0), node);
    const end = isConstant(start, 0) ? count : graph.add(start, count);
    return [isWhole(start), isWhole(count), graph.apply('le', end, size)];
  });
  return graph.reduce('and', [graph.constant(true), ...tests]);
}

const times = new WeakMap<Node | Branch, number>();

/** The time of the last effect that a value depends on. One with time 0 can be computed on entry. */
export function timeOf(root: Node): number {
  // It does not recurse, since a long sum is a deep tree.
  const pending: (Node | Branch)[] = [root];
  for (let next = pending.at(-1); next; next = pending.at(-1)) {
    const unknown = times.has(next) ? [] : sourcesOf(next).filter((source) => !times.has(source));
    if (unknown.length > 0) pending.push(...unknown);
    else if (!times.has(pending.pop() as Node)) {
      const own = 'since' in next ? (next as Given).since : 0;
      times.set(next, Math.max(own, ...sourcesOf(next).map((source) => times.get(source) as number)));
    }
  }
  return times.get(root) as number;
}

/** The effects, and those in their loops at any depth. */
export function allEffects(effects: readonly Effect[]): Effect[] {
  return effects.flatMap((effect) =>
    effect.kind === 'loop' ? [effect, ...allEffects(effect.body)] : effect,
  );
}

export function storesIn(effects: readonly Effect[]): Store[] {
  return allEffects(effects).filter((effect) => effect.kind === 'store');
}

/** The conditions that must all hold for this one to. */
export function conjunctsOf(condition: Node): Node[] {
  if (condition.kind === 'constant' && condition.value) return [];
  return isMadeBy(condition, 'and') ? condition.operands.flatMap(conjunctsOf) : [condition];
}

/** `root` with each node that `replace` knows put in its place. Loads are not entered. */
export function substituted(graph: Graph, root: Node, replace: (node: Node) => Node | undefined): Node {
  const known = new Map<Node, Node>();
  const rebuilt = (node: Node): Node => {
    if (node.kind === 'outcome')
      return graph.select(visit(node.branch.condition), visit(node.arms[0]), visit(node.arms[1]));
    if (node.kind !== 'operation' || isLoad(node)) return node;
    return graph.for(node.type === 'i32' ? 'i32' : 'f64').apply(node.operator, ...node.operands.map(visit));
  };
  const visit = (node: Node): Node => {
    if (!known.has(node)) known.set(node, replace(node) ?? rebuilt(node));
    return known.get(node) as Node;
  };
  return visit(root);
}
