import { ts } from 'ts-morph';
import { load, store } from '../library/cells.js';
import { componentOf, matrixMember } from '../library/members.js';
import type { Machine } from '../machine.js';
import { refusal, unavailable } from '../refusal.js';
import {
  asKnown,
  asNumber,
  callable,
  describe,
  Fields,
  Builtin,
  SymbolicMatrix,
  invoke,
  usable,
  type Value,
} from '../values.js';
import { unsupportedSyntax } from './constructs.js';
import type { Scope } from './scope.js';

// Reading, writing and iterating the members of any value.

export function keyOf(value: Value): string {
  return typeof value === 'string' ? value : String(asKnown(value, 'this index'));
}

export function propertyKey(name: ts.PropertyName, scope: Scope): string {
  if (ts.isPrivateIdentifier(name)) throw unsupportedSyntax(name);
  const key = ts.isComputedPropertyName(name) ? keyOf(scope.evaluate(name.expression)) : name.text;
  if (key === '__proto__') throw unsupportedSyntax(name);
  return key;
}

export function itemsOf(machine: Machine, value: Value): Value[] {
  if (value instanceof Fields && value.isList) return machine.valuesIn(value);
  if (value instanceof SymbolicMatrix && value.valueType.category !== 'transform')
    return [...load(machine, value).coefficients];
  if (value instanceof Builtin && value.parts.items) return value.parts.items();
  throw refusal(
    `iterating over ${describe(value)}`,
    'use a plain array, a vector, `colwise()` or `rowwise()`',
  );
}

/** Each item as it is when its turn comes, since a loop may change those further on. */
export function readersOf(machine: Machine, value: Value): (() => Value)[] {
  const items = itemsOf(machine, value);
  if (!(value instanceof Fields || value instanceof SymbolicMatrix)) return items.map((item) => () => item);
  return [...value.cells.values()].map((cell) => () => machine.read(cell));
}

function listMethod(machine: Machine, list: Fields, name: string): Value {
  const readers = readersOf(machine, list);
  const visit = (callback: Value, k: number, ...before: Value[]): Value =>
    invoke(callback, [...before, readers[k](), machine.graph.constant(k), list]);
  if (name === 'map')
    return callable(name, ([callback]) => machine.list(readers.map((_, k) => visit(callback, k))));
  if (name === 'forEach')
    return callable(name, ([callback]) => void readers.forEach((_, k) => visit(callback, k)));
  if (name !== 'reduce') {
    throw unavailable(`\`${name}\` of a plain array`, 'use a loop, an index, `map`, `forEach` or `reduce`');
  }
  return callable(name, ([callback, ...start]) => {
    if (start.length + readers.length === 0)
      throw refusal('`reduce` of nothing', 'give it a value to start from');
    const places = [...readers.keys()].slice(start.length > 0 ? 0 : 1);
    return places.reduce((total, k) => visit(callback, k, total), start.length > 0 ? start[0] : readers[0]());
  });
}

export function readMember(machine: Machine, owner: Value, key: string): Value {
  if (owner instanceof SymbolicMatrix) {
    if (/^\d+$/.test(key)) throw refusal(`\`[${key}]\` of ${describe(owner)}`, `use \`at(${key})\``);
    return matrixMember(machine, owner, key);
  }
  if (owner instanceof Builtin && owner.parts.member) return owner.parts.member(key);
  if (!(owner instanceof Fields)) throw unavailable(`\`${key}\` of ${describe(owner)}`);
  const cell = owner.cells.get(key);
  if (cell) return usable(machine.read(cell));
  // Which keys it has is part of its contents, so a constant that asks depends on those.
  if (machine.isLoading) machine.valuesIn(owner);
  for (const { missing } of owner.externals.keys()) missing.add(key);
  if (!owner.isList || !Number.isNaN(Number(key))) return undefined;
  return key === 'length' ? machine.graph.constant(owner.cells.size) : listMethod(machine, owner, key);
}

export function writeMember(machine: Machine, owner: Value, key: string, value: Value): void {
  const component = owner instanceof SymbolicMatrix ? componentOf(owner, key) : undefined;
  const cell = owner instanceof Fields ? owner.cells.get(key) : undefined;
  if (component) store(machine, component, [asNumber(value, `\`${key}\``)]);
  else if (cell) machine.write(cell, value);
  else
    throw refusal(`setting \`${key}\` of ${describe(owner)}`, 'make the value with all its members at once');
}
