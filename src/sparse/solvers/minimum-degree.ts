// An approximate minimum degree ordering.
//
// Eliminating a vertex joins all its neighbours to each other. Those edges are never written out: the neighbours are
// kept as one clique, named after the pivot, which swallows the cliques that the pivot was in. Vertices that come to
// have the same neighbours are merged into one, whose weight counts them.

import type { Pattern } from '../storage/compressed.js';
import { DegreeQueue } from './degree-queue.js';

/** A list of numbers for each vertex, which never outgrows the vertex's column of the matrix. */
interface Lists {
  readonly items: Int32Array;
  readonly ends: Int32Array;
}

class EliminationGraph {
  /** Where each vertex's part of `edges` and of `cliques` starts. */
  private readonly starts: Int32Array;
  /** The neighbours that share no clique with a vertex. */
  private readonly edges: Lists;
  /** The cliques that a vertex is in. It loses an edge or a clique for each that it gains. */
  private readonly cliques: Lists;
  /** How many vertices one stands for; zero once it is merged, eliminated or put off. */
  private readonly weight: Int32Array;
  /** A bound on the weight of a vertex's neighbours. */
  private readonly degree: Int32Array;
  private readonly queue: DegreeQueue;
  /** Rings of the vertices that have been merged. */
  private readonly ring: Int32Array;

  /** The members of all cliques, with gaps where cliques were swallowed. */
  private members: Int32Array;
  private membersUsed = 0;
  private readonly cliqueStart: Int32Array;
  private readonly cliqueEnd: Int32Array;
  /** The weight of a clique's members; zero once it is swallowed. */
  private readonly cliqueWeight: Int32Array;

  /** The last pivot whose clique held a vertex, or met a clique. A pivot is no vertex, so one array serves both. */
  private readonly touchedBy: Int32Array;
  /** The weight of a clique's members that are outside the newest clique. */
  private readonly outside: Int32Array;
  /** Chains of the newest clique's members whose lists have the same sum. */
  private readonly chainHead: Int32Array;
  private readonly chainNext: Int32Array;
  private readonly chainOf: Int32Array;
  /** The last comparison whose first vertex listed a vertex or a clique. */
  private readonly listedIn: Float64Array;
  private comparisons = 0;

  private readonly order: Int32Array;
  private ordered = 0;
  /** The weight still in the graph. */
  private remaining = 0;

  constructor({ cols: size, starts, indices }: Pattern) {
    const perVertex = (): Int32Array => new Int32Array(size);
    this.starts = starts;
    this.edges = { items: new Int32Array(indices.length), ends: starts.slice(0, size) };
    this.cliques = { items: new Int32Array(indices.length), ends: starts.slice(0, size) };
    this.weight = perVertex();
    this.degree = perVertex();
    this.queue = new DegreeQueue(size);
    this.ring = perVertex();
    this.members = new Int32Array(indices.length + size);
    this.cliqueStart = perVertex();
    this.cliqueEnd = perVertex();
    this.cliqueWeight = perVertex();
    this.touchedBy = perVertex().fill(-1);
    this.outside = perVertex();
    this.chainHead = perVertex().fill(-1);
    this.chainNext = perVertex();
    this.chainOf = perVertex();
    this.listedIn = new Float64Array(size);
    this.order = perVertex();
    this.load(indices);
  }

  private load(indices: Int32Array): void {
    const { starts, weight, degree, order } = this;
    const { items, ends } = this.edges;
    const size = order.length;
    // A dense row would be scanned again for nearly every pivot, and belongs at the end anyway.
    const denseLength = Math.max(16, 10 * Math.sqrt(size));
    for (let vertex = 0, last = size; vertex < size; vertex++) {
      if (starts[vertex + 1] - starts[vertex] > denseLength) order[--last] = vertex;
      else weight[vertex] = 1;
    }
    for (let vertex = 0; vertex < size; vertex++) {
      if (weight[vertex] === 0) continue;
      for (let p = starts[vertex]; p < starts[vertex + 1]; p++) {
        if (indices[p] !== vertex && weight[indices[p]] > 0) items[ends[vertex]++] = indices[p];
      }
      degree[vertex] = ends[vertex] - starts[vertex];
      this.queue.add(vertex, degree[vertex]);
      this.ring[vertex] = vertex;
      this.remaining++;
    }
  }

  /** Each round takes at least its pivot out of the graph. */
  eliminateAll(): Int32Array {
    while (this.remaining > 0) {
      const pivot = this.queue.take();
      this.retire(pivot);
      this.formClique(pivot);
      this.measureOtherCliques(pivot);
      for (let p = this.cliqueStart[pivot]; p < this.cliqueEnd[pivot]; p++)
        this.update(this.members[p], pivot);
      this.mergeIndistinguishable(pivot);
      this.requeue(pivot);
    }
    return this.order;
  }

  /** Puts a vertex, and all that were merged into it, next in the order. */
  private retire(vertex: number): void {
    for (let left = this.weight[vertex], next = vertex; left > 0; left--, next = this.ring[next]) {
      this.order[this.ordered++] = next;
    }
    this.remaining -= this.weight[vertex];
    this.weight[vertex] = 0;
  }

  /** Closes the gaps in `members`, and leaves room for a clique of all that remains. */
  private repack(): void {
    const { members, cliqueStart, cliqueEnd, cliqueWeight } = this;
    const live = cliqueWeight.reduce(
      (sum, weight, k) => sum + (weight > 0 ? cliqueEnd[k] - cliqueStart[k] : 0),
      0,
    );
    const packed = new Int32Array(2 * (live + cliqueWeight.length));
    let used = 0;
    for (let clique = 0; clique < cliqueWeight.length; clique++) {
      if (cliqueWeight[clique] === 0) continue;
      const start = used;
      for (let p = cliqueStart[clique]; p < cliqueEnd[clique]; p++) packed[used++] = members[p];
      cliqueStart[clique] = start;
      cliqueEnd[clique] = used;
    }
    this.members = packed;
    this.membersUsed = used;
  }

  /** Adds those of some vertices that it lacks to the pivot's clique. */
  private enlist(pivot: number, vertices: Int32Array, start: number, end: number): void {
    const { weight, touchedBy } = this;
    for (let p = start; p < end; p++) {
      const vertex = vertices[p];
      if (weight[vertex] === 0 || touchedBy[vertex] === pivot) continue;
      touchedBy[vertex] = pivot;
      this.members[this.membersUsed++] = vertex;
      this.queue.remove(vertex, this.degree[vertex]);
    }
  }

  private formClique(pivot: number): void {
    if (this.membersUsed + this.remaining > this.members.length) this.repack();
    const { starts, edges, cliques, cliqueStart, cliqueEnd, cliqueWeight } = this;
    cliqueStart[pivot] = this.membersUsed;
    for (let p = starts[pivot]; p < cliques.ends[pivot]; p++) {
      const clique = cliques.items[p];
      if (cliqueWeight[clique] > 0) this.enlist(pivot, this.members, cliqueStart[clique], cliqueEnd[clique]);
      cliqueWeight[clique] = 0;
    }
    this.enlist(pivot, edges.items, starts[pivot], edges.ends[pivot]);
    cliqueEnd[pivot] = this.membersUsed;
  }

  /** Finds `outside` for each clique that meets the pivot's. */
  private measureOtherCliques(pivot: number): void {
    const { starts, members, weight, cliqueWeight, touchedBy, outside } = this;
    const { items, ends } = this.cliques;
    for (let q = this.cliqueStart[pivot]; q < this.cliqueEnd[pivot]; q++) {
      const vertex = members[q];
      for (let p = starts[vertex]; p < ends[vertex]; p++) {
        const clique = items[p];
        outside[clique] =
          (touchedBy[clique] === pivot ? outside[clique] : cliqueWeight[clique]) - weight[vertex];
        touchedBy[clique] = pivot;
      }
    }
  }

  /** Drops from a member's lists what the pivot's clique now covers, and bounds its degree beyond that clique. */
  private update(vertex: number, pivot: number): void {
    const { edges, cliques, weight, touchedBy, outside } = this;
    const start = this.starts[vertex];
    let beyond = 0;
    let sum = 0;
    let cliquesEnd = start;
    for (let p = start; p < cliques.ends[vertex]; p++) {
      const clique = cliques.items[p];
      if (outside[clique] > 0) {
        cliques.items[cliquesEnd++] = clique;
        beyond += outside[clique];
        sum = (sum + clique) & 0x3fffffff;
      } else {
        this.cliqueWeight[clique] = 0;
      }
    }
    let edgesEnd = start;
    for (let p = start; p < edges.ends[vertex]; p++) {
      const other = edges.items[p];
      if (weight[other] === 0 || touchedBy[other] === pivot) continue;
      edges.items[edgesEnd++] = other;
      beyond += weight[other];
      sum = (sum + other) & 0x3fffffff;
    }
    // With no neighbour beyond the clique, it can follow the pivot at no cost.
    if (beyond === 0) return this.retire(vertex);
    cliques.items[cliquesEnd] = pivot;
    cliques.ends[vertex] = cliquesEnd + 1;
    edges.ends[vertex] = edgesEnd;
    if (beyond < this.degree[vertex]) this.degree[vertex] = beyond;
    const chain = (this.chainOf[vertex] = sum % weight.length);
    this.chainNext[vertex] = this.chainHead[chain];
    this.chainHead[chain] = vertex;
  }

  private markList({ items, ends }: Lists, vertex: number): void {
    for (let p = this.starts[vertex]; p < ends[vertex]; p++) this.listedIn[items[p]] = this.comparisons;
  }

  /** Whether `other` has the same list as `vertex`, which is marked. */
  private sharesList({ items, ends }: Lists, vertex: number, other: number): boolean {
    const { starts, listedIn, comparisons } = this;
    if (ends[other] - starts[other] !== ends[vertex] - starts[vertex]) return false;
    for (let p = starts[other]; p < ends[other]; p++) if (listedIn[items[p]] !== comparisons) return false;
    return true;
  }

  /** Merges into `vertex` those later in its chain that have the same lists. */
  private absorbIndistinguishable(vertex: number): void {
    const { edges, cliques, weight, ring, chainNext } = this;
    this.comparisons++;
    this.markList(edges, vertex);
    this.markList(cliques, vertex);
    for (let other = chainNext[vertex]; other >= 0; other = chainNext[other]) {
      if (weight[other] === 0) continue;
      if (!this.sharesList(edges, vertex, other) || !this.sharesList(cliques, vertex, other)) continue;
      weight[vertex] += weight[other];
      weight[other] = 0;
      const after = ring[vertex];
      ring[vertex] = ring[other];
      ring[other] = after;
    }
  }

  private mergeIndistinguishable(pivot: number): void {
    const { members, weight, chainHead, chainNext, chainOf } = this;
    for (let p = this.cliqueStart[pivot]; p < this.cliqueEnd[pivot]; p++) {
      if (weight[members[p]] === 0) continue;
      const chain = chainOf[members[p]];
      for (let vertex = chainHead[chain]; vertex >= 0 && chainNext[vertex] >= 0; vertex = chainNext[vertex]) {
        if (weight[vertex] > 0) this.absorbIndistinguishable(vertex);
      }
      chainHead[chain] = -1;
    }
  }

  /** Keeps the members of the pivot's clique that are left, and queues them under their new degrees. */
  private requeue(pivot: number): void {
    const { members, weight, degree } = this;
    const start = this.cliqueStart[pivot];
    let end = start;
    let total = 0;
    for (let p = start; p < this.cliqueEnd[pivot]; p++) {
      total += weight[members[p]];
      if (weight[members[p]] > 0) members[end++] = members[p];
    }
    this.cliqueEnd[pivot] = this.membersUsed = end;
    this.cliqueWeight[pivot] = total;
    for (let p = start; p < end; p++) {
      const vertex = members[p];
      degree[vertex] = Math.min(degree[vertex] + total, this.remaining) - weight[vertex];
      this.queue.add(vertex, degree[vertex]);
    }
  }
}

/** The rows of a symmetric pattern, in an order of elimination that fills in little. */
export function minimumDegreeOrder(pattern: Pattern): Int32Array {
  return new EliminationGraph(pattern).eliminateAll();
}
