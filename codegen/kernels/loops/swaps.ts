// A variable that holds one buffer in some turns of a loop and another in others, as after `[from, to] = [to, from]`.

import type { Node } from '../../graph/nodes.js';
import { casesOf, choiceOf } from '../buffers/choices.js';
import type { Machine } from '../machine.js';
import type { Builtin, Cell, Value } from '../values.js';

/** Each such variable is carried as one flag for each buffer that it may hold. */
export class Swaps {
  private readonly flags = new Map<Cell, Map<Builtin, Cell>>();

  constructor(private readonly machine: Machine) {}

  /** Lets a variable hold these buffers too. It is called in the state before the loop. */
  add(variable: Cell, buffers: Iterable<Builtin>): void {
    const { machine } = this;
    const first = casesOf(machine.graph, machine.peek(variable));
    const flags = this.flags.get(variable) ?? new Map<Builtin, Cell>();
    for (const buffer of [...(first?.keys() ?? []), ...buffers]) {
      if (flags.has(buffer)) continue;
      const flag = machine.cell(first?.get(buffer) ?? machine.graph.constant(false));
      flags.set(buffer, Object.assign(flag, { name: variable.name && `${variable.name}Is${flags.size}` }));
    }
    this.flags.set(variable, flags);
  }

  /** Sets each variable from its flags, unless it is `lost`. */
  install(lost: ReadonlyMap<Cell, Value>): void {
    const { machine } = this;
    for (const [variable, flags] of this.flags) {
      const cases = [...flags].map(([buffer, flag]) => [buffer, machine.peek(flag) as Node] as const);
      if (!lost.has(variable)) machine.set(variable, choiceOf(cases));
    }
  }

  /** Sets the flags from each variable that holds no new buffer, where a turn ends. `start` is the state in which that began. */
  settle(start: ReadonlyMap<Cell, Value>): void {
    const { machine } = this;
    for (const [variable, flags] of this.flags) {
      const cases = casesOf(machine.graph, machine.peek(variable));
      if (!cases || [...cases.keys()].some((buffer) => !flags.has(buffer))) continue;
      for (const [buffer, flag] of flags)
        machine.set(flag, cases.get(buffer) ?? machine.graph.constant(false));
      machine.set(variable, start.get(variable));
    }
  }
}
