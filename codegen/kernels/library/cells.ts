import { Symbolic } from '../../algebra/symbolic.js';
import { isBoolean, type Node } from '../../graph/nodes.js';
import type { ValueType } from '../value-types.js';
import { allocationTime, readingTime } from '../dense/costs.js';
import { checkCount } from '../limits.js';
import type { Machine } from '../machine.js';
import { refusal } from '../refusal.js';
import { nonzero, numeric } from '../../algebra/scalars.js';
import { describe, SymbolicMatrix, usable } from '../values.js';

export function load(machine: Machine, { valueType, cells }: SymbolicMatrix): Symbolic {
  const nodes = machine.readAll(cells).map(usable) as Node[];
  const { scalar, rows, cols } = valueType;
  machine.methods.charge(readingTime(nodes.length));
  return new Symbolic(machine.graph.for(scalar), rows, cols, (i, j) => nodes[i + j * rows]);
}

/** A value as a coefficient holds it. Run-time `f32` values are rounded only as they leave the kernel. */
function asCoefficient({ graph }: Machine, { scalar }: ValueType, node: Node): Node {
  if (scalar === 'bool') return nonzero(graph, node);
  if (isBoolean(node)) return numeric(graph, node);
  return scalar === 'i32' || node.kind === 'constant' ? graph.for(scalar).rounded(node) : node;
}

export function fresh(machine: Machine, valueType: ValueType, nodes: readonly Node[]): SymbolicMatrix {
  checkCount(nodes.length, `a matrix of ${nodes.length} coefficients`);
  machine.methods.charge(allocationTime(nodes.length));
  return new SymbolicMatrix(
    valueType,
    nodes.map((node) => machine.cell(asCoefficient(machine, valueType, node))),
  );
}

export function store(machine: Machine, matrix: SymbolicMatrix, nodes: readonly Node[]): void {
  if (matrix.isReadOnly)
    throw refusal(`a write to ${describe(matrix)} that is read-only`, 'write to a `clone()`');
  matrix.cells.forEach((cell, k) => machine.write(cell, asCoefficient(machine, matrix.valueType, nodes[k])));
}
