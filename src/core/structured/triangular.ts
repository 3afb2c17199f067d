import { requireFloat, requireSameShape, requireScalar, requireSquare } from '../checks.js';
import type { Dense } from '../classes/dense.js';
import { copied, destination, productDestination } from '../classes/results.js';
import { NumericalError, ShapeError } from '../errors.js';
import { copyDoubles, storeDoubles } from '../ops/coefficient-wise.js';
import { some } from '../ops/reductions.js';
import { FALLIBLE, FIXED, FIXED_ROWS, label, shapeOf, transposedShape } from '../shape.js';
import { allFit } from '../square/inverse.js';
import { substitute } from '../square/substitution.js';
import { mayOverlap } from '../storage/overlap.js';
import type { Store } from '../storage/store.js';
import type { Doubles } from '../storage/strided.js';
import { diagonalOf, transposed, whole } from '../storage/windows.js';
import { HalfView } from './half-view.js';
import {
  copyStored,
  densified,
  flipped,
  multiplyTriangle,
  transposedMode,
  type Triangle,
} from './triangle.js';

/** The solution of `part * x = b`. */
function solved(op: string, part: Triangle, b: Store): Doubles {
  if (part.diagonal === 0 || (part.diagonal === undefined && some('zero', diagonalOf(part.store)))) {
    throw new NumericalError(`${op}: the ${label(part.store)} triangle has a zero on its diagonal`);
  }
  const x = copyDoubles(b);
  // Reading the other half is harmless, unless it may throw.
  const triangle = copyDoubles(part.store.traits & FALLIBLE ? densified(part) : part.store);
  substitute(triangle, x, b.rows, part.isLower, part.diagonal === 1);
  if (!allFit(x, b.scalar)) throw new NumericalError(`${op}: the solution is not finite`);
  return x;
}

/** One triangle of a matrix, with zeros in place of the other. */
export class Triangular extends HalfView {
  _describe(): string {
    return `a ${label(this)} ${this.scalar} triangular view`;
  }

  toDense(out?: unknown): Dense {
    const part = this.part();
    return copied('toDense', this.kind, part.store, densified(part), out);
  }

  assign(other: unknown): this {
    const part = this.writablePart('assign');
    const target = part.store;
    const isView = other instanceof Triangular;
    const given = this.operand('assign', isView ? other.kind.wrap(whole(other.entries())) : other);
    requireSameShape('assign', target, given);
    const source = isView ? densified(other.part()) : given;
    const isSafe = !(source.traits & FALLIBLE) && !mayOverlap(source, target);
    copyStored(part, target, isSafe ? source : densified({ ...part, store: source }));
    return this;
  }

  transpose(): Triangular {
    return new Triangular(this.kind, transposed(this.entries()), transposedMode(this.mode));
  }

  adjoint(): Triangular {
    return this.transpose();
  }

  mul(other: unknown, out?: unknown): Dense {
    const part = this.part();
    const b = this.operand('mul', other);
    const result = productDestination(this.kind, part.store, b, out);
    multiplyTriangle(result._store(), part, b);
    return result;
  }

  _mulAfter(left: Dense, out: unknown): Dense {
    const a = left._store();
    const part = this.part();
    requireScalar('mul', a, part.store);
    const result = productDestination(this.kind, a, part.store, out);
    multiplyTriangle(transposed(result._store()), flipped(part), transposed(a));
    return result;
  }

  /** Solves from the left; from the right is the same for both sides transposed. */
  protected solveFor(op: string, other: unknown, out: unknown, onTheRight: boolean): Dense {
    const part = onTheRight ? flipped(this.part()) : this.part();
    const given = this.operand(op, other);
    const b = onTheRight ? transposed(given) : given;
    requireFloat(op, b);
    requireSquare(op, this.entries());
    if (b.rows !== this.rows)
      throw new ShapeError(`${op}: cannot solve ${label(this)} against ${label(given)}`);
    const shape = shapeOf(b.scalar, b.rows, b.cols, (b.traits & FIXED) | (part.store.traits & FIXED_ROWS));
    const result = destination(op, this.kind, onTheRight ? transposedShape(shape) : shape, out);
    storeDoubles(onTheRight ? transposed(result._store()) : result._store(), solved(op, part, b));
    return result;
  }

  solve(other: unknown, out?: unknown): Dense {
    return this.solveFor('solve', other, out, false);
  }

  solveInPlace(other: unknown): Dense {
    return this.solveFor('solveInPlace', other, other, false);
  }

  solveOnTheRight(other: unknown, out?: unknown): Dense {
    return this.solveFor('solveOnTheRight', other, out, true);
  }
}
