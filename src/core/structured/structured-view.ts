import type { DenseKind } from '../classes/dense.js';
import { operand } from '../classes/results.js';
import type { Scalar } from '../scalar.js';
import type { Store } from '../storage/store.js';
import { Structured } from './structured.js';

/** What diagonal, triangular and symmetric views share: the store that they look at. */
export abstract class StructuredView extends Structured {
  /** The matrix, or of a diagonal one a column. */
  declare private readonly held: Store;
  declare protected readonly kind: DenseKind;

  constructor(kind: DenseKind, held: Store) {
    super();
    this.held = held;
    this.kind = kind;
  }

  get scalar(): Scalar {
    return this.held.scalar;
  }

  get rows(): number {
    return this.held.rows;
  }

  get cols(): number {
    return this.held.cols;
  }

  /** That store. Throws if it is stale. */
  protected entries(): Store {
    this.held.verify();
    return this.held;
  }

  /** The store of an operand, checked to be a matrix of this scalar. */
  protected operand(op: string, value: unknown): Store {
    return operand(op, this.kind, this.held.scalar, value);
  }
}
