// The items of plain arrays. Once a `push` has hung on a run-time test, the length of one is a run-time value too.

import { range } from '../../algebra/symbolic.js';
import { isConstant, type Node } from '../../graph/nodes.js';
import { either, eitherCell } from '../either.js';
import { possibleValues } from '../facts.js';
import { chosenAt } from '../indexing.js';
import { checkCount } from '../limits.js';
import type { Machine } from '../machine.js';
import { refusal } from '../refusal.js';
import { Cell, Fields, UNSET, type CellRef, type Value } from '../values.js';

export function isList(value: Value): value is Fields {
  return value instanceof Fields && value.isList;
}

function lengthsOf(machine: Machine, list: Fields): readonly number[] {
  const lengths = possibleValues(machine.lengthOf(list));
  if (lengths) return lengths;
  throw refusal('an array that grows in a loop over run-time values', 'write to a typed array instead');
}

/** The most items that a list may have here. */
export function capacityOf(machine: Machine, list: Fields): number {
  return Math.min(list.cells.size, Math.max(...lengthsOf(machine, list)));
}

export function hasItem(machine: Machine, list: Fields, k: number): Node {
  const { graph } = machine;
  if (k >= capacityOf(machine, list)) return graph.constant(false);
  return k < lengthsOf(machine, list)[0]
    ? graph.constant(true)
    : graph.apply('gt', machine.lengthOf(list), k);
}

/** The cell at an index. `check` is given each test that the index is that of an item. */
function cellAt(machine: Machine, list: Fields, index: Node, check: (fits: Node) => void): CellRef {
  const length = machine.lengthOf(list);
  if (length.kind !== 'constant') check(machine.graph.apply('lt', index, length));
  const cells = [...list.cells.values()].slice(0, capacityOf(machine, list));
  return chosenAt(machine, index, new Map(cells.entries()), eitherCell, check);
}

/** `list[index]`. A run-time index past the end is left to the plain function, unless it is too late for that. */
export function itemAt(machine: Machine, list: Fields, index: Node): Value {
  const { graph } = machine;
  let isThere = index.kind === 'constant' ? hasItem(machine, list, index.value) : graph.constant(true);
  const check = (fits: Node): void => {
    if (machine.hasStored) isThere = graph.apply('and', isThere, fits);
    else graph.require(fits);
  };
  const cell =
    index.kind === 'constant' ? list.cells.get(String(index.value)) : cellAt(machine, list, index, check);
  if (!cell || isConstant(isThere, 0)) return undefined;
  return isConstant(isThere, 1) ? machine.read(cell) : either(graph, isThere, machine.read(cell), undefined);
}

export function push(machine: Machine, list: Fields, item: Value): void {
  const { graph } = machine;
  const { lengthCell } = list;
  if (!(lengthCell instanceof Cell) || list.isChosen) {
    throw refusal(
      'adding to an array that is passed in, or that a run-time test has chosen',
      'add to a copy, such as `[...list]`',
    );
  }
  const [length, lengths] = [machine.lengthOf(list), lengthsOf(machine, list)];
  machine.write(lengthCell, graph.add(length, 1));
  checkCount(Math.max(...lengths) + 1, 'the length of this array');
  for (const k of lengths) {
    const cell = list.cells.get(String(k)) ?? machine.cellBeside(lengthCell, UNSET);
    (list.cells as Map<string, CellRef>).set(String(k), cell);
    // What lies past the end is never read, so the last place needs no test.
    const isFree = k === lengths.at(-1) ? graph.constant(true) : graph.apply('le', length, k);
    machine.write(
      cell,
      isFree.kind === 'constant' ? item : machine.merged(isFree, [item], [machine.read(cell)])[0],
    );
  }
}

/** `list[index] = item`, which adds one just past the end. */
export function setItem(machine: Machine, list: Fields, index: Node, item: Value): void {
  if (index === machine.lengthOf(list)) return push(machine, list, item);
  if (index.kind === 'constant' && !range(capacityOf(machine, list)).includes(index.value))
    throw refusal(`setting \`${index.value}\` of a plain array, which leaves a gap`, 'use `push`');
  machine.write(
    cellAt(machine, list, index, (fits) => machine.graph.require(fits)),
    item,
  );
}
