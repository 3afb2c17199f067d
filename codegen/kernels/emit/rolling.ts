// Turns stores that are alike but for their elements back into loops.

import { range } from '../../algebra/symbolic.js';
import { Graph } from '../../graph/graph.js';
import { element, valueOfConstant, type Element, type Node } from '../../graph/nodes.js';
import { define, loop, store, type Statement } from '../../graph/statements.js';
import type { Names } from '../names.js';

/** A short expression. Those of one `shape` differ only in their leaves. */
export interface Pattern {
  readonly root: Node;
  readonly shape: string;
  readonly leaves: readonly Node[];
}

const MOST_LEAVES = 8;
const MOST_DEPTH = 10;

/** Fewer turns than this are written out. */
const FEWEST_TURNS = 4;

/** A loop does several stores in a turn, as many as the first of these that leaves none over. */
const STORES_A_TURN = [6, 5, 4, 7, 3, 2];

function operandsOf(node: Node): readonly Node[] {
  if (node.kind === 'outcome') return [node.branch.condition, ...node.arms];
  return node.kind === 'operation' ? node.operands : [];
}

/** The pattern of a value, if it is short. `leafOf` says where a node that is not to be looked into will be. */
export function patternOf(root: Node, leafOf: (node: Node) => string | undefined): Pattern | undefined {
  const leaves: Node[] = [];
  let isShort = true;
  const shapeOf = (node: Node, depth: number): string => {
    isShort &&= depth <= MOST_DEPTH && leaves.length < MOST_LEAVES;
    if (!isShort || node.kind === 'constant') return `#${node.id}`;
    const leaf = leafOf(node);
    if (leaf !== undefined) return `${leaves.push(node)} ${node.type} ${leaf}`;
    const operands = operandsOf(node).map((operand) => shapeOf(operand, depth + 1));
    return `${node.type} ${node.kind === 'operation' ? node.operator : 'select'}(${operands.join()})`;
  };
  const shape = shapeOf(root, 0);
  return isShort ? { root, shape, leaves } : undefined;
}

/** The pattern's expression in another graph, with these values for its leaves. */
function rebuilt(graph: Graph, { root, leaves }: Pattern, values: readonly Node[]): Node {
  let next = 0;
  const copyOf = (node: Node): Node => {
    if (node.kind === 'constant') return graph.constant(valueOfConstant(node));
    if (node === leaves[next]) return values[next++];
    const operands = operandsOf(node).map(copyOf);
    if (node.kind !== 'operation') return graph.select(operands[0], operands[1], operands[2]);
    return graph.for(node.type === 'i32' ? 'i32' : 'f64').apply(node.operator, ...operands);
  };
  return copyOf(root);
}

/** Nested loops. Each place starts at its offset, and moves by its step at each turn of a level, the innermost first. */
interface Nest {
  readonly offsets: readonly number[];
  readonly levels: readonly { readonly turns: number; readonly steps: readonly number[] }[];
}

/** Joins neighbours that have the same levels, and lie evenly apart, under one more level. */
function joined(nests: readonly Nest[]): Nest[] {
  const gapAfter = (k: number): number[] | undefined => {
    const [a, b] = [nests[k], nests[k + 1]];
    const areAlike = b && JSON.stringify(a.levels) === JSON.stringify(b.levels);
    return areAlike ? b.offsets.map((offset, place) => offset - a.offsets[place]) : undefined;
  };
  const result: Nest[] = [];
  for (let first = 0, turns: number; first < nests.length; first += turns) {
    const [steps, { offsets, levels }] = [gapAfter(first), nests[first]];
    for (turns = 1; steps && gapAfter(first + turns - 1)?.join() === steps.join();) turns++;
    if (turns < FEWEST_TURNS && levels.length === 0) turns = 1;
    result.push({ offsets, levels: steps && turns > 1 ? [...levels, { turns, steps }] : levels });
  }
  return result;
}

/** The names of counters and indices. */
export interface LoopNames {
  readonly counters: readonly string[];
  readonly indices: readonly string[];
}

export function loopNames(names: Names): LoopNames {
  const indices = Array.from({ length: MOST_LEAVES + 1 }, (_, k) => names.pick(`at${k}`));
  return { counters: [names.pick('i'), names.pick('j')], indices };
}

/** Statements for stores of one pattern, in any order. Each is given as its target, and then where its leaves are. */
export function rolled(
  pattern: Pattern,
  stores: readonly (readonly Element[])[],
  { counters, indices }: LoopNames,
): Statement[] {
  const single = stores.map((places) => ({ offsets: places.map(({ offset }) => offset), levels: [] }));
  return joined(joined(single)).flatMap(({ offsets, levels }) => {
    const graph = new Graph();
    const named = new Map<Node, string>();
    const startOf = (place: number): string | undefined => {
      const terms = levels.flatMap(({ steps }, level) =>
        steps[place] ? graph.for('i32').mul(graph.variable(counters[level], 'i32'), steps[place]) : [],
      );
      if (terms.length === 0) return undefined;
      const start = graph.for('i32').reduce('add', terms);
      if (start.kind === 'input' && start.place.kind === 'variable') return start.place.name;
      if (!named.has(start)) named.set(start, indices[named.size]);
      return named.get(start);
    };
    const starts = offsets.map((_, place) => startOf(place));
    const storeAt = (turn: number): Statement => {
      const [target, ...sources] = stores[0].map(({ array }, k) =>
        element(array, offsets[k] + turn * (levels[0]?.steps[k] ?? 0), starts[k]),
      );
      const loads = sources.map((source, k) => graph.input(source, pattern.leaves[k].type));
      return store(target, rebuilt(graph, pattern, loads));
    };
    const together = STORES_A_TURN.find((count) => levels[0]?.turns % count === 0) ?? 1;
    const body = [...[...named].map(([start, name]) => define(name, start)), ...range(together).map(storeAt)];
    return levels.reduce(
      (inner, { turns }, level) => [loop(counters[level], turns, inner, level === 0 ? together : 1)],
      body,
    );
  });
}
