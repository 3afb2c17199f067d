import type { Node } from '../graph/nodes.js';
import { Symbolic } from './symbolic.js';

export function product(a: Symbolic, b: Symbolic): Symbolic {
  const rows = a.transposed();
  return new Symbolic(a.graph, a.rows, b.cols, (i, j) => dot(rows.column(i), b.column(j)));
}

export function addScaled(a: Symbolic, b: Symbolic, factor: Node): Symbolic {
  return a.apply('add', b.apply('mul', factor));
}

/** The sum of the products of corresponding coefficients. */
export function dot(a: Symbolic, b: Symbolic): Node {
  return a.apply('mul', b).reduce('add', 0);
}

/** The signed area that two vectors span in the plane of coordinates `i` and `k`. */
export function wedge(a: Symbolic, b: Symbolic, i: number, k: number): Node {
  const { graph, coefficients: u } = a;
  const v = b.coefficients;
  return graph.sub(graph.mul(u[i], v[k]), graph.mul(u[k], v[i]));
}

export function cross(a: Symbolic, b: Symbolic): Symbolic {
  return a.map((_, row, col) => wedge(a, b, (row + col + 1) % 3, (row + col + 2) % 3));
}

export function trace(a: Symbolic): Node {
  return a.diagonal().reduce('add', 0);
}
