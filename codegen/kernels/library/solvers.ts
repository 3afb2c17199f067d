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
import type { ValueType } from '../value-types.js';
import type { Machine } from '../machine.js';
import { refusal } from '../refusal.js';
import { Builtin, type SymbolicMatrix, type Value } from '../values.js';
import { callFunction, matrixOf, memberOf, type Formula, type Table } from './call.js';
import { clearShare, requireFitting } from './ranges.js';

/** Cofactors serve up to this size. */
const SMALL = 4;

function solvedByLu(a: Symbolic, b: Symbolic, valueType: ValueType): Symbolic {
  return requireFitting(solutionByElimination(a, b, clearShare(valueType)), valueType);
}

export function inverted(a: Symbolic, valueType: ValueType): Symbolic {
  if (a.rows === 0) return a;
  return (a.rows <= SMALL ? inverseKeepingAffine : inverseByElimination)(a, clearShare(valueType));
}

function eliminationDeterminant(a: Symbolic, valueType: ValueType): Node {
  return determinantByElimination(a, clearShare(valueType));
}

export function determinantOf(a: Symbolic, valueType: ValueType, byElimination = a.rows > SMALL): Node {
  const { graph, rows } = a;
  if (rows === 0) return graph.constant(1);
  if (valueType.scalar === 'i32') {
    if (byElimination) throw refusal('`determinant` of `i32` past 4x4', "`cast('f64')` first");
    return determinant(a);
  }
  requireModest(a);
  return byElimination ? eliminationDeterminant(a, valueType) : determinant(a);
}

/** The factors of a matrix that is required to be clearly positive definite. */
function definite(a: Symbolic, valueType: ValueType): ReturnType<typeof symmetricFactors> {
  const { graph } = a;
  const factors = symmetricFactors(requireFitting(a, valueType));
  factors.pivots.forEach((pivot, k) => {
    graph.require(graph.apply('gt', pivot, graph.add(graph.mul(clearShare(valueType), a.at(k, k)), 1e-200)));
  });
  return factors;
}

function solvedAsDefinite(a: Symbolic, b: Symbolic, valueType: ValueType): Symbolic {
  const { lower, pivots } = definite(a, valueType);
  const solve = (column: readonly Node[]): Node[] => {
    const scaled = substitute(lower, column, true, true).map((value, k) =>
      a.graph.mul(value, a.graph.div(1, pivots[k])),
    );
    return substitute(lower.transposed(), scaled, false, true);
  };
  return requireFitting(byColumn(b, solve), valueType);
}

function lowerRoot(a: Symbolic, valueType: ValueType): Symbolic {
  definite(a, valueType);
  return cholesky(a);
}

/** For each decomposition, what requires that it succeeds, and its methods. */
const SOLVERS: Readonly<
  Record<string, [succeed: (a: Symbolic, valueType: ValueType) => unknown, methods: (a: Symbolic) => Table]>
> = {
  llt: [
    definite,
    (a) => ({
      solve: (call) => solvedAsDefinite(a, call.matrix(0), call.valueType),
      matrixL: ({ valueType }) => lowerRoot(a, valueType),
      matrixU: ({ valueType }) => lowerRoot(a, valueType).transposed(),
    }),
  ],
  ldlt: [definite, (a) => ({ solve: (call) => solvedAsDefinite(a, call.matrix(0), call.valueType) })],
  partialPivLu: [
    eliminationDeterminant,
    (a) => ({
      solve: (call) => solvedByLu(a, call.matrix(0), call.valueType),
      inverse: ({ valueType }) => inverted(a, valueType),
      determinant: ({ valueType }) => determinantOf(a, valueType, true),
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
        succeed(a, parent.valueType);
        return 'success';
      },
    });
    return builtin;
  };
  return callFunction(machine, name, real, args, formula);
}
