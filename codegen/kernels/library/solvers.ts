import type { Symbolic } from '../../algebra/symbolic.js';
import type { Machine } from '../machine.js';
import { Builtin, type SymbolicMatrix, type Value } from '../values.js';
import { callFunction, matrixOf, memberOf, type Formula, type Table } from './call.js';
import { fresh } from './cells.js';
import * as dense from './dense.js';
import { spelledExportCall } from './steps.js';

/** For each decomposition, what requires that it succeeds, and its methods. */
const SOLVERS: Readonly<
  Record<string, [succeed: (machine: Machine, a: Symbolic) => void, methods: (a: Symbolic) => Table]>
> = {
  llt: [
    dense.requireDefinite,
    (a) => ({
      solve: (call) => dense.definiteSolution(call.machine, a, call.matrix(0)),
      matrixL: ({ machine }) => dense.lowerRoot(machine, a),
      matrixU: ({ machine }) => dense.lowerRoot(machine, a).transposed(),
    }),
  ],
  ldlt: [
    dense.requireDefinite,
    (a) => ({ solve: (call) => dense.definiteSolution(call.machine, a, call.matrix(0)) }),
  ],
  partialPivLu: [
    dense.requireRegular,
    (a) => ({
      solve: (call) => dense.pivotedSolution(call.machine, a, call.matrix(0)),
      inverse: ({ machine }) => dense.inverse(machine, a),
      determinant: ({ machine }) => dense.determinant(machine, a, true),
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
      spelled: () => spelledExportCall(machine, name, [fresh(machine, parent.valueType, a.coefficients)]),
      member(key) {
        if (key !== 'info') return memberOf(machine, builtin, key, methods(a));
        machine.mayFail = true;
        succeed(machine, a);
        return 'success';
      },
    });
    return builtin;
  };
  return callFunction(machine, name, real, args, formula);
}
