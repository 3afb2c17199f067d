import type { Dense } from '../../../src/core/classes/dense.js';
import { READ_ONLY } from '../../../src/core/shape.js';
import type { ValueType } from '../value-types.js';
import type { Machine } from '../machine.js';
import { refusal } from '../refusal.js';
import { asKnown, Fields, SymbolicMatrix, isNode, type CellRef, type Value } from '../values.js';
import { valueTypeOf, Probe, realMatrix, valuesOf, type Methods } from './probe.js';

export const VIEWS = `row col block topLeftCorner topRightCorner bottomLeftCorner bottomRightCorner
  topRows bottomRows middleRows leftCols rightCols middleCols head tail segment
  diagonal reshaped transposeView reverse slice replicate array matrix real`.split(/\s+/);

export const JOINS = ['hstack', 'vstack', 'blocks'];

/** Refuses a run-time number anywhere in the arguments of a view. */
function requireKnown(machine: Machine, name: string, args: readonly Value[]): void {
  for (const arg of args) {
    if (isNode(arg)) asKnown(arg, `an argument of \`${name}\``);
    if (arg instanceof Fields) requireKnown(machine, name, machine.valuesIn(arg));
  }
}

/**
 * The view that `address` makes of its operands. The library makes it, over matrices that hold the numbers of their
 * cells, so a kernel addresses exactly as the plain function does.
 */
export function addressed(
  machine: Machine,
  name: string,
  operands: readonly Value[],
  address: (...reals: unknown[]) => unknown,
): SymbolicMatrix {
  requireKnown(machine, name, operands);
  const probe = new Probe(machine);
  const valueType = valueTypeOf(probe.run(name, () => address(...probe.reals(operands)))) as ValueType;
  const cells: CellRef[] = [];
  let isReadOnly = false;
  const numbered = (value: Value): unknown => {
    if (value instanceof Fields && value.isList) return machine.valuesIn(value).map(numbered);
    if (!(value instanceof SymbolicMatrix)) return probe.real(value);
    const first = cells.push(...value.cells) - value.cells.length;
    isReadOnly ||= value.isReadOnly;
    return realMatrix({ ...value.valueType, scalar: 'f64' }, (k) => first + k);
  };
  const view = address(...operands.map(numbered)) as Dense;
  return new SymbolicMatrix(
    valueType,
    valuesOf(view).map((k) => cells[k]),
    isReadOnly || (view._store().traits & READ_ONLY) !== 0,
  );
}

export function viewOf(
  machine: Machine,
  parent: SymbolicMatrix,
  name: string,
  args: readonly Value[],
): SymbolicMatrix {
  if (args.some((arg) => arg instanceof SymbolicMatrix))
    throw refusal(`\`${name}\` by a vector of indices`, 'use a plain array of constants');
  const view = addressed(machine, name, [parent, ...args], (real, ...rest) =>
    (real as Methods)[name](...rest),
  );
  const texts = args.map((arg) => textOf(machine, arg));
  return texts.includes(undefined) ? view : madeBy(view, parent, `${name}(${texts.join(', ')})`);
}

/** The text of a constant number, or of a list of them. */
function textOf(machine: Machine, value: Value): string | undefined {
  if (isNode(value)) return String(asKnown(value, 'an index'));
  const items = value instanceof Fields && value.isList ? machine.valuesIn(value) : undefined;
  return items?.every(isNode) ? `[${items.map((item) => textOf(machine, item)).join(', ')}]` : undefined;
}

/** Records the call that has made a view, so that a twin that returns the view can make it again. */
export function madeBy(view: SymbolicMatrix, parent: SymbolicMatrix, call: string): SymbolicMatrix {
  return Object.assign(view, { view: { parent, call } });
}
