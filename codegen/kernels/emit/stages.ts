// A kernel that has a workspace runs in stages: each fills a block, or calls routines on one.

import { Graph } from '../../graph/graph.js';
import { element, type Element, type Node, type Place } from '../../graph/nodes.js';
import { store, when, type Statement } from '../../graph/statements.js';
import { valuesOf, type Block, type RoutineCall } from '../dense/workspace.js';
import type { ModuleText } from './module.js';
import { copiesOf, cut, readAgain, stepsFor } from './parts.js';
import { patternOf, rolled, type LoopNames, type Pattern } from './rolling.js';

/** Fewer stores of one pattern are written out, which is twice as quick. */
export const FEWEST_ROLLED = 90;

/** A value with this many uses is computed once and kept, where a loop would compute it for each. */
const WIDELY_USED = 4;

export interface Write {
  readonly place: Place;
  readonly value: Node;
  /** The inputs that may lie at this place. */
  readonly overwrites?: readonly Node[];
  /** When it is stored, if not always. */
  readonly isStored?: Node;
}

interface Alike {
  readonly write: Write;
  readonly pattern: Pattern;
}

/** How stages are spelled. */
export interface StageWriter {
  readonly names: LoopNames;
  /** The call of a new function that has these statements. */
  addPart(statements: readonly Statement[]): Statement;
  readonly module: ModuleText;
}

class Stages {
  readonly statements: Statement[] = [];
  /** The first index of the workspace that is free. */
  private end: number;
  private readonly array: string;
  /** Where the values that have been computed are. */
  private readonly kept = new Map<Node, number>();
  private readonly uses = new Map<Node, number>();
  /** The inputs that the present stores may overwrite. */
  private atRisk: ReadonlySet<Node> = new Set();

  /** `roots` are all that will be stored or tested. */
  constructor(
    blocks: readonly Block[],
    roots: readonly Node[],
    private readonly writer: StageWriter,
  ) {
    const { module } = writer;
    const ends = blocks.map(({ at, contents, results }) => at + Math.max(contents.length, results.length));
    [this.array, this.end] = [module.workspace, Math.max(module.workspaceSize, ...ends)];
    module.reserveWorkspace(this.end);
    // Each outcome of a branch counts as a use of its condition.
    const needed = stepsFor(roots).flatMap(({ makes, needs }) => [
      ...makes.slice(1).map(() => needs[0]),
      ...needs,
    ]);
    for (const node of [...roots, ...needed]) this.uses.set(node, (this.uses.get(node) ?? 0) + 1);
  }

  private readonly readIn = (graph: Graph, node: Node): Node =>
    readAgain(graph, node, this.array, this.kept.get(node));

  /** The element that a value can be loaded from, if any. */
  private elementOf(node: Node): Element | undefined {
    const index = this.kept.get(node);
    if (index !== undefined) return element(this.array, index);
    const isSafe = node.kind === 'input' && !this.atRisk.has(node);
    return isSafe && node.place.kind === 'element' ? node.place : undefined;
  }

  private patternOf(root: Node): Pattern | undefined {
    if (root.kind === 'input' && root.place.kind !== 'element' && !this.kept.has(root)) return undefined;
    return patternOf(root, (node) => {
      const isShared = (this.uses.get(node) ?? 0) >= WIDELY_USED && node !== root;
      return this.elementOf(node)?.array ?? (node.kind === 'input' || isShared ? this.array : undefined);
    });
  }

  /** Computes values in straight lines, and keeps those that are used elsewhere: in their `targets`, if they have one. */
  private compute(values: readonly Node[], targets: ReadonlyMap<Node, number>): Statement[][] {
    const wanted = new Set(values);
    return cut(stepsFor(values, this.kept)).map((steps) => {
      const within = new Map<Node, number>();
      for (const node of steps.flatMap(({ needs }) => needs)) within.set(node, (within.get(node) ?? 0) + 1);
      const left = [...copiesOf(steps, this.readIn)].filter(
        ([node]) => wanted.has(node) || within.get(node) !== this.uses.get(node),
      );
      return left.map(([node, copy]) => {
        this.kept.set(node, targets.get(node) ?? this.end++);
        return store(element(this.array, this.kept.get(node) as number), copy);
      });
    });
  }

  /** Makes sure that each value can be loaded from an element. */
  private keep(values: readonly Node[]): void {
    const missing = [...new Set(values)].filter((node) => node.kind !== 'constant' && !this.elementOf(node));
    const writes = missing.map((value) => ({ place: element(this.array, this.end++), value }));
    const { atRisk } = this;
    this.atRisk = new Set();
    if (writes.length > 0) this.store(writes, true);
    this.atRisk = atRisk;
  }

  /** The writes that are computed as they are stored, by their patterns: many alike, or any that need nothing more. */
  private grouped(writes: readonly Write[], areKept: boolean): Alike[][] {
    const groups = new Map<string, Alike[]>();
    for (const write of writes) {
      const pattern = this.patternOf(write.value);
      if (!pattern || write.place.kind !== 'element') continue;
      const key = `${write.place.array} ${pattern.shape}`;
      if (!groups.has(key)) groups.set(key, []);
      groups.get(key)?.push({ write, pattern });
    }
    const isReady = ({ pattern }: Alike): boolean =>
      !areKept && pattern.leaves.every((leaf) => this.elementOf(leaf));
    return [...groups.values()].flatMap((group) =>
      group.length >= FEWEST_ROLLED ? [group] : group.filter(isReady).map((alone) => [alone]),
    );
  }

  /** With `areKept`, the places are in the workspace and nothing overwrites them. */
  private store(writes: readonly Write[], areKept: boolean): void {
    const groups = this.grouped(writes, areKept);
    const groupOf = new Map(groups.flatMap((group) => group.map(({ write }) => [write, group])));
    const others = writes.filter((write) => !groupOf.has(write));
    const values = others.map(({ value }) => value);
    // Leaf by leaf, so that those of a loop lie in order.
    const leaves = groups.flatMap((group) =>
      group[0].pattern.leaves.flatMap((_, k) => group.map(({ pattern }) => pattern.leaves[k])),
    );
    this.keep([...leaves, ...values.filter((node) => this.atRisk.has(node))]);

    const indexOf = ({ place }: Write): number => (place as Element).offset;
    const parts = this.compute(
      values,
      new Map(areKept ? others.map((write) => [write.value, indexOf(write)]) : []),
    );
    const graph = new Graph();
    const elementsOf = ({ write, pattern }: Alike): Element[] =>
      [write.place, ...pattern.leaves.map((leaf) => this.elementOf(leaf))] as Element[];
    // The matrices keep their order, since a result may be stored over an argument that has just been written.
    const stores = writes.flatMap((write) => {
      const group = groupOf.get(write);
      if (group)
        return group[0].write === write
          ? rolled(group[0].pattern, group.map(elementsOf), this.writer.names)
          : [];
      const isInPlace = areKept && this.kept.get(write.value) === indexOf(write);
      return isInPlace ? [] : store(write.place, this.readIn(graph, write.value));
    });
    for (const part of [...parts, stores])
      if (part.length > 0) this.statements.push(this.writer.addPart(part));

    for (const write of areKept ? writes : []) {
      const { value } = write;
      const isInWorkspace = this.elementOf(value)?.array === this.array;
      if (value.kind !== 'constant' && !isInWorkspace) this.kept.set(value, indexOf(write));
    }
  }

  /** The value of a test, for a statement that comes next. */
  test(condition: Node): Node {
    this.keep([condition]);
    return this.readIn(new Graph(), condition);
  }

  private callOf({ name, args }: RoutineCall): Statement {
    const {
      array,
      writer: { module },
    } = this;
    const given = args.join(', ');
    if (name !== 'multiply') return `if (!${module.runtime(name)}(${array}, ${given})) return false;`;
    return `${module.constant(name, `/* @__PURE__ */ ${module.runtime('multiplierOf')}(${array})`)}(${given});`;
  }

  run({ at, contents, routines, when: reach }: Block): void {
    const writes = contents.map((value, k) => ({ place: element(this.array, at + k), value }));
    this.store(writes, routines.length === 0);
    const calls = routines.map((routine) => this.callOf(routine));
    this.statements.push(...(reach.kind === 'constant' ? calls : [when([this.test(reach)], calls)]));
  }

  finish(failures: readonly Node[], writes: readonly Write[]): void {
    this.keep(failures);
    this.statements.push(...failures.map((failure) => when([this.test(failure)], ['return false;'])));
    this.atRisk = new Set(writes.flatMap(({ overwrites = [] }) => overwrites));
    const optional = writes.filter(({ isStored }) => isStored);
    const tests = optional.slice(0, 1).map(({ isStored }) => this.test(isStored as Node));
    // Nothing that they need may be overwritten before them.
    this.keep(optional.map(({ value }) => value));
    this.store(
      writes.filter(({ isStored }) => !isStored),
      false,
    );
    const { length } = this.statements;
    this.store(optional, false);
    if (optional.length > 0) this.statements.push(when(tests, this.statements.splice(length)));
    this.writer.module.reserveWorkspace(this.end);
  }
}

/** The statements that run the blocks, give up at any of the failures, and else store the results. */
export function stagedBody(
  blocks: readonly Block[],
  failures: readonly Node[],
  writes: readonly Write[],
  writer: StageWriter,
): Statement[] {
  const roots = [
    ...blocks.flatMap(valuesOf),
    ...failures,
    ...writes.flatMap(({ value, isStored }) => [value, isStored ?? []].flat()),
  ];
  const stages = new Stages(blocks, roots, writer);
  for (const block of blocks) stages.run(block);
  stages.finish(failures, writes);
  return stages.statements;
}
