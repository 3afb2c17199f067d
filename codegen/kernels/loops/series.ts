import type { Node } from '../../graph/nodes.js';
import type { Machine } from '../machine.js';
import { refusal } from '../refusal.js';
import type { Series, Value } from '../values.js';
import { rolledLoop, type Jumps } from './rolled.js';

/** Leaves the loop unless `test` holds. */
export function breakUnless(machine: Machine, test: Node, jumps: Jumps): void {
  machine.fork(
    machine.graph.apply('not', test),
    () => void jumps.break(),
    () => undefined,
  );
}

/** A loop over the items of a series whose length is known only at run time. */
export function forEachOf(
  machine: Machine,
  { length, item }: Series,
  visit: (item: Value, index: Node, jumps: Jumps) => unknown,
): void {
  const { graph } = machine;
  if (machine.isLoading) throw refusal('a module constant that loops over a typed array', 'export it');
  const counter = Object.assign(machine.cell(graph.constant(0)), { name: 'item' });
  const turn = (jumps: Jumps): void => {
    const index = machine.read(counter) as Node;
    breakUnless(machine, graph.apply('lt', index, length), jumps);
    visit(item(index), index, jumps);
    machine.write(counter, graph.add(index, 1));
  };
  rolledLoop(machine, machine.label(), turn);
}

/** The most turns that `forEachIndex` unrolls. */
const MOST_UNROLLED = 4;

/** Visits the numbers from 0 up to a count. */
export function forEachIndex(machine: Machine, count: Node, visit: (index: Node) => void): void {
  if (count.kind === 'constant' && count.value <= MOST_UNROLLED)
    for (let k = 0; k < count.value; k++) visit(machine.graph.constant(k));
  else forEachOf(machine, { length: count, item: (k) => k }, (_, k) => visit(k));
}
