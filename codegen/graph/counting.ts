// Loops whose number of turns is known when they start.

import { substituted, timeOf, type Carried, type Loop } from './effects.js';
import type { Graph } from './graph.js';
import { linearOf } from './linear.js';
import { isMadeBy, type Node } from './nodes.js';

export function isInvariant(node: Node, loop: Loop): boolean {
  return timeOf(node) < loop.time;
}

/** What each turn adds to a carried value, if that is always the same. */
export function stepOf(graph: Graph, { head, next }: Carried, loop: Loop): Node | undefined {
  const { terms } = linearOf(next);
  const isSteady =
    terms.get(head) === 1 && [...terms.keys()].every((x) => x === head || isInvariant(x, loop));
  return isSteady
    ? substituted(graph, next, (node) => (node === head ? graph.constant(0) : undefined))
    : undefined;
}

/** A loop whose own test compares a counter with an end that does not change. */
export interface Count {
  readonly counter: Carried;
  /** Whole, and not 0. */
  readonly step: number;
  /** How many turns pass that test: none unless it is positive. It is right only where `start` is whole. */
  readonly turns: Node;
  /** The side of the test that counts, in the first turn. */
  readonly start: Node;
  /** The test is `moving operator end`, and each turn adds `pace` to `moving`. */
  readonly test: { moving: Node; operator: 'lt' | 'le' | 'gt' | 'ge'; end: Node; pace: number };
}

const MIRRORED = { lt: 'gt', le: 'ge', gt: 'lt', ge: 'le' } as const;

export function countOf(graph: Graph, loop: Loop): Count | undefined {
  const [first] = loop.body;
  if (first?.kind !== 'break' || !isMadeBy(first.when, 'not')) return undefined;
  const [test] = first.when.operands;
  if (!isMadeBy(test, 'lt', 'le', 'gt', 'ge')) return undefined;
  if (!first.values.every((value, k) => value === loop.carried[k].head)) return undefined;
  const isMirrored = isInvariant(test.operands[0], loop);
  const [moving, end] = isMirrored ? [...test.operands].reverse() : test.operands;
  const written = test.operator as keyof typeof MIRRORED;
  const operator = isMirrored ? MIRRORED[written] : written;
  const changing = [...linearOf(moving).terms].filter(([term]) => !isInvariant(term, loop));
  const counter = loop.carried.find(({ head }) => head === changing[0]?.[0]);
  const step = counter && stepOf(graph, counter, loop);
  if (changing.length !== 1 || !isInvariant(end, loop) || !counter || step?.kind !== 'constant')
    return undefined;
  const pace = step.value * changing[0][1];
  if (!Number.isInteger(step.value) || Math.sign(pace) !== (operator.startsWith('l') ? 1 : -1))
    return undefined;
  const start = substituted(graph, moving, (node) => (node === counter.head ? counter.first : undefined));
  const paces = graph.div(graph.sub(end, start), pace);
  const turns = operator.endsWith('t')
    ? graph.apply('ceil', paces)
    : graph.add(graph.apply('floor', paces), 1);
  return { counter, step: step.value, turns, start, test: { moving, operator, end, pace } };
}
