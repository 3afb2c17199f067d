import { roundTo, type FloatScalar } from '../../core/scalar.js';
import { FALLIBLE, FIXED, label, shapeOf, type Shape } from '../../core/shape.js';
import { ComputedStore } from '../../core/storage/computed.js';
import type { Store } from '../../core/storage/store.js';
import { extractBlock, replaceBlock } from '../ops/blocks.js';
import { union } from '../ops/entrywise.js';
import { Multiplier } from '../ops/multiplier.js';
import { find, forEachEntry, isSamePattern, roundedTo, type Compressed, type Values } from './compressed.js';
import { Pending } from './pending.js';

/** Where the entries of a sparse value or view are. Nothing here checks an index. */
export abstract class Entries implements Shape {
  readonly scalar: FloatScalar;
  readonly rows: number;
  readonly cols: number;
  readonly traits: number;

  constructor({ scalar, rows, cols, traits }: Shape) {
    this.scalar = scalar as FloatScalar;
    this.rows = rows;
    this.cols = cols;
    this.traits = traits & FIXED;
  }

  /** The value stored at this place, if any. */
  abstract get(row: number, col: number): number | undefined;

  abstract set(row: number, col: number, value: number): void;

  abstract count(): number;

  abstract isCompressed(): boolean;

  /** All entries, only to be read: the values may be live. */
  abstract compressed(): Compressed;

  /** Takes `next`, of the same shape, whose values nothing else may hold. */
  abstract replace(next: Compressed): void;

  /** What multiplies vectors by `content`, which `compressed` gave. It is only for use at once. */
  multiplier(content: Compressed): Multiplier {
    return new Multiplier(content, false);
  }

  /** The coefficients as dense operations see them. Overlaps with it cannot be traced, so they copy it first. */
  asStore(): Store {
    return new ComputedStore(
      shapeOf(this.scalar, this.rows, this.cols, this.traits | FALLIBLE),
      [],
      (row, col) => this.get(row, col) ?? 0,
      (row, col, value) => this.set(row, col, value),
    );
  }
}

/** Compressed columns. New entries wait beside them, and are merged in all at once when something needs that. */
export class OwnEntries extends Entries {
  private merged: Compressed;
  private pending: Pending | undefined = undefined;
  /** Kept from one product to the next, until an entry changes. */
  private kept: Multiplier | undefined = undefined;
  /** The values that a user holds, and may change unseen. */
  private exposed: Values | undefined = undefined;

  constructor(shape: Shape, content: Compressed) {
    super(shape);
    this.merged = roundedTo(this.scalar, content);
  }

  /** The merged entries, checked to be still there: a user may transfer the buffer that `data()` gave out. */
  private verified(): Compressed {
    const { merged } = this;
    if (merged.values.length >= merged.indices.length) return merged;
    throw new RangeError(`the buffer behind this ${label(this)} sparse matrix has been detached`);
  }

  get(row: number, col: number): number | undefined {
    const at = find(this.verified(), row, col);
    return at >= 0 ? this.merged.values[at] : this.pending?.get(row, col);
  }

  set(row: number, col: number, value: number): void {
    const at = find(this.verified(), row, col);
    this.dropMultiplier();
    if (at >= 0) this.merged.values[at] = value;
    else (this.pending ??= new Pending()).set(row, col, roundTo(this.scalar, value));
  }

  count(): number {
    return this.verified().values.length + (this.pending?.count ?? 0);
  }

  isCompressed(): boolean {
    return this.pending === undefined;
  }

  compressed(): Compressed {
    if (!this.pending) return this.verified();
    const all = roundedTo(
      this.scalar,
      union(this.verified(), this.pending.compressed(this.rows, this.cols), 1),
    );
    // `all` is returned rather than read back, since a read-only proxy drops this write.
    this.replace(all);
    return all;
  }

  replace(next: Compressed): void {
    // While the pattern stays, so does the array that `data()` gave out.
    if (isSamePattern(next, this.verified())) this.merged.values.set(next.values);
    else this.merged = roundedTo(this.scalar, next);
    this.pending = undefined;
    this.dropMultiplier();
  }

  /** The values, for a user to hold. */
  expose(): Values {
    this.exposed = this.compressed().values;
    this.dropMultiplier();
    return this.exposed;
  }

  override multiplier(content: Compressed): Multiplier {
    const mayKeep = content === this.merged && content.values !== this.exposed;
    return mayKeep ? (this.kept ??= super.multiplier(content)) : super.multiplier(content);
  }

  private dropMultiplier(): void {
    this.kept?.dispose();
    this.kept = undefined;
  }
}

/** A rectangle of other entries, whose top-left corner is at (`top`, `left`). */
export class BlockEntries extends Entries {
  constructor(
    shape: Shape,
    private readonly parent: Entries,
    private readonly top: number,
    private readonly left: number,
  ) {
    super(shape);
  }

  get(row: number, col: number): number | undefined {
    return this.parent.get(this.top + row, this.left + col);
  }

  set(row: number, col: number, value: number): void {
    this.parent.set(this.top + row, this.left + col, value);
  }

  count(): number {
    return this.compressed().values.length;
  }

  isCompressed(): boolean {
    return this.parent.isCompressed();
  }

  compressed(): Compressed {
    return extractBlock(this.parent.compressed(), this.top, this.left, this.rows, this.cols);
  }

  replace(next: Compressed): void {
    // Where the pattern stays, the rest of the parent need not move.
    if (isSamePattern(this.compressed(), next)) forEachEntry(next, (i, j, value) => this.set(i, j, value));
    else this.parent.replace(replaceBlock(this.parent.compressed(), this.top, this.left, next));
  }
}
