import { Graph } from '../../graph/graph.js';
import { element, liveNodes, valueOfConstant, type Node, type Outcome } from '../../graph/nodes.js';

// V8 does not optimise a function past 60 KB of bytecode, so a long computation is cut into parts.

const OPERATIONS_A_PART = 3000;

/** The longest chain of operations in one part, which bounds the recursion of a schedule. */
const DEPTH_OF_A_PART = 400;

/** An operation, or all the live outcomes of one branch. */
interface Step {
  readonly makes: readonly Node[];
  readonly needs: readonly Node[];
}

/** The steps in the order in which the roots need them. */
function stepsFor(roots: readonly Node[]): Step[] {
  const live = liveNodes(roots);
  const stepOf = (node: Node): Step => {
    if (node.kind !== 'outcome')
      return { makes: [node], needs: node.kind === 'operation' ? node.operands : [] };
    const makes = node.branch.outcomes.filter((outcome) => live.has(outcome));
    return { makes, needs: [node.branch.condition, ...makes.flatMap(({ arms }) => arms)] };
  };
  const [steps, seen] = [[] as Step[], new Set<Node>()];
  const pending: (Node | Step)[] = [...roots].reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    if ('makes' in next) steps.push(next);
    else if (!seen.has(next) && (next.kind === 'operation' || next.kind === 'outcome')) {
      const step = stepOf(next);
      step.makes.forEach((node) => seen.add(node));
      pending.push(step, ...[...step.needs].reverse());
    }
  }
  return steps;
}

function cut(steps: readonly Step[]): Step[][] {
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
  return parts.length > 1 ? parts.filter((part) => part.length > 0) : [];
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
  if (cuts.length === 0) return { parts: [], spillSize: 0, final: (root) => root };
  const handedOn = new Set(roots);
  for (const steps of cuts) {
    const own = new Set(steps.flatMap(({ makes }) => makes));
    for (const node of steps.flatMap(({ needs }) => needs)) if (!own.has(node)) handedOn.add(node);
  }
  const places = new Map<Node, number>();
  const readIn = (graph: Graph, node: Node): Node => {
    if (node.kind === 'constant') return graph.constant(valueOfConstant(node));
    if (node.kind === 'input') return graph.input(node.place, node.type, node.name);
    const place = places.get(node) as number;
    return graph.input(element(spill, place), node.type, `$${place}`);
  };
  const parts = cuts.map((steps) => {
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
    const left = [...copies].filter(([node]) => handedOn.has(node));
    left.forEach(([node]) => places.set(node, places.size));
    return new Map(left.map(([node, copy]) => [places.get(node) as number, copy]));
  });
  const last = new Graph();
  return { parts, spillSize: places.size, final: (root) => readIn(last, root) };
}
