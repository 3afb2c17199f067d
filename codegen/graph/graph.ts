import type { Scalar } from '../../src/core/scalar.js';
import {
  isConstant,
  isMadeBy,
  variable,
  type Node,
  type NodeType,
  type Outcome,
  type Place,
} from './nodes.js';
import { COMMUTATIVE, evaluate, resultType, type Arithmetic, type Operator } from './operators.js';

/** Scalar expressions, each made once. Folding never changes a result, not even for NaN or -0. */
export class Graph {
  private readonly nodes = new Map<string, Node>();

  /** The conditions under which the formulas built so far are right. Code that uses them must test these first. */
  readonly requirements: Node[] = [];

  /** Whether results go on into more arithmetic unrounded, and a failed requirement costs a whole kernel. */
  readonly isFused: boolean = false;

  constructor(
    /** What results are stored as. */
    readonly scalar: Scalar = 'f64',
    /** What they are computed in. JavaScript computes floats in doubles, whatever their scalar. */
    readonly arithmetic: Arithmetic = scalar === 'i32' ? 'i32' : 'f64',
  ) {}

  /** The same graph, with the same nodes and requirements, computing for another scalar. */
  for(scalar: Scalar): this {
    const arithmetic = scalar === 'i32' ? 'i32' : 'f64';
    return scalar === this.scalar ? this : Object.assign(Object.create(this) as this, { scalar, arithmetic });
  }

  /** How many nodes have been made, needed or not. */
  get size(): number {
    return this.nodes.size;
  }

  /** The node that `key` stands for, made if it is new. */
  intern(key: string, make: (id: number) => Node): Node {
    const node = this.nodes.get(key) ?? make(this.nodes.size);
    this.nodes.set(key, node);
    return node;
  }

  constant(given: number | boolean): Node {
    const type = typeof given === 'boolean' ? 'boolean' : 'f64';
    const key = Object.is(given, -0) ? '-0' : String(given);
    return this.intern(key, (id) => ({ kind: 'constant', id, type, value: Number(given) }));
  }

  input(place: Place, type: NodeType = 'f64', name?: string): Node {
    return this.intern(JSON.stringify(place), (id) => ({ kind: 'input', id, type, place, name }));
  }

  variable(name: string, type?: NodeType): Node {
    return this.input(variable(name), type);
  }

  protected folded(operator: Operator, operands: readonly Node[]): Node | undefined {
    const [a, b] = operands;
    if (operands.every((operand) => operand.kind === 'constant')) {
      const values = operands.map(({ value }) => value);
      return this.constant(evaluate(operator, this.arithmetic, values));
    }
    if (operator === 'and' || operator === 'or') {
      const [known, other] = a.kind === 'constant' ? [a, b] : [b, a];
      if (known.kind === 'constant') return isConstant(known, operator === 'and' ? 1 : 0) ? other : known;
      if (a === b) return a;
    }
    if (operator === 'not' && isMadeBy(a, 'not')) return a.operands[0];
    if (operator === 'neg' && isMadeBy(a, 'neg') && a.type === this.arithmetic) return a.operands[0];
    if (operator === 'fround' && a.type === 'f32') return a;
    if (operator === 'bitOr' && a.type === 'i32' && isConstant(b, 0)) return a;
    if ((operator === 'mul' || operator === 'div') && isConstant(b, 1)) return a;
    if (operator === 'mul' && isConstant(a, 1)) return b;
    return operator === 'sub' && isConstant(b, 0) ? a : undefined;
  }

  apply(operator: Operator, ...given: (Node | number)[]): Node {
    const operands = given.map((operand) => (typeof operand === 'number' ? this.constant(operand) : operand));
    // The generic path reports an integer division by zero.
    if (operator === 'div' && this.arithmetic === 'i32') this.require(this.apply('ne', operands[1], 0));
    const [ids, type] = [operands.map(({ id }) => id), resultType(operator, this.arithmetic)];
    if (COMMUTATIVE.includes(operator)) ids.sort((a, b) => a - b);
    return (
      this.folded(operator, operands) ??
      this.intern(`${type} ${operator} ${ids.join(' ')}`, (id) => ({
        kind: 'operation',
        id,
        type,
        operator,
        operands,
      }))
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

  /** A number as a coefficient of the graph's scalar holds it. One that it holds exactly stays as it is. */
  rounded(node: Node): Node {
    if (this.scalar === 'i32') return this.apply('bitOr', node, 0);
    const isExact =
      isMadeBy(node, 'neg', 'abs', 'min', 'max') && node.operands.every(({ type }) => type === 'f32');
    return this.scalar === 'f32' && !isExact ? this.apply('fround', node) : node;
  }

  /** For each pair, its first value where `condition` holds and its second elsewhere. Only one side is computed. */
  choose(condition: Node, ifTrue: readonly Node[], ifFalse: readonly Node[]): Node[] {
    if (condition.kind === 'constant') return [...(condition.value ? ifTrue : ifFalse)];
    const outcomes: Outcome[] = [];
    const branch = { kind: 'branch', condition, outcomes } as const;
    return ifTrue.map((a, k) => {
      const b = ifFalse[k];
      if (a === b) return a;
      return this.intern(`if ${condition.id} ${a.id} ${b.id}`, (id) => {
        outcomes.push({
          kind: 'outcome',
          id,
          type: a.type === b.type ? a.type : 'f64',
          branch,
          arms: [a, b],
        });
        return outcomes[outcomes.length - 1];
      });
    });
  }

  select(condition: Node, ifTrue: Node, ifFalse: Node): Node {
    return this.choose(condition, [ifTrue], [ifFalse])[0];
  }

  require(...conditions: Node[]): void {
    for (const condition of conditions)
      if (!isConstant(condition, 1) && !this.requirements.includes(condition))
        this.requirements.push(condition);
  }

  /** Combines from the left, in the order that the generic path uses. */
  reduce(operator: Operator, terms: readonly Node[]): Node {
    return terms.reduce((total, term) => this.apply(operator, total, term));
  }
}
