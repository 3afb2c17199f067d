import { timeOf } from '../graph/effects.js';
import { Graph } from '../graph/graph.js';
import {
  isBoolean,
  isConstant,
  isMadeBy,
  valueOfConstant,
  type Node,
  type NodeType,
  type Operation,
} from '../graph/nodes.js';
import { resultType, type Operator } from '../graph/operators.js';
import { checkLimit, MOST_NODES } from './limits.js';

function equals(node: Node | undefined, value: number): boolean {
  return node?.kind === 'constant' && node.value === value;
}

/** Whether a value is sure not to be -0, so that adding 0 to it changes nothing. It looks only a few operations deep. */
function isNeverNegativeZero(node: Node, depth = 4): boolean {
  if (node.kind === 'constant') return !isConstant(node, -0);
  if (node.type === 'i32' && node.kind === 'operation') return true;
  if (node.kind !== 'operation' || depth === 0) return false;
  const { operator, operands } = node;
  if (operator === 'add') return operands.some((term) => isNeverNegativeZero(term, depth - 1));
  if (operator === 'sub') return isNeverNegativeZero(operands[0], depth - 1);
  return operator === 'mul' ? operands[0] === operands[1] : operator === 'abs';
}

/**
 * A graph that drops products with known zeros from their sums, which differs from IEEE arithmetic for NaN, infinities
 * and the sign of zero. Any other zero is kept: `0 - x` is not `-x` where `x` is 0, and `Math.atan2` shows it.
 */
export class KernelGraph extends Graph {
  /** The constants 0 and -0 as products give them, apart from the zeros that were written. */
  private readonly zeroProducts = [0, -0].map((value, k) =>
    this.intern(`zero product ${k}`, (id) => ({ kind: 'constant', id, type: 'f64', value })),
  );

  override readonly isFused = true;

  /** How many operations were asked for once the graph was too large. An object, so that `for` shares it. */
  private readonly skipped = { count: 0 };

  /** Such a kernel is not fused. It is read on only for the structure of its result, and makes no more operations. */
  get isTooLarge(): boolean {
    return this.kept > MOST_NODES;
  }

  /** Stands for every run-time value of its type, in a graph that is too large. */
  private unknown(type: NodeType): Node {
    checkLimit('operations', this.size + ++this.skipped.count);
    return this.variable(`unknown ${type}`, type);
  }

  /** Shared with the graphs for other scalars. */
  private readonly counts = { operations: 0, discarded: 0 };

  /** How many nodes there are, without those of attempts that were given up. */
  get kept(): number {
    return this.size - this.counts.discarded;
  }

  set kept(count: number) {
    this.counts.discarded = this.size - count;
  }

  /** How many operations on run-time values have been asked for, new or not. */
  get operations(): number {
    return this.counts.operations;
  }

  set operations(count: number) {
    this.counts.operations = count;
  }

  constructor(private readonly onRequirement: (condition: Node) => void) {
    super();
  }

  override require(...conditions: Node[]): void {
    for (const condition of conditions) if (!equals(condition, 1)) this.onRequirement(condition);
  }

  override choose(condition: Node, ifTrue: readonly Node[], ifFalse: readonly Node[]): Node[] {
    if (this.isTooLarge && condition.kind !== 'constant')
      return ifTrue.map((a, k) => (a === ifFalse[k] ? a : this.unknown(isBoolean(a) ? 'boolean' : 'f64')));
    if (isMadeBy(condition, 'not')) return this.choose(condition.operands[0], ifFalse, ifTrue);
    const within = (side: number) => (node: Node) =>
      node.kind === 'outcome' && node.branch.condition === condition ? node.arms[side] : node;
    const [a, b] = [ifTrue.map(within(0)), ifFalse.map(within(1))];
    // A written zero and an equal product are one constant, and need no branch.
    const plain = (nodes: Node[], others: Node[]): Node[] =>
      nodes.map((node, k) =>
        node.kind === 'constant' && node !== others[k] ? this.constant(valueOfConstant(node)) : node,
      );
    const [first, second] = [plain(a, b), plain(b, a)];
    // The outcomes of a branch are computed together, so those that wait for different effects get one each.
    const times = first.map((node, k) => Math.max(timeOf(condition), timeOf(node), timeOf(second[k])));
    const chosen: Node[] = [];
    for (const time of new Set(times)) {
      const places = [...times.keys()].filter((k) => times[k] === time);
      const [x, y] = [first, second].map((side) => places.map((k) => side[k]));
      super.choose(condition, x, y).forEach((node, k) => (chosen[places[k]] = node));
    }
    return chosen;
  }

  protected override folded(operator: Operator, operands: readonly Node[]): Node | undefined {
    checkLimit('operations', this.size);
    const [a, b] = operands;
    const exact = super.folded(operator, operands);
    if (!exact) {
      this.counts.operations++;
      const simpler = this.simplified(operator, a, b);
      return simpler ?? (this.isTooLarge ? this.unknown(resultType(operator, this.arithmetic)) : undefined);
    }
    const isOfProducts = operator === 'mul' || operands.every((x) => this.zeroProducts.includes(x));
    const isZero = operands.every(({ kind }) => kind === 'constant') && equals(exact, 0) && !isBoolean(exact);
    return isZero && isOfProducts ? this.zeroProducts[+isConstant(exact, -0)] : exact;
  }

  /** Whether `zero + other` may be taken for `other`. */
  private vanishesBeside(zero: Node, other: Node): boolean {
    if (this.zeroProducts.includes(zero) || isConstant(zero, -0)) return true;
    return isConstant(zero, 0) && (this.arithmetic === 'i32' || isNeverNegativeZero(other));
  }

  private simplified(operator: Operator, a: Node, b: Node): Node | undefined {
    // The negation of an integer wraps, and so cannot be merged into a sum of floats.
    const isNegation = (node: Node): node is Operation =>
      isMadeBy(node, 'neg') && node.type === this.arithmetic;
    switch (operator) {
      case 'add':
        if (this.vanishesBeside(a, b)) return b;
        if (this.vanishesBeside(b, a)) return a;
        if (isNegation(b)) return this.sub(a, b.operands[0]);
        return isNegation(a) ? this.sub(b, a.operands[0]) : undefined;
      case 'sub':
        if (this.zeroProducts.includes(b)) return a;
        return isNegation(b) ? this.add(a, b.operands[0]) : undefined;
      case 'mul':
        if (equals(a, 0) || equals(b, 0)) return this.zeroProducts[0];
        if (equals(a, -1) || equals(b, -1)) return this.apply('neg', equals(a, -1) ? b : a);
        return undefined;
      case 'imul':
        return equals(a, 0) || equals(b, 0) ? this.constant(0) : undefined;
      case 'pow':
        return equals(b, 2) ? this.mul(a, a) : undefined;
      case 'gt':
        return equals(a, 0) && isMadeBy(b, 'abs') && b.type !== 'i32' ? this.constant(false) : undefined;
      case 'eq':
      case 'ne':
        return isConstant(a, NaN) || isConstant(b, NaN) ? this.constant(operator === 'ne') : undefined;
      default:
        return undefined;
    }
  }
}
