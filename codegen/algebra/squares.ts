// The inverse and the determinant of any size, each by the method that suits the size.

import type { Graph } from '../graph/graph.js';
import type { Node } from '../graph/nodes.js';
import { determinantByElimination, inverseByElimination } from './elimination.js';
import { determinant, inverseKeepingAffine } from './inverse.js';
import { dot } from './products.js';
import type { Symbolic } from './symbolic.js';

/** Past this size, cofactors are slower and less accurate than elimination. */
export const LARGEST_BY_COFACTORS = 4;

export const CLEAR_SHARES = { f32: 1e-5, f64: 1e-9 };

/**
 * The share of its bound below which a pivot or a determinant is left to the generic path. It is larger where a matrix
 * must be regular to the precision of `f32`, as in a kernel, whose plain function sees the matrix rounded.
 */
export function clearShare({ scalar, isFused }: Graph, mustBeRegular = isFused): number {
  return scalar === 'f32' && mustBeRegular ? CLEAR_SHARES.f32 : CLEAR_SHARES.f64;
}

export function inverseOf(a: Symbolic, mustBeRegular?: boolean): Symbolic {
  if (a.rows === 0) return a;
  const method = a.rows <= LARGEST_BY_COFACTORS ? inverseKeepingAffine : inverseByElimination;
  return method(a, clearShare(a.graph, mustBeRegular));
}

export function determinantOf(a: Symbolic, byElimination = a.rows > LARGEST_BY_COFACTORS): Node {
  const { graph, rows } = a;
  if (rows === 0 || graph.scalar === 'i32') return determinant(a);
  // With no huge coefficient it cannot overflow, and only one below 1e-200 can lose a term to underflow.
  graph.require(graph.apply('lt', dot(a, a), +`1e${Math.floor(200 / rows)}`));
  if (!byElimination) return determinant(a);
  const value = determinantByElimination(a, clearShare(graph));
  graph.require(graph.apply('gt', graph.apply('abs', value), 1e-200));
  return value;
}
