import { Graph, isConstant, type Node, type Operation, type Operator } from '../graph/graph.js';
import { LIMITS } from './limits.js';
import { refusal } from './refusal.js';

function equals(node: Node | undefined, value: number): boolean {
  return node?.kind === 'constant' && node.value === value;
}

export function isMadeBy(node: Node | undefined, ...operators: Operator[]): node is Operation {
  return node?.kind === 'operation' && operators.includes(node.operator);
}

/** A graph that drops known zeros, which differs from IEEE arithmetic for NaN, infinities and the sign of zero. */
export class KernelGraph extends Graph {
  /** The same graph, with the arithmetic of `i32`. */
  readonly integers: Graph;

  constructor(private readonly onRequirement: (condition: Node) => void) {
    super('float');
    const apply = (operator: Operator, ...operands: (Node | number)[]): Node => {
      if (operator === 'mul') return this.apply('imul', ...operands);
      if (operator === 'div') this.require(this.apply('ne', operands[1], 0));
      const result = this.apply(operator, ...operands);
      return ['add', 'sub', 'neg', 'abs', 'div'].includes(operator) ? this.apply('bitOr', result, 0) : result;
    };
    this.integers = Object.assign(Object.create(this) as Graph, { apply, choose: this.choose.bind(this) });
  }

  override require(...conditions: Node[]): void {
    for (const condition of conditions) if (!equals(condition, 1)) this.onRequirement(condition);
  }

  override choose(condition: Node, ifTrue: readonly Node[], ifFalse: readonly Node[]): Node[] {
    this.checkSize();
    if (isMadeBy(condition, 'not')) return this.choose(condition.operands[0], ifFalse, ifTrue);
    const within = (side: number) => (node: Node) =>
      node.kind === 'outcome' && node.branch.condition === condition ? node.arms[side] : node;
    return super.choose(condition, ifTrue.map(within(0)), ifFalse.map(within(1)));
  }

  private checkSize(): void {
    if (this.size > LIMITS.operations) {
      throw refusal(
        `more than ${LIMITS.operations} scalar operations`,
        'leave work this large to the library',
      );
    }
  }

  protected override folded(operator: Operator, operands: readonly Node[]): Node | undefined {
    this.checkSize();
    const [a, b] = operands;
    return super.folded(operator, operands) ?? this.simplified(operator, a, b);
  }

  private simplified(operator: Operator, a: Node, b: Node): Node | undefined {
    switch (operator) {
      case 'add':
        if (equals(a, 0) || equals(b, 0)) return equals(a, 0) ? b : a;
        if (isMadeBy(b, 'neg')) return this.sub(a, b.operands[0]);
        return isMadeBy(a, 'neg') ? this.sub(b, a.operands[0]) : undefined;
      case 'sub':
        if (equals(a, 0) || equals(b, 0)) return equals(b, 0) ? a : this.apply('neg', b);
        return isMadeBy(b, 'neg') ? this.add(a, b.operands[0]) : undefined;
      case 'mul':
        if (equals(a, 0) || equals(b, 0)) return this.constant(0);
        if (equals(a, -1) || equals(b, -1)) return this.apply('neg', equals(a, -1) ? b : a);
        return undefined;
      case 'imul':
        return equals(a, 0) || equals(b, 0) ? this.constant(0) : undefined;
      case 'bitOr':
        return equals(b, 0) && isMadeBy(a, 'bitOr', 'imul') ? a : undefined;
      case 'pow':
        return equals(b, 2) ? this.mul(a, a) : undefined;
      case 'gt':
        return equals(a, 0) && isMadeBy(b, 'abs') ? this.constant(false) : undefined;
      case 'eq':
      case 'ne':
        return isConstant(a, NaN) || isConstant(b, NaN) ? this.constant(operator === 'ne') : undefined;
      case 'not':
        return isMadeBy(a, 'not') ? a.operands[0] : undefined;
      default:
        return undefined;
    }
  }
}
