// The methods that the table of operations gives a kernel.

import { Symbolic } from '../../algebra/symbolic.js';
import type { Node } from '../../graph/nodes.js';
import type { OperandKind, Operation, Receiver } from '../../operations/operation.js';
import { fitsShape, operationsOf } from '../../operations/table.js';
import { ofFloats, type Call, type Formula, type Table } from './call.js';

const OPERANDS: Record<OperandKind, (call: Call, k: number) => Symbolic | Node> = {
  same: (call, k) => call.matrix(k),
  point: (call, k) => call.matrix(k),
  vector: (call, k) => call.vector(k),
  number: (call, k) => call.number(k),
  sameOrNumber: (call, k) => call.either(k),
  bound: (call, k) => call.bound(k),
};

function formulaOf({ formula, operands, scalars }: Operation): Formula {
  const applied: Formula = (call) =>
    formula(call.self, ...operands.map(([, kind], k) => OPERANDS[kind](call, k)));
  return scalars === 'floats' ? ofFloats(applied) : applied;
}

/** An in-place form has the same formula, since the library's own call shows where a result goes. */
export function operationTable(receiver: Receiver): Table {
  const entries = operationsOf(receiver).flatMap((entry) => {
    const namesakes = operationsOf(receiver).filter(({ name }) => name === entry.name);
    const formula: Formula = (call) =>
      formulaOf(namesakes.find((each) => fitsShape(each, call.valueType)) ?? entry)(call);
    return [entry.name, entry.inPlace ?? entry.name].map((name) => [name, formula] as const);
  });
  return Object.fromEntries(entries);
}
