// Turns a kernel's effects into statements. Effects that follow each other under one condition share an `if`.

import {
  allEffects,
  conjunctsOf,
  isLoad,
  storesIn,
  timeOf,
  type Effect,
  type Exit,
  type Load,
  type Loop,
} from '../../graph/effects.js';
import type { Graph } from '../../graph/graph.js';
import { relationOf } from '../../graph/linear.js';
import { liveNodes, sourcesOf, variable, type Branch, type Node } from '../../graph/nodes.js';
import { code, define, store, when, type Statement } from '../../graph/statements.js';
import { lanesOf } from '../../lanes/plan.js';
import { placeText } from '../../printers/typescript.js';
import type { Names } from '../names.js';
import { loopWithLanes, type LoopReport } from './lanes.js';
import type { ModuleText } from './module.js';
import type { Assignment, Routine } from './routine.js';

export class EffectWriter {
  private readonly loads: Load[];
  /** How many results of steps have a place. */
  private results = 0;
  /** What has been made of each loop. */
  readonly reports: LoopReport[] = [];
  /** The statement that a `break` leaves, where that is not the nearest loop. */
  private readonly labels = new Map<Effect, string>();

  /** `steps` names the array that those results pass through. */
  constructor(
    private readonly graph: Graph,
    private readonly routine: Routine,
    private readonly names: Names,
    private readonly module: ModuleText,
    private readonly steps: string,
  ) {
    this.loads = [...routine.live].filter(isLoad);
    for (const effect of allEffects(routine.effects)) {
      if (effect.kind !== 'loop') continue;
      for (const {
        head: { place },
      } of effect.carried)
        Object.assign(place, { name: names.pick(placeText(place)) });
    }
  }

  /** The earlier loads that an effect may overwrite. */
  private overwrittenBy(effect: Effect): Load[] {
    const stores = storesIn([effect]);
    return this.loads.filter(
      (load) =>
        timeOf(load) < effect.time &&
        stores.some(({ address }) => relationOf(address, load.address) !== 'apart'),
    );
  }

  /** The values that a loop uses and no turn changes, other than those that only serve to compute such a value. */
  private invariantsOf(loop: Loop): Node[] {
    const roots = [
      ...loop.carried.map(({ next }) => next),
      ...loop.body.flatMap((inner) => this.routine.valuesOf(inner)),
    ];
    const [found, invariants] = [new Set<Node | Branch>(roots), [] as Node[]];
    for (const item of found) {
      if (item.kind !== 'branch' && timeOf(item) < loop.time) invariants.push(item);
      else sourcesOf(item).forEach((source) => found.add(source));
    }
    return invariants.sort((a, b) => a.id - b.id);
  }

  /** The time of the last effect that this one waits for. */
  private readyAt(effect: Effect): number {
    const used =
      effect.kind === 'loop'
        ? [effect.when, ...effect.carried.map(({ first }) => first), ...this.invariantsOf(effect)]
        : this.routine.valuesOf(effect);
    return [...used, ...this.overwrittenBy(effect)].reduce((time, node) => Math.max(time, timeOf(node)), 0);
  }

  /** Stores all the values as if at once. */
  private assignAll(assignments: readonly Assignment[]): Statement[] {
    const changes = assignments.filter(([place, value]) => value.kind !== 'input' || value.place !== place);
    const readBy = changes.map(
      ([, value]) =>
        new Set(
          [...liveNodes([value])].flatMap((node) => (node.kind === 'input' ? placeText(node.place) : [])),
        ),
    );
    const [first, then]: Statement[][] = [[], []];
    changes.forEach(([place, value], k) => {
      const isStale = changes.slice(0, k).some(([earlier]) => readBy[k].has(placeText(earlier)));
      const name = isStale && this.names.pick(`${place.kind === 'variable' ? place.name : 'saved'}Next`);
      if (name) first.push(define(name, value));
      then.push(
        store(place, name ? { kind: 'input', id: value.id, type: value.type, place: variable(name) } : value),
      );
    });
    return [...first, ...then];
  }

  private exit(exit: Exit): Statement[] {
    const { module } = this;
    const { parts, results } = this.routine.codeOf(exit);
    if (!parts) return ['return false;'];
    const call = parts.map((part) => (typeof part === 'function' ? part(module) : part));
    const at = this.results;
    for (const { place } of results) Object.assign(place, { array: this.steps, offset: this.results++ });
    const [before, after] =
      exit.kind === 'throw'
        ? ['throw ', ';']
        : results.length > 0
          ? [`${module.runtime('unpack')}(`, `, ${this.steps}, ${at});`]
          : ['', ';'];
    const body: Statement[] = [{ kind: 'code', parts: [before, ...call, after] }];
    const cleanup = this.assignAll(this.routine.savesOf(exit));
    return cleanup.length > 0 ? [{ kind: 'try', body, cleanup }] : body;
  }

  private loop(loop: Loop): Statement[] {
    const turnEnd = this.assignAll(loop.carried.map(({ head, next }) => [head.place, next]));
    const before = [...this.invariantsOf(loop), ...this.overwrittenBy(loop)];
    const repeated = (own: Loop): Statement => ({
      kind: 'repeat',
      before,
      body: [...this.block(own.body, own), ...turnEnd],
    });
    const used = loop.body.slice(1).flatMap((effect) => this.routine.valuesOf(effect));
    const plan = lanesOf(this.graph, loop, used);
    this.reports.push({ label: loop.label, obstacle: typeof plan === 'string' ? plan : undefined });
    if (typeof plan === 'string') return [repeated(loop)];
    return loopWithLanes(
      this.graph,
      loop,
      plan,
      before,
      { names: this.names, module: this.module },
      (inner, label) => {
        if (label) for (const effect of inner.body.slice(1)) this.labels.set(effect, ` ${label}`);
        return repeated(inner);
      },
    );
  }

  /** `following` are the effects after it in its block that have no test of their own. */
  private effect(effect: Effect, within: Loop | undefined, following: readonly Effect[]): Statement[] {
    if (effect.kind === 'loop') return this.loop(effect);
    if (effect.kind === 'break') {
      const places = (within as Loop).carried.map(({ head }) => head.place);
      return [
        ...this.assignAll(effect.values.map((value, k) => [places[k], value])),
        `break${this.labels.get(effect) ?? ''};`,
      ];
    }
    if (effect.kind !== 'store') return this.exit(effect);
    const { address, value, time } = effect;
    // Computing the values of the next stores first uses up loads that would otherwise all be kept.
    const ready = following.flatMap((later) =>
      later.kind === 'store' && timeOf(later.value) < time ? later.value : [],
    );
    const loads = this.overwrittenBy(effect);
    const users = ready.filter((node) =>
      [...liveNodes([node])].some((each) => isLoad(each) && loads.includes(each)),
    );
    return [
      {
        ...code`${address.buffer.array}[${address.index}] = ${value};`,
        overwrites: [...users, ...loads],
      },
    ];
  }

  /** `known` are the tests of the `if`s around these effects. */
  private block(effects: readonly Effect[], within?: Loop, known: readonly Node[] = []): Statement[] {
    const statements: Statement[] = [];
    for (let k = 0; k < effects.length;) {
      const { time, when: condition } = effects[k];
      const test = conjunctsOf(condition).find((part) => !known.includes(part));
      // What an `if` shares with later code is computed before it, so nothing in it may wait for another part of it.
      const joins = (effect: Effect | undefined): boolean =>
        !!effect && !!test && conjunctsOf(effect.when).includes(test) && this.readyAt(effect) < time;
      const run = [effects[k++]];
      // The compiler rejects what follows a sure jump in one block.
      const isLast = ({ kind, when: own }: Effect): boolean =>
        (kind === 'throw' || kind === 'break') &&
        conjunctsOf(own).every((part) => part === test || known.includes(part));
      while (!isLast(effects[k - 1]) && joins(effects[k])) run.push(effects[k++]);
      const carried =
        known.length > 0 ? [] : run.flatMap((effect) => (effect.kind === 'loop' ? effect.carried : []));
      statements.push(...carried.map(({ head, first }) => define(placeText(head.place), first)));
      const isSure = (effect: Effect): boolean =>
        conjunctsOf(effect.when).every((part) => known.includes(part));
      if (!test) statements.push(...this.effect(run[0], within, effects.slice(k).filter(isSure)));
      else {
        const overwrites = run.flatMap((effect) => this.overwrittenBy(effect));
        statements.push({ ...when([test], this.block(run, within, [...known, test])), overwrites });
      }
    }
    return statements;
  }

  statements(): Statement[] {
    const statements = this.block(this.routine.effects);
    if (this.results > 0)
      this.module.declare(this.steps, `/* @__PURE__ */ new Float64Array(${this.results})`);
    return statements;
  }
}
