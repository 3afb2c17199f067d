import { checkFactor, mismatch, requireNumeric } from '../checks.js';
import type { Dense } from '../classes/dense.js';
import { copied, productDestination } from '../classes/results.js';
import { mapPair } from '../ops/coefficient-wise.js';
import { multiply } from '../ops/product.js';
import { label, shapeOf } from '../shape.js';
import type { Store } from '../storage/store.js';
import { allocateScratch } from '../storage/strided.js';
import { transposed } from '../storage/windows.js';
import { HalfView } from './half-view.js';
import { copyStored, densified, mirrored, type Triangle } from './triangle.js';

/** A symmetric matrix of which one triangle is stored. */
export class Selfadjoint extends HalfView {
  _describe(): string {
    return `a ${label(this)} ${this.scalar} symmetric view`;
  }

  toDense(out?: unknown): Dense {
    const part = this.part();
    return copied('toDense', this.kind, part.store, mirrored(part), out);
  }

  private product(a: Store, b: Store, out: unknown): Dense {
    const result = productDestination(this.kind, a, b, out);
    multiply(result._store(), a, b);
    return result;
  }

  mul(other: unknown, out?: unknown): Dense {
    return this.product(mirrored(this.part()), this.operand('mul', other), out);
  }

  _mulAfter(left: Dense, out: unknown): Dense {
    return this.product(this.operand('mul', left), mirrored(this.part()), out);
  }

  /** Adds `s u u'`, or `s (u v' + v u')`. */
  rankUpdate(first: unknown, second?: unknown, third?: unknown): this {
    const part = this.writablePart('rankUpdate');
    const target = part.store;
    requireNumeric('rankUpdate', target);
    const hasTwo = typeof second === 'object' || third !== undefined;
    const u = this.operand('rankUpdate', first);
    const v = hasTwo ? this.operand('rankUpdate', second) : u;
    const given = hasTwo ? third : second;
    const factor = checkFactor('rankUpdate', target.scalar, given === undefined ? 1 : given);
    if (u.rows !== target.rows) throw mismatch('rankUpdate', target, u);
    if (v.rows !== u.rows || v.cols !== u.cols) throw mismatch('rankUpdate', u, v);
    return this.addProducts(part, u, v, factor, hasTwo);
  }

  /** What `rankUpdate` does once its operands are checked. */
  protected addProducts(part: Triangle, u: Store, v: Store, factor: number, hasTwo: boolean): this {
    const target = part.store;
    const outer = allocateScratch(shapeOf(target.scalar, target.rows, target.cols, 0));
    multiply(outer, u, transposed(v));
    const updated = densified(part);
    mapPair('addScaled', updated, updated, outer, factor);
    if (hasTwo) mapPair('addScaled', updated, updated, transposed(outer), factor);
    copyStored(part, target, updated);
    return this;
  }
}
