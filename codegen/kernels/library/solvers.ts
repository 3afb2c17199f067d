import type { Info } from '../../../src/linalg/state.js';
import { addScaled, product } from '../../algebra/products.js';
import type { Symbolic } from '../../algebra/symbolic.js';
import type { Node } from '../../graph/nodes.js';
import { callParts } from '../exits.js';
import type { Machine } from '../machine.js';
import { refusal } from '../refusal.js';
import { oneOfWords } from '../words.js';
import { Builtin, callable, type Cell, type Part, type SymbolicMatrix, type Value } from '../values.js';
import { callFunction, callMethod, matrixOf, memberOf, tableOf, type Formula, type Table } from './call.js';
import { fresh, load, store } from './cells.js';
import * as dense from './dense.js';
import { pivotedFactors, type PivotedFactors } from './factors.js';
import { carefully, spelledExportCall } from './steps.js';

/** A decomposition is kept as the matrix that it stands for, and factored where it is used. */
interface Decomposed {
  /** The matrix as it was given, and as any `rankUpdate` has left it. */
  readonly first: Symbolic;
  readonly matrix: SymbolicMatrix;
  /** Whether no update has subtracted, after which `ldlt` may have chosen its pivots again. */
  readonly hasOnlyGrown: Cell;
}

const LDLT_PARTS: Readonly<Record<string, (factors: PivotedFactors) => Symbolic>> = {
  vectorD: ({ pivots }) => pivots,
  matrixL: ({ lower }) => lower,
  matrixU: ({ lower }) => lower.transposed(),
  permutationP: ({ permutation }) => permutation,
};

function ldltPart(name: string, a: Symbolic, { first, hasOnlyGrown }: Decomposed): Formula {
  return ({ machine, graph }) => {
    // The library, given the updated matrix for one step, would choose other pivots.
    if (hasOnlyGrown.isWritten && machine.timeline.hasStarted)
      throw refusal(
        `\`${name}\` after \`rankUpdate\`, in a kernel that loops`,
        'call `ldlt` on the updated matrix',
      );
    graph.require(machine.read(hasOnlyGrown) as Node);
    dense.requireDefinite(machine, first);
    dense.requireDefinite(machine, a);
    return LDLT_PARTS[name](pivotedFactors(first, a));
  };
}

interface Solver {
  /** Requires that it succeeds. */
  succeed(machine: Machine, a: Symbolic): void;
  methods(a: Symbolic, decomposed: Decomposed): Table;
}

const SOLVERS: Readonly<Record<string, Solver>> = {
  llt: {
    succeed: dense.requireDefinite,
    methods: (a) => ({
      solve: (call) => dense.definiteSolution(call.machine, a, call.matrix(0)),
      matrixL: ({ machine }) => dense.lowerRoot(machine, a),
      matrixU: ({ machine }) => dense.lowerRoot(machine, a).transposed(),
    }),
  },
  ldlt: {
    succeed: dense.requireDefinite,
    methods: (a, decomposed) => ({
      solve: (call) => dense.definiteSolution(call.machine, a, call.matrix(0)),
      ...tableOf(Object.keys(LDLT_PARTS), (name) => ldltPart(name, a, decomposed)),
    }),
  },
  partialPivLu: {
    succeed: dense.requireRegular,
    methods: (a) => ({
      solve: (call) => dense.pivotedSolution(call.machine, a, call.matrix(0)),
      inverse: ({ machine }) => dense.inverse(machine, a),
      determinant: ({ machine }) => dense.determinant(machine, a, true),
    }),
  },
};

export const DECOMPOSITIONS = Object.keys(SOLVERS);

const INFOS: readonly Info[] = ['success', 'numericalIssue', 'noConvergence', 'invalidInput'];

/** It reads `'success'` where the plain function can take a failure. Within a loop, the library is asked. */
function infoOf(machine: Machine, solver: Builtin, succeed: () => void): Value {
  machine.mayFail = true;
  const spelled = (): Part[] => {
    const info = callParts(['globalThis.Reflect'], 'get', [solver.parts.spelled?.() ?? [], ['"info"']]);
    return callParts([JSON.stringify(INFOS)], 'indexOf', [info]);
  };
  const { result } = carefully(machine, [], spelled, () => (succeed(), machine.graph.constant(0)));
  return oneOfWords(machine.graph, INFOS, result as Node);
}

/** Whether the updated matrix is definite is asked where it is used, as the library sets `info` and does not throw. */
function rankUpdate(
  machine: Machine,
  solver: Builtin,
  { matrix, hasOnlyGrown }: Decomposed,
  args: readonly Value[],
): Value {
  const { graph } = machine;
  const a = load(machine, matrix);
  callMethod(machine, solver, 'rankUpdate', args, () => void dense.requireDefinite(machine, a));
  const [v, weight] = [
    load(machine, args[0] as SymbolicMatrix),
    (args[1] as Node | undefined) ?? graph.constant(1),
  ];
  store(machine, matrix, addScaled(a, product(v, v.transposed()), weight).coefficients);
  machine.write(
    hasOnlyGrown,
    graph.apply('and', machine.read(hasOnlyGrown) as Node, graph.apply('ge', weight, 0)),
  );
  return solver;
}

/** A decomposition of the matrix as it is now. */
export function decomposition(
  machine: Machine,
  name: string,
  real: (...args: unknown[]) => unknown,
  args: readonly Value[],
): Value {
  const { succeed, methods } = SOLVERS[name];
  const formula: Formula = (call) => {
    const [first, { valueType }] = [call.matrix(0), matrixOf(args[0]) as SymbolicMatrix];
    const matrix = fresh(machine, valueType, first.coefficients);
    const decomposed = {
      first: load(machine, matrix),
      matrix,
      hasOnlyGrown: machine.cell(machine.graph.constant(true)),
    };
    const solver: Builtin = new Builtin(`\`${name}(…)\``, {
      view: { parent: matrix, derive: real },
      spelled: () => spelledExportCall(machine, name, [matrix]),
      member(key) {
        if (key === 'info') return infoOf(machine, solver, () => succeed(machine, load(machine, matrix)));
        if (key === 'rankUpdate' && name !== 'partialPivLu')
          return callable('the method `rankUpdate`', (given) =>
            rankUpdate(machine, solver, decomposed, given),
          );
        // An argument of the call may itself update the matrix, so that is read last.
        const late =
          (method: string): Formula =>
          (inner) =>
            methods(load(machine, matrix), decomposed)[method](inner);
        return memberOf(machine, solver, key, tableOf(Object.keys(methods(first, decomposed)), late));
      },
    });
    return solver;
  };
  return callFunction(machine, name, real, args, formula);
}
