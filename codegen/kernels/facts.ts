// What can be told of a run-time value while generating.

import { isLoad } from '../graph/effects.js';
import { isMadeBy, type Node } from '../graph/nodes.js';
import { evaluate } from '../graph/operators.js';

/** Whether `claim` is sure to hold wherever `premise` does, as far as their `and`, `or`, `not` and branches show. */
export function implies(premise: Node, claim: Node): boolean {
  // Supposes that the claim fails, and sees whether the premise then does.
  const known = new Map<Node, boolean | undefined>([[claim, false]]);
  if (isMadeBy(claim, 'not')) known.set(claim.operands[0], true);
  const worked = (node: Node): boolean | undefined => {
    if (node.kind === 'constant') return node.value === 1;
    if (node.kind === 'outcome') {
      const [test, a, b] = [node.branch.condition, ...node.arms].map(truth);
      return test === undefined ? (a === b ? a : undefined) : test ? a : b;
    }
    if (!isMadeBy(node, 'and', 'or', 'not')) return undefined;
    const parts = node.operands.map(truth);
    if (node.operator === 'not') return parts[0] === undefined ? undefined : !parts[0];
    const deciding = node.operator === 'or';
    return parts.includes(deciding) ? deciding : parts.includes(undefined) ? undefined : !deciding;
  };
  const truth = (node: Node): boolean | undefined => {
    if (!known.has(node)) known.set(node, worked(node));
    return known.get(node);
  };
  return claim.kind === 'constant' ? claim.value === 1 : truth(premise) === false;
}

/** How many values of one node are kept track of. */
const MOST_VALUES = 1024;

const valueLists = new WeakMap<Node, readonly number[] | undefined>();

function listValues(node: Node): readonly number[] | undefined {
  if (node.kind === 'constant') return [node.value];
  if ((node.kind !== 'outcome' && node.kind !== 'operation') || isLoad(node as Node)) return undefined;
  const mask = isMadeBy(node, 'bitAnd') && node.operands.find(({ kind }) => kind === 'constant');
  if (mask && mask.kind === 'constant' && mask.value >= 0 && mask.value < MOST_VALUES)
    return Array.from({ length: mask.value + 1 }, (_, k) => k & mask.value);
  const lists: (readonly number[])[] = [];
  for (const source of node.kind === 'outcome' ? node.arms : node.operands) {
    const list = possibleValues(source);
    if (!list) return undefined;
    lists.push(list);
  }
  if (node.kind === 'outcome') return lists.flat();
  if (lists.reduce((count, { length }) => count * length, 1) > MOST_VALUES) return undefined;
  return lists
    .reduce<number[][]>((rows, list) => rows.flatMap((row) => list.map((value) => [...row, value])), [[]])
    .map((row) => Number(evaluate(node.operator, node.type === 'i32' ? 'i32' : 'f64', row)));
}

/** All that a number may be, in rising order, where it is computed from constants and tests alone. */
export function possibleValues(node: Node): readonly number[] | undefined {
  if (!valueLists.has(node)) {
    const list = listValues(node);
    // A set does not tell -0 from 0, though what is computed from them may.
    const isUsable = list?.every((value) => Number.isFinite(value) && !Object.is(value, -0));
    const distinct = [...new Set(list)].sort((a, b) => a - b);
    valueLists.set(node, isUsable && distinct.length <= MOST_VALUES ? distinct : undefined);
  }
  return valueLists.get(node);
}
