// Householder reflections, with the arithmetic of src/linalg/algorithms/reflectors.ts in its order, so that both round alike.

import { LEAST_SAFE_SQUARES } from '../../src/core/ops/norms.js';
import type { Node } from '../graph/nodes.js';
import { Symbolic } from './symbolic.js';

/** I - tau v v', where v is 1 followed by `essential`. */
export interface Reflection {
  readonly essential: Symbolic;
  readonly tau: Node;
}

/** The column `col` of `a`, from row `from` down. */
export function columnFrom(a: Symbolic, from: number, col: number): Symbolic {
  return a.block(from, col, a.rows - from, 1);
}

/** The length of a column whose squares cannot overflow. It requires that they do not underflow. */
export function lengthOf(column: Symbolic): Node {
  const { graph } = column;
  const squares = column.apply('mul', column).reduce('add');
  graph.require(graph.apply('gt', squares, LEAST_SAFE_SQUARES));
  return graph.apply('sqrt', squares);
}

/** The reflection that sends a column to `image` and zeros. */
export function reflectionOf(column: Symbolic): Reflection & { image: Node } {
  const { graph } = column;
  const [head, rest] = [column.at(0, 0), columnFrom(column, 1, 0)];
  const sides = [graph.apply('abs', head), lengthOf(rest)];
  const [shorter, longer] = graph.choose(graph.apply('lt', ...sides), sides, [sides[1], sides[0]]);
  const ratio = graph.div(shorter, longer);
  const size = graph.mul(graph.apply('sqrt', graph.add(1, graph.mul(ratio, ratio))), longer);
  const image = graph.select(graph.apply('ge', head, 0), graph.apply('neg', size), size);
  return {
    image,
    essential: rest.apply('div', graph.sub(head, image)),
    tau: graph.div(graph.sub(image, head), image),
  };
}

export function reflected(column: Symbolic, { essential, tau }: Reflection): Symbolic {
  const { graph } = column;
  const products = columnFrom(column, 1, 0).apply('mul', essential).coefficients;
  const dot = graph.reduce('add', [graph.constant(0), ...products]);
  const weight = graph.mul(tau, graph.add(column.at(0, 0), dot));
  return column.map((own, i) => graph.sub(own, i === 0 ? weight : graph.mul(weight, essential.at(i - 1, 0))));
}

/** One step of QR: column `k` becomes the image and the essential part of its reflection, and those beyond it are reflected. */
export function reducedColumn(a: Symbolic, k: number): { factors: Symbolic; tau: Node } {
  const reflection = reflectionOf(columnFrom(a, k, k));
  let factors = a.with(
    k,
    k,
    Symbolic.vector(a.graph, [reflection.image, ...reflection.essential.coefficients]),
  );
  for (let col = k + 1; col < a.cols; col++)
    factors = factors.with(k, col, reflected(columnFrom(a, k, col), reflection));
  return { factors, tau: reflection.tau };
}
