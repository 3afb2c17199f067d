// Products, solutions and inverses as calls of run-time loops. Each requires of its numbers what its unrolled formula does.

import { dot } from '../../algebra/products.js';
import { clearShare } from '../../algebra/squares.js';
import { identity, range, type Symbolic } from '../../algebra/symbolic.js';
import type { Node } from '../../graph/nodes.js';
import { isZero } from './costs.js';
import type { Block, RoutineCall, Workspace } from './workspace.js';

function routine(name: string, ...args: (number | boolean)[]): RoutineCall {
  return { name, args };
}

/** Requires that a matrix like `a`, at `at`, is finite and fits its scalar. */
function fitting(at: number, { graph, rows, cols }: Symbolic): RoutineCall {
  return routine('isBounded', at, rows * cols, graph.scalar === 'f32' ? 1e38 : 1e308);
}

export function product(workspace: Workspace, a: Symbolic, b: Symbolic): Symbolic {
  // The routine needs two rows.
  if (a.rows === 1) return product(workspace, b.transposed(), a.transposed()).transposed();
  const [left, right] = [workspace.place(a, true), workspace.place(b)];
  const factors = [left.block.at, left.colStep, right.block.at, right.rowStep, right.colStep];
  const block = workspace.compute(a.rows * b.cols, [], [left.block, right.block], (at) => [
    routine('multiply', at, a.rows, b.cols, a.cols, ...factors),
  ]);
  const isKnown = (x: Node, y: Node): boolean =>
    isZero(x) || isZero(y) || (x.kind === 'constant' && y.kind === 'constant');
  const depths = range(a.cols);
  return workspace.matrixIn(block, { graph: a.graph, rows: a.rows, cols: b.cols }, (i, j) =>
    depths.every((k) => isKnown(a.at(i, k), b.at(k, j)))
      ? dot(a.block(i, 0, 1, a.cols).transposed(), b.column(j))
      : undefined,
  );
}

/** `b`, once the routines have solved for it in place with the matrix in `factors`. */
function solved(
  workspace: Workspace,
  factors: Block,
  b: Symbolic,
  routinesAt: (at: number) => RoutineCall[],
): Symbolic {
  return workspace.matrixIn(workspace.compute(b.rows * b.cols, b.coefficients, [factors], routinesAt), b);
}

export function triangularSolution(
  workspace: Workspace,
  t: Symbolic,
  b: Symbolic,
  isLower: boolean,
): Symbolic {
  const { block, rowStep, colStep } = workspace.place(t);
  return solved(workspace, block, b, (at) => [
    routine('solveTriangle', at, b.rows, b.cols, block.at, rowStep, colStep, isLower, false),
    fitting(at, b),
  ]);
}

export function definiteFactors(workspace: Workspace, a: Symbolic): Block {
  return workspace.compute(a.rows ** 2, a.coefficients, [], (at) => [
    fitting(at, a),
    routine('factorDefinite', at, a.rows, clearShare(a.graph)),
  ]);
}

export function lowerRoot(workspace: Workspace, a: Symbolic): Symbolic {
  const { results } = definiteFactors(workspace, a);
  return a.map((_, i, j) => (i < j ? a.graph.constant(0) : results[i + j * a.rows]));
}

export function definiteSolution(workspace: Workspace, a: Symbolic, b: Symbolic): Symbolic {
  const [factors, n] = [definiteFactors(workspace, a), a.rows];
  return solved(workspace, factors, b, (at) => [
    routine('solveTriangle', at, n, b.cols, factors.at, 1, n, true, false),
    routine('solveTriangle', at, n, b.cols, factors.at, n, 1, false, false),
    fitting(at, b),
  ]);
}

export function pivotedFactors(workspace: Workspace, a: Symbolic): Block {
  return workspace.compute(a.rows ** 2 + a.rows + 2, a.coefficients, [], (at) => [
    routine('factorPivoted', at, a.rows, clearShare(a.graph)),
  ]);
}

export function pivotedSolution(workspace: Workspace, a: Symbolic, b: Symbolic): Symbolic {
  const factors = pivotedFactors(workspace, a);
  return solved(workspace, factors, b, (at) => [
    routine('solvePivoted', at, a.rows, b.cols, factors.at),
    fitting(at, b),
  ]);
}

export function inverse(workspace: Workspace, a: Symbolic): Symbolic {
  const factors = pivotedFactors(workspace, a);
  return solved(workspace, factors, identity(a.graph, a.rows), (at) => [
    routine('solvePivoted', at, a.rows, a.rows, factors.at),
    routine('isConditioned', at, a.rows, factors.at, clearShare(a.graph)),
  ]);
}

export function determinant(workspace: Workspace, a: Symbolic): Node {
  const value = pivotedFactors(workspace, a).results.at(-1) as Node;
  a.graph.require(a.graph.apply('ne', value, 0));
  return value;
}
