import { COMMUTATIVE, evaluate, isTest, type Domain, type Operator } from './operators.js';

export type { Domain, Operator };

export interface Constant {
  readonly kind: 'constant';
  readonly id: number;
  readonly value: number;
  readonly isBoolean: boolean;
}

export interface Input {
  readonly kind: 'input';
  readonly id: number;
  /** The expression that reads it. */
  readonly source: string;
  /** The local that holds it, where it is read more than once. */
  readonly name: string;
  readonly isBoolean: boolean;
}

export interface Operation {
  readonly kind: 'operation';
  readonly id: number;
  readonly operator: Operator;
  readonly operands: readonly Node[];
}

/** An `if` and its `else`, each of which computes one value for each of the outcomes. */
export interface Branch {
  readonly condition: Node;
  readonly outcomes: readonly Outcome[];
}

/** A value that depends on which way a branch went. */
export interface Outcome {
  readonly kind: 'outcome';
  readonly id: number;
  readonly branch: Branch;
  /** The value if the condition holds, and if it does not. */
  readonly arms: readonly [Node, Node];
  readonly isBoolean: boolean;
}

export type Node = Constant | Input | Operation | Outcome;

export function valueOfConstant({ value, isBoolean }: Constant): number | boolean {
  return isBoolean ? value === 1 : value;
}

export function isBoolean(node: Node): boolean {
  return node.kind === 'operation' ? isTest(node.operator) : node.isBoolean;
}

export function isConstant(node: Node | undefined, value: number): boolean {
  return node?.kind === 'constant' && Object.is(node.value, value);
}

/** Scalar expressions, each made once. Folding never changes a result, not even for NaN or -0. */
export class Graph {
  private readonly nodes = new Map<string, Node>();

  /** The conditions under which the formulas built so far are right. Code that uses them must test these first. */
  readonly requirements: Node[] = [];

  constructor(readonly domain: Domain) {}

  /** How many nodes have been made, needed or not. */
  get size(): number {
    return this.nodes.size;
  }

  protected intern(key: string, make: (id: number) => Node): Node {
    const node = this.nodes.get(key) ?? make(this.nodes.size);
    this.nodes.set(key, node);
    return node;
  }

  constant(given: number | boolean): Node {
    return this.intern(Object.is(given, -0) ? '-0' : String(given), (id) => ({
      kind: 'constant',
      id,
      value: Number(given),
      isBoolean: typeof given === 'boolean',
    }));
  }

  input(source: string, name: string = source, isBoolean = false): Node {
    return this.intern(`read ${source}`, (id) => ({ kind: 'input', id, source, name, isBoolean }));
  }

  protected folded(operator: Operator, operands: readonly Node[]): Node | undefined {
    const [a, b] = operands;
    if (operands.every((operand) => operand.kind === 'constant')) {
      return this.constant(
        evaluate(
          operator,
          this.domain,
          operands.map(({ value }) => value),
        ),
      );
    }
    if (operator === 'and' || operator === 'or') {
      const [known, other] = a.kind === 'constant' ? [a, b] : [b, a];
      if (known.kind === 'constant') return isConstant(known, operator === 'and' ? 1 : 0) ? other : known;
      if (a === b) return a;
    }
    if (operator === 'fround' && a.kind === 'operation' && a.operator === 'fround') return a;
    if (operator === 'neg' && a.kind === 'operation' && a.operator === 'neg') return a.operands[0];
    if ((operator === 'mul' || operator === 'div') && isConstant(b, 1)) return a;
    if (operator === 'mul' && isConstant(a, 1)) return b;
    if (operator === 'sub' && isConstant(b, 0)) return a;
    return undefined;
  }

  apply(operator: Operator, ...given: (Node | number)[]): Node {
    const operands = given.map((operand) => (typeof operand === 'number' ? this.constant(operand) : operand));
    const ids = operands.map(({ id }) => id);
    if (COMMUTATIVE.includes(operator)) ids.sort((a, b) => a - b);
    return (
      this.folded(operator, operands) ??
      this.intern(`${operator} ${ids.join(' ')}`, (id) => ({ kind: 'operation', id, operator, operands }))
    );
  }

  add(a: Node | number, b: Node | number): Node {
    return this.apply('add', a, b);
  }

  sub(a: Node | number, b: Node | number): Node {
    return this.apply('sub', a, b);
  }

  mul(a: Node | number, b: Node | number): Node {
    return this.apply('mul', a, b);
  }

  div(a: Node | number, b: Node | number): Node {
    return this.apply('div', a, b);
  }

  /** For each pair, its first value where `condition` holds and its second elsewhere. Only one side is computed. */
  choose(condition: Node, ifTrue: readonly Node[], ifFalse: readonly Node[]): Node[] {
    if (condition.kind === 'constant') return [...(condition.value ? ifTrue : ifFalse)];
    const outcomes: Outcome[] = [];
    const branch = { condition, outcomes };
    return ifTrue.map((a, k) => {
      const b = ifFalse[k];
      if (a === b) return a;
      return this.intern(`if ${condition.id} ${a.id} ${b.id}`, (id) => {
        outcomes.push({ kind: 'outcome', id, branch, arms: [a, b], isBoolean: isBoolean(a) });
        return outcomes[outcomes.length - 1];
      });
    });
  }

  select(condition: Node, ifTrue: Node, ifFalse: Node): Node {
    return this.choose(condition, [ifTrue], [ifFalse])[0];
  }

  require(...conditions: Node[]): void {
    const isNew = (condition: Node): boolean =>
      !isConstant(condition, 1) && !this.requirements.includes(condition);
    this.requirements.push(...conditions.filter(isNew));
  }

  /** Combines from the left, in the order that the generic path uses. */
  reduce(operator: Operator, terms: readonly Node[]): Node {
    return terms.reduce((total, term) => this.apply(operator, total, term));
  }
}
