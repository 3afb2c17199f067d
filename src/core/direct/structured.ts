import type { Dense } from '../classes/dense.js';
import { lists } from '../fast/packing.js';
import { multiplyLists } from '../fast/small-product.js';
import { roundTo } from '../scalar.js';
import { FIXED, FIXED_COLS, FIXED_ROWS, shapeOf } from '../shape.js';
import { allFit } from '../square/inverse.js';
import { substitute } from '../square/substitution.js';
import type { Store } from '../storage/store.js';
import { Diagonal } from '../structured/diagonal.js';
import { Selfadjoint } from '../structured/selfadjoint.js';
import type { Triangle } from '../structured/triangle.js';
import { Triangular } from '../structured/triangular.js';
import { copyOf, deliver, isDirect, read, transposedList, unfilled } from './lists.js';
import { deliverProduct, isDirectProduct } from './product.js';
import { broadcastList } from './vectorwise.js';

export abstract class DirectDiagonal extends Diagonal {
  override mul(other: unknown, out?: unknown): Dense | Diagonal {
    if (other instanceof Diagonal) return super.mul(other, out);
    const b = this.operand('mul', other);
    const factors = this.entries();
    if (!(factors.rows === b.rows && isDirect(factors) && isDirect(b))) return super.mul(other, out);
    const shape = shapeOf(b.scalar, b.rows, b.cols, (factors.traits & FIXED_ROWS) | (b.traits & FIXED_COLS));
    return deliver('mul', this.kind, shape, broadcastList('mul', b, read(factors), false), out);
  }

  override _mulAfter(left: Dense, out: unknown): Dense {
    const a = left._store();
    const factors = this.entries();
    const agree = factors.rows === a.cols && factors.scalar === a.scalar;
    if (!(agree && isDirect(factors) && isDirect(a))) return super._mulAfter(left, out);
    const traits = (a.traits & FIXED_ROWS) | (factors.traits & FIXED_ROWS ? FIXED_COLS : 0);
    const shape = shapeOf(a.scalar, a.rows, a.cols, traits);
    return deliver('mul', this.kind, shape, broadcastList('mul', a, read(factors), true), out);
  }

  override inverse(out?: unknown): Dense | Diagonal {
    const a = this.entries();
    const entries = out === undefined && isDirect(a) ? readFinite(a) : undefined;
    if (!entries) return super.inverse(out);
    const reciprocals = unfilled(a.rows);
    for (let k = 0; k < a.rows; k++) reciprocals[k] = 1 / entries[k];
    if (!allFit(reciprocals, a.scalar)) return super.inverse(out);
    return new Diagonal(deliver('inverse', this.kind, a, reciprocals, undefined));
  }
}

/** As `densified`. */
function triangleList({ store, isLower, diagonal }: Triangle): number[] {
  const { rows, cols } = store;
  const list = copyOf(store);
  for (let j = 0; j < cols; j++) {
    const end = isLower ? Math.min(j, rows) : rows;
    for (let i = isLower ? 0 : j + 1; i < end; i++) list[i + j * rows] = 0;
    if (diagonal !== undefined && j < rows) list[j + j * rows] = diagonal;
  }
  return list;
}

/** As `mirrored`. */
function symmetricList({ store, isLower }: Triangle): number[] {
  const n = store.rows;
  const list = copyOf(store);
  for (let j = 0; j < n; j++) {
    for (let i = j + 1; i < n; i++) {
      if (isLower) list[j + i * n] = list[i + j * n];
      else list[i + j * n] = list[j + i * n];
    }
  }
  return list;
}

/** The coefficients, if they are all finite. Otherwise a triangle's zeros must be skipped. */
function readFinite(a: Store): number[] | undefined {
  const list = read(a);
  return lists.probe.nonFinite(a.rows * a.cols, list) ? undefined : list;
}

export abstract class DirectTriangular extends Triangular {
  override mul(other: unknown, out?: unknown): Dense {
    const part = this.part();
    const b = this.operand('mul', other);
    const right = isDirectProduct(part.store, b) ? readFinite(b) : undefined;
    if (!right) return super.mul(other, out);
    return deliverProduct(this.kind, part.store, triangleList(part), b, right, out);
  }

  override _mulAfter(other: Dense, out: unknown): Dense {
    const a = other._store();
    const part = this.part();
    const left = isDirectProduct(a, part.store) ? readFinite(a) : undefined;
    if (!left) return super._mulAfter(other, out);
    return deliverProduct(this.kind, a, left, part.store, triangleList(part), out);
  }

  protected override solveFor(op: string, other: unknown, out: unknown, onTheRight: boolean): Dense {
    const { store: a, isLower, diagonal } = this.part();
    const b = this.operand(op, other);
    const n = a.rows;
    if (
      a.cols === n &&
      (onTheRight ? b.cols : b.rows) === n &&
      diagonal !== 0 &&
      isDirect(a) &&
      isDirect(b)
    ) {
      const triangle = onTheRight ? transposedList(read(a), n, n) : read(a);
      const x = onTheRight ? transposedList(copyOf(b), b.rows, n) : copyOf(b);
      substitute(triangle, x, n, isLower !== onTheRight, diagonal === 1);
      // A zero on the diagonal shows here too, and the general method tells the two apart.
      if (allFit(x, b.scalar)) {
        const traits = (b.traits & FIXED) | (a.traits & (onTheRight ? FIXED_COLS : FIXED_ROWS));
        const solution = onTheRight ? transposedList(x, n, b.rows) : x;
        return deliver(op, this.kind, shapeOf(b.scalar, b.rows, b.cols, traits), solution, out);
      }
    }
    return super.solveFor(op, other, out, onTheRight);
  }
}

export abstract class DirectSelfadjoint extends Selfadjoint {
  override mul(other: unknown, out?: unknown): Dense {
    const part = this.part();
    if (!isDirect(part.store)) return super.mul(other, out);
    const b = this.operand('mul', other);
    if (!isDirectProduct(part.store, b)) return super.mul(other, out);
    return deliverProduct(this.kind, part.store, symmetricList(part), b, read(b), out);
  }

  override _mulAfter(left: Dense, out: unknown): Dense {
    const a = this.operand('mul', left);
    const part = this.part();
    if (!isDirectProduct(a, part.store)) return super._mulAfter(left, out);
    return deliverProduct(this.kind, a, read(a), part.store, symmetricList(part), out);
  }

  protected override addProducts(part: Triangle, u: Store, v: Store, factor: number, hasTwo: boolean): this {
    const { store: target, isLower } = part;
    if (!(isDirect(target) && isDirect(u) && isDirect(v)))
      return super.addProducts(part, u, v, factor, hasTwo);
    const { scalar, rows: n } = target;
    const outer = unfilled(n * n);
    multiplyLists(scalar, outer, read(u), transposedList(read(v), n, v.cols), n, n, v.cols);
    for (let j = 0; j < n; j++) {
      for (let i = isLower ? j : 0, end = isLower ? n : j + 1; i < end; i++) {
        const sum = roundTo(scalar, target.get(i, j) + roundTo(scalar, outer[i + j * n]) * factor);
        target.set(i, j, hasTwo ? sum + roundTo(scalar, outer[j + i * n]) * factor : sum);
      }
    }
    return this;
  }
}
