// Products, solutions and inverses, each unrolled or as a routine, whichever is quicker.

import { determinantByElimination, solutionByElimination } from '../../algebra/elimination.js';
import { product as unrolledProduct } from '../../algebra/products.js';
import { requireFitting } from '../../algebra/scalars.js';
import { clearShare, determinantOf, inverseOf } from '../../algebra/squares.js';
import type { Symbolic } from '../../algebra/symbolic.js';
import {
  byColumn,
  cholesky,
  substitute,
  substituteSymmetric,
  symmetricFactors,
} from '../../algebra/triangular.js';
import type { Node } from '../../graph/nodes.js';
import { definiteCost, pivotedCost, productCost, triangularCost } from '../dense/costs.js';
import * as routines from '../dense/routines.js';
import type { Machine } from '../machine.js';

export function product({ methods }: Machine, a: Symbolic, b: Symbolic): Symbolic {
  return methods.choose(
    productCost(a, b),
    () => unrolledProduct(a, b),
    (workspace) => routines.product(workspace, a, b),
  );
}

export function triangularSolution(
  { methods }: Machine,
  t: Symbolic,
  b: Symbolic,
  isLower: boolean,
): Symbolic {
  return methods.choose(
    triangularCost(t, b),
    () => requireFitting(byColumn(b, (column) => substitute(t, column, isLower, false))),
    (workspace) => routines.triangularSolution(workspace, t, b, isLower),
  );
}

/** The factors of a matrix that is required to be clearly positive definite. */
function definite(a: Symbolic): ReturnType<typeof symmetricFactors> {
  const { graph } = a;
  const factors = symmetricFactors(requireFitting(a));
  factors.pivots.forEach((pivot, k) => {
    graph.require(graph.apply('gt', pivot, graph.add(graph.mul(clearShare(graph), a.at(k, k)), 1e-200)));
  });
  return factors;
}

export function requireDefinite({ methods }: Machine, a: Symbolic): void {
  methods.choose<unknown>(
    definiteCost(a),
    () => definite(a),
    (workspace) => routines.definiteFactors(workspace, a),
  );
}

export function definiteSolution({ methods }: Machine, a: Symbolic, b: Symbolic): Symbolic {
  const formula = (): Symbolic => {
    const { lower, pivots } = definite(a);
    const divided = (value: Node, k: number): Node => a.graph.mul(value, a.graph.div(1, pivots[k]));
    return requireFitting(byColumn(b, (column) => substituteSymmetric(lower, column, divided)));
  };
  return methods.choose(definiteCost(a, b), formula, (workspace) =>
    routines.definiteSolution(workspace, a, b),
  );
}

export function lowerRoot({ methods }: Machine, a: Symbolic): Symbolic {
  const formula = (): Symbolic => {
    definite(a);
    return cholesky(a);
  };
  return methods.choose(definiteCost(a), formula, (workspace) => routines.lowerRoot(workspace, a));
}

export function requireRegular({ methods }: Machine, a: Symbolic): void {
  methods.choose<unknown>(
    pivotedCost(a),
    () => determinantByElimination(a, clearShare(a.graph)),
    (workspace) => routines.pivotedFactors(workspace, a),
  );
}

export function pivotedSolution({ methods }: Machine, a: Symbolic, b: Symbolic): Symbolic {
  return methods.choose(
    pivotedCost(a, b),
    () => requireFitting(solutionByElimination(a, b, clearShare(a.graph))),
    (workspace) => routines.pivotedSolution(workspace, a, b),
  );
}

export function inverse({ methods }: Machine, a: Symbolic): Symbolic {
  return methods.choose(
    pivotedCost(a, a),
    () => inverseOf(a),
    (workspace) => routines.inverse(workspace, a),
  );
}

export function determinant({ methods }: Machine, a: Symbolic, byElimination?: boolean): Node {
  return methods.choose(
    pivotedCost(a),
    () => determinantOf(a, byElimination),
    (workspace) => routines.determinant(workspace, a),
  );
}
