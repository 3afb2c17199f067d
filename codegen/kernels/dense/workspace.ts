// The matrices of a kernel that lie in an array at run time, and the routines that are called on them.

import { Symbolic } from '../../algebra/symbolic.js';
import { conjunctsOf } from '../../graph/effects.js';
import type { Graph } from '../../graph/graph.js';
import { element, liveNodes, type Node } from '../../graph/nodes.js';
import { checkLimit } from '../limits.js';

/** A call of the workspace's product, or of a function of `orthant/runtime` that gives false if it declines. */
export interface RoutineCall {
  readonly name: string;
  readonly args: readonly (number | boolean)[];
}

/** A stretch of the workspace. It is filled with its `contents`, and then its routines run. */
export interface Block {
  readonly at: number;
  readonly contents: readonly Node[];
  readonly routines: readonly RoutineCall[];
  /** The earlier blocks that the routines read. */
  readonly reads: readonly Block[];
  /** Where the routines run. Elsewhere nothing depends on what they would have left. */
  readonly when: Node;
  /** What they leave. */
  readonly results: readonly Node[];
}

/** A matrix in a block. */
export interface Placed {
  readonly block: Block;
  readonly rowStep: number;
  readonly colStep: number;
}

function keyOf(nodes: readonly Node[]): string {
  return nodes.map(({ id }) => id).join();
}

export class Workspace {
  readonly blocks: Block[] = [];
  private readonly placed = new Map<string, Placed>();
  private readonly computed = new Map<string, Block>();

  constructor(
    private readonly graph: Graph,
    /** When the present path of the kernel is taken. */
    private readonly reach: () => Node,
    private readonly array: string,
    /** The first index that is free. */
    private end: number,
  ) {}

  /** Blocks start at even indices, as SIMD vectors are quickest to load there. */
  private reserved(size: number): number {
    checkLimit('operations', this.graph.size);
    const at = this.end + (this.end % 2);
    this.end = at + size;
    return at;
  }

  private note(a: Symbolic, block: Block): void {
    const [transposed, { rows, cols }] = [a.transposed(), a];
    const key = `${cols} ${keyOf(transposed.coefficients)}`;
    if (!this.placed.has(key)) this.placed.set(key, { block, rowStep: rows, colStep: 1 });
    this.placed.set(`${rows} ${keyOf(a.coefficients)}`, { block, rowStep: 1, colStep: rows });
  }

  /** Where `a` lies already, if it does. */
  find(a: Symbolic): Placed | undefined {
    return this.placed.get(`${a.rows} ${keyOf(a.coefficients)}`);
  }

  /** Where `a` lies, once it has been stored if need be. With `byColumns`, its `rowStep` is 1. */
  place(a: Symbolic, byColumns = false): Placed {
    const found = this.find(a);
    if (found && (found.rowStep === 1 || !byColumns)) return found;
    const { coefficients: contents } = a;
    const [at, when] = [this.reserved(contents.length), this.graph.constant(true)];
    this.blocks.push({ at, contents, routines: [], reads: [], when, results: [] });
    this.note(a, this.blocks[this.blocks.length - 1]);
    return this.find(a) as Placed;
  }

  /** A block of `size` results, on which `routinesAt` its start have run. Equal blocks are made once. */
  compute(
    size: number,
    contents: readonly Node[],
    reads: readonly Block[],
    routinesAt: (at: number) => RoutineCall[],
  ): Block {
    const key = `${keyOf(contents)} ${JSON.stringify(routinesAt(-1))}`;
    const [known, when] = [this.computed.get(key), this.reach()];
    if (known && conjunctsOf(known.when).every((test) => conjunctsOf(when).includes(test))) return known;
    const at = this.reserved(size);
    const results = Array.from({ length: size }, (_, k) =>
      this.graph.input(element(this.array, at + k), 'f64', `$${at + k}`),
    );
    const block = { at, contents, routines: routinesAt(at), reads, when, results };
    this.blocks.push(block);
    this.computed.set(key, block);
    return block;
  }

  /** The matrix at the start of a block. `known` gives the coefficients that are constants. */
  matrixIn(
    block: Block,
    { graph, rows, cols }: Pick<Symbolic, 'graph' | 'rows' | 'cols'>,
    known?: (row: number, col: number) => Node | undefined,
  ): Symbolic {
    const result = new Symbolic(graph, rows, cols, (i, j) => known?.(i, j) ?? block.results[i + j * rows]);
    // With constants alone, it would be found on paths where the routines have not run.
    if (result.coefficients.some(({ kind }) => kind !== 'constant')) this.note(result, block);
    return result;
  }
}

/** What is computed for a block before its routines run. */
export function valuesOf({ when, contents }: Block): Node[] {
  return [when, ...contents];
}

/** The blocks that can decline, or that the roots depend on. */
export function liveBlocks({ blocks }: Workspace, roots: readonly Node[]): Block[] {
  const [nodes, live] = [liveNodes(roots), new Set<Block>()];
  for (const block of [...blocks].reverse()) {
    const canDecline = block.routines.some(({ name }) => name !== 'multiply');
    if (!canDecline && !live.has(block) && !block.results.some((node) => nodes.has(node))) continue;
    for (const needed of [block, ...block.reads]) live.add(needed);
    for (const node of liveNodes(valuesOf(block).filter((x) => !nodes.has(x)))) nodes.add(node);
  }
  return blocks.filter((block) => live.has(block));
}
