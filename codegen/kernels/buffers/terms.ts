// Matrices with a run-time size, as operands. What arithmetic gives has no memory: a loop computes each coefficient of it
// where that is used, which is right only while no buffer has been written since.

import { range } from '../../algebra/symbolic.js';
import { timeOf } from '../../graph/effects.js';
import type { Graph } from '../../graph/graph.js';
import { differenceOf, linearOf, relationOf } from '../../graph/linear.js';
import { isConstant, type Node } from '../../graph/nodes.js';
import { forEachIndex } from '../loops/series.js';
import type { Machine } from '../machine.js';
import { refusal } from '../refusal.js';
import { Builtin, SymbolicMatrix, type Value } from '../values.js';
import { addressOf, moved, ORIGIN } from './addresses.js';
import { cellAt, DynamicMatrix, type Window } from './windows.js';

export interface Term extends Omit<Window, 'buffer' | 'locate'> {
  /** One coefficient, as a 1x1 matrix. */
  at(i: Node, j: Node): SymbolicMatrix;
  readonly isTemporary: boolean;
  /** The windows that it reads, each at the same (i, j). */
  readonly windows: readonly Window[];
}

/** The result of arithmetic. */
export class Temporary extends Builtin {
  constructor(
    readonly term: Term,
    readonly time: number,
  ) {
    super('a new matrix with a run-time size', { madeAt: time });
  }
}

export const USE_MEMORY = 'pass in a matrix to hold it, and `assign` to that';

export function termOf(machine: Machine, value: Value): Term | undefined {
  if (value instanceof DynamicMatrix) {
    const { window } = value;
    return { ...window, at: (i, j) => cellAt(machine, window, i, j), windows: [window], isTemporary: false };
  }
  if (!(value instanceof Temporary)) return undefined;
  if (machine.timeline.lastChange(machine.reach) > value.time)
    throw refusal(`${value.name} that is kept while a buffer is written`, USE_MEMORY);
  return { ...value.term, isTemporary: true };
}

/** Leaves to the plain function the calls in which a test of sizes fails. That throws, or resizes. */
export function requireOfSizes(machine: Machine, test: Node): void {
  if (isConstant(test, 1)) return;
  if (isConstant(test, 0)) throw refusal('operands whose sizes never fit', 'check their shapes');
  if (timeOf(test) > 0)
    throw refusal(
      'operands whose sizes cannot be compared as the call starts',
      'give both the same variable as a size, or write a loop',
    );
  if (!machine.settleOnEntry(machine.graph.apply('not', test))) machine.requireAlways(test);
}

export function requireShape(machine: Machine, term: Term, rows: Node, cols: Node): void {
  for (const [own, wanted] of [
    [term.rows, rows],
    [term.cols, cols],
  ])
    if (differenceOf(own, wanted) !== 0) requireOfSizes(machine, machine.graph.apply('eq', own, wanted));
}

/** The same coefficients as a matrix of a fixed shape. Calls in which it has another are left to the plain function. */
export function fixed(machine: Machine, term: Term, rows: number, cols: number): SymbolicMatrix {
  const [{ graph }, { category, scalar }] = [machine, term];
  requireShape(machine, term, graph.constant(rows), graph.constant(cols));
  const cells = range(rows * cols).map(
    (k) => term.at(graph.constant(k % rows), graph.constant(Math.floor(k / rows))).cells[0],
  );
  return new SymbolicMatrix({ category, scalar, rows, cols }, cells, term.isTemporary);
}

/** The one coefficient that `x`, `y`, `z` or `w` names in a vector. */
export function dynamicComponentOf(machine: Machine, value: Value, name: string): SymbolicMatrix | undefined {
  const [{ graph }, index] = [machine, ['x', 'y', 'z', 'w'].indexOf(name)];
  const term = index < 0 ? undefined : termOf(machine, value);
  if (!term || !(isConstant(term.rows, 1) || isConstant(term.cols, 1))) return undefined;
  const column = isConstant(term.cols, 1) ? term : transposed(term);
  requireOfSizes(machine, graph.apply('gt', column.rows, index));
  const { valueType, cells } = column.at(graph.constant(index), graph.constant(0));
  return new SymbolicMatrix(valueType, cells, term.isTemporary);
}

export function transposed(term: Term, spelled = term.spelled): Term {
  const windows = term.windows.map((window): Window => ({
    ...window,
    locate: (i, j) => window.locate(j, i),
  }));
  return { ...term, rows: term.cols, cols: term.rows, at: (i, j) => term.at(j, i), windows, spelled };
}

/** Visits the coefficients column by column. */
export function forEachPlace(
  machine: Machine,
  { rows, cols }: Term,
  visit: (i: Node, j: Node) => void,
): void {
  forEachIndex(machine, cols, (j) => forEachIndex(machine, rows, (i) => visit(i, j)));
}

/** Whether two windows of one buffer can meet only in coefficients with the same (i, j), as two of its columns do. */
function areInStep(graph: Graph, { rows, cols }: Term, windows: readonly Window[]): boolean {
  const indices = [rows, cols].map((size, k) =>
    isConstant(size, 1) ? undefined : graph.variable(`index ${k}`),
  );
  const [i, j] = indices.map((index) => moved(graph, ORIGIN, index ?? 0));
  const [a, b] = windows.map((window) => addressOf(graph, window.buffer, ...window.locate(i, j)));
  const moving = indices.filter((index) => index !== undefined);
  const isShared = (side: 'row' | 'col'): boolean =>
    differenceOf(a[side], b[side]) === 0 && linearOf(a[side]).terms.has(moving[0]);
  return relationOf(a, b) === 'same' || (moving.length === 1 && (isShared('row') || isShared('col')));
}

/** Makes sure that writing `target` in a loop changes no coefficient of `sources` that a later turn reads. */
export function checkOverlap(machine: Machine, target: Term, sources: readonly Term[]): void {
  const [own] = target.windows;
  for (const window of sources.flatMap(({ windows }) => windows)) {
    machine.requireApart(own.buffer, window.buffer);
    if (own.buffer === window.buffer && !areInStep(machine.graph, target, [own, window]))
      throw refusal(
        'a write from another part of the same buffer, which may overlap it',
        'write a loop, or pass the two parts as parameters',
      );
  }
}
