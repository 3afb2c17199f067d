// Boxes along the axes. A box is a matrix of two columns: its least corner, and its greatest.

import type { Graph } from '../graph/graph.js';
import type { Node } from '../graph/nodes.js';
import { length } from './norms.js';
import { all, any } from './scalars.js';
import { range, Symbolic } from './symbolic.js';

export function cornersOf(box: Symbolic): [min: Symbolic, max: Symbolic] {
  return [box.column(0), box.column(1)];
}

export function emptyBox(graph: Graph, dimension: number): Symbolic {
  return new Symbolic(graph, dimension, 2, (_, j) => graph.constant(j ? -Infinity : Infinity));
}

export function isEmpty(box: Symbolic): Node {
  return any(box.column(0).apply('gt', box.column(1)));
}

/** Whether the box holds the span from `min` to `max`. With the two exchanged, whether it meets that span. */
export function holdsSpan(box: Symbolic, min: Symbolic, max: Symbolic): Node {
  return all(
    box
      .column(0)
      .beside(max)
      .apply('le', min.beside(box.column(1))),
  );
}

export function sizesOf(box: Symbolic): Symbolic {
  const [min, max] = cornersOf(box);
  return min.map(() => box.graph.constant(0)).where(isEmpty(box), max.apply('sub', min));
}

export function clamped(box: Symbolic, point: Symbolic): Symbolic {
  return point.apply('max', box.column(0)).apply('min', box.column(1));
}

/** Halving first keeps the widest boxes in range. One that is infinite has no centre. */
export function centerOf(box: Symbolic): Symbolic {
  const { graph } = box;
  const [low, high] = cornersOf(box.apply('div', 2));
  graph.require(all(high.apply('sub', low).apply('lt', Infinity)));
  return clamped(box, low.apply('add', high));
}

/** The distance between two boxes, or `Infinity` where `isVoid` holds. */
export function gapBetween(a: Symbolic, b: Symbolic, isVoid: Node): Node {
  const { graph } = a;
  const [below, above] = [a.column(0).apply('sub', b.column(1)), b.column(0).apply('sub', a.column(1))];
  const gaps = below.map(() => graph.constant(0)).where(isVoid, below.apply('max', above).apply('max', 0));
  return graph.select(isVoid, graph.constant(Infinity), length(gaps));
}

function combined(a: Symbolic, b: Symbolic, lower: 'min' | 'max', upper: 'min' | 'max'): Symbolic {
  return a.map((own, i, j) => a.graph.apply(j ? upper : lower, own, b.at(i, j)));
}

/** The least box that holds two, neither of them empty. */
export function spanning(a: Symbolic, b: Symbolic): Symbolic {
  return combined(a, b, 'min', 'max');
}

/** The least box that holds `box`, and `other`, which is not empty. */
export function including(box: Symbolic, other: Symbolic): Symbolic {
  return other.where(isEmpty(box), spanning(box, other));
}

export function intersection(a: Symbolic, b: Symbolic): Symbolic {
  const common = combined(a, b, 'max', 'min');
  return emptyBox(a.graph, a.rows).where(isEmpty(common), common);
}

/** The greatest that the dot product with `direction` is on a box. Zero times an infinite end is zero here. */
export function greatestAlong(direction: Symbolic, min: Symbolic, max: Symbolic): Node {
  const { graph } = min;
  const terms = direction.coefficients.map((factor, i) => {
    const end = graph.select(graph.apply('gt', factor, 0), max.at(i, 0), min.at(i, 0));
    return graph.select(graph.apply('eq', factor, 0), graph.constant(0), graph.mul(factor, end));
  });
  return graph.reduce('add', terms);
}

/** The bounds of a box's image under an affine map. */
export function transformedBox(box: Symbolic, m: Symbolic): Symbolic {
  const { graph, rows: n } = box;
  const [min, max] = cornersOf(box);
  const rows = range(n).map((i) => m.block(i, 0, 1, n));
  const image = box.map((_, i, j) =>
    graph.add(j ? greatestAlong(rows[i], min, max) : greatestAlong(rows[i], max, min), m.at(i, n)),
  );
  return emptyBox(graph, n).where(isEmpty(box), image);
}
