// A variable that is `undefined` or `null` in some turns of a loop, as the best match so far is at first.

import { isBoolean, type Node } from '../../graph/nodes.js';
import type { Machine } from '../machine.js';
import { asOptional } from '../optional.js';
import { isNode, Optional, Unusable, type Cell, type Value } from '../values.js';
import { copyOf, hasCells } from './holders.js';

export function isMissable(before: Value, now: Value): boolean {
  const sides = [before, now];
  return (
    !sides.some((side) => side instanceof Unusable) &&
    sides.some((side) => side === undefined || side === null || side instanceof Optional)
  );
}

/** Zeros in the structure of a value. */
function blankOf(machine: Machine, value: Value): Value {
  if (isNode(value)) return machine.graph.constant(isBoolean(value) ? false : 0);
  if (!hasCells(value)) return value;
  const inners = machine.readAll([...value.cells.values()]);
  return copyOf(
    machine,
    value,
    inners.map((inner) => blankOf(machine, inner)),
  );
}

/** Each such variable is carried as three cells, which are the parts of an `Optional`. */
export class Optionals {
  private readonly parts = new Map<Cell, readonly Cell[]>();

  constructor(private readonly machine: Machine) {}

  get size(): number {
    return this.parts.size;
  }

  has(variable: Cell): boolean {
    return this.parts.has(variable);
  }

  /** `sample` is a value that the variable takes. It is called in the state before the loop. */
  add(variable: Cell, sample: Value): void {
    const { machine } = this;
    const [before, later] = [machine.peek(variable), sample].map((value) => asOptional(machine.graph, value));
    const values = [before.isPresent, before.value ?? blankOf(machine, later.value), before.isNull];
    const names = [`${variable.name}IsPresent`, variable.name, `${variable.name}IsNull`];
    const cells = values.map((value, k) =>
      Object.assign(machine.cell(value), { name: variable.name && names[k] }),
    );
    this.parts.set(variable, cells);
  }

  /** Sets each variable from its parts. */
  install(): void {
    const { machine } = this;
    for (const [variable, cells] of this.parts) {
      const [isPresent, value, isNull] = cells.map((cell) => machine.peek(cell));
      machine.set(
        variable,
        value instanceof Unusable ? value : new Optional(isPresent as Node, value, isNull as Node),
      );
    }
  }

  /** Sets the parts from each variable, where a turn ends. `start` is the state in which that began. */
  settle(start: ReadonlyMap<Cell, Value>): void {
    const { machine } = this;
    for (const [variable, cells] of this.parts) {
      const now = machine.peek(variable);
      const { isPresent, value, isNull } = asOptional(machine.graph, now);
      [isPresent, value, isNull].forEach((part, k) => part === undefined || machine.set(cells[k], part));
      machine.set(variable, start.get(variable));
    }
  }
}
