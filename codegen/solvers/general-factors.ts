// QR and fully pivoted LU of small squares that are clearly regular. Each `factor` leaves any other to the general algorithm.

import type { FunctionDeclarationStructure } from 'ts-morph';
import type { Pivoting } from '../../src/linalg/algorithms/qr.js';
import { exchanging, pivotTests } from '../algebra/elimination.js';
import { columnFrom, lengthOf, reducedColumn, reflected } from '../algebra/reflections.js';
import { range, Symbolic } from '../algebra/symbolic.js';
import { eliminated, substitute } from '../algebra/triangular.js';
import { Graph } from '../graph/graph.js';
import { element, type Node } from '../graph/nodes.js';
import { store } from '../graph/statements.js';
import { cells, declining, matrixIn, placesInOrder, routine, storeCells } from './routine.js';

/** With every pivot above this share of the triangle's largest entry, the rank is full and no solution needs refining. */
const CLEAR_PIVOT = 3e-4;

/** The square `a`, with the number of each row beside it and of each column below it, so that they follow exchanges. */
function labelled(a: Symbolic): Symbolic {
  const { graph, rows: n } = a;
  return new Symbolic(graph, n + 1, n + 1, (i, j) =>
    i < n && j < n ? a.at(i, j) : graph.constant(Math.min(i, j)),
  );
}

/** Exchanges column `k` with the one from there on that has the first largest of `sizes`. */
function withLargestColumn(a: Symbolic, k: number, sizes: readonly Node[]): Symbolic {
  return pivotTests(a.graph, sizes).reduce((before, isPivot, place) => {
    const source = exchanging(k, k + 1 + place);
    return before.map((_, i, j) => before.at(i, source(j))).where(isPivot, before);
  }, a);
}

/** A labelled square with the pivot of step `k` in place. */
function pivoted(a: Symbolic, k: number, pivoting: Pivoting): Symbolic {
  if (pivoting === 'none') return a;
  const left = a.rows - 1 - k;
  const columns = range(left).map((j) => a.block(k, k + j, left, 1));
  if (pivoting === 'columns') return withLargestColumn(a, k, columns.map(lengthOf));
  const sizes = columns.map((column) => column.apply('abs').reduce('max'));
  const b = withLargestColumn(a, k, sizes);
  return withLargestColumn(b.transposed(), k, b.block(k, k, left, 1).coefficients).transposed();
}

/** The parameters that record a decomposition. Those that it has no use for start with an underscore. */
function parametersOf(pivoting: Pivoting, hasTaus: boolean): string[] {
  const used = { rowOrder: pivoting === 'full', colOrder: pivoting !== 'none', taus: hasTaus };
  return ['factors', ...Object.entries(used).map(([name, isUsed]) => (isUsed ? name : `_${name}`))];
}

/** Clears a column of a square below the diagonal. A reflection gives its `tau` too. */
type Step = (a: Symbolic, k: number) => { factors: Symbolic; tau?: Node };

function factorRoutine(n: number, pivoting: Pivoting, step: Step): FunctionDeclarationStructure {
  const graph = new Graph();
  const taus: Node[] = [];
  let a = labelled(matrixIn(graph, n, 'a'));
  for (const k of range(n - 1)) {
    a = pivoted(a, k, pivoting);
    const { factors, tau } = step(a.block(0, 0, n, n), k);
    a = a.with(0, 0, factors);
    if (tau) taus.push(tau);
  }
  const sizes = a.block(0, 0, n, n).apply('abs');
  const upper = cells(n).flatMap(([i, j]) => (i <= j ? [sizes.at(i, j)] : []));
  const least = graph.mul(CLEAR_PIVOT, graph.reduce('max', upper));
  graph.require(...sizes.diagonal().coefficients.map((size) => graph.apply('gt', size, least)));
  return routine(
    `factor${n}`,
    ['a', ...parametersOf(pivoting, true).slice(0, taus.length > 0 ? undefined : -1)],
    'boolean',
    [
      ...declining(graph),
      ...storeCells('factors', a.block(0, 0, n, n), cells(n)),
      ...range(pivoting === 'full' ? n : 0).map((k) => store(element('rowOrder', k), a.at(k, n))),
      ...range(pivoting === 'none' ? 0 : n).map((k) => store(element('colOrder', k), a.at(n, k))),
      ...taus.map((tau, k) => store(element('taus', k), tau)),
      'return true;',
    ],
  );
}

/** Solves in place. `project` undoes the factor on the left of the upper triangle. */
function solveRoutine(
  n: number,
  pivoting: Pivoting,
  hasTaus: boolean,
  project: (factors: Symbolic, b: readonly Node[]) => readonly Node[],
): FunctionDeclarationStructure {
  const graph = new Graph();
  const from = placesInOrder(graph, n, pivoting === 'full' ? 'rowOrder' : undefined, 'from');
  const to = placesInOrder(graph, n, pivoting === 'none' ? undefined : 'colOrder', 'to');
  const factors = matrixIn(graph, n, 'factors');
  const b = from.places.map((place, k) => graph.input(place, 'f64', `b${k}`));
  const x = substitute(factors, project(factors, b), false, false);
  return routine(`solve${n}`, [...parametersOf(pivoting, hasTaus), 'x', 'at'], 'void', [
    ...from.definitions,
    ...to.definitions,
    ...x.map((value, k) => store(to.places[k], value, b)),
  ]);
}

export function fullLuRoutines(n: number): FunctionDeclarationStructure[] {
  return [
    factorRoutine(n, 'full', (a, k) => ({ factors: eliminated(a, k) })),
    solveRoutine(n, 'full', false, (factors, b) => substitute(factors, b, true, true)),
  ];
}

/** Q' b. The last reflection of a square does nothing. */
function projected(factors: Symbolic, b: readonly Node[]): readonly Node[] {
  const { graph, rows: n } = factors;
  let column = Symbolic.vector(graph, b);
  for (const k of range(n - 1)) {
    const reflection = {
      essential: columnFrom(factors, k + 1, k),
      tau: graph.input(element('taus', k), 'f64'),
    };
    column = column.with(k, 0, reflected(columnFrom(column, k, 0), reflection));
  }
  return column.coefficients;
}

export function qrRoutines(pivoting: Pivoting): (n: number) => FunctionDeclarationStructure[] {
  return (n) => [factorRoutine(n, pivoting, reducedColumn), solveRoutine(n, pivoting, true, projected)];
}
