// The methods of plain arrays, and what `Array` itself has.

import { range } from '../../algebra/symbolic.js';
import { isBoolean, isConstant, type Node } from '../../graph/nodes.js';
import { checkCount } from '../limits.js';
import type { Machine } from '../machine.js';
import { present } from '../optional.js';
import { refusal, unavailable } from '../refusal.js';
import {
  asKnown,
  asNumber,
  Builtin,
  Fields,
  invoke,
  isNode,
  Optional,
  UNSET,
  Unusable,
  usable,
  type Sequence,
  type Value,
} from '../values.js';
import { itemsOf, sequenceOf, turnsOver } from './iteration.js';
import { capacityOf, hasItem, isList, itemAt, push } from './lists.js';
import { truthOf } from './operators.js';

type Method = (machine: Machine, list: Fields, args: readonly Value[]) => Value;

/** `stop` ends the visits on the path that calls it. */
type Visitor = (item: Value, index: Node, stop: () => void) => void;

/** The methods of an array skip its holes, which nothing here does. */
const HOLE = new Unusable('an item of `Array(n)` that was never set; `fill` the array first');

function unlessHole(item: Value): Value {
  return item instanceof Unusable && item.reason === HOLE.reason ? usable(item) : item;
}

function visit(machine: Machine, sequence: Sequence, visitor: Visitor): void {
  machine.gather((stop) => {
    let k = 0;
    for (const next of turnsOver(machine, sequence, stop))
      visitor(unlessHole(next()), machine.graph.constant(k++), stop);
  });
}

/** Visits the items that a list has now, as its methods do, and not those that are added meanwhile. */
function visitList(machine: Machine, list: Fields, visitor: Visitor): void {
  const { has, at } = sequenceOf(machine, list);
  const tests = range(capacityOf(machine, list)).map(has);
  visit(machine, { has: (k) => tests[k] ?? machine.graph.constant(false), at }, visitor);
}

function when(machine: Machine, condition: Node, work: () => void): void {
  machine.fork(
    condition,
    () => void work(),
    () => undefined,
  );
}

/** A new list of what `fill` adds. */
function collected(machine: Machine, fill: (add: (item: Value) => void) => void): Fields {
  const result = machine.list([]);
  fill((item) => push(machine, result, item));
  return result;
}

/** Adds a value, or its items if it is a list. */
function addFlat(machine: Machine, value: Value, add: (item: Value) => void): void {
  if (isList(value)) return visitList(machine, value, add);
  if (value instanceof Optional && isList(value.value))
    throw refusal(
      'flattening a value that is an array only as a run-time test goes',
      'give `[]` for nothing',
    );
  add(usable(value));
}

/** A method that gives `found` of the first item for which its callback is `wanted`, or else `otherwise`. */
function search(
  wanted: boolean,
  found: (machine: Machine, item: Value, index: Node) => Value,
  otherwise: number | boolean | undefined,
): Method {
  return (machine, list, [callback]) => {
    const { graph } = machine;
    const result = machine.cell(otherwise === undefined ? otherwise : graph.constant(otherwise));
    visitList(machine, list, (item, index, stop) => {
      const test = truthOf(graph, invoke(callback, [item, index, list]));
      when(machine, wanted ? test : graph.apply('not', test), () => {
        machine.write(result, found(machine, item, index));
        stop();
      });
    });
    return machine.consume(result);
  };
}

/** A method that gives an iterator, which JavaScript lets one loop use up. */
function iterator(itemFor: (machine: Machine, item: Value, index: Node) => Value): Method {
  return (machine, list) => {
    const isUsed = machine.cell(machine.graph.constant(false));
    const sequence = (): Sequence => {
      if (!isConstant(machine.read(isUsed) as Node, 0))
        throw refusal('a second use of an iterator', 'make another');
      machine.write(isUsed, machine.graph.constant(true));
      const { has, at } = sequenceOf(machine, list);
      return { has, at: (k) => itemFor(machine, at(k), machine.graph.constant(k)) };
    };
    return new Builtin('an iterator', { sequence });
  };
}

function boundsOf(name: string, args: readonly Value[]): (number | undefined)[] {
  return args.map((arg) => (arg === undefined ? arg : asKnown(arg, `an argument of \`${name}\``)));
}

const METHODS: Readonly<Record<string, Method>> = {
  at(machine, list, [given]) {
    const { graph } = machine;
    const whole = graph.apply('trunc', asNumber(present(machine, given), '`at`'));
    const index = isConstant(whole, NaN) ? graph.constant(0) : whole;
    const fromEnd = graph.add(index, machine.lengthOf(list));
    return itemAt(machine, list, graph.select(graph.apply('lt', index, 0), fromEnd, index));
  },
  concat: (machine, list, others) =>
    collected(machine, (add) => [list, ...others].forEach((each) => addFlat(machine, each, add))),
  entries: iterator((machine, item, index) => machine.list([index, item])),
  every: search(false, ({ graph }) => graph.constant(false), true),
  fill(machine, list, [item, ...bounds]) {
    const cells = [...list.cells.values()].slice(0, itemsOf(machine, list).length);
    for (const cell of cells.slice(...boundsOf('fill', bounds))) machine.write(cell, item);
    return list;
  },
  filter: (machine, list, [callback]) =>
    collected(machine, (add) =>
      visitList(machine, list, (item, index) =>
        when(machine, truthOf(machine.graph, invoke(callback, [item, index, list])), () => add(item)),
      ),
    ),
  find: search(true, (_machine, item) => item, undefined),
  findIndex: search(true, (_machine, _item, index) => index, -1),
  flat(machine, list, [depth]) {
    if (depth !== undefined) throw refusal('`flat` with a depth', 'call it once for each level');
    return collected(machine, (add) => visitList(machine, list, (item) => addFlat(machine, item, add)));
  },
  flatMap: (machine, list, [callback]) =>
    collected(machine, (add) =>
      visitList(machine, list, (item, index) => addFlat(machine, invoke(callback, [item, index, list]), add)),
    ),
  forEach: (machine, list, [callback]) =>
    void visitList(machine, list, (item, index) => invoke(callback, [item, index, list])),
  keys: iterator((_machine, _item, index) => index),
  map(machine, list, [callback]) {
    const length = machine.lengthOf(list);
    const result = machine.list(range(capacityOf(machine, list)).map(() => UNSET));
    if (length.kind !== 'constant') machine.write(result.lengthCell!, length);
    const cells = [...result.cells.values()];
    let k = 0;
    visitList(machine, list, (item, index) =>
      machine.write(cells[k++], invoke(callback, [item, index, list])),
    );
    return result;
  },
  push(machine, list, items) {
    for (const item of items) push(machine, list, item);
    return machine.lengthOf(list);
  },
  reduce(machine, list, [callback, ...start]) {
    const { graph } = machine;
    if (start.length + capacityOf(machine, list) === 0)
      throw refusal('`reduce` of nothing', 'give it a value to start from');
    if (start.length === 0) graph.require(hasItem(machine, list, 0));
    const total = machine.cell(start.length > 0 ? start[0] : UNSET);
    visitList(machine, list, (item, index) => {
      const isFirst = start.length === 0 && isConstant(index, 0);
      machine.write(total, isFirst ? item : invoke(callback, [machine.read(total), item, index, list]));
    });
    return machine.consume(total);
  },
  slice: (machine, list, bounds) => machine.list(itemsOf(machine, list).slice(...boundsOf('slice', bounds))),
  some: search(true, ({ graph }) => graph.constant(true), false),
  values: iterator((_machine, item) => item),
};

export function listMethod(machine: Machine, list: Fields, name: string): Builtin {
  if (!Object.hasOwn(METHODS, name))
    throw unavailable(
      `\`${name}\` of a plain array`,
      name === 'pop'
        ? 'keep a stack in a typed array, such as `new Int32Array(64)`'
        : 'use a loop, or a method that docs/kernels.md lists',
    );
  return new Builtin(`the method \`${name}\``, {
    call: (args) => METHODS[name](machine, list, args),
    takesMissing: true,
  });
}

function countOf(value: Value, use: string): number {
  const count = asKnown(value, `the length for ${use}`);
  if (count >>> 0 !== count) throw refusal(`a length of ${count} for ${use}`, 'give it a whole number');
  checkCount(count, `a list of ${count} values`);
  return count;
}

function arrayFrom(machine: Machine, [source, callback]: readonly Value[]): Fields {
  const length = source instanceof Fields && !source.isList && source.cells.get('length');
  if (length && (source.cells.size > 1 || source.externals.size > 0))
    throw refusal('`Array.from` of an object with more than a `length`', 'pass `{ length }` alone');
  const blanks = length && Array<Value>(countOf(machine.read(length), '`Array.from`')).fill(undefined);
  const sequence = sequenceOf(machine, blanks ? machine.list(blanks) : source);
  return collected(machine, (add) =>
    visit(machine, sequence, (item, index) =>
      add(callback === undefined ? item : invoke(callback, [item, index])),
    ),
  );
}

export function arrayClass(machine: Machine): Builtin {
  const make = (args: readonly Value[]): Value => {
    if (args.length !== 1 || !isNode(args[0]) || isBoolean(args[0])) return machine.list(args);
    return machine.list(Array<Value>(countOf(args[0], '`Array`')).fill(HOLE));
  };
  const member = (key: string): Value => {
    if (key === 'from') return new Builtin('`Array.from`', { call: (args) => arrayFrom(machine, args) });
    throw unavailable(`\`Array.${key}\``, 'use `Array.from`, or a literal');
  };
  return new Builtin('`Array`', { call: make, construct: make, member });
}
