import type { Operator } from './operators.js';

export type NodeType = 'f64' | 'f32' | 'i32' | 'boolean';

/** The element `offset` of an array, counted from the value of the variable `start` if there is one. */
export interface Element {
  readonly kind: 'element';
  readonly array: string;
  readonly start?: string;
  readonly offset: number;
  /** In SIMD code, how many consecutive elements it covers. Without that, a load fills every lane with the one element. */
  readonly lanes?: number;
}

/** Where a value is loaded from or stored to. */
export type Place =
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'field'; readonly object: string; readonly field: string }
  | Element;

interface Typed {
  /** Nodes are numbered as they are made, so each comes after those that it is computed from. */
  readonly id: number;
  readonly type: NodeType;
}

/** A number, whose type is `f64` even where a narrower one holds it, or a boolean as 0 or 1. */
export interface Constant extends Typed {
  readonly kind: 'constant';
  readonly value: number;
}

export interface Input extends Typed {
  readonly kind: 'input';
  readonly place: Place;
  /** What to call the local that holds it, if it needs one. */
  readonly name?: string;
}

export interface Operation extends Typed {
  readonly kind: 'operation';
  readonly operator: Operator;
  readonly operands: readonly Node[];
}

/** An `if` and its `else`, each of which computes one value for each of the outcomes. */
export interface Branch {
  readonly kind: 'branch';
  readonly condition: Node;
  readonly outcomes: readonly Outcome[];
}

/** A value that depends on which way a branch went. */
export interface Outcome extends Typed {
  readonly kind: 'outcome';
  readonly branch: Branch;
  /** The value if the condition holds, and if it does not. */
  readonly arms: readonly [Node, Node];
}

export type Node = Constant | Input | Operation | Outcome;

export function variable(name: string): Place {
  return { kind: 'variable', name };
}

export function element(array: string, offset: number, start?: string): Element {
  return { kind: 'element', array, start, offset };
}

export function isBoolean(node: Node): boolean {
  return node.type === 'boolean';
}

export function valueOfConstant(node: Constant): number | boolean {
  return isBoolean(node) ? node.value === 1 : node.value;
}

export function isConstant(node: Node | undefined, value: number): boolean {
  return node?.kind === 'constant' && Object.is(node.value, value);
}

export function isMadeBy(node: Node | undefined, ...operators: Operator[]): node is Operation {
  return node?.kind === 'operation' && operators.includes(node.operator);
}

/** What a node is computed from. */
export function sourcesOf(item: Node | Branch): readonly (Node | Branch)[] {
  if (item.kind === 'branch') return [item.condition];
  if (item.kind === 'outcome') return [item.branch, ...item.arms];
  return item.kind === 'operation' ? item.operands : [];
}

/** The roots, and all that they are computed from. */
export function liveNodes(roots: readonly Node[]): Set<Node> {
  const live = new Set<Node | Branch>(roots);
  for (const item of live) for (const source of sourcesOf(item)) live.add(source);
  return new Set([...live].filter((item) => item.kind !== 'branch'));
}
