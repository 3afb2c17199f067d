// Coefficients and views at run-time positions in a fixed matrix.

import { range } from '../../algebra/symbolic.js';
import type { Node } from '../../graph/nodes.js';
import { either, eitherCell } from '../either.js';
import { checkOrThrow } from '../exits.js';
import { chosenAt } from '../indexing.js';
import type { Machine } from '../machine.js';
import { asNumber, isNode, SymbolicMatrix, type CellRef, type Value } from '../values.js';
import { callMethod } from './call.js';
import { store } from './cells.js';
import { spelledCall, spelledValue } from './steps.js';
import { viewOf } from './views.js';

function isRunTime(value: Value): value is Node {
  return isNode(value) && value.kind !== 'constant';
}

/** What checks the indices of a call. The library itself throws for one that is out of range. */
function checkerOf(
  machine: Machine,
  matrix: SymbolicMatrix,
  name: string,
  args: readonly Value[],
): (fits: Node) => void {
  return (fits) =>
    checkOrThrow(machine, fits, () => spelledCall(machine, spelledValue(machine, matrix), name, args));
}

/** The indices among the arguments of `at`, `setAt` and their unchecked forms. */
function indicesOf(name: string, args: readonly Value[]): readonly Value[] {
  return name.startsWith('set') ? args.slice(0, -1) : args;
}

export function isAtRunTimeIndex(name: string, args: readonly Value[]): boolean {
  return ['at', 'coeff', 'setAt', 'setCoeff'].includes(name) && indicesOf(name, args).some(isRunTime);
}

/** Does a call for which `isAtRunTimeIndex` holds. */
export function accessAt(
  machine: Machine,
  matrix: SymbolicMatrix,
  name: string,
  args: readonly Value[],
): Value {
  const { valueType, cells, isReadOnly } = matrix;
  const { rows, cols } = valueType;
  const [i, j] = indicesOf(name, args).map((index) => asNumber(index, `\`${name}\``));
  const atOrigin = args.map((arg, k) =>
    k < (j ? 2 : 1) && isRunTime(arg) ? machine.graph.constant(0) : arg,
  );
  let value: Node | undefined;
  callMethod(machine, matrix, name, atOrigin, (call) => {
    if (name.startsWith('set')) value = call.coefficient(args.at(-1));
    return undefined;
  });
  const check = checkerOf(machine, matrix, name.startsWith('set') ? 'setAt' : 'at', args);
  const among = (index: Node, options: readonly CellRef[]): CellRef =>
    chosenAt(machine, index, new Map(options.entries()), eitherCell, check);
  const column = (col: number): CellRef => among(i, cells.slice(col * rows, (col + 1) * rows));
  const cell = j ? among(j, range(cols).map(column)) : among(i, cells);
  if (!value) return machine.read(cell);
  store(machine, new SymbolicMatrix(valueType, [cell], isReadOnly), [value]);
  return matrix;
}

/** How many arguments of each view, from the first, give its position. The others give its size. */
const POSITIONS: Readonly<Record<string, number>> = {
  row: 1,
  col: 1,
  segment: 1,
  middleRows: 1,
  middleCols: 1,
  block: 2,
};

/** A view whose position may be a run-time value: one of those that the library gives for constants. */
export function viewAt(
  machine: Machine,
  parent: SymbolicMatrix,
  name: string,
  args: readonly Value[],
  check = checkerOf(machine, parent, name, args),
): SymbolicMatrix {
  const place = args.slice(0, POSITIONS[name] ?? 0).findIndex(isRunTime);
  if (place < 0) return viewOf(machine, parent, name, args);
  const { graph } = machine;
  const at = (k: number): SymbolicMatrix =>
    viewAt(
      machine,
      parent,
      name,
      args.map((arg, n) => (n === place ? graph.constant(k) : arg)),
      check,
    );
  const first = at(0);
  const { rows, cols } = parent.valueType;
  const [down, across] = [rows - first.valueType.rows, cols - first.valueType.cols];
  const slack = name === 'block' ? [down, across][place] : down + across;
  const views = [first, ...range(slack).map((k) => at(k + 1))];
  const join = (condition: Node, a: SymbolicMatrix, b: SymbolicMatrix): SymbolicMatrix =>
    either(graph, condition, a, b) as SymbolicMatrix;
  return chosenAt(machine, args[place] as Node, new Map(views.entries()), join, check);
}
