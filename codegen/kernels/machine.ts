import { timeOf, type Buffer, type Exit, type Given, type Label } from '../graph/effects.js';
import { isConstant, type Node } from '../graph/nodes.js';
import { Methods } from './dense/methods.js';
import { DeadEnd, Paths } from './paths.js';
import { refusal } from './refusal.js';
import type { Frame } from './timeline.js';
import { Cell, type Owner, type Part } from './values.js';

/** A condition that the plain function is chosen by. With `cell`, only some paths make it. */
interface Requirement {
  readonly condition: Node;
  readonly cell?: Cell;
  /** Whether it is of module state, which is read only once however often a loop is traced. */
  readonly isLasting?: boolean;
}

/** A kernel as it is read: its paths, and what becomes of the calls that its fused code is not right for. */
export class Machine extends Paths {
  readonly methods = new Methods(this);
  /** What must hold on entry for the fused code to be right. */
  private requirements: Requirement[] = [];
  /** Those of the library call that is being read, where they cannot all be tested on entry. */
  private collected: { readonly reach: Node; readonly conditions: Node[] } | undefined;
  /** Where the statement that is being read is. */
  label = (): Label => ({ file: '', line: 1, column: 1 });
  /** Whether a loop is being tried as a loop that could be unrolled, and whether any has stayed one. */
  isTentative = false;
  hasChosenLoop = false;
  /** Whether the kernel asks if something failed. The plain function may then return what the fused code never does. */
  mayFail = false;

  /** The typed arrays that the kernel and its module have made, and what names one in the twin's file. */
  readonly ownArrays: Buffer[] = [];
  nameArray = (wanted: string): string => wanted;
  /** Pairs of buffers that must not overlap, or else the plain function takes the call. */
  readonly apart: (readonly [Buffer, Buffer])[] = [];

  /** With `unrollsAll`, only a loop whose end is unknown stays a loop. */
  constructor(readonly unrollsAll = false) {
    super();
  }

  /** Gives a way back to this moment, which may be taken more than once. */
  checkpoint(): () => void {
    const { live, waiting, steps, branches, mayFail, requirements, collected, isTentative } = this;
    const { frames } = this.timeline;
    const [state, count] = [this.snapshot(), requirements.length];
    const lists: unknown[][] = [
      frames,
      this.timeline.frame.effects,
      this.departures,
      ...this.departures,
      this.links,
      this.apart,
      collected?.conditions ?? [],
    ];
    const lengths = lists.map(({ length }) => length);
    const [methods, { operations, kept }] = [{ ...this.methods }, this.graph];
    return () => {
      Object.assign(this.methods, methods);
      Object.assign(this.graph, { operations, kept });
      Object.assign(this, { waiting, steps, branches, mayFail, collected, isTentative });
      this.path = { state: new Map(state), reach: live.reach };
      this.requirements = this.requirements.filter(({ isLasting }, k) => isLasting || k < count);
      lists.forEach((list, k) => (list.length = lengths[k]));
    };
  }

  /** Runs `work` as one turn of a loop, and then goes on from where that started. */
  inFrame<T>(frame: Frame, work: () => T): T {
    const { live, collected } = this;
    [this.path, this.collected] = [
      { state: new Map(live.state), reach: this.graph.constant(true) },
      undefined,
    ];
    this.timeline.frames.push(frame);
    const result = work();
    this.timeline.frames.pop();
    [this.path, this.collected] = [live, collected];
    return result;
  }

  /** Whether there have been effects, so that a requirement may depend on them. */
  private get isUnderWay(): boolean {
    return !this.isLoading && this.timeline.hasStarted;
  }

  /** Whether a buffer may have changed, after which the plain function can no longer take the call. */
  get hasStored(): boolean {
    return !this.isLoading && this.timeline.hasStored;
  }

  /** Leaves to the plain function the calls in which `failure` holds here, if those can be told on entry. */
  settleOnEntry(failure: Node): boolean {
    const { graph } = this;
    const whole = graph.reduce('and', [
      this.isLoading ? graph.constant(true) : this.timeline.reach,
      this.reach,
      failure,
    ]);
    if (timeOf(whole) > 0 || (whole.kind === 'constant' && this.isUnderWay && whole.value === 1))
      return false;
    if (whole.kind === 'constant' && whole.value === 1)
      throw refusal(
        'this call fails, or needs the careful path, for all arguments',
        'check the constants that it gets',
      );
    this.requirements.push({ condition: graph.apply('not', whole) });
    return true;
  }

  /** Records an exit that is taken where `failure` holds here, and gives its time. `spell` gives its expression. */
  exit(
    kind: Exit['kind'],
    failure: Node,
    spell: () => readonly Part[] | undefined,
    results: readonly Given[] = [],
    bounds?: Exit['bounds'],
  ): number {
    const { timeline, hasStored } = this;
    const parts = kind === 'step' || hasStored ? spell() : undefined;
    if (hasStored && !parts) {
      throw refusal(
        'something that may fail after a buffer has been written, in a way that a twin cannot repeat',
        'test for that case first, or throw an `Error` whose message is made of text and numbers',
      );
    }
    const exit = { kind, time: timeline.tick(), when: this.graph.apply('and', this.reach, failure), bounds };
    timeline.frame.effects.push(exit);
    timeline.exits.set(exit, { parts, results, state: parts ? this.snapshot() : new Map() });
    if (kind === 'throw' && isConstant(failure, 1)) {
      this.endPath();
      throw new DeadEnd();
    }
    return exit.time;
  }

  /** Ends the present path at a `throw`. The plain function does the throwing where it can, and else `spell` gives the error. */
  abandon(spell: () => readonly Part[] | undefined = (): undefined => undefined): void {
    const always = this.graph.constant(true);
    if (!this.isUnderWay) this.requirements.push({ condition: this.graph.apply('not', this.reach) });
    else if (!this.settleOnEntry(always)) this.exit('throw', always, spell);
    this.endPath();
  }

  /** What `work` gives, and when the requirements that it makes fail, unless all can be tested on entry. */
  collecting<T>(work: () => T): [result: T, failure: Node | undefined] {
    const { graph, collected: outer, reach } = this;
    const conditions: Node[] = [];
    this.collected = { reach, conditions };
    try {
      const result = work();
      return [
        result,
        conditions.length > 0 ? graph.apply('not', graph.reduce('and', conditions)) : undefined,
      ];
    } finally {
      this.collected = outer;
    }
  }

  protected demand(condition: Node): void {
    const { graph, reach, collected } = this;
    const failure = graph.apply('not', condition);
    const orElsewhere = (): Node => graph.apply('or', graph.apply('not', reach), condition);
    if (this.isUnderWay) {
      if (collected) collected.conditions.push(collected.reach === reach ? condition : orElsewhere());
      else if (!this.settleOnEntry(failure)) this.exit('throw', failure, () => undefined);
    } else if (reach.kind !== 'constant') {
      // Every path reads it at the end, so it counts as older than any.
      const cell = new Cell(graph.constant(true), -1);
      this.requirements.push({ condition: orElsewhere(), cell });
      this.write(cell, condition);
    } else this.settleOnEntry(failure);
  }

  /** Requires something of the inputs, whichever path is taken. */
  requireAlways(condition: Node): void {
    this.requirements.push({ condition, isLasting: true });
  }

  requireApart(a: Buffer, b: Buffer): void {
    const isKnown = this.apart.some((pair) => pair.includes(a) && pair.includes(b));
    if (a !== b && !isKnown && !(a.initializer ?? b.initializer)) this.apart.push([a, b]);
  }

  /** All that must hold on entry. It is asked at the end of the kernel. */
  conditions(): Node[] {
    // The branches that have merged a cell compute its condition only where it is needed, but may follow effects.
    const nodes = this.requirements.map(({ condition, cell }) =>
      cell && !this.isUnderWay ? (this.read(cell) as Node) : condition,
    );
    return [...new Set(nodes)].filter((node) => node.kind !== 'constant');
  }

  /** Evaluates a module constant, apart from the present path. Nothing may write to what it makes afterwards. */
  constant<T>(owner: Owner, work: () => T): T {
    const { path, born, requirements, waiting } = this;
    [this.path, this.born, this.requirements] = [
      { state: new Map(), reach: this.graph.constant(true) },
      [],
      [],
    ];
    try {
      const value = work();
      for (const cell of this.born) Object.assign(cell, { initial: this.read(cell), owner });
      return value;
    } catch (error) {
      throw error instanceof DeadEnd
        ? refusal(`the module constant \`${owner.name}\` always throws`, 'mend it')
        : error;
    } finally {
      [this.path, this.born, this.requirements, this.waiting] = [path, born, requirements, waiting];
    }
  }
}
