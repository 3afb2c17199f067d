// Sorts the values that one turn hands to the next, by how four turns at a time can do without them.

import { stepOf } from '../graph/counting.js';
import { conjunctsOf, isGiven, type Carried, type Loop } from '../graph/effects.js';
import type { Graph } from '../graph/graph.js';
import { isBoolean, isMadeBy, liveNodes, type Node } from '../graph/nodes.js';
import { Obstacle } from './obstacle.js';

/** A value to which each turn adds the same. */
export interface Steady {
  readonly carried: Carried;
  readonly step: Node;
}

export interface Term {
  readonly when: Node;
  readonly value: Node;
}

/** `pmin` is `if (x < least) least = x`, which passes over NaN. Booleans are reduced as 0 and 1. */
export type Reducer = 'add' | 'min' | 'max' | 'pmin' | 'pmax';

export interface Reduction {
  readonly carried: Carried;
  readonly reducer: Reducer;
  readonly terms: readonly Term[];
}

export interface CarriedValues {
  readonly steady: readonly Steady[];
  readonly reductions: readonly Reduction[];
  /** The heads of the best so far in a search, and of what is kept with it. They seldom change. */
  readonly records: readonly Node[];
  /** Where one of those does. Such a turn is left to JavaScript. */
  readonly isRecordBroken: Node;
  /** Whether some are only ever overwritten. JavaScript then does the last turn. */
  readonly hasScratch: boolean;
}

/** A value as lanes have it: they leave to JavaScript each turn in which the library does a step. */
export function withoutSteps(node: Node): Node {
  const side =
    node.kind === 'outcome' ? node.arms.findIndex((arm) => isGiven(arm) && arm.role === 'step') : -1;
  return node.kind === 'outcome' && side >= 0 ? withoutSteps(node.arms[1 - side]) : node;
}

/** A function of nodes as lanes have them, which works out each result once. */
export function remembered<Result>(make: (node: Node) => Result): (node: Node) => Result {
  const known = new Map<Node, Result>();
  return (node) => {
    if (!known.has(node)) known.set(node, make(withoutSteps(node)));
    return known.get(node) as Result;
  };
}

/** The carried value as a reduction, if no term depends on the total so far. */
function reductionOf(graph: Graph, carried: Carried): Reduction | undefined {
  const { head } = carried;
  const totals = new Set<Node>([head]);
  for (const node of [...liveNodes([carried.next])].sort((a, b) => a.id - b.id)) {
    const sources =
      node.kind === 'outcome'
        ? [node.branch.condition, ...node.arms]
        : 'operands' in node
          ? node.operands
          : [];
    if (sources.some((source) => totals.has(source))) totals.add(node);
  }
  const reducers = new Set<Reducer>();
  const known = new Map<Node, Term[] | undefined>([[head, []]]);
  const always = graph.constant(true);

  const extended = (total: Node, reducer: Reducer, value: Node, when = always): Term[] | undefined => {
    const terms = totals.has(value) || totals.has(when) ? undefined : termsOf(total);
    reducers.add(reducer);
    return terms && [...terms, { when, value }];
  };
  const flagged = (total: Node, value: boolean, when: Node): Term[] | undefined =>
    extended(total, value ? 'pmax' : 'pmin', graph.constant(+value), when);

  /** `x < total ? x : total`, and the like, with any further conditions. */
  const compared = (condition: Node, x: Node, total: Node): Term[] | undefined => {
    const test = conjunctsOf(condition).find((part) => totals.has(part));
    if (!isMadeBy(test, 'lt', 'le', 'gt', 'ge') || ![x, total].every((side) => test.operands.includes(side)))
      return undefined;
    const others = conjunctsOf(condition).filter((part) => part !== test);
    const isLeast = test.operator.startsWith('l') === (test.operands[0] === x);
    return extended(total, isLeast ? 'pmin' : 'pmax', x, graph.reduce('and', [always, ...others]));
  };

  const chosen = (condition: Node, given: readonly Node[]): Term[] | undefined => {
    // `a || b` may come as `a ? a : b`.
    const arms = given.map((arm, side) => (arm === condition ? graph.constant(side === 0) : arm));
    const conditions = [condition, graph.apply('not', condition)];
    const side = arms.findIndex((arm) => arm.kind === 'constant' && isBoolean(arm));
    if (side >= 0) {
      const [value, other] = [arms[side] === always, arms[1 - side]];
      if (!totals.has(condition)) return flagged(other, value, conditions[side]);
      // As `total || other` and `total && other` are.
      return value === (side === 0)
        ? flagged(condition, value, value ? other : graph.apply('not', other))
        : undefined;
    }
    if (totals.has(condition)) return compared(condition, arms[0], arms[1]);
    const [a, b] = arms.map(termsOf);
    if (!a || !b) return undefined;
    const own = (terms: Term[], others: Term[], test: Node): Term[] =>
      terms
        .filter((term) => !others.includes(term))
        .map(({ when, value }) => ({ when: graph.apply('and', test, when), value }));
    return [
      ...a.filter((term) => b.includes(term)),
      ...own(a, b, conditions[0]),
      ...own(b, a, conditions[1]),
    ];
  };

  const analysed = (node: Node): Term[] | undefined => {
    if (node.kind === 'outcome') return chosen(node.branch.condition, node.arms);
    if (node.kind !== 'operation' || node.type === 'i32') return undefined;
    const { operator, operands } = node;
    if (operator === 'fround') return termsOf(operands[0]);
    if (operator === 'sub') return extended(operands[0], 'add', graph.apply('neg', operands[1]));
    const [total, other] = totals.has(operands[0]) ? operands : [...operands].reverse();
    if (operator === 'or') return flagged(total, true, other);
    if (operator === 'and') return flagged(total, false, graph.apply('not', other));
    const isReducer = operator === 'add' || operator === 'min' || operator === 'max';
    return isReducer ? extended(total, operator, other) : undefined;
  };
  const termsOf = (node: Node): Term[] | undefined => {
    if (!known.has(node)) known.set(node, totals.has(node) ? analysed(withoutSteps(node)) : undefined);
    return known.get(node);
  };

  const terms = termsOf(carried.next);
  return terms && reducers.size === 1 ? { carried, reducer: [...reducers][0], terms } : undefined;
}

/** Where a turn may change the value. */
function changeOf(graph: Graph, { head, next }: Carried): Node {
  const known = new Map<Node, Node>([[head, graph.constant(false)]]);
  const visit = (node: Node): Node => {
    if (node.kind !== 'outcome') return known.get(node) ?? graph.constant(true);
    if (!known.has(node))
      known.set(node, graph.select(node.branch.condition, visit(node.arms[0]), visit(node.arms[1])));
    return known.get(node) as Node;
  };
  return visit(next);
}

export const DEPENDENT = 'a turn needs a value from the turn before, other than a counter';

/** `used` are the values that the effects of a turn use, after the loop's own test. */
export function carriedValuesOf(graph: Graph, loop: Loop, used: readonly Node[]): CarriedValues {
  const read = liveNodes([...used, ...loop.carried.map(({ next }) => next)]);
  const [steady, reductions, others]: [Steady[], Reduction[], Carried[]] = [[], [], []];
  for (const carried of loop.carried.filter(({ head }) => read.has(head))) {
    const step = stepOf(graph, carried, loop);
    const reduction = !step && reductionOf(graph, carried);
    if (step) steady.push({ carried, step });
    else if (reduction) reductions.push(reduction);
    else others.push(carried);
  }
  const deciding = liveNodes(others.map((carried) => changeOf(graph, carried)));
  const sought = reductions.filter(({ carried }) => deciding.has(carried.head));
  const records = [...others, ...sought.map(({ carried }) => carried)];
  const changes = records.map((carried) => changeOf(graph, carried));
  if (changes.some((change) => !records.some(({ head }) => liveNodes([change]).has(head))))
    throw new Obstacle(DEPENDENT);
  return {
    steady,
    reductions: reductions.filter((reduction) => !sought.includes(reduction)),
    records: records.map(({ head }) => head),
    isRecordBroken: graph.reduce('or', [graph.constant(false), ...changes]),
    hasScratch: loop.carried.some(({ head }) => !read.has(head)),
  };
}
