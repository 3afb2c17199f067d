import { transposedMode, type TriangularMode } from '../../../src/core/structured/triangle.js';
import { addScaled } from '../../algebra/products.js';
import { requireFitting } from '../../algebra/scalars.js';
import { Symbolic } from '../../algebra/symbolic.js';
import type { Machine } from '../machine.js';
import { refusal } from '../refusal.js';
import { Builtin, SymbolicMatrix, isNode, type Value } from '../values.js';
import { callMethod, memberOf, type Call, type Table } from './call.js';
import { fresh, load } from './cells.js';
import { product, triangularSolution } from './dense.js';
import type { Methods } from './probe.js';
import { spelledCall, spelledValue } from './steps.js';
import { viewOf } from './views.js';

// Diagonal, triangular and symmetric views. Each is a dense matrix with known zeros, which products then drop.

const COMMON: Table = {
  toDense: (call) => call.self,
  mul: (call) => product(call.machine, call.self, call.matrix(0)),
};

/** The view that `parent[method](...args)` gives, with its coefficients and its members. */
function structured(
  machine: Machine,
  parent: SymbolicMatrix,
  [method, ...args]: [string, ...Value[]],
  dense: (stored: Symbolic) => Symbolic,
  table: Table,
): Builtin {
  callMethod(machine, parent, method, args, () => undefined);
  const view: Builtin = new Builtin(`\`${method}(…)\``, {
    view: { parent, derive: (real: Methods) => real[method](...args) },
    dense: () => dense(load(machine, parent)),
    spelled: () => spelledCall(machine, spelledValue(machine, parent), method, args),
    member: (name) => memberOf(machine, view, name, table),
  });
  return view;
}

export function diagonalOf(machine: Machine, vector: SymbolicMatrix): Builtin {
  const { valueType, cells } = vector;
  const column = new SymbolicMatrix({ ...valueType, rows: cells.length, cols: 1 }, cells, vector.isReadOnly);
  const another = (call: Call, entries: Symbolic, outAt: number): Builtin => {
    if (call.args[outAt] !== undefined) throw refusal('a diagonal `out`', '`assign` to its `diagonal()`');
    return diagonalOf(machine, fresh(machine, column.valueType, entries.coefficients));
  };
  const table: Table = {
    ...COMMON,
    diagonal: () => column,
    inverse(call) {
      const reciprocals = requireFitting(load(machine, column)).map((value) => call.graph.div(1, value));
      return another(call, requireFitting(reciprocals), 0);
    },
    mul(call) {
      const result = product(call.machine, call.self, call.matrix(0));
      if (!(call.args[0] instanceof Builtin)) return result;
      return another(call, result.diagonal(), 1);
    },
  };
  const dense = ({ graph, coefficients }: Symbolic): Symbolic =>
    new Symbolic(graph, cells.length, cells.length, (i, j) =>
      i === j ? coefficients[i] : graph.constant(0),
    );
  return structured(machine, vector, ['asDiagonal'], dense, table);
}

function isStored(mode: string, i: number, j: number): boolean {
  return i === j ? mode === 'upper' || mode === 'lower' : i > j === mode.endsWith('ower');
}

function withStored(mode: string, stored: Symbolic, source: Symbolic): Symbolic {
  return stored.map((own, i, j) => (isStored(mode, i, j) ? source.at(i, j) : own));
}

function modeOf(method: string, mode: Value): string {
  if (typeof mode !== 'string')
    throw refusal(`\`${method}\` without a constant mode`, "write one such as `'lower'`");
  return mode;
}

export function triangleOf(machine: Machine, parent: SymbolicMatrix, given: Value): Builtin {
  const mode = modeOf('triangularView', given) as TriangularMode;
  const isLower = mode.endsWith('ower');
  const solved = (t: Symbolic, b: Symbolic, isLowerNow: boolean): Symbolic =>
    triangularSolution(machine, t, b, isLowerNow);
  const solve = (call: Call): Symbolic => solved(call.self, call.matrix(0), isLower);
  const transpose = (): Builtin =>
    triangleOf(machine, viewOf(machine, parent, 'transposeView', []), transposedMode(mode));
  const table: Table = {
    ...COMMON,
    transpose,
    adjoint: transpose,
    assign: (call) => withStored(mode, load(machine, parent), call.matrix(0)),
    solve,
    solveInPlace: solve,
    solveOnTheRight: (call) =>
      solved(call.self.transposed(), call.matrix(0).transposed(), !isLower).transposed(),
  };
  const dense = (a: Symbolic): Symbolic =>
    a.map((own, i, j) =>
      isStored(mode, i, j) ? own : a.graph.constant(+(i === j && mode.startsWith('unit'))),
    );
  return structured(machine, parent, ['triangularView', mode], dense, table);
}

export function symmetricOf(machine: Machine, parent: SymbolicMatrix, given: Value): Builtin {
  const mode = modeOf('selfadjointView', given);
  const table: Table = {
    ...COMMON,
    rankUpdate(call) {
      const hasTwo = call.args[1] instanceof SymbolicMatrix;
      const factor = isNode(call.args[1 + +hasTwo]) ? call.number(1 + +hasTwo) : call.graph.constant(1);
      const outer = product(call.machine, call.matrix(0), call.matrix(+hasTwo).transposed());
      const once = addScaled(call.self, outer, factor);
      return withStored(
        mode,
        load(machine, parent),
        hasTwo ? addScaled(once, outer.transposed(), factor) : once,
      );
    },
  };
  const dense = (a: Symbolic): Symbolic => a.map((own, i, j) => (isStored(mode, i, j) ? own : a.at(j, i)));
  return structured(machine, parent, ['selfadjointView', mode], dense, table);
}
