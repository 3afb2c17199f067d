// What JavaScript works out for the lanes, in doubles: the numbers that it hands them, and whether they may run at all.

import { NUMBERS_AT } from '../../src/runtime/lanes-layout.js';
import { isInvariant } from '../graph/counting.js';
import { substituted, type Loop } from '../graph/effects.js';
import type { Graph } from '../graph/graph.js';
import { isMadeBy, type Node } from '../graph/nodes.js';
import type { Steady } from './carried.js';
import { LEAST_NORMAL, type Comparison } from './reals.js';
import type { Pointer, Value, Values } from './values.js';

export const LARGEST_FLOAT = 2 ** 128 - 2 ** 104;

export class Entry {
  readonly numbers: Node[] = [];
  readonly checks = new Set<Node>();

  constructor(
    readonly graph: Graph,
    private readonly values: Values,
    private readonly loop: Loop,
    private readonly turns: Node,
    private readonly steady: readonly Steady[],
  ) {}

  isInvariant(node: Node): boolean {
    return isInvariant(node, this.loop);
  }

  steadyOf(head: Node): Steady | undefined {
    return this.steady.find(({ carried }) => carried.head === head);
  }

  /** A value of the steady ones alone, as it is in the first turn. */
  first(node: Node): Node {
    return substituted(this.graph, node, (part) =>
      this.isInvariant(part) ? part : this.steadyOf(part)?.carried.first,
    );
  }

  requireWhole(node: Node): void {
    const { graph } = this;
    if (node.type !== 'i32') this.checks.add(graph.apply('eq', graph.apply('floor', node), node));
  }

  /** Requires a magnitude below `limit`, in every turn, of a value that grows by `pace` in each. */
  requireWithin(node: Node, pace: Node, limit: number): void {
    const { graph } = this;
    const first = this.first(node);
    for (const end of [first, graph.add(first, graph.mul(pace, this.turns))])
      this.checks.add(graph.apply('lt', graph.apply('abs', end), limit));
  }

  /** Whether rounding to `f32` neither overflows nor underflows. */
  isInRange(node: Node): Node {
    const { graph } = this;
    const size = graph.apply('abs', node);
    const isNormal = graph.apply(
      'and',
      graph.apply('ge', size, LEAST_NORMAL),
      graph.apply('le', size, LARGEST_FLOAT),
    );
    return graph.apply('or', isNormal, graph.apply('eq', graph.apply('fround', node), node));
  }

  /** What each turn adds to an index, if that is always the same whole number. */
  paceOf(node: Node): Node | undefined {
    const { graph } = this;
    if (this.isInvariant(node)) return graph.constant(0);
    const steady = this.steadyOf(node);
    if (steady) for (const part of [steady.carried.first, steady.step]) this.requireWhole(part);
    if (node.kind !== 'operation') return steady?.step;
    const [a, b] = node.operands;
    if (
      isMadeBy(node, 'shiftLeft', 'bitOr') &&
      b.kind === 'constant' &&
      (node.operator === 'shiftLeft' || b.value === 0)
    ) {
      const [pace, factor] = [this.paceOf(a), 2 ** (b.value & 31)];
      if (!pace) return undefined;
      this.requireWhole(this.first(a));
      this.requireWithin(a, pace, 2 ** 31 / factor);
      return graph.mul(pace, factor);
    }
    if (node.type !== 'f64' || !['add', 'sub', 'neg', 'mul'].includes(node.operator)) return undefined;
    const fixed = node.operands.find((operand) => this.isInvariant(operand));
    if (node.operator === 'mul' && (!fixed || (fixed.kind === 'constant' && !Number.isInteger(fixed.value))))
      return undefined;
    const paces = node.operands.map((operand) =>
      node.operator === 'mul' && operand === fixed ? fixed : this.paceOf(operand),
    );
    if (!paces.every((pace) => pace !== undefined)) return undefined;
    if (fixed) this.requireWhole(fixed);
    return graph.apply(node.operator, ...paces);
  }

  /** Where the binary finds a number. */
  placeOf(node: Node): Pointer {
    if (!this.numbers.includes(node)) this.numbers.push(node);
    return [this.values.scalar(NUMBERS_AT), 8 * this.numbers.indexOf(node)];
  }

  /** The number, rounded to `f32`, in every lane. */
  float(node: Node): Value {
    const { values } = this;
    if (node.kind === 'constant') return values.vector(node.value);
    return values.float(
      'splat',
      values.apply('f32.demote_f64', [values.load('f64.load', this.placeOf(node))]),
    );
  }

  /** `node | 0`, as a scalar. */
  scalar(node: Node): Value {
    const { values } = this;
    const wrapped = this.graph.apply('bitOr', node, 0);
    if (wrapped.kind === 'constant') return values.scalar(wrapped.value);
    return values.apply('i32.trunc_sat_f64_s', [values.load('f64.load', this.placeOf(wrapped))]);
  }

  /** The least float that is not below a number. */
  private ceiling(node: Node): Node {
    const { graph } = this;
    const near = graph.apply('fround', node);
    // A little over half the gap to the next float rounds up to that.
    const nudge = graph.apply('max', graph.mul(graph.apply('abs', near), 1.25 * 2 ** -24), 2 ** -149);
    const next = graph.select(
      graph.apply('eq', near, -Infinity),
      graph.constant(-LARGEST_FLOAT),
      graph.add(near, nudge),
    );
    return graph.select(graph.apply('lt', near, node), next, near);
  }

  /** A number that, rounded to `f32`, compares with every float on its left just as `node` does. */
  threshold(operator: Comparison, node: Node): Node {
    const { graph } = this;
    if (node.type === 'f32') return node;
    if (operator === 'lt' || operator === 'ge') return this.ceiling(node);
    if (operator === 'gt' || operator === 'le')
      return graph.apply('neg', this.ceiling(graph.apply('neg', node)));
    return graph.select(graph.apply('eq', graph.apply('fround', node), node), node, graph.constant(NaN));
  }
}
