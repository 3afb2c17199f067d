import { GenericMatrix } from '../classes/dense-kinds.js';
import type { Dense } from '../classes/dense.js';
import { scatter } from '../fast/packing.js';
import { READ_ONLY } from '../shape.js';
import type { Store } from '../storage/store.js';
import { copyOf, isDirect, read, transposedList } from './lists.js';
import { deliverProduct, isDirectProduct } from './product.js';

function isDirectTarget(a: Store): boolean {
  return !(a.traits & READ_ONLY) && isDirect(a);
}

/** Whether `b` is a direct operand of the scalar and shape of `a`. */
function isAlike(a: Store, b: Store): boolean {
  return a.rows === b.rows && a.cols === b.cols && a.scalar === b.scalar && isDirect(b);
}

export abstract class DirectMatrix extends GenericMatrix {
  override mul(other: unknown, out?: unknown): Dense {
    const kind = this._denseKind;
    if (out === undefined && (other as Dense | null | undefined)?._denseKind === kind) {
      const a = this._store();
      if (isDirect(a)) {
        const b = (other as Dense)._store();
        if (isDirectProduct(a, b)) return deliverProduct(kind, a, read(a), b, read(b), undefined);
      }
    }
    return super.mul(other, out);
  }

  /** A join or a slice is copied sooner than each of its sources is searched for overlap. */
  override assign(other: unknown): this {
    const source = other as Dense | null | undefined;
    const held = source?._denseKind === this._denseKind ? (source._held as Store | undefined) : undefined;
    if (held?.storage !== 'computed' || held.scalar !== this.scalar) return super.assign(other);
    const b = (other as Dense)._store();
    const a = this._store();
    if (!(isDirectTarget(a) && isAlike(a, b))) return super.assign(other);
    scatter(a, copyOf(b));
    return this;
  }

  override transposeInPlace(): this {
    const a = this._store();
    if (a.rows !== a.cols || !isDirectTarget(a)) return super.transposeInPlace();
    scatter(a, transposedList(read(a), a.rows, a.cols));
    return this;
  }

  override swap(other: unknown): this {
    const a = this._store();
    if (!isDirectTarget(a) || (other as Dense | null | undefined)?._denseKind !== this._denseKind)
      return super.swap(other);
    const b = (other as Dense)._store();
    if (b.traits & READ_ONLY || !isAlike(a, b)) return super.swap(other);
    const held = copyOf(a);
    scatter(a, copyOf(b));
    scatter(b, held);
    return this;
  }
}
