import { requireFloat, requireSameShape, requireSquare } from '../checks.js';
import type { Dense } from '../classes/dense.js';
import { copied, destination, operandFor, productDestination, writable } from '../classes/results.js';
import { NumericalError, ShapeError } from '../errors.js';
import { copyInto } from '../ops/coefficient-wise.js';
import { some } from '../ops/reductions.js';
import { FALLIBLE, FIXED, FIXED_ROWS, label, shapeOf, transposedShape } from '../shape.js';
import { overlaps } from '../storage/overlap.js';
import type { Store } from '../storage/store.js';
import { allocateScratch } from '../storage/strided.js';
import { diagonalOf, transposed } from '../storage/windows.js';
import { HalfView } from './half-view.js';
import type { Triangle } from './triangle.js';
import {
  copyStored,
  densified,
  flipped,
  multiplyTriangle,
  solveTriangle,
  transposedMode,
} from './triangle.js';

function solved(op: string, part: Triangle, b: Store): Store {
  if (part.diagonal === 0 || (part.diagonal === undefined && some('zero', diagonalOf(part.store)))) {
    throw new NumericalError(`${op}: the ${label(part.store)} triangle has a zero on its diagonal`);
  }
  const x = allocateScratch(b);
  copyInto(x, solveTriangle(part, b));
  if (some('nonFinite', x)) throw new NumericalError(`${op}: the solution is not finite`);
  return x;
}

/** One triangle of a matrix, with zeros in place of the other. */
export class Triangular extends HalfView {
  _describe(): string {
    return `a ${label(this)} ${this.scalar} triangular view`;
  }

  toDense(out?: unknown): Dense {
    const part = this._part();
    return copied('toDense', this._parent._denseKind, part.store, densified(part), out);
  }

  assign(other: unknown): this {
    const target = writable('assign', this._parent);
    const isView = other instanceof Triangular;
    const given = operandFor('assign', this._parent, isView ? other._parent : other);
    requireSameShape('assign', target, given);
    const source = isView ? densified(other._part()) : given;
    const part = this._part();
    const isSafe = !(source.traits & FALLIBLE) && !overlaps(source, target, true);
    copyStored(part, target, isSafe ? source : densified({ ...part, store: source }));
    return this;
  }

  transpose(): Triangular {
    return new Triangular(
      this._parent._denseKind.wrap(transposed(this._parent._store())),
      transposedMode(this.mode),
    );
  }

  adjoint(): Triangular {
    return this.transpose();
  }

  mul(other: unknown, out?: unknown): Dense {
    const part = this._part();
    const b = operandFor('mul', this._parent, other);
    const result = productDestination(this._parent._denseKind, part.store, b, out);
    multiplyTriangle(result._store(), part, b);
    return result;
  }

  _mulAfter(left: Dense, out: unknown): Dense {
    const a = left._store();
    const b = operandFor('mul', left, this._parent);
    const result = productDestination(left._denseKind, a, b, out);
    multiplyTriangle(transposed(result._store()), flipped(this._part()), transposed(a));
    return result;
  }

  /** Solves from the left; from the right is the same for both sides transposed. */
  private solveFor(op: string, other: unknown, out: unknown, onTheRight: boolean): Dense {
    const part = onTheRight ? flipped(this._part()) : this._part();
    const given = operandFor(op, this._parent, other);
    const b = onTheRight ? transposed(given) : given;
    requireFloat(op, b);
    requireSquare(op, this._parent._store());
    if (b.rows !== this.rows)
      throw new ShapeError(`${op}: cannot solve ${label(this)} against ${label(given)}`);
    const shape = shapeOf(b.scalar, b.rows, b.cols, (b.traits & FIXED) | (part.store.traits & FIXED_ROWS));
    const result = destination(op, this._parent._denseKind, onTheRight ? transposedShape(shape) : shape, out);
    copyInto(onTheRight ? transposed(result._store()) : result._store(), solved(op, part, b));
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
