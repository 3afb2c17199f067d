// A loop that stays a loop. One turn is traced, with a variable for each cell that a turn may change. Which those are shows
// only by tracing, so that is repeated until nothing new turns up.

import { mayBeMissing, storesIn, timeOf, type Break, type Given, type Label } from '../../graph/effects.js';
import { isBoolean, variable, type Node } from '../../graph/nodes.js';
import { casesOf } from '../buffers/choices.js';
import type { Machine } from '../machine.js';
import { DeadEnd } from '../paths.js';
import { refusal } from '../refusal.js';
import type { Frame } from '../timeline.js';
import {
  Builtin,
  describe,
  Fields,
  isNode,
  leavesOf,
  Optional,
  UNSET,
  Unusable,
  type Cell,
  type Value,
} from '../values.js';
import { isMissable, Optionals } from './optionals.js';
import { equalVariables, type Slot } from './equal-variables.js';
import { Swaps } from './swaps.js';
import { areAlike, copyOf, Holders, hasCells } from './holders.js';

/** The ways out of a loop. */
export interface Jumps {
  break(): void;
  /** Leaves the loop, and then goes `onward` with the value, as a `return` or a jump to an outer label does. */
  through(onward: (value: Value) => void, value?: Value): void;
}

/** What has been learned of a loop. */
interface Findings {
  /** The cells whose numbers change, and whether each may be `undefined`. */
  readonly numbers: Map<Cell, boolean>;
  /** The cells that change in a way that no variable can hold. */
  readonly lost: Map<Cell, Unusable>;
  /** For a cell that always holds what an earlier one does, as in a symmetric sum, that earlier cell. */
  readonly equals: Map<Cell, Cell>;
  readonly holders: Holders;
  readonly optionals: Optionals;
  readonly swaps: Swaps;
  hasStored: boolean;
}

function sizeOf({ numbers, lost, holders, optionals, hasStored }: Findings): number {
  return (
    numbers.size +
    [...numbers.values()].filter(Boolean).length +
    lost.size +
    holders.size +
    optionals.size +
    +hasStored
  );
}

const GROWN = new Unusable(
  'an array that grows in a loop over run-time values; write to a typed array instead',
);

/** One trace of a turn. */
class Turn {
  private readonly frame: Frame;
  private readonly births: number;
  private readonly cells = new Map<Cell, Slot>();
  private readonly slots: Slot[] = [];
  /** What each cell holds as a turn starts. */
  private readonly start: ReadonlyMap<Cell, Value>;
  private readonly breaks: [effect: Break, values: Node[], known: Map<Slot, Node>][] = [];
  /** Each jump that goes on past the loop, with the flag that tells of it there. */
  readonly returns: [flag: Node, onward: (value: Value) => void, value: Value][] = [];
  /** The variables that turn out to need a holder. */
  readonly unheld = new Set<Cell>();
  /** Those that turn out to be missing in some turns, each with a value that it takes. */
  readonly missable = new Map<Cell, Value>();
  /** Those that turn out to hold further buffers. */
  readonly swapped: [Cell, Builtin[]][] = [];

  constructor(
    private readonly machine: Machine,
    private readonly findings: Findings,
  ) {
    const { timeline } = machine;
    findings.holders.install();
    this.births = machine.births;
    this.frame = { effects: [], time: timeline.tick(), reach: machine.reach, hasStored: findings.hasStored };
    for (const [cell, isOptional] of findings.numbers) {
      const shared = this.cells.get(findings.equals.get(cell) ?? cell);
      this.cells.set(
        cell,
        shared ?? this.slot(cell.name ?? 'carried', machine.peek(cell) as Node, isOptional),
      );
    }
    for (const [cell, { head }] of this.cells) machine.set(cell, head);
    for (const [cell, value] of findings.lost) machine.set(cell, value);
    findings.swaps.install(findings.lost);
    findings.optionals.install();
    this.start = machine.snapshot();
  }

  private slot(name: string, first: Node, isOptional: boolean): Slot {
    const [place, type] = [variable(name), isBoolean(first) ? 'boolean' : 'f64'] as const;
    const [head, after] = (['head', 'after'] as const).map((role) =>
      this.machine.timeline.given(role, this.frame.time, place, type, isOptional),
    );
    return this.slots[this.slots.push({ head, after, first }) - 1];
  }

  /** The buffers that a value may be, if the loop has made none of them. */
  private olderBuffersOf(value: Value): Builtin[] | undefined {
    const buffers = [...(casesOf(this.machine.graph, value)?.keys() ?? [])];
    const areOlder = buffers.every(({ parts }) => (parts.madeAt as number) < this.frame.time);
    return buffers.length > 0 && areOlder ? buffers : undefined;
  }

  private learn(cell: Cell, before: Value, now: Value): void {
    const { numbers, lost, holders, optionals } = this.findings;
    const buffers = this.olderBuffersOf(before) && this.olderBuffersOf(now);
    if (buffers) this.swapped.push([cell, buffers]);
    else if (before === UNSET) lost.set(cell, GROWN);
    else if (isNode(before) && isNode(now) && isBoolean(before) === isBoolean(now)) {
      numbers.set(cell, numbers.get(cell) || mayBeMissing(before) || mayBeMissing(now));
    } else if (areAlike(before, now) && !holders.has(cell)) this.unheld.add(cell);
    else if (isMissable(before, now) && !optionals.has(cell)) this.missable.set(cell, now);
    else if (now instanceof Unusable) lost.set(cell, now);
    else if (now instanceof Builtin && before instanceof Builtin) {
      const what = `${now.name} that one turn of a loop makes, and that is kept past that turn`;
      lost.set(
        cell,
        new Unusable(`${what}; keep numbers, such as an index, or write to a buffer that is passed in`),
      );
    } else if (!(before instanceof Unusable)) {
      const what = `a value that is ${describe(before)} before a loop, and ${describe(now)} after a turn`;
      lost.set(cell, new Unusable(`${what}; give it one type and shape throughout`));
    }
  }

  /** The value of each variable, where a turn ends. */
  private ending(): Map<Slot, Node> {
    const { machine, births, start } = this;
    this.findings.optionals.settle(start);
    this.findings.holders.settle(births);
    this.findings.swaps.settle(start);
    for (const [cell, now] of machine.snapshot()) {
      const before = start.has(cell) ? start.get(cell) : cell.initial;
      if (cell.birth < births && now !== before && !this.findings.lost.has(cell))
        this.learn(cell, before, now);
    }
    const values = [...this.cells].map(([cell, slot]) => [slot, machine.peek(cell)] as const);
    return new Map(values.filter((entry): entry is [Slot, Node] => isNode(entry[1])));
  }

  private leave(known = new Map<Slot, Node>()): void {
    const { machine, frame } = this;
    const [ending, values] = [this.ending(), [] as Node[]];
    const effect: Break = { kind: 'break', time: machine.timeline.tick(), when: machine.reach, values };
    frame.effects.push(effect);
    this.breaks.push([effect, values, new Map([...ending, ...known])]);
    machine.endPath();
  }

  /** A value as it is after the loop. What this turn has made is handed out through further variables, in `known`. */
  private handedOut(value: Value, known: Map<Slot, Node>): Value {
    const { machine, frame, births } = this;
    if (isNode(value)) {
      if (timeOf(value) < frame.time) return value;
      const first = machine.graph.constant(isBoolean(value) ? false : 0);
      const slot = this.slot('returned', first, mayBeMissing(value));
      known.set(slot, value);
      return slot.after;
    }
    if (value instanceof Optional) {
      const [isPresent, held, isNull] = [value.isPresent, value.value, value.isNull].map((part) =>
        this.handedOut(part, known),
      );
      return new Optional(isPresent as Node, held, isNull as Node);
    }
    if (value instanceof Builtin && !((value.parts.madeAt ?? Infinity) < frame.time))
      return new Unusable(`${value.name} that is returned from within a loop; return numbers or matrices`);
    if (!hasCells(value)) return value;
    const places = [...value.cells.values()];
    const leaves = places.flatMap(leavesOf);
    const isOuter = (cell: Cell): boolean => cell.birth < births || cell.owner !== undefined;
    const stays = (cell: Cell): boolean =>
      isOuter(cell) && cell.birth >= 0 && !this.findings.holders.owns(cell);
    if (places.every((place, k) => place === leaves[k] && stays(place))) return value;
    const values = machine.readAll(places).map((inner) => this.handedOut(inner, known));
    if (value instanceof Fields) machine.valuesIn(value);
    const copy = copyOf(machine, value, values);
    [...copy.cells.values()].forEach((cell, k) =>
      this.shared.push(
        ...leavesOf(places[k])
          .flatMap((leaf) => [...machine.originsOf(leaf)])
          .map((source): [Cell, Cell] => [cell as Cell, source]),
      ),
    );
    return copy;
  }

  /** Each cell of a returned copy, with one that it may stand for. */
  private readonly shared: [copy: Cell, source: Cell][] = [];

  trace(turn: (jumps: Jumps) => void): Map<Slot, Node> | undefined {
    const { machine, frame, findings } = this;
    const { graph } = machine;
    const jumps: Jumps = {
      break: () => this.leave(),
      through: (onward, value) => {
        const flag = this.slot('hasReturned', graph.constant(false), false);
        const known = new Map([[flag, graph.constant(true)]]);
        this.returns.push([flag.after, onward, this.handedOut(value, known)]);
        this.leave(known);
      },
    };
    const next = machine.inFrame(frame, () => {
      machine.attempt(() => turn(jumps));
      return machine.isLive ? this.ending() : undefined;
    });
    findings.hasStored ||= storesIn(frame.effects).length > 0;
    return next;
  }

  /** For each cell that always holds what an earlier one does, that earlier cell. */
  equalCells(next: Map<Slot, Node> | undefined): Map<Cell, Cell> {
    const endings = [...(next ? [next] : []), ...this.breaks.map(([, , known]) => known)];
    const cellOf = new Map([...this.cells].map(([cell, slot]) => [slot, cell]));
    const equal = equalVariables(this.machine.graph, [...this.cells.values()], endings);
    return new Map([...equal].map(([slot, other]) => [cellOf.get(slot) as Cell, cellOf.get(other) as Cell]));
  }

  /** Records the loop, and goes on after it. */
  finish(label: Label, next: Map<Slot, Node> | undefined): void {
    const { machine, frame, slots } = this;
    const end = machine.timeline.tick();
    for (const { after } of slots) Object.assign<Given, Partial<Given>>(after, { since: end });
    for (const [, values, known] of this.breaks)
      values.push(...slots.map((slot) => known.get(slot) ?? slot.head));
    const carried = slots.map((slot) => ({ ...slot, next: next?.get(slot) ?? slot.head }));
    const { time, reach: when, effects: body, needsDoubles = false } = frame;
    machine.timeline.frame.effects.push({
      kind: 'loop',
      time,
      when,
      carried,
      body,
      needsDoubles,
      end,
      label,
    });
    if (this.breaks.length === 0) {
      if (next) throw refusal('a loop that never ends', 'give it a way out');
      machine.endPath();
      throw new DeadEnd();
    }
    for (const [cell, { after }] of this.cells) if (!this.findings.lost.has(cell)) machine.set(cell, after);
    for (const [copy, source] of this.shared) machine.standsFor(copy, source);
    this.findings.holders.release();
    this.findings.swaps.install(this.findings.lost);
    this.findings.optionals.install();
  }
}

/** Traces a loop of which `turn` is one turn, its test included. */
export function rolledLoop(machine: Machine, label: Label, turn: (jumps: Jumps) => void): void {
  const findings: Findings = {
    numbers: new Map(),
    equals: new Map(),
    lost: new Map(),
    holders: new Holders(machine),
    optionals: new Optionals(machine),
    swaps: new Swaps(machine),
    hasStored: false,
  };
  for (;;) {
    const [rollBack, known] = [machine.checkpoint(), sizeOf(findings)];
    const traced = new Turn(machine, findings);
    const next = traced.trace(turn);
    if (
      sizeOf(findings) === known &&
      traced.unheld.size + traced.missable.size + traced.swapped.length === 0
    ) {
      const equals =
        findings.equals.size + findings.lost.size === 0 ? traced.equalCells(next) : new Map<Cell, Cell>();
      if (equals.size > 0) {
        equals.forEach((other, cell) => findings.equals.set(cell, other));
        rollBack();
        continue;
      }
      traced.finish(label, next);
      for (const [flag, onward, value] of traced.returns)
        machine.fork(
          flag,
          () => void onward(value),
          () => undefined,
        );
      return;
    }
    rollBack();
    findings.equals.clear();
    for (const [cell, buffers] of traced.swapped) findings.swaps.add(cell, buffers);
    traced.missable.forEach((value, cell) => findings.optionals.add(cell, value));
    for (const cell of traced.unheld) if (!traced.missable.has(cell)) findings.holders.add(cell);
  }
}
