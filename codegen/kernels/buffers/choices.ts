// One buffer or another, as run-time tests go. Each use of such a value is made once for each buffer, under its test.

import type { Graph } from '../../graph/graph.js';
import { isConstant, type Node } from '../../graph/nodes.js';
import type { Machine } from '../machine.js';
import { Builtin, type Value } from '../values.js';

/** Each buffer with the test under which it is meant. Exactly one test holds. */
export type Cases = ReadonlyMap<Builtin, Node>;

export class BufferChoice extends Builtin {
  constructor(readonly cases: Cases) {
    super('a buffer that a run-time test has chosen', {});
  }
}

/** The cases of a typed array, of a dynamic matrix, or of a choice of those. */
export function casesOf(graph: Graph, value: Value): Cases | undefined {
  if (value instanceof BufferChoice) return value.cases;
  const isBuffer = value instanceof Builtin && value.parts.madeAt !== undefined;
  return isBuffer ? new Map([[value, graph.constant(true)]]) : undefined;
}

export function choiceOf(cases: Iterable<readonly [Builtin, Node]>): Builtin {
  const possible = [...cases].filter(([, test]) => !isConstant(test, 0));
  return possible.length === 1 ? possible[0][0] : new BufferChoice(new Map(possible));
}

/** The choice between two buffers, if both values are such. `select` chooses between two tests. */
export function eitherBuffer(
  graph: Graph,
  a: Value,
  b: Value,
  select: (a: Node, b: Node) => Node,
): Builtin | undefined {
  const [first, second, never] = [casesOf(graph, a), casesOf(graph, b), graph.constant(false)];
  if (!first || !second) return undefined;
  const buffers = [...new Set([...first.keys(), ...second.keys()])];
  return choiceOf(buffers.map((each) => [each, select(first.get(each) ?? never, second.get(each) ?? never)]));
}

/** What `use` gives of values of which none is a choice. */
export function withEachBuffer(
  machine: Machine,
  values: readonly Value[],
  use: (values: readonly Value[]) => Value,
): Value {
  const choice = values.find((value) => value instanceof BufferChoice);
  if (!choice) return use(values);
  const from = ([[buffer, test], ...others]: readonly (readonly [Builtin, Node])[]): Value => {
    const chosen = values.map((value) => (value === choice ? buffer : value));
    const own = (): Value => withEachBuffer(machine, chosen, use);
    return others.length > 0 ? machine.fork(test, own, () => from(others)) : own();
  };
  return from([...choice.cases]);
}

/** Whether two values are the same buffer, where that can be told. */
export function areSameBuffer(graph: Graph, a: Value, b: Value): Node | undefined {
  const [first, second] = [casesOf(graph, a), casesOf(graph, b)];
  if (!first || !second) return undefined;
  for (const one of first.keys())
    for (const other of second.keys()) if (one !== other && !one.parts.differsFrom?.(other)) return undefined;
  const matches = [...first].map(([each, test]) =>
    graph.apply('and', test, second.get(each) ?? graph.constant(false)),
  );
  return graph.reduce('or', matches);
}
