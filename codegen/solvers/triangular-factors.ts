// LU, LLT and LDLT of small sizes. Each `factor` gives false where the general algorithm must decide.

import type { FunctionDeclarationStructure } from 'ts-morph';
import { pivotedLdlt, pivotedLu } from '../algebra/elimination.js';
import { range, Symbolic } from '../algebra/symbolic.js';
import { cholesky, mirrored, substitute, substituteSymmetric } from '../algebra/triangular.js';
import { Graph } from '../graph/graph.js';
import { element, type Node } from '../graph/nodes.js';
import { store } from '../graph/statements.js';
import {
  cells,
  declining,
  lowerCells,
  matrixIn,
  placesInOrder,
  routine,
  storeCells,
  type Cells,
} from './routine.js';

/** An LDLT pivot below this share of the diagonal entry that it came from may be rounding noise. */
const CLEAR_PIVOT = 1e-5;

function rowNumbers(graph: Graph, n: number): Symbolic {
  return new Symbolic(graph, n, 1, (i) => graph.constant(i));
}

/** Stores the factors, and the order of the rows if that stands in the column beside them. */
function factorRoutine(
  factors: Symbolic,
  places: Cells,
  parameters: readonly string[],
): FunctionDeclarationStructure {
  const { graph, rows: n, cols } = factors;
  return routine(`factor${n}`, ['a', 'factors', ...parameters], 'boolean', [
    ...declining(graph),
    ...storeCells('factors', factors, places),
    ...range(cols > n ? n : 0).map((k) => store(element('order', k), factors.at(k, n))),
    'return true;',
  ]);
}

/** Solves in place. `ordered` says which of the right-hand side and the solution lie in the order of the pivots. */
function solveRoutine(
  n: number,
  ordered: 'neither' | 'given' | 'both',
  solve: (t: Symbolic, b: Node[]) => Node[],
): FunctionDeclarationStructure {
  const graph = new Graph();
  const from = placesInOrder(graph, n, ordered === 'neither' ? undefined : 'order', 'at');
  const to = ordered === 'both' ? from : placesInOrder(graph, n, undefined, 'at');
  const b = from.places.map((place, k) => graph.input(place, 'f64', `b${k}`));
  const stores = solve(matrixIn(graph, n, 'factors'), b).map((value, k) => store(to.places[k], value, b));
  return routine(`solve${n}`, ['factors', ordered === 'neither' ? '_order' : 'order', 'x', 'at'], 'void', [
    ...from.definitions,
    ...stores,
  ]);
}

export function luRoutines(n: number): FunctionDeclarationStructure[] {
  const graph = new Graph();
  const checkPivot = (lu: Symbolic, k: number): void => {
    const least =
      k === 0 ? 0 : graph.mul(graph.variable('share'), lu.block(0, k, k, 1).apply('abs').reduce('add'));
    graph.require(graph.apply('gt', graph.apply('abs', lu.at(k, k)), least));
  };
  const { lu } = pivotedLu(matrixIn(graph, n, 'a').beside(rowNumbers(graph, n)), checkPivot, 1);
  return [
    factorRoutine(lu, cells(n), ['order', 'share']),
    solveRoutine(n, 'given', (t, b) => substitute(t, substitute(t, b, true, true), false, false)),
  ];
}

export function lltRoutines(n: number): FunctionDeclarationStructure[] {
  const graph = new Graph();
  const a = matrixIn(graph, n, 'a');
  const l = cholesky(a);
  graph.require(graph.apply('gt', l.at(0, 0), 0));
  for (const k of range(n).slice(1))
    graph.require(
      graph.apply('gt', graph.mul(l.at(k, k), l.at(k, k)), graph.mul(graph.variable('share'), a.at(k, k))),
    );
  return [
    factorRoutine(l, lowerCells(n), ['_order', 'share']),
    solveRoutine(n, 'neither', (t, b) =>
      substitute(t.transposed(), substitute(t, b, true, false), false, false),
    ),
  ];
}

/** Each pivot is the largest that is left on the diagonal, brought forward by exchanging both rows and columns. */
export function ldltRoutines(n: number): FunctionDeclarationStructure[] {
  const graph = new Graph();
  const given = mirrored(matrixIn(graph, n, 'a'));
  // Each row takes along its number, and the diagonal entry that it started with.
  const a = pivotedLdlt(given.beside(rowNumbers(graph, n)).beside(given.diagonal()), (m, k) =>
    graph.require(graph.apply('gt', m.at(k, k), graph.mul(CLEAR_PIVOT, graph.apply('abs', m.at(k, n + 1))))),
  );
  return [
    factorRoutine(a, lowerCells(n), ['order']),
    solveRoutine(n, 'both', (t, b) =>
      substituteSymmetric(t, b, (value, k) => t.graph.div(value, t.at(k, k))),
    ),
  ];
}
