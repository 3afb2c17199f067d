import { LIBRARY } from '../checks.js';
import type { Dense } from '../classes/dense.js';

/** A diagonal, triangular or symmetric matrix, which knows how to stand on the right of a product. */
export abstract class Structured {
  get _library(): symbol {
    return LIBRARY;
  }

  abstract _describe(): string;

  /** `left` times this. */
  abstract _mulAfter(left: Dense, out: unknown): Dense;

  abstract toDense(): Dense;

  toString(): string {
    return this.toDense().toString();
  }
}
