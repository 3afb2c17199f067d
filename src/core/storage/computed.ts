import type { Scalar } from '../scalar.js';
import { FALLIBLE, READ_ONLY, shapeOf, type Shape } from '../shape.js';
import type { Axes, Store } from './store.js';

type Getter = (row: number, col: number) => number;
type Setter = (row: number, col: number, value: number) => void;

/** A view that strides cannot express: index slices, replicas, joins and nullary expressions. */
export class ComputedStore implements Store {
  declare readonly scalar: Scalar;
  declare readonly rows: number;
  declare readonly cols: number;
  declare readonly traits: number;
  declare readonly storage: 'computed';
  /** The stores that it reads, none of them computed from others. */
  declare readonly sources: readonly Store[];
  declare readonly get: Getter;
  declare readonly set: Setter;

  /** Read-only without `set`, or where any source is. */
  constructor(shape: Shape, sources: readonly Store[], get: Getter, set?: Setter) {
    let traits = shape.traits | (set ? 0 : READ_ONLY);
    let isNested = false;
    for (const source of sources) {
      traits |= source.traits & (READ_ONLY | FALLIBLE);
      isNested ||= source.storage === 'computed';
    }
    this.scalar = shape.scalar;
    this.rows = shape.rows | 0;
    this.cols = shape.cols | 0;
    this.traits = traits;
    this.storage = 'computed';
    this.sources = isNested ? leavesOf(sources) : sources;
    this.get = get;
    this.set = set ?? refuseWrite;
  }

  verify(): void {
    for (const source of this.sources) source.verify();
  }

  window(rows: number, cols: number, traits: number, row: number, col: number, axes: Axes): Store {
    return reindexed(
      this,
      shapeOf(this.scalar, rows, cols, traits),
      (i, j) => row + i * axes[0] + j * axes[2],
      (i, j) => col + i * axes[1] + j * axes[3],
    );
  }
}

/** Repeats are dropped from a long list, which would otherwise double each time that a join is joined to itself. */
function leavesOf(stores: readonly Store[]): readonly Store[] {
  const leaves: Store[] = [];
  for (const store of stores) {
    if (store instanceof ComputedStore) for (const leaf of store.sources) leaves.push(leaf);
    else leaves.push(store);
  }
  return leaves.length > 16 ? [...new Set(leaves)] : leaves;
}

function refuseWrite(): never {
  throw new TypeError('this view is read-only');
}

/** The view whose coefficient (i, j) is the parent's (`rowAt(i, j)`, `colAt(i, j)`). */
export function reindexed(parent: Store, shape: Shape, rowAt: Getter, colAt: Getter): Store {
  return new ComputedStore(
    shape,
    [parent],
    (i, j) => parent.get(rowAt(i, j), colAt(i, j)),
    (i, j, value) => parent.set(rowAt(i, j), colAt(i, j), value),
  );
}
