// What the routines of small decompositions share. Their matrices are column-major plain arrays of doubles.

import { StructureKind, type FunctionDeclarationStructure } from 'ts-morph';
import { range, Symbolic } from '../algebra/symbolic.js';
import type { Graph } from '../graph/graph.js';
import { element, type Node, type Place } from '../graph/nodes.js';
import { define, store, when, type Statement } from '../graph/statements.js';
import { typeScriptOf } from '../printers/typescript.js';

export type Cells = readonly (readonly [row: number, col: number])[];

export function cells(n: number): Cells {
  return range(n * n).map((k) => [k % n, Math.floor(k / n)]);
}

export function lowerCells(n: number): Cells {
  return cells(n).filter(([i, j]) => i >= j);
}

/** The n x n matrix in `array`. */
export function matrixIn(graph: Graph, n: number, array: string): Symbolic {
  return new Symbolic(graph, n, n, (i, j) =>
    graph.input(element(array, i + j * n), 'f64', `${array[0]}${i}${j}`),
  );
}

export function storeCells(array: string, a: Symbolic, places: Cells): Statement[] {
  return places.map(([i, j]) => store(element(array, i + j * a.rows), a.at(i, j)));
}

/** Where the column of `x` from `at` on has its entries, taken in the order in the list `order`. Their indices are `prefix` and a number. */
export function placesInOrder(
  graph: Graph,
  n: number,
  order: string | undefined,
  prefix: string,
): { places: Place[]; definitions: Statement[] } {
  if (order === undefined) return { places: range(n).map((k) => element('x', k, 'at')), definitions: [] };
  const integers = graph.for('i32');
  const indexOf = (k: number): Node =>
    integers.add(integers.variable('at', 'i32'), integers.input(element(order, k), 'i32'));
  return {
    places: range(n).map((k) => element('x', 0, prefix + k)),
    definitions: range(n).map((k) => define(prefix + k, indexOf(k))),
  };
}

/** Statements that leave the matter to the general algorithm, unless all that the graph requires holds. */
export function declining(graph: Graph): Statement[] {
  return graph.requirements.map((holds) => when([graph.apply('not', holds)], ['return false;']));
}

export function routine(
  name: string,
  parameters: readonly string[],
  returnType: string,
  statements: readonly Statement[],
): FunctionDeclarationStructure {
  return {
    kind: StructureKind.Function,
    name,
    parameters: parameters.map((parameter) => ({
      name: parameter,
      type: ['at', 'share'].includes(parameter) ? 'number' : 'number[]',
    })),
    returnType,
    statements: typeScriptOf(statements),
  };
}
