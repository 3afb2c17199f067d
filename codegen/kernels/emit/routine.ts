// The effects that a kernel's results need, and the values that each of them uses.

import { allEffects, type Effect, type Exit } from '../../graph/effects.js';
import { element, liveNodes, type Node, type Place } from '../../graph/nodes.js';
import { placeIn } from '../inputs.js';
import type { ExitCode } from '../timeline.js';
import type { Trace } from '../trace.js';
import { isNode, usable, type Value } from '../values.js';

export type Assignment = readonly [place: Place, value: Node];

export class Routine {
  /** Without the carried values that nothing needs. */
  readonly effects: readonly Effect[];
  readonly live: ReadonlySet<Node>;

  /** `outputs` are the values that are used after the effects, and `numbers` names the array of numbers. */
  constructor(
    private readonly trace: Trace,
    outputs: readonly Node[],
    private readonly numbers: string,
  ) {
    const loops = allEffects(trace.effects).filter((effect) => effect.kind === 'loop');
    let [effects, live] = [trace.effects, new Set<Node>()];
    for (let size = -1; live.size > size;) {
      size = live.size;
      const known = live;
      effects = pruned(trace.effects, (node) => known.has(node));
      live = liveNodes([...outputs, ...effects.flatMap((effect) => this.valuesOf(effect))]);
      if (loops.length === 0) break;
    }
    [this.effects, this.live] = [effects, live];
  }

  codeOf(exit: Exit): ExitCode {
    return this.trace.exits.get(exit) as ExitCode;
  }

  /** The changes to fixed arguments that have been made by an exit. They are stored before an error leaves. */
  savesOf(exit: Exit): Assignment[] {
    const [{ graph, inputs }, { state }] = [this.trace, this.codeOf(exit)];
    const changed = (input: Node | undefined, initial = input): Node | undefined => {
      const cell = input && inputs.cells.get(input);
      const value: Value = cell && usable(state.get(cell));
      return isNode(value) && value !== initial ? value : undefined;
    };
    const coefficients = inputs.matrices.flatMap((slot) =>
      slot.inputs.flatMap((input, k): Assignment[] => {
        const value = changed(input, slot.initial[k]);
        return value ? [[placeIn(slot, k), graph.for(slot.valueType.scalar).rounded(value)]] : [];
      }),
    );
    const fields = inputs.numbers.flatMap(({ input, index }): Assignment[] => {
      const value = changed(input);
      return value ? [[element(this.numbers, index), value]] : [];
    });
    return [...coefficients, ...fields];
  }

  /** Whether an error may leave the fused code. */
  get mayThrow(): boolean {
    return allEffects(this.effects).some((effect) => isExit(effect) && this.codeOf(effect).parts);
  }

  /** All that an effect uses, its condition and the effects within it included. */
  valuesOf(effect: Effect): Node[] {
    if (effect.kind === 'store') return [effect.when, effect.address.index, effect.value];
    if (effect.kind === 'break') return [effect.when, ...effect.values];
    if (effect.kind === 'loop') {
      const carried = effect.carried.flatMap(({ first, next }) => [first, next]);
      return [effect.when, ...carried, ...effect.body.flatMap((inner) => this.valuesOf(inner))];
    }
    const parts = (this.codeOf(effect).parts ?? []).filter((part) => typeof part === 'object');
    return [effect.when, ...parts, ...this.savesOf(effect).map(([, value]) => value)];
  }
}

export function isExit(effect: Effect): effect is Exit {
  return effect.kind === 'step' || effect.kind === 'throw';
}

function pruned(
  effects: readonly Effect[],
  isLive: (node: Node) => boolean,
  kept: readonly boolean[] = [],
): Effect[] {
  return effects.map((effect): Effect => {
    if (effect.kind === 'break') return { ...effect, values: effect.values.filter((_, k) => kept[k]) };
    if (effect.kind !== 'loop') return effect;
    const own = effect.carried.map(({ head, after }) => isLive(head) || isLive(after));
    return {
      ...effect,
      carried: effect.carried.filter((_, k) => own[k]),
      body: pruned(effect.body, isLive, own),
    };
  });
}
