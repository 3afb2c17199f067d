import type { Address, Buffer } from '../../graph/effects.js';
import type { Graph } from '../../graph/graph.js';
import { isConstant, type Node } from '../../graph/nodes.js';

/** A whole number, as a run-time part and a constant. The coefficients of one view share the first. */
export interface Position {
  readonly base: Node | undefined;
  readonly shift: number;
}

export const ORIGIN: Position = { base: undefined, shift: 0 };

/** `position` moved on by a whole number. */
export function moved(graph: Graph, { base, shift }: Position, by: Node | number): Position {
  if (typeof by === 'number' || by.kind === 'constant')
    return { base, shift: shift + (typeof by === 'number' ? by : by.value) };
  return { base: base ? graph.add(base, by) : by, shift };
}

/** `position` moved on by `steps` times `step`. */
export function movedBySteps(graph: Graph, position: Position, steps: Position, step: Node): Position {
  const near = moved(graph, position, graph.mul(steps.shift, step));
  return steps.base ? moved(graph, near, graph.mul(steps.base, step)) : near;
}

function nodeOf(graph: Graph, { base, shift }: Position): Node {
  return !base ? graph.constant(shift) : shift === 0 ? base : graph.add(base, shift);
}

/** A sum in 32-bit integers, which spares V8 its checks for overflow. */
function sumOf(integers: Graph, terms: readonly (Node | undefined)[]): Node {
  const present = terms.filter((term): term is Node => term !== undefined && !isConstant(term, 0));
  return present.length > 0 ? integers.reduce('add', present) : integers.constant(0);
}

/** The address of coefficient (`row`, `col`) of a matrix, or of element `row` of a typed array. Both are in range. */
export function addressOf(graph: Graph, buffer: Buffer, row: Position, col: Position): Address {
  const [integers, { strides }] = [graph.for('i32'), buffer];
  const times = (count: Node | number | undefined, step: Node): Node | undefined =>
    count === undefined || count === 0 ? undefined : integers.mul(count, step);
  const terms = strides
    ? [
        sumOf(integers, [strides.offset, times(row.base, strides.rowStep), times(col.base, strides.colStep)]),
        sumOf(integers, [times(row.shift, strides.rowStep), times(col.shift, strides.colStep)]),
      ]
    : [row.base && integers.apply('bitOr', row.base, 0), integers.constant(row.shift)];
  return {
    buffer,
    row: nodeOf(graph, row),
    col: nodeOf(graph, col),
    index: sumOf(integers, terms),
    isChecked: true,
  };
}
