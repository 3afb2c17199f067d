// The effects of a kernel, recorded in order as it is read.

import {
  conjunctsOf,
  storesIn,
  type Address,
  type Effect,
  type Exit,
  type Given,
  type Load,
} from '../graph/effects.js';
import type { Graph } from '../graph/graph.js';
import { relationOf } from '../graph/linear.js';
import { type Node, type NodeType, type Place } from '../graph/nodes.js';
import { implies } from './facts.js';
import type { Cell, Part, Value } from './values.js';

/** The top of the kernel, or one turn of a loop. */
export interface Frame {
  readonly effects: Effect[];
  /** When it starts. */
  readonly time: number;
  /** Under what condition the frame around it gets there. */
  readonly reach: Node;
  /** Whether an earlier turn may have stored to a buffer. */
  readonly hasStored: boolean;
  /** Whether it computes with values whose type asks for doubles. */
  needsDoubles?: boolean;
}

/** What the emitter needs to know of an exit. */
export interface ExitCode {
  /** An expression that throws, or gives the step's results. Without one, the plain function takes the whole call. */
  readonly parts: readonly Part[] | undefined;
  readonly results: readonly Given[];
  /** What the kernel has written by then. Changes to its arguments are stored before an error leaves. */
  readonly state: ReadonlyMap<Cell, Value>;
}

function ensures(condition: Node, other: Node): boolean {
  return conjunctsOf(other).every((part) => implies(condition, part));
}

function typeOfLoad({ buffer: { element }, isChecked }: Address): NodeType {
  if (element === 'f32' || element === 'f64') return element;
  return isChecked && element !== 'u32' ? 'i32' : 'f64';
}

export class Timeline {
  readonly frames: Frame[];
  readonly exits = new Map<Exit, ExitCode>();
  private clock = 0;
  /** The stores whose value is just what a load would give back, but for rounding to `f32`. */
  private readonly readable = new WeakSet<Effect>();

  constructor(private readonly graph: Graph) {
    this.frames = [{ effects: [], time: 0, reach: graph.constant(true), hasStored: false }];
  }

  get frame(): Frame {
    return this.frames[this.frames.length - 1];
  }

  get hasStarted(): boolean {
    return this.frames.length > 1 || this.frame.effects.length > 0;
  }

  /** Whether a buffer may have changed, after which the plain function can no longer take the call. */
  get hasStored(): boolean {
    return this.frames.some(({ hasStored, effects }) => hasStored || storesIn(effects).length > 0);
  }

  /** The latest time at which a buffer may have changed, on a path that is taken where `reach` holds. */
  lastChange(reach: Node): number {
    const times = this.frames.flatMap(({ hasStored, time, effects }, k) => {
      const here = conjunctsOf(this.frames[k + 1]?.reach ?? reach);
      const isElsewhere = ({ when }: Effect): boolean =>
        conjunctsOf(when).some((part) =>
          conjunctsOf(this.graph.apply('not', part)).every((test) => here.includes(test)),
        );
      return [
        hasStored ? time : 0,
        storesIn(effects.filter((effect) => !isElsewhere(effect))).at(-1)?.time ?? 0,
      ];
    });
    return Math.max(...times);
  }

  /** Under what conditions the present frame is entered. */
  get reach(): Node {
    return this.graph.reduce(
      'and',
      this.frames.map(({ reach }) => reach),
    );
  }

  tick(): number {
    return ++this.clock;
  }

  /** A value that an effect gives. The emitter fills in `place`, once it knows which values are needed. */
  given(role: Given['role'], since: number, place: Place, type: NodeType, mayBeMissing = false): Given {
    const { graph } = this;
    const make = (id: number): Given => ({ kind: 'input', id, type, place, since, role, mayBeMissing });
    return graph.intern(`given ${graph.size}`, make) as Given;
  }

  /** The value at an address, as the effects so far have left it. */
  load(address: Address, reach: Node): Node {
    const { buffer, index } = address;
    const entry = index.kind === 'constant' ? buffer.table?.[index.value] : undefined;
    if (buffer.table) return entry === undefined ? this.loadSince(address, 0) : this.graph.constant(entry);
    for (const frame of [...this.frames].reverse()) {
      for (let k = frame.effects.length - 1; k >= 0; k--) {
        const effect = frame.effects[k];
        if (storesIn([effect]).every((store) => relationOf(store.address, address) === 'apart')) continue;
        const isKnown =
          effect.kind === 'store' &&
          frame === this.frame &&
          address.isChecked &&
          this.readable.has(effect) &&
          relationOf(effect.address, address) === 'same' &&
          ensures(reach, effect.when);
        return isKnown
          ? effect.value
          : this.loadSince(address, effect.kind === 'loop' ? effect.end : effect.time);
      }
      if (frame.hasStored) return this.loadSince(address, frame.time);
    }
    return this.loadSince(address, 0);
  }

  private loadSince(address: Address, since: number): Node {
    const { buffer, index, isChecked } = address;
    const [type, operands] = [typeOfLoad(address), [index]];
    return this.graph.intern(`load ${buffer.array} ${index.id} ${since} ${isChecked}`, (id): Load => ({
      kind: 'operation',
      id,
      type,
      operator: 'load',
      operands,
      address,
      since,
    }));
  }

  store(address: Address, value: Node, when: Node, isReadable: boolean): void {
    const effect = { kind: 'store', time: this.tick(), when, address, value } as const;
    this.frame.effects.push(effect);
    if (isReadable) this.readable.add(effect);
  }

  /** Whether an earlier exit has thrown unless `condition` holds. */
  hasChecked(condition: Node, reach: Node): boolean {
    const failure = this.graph.apply('not', condition);
    return this.frames.some(({ effects }, k) => {
      const here = this.frames[k + 1]?.reach ?? reach;
      const covers = (effect: Effect): boolean =>
        effect.kind === 'throw' && ensures(this.graph.apply('and', here, failure), effect.when);
      return effects.some(covers);
    });
  }
}
