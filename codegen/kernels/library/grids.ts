import { Symbolic } from '../../algebra/symbolic.js';
import { isBoolean, type Graph, type Node } from '../../graph/graph.js';
import type { Form } from '../forms.js';
import { checkCount } from '../limits.js';
import type { Machine } from '../machine.js';
import { refusal } from '../refusal.js';
import { nonzero, numeric } from '../scalars.js';
import { describe, Grid } from '../values.js';

export function graphFor({ graph }: Machine, { scalar }: Form): Graph {
  return scalar === 'i32' ? graph.integers : graph;
}

export function load(machine: Machine, { form, cells }: Grid): Symbolic {
  const nodes = machine.readAll(cells) as Node[];
  return new Symbolic(graphFor(machine, form), form.rows, form.cols, (i, j) => nodes[i + j * form.rows]);
}

/** A value as a coefficient holds it. Run-time `f32` values are rounded only as they leave the kernel. */
function asCoefficient({ graph }: Machine, { scalar }: Form, node: Node): Node {
  if (scalar === 'bool') return nonzero(graph, node);
  if (isBoolean(node)) return numeric(graph, node);
  if (scalar === 'i32') return graph.apply('bitOr', node, 0);
  return scalar === 'f32' && node.kind === 'constant' ? graph.apply('fround', node) : node;
}

export function fresh(machine: Machine, form: Form, nodes: readonly Node[]): Grid {
  checkCount(nodes.length, `a matrix of ${nodes.length} coefficients`);
  return new Grid(
    form,
    nodes.map((node) => machine.cell(asCoefficient(machine, form, node))),
  );
}

export function store(machine: Machine, grid: Grid, nodes: readonly Node[]): void {
  if (grid.isReadOnly)
    throw refusal(`a write to ${describe(grid)} that is read-only`, 'write to a `clone()`');
  grid.cells.forEach((cell, k) => machine.write(cell, asCoefficient(machine, grid.form, nodes[k])));
}
