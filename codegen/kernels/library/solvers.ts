import { determinantByElimination, solutionByElimination } from '../../algebra/elimination.js';
import { requireFitting } from '../../algebra/scalars.js';
import { clearShare, determinantOf, inverseOf } from '../../algebra/squares.js';
import type { Symbolic } from '../../algebra/symbolic.js';
import { byColumn, cholesky, substituteSymmetric, symmetricFactors } from '../../algebra/triangular.js';
import type { Node } from '../../graph/nodes.js';
import type { Machine } from '../machine.js';
import { Builtin, type SymbolicMatrix, type Value } from '../values.js';
import { callFunction, matrixOf, memberOf, type Formula, type Table } from './call.js';

/** The factors of a matrix that is required to be clearly positive definite. */
function definite(a: Symbolic): ReturnType<typeof symmetricFactors> {
  const { graph } = a;
  const factors = symmetricFactors(requireFitting(a));
  factors.pivots.forEach((pivot, k) => {
    graph.require(graph.apply('gt', pivot, graph.add(graph.mul(clearShare(graph), a.at(k, k)), 1e-200)));
  });
  return factors;
}

function solvedAsDefinite(a: Symbolic, b: Symbolic): Symbolic {
  const { lower, pivots } = definite(a);
  const divided = (value: Node, k: number): Node => a.graph.mul(value, a.graph.div(1, pivots[k]));
  return requireFitting(byColumn(b, (column) => substituteSymmetric(lower, column, divided)));
}

function lowerRoot(a: Symbolic): Symbolic {
  definite(a);
  return cholesky(a);
}

/** For each decomposition, what requires that it succeeds, and its methods. */
const SOLVERS: Readonly<
  Record<string, [succeed: (a: Symbolic) => unknown, methods: (a: Symbolic) => Table]>
> = {
  llt: [
    definite,
    (a) => ({
      solve: (call) => solvedAsDefinite(a, call.matrix(0)),
      matrixL: () => lowerRoot(a),
      matrixU: () => lowerRoot(a).transposed(),
    }),
  ],
  ldlt: [definite, (a) => ({ solve: (call) => solvedAsDefinite(a, call.matrix(0)) })],
  partialPivLu: [
    (a): Node => determinantByElimination(a, clearShare(a.graph)),
    (a) => ({
      solve: (call) => requireFitting(solutionByElimination(a, call.matrix(0), clearShare(a.graph))),
      inverse: () => inverseOf(a),
      determinant: () => determinantOf(a, true),
    }),
  ],
};

export const DECOMPOSITIONS = Object.keys(SOLVERS);

/** A decomposition of the matrix as it is now. Its `info` reads `'success'`: a failure is left to the plain function. */
export function decomposition(
  machine: Machine,
  name: string,
  real: (...args: unknown[]) => unknown,
  args: readonly Value[],
): Value {
  const [succeed, methods] = SOLVERS[name];
  const formula: Formula = (call) => {
    const [a, parent] = [call.matrix(0), matrixOf(args[0]) as SymbolicMatrix];
    const builtin: Builtin = new Builtin(`\`${name}(…)\``, {
      view: { parent, derive: real },
      member(key) {
        if (key !== 'info') return memberOf(machine, builtin, key, methods(a));
        machine.mayFail = true;
        succeed(a);
        return 'success';
      },
    });
    return builtin;
  };
  return callFunction(machine, name, real, args, formula);
}
