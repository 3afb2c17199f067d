import type { Node } from '../graph/nodes.js';
import { range, Symbolic } from './symbolic.js';

/** `start` less each product, in turn. */
function lessProducts(a: Symbolic, start: Node, pairs: readonly (readonly [Node, Node])[]): Node {
  return pairs.reduce((total, [x, y]) => a.graph.sub(total, a.graph.mul(x, y)), start);
}

/** The x for which one triangle of `t`, times x, is `b`. */
export function substitute(t: Symbolic, b: readonly Node[], isLower: boolean, isUnit: boolean): Node[] {
  const order = isLower ? range(t.rows) : range(t.rows).reverse();
  const x = [...b];
  order.forEach((row, step) => {
    const rest = lessProducts(
      t,
      b[row],
      order.slice(0, step).map((col) => [t.at(row, col), x[col]]),
    );
    x[row] = isUnit ? rest : t.graph.div(rest, t.at(row, row));
  });
  return x;
}

/** The x for which L D L' x is `b`, where L is the unit lower triangle of `t`, and `divided` divides by entry k of D. */
export function substituteSymmetric(
  t: Symbolic,
  b: readonly Node[],
  divided: (value: Node, k: number) => Node,
): Node[] {
  return substitute(t.transposed(), substitute(t, b, true, true).map(divided), false, true);
}

/** The lower triangular L for which L L' has the lower triangle of `a`. */
export function cholesky(a: Symbolic): Symbolic {
  const { graph } = a;
  const columns: Node[][] = [];
  for (const j of range(a.rows)) {
    const rest = (i: number): Node =>
      lessProducts(
        a,
        a.at(i, j),
        columns.map((column) => [column[i], column[j]]),
      );
    const root = graph.apply('sqrt', rest(j));
    columns.push(
      range(a.rows).map((i) => (i < j ? graph.constant(0) : i === j ? root : graph.div(rest(i), root))),
    );
  }
  return new Symbolic(graph, a.rows, a.rows, (i, j) => columns[j][i]);
}

/** The symmetric matrix that the lower triangle of `a` stands for. Columns beside the square stay as they are. */
export function mirrored(a: Symbolic): Symbolic {
  return a.map((own, i, j) => (i < j && j < a.rows ? a.at(j, i) : own));
}

/** One step of elimination: column `k` below the pivot becomes the multipliers, and the block beyond it loses their share. */
export function eliminated(a: Symbolic, k: number): Symbolic {
  const { graph } = a;
  return a.map((value, i, j) => {
    if (i <= k || j < k) return value;
    const multiplier = graph.div(a.at(i, k), a.at(k, k));
    return j === k ? multiplier : graph.sub(value, graph.mul(multiplier, a.at(k, j)));
  });
}

/** The unit lower L and the pivots D for which L D L' has the lower triangle of `a`. It takes no square root. */
export function symmetricFactors(a: Symbolic): { lower: Symbolic; pivots: Node[] } {
  const { graph } = a;
  const [columns, unscaled]: Node[][][] = [[], []];
  for (const j of range(a.rows)) {
    const rest = range(a.rows).map((i) =>
      i < j
        ? graph.constant(0)
        : lessProducts(
            a,
            a.at(i, j),
            columns.map((column, k) => [column[j], unscaled[k][i]]),
          ),
    );
    unscaled.push(rest);
    columns.push(
      rest.map((value, i) => (i > j ? graph.mul(value, graph.div(1, rest[j])) : graph.constant(+(i === j)))),
    );
  }
  return {
    lower: new Symbolic(graph, a.rows, a.rows, (i, j) => columns[j][i]),
    pivots: unscaled.map((rest, j) => rest[j]),
  };
}

export function byColumn(b: Symbolic, solve: (column: readonly Node[]) => readonly Node[]): Symbolic {
  const columns = range(b.cols).map((j) => solve(b.column(j).coefficients));
  return b.map((_, i, j) => columns[j][i]);
}
