import { startOf } from '../../src/core/ops/folds.js';
import { Symbolic } from '../algebra/symbolic.js';
import { Graph } from '../graph/graph.js';
import { element, liveNodes, variable, type Node } from '../graph/nodes.js';
import type { Operator } from '../graph/operators.js';
import { define, loop, store, type Statement } from '../graph/statements.js';
import { Body } from './body.js';
import type { ClassShape } from './shapes.js';

/** A graph over one coefficient, number `k`, that stands for all of them. To reduce it or require something of it takes a loop. */
class LoopGraph extends Graph {
  private readonly totals = new Map<string, Node>();

  constructor(
    private readonly shape: ClassShape,
    private readonly statements: Statement[],
  ) {
    super(shape.scalar);
  }

  override reduce(operator: Operator, [term]: readonly Node[]): Node {
    const [key, size] = [`${operator} ${term.id}`, this.shape.rows * this.shape.cols];
    if (!this.totals.has(key)) {
      const name = `total${this.totals.size}`;
      const total = this.variable(name, operator === 'and' ? 'boolean' : this.arithmetic);
      const start = operator === 'and' || startOf(operator === 'mul' ? 'prod' : 'sum', size);
      this.statements.push(
        define(name, this.constant(start)),
        loop('k', size, [store(variable(name), this.apply(operator, total, term))]),
      );
      this.totals.set(key, total);
    }
    return this.totals.get(key) as Node;
  }

  override require(...conditions: Node[]): void {
    const varies = (node: Node): boolean => node.kind === 'input' && node.place.kind === 'element';
    super.require(
      ...conditions.map((holds) =>
        [...liveNodes([holds])].some(varies) ? this.reduce('and', [holds]) : holds,
      ),
    );
  }
}

/** Builds a method of a large class from the same formulas as `Body`. They must treat all coefficients alike. */
export class LoopBody extends Body {
  override readonly graph: Graph = new LoopGraph(this.shape, this.preamble);

  override read(object = 'this', prefix = 'a'): Symbolic {
    this.preamble.push(`const ${prefix} = ${object}._m;`);
    return Symbolic.vector(this.graph, [
      this.graph.input(element(prefix, 0, 'k'), this.shape.scalar, `${prefix}k`),
    ]);
  }

  override stores(array: string, { coefficients: [value] }: Symbolic): Statement[] {
    return [
      loop('k', this.shape.rows * this.shape.cols, [
        store(element(array, 0, 'k'), this.graph.rounded(value)),
      ]),
    ];
  }
}
