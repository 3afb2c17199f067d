import { Graph } from '../../graph/graph.js';
import {
  element,
  sourcesOf,
  valueOfConstant,
  type Branch,
  type Constant,
  type Node,
  type Outcome,
} from '../../graph/nodes.js';

// V8 does not optimise a function past 60 KB of bytecode, so a long computation is cut into parts.

const OPERATIONS_A_PART = 3000;

/** The longest chain of operations in one part, which bounds the recursion of a schedule. */
const DEPTH_OF_A_PART = 400;

/** An operation, or all the live outcomes of one branch. */
export interface Step {
  readonly makes: readonly Node[];
  readonly needs: readonly Node[];
}

/** The steps in the order in which the roots need them, short of the values that are `known`. */
export function stepsFor(roots: readonly Node[], known: Pick<Set<Node>, 'has'> = new Set()): Step[] {
  const live = new Set<Node | Branch>(roots);
  for (const item of live)
    if (item.kind === 'branch' || !known.has(item)) sourcesOf(item).forEach((source) => live.add(source));
  const stepOf = (node: Node): Step => {
    if (node.kind !== 'outcome')
      return { makes: [node], needs: node.kind === 'operation' ? node.operands : [] };
    const makes = node.branch.outcomes.filter((outcome) => live.has(outcome) && !known.has(outcome));
    return { makes, needs: [node.branch.condition, ...makes.flatMap(({ arms }) => arms)] };
  };
  const [steps, seen] = [[] as Step[], new Set<Node>()];
  const pending: (Node | Step)[] = [...roots].reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    if ('makes' in next) steps.push(next);
    else if (!seen.has(next) && !known.has(next) && (next.kind === 'operation' || next.kind === 'outcome')) {
      const step = stepOf(next);
      step.makes.forEach((node) => seen.add(node));
      pending.push(step, ...[...step.needs].reverse());
    }
  }
  return steps;
}

export function cut(steps: readonly Step[]): Step[][] {
  const parts: Step[][] = [[]];
  let [size, depths] = [0, new Map<Node, number>()];
  for (const step of steps) {
    const depth = 1 + step.needs.reduce((deepest, node) => Math.max(deepest, depths.get(node) ?? 0), 0);
    parts[parts.length - 1].push(step);
    step.makes.forEach((node) => depths.set(node, depth));
    size += step.makes.length;
    if (size < OPERATIONS_A_PART && depth < DEPTH_OF_A_PART) continue;
    parts.push([]);
    [size, depths] = [0, new Map()];
  }
  return parts.filter((part) => part.length > 0);
}

/** A constant or an input in another graph, or else a value that was left at `place` in `array`. */
export function readAgain(graph: Graph, node: Node, array: string, place: number | undefined): Node {
  if (place !== undefined) return graph.input(element(array, place), node.type, `$${place}`);
  if (node.kind === 'input') return graph.input(node.place, node.type, node.name);
  return graph.constant(valueOfConstant(node as Constant));
}

/** What the steps make, in a graph of its own. `readIn` gives there each value that they take from outside. */
export function copiesOf(
  steps: readonly Step[],
  readIn: (graph: Graph, node: Node) => Node,
): Map<Node, Node> {
  const [graph, copies] = [new Graph(), new Map<Node, Node>()];
  const copyOf = (node: Node): Node => copies.get(node) ?? readIn(graph, node);
  for (const { makes } of steps) {
    const [first] = makes;
    const arm = (side: number): Node[] => makes.map((outcome) => copyOf((outcome as Outcome).arms[side]));
    const made =
      first.kind === 'operation'
        ? [
            graph
              .for(first.type === 'i32' ? 'i32' : 'f64')
              .apply(first.operator, ...first.operands.map(copyOf)),
          ]
        : graph.choose(copyOf((first as Outcome).branch.condition), arm(0), arm(1));
    made.forEach((copy, k) => copies.set(makes[k], copy));
  }
  return copies;
}

export interface Split {
  /** For each part, the values that it leaves in the spill, by place. */
  readonly parts: readonly ReadonlyMap<number, Node>[];
  readonly spillSize: number;
  /** A root as the function that calls the parts then reads it. */
  final(root: Node): Node;
}

/** Cuts the computation of `roots` into parts that hand values on through the array `spill`. A short one has none. */
export function split(roots: readonly Node[], spill: string): Split {
  const cuts = cut(stepsFor(roots));
  if (cuts.length <= 1) return { parts: [], spillSize: 0, final: (root) => root };
  const handedOn = new Set(roots);
  for (const steps of cuts) {
    const own = new Set(steps.flatMap(({ makes }) => makes));
    for (const node of steps.flatMap(({ needs }) => needs)) if (!own.has(node)) handedOn.add(node);
  }
  const places = new Map<Node, number>();
  const readIn = (graph: Graph, node: Node): Node => readAgain(graph, node, spill, places.get(node));
  const parts = cuts.map((steps) => {
    const copies = copiesOf(steps, readIn);
    const left = [...copies].filter(([node]) => handedOn.has(node));
    left.forEach(([node]) => places.set(node, places.size));
    return new Map(left.map(([node, copy]) => [places.get(node) as number, copy]));
  });
  const last = new Graph();
  return { parts, spillSize: places.size, final: (root) => readIn(last, root) };
}
