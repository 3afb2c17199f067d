// The two places where a formula that is sound in doubles would lose most digits of `f32`, and this can be foreseen.

import { CLEAR_SHARES } from '../algebra/squares.js';
import { substituted } from '../graph/effects.js';
import { isBoolean, isMadeBy, type Node, type Operation } from '../graph/nodes.js';
import type { Entry } from './entry.js';

/** Lanes take a determinant or a pivot that is at least this share of its bound, and so keep five digits. */
const LANE_SHARE = 1e-2;

/** The constants by which formulas test a share, its square or its inverse square, and those that lanes use for them. */
const STRICTER = new Map(
  Object.values(CLEAR_SHARES).flatMap((share) =>
    [1, 2, -2].map((power) => [+(share ** power).toPrecision(1), LANE_SHARE ** power] as const),
  ),
);

/** The condition of an exit, or the same with the shares of lanes, if that differs. */
export function stricter(entry: Entry, condition: Node): Node {
  const { graph } = entry;
  const strict = substituted(graph, condition, (node) => {
    if (node.type === 'i32' || (isBoolean(node) && entry.isInvariant(node))) return node;
    if (!isMadeBy(node, 'mul', 'lt')) return undefined;
    const operands = node.operands.map((x) => (x.kind === 'constant' && STRICTER.get(x.value)) || x);
    return operands.some((x) => typeof x === 'number') ? graph.apply(node.operator, ...operands) : undefined;
  });
  return graph.apply('or', condition, strict);
}

/** The part of a value that no turn changes, and the sum of the magnitudes of its terms. */
type Offset = readonly [sum: Node, size: Node];

/** A sum may be this many times smaller than its terms. */
export const MOST_CANCELLED = 256;

/** Finds sums in which large offsets cancel, as in `x + origin - camera`. An earlier sum will have lost the digits of `x`. */
export class Offsets {
  private readonly known = new Map<Node, Offset | undefined>();

  constructor(private readonly entry: Entry) {}

  private analysed(node: Node): Offset | undefined {
    const { entry } = this;
    const { graph } = entry;
    if (entry.isInvariant(node)) return [node, graph.apply('abs', node)];
    if (node.type !== 'f64' || !isMadeBy(node, 'add', 'sub', 'neg', 'mul', 'div')) return undefined;
    const { operator, operands } = node;
    const [a, b] = operands.map((operand) => this.of(operand));
    const negated = (own: Offset | undefined): Offset | undefined =>
      own && [graph.apply('neg', own[0]), own[1]];
    if (operator === 'neg') return negated(a);
    const isSum = operator === 'add' || operator === 'sub';
    if (!a || !b) return isSum ? (a ?? (operator === 'sub' ? negated(b) : b)) : undefined;
    const isLinear = isSum || operands.slice(operator === 'div' ? 1 : 0).some((x) => entry.isInvariant(x));
    return isLinear
      ? [graph.apply(operator, a[0], b[0]), graph.apply(isSum ? 'add' : operator, a[1], b[1])]
      : undefined;
  }

  private of(node: Node): Offset | undefined {
    if (!this.known.has(node)) this.known.set(node, this.analysed(node));
    return this.known.get(node);
  }

  /** Whether they cancel in this sum. JavaScript can tell before the loop. */
  cancelIn(node: Operation): Node {
    const { graph } = this.entry;
    const offset = node.operands.every((operand) => this.of(operand)) && this.of(node);
    if (!offset) return graph.constant(false);
    const allowed = graph.mul(graph.apply('max', graph.apply('abs', offset[0]), 1), MOST_CANCELLED);
    return graph.apply('gt', offset[1], allowed);
  }
}
