import type { Graph } from '../graph/graph.js';
import type { Node } from '../graph/nodes.js';
import type { Operator } from '../graph/operators.js';

/** A matrix whose coefficients are nodes of a graph. */
export class Symbolic {
  /** Column-major. */
  readonly coefficients: readonly Node[];

  constructor(
    readonly graph: Graph,
    readonly rows: number,
    readonly cols: number,
    coefficientAt: (row: number, col: number) => Node,
  ) {
    this.coefficients = Array.from({ length: rows * cols }, (_, k) =>
      coefficientAt(k % rows, Math.floor(k / rows)),
    );
  }

  static vector(graph: Graph, coefficients: readonly Node[]): Symbolic {
    return new Symbolic(graph, coefficients.length, 1, (i) => coefficients[i]);
  }

  at(row: number, col: number): Node {
    return this.coefficients[row + col * this.rows];
  }

  map(f: (coefficient: Node, row: number, col: number) => Node): Symbolic {
    return new Symbolic(this.graph, this.rows, this.cols, (i, j) => f(this.at(i, j), i, j));
  }

  /** Applies an operator to each coefficient, with its counterpart in `other` or with one scalar. */
  apply(operator: Operator, other?: Symbolic | Node | number): Symbolic {
    return this.map((a, i, j) => {
      if (other === undefined) return this.graph.apply(operator, a);
      return this.graph.apply(operator, a, other instanceof Symbolic ? other.at(i, j) : other);
    });
  }

  /** Combines all the coefficients, or gives `empty` if there are none. */
  reduce(operator: Operator, empty?: number | boolean): Node {
    if (this.coefficients.length === 0 && empty !== undefined) return this.graph.constant(empty);
    return this.graph.reduce(operator, this.coefficients);
  }

  /** The same coefficients, for arithmetic of another scalar. */
  in(graph: Graph): Symbolic {
    return new Symbolic(graph, this.rows, this.cols, (i, j) => this.at(i, j));
  }

  transposed(): Symbolic {
    return new Symbolic(this.graph, this.cols, this.rows, (i, j) => this.at(j, i));
  }

  block(row: number, col: number, rows: number, cols: number): Symbolic {
    return new Symbolic(this.graph, rows, cols, (i, j) => this.at(row + i, col + j));
  }

  column(col: number): Symbolic {
    return this.block(0, col, this.rows, 1);
  }

  diagonal(): Symbolic {
    return new Symbolic(this.graph, Math.min(this.rows, this.cols), 1, (i) => this.at(i, i));
  }

  /** This with the columns of `other` after its own. */
  beside(other: Symbolic): Symbolic {
    const { graph, rows, cols } = this;
    return new Symbolic(graph, rows, cols + other.cols, (i, j) =>
      j < cols ? this.at(i, j) : other.at(i, j - cols),
    );
  }

  /** A copy with `part` in place of the block that starts at (`row`, `col`). */
  with(row: number, col: number, part: Symbolic): Symbolic {
    const isWithin = (i: number, j: number): boolean => i >= 0 && j >= 0 && i < part.rows && j < part.cols;
    return this.map((own, i, j) => (isWithin(i - row, j - col) ? part.at(i - row, j - col) : own));
  }

  /** This where `condition` holds, and `otherwise` elsewhere. */
  where(condition: Node, otherwise: Symbolic): Symbolic {
    const chosen = this.graph.choose(condition, this.coefficients, otherwise.coefficients);
    return this.map((_, i, j) => chosen[i + j * this.rows]);
  }
}

export function identity(graph: Graph, size: number): Symbolic {
  return new Symbolic(graph, size, size, (i, j) => graph.constant(i === j ? 1 : 0));
}

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, k) => k);
}
