import {
  determinantByElimination,
  inverseByElimination,
  requireModest,
  solutionByElimination,
} from '../../algebra/elimination.js';
import { determinant, inverseKeepingAffine } from '../../algebra/inverse.js';
import type { Symbolic } from '../../algebra/symbolic.js';
import { byColumn, cholesky, substitute, symmetricFactors } from '../../algebra/triangular.js';
import type { Node } from '../../graph/graph.js';
import type { Form } from '../forms.js';
import type { Machine } from '../machine.js';
import { refusal } from '../refusal.js';
import { Gadget, type Grid, type Value } from '../values.js';
import { callFunction, gridOf, memberOf, type Formula, type Table } from './call.js';
import { clearShare, requireFitting } from './ranges.js';

/** Cofactors serve up to this size. */
const SMALL = 4;

function solvedByLu(a: Symbolic, b: Symbolic, form: Form): Symbolic {
  return requireFitting(solutionByElimination(a, b, clearShare(form)), form);
}

export function inverted(a: Symbolic, form: Form): Symbolic {
  if (a.rows === 0) return a;
  return (a.rows <= SMALL ? inverseKeepingAffine : inverseByElimination)(a, clearShare(form));
}

function eliminationDeterminant(a: Symbolic, form: Form): Node {
  return determinantByElimination(a, clearShare(form));
}

export function determinantOf(a: Symbolic, form: Form, byElimination = a.rows > SMALL): Node {
  const { graph, rows } = a;
  if (rows === 0) return graph.constant(1);
  if (form.scalar === 'i32') {
    if (byElimination) throw refusal('`determinant` of `i32` past 4x4', "`cast('f64')` first");
    return determinant(a);
  }
  requireModest(a);
  return byElimination ? eliminationDeterminant(a, form) : determinant(a);
}

/** The factors of a matrix that is required to be clearly positive definite. */
function definite(a: Symbolic, form: Form): ReturnType<typeof symmetricFactors> {
  const { graph } = a;
  const factors = symmetricFactors(requireFitting(a, form));
  factors.pivots.forEach((pivot, k) => {
    graph.require(graph.apply('gt', pivot, graph.add(graph.mul(clearShare(form), a.at(k, k)), 1e-200)));
  });
  return factors;
}

function solvedAsDefinite(a: Symbolic, b: Symbolic, form: Form): Symbolic {
  const { lower, pivots } = definite(a, form);
  const solve = (column: readonly Node[]): Node[] => {
    const scaled = substitute(lower, column, true, true).map((value, k) =>
      a.graph.mul(value, a.graph.div(1, pivots[k])),
    );
    return substitute(lower.transposed(), scaled, false, true);
  };
  return requireFitting(byColumn(b, solve), form);
}

function lowerRoot(a: Symbolic, form: Form): Symbolic {
  definite(a, form);
  return cholesky(a);
}

/** For each decomposition, what requires that it succeeds, and its methods. */
const SOLVERS: Readonly<
  Record<string, [succeed: (a: Symbolic, form: Form) => unknown, methods: (a: Symbolic) => Table]>
> = {
  llt: [
    definite,
    (a) => ({
      solve: (call) => solvedAsDefinite(a, call.matrix(0), call.form),
      matrixL: ({ form }) => lowerRoot(a, form),
      matrixU: ({ form }) => lowerRoot(a, form).transposed(),
    }),
  ],
  ldlt: [definite, (a) => ({ solve: (call) => solvedAsDefinite(a, call.matrix(0), call.form) })],
  partialPivLu: [
    eliminationDeterminant,
    (a) => ({
      solve: (call) => solvedByLu(a, call.matrix(0), call.form),
      inverse: ({ form }) => inverted(a, form),
      determinant: ({ form }) => determinantOf(a, form, true),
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
    const [a, parent] = [call.matrix(0), gridOf(args[0]) as Grid];
    const gadget: Gadget = new Gadget(`\`${name}(…)\``, {
      view: { parent, derive: real },
      member(key) {
        if (key !== 'info') return memberOf(machine, gadget, key, methods(a));
        machine.mayFail = true;
        succeed(a, parent.form);
        return 'success';
      },
    });
    return gadget;
  };
  return callFunction(machine, name, real, args, formula);
}
