import { canonical } from './canonical.js';
import { accumulate, allocateCompressed, type Compressed } from './compressed.js';

interface Coordinates {
  readonly rowOf: Int32Array;
  readonly colOf: Int32Array;
  readonly values: Float64Array;
}

function allocateCoordinates(count: number): Coordinates {
  return { rowOf: new Int32Array(count), colOf: new Int32Array(count), values: new Float64Array(count) };
}

const FIRST_CAPACITY = 8;

/** Entries that wait to be merged into compressed columns: a hash table whose chains hold positions plus one. */
export class Pending {
  count = 0;
  private entries = allocateCoordinates(FIRST_CAPACITY);
  private heads = new Int32Array(FIRST_CAPACITY);
  private links = new Int32Array(FIRST_CAPACITY);

  private bucketOf(row: number, col: number): number {
    const mixed = Math.imul(row, 0x9e3779b1) ^ Math.imul(col, 0x85ebca77);
    // The top bits of a product depend on all the others.
    return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae3d) >>> (Math.clz32(this.heads.length) + 1);
  }

  private link(at: number): void {
    const bucket = this.bucketOf(this.entries.rowOf[at], this.entries.colOf[at]);
    this.links[at] = this.heads[bucket];
    this.heads[bucket] = at + 1;
  }

  private grow(): void {
    const { count, entries } = this;
    this.entries = allocateCoordinates(2 * count);
    this.entries.rowOf.set(entries.rowOf);
    this.entries.colOf.set(entries.colOf);
    this.entries.values.set(entries.values);
    this.heads = new Int32Array(2 * count);
    this.links = new Int32Array(2 * count);
    for (let at = 0; at < count; at++) this.link(at);
  }

  /** Where this place is in `entries`, or -1. */
  private find(row: number, col: number): number {
    const { rowOf, colOf } = this.entries;
    let at = this.heads[this.bucketOf(row, col)] - 1;
    while (at >= 0 && (rowOf[at] !== row || colOf[at] !== col)) at = this.links[at] - 1;
    return at;
  }

  get(row: number, col: number): number | undefined {
    const at = this.find(row, col);
    return at < 0 ? undefined : this.entries.values[at];
  }

  set(row: number, col: number, value: number): void {
    let at = this.find(row, col);
    if (at < 0) {
      if (this.count === this.heads.length) this.grow();
      at = this.count++;
      this.entries.rowOf[at] = row;
      this.entries.colOf[at] = col;
      this.link(at);
    }
    this.entries.values[at] = value;
  }

  /** It takes no time or memory for each row. */
  compressed(rows: number, cols: number): Compressed {
    const { count } = this;
    const { rowOf, colOf, values: given } = this.entries;
    const result = allocateCompressed(rows, cols, count);
    const { starts, indices, values } = result;
    for (let k = 0; k < count; k++) starts[colOf[k] + 1]++;
    const next = accumulate(starts);
    for (let k = 0; k < count; k++) {
      const p = next[colOf[k]]++;
      indices[p] = rowOf[k];
      values[p] = given[k];
    }
    return canonical(result);
  }
}
