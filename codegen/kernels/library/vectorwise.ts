import { normalized } from '../../algebra/norms.js';
import { cross } from '../../algebra/products.js';
import { range, Symbolic } from '../../algebra/symbolic.js';
import { hnormalized, homogeneous } from '../../algebra/vectors.js';
import type { Machine } from '../machine.js';
import { callable, Builtin, type SymbolicMatrix } from '../values.js';
import { memberOf, tableOf, withInPlace, type Call, type Formula, type Table } from './call.js';
import { load } from './cells.js';
import type { Methods } from './probe.js';
import { reductionTable } from './reductions.js';
import { spelledCall, spelledValue } from './steps.js';
import { addressed, viewOf } from './views.js';

const LINE_VIEWS = ['reverse', 'replicate'];

function lineTable(isRowwise: boolean): Table {
  const turned = (a: Symbolic): Symbolic => (isRowwise ? a.transposed() : a);
  const each =
    (formula: (line: Symbolic, call: Call) => Symbolic): Formula =>
    (call) => {
      const a = turned(call.self);
      const lines = range(a.cols).map((j) => formula(a.column(j), call));
      return turned(new Symbolic(a.graph, lines[0]?.rows ?? 0, a.cols, (i, j) => lines[j].at(i, 0)));
    };
  const operators = ['add', 'sub', 'mul', 'div'] as const;
  const table = {
    ...reductionTable((reduction) =>
      each((line, call) => Symbolic.vector(line.graph, [reduction(line, call)])),
    ),
    ...tableOf(operators, (operator) => each((line, call) => line.apply(operator, turned(call.matrix(0))))),
    assign: each((_, call) => turned(call.matrix(0))),
    cross: each((line, call) => cross(line, turned(call.matrix(0)))),
    normalized: each(normalized),
    normalize: each(normalized),
    homogeneous: each(homogeneous),
    hnormalized: each(hnormalized),
    reverseInPlace: each((line) => Symbolic.vector(line.graph, [...line.coefficients].reverse())),
  };
  return withInPlace(table, ...operators);
}

/** What `colwise()` and `rowwise()` give. */
export function vectorwiseOf(machine: Machine, parent: SymbolicMatrix, way: 'colwise' | 'rowwise'): Builtin {
  const isRowwise = way === 'rowwise';
  const derive = (real: unknown): Methods => (real as Methods)[way]() as Methods;
  const lines: Builtin = new Builtin(`\`${way}()\``, {
    view: { parent, derive },
    dense: () => load(machine, parent),
    spelled: () => spelledCall(machine, spelledValue(machine, parent), way, []),
    items: () =>
      range(isRowwise ? parent.valueType.rows : parent.valueType.cols).map((k) =>
        viewOf(machine, parent, isRowwise ? 'row' : 'col', [machine.graph.constant(k)]),
      ),
    member: (name) =>
      LINE_VIEWS.includes(name)
        ? callable(name, (args) =>
            addressed(machine, name, [parent, ...args], (real, ...rest) => derive(real)[name](...rest)),
          )
        : memberOf(machine, lines, name, lineTable(isRowwise)),
  });
  return lines;
}
