import { LIBRARY } from '../checks.js';
import type { Scalar } from '../scalar.js';
import type { Store } from '../storage/store.js';

export type DenseKindName = 'matrix' | 'array';

/** Matrices and arrays share storage and most methods, but never mix. */
export interface DenseKind {
  /** Kinds are compared by this, since a value behind a proxy gives a proxy of its kind. */
  readonly name: DenseKindName;
  /** A value or a view of this kind over `store`. */
  wrap(store: Store): Dense;
}

/**
 * The root of every matrix and array at run time. Subclasses add the methods, a topic each. They take
 * `unknown` because plain JavaScript may pass anything; the types that users see are in `../types`, and
 * type-tests/conformance.ts holds the two together.
 */
export abstract class Dense {
  /** Absent in generated classes, which hold their coefficients directly. */
  declare _held: Store;

  constructor(store: Store) {
    this._held = store;
  }

  /** These two are constants of the prototype, which are read sooner than getters. */
  declare readonly _denseKind: DenseKind;
  /** For `isDense`. A symbol, since a proxy would wrap an object. */
  declare readonly _denseOf: symbol;

  /** The coefficients. Throws for a view whose parent was resized, or whose buffer has shrunk. */
  _store(): Store {
    const store = this._held;
    store.verify();
    return store;
  }

  /** Gives an owner of dynamic size other storage. */
  _holdStore(store: Store): void {
    this._held = store;
  }

  /** The traits of its store. */
  get _shapeTraits(): number {
    return this._held.traits;
  }

  get _library(): symbol {
    return LIBRARY;
  }

  _describe(): string {
    return `a ${this.rows}x${this.cols} ${this.scalar} ${this._denseKind.name}`;
  }

  get scalar(): Scalar {
    return this._held.scalar;
  }

  get rows(): number {
    return this._held.rows;
  }

  get cols(): number {
    return this._held.cols;
  }

  get size(): number {
    return this.rows * this.cols;
  }
}

/** As `instanceof Dense`, which takes three times as long to climb the subclasses. */
export function isDense(value: unknown): value is Dense {
  return (value as Dense | null | undefined)?._denseOf === LIBRARY;
}
