// Checks of bounds that can be made once, on entry, for every turn of the loops around them. Where one fails the plain
// function runs, and throws at the same item.

import { countOf, stepOf } from '../../graph/counting.js';
import { fitsOf, substituted, timeOf, type Effect, type Exit, type Loop } from '../../graph/effects.js';
import type { Graph } from '../../graph/graph.js';
import { isMadeBy, liveNodes, type Node } from '../../graph/nodes.js';

/** A loop all of whose turns are known on entry. */
interface Steady {
  readonly runs: Node;
  /** What must be whole for the rest to be right. */
  readonly start: Node;
  /** The first value and the step of each carried value that moves steadily, by its head. */
  readonly steps: ReadonlyMap<Node, readonly [first: Node, step: Node]>;
  readonly lastTurn: Node;
}

function isEarly(...nodes: Node[]): boolean {
  return nodes.every((node) => timeOf(node) === 0);
}

function steadyOf(graph: Graph, loop: Loop): Steady | undefined {
  const count = countOf(graph, loop);
  // A loop that may end early may well have a bound past the end of its buffers.
  const endsEarly = loop.body.filter(({ kind }) => kind === 'break').length > 1;
  if (!count || endsEarly || !isEarly(count.turns, loop.when)) return undefined;
  const steps = loop.carried.flatMap((carried) => {
    const step = stepOf(graph, carried, loop);
    return step && isEarly(step, carried.first) ? [[carried.head, [carried.first, step]] as const] : [];
  });
  const runs = graph.apply('and', loop.when, graph.apply('gt', count.turns, 0));
  return { runs, start: count.start, steps: new Map(steps), lastTurn: graph.sub(count.turns, 1) };
}

/** For a value that is affine in each counter, the values known on entry that it is made of. Else `undefined`. */
function partsOf(node: Node, loops: readonly Steady[]): Node[] | undefined {
  if (isEarly(node)) return [node];
  const moving = loops.find(({ steps }) => steps.has(node))?.steps.get(node);
  if (moving) return [...moving];
  if (!isMadeBy(node, 'add', 'sub', 'neg', 'mul') || node.type !== 'f64') return undefined;
  if (node.operator === 'mul' && !node.operands.some((operand) => isEarly(operand))) return undefined;
  const parts = node.operands.map((operand) => partsOf(operand, loops));
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** What shows on entry that a check passes in every turn. An affine index is extreme in a first or a last turn. */
function entryCheck(
  graph: Graph,
  { reach, ranges }: NonNullable<Exit['bounds']>,
  loops: readonly Steady[],
): Node | undefined {
  const parts = ranges.map(({ start, count, size }) =>
    isEarly(count, size) ? partsOf(start, loops) : undefined,
  );
  if (!isEarly(reach) || !parts.every((part) => part !== undefined)) return undefined;
  const isWhole = (node: Node): Node =>
    node.type === 'i32' ? graph.constant(true) : graph.apply('eq', graph.apply('bitOr', node, 0), node);
  const wholes = [...parts.flat(), ...loops.map(({ start }) => start)].map(isWhole);
  if (wholes.includes(graph.constant(false))) return undefined;
  let corners = [fitsOf(graph, ranges)];
  for (const { steps, lastTurn } of loops) {
    if (![...liveNodes(corners)].some((node) => steps.has(node))) continue;
    const inTurn = (corner: Node, turn: Node): Node =>
      substituted(graph, corner, (node) => {
        const [first, step] = steps.get(node) ?? [];
        return first && step && graph.add(first, graph.mul(step, turn));
      });
    corners = corners.flatMap((corner) => [graph.constant(0), lastTurn].map((turn) => inTurn(corner, turn)));
  }
  const isReached = graph.reduce('and', [reach, ...loops.map(({ runs }) => runs)]);
  const check = graph.apply(
    'or',
    graph.apply('not', isReached),
    graph.reduce('and', [...new Set([...wholes, ...corners])]),
  );
  return check === graph.constant(false) ? undefined : check;
}

/** The effects without the checks that `require` has been told of in their place. */
export function withEntryChecks(
  graph: Graph,
  effects: readonly Effect[],
  require: (condition: Node) => void,
  loops: readonly Steady[] = [],
): Effect[] {
  return effects.flatMap((effect): Effect | [] => {
    if (effect.kind === 'loop') {
      const steady = steadyOf(graph, effect);
      return steady
        ? { ...effect, body: withEntryChecks(graph, effect.body, require, [...loops, steady]) }
        : effect;
    }
    const check = 'bounds' in effect && effect.bounds && entryCheck(graph, effect.bounds, loops);
    if (!check) return effect;
    require(check);
    return [];
  });
}
