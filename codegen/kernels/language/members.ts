import { ts } from 'ts-morph';
import { dynamicMember, fittedTo } from '../buffers/arithmetic.js';
import { BufferChoice, withEachBuffer } from '../buffers/choices.js';
import { dynamicComponentOf, Temporary } from '../buffers/terms.js';
import { DynamicMatrix } from '../buffers/windows.js';
import { callParts, checkDefined } from '../exits.js';
import { store } from '../library/cells.js';
import { componentOf, matrixMember } from '../library/members.js';
import { rotationPart, setRotationPart } from '../library/rotations.js';
import { spelledMatrix, spelledValue } from '../library/steps.js';
import type { Machine } from '../machine.js';
import { coerced, narrowed, present } from '../optional.js';
import { refusal, unavailable } from '../refusal.js';
import {
  asKnown,
  asNumber,
  callable,
  describe,
  Fields,
  Builtin,
  invoke,
  isNode,
  SymbolicMatrix,
  type Part,
  type Value,
} from '../values.js';
import { unsupportedSyntax } from './constructs.js';
import { listMethod } from './list-methods.js';
import { isList, itemAt, setItem } from './lists.js';
import type { Scope } from './scope.js';

// Reading and writing the members of any value.

export function keyOf(value: Value): string {
  return typeof value === 'string' ? value : String(asKnown(value, 'this index'));
}

export function propertyKey(name: ts.PropertyName, scope: Scope): string {
  if (ts.isPrivateIdentifier(name)) throw unsupportedSyntax(name);
  const key = ts.isComputedPropertyName(name) ? keyOf(scope.evaluate(name.expression)) : name.text;
  if (key === '__proto__') throw unsupportedSyntax(name);
  return key;
}

function memberParts(owner: readonly Part[], key: string): Part[] {
  return ['(', ...owner, ` as unknown as { [key: string]: unknown })[${JSON.stringify(key)}]`];
}

function memberOfChoice(machine: Machine, owner: BufferChoice, key: string): Value {
  const sample = readMember(machine, [...owner.cases.keys()][0], key);
  if (!(sample instanceof Builtin))
    return withEachBuffer(machine, [owner], ([own]) => readMember(machine, own, key));
  return callable(sample.name, (args) =>
    withEachBuffer(machine, [owner], ([own]) => invoke(readMember(machine, own, key), args)),
  );
}

export function readMember(machine: Machine, given: Value, key: string): Value {
  const owner = present(machine, given, (missing) => memberParts(missing, key));
  if (owner instanceof SymbolicMatrix) {
    if (/^\d+$/.test(key)) throw refusal(`\`[${key}]\` of ${describe(owner)}`, `use \`at(${key})\``);
    const member = matrixMember(machine, owner, key);
    if (!(member instanceof Builtin && member.parts.call)) return member;
    const call = (args: readonly Value[]): Value => invoke(member, fittedTo(machine, owner, key, args));
    return new Builtin(member.name, { ...member.parts, call });
  }
  const component = dynamicComponentOf(machine, owner, key);
  if (component) return machine.read(component.cells[0]);
  if (owner instanceof BufferChoice) return memberOfChoice(machine, owner, key);
  if (owner instanceof DynamicMatrix || owner instanceof Temporary) return dynamicMember(machine, owner, key);
  if (owner instanceof Builtin && owner.parts.member) return owner.parts.member(key);
  if (!(owner instanceof Fields)) throw unavailable(`\`${key}\` of ${describe(owner)}`);
  const cell = owner.cells.get(key);
  if (cell)
    return narrowed(
      machine,
      owner.isList ? itemAt(machine, owner, machine.graph.constant(Number(key))) : machine.read(cell),
    );
  // Which keys it has is part of its contents, so a constant that asks depends on those.
  if (machine.isLoading) machine.valuesIn(owner);
  for (const { missing } of owner.externals.keys()) missing.add(key);
  if (!owner.isList || !Number.isNaN(Number(key))) return undefined;
  return key === 'length' ? machine.lengthOf(owner) : listMethod(machine, owner, key);
}

export function writeMember(machine: Machine, given: Value, key: string, value: Value): void {
  const { graph } = machine;
  const owner = present(machine, given, (missing) => ['(', ...memberParts(missing, key), ' = 0)']);
  const component =
    owner instanceof SymbolicMatrix ? componentOf(owner, key) : dynamicComponentOf(machine, owner, key);
  const cell = owner instanceof Fields ? owner.cells.get(key) : undefined;
  if (owner instanceof SymbolicMatrix && rotationPart(owner, key))
    setRotationPart(machine, owner, key, present(machine, value));
  else if (component) {
    const number = asNumber(present(machine, value), `\`${key}\``);
    const blank =
      owner instanceof SymbolicMatrix
        ? spelledMatrix(owner.valueType, [])
        : (spelledValue(machine, owner) as Part[]);
    checkDefined(
      machine,
      [number],
      callParts(['globalThis.Reflect'], 'set', [blank, [`'${key}'`], [number]]),
    );
    store(machine, component, [number]);
  } else if (isList(owner) && /^(0|[1-9]\d*)$/.test(key))
    setItem(machine, owner, graph.constant(Number(key)), value);
  else if (cell) machine.write(cell, value);
  else
    throw refusal(`setting \`${key}\` of ${describe(owner)}`, 'make the value with all its members at once');
}

/** Whether `owner[index]` is an item of a list that only a run-time value names. */
function isRunTimeItem(owner: Value, index: Value): owner is Fields {
  return isList(owner) && isNode(index) && index.kind !== 'constant';
}

/** `owner[index]`. */
export function readElement(machine: Machine, given: Value, at: Value): Value {
  const [owner, index] =
    typeof at === 'string' ? [given, at] : [given, at].map((value) => present(machine, value));
  if (owner instanceof BufferChoice && isNode(index))
    return withEachBuffer(machine, [owner], ([own]) => readElement(machine, own, index));
  if (owner instanceof Builtin && owner.parts.elements && isNode(index))
    return owner.parts.elements.get(asNumber(index, 'this index'));
  if (!isRunTimeItem(owner, index)) return readMember(machine, owner, keyOf(index));
  return narrowed(machine, itemAt(machine, owner, asNumber(index, 'this index')));
}

export function writeElement(machine: Machine, given: Value, at: Value, value: Value): void {
  const [owner, index] =
    typeof at === 'string' ? [given, at] : [given, at].map((each) => present(machine, each));
  if (owner instanceof BufferChoice)
    withEachBuffer(machine, [owner], ([own]) => void writeElement(machine, own, index, value));
  else if (owner instanceof Builtin && owner.parts.elements)
    owner.parts.elements.set(asNumber(index, 'this index'), coerced(machine.graph, value));
  else if (isRunTimeItem(owner, index)) setItem(machine, owner, asNumber(index, 'this index'), value);
  else writeMember(machine, owner, keyOf(index), value);
}
